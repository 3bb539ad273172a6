//! The refiner for marks on single points.

use std::cmp::Ordering;

use super::equitable::{Entry, entry};
use super::{Cell, Effort, Node, Partition, Refiner, Tracer};
use crate::Point;
use crate::perm::{Orbits, SparsePermutation};
use crate::runtime::Runtime;

/// Looks for the permutations that carry each point to one with the same mark.
pub struct MarkRefiner {
    source: Vec<u32>,
    /// The marks of the images, if those are others.
    target: Option<Vec<u32>>,
}

impl MarkRefiner {
    /// The refiner for the permutations that keep `marks`.
    pub fn keeping(marks: Vec<u32>) -> Self {
        Self { source: marks, target: None }
    }

    /// The refiner for the maps from the marks of `source` to those of `target`.
    pub fn carrying(source: Vec<u32>, target: Vec<u32>) -> Self {
        Self { source, target: Some(target) }
    }
}

fn split(partition: &mut Partition, marks: &[u32]) -> Entry {
    let digest = partition.split_by(|point| marks[point as usize]);
    entry(partition, digest)
}

impl Refiner for MarkRefiner {
    /// The outcome of the split at the root. Below it the marks have no more to tell.
    type Script = Option<Entry>;

    fn degree(&self) -> usize {
        self.source.len()
    }

    fn plan(&mut self, _: &Runtime, partition: &mut Partition, node: &Node) -> Self::Script {
        (node.fresh == 0).then(|| split(partition, &self.source))
    }

    fn replay(&mut self, _: &Runtime, partition: &mut Partition, script: &Self::Script) -> bool {
        let marks = self.target.as_ref().unwrap_or(&self.source);
        script.is_none_or(|expected| split(partition, marks) == expected)
    }

    fn accepts(&mut self, _: &Runtime, candidate: &SparsePermutation) -> bool {
        let source = &self.source;
        let Some(target) = &self.target else {
            return candidate
                .moves()
                .iter()
                .all(|&(x, y)| source[x as usize] == source[y as usize]);
        };
        let map = candidate.to_dense(source.len());
        source.iter().zip(map.images()).all(|(&mark, &image)| mark == target[image as usize])
    }

    fn reads_cells(&self) -> bool {
        false
    }

    fn is_invariant(&self, _: &Runtime, _: Effort) -> bool {
        true
    }

    fn digest(&self, script: &Self::Script) -> u64 {
        script.unwrap_or(0)
    }
}

/// For a refiner that keeps its marks.
impl Tracer for MarkRefiner {
    fn trace(
        &mut self,
        _: &Runtime,
        partition: &mut Partition,
        (fresh, _): (Cell, &Orbits),
        mut observe: impl FnMut(u64) -> bool,
    ) -> bool {
        fresh > 0 || observe(split(partition, &self.source))
    }

    fn reset(&mut self) {}

    fn compare(&self, _: &Runtime, first: &[Point], second: &[Point]) -> Ordering {
        let mark = |&point: &Point| self.source[point as usize];
        first.iter().map(mark).cmp(second.iter().map(mark))
    }
}
