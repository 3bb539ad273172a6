//! One backtrack search through the sets that some choices make up.
//!
//! The square of a class is constant on it, and its valency is the same at every fiber. Both are
//! bounded below by the choices taken so far, and above by those not yet refused.

use std::cell::RefCell;
use std::ops::Range;

use super::choices::OrbitChoices;
use super::completions::{MOST_COMPLETIONS, Tables, completions};
use super::leaders::{PendingSymmetry, may_lead};
use crate::runtime::{Runtime, Threshold, simd};

/// With fewer choices taken, the defect would let too many completions through.
const CHOICES_FOR_DEFECT: Threshold = Threshold::new(5, 2);
/// Up to so many completions a table is cheap enough to try with any defect, which needs two
/// choices.
const FEW_COMPLETIONS: Threshold = Threshold::new(512, 2);
const CHOICES_FOR_ANY_DEFECT: usize = 2;
/// A table ignores the limit on the weight. So a large one needs room for so many more choices.
const ROOM_FOR_TABLE: Threshold = Threshold::new(4, 0);
/// A table ignores the symmetries. So a larger one than this waits while those can still prune.
const COMPLETIONS_BESIDE_SYMMETRIES: Threshold = Threshold::new(1 << 13, 8);

thread_local! {
    static TABLES: RefCell<Tables> = RefCell::default();
    static IS_TAKEN: RefCell<Vec<bool>> = RefCell::default();
}

/// The sets that take at most one choice out of each of some ranges, and weigh at most `largest`.
pub struct Plan<'a> {
    pub choices: &'a OrbitChoices,
    /// The ranges, in rising order.
    steps: Vec<Range<usize>>,
    /// Whether a set may take no choice of a step.
    may_skip: bool,
    largest: u64,
    /// The number of completions of a set from each step on.
    completions: Vec<usize>,
    /// For each choice of the steps, what it adds to the counts alone and with all later steps.
    ahead: Vec<Vec<i32>>,
}

/// The choices `taken` in the steps before `next`. The counts of those are `low`, and the counts of
/// all choices that are still possible are `high`.
#[derive(Clone)]
struct State {
    plan: usize,
    next: usize,
    taken: Vec<usize>,
    low: Vec<i32>,
    high: Vec<i32>,
    undecided: Vec<PendingSymmetry>,
}

impl<'a> Plan<'a> {
    /// All sets of `choices`.
    pub fn all_sets(runtime: &Runtime, choices: &'a OrbitChoices, largest: u64) -> Self {
        Self::new(runtime, choices, choices.orbits.clone(), true, largest)
    }

    /// The sets that take just one of the choices `2 * pair` and `2 * pair + 1`, for all `pairs`.
    pub fn halves(
        runtime: &Runtime,
        choices: &'a OrbitChoices,
        pairs: &[usize],
        largest: u64,
    ) -> Self {
        let steps = pairs.iter().map(|pair| 2 * pair..2 * pair + 2).collect();
        Self::new(runtime, choices, steps, false, largest)
    }

    fn new(
        runtime: &Runtime,
        choices: &'a OrbitChoices,
        steps: Vec<Range<usize>>,
        may_skip: bool,
        largest: u64,
    ) -> Self {
        let mut completions = vec![1_usize; steps.len() + 1];
        let mut ahead = vec![Vec::new(); choices.sets.len()];
        for (at, step) in steps.iter().enumerate().rev() {
            completions[at] =
                completions[at + 1].saturating_mul(step.len() + usize::from(may_skip));
            let later: Vec<_> = steps[at + 1..].iter().cloned().flatten().collect();
            for choice in step.clone() {
                runtime.charge(choices.width() * (later.len() + 1));
                ahead[choice] = choices.between(choice, choice).to_vec();
                choices.count(&mut ahead[choice], choice, &later, 1);
            }
        }
        Self { choices, steps, may_skip, largest, completions, ahead }
    }

    /// The state before the first step. Only the symmetries that keep the plan are compared.
    fn root(&self, plan: usize) -> State {
        let low = vec![0; self.choices.width()];
        let (mut high, choices) = (low.clone(), || self.steps.iter().cloned().flatten());
        choices().for_each(|choice| simd::add_signed(&mut high, &self.ahead[choice], 1));
        let undecided = self.choices.symmetries.iter().enumerate().filter(|(_, symmetry)| {
            choices().all(|choice| !self.ahead[symmetry.image(choice as u32) as usize].is_empty())
        });
        let undecided = undecided.map(|(symmetry, _)| PendingSymmetry::new(symmetry)).collect();
        State { plan, next: 0, taken: Vec::new(), low, high, undecided }
    }

    fn may_lead(&self, state: &mut State) -> bool {
        IS_TAKEN.with_borrow_mut(|is_taken| {
            is_taken.clear();
            let first_open = self.steps.get(state.next).map(|step| step.start);
            is_taken.resize(first_open.unwrap_or(self.choices.sets.len()), false);
            state.taken.iter().for_each(|&choice| is_taken[choice] = true);
            may_lead(&self.choices.symmetries, &mut state.undecided, is_taken)
        })
    }

    /// Refuses a choice of the step before `next`.
    fn refuse(&self, state: &mut State, choice: usize) {
        simd::add_signed(&mut state.high, &self.ahead[choice], -1);
        self.choices.count(&mut state.high, choice, &state.taken, -1);
    }

    /// Reports the choices of `state` and `more` with their counts, if a class could have those.
    fn finish(&self, state: &State, more: &[usize], report: &mut impl FnMut(&[usize], &[i32])) {
        let taken = [&state.taken, more].concat();
        if (1..=self.largest).contains(&self.choices.weight(&taken)) {
            let mut counts = state.low.clone();
            for at in state.taken.len()..taken.len() {
                self.choices.count(&mut counts, taken[at], &taken[..=at], 1);
            }
            if self.choices.is_viable(&taken, &counts, &counts) {
                report(&taken, &counts);
            }
        }
    }

    fn visit(
        &self,
        mut state: State,
        pending: &mut Vec<State>,
        mut report: impl FnMut(&[usize], &[i32]),
    ) {
        let (choices, room) = (self.choices, self.largest - self.choices.weight(&state.taken));
        while self.may_lead(&mut state) && choices.is_viable(&state.taken, &state.low, &state.high)
        {
            let (steps, count) = (&self.steps[state.next..], self.completions[state.next]);
            if steps.iter().cloned().flatten().all(|choice| choices.weights[choice] > room) {
                return self.finish(&state, &[], &mut report);
            }
            let is_few = count <= FEW_COMPLETIONS.get();
            let has_defect = state.taken.len()
                >= if is_few { CHOICES_FOR_ANY_DEFECT } else { CHOICES_FOR_DEFECT.get() };
            let has_room =
                is_few || ROOM_FOR_TABLE.get() as u64 * choices.weights[steps[0].start] <= room;
            let is_contested = count > COMPLETIONS_BESIDE_SYMMETRIES.get()
                && state
                    .undecided
                    .iter()
                    .any(|symmetry| symmetry.waits_for_any_before(steps[0].end));
            let complete = |tables: &mut Tables| {
                completions(choices, (&state.taken, &state.low), steps, self.may_skip, tables)
            };
            if count <= MOST_COMPLETIONS.get()
                && !is_contested
                && has_defect
                && has_room
                && let Some(all) = TABLES.with_borrow_mut(complete)
            {
                return all.iter().for_each(|more| self.finish(&state, more, &mut report));
            }
            state.next += 1;
            for choice in steps[0].clone() {
                if choices.weights[choice] <= room {
                    let mut child = State {
                        taken: Vec::with_capacity(state.taken.len() + 1),
                        low: state.low.clone(),
                        high: state.high.clone(),
                        undecided: state.undecided.clone(),
                        ..state
                    };
                    child.taken.extend(&state.taken);
                    (choice + 1..steps[0].end).for_each(|other| self.refuse(&mut child, other));
                    child.taken.push(choice);
                    choices.count(&mut child.low, choice, &child.taken, 1);
                    pending.push(child);
                }
                self.refuse(&mut state, choice);
            }
            if !self.may_skip {
                return;
            }
        }
    }
}

/// Walks through the `plans`. Up to symmetry, `accept` is given each of their sets whose square is
/// constant on it, as the number of the plan, the choices, and their counts.
pub fn search<T: Send>(
    runtime: &Runtime,
    name: &str,
    plans: &[Plan],
    accept: impl Fn(usize, &[usize], &[i32]) -> Option<T> + Sync,
) -> Vec<T> {
    let roots = plans.iter().enumerate().map(|(number, plan)| {
        runtime.charge(4 * plan.choices.symmetries.len() + plan.choices.width() * plan.steps.len());
        plan.root(number)
    });
    let cost = 32 * plans.first().map_or(1, |plan| plan.choices.width());
    runtime.traverse(name, roots.collect(), cost, |state, pending, found| {
        let plan = state.plan;
        plans[plan].visit(state, pending, |taken, counts| found.extend(accept(plan, taken, counts)))
    })
}
