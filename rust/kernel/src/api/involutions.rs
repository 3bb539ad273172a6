//! The C functions for inverting elements.

use std::ptr;

use closures_core::arithmetic::Order;
use closures_core::group::{GeneratedGroup, StabilizerChain};
use closures_core::involutions::{Conjugation, SquareRoots};
use closures_core::runtime::Runtime;

use super::group;
use crate::guard::{self, Invalid};
use crate::header::{closures_group, closures_options, closures_status};

/// # Safety
/// The pointers are as the header describes them.
unsafe fn prepare(
    runtime: &Runtime,
    degree: usize,
    generators: (usize, *const u32),
    order: (usize, *const u8),
    element: *const u32,
) -> Result<Conjugation, Invalid> {
    // SAFETY: the caller's promise.
    let ((generators, order), element) = unsafe {
        (
            group::read_with_order(runtime, degree, generators, order)?,
            group::read_permutations(runtime, "element", degree, 1, element)?,
        )
    };
    let conjugation = Conjugation::new(runtime, &generators, &order, &element[0]);
    conjugation
        .is_inside()
        .then_some(conjugation)
        .ok_or_else(|| "<element> must lie in the group".to_owned())
}

/// See `closures.h`.
///
/// # Safety
/// The pointers are as the header describes them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn closures_ecentralizer(
    options: *const closures_options,
    degree: usize,
    generator_count: usize,
    generators: *const u32,
    order_length: usize,
    order: *const u8,
    element: *const u32,
    result: *mut *mut closures_group,
) -> closures_status {
    // SAFETY: each pointer is used as the header describes it.
    unsafe {
        guard::call(options, |runtime, _| {
            let result = result.as_mut().ok_or("<result> must not be null")?;
            *result = ptr::null_mut();
            let extended = prepare(
                runtime,
                degree,
                (generator_count, generators),
                (order_length, order),
                element,
            )?
            .extended_centralizer(runtime);
            let mut group: GeneratedGroup = extended.centralizer;
            if let Some(inverter) = extended.inverter {
                group.generators.push(inverter.to_sparse());
                group.order.multiply(&Order::product([2]), 1);
                group.base = StabilizerChain::base_of(
                    runtime,
                    degree,
                    &group.dense_generators(runtime, degree),
                    &group.order.value(),
                );
            }
            *result = group::export(group, false, c"backtrack search");
            Ok(())
        })
    }
}

/// See `closures.h`.
///
/// # Safety
/// The pointers are as the header describes them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn closures_invert(
    options: *const closures_options,
    degree: usize,
    generator_count: usize,
    generators: *const u32,
    order_length: usize,
    order: *const u8,
    element: *const u32,
    capacity: usize,
    involutions: *mut u32,
    count: *mut usize,
) -> closures_status {
    // SAFETY: each pointer is used as the header describes it, and at most `capacity` rows are
    // written.
    unsafe {
        guard::call(options, |runtime, _| {
            let count = count
                .as_mut()
                .filter(|_| capacity == 0 || !involutions.is_null())
                .ok_or("<count> and <involutions> must not be null")?;
            let conjugation = prepare(
                runtime,
                degree,
                (generator_count, generators),
                (order_length, order),
                element,
            )?;
            *count = 0;
            if let Some((group, element)) = conjugation.inverters(runtime) {
                let mut roots = SquareRoots::new(runtime);
                *count = (roots.count(&group, &element) - u8::from(element.is_identity()))
                    .try_into()
                    .unwrap_or(usize::MAX);
                let all = if *count <= capacity { roots.all(&group, &element) } else { Vec::new() };
                for (row, involution) in
                    all.iter().filter(|g| !g.is_identity()).take(capacity).enumerate()
                {
                    involutions
                        .add(row * degree)
                        .copy_from_nonoverlapping(involution.images().as_ptr(), degree);
                }
            }
            Ok(())
        })
    }
}

crate::check_against_header!(closures_ecentralizer, closures_invert);
