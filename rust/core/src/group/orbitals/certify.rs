//! Deciding whether a permutation keeps every 2-orbit, on as few rows as prove it.

use super::Orbitals;
use super::witnesses::Witnesses;
use crate::Point;
use crate::group::{SampledChain, StabilizerChain};
use crate::perm::{Permutation, SparsePermutation};
use crate::runtime::{Runtime, Threshold, memory};

/// Work per point from which it pays to test whether the candidate normalizes the group.
const NORMALIZER_COST: Threshold = Threshold::new(2000, 0);
/// The same once the group has a stabilizer chain, so that only the sifts are left to do.
const SIFTING_COST: Threshold = Threshold::new(250, 0);
/// A sampled chain may take one in so many parts of the work that it is to save.
const CHAIN_SHARE: usize = 4;
/// A candidate that moves fewer than one point in so many is checked faster on its rows.
const MANY_MOVED: usize = 4;

impl Orbitals {
    /// Whether `candidate` keeps every 2-orbit.
    pub fn are_kept_by(&self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        let moves = candidate.moves();
        if moves.iter().any(|&(x, y)| self.orbits.index(x) != self.orbits.index(y)) {
            return false;
        }
        let degree = self.degree();
        let dense = candidate.to_dense(degree);
        runtime.charge(degree);
        // Who normalizes a regular subgroup, or the group, permutes its orbits on pairs.
        // The rows of the roots then tell whether all stay in place.
        let moves_many = moves.len() * MANY_MOVED > degree;
        if let Some(translations) = &self.translations
            && moves_many
            && translations.is_normalized_by(runtime, &dense)
        {
            return self.keeps_rows_of_roots(runtime, &dense);
        }
        let chain =
            self.chain.as_ref().map(StabilizerChain::as_sampled).or(self.sampled_chain.get());
        if chain.is_some_and(|chain| moves_many && chain.surely_contains(runtime, &dense)) {
            return true;
        }
        let row_cost = self.check_cost(runtime) / degree + 4;
        let cost = row_cost * moves.len();
        let test_cost = if chain.is_some() { SIFTING_COST.get() } else { NORMALIZER_COST.get() };
        if cost > degree * test_cost.max(self.orbits.count() * self.lookup_cost()) {
            if !self.keeps_rows_of_roots(runtime, &dense) {
                return false;
            }
            let build =
                || SampledChain::within(runtime, degree, &self.generators, cost / CHAIN_SHARE);
            let chain = chain.unwrap_or_else(|| self.sampled_chain.get_or_init(build));
            if self.generators.iter().all(|g| chain.surely_contains(runtime, &g.conjugated(&dense)))
            {
                return true;
            }
        }
        // The witnesses are closed under transposition, so fixed rows need no check.
        let Witnesses { of_roots: all_witnesses, quotients } = self.witnesses(runtime);
        if !quotients.is_empty() {
            let mut scratch = memory::filled(degree, 0);
            if !quotients.iter().all(|quotient| quotient.is_kept_by(runtime, &dense, &mut scratch))
            {
                return false;
            }
        }
        let mismatch = runtime.find_first(moves.len(), row_cost, Vec::new, |images, item| {
            let (point, image) = moves[item];
            let witnesses = &all_witnesses[self.orbits.index(point)];
            images.clone_from(&witnesses.points);
            self.forest.carry_down(point, images);
            dense.apply(images);
            self.look_up(image, images);
            (*images != witnesses.colors).then_some(())
        });
        mismatch.is_none()
    }

    fn keeps_rows_of_roots(&self, runtime: &Runtime, candidate: &Permutation) -> bool {
        self.orbits.roots().iter().zip(&self.rows).all(|(&root, row)| {
            runtime.charge(self.degree() * self.lookup_cost());
            let mut colors = candidate.images().to_vec();
            self.look_up(candidate.image(root), &mut colors);
            colors
                .iter()
                .enumerate()
                .all(|(point, &color)| row.color(point as Point) == color as usize)
        })
    }
}
