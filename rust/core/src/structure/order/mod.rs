//! The proved order of a group.
//!
//! A chain takes time and memory in proportion to the length of its base. So the order is first
//! read off the tree. A group that may be only a part of its product loses one normal subgroup
//! after the other, and only what is left gets a chain.

mod affine;
mod layer;
mod local;
mod quotient;
mod span;
mod sums;

use std::cmp::Reverse;

use num_bigint::BigUint;

use super::tree::{Group, Letters, Node, Wreath};
use crate::Point;
use crate::arithmetic::Order;
use crate::group::actions::{restricted, side_by_side};
use crate::group::{Hints, StabilizerChain, Suborbits, Transitive};
use crate::perm::{BlockSystem, Permutation};
use crate::runtime::{Runtime, Threshold, memory};

/// On fewer points a chain is at once cheap enough.
const TREE_FROM: Threshold = Threshold::new(48, 0);
/// The work for each point that finding the node may take. Comparing some hundred orbits takes that.
const NODE_WORK: usize = 20_000;
/// An orbit is looked into if it has at least one in so many of the points.
const LEAST_SHARE: usize = 16;
/// The sizes up to which blocks are enlarged, in turn, while nothing is found inside a single one.
const LARGER_BLOCKS: [usize; 2] = [32, 128];

impl Group {
    /// The order.
    pub fn order(&self, runtime: &Runtime) -> &Order {
        self.order_with(runtime, Hints::default())
    }

    /// The order as one number.
    pub fn size(&self, runtime: &Runtime) -> &BigUint {
        self.size.get_or_init(|| self.order(runtime).value())
    }

    /// The order, if no work is left to find it.
    pub fn known_order(&self) -> Option<&Order> {
        self.order.get()
    }

    /// The same as one number, if it is at hand as one.
    pub fn known_size(&self) -> Option<&BigUint> {
        self.size.get()
    }

    /// The order, with `hints` that may shorten its proof.
    pub fn order_with(&self, runtime: &Runtime, hints: Hints) -> &Order {
        self.order.get_or_init(|| {
            if let Some(size) = self.size.get() {
                return Order::of_group(size.clone(), self.degree());
            }
            let node = match self.node.get() {
                None if self.degree() < TREE_FROM.get() => None,
                _ => runtime.within(NODE_WORK * self.degree(), || self.node(runtime)),
            };
            let order = node.and_then(|node| self.order_by_node(runtime, node, hints));
            self.suborbits.take();
            order.unwrap_or_else(|| {
                let generators = self.generators(runtime);
                StabilizerChain::proved(runtime, self.degree(), generators, &[], hints)
                    .factored_order()
            })
        })
    }

    /// Whether the group is all of the product that its node describes. A leaf always is.
    pub fn is_whole(&self, runtime: &Runtime) -> bool {
        self.is_seen_whole(runtime) || {
            let order = self.order(runtime);
            *self.is_whole.get_or_init(|| self.product_order(runtime, Hints::default()) == *order)
        }
    }

    /// Whether the generators show that the group is whole. False proves nothing.
    pub fn is_seen_whole(&self, runtime: &Runtime) -> bool {
        let node = self.first_node(runtime);
        let is_seen = self.is_whole.get().copied().unwrap_or_else(|| match node {
            Node::Orbits(product) => product.factors.len() == 1,
            Node::Blocks(wreath) => wreath.has_inner_groups_in(runtime, self.generators(runtime)),
            _ => true,
        });
        is_seen && *self.is_whole.get_or_init(|| true)
    }

    /// The order of the direct or wreath product that the node describes.
    fn product_order(&self, runtime: &Runtime, hints: Hints) -> Order {
        let hints = Hints { base: None, ..hints };
        let order_of = |child: &Self| child.order_with(runtime, hints).clone();
        match self.first_node(runtime) {
            Node::Orbits(product) => product.order(order_of),
            Node::Blocks(wreath) => wreath.order(order_of),
            _ => unreachable!("the other nodes are always whole"),
        }
    }

    fn order_by_node(&self, runtime: &Runtime, node: &Node, hints: Hints) -> Option<Order> {
        let of_image =
            |image: &Self| image.order_with(runtime, Hints { base: None, ..hints }).clone();
        match node {
            Node::Symmetric => Some(Order::factorial(self.degree() as u32)),
            Node::Alternating => Some(Order::factorial(self.degree() as u32).divided_by(2)),
            Node::TwoTransitive => self.order_by_translations(runtime, hints),
            Node::Abelian(group) => Some(group.order()),
            Node::Solvable(group) => Some(group.order()),
            Node::Listed(group) => Some(group.order.clone()),
            Node::Letters(Letters { group, .. }) => Some(of_image(group)),
            Node::Orbits(_) | Node::Blocks(_) if self.is_seen_whole(runtime) => {
                Some(self.product_order(runtime, hints))
            }
            Node::Orbits(_) => {
                let images = self.on_fewest_points(runtime, self.generators(runtime).to_vec());
                if images[0].degree() < self.degree() {
                    return Some(of_image(&Self::new(images[0].degree(), images)));
                }
                self.order_by_layer(runtime, hints)
            }
            Node::Blocks(_) => self.order_by_layer(runtime, hints),
            Node::Plain { .. } => self
                .order_by_translations(runtime, hints)
                .or_else(|| self.order_by_layer(runtime, hints)),
        }
    }

    /// The order, from that of a normal subgroup inside the blocks of one orbit and of the quotient.
    fn order_by_layer(&self, runtime: &Runtime, hints: Hints) -> Option<Order> {
        let (degree, generators) = (self.degree(), self.generators(runtime));
        if degree < TREE_FROM.get() {
            return None;
        }
        let mut orbits = self.orbits(runtime).lists();
        orbits.retain(|orbit| orbit.len() * LEAST_SHARE >= degree);
        orbits.sort_by_key(|orbit| Reverse(orbit.len()));
        let (mut order, quotient) = orbits.iter().find_map(|orbit| {
            let acting = restricted(runtime, generators, orbit);
            let suborbits = match orbit.len() == degree {
                true => self.suborbits(runtime),
                false => Suborbits::of(runtime, orbit.len(), &acting).into(),
            };
            let group = Transitive::new(runtime, &suborbits)?;
            let (order, replacement) = modulo_layer(generators, orbit, &acting, &group)?;
            let others = (0..degree as Point).filter(|x| orbit.binary_search(x).is_err());
            let kept = restricted(runtime, generators, &Vec::from_iter(others));
            let images = kept.iter().zip(&replacement).map(|(kept, new)| side_by_side([kept, new]));
            Some((order, Self::new(kept[0].degree() + replacement[0].degree(), images)))
        })?;
        self.suborbits.take();
        let bound = hints.bound.map(|bound| bound / order.value());
        let hints = Hints { bound: bound.as_ref(), base: None, ..hints };
        order.multiply(quotient.order_with(runtime, hints), 1);
        Some(order)
    }
}

/// Factors out a layer in the smallest blocks of `orbit`, on whose positions `generators` act by
/// `acting` and generate `group`. A minimal normal subgroup may need several of those blocks, so
/// larger ones are tried next.
fn modulo_layer(
    generators: &[Permutation],
    orbit: &[Point],
    acting: &[Permutation],
    group: &Transitive,
) -> Option<(Order, Vec<Permutation>)> {
    let quotient =
        |blocks: &BlockSystem| layer::quotient(group.runtime, generators, orbit, acting, blocks);
    let whole = || group.system(&memory::collect(0..orbit.len() as Point));
    let mut blocks =
        group.small_blocks().or_else(|| (orbit.len() < generators[0].degree()).then(whole)?)?;
    quotient(&blocks).or_else(|| {
        LARGER_BLOCKS.into_iter().find_map(|most| {
            blocks = group.larger_blocks(blocks.block(0), most)?;
            quotient(&blocks)
        })
    })
}

impl Wreath {
    /// Whether `group`, which lies in this wreath product, is all of it.
    pub fn is(&self, runtime: &Runtime, group: &Group) -> bool {
        // An inner group is not trivial, so each of its copies doubles the order at least.
        let copies: usize = self.blocks.systems().iter().map(ExactSizeIterator::len).sum();
        (copies as u64) < group.size(runtime).bits()
            && self.order(|part| part.order(runtime).clone()) == *group.order(runtime)
    }

    /// Whether, for each system, those of `generators` that move one block alone generate its whole
    /// inner group. Their conjugates then give that group in each block.
    fn has_inner_groups_in(&self, runtime: &Runtime, generators: &[Permutation]) -> bool {
        let mut local = vec![Vec::new(); self.inner.len()];
        for generator in generators {
            runtime.charge(generator.degree() / 8);
            let mut touched = generator.moved_points().map(|point| self.blocks.place(point).0);
            if let Some(block) = touched.next()
                && touched.all(|other| other == block)
                && let Some(system) = self.blocks.system_of(block)
            {
                local[system].extend(self.blocks.section(generator, block));
            }
        }
        local.iter().all(|local| !local.is_empty())
            && self.inner.iter().zip(local).all(|(inner, local)| {
                inner.generators(runtime).iter().all(|g| local.contains(g))
                    || Group::new(inner.degree(), local).order(runtime) == inner.order(runtime)
            })
    }
}
