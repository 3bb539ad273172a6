//! A base, membership, random elements and point stabilizers from a polycyclic sequence.

use fastrand::Rng;
use speedy::{Readable, Writable};

use super::sequence::{Cosets, Sequence, Transversal};
use super::window::Window;
use crate::Point;
use crate::arithmetic::Order;
use crate::group::GeneratedGroup;
use crate::perm::{Permutation, SparsePermutation};
use crate::runtime::Runtime;

/// The cosets of the stabilizer of the first point. Each is the point that it takes there.
#[derive(Clone, Readable, Writable)]
struct Orbit(Vec<Point>);

impl Orbit {
    fn place_of(&self, element: &Window) -> Option<usize> {
        self.0.iter().position(|&point| element.image(point) == self.0[0])
    }
}

impl Cosets for Orbit {
    fn find(&mut self, runtime: &Runtime, step: &Window) -> Option<usize> {
        if step.image(self.0[0]) != self.0[0] {
            runtime.charge(self.0.len());
        }
        self.place_of(step)
    }

    fn extend(&mut self, runtime: &Runtime, step: &Window, prime: u32) -> Option<()> {
        let (length, prime) = (self.0.len(), prime as usize);
        runtime.charge(length * prime + step.range().len());
        let inverse = step.inverse();
        for earlier in 0..length * (prime - 1) {
            self.0.push(inverse.image(self.0[earlier]));
        }
        Some(())
    }
}

fn fix(runtime: &Runtime, sequence: &mut Sequence, point: Point) -> (Orbit, Transversal) {
    let mut orbit = Orbit(vec![point]);
    let transversal = sequence.descend(runtime, &mut orbit).expect("an orbit refuses no step");
    (orbit, transversal)
}

/// A solvable permutation group, with a stabilizer chain whose transversals are steps of sequences.
#[derive(Clone, Readable, Writable)]
pub struct SolvableGroup {
    degree: usize,
    sequence: Sequence,
    levels: Vec<(Orbit, Transversal)>,
}

impl SolvableGroup {
    /// The group of `sequence` on `0..degree`.
    pub fn new(runtime: &Runtime, degree: usize, sequence: Sequence) -> Self {
        let (mut stabilizer, mut levels) = (sequence.clone(), Vec::new());
        while let Some(point) = stabilizer.first_moved() {
            levels.push(fix(runtime, &mut stabilizer, point));
        }
        Self { degree, sequence, levels }
    }

    /// The number of points.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The order.
    pub fn order(&self) -> Order {
        self.sequence.order()
    }

    /// Generators of the group, or of the stabilizer of the point `fixed`.
    pub fn generators(&self, runtime: &Runtime, fixed: Option<Point>) -> Vec<SparsePermutation> {
        let Some(point) = fixed else { return self.sequence.generators(runtime) };
        let mut stabilizer = self.sequence.clone();
        fix(runtime, &mut stabilizer, point);
        stabilizer.generators(runtime)
    }

    /// Generators, the order and an irredundant base.
    pub fn generated(&self, runtime: &Runtime) -> GeneratedGroup {
        let generators = self.generators(runtime, None);
        // Whoever uses the generators turns them into tables.
        runtime.charge(8 * generators.len() * self.degree);
        GeneratedGroup { generators, base: self.base(), order: self.order() }
    }

    /// An irredundant base.
    pub fn base(&self) -> Vec<Point> {
        self.levels.iter().map(|(orbit, _)| orbit.0[0]).collect()
    }

    /// Whether the group holds `element`, which has its degree.
    pub fn contains(&self, runtime: &Runtime, element: &Permutation) -> bool {
        let mut residue = Window::shifted(0, element.images());
        for (orbit, transversal) in &self.levels {
            runtime.charge(orbit.0.len());
            let Some(place) = orbit.place_of(&residue) else { return false };
            transversal.strip(runtime, &mut residue, place);
        }
        residue.moves().next().is_none()
    }

    /// A uniform choice from the group.
    pub fn random(&self, runtime: &Runtime, rng: &mut Rng) -> Permutation {
        let mut element = Window::shifted(0, Permutation::identity(self.degree).images());
        for (orbit, transversal) in &self.levels {
            transversal.strip(runtime, &mut element, rng.usize(..orbit.0.len()));
        }
        element.to_sparse().to_dense(self.degree)
    }
}
