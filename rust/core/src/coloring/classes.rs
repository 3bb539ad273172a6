//! The classes of a coloring while it is being refined.

use crate::runtime::{Runtime, memory, sorting};

/// The keys that are computed between two looks at the interrupt flag.
const KEYS_PER_CHARGE: usize = 1 << 20;

/// An ordered partition of some entries of a table, which are below 2^32.
pub struct Classes {
    /// The entries in the lower halves, and room for a key in the upper ones.
    entries: Vec<u64>,
    ends: Vec<u32>,
}

impl Classes {
    /// One class of these `members`, of which there are `count`.
    pub fn new(runtime: &Runtime, count: usize, members: impl Iterator<Item = usize>) -> Self {
        runtime.claim(count, 16);
        let mut entries = memory::with_capacity(count);
        entries.extend(members.map(|entry| entry as u64));
        Self { entries, ends: vec![count as u32] }
    }

    /// The number of classes.
    pub fn count(&self) -> usize {
        self.ends.len()
    }

    /// The entry at a position, in the order of the classes.
    pub fn entry(&self, position: usize) -> usize {
        self.entries[position] as u32 as usize
    }

    /// The positions of a class.
    pub fn positions(&self, class: u32) -> std::ops::Range<usize> {
        let start = class.checked_sub(1).map_or(0, |before| self.ends[before as usize]);
        start as usize..self.ends[class as usize] as usize
    }

    /// Whether each class is one entry.
    pub fn are_singletons(&self) -> bool {
        self.ends.len() == self.entries.len()
    }

    /// Splits each class in the order of the keys, and tells whether any split.
    pub fn split(&mut self, runtime: &Runtime, key: impl Fn(usize) -> u32) -> bool {
        let mut ends = memory::with_capacity(self.entries.len());
        let mut start = 0;
        for &end in &self.ends {
            let class = &mut self.entries[start as usize..end as usize];
            if class.len() > 1 {
                for block in class.chunks_mut(KEYS_PER_CHARGE) {
                    runtime.charge(4 * block.len());
                    block.iter_mut().for_each(|item| {
                        *item = u64::from(key(*item as u32 as usize)) << u32::BITS
                            | u64::from(*item as u32)
                    });
                }
                if class.iter().any(|item| item >> u32::BITS != class[0] >> u32::BITS) {
                    sorting::sort(runtime, class);
                }
            }
            for part in class.chunk_by(|a, b| a >> u32::BITS == b >> u32::BITS) {
                start += part.len() as u32;
                ends.push(start);
            }
        }
        std::mem::replace(&mut self.ends, ends).len() < self.ends.len()
    }

    /// Writes the number of each entry's class into `colors`.
    pub fn number(&self, colors: &mut [u32]) {
        let mut start = 0;
        for (number, &end) in (0..).zip(&self.ends) {
            self.entries[start..end as usize]
                .iter()
                .for_each(|&item| colors[item as u32 as usize] = number);
            start = end as usize;
        }
    }
}
