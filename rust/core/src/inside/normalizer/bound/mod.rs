//! A coset that holds all permutations that conjugate one group to another, and the steps that
//! shrink it. Each step keeps something that conjugation carries along with the group.

use super::actions::{self, Action};
use super::codes::light_words;
use super::moved::{holds, is_symmetric};
use super::twins::Twins;
use super::{conjugator, normalizer, wreath};
use crate::Point;
use crate::coloring::ColorRows;
use crate::configuration::{color_automorphisms, isomorphism};
use crate::group::GeneratedGroup;
use crate::inside::ambient::{Ambient, Placed};
use crate::inside::scene::Scene;
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory};
use crate::solvable;
use crate::structure::{Group, Wreath};

/// The 2-orbits are not stored if their rows have more entries.
const MOST_ROW_ENTRIES: usize = 1 << 24;

/// The ways to shrink a [`Bound`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// Solutions come from those on one orbit of each kind. This gives the answer.
    Twins,
    /// They normalize the wreath product with the same 2-orbits. This starts from the symmetric
    /// group.
    Wreath,
    /// They permute the 2-orbits (Miyamoto). This starts from the symmetric group too.
    Orbitals,
    /// They solve the problem on each direct factor.
    Factors,
    /// They keep the light words of the codes.
    Codes,
    /// In a solvable group, the solutions are found layer by layer.
    Layers,
    /// They solve the problem on two halves of the orbits of the bound.
    Halves,
    /// They solve it on the blocks of the bound.
    Quotient,
}

/// No permutation conjugates the source to the target.
pub struct NotConjugate;

/// A right coset of a group that holds the normalizer of the source.
pub struct Bound {
    pub group: Ambient,
    pub element: Permutation,
    /// The same group, if it is the normalizer. The coset then holds only solutions.
    pub exact: Option<GeneratedGroup>,
}

/// Two groups of one degree and order. Without a target, the solutions are the normalizer.
#[derive(Clone, Copy)]
pub struct Pair<'a> {
    pub runtime: &'a Runtime<'a>,
    pub source: &'a Group,
    pub target: Option<&'a Group>,
}

/// A subgroup of a bound, and an element of that bound.
type Coset = (GeneratedGroup, Permutation);

impl Pair<'_> {
    /// The bound of all permutations, which is exact for the alternating and the symmetric group.
    pub fn first_bound(&self) -> Bound {
        let degree = self.source.degree();
        let (group, element) = (Ambient::symmetric(degree), Permutation::identity(degree));
        let is_exact = self.source.size(self.runtime) * 2_u8 >= *group.group().size(self.runtime);
        Bound { group, element, exact: is_exact.then(|| GeneratedGroup::symmetric(degree)) }
    }

    /// The bound after `step`, unless that gains nothing.
    pub fn shrink(&self, bound: &Bound, step: Step) -> Result<Option<Bound>, NotConjugate> {
        let (runtime, degree) = (self.runtime, self.source.degree());
        // The steps take the target back into the group of the bound.
        let back = bound.element.inverse();
        let target = self.target.map(|target| {
            Vec::from_iter(target.generators(runtime).iter().map(|g| g.conjugated(&back)))
        });
        let (overgroup, target) = (bound.group.group(), target.as_deref());
        if !target.unwrap_or_default().iter().all(|g| overgroup.contains(runtime, g)) {
            return Err(NotConjugate);
        }
        let by_actions = |actions| self.by_actions(&bound.group, actions, target);
        let coset = match step {
            Step::Wreath | Step::Orbitals if !is_symmetric(runtime, overgroup) => None,
            Step::Wreath => self.by_wreath(&back)?,
            Step::Orbitals => self.by_orbitals(&back)?,
            Step::Codes => self.by_codes(&bound.group, target)?,
            Step::Layers => self.by_layers(overgroup, target)?,
            Step::Twins => self.by_twins(&back)?,
            Step::Factors => by_actions(actions::on_factors(runtime, overgroup, self.source))?,
            Step::Halves => by_actions(actions::on_halves(runtime, overgroup))?,
            Step::Quotient => by_actions(actions::on_blocks(runtime, overgroup))?,
        };
        let Some((group, element)) = coset else { return Ok(None) };
        let element = element.then(&bound.element);
        let is_exact = matches!(step, Step::Twins | Step::Layers)
            || (step == Step::Wreath && self.source.is_whole(runtime))
            || self.is_normalized_by(&group.dense_generators(runtime, degree));
        if is_exact && self.target.is_some_and(|target| !self.is_carried(&element, target)) {
            return Err(NotConjugate);
        } else if !is_exact && group.order == *overgroup.order(runtime) {
            return Ok(None);
        }
        let recognized = Ambient::new(recognized(runtime, degree, &group));
        Ok(Some(Bound { group: recognized, element, exact: is_exact.then_some(group) }))
    }

    fn is_normalized_by(&self, elements: &[Permutation]) -> bool {
        let own = self.source.generators(self.runtime);
        elements.iter().all(|g| own.contains(g) || self.is_carried(g, self.source))
    }

    fn is_carried(&self, map: &Permutation, target: &Group) -> bool {
        let mut generators = self.source.generators(self.runtime).iter();
        generators.all(|g| holds(self.runtime, target, &g.conjugated(map)))
    }

    fn by_orbitals(&self, back: &Permutation) -> Result<Option<Coset>, NotConjugate> {
        let (runtime, degree) = (self.runtime, self.source.degree());
        if self.source.orbits(runtime).count() * degree > MOST_ROW_ENTRIES {
            return Ok(None);
        }
        let rows_of = |group: &Group| ColorRows::of_orbitals(runtime, group.orbitals(runtime));
        let rows = rows_of(self.source);
        if rows.rank() == 2 {
            return Ok(None);
        }
        let element = match self.target.map(rows_of) {
            None => Permutation::identity(degree),
            Some(other) if other.rank() != rows.rank() => return Err(NotConjugate),
            Some(other) => {
                isomorphism(runtime, &rows, &other, None).ok_or(NotConjugate)?.then(back)
            }
        };
        Ok(Some((color_automorphisms(runtime, &rows), element)))
    }

    /// The solutions of `scene` and a map to `target`. The source is among the former.
    fn coset(&self, scene: &Scene, target: Option<Scene>) -> Result<Option<Coset>, NotConjugate> {
        let element = match target {
            Some(target) => scene.map_to(self.runtime, &target).ok_or(NotConjugate)?,
            None => Permutation::identity(scene.degree()),
        };
        Ok(Some((scene.group(self.runtime, self.source.generators(self.runtime)), element)))
    }

    fn by_codes(
        &self,
        overgroup: &Ambient,
        target: Option<&[Permutation]>,
    ) -> Result<Option<Coset>, NotConjugate> {
        let (runtime, degree) = (self.runtime, self.source.degree());
        let order = self.source.order(runtime);
        let scene = |generators: &[Permutation]| {
            let words = light_words(runtime, degree, generators, order)?;
            let mut scene = overgroup.frame(runtime).clone();
            Some((words.draw(runtime, &mut scene), scene))
        };
        let Some((shape, source)) = scene(self.source.generators(runtime)) else { return Ok(None) };
        match target.map(scene) {
            None => self.coset(&source, None),
            Some(Some((other, target))) if other == shape => self.coset(&source, Some(target)),
            Some(_) => Err(NotConjugate),
        }
    }

    fn by_layers(
        &self,
        overgroup: &Group,
        target: Option<&[Permutation]>,
    ) -> Result<Option<Coset>, NotConjugate> {
        let (runtime, degree) = (self.runtime, self.source.degree());
        let [all, source] = [overgroup, self.source].map(|group| group.generators(runtime));
        let Some(group) = solvable::normalizer(runtime, degree, all, source) else {
            return Ok(None);
        };
        let element = match target {
            Some(target) => solvable::conjugator(runtime, degree, all, [source, target]).flatten(),
            None => Some(Permutation::identity(degree)),
        };
        Ok(Some((group, element.ok_or(NotConjugate)?)))
    }

    fn by_twins(&self, back: &Permutation) -> Result<Option<Coset>, NotConjugate> {
        let (runtime, degree) = (self.runtime, self.source.degree());
        if self.source.orbits(runtime).count() == 1 {
            return Ok(None);
        }
        let source = Twins::new(runtime, self.source);
        if source.reduced.group().degree() == degree {
            return Ok(None);
        }
        let keeping = source.keeping_sizes();
        let element = match self.target.map(|target| Twins::new(runtime, target)) {
            None => Permutation::identity(degree),
            Some(target) if target.sizes() != source.sizes() => return Err(NotConjugate),
            Some(target) => {
                let reduced = conjugator_in(runtime, &keeping, [&source.reduced, &target.reduced])?;
                source.conjugator(&target, &reduced).then(back)
            }
        };
        let reduced = normalizer_in(runtime, &keeping, &source.reduced);
        Ok(Some((source.normalizer(runtime, reduced), element)))
    }

    fn by_wreath(&self, back: &Permutation) -> Result<Option<Coset>, NotConjugate> {
        let runtime = self.runtime;
        let Some(source) = wreath::of(runtime, self.source) else { return Ok(None) };
        let parts = |wreath: &Wreath| [&wreath.inner[0], &wreath.outer].map(Group::clone);
        let element = match self.target.map(|target| wreath::of(runtime, target)) {
            None => Permutation::identity(self.source.degree()),
            Some(Some(target)) if target.blocks.count() == source.blocks.count() => {
                let [from, to] = [source, target].map(parts);
                let map = |at: usize| {
                    let [from, to] = [&from[at], &to[at]].map(|group| Ambient::new(group.clone()));
                    conjugator_in(runtime, &Ambient::symmetric(from.group().degree()), [&from, &to])
                };
                wreath::conjugator([source, target], [map(0)?, map(1)?]).then(back)
            }
            Some(_) => return Ok(None),
        };
        let normalizers = parts(source).map(|part| {
            normalizer_in(runtime, &Ambient::symmetric(part.degree()), &Ambient::new(part))
        });
        Ok(Some((wreath::normalizer(runtime, source, normalizers), element)))
    }

    fn by_actions(
        &self,
        overgroup: &Ambient,
        actions: Vec<Action>,
        target: Option<&[Permutation]>,
    ) -> Result<Option<Coset>, NotConjugate> {
        let runtime = self.runtime;
        let mut scenes = None;
        for action in actions {
            let [top, source] = [overgroup.group(), self.source]
                .map(|group| action.image(runtime, group.generators(runtime)));
            let image = target.map(|target| action.image(runtime, target));
            let element = image.map(|image| conjugator_in(runtime, &top, [&source, &image]));
            let (element, found) = (element.transpose()?, normalizer_in(runtime, &top, &source));
            if found.order == *top.group().order(runtime) {
                continue;
            }
            let found = Ambient::new(recognized(runtime, top.group().degree(), &found));
            let frame = || overgroup.frame(runtime).clone();
            let (from, to) = scenes.get_or_insert_with(|| (frame(), target.map(|_| frame())));
            action.lay(runtime, from, &found, None);
            to.iter_mut().for_each(|to| action.lay(runtime, to, &found, element.as_ref()));
        }
        scenes.map_or(Ok(None), |(from, to)| self.coset(&from, to))
    }
}

/// A group that a search has given, free to find its tree. That makes a better frame than a chain.
fn recognized(runtime: &Runtime, degree: usize, group: &GeneratedGroup) -> Group {
    Group::new(degree, group.dense_generators(runtime, degree)).with_size(Some(group.order.value()))
}

/// [`normalizer`] for two groups on the same points.
fn normalizer_in(runtime: &Runtime, group: &Ambient, subgroup: &Ambient) -> GeneratedGroup {
    let points = memory::collect(0..group.group().degree() as Point);
    let placed = |ambient| Placed { ambient, points: &points, degree: points.len() };
    normalizer(runtime, placed(group), placed(subgroup))
}

/// [`conjugator`] for three groups on the same points.
fn conjugator_in(
    runtime: &Runtime,
    group: &Ambient,
    subgroups: [&Ambient; 2],
) -> Result<Permutation, NotConjugate> {
    let points = memory::collect(0..group.group().degree() as Point);
    let placed = |ambient| Placed { ambient, points: &points, degree: points.len() };
    conjugator(runtime, placed(group), subgroups.map(placed)).ok_or(NotConjugate)
}

#[cfg(test)]
mod tests;
