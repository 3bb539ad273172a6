//! Permutations of the relations that permute the classes of every fusion.
//!
//! Transposition is one. In a commutative algebra the p-th power is additive modulo p. Let it take
//! each relation `r` to a relation `σ(r)`, and let `σ` be a permutation. The p-th power of a class
//! of a fusion is a combination of classes, so the image of a class under `σ` is a union of
//! classes. These images are disjoint and as many as the classes, so each is one class. For Schur
//! rings that is Schur's multiplier theorem.
//!
//! The search also needs that a multiplier keeps weights and intersection numbers. The power keeps
//! them only modulo p, so `σ` is used only if it is an algebraic automorphism, by an exact check.

use std::collections::{BTreeMap, BTreeSet};

use crate::algebra::Algebra;
use crate::arithmetic::{is_prime, positive_power};
use crate::perm::{Orbits, Permutation};
use crate::runtime::{Runtime, Threshold};

/// The primes that are tried. Their classes generate the units modulo any exponent in reach, and a
/// multiplier that is missed only costs time.
const PRIMES_BELOW: u64 = 300;
/// At a small rank there is little to save, so each bit of the primes needs so many relations.
const RELATIONS_PER_PRIME_BIT: Threshold = Threshold::new(5, 1);
/// No multiplier is added to a group of this order, since all its subgroups are listed.
const LARGE_ORDER: usize = 256;

type Element = BTreeMap<u32, u64>;

fn product(
    runtime: &Runtime,
    algebra: &Algebra,
    left: &Element,
    right: &Element,
    prime: u64,
) -> Element {
    runtime.charge(left.len() * right.len());
    let mut product = Element::new();
    for ((&i, a), (&j, b)) in itertools::iproduct!(left, right) {
        algebra.product(i, j).iter().for_each(|&(k, number)| {
            *product.entry(k).or_default() += a * b * (u64::from(number) % prime)
        });
    }
    product.into_iter().map(|(k, sum)| (k, sum % prime)).filter(|&(_, sum)| sum != 0).collect()
}

fn frobenius(runtime: &Runtime, algebra: &Algebra, prime: u64) -> Option<Permutation> {
    let image = |relation: u32| {
        let base = Element::from([(relation, 1)]);
        let power = positive_power(&base, prime, |x, y| product(runtime, algebra, x, y, prime));
        power
            .first_key_value()
            .filter(|&(_, &sum)| sum == 1 && power.len() == 1)
            .map(|(&image, _)| image)
    };
    Permutation::new((0..algebra.rank() as u32).map(image).collect::<Option<_>>()?)
}

/// Whether `map` keeps all intersection numbers.
fn is_automorphism(runtime: &Runtime, algebra: &Algebra, map: &Permutation) -> bool {
    runtime.charge(8 * algebra.entries.len());
    algebra.entries.iter().all(|&([k, i, j], number)| {
        algebra.product(map.image(i), map.image(j)).binary_search(&(map.image(k), number)).is_ok()
    })
}

/// The abelian group that a `group` and an `extra` element generate.
pub fn generated(
    runtime: &Runtime,
    group: &BTreeSet<Permutation>,
    extra: &Permutation,
) -> BTreeSet<Permutation> {
    let (mut larger, mut power) = (group.clone(), extra.clone());
    while !group.contains(&power) {
        runtime.charge(group.len() * extra.degree());
        larger.extend(group.iter().map(|g| g.then(&power)));
        power = power.then(extra);
    }
    larger
}

/// An abelian group of multipliers, with all its subgroups. The whole group comes first.
pub fn subgroups(runtime: &Runtime, algebra: &Algebra) -> Vec<Vec<Permutation>> {
    let rank = algebra.rank();
    let trivial = BTreeSet::from([Permutation::identity(rank)]);
    let mut group =
        generated(runtime, &trivial, &Permutation::from_images(algebra.transposed.clone()));
    if algebra.is_commutative() {
        let bits = (rank / RELATIONS_PER_PRIME_BIT.get()) as u32;
        let end = PRIMES_BELOW.min(2_u64.saturating_pow(bits));
        for prime in (2..end).filter(|&n| is_prime(n)) {
            // An algebraic automorphism commutes with all powers, so the group stays abelian.
            if group.len() < LARGE_ORDER
                && let Some(multiplier) = frobenius(runtime, algebra, prime)
                && !group.contains(&multiplier)
                && is_automorphism(runtime, algebra, &multiplier)
            {
                group = generated(runtime, &group, &multiplier);
            }
        }
    }
    let (mut all, mut pending) = (BTreeSet::from([trivial.clone()]), vec![trivial]);
    while let Some(subgroup) = pending.pop() {
        let larger = group
            .iter()
            .filter(|g| !subgroup.contains(g))
            .map(|g| generated(runtime, &subgroup, g));
        pending.extend(larger.filter(|larger| all.insert(larger.clone())));
    }
    all.remove(&group);
    [group].into_iter().chain(all).map(Vec::from_iter).collect()
}

/// For a class whose stabilizer in `group` is `subgroup`: what it can hold of each orbit of
/// `group`.
pub fn choices(
    runtime: &Runtime,
    group: &[Permutation],
    subgroup: &[Permutation],
) -> Vec<Vec<Vec<u32>>> {
    let [orbits, smaller] =
        [group, subgroup].map(|elements| Orbits::of(runtime, group[0].degree(), elements));
    let mut by_orbit = vec![Vec::new(); orbits.count()];
    // An element that fixes a relation of the class keeps the class.
    for orbit in smaller
        .lists()
        .into_iter()
        .filter(|orbit| group.len() / orbits.length_of(orbit[0]) == subgroup.len() / orbit.len())
    {
        by_orbit[orbits.index(orbit[0])].push(orbit);
    }
    by_orbit
}
