//! The t-vertex condition of Hestenes and Higman.
//!
//! The *type* of a tuple is the matrix of the relations between its points. The condition holds if
//! the number of ways to extend a pair to a t-tuple of each type depends only on the relation of
//! the pair.

use std::rc::Rc;

use crate::Point;
use crate::coloring::{ColorRows, Coloring, Stabilizer};
use crate::runtime::{Numbering, Runtime, Stop, memory};

/// Counts the extensions of the pairs of one relation.
struct Counter<'a> {
    runtime: &'a Runtime<'a>,
    rows: &'a ColorRows<'a>,
    /// The number of the type of a tuple that ends in `y, z`, by those of the tuple without `z`, of
    /// the tuple without `y`, and the relation of `(y, z)`.
    types: Numbering<[u32; 3]>,
    /// The most types that can be numbered without meeting the numbers of the relations.
    most_types: usize,
    counts: Vec<u128>,
}

/// The least tuple of an orbit.
struct Tuple {
    stabilizer: Rc<Stabilizer>,
    /// The type of the tuple with each further point.
    types: Vec<u32>,
}

impl Counter<'_> {
    fn extended(&mut self, tuple: &Tuple, point: Point) -> Tuple {
        self.runtime.charge(self.rows.row_cost() + 8 * self.rows.degree());
        if self.types.count() + self.rows.degree() > self.most_types {
            Stop::OutOfMemory.raise();
        }
        let (own, mut buffer) = (tuple.types[point as usize], Vec::new());
        let entries = tuple.types.iter().zip(self.rows.row(point, &mut buffer));
        let types = memory::collect(entries.map(|(&before, &relation)| {
            // The types of pairs are the relations, so those of longer tuples count down from the
            // top.
            u32::MAX - self.types.number([own, before, relation])
        }));
        Tuple { stabilizer: tuple.stabilizer.child(self.runtime, point), types }
    }

    /// Counts the ways to add `missing` points to `tuple`, which stands for `weight` tuples.
    fn count(&mut self, tuple: &Tuple, missing: usize, weight: u128) {
        let orbits = tuple.stabilizer.orbits();
        self.counts.resize(self.types.count(), 0);
        for (&root, &length) in orbits.roots().iter().zip(orbits.lengths()) {
            let weight = weight * u128::from(length);
            if missing == 1 {
                self.counts[(u32::MAX - tuple.types[root as usize]) as usize] += weight;
            } else {
                let longer = self.extended(tuple, root);
                self.count(&longer, missing - 1, weight);
            }
        }
    }
}

/// Whether the coherent configuration `rows`, which `group` keeps, satisfies the condition on
/// `size` points.
pub fn satisfies_vertex_condition(
    runtime: &Runtime,
    rows: &ColorRows,
    group: &Rc<Stabilizer>,
    size: usize,
) -> bool {
    let mut pairs = Vec::new();
    for &x in group.orbits().roots() {
        runtime.charge(rows.row_cost());
        let stabilizer = group.child(runtime, x);
        pairs.extend(stabilizer.orbits().roots().iter().map(|&y| (rows.color(x, y), x, y)));
    }
    pairs.sort_unstable();
    let most_types = u32::MAX as usize - rows.rank();
    let is_constant = |pairs: &[(u32, Point, Point)], size: usize| {
        // The counts of one pair add up to this power, so none overflows if it does not.
        if (rows.degree() as u128).checked_pow(size as u32 - 2).is_none() {
            Stop::OutOfMemory.raise();
        }
        let mut counter =
            Counter { runtime, rows, types: Numbering::default(), most_types, counts: Vec::new() };
        let mut counts = pairs.iter().map(|&(_, x, y)| {
            let types = rows.row(x, &mut Vec::new()).to_vec();
            let pair = counter.extended(&Tuple { stabilizer: group.child(runtime, x), types }, y);
            counter.count(&pair, size - 2, 1);
            std::mem::take(&mut counter.counts)
        });
        // A pair that brings a new type has more counts, and rightly differs.
        let first = counts.next();
        counts.all(|counts| Some(counts) == first)
    };
    // A failure on few points is found much sooner. Three points are an axiom.
    (4..=size.min(rows.degree())).all(|size| {
        let relations = pairs.chunk_by(|a, b| a.0 == b.0);
        relations.filter(|pairs| pairs.len() > 1).all(|pairs| is_constant(pairs, size))
    })
}
