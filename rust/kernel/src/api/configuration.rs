//! The C functions for coherent configurations.

use std::ffi::c_int;

use closures_core::coloring::{ColorRows, Symmetry};
use closures_core::configuration::coherent_closure;

use crate::guard;
use crate::header::{closures_options, closures_status};

/// See `closures.h`.
///
/// # Safety
/// The pointers are as the header describes them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn closures_wl_refine(
    options: *const closures_options,
    degree: usize,
    matrix: *mut u32,
    certify: c_int,
    rank: *mut usize,
) -> closures_status {
    // SAFETY: each pointer is used as the header describes it, and `matrix` is written
    // only after the last read.
    unsafe {
        guard::call(options, |runtime, _| {
            let rank = rank.as_mut().ok_or("<rank> must not be null")?;
            if !(1..1 << 16).contains(&degree) {
                return Err(format!("<degree> must be from 1 to 65535 (not {degree})"));
            }
            let labels = ColorRows::new(
                Symmetry::new(runtime, degree, &[]),
                guard::array("matrix", matrix, degree * degree)?,
            );
            let closure = coherent_closure(runtime, labels, &vec![0; degree], certify != 0)
                .with_group(runtime, &[]);
            matrix.copy_from_nonoverlapping(closure.colors().as_ptr(), degree * degree);
            *rank = closure.rank();
            Ok(())
        })
    }
}

crate::check_against_header!(closures_wl_refine);
