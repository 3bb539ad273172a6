//! Normalizers, and the conjugacy of subgroups.
//!
//! Two methods take turns, with ever larger budgets. The search with the refiner for subgroups is
//! exact, and quick for a short base or a small ambient group. The steps of `bound` shrink a coset
//! that holds all solutions in the symmetric group. Often that coset is the answer, and otherwise
//! the search goes on inside it.

mod bound;
mod codes;
mod words;
mod wreath;

use bound::{Bound, NotConjugate, Pair, Step, is_symmetric};

use super::ambient::{Ambient, Placed};
use super::intersection::intersection;
use super::scene::Scene;
use super::solve::Stage;
use crate::Point;
use crate::group::GeneratedGroup;
use crate::group::actions::restricted;
use crate::perm::{Permutation, without_repeats};
use crate::refine::{Both, Subgroup, SubgroupRefiner};
use crate::runtime::{Runtime, Threshold, memory};
use crate::structure::Group;
use crate::{search, solvable};

/// The first budget of the search: so much for each pair of points, and in any case.
const WORK_PER_PAIR: Threshold = Threshold::new(40, 0);
const LEAST_WORK: Threshold = Threshold::new(1 << 19, 1 << 6);
/// The factor by which the budget grows in each round.
const GROWTH: usize = 4;
/// A step gets so many budgets, since the search gains from it.
const STEP_BUDGETS: usize = 8;
/// Up to so many bits in its order, a group tests membership faster by a chain than by its tree.
const CHAIN_BITS: Threshold = Threshold::new(128, 8);

/// Whether `group` holds `element`.
fn holds(runtime: &Runtime, group: &Group, element: &Permutation) -> bool {
    if group.size(runtime).bits() <= CHAIN_BITS.get() as u64 {
        group.chain(runtime);
    }
    group.contains(runtime, element)
}

/// A subgroup on its moved points.
struct Moved {
    group: Group,
    points: Vec<Point>,
}

impl Moved {
    fn new(runtime: &Runtime, placed: Placed) -> Self {
        let (group, orbits) = (placed.ambient.group(), placed.ambient.group().orbits(runtime));
        let moved = (0..group.degree() as Point).filter(|&x| orbits.length_of(x) > 1);
        let moved: Vec<_> = moved.collect();
        let points = memory::collect(moved.iter().map(|&at| placed.points[at as usize]));
        if moved.len() == group.degree() {
            return Self { group: group.clone(), points };
        }
        let generators = restricted(runtime, group.generators(runtime), &moved);
        let group = Group::new(moved.len(), generators).with_size(group.known_size().cloned());
        Self { group, points }
    }

    fn for_search<'a>(&'a self, runtime: &Runtime) -> Subgroup<'a> {
        let (chain, generators) = (self.group.chain(runtime), self.group.generators(runtime));
        Subgroup { chain, generators, points: &self.points }
    }

    /// The generators, on all of so many points.
    fn generators(&self, runtime: &Runtime, degree: usize) -> Vec<Permutation> {
        let ambient = Ambient::new(self.group.clone());
        Placed { ambient: &ambient, points: &self.points, degree }.generators(runtime)
    }

    /// The same group on the first points.
    fn at_home(&self) -> Self {
        Self { group: self.group.clone(), points: memory::collect(0..self.points.len() as Point) }
    }

    /// The points of `group` that this one fixes, if `group` is a symmetric group that holds it.
    fn complement_in(&self, runtime: &Runtime, group: Placed) -> Option<Vec<Point>> {
        let mut is_moved = memory::filled(group.degree, false);
        self.points.iter().for_each(|&point| is_moved[point as usize] = true);
        let rest: Vec<_> =
            group.points.iter().copied().filter(|&x| !is_moved[x as usize]).collect();
        let is_inside = rest.len() + self.points.len() == group.points.len();
        (is_inside && is_symmetric(runtime, group.ambient.group())).then_some(rest)
    }
}

/// The elements of `group` that normalize `subgroup`, which need not lie in it.
pub fn normalizer(runtime: &Runtime, group: Placed, subgroup: Placed) -> GeneratedGroup {
    let source = Moved::new(runtime, subgroup);
    let Some(rest) = source.complement_in(runtime, group) else {
        return Problem::new(runtime, Some(group), &source, None).normalizer();
    };
    let mut found = GeneratedGroup::symmetric(rest.len()).renamed(&rest);
    if !source.points.is_empty() {
        let own = Problem::new(runtime, None, &source.at_home(), None).normalizer();
        found.add_factor(own.renamed(&source.points));
    }
    found
}

/// An element of `group` that conjugates the first of `subgroups` to the second, if there is one.
pub fn conjugator(runtime: &Runtime, group: Placed, subgroups: [Placed; 2]) -> Option<Permutation> {
    let [source, target] = subgroups.map(|subgroup| Moved::new(runtime, subgroup));
    let lengths = |moved: &Moved| {
        let mut lengths = moved.group.orbits(runtime).lengths().to_vec();
        lengths.sort_unstable();
        lengths
    };
    if lengths(&source) != lengths(&target)
        || source.group.size(runtime) != target.group.size(runtime)
    {
        return None;
    } else if source.points.is_empty() {
        return Some(Permutation::identity(group.degree));
    }
    let [Some(from), Some(to)] = [&source, &target].map(|side| side.complement_in(runtime, group))
    else {
        return Problem::new(runtime, Some(group), &source, Some(&target)).conjugator();
    };
    let (own_source, own_target) = (source.at_home(), target.at_home());
    let own = Problem::new(runtime, None, &own_source, Some(&own_target)).conjugator()?;
    let mut images = memory::collect(0..group.degree as Point);
    let moved =
        source.points.iter().zip(own.images().iter().map(|&at| &target.points[at as usize]));
    moved.chain(from.iter().zip(&to)).for_each(|(&point, &image)| images[point as usize] = image);
    Some(Permutation::from_images(images))
}

/// The state of one computation.
struct Problem<'a> {
    runtime: &'a Runtime<'a>,
    /// `None` for the symmetric group on the points of the source, which are all.
    group: Option<Placed<'a>>,
    degree: usize,
    source: &'a Moved,
    target: Option<&'a Moved>,
    pair: Pair<'a>,
    bound: Bound,
    /// The steps that may still shrink the bound.
    steps: Vec<Step>,
    budget: usize,
    /// Elements of the group that normalize the target, or else the source.
    known: Vec<Permutation>,
    /// Whether they generate that normalizer.
    knows_all: bool,
    /// Whether the layers of the group itself are still to be tried.
    may_be_solvable: bool,
}

impl<'a> Problem<'a> {
    fn new(
        runtime: &'a Runtime<'a>,
        group: Option<Placed<'a>>,
        source: &'a Moved,
        target: Option<&'a Moved>,
    ) -> Self {
        let degree = group.map_or(source.points.len(), |group| group.degree);
        let pair = Pair { runtime, source: &source.group, target: target.map(|side| &side.group) };
        let steps = vec![Step::Wreath, Step::Orbitals, Step::Codes, Step::Quotient];
        let budget = LEAST_WORK.get() + WORK_PER_PAIR.get() * degree * degree;
        let (bound, known) = (pair.first_bound(), Vec::new());
        let mut problem = Self {
            runtime,
            group,
            degree,
            source,
            target,
            pair,
            bound,
            steps,
            budget,
            known,
            knows_all: false,
            may_be_solvable: group.is_some(),
        };
        problem.known = problem.inner_elements(target.unwrap_or(source));
        problem
    }

    /// Generators of the part of `subgroup` that lies in the group, or of some of it.
    fn inner_elements(&self, subgroup: &Moved) -> Vec<Permutation> {
        let (runtime, ambient) = (self.runtime, Ambient::new(subgroup.group.clone()));
        let placed = Placed { ambient: &ambient, points: &subgroup.points, degree: self.degree };
        let generators = placed.generators(runtime);
        match self.group {
            Some(group) if !generators.iter().all(|g| group.contains(runtime, g)) => {
                let common =
                    runtime.within(self.budget, || intersection(runtime, &[group, placed]));
                common.unwrap_or_default().dense_generators(runtime, self.degree)
            }
            _ => generators,
        }
    }

    /// The scene of the group and the bound: for the source, or else for the target.
    fn scene(&self, target: Option<&Moved>) -> Scene {
        let runtime = self.runtime;
        let mut scene = self.group.map_or_else(|| Scene::new(self.degree), |g| g.scene(runtime));
        let mut points = self.source.points.clone();
        if let Some(target) = target {
            points =
                self.bound.element.images().iter().map(|&x| target.points[x as usize]).collect();
        }
        let support = (scene.new_role(), 0);
        points.iter().for_each(|&point| scene.mark(point, support));
        scene.lay(runtime, self.bound.group.frame(runtime), &points);
        scene
    }

    /// Tries `step`, and tells whether it has shrunk the bound. It stays
    /// in the list if it runs out of budget.
    fn try_step(&mut self, step: Step) -> Result<bool, NotConjugate> {
        let (runtime, budget) = (self.runtime, self.budget.saturating_mul(STEP_BUDGETS));
        runtime.progress(format_args!(
            "bounding the normalizer of degree {} by {step:?}",
            self.degree
        ));
        let Some(outcome) = runtime.within(budget, || self.pair.shrink(&self.bound, step)) else {
            return Ok(false);
        };
        self.steps.retain(|&other| other != step);
        let Some(bound) = outcome? else { return Ok(false) };
        self.bound = bound;
        // A smaller bound may be solvable, and the layers are then quicker than the search.
        if !self.bound.is_exact {
            self.steps.retain(|&other| other != Step::Layers);
            self.steps.push(Step::Layers);
            self.try_step(Step::Layers)?;
        }
        Ok(true)
    }

    /// A long base makes the search costly, so it waits for the step that may spare it.
    fn start(&mut self) -> Result<(), NotConjugate> {
        if !self.bound.is_exact
            && self.source.group.size(self.runtime).bits() > CHAIN_BITS.get() as u64
        {
            self.try_step(Step::Wreath)?;
        }
        Ok(())
    }

    /// The answer of `solve` for the generators of the group, the source and the target, if the group
    /// is solvable and holds the others, and the budget allows.
    fn by_layers_of_group<T>(
        &mut self,
        solve: impl FnOnce(&[Permutation], [&[Permutation]; 2]) -> Option<T>,
    ) -> Option<T> {
        let (runtime, group) = (self.runtime, self.group.filter(|_| self.may_be_solvable)?);
        let attempt = || {
            let sides = [self.source, self.target.unwrap_or(self.source)];
            let [source, target] = sides.map(|side| side.generators(runtime, self.degree));
            let is_inside = source.iter().chain(&target).all(|g| group.contains(runtime, g));
            is_inside.then(|| solve(&group.generators(runtime), [&source, &target]))?
        };
        let answer = runtime.within(self.budget.saturating_mul(STEP_BUDGETS), attempt)?;
        self.may_be_solvable = false;
        answer
    }

    /// Takes steps until one shrinks the bound. If none does within the budget, that grows.
    fn shrink(&mut self) -> Result<(), NotConjugate> {
        for step in self.steps.clone() {
            if self.try_step(step)? {
                return Ok(());
            }
        }
        self.budget = match self.steps.is_empty() && !self.may_be_solvable {
            true => usize::MAX,
            false => self.budget.saturating_mul(GROWTH),
        };
        Ok(())
    }

    /// The normalizer of `subgroup` among the solutions of `stage`, on all vertices, unless the
    /// search runs out of budget. What it has found is known from then on.
    fn search_group(&mut self, stage: &Stage, subgroup: &Moved) -> Option<GeneratedGroup> {
        let (runtime, scene, count) = (self.runtime, stage.scene, stage.scene.vertex_count());
        let subgroup = runtime.within(self.budget, || subgroup.for_search(runtime))?;
        let own = SubgroupRefiner::new(runtime, count, subgroup, None);
        let mut refiner = Both::of(stage.refiner(runtime, None), own);
        let known = scene.extended(runtime, &self.known);
        let bits = self.bound.group.group().size(runtime).bits();
        runtime.progress(format_args!("searching a bound whose order has {bits} bits"));
        let outcome = search::find_group_within(runtime, &mut refiner, &known, self.budget);
        let found = outcome.as_ref().map_or_else(|found| found, |group| &group.generators);
        runtime.claim(found.len(), self.degree * size_of::<Point>());
        let found = found.iter().map(|g| scene.on_points(g).to_dense(self.degree));
        self.known = without_repeats(std::mem::take(&mut self.known).into_iter().chain(found));
        self.knows_all = outcome.is_ok();
        Some(outcome.ok()?.with_generators(runtime, &known))
    }

    fn normalizer(mut self) -> GeneratedGroup {
        let runtime = self.runtime;
        if let Some(group) = self.group {
            let ambient = Ambient::new(self.source.group.clone());
            let placed =
                Placed { ambient: &ambient, points: &self.source.points, degree: self.degree };
            let own = placed.generators(runtime);
            let is_inside =
                |g| placed.restrict(&g).is_some_and(|g| holds(runtime, ambient.group(), &g));
            let normalizes = |g: &Permutation| own.iter().all(|h| is_inside(h.conjugated(g)));
            if group.generators(runtime).iter().all(normalizes) {
                return group.ambient.group().generated(runtime).clone().renamed(group.points);
            }
        }
        assert!(self.start().is_ok(), "a group is conjugate to itself");
        while !self.bound.is_exact {
            let scene = self.scene(None);
            if let Some(group) = self.search_group(&Stage::new(runtime, &scene), self.source) {
                return scene.restricted(runtime, group);
            }
            let degree = self.degree;
            let layers =
                |all: &_, [own, _]: [&_; 2]| solvable::normalizer(runtime, degree, all, own);
            if let Some(group) = self.by_layers_of_group(layers) {
                return group;
            }
            assert!(self.shrink().is_ok(), "a group is conjugate to itself");
        }
        match self.group {
            Some(_) => self.recognized().scene(None).group(runtime, &self.known),
            None => self.bound.group.group().generated(runtime).clone(),
        }
    }

    /// Lets an exact bound find its tree, which gives a better frame than its chain does.
    fn recognized(&mut self) -> &Self {
        if is_symmetric(self.runtime, self.bound.group.group()) {
            return self;
        }
        let (runtime, group) = (self.runtime, self.bound.group.group());
        let plain = Group::new(group.degree(), group.generators(runtime).iter().cloned());
        self.bound.group = Ambient::new(plain.with_size(Some(group.size(runtime).clone())));
        self
    }

    fn conjugator(mut self) -> Option<Permutation> {
        let (runtime, target) = (self.runtime, self.target.expect("there is a target"));
        self.start().ok()?;
        while !self.bound.is_exact {
            let scenes = [None, self.target].map(|side| self.scene(side));
            let [from, to] = scenes.each_ref().map(|scene| Stage::new(runtime, scene));
            if !from.resembles(runtime, &to) {
                return None;
            }
            // The normalizer of the target prunes the search, and costs about as much.
            if self.budget == usize::MAX && !self.knows_all {
                self.search_group(&to, target);
            }
            let search = || {
                let [source, target] = [self.source, target].map(|side| side.for_search(runtime));
                let own =
                    SubgroupRefiner::new(runtime, to.scene.vertex_count(), source, Some(target));
                let mut refiner = Both::of(from.refiner(runtime, Some(&to)), own);
                search::find_one(
                    runtime,
                    &mut refiner,
                    &[],
                    &to.scene.extended(runtime, &self.known),
                )
            };
            if let Some(map) = runtime.within(self.budget, search) {
                return Some(from.scene.on_points(&map?).to_dense(self.degree));
            }
            let degree = self.degree;
            let layers =
                |all: &_, sides: [&_; 2]| solvable::conjugator(runtime, degree, all, sides);
            if let Some(map) = self.by_layers_of_group(layers) {
                return map;
            }
            // With all of it known, the search gets another try before the next step.
            if self.knows_all || self.search_group(&to, target).is_none() {
                self.shrink().ok()?;
            }
        }
        if self.group.is_none() {
            return Some(self.bound.element);
        }
        self.recognized();
        self.scene(None).map_to(runtime, &self.scene(self.target))
    }
}
