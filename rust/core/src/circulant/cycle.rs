//! Finding a full cycle among the automorphisms of a scheme, or proving that there is none.

use std::ops::ControlFlow::{Break, Continue};
use std::rc::Rc;

use num_bigint::BigUint;

use crate::Point;
use crate::arithmetic::is_prime;
use crate::coloring::{Coloring, Stabilizer};
use crate::configuration::{Relations, principal_class_sizes};
use crate::group::RandomElements;
use crate::perm::Permutation;
use crate::runtime::{Runtime, Threshold, memory};
use crate::search::depth_first;

/// The random elements that are tried before the exact search starts. In a solvable group or one
/// of small degree, they mostly hold a full cycle if there is one.
const FIRST_SAMPLES: Threshold = Threshold::new(100, 0);
/// The random elements per point in the first turn. In a symmetric group, one in `n` is a full
/// cycle.
const SAMPLES_PER_POINT: usize = 4;

fn is_full_cycle(g: &Permutation) -> bool {
    std::iter::successors(Some(g.image(0)), |&point| Some(g.image(point)))
        .take_while(|&point| point != 0)
        .count()
        + 1
        == g.degree()
}

/// A full cycle in the group of `generators`, of this `order`, which keeps the homogeneous
/// `relations`. Random elements and the exact search take turns; only the search can say no.
pub fn full_cycle(
    runtime: &Runtime,
    relations: &Relations,
    generators: &[Permutation],
    order: &BigUint,
) -> Option<Permutation> {
    let n = relations.rows.degree();
    let mut random = RandomElements::new(runtime, n, generators);
    let mut sample = |count: usize| (0..count).map(|_| random.next(runtime)).find(is_full_cycle);
    if let Some(cycle) = generators
        .iter()
        .find(|g| is_full_cycle(g))
        .cloned()
        .or_else(|| sample(FIRST_SAMPLES.get()))
    {
        return Some(cycle);
    }
    let sizes = principal_class_sizes(runtime, relations);
    // A primitive circulant scheme has rank 2 or a prime degree (Schur and Wielandt).
    let is_primitive = sizes.iter().all(|&size| size == 1 || size == n);
    if is_primitive && relations.rank() > 2 && !is_prime(n as u64) {
        return None;
    }
    let mut count = SAMPLES_PER_POINT * n;
    loop {
        let exact = || {
            search(
                runtime,
                relations,
                &sizes,
                Stabilizer::new(runtime, n, generators.to_vec(), order.clone()),
            )
        };
        if let Some(answer) =
            runtime.within(count.saturating_mul(2 * n), exact).or_else(|| sample(count).map(Some))
        {
            return answer;
        }
        count = count.saturating_mul(2);
    }
}

/// Extends the first points of the cycle, up to their stabilizer, while the group can shift them
/// by one. The two maps carry them without the last, and without the first, to a least tuple.
fn search(
    runtime: &Runtime,
    relations: &Relations,
    sizes: &[usize],
    group: Rc<Stabilizer>,
) -> Option<Permutation> {
    let n = relations.rows.degree();
    let mut distinct = sizes.to_vec();
    distinct.sort_unstable();
    distinct.dedup();
    // A full cycle returns to a class of a parabolic just when it has been in all of them.
    let fits = |steps: usize, point: Point| {
        let size = sizes[relations.rows.color(0, point) as usize];
        steps.is_multiple_of(n / size)
            && distinct
                .iter()
                .all(|&other| !steps.is_multiple_of(n / other) || other.is_multiple_of(size))
    };
    let all = memory::collect(0..n as Point);
    depth_first((group, [all.clone(), all], 0, 0), |(node, [mut early, late], last, steps)| {
        if node.generators().is_empty() {
            let shift =
                Permutation::from_images(early).then(&Permutation::from_images(late).inverse());
            return if is_full_cycle(&shift) { Break(shift) } else { Continue(None) };
        }
        let orbit = node.carry(runtime, &mut early, last);
        let child = node.child(runtime, early[last as usize]);
        let may_follow = |&next: &Point| {
            let image = early[next as usize];
            node.orbits().index(late[next as usize]) == orbit
                && child.orbits().root_of(image) == image
                && fits(steps + 1, next)
        };
        let followers: Vec<Point> = (0..n as Point).rev().filter(may_follow).collect();
        Continue(Some(followers.into_iter().map(move |next| {
            let mut late = memory::copied(&late);
            node.carry(runtime, &mut late, next);
            (child.clone(), [memory::copied(&early), late], next, steps + 1)
        })))
    })
}
