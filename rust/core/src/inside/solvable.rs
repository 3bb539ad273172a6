//! The route of Babai and Luks for a solvable group, and when it is taken.

use super::ambient::Placed;
use super::colors::{Colors, colors_only_points};
use super::object::Object;
use crate::closure::{Method, Route, Unstructured};
use crate::group::GeneratedGroup;
use crate::perm::Permutation;
use crate::runtime::{Runtime, Threshold};
use crate::solvable::Placer;

/// The work of the first turn of each route, some milliseconds. Most searches end within it.
const FIRST_TURN: Threshold = Threshold::new(1 << 22, 1);
/// Each turn is so many times as long as the one before.
const TURN_GROWTH: usize = 4;
/// Beyond this degree a canonical image comes by the search, which is often linear where preparing
/// the group for this route is quadratic.
const MOST_PREFERRED_DEGREE: Threshold = Threshold::new(1 << 13, 6);

/// The answer of `search` or of `structure`, by a route that `method` allows. Left to themselves
/// they take turns of growing length, so the time is within a constant factor of the lesser. In
/// particular it is polynomial wherever `structure` applies.
pub fn by_either<T>(
    runtime: &Runtime,
    group: Placed,
    method: Method,
    search: impl Fn() -> T,
    structure: impl Fn() -> Option<T>,
) -> Result<(T, Route), Unstructured> {
    if method == Method::Structure {
        return Ok((structure().ok_or(Unstructured)?, Route::Solvable));
    }
    let mut budget = FIRST_TURN.get();
    while method == Method::Automatic && group.ambient.may_be_solvable(runtime) {
        if let Some(answer) = runtime.within(budget, &search) {
            return Ok((answer, Route::Search));
        }
        match runtime.within(budget, &structure) {
            Some(Some(answer)) => return Ok((answer, Route::Solvable)),
            Some(None) => break,
            None => {}
        }
        budget = budget.saturating_mul(TURN_GROWTH);
    }
    Ok((search(), Route::Search))
}

/// Whether a canonical image should come by this route. Where the route applies, the answer depends
/// only on the group and the orbit of `object`. The route is the faster for colorings of points,
/// and the search for those of pairs.
pub fn is_preferred(runtime: &Runtime, group: Placed, object: &Object) -> bool {
    group.points.len() <= MOST_PREFERRED_DEGREE.get()
        && colors_only_points(object)
        && group.ambient.may_be_solvable(runtime)
}

fn prepared<'a>(
    runtime: &Runtime,
    group: Placed<'a>,
    object: &Object,
) -> Option<(&'a Placer, Colors)> {
    let colors = Colors::of(runtime, group, object)?;
    Some((group.ambient.placer(runtime)?, colors))
}

/// The stabilizer, if the group is solvable and the object a coloring.
pub fn stabilizer(runtime: &Runtime, group: Placed, object: &Object) -> Option<GeneratedGroup> {
    let (placer, colors) = prepared(runtime, group, object)?;
    Some(placer.stabilizer(runtime, &colors.coloring).renamed(group.points))
}

/// A transporter or none, if the group is solvable and the objects are colorings.
pub fn transporter(
    runtime: &Runtime,
    group: Placed,
    [source, target]: [&Object; 2],
) -> Option<Option<Permutation>> {
    let (placer, source) = prepared(runtime, group, source)?;
    let target = Colors::of(runtime, group, target)?;
    if source.legend != target.legend {
        return Some(None);
    }
    let element = placer.transporter(runtime, [&source.coloring, &target.coloring]);
    Some(element.map(|element| group.lift(&element)))
}

/// The element for the canonical image, if the group is solvable and the object a coloring.
pub fn canonical_perm(runtime: &Runtime, group: Placed, object: &Object) -> Option<Permutation> {
    let (placer, colors) = prepared(runtime, group, object)?;
    Some(group.lift(&placer.canonical_perm(runtime, &colors.coloring)))
}
