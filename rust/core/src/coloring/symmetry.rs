//! A group of known symmetries, by which a coloring is stored with one row per orbit.

use std::sync::{Arc, OnceLock};

use crate::Point;
use crate::group::{SampledChain, SuborbitSampler};
use crate::perm::{Orbits, Permutation, SchreierForest, without_repeats};
use crate::runtime::{Runtime, memory};

/// A group with its orbits and a forest on them. Clones share everything.
#[derive(Clone)]
pub struct Symmetry(Arc<Shared>);

struct Shared {
    generators: Vec<Permutation>,
    orbits: Orbits,
    forest: SchreierForest,
    chain: OnceLock<SampledChain>,
}

impl Symmetry {
    /// The group of `generators`, on at least one point.
    pub fn new(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Self {
        let generators = without_repeats(generators.iter().cloned());
        let (orbits, forest) = if generators.is_empty() {
            let orbits = Orbits::of(runtime, degree, &[]);
            let forest = SchreierForest::new(runtime, degree, &[], orbits.roots());
            (orbits, forest)
        } else {
            let sampler = SuborbitSampler::new(runtime, degree, &generators);
            (sampler.orbits, sampler.forest)
        };
        Self(Arc::new(Shared { generators, orbits, forest, chain: OnceLock::new() }))
    }

    /// The generators, none of them the identity.
    pub fn generators(&self) -> &[Permutation] {
        &self.0.generators
    }

    /// The orbits. Their least points are the roots.
    pub fn orbits(&self) -> &Orbits {
        &self.0.orbits
    }

    /// The forest on the roots.
    pub fn forest(&self) -> &SchreierForest {
        &self.0.forest
    }

    /// Whether `element` is seen to lie in the group. The first call may do `budget` of work.
    pub fn surely_contains(&self, runtime: &Runtime, element: &Permutation, budget: usize) -> bool {
        let build = || SampledChain::within(runtime, element.degree(), self.generators(), budget);
        self.0.chain.get_or_init(build).surely_contains(runtime, element)
    }

    /// Finds entries of the stored rows that the group carries into each other.
    pub fn leaders(&self, runtime: &Runtime) -> Leaders {
        let (degree, roots) = (self.orbits().degree(), self.orbits().roots());
        let mut leaders = Leaders { columns: Vec::new(), degree, entries: roots.len() * degree };
        if !self.generators().is_empty() {
            runtime.claim(leaders.entries, size_of::<Point>());
            leaders.columns = memory::with_capacity(leaders.entries);
            let sampler = SuborbitSampler::new(runtime, degree, self.generators());
            for &root in roots {
                let suborbits = sampler.suborbits(runtime, root);
                leaders.columns.extend((0..degree as Point).map(|point| suborbits.root_of(point)));
            }
        }
        leaders
    }
}

/// For each entry of the stored rows, a first one in its row that lies in the same 2-orbit.
/// A 2-orbit may have several leaders, but rarely does.
pub struct Leaders {
    /// Empty if every entry leads itself.
    columns: Vec<Point>,
    degree: usize,
    entries: usize,
}

impl Leaders {
    /// The entries that lead themselves, in increasing order.
    pub fn entries(&self) -> impl Iterator<Item = usize> + '_ {
        let rows = (0..self.entries).step_by(self.degree);
        rows.flat_map(move |start| {
            (start..start + self.degree)
                .filter(move |&at| self.columns.get(at).is_none_or(|&y| start + y as usize == at))
        })
    }

    /// Gives each entry of `colors` the color of its leader.
    pub fn spread(&self, colors: &mut [u32]) {
        for (row, columns) in
            colors.chunks_exact_mut(self.degree).zip(self.columns.chunks_exact(self.degree))
        {
            for (at, &column) in columns.iter().enumerate() {
                row[at] = row[column as usize];
            }
        }
    }
}
