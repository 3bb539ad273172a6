//! The descent through the layers, after Glasby and Slattery.
//!
//! Let `M(i)` be the terms of the series of the overgroup, and `H` the subgroup. Before the layer
//! `V = M(i) / M(i + 1)` we have the normalizer `N` of `H M(i)`. It holds the normalizer of
//! `H M(i + 1)`, which two ladders find: the first keeps the subspace `U` that `H` has in `V`, and the
//! second keeps `H` among the complements to `V / U`. In a p-group all factors of the flags have order
//! p, and so have all orbits. The steps of `H` fix everything, so only the other steps of `N` are kept.
//!
//! The elements that conjugate a source to `H` modulo `M(i)` are a coset of `N`. So one of them is
//! carried along, and climbs each ladder or shows that there is none.

use std::rc::Rc;

use super::complement::{Block, Complement};
use super::ladder::Ladder;
use super::setting::{Setting, Step};
use super::subspace::{Subspace, conjugates};
use super::table::Table;
use crate::perm::Permutation;

pub struct Descent<'a> {
    setting: Setting<'a>,
    steps: Vec<Step>,
    /// The subgroup that is to be conjugated, and the element that does so until now.
    source: Option<(&'a Table, Step)>,
    /// From the top down, for the layers before `blocked_until`.
    blocks: Rc<Vec<Block>>,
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
        let start = setting.carrying(table, Permutation::identity(degree));
        let (mut descent, mut at) = (Self::new(setting, Some((table, start))), 0);
        while descent
            .source
            .as_ref()
            .is_some_and(|(_, step)| step.good_until < setting.layers.len())
        {
            descent.pass(at)?;
            at += 1;
        }
        descent.source.map(|(_, step)| step.element)
    }

    fn new(setting: Setting<'a>, source: Option<(&'a Table, Step)>) -> Self {
        Self { setting, steps: Vec::new(), source, blocks: Rc::default(), blocked_until: 0 }
    }

    /// Passes the layer `at`. `None` if the source is no conjugate.
    fn pass(&mut self, at: usize) -> Option<()> {
        let Setting { runtime, layers, overgroup, subgroup } = self.setting;
        runtime.charge(self.steps.len() + layers[at].dimension());
        self.fix_subspace(at)?;
        for (column, unit) in overgroup.spans[at].elements.iter().enumerate() {
            if !subgroup.spans[at].basis.pivots.contains(&column) {
                self.steps.push(self.setting.step(unit.clone(), at));
            }
        }
        self.fix_complement(at)
    }

    fn fix_subspace(&mut self, at: usize) -> Option<()> {
        let setting = self.setting;
        let own = &setting.subgroup.spans[at].basis;
        let images = |table: &Table, step: &Step| {
            conjugates(setting, at, &table.spans[at].elements, &step.element)
        };
        let misses = |table: &Table, step: &Step| {
            let is_outside = |mut v: Vec<u32>| own.reduce(setting.runtime, &mut v).is_some();
            step.good_until == at && images(table, step).into_iter().any(is_outside)
        };
        let source = self.source.as_mut().filter(|(table, step)| misses(table, step));
        if !self.steps.iter().any(|step| misses(setting.subgroup, step)) {
            return if source.is_some() { None } else { Some(()) };
        }
        let view = Subspace::new(setting, at, &self.steps);
        let source = match source {
            Some((table, step)) => Some((view.source(images(table, step))?, *table, step)),
            None => None,
        };
        let ladder = Ladder::new(setting, at, view, &mut self.steps);
        if let Some((rows, table, step)) = source {
            let further =
                ladder.climb(Some(&rows), Permutation::identity(step.element.degree()))?;
            *step = setting.carrying(table, step.element.then(&further));
        }
        self.test_again(at);
        Some(())
    }

    fn fix_complement(&mut self, at: usize) -> Option<()> {
        let setting = self.setting;
        let source = self.source.as_mut().filter(|(_, step)| step.good_until == at);
        if self.steps.iter().all(|step| step.good_until > at) {
            return if source.is_some() { None } else { Some(()) };
        }
        let blocks = Rc::get_mut(&mut self.blocks).expect("the earlier views are gone");
        for layer in std::mem::replace(&mut self.blocked_until, at)..at {
            blocks.extend(Block::all_in(setting, layer, &self.steps));
        }
        let view = Complement::new(setting, at, &self.steps, self.blocks.clone());
        let ladder = Ladder::new(setting, at, view, &mut self.steps);
        if let Some((table, step)) = source {
            *step = setting.carrying(table, ladder.climb(Some(table), step.element.clone())?);
        }
        self.test_again(at);
        Some(())
    }

    /// Finds out how far the steps are good that a ladder in the layer `at` has changed.
    fn test_again(&mut self, at: usize) {
        for step in self.steps.iter_mut().filter(|step| step.good_until == at) {
            *step = self.setting.step(step.element.clone(), step.layer);
        }
    }
}
