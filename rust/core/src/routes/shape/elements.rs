//! Membership, random elements and point stabilizers, by recursion over a shape.

use fastrand::Rng;

use super::Shape;
use crate::Point;
use crate::arithmetic::Order;
use crate::group::{GeneratedGroup, StabilizerChain};
use crate::perm::{BlockSystem, Orbits, Permutation, SparsePermutation};
use crate::runtime::{Runtime, memory};

/// A permutation of the positions, acting in one block.
pub(super) fn in_block(
    blocks: &BlockSystem,
    index: Point,
    g: &SparsePermutation,
) -> SparsePermutation {
    g.renamed(blocks.block(index))
}

/// A permutation of the blocks, acting so that it keeps the positions.
pub(super) fn on_blocks(
    runtime: &Runtime,
    blocks: &BlockSystem,
    g: &SparsePermutation,
) -> SparsePermutation {
    runtime.charge(g.moves().len() * blocks.block(0).len());
    let moves = g.moves().iter().map(|&(from, to)| (blocks.block(from), blocks.block(to)));
    SparsePermutation::from_moves(
        moves.flat_map(|(from, to)| from.iter().copied().zip(to.iter().copied())),
    )
}

impl Shape {
    /// Whether the group holds `element`, which has its degree.
    pub fn contains(&mut self, runtime: &Runtime, element: &Permutation) -> bool {
        runtime.charge(4 * element.degree());
        element.is_identity()
            || match self {
                Self::Symmetric(_) => true,
                Self::Wreath(blocks, inner, outer) => {
                    let sections =
                        || blocks.action_in_block(runtime, std::slice::from_ref(element));
                    let on_blocks = || blocks.action_on_blocks(std::slice::from_ref(element));
                    blocks.is_kept_by(runtime, element)
                        && on_blocks().iter().all(|g| outer.contains(runtime, g))
                        && sections().iter().all(|g| inner.contains(runtime, g))
                }
                Self::Product(links, factors) => {
                    links.split(runtime, element).is_some_and(|parts| {
                        factors
                            .iter_mut()
                            .zip(&parts)
                            .all(|(factor, part)| factor.contains(runtime, part))
                    })
                }
                Self::Induced(letters, inner, _) => {
                    letters.induced(runtime, element).is_some_and(|g| inner.contains(runtime, &g))
                }
                Self::Abelian(group) => group.contains(runtime, element),
                Self::Solvable(group) => group.contains(runtime, element),
                Self::Leaf(leaf) => leaf.contains(runtime, element),
            }
    }

    /// A pseudo-random element: every choice on the way to it is uniform.
    pub fn random(&mut self, runtime: &Runtime, rng: &mut Rng) -> Permutation {
        let degree = self.degree();
        runtime.charge(4 * degree);
        let mut images = memory::collect(0..degree as Point);
        match self {
            Self::Symmetric(_) => rng.shuffle(&mut images),
            Self::Wreath(blocks, inner, outer) => {
                for (from, &to) in blocks.blocks().zip(outer.random(runtime, rng).images()) {
                    for (&point, &at) in from.iter().zip(inner.random(runtime, rng).images()) {
                        images[point as usize] = blocks.block(to)[at as usize];
                    }
                }
            }
            Self::Product(links, factors) => {
                for (factor, points) in factors.iter_mut().zip(&links.components) {
                    let part = factor.random(runtime, rng).to_sparse().renamed(points);
                    let part = links.with_followers(runtime, &part);
                    part.moves().iter().for_each(|&(point, image)| images[point as usize] = image);
                }
            }
            Self::Induced(letters, inner, _) => {
                let element = inner.random(runtime, rng);
                return letters.dictionary(runtime).lift(runtime, &element).to_dense(degree);
            }
            Self::Abelian(group) => return group.random(runtime, rng),
            Self::Solvable(group) => return group.random(runtime, rng),
            Self::Leaf(leaf) => return leaf.random(runtime, rng),
        }
        Permutation::from_images(images)
    }

    /// Whether [`Self::random`] would build a chain, which is then worth keeping.
    pub fn lacks_chain(&self) -> bool {
        match self {
            Self::Symmetric(_) | Self::Abelian(_) | Self::Solvable(_) => false,
            Self::Wreath(_, inner, outer) => inner.lacks_chain() || outer.lacks_chain(),
            Self::Product(_, factors) => factors.iter().any(Self::lacks_chain),
            Self::Induced(_, inner, _) => inner.lacks_chain(),
            Self::Leaf(leaf) => leaf.chain.is_none(),
        }
    }

    /// Generators of the group, or of the stabilizer of the point `fixed`.
    pub fn generators(&self, runtime: &Runtime, fixed: Option<Point>) -> Vec<SparsePermutation> {
        runtime.charge(self.degree());
        match (self, fixed) {
            (Self::Symmetric(degree), _) => {
                let others: Vec<_> = (0..*degree as Point).filter(|&x| Some(x) != fixed).collect();
                let generators = GeneratedGroup::symmetric(others.len()).generators;
                generators.iter().map(|g| g.renamed(&others)).collect()
            }
            (Self::Wreath(blocks, inner, outer), _) => {
                let home = fixed.map(|point| blocks.index_of(point));
                let top = outer.generators(runtime, home);
                let dense: Vec<_> = top.iter().map(|g| g.to_dense(outer.degree())).collect();
                let mut generators: Vec<_> =
                    top.iter().map(|g| on_blocks(runtime, blocks, g)).collect();
                let whole = inner.generators(runtime, None);
                let fixing =
                    inner.generators(runtime, fixed.map(|point| blocks.position_of(point)));
                for &block in Orbits::of(runtime, outer.degree(), &dense).roots() {
                    let inside = if Some(block) == home { &fixing } else { &whole };
                    generators.extend(inside.iter().map(|g| in_block(blocks, block, g)));
                }
                generators
            }
            (Self::Product(links, factors), _) => {
                let place = |point| {
                    links.components.iter().enumerate().find_map(|(component, points)| {
                        Some((component, points.iter().position(|&x| x == point)? as Point))
                    })
                };
                let place = fixed.and_then(place);
                if let (Some(follower), None) = (fixed, place) {
                    return self.stabilizer_by_chain(runtime, follower);
                }
                let mut generators = Vec::new();
                for (component, (factor, points)) in
                    factors.iter().zip(&links.components).enumerate()
                {
                    let fixed = place.filter(|&(home, _)| home == component).map(|(_, at)| at);
                    let inside = factor.generators(runtime, fixed);
                    generators.extend(
                        inside.iter().map(|g| links.with_followers(runtime, &g.renamed(points))),
                    );
                }
                generators
            }
            (Self::Induced(letters, inner, _), None) => {
                let (dictionary, degree) = (letters.dictionary(runtime), inner.degree());
                let lift = |g: &SparsePermutation| dictionary.lift(runtime, &g.to_dense(degree));
                inner.generators(runtime, None).iter().map(lift).collect()
            }
            (Self::Abelian(group), None) => group.generators(runtime),
            (Self::Abelian(group), Some(point)) => {
                group.stabilizer(runtime, point).generators(runtime)
            }
            (Self::Solvable(group), _) => group.generators(runtime, fixed),
            (Self::Leaf(leaf), None) => leaf.group.generators.clone(),
            (Self::Induced(..) | Self::Leaf(_), Some(point)) => {
                self.stabilizer_by_chain(runtime, point)
            }
        }
    }

    /// The order of the group.
    pub fn order(&self) -> Order {
        let mut order = Order::default();
        match self {
            Self::Symmetric(degree) => order = Order::factorial(*degree as u32),
            Self::Wreath(_, inner, outer) => {
                order = outer.order();
                order.multiply(&inner.order(), outer.degree());
            }
            Self::Product(_, factors) => {
                factors.iter().for_each(|factor| order.multiply(&factor.order(), 1))
            }
            Self::Induced(_, inner, _) => order = inner.order(),
            Self::Abelian(group) => order = group.order(),
            Self::Solvable(group) => order = group.order(),
            Self::Leaf(leaf) => order = leaf.group.order.clone(),
        }
        order
    }

    fn stabilizer_by_chain(&self, runtime: &Runtime, point: Point) -> Vec<SparsePermutation> {
        let (degree, order) = (self.degree(), self.order().value());
        let all: Vec<_> =
            self.generators(runtime, None).iter().map(|g| g.to_dense(degree)).collect();
        let chain = StabilizerChain::of_order(runtime, degree, &all, &[point], &order);
        chain.level_generators(1).iter().map(Permutation::to_sparse).collect()
    }
}
