//! The cubic part of the axioms: all pairs of a relation are joined by the same paths.
//!
//! The relations that leave one fiber are renumbered from 0, which keeps the counters of
//! a pair in a small table.

use rustc_hash::FxHashMap;

use super::Relations;
use crate::Point;
use crate::coloring::{ColorRows, Coloring, Leaders};
use crate::runtime::test_mode::Threshold;
use crate::runtime::{Runtime, memory, simd};

/// Up to this many relations per fiber, bit sets count faster than a table does.
const BITS_UP_TO: usize = 6;
/// Below this degree, a bit set is too short for the vector loop.
const BITS_FROM_DEGREE: Threshold = Threshold::new(128, 0);
/// With fewer pairs to check for each point, building the bit sets costs more than they save.
const BITS_FROM_PAIRS: Threshold = Threshold::new(8, 0);
/// Beyond this many relations per fiber the table grows too large, and the paths are sorted. The
/// bit sets take their expected numbers from the table.
const TABLE_UP_TO: Threshold = Threshold::new(4096, BITS_UP_TO);

/// A pair whose paths differ from those of the first pair of its relation. The relations
/// are closed under transposition, and each joins two fibers.
pub fn first_irregular_pair(
    runtime: &Runtime,
    relations: &Relations,
    leaders: &Leaders,
) -> Option<(Point, Point)> {
    let rows = relations.rows;
    // A relation is regular if its transpose is.
    let is_open = |&entry: &usize| {
        let relation = rows.colors()[entry];
        relation <= relations.transposed[relation as usize]
            && relations.pairs[relation as usize] != rows.pair(entry)
    };
    let count = leaders.entries().filter(is_open).count();
    if count == 0 {
        return None;
    }
    runtime.claim(count, size_of::<u64>());
    let mut open = memory::with_capacity(count);
    open.extend(
        leaders
            .entries()
            .filter(is_open)
            .map(|entry| u64::from(rows.colors()[entry]) << 32 | entry as u64),
    );
    crate::runtime::sorting::sort(runtime, &mut open);

    let counter = Counter::new(runtime, relations, count);
    runtime.find_first(count, rows.row_cost() + rows.degree(), Tally::default, |tally, at| {
        let (relation, pair) = ((open[at] >> 32) as usize, rows.pair(open[at] as u32 as usize));
        if tally.relation.replace(relation) != Some(relation) {
            counter.expect(tally, relations.pairs[relation]);
        }
        (!counter.is_as_expected(tally, pair)).then_some(pair)
    })
}

struct Counter {
    local: ColorRows<'static>,
    /// The most relations that leave one fiber.
    width: usize,
    /// For each point and local relation, its neighbors; or empty.
    bits: Vec<u64>,
}

/// One thread's counts.
#[derive(Default)]
struct Tally {
    relation: Option<usize>,
    /// Kinds of paths with their numbers.
    expected: Vec<(usize, u32)>,
    /// All zero between two pairs.
    table: Vec<u32>,
    buffer: Vec<u32>,
}

impl Counter {
    fn new(runtime: &Runtime, relations: &Relations, pairs: usize) -> Self {
        let (rows, degree) = (relations.rows, relations.rows.degree());
        let mut used = FxHashMap::<u32, u32>::default();
        let names = memory::collect(relations.pairs.iter().map(|&(x, _)| {
            let used = used.entry(rows.point_color(x)).or_default();
            std::mem::replace(used, *used + 1)
        }));
        let (local, width) =
            (rows.recolored(runtime, &names), used.into_values().max().unwrap_or(0) as usize);
        let mut bits = Vec::new();
        if width <= BITS_UP_TO
            && degree >= BITS_FROM_DEGREE.get()
            && pairs >= BITS_FROM_PAIRS.get() * degree
        {
            let words = degree.div_ceil(64);
            runtime.claim(degree, width * words * 8);
            bits = memory::filled(degree * width * words, 0);
            let mut buffer = Vec::new();
            for (x, sets) in (0..).zip(bits.chunks_exact_mut(width * words)) {
                runtime.charge(2 * local.row_cost());
                for (y, &color) in local.row(x, &mut buffer).iter().enumerate() {
                    sets[color as usize * words + y / 64] |= 1 << (y % 64);
                }
            }
        }
        Self { local, width, bits }
    }

    /// The kind of the path through each point.
    fn paths<'t>(
        &'t self,
        (x, y): (Point, Point),
        buffer: &'t mut Vec<u32>,
    ) -> impl Iterator<Item = usize> + Clone + 't {
        let steps = self.local.stored_row(x).iter().zip(self.local.row(y, buffer));
        steps.map(|(&i, &j)| i as usize * self.width + j as usize)
    }

    fn sorted_paths(&self, pair: (Point, Point), buffer: &mut Vec<u32>) -> Vec<(usize, u32)> {
        let mut paths = memory::with_capacity(self.local.degree());
        paths.extend(self.paths(pair, buffer).map(|kind| (kind, 1)));
        paths.sort_unstable();
        paths
    }

    fn count_by_bits(&self, (x, y): (Point, Point), kind: usize) -> u32 {
        let words = self.local.degree().div_ceil(64);
        let set = |point: Point, color: usize| {
            &self.bits[(point as usize * self.width + color) * words..][..words]
        };
        simd::shared_bits(set(x, kind / self.width), set(y, kind % self.width))
    }

    fn expect(&self, tally: &mut Tally, pair: (Point, Point)) {
        if self.width > TABLE_UP_TO.get() {
            tally.expected = self.sorted_paths(pair, &mut tally.buffer);
            return;
        }
        if tally.table.is_empty() {
            tally.table = memory::filled(self.width * self.width, 0);
        }
        let paths = self.paths(pair, &mut tally.buffer);
        paths.clone().for_each(|kind| tally.table[kind] += 1);
        tally.expected.clear();
        let counts = paths.map(|kind| (kind, std::mem::take(&mut tally.table[kind])));
        tally.expected.extend(counts.filter(|&(_, count)| count > 0));
    }

    /// The expected numbers add up to the degree, so no other kind of path can be left.
    fn is_as_expected(&self, tally: &mut Tally, pair: (Point, Point)) -> bool {
        if !self.bits.is_empty() {
            return tally
                .expected
                .iter()
                .all(|&(kind, count)| self.count_by_bits(pair, kind) == count);
        }
        if self.width > TABLE_UP_TO.get() {
            return tally.expected == self.sorted_paths(pair, &mut tally.buffer);
        }
        let table = &mut tally.table[..];
        self.paths(pair, &mut tally.buffer).for_each(|kind| table[kind] += 1);
        tally.expected.iter().all(|&(kind, count)| std::mem::take(&mut table[kind]) == count)
    }
}
