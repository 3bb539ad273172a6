//! The codes in a group with many orbits (Chang, Jefferson and Roney-Dougal).
//!
//! On each orbit the group has a largest elementary abelian quotient for a prime. The image in the
//! product of those is an additive code with a coordinate for each orbit. Conjugation carries it
//! along, and with it the supports of its light words. The same holds for the derived subgroups.

use itertools::Itertools;

use super::words::{Code, LARGEST_PRIME};
use crate::Point;
use crate::arithmetic::Order;
use crate::group::actions::{on_cosets, restricted};
use crate::group::{Hints, NormalClosure, StabilizerChain};
use crate::inside::object::Object;
use crate::perm::{Orbits, Permutation};
use crate::runtime::{Runtime, Threshold, memory};
use crate::structure::Group;

/// Fewer orbits have so few permutations that the search may try them all.
const ORBITS_FROM: Threshold = Threshold::new(5, 2);
/// An orbit with a larger quotient gives no coordinate.
const LARGEST_QUOTIENT: usize = 1 << 10;
/// The terms of the derived series that are looked at.
const MOST_TERMS: usize = 5;

/// An object that conjugation carries along with the group of `generators`, which has this `order`.
/// `None` if the group has no code.
pub fn light_words(
    runtime: &Runtime,
    degree: usize,
    generators: &[Permutation],
    order: &Order,
) -> Option<Object> {
    let (mut term, mut order) = (generators.to_vec(), order.clone());
    let (mut codes, mut has_words) = (Vec::new(), false);
    for _ in 0..MOST_TERMS {
        let mut orbits = Orbits::of(runtime, degree, &term).lists();
        orbits.retain(|orbit| orbit.len() > 1);
        for (prime, _) in order.prime_powers().filter(|&(prime, _)| prime <= LARGEST_PRIME) {
            let supports = supports(runtime, &term, &orbits, prime);
            has_words |= !supports.is_empty();
            codes.push(Object::Set(supports));
        }
        term = NormalClosure::of(runtime, degree, &term, commutators(&term)).generators;
        let (derived, bound) = (Group::new(degree, term.iter().cloned()), order.value());
        let smaller =
            derived.order_with(runtime, Hints { bound: Some(&bound), ..Hints::default() });
        if term.is_empty() || *smaller == order {
            break;
        }
        order = smaller.clone();
    }
    has_words.then_some(Object::Tuple(codes))
}

fn commutators(generators: &[Permutation]) -> impl Iterator<Item = Permutation> + '_ {
    generators.iter().tuple_combinations().map(|(g, h)| g.commutator(h))
}

/// The light supports of one code, as sets of orbits.
fn supports(
    runtime: &Runtime,
    generators: &[Permutation],
    orbits: &[Vec<Point>],
    prime: u32,
) -> Vec<Object> {
    // A quotient of order `prime` needs so many points.
    let orbits: Vec<_> = orbits.iter().filter(|orbit| orbit.len() >= prime as usize).collect();
    if orbits.len() < ORBITS_FROM.get() {
        return Vec::new();
    }
    let rows = vec![Vec::new(); generators.len()];
    let (mut code, mut used) =
        (Code { prime: prime as u8, coordinates: Vec::new(), rows }, Vec::new());
    for orbit in orbits {
        let start = code.rows[0].len();
        let vectors = in_quotient(runtime, &restricted(runtime, generators, orbit), prime);
        code.rows
            .iter_mut()
            .zip(vectors.unwrap_or_default())
            .for_each(|(row, more)| row.extend(more));
        if code.rows[0].len() > start {
            code.coordinates.push(start..code.rows[0].len());
            used.push(Object::Set(orbit.iter().copied().map(Object::Point).collect()));
        }
    }
    let as_object = |support: Vec<u32>| {
        runtime.charge(16 * support.len());
        Object::Set(support.iter().map(|&at| used[at as usize].clone()).collect())
    };
    code.light_supports(runtime).into_iter().map(as_object).collect()
}

/// Each of `generators` as a vector in the largest elementary abelian quotient of their group for
/// `prime`, unless that is too large.
fn in_quotient(runtime: &Runtime, generators: &[Permutation], prime: u32) -> Option<Vec<Vec<u8>>> {
    let (degree, distinct) =
        (generators[0].degree(), Vec::from_iter(generators.iter().unique().cloned()));
    let relations = commutators(&distinct).chain(distinct.iter().map(|g| g.power(prime)));
    let kernel = NormalClosure::of(runtime, degree, &distinct, relations).generators;
    let kernel = match kernel.is_empty() {
        true => StabilizerChain::trivial(degree),
        false => StabilizerChain::proved(runtime, degree, &kernel, &[], Hints::default()),
    };
    let all = memory::collect(0..degree as Point);
    let acting = on_cosets(runtime, generators, &kernel, &all, LARGEST_QUOTIENT, |_| {})?;
    // The action is regular. The place of a coset in this list spells its vector in base `prime`.
    let (mut cosets, mut dimension) = (vec![0], 0);
    for g in &acting {
        if !cosets.contains(&g.image(0)) {
            (0..cosets.len() * (prime as usize - 1))
                .for_each(|at| cosets.push(g.image(cosets[at])));
            dimension += 1;
        }
    }
    let vector = |g: &Permutation| {
        let place = cosets.iter().position(|&coset| coset == g.image(0)).expect("all are listed");
        (0..dimension).map(|at| (place as u32 / prime.pow(at) % prime) as u8).collect()
    };
    Some(acting.iter().map(vector).collect())
}
