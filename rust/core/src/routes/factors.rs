//! Intransitive groups: leaving out orbits that others determine, and splitting the rest.
//!
//! The closure acts on an orbit that follows another through that map. On the other orbits it is
//! the direct product of the closures on the connected components of the links.

use super::outcome::{Closure, Route};
use super::shape::Shape;
use super::task::Task;
use crate::structure::OrbitLinks;

/// The closure of an intransitive group, if its domain falls apart.
pub fn closure(task: &mut Task) -> Option<Closure> {
    let (runtime, degree) = (task.runtime, task.degree);
    let links =
        (!task.is_transitive).then(|| Some(OrbitLinks::find(runtime, task.sampler()?)))??;
    if links.components.first().is_some_and(|points| points.len() == degree) {
        return None;
    }
    task.drop_sampler();
    let factors = links.actions(runtime, &task.generators);
    let mut factors: Vec<_> =
        factors.map(|(degree, acting)| task.closure_of(degree, &acting)).collect();
    // The group acts faithfully on a single component.
    let (proved_equal, given_order) = match &mut factors[..] {
        [only] => (only.proved_equal, only.given_order.take()),
        _ => (false, None),
    };
    let built = Shape::product(runtime, links, factors.into_iter().map(Closure::parts));
    Some(Closure { proved_equal, given_order, ..Closure::built(built, Route::Factors) })
}
