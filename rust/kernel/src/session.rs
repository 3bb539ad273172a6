//! The options of one call, as the host of its computation.

use std::cell::{Cell, OnceCell};
use std::ffi::{CStr, CString};
use std::fmt;
use std::sync::Arc;
use std::time::{Duration, Instant};

use closures_core::closure::Method;
use closures_core::runtime::Host;
use rayon::ThreadPool;

use crate::header::{
    CLOSURES_METHOD_AUTOMATIC, CLOSURES_METHOD_SEARCH, CLOSURES_METHOD_STRUCTURE, closures_options,
};
use crate::{memory, threads};

const REPORT_INTERVAL: Duration = Duration::from_secs(1);

/// The reserve covers so many bytes, so the system is not asked for its limits before a call needs
/// more. Under `ulimit -v` that question takes as long as the closure of a small group.
const ALWAYS_GRANTED: usize = 1 << 20;

/// The message for memory that the system refused.
pub const SYSTEM_REFUSED: &CStr = c"the system has not enough memory for this computation";

/// What is wrong with the input.
pub type Invalid = String;

/// The bytes that the library may hold.
struct Limit {
    bytes: usize,
    /// Whether it only mirrors what the system allows this process.
    is_from_system: bool,
}

/// One call. The callbacks in `options` are valid while it lasts.
pub struct Session {
    options: closures_options,
    limit: OnceCell<Limit>,
    over_limit: Cell<bool>,
    last_report: Cell<Option<Instant>>,
}

impl Session {
    /// # Safety
    /// `given` is null or as the header describes it, for as long as the session lasts.
    pub unsafe fn new(given: *const closures_options) -> Self {
        let mut options = closures_options::default();
        if !given.is_null() {
            // SAFETY: the struct starts with its size, and that many bytes of it exist. The
            // fields that an older caller lacks stay zero.
            unsafe {
                let size = given.cast::<usize>().read().min(size_of::<closures_options>());
                let whole_words = size - size % size_of::<usize>();
                given.cast::<u8>().copy_to_nonoverlapping((&raw mut options).cast(), whole_words);
            }
        }
        let (limit, over_limit, last_report) = Default::default();
        Self { options, limit, over_limit, last_report }
    }

    fn limit(&self) -> &Limit {
        self.limit.get_or_init(|| match self.options.memory_limit {
            0 => match memory::process_limit() {
                Some(bytes) if bytes < memory::machine_limit() => {
                    Limit { bytes, is_from_system: true }
                }
                _ => Limit { bytes: memory::machine_limit(), is_from_system: false },
            },
            bytes => Limit { bytes, is_from_system: false },
        })
    }

    pub fn method(&self) -> Result<Method, Invalid> {
        match self.options.method {
            CLOSURES_METHOD_AUTOMATIC => Ok(Method::Automatic),
            CLOSURES_METHOD_SEARCH => Ok(Method::Search),
            CLOSURES_METHOD_STRUCTURE => Ok(Method::Structure),
            other => Err(format!("<method> must be a closures_method (not {other})")),
        }
    }

    pub fn why_out_of_memory(&self) -> String {
        if self.over_limit.get() && !self.limit().is_from_system {
            format!(
                "this computation needs more than the memory limit of {} bytes",
                self.limit().bytes
            )
        } else {
            SYSTEM_REFUSED.to_string_lossy().into_owned()
        }
    }
}

impl Host for Session {
    fn interrupted(&self) -> bool {
        // SAFETY: the promise made to `new`.
        self.options.interrupted.is_some_and(|poll| unsafe { poll(self.options.context) } != 0)
    }

    fn has_room(&self, bytes: usize) -> bool {
        let total = memory::in_use().saturating_add(bytes);
        let is_granted = self.options.memory_limit == 0 && total <= ALWAYS_GRANTED;
        self.over_limit.set(!is_granted && total > self.limit().bytes);
        !self.over_limit.get()
    }

    fn helpers(&self) -> Option<Arc<ThreadPool>> {
        threads::helpers(self.options.threads as usize)
    }

    fn progress(&self, message: fmt::Arguments) {
        let Some(report) = self.options.progress else {
            return;
        };
        let now = Instant::now();
        match self.last_report.get() {
            Some(last) if now - last < REPORT_INTERVAL => return,
            Some(_) => {
                let text = CString::new(message.to_string()).unwrap_or_default();
                // SAFETY: the promise made to `new`; `text` outlives the call.
                unsafe { report(self.options.context, text.as_ptr()) };
            }
            None => {}
        }
        self.last_report.set(Some(now));
    }
}

/// See `closures.h`.
///
/// # Safety
/// `options` is null or as the header describes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn closures_memory_limit(options: *const closures_options) -> usize {
    // SAFETY: the caller's promise.
    unsafe { Session::new(options) }.limit().bytes
}

crate::check_against_header!(closures_memory_limit);
