//! The relations of a configuration one by one, and their intersection numbers.

use crate::Point;
use crate::coloring::{ColorRows, Coloring};
use crate::runtime::test_mode::Threshold;
use crate::runtime::{Runtime, memory};

const UNSEEN: (Point, Point) = (Point::MAX, Point::MAX);
/// With more generators, testing that all pairs of them commute may cost more than it saves.
const MOST_COMMUTING_GENERATORS: Threshold = Threshold::new(64, 0);

/// A configuration with a pair from each relation.
pub struct Relations<'a> {
    /// The configuration.
    pub rows: &'a ColorRows<'a>,
    /// The first pair of each relation, row by row. Its first point is a root.
    pub pairs: Vec<(Point, Point)>,
    /// The transpose of each relation.
    pub transposed: Vec<u32>,
    /// How often each relation occurs in the row of its first pair.
    pub valencies: Vec<u32>,
}

impl<'a> Relations<'a> {
    /// The relations of `rows`, which uses every number below its rank.
    pub fn new(runtime: &Runtime, rows: &'a ColorRows<'a>) -> Self {
        let rank = rows.rank();
        runtime.claim(rank, 16);
        let (mut pairs, mut valencies) = (memory::filled(rank, UNSEEN), memory::filled(rank, 0));
        for &root in rows.roots() {
            runtime.charge(2 * rows.degree());
            for (y, &color) in (0..).zip(rows.stored_row(root)) {
                let pair = &mut pairs[color as usize];
                if *pair == UNSEEN {
                    *pair = (root, y);
                }
                valencies[color as usize] += u32::from(pair.0 == root);
            }
        }
        let transposed = runtime.map(
            rank,
            4 * rows.lookup_cost(),
            || (),
            |(), at| rows.color(pairs[at].1, pairs[at].0),
        );
        Self { rows, pairs, transposed, valencies }
    }

    /// The number of relations.
    pub fn rank(&self) -> usize {
        self.pairs.len()
    }

    /// Whether a relation lies on the diagonal.
    pub fn is_diagonal(&self, relation: usize) -> bool {
        self.pairs[relation].0 == self.pairs[relation].1
    }

    /// Calls `visit(i, j)` for each point `z`, where `(x, z)` lies in `i`, `(z, y)` in `j`, and
    /// `(x, y)` is a pair of `relation`.
    pub fn for_each_path(
        &self,
        relation: usize,
        buffer: &mut Vec<u32>,
        mut visit: impl FnMut(u32, u32),
    ) {
        let (x, y) = self.pairs[relation];
        for (&i, &back) in self.rows.stored_row(x).iter().zip(self.rows.row(y, buffer)) {
            visit(i, self.transposed[back as usize]);
        }
    }

    /// The non-zero intersection numbers `p(i, j; relation)` as `(i, j, p)`, in increasing order.
    pub fn intersection_numbers(&self, relation: usize) -> Vec<(u32, u32, u32)> {
        let mut paths = memory::with_capacity(self.rows.degree());
        self.for_each_path(relation, &mut Vec::new(), |i, j| {
            paths.push(u64::from(i) << 32 | u64::from(j))
        });
        paths.sort_unstable();
        let runs = paths.chunk_by(|a, b| a == b);
        memory::copied(
            &runs
                .map(|run| ((run[0] >> 32) as u32, run[0] as u32, run.len() as u32))
                .collect::<Vec<_>>(),
        )
    }

    /// The work of [`Self::intersection_numbers`].
    pub fn numbers_cost(&self) -> usize {
        self.rows.row_cost() + 16 * self.rows.degree()
    }

    /// All non-zero intersection numbers as `([k, i, j], p(i, j; k))`, in increasing order.
    pub fn tensor(&self, runtime: &Runtime) -> Vec<([u32; 3], u32)> {
        // A path starts with each relation that leaves a fiber.
        runtime
            .claim(self.rank(), 28 * self.rank().min(self.rows.degree()) / self.rows.roots().len());
        let slices = runtime.map(
            self.rank(),
            self.numbers_cost(),
            || (),
            |(), k| self.intersection_numbers(k),
        );
        let count = slices.iter().map(Vec::len).sum();
        runtime.claim(count, 16);
        let mut entries = memory::with_capacity(count);
        for (k, slice) in (0..).zip(slices) {
            runtime.charge(slice.len());
            entries.extend(slice.into_iter().map(|(i, j, number)| ([k, i, j], number)));
        }
        entries
    }

    /// Whether `p(i, j; k) = p(j, i; k)` throughout.
    pub fn is_commutative(&self, runtime: &Runtime) -> bool {
        let commutes = |k: usize| {
            let numbers = self.intersection_numbers(k);
            numbers.iter().all(|&(i, j, number)| numbers.binary_search(&(j, i, number)).is_ok())
        };
        let group = self.rows.generators();
        let is_abelian = || {
            group.len() <= MOST_COMMUTING_GENERATORS.get()
                && group.iter().all(|g| group.iter().all(|h| g.commutes_with(h)))
        };
        // A symmetric scheme is commutative, and so is a Schur ring over an abelian group.
        (0..).zip(&self.transposed).all(|(relation, &transposed)| relation == transposed)
            || (self.rows.roots().len() == 1 && is_abelian())
            || self.all(runtime, self.numbers_cost(), commutes)
    }

    /// Whether the two have the same intersection numbers, relation by relation.
    pub fn has_numbers_of(&self, runtime: &Runtime, other: &Relations) -> bool {
        let agrees = |k| self.intersection_numbers(k) == other.intersection_numbers(k);
        (self.rows.degree(), self.rank()) == (other.rows.degree(), other.rank())
            && self.all(runtime, 2 * self.numbers_cost(), agrees)
    }

    /// Whether every relation passes `test`, which takes `cost` work, on several threads.
    pub fn all(&self, runtime: &Runtime, cost: usize, test: impl Fn(usize) -> bool + Sync) -> bool {
        let failure = |(): &mut (), relation| if test(relation) { None } else { Some(relation) };
        runtime.find_first(self.rank(), cost, || (), failure).is_none()
    }
}
