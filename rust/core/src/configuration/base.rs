//! The base number: the fewest points whose extension is the discrete configuration.
//!
//! Branch and bound over sets of points. Once the bases through a point are settled, its
//! whole orbit under the automorphisms of the node is barred from the later branches.

use std::cmp::Reverse;

use super::closure::{SPARE_GENERATORS, point_extension};
use crate::Point;
use crate::coloring::{ColorRows, Coloring};
use crate::group::SampledGroup;
use crate::perm::Permutation;
use crate::runtime::Runtime;

/// An extension that is not discrete, with the points that may still be added.
struct Node {
    rows: ColorRows<'static>,
    group: SampledGroup,
    depth: usize,
    /// The most promising point comes last.
    allowed: Vec<Point>,
    has_branched: bool,
}

fn is_discrete(rows: &ColorRows) -> bool {
    rows.rank() == rows.degree() * rows.degree()
}

/// The base number of a configuration with these automorphisms.
pub fn base_number(runtime: &Runtime, rows: &ColorRows, automorphisms: &[Permutation]) -> usize {
    let degree = rows.degree();
    if is_discrete(rows) || rows.rank() == 2 {
        return if is_discrete(rows) { 0 } else { degree - 1 };
    }
    let mut best = degree;
    let group = SampledGroup::new(runtime, degree, automorphisms.to_vec(), SPARE_GENERATORS);
    let root = rows.with_group(runtime, automorphisms);
    let mut nodes = vec![node(root, group, 0, (0..degree as Point).collect())];
    while let Some(mut parent) = nodes.pop() {
        runtime.progress(format_args!("a base of {best} points is known"));
        let depth = parent.depth + 1;
        let Some(&point) = parent.allowed.last().filter(|_| depth < best) else {
            continue;
        };
        let extend =
            |points: &[Point]| point_extension(runtime, &parent.rows, parent.group.clone(), points);
        let can_go_on = depth + 1 < best;
        if can_go_on && parent.has_branched && !is_discrete(&extend(&parent.allowed).0) {
            continue;
        }
        // The last point of a base is regular for every group of automorphisms, so a stabilizer
        // that came out too small only prunes less.
        let orbits = parent.group.orbits();
        let is_worthwhile = can_go_on
            || orbits.lengths().iter().all(|&length| length as usize <= orbits.length_of(point));
        let child = is_worthwhile.then(|| extend(&[point]));
        let allowed = parent.allowed.clone();
        parent.allowed.retain(|&other| orbits.index(other) != orbits.index(point));
        parent.has_branched = true;
        if !parent.allowed.is_empty() {
            nodes.push(parent);
        }
        match child {
            Some((rows, _)) if is_discrete(&rows) => best = depth,
            Some((rows, group)) => nodes.push(node(rows, group, depth, allowed)),
            None => {}
        }
    }
    best
}

fn node(
    rows: ColorRows<'static>,
    group: SampledGroup,
    depth: usize,
    mut allowed: Vec<Point>,
) -> Node {
    let mut fiber_sizes = rustc_hash::FxHashMap::<u32, usize>::default();
    (0..rows.degree() as Point)
        .for_each(|point| *fiber_sizes.entry(rows.point_color(point)).or_default() += 1);
    let size = |point: Point| fiber_sizes[&rows.point_color(point)];
    allowed.retain(|&point| size(point) > 1);
    allowed.sort_by_key(|&point| (size(point), Reverse(point)));
    Node { rows, group, depth, allowed, has_branched: false }
}
