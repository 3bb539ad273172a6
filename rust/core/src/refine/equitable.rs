//! Refinement by stored lists of neighbors, to a partition that is equitable unless sums of weights
//! collide.
//!
//! No choice here depends on the names of the points. Each step adds an entry to a *trace*, and the
//! caller may stop as soon as that differs from another.

use std::collections::VecDeque;

use super::{Cell, Partition};
use crate::Point;
use crate::coloring::{ColorLists, Coloring};
use crate::runtime::test_mode::Threshold;
use crate::runtime::{Runtime, memory, simd};

/// The next source is the smallest among so many of the waiting cells.
const LOOKAHEAD: usize = 8;
/// The work that is done between two looks at the interrupt flag.
const WORK_AT_ONCE: usize = 1 << 16;
/// The arcs that the invariant of one point may follow.
const BALL_ARCS: usize = 100;
/// Up to this valency, those arcs reach the points at distance 2.
const BALL_VALENCY: usize = BALL_ARCS.isqrt();
/// The work of a step that reaches no point.
const STEP_COST: usize = 24;
/// Smaller cells are told apart by the search as fast as by that invariant.
const BALLS_FROM: Threshold = Threshold::new(128, 2);

/// One step of a trace: the number of cells afterwards, then a digest of the keys.
pub type Entry = u64;

/// The entry for a step with this `digest` that has just been taken.
pub fn entry(partition: &Partition, digest: u32) -> Entry {
    u64::from(partition.count()) << 32 | u64::from(digest)
}

/// Refines partitions, and owns the arrays for that.
#[derive(Default)]
pub struct Equitable {
    /// The total weight of the arcs into each point. All are zero between two steps.
    sums: Vec<u32>,
    keyed: Vec<(Point, u32)>,
    /// The cells that have not been a source yet: those that arose as single points, and the
    /// others.
    singles: VecDeque<Cell>,
    larger: VecDeque<Cell>,
}

impl Equitable {
    /// Refines `partition`, which was equitable before its cells from `fresh` on were split off.
    /// Stops, and returns false, once `observe` does for an entry. The last entry is 0.
    pub fn refine(
        &mut self,
        runtime: &Runtime,
        lists: &ColorLists,
        partition: &mut Partition,
        fresh: Cell,
        observe: &mut impl FnMut(Entry) -> bool,
    ) -> bool {
        if self.sums.len() != lists.degree() {
            self.sums = memory::filled(lists.degree(), 0);
        }
        self.singles.clear();
        self.larger.clear();
        let (mut unseen, mut work) = (fresh, 0);
        let is_finished = loop {
            // The largest part of a cell keeps its number, so only new cells must wait (Hopcroft).
            for cell in unseen..partition.count() {
                (if partition.len(cell) == 1 { &mut self.singles } else { &mut self.larger })
                    .push_back(cell);
            }
            unseen = partition.count();
            let Some(source) = self.next_source(partition).filter(|_| !partition.is_discrete())
            else {
                break observe(0);
            };
            let digest = match *partition.points(source) {
                [point] if lists.arc_colors(point).is_none() => {
                    work += 5 * lists.neighbors(point).len() + STEP_COST;
                    partition.split_by_set(lists.neighbors(point))
                }
                ref points => {
                    work += self.count_arcs(lists, points) + 4 * self.keyed.len() + STEP_COST;
                    partition.split_sparsely(&self.keyed)
                }
            };
            if !observe(entry(partition, digest)) {
                break false;
            }
            if work > WORK_AT_ONCE {
                runtime.charge(std::mem::take(&mut work));
            }
        };
        runtime.charge(work);
        is_finished
    }

    fn next_source(&mut self, partition: &Partition) -> Option<Cell> {
        self.singles.pop_front().or_else(|| {
            let nearest = 0..self.larger.len().min(LOOKAHEAD);
            let smallest = nearest.min_by_key(|&at| partition.len(self.larger[at]))?;
            self.larger.swap_remove_front(smallest)
        })
    }

    /// Sets `keyed` to the neighbors of `source`, with the total weights of the arcs. Returns the
    /// work.
    fn count_arcs(&mut self, lists: &ColorLists, source: &[Point]) -> usize {
        self.keyed.clear();
        if let [point] = *source {
            self.keyed.extend(lists.arcs(point));
            return self.keyed.len();
        }
        let mut arcs = 0;
        for &point in source {
            let neighbors = lists.neighbors(point);
            arcs += neighbors.len();
            // Every neighbor is written, and kept only if it is new: that needs no branch.
            let mut kept = self.keyed.len();
            self.keyed.resize(kept + neighbors.len(), (0, 0));
            let mut add = |neighbor: Point, weight: u32| {
                let sum = &mut self.sums[neighbor as usize];
                self.keyed[kept].0 = neighbor;
                kept += usize::from(*sum == 0);
                *sum = sum.wrapping_add(weight);
            };
            match lists.arc_colors(point) {
                None => neighbors.iter().for_each(|&neighbor| add(neighbor, 1)),
                Some(colors) => neighbors
                    .iter()
                    .zip(colors)
                    .for_each(|(&x, &color)| add(x, simd::weight(color))),
            }
            self.keyed.truncate(kept);
        }
        // Taking a sum leaves zero, so a point whose sum passed through zero is listed once.
        self.keyed.retain_mut(|(point, key)| {
            *key = std::mem::take(&mut self.sums[*point as usize]);
            *key != 0
        });
        2 * arcs
    }
}

/// The result of color refinement. That compares hashes, and so may split too little. The numbers
/// of the cells do not depend on the names of the points.
pub fn nearly_equitable(runtime: &Runtime, lists: &ColorLists) -> Partition {
    let mut partition = Partition::new(lists.degree());
    partition.split_by(|point| lists.point_color(point));
    Equitable::default().refine(runtime, lists, &mut partition, 0, &mut |_| true);
    partition
}

/// Splits the large cells of low valency by the sizes of the balls around their points, and returns
/// a digest. In a random regular graph, that singles out the points near short cycles.
pub fn split_by_balls(runtime: &Runtime, lists: &ColorLists, partition: &mut Partition) -> u32 {
    partition.cells().fold(0, |digest, cell| {
        let points = partition.points(cell);
        // After a collision the valencies in a cell differ, so each point is asked.
        let has_low_valency = |&x: &Point| (2..=BALL_VALENCY).contains(&lists.neighbors(x).len());
        if points.len() < BALLS_FROM.get() || !points.iter().all(has_low_valency) {
            return digest;
        }
        let new_scratch = || (memory::filled(lists.degree(), false), Vec::new());
        let keys =
            runtime.map(points.len(), 4 * BALL_ARCS, new_scratch, |(is_reached, ball), at| {
                ball_sizes(lists, points[at], is_reached, ball)
            });
        simd::mix(digest, partition.split(cell, &keys))
    })
}

/// A digest of the numbers of points at each small distance from `center`.
fn ball_sizes(
    lists: &ColorLists,
    center: Point,
    is_reached: &mut [bool],
    ball: &mut Vec<Point>,
) -> u32 {
    ball.push(center);
    is_reached[center as usize] = true;
    let (mut sphere, mut arcs, mut digest) = (0..1, 0, 0);
    while !sphere.is_empty() {
        arcs +=
            ball[sphere.clone()].iter().map(|&point| lists.neighbors(point).len()).sum::<usize>();
        if arcs > BALL_ARCS + BALL_VALENCY {
            break;
        }
        for at in sphere.clone() {
            let neighbors = lists.neighbors(ball[at]).iter();
            ball.extend(
                neighbors.filter(|&&x| !std::mem::replace(&mut is_reached[x as usize], true)),
            );
        }
        sphere = sphere.end..ball.len();
        digest = simd::mix(digest, sphere.len() as u32);
    }
    ball.drain(..).for_each(|point| is_reached[point as usize] = false);
    digest
}
