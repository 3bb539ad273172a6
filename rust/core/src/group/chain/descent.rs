//! Building a chain from the top down, with few generators on each level.
//!
//! The generators of a level are random Schreier generators of the level above. So a level costs
//! a few dozen products however long the base is, and its own generators generate a group that
//! contains all later levels. The proof of the chain relies on that.

use std::cmp::Reverse;

use num_bigint::BigUint;

use super::{Level, SampledChain};
use crate::Point;
use crate::group::RandomElements;
use crate::perm::{OrbitBuilder, Orbits, Permutation, SchreierForest};
use crate::runtime::Runtime;

/// The generators that each level gets at least, in the first descent and in the last.
const FIRST_WIDTH: usize = 4;
const LAST_WIDTH: usize = 64;
/// Random elements in a row that must sift before a chain is taken to be complete.
const QUIET_SIFTS: usize = 6;
/// Elements in a row that must merge no orbits before a level has enough generators.
const QUIET_DRAWS: usize = 2;
/// The most random edge labels that a tree gets to make it shallow.
const MOST_LABELS: usize = 12;

impl SampledChain {
    /// A chain that is complete with high probability, and whose base starts with `prefix`. The work
    /// ends early if it reaches `bound`, a number that the order does not exceed.
    pub fn descending(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
        prefix: &[Point],
        bound: Option<&BigUint>,
    ) -> Self {
        let mut random = RandomElements::new(runtime, degree, generators);
        let mut width = FIRST_WIDTH;
        loop {
            let mut top: Vec<_> = (0..width).map(|_| random.next(runtime)).collect();
            if generators.len() <= FIRST_WIDTH {
                // Few given generators join two random ones or more, so the top is the whole group.
                top.splice(..generators.len().min(2), generators.iter().cloned());
            }
            let mut chain = Self::of_width(runtime, degree, top, prefix, width);
            // Each patch is one more generator on all levels above it. After many, a wider
            // descent gives a leaner chain.
            let mut patches = if width < LAST_WIDTH { 2 + width / 2 } else { usize::MAX };
            let mut quiet = 0;
            while patches > 0 {
                // One sift beyond the bound tends to expose a bound that is wrong.
                if quiet == QUIET_SIFTS || (quiet > 0 && chain.has_reached(bound)) {
                    return chain;
                }
                let is_patched = chain.patch(runtime, 0, random.next(runtime));
                quiet = if is_patched { 0 } else { quiet + 1 };
                patches -= usize::from(is_patched);
            }
            width *= 2;
        }
    }

    /// One descent from the group of `generators`, which gives each level at least `width`.
    pub(super) fn of_width(
        runtime: &Runtime,
        degree: usize,
        mut generators: Vec<Permutation>,
        prefix: &[Point],
        width: usize,
    ) -> Self {
        generators.retain(|g| !g.is_identity());
        let mut orbits = Orbits::of(runtime, degree, &generators);
        let mut levels = Vec::new();
        while let Some(point) =
            prefix.get(levels.len()).copied().or_else(|| next_point(&orbits, width))
        {
            runtime.progress(format_args!("{} base points of a stabilizer chain", levels.len()));
            let length = orbits.length_of(point);
            if length == 1 {
                let tree = SchreierForest::new(runtime, degree, &[], &[point]);
                levels.push(Level { point, generators: generators.clone(), tree });
                continue;
            }
            let mut random = RandomElements::warm(runtime, &generators, levels.len() as u64);
            // Random labels branch fully, so this many give a depth of about 5.
            let count = length.isqrt().isqrt().min(MOST_LABELS).saturating_sub(generators.len());
            let labels = generators.iter().cloned().chain((0..count).map(|_| random.next(runtime)));
            let tree = SchreierForest::new(runtime, degree, &Vec::from_iter(labels), &[point]);

            let (mut below, mut merged) = (Vec::new(), OrbitBuilder::new(degree));
            let (mut drawn, mut quiet) = (0, 0);
            while drawn < width || quiet < width.min(QUIET_DRAWS) {
                let element = tree.strip(runtime, point, &random.next(runtime));
                runtime.charge(2 * degree);
                quiet = if merged.absorb(&element) { 0 } else { quiet + 1 };
                drawn += 1;
                if quiet == 0 || (drawn <= width && !element.is_identity()) {
                    below.push(element);
                }
            }
            levels.push(Level { point, generators, tree });
            (generators, orbits) = (below, merged.finish());
        }
        Self { degree, prefix: levels.len(), levels }
    }

    /// Unless `element`, which belongs to the level `from`, sifts: makes what is left of it a
    /// generator from there down to where it dropped out. Tells whether it did.
    pub(super) fn patch(&mut self, runtime: &Runtime, from: usize, element: Permutation) -> bool {
        let Some((index, point, residue)) = self.sift(runtime, element) else {
            return false;
        };
        if index == self.levels.len() {
            self.insert_level(runtime, index, point);
            self.prefix = self.levels.len();
        }
        for level in &mut self.levels[from..=index] {
            level.generators.push(residue.clone());
            level.extend_tree(runtime);
        }
        true
    }
}

/// The next base point. A long orbit keeps the base short and the proof quick. But it can leave
/// stabilizers that need many generators, so a descent that had to be widened takes short orbits.
fn next_point(orbits: &Orbits, width: usize) -> Option<Point> {
    let moved = orbits.roots().iter().zip(orbits.lengths()).filter(|&(_, &length)| length > 1);
    let chosen = if width <= FIRST_WIDTH {
        moved.min_by_key(|&(_, &length)| Reverse(length))
    } else {
        moved.min_by_key(|&(_, &length)| length)
    };
    chosen.map(|(&root, _)| root)
}
