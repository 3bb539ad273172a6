//! Centralizers and conjugating elements, as tasks for the search.

use std::cmp::Reverse;
use std::rc::Rc;

use num_bigint::BigUint;

use crate::coloring::Stabilizer;
use crate::perm::{GeneratedGroup, Orbits, Permutation, SparsePermutation, StabilizerChain};
use crate::refine::ConjugationRefiner;
use crate::runtime::Runtime;
use crate::{Point, search};

/// A group prepared for one element: the points are renamed to run along its cycles, and so
/// does the base.
pub struct Conjugation {
    /// The old name of each point.
    names: Permutation,
    element: Permutation,
    chain: StabilizerChain,
    orbits: Vec<Orbits>,
}

/// The elements that take an element to itself or its inverse.
pub struct ExtendedCentralizer {
    /// The centralizer.
    pub centralizer: GeneratedGroup,
    /// An element that inverts without centralizing, if there is one.
    pub inverter: Option<Permutation>,
}

impl Conjugation {
    /// Prepares the group of `generators`, which has this `order`, for `element`.
    pub fn new(
        runtime: &Runtime,
        generators: &[Permutation],
        order: &BigUint,
        element: &Permutation,
    ) -> Self {
        let degree = element.degree();
        let cycles = Orbits::of(runtime, degree, std::slice::from_ref(element));
        let mut roots = cycles.roots().to_vec();
        // A long cycle fixes many base points at once.
        roots.sort_by_key(|&root| Reverse(cycles.length_of(root)));
        let cycle = |root: Point| {
            std::iter::successors(Some(root), |&point| Some(element.image(point)))
                .take(cycles.length_of(root))
        };
        let names = Permutation::from_images(roots.into_iter().flat_map(cycle).collect());
        let places = names.inverse();
        let generators: Vec<_> = generators.iter().map(|g| g.conjugated(&places)).collect();
        let chain = StabilizerChain::complete(runtime, degree, &generators, &[], order);
        Self { element: element.conjugated(&places), names, orbits: chain.orbits(runtime), chain }
    }

    /// Whether the group holds the element.
    pub fn is_inside(&self, runtime: &Runtime) -> bool {
        self.chain.sifts(runtime, &self.element)
    }

    /// A base of the group.
    pub fn base(&self) -> Vec<Point> {
        (0..)
            .map_while(|level| self.chain.tree(level))
            .map(|tree| self.names.image(tree.points()[0]))
            .collect()
    }

    /// The elements that invert the element, as a coset of its centralizer, if there are any.
    pub fn inverters(&self, runtime: &Runtime) -> Option<(Rc<Stabilizer>, Permutation)> {
        let degree = self.names.degree();
        if self.element.is_identity() {
            let generators = self.chain.stabilizer_generators(0).map(|g| g.conjugated(&self.names));
            return Some((
                Stabilizer::new(runtime, degree, generators.collect(), self.chain.order()),
                self.element.clone(),
            ));
        }
        let ExtendedCentralizer { centralizer, inverter } = self.extended_centralizer(runtime);
        let inverter = inverter
            .or_else(|| Some(self.element.then(&self.element)).filter(Permutation::is_identity))?;
        Some((
            Stabilizer::new(
                runtime,
                degree,
                centralizer.dense_generators(runtime, degree),
                centralizer.order.value(),
            ),
            inverter,
        ))
    }

    fn refiner<'a>(&'a self, runtime: &Runtime, target: &'a Permutation) -> ConjugationRefiner<'a> {
        ConjugationRefiner::new(runtime, &self.chain, &self.orbits, [&self.element, target])
    }

    fn named(&self, solution: &SparsePermutation) -> Permutation {
        solution.renamed(self.names.images()).to_dense(self.names.degree())
    }

    /// An element of the group that conjugates the element to `target`.
    pub fn conjugator(&self, runtime: &Runtime, target: &Permutation) -> Option<Permutation> {
        let target = target.conjugated(&self.names.inverse());
        let search = |known: &[Permutation]| {
            search::find_one(runtime, &mut self.refiner(runtime, &target), known, &[])
        };
        let budget = 200 * self.names.degree() * self.orbits.len();
        let solution = runtime.within(budget, || search(&[])).unwrap_or_else(|| {
            search(
                &self.renamed_centralizer(runtime).dense_generators(runtime, self.names.degree()),
            )
        });
        solution.map(|solution| self.named(&solution))
    }

    fn renamed_centralizer(&self, runtime: &Runtime) -> GeneratedGroup {
        let is_known = !self.element.is_identity() && self.is_inside(runtime);
        let known = &std::slice::from_ref(&self.element)[..usize::from(is_known)];
        search::find_group(runtime, &mut self.refiner(runtime, &self.element), known)
            .with_generators(runtime, known)
    }

    /// The centralizer of the element, and an element that inverts it.
    pub fn extended_centralizer(&self, runtime: &Runtime) -> ExtendedCentralizer {
        let (centralizer, inverse) = (self.renamed_centralizer(runtime), self.element.inverse());
        let inverter = (inverse != self.element).then(|| {
            let known = centralizer.dense_generators(runtime, inverse.degree());
            search::find_one(runtime, &mut self.refiner(runtime, &inverse), &known, &known)
        });
        let centralizer = centralizer.renamed(&self.names);
        ExtendedCentralizer {
            centralizer,
            inverter: inverter.flatten().map(|solution| self.named(&solution)),
        }
    }
}
