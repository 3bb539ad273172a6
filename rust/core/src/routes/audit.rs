//! A second opinion on the answer of every route, nested ones too. It runs in the test modes.

use super::outcome::{Closure, Route};
use crate::Point;
use crate::coloring::{ColorMatrix, ColorRows};
use crate::group::{Hints, StabilizerChain};
use crate::perm::{OrbitBuilder, Permutation};
use crate::refine::ColorRefiner;
use crate::runtime::{self, Runtime, Unlimited};
use crate::search::find_group;
use crate::structure::Group;

/// The audit lists all pairs of points, which is too slow beyond this degree.
const LARGEST_AUDITED_DEGREE: usize = 130;

/// The color of each pair, row by row: the given one, or its orbit under the generators.
fn matrix(runtime: &Runtime, group: &Group, rows: Option<&ColorRows>) -> Vec<u32> {
    let degree = group.degree() as Point;
    let pairs = || (0..degree).flat_map(|x| (0..degree).map(move |y| (x, y)));
    if let Some(rows) = rows {
        return pairs().map(|(x, y)| rows.color(x, y)).collect();
    }
    let mut orbits = OrbitBuilder::new(group.degree().pow(2));
    for g in group.generators(runtime) {
        pairs().for_each(|(x, y)| orbits.join(x * degree + y, g.image(x) * degree + g.image(y)));
    }
    orbits.finish().indices().to_vec()
}

fn check(runtime: &Runtime, colors: &[u32], closure: &Closure) {
    let (degree, route, found) =
        (closure.group.degree(), closure.route, closure.group.generated(runtime));
    let generators = found.dense_generators(runtime, degree);
    let keeps_colors = |g: &Permutation| {
        let image = |point: usize| g.image(point as Point) as usize;
        (0..colors.len())
            .all(|at| colors[at] == colors[image(at / degree) * degree + image(at % degree)])
    };
    assert!(generators.iter().all(keeps_colors), "{route:?}: a generator changes a color");

    // The chain of a symmetric group is slow, and its two generators are well known.
    if route != Route::Symmetric && !generators.is_empty() {
        let base = &found.base;
        let chain = StabilizerChain::proved(runtime, degree, &generators, base, Hints::default());
        assert_eq!(chain.factored_order(), found.order, "{route:?}: wrong order");
        assert!(chain.tree(base.len()).is_none(), "{route:?}: the base is none");
    }
    let marks = vec![0; degree];
    let coloring = ColorMatrix::new(runtime, degree, colors, &marks);
    let all = find_group(runtime, &mut ColorRefiner::new(&coloring), &generators);
    assert_eq!(all.order, found.order, "{route:?}: automorphisms are missing");
}

/// Panics unless `closure` is the automorphism group of `rows`, or else of the 2-orbits of `group`. The work is not
/// charged, so that the routes make the same choices with the audit as without it.
pub fn audit(group: &Group, rows: Option<&ColorRows>, closure: &Closure) {
    if (1..=LARGEST_AUDITED_DEGREE).contains(&group.degree()) {
        let outcome = runtime::run(&Unlimited, |runtime| {
            check(runtime, &matrix(runtime, group, rows), closure)
        });
        outcome.unwrap_or_else(|stop| stop.raise());
    }
}
