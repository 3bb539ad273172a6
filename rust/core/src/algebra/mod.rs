//! The irreducible characters of a coherent configuration, exactly, from its intersection numbers.
//!
//! The table is found modulo a prime. The Frobenius maps of other primes show how the Galois group
//! permutes its rows, and that lifts each value to a cyclotomic number. The result is then checked.
//!
//! The numbers need only obey the laws of an adjacency algebra. If they come from no configuration,
//! the multiplicities may be fractions or irrational, and any prime may divide a conductor.

mod center;
mod comparison;
mod laws;
mod numbers;
mod splitting;
mod traces;

use std::cmp::Ordering;

use fastrand::Rng;
use itertools::Itertools;
use num_integer::Integer;
use rustc_hash::FxHashMap;

pub use numbers::Algebra;

use crate::arithmetic::{Conjugate, Cyclotomic, Field, GaloisAction, Modulus, prime_divisors};
use crate::perm::Permutation;
use crate::runtime::Runtime;
use comparison::Values;
use splitting::{CentralElement, ModularCharacter, NotAbelian, ROUNDING_MARGIN};

/// The central elements that are tried. Each has larger entries than the last.
const ATTEMPTS: u32 = 8;
/// The random primes whose Frobenius maps are tried after a failure. If the Galois group is not
/// abelian, at least three in four show that.
const WITNESSES: usize = 8;

/// The characters. The principal one comes first, and the others by their degrees and then by
/// decreasing values.
pub struct CharacterTable {
    /// One number from each orbit of the Galois group on the values. The caller must check that
    /// these are algebraic integers; that completes the proof of the table.
    pub numbers: Vec<Cyclotomic>,
    /// The distinct values.
    pub values: Vec<Conjugate>,
    /// For each character, the position of its value on each relation.
    pub rows: Vec<Vec<u32>>,
    /// The degree of each character.
    pub degrees: Vec<u64>,
    /// The multiplicities in the standard representation, modulo the prime.
    pub multiplicities: Vec<u64>,
    /// Whether those residues are proved to be the multiplicities themselves. If not, the caller
    /// must compute them from the values, by the orthogonality relations.
    pub are_multiplicities_exact: bool,
    /// The size of a prime field to which the values map.
    pub prime: u64,
    /// The images of the values there.
    pub residues: Vec<u64>,
}

/// Why there is no table.
#[derive(Debug, PartialEq, Eq)]
pub enum Failure {
    /// Some value is proved to lie in no cyclotomic field.
    NotCyclotomic,
    /// If the values are cyclotomic, one has this conductor, which is beyond the caller's limit.
    Conductor(u64),
    /// The numbers are too large for a proof with primes of 61 bits.
    TooLarge,
}

impl From<NotAbelian> for Failure {
    fn from(_: NotAbelian) -> Self {
        Self::NotCyclotomic
    }
}

/// The table of `algebra`, whose values may have conductors up to `limit`.
pub fn character_table(
    runtime: &Runtime,
    algebra: &Algebra,
    limit: u64,
) -> Result<CharacterTable, Failure> {
    let mut rng = Rng::with_seed(0xc4a2);
    let center = algebra.center(runtime, &mut rng).ok_or(Failure::TooLarge)?;
    // For a configuration, only the primes of these counts divide the discriminant (Frame).
    let fibers = algebra
        .sizes
        .iter()
        .zip(&algebra.valencies)
        .map(|(size, &valency)| (size / u64::from(valency)) as u32);
    let counts = [2].into_iter().chain(fibers).chain(algebra.valencies.iter().copied()).unique();
    let (primes, dimension) =
        (counts.flat_map(prime_divisors).unique().collect_vec(), center.len());
    let (mut modulus, mut discriminant) = (Modulus::new(&primes, dimension as u64), None);
    modulus.is_complete &= algebra.has_points;
    for attempt in 0..ATTEMPTS {
        let (range, mut entries) =
            ((dimension as i64) << (2 * attempt), vec![0_i64; algebra.rank()]);
        for vector in &center {
            let factor = rng.i64(-range..=range);
            for (entry, x) in entries.iter_mut().zip(vector) {
                *entry = x
                    .checked_mul(factor)
                    .and_then(|x| x.checked_add(*entry))
                    .ok_or(Failure::TooLarge)?;
            }
        }
        let (element, field) = (
            CentralElement::new(runtime, algebra, entries),
            Field::congruent_to(1, modulus.value, &mut rng),
        );
        let polynomial = element.minimal_polynomial(runtime, field);
        if polynomial.1.len() < dimension {
            continue;
        }
        let lifting =
            Lifting { runtime, algebra, element: &element, field, modulus: &modulus, limit };
        if let Some(characters) = element.characters(runtime, field, &polynomial, &mut rng)
            && let Some(table) = lifting.table(&characters, &mut rng)?
        {
            return Ok(table);
        }
        for _ in (0..WITNESSES).filter(|_| element.is_small()) {
            element.frobenius(runtime, dimension, (1, 2), &mut rng)?;
        }
        if !algebra.has_points {
            // If not all doubtful primes fit into the modulus, each attempt takes other ones.
            let found =
                discriminant.get_or_insert_with(|| algebra.discriminant_primes(runtime, &primes));
            rng.shuffle(&mut found.doubtful);
            let all = [&[2], &found.ramified[..], &found.doubtful].concat();
            modulus = Modulus::new(&all, dimension as u64);
            modulus.is_complete &= found.is_complete;
        }
    }
    Err(Failure::TooLarge)
}

/// The way from the characters modulo a prime to the exact ones. Each step gives `None` if it
/// fails.
struct Lifting<'a> {
    runtime: &'a Runtime<'a>,
    algebra: &'a Algebra,
    element: &'a CentralElement<'a>,
    field: Field,
    modulus: &'a Modulus,
    limit: u64,
}

impl Lifting<'_> {
    /// How each generating unit permutes the characters.
    fn galois_maps(
        &self,
        characters: &[ModularCharacter],
        rng: &mut Rng,
    ) -> Result<Option<Vec<Permutation>>, Failure> {
        let Self { runtime, field, algebra, modulus, .. } = *self;
        // Residues this small suggest a rational table. That guess is checked with the rest.
        let largest = algebra
            .valencies
            .iter()
            .max()
            .map_or(0, |&valency| u64::from(valency) * algebra.rank() as u64);
        if characters
            .iter()
            .flat_map(|row| &row.values)
            .all(|&x| field.lift(x).unsigned_abs() <= largest)
        {
            return Ok(Some(vec![Permutation::identity(characters.len()); modulus.units.len()]));
        } else if !self.element.is_small() {
            return Ok(None);
        }
        let positions: FxHashMap<_, _> =
            characters.iter().map(|row| row.eigenvalue).zip(0..).collect();
        let inverse_sizes: Vec<_> =
            algebra.sizes.iter().map(|&size| field.inverse(field.of(size))).collect();
        let mut maps = Vec::new();
        for unit in &modulus.units {
            let class = (unit.residue, modulus.value);
            let traces = self.element.frobenius(runtime, characters.len(), class, rng)?;
            let weights = (algebra.transposed.iter().zip(&inverse_sizes))
                .map(|(&back, &inverse)| field.times(field.of(traces[back as usize]), inverse))
                .collect_vec();
            // The idempotent of a character is its multiplicity times the sum of the transposed
            // relations, each with its value over its size. The regular trace of its product with
            // a central element is the eigenvalue times the square of the degree.
            let conjugate = |row: &ModularCharacter| {
                let scale = field.times(row.multiplicity, field.inverse(row.degree * row.degree));
                positions.get(&field.times(field.dot(&row.values, &weights), scale)).copied()
            };
            let map =
                characters.iter().map(conjugate).collect::<Option<_>>().and_then(Permutation::new);
            // The maps must define an action of the units.
            let acts = |map: &Permutation| {
                map.order().is_some_and(|order| unit.order % u64::from(order) == 0)
                    && maps.iter().all(|other| map.commutes_with(other))
            };
            let Some(map) = map.filter(acts) else { return Ok(None) };
            maps.push(map);
        }
        Ok(Some(maps))
    }

    fn table(
        &self,
        characters: &[ModularCharacter],
        rng: &mut Rng,
    ) -> Result<Option<CharacterTable>, Failure> {
        let Self { runtime, field, modulus, .. } = *self;
        let Some(on_rows) = self.galois_maps(characters, rng)? else { return Ok(None) };
        let residues =
            characters.iter().flat_map(|row| row.values.iter().copied()).unique().collect_vec();
        let positions: FxHashMap<_, _> = residues.iter().copied().zip(0..).collect();
        let rows = characters
            .iter()
            .map(|row| row.values.iter().map(|x| positions[x]).collect_vec())
            .collect_vec();
        let on_values = |map: &Permutation| {
            runtime.charge(2 * rows.len() * rows[0].len());
            let pairs = || {
                rows.iter()
                    .zip(map.images())
                    .flat_map(|(row, &image)| row.iter().zip(&rows[image as usize]))
            };
            let mut images = vec![0; residues.len()];
            pairs().for_each(|(&value, &image)| images[value as usize] = image);
            if pairs().any(|(&value, &image)| images[value as usize] != image) {
                return None;
            }
            Permutation::new(images)
        };
        let Some(maps) = on_rows.iter().map(on_values).collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        let action = GaloisAction {
            field,
            modulus,
            root: modulus.root_of_unity(field, rng),
            residues: &residues,
            maps: &maps.iter().map(Permutation::images).collect_vec(),
        };
        let (mut numbers, mut values) = (Vec::new(), vec![None; residues.len()]);
        for start in 0..residues.len() as u32 {
            if values[start as usize].is_none() {
                let conductor = action.conductor(start);
                if conductor > self.limit {
                    // If the modulus lacks a prime, the maps and this conductor mean nothing.
                    return if modulus.is_complete {
                        Err(Failure::Conductor(conductor))
                    } else {
                        Ok(None)
                    };
                }
                numbers.push(action.lift(
                    runtime,
                    (start, conductor as usize),
                    numbers.len() as u32,
                    &mut values,
                ));
            }
        }
        let values = values.into_iter().flatten().collect_vec();
        let bound = |relation: usize| {
            rows.iter().map(|row| values[row[relation] as usize].bound).fold(0.0, f64::max)
        };
        let bounds = (0..self.algebra.rank()).map(bound).collect_vec();
        if !self.element.certifies(runtime, field, characters, &bounds) {
            return Ok(None);
        }
        let mut mirrored = vec![0; values.len()];
        for row in &rows {
            for (&value, &back) in row.iter().zip(&self.algebra.transposed) {
                mirrored[value as usize] = row[back as usize];
            }
        }
        let exact =
            Values { runtime, action: &action, numbers: &numbers, values: &values, mirrored };
        let order = self.order(characters, &rows, &exact);
        Ok(Some(CharacterTable {
            rows: order.iter().map(|&at| rows[at].clone()).collect(),
            degrees: order.iter().map(|&at| characters[at].degree).collect(),
            multiplicities: order.iter().map(|&at| characters[at].multiplicity).collect(),
            are_multiplicities_exact: self.proves_multiplicities(characters, &on_rows, &bounds),
            prime: field.prime,
            numbers,
            values,
            residues,
        }))
    }

    /// Whether the residues of the multiplicities are the multiplicities. In a configuration those
    /// are integers up to the degree. Otherwise the orthogonality relation is the proof: `m` times
    /// the sum of `χ(r) χ(r') / size(r)` is `χ(1)`. Cleared of denominators, it holds modulo every
    /// prime ideal above the prime if conjugate characters have one residue `m`. It then holds
    /// exactly if its two sides are below the prime.
    fn proves_multiplicities(
        &self,
        characters: &[ModularCharacter],
        galois_maps: &[Permutation],
        bounds: &[f64],
    ) -> bool {
        let Algebra { sizes, transposed, has_points, .. } = self.algebra;
        if *has_points {
            return true;
        }
        let lcm = |lcm: u64, size: &u64| (lcm / lcm.gcd(size)).checked_mul(*size);
        let Some(denominator) = sizes.iter().try_fold(1, lcm) else { return false };
        let term = |r: usize| bounds[r] * bounds[transposed[r] as usize] / sizes[r] as f64;
        let norm: f64 = (0..sizes.len()).map(term).sum();
        (0..).zip(characters).all(|(at, row)| {
            let sides = denominator as f64 * (row.multiplicity as f64 * norm + row.degree as f64);
            let mut conjugates = galois_maps.iter().map(|map| &characters[map.image(at) as usize]);
            ROUNDING_MARGIN * sides < self.field.prime as f64
                && conjugates.all(|other| other.multiplicity == row.multiplicity)
        })
    }

    /// The positions of the characters in the documented order.
    fn order(
        &self,
        characters: &[ModularCharacter],
        rows: &[Vec<u32>],
        values: &Values,
    ) -> Vec<usize> {
        let algebra = self.algebra;
        let principal = (0..algebra.rank())
            .map(|at| u64::from(algebra.valencies[at]) * u64::from(algebra.is_inside_fiber(at)));
        let principal = principal.collect_vec();
        // The rows differ modulo the prime, so only the principal one has these residues.
        let key = |at: usize| (characters[at].values != principal, characters[at].degree);
        let by_values = |a: usize, b: usize| {
            let difference = rows[a].iter().zip(&rows[b]).find(|(x, y)| x != y);
            difference.map_or(Ordering::Equal, |(&x, &y)| values.compare(y, x))
        };
        (0..rows.len())
            .sorted_by(|&a, &b| key(a).cmp(&key(b)).then_with(|| by_values(a, b)))
            .collect()
    }
}
