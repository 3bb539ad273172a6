//! Allocation that stops the computation where Rust's own would abort the process.
//!
//! Whatever can pile up is allocated here. Short-lived arrays of one entry per
//! point are covered by the headroom that each entry point claims.

use crate::runtime::Stop;

/// Requests below this size are not worth a trial allocation.
const PROBE_FROM: usize = 1 << 20;

/// An empty vector with room for `capacity` items.
pub fn with_capacity<T>(capacity: usize) -> Vec<T> {
    let mut items = Vec::new();
    if items.try_reserve_exact(capacity).is_err() {
        Stop::OutOfMemory.raise();
    }
    items
}

/// `len` copies of `value`.
pub fn filled<T: Clone>(len: usize, value: T) -> Vec<T> {
    let mut items = with_capacity(len);
    items.resize(len, value);
    items
}

/// The items of an iterator that knows its length.
pub fn collect<T>(source: impl ExactSizeIterator<Item = T>) -> Vec<T> {
    let mut items = with_capacity(source.len());
    items.extend(source);
    items
}

/// A copy of `source`.
pub fn copied<T: Copy>(source: &[T]) -> Vec<T> {
    let mut items = with_capacity(source.len());
    items.extend_from_slice(source);
    items
}

/// Stops unless the system would give `bytes` now. No page is touched.
pub(crate) fn probe(bytes: usize) {
    if bytes >= PROBE_FROM {
        std::hint::black_box(with_capacity::<u8>(bytes));
    }
}
