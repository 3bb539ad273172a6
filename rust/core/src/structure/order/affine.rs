//! The order of a group with a regular normal abelian subgroup.

use crate::Point;
use crate::arithmetic::Order;
use crate::group::actions::{positions, restricted};
use crate::group::{Hints, Orbitals, RandomElements, Translations};
use crate::perm::Orbits;
use crate::runtime::{Runtime, Threshold};
use crate::structure::tree::Group;

/// Below this degree a chain is proved as soon as translations are guessed.
const GUESSES_FROM: Threshold = Threshold::new(1000, 2);
/// The rounds of guesses. Each costs about a tenth of the cheapest chain.
const ROUNDS: usize = 2;

impl Group {
    /// The translations that proved the 2-orbits, or those that a few guesses find if the group may
    /// be affine.
    fn translations(&self, runtime: &Runtime) -> Option<Translations> {
        if let Some(known) = self.orbitals.get().and_then(Orbitals::translations) {
            return Some(known.clone());
        }
        let (degree, generators) = (self.degree(), self.generators(runtime));
        if degree < GUESSES_FROM.get()
            || !Translations::may_be_affine(degree)
            || self.orbits(runtime).count() > 1
        {
            return None;
        }
        let warm = self.suborbits.borrow().as_ref().map(|known| known.sampler.random.clone());
        let mut random = warm.unwrap_or_else(|| RandomElements::new(runtime, degree, generators));
        Translations::find(runtime, generators, &mut random, ROUNDS)
    }

    /// The order, if the group is seen to have translations.
    ///
    /// The linear parts of the generators generate the stabilizer of 0. An element of it that also
    /// fixes the image of 0 under each generating translation commutes with all translations, and so
    /// is the identity. So those images are a base, and their orbits carry a faithful action.
    pub(super) fn order_by_translations(&self, runtime: &Runtime, hints: Hints) -> Option<Order> {
        let translations = self.translations(runtime)?;
        let (degree, generators) = (self.degree(), self.generators(runtime));
        let linear: Vec<_> =
            generators.iter().map(|g| translations.linear_part(runtime, g)).collect();
        let orbits = Orbits::of(runtime, degree, &linear);
        let basis: Vec<_> = translations.generators().iter().map(|t| t.image(0)).collect();
        let is_needed = |x: &Point| basis.iter().any(|&y| orbits.index(y) == orbits.index(*x));
        let points: Vec<_> = (0..degree as Point).filter(is_needed).collect();
        let positions = positions(degree, &[&points]);
        let base: Vec<_> = basis.iter().map(|&point| positions[point as usize]).collect();
        let bound = hints.bound.map(|bound| bound / degree);
        let hints = Hints { bound: bound.as_ref(), base: Some(&base), ..hints };
        let stabilizer = Self::new(points.len(), restricted(runtime, &linear, &points));
        let mut order = Order::product([degree as u32]);
        order.multiply(stabilizer.order_with(runtime, hints), 1);
        Some(order)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::perm::Permutation;
    use crate::runtime::{Unlimited, run};

    /// The order of the plane over GF(37), extended by the group of `matrices`.
    fn order_with_plane(matrices: &[[u32; 4]]) -> Option<u32> {
        const P: u32 = 37;
        let map = |[a, b, c, d]: [u32; 4], shift: u32| {
            let image = |x: u32, y: u32| (a * x + b * y + shift) % P * P + (c * x + d * y) % P;
            Permutation::new((0..P * P).map(|point| image(point / P, point % P)).collect()).unwrap()
        };
        let generators =
            matrices.iter().map(|&matrix| map(matrix, 1)).chain([map([1, 0, 0, 1], 1)]);
        let group = Group::new((P * P) as usize, generators);
        let order =
            run(&Unlimited, |runtime| group.order_by_translations(runtime, Hints::default()));
        order.unwrap().map(|order| order.value().try_into().unwrap())
    }

    #[test]
    fn affine_groups_have_their_orders() {
        // SL(2,37), and the monomial group: 2 is a primitive root.
        assert_eq!(order_with_plane(&[[1, 1, 0, 1], [1, 0, 1, 1]]), Some(37 * 37 * 36 * 37 * 38));
        assert_eq!(order_with_plane(&[[2, 0, 0, 1], [0, 1, 1, 0]]), Some(37 * 37 * 36 * 36 * 2));
    }
}
