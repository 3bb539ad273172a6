//! Two modes that make every shortcut run at sizes where brute force can follow.
//!
//! The environment variable `CLOSURES_TEST_MODE` picks one for the whole process. With `hashes`
//! every hash has two bits, and with `thresholds` every [`Threshold`] is at its least. A mode may
//! change the running time, the generators and the canonical labelings, but no other answer.

use std::sync::Once;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

/// The bits that a weak hash keeps. They are the top ones, so a wrapping sum has no others.
const WEAK_HASH_BITS: u32 = 0b11 << 30;

static HASH_BITS: AtomicU32 = AtomicU32::new(u32::MAX);
static LEAST_THRESHOLDS: AtomicBool = AtomicBool::new(false);

/// Reads the mode, before the first computation starts.
pub(super) fn read_environment() {
    static READ: Once = Once::new();
    READ.call_once(|| match std::env::var("CLOSURES_TEST_MODE").as_deref() {
        Ok("hashes") => HASH_BITS.store(WEAK_HASH_BITS, Relaxed),
        Ok("thresholds") => LEAST_THRESHOLDS.store(true, Relaxed),
        _ => {}
    });
}

/// The mask that every 32-bit hash must pass through. A hot loop reads it once.
#[inline(always)]
pub fn hash_bits() -> u32 {
    HASH_BITS.load(Relaxed)
}

/// The same for a 64-bit hash.
#[inline(always)]
pub fn wide_hash_bits() -> u64 {
    if hash_bits() == u32::MAX { u64::MAX } else { u64::from(hash_bits()) << 32 }
}

/// Whether every hash has two bits.
pub fn has_weak_hashes() -> bool {
    read_environment();
    hash_bits() == WEAK_HASH_BITS
}

/// Whether every [`Threshold`] is at its least.
pub fn has_least_thresholds() -> bool {
    read_environment();
    LEAST_THRESHOLDS.load(Relaxed)
}

/// Whether either mode is on.
pub fn is_on() -> bool {
    has_weak_hashes() || has_least_thresholds()
}

/// A size at which the code changes from one method to another that gives the same answer.
#[derive(Clone, Copy)]
pub struct Threshold {
    usual: usize,
    least: usize,
}

impl Threshold {
    /// `least` is the smallest value at which the method for large inputs is still valid.
    pub const fn new(usual: usize, least: usize) -> Self {
        Self { usual, least }
    }

    /// The value in the mode of this process.
    #[inline]
    pub fn get(self) -> usize {
        if LEAST_THRESHOLDS.load(Relaxed) { self.least } else { self.usual }
    }
}
