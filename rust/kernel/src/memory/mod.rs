//! The library's memory: how much it holds, how much it may take, and why a refusal by the
//! system never aborts the process.

mod allocator;
mod control_group;
mod limit;
mod reserve;

#[cfg(gap)]
pub use allocator::refuse_in_next_call;
pub use allocator::{fill_reserve, in_use, trim_reserve};
pub use limit::{machine_limit, process_limit};

/// See `closures.h`.
#[unsafe(no_mangle)]
pub extern "C" fn closures_memory_in_use() -> usize {
    in_use()
}

crate::check_against_header!(safe closures_memory_in_use);
