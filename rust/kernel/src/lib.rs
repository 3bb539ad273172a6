//! The C interface that `include/closures.h` documents, and GAP's entry point.
//!
//! Every computing function goes through [`guard::call`], so no panic leaves the library.
//! GAP's errors never enter it: the shim calls GAP only before and after.

mod api;
#[cfg(gap)]
mod gap;
mod guard;
mod memory;
mod panics;
mod session;
mod threads;

// Generated code. Its function declarations serve only to check the definitions against the header.
#[allow(non_camel_case_types, dead_code, clippy::undocumented_unsafe_blocks)]
mod header {
    include!(concat!(env!("OUT_DIR"), "/header.rs"));
}

/// Fails to compile unless each function has the signature that the header declares.
macro_rules! check_against_header {
    // Rust 1.89 finds no common type for a safe function and the header's unsafe one.
    (safe $name:ident) => {
        const _: () = {
            let _: [unsafe extern "C" fn() -> _; 2] = [$name, crate::header::$name];
        };
    };
    ($($name:ident),+) => {
        const _: () = { $(let _ = [$name, crate::header::$name];)+ };
    };
}
pub(crate) use check_against_header;

const _: () = assert!(header::CLOSURES_MAX_DEGREE as usize == closures_core::MAX_DEGREE);
