//! The one way into the library: runs a computation and turns its end into a status.

use std::borrow::Cow;
use std::cell::RefCell;
use std::ffi::{CStr, CString, c_char};
use std::slice;

use closures_core::runtime::{self, Runtime, Stop};

use crate::header::{
    CLOSURES_INTERNAL_ERROR, CLOSURES_INTERRUPTED, CLOSURES_INVALID_INPUT, CLOSURES_OK,
    CLOSURES_OUT_OF_MEMORY, closures_options, closures_status,
};
use crate::memory;
use crate::panics::{self, GUARDED};
pub use crate::session::Invalid;
use crate::session::{SYSTEM_REFUSED, Session};

thread_local! {
    static LAST_ERROR: RefCell<Cow<'static, CStr>> = const { RefCell::new(Cow::Borrowed(c"")) };
}

/// What the method "structure" needs in a search inside a group.
pub const SOLVABLE: &str = "a solvable group, and an object that colors only points and pairs";

/// Why the method "structure" is refused.
pub fn unstructured(wanted: &str) -> impl FnOnce(closures_core::closure::Unstructured) -> Invalid {
    move |_| format!("the method \"structure\" needs {wanted}")
}

/// Runs `computation` under `options`.
///
/// # Safety
/// `options` is null or as the header describes it.
pub unsafe fn call(
    options: *const closures_options,
    computation: impl FnOnce(&Runtime, &Session) -> Result<(), Invalid>,
) -> closures_status {
    if !memory::fill_reserve() {
        return refuse_without_allocating();
    }
    panics::silence_guarded();
    // SAFETY: the caller's promise.
    let session = unsafe { Session::new(options) };
    let was_guarded = GUARDED.replace(true);
    let outcome = match runtime::test_mode::read_environment() {
        Ok(()) => runtime::run(&session, |runtime| computation(runtime, &session)),
        Err(unknown_mode) => Ok(Err(unknown_mode)),
    };
    GUARDED.set(was_guarded);
    memory::trim_reserve();
    let (status, message) = match outcome {
        Ok(Ok(())) => return CLOSURES_OK,
        Ok(Err(invalid)) => (CLOSURES_INVALID_INPUT, invalid),
        Err(Stop::Interrupted) => (CLOSURES_INTERRUPTED, "interrupted".to_owned()),
        Err(Stop::OutOfMemory) => (CLOSURES_OUT_OF_MEMORY, session.why_out_of_memory()),
        Err(Stop::Bug(message)) => {
            (CLOSURES_INTERNAL_ERROR, format!("internal error, please report it: {message}"))
        }
    };
    LAST_ERROR.set(CString::new(message.replace('\0', " ")).unwrap_or_default().into());
    status
}

fn refuse_without_allocating() -> closures_status {
    LAST_ERROR.set(SYSTEM_REFUSED.into());
    CLOSURES_OUT_OF_MEMORY
}

/// The array argument called `name`.
///
/// # Safety
/// Unless it is null, `start` points to `len` items that stay unchanged for `'a`.
pub unsafe fn array<'a, T>(name: &str, start: *const T, len: usize) -> Result<&'a [T], Invalid> {
    if len == 0 {
        return Ok(&[]);
    }
    if start.is_null() || len > isize::MAX as usize / size_of::<T>() {
        return Err(format!("<{name}> must point to {len} entries"));
    }
    // SAFETY: the caller's promise, and the checks above.
    Ok(unsafe { slice::from_raw_parts(start, len) })
}

/// See `closures.h`.
#[unsafe(no_mangle)]
pub extern "C" fn closures_last_error() -> *const c_char {
    LAST_ERROR.with_borrow(|message| message.as_ptr())
}

crate::check_against_header!(safe closures_last_error);

#[cfg(test)]
mod tests {
    use std::ptr;

    use super::*;

    fn outcome(computation: impl FnOnce(&Runtime)) -> (closures_status, String) {
        // SAFETY: null options are allowed.
        let status = unsafe {
            call(ptr::null(), |runtime, _| {
                computation(runtime);
                Ok(())
            })
        };
        (status, LAST_ERROR.with_borrow(|message| message.to_string_lossy().into_owned()))
    }

    #[test]
    fn a_panic_in_a_parallel_loop_becomes_a_status() {
        let (status, message) = outcome(|runtime| {
            runtime.find_first(
                64,
                1 << 20,
                || (),
                |(), item| (item > 30).then(|| panic!("row {}", 31)),
            );
        });
        assert_eq!(status, CLOSURES_INTERNAL_ERROR);
        assert_eq!(message, "internal error, please report it: row 31");
    }

    #[test]
    fn an_impossible_allocation_becomes_a_status() {
        let (status, message) =
            outcome(|_| drop(closures_core::runtime::memory::filled(1 << 60, 0_u8)));
        assert_eq!(status, CLOSURES_OUT_OF_MEMORY);
        assert_eq!(message, "the system has not enough memory for this computation");
    }
}
