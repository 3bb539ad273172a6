//! The kernel functions that the package's GAP code calls, by name, over `shim/bridge.h`.
//!
//! GAP code checks what users pass. A request of the wrong shape is a bug, and panics.

mod argument;
mod circulant;
mod closure;
mod configuration;
mod constructions;
mod distances;
mod extensions;
mod files;
mod fusion;
mod graph;
mod group;
mod inside;
mod involutions;
mod kclosure;
mod memory;
mod nearfield;
mod regular;
mod relations;
mod reply;
mod series;
mod spectra;
mod superscheme;
mod symmetry;
mod test_mode;
mod total;
mod weisfeiler;

use std::cell::RefCell;
use std::ffi::c_void;

use closures_core::runtime::Runtime;

use crate::guard::{self, Invalid};
use crate::header::{
    bridge_functions, bridge_module, bridge_value, closures_options, closures_status,
};
use crate::session::Session;
use argument::Argument;
use reply::Reply;

/// A function gets a new name whenever its arguments or its reply change. So the GAP code in a
/// workspace of an earlier version gets this error, and no reply that it would misread.
const OTHER_VERSION: &str =
    "this workspace was saved with another version of the package; start GAP without it";

/// One call of a kernel function.
pub struct Call<'a> {
    runtime: &'a Runtime<'a>,
    session: &'a Session,
    arguments: &'a [Argument<'a>],
}

type Function = fn(&Call) -> Result<Reply, Invalid>;

const SUBJECTS: &[&[(&str, Function)]] = &[
    circulant::FUNCTIONS,
    closure::FUNCTIONS,
    configuration::FUNCTIONS,
    constructions::FUNCTIONS,
    distances::FUNCTIONS,
    extensions::FUNCTIONS,
    files::FUNCTIONS,
    fusion::FUNCTIONS,
    graph::FUNCTIONS,
    group::FUNCTIONS,
    inside::FUNCTIONS,
    regular::FUNCTIONS,
    involutions::FUNCTIONS,
    kclosure::FUNCTIONS,
    memory::FUNCTIONS,
    nearfield::FUNCTIONS,
    relations::FUNCTIONS,
    series::FUNCTIONS,
    spectra::FUNCTIONS,
    superscheme::FUNCTIONS,
    symmetry::FUNCTIONS,
    test_mode::FUNCTIONS,
    total::FUNCTIONS,
    weisfeiler::FUNCTIONS,
];

impl<'a> Call<'a> {
    fn arguments<const N: usize>(&self) -> &'a [Argument<'a>; N] {
        self.arguments.try_into().expect("the number of arguments is right")
    }
}

thread_local! {
    /// It outlives the call, so that a GAP error while it is read loses no memory for good.
    static REPLY: RefCell<Option<Box<Reply>>> = const { RefCell::new(None) };
}

unsafe extern "C" fn call(
    options: *const closures_options,
    request: *const bridge_value,
    result: *mut *const bridge_value,
) -> closures_status {
    // SAFETY: the shim passes valid pointers, and GAP moves no bag until this returns.
    unsafe {
        guard::call(options, |runtime, session| {
            let request = Argument::new(&*request);
            let (name, arguments) = request.list().split_first().expect("a request has a name");
            let mut functions = SUBJECTS.iter().copied().flatten();
            let (_, function) = functions
                .find(|(known, _)| known.as_bytes() == name.bytes())
                .ok_or(OTHER_VERSION)?;
            let reply = Box::new(function(&Call { runtime, session, arguments })?);
            // GAP exits when it cannot grow its workspace, so the system is asked first.
            runtime.claim(1, reply.size_in_gap());
            *result = REPLY.with_borrow_mut(|kept| std::ptr::from_ref(kept.insert(reply).view()));
            Ok(())
        })
    }
}

extern "C" fn release() {
    REPLY.set(None);
}

/// What GAP calls on loading. A cdylib exports only Rust's symbols, so this forwards to C.
#[unsafe(no_mangle)]
pub extern "C" fn Init__Dynamic() -> *const c_void {
    // SAFETY: the shim only stores the two functions.
    unsafe { bridge_module(bridge_functions { call: Some(call), release: Some(release) }) }
}
