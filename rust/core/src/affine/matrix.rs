//! Small matrices over a prime field. A vector is the number whose digits are its entries,
//! the first entry least significant.

use fastrand::Rng;
use itertools::{Itertools, iproduct};

use crate::arithmetic::{Echelon, Ring, Row, positive_power, prime_divisors, prime_powers};
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory};

/// The images that are computed between two looks at the interrupt flag.
const VECTORS_PER_CHARGE: usize = 1 << 16;

/// `GF(p)^d`, with at most [`MAX_DEGREE`](crate::MAX_DEGREE) vectors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VectorSpace {
    prime: u32,
    dimension: u32,
}

impl VectorSpace {
    /// The space with `size` vectors, if that is a prime power.
    pub fn with_size(size: usize) -> Option<Self> {
        let (prime, dimension) = prime_powers(size as u32).exactly_one().ok()?;
        Some(Self { prime, dimension })
    }

    /// The characteristic.
    pub fn prime(self) -> u32 {
        self.prime
    }

    /// The dimension.
    pub fn dimension(self) -> u32 {
        self.dimension
    }

    /// The number of vectors.
    pub fn size(self) -> usize {
        self.prime.pow(self.dimension) as usize
    }

    /// The standard basis.
    pub fn basis(self) -> impl Iterator<Item = u32> {
        (0..self.dimension).map(move |at| self.prime.pow(at))
    }

    fn entries(self, vector: u32) -> impl Iterator<Item = u32> {
        self.basis().map(move |place| vector / place % self.prime)
    }

    /// The sum of two vectors.
    #[inline]
    pub fn add(self, v: u32, w: u32) -> u32 {
        self.combine(v, w, |a, b| a + b)
    }

    /// The difference of two vectors.
    #[inline]
    pub fn subtract(self, v: u32, w: u32) -> u32 {
        self.combine(v, w, |a, b| a + self.prime - b)
    }

    #[inline]
    fn combine(self, mut v: u32, mut w: u32, entry: impl Fn(u32, u32) -> u32) -> u32 {
        if self.prime == 2 {
            return v ^ w;
        }
        let (mut result, mut place) = (0, 1_u32);
        for _ in 0..self.dimension {
            let sum = entry(v % self.prime, w % self.prime);
            result += place * if sum >= self.prime { sum - self.prime } else { sum };
            (v, w, place) = (v / self.prime, w / self.prime, place * self.prime);
        }
        result
    }

    /// Whether `vectors` span the space.
    pub fn is_spanned_by(self, runtime: &Runtime, mut vectors: impl Iterator<Item = u32>) -> bool {
        let mut span = Echelon::new(Ring::prime_field(self.prime));
        vectors.any(|vector| {
            span.insert(runtime, Row::new(0, self.entries(vector).collect()));
            span.rows.len() == self.dimension as usize
        })
    }

    /// The translation by `vector`.
    pub fn translation(self, runtime: &Runtime, vector: u32) -> Permutation {
        Matrix::scalar(self, 1).affine_map(runtime, vector)
    }
}

/// A square matrix, acting on row vectors.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    space: VectorSpace,
    entries: Vec<u64>,
}

impl Matrix {
    /// The matrix with these vectors as its rows.
    pub fn from_rows(space: VectorSpace, rows: impl IntoIterator<Item = u32>) -> Self {
        let entries = rows.into_iter().flat_map(|row| space.entries(row).map(u64::from));
        Self { space, entries: entries.collect() }
    }

    /// A multiple of the identity.
    pub fn scalar(space: VectorSpace, value: u32) -> Self {
        Self::from_rows(space, space.basis().map(|vector| vector * value))
    }

    /// The rows, as vectors.
    pub fn rows(&self) -> impl Iterator<Item = u32> + '_ {
        let rows = self.entries.chunks_exact(self.space.dimension as usize);
        rows.map(|row| {
            row.iter().zip(self.space.basis()).map(|(&entry, place)| entry as u32 * place).sum()
        })
    }

    /// This matrix followed by `other`.
    pub fn then(&self, other: &Self) -> Self {
        let d = self.space.dimension as usize;
        let entry = |at: usize| {
            let products =
                (0..d).map(|k| self.entries[at / d * d + k] * other.entries[k * d + at % d]);
            products.sum::<u64>() % u64::from(self.space.prime)
        };
        Self { space: self.space, entries: (0..d * d).map(entry).collect() }
    }

    /// A power.
    pub fn power(&self, exponent: u64) -> Self {
        if exponent == 0 {
            return Self::scalar(self.space, 1);
        }
        positive_power(self, exponent, Self::then)
    }

    /// The trace.
    pub fn trace(&self) -> u32 {
        let diagonal = self.entries.iter().step_by(self.space.dimension as usize + 1);
        (diagonal.sum::<u64>() % u64::from(self.space.prime)) as u32
    }

    /// A basis of the matrices `x` with `g x = x h` for all `pairs` `(g, h)`.
    pub fn intertwiners<'a>(
        runtime: &Runtime,
        space: VectorSpace,
        pairs: impl Iterator<Item = (&'a Self, &'a Self)>,
    ) -> Vec<Self> {
        let d = space.dimension as usize;
        let mut solutions = Echelon::full(Ring::prime_field(space.prime), d * d);
        for (g, h) in pairs {
            for (row, column) in iproduct!(0..d, 0..d) {
                let left = (0..d).map(|k| (k * d + column, g.entries[row * d + k] as u32));
                let right =
                    (0..d).map(|k| (row * d + k, space.prime - h.entries[k * d + column] as u32));
                solutions.solve(runtime, &left.chain(right).collect_vec());
            }
        }
        let entries = |solution: &Row| (0..d * d).map(|at| solution.get(at).into()).collect();
        solutions.rows.iter().map(|solution| Self { space, entries: entries(solution) }).collect()
    }

    /// A random element of the span of `basis`, which is not empty.
    pub fn random_combination(basis: &[Self], rng: &mut Rng) -> Self {
        let mut sum = Self::scalar(basis[0].space, 0);
        let prime = u64::from(sum.space.prime);
        for matrix in basis {
            let factor = rng.u64(..prime);
            sum.entries
                .iter_mut()
                .zip(&matrix.entries)
                .for_each(|(sum, entry)| *sum = (*sum + factor * entry) % prime);
        }
        sum
    }

    /// A generator of the `units` of a field of matrices, from its `random` elements.
    pub fn unit_of_order(runtime: &Runtime, units: u64, mut random: impl FnMut() -> Self) -> Self {
        let primes = prime_divisors(units as u32);
        loop {
            runtime.charge(1 << 12);
            let element = random();
            let is_proper = |prime| !element.power(units / prime).is_identity();
            if element.power(units).is_identity() && primes.iter().all(is_proper) {
                return element;
            }
        }
    }

    /// Whether this is the identity.
    pub fn is_identity(&self) -> bool {
        self.rows().eq(self.space.basis())
    }

    /// The image of one vector.
    pub fn image(&self, vector: u32) -> u32 {
        Self::from_rows(self.space, self.space.basis().map(|_| vector))
            .then(self)
            .rows()
            .next()
            .expect("a row exists")
    }

    /// The map `v -> v * self + shift` of an invertible matrix.
    pub fn affine_map(&self, runtime: &Runtime, shift: u32) -> Permutation {
        runtime.claim(self.space.size(), size_of::<u32>());
        let mut images = memory::with_capacity(self.space.size());
        images.push(shift);
        for row in self.rows() {
            for at in 0..images.len() * (self.space.prime as usize - 1) {
                if at % VECTORS_PER_CHARGE == 0 {
                    runtime.charge(4 * VECTORS_PER_CHARGE);
                }
                images.push(self.space.add(images[at], row));
            }
        }
        Permutation::from_images(images)
    }
}
