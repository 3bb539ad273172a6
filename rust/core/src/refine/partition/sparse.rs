//! Splits whose time depends only on the number of points that they name.

use super::{Cell, Partition, Span, Tally};
use crate::Point;
use crate::runtime::simd;
use crate::runtime::test_mode::hash_bits;

impl Partition {
    /// Splits every cell into its points in `set`, which has no repeats, and the others. Returns a
    /// digest of how many there are in each cell. The larger part keeps the number of its cell.
    pub fn split_by_set(&mut self, set: &[Point]) -> u32 {
        self.locate();
        let locations = self.locations.as_mut().expect("the points are located");
        let (mut cells, mut digest) = (std::mem::take(&mut self.touched), 0_u32);
        for &point in set {
            let cell = locations.cells[point as usize];
            digest = digest.wrapping_add(simd::scramble(cell));
            let Span { start, len, .. } = self.spans[cell as usize];
            if len > 1 {
                let count = &mut self.tallies[cell as usize].count;
                if *count == 0 {
                    cells.push(cell);
                }
                *count += 1;
                let (from, to) = (locations.positions[point as usize], start + len - *count);
                let displaced = std::mem::replace(&mut self.points[to as usize], point);
                self.points[from as usize] = displaced;
                locations.positions[displaced as usize] = from;
                locations.positions[point as usize] = to;
            }
        }
        // The new cells must be numbered in an order that does not depend on that of `set`.
        cells.sort_unstable();
        for cell in cells.drain(..) {
            let count = std::mem::take(&mut self.tallies[cell as usize].count);
            let Span { start, len, .. } = self.spans[cell as usize];
            let smaller = count.min(len - count);
            if smaller == 0 {
                continue;
            }
            let (number, end) = (self.spans.len() as Cell, start + len - smaller);
            for (front, back) in (start..).zip(end..start + len) {
                if smaller < count {
                    self.points.swap(front as usize, back as usize);
                    locations.positions[self.points[front as usize] as usize] = front;
                    locations.positions[self.points[back as usize] as usize] = back;
                }
                locations.cells[self.points[back as usize] as usize] = number;
            }
            self.spans[cell as usize].len -= smaller;
            self.spans.push(Span { start: end, len: smaller, parent: cell });
        }
        self.touched = cells;
        // The loop over `set` is the hottest of the search, so only its result is masked.
        digest & hash_bits()
    }

    /// Splits every cell by the keys of a few distinct points, and returns a digest of the keys.
    /// Those keys are not zero, and all other points have the key zero.
    ///
    /// The time depends only on the number of keys. As in [`Self::split`], a largest part keeps
    /// the number of its cell.
    pub fn split_sparsely(&mut self, keyed: &[(Point, u32)]) -> u32 {
        self.locate();
        let (mut cells, mut digest) = self.move_to_ends(keyed);
        // The new cells must be numbered in an order that does not depend on that of `keyed`.
        cells.sort_unstable();
        let mut keys = std::mem::take(&mut self.sparse_keys);
        for cell in cells.drain(..) {
            let positions = self.positions(cell);
            let count = std::mem::take(&mut self.tallies[cell as usize]).count as usize;
            let end = positions.end - count..positions.end;
            let outcome = if 2 * count > positions.len() {
                self.split(cell, &keys[positions])
            } else {
                self.arrange(end.clone(), &keys[end.clone()]);
                self.split_off_parts(cell, 0);
                self.digest_of_parts()
            };
            keys[end].fill(0);
            digest = digest.wrapping_add(simd::mix(cell, outcome));
        }
        (self.sparse_keys, self.touched) = (keys, cells);
        digest
    }

    /// Moves the `keyed` points to the ends of the cells that split, and notes their counts and
    /// keys. Returns those cells, and a digest of the keys in the others.
    fn move_to_ends(&mut self, keyed: &[(Point, u32)]) -> (Vec<Cell>, u32) {
        let locations = self.locations.as_mut().expect("the points are located");
        let (mut cells, mut digest) = (std::mem::take(&mut self.touched), 0_u32);
        for &(point, key) in keyed {
            let cell = locations.cells[point as usize];
            let tally = &mut self.tallies[cell as usize];
            if tally.count == 0 {
                cells.push(cell);
                tally.key = key;
            }
            tally.count += 1;
            tally.differences |= tally.key ^ key;
        }
        cells.retain(|&cell| {
            let tally = &mut self.tallies[cell as usize];
            let splits = tally.differences != 0 || tally.count < self.spans[cell as usize].len;
            if !splits {
                digest = digest.wrapping_add(simd::mix(cell, tally.key));
            }
            *tally = Tally { differences: splits.into(), ..Tally::default() };
            splits
        });
        for &(point, key) in if cells.is_empty() { &[] } else { keyed } {
            let cell = locations.cells[point as usize];
            let tally = &mut self.tallies[cell as usize];
            if tally.differences != 0 {
                tally.count += 1;
                let Span { start, len, .. } = self.spans[cell as usize];
                let (from, to) = (locations.positions[point as usize], start + len - tally.count);
                let displaced = std::mem::replace(&mut self.points[to as usize], point);
                self.points[from as usize] = displaced;
                locations.positions[displaced as usize] = from;
                locations.positions[point as usize] = to;
                self.sparse_keys[to as usize] = key;
            }
        }
        (cells, digest)
    }
}
