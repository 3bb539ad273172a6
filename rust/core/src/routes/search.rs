//! The route that always applies: the backtrack search, started from the known automorphisms.

use super::leaf::Leaf;
use super::outcome::{Closure, Route};
use crate::coloring::{Certifying, ColorRows};
use crate::group::Orbitals;
use crate::perm::{Permutation, without_repeats};
use crate::refine::ColorRefiner;
use crate::runtime::Threshold;
use crate::search::find_group;

/// A transitive group with more generators is handed to the search by samples alone.
const MOST_LISTED_GENERATORS: Threshold = Threshold::new(24, 0);

/// The closure of a group.
pub fn closure(leaf: &Leaf, orbitals: &Orbitals) -> Closure {
    let is_crowded =
        orbitals.orbits().count() == 1 && leaf.generators.len() > MOST_LISTED_GENERATORS.get();
    search(leaf, orbitals, if is_crowded { leaf.samples } else { leaf.generators })
}

/// The automorphism group of a given configuration.
pub fn of_given_colors(leaf: &Leaf, rows: &ColorRows) -> Closure {
    search(leaf, rows, leaf.generators)
}

/// The group's generators are `listed` and those that the search finds beside them.
fn search(leaf: &Leaf, coloring: &impl Certifying, listed: &[Permutation]) -> Closure {
    let known = without_repeats(listed.iter().chain(leaf.samples).cloned());
    let group = find_group(leaf.runtime, &mut ColorRefiner::new(coloring), &known);
    let proved_equal = group.generators.is_empty();
    leaf.answer(group.with_generators(leaf.runtime, listed), proved_equal, Route::Search)
}
