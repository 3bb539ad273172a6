//! The stabilizer and the canonical image of a coloring of points and pairs under a solvable group,
//! in polynomial time: Luks, "Isomorphism of graphs of bounded valence can be tested in polynomial
//! time", and Babai and Luks, "Canonical labeling of graphs".
//!
//! **Method.** Each orbit of the group carries a tree of blocks, in which the stabilizer of a node
//! is primitive on its children. A *window* is the set of pairs from one node to another, or the set
//! of loops of a node. Let H be a subgroup that fixes both nodes. The *placement* of a coloring in
//! the window is the coset of the elements of H that take it to its canonical image there:
//!
//! 1. The children of the larger node cut the window into parts. The kernel K of H on these children
//!    fixes every part, so under K the parts are placed in turn, each under the stabilizer of the
//!    images before it.
//! 2. That is done for each coset of K in H, and the least of the results is the canonical image.
//!    The cosets that reach it give the rest of its stabilizer.
//!
//! The windows between the orbits are placed in turn as in step 1.
//!
//! **The image is canonical.** By induction, step 1 gives the same image to all colorings in a
//! K-orbit. An H-orbit is a union of K-orbits, so the least result depends only on H and the orbit.
//! This stays so if step 2 takes only the cosets with the least *outline*: any keys of the parts that
//! H moves with them. So a weak hash costs only time. The trees depend only on the group, and the
//! choice of generators or steps enters no comparison.
//!
//! **The time is polynomial.** On the m children, H/K lies in a primitive solvable group, whose
//! order is below m^3.25 (Pálfy, "A polynomial bound for the orders of primitive solvable groups";
//! Wolf, "Solvable and nilpotent subgroups of GL(n, q^m)"). There are k parts of equal area with
//! k ≥ m, so a window of area a costs T(a) ≤ k^4.25 T(a/k) and a polynomial for each coset. Hence
//! T is a polynomial. Every group on the way is held as a polycyclic sequence, whose length is below
//! twice the degree, and kernels and stabilizers come from it by sifting alone.
//!
//! Empty windows are never visited, and a window whose coloring H keeps is done at once.

mod chain;
mod forest;
mod labels;
mod outline;
mod placement;
mod step;
mod table;
mod words;

use speedy::{Readable, Writable};

pub use labels::PairColoring;
pub use table::is_seen_unsolvable;

use chain::Chain;
use forest::{Cells, Forest};
use placement::Placement;
use step::{Element, Step};

use crate::Point;
use crate::arithmetic::Order;
use crate::group::GeneratedGroup;
use crate::perm::{Permutation, SparsePermutation};
use crate::runtime::Runtime;
use crate::structure::Group;

/// A solvable group, prepared for placing colorings of its degree.
#[derive(Clone, Readable, Writable)]
pub struct Placer {
    forest: Forest,
    /// A sequence for the group, on the positions of the forest.
    steps: Vec<Step>,
}

impl Placer {
    /// Prepares `group`, if that is solvable.
    pub fn new(runtime: &Runtime, group: &Group) -> Option<Self> {
        if is_seen_unsolvable(runtime, group) {
            return None;
        }
        let forest = Forest::new(runtime, group.degree(), group.generators(runtime));
        let steps = table::sequence(runtime, group, &forest).ok()?;
        Some(Self { forest, steps })
    }

    /// The elements of the group that keep `coloring`.
    pub fn stabilizer(&self, runtime: &Runtime, coloring: &PairColoring) -> GeneratedGroup {
        let Placement { element, steps } = self.place(runtime, coloring);
        // The steps keep the image, so the point at a position is the one that was taken there.
        let names = self.permutation(&element).inverse();
        let name = |position: Point| names.image(self.forest.points[position as usize]);
        let generator = |step: &Step| {
            runtime.charge(4 * step.element.range().len());
            SparsePermutation::from_moves(step.element.moves().map(|(x, y)| (name(x), name(y))))
        };
        let generators = steps.iter().map(generator).collect();
        let order = Order::product(steps.iter().map(|step| step.prime));
        let mut chain = Chain::new(Cells { start: 0, size: 1, count: names.degree() as u32 });
        steps.into_iter().rev().for_each(|step| _ = chain.add(runtime, step));
        GeneratedGroup { generators, base: chain.base().map(name).collect(), order }
    }

    /// An element of the group that takes the first coloring to the second, if there is one.
    pub fn transporter(
        &self,
        runtime: &Runtime,
        [source, target]: [&PairColoring; 2],
    ) -> Option<Permutation> {
        let back = self.canonical_perm(runtime, target).inverse();
        let element = self.canonical_perm(runtime, source).then(&back);
        (source.image(runtime, &element) == *target).then_some(element)
    }

    /// An element of the group that takes `coloring` to an image that depends only on the group and
    /// on the orbit of the coloring.
    pub fn canonical_perm(&self, runtime: &Runtime, coloring: &PairColoring) -> Permutation {
        self.permutation(&self.place(runtime, coloring).element)
    }

    fn place(&self, runtime: &Runtime, coloring: &PairColoring) -> Placement {
        assert_eq!(coloring.degree(), self.forest.points.len(), "the degrees agree");
        let mut placement = Placement { element: Element::default(), steps: self.steps.clone() };
        for entries in coloring.entries(runtime, &self.forest) {
            placement.narrow(runtime, &self.forest, entries);
        }
        placement
    }

    /// `element` on the points.
    fn permutation(&self, element: &Element) -> Permutation {
        let Forest { points, positions, .. } = &self.forest;
        let images = positions.iter().map(|&position| points[element.image(position) as usize]);
        Permutation::from_images(images.collect())
    }
}
