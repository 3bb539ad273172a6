//! Intransitive abelian groups: the closure is the solution of linear equations.

use super::outcome::{Closure, Route};
use super::shape::Shape;
use super::task::Task;
use crate::group::AbelianGenerators;

/// The closure of an intransitive abelian group. It needs no suborbits.
pub fn closure(task: &mut Task) -> Option<Closure> {
    task.rows.is_none().then(|| solve(task))?
}

/// The automorphism group of given colors that are known to be the 2-orbits of such a group.
pub fn of_given_colors(task: &mut Task) -> Option<Closure> {
    (task.rows.is_some() && !task.is_transitive).then(|| solve(task))?
}

fn solve(task: &Task) -> Option<Closure> {
    let runtime = task.runtime;
    let given = AbelianGenerators::new(runtime, task.degree, &task.generators)
        .filter(|given| !given.is_transitive())?;
    let given_order = Some(given.order(runtime));
    let closure = given.two_closure(runtime);
    let built = (closure.generated(runtime), Shape::Abelian(closure.into()));
    Some(Closure { given_order, ..Closure::built(built, Route::Abelian) })
}
