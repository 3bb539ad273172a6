//! The refiner for weighted triples of points, such as intersection numbers.
//!
//! A step reads only the triples through one cell, the *source*. In the table of a group of order
//! `n`, a single point lies in `3n` of the `n²` triples, and a few such steps tell all points apart.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::equitable::{Entry, entry};
use super::{Cell, Effort, Node, Partition, Refiner};
use crate::Point;
use crate::perm::SparsePermutation;
use crate::runtime::simd::{mix, mix_wide};
use crate::runtime::{Runtime, Stop, Threshold, memory};

/// Of the steps in a row that split nothing, a script keeps so many. They refute most of the wrong
/// branches that all of them would.
const REPLAYED_CHECKS: Threshold = Threshold::new(8, 0);

/// Distinct triples of points, each with a weight.
pub struct Triples {
    /// The triples with their weights, in increasing order.
    entries: Vec<([Point; 3], u32)>,
    /// For each entry, a hash of what every isomorphism keeps of it.
    shapes: Vec<u32>,
    /// For each point, where the entries start that begin with it; and where the last ones end.
    starts: Vec<usize>,
    /// For each point, the entries that have it in the second or the third place.
    mentions: Vec<Vec<u32>>,
}

impl Triples {
    /// The triples of `entries`, which are in increasing order, on `degree` points.
    pub fn new(runtime: &Runtime, degree: usize, entries: Vec<([Point; 3], u32)>) -> Self {
        if u32::try_from(entries.len()).is_err() {
            Stop::OutOfMemory.raise();
        }
        runtime.claim(3 * entries.len() + 10 * degree, size_of::<u32>());
        let (mut starts, mut counts) = (memory::filled(degree + 1, 0), memory::filled(degree, 0));
        for &([x, y, z], _) in &entries {
            starts[x as usize + 1] += 1;
            counts[y as usize] += 1;
            counts[z as usize] += 1;
        }
        (0..degree).for_each(|point| starts[point + 1] += starts[point]);
        let mut mentions = memory::collect(counts.into_iter().map(Vec::with_capacity));
        for (at, &([_, y, z], _)) in (0..).zip(&entries) {
            runtime.charge(4);
            mentions[y as usize].push(at);
            mentions[z as usize].push(at);
        }
        let mut triples = Self { entries, shapes: Vec::new(), starts, mentions };
        triples.shapes = runtime.map(triples.entries.len(), 16, || (), |(), at| triples.shape(at));
        triples
    }

    /// The number of triples.
    pub fn count(&self) -> usize {
        self.entries.len()
    }

    fn degree(&self) -> usize {
        self.mentions.len()
    }

    fn starting_with(&self, point: Point) -> std::ops::Range<usize> {
        self.starts[point as usize]..self.starts[point as usize + 1]
    }

    fn weight(&self, triple: [Point; 3]) -> Option<u32> {
        let entries = &self.entries[self.starting_with(triple[0])];
        let pair = |[_, y, z]: [Point; 3]| u64::from(y) << 32 | u64::from(z);
        let at = entries.binary_search_by_key(&pair(triple), |entry| pair(entry.0)).ok()?;
        Some(entries[at].1)
    }

    /// The weight, which points are equal, and the weight with the last two swapped. The latter shows
    /// which relations commute, which counting would not see before one of them is fixed.
    fn shape(&self, at: usize) -> u32 {
        let ([x, y, z], weight) = self.entries[at];
        let equalities = u32::from(x == y) << 2 | u32::from(y == z) << 1 | u32::from(x == z);
        mix(mix(equalities, weight), self.weight([x, z, y]).unwrap_or(0))
    }

    /// Splits the cells by the triples through `source`. `sums` holds a zero for each point.
    fn split(
        &self,
        runtime: &Runtime,
        partition: &mut Partition,
        source: Cell,
        sums: &mut [u32],
    ) -> Entry {
        partition.locate();
        let (cells, mut keyed) = (partition.located_cells(), Vec::new());
        for &point in partition.points(source) {
            // With one cell, every triple starts in the source.
            let mentions =
                if partition.count() > 1 { &self.mentions[point as usize][..] } else { &[] };
            runtime.charge(12 * (1 + self.starting_with(point).len() + mentions.len()));
            self.starting_with(point).chain(mentions.iter().map(|&at| at as usize)).for_each(
                |at| {
                    let triple = self.entries[at].0;
                    let hash = triple
                        .iter()
                        .fold(self.shapes[at], |hash, &x| mix(hash, cells[x as usize]));
                    for (place, x) in (0..).zip(triple) {
                        let sum = &mut sums[x as usize];
                        if *sum == 0 {
                            keyed.push((x, 0));
                        }
                        *sum = sum.wrapping_add(mix(hash, place));
                    }
                },
            );
        }
        // Taking a sum leaves zero, so a point whose sum passed through zero is listed once.
        keyed.retain_mut(|(point, key)| {
            *key = std::mem::take(&mut sums[*point as usize]);
            *key != 0
        });
        let digest = partition.split_sparsely(&keyed);
        entry(partition, digest)
    }
}

/// Looks for the maps that carry one system of triples to another, on as many points.
pub struct TripleRefiner<'a> {
    source: &'a Triples,
    target: &'a Triples,
    sums: Vec<u32>,
    deviation: u64,
}

impl<'a> TripleRefiner<'a> {
    /// The refiner for the maps from `source` to `target`.
    pub fn new(source: &'a Triples, target: &'a Triples) -> Self {
        Self { source, target, sums: memory::filled(source.degree(), 0), deviation: 0 }
    }
}

impl Refiner for TripleRefiner<'_> {
    /// The source and the outcome of each step.
    type Script = Vec<(Cell, Entry)>;

    fn degree(&self) -> usize {
        self.source.degree()
    }

    fn plan(&mut self, runtime: &Runtime, partition: &mut Partition, node: &Node) -> Self::Script {
        let (mut script, mut waiting) = (Vec::new(), BinaryHeap::new());
        let (mut unseen, mut checks) = (node.fresh, 0);
        while !partition.is_discrete() {
            // Only new cells must wait (Hopcroft). The smallest go first, and of those the newest:
            // in a group it is the longest product so far, and so reaches farthest.
            let new_cells = unseen..partition.count();
            waiting.extend(new_cells.map(|cell| (Reverse(partition.len(cell)), cell)));
            unseen = partition.count();
            let Some((_, source)) = waiting.pop() else { break };
            let outcome = self.source.split(runtime, partition, source, &mut self.sums);
            checks = if partition.count() > unseen { 0 } else { checks + 1 };
            if checks <= REPLAYED_CHECKS.get() {
                script.push((source, outcome));
            }
        }
        script
    }

    fn replay(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        script: &Self::Script,
    ) -> bool {
        (0..).zip(script).all(|(step, &(source, expected))| {
            let outcome = self.target.split(runtime, partition, source, &mut self.sums);
            self.deviation = mix_wide(step, outcome);
            outcome == expected
        })
    }

    fn accepts(&mut self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        let (source, target, map) = (self.source, self.target, candidate.to_dense(self.degree()));
        let is_carried = |&(triple, weight): &([Point; 3], u32)| {
            let image = triple.map(|point| map.image(point));
            (image == triple && std::ptr::eq(source, target))
                || target.weight(image) == Some(weight)
        };
        // Most wrong candidates fail at the first points, and so are charged little.
        source.count() == target.count()
            && (0..self.degree() as Point).all(|point| {
                let entries = &source.entries[source.starting_with(point)];
                runtime.charge(1 + 12 * entries.len());
                entries.iter().all(is_carried)
            })
    }

    fn deviation(&self) -> u64 {
        self.deviation
    }

    fn is_invariant(&self, _: &Runtime, _: Effort) -> bool {
        true
    }

    fn digest(&self, script: &Self::Script) -> u64 {
        script.iter().fold(0, |digest, &(_, outcome)| mix_wide(digest, outcome))
    }
}
