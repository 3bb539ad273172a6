//! A chain of stabilizers in a solvable group, built from its polycyclic sequence.
//!
//! The group acts on the conjugates of an object. A [`View`] gives each conjugate a *defect* in
//! several blocks: some rows of coordinates in a flag, all 0 for the object itself. A *rung* is a
//! block with a factor of the flag. The elements whose conjugates have no defect before a rung form
//! a group, and the entries of the rung tell the cosets of the next such group apart.
//!
//! At a rung the steps come from the bottom up. Each normalizes the group of those before it, so it
//! is either divided into the stabilizer by them, or multiplies the orbit by its prime and leaves
//! the sequence. The steps of the layer itself act on the entries as translations. They form a
//! normal subgroup whose orbit is a subspace, so the orbit is listed modulo that.
//!
//! Where the orbit grows long, the rung is split as in Luks's algorithm for strings. The steps from
//! some layer on give a normal subgroup `K` for which the block or the factor has a finer flag, and
//! so a ladder of its own. The orbits of `K` are blocks for the whole group. Only these are listed,
//! and a conjugate is placed by trying to take it up the inner ladder from each of them. The steps
//! that are known to fix the object play no part in any of this, and are left out.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::flag::Flag;
use super::setting::{Setting, Step};
use super::span::{Span, Vector, leading};
use crate::perm::Permutation;
use crate::runtime::{Runtime, Threshold};

/// A longer orbit costs more than the search for finer flags.
const LONGEST_LISTED: Threshold = Threshold::new(64, 1);

/// The defects of the conjugates of an object in one layer, for a group that keeps the flags.
pub trait View: Sized {
    /// Another object, which is to be conjugated to this one.
    type Source: ?Sized;

    fn flag(&self) -> &Flag;

    /// The number of blocks. The last is treated first.
    fn block_count(&self) -> usize;

    /// The defect of the conjugate under `by` of the object or of `source`, which has none in the
    /// later blocks. `None` if it is seen to lie outside the orbit.
    fn defect(
        &self,
        block: usize,
        source: Option<&Self::Source>,
        by: &Permutation,
    ) -> Option<Vec<Vector>>;

    /// A view of one rung for the group of `steps`, if that has more than one rung.
    fn refined(&self, block: usize, factor: Range<usize>, steps: &[Step]) -> Option<Self>;
}

pub struct Ladder<'a, V> {
    setting: Setting<'a>,
    /// The layer of the defects.
    at: usize,
    view: V,
    /// The rungs with more than one point, by their block and the first column of their factor.
    rungs: FxHashMap<(usize, usize), Rung<'a, V>>,
}

enum Rung<'a, V> {
    Listed(Orbit),
    /// The ladder of a normal subgroup, and for each of its orbits an element that takes it to the
    /// orbit of the object.
    Split(Ladder<'a, V>, Vec<Permutation>),
}

/// The orbit at one rung.
struct Orbit {
    translations: Span,
    /// An element for each class of the orbit modulo the translations, the identity first.
    transversal: Vec<Permutation>,
    /// The places in the transversal but the first, by their reduced entries.
    places: FxHashMap<Vector, usize>,
}

fn first_column(rows: &[Vector]) -> Option<usize> {
    rows.iter().filter_map(|row| leading(row)).min()
}

fn entries(rows: &[Vector], factor: &Range<usize>) -> Vector {
    rows.iter().flat_map(|row| &row[factor.clone()]).copied().collect()
}

impl<'a, V: View> Ladder<'a, V> {
    /// Passes from `steps` to those of the stabilizer. Only the steps that are good until the layer
    /// `at` can have a defect. They keep that mark.
    pub fn new(setting: Setting<'a>, at: usize, view: V, steps: &mut Vec<Step>) -> Self {
        let mut ladder = Self { setting, at, view, rungs: FxHashMap::default() };
        for block in (0..ladder.view.block_count()).rev() {
            let mut defects = ladder.defects(block, steps);
            while let Some(column) = defects.iter().filter_map(|defect| defect.0).min() {
                setting.runtime.charge(4 * steps.len());
                let factor = ladder.view.flag().factor_at(column);
                let list = |steps: &mut _, defects: &mut _, most| {
                    ladder.list(block, &factor, steps, defects, most).map(Rung::Listed)
                };
                let rung = list(steps, &mut defects, LONGEST_LISTED.get()).or_else(|| {
                    let split = ladder.split(block, &factor, steps);
                    split.inspect(|_| defects = ladder.defects(block, steps))
                });
                let rung = rung.or_else(|| list(steps, &mut defects, usize::MAX));
                ladder.rungs.insert((block, factor.start), rung.expect("no orbit is that long"));
            }
        }
        ladder
    }

    fn own_defect(&self, block: usize, element: &Permutation) -> Vec<Vector> {
        self.view.defect(block, None, element).expect("the group keeps the flags")
    }

    /// The defect of each step, after its first column.
    fn defects(&self, block: usize, steps: &[Step]) -> Vec<(Option<usize>, Vec<Vector>)> {
        self.setting.runtime.charge(steps.len());
        let rows = |step: &Step| match step.good_until == self.at {
            true => self.own_defect(block, &step.element),
            false => Vec::new(),
        };
        steps.iter().map(rows).map(|rows| (first_column(&rows), rows)).collect()
    }

    /// Passes one rung, unless it has more than `most` classes. Then `steps` still give the group.
    fn list(
        &self,
        block: usize,
        factor: &Range<usize>,
        steps: &mut Vec<Step>,
        defects: &mut Vec<(Option<usize>, Vec<Vector>)>,
        most: usize,
    ) -> Option<Orbit> {
        let (runtime, degree) = (self.setting.runtime, steps[0].element.degree());
        let mut orbit = Orbit {
            translations: Span::new(self.view.flag().basis.prime, 0),
            transversal: vec![Permutation::identity(degree)],
            places: FxHashMap::default(),
        };
        let mut leaving = Vec::new();
        for (place, (step, defect)) in steps.iter_mut().zip(&mut *defects).enumerate().rev() {
            while defect.0.is_some_and(|column| column < factor.end) {
                let (mut key, prime) = (entries(&defect.1, factor), self.prime_of(step));
                let (element, is_known) = orbit.divide(runtime, &step.element, &mut key);
                if is_known {
                    let rows = self.own_defect(block, &element);
                    (step.element, *defect) = (element, (first_column(&rows), rows));
                    continue;
                } else if step.layer == self.at {
                    orbit.translations.push(runtime, element, key, degree);
                } else if orbit.transversal.len() * prime > most {
                    return None;
                } else {
                    let entries = |g: &Permutation| entries(&self.own_defect(block, g), factor);
                    orbit.extend(runtime, element, prime, key, entries);
                }
                leaving.push(place);
                break;
            }
        }
        leaving.into_iter().for_each(|place| _ = (steps.remove(place), defects.remove(place)));
        Some(orbit)
    }

    fn prime_of(&self, step: &Step) -> usize {
        self.setting.layers[step.layer].prime as usize
    }

    /// Passes one rung by way of the largest normal subgroup that is seen to refine it, if any.
    fn split(
        &self,
        block: usize,
        factor: &Range<usize>,
        steps: &mut Vec<Step>,
    ) -> Option<Rung<'a, V>> {
        let (runtime, degree) = (self.setting.runtime, steps[0].element.degree());
        // The translations are always left, and act trivially on the layer.
        let above = steps.partition_point(|step| step.layer < self.at);
        let starts_layer =
            |&at: &usize| at == 0 || at == above || steps[at - 1].layer < steps[at].layer;
        let (view, start) = (0..=above)
            .filter(starts_layer)
            .find_map(|at| Some((self.view.refined(block, factor.clone(), &steps[at..])?, at)))?;
        let mut kept = steps.split_off(start);
        let inner = Self::new(self.setting, self.at, view, &mut kept);
        let mut returns = vec![Permutation::identity(degree)];
        while let Some(mut step) = steps.pop() {
            if step.good_until == self.at {
                let Some(element) = inner.climb_from(&returns, None, &step.element) else {
                    let further = returns.len() * (self.prime_of(&step) - 1);
                    runtime.claim(further, size_of_val(step.element.images()));
                    let inverse = step.element.inverse();
                    for earlier in 0..further {
                        runtime.charge(32 + degree);
                        returns.push(inverse.then(&returns[earlier]));
                    }
                    continue;
                };
                step.element = element;
            }
            kept.insert(0, step);
        }
        *steps = kept;
        Some(Rung::Split(inner, returns))
    }

    /// [`Self::climb`] for the first product of `element` with one of `returns` that gets through.
    fn climb_from(
        &self,
        returns: &[Permutation],
        source: Option<&V::Source>,
        element: &Permutation,
    ) -> Option<Permutation> {
        let others = returns[1..].iter().map(|back| element.then(back));
        [element.clone()].into_iter().chain(others).find_map(|start| self.climb(source, start))
    }

    /// A product of `element` and an element of the group, under which the object or `source` has no
    /// defect, if there is one.
    pub fn climb(
        &self,
        source: Option<&V::Source>,
        mut element: Permutation,
    ) -> Option<Permutation> {
        for block in (0..self.view.block_count()).rev() {
            loop {
                let rows = self.view.defect(block, source, &element)?;
                let Some(column) = first_column(&rows) else { break };
                let factor = self.view.flag().factor_at(column);
                element = match self.rungs.get(&(block, factor.start))? {
                    Rung::Split(inner, returns) => inner.climb_from(returns, source, &element)?,
                    Rung::Listed(orbit) => {
                        let mut key = entries(&rows, &factor);
                        match orbit.divide(self.setting.runtime, &element, &mut key) {
                            (divided, true) => divided,
                            (_, false) => return None,
                        }
                    }
                };
            }
        }
        Some(element)
    }
}

impl Orbit {
    /// Reduces the entries `key` of `element` by the translations, and tells whether they lie in the
    /// orbit. The element is divided alike, and by the element of its class if that is not the first.
    fn divide(
        &self,
        runtime: &Runtime,
        element: &Permutation,
        key: &mut Vector,
    ) -> (Permutation, bool) {
        runtime.charge(64 + 3 * element.degree());
        let mut images = element.images().to_vec();
        self.translations.divide(runtime, &mut images, key);
        let element = Permutation::from_images(images);
        match self.places.get(key) {
            Some(&place) => (element.then(&self.transversal[place].inverse()), true),
            None => (element, leading(key).is_none()),
        }
    }

    /// Multiplies the orbit by the `prime` of `step`, which has the reduced entries `key`.
    fn extend(
        &mut self,
        runtime: &Runtime,
        step: Permutation,
        prime: usize,
        key: Vector,
        entries: impl Fn(&Permutation) -> Vector,
    ) {
        /// The bytes of a point of the orbit beside its element and its entries.
        const OVERHEAD: usize = 160;
        let further = self.transversal.len() * (prime - 1);
        runtime.claim(further, OVERHEAD + size_of::<u32>() * (step.degree() + key.len()));
        self.places.insert(key, self.transversal.len());
        self.transversal.push(step.clone());
        for earlier in 1..further {
            runtime.charge(64 + 2 * step.degree());
            let element = self.transversal[earlier].then(&step);
            let mut key = entries(&element);
            self.translations.basis.reduce(runtime, &mut key);
            self.places.insert(key, self.transversal.len());
            self.transversal.push(element);
        }
    }
}
