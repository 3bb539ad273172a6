//! Two modes that make every shortcut run at sizes where brute force can follow.
//!
//! The environment variable `CLOSURES_TEST_MODE` picks one for the whole process. With `hashes`
//! every hash has two bits, and with `thresholds` every [`Threshold`] is at its least. A mode may
//! change the running time, the generators, the canonical labelings and the order of the relations
//! that a coherent closure makes of one label, but no other answer.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

/// The bits that a weak hash keeps. They are the top ones, so a wrapping sum has no others.
const WEAK_HASH_BITS: u32 = 0b11 << 30;

static HASH_BITS: AtomicU32 = AtomicU32::new(u32::MAX);
static LEAST_THRESHOLDS: AtomicBool = AtomicBool::new(false);

/// Reads the mode, before the first computation starts. A misspelled mode is an error, since tests
/// that ran plain in its place would pass.
pub fn read_environment() -> Result<(), String> {
    static OUTCOME: OnceLock<Result<(), String>> = OnceLock::new();
    let read = || {
        match &*std::env::var_os("CLOSURES_TEST_MODE").unwrap_or_default().to_string_lossy() {
            "" => {}
            "hashes" => HASH_BITS.store(WEAK_HASH_BITS, Relaxed),
            "thresholds" => LEAST_THRESHOLDS.store(true, Relaxed),
            other => {
                return Err(format!(
                    "CLOSURES_TEST_MODE must be \"hashes\", \"thresholds\" or empty (not {other:?})"
                ));
            }
        }
        Ok(())
    };
    OUTCOME.get_or_init(read).clone()
}

/// The name of the mode, judged by what hashes and thresholds now do.
pub fn mode_in_force() -> &'static str {
    match (hash_bits().count_ones(), Threshold::new(1, 0).get()) {
        (u32::BITS, 1) => "",
        (2, 1) => "hashes",
        (u32::BITS, 0) => "thresholds",
        _ => unreachable!("a process has one mode"),
    }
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
    read_environment().expect("the test mode is known");
    hash_bits() == WEAK_HASH_BITS
}

/// Whether every [`Threshold`] is at its least.
pub fn has_least_thresholds() -> bool {
    read_environment().expect("the test mode is known");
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

#[cfg(test)]
mod tests {
    use crate::runtime::{Unlimited, run};

    #[test]
    fn the_mode_of_the_environment_is_in_force() {
        let in_force = run(&Unlimited, |_| super::mode_in_force()).unwrap();
        assert_eq!(in_force, std::env::var("CLOSURES_TEST_MODE").unwrap_or_default());
    }
}
