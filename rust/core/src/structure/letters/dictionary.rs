//! From the letters back to the points.

use std::cell::RefCell;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::spelling::Spelling;
use crate::Point;
use crate::perm::SparsePermutation;
use crate::runtime::{Runtime, memory};

/// The bytes that a point takes in a [`Dictionary`].
const ENTRY_BYTES: usize = 64;

/// The points by their words, and by their letters.
pub struct Dictionary<'a> {
    spelling: &'a Spelling,
    /// For each orbit.
    points: Vec<FxHashMap<&'a [Point], Point>>,
    stars: Vec<Vec<Point>>,
    /// Scratch space: all false between two calls.
    is_touched: RefCell<Vec<bool>>,
}

impl Spelling {
    /// The tables that lead from letters to points.
    pub fn dictionary(&self, runtime: &Runtime) -> Dictionary<'_> {
        runtime.claim(self.degree(), ENTRY_BYTES);
        runtime.charge(16 * self.degree());
        let mut stars = memory::filled(self.letter_count(), Vec::new());
        let points = self.orbits().iter().map(|orbit| {
            let entries = orbit.words().zip(orbit.points.iter().copied());
            for (word, point) in entries.clone() {
                word.iter().for_each(|&letter| stars[letter as usize].push(point));
            }
            entries.collect()
        });
        let is_touched = memory::filled(self.degree(), false).into();
        Dictionary { spelling: self, points: points.collect(), stars, is_touched }
    }
}

impl Dictionary<'_> {
    /// What a permutation of the letters does to the points. The error names the orbits whose
    /// words it does not permute.
    pub fn lift(
        &self,
        runtime: &Runtime,
        element: &SparsePermutation,
    ) -> Result<SparsePermutation, Vec<usize>> {
        let (spelling, mut is_touched) = (self.spelling, self.is_touched.borrow_mut());
        let stars = element.moves().iter().flat_map(|&(letter, _)| &self.stars[letter as usize]);
        let touched: Vec<_> =
            stars.filter(|&&x| !std::mem::replace(&mut is_touched[x as usize], true)).collect();
        touched.iter().for_each(|&&point| is_touched[point as usize] = false);
        runtime.charge(spelling.letter_count() + 24 * touched.len());

        let (element, mut word) = (element.to_dense(spelling.letter_count()), Vec::new());
        let moves = touched.into_iter().map(|&point| {
            let (orbit, _) = spelling.place(point);
            spelling.word(point).clone_into(&mut word);
            element.apply(&mut word);
            spelling.orbits()[orbit]
                .slots
                .iter()
                .for_each(|slot| word[slot.clone()].sort_unstable());
            self.points[orbit].get(&word[..]).map(|&image| (point, image)).ok_or(orbit)
        });
        let (moves, failed): (Vec<_>, Vec<_>) = moves.partition_result();
        if failed.is_empty() {
            Ok(SparsePermutation::from_moves(moves))
        } else {
            Err(failed.into_iter().unique().collect())
        }
    }

    /// Points whose stabilizer fixes the letters of `base`.
    ///
    /// Letters that lie in the same slots of all points so far form a class. Each new point splits
    /// the class of the next letter, and brings only letters that are as early in `base` as can be.
    /// So a base without a needless letter tends to give one without a needless point.
    pub fn points_fixing(&self, runtime: &Runtime, base: &[Point]) -> Vec<Point> {
        let (spelling, mut points) = (self.spelling, Vec::new());
        let mut lateness = memory::filled(spelling.letter_count(), base.len() + 1);
        (1..).zip(base).for_each(|(at, &letter)| lateness[letter as usize] = at);
        let mut class_of = memory::filled(spelling.letter_count(), 0);
        let mut sizes = vec![spelling.letter_count()];
        let slots = |point: Point| {
            let slots = &spelling.orbits()[spelling.place(point).0].slots;
            slots.iter().map(move |slot| &spelling.word(point)[slot.clone()])
        };
        for &letter in base {
            while sizes[class_of[letter as usize]] > 1 {
                let (star, class) = (&self.stars[letter as usize], class_of[letter as usize]);
                runtime.charge(16 * star.len());
                let splits = |point: &&Point| {
                    let share = |slot: &[Point]| {
                        slot.iter().filter(|&&x| class_of[x as usize] == class).count()
                    };
                    slots(**point).any(|slot| (1..sizes[class]).contains(&share(slot)))
                };
                let delay = |point: &&Point| {
                    spelling.word(**point).iter().map(|&x| lateness[x as usize]).sum::<usize>()
                };
                let &point = star.iter().filter(splits).min_by_key(delay).expect("stars differ");
                for slot in slots(point) {
                    let mut parts = FxHashMap::default();
                    for &held in slot {
                        let old = class_of[held as usize];
                        let new = *parts.entry(old).or_insert_with(|| {
                            sizes.push(0);
                            sizes.len() - 1
                        });
                        (sizes[old], sizes[new]) = (sizes[old] - 1, sizes[new] + 1);
                        (class_of[held as usize], lateness[held as usize]) = (new, 0);
                    }
                }
                points.push(point);
            }
        }
        points
    }
}
