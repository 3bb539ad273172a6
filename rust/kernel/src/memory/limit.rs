//! The default memory limit: the lesser of what the machine has and what this process may take.

use std::fs;
use std::num::NonZeroUsize;
use std::path::Path;

use once_cell::race::OnceNonZeroUsize;

use super::allocator::{SMALL_REQUESTS, in_use};
use super::{control_group, reserve};

fn system_value(name: libc::c_int) -> usize {
    // SAFETY: `sysconf` takes any name.
    usize::try_from(unsafe { libc::sysconf(name) }).unwrap_or(usize::MAX)
}

/// Three quarters of the memory of the machine or control group. Beyond that the system
/// would grant requests and later kill the process.
pub fn machine_limit() -> usize {
    static LIMIT: OnceNonZeroUsize = OnceNonZeroUsize::new();
    let limit = LIMIT.get_or_init(|| {
        let machine =
            system_value(libc::_SC_PHYS_PAGES).saturating_mul(system_value(libc::_SC_PAGESIZE));
        let group = control_group::least_limit(Path::new("/"))
            .map_or(usize::MAX, |bytes| bytes.try_into().unwrap_or(usize::MAX));
        NonZeroUsize::MIN.saturating_add(machine.min(group) / 4 * 3)
    });
    limit.get()
}

/// Half of what `ulimit -v` and `ulimit -d` leave to the library, if either is set. The other half
/// is for the reserve.
pub fn process_limit() -> Option<usize> {
    // Each limit comes with the column of `/proc/self/statm` that counts its pages.
    let left = [(libc::RLIMIT_AS, 0), (libc::RLIMIT_DATA, 5)].map(|(resource, column)| {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
        // SAFETY: `limit` is valid for writing.
        unsafe { libc::getrlimit(resource, &raw mut limit) };
        (limit.rlim_cur != libc::RLIM_INFINITY).then(|| {
            let others = bytes_taken(column).saturating_sub(in_use() + reserve::size());
            let limit = usize::try_from(limit.rlim_cur).unwrap_or(usize::MAX);
            limit.saturating_sub(others + SMALL_REQUESTS)
        })
    });
    left.into_iter().flatten().min().map(|left| left / 2)
}

/// What the process has mapped, by one column of Linux's count, or 0 on other systems. This is
/// asked outside of calls too, where there may be no reserve, so it does not allocate.
fn bytes_taken(column: usize) -> usize {
    let mut buffer = [0; 160];
    let length = fs::File::open("/proc/self/statm")
        .and_then(|mut file| std::io::Read::read(&mut file, &mut buffer));
    let text = str::from_utf8(&buffer[..length.unwrap_or(0)]).unwrap_or_default();
    let pages = text.split(' ').nth(column).and_then(|pages| pages.parse::<usize>().ok());
    pages.unwrap_or(0) * system_value(libc::_SC_PAGESIZE)
}
