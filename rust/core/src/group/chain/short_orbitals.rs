//! The 2-orbits of a group that have few pairs, as lists.

use std::cmp::Reverse;
use std::rc::Rc;

use crate::Point;
use crate::perm::{Orbits, SchreierForest};
use crate::runtime::{Runtime, memory, simd};

/// The pairs of only so many orbits are listed, the longest ones: each costs a stabilizer.
const MOST_ORBITS: usize = 6;
/// The 2-orbits for each of those. A few tell as much as all, after a few rounds.
const MOST_SUBORBITS: usize = 12;
/// The pairs that may be listed, for each point and in any case.
const ARCS_PER_POINT: usize = 48;
const LEAST_ARCS: usize = 1 << 16;

/// One 2-orbit: the heads of the pairs of each of `tails`, one list after the other.
struct Orbital {
    tails: Rc<SchreierForest>,
    heads: Vec<Point>,
}

/// Some 2-orbits that tell more than the orbits. Their choice and order depend only on the group.
pub struct ShortOrbitals(Vec<Orbital>);

impl ShortOrbitals {
    /// `branch` gives the tree of the least point of an orbit, and the orbits of its stabilizer.
    pub(super) fn new(
        runtime: &Runtime,
        orbits: &Orbits,
        branch: impl Fn(Point) -> (Rc<SchreierForest>, Orbits),
    ) -> Self {
        let mut roots = orbits.roots().to_vec();
        roots.retain(|&root| orbits.length_of(root) > 1);
        roots.sort_by_key(|&root| Reverse(orbits.length_of(root)));
        roots.truncate(MOST_ORBITS);
        let points: usize = roots.iter().map(|&root| orbits.length_of(root)).sum();
        let valency = ARCS_PER_POINT.max(LEAST_ARCS / points.max(1));
        let mut orbitals = Vec::new();
        for root in roots {
            let (tails, suborbits) = branch(root);
            runtime.charge(8 * orbits.degree());
            let mut lists = suborbits.lists();
            lists.retain(|list| list[0] != root);
            // The longest suborbit in an orbit is what the others leave of it.
            lists.sort_by_key(|list| Reverse(list.len()));
            let mut is_met = memory::filled(orbits.count(), false);
            lists.retain(|list| std::mem::replace(&mut is_met[orbits.index(list[0])], true));
            let mut left = valency;
            for list in lists.iter().rev().take(MOST_SUBORBITS) {
                let Some(rest) = left.checked_sub(list.len()) else { break };
                left = rest;
                orbitals
                    .push(Orbital { heads: spread(runtime, &tails, list), tails: tails.clone() });
            }
        }
        Self(orbitals)
    }

    /// The number of listed pairs.
    pub fn arc_count(&self) -> usize {
        self.0.iter().map(|orbital| orbital.heads.len()).sum()
    }

    /// For each point, a digest of the `weights` of its neighbors in each 2-orbit and direction.
    pub fn sums(&self, runtime: &Runtime, weights: &[u32]) -> Vec<u32> {
        runtime.charge(2 * self.arc_count());
        let mut sums = memory::filled(weights.len(), 0_u32);
        for (number, Orbital { tails, heads }) in (1..).zip(&self.0) {
            let [out, back] = [2 * number, 2 * number + 1].map(|seed| simd::scramble(seed) | 1);
            let lists = heads.chunks_exact(heads.len() / tails.points().len());
            for (&tail, list) in tails.points().iter().zip(lists) {
                let (sent, mut sum) = (weights[tail as usize].wrapping_mul(back), 0_u32);
                for &head in list {
                    sum = sum.wrapping_add(weights[head as usize]);
                    sums[head as usize] = sums[head as usize].wrapping_add(sent);
                }
                sums[tail as usize] = sums[tail as usize].wrapping_add(sum.wrapping_mul(out));
            }
        }
        sums
    }
}

/// The images of `suborbit` under the transversal of `tree`, in the order of its points.
fn spread(runtime: &Runtime, tree: &SchreierForest, suborbit: &[Point]) -> Vec<Point> {
    let (width, mut starts) = (suborbit.len(), memory::filled(tree.degree(), 0));
    runtime.charge(2 * width * tree.points().len());
    let mut heads = memory::with_capacity(width * tree.points().len());
    heads.extend_from_slice(suborbit);
    for &point in &tree.points()[1..] {
        let (parent, label) = tree.parent(point).expect("only the first point is a root");
        let (from, start) = (starts[parent as usize], heads.len());
        heads.extend_from_within(from..from + width);
        label.apply(&mut heads[start..]);
        starts[point as usize] = start;
    }
    heads
}
