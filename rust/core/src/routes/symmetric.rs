//! Colorings so plain that the answer is a symmetric group, or the trivial one.

use super::outcome::{Closure, Route};
use super::shape::Shape;
use super::task::Task;
use crate::group::GeneratedGroup;

fn symmetric(task: &Task) -> Closure {
    let group = GeneratedGroup::symmetric(task.degree);
    Closure {
        shape: Some(Shape::Symmetric(task.degree)),
        ..Closure::new(group, task.degree == 2, Route::Symmetric)
    }
}

/// The trivial group is closed.
pub fn of_trivial_group(task: &mut Task) -> Option<Closure> {
    let trivial = || Closure::new(GeneratedGroup::default(), true, Route::Factors);
    (task.rows.is_none() && task.generators.is_empty()).then(trivial)
}

/// A configuration of rank at most 2, or a group on two points, needs no suborbits.
pub fn of_given_colors(task: &mut Task) -> Option<Closure> {
    task.rows.map_or(task.degree == 2, |rows| rows.rank() <= 2).then(|| symmetric(task))
}

/// The closure of a 2-transitive group.
pub fn closure(task: &mut Task) -> Option<Closure> {
    (task.is_transitive && task.suborbits().count() == 2).then(|| symmetric(task))
}
