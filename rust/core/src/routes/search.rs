//! The route that always applies: the backtrack search, started from the known automorphisms.

use super::outcome::{Closure, Route};
use super::task::Task;
use crate::coloring::Certifying;
use crate::perm::{Permutation, without_repeats};
use crate::refine::ColorRefiner;
use crate::runtime::Threshold;
use crate::search::find_group;

/// A transitive group with more generators is handed to the search by samples alone.
const MOST_LISTED_GENERATORS: Threshold = Threshold::new(24, 0);

/// The closure of a group.
pub fn closure(task: &mut Task) -> Option<Closure> {
    let is_crowded = task.is_transitive && task.generators.len() > MOST_LISTED_GENERATORS.get();
    Some(search(task, task.orbitals(), if is_crowded { &task.samples } else { &task.generators }))
}

/// The automorphism group of a given configuration.
pub fn of_given_colors(task: &mut Task) -> Option<Closure> {
    Some(search(task, task.rows?, &task.generators))
}

/// The group's generators are `listed` and those that the search finds beside them.
fn search(task: &Task, coloring: &impl Certifying, listed: &[Permutation]) -> Closure {
    let known = without_repeats(listed.iter().chain(&task.samples).cloned());
    let group = find_group(task.runtime, &mut ColorRefiner::new(coloring), &known);
    let proved_equal = group.generators.is_empty();
    Closure::new(group.with_generators(task.runtime, listed), proved_equal, Route::Search)
}
