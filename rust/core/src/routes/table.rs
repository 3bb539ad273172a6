//! The one table of routes. It serves 2-closures and automorphism groups alike.

use num_bigint::BigUint;

use super::audit::audit;
use super::outcome::Method::{self, Automatic, Search, Structure};
use super::outcome::{Closure, Unstructured};
use super::task::Stage::{self, Given, Proved, Sampled};
use super::task::Task;
use super::{
    abelian, circulant, factors, power, search, subsets, symmetric, tensor, three_halves, tower,
    wreath,
};
use crate::coloring::{ColorRows, Coloring};
use crate::perm::Permutation;
use crate::runtime::{Runtime, test_mode};

/// Bytes per point without which no route gets far.
const HEADROOM_PER_POINT: usize = 256;

/// A route, what it must know, and the methods that allow it.
type Entry = (fn(&mut Task) -> Option<Closure>, Stage, &'static [Method]);

/// The first route that answers is taken.
const ROUTES: &[Entry] = &[
    (symmetric::of_trivial_group, Given, &[Automatic, Structure, Search]),
    (symmetric::of_given_colors, Given, &[Automatic, Structure]),
    (circulant::of_given_colors, Given, &[Automatic, Structure]),
    (abelian::closure, Given, &[Automatic]),
    (abelian::of_given_colors, Sampled, &[Automatic]),
    (symmetric::closure, Sampled, &[Automatic, Structure]),
    (wreath::closure, Sampled, &[Automatic]),
    (factors::closure, Sampled, &[Automatic]),
    (subsets::closure, Sampled, &[Automatic]),
    (tensor::closure, Sampled, &[Automatic]),
    (power::closure, Sampled, &[Automatic]),
    (tower::closure, Proved, &[Automatic]),
    (three_halves::closure, Proved, &[Automatic, Structure]),
    (circulant::closure, Proved, &[Automatic, Structure]),
    (search::closure, Proved, &[Automatic, Search]),
    (three_halves::by_search, Proved, &[Structure]),
    (circulant::by_search, Given, &[Structure]),
    (search::of_given_colors, Given, &[Automatic, Search]),
];

fn solve(task: &mut Task) -> Option<Closure> {
    task.runtime.claim(task.degree, HEADROOM_PER_POINT);
    for &(route, stage, methods) in ROUTES {
        if !methods.contains(&task.method) || !task.reach(stage) {
            continue;
        }
        // Mended suborbits may show what the sampled ones hid from the earlier routes.
        if task.mend_suborbits() {
            return solve(task);
        }
        if let Some(closure) = route(task) {
            if test_mode::is_on() {
                audit(task, &closure);
            }
            return Some(task.finish(closure));
        }
    }
    None
}

fn solve_smaller(
    runtime: &Runtime,
    degree: usize,
    generators: &[Permutation],
    bound: Option<&BigUint>,
) -> Closure {
    two_closure_by(runtime, degree, generators, bound, Automatic)
        .expect("the search always applies")
}

/// The 2-closure of the group that `generators` generate on `0..degree`, by the routes that
/// `method` allows. `bound` is a number that the group's order does not exceed; if that is the
/// order, it can save time.
pub fn two_closure_by(
    runtime: &Runtime,
    degree: usize,
    generators: &[Permutation],
    bound: Option<&BigUint>,
    method: Method,
) -> Result<Closure, Unstructured> {
    let mut task = Task::new(runtime, degree, generators, method, solve_smaller);
    task.bound = bound;
    solve(&mut task).ok_or(Unstructured)
}

/// The permutations that keep every relation of a configuration, by the routes that `method`
/// allows.
pub fn automorphisms(
    runtime: &Runtime,
    rows: &ColorRows,
    method: Method,
) -> Result<Closure, Unstructured> {
    let mut task = Task::new(runtime, rows.degree(), rows.generators(), method, solve_smaller);
    task.rows = Some(rows);
    solve(&mut task).ok_or(Unstructured)
}
