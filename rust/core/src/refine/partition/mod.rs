//! Ordered partitions that can be split and restored.
//!
//! A cell is a range of positions in one array of points. Cells are numbered as they
//! arise. Numbers and ranges depend only on the keys that split them, never on the
//! names of the points; the order inside a cell means nothing.

mod sparse;

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::Point;
use crate::perm::Orbits;
use crate::runtime::test_mode::Threshold;
use crate::runtime::{memory, simd};

/// The number of a cell.
pub type Cell = u32;

/// Cells up to this length are split by sorting, longer ones by counting.
const SORT_UP_TO: Threshold = Threshold::new(48, 0);
/// Keys below this, such as numbers of neighbors, are counted in an array.
const SMALL_KEYS: u32 = 64;

#[derive(Clone, Copy)]
struct Span {
    start: u32,
    len: u32,
    /// The cell that this one was split from.
    parent: Cell,
}

/// The points of a cell that share a key.
#[derive(Clone, Copy)]
struct Part {
    key: u32,
    len: u32,
}

/// The points of a cell that have a key in a sparse split.
#[derive(Clone, Copy, Default)]
struct Tally {
    count: u32,
    /// The first key, and the bits in which others differ from it.
    key: u32,
    differences: u32,
}

/// Where each point is.
#[derive(Clone)]
struct Locations {
    cells: Vec<Cell>,
    positions: Vec<u32>,
}

/// An ordered partition of `0..degree`.
#[derive(Clone)]
pub struct Partition {
    points: Vec<Point>,
    spans: Vec<Span>,
    parts: Vec<Part>,
    keyed: Vec<u64>,
    spare: Vec<Point>,
    touched: Vec<Cell>,
    part_of_key: FxHashMap<u32, u32>,
    /// Kept up only once they are asked for, since splits by whole rows do without them.
    locations: Option<Locations>,
    /// In a sparse split, what is known of the keys in each cell. Otherwise zero.
    tallies: Vec<Tally>,
    /// In a sparse split, the key at each position. Otherwise zero.
    sparse_keys: Vec<u32>,
}

impl Partition {
    /// The partition with one cell.
    pub fn new(degree: usize) -> Self {
        let mut spans = memory::with_capacity(degree.max(1));
        spans.push(Span { start: 0, len: degree as u32, parent: 0 });
        let points = memory::collect(0..degree as Point);
        Self {
            points,
            spans,
            parts: Vec::new(),
            keyed: Vec::new(),
            spare: Vec::new(),
            touched: Vec::new(),
            part_of_key: FxHashMap::default(),
            locations: None,
            tallies: Vec::new(),
            sparse_keys: Vec::new(),
        }
    }

    /// The number of cells.
    pub fn count(&self) -> Cell {
        self.spans.len() as Cell
    }

    /// All cells.
    pub fn cells(&self) -> Range<Cell> {
        0..self.count()
    }

    /// Whether every cell is one point.
    pub fn is_discrete(&self) -> bool {
        self.spans.len() >= self.points.len()
    }

    /// All points, by position.
    pub fn order(&self) -> &[Point] {
        &self.points
    }

    /// The positions of a cell.
    #[inline]
    pub fn positions(&self, cell: Cell) -> Range<usize> {
        let Span { start, len, .. } = self.spans[cell as usize];
        start as usize..(start + len) as usize
    }

    /// The points of a cell.
    #[inline]
    pub fn points(&self, cell: Cell) -> &[Point] {
        &self.points[self.positions(cell)]
    }

    /// The length of a cell.
    #[inline]
    pub fn len(&self, cell: Cell) -> usize {
        self.spans[cell as usize].len as usize
    }

    /// The point of `cell`, unless it has several.
    pub fn only_point(&self, cell: Cell) -> Option<Point> {
        match *self.points(cell) {
            [point] => Some(point),
            _ => None,
        }
    }

    /// The cell that `cell` was split from.
    pub fn parent(&self, cell: Cell) -> Cell {
        self.spans[cell as usize].parent
    }

    /// The cells of one point, each after the cell by whose splitting off it became so, and in the
    /// order of those. So further splits only add to the list.
    pub fn single_cells(&self) -> Vec<(Cell, Cell)> {
        let mut since = memory::collect(self.cells());
        self.cells().for_each(|cell| since[self.parent(cell) as usize] = cell);
        let mut singles = Vec::new();
        for cell in self.cells() {
            for part in [self.parent(cell), cell].into_iter().skip(usize::from(cell == 0)) {
                if since[part as usize] == cell && self.len(part) == 1 {
                    singles.push((cell, part));
                }
            }
        }
        singles
    }

    /// Whether a cell, which is a union of `orbits`, is a single one.
    #[inline]
    pub fn is_orbit(&self, cell: Cell, orbits: &Orbits) -> bool {
        orbits.length_of(self.points(cell)[0]) == self.len(cell)
    }

    /// The position of `point`, if it lies in `cell`.
    pub fn position_in(&self, cell: Cell, point: Point) -> Option<usize> {
        let positions = self.positions(cell);
        let Some(locations) = &self.locations else {
            let offset = self.points(cell).iter().position(|&other| other == point)?;
            return Some(positions.start + offset);
        };
        Some(locations.positions[point as usize] as usize).filter(|at| positions.contains(at))
    }

    /// Moves `point` out of `cell`, which has other points too, into a new cell.
    pub fn individualize(&mut self, cell: Cell, point: Point) {
        let last = self.positions(cell).end - 1;
        let position = self.position_in(cell, point).expect("the point lies in the cell");
        self.points.swap(position, last);
        self.spans[cell as usize].len -= 1;
        self.spans.push(Span { start: last as u32, len: 1, parent: cell });
        self.relocate(cell, position..position + 1);
        self.relocate(self.count() - 1, last..last + 1);
    }

    /// Notes that the points at `positions` lie in `cell`.
    #[inline]
    fn relocate(&mut self, cell: Cell, positions: Range<usize>) {
        if let Some(locations) = &mut self.locations {
            for (position, &point) in (positions.start as u32..).zip(&self.points[positions]) {
                locations.cells[point as usize] = cell;
                locations.positions[point as usize] = position;
            }
        }
    }

    /// The cell of each point. From the first call on, every split keeps this up to date.
    pub fn locate(&mut self) -> &[Cell] {
        if self.locations.is_none() {
            let zeros = || memory::filled(self.points.len(), 0);
            (self.tallies, self.sparse_keys) =
                (memory::filled(self.points.len(), Tally::default()), zeros());
            self.locations = Some(Locations { cells: zeros(), positions: zeros() });
            self.cells().for_each(|cell| self.relocate(cell, self.positions(cell)));
        }
        self.located_cells()
    }

    /// The cell of each point, after [`Self::locate`].
    pub fn located_cells(&self) -> &[Cell] {
        &self.locations.as_ref().expect("the points are located").cells
    }

    /// Splits `cell` by one key for each of its points, and returns a digest of the keys.
    ///
    /// The largest part keeps the number, so the new cells are all that a refinement
    /// by Hopcroft's rule has to look at.
    pub fn split(&mut self, cell: Cell, keys: &[u32]) -> u32 {
        debug_assert_eq!(keys.len(), self.len(cell));
        if simd::is_constant(keys) {
            return keys.first().map_or(0, |&key| simd::weight(key));
        }
        self.arrange(self.positions(cell), keys);
        self.split_off_parts(cell, 1);
        self.relocate(cell, self.positions(cell));
        self.digest_of_parts()
    }

    /// Groups the points at `positions` into parts by their `keys`, a largest part first.
    fn arrange(&mut self, positions: Range<usize>, keys: &[u32]) {
        if simd::is_constant(keys) {
            self.parts.clear();
            self.parts.push(Part { key: keys[0], len: keys.len() as u32 });
        } else if keys.iter().fold(0, |bits, key| bits | key) < SMALL_KEYS {
            self.arrange_small_keys(positions, keys);
        } else if keys.len() <= SORT_UP_TO.get() {
            self.arrange_by_sorting(positions, keys);
        } else {
            self.arrange_by_counting(positions, keys);
        }
    }

    /// Makes new cells of the parts from `first` on, which lie at the end of `cell`.
    fn split_off_parts(&mut self, cell: Cell, first: usize) {
        let span = &mut self.spans[cell as usize];
        span.len -= self.parts[first..].iter().map(|part| part.len).sum::<u32>();
        let mut start = span.start + span.len;
        for part in first..self.parts.len() {
            let len = self.parts[part].len;
            self.spans.push(Span { start, len, parent: cell });
            self.relocate(self.count() - 1, start as usize..(start + len) as usize);
            start += len;
        }
    }

    fn digest_of_parts(&self) -> u32 {
        self.parts
            .iter()
            .fold(0, |digest, part| simd::weight(simd::weight(digest ^ part.key) ^ part.len))
    }

    /// Splits every cell by one key for each position, and returns a digest of the keys.
    pub fn split_all(&mut self, keys: &[u32]) -> u32 {
        self.cells().fold(0, |digest: u32, cell| {
            let keys = &keys[self.positions(cell)];
            digest.wrapping_add(simd::weight(cell ^ self.split(cell, keys)))
        })
    }

    /// Splits every cell by the `key` of each point, and returns a digest of the keys.
    pub fn split_by(&mut self, key: impl Fn(Point) -> u32) -> u32 {
        self.split_all(&memory::collect(self.points.iter().map(|&point| key(point))))
    }

    /// Splits into single points, in the order of the permutation `ranks` within each cell, and
    /// returns a digest of the cells that the ranks lie in.
    pub fn split_by_ranks(&mut self, ranks: &[Point]) -> u32 {
        let cells = self.cell_of_points();
        self.locations = None;
        let mut by_rank = memory::filled(ranks.len(), 0);
        (0..).zip(ranks).for_each(|(point, &rank)| by_rank[rank as usize] = point);
        self.spans.iter_mut().for_each(|span| span.len = 0);
        let mut filled = memory::filled(self.spans.len(), 0);
        by_rank.into_iter().fold(0, |digest, point| {
            let cell = cells[point as usize];
            let start = self.spans[cell as usize].start + filled[cell as usize];
            self.points[start as usize] = point;
            filled[cell as usize] += 1;
            match std::mem::replace(&mut self.spans[cell as usize].len, 1) {
                0 => {}
                _ => self.spans.push(Span { start, len: 1, parent: cell }),
            }
            simd::weight(digest ^ cell)
        })
    }

    /// The cell of each point.
    pub fn cell_of_points(&self) -> Vec<Cell> {
        let mut cells = memory::filled(self.points.len(), 0);
        for cell in self.cells() {
            self.points(cell).iter().for_each(|&point| cells[point as usize] = cell);
        }
        cells
    }

    /// Whether each cell, which is a union of `orbits`, is a single one.
    pub fn has_only_orbits(&self, orbits: &Orbits) -> bool {
        self.spans.len() >= orbits.count()
    }

    /// Moves the first of the largest parts to the front, and returns how many points it passed.
    fn promote_largest_part(&mut self) -> usize {
        let parts = &mut self.parts;
        let largest =
            (0..parts.len()).rev().max_by_key(|&part| parts[part].len).expect("a part exists");
        let passed = parts[..largest].iter().map(|part| part.len as usize).sum();
        parts[..=largest].rotate_right(1);
        passed
    }

    fn arrange_small_keys(&mut self, positions: Range<usize>, keys: &[u32]) {
        let (mut next, mut present) = ([0_u32; SMALL_KEYS as usize], 0_u64);
        for &key in keys {
            next[(key % SMALL_KEYS) as usize] += 1;
            present |= 1 << (key % SMALL_KEYS);
        }
        self.parts.clear();
        while present != 0 {
            let key = present.trailing_zeros();
            self.parts.push(Part { key, len: next[key as usize] });
            present &= present - 1;
        }
        self.promote_largest_part();
        let mut start = 0;
        for part in &self.parts {
            next[part.key as usize] = start;
            start += part.len;
        }
        let points = &mut self.points[positions];
        points.clone_into(&mut self.spare);
        for (&key, &point) in keys.iter().zip(&self.spare) {
            let position = &mut next[(key % SMALL_KEYS) as usize];
            points[*position as usize] = point;
            *position += 1;
        }
    }

    fn arrange_by_sorting(&mut self, positions: Range<usize>, keys: &[u32]) {
        let points = &mut self.points[positions.clone()];
        self.keyed.clear();
        self.keyed.extend(
            keys.iter().zip(&*points).map(|(&key, &point)| u64::from(key) << 32 | u64::from(point)),
        );
        self.keyed.sort_unstable();
        for (point, &keyed) in points.iter_mut().zip(&self.keyed) {
            *point = keyed as Point;
        }
        self.parts.clear();
        let runs = self.keyed.chunk_by(|a, b| a >> 32 == b >> 32);
        self.parts
            .extend(runs.map(|run| Part { key: (run[0] >> 32) as u32, len: run.len() as u32 }));
        let passed = self.promote_largest_part();
        let len = self.parts[0].len as usize;
        self.points[positions][..passed + len].rotate_right(len);
    }

    fn arrange_by_counting(&mut self, positions: Range<usize>, keys: &[u32]) {
        self.parts.clear();
        self.keyed.clear();
        for (&key, &point) in keys.iter().zip(&self.points[positions.clone()]) {
            let part = *self.part_of_key.entry(key).or_insert_with(|| {
                self.parts.push(Part { key, len: 0 });
                self.parts.len() as u32 - 1
            });
            self.parts[part as usize].len += 1;
            self.keyed.push(u64::from(part) << 32 | u64::from(point));
        }
        self.parts.sort_unstable_by_key(|part| part.key);
        self.promote_largest_part();
        let mut next = vec![0; self.parts.len()];
        let mut start = positions.start;
        for part in &self.parts {
            // Removing the keys one by one is cheaper than clearing a table that grew once.
            next[self.part_of_key.remove(&part.key).expect("counted") as usize] = start;
            start += part.len as usize;
        }
        for &keyed in &self.keyed {
            let position = &mut next[(keyed >> 32) as usize];
            self.points[*position] = keyed as Point;
            *position += 1;
        }
    }

    /// Undoes splits until `count` cells are left. That must have been the count before.
    pub fn restore(&mut self, count: Cell) {
        while self.count() > count {
            let span = self.spans.pop().expect("cells are left");
            self.spans[span.parent as usize].len += span.len;
            self.relocate(span.parent, span.start as usize..(span.start + span.len) as usize);
        }
    }
}
