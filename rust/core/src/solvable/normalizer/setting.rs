//! A subgroup inside its overgroup, and the steps that its normalizer has outside it.

use super::flag::Module;
use super::series::Layer;
use super::table::{Table, commutator, conjugate};
use crate::perm::Permutation;
use crate::runtime::Runtime;

/// A step of the normalizer outside the subgroup, or an element that is to conjugate a source to
/// the subgroup. A list of steps runs from the top down, and with the steps of the subgroup in each
/// layer after its own it is a polycyclic sequence.
pub struct Step {
    pub element: Permutation,
    pub layer: usize,
    /// It does its job modulo this term of the series, and not modulo the next.
    pub good_until: usize,
}

#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub runtime: &'a Runtime<'a>,
    pub layers: &'a [Layer],
    /// Its elements have the unit vectors.
    pub overgroup: &'a Table,
    pub subgroup: &'a Table,
}

impl<'a> Setting<'a> {
    /// The step with `element` of `layer`, tested on the generators of the subgroup.
    pub fn step(self, element: Permutation, layer: usize) -> Step {
        let mut until = self.layers.len();
        for generator in &self.subgroup.generators {
            let (from, to) = (layer.max(generator.layer), until.min(self.subgroup.full_from));
            if from < to {
                let end = self.layers[to - 1].orbit.end;
                self.runtime.charge(3 * end);
                let moved = commutator(&generator.element, &element, end);
                until = self.subgroup.stop(self.runtime, self.layers, moved, from..until);
            }
        }
        Step { element, layer, good_until: until }
    }

    /// The same for an `element` that is to conjugate `source` into the subgroup.
    pub fn carrying(self, source: &Table, element: Permutation) -> Step {
        let mut until = self.layers.len();
        for generator in &source.generators {
            self.runtime.charge(2 * element.degree());
            let image = conjugate(&generator.element, &element, element.degree());
            until = self.subgroup.stop(self.runtime, self.layers, image, generator.layer..until);
        }
        Step { element, layer: 0, good_until: until }
    }

    /// The layer `at` as a module for the group of the subgroup and `steps`.
    pub fn module(self, at: usize, steps: &[Step]) -> Module<'a> {
        let own = self.subgroup.generators.iter().map(|member| (member.layer, &member.element));
        self.module_with(at, steps, own.filter(|&(layer, _)| layer < at).map(|(_, g)| g))
    }

    /// The same with only a normal part of the subgroup: that in the term of the series where the
    /// steps start, or in the term `highest` if that is larger.
    pub fn partial_module(self, at: usize, steps: &[Step], highest: usize) -> Module<'a> {
        let from = steps.first().map_or(at, |step| step.layer).min(highest).min(at);
        self.module_with(
            at,
            steps,
            self.subgroup.spans[from..at].iter().flat_map(|span| &span.elements),
        )
    }

    fn module_with(
        self,
        at: usize,
        steps: &[Step],
        own: impl Iterator<Item = &'a Permutation>,
    ) -> Module<'a> {
        let mut acting: Vec<_> = own.collect();
        acting.extend(steps.iter().take_while(|step| step.layer < at).map(|step| &step.element));
        Module::new(self.runtime, &self.layers[at], &acting)
    }
}
