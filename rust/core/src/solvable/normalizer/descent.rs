//! The descent through the layers, after Glasby and Slattery.
//!
//! Let `M(i)` be the terms of the series of the overgroup, and `H` the subgroup. Before the layer
//! `V = M(i) / M(i + 1)` we have the normalizer `N` of `H M(i)`. It holds the normalizer of
//! `H M(i + 1)`, which two ladders find.
//!
//! 1. The stabilizer of the subspace `U` that `H` has in `V`. Take a flag of `V` under `N`. The rows
//!    of the reduced echelon form of `U` that start in one factor are a block, and the defect of a
//!    conjugate is the difference of the two forms. The blocks come from the bottom up. So a rung
//!    asks for the part of `U` in one term of the flag, modulo a lower term.
//! 2. The stabilizer of the complement `H M(i + 1) / U` to `V / U`. A conjugate `L` holds for each
//!    `h` in `H` an element `l` that equals `h` modulo `M(i)`, and the defect is `h / l` in a flag of
//!    `V / U`. The blocks are the factors of a series of `H M(i) / M(i)` that `N` keeps, from the
//!    bottom up. So a rung asks for one term of that series, modulo a term of the flag. An element
//!    `v` of `V` adds a commutator of `h` and `v` to the defect, so `V` acts by translations.
//!
//! In a p-group all factors have order p, and so have all orbits. The steps of `H` fix everything,
//! so only the other steps of `N` are kept. To conjugate a second subgroup to `H`, an element that
//! does so modulo `M(i)` follows the steps up the same ladders: the others are its coset of `N`.

use super::flag::{Flag, Module};
use super::ladder::{Ladder, Role};
use super::series::Layer;
use super::span::{Basis, Vector, subtract};
use super::table::{Table, commutator, conjugate};
use crate::perm::Permutation;
use crate::runtime::Runtime;

/// A step of the normalizer outside the subgroup, or the element that conjugates the source.
pub struct Step {
    pub element: Permutation,
    pub layer: usize,
    /// It does its job modulo this term of the series, and not modulo the next.
    good_until: usize,
}

/// The subgroup that is to be conjugated.
struct Source<'a> {
    table: &'a Table,
    conjugator: Step,
}

/// The subgroup in the overgroup.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub runtime: &'a Runtime<'a>,
    pub layers: &'a [Layer],
    /// Its elements have the unit vectors.
    pub overgroup: &'a Table,
    pub subgroup: &'a Table,
}

/// Elements of the subgroup that are a basis for one factor of its series.
struct Block {
    layer: usize,
    elements: Vec<Permutation>,
}

pub struct Descent<'a> {
    setting: Setting<'a>,
    /// From the top down. With the steps of the subgroup they are a polycyclic sequence.
    steps: Vec<Step>,
    source: Option<Source<'a>>,
    /// From the top down, for the layers before `blocked_until`.
    blocks: Vec<Block>,
    blocked_until: usize,
}

impl<'a> Descent<'a> {
    /// The steps that the normalizer has beside those of the subgroup.
    pub fn normalizer(setting: Setting<'a>) -> Vec<Step> {
        let mut descent = Self::new(setting, None);
        (0..setting.layers.len()).for_each(|at| descent.pass(at).expect("there is no source"));
        descent.steps
    }

    /// An element that conjugates `table` to the subgroup, if there is one.
    pub fn conjugator(
        setting: Setting<'a>,
        table: &'a Table,
        degree: usize,
    ) -> Option<Permutation> {
        let mut spans = table.spans.iter().zip(&setting.subgroup.spans);
        if spans.any(|(ours, theirs)| ours.basis.len() != theirs.basis.len()) {
            return None;
        }
        let conjugator =
            setting.carrying(table, Permutation::identity(degree), setting.layers.len());
        let mut descent = Self::new(setting, Some(Source { table, conjugator }));
        for at in 0.. {
            if descent.source.as_ref()?.conjugator.good_until == setting.layers.len() {
                break;
            }
            descent.pass(at)?;
        }
        Some(descent.source?.conjugator.element)
    }

    fn new(setting: Setting<'a>, source: Option<Source<'a>>) -> Self {
        Self { setting, steps: Vec::new(), source, blocks: Vec::new(), blocked_until: 0 }
    }

    /// Passes the layer `at`. `None` if the source is no conjugate.
    fn pass(&mut self, at: usize) -> Option<()> {
        let Setting { runtime, layers, overgroup, subgroup } = self.setting;
        runtime.charge(self.steps.len() + layers[at].dimension());
        let own = &subgroup.spans[at].basis;
        if own.len() == layers[at].dimension() {
            return Some(());
        }
        if own.len() > 0 {
            self.fix_subspace(at)?;
        }
        for (column, unit) in overgroup.spans[at].elements.iter().enumerate() {
            if !own.pivots.contains(&column) {
                self.steps.push(self.setting.step(unit.clone(), at, layers.len()));
            }
        }
        let conjugator = self.source.iter().map(|source| &source.conjugator);
        if self.steps.iter().chain(conjugator).any(|step| step.good_until == at) {
            self.fix_complement(at)?;
        }
        Some(())
    }

    /// The layer `at` as a module for the normalizer so far.
    fn module(&self, at: usize) -> Module<'a> {
        let Setting { runtime, layers, overgroup, subgroup } = self.setting;
        let own = subgroup.generators.iter().map(|member| (member.layer, &member.element));
        let all = own.chain(self.steps.iter().map(|step| (step.layer, &step.element)));
        let acting: Vec<_> = all.filter(|&(layer, _)| layer < at).map(|(_, g)| g).collect();
        Module::new(runtime, &layers[at], &overgroup.spans[at].elements, &acting)
    }

    fn fix_subspace(&mut self, at: usize) -> Option<()> {
        let setting = self.setting;
        let Setting { runtime, layers, overgroup, subgroup } = setting;
        let (own, prime) = (&subgroup.spans[at], layers[at].prime);
        let misses = |table: &Table, step: &Step| {
            step.good_until == at
                && (setting.conjugates(at, &table.spans[at].elements, &step.element))
                    .any(|mut vector| own.basis.reduce(runtime, &mut vector).is_some())
        };
        let moving: Vec<bool> = self.steps.iter().map(|step| misses(subgroup, step)).collect();
        let is_off = |source: &Source| misses(source.table, &source.conjugator);
        if !moving.contains(&true) {
            return if self.source.as_ref().is_some_and(is_off) { None } else { Some(()) };
        }
        let flag = self.module(at).flag_above(Basis::new(prime));
        let form_of = |vectors: &mut dyn Iterator<Item = Vector>| {
            let mut form = Basis::new(prime);
            vectors.for_each(|vector| _ = form.insert(runtime, flag.coordinates(runtime, vector)));
            form.echelon(runtime)
        };
        let lifted = |form: &Basis| -> Vec<Permutation> {
            let vectors = form.vectors.iter().map(|row| flag.vector(runtime, row));
            vectors.map(|vector| overgroup.element(runtime, at, vector)).collect()
        };
        let factors = |form: &Basis| -> Vec<usize> {
            form.pivots.iter().map(|&pivot| flag.factor_at(pivot).start).collect()
        };
        let form = form_of(&mut own.basis.vectors.iter().cloned());
        let (elements, own_factors) = (lifted(&form), factors(&form));
        let mut ladder = Ladder::new(runtime, &flag);
        let mut climb = |elements: &[Permutation], element: &mut Permutation, role| {
            let mut end = elements.len();
            for block in own_factors.chunk_by(|a, b| a == b).rev() {
                let rows = end - block.len()..end;
                end = rows.start;
                ladder.clear(end, element, role, |element| {
                    let images = setting.conjugates(at, &elements[rows.clone()], element);
                    let mut defect = form_of(&mut { images }).vectors;
                    // The conjugate has the same rows below this block.
                    for (row, own) in defect.iter_mut().zip(&form.vectors[rows.clone()]) {
                        subtract(prime, row, own, 1);
                        form.reduce_from(runtime, row, rows.end);
                    }
                    defect
                })?;
            }
            Some(())
        };
        for (place, _) in moving.iter().enumerate().rev().filter(|(_, is_moving)| **is_moving) {
            let Step { mut element, layer, .. } = self.steps.remove(place);
            if climb(&elements, &mut element, Role::Step(layers[layer].prime)).is_some() {
                self.steps.insert(place, setting.step(element, layer, layers.len()));
            }
        }
        if let Some(Source { table, conjugator }) = self.source.as_mut().filter(|s| is_off(s)) {
            let spanning = &table.spans[at].elements;
            let theirs = form_of(&mut setting.conjugates(at, spanning, &conjugator.element));
            if factors(&theirs) != own_factors {
                return None;
            }
            let mut further = Permutation::identity(conjugator.element.degree());
            climb(&lifted(&theirs), &mut further, Role::Guest)?;
            *conjugator = setting.carrying(table, conjugator.element.then(&further), layers.len());
        }
        Some(())
    }

    /// Extends the series of the subgroup down to the layer `end`.
    fn extend_blocks(&mut self, end: usize) {
        let Setting { runtime, layers, subgroup, .. } = self.setting;
        for layer in std::mem::replace(&mut self.blocked_until, end)..end {
            let own = &subgroup.spans[layer];
            if own.basis.len() == 1 {
                self.blocks.push(Block { layer, elements: own.elements.clone() });
            } else if own.basis.len() > 1 {
                let zero = Basis::new(layers[layer].prime);
                let Flag { basis, cuts } = self.module(layer).flag(zero, own.basis.vectors.clone());
                for cut in cuts.windows(2).rev() {
                    let vectors = basis.vectors[cut[0]..cut[1]].iter();
                    let elements = vectors.map(|v| subgroup.element(runtime, layer, v.clone()));
                    self.blocks.push(Block { layer, elements: elements.collect() });
                }
            }
        }
    }

    fn fix_complement(&mut self, at: usize) -> Option<()> {
        let setting = self.setting;
        let Setting { runtime, layers, subgroup, .. } = setting;
        self.extend_blocks(at);
        let flag = self.module(at).flag_above(subgroup.spans[at].basis.clone());
        let mut ladder = Ladder::new(runtime, &flag);
        let failing =
            (0..self.steps.len()).rev().filter(|&place| self.steps[place].good_until == at);
        'steps: for place in failing.collect::<Vec<_>>() {
            let Step { mut element, layer, .. } = self.steps.remove(place);
            let role =
                if layer == at { Role::Translation } else { Role::Step(layers[layer].prime) };
            for (index, block) in self.blocks.iter().enumerate().rev() {
                let defect = |g: &Permutation| setting.defect(at, &flag, block, None, g, layer);
                if ladder.clear(index, &mut element, role, defect).is_none() {
                    continue 'steps;
                }
            }
            self.steps.insert(place, setting.step(element, layer, layers.len()));
        }
        if let Some(Source { table, conjugator }) = &mut self.source
            && conjugator.good_until == at
        {
            let mut element = conjugator.element.clone();
            for (index, block) in self.blocks.iter().enumerate().rev() {
                let defect = |g: &Permutation| setting.defect(at, &flag, block, Some(table), g, 0);
                ladder.clear(index, &mut element, Role::Guest, defect)?;
            }
            *conjugator = setting.carrying(table, element, layers.len());
        }
        Some(())
    }
}

impl<'a> Setting<'a> {
    /// The step with `element` of `layer`, tested on the generators of the subgroup up to `until`.
    fn step(self, element: Permutation, layer: usize, mut until: usize) -> Step {
        for generator in &self.subgroup.generators {
            let from = layer.max(generator.layer);
            if from < until.min(self.subgroup.full_from) {
                let end = self.layers[until.min(self.subgroup.full_from) - 1].orbit.end;
                self.runtime.charge(3 * end);
                let moved = commutator(&generator.element, &element, end);
                until = self.subgroup.stop(self.runtime, self.layers, moved, from..until);
            }
        }
        Step { element, layer, good_until: until }
    }

    /// The same for an `element` that is to conjugate `source` into the subgroup.
    fn carrying(self, source: &Table, element: Permutation, mut until: usize) -> Step {
        for generator in &source.generators {
            self.runtime.charge(2 * element.degree());
            let image = conjugate(&generator.element, &element, element.degree());
            until = self.subgroup.stop(self.runtime, self.layers, image, generator.layer..until);
        }
        Step { element, layer: 0, good_until: until }
    }

    /// The vectors of the conjugates under `by` of `elements`, which lie in the layer `at`.
    fn conjugates(
        self,
        at: usize,
        elements: &'a [Permutation],
        by: &'a Permutation,
    ) -> impl Iterator<Item = Vector> + 'a {
        self.runtime.charge(by.degree());
        let (inverse, layer) = (by.inverse(), &self.layers[at]);
        elements.iter().map(move |element| {
            let mut vector = Vec::new();
            self.runtime.charge(2 * layer.reading_work());
            layer.read(|x| by.image(element.image(inverse.image(x))), &mut vector);
            vector
        })
    }

    /// The defect in the layer `at` of the conjugate under `by` of the subgroup or of `source`, on
    /// the inverses of the elements of `block`. `by` lies in the term `depth` of the series.
    fn defect(
        self,
        at: usize,
        flag: &Flag,
        block: &Block,
        source: Option<&Table>,
        by: &Permutation,
        depth: usize,
    ) -> Vec<Vector> {
        let (inverse, layer) = (by.inverse(), &self.layers[at]);
        let row = |element: &Permutation| {
            self.runtime.charge(4 * by.degree() + 2 * layer.reading_work());
            // The commutator is the same conjugate, with one division by the subgroup done.
            let mut residue = match source {
                None => commutator(&inverse, element, layer.orbit.end),
                Some(_) => conjugate(&element.inverse(), &inverse, layer.orbit.end),
            };
            let (table, above) = (source.unwrap_or(self.subgroup), block.layer.max(depth)..at);
            let failure = table.sift(self.runtime, self.layers, &mut residue, above);
            assert!(failure.is_none(), "the conjugate equals the subgroup above the layer");
            let mut vector = Vec::new();
            layer.read(|x| by.image(residue[inverse.image(x) as usize]), &mut vector);
            flag.coordinates(self.runtime, vector)
        };
        block.elements.iter().map(row).collect()
    }
}
