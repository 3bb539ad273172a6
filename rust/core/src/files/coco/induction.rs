//! Evidence that an orbit of structures is too long to be listed.

use fastrand::Rng;

use crate::Point;
use crate::group::{RandomElements, SampledGroup, few_elements};
use crate::perm::Permutation;
use crate::runtime::Runtime;

/// The work after which further points are left out.
const BUDGET: usize = 1 << 28;
/// The random elements that join the generators. Without them stabilizers come out too small.
const RANDOM_GENERATORS: usize = 10;
/// The steps of product replacement from one of those elements to the next.
const MIXING_STEPS: usize = 16;

/// Any seed will do: the random elements lie in the group, so the bounds hold whatever they are.
const SEED: u64 = 0xc0c0;

/// For some first ones of `points`, a lower bound on the length of its orbit under the stabilizer
/// of those before it.
pub fn basic_orbit_bounds(
    runtime: &Runtime,
    degree: usize,
    generators: Vec<Permutation>,
    points: &[Point],
) -> Vec<u32> {
    let (mut bounds, mut rng) = (Vec::new(), Rng::with_seed(SEED));
    runtime.within(BUDGET, || {
        let mut random = RandomElements::new(runtime, degree, &generators);
        let mut generators = few_elements(runtime, degree, generators);
        let elements = std::iter::repeat_with(|| random.next(runtime));
        generators.extend(elements.step_by(MIXING_STEPS).skip(1).take(RANDOM_GENERATORS));
        let mut group = SampledGroup::new(runtime, degree, generators, 0);
        for &point in points {
            bounds.push(group.orbits().length_of(point) as u32);
            if bounds.len() == points.len() || group.is_trivial() {
                break;
            }
            group = group.stabilizer(runtime, point, &mut rng);
        }
    });
    bounds
}
