//! Membership and uniform random elements.

use fastrand::Rng;

use super::tree::{Group, Letters, Node, Product, Wreath};
use crate::Point;
use crate::group::actions::side_by_side;
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory};

impl Group {
    /// The node, unless the group is only a part of the product that it describes.
    pub(super) fn whole_node(&self, runtime: &Runtime) -> Option<&Node> {
        let known = self
            .known_whole_node()
            .filter(|node| !matches!(node, Node::TwoTransitive | Node::Plain { .. }));
        known.or_else(|| self.is_whole(runtime).then(|| self.node(runtime)))
    }

    /// Whether the group holds `element`, which has its degree.
    pub fn contains(&self, runtime: &Runtime, element: &Permutation) -> bool {
        runtime.charge(4 * element.degree());
        if element.is_identity() {
            return true;
        } else if let Some(chain) = self.chain.get() {
            return chain.contains(runtime, element);
        }
        match (self.whole_node(runtime), self.orbitals.get()) {
            (Some(Node::Symmetric), _) => true,
            (Some(Node::Alternating), _) => element.is_even(),
            (Some(Node::Abelian(group)), _) => group.contains(runtime, element),
            (Some(Node::Solvable(group)), _) => group.contains(runtime, element),
            (Some(Node::Listed(_)), Some(orbitals)) => {
                orbitals.are_kept_by(runtime, &element.to_sparse())
            }
            (Some(Node::Orbits(Product { links, factors })), _) => {
                links.split(runtime, element).is_some_and(|parts| {
                    factors.iter().zip(&parts).all(|(factor, part)| factor.contains(runtime, part))
                })
            }
            (Some(Node::Blocks(wreath)), _) => wreath.contains(runtime, element),
            (Some(Node::Letters(Letters { spelling, group })), _) => {
                runtime.charge(spelling.induction_cost());
                spelling.induced(element).is_some_and(|induced| group.contains(runtime, &induced))
            }
            _ => self.chain(runtime).contains(runtime, element),
        }
    }

    /// A pseudo-random element: every choice on the way to it is uniform.
    pub fn random(&self, runtime: &Runtime, rng: &mut Rng) -> Permutation {
        let degree = self.degree();
        runtime.charge(4 * degree);
        let mut images = memory::collect(0..degree as Point);
        match self.whole_node(runtime) {
            Some(Node::Symmetric) => rng.shuffle(&mut images),
            Some(Node::Alternating) => {
                rng.shuffle(&mut images);
                let is_even = Permutation::from_images(images.clone()).is_even();
                images.swap(0, usize::from(!is_even));
            }
            Some(Node::Abelian(group)) => return group.random(runtime, rng),
            Some(Node::Solvable(group)) => return group.random(runtime, rng),
            Some(Node::Orbits(Product { links, factors })) => {
                for (component, factor) in factors.iter().enumerate() {
                    let part =
                        links.lift(runtime, component, &factor.random(runtime, rng).to_sparse());
                    part.moves().iter().for_each(|&(point, image)| images[point as usize] = image);
                }
            }
            Some(Node::Blocks(Wreath { blocks, inner, outer })) => {
                for (from, &to) in (0..).zip(outer.random(runtime, rng).images()) {
                    let section = blocks.system_of(from).map(|at| inner[at].random(runtime, rng));
                    let positions = section.as_ref().map_or(&[0][..], Permutation::images);
                    for (&point, &at) in blocks.block(from).iter().zip(positions) {
                        images[point as usize] = blocks.block(to)[at as usize];
                    }
                }
            }
            Some(Node::Letters(Letters { spelling, group })) => {
                let element = group.random(runtime, rng).to_sparse();
                let lifted = spelling.dictionary(runtime).lift(runtime, &element);
                return lifted.expect("the group permutes the words").to_dense(degree);
            }
            _ => return self.chain(runtime).uniform_element(runtime, rng),
        }
        Permutation::from_images(images)
    }

    /// The images of some `elements` of the group in the smallest faithful action that the tree
    /// shows.
    pub(super) fn on_fewest_points(
        &self,
        runtime: &Runtime,
        elements: Vec<Permutation>,
    ) -> Vec<Permutation> {
        match self.node(runtime) {
            Node::Letters(Letters { spelling, group }) => {
                let induced = spelling.all_induced(runtime, &elements);
                group.on_fewest_points(runtime, induced.expect("the group permutes the words"))
            }
            Node::Orbits(Product { links, factors }) => {
                let split = |g| links.split(runtime, g).expect("the group keeps the components");
                let parts: Vec<_> = elements.iter().map(split).collect();
                let of_factor = |(at, factor): (usize, &Self)| {
                    factor.on_fewest_points(runtime, parts.iter().map(|g| g[at].clone()).collect())
                };
                let images: Vec<_> = factors.iter().enumerate().map(of_factor).collect();
                (0..elements.len()).map(|at| side_by_side(images.iter().map(|g| &g[at]))).collect()
            }
            _ => elements,
        }
    }
}

impl Wreath {
    fn contains(&self, runtime: &Runtime, element: &Permutation) -> bool {
        let mut is_checked = memory::filled(self.blocks.count(), false);
        let mut sections = rustc_hash::FxHashSet::default();
        let mut holds_section = |block: Point| {
            let Some(section) = self.blocks.section(element, block) else { return false };
            self.blocks.system_of(block).is_none_or(|system| {
                !sections.insert((system, section.clone()))
                    || self.inner[system].contains(runtime, &section)
            })
        };
        let mut touched = element.moved_points().map(|point| self.blocks.place(point).0);
        touched.all(|block| {
            std::mem::replace(&mut is_checked[block as usize], true) || holds_section(block)
        }) && self.outer.contains(runtime, &self.blocks.on_blocks(element))
    }
}
