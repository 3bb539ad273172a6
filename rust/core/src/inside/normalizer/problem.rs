//! The turns that the search and the steps of the bound take, with ever larger budgets.

use super::bound::{Bound, NotConjugate, Pair, Step};
use super::moved::{Moved, has_short_chain};
use crate::Point;
use crate::arithmetic::Order;
use crate::group::GeneratedGroup;
use crate::inside::ambient::Placed;
use crate::inside::intersection::intersection;
use crate::inside::scene::Scene;
use crate::inside::solve::Stage;
use crate::perm::{Permutation, without_repeats};
use crate::refine::{Both, SubgroupRefiner};
use crate::runtime::{Runtime, Threshold, memory};
use crate::{search, solvable};

/// The first budget of the search: so much for each pair of points, and in any case. A point counts
/// with only so many partners, since most steps take less than quadratic time.
const WORK_PER_PAIR: Threshold = Threshold::new(40, 0);
const LEAST_WORK: Threshold = Threshold::new(1 << 19, 1 << 6);
const MOST_PARTNERS: usize = 500;
/// The factor by which the budget grows in each round.
const GROWTH: usize = 4;
/// A step gets so many budgets, since the search gains from it.
const STEP_BUDGETS: usize = 8;

/// The steps in the order of their trial. [`Step::Layers`] follows each that succeeds.
const STEPS: [Step; 7] = [
    Step::Twins,
    Step::Wreath,
    Step::Orbitals,
    Step::Factors,
    Step::Codes,
    Step::Halves,
    Step::Quotient,
];
/// From so many orbits on, the search in the symmetric group has too many levels to go first.
const MANY_ORBITS: Threshold = Threshold::new(32, 3);

/// One of the two subgroups, with what is known of its normalizer.
struct Side<'a> {
    subgroup: &'a Moved,
    /// Elements of the normalizer, and its order once they generate it.
    known: Vec<Permutation>,
    order: Option<Order>,
}

/// The state of one computation.
pub struct Problem<'a> {
    runtime: &'a Runtime<'a>,
    /// `None` for the symmetric group, in which the subgroups then fix no point.
    group: Option<Placed<'a>>,
    /// The source, and then the target if there is one.
    sides: Vec<Side<'a>>,
    pair: Pair<'a>,
    bound: Bound,
    /// The steps that may still shrink the bound.
    steps: Vec<Step>,
    /// Whether the layers of the group itself are still to be tried.
    may_be_solvable: bool,
    budget: usize,
}

impl<'a> Problem<'a> {
    /// The problem for one of `subgroups`, or for two of one order with as many moved points.
    pub fn new(
        runtime: &'a Runtime<'a>,
        group: Option<Placed<'a>>,
        subgroups: &'a [Moved],
    ) -> Self {
        let (source, degree) = (subgroups[0].group(), subgroups[0].degree);
        let pair = Pair { runtime, source, target: subgroups.get(1).map(Moved::group) };
        let budget = LEAST_WORK.get() + WORK_PER_PAIR.get() * degree * degree.min(MOST_PARTNERS);
        let side = |subgroup: &'a Moved| {
            let mut known = subgroup.placed().generators(runtime);
            if let Some(group) = group.filter(|g| !known.iter().all(|h| g.contains(runtime, h))) {
                let common = || intersection(runtime, &[group, subgroup.placed()]);
                known = runtime
                    .within(budget, common)
                    .unwrap_or_default()
                    .dense_generators(runtime, degree);
            }
            Side { subgroup, known, order: None }
        };
        Self {
            runtime,
            group,
            sides: subgroups.iter().map(side).collect(),
            pair,
            bound: pair.first_bound(),
            steps: STEPS.to_vec(),
            may_be_solvable: group.is_some(),
            budget,
        }
    }

    fn degree(&self) -> usize {
        self.sides[0].subgroup.degree
    }

    /// The scene of the group and the bound, on one side.
    fn scene(&self, side: usize) -> Scene {
        let (runtime, own) = (self.runtime, &self.sides[side].subgroup.points);
        let mut scene = self.group.map_or_else(|| Scene::new(self.degree()), |g| g.scene(runtime));
        let place =
            |at: usize| if side == 0 { at } else { self.bound.element.images()[at] as usize };
        let (points, support) =
            (memory::collect((0..own.len()).map(|at| own[place(at)])), (scene.new_role(), 0));
        points.iter().for_each(|&point| scene.mark(point, support));
        scene.lay(runtime, self.bound.group.frame(runtime), &points);
        scene
    }

    /// Tries `step`, and tells whether it has shrunk the bound. It stays in the list if it runs out
    /// of budget.
    fn try_step(&mut self, step: Step) -> Result<bool, NotConjugate> {
        let (runtime, budget) = (self.runtime, self.budget.saturating_mul(STEP_BUDGETS));
        runtime
            .progress(format_args!("bounding a normalizer of degree {}: {step:?}", self.degree()));
        let Some(outcome) = runtime.within(budget, || self.pair.shrink(&self.bound, step)) else {
            return Ok(false);
        };
        self.steps.retain(|&other| other != step);
        let Some(bound) = outcome? else { return Ok(false) };
        self.bound = bound;
        // A smaller bound may be solvable, and the layers are then quicker than the search.
        if self.bound.exact.is_none() {
            self.steps.retain(|&other| other != Step::Layers);
            self.steps.push(Step::Layers);
            self.try_step(Step::Layers)?;
        }
        Ok(true)
    }

    /// Many orbits or a long chain make the search costly, so it waits for a step that may spare it.
    fn start(&mut self) -> Result<(), NotConjugate> {
        let (runtime, source) = (self.runtime, self.pair.source);
        if self.bound.exact.is_some() {
            return Ok(());
        }
        let has_many_orbits = source.orbits(runtime).count() >= MANY_ORBITS.get();
        if has_many_orbits
            && self.group.is_none_or(|group| !has_short_chain(runtime, group.ambient.group()))
        {
            self.try_step(Step::Twins)?;
        } else if !has_short_chain(runtime, source) {
            self.try_step(Step::Wreath)?;
        }
        Ok(())
    }

    /// Takes steps until one shrinks the bound. If none does within the budget, that grows.
    fn shrink(&mut self) -> Result<(), NotConjugate> {
        for step in self.steps.clone() {
            if self.try_step(step)? {
                return Ok(());
            }
        }
        let is_last_round = self.steps.is_empty() && !self.may_be_solvable;
        self.budget = if is_last_round { usize::MAX } else { self.budget.saturating_mul(GROWTH) };
        Ok(())
    }

    /// The answer of `solve` for the generators of the group and of the subgroups, if the group is
    /// solvable and holds them, and the budget allows.
    fn by_layers_of_group<T>(
        &mut self,
        solve: impl FnOnce(&[Permutation], &[Vec<Permutation>]) -> Option<T>,
    ) -> Option<T> {
        let (runtime, group) = (self.runtime, self.group.filter(|_| self.may_be_solvable)?);
        let attempt = || {
            let sides = self.sides.iter().map(|side| side.subgroup.placed().generators(runtime));
            let subgroups: Vec<_> = sides.collect();
            if !subgroups.iter().flatten().all(|g| group.contains(runtime, g)) {
                return None;
            }
            solve(&group.generators(runtime), &subgroups)
        };
        let answer = runtime.within(self.budget.saturating_mul(STEP_BUDGETS), attempt)?;
        self.may_be_solvable = false;
        answer
    }

    /// The normalizer on one `side`, on all vertices of its `stage`, unless the search runs out of
    /// budget. What it has found is known from then on.
    fn search_group(&mut self, side: usize, stage: &Stage) -> Option<GeneratedGroup> {
        let (runtime, scene, side) = (self.runtime, stage.scene, &mut self.sides[side]);
        let bits = self.bound.group.group().size(runtime).bits();
        runtime.progress(format_args!("searching a bound whose order has {bits} bits"));
        let subgroup = runtime.within(self.budget, || side.subgroup.for_search(runtime))?;
        let own = SubgroupRefiner::new(runtime, scene.vertex_count(), subgroup, None);
        let mut refiner = Both::of(stage.refiner(runtime, None), own);
        let known = scene.extended(runtime, &side.known);
        let outcome = search::find_group_within(runtime, &mut refiner, &known, self.budget);
        let found = outcome.as_ref().map_or_else(|found| found, |group| &group.generators);
        runtime.claim(found.len(), scene.degree() * size_of::<Point>());
        let found = found.iter().map(|g| scene.on_points(g).to_dense(scene.degree()));
        side.known = without_repeats(std::mem::take(&mut side.known).into_iter().chain(found));
        let group = outcome.ok()?;
        side.order = Some(group.order.clone());
        Some(group.with_generators(runtime, &known))
    }

    /// The normalizer of the one subgroup.
    pub fn normalizer(mut self) -> GeneratedGroup {
        let (runtime, degree) = (self.runtime, self.degree());
        assert!(self.start().is_ok(), "a group is conjugate to itself");
        while self.bound.exact.is_none() {
            let scene = self.scene(0);
            if let Some(group) = self.search_group(0, &Stage::new(runtime, &scene)) {
                return scene.restricted(runtime, group);
            }
            let layers =
                |all: &_, own: &[Vec<_>]| solvable::normalizer(runtime, degree, all, &own[0]);
            if let Some(group) = self.by_layers_of_group(layers) {
                return group;
            }
            assert!(self.shrink().is_ok(), "a group is conjugate to itself");
        }
        match self.group {
            Some(_) => self.scene(0).group(runtime, &self.sides[0].known),
            None => self.bound.exact.expect("the loop has ended"),
        }
    }

    /// Finds the normalizers that are still missing, as far as the budget allows. They prune the
    /// search for a conjugator, and cost about as much. Tells whether the last was just found.
    fn search_groups(&mut self, stages: &[Stage; 2]) -> Result<bool, NotConjugate> {
        let missing: Vec<_> = (0..2).filter(|&side| self.sides[side].order.is_none()).collect();
        if !missing.iter().all(|&side| self.search_group(side, &stages[side]).is_some()) {
            return Ok(false);
        }
        if self.sides[0].order == self.sides[1].order {
            Ok(!missing.is_empty())
        } else {
            Err(NotConjugate)
        }
    }

    /// An element that conjugates the first subgroup to the second.
    pub fn conjugator(mut self) -> Option<Permutation> {
        let (runtime, degree) = (self.runtime, self.degree());
        self.start().ok()?;
        while self.bound.exact.is_none() {
            let scenes = [0, 1].map(|side| self.scene(side));
            let stages = scenes.each_ref().map(|scene| Stage::new(runtime, scene));
            if !stages[0].resembles(runtime, &stages[1]) {
                return None;
            } else if self.budget == usize::MAX {
                self.search_groups(&stages).ok()?;
            }
            let search = || {
                let [source, target] = [0, 1].map(|at| self.sides[at].subgroup.for_search(runtime));
                let [left, right] =
                    [0, 1].map(|at| scenes[at].extended(runtime, &self.sides[at].known));
                let own =
                    SubgroupRefiner::new(runtime, scenes[0].vertex_count(), source, Some(target));
                let mut refiner = Both::of(stages[0].refiner(runtime, Some(&stages[1])), own);
                search::find_one(runtime, &mut refiner, &left, &right)
            };
            if let Some(map) = runtime.within(self.budget, search) {
                return Some(scenes[0].on_points(&map?).to_dense(degree));
            }
            let layers = |all: &_, own: &[Vec<_>]| {
                solvable::conjugator(runtime, degree, all, [&own[0], &own[1]])
            };
            if let Some(map) = self.by_layers_of_group(layers) {
                return map;
            } else if !self.search_groups(&stages).ok()? {
                self.shrink().ok()?;
            }
        }
        match self.group {
            Some(_) => self.scene(0).map_to(runtime, &self.scene(1)),
            None => Some(self.bound.element),
        }
    }
}
