//! Guessing words for all orbits of a group, with as few letters as can be found.
//!
//! The orbits are taken from the longest to the shortest. Each is spelled as far as possible with
//! the letters of earlier ones. Only what those do not tell gets new letters.

use std::cmp::Reverse;

use itertools::Itertools;

use super::grid::rows_and_columns;
use super::power::words;
use super::slot::Slot;
use super::spelling::Spelling;
use super::stars::subsets;
use crate::Point;
use crate::group::actions::restricted;
use crate::group::{Suborbits, Transitive};
use crate::perm::{Permutation, without_repeats};
use crate::runtime::{Runtime, Threshold, memory, simd};

/// A shorter orbit is its own set of letters.
const SHORTEST_SPELLED: Threshold = Threshold::new(12, 4);
/// Letters pay only if they are fewer than the points by at least one in so many.
const LEAST_GAIN: usize = 16;
/// The most letters of an earlier orbit in one slot.
const LARGEST_SLOT: usize = 8;
/// The sets of earlier letters that are tried as a slot: from one orbit of letters, and in all.
const TRIES_PER_ALPHABET: usize = 6;
const TRIES: usize = 24;
/// The work that one guess at new letters may take: for each point, and for the fixed costs as if
/// there were more points.
const GUESS_WORK: usize = 400;
const EXTRA_POINTS: usize = 500;
/// Without letters each orbit costs a row of suborbits. So many orbits pay for that work once more.
const ORBITS_PER_GUESS: usize = 8;

/// One orbit of letters, by the orbit and the slot that brought it.
struct Alphabet {
    orbit: usize,
    slot: usize,
    letters: std::ops::Range<usize>,
}

struct Speller<'a> {
    runtime: &'a Runtime<'a>,
    suborbits: &'a Suborbits,
    spelling: Spelling,
    /// The largest first.
    alphabets: Vec<Alphabet>,
    /// The action of the sampler's few generators on the letters so far.
    induced: Option<Vec<Permutation>>,
}

/// A spelling with clearly fewer letters than points. It is a guess until the group has induced
/// permutations of its letters.
pub fn spell(runtime: &Runtime, suborbits: &Suborbits) -> Option<Spelling> {
    let orbits = &suborbits.sampler.orbits;
    let most_letters = orbits.degree() - orbits.degree().div_ceil(LEAST_GAIN);
    if let Some(group) = Transitive::new(runtime, suborbits) {
        let (slots, mut spelling) = (new_letters(&group, 1)?, Spelling::new(orbits));
        let is_alike = |at: usize| slots.iter().all(|slot| slot.of(at) == slot.of(0));
        if (1..orbits.degree()).any(is_alike) {
            return None;
        }
        slots.into_iter().for_each(|slot| spelling.append_new(0, slot));
        return (spelling.letter_count() <= most_letters).then_some(spelling);
    }
    let starting_with = |first: Option<usize>, most_letters: usize| {
        let spelling = Spelling::new(orbits);
        let mut speller =
            Speller { runtime, suborbits, spelling, alphabets: Vec::new(), induced: None };
        let turn = |&orbit: &usize| Reverse((Some(orbit) == first, orbits.lengths()[orbit]));
        for orbit in (0..orbits.count()).sorted_by_key(turn) {
            speller.spell_orbit(orbit);
            if speller.spelling.letter_count() > most_letters {
                return None;
            }
        }
        Some(speller)
    };
    let mut best = starting_with(None, most_letters)?;
    if let Some(orbit) = best.orbit_with_second_guess() {
        best = starting_with(Some(orbit), best.spelling.letter_count() - 1).unwrap_or(best);
    }
    Some(best.spelling)
}

/// Slots of new letters that are likely to tell the points of `group` apart, the fewest first.
/// `orbit_count` is that of the whole group, of which this is the action on one orbit.
fn new_letters(group: &Transitive, orbit_count: usize) -> Option<Vec<Slot>> {
    if group.degree() < SHORTEST_SPELLED.get() {
        return None;
    } else if let Some(slot) = words(group) {
        return Some(vec![slot]);
    }
    let work = GUESS_WORK * (group.degree() + EXTRA_POINTS);
    let (runtime, budget) = (group.runtime, work * (1 + orbit_count / ORBITS_PER_GUESS));
    let grid = runtime.within(budget, || rows_and_columns(group)).flatten();
    let is_tensor = grid.as_ref().is_some_and(|&(_, is_tensor)| is_tensor);
    let sets = if is_tensor { None } else { runtime.within(budget, || subsets(group)).flatten() };
    let guesses =
        grid.map(|(slots, _)| Vec::from(slots)).into_iter().chain(sets.map(|slot| vec![slot]));
    let mut slots =
        guesses.min_by_key(|slots| slots.iter().map(|slot| slot.count).sum::<usize>())?;
    slots.sort_by_key(|slot| slot.count);
    Some(slots)
}

/// Drops from `alike` the positions that `slot` tells from the first, and says whether there were any.
fn narrow(alike: &mut Vec<usize>, slot: &Slot) -> bool {
    let before = alike.len();
    alike.retain(|&position| slot.of(position) == slot.of(0));
    alike.len() < before
}

impl Speller<'_> {
    /// An orbit for which as many letters were guessed as for an earlier one. The earlier letters
    /// may then be twisted by an automorphism, and these may serve both.
    fn orbit_with_second_guess(&self) -> Option<usize> {
        let lengths = self.suborbits.sampler.orbits.lengths();
        let guessed = self.alphabets.iter().filter(|a| a.letters.len() < lengths[a.orbit] as usize);
        guessed
            .tuple_windows()
            .find(|(a, b)| a.letters.len() == b.letters.len() && a.orbit != b.orbit)
            .map(|(_, later)| later.orbit)
    }

    fn spell_orbit(&mut self, orbit: usize) {
        let (runtime, sampler) = (self.runtime, &self.suborbits.sampler);
        let length = sampler.orbits.lengths()[orbit] as usize;
        // The group is transitive on the orbit, so the words all differ if the first is unique.
        let mut alike = memory::collect(0..length);
        for letters in self.letters_near_root(orbit) {
            if alike.len() > 1
                && let Some(slot) = self.spread(orbit, &letters)
                && narrow(&mut alike, &slot)
            {
                self.spelling.append(orbit, &slot);
            }
        }
        if alike.len() > 1 && length >= SHORTEST_SPELLED.get() {
            let points = &self.spelling.orbits()[orbit].points;
            let acting = without_repeats(restricted(runtime, sampler.few_generators(), points));
            let own = Suborbits::of(runtime, length, &acting);
            let slots = Transitive::new(runtime, &own)
                .and_then(|group| new_letters(&group, sampler.orbits.count()));
            for slot in slots.into_iter().flatten().filter(|slot| narrow(&mut alike, slot)) {
                self.add_alphabet(orbit, slot);
            }
        }
        if alike.len() > 1 || length == 1 {
            self.add_alphabet(orbit, Slot::of_points(length));
        }
    }

    fn add_alphabet(&mut self, orbit: usize, slot: Slot) {
        let (start, index) =
            (self.spelling.letter_count(), self.spelling.orbits()[orbit].slots.len());
        let at = self.alphabets.partition_point(|other| other.letters.len() >= slot.count);
        self.alphabets
            .insert(at, Alphabet { orbit, slot: index, letters: start..start + slot.count });
        self.spelling.append_new(orbit, slot);
        self.induced = None;
    }

    /// Small sets of letters that the stabilizer of the root of `orbit` seems to keep. The colors
    /// that the root has with the star of a letter tell the letters apart.
    fn letters_near_root(&self, orbit: usize) -> Vec<Vec<Point>> {
        let row = &self.suborbits.rows[orbit];
        let of_alphabet = |Alphabet { orbit, slot, letters }: &Alphabet| {
            let source = &self.spelling.orbits()[*orbit];
            self.runtime.charge(4 * source.points.len() + 16 * letters.len());
            let mut keys = memory::collect(letters.clone().map(|letter| (0_u32, letter as Point)));
            for (word, &point) in source.words().zip(&source.points) {
                let weight = simd::weight(row.color(point) as u32);
                for &letter in &word[source.slots[*slot].clone()] {
                    let key = &mut keys[letter as usize - letters.start].0;
                    *key = key.wrapping_add(weight);
                }
            }
            keys.sort_unstable();
            let classes = keys.chunk_by(|a, b| a.0 == b.0);
            let small = classes.filter(|class| class.len() <= LARGEST_SLOT.min(letters.len() / 2));
            let small =
                small.k_smallest_by_key(TRIES_PER_ALPHABET, |class| (class.len(), class[0].1));
            small.map(|class| class.iter().map(|&(_, letter)| letter).collect()).collect_vec()
        };
        self.alphabets.iter().flat_map(of_alphabet).take(TRIES).collect()
    }

    /// The slot in which the root of `orbit` has `letters`, if the few generators respect it.
    fn spread(&mut self, orbit: usize, letters: &[Point]) -> Option<Slot> {
        let (spelling, generators) = (&self.spelling, self.suborbits.sampler.few_generators());
        if self.induced.is_none() {
            self.runtime.charge(8 * generators.len() * spelling.letter_count());
            self.induced = generators.iter().map(|g| spelling.guess(g)).collect();
        }
        let (points, size) = (&spelling.orbits()[orbit].points, letters.len());
        self.runtime.charge(4 * points.len() * generators.len() * size);
        let mut table = memory::filled(points.len() * size, Point::MAX);
        table[..size].copy_from_slice(letters);
        let (mut reached, mut done, mut images) = (vec![0], 0, letters.to_vec());
        while let Some(&position) = reached.get(done) {
            done += 1;
            for (generator, induced) in generators.iter().zip(self.induced.as_ref()?) {
                images.copy_from_slice(&table[position * size..][..size]);
                induced.apply(&mut images);
                images.sort_unstable();
                let (_, target) = spelling.place(generator.image(points[position]));
                let entry = &mut table[target * size..][..size];
                if entry[0] == Point::MAX {
                    entry.copy_from_slice(&images);
                    reached.push(target);
                } else if *entry != *images {
                    return None;
                }
            }
        }
        (reached.len() == points.len()).then_some(Slot { size, count: 0, letters: table })
    }
}
