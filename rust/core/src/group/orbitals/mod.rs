//! The 2-orbits of a group, with one stored row per orbit.
//!
//! The color of `(x, y)` is the suborbit of `y` carried up along the path of `x` in a
//! Schreier forest. An [`Orbitals`] always holds the true suborbits.

mod adjacency;
mod certify;
mod proof;
mod quotients;
mod witnesses;

use std::sync::OnceLock;

use speedy::{Readable, Writable};

pub use adjacency::RootNeighbors;
use witnesses::Witnesses;

use super::chain::{SampledChain, StabilizerChain};
use super::row::Row;
use super::translations::Translations;
use crate::Point;
use crate::arithmetic::Order;
use crate::perm::{OrbitBuilder, Orbits, Permutation, SchreierForest};
use crate::runtime::Runtime;
use crate::runtime::packing::Lazy;

/// The coloring of pairs by the orbits of a group on them.
#[derive(Clone, Readable, Writable)]
pub struct Orbitals {
    generators: Vec<Permutation>,
    orbits: Orbits,
    forest: SchreierForest,
    rows: Vec<Row>,
    translations: Option<Translations>,
    witnesses: Lazy<Witnesses>,
    /// The chain that proved the suborbits, if one did.
    chain: Option<StabilizerChain>,
    /// Stands in for it when a candidate is to be seen in the group.
    sampled_chain: Lazy<SampledChain>,
    /// Only the search uses these, and listing them again takes one pass over the rows.
    #[speedy(skip)]
    neighbors: OnceLock<Option<RootNeighbors>>,
}

impl Orbitals {
    /// The number of points.
    #[inline]
    pub fn degree(&self) -> usize {
        self.orbits.degree()
    }

    /// The number of 2-orbits.
    pub fn rank(&self) -> usize {
        self.rows.iter().map(Row::count).sum()
    }

    /// The generators of the group.
    pub fn generators(&self) -> &[Permutation] {
        &self.generators
    }

    /// The orbits of the group.
    pub fn orbits(&self) -> &Orbits {
        &self.orbits
    }

    /// The forest whose roots are the least points of the orbits.
    pub fn forest(&self) -> &SchreierForest {
        &self.forest
    }

    /// The suborbits of each of those roots.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// The order of the group, if proving the suborbits proved that too.
    pub fn order(&self) -> Option<Order> {
        self.chain.as_ref().map(StabilizerChain::factored_order)
    }

    /// A regular normal abelian subgroup, if one was found.
    pub fn translations(&self) -> Option<&Translations> {
        self.translations.as_ref()
    }

    /// The lengths of the suborbits of a transitive group, that of the point 0 first.
    pub fn subdegrees(&self) -> Option<&[u32]> {
        (self.rows.len() == 1).then(|| &self.rows[0].lengths[..])
    }

    /// The orbits of the stabilizer of the least point of an orbit.
    pub fn suborbits(&self, orbit: usize) -> OrbitBuilder {
        let row = &self.rows[orbit];
        let mut suborbits = OrbitBuilder::new(self.degree());
        for point in 0..self.degree() as Point {
            suborbits.join(row.least_points[row.color(point)], point);
        }
        suborbits
    }

    /// Replaces each `y` in `points` by the color of `(row, y)`.
    #[inline]
    pub fn look_up(&self, row: Point, points: &mut [u32]) {
        self.forest.carry_up(row, points);
        self.rows[self.orbits.index(row)].look_up(points);
    }

    /// The number of table lookups that one color takes.
    pub fn lookup_cost(&self) -> usize {
        self.forest.depth() + 1
    }

    /// The neighbors of the roots, if they are few.
    pub fn sparse_neighbors(&self, runtime: &Runtime) -> Option<&RootNeighbors> {
        self.neighbors.get_or_init(|| RootNeighbors::new(runtime, self)).as_ref()
    }

    /// The same, after [`Self::sparse_neighbors`] has found them.
    pub fn root_neighbors(&self) -> &RootNeighbors {
        self.neighbors.get().and_then(Option::as_ref).expect("the neighbors were listed")
    }

    fn witnesses(&self, runtime: &Runtime) -> &Witnesses {
        self.witnesses.get_or_init(|| witnesses::select(runtime, self))
    }
}
