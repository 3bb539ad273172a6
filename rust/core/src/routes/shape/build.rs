//! Putting a closure together from those of smaller groups.

use super::elements::{in_block, on_blocks};
use super::{Leaf, Shape};
use crate::Point;
use crate::coloring::Orbitals;
use crate::group::GeneratedGroup;
use crate::perm::{BlockSystem, SparsePermutation};
use crate::runtime::Runtime;
use crate::structure::{Letters, OrbitLinks};

impl Shape {
    /// A `group` that is not taken apart. If it is the automorphism group of `orbitals`, they serve
    /// to test membership.
    pub fn leaf(degree: usize, group: GeneratedGroup, orbitals: Option<Orbitals>) -> Self {
        Self::Leaf(Box::new(Leaf { degree, group, orbitals, chain: None }))
    }

    /// The wreath product of two transitive groups.
    pub(in crate::routes) fn wreath(
        runtime: &Runtime,
        blocks: BlockSystem,
        (inner, inner_shape): (GeneratedGroup, Self),
        (outer, outer_shape): (GeneratedGroup, Self),
    ) -> (GeneratedGroup, Self) {
        let in_first_block = inner.generators.iter().map(|g| in_block(&blocks, 0, g));
        let moving_blocks = outer.generators.iter().map(|g| on_blocks(runtime, &blocks, g));
        let base =
            blocks.blocks().flat_map(|block| inner.base.iter().map(|&at| block[at as usize]));
        let mut group = GeneratedGroup {
            generators: in_first_block.chain(moving_blocks).collect(),
            base: base.collect(),
            order: outer.order,
        };
        group.order.multiply(&inner.order, blocks.blocks().len());
        (group, Self::Wreath(blocks, inner_shape.into(), outer_shape.into()))
    }

    /// The direct product of `factors`, one on each component of `links`.
    pub(in crate::routes) fn product(
        runtime: &Runtime,
        links: OrbitLinks,
        factors: impl IntoIterator<Item = (GeneratedGroup, Self)>,
    ) -> (GeneratedGroup, Self) {
        let (mut group, mut shapes) = (GeneratedGroup::default(), Vec::new());
        for ((factor, shape), points) in factors.into_iter().zip(&links.components) {
            group.order.multiply(&factor.order, 1);
            group.base.extend(factor.base.iter().map(|&at| points[at as usize]));
            let generators = factor.generators.iter();
            group
                .generators
                .extend(generators.map(|g| links.with_followers(runtime, &g.renamed(points))));
            shapes.push(shape);
        }
        (group, Self::Product(links, shapes))
    }

    /// What a group on the letters does to the points, where it has this `rank`. `base` spells a
    /// base.
    pub(in crate::routes) fn induced(
        runtime: &Runtime,
        letters: Letters,
        (group, shape): (GeneratedGroup, Self),
        mut base: Vec<Vec<Point>>,
        rank: usize,
    ) -> (GeneratedGroup, Self) {
        let dictionary = letters.dictionary(runtime);
        let lift = |g: &SparsePermutation| dictionary.lift(runtime, &g.to_dense(letters.count()));
        let group = GeneratedGroup {
            generators: group.generators.iter().map(lift).collect(),
            base: base.iter_mut().map(|spelling| dictionary.point(spelling)).collect(),
            order: group.order,
        };
        (group, Self::Induced(letters, shape.into(), rank))
    }
}
