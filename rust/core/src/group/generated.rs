//! The form in which a search or a formula gives a group.

use rustc_hash::FxHashMap;

use crate::Point;
use crate::arithmetic::Order;
use crate::perm::{Permutation, SparsePermutation};
use crate::runtime::Runtime;

/// A group whose order and a base are proved.
#[derive(Clone, Debug, Default, PartialEq, Eq, speedy::Readable, speedy::Writable)]
pub struct GeneratedGroup {
    /// Generators, none of them the identity.
    pub generators: Vec<SparsePermutation>,
    /// Points that only the identity fixes.
    pub base: Vec<Point>,
    /// The order.
    pub order: Order,
}

impl GeneratedGroup {
    /// The generators as tables.
    pub fn dense_generators(&self, runtime: &Runtime, degree: usize) -> Vec<Permutation> {
        runtime.claim(self.generators.len(), degree * size_of::<Point>());
        self.generators.iter().map(|g| g.to_dense(degree)).collect()
    }

    /// The group after renaming each point `x` to `names[x]`.
    pub fn renamed(mut self, names: &[Point]) -> Self {
        self.generators.iter_mut().for_each(|g| *g = g.renamed(names));
        self.base.iter_mut().for_each(|point| *point = names[*point as usize]);
        self
    }

    /// Puts `known` in front of the generators.
    pub fn with_generators(mut self, runtime: &Runtime, known: &[Permutation]) -> Self {
        runtime.claim(known.len(), known.first().map_or(0, Permutation::degree));
        self.generators
            .splice(..0, known.iter().filter(|g| !g.is_identity()).map(Permutation::to_sparse));
        self
    }

    /// Multiplies by the wreath product of `own` with the symmetric group on `copies`, all of whose
    /// points this group fixes. `own` moves only points of the first copy, and each other copy
    /// lists the matching points in the same order.
    pub fn add_wreath_product(&mut self, own: Self, copies: &[Vec<Point>]) {
        let top = Self::symmetric(copies.len());
        self.generators.extend(own.generators);
        self.generators.extend(top.generators.iter().map(|g| {
            let moves = g.moves().iter().map(|&(a, b)| (&copies[a as usize], &copies[b as usize]));
            SparsePermutation::from_moves(moves.flat_map(|(a, b)| a.iter().copied().zip(b.clone())))
        }));
        // A rigid copy is held in place by any one point.
        let (base, held) = match own.base.is_empty() {
            true => (vec![copies[0][0]], &copies[1..]),
            false => (own.base, copies),
        };
        let places: FxHashMap<_, usize> = copies[0].iter().copied().zip(0..).collect();
        for points in held {
            self.base.extend(base.iter().map(|point| points[places[point]]));
        }
        self.order.multiply(&own.order, copies.len());
        self.order.multiply(&top.order, 1);
    }

    /// Multiplies by `factor`, whose points this group fixes.
    pub fn add_factor(&mut self, factor: Self) {
        self.generators.extend(factor.generators);
        self.base.extend(factor.base);
        self.order.multiply(&factor.order, 1);
    }

    /// The alternating group on `0..degree`, with at least 4 points.
    pub fn alternating(degree: usize) -> Self {
        let n = degree as Point;
        // The long cycle has an odd length.
        let first = 1 - n % 2;
        let cycle = (first..n).map(|x| (x, if x + 1 == n { first } else { x + 1 }));
        let generators = vec![
            SparsePermutation::from_moves(cycle),
            SparsePermutation::from_moves([(0, 1), (1, 2), (2, 0)]),
        ];
        Self { generators, base: (0..n - 2).collect(), order: Order::factorial(n).divided_by(2) }
    }

    /// The symmetric group on `0..degree`.
    pub fn symmetric(degree: usize) -> Self {
        let n = degree as Point;
        let mut generators = Vec::new();
        if n >= 2 {
            generators.push(SparsePermutation::from_moves((0..n).map(|x| (x, (x + 1) % n))));
        }
        if n >= 3 {
            generators.push(SparsePermutation::from_moves([(0, 1), (1, 0)]));
        }
        Self { generators, base: (0..n.saturating_sub(1)).collect(), order: Order::factorial(n) }
    }
}
