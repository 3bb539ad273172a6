//! What a route is given: a coloring of pairs, and what is known of its automorphisms so far.

use num_bigint::BigUint;

use super::outcome::{Closure, Method};
use super::shape::Shape;
use crate::coloring::{ColorRows, Orbitals};
use crate::group::{SuborbitSampler, Transitive};
use crate::perm::{Orbits, Permutation, without_repeats};
use crate::runtime::{Runtime, Threshold};

/// The random elements that the search starts with: two-generator groups mix too slowly.
const SAMPLES: usize = 3;
/// Below this degree the search is as fast as any guess at structure.
const STRUCTURE_FROM: Threshold = Threshold::new(100, 0);

/// Finds the 2-closure of a group, from its degree, generators and a bound on its order.
pub type Solver = fn(&Runtime, usize, &[Permutation], Option<&BigUint>) -> Closure;

/// How much a route must know of the coloring. Each stage costs more than the one before.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    /// Only the generators, and the colors if they were given.
    Given,
    /// The colors are the 2-orbits of the generators. Random elements have given suborbits, which
    /// may be too fine.
    Sampled,
    /// The suborbits are proved.
    Proved,
}

/// The search for the automorphisms of one coloring.
pub struct Task<'a> {
    pub runtime: &'a Runtime<'a>,
    pub method: Method,
    pub degree: usize,
    /// Known automorphisms, none of them the identity.
    pub generators: Vec<Permutation>,
    /// A number that the order of their group does not exceed.
    pub bound: Option<&'a BigUint>,
    /// The colors. Without them, the colors are the 2-orbits of `generators`.
    pub rows: Option<&'a ColorRows<'a>>,
    /// Random elements of the group, from [`Stage::Sampled`] on.
    pub samples: Vec<Permutation>,
    /// Whether the group is transitive, from [`Stage::Sampled`] on.
    pub is_transitive: bool,
    solver: Solver,
    /// Whether the given colors turned out to be coarser than the sampled 2-orbits.
    is_coarser: bool,
    suborbits: Option<Orbits>,
    sampler: Option<SuborbitSampler>,
    orbitals: Option<Orbitals>,
}

impl<'a> Task<'a> {
    /// The task for the 2-orbits of `generators`. Routes hand smaller groups to `solver`.
    pub fn new(
        runtime: &'a Runtime<'a>,
        degree: usize,
        generators: &[Permutation],
        method: Method,
        solver: Solver,
    ) -> Self {
        Self {
            runtime,
            method,
            degree,
            generators: without_repeats(generators.iter().cloned()),
            bound: None,
            rows: None,
            samples: Vec::new(),
            is_transitive: false,
            solver,
            is_coarser: false,
            suborbits: None,
            sampler: None,
            orbitals: None,
        }
    }

    /// Advances to `stage`, and tells whether that is possible.
    pub fn reach(&mut self, stage: Stage) -> bool {
        let runtime = self.runtime;
        if stage >= Stage::Sampled && self.suborbits.is_none() && !self.is_coarser {
            self.is_coarser = self.rows.is_some_and(|rows| {
                self.generators.is_empty()
                    || rows.symmetry().leaders(runtime).entries().count() != rows.rank()
            });
            if !self.is_coarser {
                let mut sampler = SuborbitSampler::new(runtime, self.degree, &self.generators);
                self.is_transitive = sampler.orbits().count() == 1;
                self.suborbits = Some(sampler.suborbits(runtime, 0));
                self.samples = sampler.samples(runtime, SAMPLES).to_vec();
                self.sampler = Some(sampler);
            }
        }
        if stage == Stage::Proved
            && let Some(sampler) = self.sampler.take()
        {
            self.orbitals = Some(Orbitals::new(runtime, sampler, self.suborbits(), self.bound));
        }
        stage == Stage::Given || !self.is_coarser
    }

    /// Replaces the sampled suborbits of a transitive group by the proved ones, and tells whether
    /// those are coarser.
    pub fn mend_suborbits(&mut self) -> bool {
        let mended = self
            .orbitals
            .as_ref()
            .filter(|orbitals| self.is_transitive && orbitals.rank() < self.suborbits().count());
        let mended = mended.map(|orbitals| orbitals.suborbits(0).finish());
        mended.map(|suborbits| self.suborbits = Some(suborbits)).is_some()
    }

    /// The orbits of a subgroup of the stabilizer of the point 0.
    pub fn suborbits(&self) -> &Orbits {
        self.suborbits.as_ref().expect("the suborbits are sampled")
    }

    /// The group with its suborbits, if it is transitive.
    pub fn transitive(&self) -> Option<Transitive<'_>> {
        let (runtime, suborbits) = (self.runtime, self.suborbits());
        let forest =
            self.sampler.as_ref().map_or_else(|| self.orbitals().forest(), SuborbitSampler::forest);
        let samples = self.sampler.as_ref().map_or(&self.samples, |sampler| &sampler.samples);
        self.is_transitive
            .then(|| Transitive::new(runtime, &self.generators, forest, suborbits, samples))
    }

    /// The transitive group, if it is large enough to look for letters in.
    pub fn large_transitive(&self) -> Option<Transitive<'_>> {
        self.transitive().filter(|_| self.degree >= STRUCTURE_FROM.get())
    }

    /// Adds to the answer of a route what the task has learned on the way.
    pub fn finish(&mut self, mut closure: Closure) -> Closure {
        let mut orbitals = self.orbitals.take();
        orbitals.iter_mut().for_each(|orbitals| orbitals.narrow(self.runtime));
        closure.given_order = closure.given_order.or_else(|| orbitals.as_ref()?.order());
        closure.proved_equal |= closure.given_order.as_ref() == Some(&closure.group.order);
        if closure.shape.is_none() && (self.rows.is_none() || orbitals.is_some()) {
            closure.shape = Some(Shape::leaf(self.degree, closure.group.clone(), orbitals));
        }
        closure
    }

    /// The source of sampled suborbits, until they are proved.
    pub fn sampler(&mut self) -> Option<&mut SuborbitSampler> {
        self.sampler.as_mut()
    }

    /// Frees the sampler, once a route has committed itself.
    pub fn drop_sampler(&mut self) {
        self.sampler = None;
    }

    /// The proved 2-orbits.
    pub fn orbitals(&self) -> &Orbitals {
        self.orbitals.as_ref().expect("the suborbits are proved")
    }

    /// The 2-closure of a group that this one induces on `degree` other points.
    pub fn closure_of(&self, degree: usize, generators: &[Permutation]) -> Closure {
        (self.solver)(self.runtime, degree, generators, self.bound)
    }
}
