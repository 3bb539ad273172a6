//! Lists of refiners. A list is a refiner for the permutations that solve all its members.
//!
//! The members have different types, so a list is a pair, and a longer one nests:
//! `Both::of(first, Both::of(second, third))`.

use std::cmp::Ordering;

use super::{Cell, Effort, Node, Partition, Refiner, Tracer};
use crate::Point;
use crate::perm::{Orbits, SparsePermutation};
use crate::runtime::{Runtime, simd};

/// Two refiners on the same points. At each node both get a turn, and then they take turns on the
/// cells that the other has split off, until one splits nothing.
pub struct Both<A, B> {
    /// It goes first, in refining and in testing a candidate, so it should be the cheaper.
    pub first: A,
    /// The rest of the list.
    pub second: B,
    deviation: u64,
}

/// The scripts of the two turns that each node has, and of the later ones.
pub struct BothScript<A, B>(A, B, Vec<Turn<A, B>>);

enum Turn<A, B> {
    First(A),
    Second(B),
}

impl<A: Refiner, B: Refiner> Both<A, B> {
    /// The list of `first` and `second`.
    pub fn of(first: A, second: B) -> Self {
        assert_eq!(first.degree(), second.degree(), "the refiners act on the same points");
        Self { first, second, deviation: 0 }
    }

    /// Gives the later turns, after the second member has split off the cells from `fresh` on.
    /// `take` gets the member and the first cell that it has not seen, and stops all by false.
    fn take_later_turns(
        &mut self,
        partition: &mut Partition,
        mut fresh: Cell,
        mut take: impl FnMut(Turn<&mut A, &mut B>, &mut Partition, Cell) -> bool,
    ) -> bool {
        let mut is_first = true;
        while fresh < partition.count() && !partition.is_discrete() {
            let member = match is_first {
                true if self.first.reads_cells() => Turn::First(&mut self.first),
                false if self.second.reads_cells() => Turn::Second(&mut self.second),
                _ => break,
            };
            let count = partition.count();
            if !take(member, partition, fresh) {
                return false;
            }
            (fresh, is_first) = (count, !is_first);
        }
        true
    }
}

/// Replays one turn. The error is the deviation of `member`.
fn replay_turn<R: Refiner>(
    runtime: &Runtime,
    member: &mut R,
    partition: &mut Partition,
    script: &R::Script,
) -> Result<(), u64> {
    if member.replay(runtime, partition, script) { Ok(()) } else { Err(member.deviation()) }
}

impl<A: Refiner, B: Refiner> Refiner for Both<A, B> {
    type Script = BothScript<A::Script, B::Script>;

    fn degree(&self) -> usize {
        self.first.degree()
    }

    fn plan(&mut self, runtime: &Runtime, partition: &mut Partition, node: &Node) -> Self::Script {
        let first = self.first.plan(runtime, partition, node);
        let fresh = partition.count();
        let second = self.second.plan(runtime, partition, node);
        let mut later = Vec::new();
        self.take_later_turns(partition, fresh, |member, partition, fresh| {
            let node = Node { fresh, fixed: None, ..*node };
            later.push(match member {
                Turn::First(first) => Turn::First(first.plan(runtime, partition, &node)),
                Turn::Second(second) => Turn::Second(second.plan(runtime, partition, &node)),
            });
            true
        });
        BothScript(first, second, later)
    }

    fn replay(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        BothScript(first, second, later): &Self::Script,
    ) -> bool {
        let later = later.iter().map(|turn| match turn {
            Turn::First(script) => Turn::First(script),
            Turn::Second(script) => Turn::Second(script),
        });
        let turns = [Turn::First(first), Turn::Second(second)].into_iter().chain(later);
        for (number, turn) in (0..).zip(turns) {
            let outcome = match turn {
                Turn::First(script) => replay_turn(runtime, &mut self.first, partition, script),
                Turn::Second(script) => replay_turn(runtime, &mut self.second, partition, script),
            };
            if let Err(deviation) = outcome {
                self.deviation = simd::mix_wide(number, deviation);
                return false;
            }
        }
        true
    }

    fn accepts(&mut self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        self.first.accepts(runtime, candidate) && self.second.accepts(runtime, candidate)
    }

    fn reads_cells(&self) -> bool {
        self.first.reads_cells() || self.second.reads_cells()
    }

    fn deviation(&self) -> u64 {
        self.deviation
    }

    fn is_invariant(&self, runtime: &Runtime, effort: Effort) -> bool {
        self.first.is_invariant(runtime, effort) && self.second.is_invariant(runtime, effort)
    }

    fn digest(&self, BothScript(first, second, later): &Self::Script) -> u64 {
        let later = later.iter().map(|turn| match turn {
            Turn::First(script) => self.first.digest(script),
            Turn::Second(script) => self.second.digest(script),
        });
        later.fold(
            simd::mix_wide(self.first.digest(first), self.second.digest(second)),
            simd::mix_wide,
        )
    }

    /// A member that cares reads cells, so it has seen all of them.
    fn next_point(&self) -> Option<Point> {
        self.first.next_point().or_else(|| self.second.next_point())
    }

    /// The costlier member has its way.
    fn wanted_cell(&mut self, runtime: &Runtime, partition: &Partition) -> Option<Cell> {
        let second = self.second.wanted_cell(runtime, partition);
        second.or_else(|| self.first.wanted_cell(runtime, partition))
    }
}

impl<A: Tracer, B: Tracer> Tracer for Both<A, B> {
    fn trace(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        (fresh, orbits): (Cell, &Orbits),
        mut observe: impl FnMut(u64) -> bool,
    ) -> bool {
        if !self.first.trace(runtime, partition, (fresh, orbits), &mut observe) {
            return false;
        }
        let unseen = partition.count();
        self.second.trace(runtime, partition, (fresh, orbits), &mut observe)
            && self.take_later_turns(partition, unseen, |member, partition, fresh| match member {
                Turn::First(first) => {
                    first.trace(runtime, partition, (fresh, orbits), &mut observe)
                }
                Turn::Second(second) => {
                    second.trace(runtime, partition, (fresh, orbits), &mut observe)
                }
            })
    }

    fn reset(&mut self) {
        self.first.reset();
        self.second.reset();
    }

    fn split_by_neighborhoods(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        orbits: &Orbits,
    ) {
        self.first.split_by_neighborhoods(runtime, partition, orbits);
        self.second.split_by_neighborhoods(runtime, partition, orbits);
    }

    fn compare(&self, runtime: &Runtime, first: &[Point], second: &[Point]) -> Ordering {
        let by_first = self.first.compare(runtime, first, second);
        by_first.then_with(|| self.second.compare(runtime, first, second))
    }
}
