//! The refiner for the permutations that conjugate one group to another.
//!
//! A solution takes the stabilizer of the single points to the stabilizer of their images, and so
//! permutes its orbits. Those points also name elements. If the base points among them have images
//! under some `h` that are single points too, then the conjugate of `h` is known on the other side,
//! up to that stabilizer. So `h` pairs up orbits in the same way on both sides; once the stabilizer
//! is trivial, it pairs up points (Theissen). The plan draws such elements at random, and keeps
//! those that split a cell.

mod side;

use std::cmp::Reverse;

use fastrand::Rng;

pub use side::Subgroup;
use side::{Coset, Probe, Side};

use super::equitable::Entry;
use super::{Cell, Effort, Node, Partition, Refiner};
use crate::Point;
use crate::group::{PointStabilizer, Station};
use crate::perm::{Permutation, SparsePermutation};
use crate::runtime::{Runtime, memory, simd};

/// The elements in a row that may split nothing before a quick plan ends, and a thorough one.
const QUICK_MISSES: usize = 4;
const THOROUGH_MISSES: usize = 12;
/// So many of the last of those are replayed all the same, since they may refute.
const QUICK_CHECKS: usize = 1;
const THOROUGH_CHECKS: usize = 3;

/// Looks for the permutations that take one list to another, and one group to the other. The two
/// have the same degree and order.
pub struct SubgroupRefiner<'a> {
    sides: [Side<'a>; 2],
    rng: Rng,
    deviation: u64,
}

enum Step {
    /// Fixes the single points, of which those from this cell on are new. Their orbits had these
    /// lengths.
    Follow(Cell, Vec<u32>),
    /// A split, with a digest of the keys and the outcome.
    Split(Probe, u32, Entry),
}

/// The steps of one turn.
pub struct SubgroupScript(Vec<Step>);

impl<'a> SubgroupRefiner<'a> {
    /// The refiner on `0..degree` for the maps from `source` to `target`, or else to itself.
    pub fn new(
        runtime: &Runtime,
        degree: usize,
        source: Subgroup<'a>,
        target: Option<Subgroup<'a>>,
    ) -> Self {
        let side = |group, stabilizer| Side::new(degree, group, stabilizer);
        let stabilizer = PointStabilizer::of(runtime, source.chain);
        let second = match target {
            Some(target) => side(target, PointStabilizer::of(runtime, target.chain)),
            None => side(source, stabilizer.clone()),
        };
        Self { sides: [side(source, stabilizer), second], rng: Rng::with_seed(0x5ab), deviation: 0 }
    }
}

impl Refiner for SubgroupRefiner<'_> {
    type Script = SubgroupScript;

    fn degree(&self) -> usize {
        self.sides[0].positions.len()
    }

    fn plan(&mut self, runtime: &Runtime, partition: &mut Partition, node: &Node) -> Self::Script {
        let (most_misses, checks) = match node.effort {
            Effort::Quick => (QUICK_MISSES, QUICK_CHECKS),
            Effort::Thorough => (THOROUGH_MISSES, THOROUGH_CHECKS),
        };
        let (side, mut steps, mut fresh) = (&mut self.sides[0], Vec::new(), node.fresh);
        // The cosets that split nothing since the last that did, and those that are due next.
        let (mut misses, mut due) = (Vec::new(), Vec::new());
        let mut tries = 0;
        while !partition.is_discrete() && (tries < most_misses || fresh < partition.count()) {
            if fresh < partition.count() {
                let mut lengths = Vec::new();
                side.follow(runtime, partition, fresh, |length| {
                    lengths.push(length);
                    true
                });
                let depth = side.track.stations().len() - 1;
                if fresh == node.fresh || !lengths.is_empty() {
                    let own =
                        [0, depth].map(|kept| Probe::Coset(Coset { kept, images: Vec::new() }));
                    due.extend(own.into_iter().skip(usize::from(depth == 0)));
                }
                steps.extend(
                    (!lengths.is_empty() || steps.is_empty())
                        .then_some(Step::Follow(fresh, lengths)),
                );
                fresh = partition.count();
            }
            if tries == QUICK_MISSES && due.is_empty() {
                due = side.words(&mut self.rng);
                tries += 1;
            }
            let is_due = !due.is_empty();
            let probe =
                due.pop().unwrap_or_else(|| Probe::Coset(side.draw(runtime, &mut self.rng)));
            tries += usize::from(!is_due);
            if misses.iter().any(|step| matches!(step, Step::Split(other, ..) if *other == probe)) {
                continue;
            }
            let (digest, outcome) =
                side.split(runtime, partition, &probe, None).expect("the probe was made here");
            let step = Step::Split(probe, digest, outcome);
            if partition.count() == fresh {
                misses.push(step);
                continue;
            }
            steps.push(step);
            (tries, misses) = (0, Vec::new());
            due.retain(|probe| matches!(probe, Probe::Coset(_)));
        }
        // The misses come in the order of their trial, which starts with the orbits.
        misses.truncate(checks + 1);
        steps.extend(misses);
        SubgroupScript(steps)
    }

    fn replay(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        script: &Self::Script,
    ) -> bool {
        let side = &mut self.sides[1];
        for (number, step) in (0..).zip(&script.0) {
            let deviation = match step {
                Step::Follow(fresh, lengths) => {
                    let mut lengths = lengths.iter();
                    let is_next = |length| lengths.next() == Some(&length);
                    let is_same = side.follow(runtime, partition, *fresh, is_next);
                    (!is_same || lengths.len() > 0).then_some(lengths.len() as u64)
                }
                Step::Split(probe, digest, outcome) => {
                    match side.split(runtime, partition, probe, Some(*digest)) {
                        Ok((_, other)) => (other != *outcome).then_some(other),
                        Err(other) => Some(other.into()),
                    }
                }
            };
            if let Some(deviation) = deviation {
                self.deviation = simd::mix_wide(number, deviation);
                return false;
            }
        }
        true
    }

    fn accepts(&mut self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        let ([source, target], map) = (&self.sides, candidate.to_dense(self.degree()));
        let images = source.group.points.iter().map(|&x| target.positions[map.image(x) as usize]);
        Permutation::new(memory::collect(images)).is_some_and(|section| {
            let mut conjugates = source.group.generators.iter().map(|g| g.conjugated(&section));
            conjugates.all(|g| target.group.chain.contains(runtime, &g))
        })
    }

    fn deviation(&self) -> u64 {
        self.deviation
    }

    /// Elements are named once there is a base, and its points have single images. The last base
    /// points get those first, since an element of their stabilizers needs fewest.
    fn wanted_cell(&mut self, runtime: &Runtime, partition: &Partition) -> Option<Cell> {
        let (side, cells) = (&mut self.sides[0], partition.cell_of_points());
        side.follow(runtime, partition, partition.count(), |_| true);
        let open = (0..).zip(side.group.points).map(|(at, &point)| (at, cells[point as usize]));
        let (open, here) = (open.filter(|&(_, cell)| partition.len(cell) > 1), side.track.here());
        let moved = open.clone().filter(|&(at, _)| here.orbit_length(at) > 1);
        let choice = |&(at, cell): &(Point, Cell)| {
            (partition.len(cell) / here.orbit_length(at), Reverse(here.orbit_length(at)))
        };
        let image = |stations: &[Station]| {
            runtime.charge(cells.len());
            let (_, tree) = stations[1].arrival.as_ref()?;
            let images =
                open.clone().filter(|&(at, _)| tree.contains(stations[0].map[at as usize]));
            images.min_by_key(|&(_, cell)| partition.len(cell))
        };
        let chosen = moved.min_by_key(choice);
        Some(chosen.or_else(|| side.track.stations().windows(2).rev().find_map(image))?.1)
    }
}
