//! Counting the library's memory, which GAP's own limit does not see.

use std::alloc::{GlobalAlloc, Layout, System};
use std::fs;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use once_cell::race::OnceNonZeroUsize;

/// Where Linux states the memory of a container, in versions 2 and 1 of cgroups.
const CONTAINER_LIMITS: [&str; 2] =
    ["/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"];

static IN_USE: AtomicUsize = AtomicUsize::new(0);

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn count(block: *mut u8, gained: usize, lost: usize) -> *mut u8 {
    if !block.is_null() {
        IN_USE.fetch_add(gained.wrapping_sub(lost), Relaxed);
    }
    block
}

// SAFETY: every request goes to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the same contract.
        count(unsafe { System.alloc(layout) }, layout.size(), 0)
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the same contract.
        count(unsafe { System.realloc(block, layout, size) }, size, layout.size())
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        IN_USE.fetch_sub(layout.size(), Relaxed);
        // SAFETY: the same contract.
        unsafe { System.dealloc(block, layout) }
    }
}

pub fn in_use() -> usize {
    IN_USE.load(Relaxed)
}

/// Three quarters of the memory of the machine or container. Beyond that the system
/// would grant requests and later kill the process.
pub fn default_limit() -> usize {
    static LIMIT: OnceNonZeroUsize = OnceNonZeroUsize::new();
    let limit = LIMIT.get_or_init(|| {
        // SAFETY: `sysconf` takes any name.
        let query = |name| usize::try_from(unsafe { libc::sysconf(name) }).unwrap_or(usize::MAX);
        let machine = query(libc::_SC_PHYS_PAGES).saturating_mul(query(libc::_SC_PAGESIZE));
        let container = CONTAINER_LIMITS
            .iter()
            .filter_map(|path| fs::read_to_string(path).ok()?.trim().parse().ok());
        std::num::NonZeroUsize::MIN.saturating_add(container.fold(machine, usize::min) / 4 * 3)
    });
    limit.get()
}

/// See `closures.h`.
#[unsafe(no_mangle)]
pub extern "C" fn closures_memory_in_use() -> usize {
    in_use()
}

crate::check_against_header!(closures_memory_in_use);
