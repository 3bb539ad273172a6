//! The pieces that a class is made of, and what each two add to its square.

use std::mem::replace;
use std::ops::Range;

use multiversion::multiversion;

use super::leaders::some_elements;
use crate::algebra::Algebra;
use crate::perm::{Permutation, without_repeats};
use crate::runtime::{Runtime, memory};

/// The counts that fit into the widest vector register.
pub const LANES: usize = 16;

/// How a class with a given group of multipliers can meet their orbits. A *choice* is what the
/// class holds of one orbit.
pub struct OrbitChoices {
    /// Each choice's relations.
    pub sets: Vec<Vec<u32>>,
    /// The sum of the valencies of each choice.
    pub weights: Vec<u64>,
    /// The choices of each orbit, of which a class takes at most one.
    pub orbits: Vec<Range<usize>>,
    /// Some symmetries, as permutations of the choices.
    pub symmetries: Vec<Permutation>,
    /// The places of the valencies among the counts.
    valencies: Range<usize>,
    width: usize,
    /// What each two choices from different orbits add to the counts of a set, and what each choice
    /// adds alone. The counts are the coefficients of the square, then the valencies out of and
    /// into each fiber, then zeros up to a multiple of `LANES`. No sum of them exceeds the sum of
    /// all valencies, which [`Algebra::new`] keeps below 2^31.
    counts: Vec<i32>,
    /// Where those of the choices `a` and `b` start, at `a * sets.len() + b`.
    starts: Vec<usize>,
}

impl OrbitChoices {
    /// `by_orbit` lists the choices of each orbit, and the `symmetries` permute the relations.
    pub fn new(
        runtime: &Runtime,
        algebra: &Algebra,
        by_orbit: &[Vec<Vec<u32>>],
        symmetries: &[Permutation],
    ) -> Self {
        let diagonal: Vec<u32> =
            (0..algebra.rank() as u32).filter(|&at| algebra.is_diagonal(at as usize)).collect();
        let choices: Vec<_> = by_orbit
            .iter()
            .enumerate()
            .flat_map(|(orbit, choices)| choices.iter().map(move |choice| (orbit, choice)))
            .collect();
        let rank = algebra.rank();
        let valencies = rank..rank + 2 * diagonal.len();
        let width = valencies.end.next_multiple_of(LANES);
        let pairs = || {
            let all = (0..choices.len()).flat_map(|a| (0..=a).map(move |b| (a, b)));
            all.filter(|&(a, b)| a == b || choices[a].0 != choices[b].0)
        };
        runtime.charge(choices.len() * choices.len());
        let mut starts = memory::filled(choices.len() * choices.len(), usize::MAX);
        let mut counts = memory::filled(pairs().count() * width + LANES, 0);
        // Each register's worth of counts lies in one cache line.
        let first = counts.as_ptr().align_offset(LANES * size_of::<i32>()) % LANES;
        for ((a, b), start) in pairs().zip((first..).step_by(width)) {
            (starts[a * choices.len() + b], starts[b * choices.len() + a]) = (start, start);
            let (choice, other, counts) = (choices[a].1, choices[b].1, &mut counts[start..]);
            runtime.charge(width + choice.len() * other.len());
            for (&i, &j) in itertools::iproduct!(choice, other) {
                let reversed = if a == b { &[][..] } else { algebra.product(j, i) };
                for &(k, number) in algebra.product(i, j).iter().chain(reversed) {
                    counts[k as usize] += number as i32;
                }
            }
            for (side, &relation) in itertools::iproduct!(0..2, choice).filter(|_| a == b) {
                let end = [relation, algebra.transposed[relation as usize]][side] as usize;
                let fiber = diagonal.partition_point(|&unit| unit < algebra.sources[end]);
                counts[rank + 2 * fiber + side] += algebra.valencies[end] as i32;
            }
        }
        let sets: Vec<_> = choices.iter().map(|&(_, choice)| choice.clone()).collect();
        let actions = without_repeats(symmetries.iter().filter_map(|g| action(&sets, g)));
        Self {
            symmetries: some_elements(runtime, sets.len(), &actions),
            counts,
            starts,
            weights: choices
                .iter()
                .map(|(_, choice)| algebra.weight(choice.iter().copied()))
                .collect(),
            orbits: by_orbit
                .iter()
                .scan(0, |end, choices| Some(replace(end, *end + choices.len())..*end))
                .collect(),
            sets,
            valencies,
            width,
        }
    }

    /// The number of counts of a set.
    pub fn width(&self) -> usize {
        self.width
    }

    pub fn relations<'s>(&'s self, taken: &'s [usize]) -> impl Iterator<Item = u32> + 's {
        taken.iter().flat_map(|&choice| self.sets[choice].iter().copied())
    }

    pub fn weight(&self, taken: &[usize]) -> u64 {
        taken.iter().map(|&choice| self.weights[choice]).sum()
    }

    /// What two choices add to the counts, or one choice alone.
    pub fn between(&self, choice: usize, other: usize) -> &[i32] {
        &self.counts[self.starts[choice * self.sets.len() + other]..][..self.width]
    }

    /// Adds `sign` times what `choice` adds beside `others`, and alone if it is among them.
    pub fn count(&self, counts: &mut [i32], choice: usize, others: &[usize], sign: i32) {
        add_rows(counts, &self.counts, &self.starts[choice * self.sets.len()..], others, sign);
    }

    /// Whether some square between the counts `low` and `high` is constant on the choices `taken`,
    /// and some valency is the same at all fibers.
    pub fn is_viable(&self, taken: &[usize], low: &[i32], high: &[i32]) -> bool {
        let narrow = |(x, y): (i32, i32), at: usize| (x.max(low[at]), y.min(high[at]));
        let square = self.relations(taken).map(|at| at as usize).fold((0, i32::MAX), narrow);
        let valency = self.valencies.clone().fold((0, i32::MAX), narrow);
        square.0 <= square.1 && valency.0 <= valency.1
    }
}

#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
fn add_rows(sums: &mut [i32], rows: &[i32], starts: &[usize], chosen: &[usize], sign: i32) {
    for (at, sums) in sums.as_chunks_mut::<LANES>().0.iter_mut().enumerate() {
        let mut total = [0; LANES];
        for &row in chosen {
            let terms = &rows[starts[row] + at * LANES..][..LANES];
            total = std::array::from_fn(|lane| total[lane] + terms[lane]);
        }
        *sums = std::array::from_fn(|lane| sums[lane] + sign * total[lane]);
    }
}

/// How a permutation of the relations that commutes with the multipliers permutes the choices
/// `sets`.
fn action(sets: &[Vec<u32>], map: &Permutation) -> Option<Permutation> {
    let mut choice_of = vec![u32::MAX; map.degree()];
    for (choice, set) in (0..).zip(sets) {
        set.iter().for_each(|&relation| choice_of[relation as usize] = choice);
    }
    Permutation::new(sets.iter().map(|set| choice_of[map.image(set[0]) as usize]).collect())
}
