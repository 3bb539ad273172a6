//! Groups that have the 2-orbits of a symmetric group on subsets.
//!
//! Let the points be all sets of `k` out of `m` letters, with `m > 2k`. The 2-orbits refine the
//! `k + 1` sizes of an intersection. So if there are no more suborbits than that, even sampled
//! ones, they are the Johnson scheme. Its automorphism group is the symmetric group on the letters.

use super::outcome::{Closure, Route};
use super::shape::Shape;
use super::task::Task;
use crate::Point;
use crate::group::GeneratedGroup;
use crate::structure::find_letters;

/// The closure, if the points are subsets and the suborbits are those of the Johnson scheme.
pub fn closure(task: &mut Task) -> Option<Closure> {
    let group = task.large_transitive()?;
    let size = group.suborbits.count() - 1;
    let valency = *group.suborbits.lengths()[1..].iter().min()? as usize;
    let count = valency / size + size;
    let subsets =
        (0..size).try_fold(1_usize, |sets, at| Some(sets.checked_mul(count - at)? / (at + 1)));
    (count > 2 * size && subsets == Some(task.degree)).then_some(())?;
    let (letters, _) = find_letters(&group)?;
    ((letters.count(), letters.per_point()) == (count, size)).then_some(())?;

    // The first sets differ in their last letter, and fix all letters but the first `size - 1`.
    let (size, count) = (size as Point, count as Point);
    let first = (size - 1..count - 1).map(|last| (0..size - 1).chain([last]).collect());
    let others = (0..size.saturating_sub(2)).map(|gap| (0..=size).filter(|&x| x != gap).collect());
    let on_letters = (GeneratedGroup::symmetric(count as usize), Shape::Symmetric(count as usize));
    let base = first.chain(others).collect();
    let built = Shape::induced(task.runtime, letters, on_letters, base, size as usize + 1);
    Some(Closure::built(built, Route::Subsets))
}
