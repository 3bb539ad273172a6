//! One chosen image of a partition under a group of permutations of the relations.

use crate::group::{Hints, StabilizerChain};
use crate::perm::{Orbits, Permutation};
use crate::runtime::{Runtime, simd};

/// The partition in which the relation `x` has the class of `map(x)`, with the classes numbered as
/// they first occur.
pub fn pulled_back(classes: &[u16], map: impl Iterator<Item = u32>) -> Vec<u16> {
    let (mut numbers, mut count) = (vec![u16::MAX; classes.len()], 0);
    map.map(|relation| {
        let number = &mut numbers[classes[relation as usize] as usize];
        if *number == u16::MAX {
            (*number, count) = (count, count + 1);
        }
        *number
    })
    .collect()
}

/// For each level of a stabilizer chain, its transversal and the orbits of the next stabilizer.
pub struct Images(Vec<(Vec<Permutation>, Orbits)>);

impl Images {
    pub fn new(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Self {
        if generators.is_empty() {
            return Self(Vec::new());
        }
        let chain = StabilizerChain::proved(runtime, degree, generators, &[], Hints::default());
        let level = |(at, orbits)| {
            let tree = chain.tree(at).expect("each level has a tree");
            runtime.claim(tree.points().len(), 4 * degree);
            (tree.points().iter().map(|&point| tree.transversal(point)).collect(), orbits)
        };
        Self(chain.orbits(runtime).into_iter().skip(1).enumerate().map(level).collect())
    }

    /// An image that is the same for the whole orbit of the partition (after Linton). Each level
    /// keeps the images with the least value of a hash that the rest of the chain cannot change.
    pub fn chosen(&self, classes: Vec<u16>) -> Vec<u16> {
        let (mut candidates, mut sums) = (vec![classes], Vec::new());
        for (transversal, orbits) in &self.0 {
            let (mut least, mut best) = (u32::MAX, Vec::new());
            for (classes, map) in itertools::iproduct!(&candidates, transversal) {
                sums.clear();
                sums.resize(classes.len(), 0_u32);
                for (&relation, &orbit) in map.images().iter().zip(orbits.indices()) {
                    let sum = &mut sums[classes[relation as usize] as usize];
                    *sum = sum.wrapping_add(simd::weight(orbit + 1));
                }
                let hash = simd::total_weight(&sums);
                if hash < least {
                    (least, best) = (hash, Vec::new());
                }
                best.extend(
                    (hash == least).then(|| pulled_back(classes, map.images().iter().copied())),
                );
            }
            best.sort_unstable();
            best.dedup();
            candidates = best;
        }
        candidates.swap_remove(0)
    }
}
