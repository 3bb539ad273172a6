//! Building the fusions from the good sets, class by class and up to symmetry.
//!
//! A cell of a stable partition either stays whole, or holds a class of at most half its weight. A
//! node branches on the orbits of those good sets in some cells, and a later branch does without
//! the orbits of the earlier ones. The last branch keeps the cells whole.
//!
//! No fusion is lost to a collision of hash values. The fusions that a node answers for are defined
//! by the sets that were chosen and ruled out above it, so its symmetries permute them. Hashes only
//! split cells and drop sets in ways that each of those fusions allows. A collision leaves more
//! branches, and every result is checked exactly.

use std::sync::Arc;

use itertools::Itertools;

use super::catalog::{Catalog, SetOrbits};
use super::stable::{Products, Stable};
use super::wanted::Wanted;
use crate::perm::Permutation;
use crate::runtime::Threshold;

/// The orbit of a set that a node does not branch on.
const NO_ORBIT: u32 = u32::MAX;
/// Dropping misfits pays above so many sets for every two relations.
const SETS_FOR_MISFITS: Threshold = Threshold::new(1, 0);
/// The relations of a set, and of a whole class, that are compared. More expose few more misfits.
const PROBES_IN_SET: usize = 8;
const PROBES_IN_CLASS: usize = 4;

pub struct Assembly<'a> {
    pub products: &'a Products<'a>,
    pub catalog: &'a Catalog,
    pub wanted: Wanted,
    /// The catalog holds all good sets up to this weight.
    pub largest: u64,
}

/// A node with branches.
struct Fork {
    partition: Stable,
    /// Symmetries that permute the fusions below this node.
    generators: Vec<Permutation>,
    /// The good sets that may still become classes, each with its orbit.
    sets: Vec<(u32, u32)>,
    orbits: SetOrbits,
}

/// The branches of a node from one orbit on.
pub struct Branch(Arc<Fork>, u32);

impl Assembly<'_> {
    /// Goes on from a `partition`, whose cells hold the good `sets`. Returns it once all cells are
    /// whole.
    pub fn expand(
        &self,
        mut partition: Stable,
        mut sets: Vec<u32>,
        generators: Vec<Permutation>,
        pending: &mut Vec<Branch>,
    ) -> Option<Stable> {
        let (algebra, catalog, members) =
            (self.products.algebra, self.catalog, partition.members());
        let weights: Vec<_> =
            members.iter().map(|cell| algebra.weight(cell.iter().copied())).collect();
        let cells = partition.classes.clone();
        let cell_of = |set: u32| cells[catalog.set(set)[0] as usize] as usize;
        let is_small = |set: u32| 2 * catalog.weights[set as usize] <= weights[cell_of(set)];
        let mut counts = vec![0_usize; members.len()];
        let mut may_stay: Vec<_> = weights.iter().map(|&weight| weight > self.largest).collect();
        for &set in &sets {
            counts[cell_of(set)] += usize::from(is_small(set));
            may_stay[cell_of(set)] |= catalog.weights[set as usize] == weights[cell_of(set)];
        }
        // The cells with the fewest small sets go first. The symmetries permute those.
        while let Some(key) = (0..members.len())
            .filter(|&cell| !partition.is_whole[cell])
            .map(|cell| (counts[cell], weights[cell]))
            .min()
        {
            let is_chosen = |cell: usize| (counts[cell], weights[cell]) == key;
            if key.0 > 0 {
                sets.retain(|&set| !partition.is_whole[cell_of(set)]);
                let mut small: Vec<_> = sets
                    .iter()
                    .copied()
                    .filter(|&set| is_chosen(cell_of(set)) && is_small(set))
                    .collect();
                small.sort_by_key(|&set| catalog.weights[set as usize]);
                let orbits = SetOrbits::new(catalog, small.into_iter(), &generators);
                let sets = sets
                    .iter()
                    .map(|&set| (set, orbits.orbit_of(set).unwrap_or(NO_ORBIT)))
                    .collect();
                let fork = Fork {
                    partition: partition.clone(),
                    generators: generators.clone(),
                    sets,
                    orbits,
                };
                pending.push(Branch(fork.into(), 0));
            }
            for cell in (0..members.len()).filter(|&cell| is_chosen(cell)) {
                let may_be_class =
                    || may_stay[cell] && self.wanted.allows_class(algebra, &members[cell]);
                if !partition.is_whole[cell] && !may_be_class() {
                    return None;
                }
                partition.is_whole[cell] = true;
            }
        }
        Some(partition)
    }

    /// Takes one branch, and leaves the later ones and those below it in `pending`.
    pub fn follow(&self, Branch(fork, orbit): Branch, pending: &mut Vec<Branch>) -> Option<Stable> {
        let (algebra, catalog) = (self.products.algebra, self.catalog);
        if orbit as usize + 1 < fork.orbits.roots.len() {
            pending.push(Branch(fork.clone(), orbit + 1));
        }
        let root = fork.orbits.roots[orbit as usize];
        let class: Vec<u32> = catalog.set(root).iter().map(|&relation| relation.into()).collect();
        let (partition, fresh) = fork.partition.clone().with_class(self.products, &class)?;
        if !self.wanted.allows(algebra, &partition) {
            return None;
        }
        let is_in_open_cell = |&set: &u32| {
            let mut cells = catalog.set(set).iter().map(|&at| partition.classes[at as usize]);
            cells.next().is_some_and(|cell| {
                !partition.is_whole[cell as usize] && cells.all(|other| other == cell)
            })
        };
        let later = fork.sets.iter().filter(|&&(_, other)| other >= orbit).map(|&(set, _)| set);
        let mut sets: Vec<u32> = later.filter(is_in_open_cell).collect();
        let generators = fork.orbits.stabilizer(catalog, root, &fork.generators);
        if sets.len() > SETS_FOR_MISFITS.get() * algebra.rank() / 2 {
            self.drop_misfits(&partition, &fresh, &mut sets);
        }
        self.expand(partition, sets, generators, pending)
    }

    /// Drops the `sets` whose product with the `fresh` classes is not constant on the set itself,
    /// or on a whole class.
    fn drop_misfits(&self, partition: &Stable, fresh: &[u32], sets: &mut Vec<u32>) {
        let (matrix, rank) =
            (self.products.hashed_matrix(partition, fresh), partition.classes.len());
        let mut whole = partition.members();
        whole.retain(|class| {
            class.len() > 1 && partition.is_whole[partition.classes[class[0] as usize] as usize]
        });
        sets.retain(|&set| {
            let set = self.catalog.set(set);
            let sum = |k: usize| {
                set.iter().fold(0_u32, |sum, &j| sum.wrapping_add(matrix[k * rank + j as usize]))
            };
            set.iter().take(PROBES_IN_SET).map(|&k| sum(k.into())).all_equal()
                && whole.iter().all(|class| {
                    class.iter().take(PROBES_IN_CLASS).map(|&k| sum(k as usize)).all_equal()
                })
        });
    }
}
