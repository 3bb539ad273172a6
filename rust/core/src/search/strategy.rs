//! When the search starts again, and how its next first branch differs.

use crate::Point;
use crate::group::SampledGroup;
use crate::perm::Permutation;
use crate::refine::{Effort, Refiner, Selector};
use crate::runtime::Runtime;
use crate::runtime::test_mode::Threshold;

/// Dead ends may cost this much per pair of points before a quick search starts again:
/// about the price of a thorough first branch by rows.
const WASTE_PER_PAIR: Threshold = Threshold::new(8, 0);
/// Less work than this is not worth a restart. From 2 on, adding a half makes an allowance grow.
const LEAST_WASTE: Threshold = Threshold::new(1 << 16, 2);
/// With lists, dead ends may at first cost as much as this many first branches.
const WASTED_BRANCHES: Threshold = Threshold::new(16, 0);
/// The refutations at one level may cost as much as this many first branches before another
/// selector is tried.
const TOLERATED_BRANCHES: Threshold = Threshold::new(4, 0);
/// Refutations that take less work than this are not worth another selector.
const LEAST_TOLERANCE: Threshold = Threshold::new(1 << 22, 0);
/// The extra generators of the stabilizers in a thorough search, so that few orbits come out short.
const THOROUGH_SPARE_GENERATORS: usize = 16;

/// Why a pass over the levels was given up.
pub enum Setback {
    /// Dead ends used up the allowance.
    Waste,
    /// Refuting the other points of one target cell would take about this much work.
    Forecast(usize),
}

/// The choices for one first branch.
pub struct Strategy {
    pub effort: Effort,
    /// The work that dead ends may cost.
    pub allowance: usize,
    /// The largest forecast that is accepted.
    pub tolerance: usize,
    /// The points that the first branch should fix, as far as it can.
    pub guide: Vec<Point>,
    /// The forecast that stopped each selector so far.
    forecasts: Vec<usize>,
    /// Whether the refiner is invariant, so that random walks can find solutions.
    is_invariant: bool,
    /// Whether the orbits of the caller's solutions choose the cells. With an invariant refiner
    /// they do so until the first setback.
    follows_orbits: bool,
}

impl Strategy {
    /// The choices for the first attempt.
    pub fn new(runtime: &Runtime, refiner: &impl Refiner, known: &[Permutation]) -> Self {
        let (degree, is_invariant) =
            (refiner.degree(), refiner.is_invariant(runtime, Effort::Quick));
        let waste = degree.saturating_mul(degree).saturating_mul(WASTE_PER_PAIR.get());
        Self {
            effort: if is_invariant { Effort::Thorough } else { Effort::Quick },
            allowance: if is_invariant { LEAST_WASTE.get() } else { waste.max(LEAST_WASTE.get()) },
            tolerance: usize::MAX,
            guide: Vec::new(),
            forecasts: Vec::new(),
            is_invariant,
            follows_orbits: !known.is_empty(),
        }
    }

    /// The group of the known solutions. A thorough search takes more care over its stabilizers.
    pub fn known_group(
        &self,
        runtime: &Runtime,
        degree: usize,
        generators: Vec<Permutation>,
    ) -> SampledGroup {
        SampledGroup::new(
            runtime,
            degree,
            generators,
            if self.effort == Effort::Quick { 0 } else { THOROUGH_SPARE_GENERATORS },
        )
    }

    /// The next selector, or the one with the best forecast once all were tried.
    pub fn selector(&self) -> Selector {
        if self.is_invariant && !self.follows_orbits {
            return Selector::Nearby;
        }
        Selector::ALL.get(self.forecasts.len()).copied().unwrap_or_else(|| {
            let tried = self.forecasts.iter().zip(Selector::ALL);
            tried.min_by_key(|&(forecast, _)| forecast).expect("selectors exist").1
        })
    }

    /// Sets the limits for a pass whose first branch took `branch_work`.
    pub fn begin(&mut self, branch_work: usize, is_invariant: bool, knows_nothing: bool) {
        self.is_invariant = is_invariant;
        if is_invariant {
            self.allowance = self.allowance.max(branch_work.saturating_mul(WASTED_BRANCHES.get()));
        }
        let tolerance =
            branch_work.saturating_mul(TOLERATED_BRANCHES.get()).max(LEAST_TOLERANCE.get());
        self.tolerance = match Selector::ALL.len() - self.forecasts.len() {
            // Without known solutions all selectors choose alike.
            _ if knows_nothing || (is_invariant && !self.follows_orbits) => usize::MAX,
            0 => usize::MAX,
            // The last selector only has to beat the others.
            1 => tolerance.max(self.forecasts.iter().copied().min().unwrap_or(0)),
            _ => tolerance,
        };
    }

    /// The work that random walks may take now that the allowance is used up.
    pub fn walk_budget(&self) -> Option<usize> {
        self.is_invariant.then_some(self.allowance)
    }

    /// Whether to start again now that the allowance is used up.
    pub fn wants_restart(&self, has_found: bool) -> bool {
        has_found || self.effort == Effort::Quick || (self.is_invariant && self.follows_orbits)
    }

    /// Changes the choices for what follows.
    pub fn learn(&mut self, setback: Setback) {
        self.follows_orbits &= !self.is_invariant;
        match setback {
            Setback::Waste => {
                self.effort = Effort::Thorough;
                self.allowance = self.allowance.saturating_add(self.allowance / 2);
            }
            Setback::Forecast(work) => self.forecasts.push(work),
        }
    }
}
