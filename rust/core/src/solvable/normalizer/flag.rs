//! Chains of submodules of a layer, with factors as small as a few tries find them.
//!
//! Every term is closed under all generators by spinning, so chance decides only how fine the chain
//! is. As in the Meataxe, a vector is pushed into a small submodule by passing to an eigenvector of
//! a random element of the group algebra in the space that the element generates from it.

use std::ops::Range;

use fastrand::Rng;
use itertools::Itertools;

use super::series::{Layer, Matrix};
use super::span::{Basis, Vector, leading, row_work, subtract};
use crate::perm::Permutation;
use crate::runtime::{Runtime, Threshold};

/// The random group elements of which elements of the algebra are combined.
const POOL: usize = 6;
/// A submodule counts as minimal after so many tries in a row that found no smaller one.
const TRIES: Threshold = Threshold::new(10, 1);
/// The first tries only look for a submodule of dimension 1, which is soon refuted.
const TRIES_FOR_A_LINE: Threshold = Threshold::new(3, 0);

/// A layer, on which a group acts by conjugation.
pub struct Module<'a> {
    runtime: &'a Runtime<'a>,
    layer: &'a Layer,
    generators: Vec<Matrix>,
    pool: Vec<Matrix>,
    rng: Rng,
}

/// A basis of a module in which the first vectors up to each cut span a submodule.
#[derive(Clone)]
pub struct Flag {
    pub basis: Basis,
    /// The dimensions of the terms, in increasing order. The flag is one of the quotient by the first.
    pub cuts: Vec<usize>,
}

impl Flag {
    /// The coordinates of `vector` in the quotient, from the top factor down.
    pub fn coordinates(&self, runtime: &Runtime, mut vector: Vector) -> Vector {
        let top = self.basis.len();
        let mut coordinates = vec![0; top];
        self.basis
            .reduce_with(runtime, &mut vector, |at, factor| coordinates[top - 1 - at] = factor);
        coordinates.truncate(top - self.cuts[0]);
        coordinates
    }

    /// The reduced echelon form of the span of `vectors`, in these coordinates.
    pub fn echelon(&self, runtime: &Runtime, vectors: Vec<Vector>) -> Basis {
        let mut form = Basis::new(self.basis.prime);
        vectors.into_iter().for_each(|v| _ = form.insert(runtime, self.coordinates(runtime, v)));
        form.echelon(runtime)
    }

    /// The places in the basis that belong to these coordinates.
    pub fn places(&self, columns: &Range<usize>) -> Range<usize> {
        self.basis.len() - columns.end..self.basis.len() - columns.start
    }

    /// The vector with these coordinates, for a flag that starts at 0.
    pub fn vector(&self, runtime: &Runtime, coordinates: &[u32]) -> Vector {
        let (prime, mut vector) = (self.basis.prime, vec![0; coordinates.len()]);
        runtime.charge(coordinates.len() * row_work(coordinates.len()));
        for (row, &factor) in self.basis.vectors.iter().rev().zip(coordinates) {
            if factor != 0 {
                subtract(prime, &mut vector, row, prime - factor);
            }
        }
        vector
    }

    /// The coordinates of the factor that holds the coordinate `column`.
    pub fn factor_at(&self, column: usize) -> Range<usize> {
        let top = self.basis.len();
        let above = self.cuts.partition_point(|&cut| cut < top - column);
        top - self.cuts[above]..top - self.cuts[above - 1]
    }
}

impl<'a> Module<'a> {
    /// The action of the group of `generators` on `layer`.
    pub fn new(runtime: &'a Runtime, layer: &'a Layer, generators: &[&Permutation]) -> Self {
        let mut module = Self {
            runtime,
            layer,
            generators: Vec::new(),
            pool: Vec::new(),
            rng: Rng::with_seed(1),
        };
        if layer.dimension() == 1 {
            return module;
        }
        let mut acting = Vec::new();
        for &generator in generators {
            runtime.charge(layer.orbit.len() / 4);
            if layer.orbit.clone().any(|x| generator.images()[x] as usize != x) {
                let matrix = layer.matrix(runtime, generator);
                if matrix.iter().any(|&[row, column, value]| row != column || value != 1) {
                    acting.push(generator);
                    module.generators.push(matrix);
                }
            }
        }
        let Some(&first) = acting.first() else { return module };
        let mut product = first.clone();
        for _ in 0..POOL {
            for _ in 0..acting.len().max(POOL) + module.rng.usize(..2) {
                runtime.charge(2 * product.degree());
                product = product.then(acting[module.rng.usize(..acting.len())]);
            }
            module.pool.push(layer.matrix(runtime, &product));
        }
        module
    }

    fn apply(&self, matrix: &Matrix, vector: &[u32]) -> Vector {
        self.runtime.charge(2 * matrix.len() + 4 * vector.len() + 32);
        // The prime times the dimension is at most about the degree, so these sums do not overflow.
        let mut sums = vec![0; vector.len()];
        for &[row, column, value] in matrix {
            sums[column as usize] += u64::from(vector[row as usize]) * u64::from(value);
        }
        match u64::from(self.layer.prime) {
            2 => sums.iter().map(|sum| (sum % 2) as u32).collect(),
            3 => sums.iter().map(|sum| (sum % 3) as u32).collect(),
            prime => sums.iter().map(|sum| (sum % prime) as u32).collect(),
        }
    }

    /// A flag of the whole layer modulo the submodule `bottom`.
    pub fn flag_above(&mut self, bottom: Basis) -> Flag {
        let dimension = self.layer.dimension();
        let free = (0..dimension).filter(|column| !bottom.pivots.contains(column));
        let units = free.map(|column| (0..dimension).map(|at| u32::from(at == column)).collect());
        let units = units.collect();
        self.flag(bottom, units)
    }

    /// `flag`, whose terms this group keeps, with further terms in the factor at these `columns`.
    pub fn refined(&mut self, flag: &Flag, columns: Range<usize>) -> Flag {
        let (places, mut below) = (flag.places(&columns), flag.basis.clone());
        self.runtime.charge(below.len() * self.layer.dimension());
        below.truncate(places.start);
        let Flag { mut basis, cuts } =
            self.flag(below, flag.basis.vectors[places.clone()].to_vec());
        // The pivots of a span do not depend on its basis, so the later vectors are still reduced.
        flag.basis.vectors[places.end..].iter().for_each(|vector| _ = basis.push(vector.clone()));
        Flag { basis, cuts: flag.cuts.iter().copied().merge(cuts).dedup().collect() }
    }

    /// A flag from the submodule `basis` up to the one with the further basis vectors `pending`.
    pub fn flag(&mut self, mut basis: Basis, mut pending: Vec<Vector>) -> Flag {
        let (mut cuts, top) = (vec![basis.len()], basis.len() + pending.len());
        while basis.len() < top {
            let last = pending.last_mut().expect("the pending vectors span the rest");
            if basis.reduce(self.runtime, last).is_none() {
                pending.pop();
            } else {
                self.add_factor(&mut basis, &mut pending, top);
                cuts.push(basis.len());
            }
        }
        Flag { basis, cuts }
    }

    /// Enlarges `basis` by a small submodule of the one that the last of `pending` generates.
    fn add_factor(&mut self, basis: &mut Basis, pending: &mut Vec<Vector>, top: usize) {
        let below = basis.len();
        let (mut best, mut tries, mut failures) = (Vec::new(), 0, 0);
        while failures < TRIES.get() {
            let most = match best.len() {
                0 if tries < TRIES_FOR_A_LINE.get() => 1,
                0 => top - below,
                dimension => dimension - 1,
            };
            let vector = pending.last().expect("a vector is pending").clone();
            if self.spin(basis, vector, below + most, top) {
                if basis.len() == below + 1 {
                    return;
                }
                (best, failures) = (basis.vectors.split_off(below), 0);
            }
            basis.truncate(below);
            self.push_eigenvectors(basis, pending);
            tries += 1;
            failures += usize::from(!best.is_empty());
        }
        best.into_iter().for_each(|vector| _ = basis.push(vector));
    }

    /// Closes `basis` and `vector` under the group, unless that needs more than `most` vectors. A
    /// submodule of the dimension `top` holds them.
    fn spin(&self, basis: &mut Basis, vector: Vector, most: usize, top: usize) -> bool {
        // Random elements come first: they fill a large submodule in the fewest steps.
        let random = if most > basis.len() + 1 { self.pool.len().min(2) } else { 0 };
        let matrices: Vec<_> = self.pool[..random].iter().chain(&self.generators).collect();
        let (mut done, mut turn) = (vec![basis.len(); matrices.len()], 0);
        basis.insert(self.runtime, vector);
        while turn < matrices.len() && basis.len() < top && basis.len() <= most {
            let Some(vector) = basis.vectors.get(done[turn]) else {
                turn += 1;
                continue;
            };
            done[turn] += 1;
            let mut image = self.apply(matrices[turn], vector);
            subtract(basis.prime, &mut image, vector, 1);
            if basis.insert(self.runtime, image) {
                turn = 0;
            }
        }
        basis.len() <= most
    }

    /// For a random element of the algebra with an eigenvalue on the last of `pending`, pushes a
    /// Jordan chain modulo `basis`, the eigenvector last.
    fn push_eigenvectors(&mut self, basis: &Basis, pending: &mut Vec<Vector>) {
        let (prime, dimension) = (basis.prime, self.layer.dimension());
        let times = |x: u32, y: u32| (u64::from(x) * u64::from(y) % u64::from(prime)) as u32;
        let mut element = Matrix::new();
        for matrix in &self.pool {
            let factor = self.rng.u32(..prime);
            if factor != 0 {
                element
                    .extend(matrix.iter().map(|&[row, at, value]| [row, at, times(value, factor)]));
            }
        }
        // Each power of the element on the vector is followed by its polynomial.
        let mut powers = vec![pending.last().expect("a vector is pending").clone()];
        let mut krylov = Basis::new(prime);
        let mut polynomial = loop {
            let last = &powers[powers.len() - 1];
            let mut row = last.clone();
            row.resize(dimension + powers.len(), 0);
            row[dimension + powers.len() - 1] = 1;
            if krylov.reduce(self.runtime, &mut row) >= Some(dimension) {
                break row.split_off(dimension);
            }
            krylov.push(row);
            let mut next = self.apply(&element, last);
            basis.reduce(self.runtime, &mut next);
            powers.push(next);
        };
        // Horner's rule gives the quotient by `x - root`, and the remainder in front of it.
        let divided = |polynomial: &[u32], root: u32| {
            self.runtime.charge(8 * polynomial.len());
            let mut terms = polynomial.to_vec();
            for at in (1..terms.len()).rev() {
                terms[at - 1] = (terms[at - 1] + times(terms[at], root)) % prime;
            }
            (terms.remove(0) == 0).then_some(terms)
        };
        let Some(root) = (0..prime).find(|&root| divided(&polynomial, root).is_some()) else {
            return;
        };
        while let Some(quotient) = divided(&polynomial, root) {
            polynomial = quotient;
        }
        let mut vector = vec![0; dimension];
        for (power, &factor) in powers.iter().zip(&polynomial) {
            subtract(prime, &mut vector, power, factor);
        }
        while leading(&vector).is_some() {
            let mut next = self.apply(&element, &vector);
            subtract(prime, &mut next, &vector, root);
            basis.reduce(self.runtime, &mut next);
            pending.push(std::mem::replace(&mut vector, next));
        }
    }
}
