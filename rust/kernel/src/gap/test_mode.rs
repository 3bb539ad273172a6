//! The kernel function by which the tests see that their mode has arrived.

use closures_core::runtime::test_mode::mode_in_force;

use super::Function;

pub const FUNCTIONS: &[(&str, Function)] = &[("testMode", |_| Ok(mode_in_force().into()))];
