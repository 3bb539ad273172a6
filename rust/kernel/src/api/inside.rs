//! The C functions for searches inside a group.

use std::ptr;

use closures_core::Point;
use closures_core::closure::Route;
use closures_core::group::GeneratedGroup;
use closures_core::inside::{self, Ambient, Object, Placed};
use closures_core::perm::Permutation;
use closures_core::runtime::{Runtime, memory, sorting};
use closures_core::structure::Group;
use num_bigint::BigUint;

use super::group;
use crate::guard::{self, Invalid};
use crate::header::*;
use crate::session::Session;

/// A group on the points that it moves.
struct Given {
    ambient: Ambient,
    points: Vec<Point>,
    degree: usize,
}

impl Given {
    /// The argument `name`, or the symmetric group for `None`.
    ///
    /// # Safety
    /// The pointers in `given` are as the header describes them.
    unsafe fn read(
        runtime: &Runtime,
        name: &str,
        degree: usize,
        given: Option<&closures_given_group>,
    ) -> Result<Self, Invalid> {
        group::check_degree(degree)?;
        runtime.claim(degree, 2 * size_of::<Point>());
        let mut points = memory::collect(0..degree as Point);
        let Some(given) = given else {
            return Ok(Self { ambient: Ambient::symmetric(degree), points, degree });
        };
        // SAFETY: the caller's promise.
        let (generators, order) = unsafe {
            let count = given.generator_count;
            (
                group::read_permutations(runtime, name, degree, count, given.generators)?,
                guard::array("order", given.order, given.order_length)?,
            )
        };
        let order = (!order.is_empty()).then(|| BigUint::from_bytes_le(order));
        if order == Some(BigUint::ZERO) {
            return Err(format!("the order of <{name}> must be positive"));
        }
        points.retain(|&point| generators.iter().any(|g| g.image(point) != point));
        let mut positions = memory::filled(degree, 0);
        (0..).zip(&points).for_each(|(position, &point)| positions[point as usize] = position);
        runtime.claim(generators.len(), size_of_val(&points[..]));
        let generators = generators.iter().map(|g| g.restricted(&points, &positions));
        let ambient = Ambient::new(Group::new(points.len(), generators).with_size(order));
        Ok(Self { ambient, points, degree })
    }

    fn placed(&self) -> Placed<'_> {
        Placed { ambient: &self.ambient, points: &self.points, degree: self.degree }
    }
}

/// The lists of [`closures_stabilizer`].
///
/// # Safety
/// The pointers are as the header describes them, for `'a`.
unsafe fn read_lists<'a>(
    runtime: &Runtime,
    degree: usize,
    (count, starts): (usize, *const usize),
    points: *const u32,
) -> Result<Vec<&'a [Point]>, Invalid> {
    if count == 0 {
        return Ok(Vec::new());
    }
    // SAFETY: the caller's promise.
    let starts = unsafe { guard::array("starts", starts, count.saturating_add(1)) }?;
    if starts[0] != 0 || !starts.is_sorted() {
        return Err("<starts> must begin with 0, and must not decrease".to_owned());
    }
    // SAFETY: the caller's promise.
    let points = unsafe { guard::array("points", points, starts[count]) }?;
    runtime.claim(count + points.len(), size_of::<Object>() + size_of::<Vec<Point>>());
    if let Some(point) = points.iter().find(|&&point| point as usize >= degree) {
        return Err(format!("each of <points> must be less than <degree> (not {point})"));
    }
    Ok(memory::collect(starts.windows(2).map(|ends| &points[ends[0]..ends[1]])))
}

/// The object that `action` makes of some `lists`.
fn object(
    runtime: &Runtime,
    degree: usize,
    action: u32,
    lists: &[&[Point]],
) -> Result<Object, Invalid> {
    let (is_set, has_sets) = match action {
        CLOSURES_ON_TUPLES_OF_TUPLES => (false, false),
        CLOSURES_ON_TUPLES_OF_SETS => (false, true),
        CLOSURES_ON_SETS_OF_TUPLES => (true, false),
        CLOSURES_ON_SETS_OF_SETS => (true, true),
        CLOSURES_ON_PERMUTATIONS => return permutations(degree, lists),
        _ => return Err(format!("<action> must be a closures_action (not {action})")),
    };
    let mut lists = memory::collect(lists.iter().map(|list| memory::copied(list)));
    if has_sets {
        lists.iter_mut().for_each(|list| make_set(runtime, list));
    }
    if is_set {
        make_set(runtime, &mut lists);
    }
    let gather =
        |is_set, members| if is_set { Object::Set(members) } else { Object::Tuple(members) };
    let points = |list: Vec<Point>| memory::collect(list.into_iter().map(Object::Point));
    let members = lists.into_iter().map(|list| gather(has_sets, points(list)));
    Ok(gather(is_set, memory::collect(members)))
}

fn make_set<T: Ord>(runtime: &Runtime, list: &mut Vec<T>) {
    sorting::sort(runtime, list);
    list.dedup();
}

fn permutations(degree: usize, rows: &[&[Point]]) -> Result<Object, Invalid> {
    let permutations =
        rows.iter().enumerate().map(|(index, row)| match Permutation::new(memory::copied(row)) {
            Some(permutation) if row.len() == degree => Ok(Object::Permutation(permutation)),
            _ => Err(format!("list {index} of <points> is not a permutation of all points")),
        });
    Ok(Object::Tuple(permutations.collect::<Result<_, _>>()?))
}

/// Sets `*result` to the group that `search` finds.
///
/// # Safety
/// The pointers are as the header describes them.
unsafe fn answer(
    options: *const closures_options,
    result: *mut *mut closures_group,
    search: impl FnOnce(&Runtime, &Session) -> Result<(GeneratedGroup, Route), Invalid>,
) -> closures_status {
    // SAFETY: the caller's promise.
    unsafe {
        guard::call(options, |runtime, session| {
            let result = result.as_mut().ok_or("<result> must not be null")?;
            *result = ptr::null_mut();
            let (group, route) = search(runtime, session)?;
            *result = group::export(group, false, route.name());
            Ok(())
        })
    }
}

/// See `closures.h`.
///
/// # Safety
/// The pointers are as the header describes them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn closures_stabilizer(
    options: *const closures_options,
    degree: usize,
    group: *const closures_given_group,
    action: u32,
    list_count: usize,
    starts: *const usize,
    points: *const u32,
    result: *mut *mut closures_group,
) -> closures_status {
    // SAFETY: each pointer is used as the header describes it.
    unsafe {
        answer(options, result, |runtime, session| {
            let group = Given::read(runtime, "group", degree, group.as_ref())?;
            let lists = read_lists(runtime, degree, (list_count, starts), points)?;
            let object = object(runtime, degree, action, &lists)?;
            inside::stabilizer(runtime, group.placed(), &object, session.method()?)
                .map_err(guard::unstructured(guard::SOLVABLE))
        })
    }
}

/// See `closures.h`.
///
/// # Safety
/// The pointers are as the header describes them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn closures_intersection(
    options: *const closures_options,
    degree: usize,
    group_count: usize,
    groups: *const closures_given_group,
    result: *mut *mut closures_group,
) -> closures_status {
    // SAFETY: each pointer is used as the header describes it.
    unsafe {
        answer(options, result, |runtime, _| {
            if group_count == 0 {
                return Err("<group_count> must be positive".to_owned());
            }
            let mut given = Vec::new();
            for (index, group) in guard::array("groups", groups, group_count)?.iter().enumerate() {
                given.push(Given::read(runtime, &format!("groups[{index}]"), degree, Some(group))?);
            }
            let groups: Vec<_> = given.iter().map(Given::placed).collect();
            Ok((inside::intersection(runtime, &groups), Route::Search))
        })
    }
}

/// See `closures.h`.
///
/// # Safety
/// The pointers are as the header describes them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn closures_normalizer(
    options: *const closures_options,
    degree: usize,
    group: *const closures_given_group,
    subgroup: *const closures_given_group,
    result: *mut *mut closures_group,
) -> closures_status {
    // SAFETY: each pointer is used as the header describes it.
    unsafe {
        answer(options, result, |runtime, _| {
            let subgroup = subgroup.as_ref().ok_or("<subgroup> must not be null")?;
            let subgroup = Given::read(runtime, "subgroup", degree, Some(subgroup))?;
            let group = Given::read(runtime, "group", degree, group.as_ref())?;
            Ok((inside::normalizer(runtime, group.placed(), subgroup.placed()), Route::Search))
        })
    }
}

crate::check_against_header!(closures_stabilizer, closures_intersection, closures_normalizer);
