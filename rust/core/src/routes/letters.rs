//! Groups whose closure is that on their letters, as for subsets, tuples and grids.
//!
//! Let `K` be the closure on the letters. The *pattern* of two points lists the 2-orbits between
//! their letters, slot by slot.
//!
//! - If the sampled suborbits of each root have different patterns, then they are the true ones, and
//!   each element of `K` that permutes the words keeps them. So `K` lies in the closure `C`.
//! - For two slots, the number of letters that two points share there depends only on their color.
//!   Suppose that these numbers single out the star of a letter, once two of its points are fixed.
//!   Any image of that pair under `C` is one under the group too, so `C` permutes the stars.
//! - Suppose also that the colors between two stars tell the 2-orbit of their letters. Then `C`
//!   keeps those 2-orbits, and lies in `K`.
//!
//! Each condition says that some invariants differ, so a collision of hashes can only hide it. An
//! orbit for which the first fails joins the letters, and the test is repeated.

use std::cmp::Reverse;

use itertools::{Itertools, iproduct};
use rustc_hash::{FxHashMap, FxHashSet};

use super::leaf::Closer;
use super::outcome::{Closure, Route};
use crate::Point;
use crate::group::Suborbits;
use crate::perm::Orbits;
use crate::runtime::simd::weight_wide;
use crate::runtime::{Runtime, memory};
use crate::structure::{Group, Letters, Spelling};

/// With kept orbits the letters must still be fewer than the points by one in so many.
const LEAST_GAIN: usize = 5;
/// The factor by which the orbits grow that are kept after a closure fails to lift.
const KEPT_GROWTH: usize = 4;
/// The rounds of refinement in which a star must stand out.
const STAR_ROUNDS: usize = 3;

/// The closure of `group`, if it is seen to be that on its `letters` and on some of its orbits.
pub fn closure(
    runtime: &Runtime,
    group: &Group,
    suborbits: &Suborbits,
    letters: &Letters,
    close: Closer,
) -> Option<Closure> {
    let (degree, lengths) = (group.degree(), suborbits.sampler.orbits.lengths());
    let (mut is_kept, mut larger) = (vec![false; lengths.len()], None);
    let mut kept_at_once = KEPT_GROWTH;
    loop {
        let Letters { spelling, group: on_letters } = larger.as_ref().unwrap_or(letters);
        // Most failures show before the 2-orbits of the letters are proved.
        let sampled = on_letters.suborbits(runtime);
        let mut found = patterns(runtime, suborbits, spelling, &sampled);
        if found.clashes.is_empty()
            && let Some(exact) = on_letters.mended(runtime, &sampled, on_letters.orbitals(runtime))
        {
            found = patterns(runtime, suborbits, spelling, &exact.suborbits(runtime));
        }
        if found.clashes.is_empty() {
            if !found.tell_letters_apart {
                return None;
            }
            match Group::lifted(runtime, spelling.clone(), close(on_letters)) {
                Ok(closure) => {
                    let route = match spelling.orbits() {
                        [only] if only.slots.len() == 1 => Route::Subsets,
                        [_] => Route::Tensor,
                        _ => Route::Letters,
                    };
                    let stand_out = stars_stand_out(runtime, spelling, &sampled.sampler.orbits);
                    return stand_out.then(|| Closure::new(closure, route));
                }
                Err(orbits) => {
                    // A few short orbits may be enough to cut the closure down. Each failure
                    // costs a closure, so the next one keeps more.
                    let orbits = orbits.into_iter().unique();
                    let shortest = orbits.k_smallest_by_key(kept_at_once, |&at| (lengths[at], at));
                    found.clashes.extend(shortest.map(|orbit| [orbit; 2]));
                    kept_at_once *= KEPT_GROWTH;
                }
            }
        }
        keep_one_of_each(&found.clashes, lengths, &mut is_kept)?;
        let kept = lengths.iter().zip(&is_kept).filter(|&(_, &is_kept)| is_kept);
        let count = letters.spelling.letter_count()
            + kept.map(|(&length, _)| length as usize).sum::<usize>();
        if count > degree - degree.div_ceil(LEAST_GAIN) {
            return None;
        }
        larger = Some(group.on_letters(runtime, letters.spelling.keeping(&is_kept))?);
    }
}

/// Keeps a further orbit of each of `clashes`. `None` if both orbits of one are kept already.
fn keep_one_of_each(clashes: &[[usize; 2]], lengths: &[u32], is_kept: &mut [bool]) -> Option<()> {
    let open = |pair: &[usize; 2]| {
        pair.iter().copied().filter(|&orbit| !is_kept[orbit]).dedup().collect_vec()
    };
    // Clashes that leave no choice come first. Otherwise the orbit with more clashes is to blame.
    let choices = clashes.iter().map(open).sorted_by_key(Vec::len).collect_vec();
    let blame = choices.iter().flatten().copied().counts();
    for choice in &choices {
        if choice.iter().all(|&orbit| !is_kept[orbit]) {
            is_kept
                [*choice.iter().max_by_key(|&orbit| (blame[orbit], Reverse(lengths[*orbit])))?] =
                true;
        }
    }
    Some(())
}

/// What the patterns of all sampled suborbits show.
struct Patterns {
    /// The pairs of orbits between which two suborbits have one pattern.
    clashes: Vec<[usize; 2]>,
    /// Whether each 2-orbit of letters occurs in a set of patterns of its own.
    tell_letters_apart: bool,
}

fn patterns(
    runtime: &Runtime,
    suborbits: &Suborbits,
    spelling: &Spelling,
    letters: &Suborbits,
) -> Patterns {
    let alphabets = &letters.sampler.orbits;
    let ranks = letters.rows.iter().map(|row| row.count() as u32);
    let firsts: Vec<_> =
        ranks.scan(0, |next, rank| Some(std::mem::replace(next, *next + rank))).collect();
    // The number of the 2-orbit of `letter` with each letter.
    let numbers_from = |&letter: &Point| {
        runtime.charge(alphabets.degree() * letters.sampler.fixing_cost());
        let mut numbers = memory::collect(0..alphabets.degree() as Point);
        letters.look_up(letter, &mut numbers);
        numbers.iter_mut().for_each(|number| *number += firsts[alphabets.index(letter)]);
        numbers
    };
    let (mut clashes, mut occurrences) = (Vec::new(), memory::filled(letters.rank(), 0_u64));
    let (mut seen, mut matrix, mut serial) = (FxHashSet::default(), Vec::new(), 0);
    for (orbit, (row, spelled)) in suborbits.rows.iter().zip(spelling.orbits()).enumerate() {
        let from_root: Vec<_> = spelling.word(spelled.points[0]).iter().map(numbers_from).collect();
        seen.clear();
        for &point in &row.least_points {
            let ((other, _), word) = (spelling.place(point), spelling.word(point));
            runtime.charge(8 * from_root.len() * word.len() + 16);
            let mut pattern = 0;
            for (ours, theirs) in iproduct!(&spelled.slots, &spelling.orbits()[other].slots) {
                let entries = iproduct!(&from_root[ours.clone()], &word[theirs.clone()]);
                matrix.clear();
                matrix.extend(entries.map(|(numbers, &letter)| numbers[letter as usize]));
                pattern = weight_wide(pattern, up_to_rows_and_columns(&matrix, theirs.len()));
                serial += 1;
                matrix.sort_unstable();
                for &number in matrix.iter().dedup() {
                    let sum = &mut occurrences[number as usize];
                    *sum = sum.wrapping_add(weight_wide(serial, 0));
                }
            }
            if !seen.insert((other, pattern)) {
                clashes.push([orbit, other]);
            }
        }
    }
    clashes.sort_unstable();
    clashes.dedup();
    Patterns { clashes, tell_letters_apart: occurrences.iter().all_unique() }
}

/// A hash of the rows and the columns of a matrix, each as a multiset.
fn up_to_rows_and_columns(matrix: &[u32], width: usize) -> u64 {
    fn of_line<'a>(kind: u64, line: impl Iterator<Item = &'a u32>) -> u64 {
        weight_wide(
            line.map(|&entry| weight_wide(entry.into(), 0)).fold(0, u64::wrapping_add),
            kind,
        )
    }
    let rows = matrix.chunks_exact(width).map(|row| of_line(1, row.iter()));
    let columns = (0..width).map(|column| of_line(2, matrix[column..].iter().step_by(width)));
    rows.chain(columns).fold(0, u64::wrapping_add)
}

/// Whether the numbers of shared letters single out a star in each orbit of `letters`.
fn stars_stand_out(runtime: &Runtime, spelling: &Spelling, letters: &Orbits) -> bool {
    let mut slots_by_alphabet = FxHashMap::<usize, Vec<_>>::default();
    for spelled in spelling.orbits() {
        for slot in &spelled.slots {
            let alphabet = letters.index(spelling.word(spelled.points[0])[slot.start]);
            slots_by_alphabet.entry(alphabet).or_default().push((spelled, slot));
        }
    }
    slots_by_alphabet.values().all(|slots| {
        // The star of a letter that fills a slot alone is all that shares a letter with that slot.
        slots.iter().any(|(_, slot)| slot.len() == 1) || {
            let sets = slots
                .iter()
                .flat_map(|(spelled, slot)| spelled.words().map(|word| &word[(*slot).clone()]));
            star_stands_out(runtime, &Vec::from_iter(sets), letters.degree())
        }
    })
}

/// Whether color refinement by the sizes of intersections tells those of `sets` that hold a letter
/// from all others, once two sets with only that letter in common are fixed.
fn star_stands_out(runtime: &Runtime, sets: &[&[Point]], letter_count: usize) -> bool {
    let shared =
        |set: &[Point], other: &[Point]| set.iter().filter(|x| other.contains(x)).count() as u64;
    let (first, letter) = (sets[0], sets[0][0]);
    let Some(second) = sets.iter().find(|set| set.contains(&letter) && shared(set, first) == 1)
    else {
        return false;
    };
    let mut keys = memory::collect(
        sets.iter().map(|set| weight_wide(shared(set, first), shared(set, second))),
    );
    (0..STAR_ROUNDS).any(|_| {
        runtime.charge(sets.len() * (4 * first.len() + 8));
        // The sum over the letters of a set weighs each other set by the letters that they share.
        let mut weights = memory::filled(letter_count, 0_u64);
        for (set, &key) in sets.iter().zip(&keys) {
            set.iter().for_each(|&x| weights[x as usize] = weights[x as usize].wrapping_add(key));
        }
        for (set, key) in sets.iter().zip(&mut keys) {
            *key = weight_wide(
                *key,
                set.iter().map(|&x| weights[x as usize]).fold(0, u64::wrapping_add),
            );
        }
        let keys_of = |is_inside: bool| {
            sets.iter().zip(&keys).filter(move |(set, _)| set.contains(&letter) == is_inside)
        };
        let inside: FxHashSet<_> = keys_of(true).map(|(_, key)| key).collect();
        keys_of(false).all(|(_, key)| !inside.contains(key))
    })
}
