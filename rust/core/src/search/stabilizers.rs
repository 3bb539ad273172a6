//! Stabilizers of the known group along whichever branch the search is on.

use fastrand::Rng;

use crate::Point;
use crate::group::SampledGroup;
use crate::perm::{Orbits, SparsePermutation};
use crate::runtime::Runtime;

/// The known group and its stabilizers along the last path that was asked for.
pub struct Stabilizers {
    group: SampledGroup,
    /// Solutions that `group` does not include yet.
    pending: Vec<SparsePermutation>,
    path: Vec<(Point, SampledGroup)>,
    rng: Rng,
}

impl Stabilizers {
    pub fn new(group: SampledGroup) -> Self {
        Self { group, pending: Vec::new(), path: Vec::new(), rng: Rng::with_seed(0x57ab) }
    }

    pub fn add(&mut self, solution: SparsePermutation) {
        self.pending.push(solution);
        self.path.clear();
    }

    fn shared_length(&self, points: &[Point]) -> usize {
        self.path.iter().zip(points).take_while(|((cached, _), point)| cached == *point).count()
    }

    /// About the work that [`Self::orbits`] would take.
    pub fn cost(&self, points: &[Point]) -> usize {
        let shared = self.shared_length(points);
        let group = self.path[..shared].last().map_or(&self.group, |(_, group)| group);
        let pending = self.pending.len() * group.orbits().degree();
        let step = if group.is_trivial() { 0 } else { group.step_cost() };
        (points.len() - shared) * (step + pending)
    }

    /// The orbits of known solutions that fix `points`, unless all are trivial.
    pub fn orbits(&mut self, runtime: &Runtime, points: &[Point]) -> Option<&Orbits> {
        if !self.pending.is_empty() {
            let degree = self.group.orbits().degree();
            runtime.claim(self.pending.len(), 8 * degree);
            self.group =
                self.group.extended(runtime, self.pending.drain(..).map(|g| g.to_dense(degree)));
        }
        let shared = self.shared_length(points);
        if shared < points.len() {
            self.path.truncate(shared);
        }
        for &point in &points[shared..] {
            let group = self.path.last().map_or(&self.group, |(_, group)| group);
            if group.is_trivial() {
                return None;
            }
            self.path.push((point, group.stabilizer(runtime, point, &mut self.rng)));
        }
        Some(self.path[..points.len()].last().map_or(&self.group, |(_, group)| group).orbits())
    }
}
