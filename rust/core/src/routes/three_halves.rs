//! 3/2-transitive groups: Churikov's algorithm TWOCLOSURE, in nearly linear time.
//!
//! Let the suborbits have length `m`, at a degree `n` above 13^4. By Liebeck, Praeger and
//! Saxl the closure is a Frobenius group, which makes the group closed; almost simple,
//! likewise; the Passman group, with `m = 2 (sqrt n - 1)`; or a subgroup of AΓL(1, n) in which
//! every vector has a stabilizer of some prime order `r`. That takes all elements of norm 1
//! over the subfield of index `r`, so their number divides `m`. An imprimitive group has
//! `m^2 < n`, so in the last two cases the group is primitive and affine.

use num_bigint::BigUint;

use super::outcome::{Closure, Method, Route};
use super::search;
use super::task::Task;
use crate::Point;
use crate::affine::{AffineGroup, LAST_EXCEPTION, SemilinearScheme, VectorSpace};
use crate::arithmetic::Order;
use crate::coloring::{Coloring, Orbitals};
use crate::configuration::{Relations, is_primitive};
use crate::group::{GeneratedGroup, StabilizerChain};
use crate::perm::Permutation;

/// The common length of the suborbits, if the group is 3/2-transitive.
pub fn valency(orbitals: &Orbitals) -> Option<u32> {
    let lengths = &orbitals.subdegrees()?[1..];
    lengths
        .first()
        .copied()
        .filter(|&first| first > 1 && lengths.iter().all(|&length| length == first))
}

/// The algorithm leaves the primitive groups of small degree to the search.
pub fn by_search(task: &mut Task) -> Option<Closure> {
    valency(task.orbitals()).and_then(|_| search::closure(task))
}

/// The closure of a group that is not 2-transitive, unless it is left to the search.
pub fn closure(task: &mut Task) -> Option<Closure> {
    let (runtime, orbitals, method) = (task.runtime, task.orbitals(), task.method);
    let valency = valency(orbitals)?;
    let (degree, generators) = (orbitals.degree(), orbitals.generators());
    let space = VectorSpace::with_size(degree);
    let is_small = (valency as usize).pow(2) < degree;
    let closed = |route, base, factors: &[u32]| {
        let order = Order::product(factors.iter().copied().chain([degree as u32, valency]));
        let group = GeneratedGroup { generators: Vec::new(), base, order }
            .with_generators(runtime, generators);
        Closure::new(group, true, route)
    };
    let frobenius = || Some(closed(Route::Frobenius, vec![0, 1], &[]));
    let base = |generators: &[Permutation]| {
        StabilizerChain::base_of(
            runtime,
            degree,
            generators,
            &(BigUint::from(degree) * valency * 2_u32),
        )
    };
    if space.is_none() && is_small {
        return frobenius();
    }
    if degree <= LAST_EXCEPTION {
        let is_imprimitive =
            || !is_primitive(runtime, &Relations::new(runtime, &orbitals.to_rows(runtime)));
        return (method == Method::Structure && is_small && is_imprimitive()).then(frobenius)?;
    }
    let Some(space) = space else {
        return Some(closed(Route::AlmostSimple, base(generators), &[2]));
    };

    let (p, d) = (space.prime(), space.dimension());
    let affine = || AffineGroup::new(runtime, space, generators, orbitals.translations());
    let colors = || {
        let mut colors: Vec<u32> = (0..degree as Point).collect();
        orbitals.look_up(0, &mut colors);
        colors
    };
    if p > 2 && d.is_multiple_of(2) && valency == 2 * (p.pow(d / 2) - 1) {
        let Some(reflection) =
            affine().reflection(runtime, &colors(), &orbitals.suborbits(0).finish().lists()[1..])
        else {
            return frobenius();
        };
        let mut closure = closed(
            Route::Passman,
            base(&[generators, std::slice::from_ref(&reflection)].concat()),
            &[2],
        );
        closure.group.generators.push(reflection.to_sparse());
        return Some(Closure { proved_equal: false, ..closure });
    }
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
    Some(Closure::new(group, proved_equal, Route::Semilinear))
}
