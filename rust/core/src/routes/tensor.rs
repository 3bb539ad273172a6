//! Groups on a grid whose 2-orbits are a tensor product.
//!
//! The group lies in the product of its actions on the rows and on the columns, whose rank is the
//! product of their ranks. If there are no more suborbits than that, even sampled ones, the
//! 2-orbits are those of the product. The closure is then the product of the two closures.

use super::outcome::{Closure, Route};
use super::shape::Shape;
use super::task::Task;
use crate::Point;
use crate::runtime::Threshold;
use crate::structure::{OrbitLinks, find_grid};

/// With shorter suborbits the base tends to be short, and the search is as fast.
const LEAST_SUBDEGREE: Threshold = Threshold::new(48, 0);

/// The closure, if the points form a grid and the suborbits are a tensor product.
pub fn closure(task: &mut Task) -> Option<Closure> {
    let (runtime, group) = (task.runtime, task.large_transitive()?);
    let rank = group.suborbits.count();
    (rank >= 4 && *group.suborbits.lengths().iter().max()? >= LEAST_SUBDEGREE.get() as u32)
        .then_some(())?;
    let (letters, induced, row_count) = find_grid(&group)?;

    let (rows, count) = (row_count as Point, letters.count() as Point);
    let links = OrbitLinks::disjoint(vec![(0..rows).collect(), (rows..count).collect()]);
    let factors = links.actions(runtime, &induced);
    let factors: Vec<_> =
        factors.map(|(degree, acting)| task.closure_of(degree, &acting).parts()).collect();
    (factors[0].1.rank() * factors[1].1.rank() == rank).then_some(())?;

    let [first, second] = [0, 1].map(|at| &factors[at].0.base);
    let entry = |base: &[Point], at: usize| *base.get(at).unwrap_or(&base[0]);
    let crossings = (0..first.len().max(second.len()))
        .map(|at| vec![entry(first, at), rows + entry(second, at)]);
    let base = crossings.collect();
    let on_letters = Shape::product(runtime, links, factors);
    Some(Closure::built(Shape::induced(runtime, letters, on_letters, base, rank), Route::Tensor))
}
