//! Elements of the adjacency algebra, which are their coefficients on the relations, and its
//! center.

use fastrand::Rng;
use num_integer::Integer;

use super::numbers::Algebra;
use crate::arithmetic::{Dependencies, Field};
use crate::runtime::{Runtime, memory};

/// The choices of random elements after which the search for the center is given up.
const CENTER_ATTEMPTS: usize = 3;
/// The entries of a random element are below this, so that its products fit into 128 bits.
const LARGEST_ENTRY: i64 = 1 << 55;

impl Algebra {
    pub(super) fn one(&self) -> Vec<u64> {
        (0..).zip(&self.sources).map(|(relation, &source)| u64::from(relation == source)).collect()
    }

    pub(super) fn numbers(&self) -> impl Iterator<Item = ([usize; 3], u32)> + '_ {
        self.entries.iter().map(|&(triple, number)| (triple.map(|at| at as usize), number))
    }

    /// The products `x A(j)` for all relations `j`, or else the commutators `x A(j) - A(j) x`.
    pub(super) fn multiples(
        &self,
        runtime: &Runtime,
        x: &[i64],
        as_commutators: bool,
    ) -> Vec<Vec<i128>> {
        runtime.claim(self.rank(), 24 * self.rank());
        runtime.charge(4 * self.entries.len() + self.rank().pow(2));
        let mut rows = memory::filled(self.rank(), vec![0; self.rank()]);
        for ([k, i, j], number) in self.numbers() {
            rows[j][k] += i128::from(x[i]) * i128::from(number);
            if as_commutators {
                rows[i][k] -= i128::from(x[j]) * i128::from(number);
            }
        }
        rows
    }

    /// A basis of the center with integer entries, unless those are too large.
    ///
    /// Modulo a prime, what commutes with a few random elements holds the center. So a basis of
    /// that space is one of the center, if it lifts to vectors that are central.
    pub(super) fn center(&self, runtime: &Runtime, rng: &mut Rng) -> Option<Vec<Vec<i64>>> {
        let rank = self.rank();
        runtime.claim(rank, 64 * rank);
        if self.is_commutative() {
            return Some(
                (0..rank).map(|i| (0..rank).map(|j| i64::from(i == j)).collect()).collect(),
            );
        }
        let mut inside: Vec<_> = (0..rank).filter(|&at| self.is_inside_fiber(at)).collect();
        // With the small relations first, each basis vector is 1 on a large one and tends to be
        // whole.
        inside.sort_by_key(|&at| self.valencies[at]);
        (0..CENTER_ATTEMPTS).find_map(|attempt| {
            let field = Field::congruent_to(1, 2, rng);
            let mut commutators = vec![Vec::new(); inside.len()];
            for _ in 0..2 + attempt {
                let x: Vec<_> = (0..rank).map(|_| rng.i64(-LARGEST_ENTRY..LARGEST_ENTRY)).collect();
                let rows = self.multiples(runtime, &x, true);
                for (row, &at) in commutators.iter_mut().zip(&inside) {
                    row.extend(rows[at].iter().map(|&entry| field.of(entry)));
                }
            }
            let mut dependencies = Dependencies::new(field);
            let residues = commutators.into_iter().filter_map(|row| dependencies.add(runtime, row));
            let lift = |residues: Vec<u64>| {
                let mut vector = vec![0; rank];
                let integers = integer_multiple(field, &residues)?;
                inside.iter().zip(integers).for_each(|(&at, entry)| vector[at] = entry);
                let rows = self.multiples(runtime, &vector, true);
                rows.iter().flatten().all(|&entry| entry == 0).then_some(vector)
            };
            residues.map(lift).collect()
        })
    }
}

/// A multiple of `residues` with small entries, found by reading each as a fraction.
fn integer_multiple(field: Field, residues: &[u64]) -> Option<Vec<i64>> {
    let bound = (field.prime as i64 / 2).isqrt();
    let mut common = 1_i64;
    for &residue in residues {
        let (mut before, mut now) = ((field.prime as i64, 0), (residue as i64, 1_i64));
        while now.0 > bound {
            let quotient = before.0 / now.0;
            (before, now) = (now, (before.0 - quotient * now.0, before.1 - quotient * now.1));
        }
        common =
            (common / common.gcd(&now.1)).checked_mul(now.1.abs()).filter(|&lcm| lcm <= bound)?;
    }
    Some(residues.iter().map(|&residue| field.lift(field.times(residue, common as u64))).collect())
}
