//! The normalizer of a transitive group with the 2-orbits of a wreath product `A wr B`.
//!
//! A point outside a block has one color with all its points. Two such blocks cannot cross: for `x`
//! and `y` in one of them each and `z` in both, `(x, z)`, `(x, y)` and `(z, y)` would have one color,
//! though just the first pair lies in a block of the first system. So no other system of this kind
//! has blocks of the same size. The normalizer of the group keeps this one, and normalizes `A wr B`.
//!
//! An element of `N(A) wr N(B)` does that just if its sections agree modulo `A`, since `B` is
//! transitive. So the normalizer of `A wr B` is `A wr N(B)`, extended by `N(A)` on all blocks at once.

use crate::Point;
use crate::group::GeneratedGroup;
use crate::perm::{Permutation, SparsePermutation};
use crate::runtime::{Runtime, memory};
use crate::structure::{Group, Node, Wreath};

/// The wreath product of a transitive `group`, if its tree shows one.
pub fn of<'a>(runtime: &Runtime, group: &'a Group) -> Option<&'a Wreath> {
    if group.orbits(runtime).count() > 1 {
        return None;
    }
    match group.first_node(runtime) {
        Node::Blocks(wreath) => Some(wreath),
        _ => None,
    }
}

/// The normalizer of `wreath`, from those of its `inner` and `outer` groups.
pub fn normalizer(
    runtime: &Runtime,
    wreath: &Wreath,
    [inner, outer]: [GeneratedGroup; 2],
) -> GeneratedGroup {
    let (blocks, own) = (&wreath.blocks, &wreath.inner[0]);
    let all = || (0..blocks.count() as Point).map(|block| blocks.block(block));
    let first = own.generators(runtime).iter().map(|g| g.to_sparse().renamed(blocks.block(0)));
    let everywhere = inner.generators.iter().map(|g| {
        runtime.charge(4 * g.moves().len() * blocks.count());
        SparsePermutation::from_moves(all().flat_map(|block| g.renamed(block).moves().to_vec()))
    });
    let top = outer.generators.iter().map(|g| blocks.lift(runtime, g));
    let base = all().flat_map(|block| inner.base.iter().map(|&at| block[at as usize]));
    let mut order = outer.order.clone();
    order.multiply(&inner.order, 1);
    order.multiply(own.order(runtime), blocks.count() - 1);
    GeneratedGroup {
        generators: first.chain(everywhere).chain(top).collect(),
        base: base.collect(),
        order,
    }
}

/// The map from `source` to `target` that is `inner` on the positions and `outer` on the blocks.
pub fn conjugator([source, target]: [&Wreath; 2], [inner, outer]: [Permutation; 2]) -> Permutation {
    let images = (0..inner.degree() * outer.degree()).map(|point| {
        let (block, at) = source.blocks.place(point as Point);
        target.blocks.block(outer.image(block))[inner.image(at) as usize]
    });
    Permutation::from_images(memory::collect(images))
}
