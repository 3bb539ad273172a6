//! The C functions for closures.

use std::ffi::c_int;
use std::ptr;

use closures_core::closure::{in_two_closure, k_closure, two_closure_by};
use closures_core::coloring::Stabilizer;
use closures_core::structure::Group;
use num_bigint::BigUint;

use super::group;
use crate::guard;
use crate::header::{closures_group, closures_options, closures_status};

/// See `closures.h`.
///
/// # Safety
/// The pointers are as the header describes them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn closures_two_closure(
    options: *const closures_options,
    degree: usize,
    generator_count: usize,
    generators: *const u32,
    order_length: usize,
    order: *const u8,
    result: *mut *mut closures_group,
) -> closures_status {
    // SAFETY: each pointer is used as the header describes it.
    unsafe {
        guard::call(options, |runtime, session| {
            let result = result.as_mut().ok_or("<result> must not be null")?;
            *result = ptr::null_mut();
            let order = guard::array("order", order, order_length)?;
            let order = (!order.is_empty()).then(|| BigUint::from_bytes_le(order));
            let generators = group::read_permutations(
                runtime,
                "generators",
                degree,
                generator_count,
                generators,
            )?;
            let closure = two_closure_by(
                runtime,
                &Group::new(degree, generators),
                order.as_ref(),
                session.method()?,
            )
            .map_err(guard::unstructured("a 3/2-transitive group"))?;
            *result = group::export(
                closure.group.generated(runtime).clone(),
                closure.proved_equal,
                closure.route.name(),
            );
            Ok(())
        })
    }
}

/// See `closures.h`.
///
/// # Safety
/// The pointers are as the header describes them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn closures_in_two_closure(
    options: *const closures_options,
    degree: usize,
    generator_count: usize,
    generators: *const u32,
    candidate_count: usize,
    candidates: *const u32,
    result: *mut c_int,
) -> closures_status {
    // SAFETY: each pointer is used as the header describes it.
    unsafe {
        guard::call(options, |runtime, _| {
            let result = result.as_mut().ok_or("<result> must not be null")?;
            let generators = group::read_permutations(
                runtime,
                "generators",
                degree,
                generator_count,
                generators,
            )?;
            let candidates = group::read_permutations(
                runtime,
                "candidates",
                degree,
                candidate_count,
                candidates,
            )?;
            *result = in_two_closure(runtime, &Group::new(degree, generators), &candidates).into();
            Ok(())
        })
    }
}

crate::check_against_header!(closures_two_closure, closures_in_two_closure);

/// See `closures.h`.
///
/// # Safety
/// The pointers are as the header describes them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn closures_k_closure(
    options: *const closures_options,
    degree: usize,
    generator_count: usize,
    generators: *const u32,
    order_length: usize,
    order: *const u8,
    k: usize,
    result: *mut *mut closures_group,
) -> closures_status {
    // SAFETY: each pointer is used as the header describes it.
    unsafe {
        guard::call(options, |runtime, session| {
            let result = result.as_mut().ok_or("<result> must not be null")?;
            *result = ptr::null_mut();
            if k < 2 {
                return Err(format!("<k> must be at least 2 (not {k})"));
            }
            let (generators, order) = group::read_with_order(
                runtime,
                degree,
                (generator_count, generators),
                (order_length, order),
            )?;
            let closure = k_closure(
                runtime,
                &Stabilizer::new(runtime, degree, generators, order),
                k,
                session.method()?,
            );
            *result = group::export(
                closure.group.generated(runtime).clone(),
                closure.proved_equal,
                closure.route.name(),
            );
            Ok(())
        })
    }
}

crate::check_against_header!(closures_k_closure);
