//! The kernel functions of `gap/nearfield.gi` and `gap/threehalves.gi`.

use closures_core::affine::{Matrix, VectorSpace};
use closures_core::closure::three_halves_valency;
use closures_core::structure::two_orbits;

use super::argument::Domain;
use super::{Argument, Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("affineGenerators", affine_generators),
    ("isThreeHalvesTransitive", is_three_halves_transitive),
];

/// The `linear` maps of some matrices, whose rows are given as numbers, and the `translations`
/// by a basis.
fn affine_generators(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [size, matrices]) = (call.runtime, call.arguments());
    let space = VectorSpace::with_size(size.integer()).expect("the size is a prime power");
    runtime.claim(matrices.list().len() + space.dimension() as usize, 12 * space.size());
    let domain = Domain::first(runtime, space.size());
    let linear = matrices.list().iter().map(|rows| {
        Matrix::from_rows(space, rows.numbers().iter().copied()).affine_map(runtime, 0)
    });
    let translations = space.basis().map(|vector| space.translation(runtime, vector));
    Ok(Reply::record([
        (c"linear", Reply::list(linear.map(|g| Reply::permutation(&g, &domain)))),
        (c"translations", Reply::list(translations.map(|g| Reply::permutation(&g, &domain)))),
    ]))
}

fn is_three_halves_transitive(call: &Call) -> Result<Reply, Invalid> {
    let [points, generators, size] = call.arguments();
    let domain = points.domain(call.runtime);
    let (generators, size) =
        (generators.permutations(call.runtime, &domain), size.given().map(Argument::large_integer));
    Ok(three_halves_valency(&two_orbits(call.runtime, domain.degree(), &generators, size.as_ref()))
        .is_some()
        .into())
}
