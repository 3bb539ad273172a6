//! Polycyclic sequences, and how one follows its group down to a subgroup.
//!
//! Each step of a sequence normalizes the group of the later ones, and has prime order modulo it.
//! So from the last step up, a step either multiplies the number of cosets of a subgroup by its
//! prime, or is brought into the subgroup by later steps. No Schreier generator is needed.

use speedy::{Readable, Writable};

use super::window::{Cycles, Window};
use crate::Point;
use crate::arithmetic::Order;
use crate::perm::{Permutation, SparsePermutation};
use crate::runtime::Runtime;

/// The cosets `hK` of a subgroup `K` that the steps so far have reached. `K` itself has the place
/// 0.
pub trait Cosets {
    /// The place of the coset of `step`, if that was reached.
    fn find(&mut self, runtime: &Runtime, step: &Window) -> Option<usize>;

    /// Appends the products of `step`, then of its square and so on below `prime`, with all cosets
    /// so far. `None` if they are too many.
    fn extend(&mut self, runtime: &Runtime, step: &Window, prime: u32) -> Option<()>;
}

/// The steps that reached new cosets, each with the number of cosets before it.
#[derive(Clone, Default, Readable, Writable)]
pub struct Transversal(Vec<(Cycles, usize)>);

impl Transversal {
    /// Divides `element` from the left by the representative of the coset at `place`.
    pub fn strip(&self, runtime: &Runtime, element: &mut Window, mut place: usize) {
        for (pivot, before) in self.0.iter().rev() {
            if place >= *before {
                element.divide(runtime, pivot, place / before);
                place %= before;
            }
        }
    }
}

/// A polycyclic sequence of permutations, from the top down, each with its prime.
#[derive(Clone, Default, Readable, Writable)]
pub struct Sequence(pub(super) Vec<(Window, u32)>);

impl Sequence {
    /// The sequence with these steps and primes, which must be polycyclic.
    pub fn from_steps(runtime: &Runtime, steps: Vec<(&Permutation, u32)>) -> Self {
        let window = |(step, prime): (&Permutation, u32)| {
            runtime.charge(step.degree());
            (Window::shifted(0, step.images()), prime)
        };
        Self(steps.into_iter().map(window).collect())
    }

    /// Multiplies by a copy of `factor` on the points from `start` on, which this group fixes.
    pub fn append(&mut self, start: Point, factor: &Self) {
        self.0.extend(factor.0.iter().map(|(step, prime)| (step.moved_by(start), *prime)));
    }

    /// The order of the group.
    pub fn order(&self) -> Order {
        Order::product(self.0.iter().map(|&(_, prime)| prime))
    }

    /// The steps.
    pub fn generators(&self, runtime: &Runtime) -> Vec<SparsePermutation> {
        let sparse = |(step, _): &(Window, u32)| {
            runtime.charge(2 * step.range().len());
            step.to_sparse()
        };
        self.0.iter().map(sparse).collect()
    }

    /// The least point that the first step moves.
    pub(super) fn first_moved(&self) -> Option<Point> {
        Some(self.0.first()?.0.moves().next().expect("no step is the identity").0)
    }

    /// Passes to the subgroup with these `cosets`. If they refuse, or if the work is cut short,
    /// this is still a sequence for the whole group.
    pub(super) fn descend(
        &mut self,
        runtime: &Runtime,
        cosets: &mut impl Cosets,
    ) -> Option<Transversal> {
        runtime.charge(self.0.len());
        let (mut transversal, mut pivots, mut index) = (Transversal::default(), Vec::new(), 1);
        for (at, (step, prime)) in self.0.iter_mut().enumerate().rev() {
            match cosets.find(runtime, step) {
                Some(0) => {}
                Some(place) => transversal.strip(runtime, step, place),
                None => {
                    cosets.extend(runtime, step, *prime)?;
                    transversal.0.push((step.to_cycles(runtime), index));
                    index *= *prime as usize;
                    pivots.push(at);
                }
            }
        }
        pivots.into_iter().for_each(|at| _ = self.0.remove(at));
        Some(transversal)
    }
}
