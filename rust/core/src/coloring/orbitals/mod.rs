//! The 2-orbits of a group, with one stored row per orbit.
//!
//! The color of `(x, y)` is the suborbit of `y` carried up along the path of `x` in a
//! Schreier forest. An [`Orbitals`] always holds the true suborbits.

mod adjacency;
mod certify;
mod packing;
mod proof;
mod witnesses;

use std::sync::OnceLock;

use num_bigint::BigUint;
use speedy::{Readable, Writable};

use adjacency::RootNeighbors;
use witnesses::Witnesses;

use super::table::Table;
use super::{Adjacency, Certifying, ColorRows, Coloring, Symmetry};
use crate::Point;
use crate::arithmetic::Order;
use crate::group::{StabilizerChain, SuborbitSampler, Translations};
use crate::perm::{OrbitBuilder, Orbits, Permutation, SchreierForest, SparsePermutation};
use crate::runtime::{Runtime, memory};

/// The suborbits of one root, numbered in the order of their least points.
#[derive(Readable, Writable)]
struct Row {
    colors: Table,
    least_points: Vec<Point>,
    lengths: Vec<u32>,
}

impl Row {
    fn new(suborbits: &Orbits) -> Self {
        Self {
            colors: Table::new(suborbits.indices(), suborbits.count()),
            least_points: memory::copied(suborbits.roots()),
            lengths: memory::copied(suborbits.lengths()),
        }
    }
}

/// The coloring of pairs by the orbits of a group on them.
pub struct Orbitals {
    generators: Vec<Permutation>,
    orbits: Orbits,
    forest: SchreierForest,
    rows: Vec<Row>,
    translations: Option<Translations>,
    witnesses: OnceLock<Vec<Witnesses>>,
    neighbors: OnceLock<Option<RootNeighbors>>,
    chain: OnceLock<StabilizerChain>,
}

impl Orbitals {
    /// The 2-orbits of the sampler's group. `first` is what the sampler gave for the
    /// point 0, and `bound` a number that the order does not exceed.
    pub fn new(
        runtime: &Runtime,
        mut sampler: SuborbitSampler,
        first: &Orbits,
        bound: Option<&BigUint>,
    ) -> Self {
        runtime.claim(sampler.orbits.count(), sampler.orbits.degree());
        let mut rows = vec![Row::new(first)];
        for orbit in 1..sampler.orbits.count() {
            rows.push(Row::new(&sampler.suborbits(runtime, sampler.orbits.roots()[orbit])));
        }
        let SuborbitSampler { generators, orbits, forest, mut random, samples, .. } = sampler;
        let mut orbitals = Self {
            generators,
            orbits,
            forest,
            rows,
            translations: None,
            witnesses: OnceLock::new(),
            neighbors: OnceLock::new(),
            chain: OnceLock::new(),
        };
        orbitals.prove(runtime, &mut random, &samples, bound);
        orbitals
    }

    /// The 2-orbits of the group of `generators`, on at least one point.
    pub fn of(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
        bound: Option<&BigUint>,
    ) -> Self {
        let mut sampler = SuborbitSampler::new(runtime, degree, generators);
        let first = sampler.suborbits(runtime, 0);
        Self::new(runtime, sampler, &first, bound)
    }

    /// The number of 2-orbits.
    pub fn rank(&self) -> usize {
        self.rows.iter().map(|row| row.lengths.len()).sum()
    }

    /// The generators of the group.
    pub fn generators(&self) -> &[Permutation] {
        &self.generators
    }

    /// The orbits of the group.
    pub fn orbits(&self) -> &Orbits {
        &self.orbits
    }

    /// The order of the group, if proving the suborbits proved that too.
    pub fn order(&self) -> Option<Order> {
        self.chain.get().filter(|chain| chain.is_complete()).map(StabilizerChain::factored_order)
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
            suborbits.join(row.least_points[row.colors.get(point) as usize], point);
        }
        suborbits
    }

    /// The 2-orbits as relations, numbered as they first occur, row by row.
    pub fn to_rows(&self, runtime: &Runtime) -> ColorRows<'static> {
        let mut rank = 0;
        ColorRows::from_rows(
            runtime,
            Symmetry::new(runtime, self.degree(), &self.generators),
            |root, colors| {
                let row = &self.rows[self.orbits.index(root)];
                (0..).zip(colors).for_each(|(point, color)| *color = rank + row.colors.get(point));
                rank += row.lengths.len() as u32;
            },
        )
    }

    fn color(&self, x: Point, y: Point) -> u32 {
        let mut entry = [y];
        self.look_up(x, &mut entry);
        entry[0]
    }

    fn witnesses(&self, runtime: &Runtime) -> &[Witnesses] {
        self.witnesses.get_or_init(|| witnesses::select(runtime, self))
    }
}

impl Coloring for Orbitals {
    fn degree(&self) -> usize {
        self.orbits.degree()
    }

    fn point_color(&self, point: Point) -> u32 {
        self.orbits.index(point) as u32
    }

    #[inline]
    fn look_up(&self, row: Point, points: &mut [u32]) {
        self.forest.carry_up(row, points);
        self.rows[self.orbits.index(row)].colors.look_up(points);
    }

    fn lookup_cost(&self) -> usize {
        self.forest.depth() + 1
    }

    fn adjacency(&self, runtime: &Runtime) -> Option<&dyn Adjacency> {
        self.neighbors.get_or_init(|| RootNeighbors::new(runtime, self)).as_ref()?;
        Some(self)
    }
}

impl Certifying for Orbitals {
    fn is_automorphism(&self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        self.certify(runtime, candidate)
    }
}
