//! Numbering keys 0, 1, 2, ... as they first occur.

use std::borrow::Borrow;
use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::memory;

/// The numbers of the keys that have occurred. A new key gets the [`Self::count`] before it.
pub struct Numbering<K>(FxHashMap<K, u32>);

impl<K> Default for Numbering<K> {
    fn default() -> Self {
        Self(FxHashMap::default())
    }
}

impl<K: Hash + Eq> Numbering<K> {
    #[inline]
    pub fn number(&mut self, key: K) -> u32 {
        let next = self.0.len() as u32;
        *self.0.entry(key).or_insert(next)
    }

    /// The number of `key`, if that has occurred.
    #[inline]
    pub fn get<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<u32>
    where
        K: Borrow<Q>,
    {
        self.0.get(key).copied()
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// The keys that fit before the table grows.
    pub fn capacity(&self) -> usize {
        self.0.capacity()
    }

    /// The keys in the order of their numbers.
    pub fn keys(&self) -> Vec<&K> {
        let mut entries = memory::collect(self.0.iter());
        entries.sort_unstable_by_key(|&(_, number)| number);
        entries.into_iter().map(|(key, _)| key).collect()
    }
}

/// A [`Numbering`] of keys below a bound, which needs no hashing.
pub struct DenseNumbering {
    /// The number of each key, or `u32::MAX` if it has not occurred.
    pub numbers: Vec<u32>,
    count: u32,
}

impl DenseNumbering {
    pub fn new(bound: usize) -> Self {
        Self { numbers: memory::filled(bound, u32::MAX), count: 0 }
    }

    #[inline]
    pub fn number(&mut self, key: u32) -> u32 {
        let number = &mut self.numbers[key as usize];
        if *number == u32::MAX {
            (*number, self.count) = (self.count, self.count + 1);
        }
        *number
    }

    /// Counts from 0 again. The keys that have occurred keep their numbers.
    pub fn restart(&mut self) {
        self.count = 0;
    }
}
