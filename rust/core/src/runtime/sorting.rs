//! Sorting that can be interrupted.

use crate::runtime::{Runtime, Threshold};

/// Items that are sorted without a look at the interrupt flag.
const AT_ONCE: Threshold = Threshold::new(1 << 22, 1);

/// Sorts `items`. The recursion halves them.
pub fn sort<T: Ord>(runtime: &Runtime, items: &mut [T]) {
    runtime.charge(8 * items.len());
    if items.len() <= AT_ONCE.get() {
        return items.sort_unstable();
    }
    let (lower, _, upper) = items.select_nth_unstable(items.len() / 2);
    sort(runtime, lower);
    sort(runtime, upper);
}
