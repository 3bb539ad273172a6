//! The 2-closure of an abelian p-group, from the characters that its orbits share.
//!
//! An element of the closure is a translation of each orbit, such that any two extend to an element
//! of the group. By duality they do just if they agree on every character of the group that both
//! orbits have. An orbit has as many characters as points, so one table of all characters finds the
//! shared ones, and no two orbits are ever compared.

use std::collections::hash_map::Entry;
use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::coordinates::Axis;
use crate::arithmetic::{Echelon, Ring, Row};
use crate::runtime::{Runtime, memory};

/// The bytes that a character takes in the hash table, with its spare room.
const ENTRY_BYTES: usize = 64;
/// The characters that are looked up between two looks at the interrupt flag.
const CHARACTERS_PER_CHARGE: u32 = 1024;

/// The characters of all orbits, each as its values on the generators, packed into `words`.
///
/// A character of an orbit is a linear form in its axes. The coefficients are the digits of its
/// number within the orbit, with the first axis running fastest.
struct Characters {
    words: usize,
    values: Vec<u64>,
}

impl Characters {
    fn new(
        runtime: &Runtime,
        ring: Ring,
        axes: &[Axis],
        orbits: &[Range<usize>],
        generators: &[Row],
    ) -> Self {
        // The top bit of each lane is free, so that lanes can be added side by side.
        let top = ring.modulus.next_power_of_two().ilog2() as usize;
        let (width, modulus) = (top + 1, u64::from(ring.modulus));
        let lanes = u64::BITS as usize / width;
        let words = generators.len().div_ceil(lanes);
        let ones: u64 = (0..lanes).map(|lane| 1 << (lane * width)).sum();
        let excess = ((1 << top) - modulus) * ones;
        let add = |x: u64, y: u64| x + y - (((x + y + excess) >> top) & ones) * modulus;

        let length = |orbit: &Range<usize>| -> usize {
            axes[orbit.clone()].iter().map(|axis| axis.ring.modulus as usize).product()
        };
        let count: usize = orbits.iter().map(length).sum();
        runtime.claim(count, 2 * words * size_of::<u64>() + ENTRY_BYTES);
        let mut of_axes = memory::filled(axes.len() * words, 0);
        for (index, generator) in generators.iter().enumerate() {
            runtime.charge(generator.values.len());
            let (word, shift) = (index / lanes, index % lanes * width);
            let slots = of_axes[generator.start * words..].chunks_exact_mut(words);
            for (slot, &value) in slots.zip(&generator.values) {
                slot[word] |= u64::from(value) << shift;
            }
        }
        let mut values = memory::with_capacity(count * words);
        for orbit in orbits {
            runtime.charge(length(orbit) * words);
            let start = values.len();
            values.resize(start + words, 0);
            for column in orbit.clone() {
                let added = (values.len() - start) * (axes[column].ring.modulus as usize - 1);
                let step = of_axes[column * words..][..words].iter().cycle();
                for (at, &term) in (start..start + added).zip(step) {
                    values.push(add(values[at], term));
                }
            }
        }
        Self { words, values }
    }
}

/// The columns and coefficients of the character with this `number` in an orbit.
fn form(axes: &[Axis], orbit: Range<usize>, mut number: u32) -> impl Iterator<Item = (usize, u32)> {
    let digits = orbit.map(move |column| {
        let digit = number % axes[column].ring.modulus;
        number /= axes[column].ring.modulus;
        (column, digit)
    });
    digits.filter(|&(_, digit)| digit != 0)
}

/// The columns of each orbit.
pub fn columns_of_orbits(axes: &[Axis]) -> Vec<Range<usize>> {
    let mut orbits: Vec<Range<usize>> = Vec::new();
    for chunk in axes.chunk_by(|a, b| a.orbit == b.orbit) {
        let start = orbits.last().map_or(0, |last| last.end);
        orbits.push(start..start + chunk.len());
    }
    orbits
}

/// Pairs of positions in `orbits` that account for all relations of the group of `generators`, at
/// least one, on one or two orbits. An orbit is paired with the first that shares a character with
/// it, and with itself if the group is not transitive on it.
pub fn sharing(
    runtime: &Runtime,
    ring: Ring,
    axes: &[Axis],
    orbits: &[Range<usize>],
    generators: &[Row],
) -> Vec<[usize; 2]> {
    let characters = Characters::new(runtime, ring, axes, orbits, generators);
    let mut keys = characters.values.chunks(characters.words);
    let mut owners = FxHashMap::with_capacity_and_hasher(keys.len(), Default::default());
    let mut pairs = Vec::new();
    let mut last_paired = vec![usize::MAX; orbits.len()];
    for (index, orbit) in orbits.iter().enumerate() {
        let length: usize =
            axes[orbit.clone()].iter().map(|axis| axis.ring.modulus as usize).product();
        runtime.charge(length * (characters.words + 16));
        for key in keys.by_ref().take(length).skip(1) {
            let owner = match owners.entry(key) {
                _ if key.iter().all(|&word| word == 0) => index,
                Entry::Occupied(entry) => *entry.get(),
                Entry::Vacant(entry) => {
                    entry.insert(index);
                    continue;
                }
            };
            if std::mem::replace(&mut last_paired[owner], index) != index {
                pairs.push([owner, index]);
            }
        }
    }
    pairs
}

/// The closure of the group of `generators`, which have a column for each of the `axes`.
pub fn closure(runtime: &Runtime, ring: Ring, axes: &[Axis], generators: &[Row]) -> Echelon {
    let orbits = columns_of_orbits(axes);
    let characters = Characters::new(runtime, ring, axes, &orbits, generators);
    let mut keys = characters.values.chunks(characters.words);
    // For each character: the first orbit that has it, and its number there.
    let mut owners = FxHashMap::<&[u64], (u32, u32)>::default();
    let mut closure = Echelon::new(ring);
    let (mut equation, mut met) = (Vec::new(), FxHashSet::default());
    for (index, orbit) in (0..).zip(&orbits) {
        runtime.progress(format_args!("{index} of {} orbits joined", orbits.len()));
        let unit = |at: usize| Row::new(at, vec![ring.modulus / axes[at].ring.modulus]);
        closure.rows.extend(orbit.clone().map(unit));
        let length: u32 = axes[orbit.clone()].iter().map(|axis| axis.ring.modulus).product();
        // The trivial character gives no equation.
        keys.next();
        let mut power = 1;
        for (number, key) in (1..length).zip(&mut keys) {
            if number == power * ring.prime {
                power = number;
            }
            if number == power {
                met.clear();
            }
            if number % CHARACTERS_PER_CHARGE == 1 {
                runtime
                    .charge(length.min(CHARACTERS_PER_CHARGE) as usize * (characters.words + 16));
            }
            let (owner, there) = match owners.entry(key) {
                Entry::Occupied(entry) => *entry.get(),
                Entry::Vacant(entry) => *entry.insert((index, number)),
            };
            // Written in base p, a number can be made to start with 1 by a unit. Two such
            // characters of one owner differ by an earlier one, so one equation serves for both.
            if owner != index && number < 2 * power && met.insert(owner) {
                equation.clear();
                equation.extend(form(axes, orbit.clone(), number));
                let other = form(axes, orbits[owner as usize].clone(), there);
                // An axis is annihilated by its own modulus, which keeps the coefficients small.
                equation.extend(other.map(|(at, digit)| (at, axes[at].ring.modulus - digit)));
                closure.solve(runtime, &equation);
            }
        }
    }
    closure
}
