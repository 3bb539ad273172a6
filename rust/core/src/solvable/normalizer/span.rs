//! Subspaces over a prime field, alone or with group elements that stand for their vectors.

use crate::Point;
use crate::arithmetic::{Ring, inverse_modulo};
use crate::perm::Permutation;
use crate::runtime::{Runtime, simd};

pub type Vector = Vec<u32>;

/// The first column of `vector` with an entry other than 0.
pub fn leading(vector: &[u32]) -> Option<usize> {
    vector.iter().position(|&entry| entry != 0)
}

/// Subtracts `factor` times each term from the value beside it.
#[inline]
pub fn subtract(prime: u32, values: &mut [u32], terms: &[u32], factor: u32) {
    let pairs = values.iter_mut().zip(terms);
    if prime == 2 {
        pairs.for_each(|(value, term)| *value ^= term & factor);
    } else if factor == 1 || factor == prime - 1 {
        // Below the prime, the lesser of a sum and that sum minus the prime is its residue.
        let (mask, offset) = if factor == 1 { (u32::MAX, prime + 1) } else { (0, 0) };
        for (value, term) in pairs {
            let sum = *value + (term ^ mask).wrapping_add(offset);
            *value = sum.min(sum.wrapping_sub(prime));
        }
    } else {
        Ring::prime_field(prime).subtract(values, terms, factor);
    }
}

/// The work of [`subtract`] on so many entries.
pub fn row_work(length: usize) -> usize {
    length / 4 + 4
}

/// A basis in the order in which it grew, so that each of its beginnings spans what it spanned
/// then. Each vector starts with a 1, in a column where all later vectors have a 0.
#[derive(Clone)]
pub struct Basis {
    pub prime: u32,
    pub vectors: Vec<Vector>,
    pub pivots: Vec<usize>,
}

impl Basis {
    pub fn new(prime: u32) -> Self {
        Self { prime, vectors: Vec::new(), pivots: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.vectors.len()
    }

    pub fn truncate(&mut self, length: usize) {
        self.vectors.truncate(length);
        self.pivots.truncate(length);
    }

    /// Clears the pivots of `vector`, and tells `used` each place in the basis with its factor.
    #[inline]
    pub fn reduce_with(
        &self,
        runtime: &Runtime,
        vector: &mut [u32],
        mut used: impl FnMut(usize, u32),
    ) {
        let mut work = self.len();
        for (at, (row, &pivot)) in self.vectors.iter().zip(&self.pivots).enumerate() {
            let factor = vector[pivot];
            if factor != 0 {
                subtract(self.prime, vector, row, factor);
                used(at, factor);
                work += row_work(row.len());
            }
        }
        runtime.charge(work);
    }

    /// Clears the pivots of `vector`, and gives the first column of what is left.
    pub fn reduce(&self, runtime: &Runtime, vector: &mut [u32]) -> Option<usize> {
        self.reduce_from(runtime, vector, 0);
        leading(vector)
    }

    /// Clears the pivots of the basis vectors from the place `first` on.
    pub fn reduce_from(&self, runtime: &Runtime, vector: &mut [u32], first: usize) {
        let mut work = self.len() - first;
        for (row, &pivot) in self.vectors.iter().zip(&self.pivots).skip(first) {
            if let factor @ 1.. = vector[pivot] {
                subtract(self.prime, vector, row, factor);
                work += row_work(row.len());
            }
        }
        runtime.charge(work);
    }

    /// Appends a multiple of `vector`, which is reduced and not 0, and gives the factor.
    pub fn push(&mut self, mut vector: Vector) -> u32 {
        let pivot = leading(&vector).expect("a basis has no zero vector");
        let factor = match vector[pivot] {
            1 => 1,
            entry => inverse_modulo(entry.into(), self.prime.into()) as u32,
        };
        Ring::prime_field(self.prime).scale(&mut vector, factor);
        self.vectors.push(vector);
        self.pivots.push(pivot);
        factor
    }

    /// Enlarges the span by `vector`, and tells whether it grew.
    pub fn insert(&mut self, runtime: &Runtime, mut vector: Vector) -> bool {
        let is_new = self.reduce(runtime, &mut vector).is_some();
        if is_new {
            self.push(vector);
        }
        is_new
    }

    /// The reduced echelon form of the span, in the order of the pivots. It depends only on the span.
    pub fn echelon(mut self, runtime: &Runtime) -> Self {
        let mut rows = Self::new(self.prime);
        while let Some(mut vector) = self.vectors.pop() {
            rows.reduce(runtime, &mut vector);
            rows.push(vector);
        }
        let mut sorted: Vec<_> = rows.pivots.into_iter().zip(rows.vectors).collect();
        sorted.sort_unstable_by_key(|(pivot, _)| *pivot);
        (rows.pivots, rows.vectors) = sorted.into_iter().unzip();
        rows
    }
}

/// An element by which others are divided.
struct Divisor {
    /// Its inverse to the powers 1, 2, 4 and so on, below the prime.
    powers: Vec<Permutation>,
    /// It moves no point from here on.
    end: usize,
}

/// A [`Basis`] with an element for each vector, under a homomorphism to the vectors.
pub struct Span {
    pub basis: Basis,
    pub elements: Vec<Permutation>,
    divisors: Vec<Divisor>,
    /// The elements move no point before this one.
    start: usize,
}

impl Span {
    pub fn new(prime: u32, start: usize) -> Self {
        Self { basis: Basis::new(prime), elements: Vec::new(), divisors: Vec::new(), start }
    }

    /// Reduces `vector`, and divides its `element` alike from the right. The element may be cut off
    /// after any orbit, and must map the points before `self.start` among themselves.
    pub fn divide(&self, runtime: &Runtime, element: &mut [Point], vector: &mut [u32]) {
        let mut work = 0;
        self.basis.reduce_with(runtime, vector, |at, factor| {
            let Divisor { powers, end } = &self.divisors[at];
            let end = element.len().min(*end);
            for (_, power) in powers.iter().enumerate().filter(|(bit, _)| factor >> bit & 1 == 1) {
                simd::look_up(power.images(), &mut element[self.start..end]);
                work += end - self.start;
            }
        });
        runtime.charge(work);
    }

    /// Appends `element` with its `vector`, which is reduced and not 0. The points before `end` are
    /// a union of orbits and hold all that it moves.
    pub fn push(
        &mut self,
        runtime: &Runtime,
        mut element: Permutation,
        vector: Vector,
        end: usize,
    ) {
        let bits = (self.basis.prime - 1).ilog2() as usize + 1;
        runtime.charge(element.degree() * (2 + bits) + vector.len());
        let factor = self.basis.push(vector);
        if factor != 1 {
            element = element.power(factor);
        }
        let mut powers = vec![element.inverse()];
        (1..bits).for_each(|bit| powers.push(powers[bit - 1].then(&powers[bit - 1])));
        self.elements.push(element);
        self.divisors.push(Divisor { powers, end });
    }
}
