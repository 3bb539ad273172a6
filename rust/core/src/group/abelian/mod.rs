//! Abelian groups as groups of vectors: orders, membership and closures by linear algebra.
//!
//! Each Sylow subgroup is handled by itself, modulo its exponent. An axis of smaller order is
//! embedded there as the multiples of the quotient.

mod characters;
mod coordinates;
mod relations;

use std::collections::BTreeMap;

use fastrand::Rng;
use speedy::{Readable, Writable};

use crate::Point;
use crate::arithmetic::{Echelon, Order, Ring, Row};
use crate::group::GeneratedGroup;
use crate::perm::{Permutation, SparsePermutation};
use crate::runtime::{Runtime, memory};
use coordinates::{Axis, Coordinates};

/// The axes of one prime, which are the columns of its vectors.
#[derive(Clone, Readable, Writable)]
struct Columns {
    ring: Ring,
    /// For each column: its axis, and the factor that embeds the axis in the ring.
    axes: Vec<(usize, u32)>,
}

impl Columns {
    fn of_each_prime(coordinates: &Coordinates) -> Vec<Self> {
        let mut by_prime = BTreeMap::<u32, Vec<(usize, u32)>>::new();
        for (index, axis) in coordinates.axes.iter().enumerate() {
            by_prime.entry(axis.ring.prime).or_default().push((index, axis.ring.modulus));
        }
        let embed = |(prime, mut axes): (u32, Vec<(usize, u32)>)| {
            let modulus = axes.iter().map(|&(_, modulus)| modulus).fold(1, u32::max);
            axes.iter_mut().for_each(|(_, factor)| *factor = modulus / *factor);
            Self { ring: Ring { prime, modulus }, axes }
        };
        by_prime.into_iter().map(embed).collect()
    }

    fn vector(&self, shift: &[u32]) -> Row {
        Row::new(0, memory::collect(self.axes.iter().map(|&(axis, factor)| shift[axis] * factor)))
    }

    /// The axes on which `vector` moves, and by how much.
    fn amounts<'a>(&'a self, vector: &'a Row) -> impl Iterator<Item = (usize, u32)> + 'a {
        vector.entries().map(|(column, value)| (self.axes[column].0, value / self.axes[column].1))
    }
}

/// An abelian permutation group, with each Sylow subgroup in echelon form.
#[derive(Clone, Readable, Writable)]
pub struct AbelianGroup {
    coordinates: Coordinates,
    sylows: Vec<(Columns, Echelon)>,
}

impl AbelianGroup {
    /// The group of `generators`, if those commute.
    pub fn new(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Option<Self> {
        // Most other groups fail this test within a few points.
        for pair in generators.windows(2) {
            if !pair[0].commutes_with(&pair[1]) {
                return None;
            }
            runtime.charge(degree);
        }
        let coordinates = Coordinates::guess(runtime, degree, generators)?;
        let shifts = generators.iter().map(|g| coordinates.shift_of(runtime, g));
        let shifts = shifts.collect::<Option<Vec<_>>>()?;
        let sylow = |columns: Columns| {
            let mut echelon = Echelon::new(columns.ring);
            for shift in &shifts {
                echelon.insert(runtime, columns.vector(shift));
            }
            (columns, echelon)
        };
        let sylows = Columns::of_each_prime(&coordinates).into_iter().map(sylow).collect();
        Some(Self { coordinates, sylows })
    }

    /// The product of what `close` makes of each Sylow subgroup, given with its axes.
    fn with_sylows(&self, close: impl Fn(&[Axis], &Echelon) -> Echelon) -> Self {
        let sylows = self.sylows.iter().map(|(columns, sylow)| {
            let axes = columns.axes.iter().map(|&(at, _)| self.coordinates.axes[at]);
            (columns.clone(), close(&memory::collect(axes), sylow))
        });
        Self { sylows: sylows.collect(), coordinates: self.coordinates.clone() }
    }

    /// The 2-closure. It is the product of the closures of the Sylow subgroups.
    pub fn two_closure(&self, runtime: &Runtime) -> Self {
        self.with_sylows(|axes, sylow| characters::closure(runtime, sylow.ring, axes, &sylow.rows))
    }

    /// The translations that agree with the group on each set of orbits of total weight at most
    /// `limit`, which is at least 2. An orbit has the `weight` of any of its points. With all
    /// weights 1 this is the closure on tuples of `limit` points.
    pub fn weighted_closure(
        &self,
        runtime: &Runtime,
        weight: impl Fn(Point) -> usize,
        limit: usize,
    ) -> Self {
        let weight = |orbit: u32| weight(self.coordinates.points(orbit as usize)[0]);
        self.with_sylows(|axes, sylow| {
            relations::closure(runtime, axes, sylow.clone(), weight, limit)
        })
    }

    /// The number of points.
    pub fn degree(&self) -> usize {
        self.coordinates.degree()
    }

    /// The order.
    pub fn order(&self) -> Order {
        let mut order = Order::default();
        self.sylows.iter().for_each(|(_, sylow)| order.multiply(&sylow.order(), 1));
        order
    }

    /// Generators. Rows of different primes share one, since each is a power of their sum.
    pub fn generators(&self, runtime: &Runtime) -> Vec<SparsePermutation> {
        let count = self.sylows.iter().map(|(_, sylow)| sylow.rows.len()).fold(0, usize::max);
        let generator = |index: usize| {
            let amounts = self.sylows.iter().flat_map(|(columns, sylow)| {
                sylow.rows.get(index).into_iter().flat_map(|row| columns.amounts(row))
            });
            self.coordinates.translation(runtime, amounts)
        };
        (0..count).map(generator).collect()
    }

    /// Generators, the order and an irredundant base: a point of each orbit in which a row starts.
    pub fn generated(&self, runtime: &Runtime) -> GeneratedGroup {
        let starts = self.sylows.iter().flat_map(|(columns, sylow)| {
            sylow.rows.iter().map(|row| self.coordinates.axes[columns.axes[row.start].0].orbit)
        });
        let mut orbits = Vec::from_iter(starts);
        orbits.sort_unstable();
        orbits.dedup();
        let generators = self.generators(runtime);
        // Whoever uses the generators turns them into tables, which outweighs the algebra.
        runtime.charge(8 * generators.len() * self.degree());
        GeneratedGroup {
            generators,
            base: orbits.iter().map(|&orbit| self.coordinates.points(orbit as usize)[0]).collect(),
            order: self.order(),
        }
    }

    /// Whether the group holds `element`, which has its degree.
    pub fn contains(&self, runtime: &Runtime, element: &Permutation) -> bool {
        self.coordinates.shift_of(runtime, element).is_some_and(|shift| {
            let mut sylows = self.sylows.iter();
            sylows.all(|(columns, sylow)| sylow.contains(runtime, columns.vector(&shift)))
        })
    }

    /// A uniform choice from the group.
    pub fn random(&self, runtime: &Runtime, rng: &mut Rng) -> Permutation {
        let mut amounts = Vec::new();
        for (columns, sylow) in &self.sylows {
            amounts.extend(columns.amounts(&sylow.random(runtime, rng)));
        }
        self.coordinates.translation(runtime, amounts.into_iter()).to_dense(self.degree())
    }

    /// The stabilizer of `point`, which fixes its whole orbit.
    pub fn stabilizer(&self, runtime: &Runtime, point: Point) -> Self {
        let (mut stabilizer, orbit) = (self.clone(), self.coordinates.orbit_of(point));
        for (columns, sylow) in &mut stabilizer.sylows {
            for (column, &(axis, _)) in columns.axes.iter().enumerate() {
                if Some(self.coordinates.axes[axis].orbit as usize) == orbit {
                    sylow.solve(runtime, &[(column, 1)]);
                }
            }
        }
        stabilizer
    }
}
