//! Centralizers and conjugating elements, by sifting while that is quick, and then by the search.

use std::cell::OnceCell;
use std::rc::Rc;

use num_bigint::BigUint;

use super::sifting::{Centralizer, Sifter};
use crate::coloring::Stabilizer;
use crate::group::{GeneratedGroup, KeptChain};
use crate::perm::{OrbitBuilder, Permutation, SparsePermutation};
use crate::refine::{ConjugationRefiner, Cycles};
use crate::runtime::{Runtime, Threshold};
use crate::{Point, search};

/// The work per point that sifting may take before the search does the task instead.
const SIFTING_WORK: usize = 2000;
/// With a longer base sifting branches too often, and the search is faster. The least value leaves
/// some small groups to each.
const LONGEST_SIFTED_BASE: Threshold = Threshold::new(24, 2);
/// The work, per point and level, after which the search for a conjugator first finds the
/// centralizer, to prune with it.
const UNPRUNED_WORK: Threshold = Threshold::new(200, 0);

/// A group prepared for one element: the points are renamed by an element of the group, so that
/// the base runs along the cycles.
pub struct Conjugation {
    /// The old name of each point.
    names: Permutation,
    element: Permutation,
    cycles: OnceCell<Cycles>,
    group: KeptChain,
    is_inside: bool,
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
        Self::with_chain(
            runtime,
            KeptChain::new(runtime, element.degree(), generators, order),
            element,
        )
    }

    /// The same for a group whose chain is known.
    pub fn with_chain(runtime: &Runtime, mut group: KeptChain, element: &Permutation) -> Self {
        let is_inside = group.chain().contains(runtime, element);
        let places = group.follow_cycles(runtime, element);
        let element = element.conjugated(&places);
        Self { names: places.inverse(), cycles: OnceCell::new(), element, group, is_inside }
    }

    /// Whether the group holds the element.
    pub fn is_inside(&self) -> bool {
        self.is_inside
    }

    /// A base of the group.
    pub fn base(&self) -> Vec<Point> {
        (0..)
            .map_while(|level| self.group.chain().tree(level))
            .map(|tree| self.names.image(tree.points()[0]))
            .collect()
    }

    /// The elements that invert the element, as a coset of its centralizer, if there are any.
    pub fn inverters(&self, runtime: &Runtime) -> Option<(Rc<Stabilizer>, Permutation)> {
        let degree = self.names.degree();
        if self.element.is_identity() {
            let generators = self.group.chain().stabilizer_generators(0).cloned();
            return Some((
                Stabilizer::new(runtime, degree, generators.collect(), self.group.chain().order()),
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

    fn cycles(&self) -> &Cycles {
        self.cycles.get_or_init(|| Cycles::new(&self.element))
    }

    /// The result of `task`, unless the base is long or sifting takes too much work.
    fn sifted<T>(&self, runtime: &Runtime, task: impl FnOnce(Sifter) -> T) -> Option<T> {
        if self.group.chain().tree(LONGEST_SIFTED_BASE.get()).is_some() {
            return None;
        }
        let budget = SIFTING_WORK.saturating_mul(self.names.degree());
        runtime.within(budget, || task(Sifter::new(runtime, &self.group, &self.element)))
    }

    fn refiner<'a>(&'a self, target: &'a Cycles) -> ConjugationRefiner<'a> {
        ConjugationRefiner::new(&self.group, [self.cycles(), target], self.is_inside)
    }

    fn named(&self, solution: &SparsePermutation) -> Permutation {
        solution.renamed(self.names.images()).to_dense(self.names.degree())
    }

    /// An element of the group that conjugates the element to `target`.
    pub fn conjugator(&self, runtime: &Runtime, target: &Permutation) -> Option<Permutation> {
        let target = target.conjugated(&self.names.inverse());
        let mut orbits = OrbitBuilder::new(target.degree());
        match self.sifted(runtime, |sifter| sifter.conjugator(&target, &mut orbits)) {
            Some(found) => found.map(|g| g.inverse().conjugated(&self.names)),
            None => self.searched_conjugator(runtime, &target),
        }
    }

    fn searched_conjugator(&self, runtime: &Runtime, target: &Permutation) -> Option<Permutation> {
        let target = Cycles::new(target);
        let search = |known: &[Permutation]| {
            search::find_one(runtime, &mut self.refiner(&target), known, &[])
        };
        let budget = UNPRUNED_WORK.get() * self.names.degree() * self.group.orbits().len();
        let solution = runtime.within(budget, || search(&[])).unwrap_or_else(|| {
            search(
                &self.renamed_centralizer(runtime).dense_generators(runtime, self.names.degree()),
            )
        });
        solution.map(|solution| self.named(&solution))
    }

    fn renamed_centralizer(&self, runtime: &Runtime) -> GeneratedGroup {
        let is_known = !self.element.is_identity() && self.is_inside;
        let known = &std::slice::from_ref(&self.element)[..usize::from(is_known)];
        search::find_group(runtime, &mut self.refiner(self.cycles()), known)
            .with_generators(runtime, known)
    }

    /// The centralizer of the element, and an element that inverts it.
    pub fn extended_centralizer(&self, runtime: &Runtime) -> ExtendedCentralizer {
        let degree = self.names.degree();
        let (centralizer, generators, orbits) =
            match self.sifted(runtime, |sifter| sifter.centralizer(self.is_inside)) {
                Some(Centralizer { generators, mut base, order, orbits }) => {
                    self.names.apply(&mut base);
                    let named = generators.iter().map(|g| g.conjugated(&self.names).to_sparse());
                    let group = GeneratedGroup { generators: named.collect(), base, order };
                    (group, generators, Some(orbits))
                }
                None => {
                    let group = self.renamed_centralizer(runtime);
                    let generators = group.dense_generators(runtime, degree);
                    (group.renamed(self.names.images()), generators, None)
                }
            };
        let inverse = self.element.inverse();
        if inverse == self.element {
            return ExtendedCentralizer { centralizer, inverter: None };
        }
        let sifted = orbits.and_then(|mut orbits| {
            self.sifted(runtime, |sifter| sifter.conjugator(&inverse, &mut orbits))
        });
        let inverter = sifted.unwrap_or_else(|| {
            let target = Cycles::new(&inverse);
            search::find_one(runtime, &mut self.refiner(&target), &generators, &generators)
                .map(|solution| solution.to_dense(degree))
        });
        ExtendedCentralizer { centralizer, inverter: inverter.map(|g| g.conjugated(&self.names)) }
    }
}
