//! Allocation that stops the computation where Rust's own would abort the process.
//!
//! An array of known length is allocated here, and may be refused. Plain `push`, `collect` and
//! `clone` cannot be refused. The program's allocator therefore serves them from a reserve when
//! the system has no more, and reports a shortage. The computation then stops at its next
//! allocation here, or its next `Runtime::charge`.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::runtime::stop::Stop;

/// Requests below this size are not worth a trial allocation.
const PROBE_FROM: usize = 1 << 20;

static IS_SHORT: AtomicBool = AtomicBool::new(false);

thread_local! {
    static MAY_BE_REFUSED: Cell<bool> = const { Cell::new(false) };
}

/// For the allocator: records whether its reserve is spent. While it is, all computations stop.
pub fn set_short(is_short: bool) {
    IS_SHORT.store(is_short, Relaxed);
}

/// Whether the allocator's reserve is spent.
#[inline]
pub fn is_short() -> bool {
    IS_SHORT.load(Relaxed)
}

/// For the allocator: whether the request that this thread is making may be refused.
pub fn may_be_refused() -> bool {
    MAY_BE_REFUSED.get()
}

/// Stops the computation if the allocator's reserve is spent.
#[inline]
pub fn stop_if_short() {
    if is_short() {
        Stop::OutOfMemory.raise();
    }
}

/// An empty vector with room for `capacity` items.
pub fn with_capacity<T>(capacity: usize) -> Vec<T> {
    /// The reserve serves a block of so many bytes, as it does for a plain `push`.
    const SMALL_BLOCK: usize = 1 << 10;
    if capacity <= SMALL_BLOCK / size_of::<T>().max(1) {
        let items = Vec::with_capacity(capacity);
        stop_if_short();
        return items;
    }
    let mut items = Vec::new();
    MAY_BE_REFUSED.set(true);
    let outcome = items.try_reserve_exact(capacity);
    MAY_BE_REFUSED.set(false);
    if outcome.is_err() || is_short() {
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
