//! Proving sampled suborbits, and mending them where they are too fine.
//!
//! Three proofs, the cheapest first: a regular normal abelian subgroup gives the point
//! stabilizer outright; so does a complete stabilizer chain; and in general each
//! generator is checked on the witnesses of every row.

use num_bigint::BigUint;

use super::Orbitals;
use crate::Point;
use crate::arithmetic::Order;
use crate::group::{Hints, RandomElements, Row, StabilizerChain, Suborbits, Translations};
use crate::perm::{Orbits, Permutation, SchreierForest};
use crate::runtime::{Runtime, Threshold, memory};

/// Below this degree the general proof is at once cheap enough.
const SHORTCUTS_FROM: Threshold = Threshold::new(128, 0);
/// The work of one round of guessing translations, per point.
const GUESS_COST: Threshold = Threshold::new(100, 1);
/// Guesses may take one in so many parts of the work of the general proof.
const GUESS_SHARE: usize = 4;
/// The work per point of the general proof from which a chain is tried: with a bound on the order,
/// and without.
const CHAIN_COST: Threshold = Threshold::new(600, 0);
const PROVED_CHAIN_COST: Threshold = Threshold::new(12_000, 0);
/// The work of a general proof that takes about a tenth of a second.
const SLOW_PROOF: usize = 1 << 29;
/// A shortcut that is likely to pay may take one in so many parts of the work of the general proof,
/// and a doubtful one less.
const FAIR_SHARE: usize = 2;
const SMALL_SHARE: usize = 6;
/// A forest with more entries in its labels is narrowed before it is kept, to so many labels.
const WIDE_FOREST: Threshold = Threshold::new(1 << 19, 0);
const NARROW_LABELS: usize = 4;
/// The rounds of guessing translations that nearly always find them: in an affine group, and in
/// any other.
const AFFINE_ROUNDS: usize = 60;
const FEW_ROUNDS: usize = 3;
/// Selecting witnesses is slow if the suborbits are on average shorter than this.
const SHORT_SUBORBITS: usize = 16;

/// Translations are hard to guess only in affine groups.
fn most_rounds(degree: usize) -> usize {
    if Translations::may_be_affine(degree) { AFFINE_ROUNDS } else { FEW_ROUNDS }
}

/// The orbit of a point under a Sylow subgroup of the translations is a block. So it is made of
/// suborbits that are shorter than it is.
fn leave_room_for_translations(subdegrees: &[u32]) -> bool {
    Order::product([subdegrees.iter().sum()]).prime_powers().all(|(prime, exponent)| {
        let block = prime.pow(exponent as u32);
        subdegrees.iter().filter(|&&length| length < block).sum::<u32>() >= block
    })
}

impl Orbitals {
    /// Proves the `sampled` suborbits. `bound` is a number that the order does not exceed. Without
    /// it, `find_order` may be asked for the order, within a budget.
    pub fn new(
        runtime: &Runtime,
        sampled: &Suborbits,
        bound: Option<&BigUint>,
        find_order: impl FnOnce() -> Option<BigUint>,
    ) -> Self {
        let sampler = &sampled.sampler;
        runtime.claim(sampled.rows.len() + 8, sampler.degree());
        let mut orbitals = Self {
            generators: sampler.generators.clone(),
            orbits: sampler.orbits.clone(),
            forest: sampler.forest.clone(),
            rows: sampled.rows.clone(),
            translations: None,
            witnesses: Default::default(),
            chain: None,
            sampled_chain: Default::default(),
            neighbors: Default::default(),
        };
        orbitals.prove(runtime, &mut sampler.random.clone(), bound, find_order);
        orbitals
    }

    /// Trades the speed of looking up a color for room. True suborbits give the same colors along
    /// any forest.
    pub fn narrow(&mut self, runtime: &Runtime) {
        // Growing the forest again pays only if that halves it.
        let count = self.forest.labels().count();
        if count * self.degree() > WIDE_FOREST.get() && count >= 2 * NARROW_LABELS {
            let mut labels: Vec<_> = self.forest.labels().take(NARROW_LABELS).cloned().collect();
            if Orbits::of(runtime, self.degree(), &labels).count() > self.orbits.count() {
                labels.extend_from_slice(&self.generators);
            }
            self.forest = SchreierForest::new(runtime, self.degree(), &labels, self.orbits.roots());
        }
    }

    fn prove(
        &mut self,
        runtime: &Runtime,
        random: &mut RandomElements,
        bound: Option<&BigUint>,
        find_order: impl FnOnce() -> Option<BigUint>,
    ) {
        let degree = self.degree();
        if degree >= SHORTCUTS_FROM.get() {
            if self.rank() * SHORT_SUBORBITS > degree
                && self.prove_by_translations(runtime, random, FEW_ROUNDS - 1)
            {
                return;
            }
            let cost = self.check_cost(runtime) * self.generators.len();
            let rounds =
                (cost / (GUESS_SHARE * GUESS_COST.get() * degree)).min(most_rounds(degree));
            if rounds > 0 && self.prove_by_translations(runtime, random, rounds) {
                return;
            }
            if self.prove_by_chains_if_cheaper(runtime, bound, find_order, cost) {
                return;
            }
        }
        while let mismatches @ [_, ..] = &self.mismatches(runtime)[..] {
            for &(point, generator) in mismatches {
                let missed =
                    self.forest.schreier_generator(runtime, point, &self.generators[generator]);
                let merged = self.merge(runtime, self.orbits.index(point), [missed]);
                assert!(merged, "a mismatch shows a Schreier generator that merges suborbits");
            }
        }
    }

    fn prove_by_translations(
        &mut self,
        runtime: &Runtime,
        random: &mut RandomElements,
        rounds: usize,
    ) -> bool {
        if !self.subdegrees().is_some_and(leave_room_for_translations) {
            return false;
        }
        let Some(translations) = Translations::find(runtime, &self.generators, random, rounds)
        else {
            return false;
        };
        let stabilizer: Vec<_> =
            self.generators.iter().map(|g| translations.linear_part(runtime, g)).collect();
        self.merge(runtime, 0, stabilizer);
        self.translations = Some(translations);
        true
    }

    /// Tries chains for a part of the `cost` of the general proof, where that is high enough. A
    /// failed attempt is wasted, which matters most where the general proof is quick.
    fn prove_by_chains_if_cheaper(
        &mut self,
        runtime: &Runtime,
        bound: Option<&BigUint>,
        find_order: impl FnOnce() -> Option<BigUint>,
        cost: usize,
    ) -> bool {
        let (per_point, is_slow) = (cost / self.degree(), cost > SLOW_PROOF);
        if per_point < CHAIN_COST.get() && !is_slow {
            return false;
        }
        let needs_order = per_point < PROVED_CHAIN_COST.get() && !is_slow;
        let risked = cost / if is_slow { FAIR_SHARE } else { SMALL_SHARE };
        let order =
            bound.cloned().or_else(|| runtime.within(risked / self.orbits.count(), find_order)?);
        match order {
            Some(_) => self.prove_by_chains(runtime, order, cost / FAIR_SHARE),
            None => !needs_order && self.prove_by_chains(runtime, None, risked),
        }
    }

    /// The first chain is proved unless it reaches `order`, and the others are complete by its order.
    fn prove_by_chains(
        &mut self,
        runtime: &Runtime,
        mut order: Option<BigUint>,
        budget: usize,
    ) -> bool {
        let (degree, share) = (self.degree(), budget / self.orbits.count());
        for orbit in 0..self.orbits.count() {
            let (root, hints) =
                ([self.orbits.roots()[orbit]], Hints { bound: order.as_ref(), ..Hints::default() });
            let prove = || StabilizerChain::proved(runtime, degree, &self.generators, &root, hints);
            let Some(chain) = runtime.within(share, prove) else { return false };
            self.merge(runtime, orbit, chain.level_generators(1).iter().cloned());
            order = Some(chain.order());
            self.chain = Some(chain);
        }
        true
    }

    /// Merges the suborbits of one root along elements that fix it; tells whether any merged.
    fn merge(
        &mut self,
        runtime: &Runtime,
        orbit: usize,
        elements: impl IntoIterator<Item = Permutation>,
    ) -> bool {
        let mut suborbits = self.suborbits(orbit);
        for element in elements {
            runtime.charge(self.degree());
            suborbits.absorb(&element);
        }
        let merged = suborbits.count() < self.rows[orbit].lengths.len();
        if merged {
            self.rows[orbit] = Row::new(&suborbits.finish());
            self.witnesses = Default::default();
        }
        merged
    }

    /// The work of checking one permutation on the witnesses of all rows.
    pub(super) fn check_cost(&self, runtime: &Runtime) -> usize {
        let orbits = self.witnesses(runtime).of_roots.iter().zip(self.orbits.lengths());
        let entries: usize =
            orbits.map(|(witnesses, &rows)| witnesses.points.len() * rows as usize).sum();
        entries * 2 * self.lookup_cost()
    }

    /// For each orbit the first point and generator, if any, such that the generator does not carry
    /// the point's witnesses to those of its image. One pass serves all orbits, since witnesses are
    /// selected anew after a row changes.
    fn mismatches(&self, runtime: &Runtime) -> Vec<(Point, usize)> {
        let all_witnesses = &self.witnesses(runtime).of_roots;
        let cost = (self.check_cost(runtime) / self.degree() + 4) * self.generators.len();
        let mismatch = |(neighbors, images): &mut (Vec<Point>, Vec<u32>), point: Point| {
            let witnesses = &all_witnesses[self.orbits.index(point)];
            neighbors.clone_from(&witnesses.points);
            self.forest.carry_down(point, neighbors);
            let generator = self.generators.iter().position(|generator| {
                let image = generator.image(point);
                if image == point && neighbors.iter().all(|&y| generator.image(y) == y) {
                    return false;
                }
                images.clone_from(neighbors);
                generator.apply(images);
                self.look_up(image, images);
                *images != witnesses.colors
            })?;
            Some((point, generator))
        };
        let (mut open, mut found) = (memory::collect(0..self.degree() as Point), Vec::new());
        while let Some((point, generator)) =
            runtime
                .find_first(open.len(), cost, Default::default, |room, at| mismatch(room, open[at]))
        {
            found.push((point, generator));
            runtime.charge(open.len());
            open.retain(|&x| x > point && self.orbits.index(x) != self.orbits.index(point));
        }
        found
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::group::SuborbitSampler;
    use crate::runtime::{Unlimited, run};

    fn permutation(degree: u32, image: impl Fn(u32) -> u32) -> Permutation {
        Permutation::new((0..degree).map(image).collect()).unwrap()
    }

    /// The rank found from the worst sample there is: every point on its own.
    fn mended_rank(generators: &[Permutation], order: Option<u32>) -> usize {
        let degree = generators[0].degree();
        let order = order.map(BigUint::from);
        let rank = run(&Unlimited, |runtime| {
            let sampler = SuborbitSampler::new(runtime, degree, generators);
            let worst = vec![Row::new(&Orbits::of(runtime, degree, &[]))];
            Orbitals::new(runtime, &Suborbits { sampler, rows: worst }, order.as_ref(), || None)
                .rank()
        });
        rank.unwrap()
    }

    #[test]
    fn mends_affine_groups() {
        // 2 has order 36 modulo 109, and order 504 modulo 1009.
        for (p, rank) in [(109, 4), (1009, 3)] {
            let generators = [permutation(p, |x| (x + 1) % p), permutation(p, |x| 2 * x % p)];
            assert_eq!(mended_rank(&generators, None), rank);
        }
    }

    #[test]
    fn mends_all_orbits_in_one_pass() {
        // The dihedral group of degree 7, alike on 5 orbits, has 4 suborbits in each of them.
        let generators = [1, 6].map(|a| permutation(35, |x| x / 7 * 7 + (a * x + 1) % 7));
        let rank = run(&Unlimited, |runtime| {
            let sampler = SuborbitSampler::new(runtime, 35, &generators);
            let rows = vec![Row::new(&Orbits::of(runtime, 35, &[])); 5];
            let mut orbitals =
                Orbitals::new(runtime, &Suborbits { sampler, rows: rows.clone() }, None, || None);
            let rank = orbitals.rank();
            (orbitals.rows, orbitals.witnesses) = (rows, Default::default());
            (rank, orbitals.mismatches(runtime).len())
        });
        assert_eq!(rank, Ok((5 * 5 * 4, 5)));
    }

    #[test]
    fn mends_a_grid_with_and_without_its_order() {
        // PGL(2,5) on 6 points, and AGL(1,37), are 2-transitive: their product has rank 4.
        let on_rows =
            |images: [u32; 6]| permutation(222, |x| images[x as usize / 37] * 37 + x % 37);
        let on_columns = |a: u32, b: u32| permutation(222, |x| x / 37 * 37 + (a * x + b) % 37);
        let generators = [
            on_rows([1, 2, 3, 4, 0, 5]),
            on_rows([5, 2, 1, 4, 3, 0]),
            on_columns(1, 1),
            on_columns(2, 0),
        ];
        for order in [None, Some(120 * 37 * 36), Some(u32::MAX)] {
            assert_eq!(mended_rank(&generators, order), 4);
        }
    }
}
