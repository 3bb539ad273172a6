//! The characters modulo a prime, from the eigenvalues of one central element.

use fastrand::Rng;

use super::numbers::Algebra;
use crate::arithmetic::{Dependencies, Field, LEAST_PRIME};
use crate::runtime::Runtime;

/// The traces of a Frobenius image must be this many times smaller than the prime. A residue that
/// comes from no such trace then lifts to a larger number in at least three cases of four.
const LIFTING_MARGIN: u64 = 8;
/// The room that the bounds of [`CentralElement::certifies`] leave for rounding. They are sums of
/// at most 2^32 positive floats, and so are right to 20 bits.
pub const ROUNDING_MARGIN: f64 = 2.0;

/// An irreducible character modulo a prime.
pub struct ModularCharacter {
    pub values: Vec<u64>,
    pub degree: u64,
    /// A residue only: without points, a multiplicity need not be an integer, or even rational.
    pub multiplicity: u64,
    /// The scalar by which the central element acts.
    pub eigenvalue: u64,
}

/// A central element `z` with integer entries.
pub struct CentralElement<'a> {
    algebra: &'a Algebra,
    pub entries: Vec<i64>,
    /// Its products with the relations.
    multiples: Vec<Vec<i128>>,
}

/// A Frobenius map does not come from an automorphism of the center. Then the characters are not
/// cyclotomic.
pub struct NotAbelian;

impl<'a> CentralElement<'a> {
    pub fn new(runtime: &Runtime, algebra: &'a Algebra, entries: Vec<i64>) -> Self {
        Self { algebra, multiples: algebra.multiples(runtime, &entries, false), entries }
    }

    fn matrix(&self, runtime: &Runtime, field: Field) -> Vec<Vec<u64>> {
        runtime.charge(8 * self.entries.len().pow(2));
        self.multiples.iter().map(|row| row.iter().map(|&x| field.of(x)).collect()).collect()
    }

    /// The minimal polynomial, and the powers of `z` below its degree.
    pub fn minimal_polynomial(&self, runtime: &Runtime, field: Field) -> (Vec<u64>, Vec<Vec<u64>>) {
        let (matrix, mut dependencies) = (self.matrix(runtime, field), Dependencies::new(field));
        let (mut powers, mut next) = (Vec::new(), self.algebra.one());
        loop {
            runtime.charge(2 * matrix.len().pow(2));
            if let Some(polynomial) = dependencies.add(runtime, next.clone()) {
                return (polynomial, powers);
            }
            let product = field.combination(&next, &matrix);
            powers.push(std::mem::replace(&mut next, product));
        }
    }

    /// The characters, if the minimal `polynomial` splits. Its degree is the dimension of the
    /// center.
    pub fn characters(
        &self,
        runtime: &Runtime,
        field: Field,
        (polynomial, powers): &(Vec<u64>, Vec<Vec<u64>>),
        rng: &mut Rng,
    ) -> Option<Vec<ModularCharacter>> {
        let Algebra { sizes, transposed, .. } = self.algebra;
        let sizes: Vec<_> = sizes.iter().map(|&size| field.of(size)).collect();
        let traces: Vec<_> =
            sizes.iter().zip(self.algebra.one()).map(|(size, one)| size * one).collect();
        let regular = self.algebra.regular_traces();
        let character = |(): &mut (), eigenvalue: u64| {
            let others = field.divide(&mut polynomial.clone(), &[field.negative(eigenvalue), 1]);
            let scale =
                others.iter().rfold(0, |sum, &x| field.add(field.times(sum, eigenvalue), x));
            let idempotent =
                field.combination(&field.scaled(field.inverse(scale), &others), powers);
            // The regular trace of the idempotent is the square of the degree. That is at most the
            // rank, so it equals its residue. The other trace is the degree times the multiplicity.
            let (block, image) =
                (field.dot(&idempotent, &regular), field.dot(&idempotent, &traces));
            let degree = block.isqrt();
            if degree == 0 || degree * degree != block || image == 0 {
                return None;
            }
            let multiplicity = field.times(image, field.inverse(degree));
            let products = transposed
                .iter()
                .zip(&sizes)
                .map(|(&at, &size)| field.times(idempotent[at as usize], size));
            let values = field.scaled(field.inverse(multiplicity), &products.collect::<Vec<_>>());
            Some(ModularCharacter { values, degree, multiplicity, eigenvalue })
        };
        let roots = field.roots(runtime, polynomial, rng)?;
        let cost = 2 * powers.len() * sizes.len();
        runtime
            .map(roots.len(), cost, || (), |scratch, at| character(scratch, roots[at]))
            .into_iter()
            .collect()
    }

    /// A bound on the regular trace of a relation times an image of `z` under an automorphism of
    /// the center. That trace is a sum of as many eigenvalues as the rank. The image has the
    /// eigenvalues of `z`, and those of a relation inside a fiber are at most its valency.
    fn trace_bound(&self) -> u64 {
        let valencies = self.algebra.valencies.iter().map(|&valency| u64::from(valency));
        let largest = valencies.clone().max().unwrap_or(0) * self.algebra.rank() as u64;
        let terms = valencies.zip(&self.entries).map(|(k, x)| k.saturating_mul(x.unsigned_abs()));
        terms.fold(0, u64::saturating_add).saturating_mul(largest)
    }

    /// Whether [`Self::frobenius`] may be used.
    pub fn is_small(&self) -> bool {
        self.trace_bound() < LEAST_PRIME / LIFTING_MARGIN
    }

    /// The image of `z` under the Frobenius map of a prime that is `residue` modulo `modulus`, as
    /// the regular traces of its products with the relations. `z` must generate the center, which
    /// has this `dimension`.
    ///
    /// The prime is chosen so that it does not divide the discriminant of `z`. If the characters
    /// are cyclotomic, its Frobenius map is then the reduction of an automorphism of the center,
    /// and the traces are integers within [`Self::trace_bound`].
    pub fn frobenius(
        &self,
        runtime: &Runtime,
        dimension: usize,
        (residue, modulus): (u64, u64),
        rng: &mut Rng,
    ) -> Result<Vec<i64>, NotAbelian> {
        let (field, polynomial, powers) = loop {
            let field = Field::congruent_to(residue, modulus, rng);
            let (polynomial, powers) = self.minimal_polynomial(runtime, field);
            if powers.len() == dimension && field.is_squarefree(&polynomial) {
                break (field, polynomial, powers);
            }
        };
        let image = field
            .combination(&field.power_of_linear(runtime, 0, field.prime, &polynomial), &powers);
        let (algebra, regular) = (self.algebra, self.algebra.regular_traces());
        let (relations, bound) = (0..algebra.rank() as u32, self.trace_bound());
        runtime.charge(2 * algebra.entries.len() + 8 * algebra.rank().pow(2));
        let trace = |i: u32| {
            let row = relations.clone().map(|j| field.of(algebra.trace_of_product(&regular, i, j)));
            let trace = field.lift(field.dot(&row.collect::<Vec<_>>(), &image));
            if trace.unsigned_abs() <= bound { Ok(trace) } else { Err(NotAbelian) }
        };
        relations.clone().map(trace).collect()
    }

    /// Whether each of `characters` is a trace function and an eigenvector of `z` modulo the prime,
    /// and these equations are too small to fail by a multiple of the prime. `bounds` hold for the
    /// values on each relation.
    ///
    /// For values that are algebraic integers, and whose conjugates all reduce to rows of
    /// `characters`, the equations then hold exactly. With distinct eigenvalues and the right
    /// degrees they prove the table.
    pub fn certifies(
        &self,
        runtime: &Runtime,
        field: Field,
        characters: &[ModularCharacter],
        bounds: &[f64],
    ) -> bool {
        let size = |row: &mut dyn Iterator<Item = f64>| {
            row.zip(bounds).map(|(x, bound)| x.abs() * bound).sum::<f64>()
        };
        let greatest = |numbers: &mut dyn Iterator<Item = f64>| numbers.fold(0.0, f64::max);
        let (bound, rank) = (greatest(&mut bounds.iter().copied()), bounds.len());
        let degree = greatest(&mut characters.iter().map(|character| character.degree as f64));
        let left = greatest(
            &mut self.multiples.iter().map(|row| size(&mut row.iter().map(|&x| x as f64))),
        );
        let right = size(&mut self.entries.iter().map(|&x| x as f64)) * bound;
        let numbers = || self.algebra.numbers().filter(|_| !self.algebra.is_commutative());
        let traces = 2.0
            * rank as f64
            * bound
            * greatest(&mut numbers().map(|(_, number)| f64::from(number)));

        let (matrix, one) = (self.matrix(runtime, field), self.algebra.one());
        let holds = |commutators: &mut Vec<u64>, at: usize| {
            let ModularCharacter { values, degree, eigenvalue, .. } = &characters[at];
            commutators.clear();
            commutators.resize(if self.algebra.is_commutative() { 0 } else { rank * rank }, 0);
            for ([k, i, j], number) in numbers().filter(|&([k, _, _], _)| values[k] != 0) {
                let sum = &mut commutators[i * rank + j];
                *sum = field.add(*sum, field.times(values[k], number.into()));
            }
            field.dot(values, &one) == *degree
                && matrix
                    .iter()
                    .map(|row| field.dot(row, values))
                    .eq(field.scaled(*eigenvalue, values))
                && (0..commutators.len())
                    .all(|at| commutators[at] == commutators[at % rank * rank + at / rank])
        };
        let cost = 2 * rank * rank + 8 * numbers().count();
        ROUNDING_MARGIN * (degree * left + right).max(traces) < LEAST_PRIME as f64
            && runtime.all(characters.len(), cost, Vec::new, holds)
    }
}
