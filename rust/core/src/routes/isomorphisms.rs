//! The choice of route for maps that may permute the relations of a configuration.

use super::circulant;
use super::outcome::{Method, Route, Unstructured};
use crate::affine::LAST_EXCEPTION;
use crate::coloring::{ColorRows, Coloring};
use crate::configuration::{ThreeHalvesKind as Kind, color_automorphisms, isomorphism};
use crate::group::GeneratedGroup;
use crate::perm::Permutation;
use crate::runtime::Runtime;

/// What `method` may use of a configuration that is stored by its automorphism group.
fn kind(runtime: &Runtime, rows: &ColorRows, method: Method) -> Result<Kind, Unstructured> {
    if method == Method::Search || (method == Method::Automatic && rows.degree() <= LAST_EXCEPTION)
    {
        return Ok(Kind::Other);
    }
    match Kind::of(runtime, rows) {
        Kind::Other
            if method == Method::Structure
                && circulant::recognize(runtime, rows, method).is_none() =>
        {
            Err(Unstructured)
        }
        kind => Ok(kind),
    }
}

/// The permutations that permute the relations of a configuration that is stored by its
/// automorphism group, with the route taken.
pub fn color_automorphisms_by(
    runtime: &Runtime,
    rows: &ColorRows,
    method: Method,
) -> Result<(GeneratedGroup, Route), Unstructured> {
    Ok(match kind(runtime, rows, method)? {
        _ if rows.rank() == 2 && method != Method::Search => {
            (GeneratedGroup::symmetric(rows.degree()), Route::Symmetric)
        }
        Kind::Semilinear(scheme) => (scheme.group(runtime, true).0, Route::Semilinear),
        Kind::Affine(group) => (group.normalizer(runtime), Route::Conjugacy),
        _ => match circulant::recognize(runtime, rows, method) {
            Some((scheme, points)) => {
                (scheme.color_automorphisms(runtime).renamed(points.images()), Route::Circulant)
            }
            None => (color_automorphisms(runtime, rows), Route::Search),
        },
    })
}

/// An [`isomorphism`] by the routes that `method` allows, with the route taken.
pub fn isomorphism_by(
    runtime: &Runtime,
    [source, target]: [&ColorRows; 2],
    psi: Option<&Permutation>,
    method: Method,
) -> Result<(Option<Permutation>, Route), Unstructured> {
    let keeps_diagonal =
        psi.is_none_or(|psi| psi.image(source.point_color(0)) == target.point_color(0));
    Ok(match (kind(runtime, source, method)?, kind(runtime, target, method)?) {
        _ if source.rank() == 2 && method != Method::Search => {
            (keeps_diagonal.then(|| Permutation::identity(source.degree())), Route::Symmetric)
        }
        (Kind::Semilinear(from), Kind::Semilinear(to)) => {
            (from.isomorphism(runtime, &to, psi), Route::Semilinear)
        }
        (Kind::Semilinear(_), _) | (_, Kind::Semilinear(_)) => (None, Route::Semilinear),
        (Kind::Affine(from), Kind::Affine(to)) if psi.is_none() => {
            (from.conjugator(runtime, &to), Route::Conjugacy)
        }
        _ => {
            let along = |rows| circulant::recognize(runtime, rows, method);
            match along(source).and_then(|from| Some([from, along(target)?])) {
                Some(schemes) => (
                    circulant::isomorphism(runtime, [source, target], schemes, psi),
                    Route::Circulant,
                ),
                None => (isomorphism(runtime, source, target, psi), Route::Search),
            }
        }
    })
}
