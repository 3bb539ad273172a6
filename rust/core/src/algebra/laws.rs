//! The exact test that given intersection numbers obey the laws of an adjacency algebra.

use itertools::{Itertools, iproduct};

use super::numbers::Algebra;
use crate::arithmetic::{Echelon, Field, Ring, Row};
use crate::runtime::Runtime;

/// Any prime serves for the span: vectors that span the space modulo a prime span it over the
/// rationals. Modulo a small prime more relations would have to be tested.
const SPAN_FIELD: Field = Field { prime: (1 << 61) - 1 };

impl Algebra {
    /// The same as [`Algebra::new`] for numbers that need not come from a configuration.
    pub fn of_given_numbers(
        runtime: &Runtime,
        transposed: Vec<u32>,
        entries: Vec<([u32; 3], u32)>,
    ) -> Result<Self, String> {
        let mut algebra = Self::new(runtime, transposed, entries)?;
        algebra.has_points = false;
        algebra.check_fibers()?;
        algebra.check_triangles(runtime)?;
        algebra.check_associativity(runtime)?;
        Ok(algebra)
    }

    fn number(&self, i: u32, j: u32, k: u32) -> u32 {
        let terms = self.product(i, j);
        terms.binary_search_by_key(&k, |term| term.0).map_or(0, |at| terms[at].1)
    }

    /// The diagonal relations add up to the identity, and any two fibers are joined.
    fn check_fibers(&self) -> Result<(), String> {
        for (i, &source) in (0..).zip(&self.sources) {
            if !self.is_diagonal(source as usize) || self.product(source, i) != [(i, 1)] {
                return Err(format!("relation {i} starts at no diagonal relation"));
            }
        }
        let targets = self.transposed.iter().map(|&back| self.sources[back as usize]);
        let fibers = self.sources.iter().unique().count();
        if self.sources.iter().zip(targets).unique().count() < fibers * fibers {
            return Err("some two fibers are joined by no relation".to_owned());
        }
        Ok(())
    }

    /// The triangles with the sides `i`, `j` and `k` can be counted from each side.
    fn check_triangles(&self, runtime: &Runtime) -> Result<(), String> {
        runtime.charge(16 * self.entries.len());
        let back = |relation: u32| self.transposed[relation as usize];
        let triangles =
            |i, j, k| u128::from(self.sizes[k as usize]) * u128::from(self.number(i, j, k));
        for &([k, i, j], number) in &self.entries {
            if self.number(back(j), back(i), back(k)) != number {
                let [l, m, n] = [j, i, k].map(back);
                return Err(format!("p({i}, {j}; {k}) must equal p({l}, {m}; {n})"));
            }
            if triangles(i, j, k) != triangles(k, back(j), i) {
                let l = back(j);
                return Err(format!(
                    "p({i}, {j}; {k}) and p({k}, {l}; {i}) give different numbers of triangles"
                ));
            }
        }
        Ok(())
    }

    /// Light's test. The elements `a` with `(x a) y = x (a y)` for all `x` and `y` form a
    /// subalgebra, so it is enough to test relations that generate the whole algebra.
    fn check_associativity(&self, runtime: &Runtime) -> Result<(), String> {
        let rank = self.rank();
        runtime.claim(rank, 24 * rank);
        let (mut span, mut basis) =
            (Echelon::new(Ring::prime_field(SPAN_FIELD.prime)), vec![self.one()]);
        span.insert(runtime, Row::new(0, self.one()));
        // Each tested relation, with the number of basis vectors that it has multiplied.
        let mut generators = Vec::<(u32, usize)>::new();
        for middle in 0..rank as u32 {
            if basis.len() == rank {
                break;
            }
            if !span.insert(runtime, Row::new(middle as usize, vec![1])) {
                continue;
            }
            if let Some([i, j]) = self.unassociative_pair(runtime, middle) {
                return Err(format!(
                    "the product of the relations {i}, {middle} and {j} is not associative"
                ));
            }
            basis.push((0..rank as u32).map(|at| u64::from(at == middle)).collect());
            generators.push((middle, 0));
            while basis.len() < rank
                && let Some((relation, done)) =
                    generators.iter_mut().find(|(_, done)| *done < basis.len())
            {
                let product = self.left_multiple(*relation, &basis[*done]);
                *done += 1;
                if span.insert(runtime, Row::new(0, product.clone())) {
                    basis.push(product);
                }
            }
        }
        Ok(())
    }

    fn left_multiple(&self, relation: u32, vector: &[u64]) -> Vec<u64> {
        let mut product = vec![0; self.rank()];
        for (j, &factor) in (0..).zip(vector).filter(|&(_, &factor)| factor != 0) {
            for &(k, number) in self.product(relation, j) {
                let sum = &mut product[k as usize];
                *sum = SPAN_FIELD.add(*sum, SPAN_FIELD.times(factor, number.into()));
            }
        }
        product
    }

    /// Relations `i` and `j` with `(i middle) j` other than `i (middle j)`, if there are any.
    fn unassociative_pair(&self, runtime: &Runtime, middle: u32) -> Option<[u32; 2]> {
        let rank = self.rank();
        // A coefficient is at most a number times a valency, which is below 2^63.
        let agrees = |sums: &mut Vec<u64>, i: u32, j: u32| {
            let mut total = 0_u128;
            for &(l, factor) in self.product(i, middle) {
                for &(k, number) in self.product(l, j) {
                    sums[k as usize] += u64::from(factor) * u64::from(number);
                    total += u128::from(factor) * u128::from(number);
                }
            }
            for &(l, factor) in self.product(middle, j) {
                for &(k, number) in self.product(i, l) {
                    let term = u64::from(factor) * u64::from(number);
                    let Some(rest) = sums[k as usize].checked_sub(term) else { return false };
                    (sums[k as usize], total) = (rest, total - u128::from(term));
                }
            }
            total == 0
        };
        let terms: usize = (0..rank as u32).map(|i| self.product(i, middle).len()).sum();
        let cost = 4 * (rank + terms * self.entries.len() / (rank * rank));
        let mut sums = vec![0; rank];
        iproduct!(0..rank as u32, 0..rank as u32).map(<[u32; 2]>::from).find(|&[i, j]| {
            if j == 0 {
                runtime.charge(cost);
            }
            !agrees(&mut sums, i, j)
        })
    }
}
