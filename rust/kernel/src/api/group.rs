//! Groups on their way in and out of the library.

use std::ffi::CStr;

use closures_core::MAX_DEGREE;
use closures_core::group::GeneratedGroup;
use closures_core::perm::{Permutation, without_repeats};
use closures_core::runtime::{Runtime, memory};
use num_bigint::BigUint;

use crate::guard::{self, Invalid};
use crate::header::closures_group;

/// Refuses a degree beyond the limit.
pub fn check_degree(degree: usize) -> Result<(), Invalid> {
    if degree > MAX_DEGREE {
        return Err(format!("<degree> must be at most {MAX_DEGREE} (not {degree})"));
    }
    Ok(())
}

/// The permutations in the argument `name`, an array of `count` rows of `degree` images.
///
/// # Safety
/// `images` is null or points to that many entries.
pub unsafe fn read_permutations(
    runtime: &Runtime,
    name: &str,
    degree: usize,
    count: usize,
    images: *const u32,
) -> Result<Vec<Permutation>, Invalid> {
    check_degree(degree)?;
    runtime.claim(count, degree * size_of::<u32>());
    // SAFETY: the caller's promise.
    let images = unsafe { guard::array(name, images, count * degree) }?;
    let rows = images.chunks_exact(degree.max(1)).enumerate();
    rows.map(|(index, row)| {
        runtime.charge(degree);
        Permutation::new(memory::copied(row))
            .ok_or_else(|| format!("row {index} of <{name}> is not a permutation"))
    })
    .collect()
}

/// Generators, none of them the identity, and the order that must come with them.
///
/// # Safety
/// Each pointer is null or points to the entries that the header describes.
pub unsafe fn read_with_order(
    runtime: &Runtime,
    degree: usize,
    (count, images): (usize, *const u32),
    (length, digits): (usize, *const u8),
) -> Result<(Vec<Permutation>, BigUint), Invalid> {
    // SAFETY: the caller's promise.
    let (generators, digits) = unsafe {
        (
            read_permutations(runtime, "generators", degree, count, images)?,
            guard::array("order", digits, length)?,
        )
    };
    let order = BigUint::from_bytes_le(digits);
    if order == BigUint::ZERO || degree == 0 {
        return Err("<degree> and <order> must be positive".to_owned());
    }
    Ok((without_repeats(generators), order))
}

/// A `closures_group` followed by the arrays that it points into.
#[repr(C)]
struct OwnedGroup {
    view: closures_group,
    starts: Vec<usize>,
    points: [Vec<u32>; 4],
    exponents: Vec<u64>,
}

/// Hands `group` over to C, until [`closures_group_free`].
pub fn export(
    group: GeneratedGroup,
    proved_equal: bool,
    route: &'static CStr,
) -> *mut closures_group {
    let total = group.generators.iter().map(|g| g.moves().len()).sum();
    let (mut moved, mut images) = (memory::with_capacity(total), memory::with_capacity(total));
    let mut starts = vec![0];
    for generator in group.generators {
        moved.extend(generator.moves().iter().map(|&(point, _)| point));
        images.extend(generator.moves().iter().map(|&(_, image)| image));
        starts.push(moved.len());
    }
    let (primes, exponents): (Vec<_>, Vec<_>) = group.order.prime_powers().unzip();
    let view = closures_group {
        generator_count: starts.len() - 1,
        starts: starts.as_ptr(),
        moved: moved.as_ptr(),
        images: images.as_ptr(),
        base_length: group.base.len(),
        base: group.base.as_ptr(),
        prime_count: primes.len(),
        primes: primes.as_ptr(),
        exponents: exponents.as_ptr(),
        proved_equal: proved_equal.into(),
        route: route.as_ptr(),
    };
    let owned = OwnedGroup { view, starts, points: [moved, images, group.base, primes], exponents };
    Box::into_raw(Box::new(owned)).cast()
}

/// See `closures.h`.
///
/// # Safety
/// `group` is null, or came from this library and was not freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn closures_group_free(group: *mut closures_group) {
    if !group.is_null() {
        // SAFETY: `export` made the pointer from such a box.
        drop(unsafe { Box::from_raw(group.cast::<OwnedGroup>()) });
    }
}

crate::check_against_header!(closures_group_free);
