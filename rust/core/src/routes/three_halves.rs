//! 3/2-transitive groups: Churikov's algorithm TWOCLOSURE, in nearly linear time.
//!
//! Let the suborbits have length `m`, at a degree `n` above 13^4. By Liebeck, Praeger and
//! Saxl the closure is a Frobenius group, which makes the group closed; almost simple,
//! likewise; the Passman group, with `m = 2 (sqrt n - 1)`; or a subgroup of AΓL(1, n) in which
//! every vector has a stabilizer of some prime order `r`. That takes all elements of norm 1
//! over the subfield of index `r`, so their number divides `m`. An imprimitive group has
//! `m^2 < n`, so in the last two cases the group is primitive and affine.

use num_bigint::BigUint;

use super::leaf::Leaf;
use super::outcome::{Closure, Method, Route};
use crate::Point;
use crate::affine::{AffineGroup, LAST_EXCEPTION, SemilinearScheme, VectorSpace};
use crate::arithmetic::Order;
use crate::coloring::ColorRows;
use crate::configuration::{Relations, is_primitive};
use crate::group::{GeneratedGroup, Orbitals, StabilizerChain};
use crate::perm::Permutation;

/// The common length of the suborbits, if the group is 3/2-transitive.
pub fn valency(orbitals: &Orbitals) -> Option<u32> {
    let lengths = &orbitals.subdegrees()?[1..];
    lengths
        .first()
        .copied()
        .filter(|&first| first > 1 && lengths.iter().all(|&length| length == first))
}

/// The closure of a group that is not 2-transitive, unless it is left to the search.
pub fn closure(leaf: &Leaf, orbitals: &Orbitals) -> Option<Closure> {
    let (runtime, method) = (leaf.runtime, leaf.method);
    let valency = valency(orbitals)?;
    let (degree, generators) = (orbitals.degree(), orbitals.generators());
    let space = VectorSpace::with_size(degree);
    let has_short_suborbits = (valency as usize).pow(2) < degree;
    // The group with `more` generators, if its stabilizer of two points has the order `fixing`.
    let listed = |more: &[Permutation], base, fixing: u32| {
        let order = Order::product([degree as u32, valency, fixing]);
        GeneratedGroup { generators: Vec::new(), base, order }
            .with_generators(runtime, &[generators, more].concat())
    };
    let frobenius = || Some(leaf.answer(listed(&[], vec![0, 1], 1), true, Route::Frobenius));
    // In the almost simple groups and in Passman's, a stabilizer of two points has order 2.
    let base = |generators: &[Permutation]| {
        StabilizerChain::base_of(
            runtime,
            degree,
            generators,
            &(BigUint::from(degree) * valency * 2_u32),
        )
    };
    if space.is_none() && has_short_suborbits {
        return frobenius();
    }
    if degree <= LAST_EXCEPTION {
        let is_imprimitive = || {
            !is_primitive(
                runtime,
                &Relations::new(runtime, &ColorRows::of_orbitals(runtime, orbitals)),
            )
        };
        if method == Method::Structure && has_short_suborbits && is_imprimitive() {
            return frobenius();
        }
        return None;
    }
    let Some(space) = space else {
        return Some(leaf.answer(listed(&[], base(generators), 2), true, Route::AlmostSimple));
    };

    let (p, d) = (space.prime(), space.dimension());
    let affine = || AffineGroup::new(runtime, space, generators, orbitals.translations());
    let colors = || {
        let mut colors: Vec<u32> = (0..degree as Point).collect();
        orbitals.look_up(0, &mut colors);
        colors
    };
    let has_passman_valency = p > 2 && d.is_multiple_of(2) && valency == 2 * (p.pow(d / 2) - 1);
    if has_passman_valency {
        let Some(reflection) =
            affine().reflection(runtime, &colors(), &orbitals.suborbits(0).finish().lists()[1..])
        else {
            return frobenius();
        };
        let more = [reflection];
        let closure = listed(&more, base(&[generators, &more].concat()), 2);
        return Some(leaf.answer(closure, false, Route::Passman));
    }
    // The number of elements of norm 1 over the subfield of index `r`.
    let norms = |(r, _)| (degree as u32 - 1) / (p.pow(d / r) - 1);
    if !Order::product([d]).prime_powers().map(norms).any(|count| valency.is_multiple_of(count)) {
        return frobenius();
    }
    let prime =
        SemilinearScheme::telling_prime(space, valency).expect("Zsigmondy's theorem gives a prime");
    let Some(scheme) = SemilinearScheme::new(runtime, &affine(), &colors(), valency, prime) else {
        return frobenius();
    };
    let (group, proved_equal) = scheme.group(runtime, false);
    Some(leaf.answer(group, proved_equal, Route::Semilinear))
}
