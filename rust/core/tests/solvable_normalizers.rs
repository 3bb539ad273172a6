//! Normalizers and conjugators inside solvable groups, against the lists of all elements.

#[allow(dead_code)]
mod common;

use std::collections::HashSet;

use closures_core::group::{Sequence, SolvableGroup};
use closures_core::perm::Permutation;
use closures_core::runtime::{Unlimited, run};
use closures_core::solvable::{conjugator, normalizer};
use common::{Images, assert_is_group, elements, permutations, product, shuffled};
use fastrand::Rng;
use num_bigint::BigUint;

type Group = Vec<Images>;

fn affine_line(prime: u32, multiplier: u32) -> Group {
    let map = |a: u32, b: u32| (0..prime).map(|x| (a * x + b) % prime).collect();
    vec![map(1, 1), map(multiplier, 0)]
}

fn symmetric(degree: u32) -> Group {
    vec![(1..degree).chain([0]).collect(), [1, 0].into_iter().chain(2..degree).collect()]
}

/// The translations of the plane over a prime field, with these matrices.
fn affine_plane(p: u32, matrices: &[[u32; 4]]) -> Group {
    let map = |[a, b, c, d]: [u32; 4], shift: u32| -> Images {
        let image = |x: u32, y: u32| (a * x + b * y + shift) % p + (c * x + d * y) % p * p;
        (0..p * p).map(|point| image(point % p, point / p)).collect()
    };
    matrices.iter().map(|&matrix| map(matrix, 0)).chain([map([1, 0, 0, 1], 1)]).collect()
}

fn direct(first: &Group, second: &Group) -> Group {
    let (m, n) = (first[0].len() as u32, second[0].len() as u32);
    let left = first.iter().map(|g| g.iter().copied().chain(m..m + n).collect());
    left.chain(second.iter().map(|g| (0..m).chain(g.iter().map(|x| x + m)).collect())).collect()
}

fn wreath(inner: &Group, outer: &Group) -> Group {
    let (m, n) = (inner[0].len() as u32, outer[0].len() as u32);
    let base = inner.iter().map(|g| g.iter().copied().chain(m..m * n).collect());
    let top = |g: &Images| (0..m * n).map(|x| g[(x / m) as usize] * m + x % m).collect();
    base.chain(outer.iter().map(top)).collect()
}

fn conjugated(element: &[u32], by: &[u32]) -> Images {
    let mut images = vec![0; by.len()];
    element.iter().zip(by).for_each(|(&image, &x)| images[x as usize] = by[image as usize]);
    images
}

/// A random element, raised to a small power so that it often lies deep in the group.
fn random_element(group: &Group, rng: &mut Rng) -> Images {
    let letters = 0..rng.usize(40..50);
    let word = letters.fold(group[0].clone(), |word, _| product(&word, rng.choice(group).unwrap()));
    let exponent = rng.choice([1, 1, 1, 2, 2, 3, 4, 6]).unwrap();
    (1..exponent).fold(word.clone(), |power, _| product(&power, &word))
}

fn small_overgroups() -> Vec<Group> {
    let [c2, s3, s4] = [2, 3, 4].map(symmetric);
    let (c3, d8) = (affine_line(3, 1), wreath(&c2, &c2));
    let agl23 = affine_plane(3, &[[1, 1, 0, 1], [0, 1, 1, 0]]);
    vec![
        vec![vec![0]],
        wreath(&d8, &c2),
        direct(&wreath(&d8, &c2), &d8),
        direct(&direct(&d8, &d8), &direct(&d8, &c2)),
        wreath(&c3, &s3),
        wreath(&s3, &s3),
        wreath(&s3, &d8),
        wreath(&c3, &s4),
        wreath(&d8, &c3),
        wreath(&s4, &c2),
        wreath(&c2, &s4),
        wreath(&c2, &affine_line(7, 2)),
        wreath(&c2, &wreath(&c3, &c2)),
        wreath(&affine_line(5, 2), &c2),
        direct(&direct(&s4, &s4), &s3),
        direct(&affine_line(7, 3), &affine_line(7, 3)),
        direct(&affine_line(11, 2), &affine_line(5, 1)),
        direct(&agl23, &s3),
        affine_plane(5, &[[2, 0, 0, 1], [0, 1, 1, 0]]),
        affine_plane(7, &[[0, 6, 1, 0], [1, 1, 6, 1]]),
    ]
}

#[test]
fn normalizers_and_conjugators_match_the_definition() {
    let (mut rng, mut outcomes) = (Rng::with_seed(1), [0; 2]);
    for (whole, round) in small_overgroups().iter().flat_map(|g| (0..18).map(move |i| (g, i))) {
        let degree = whole[0].len();
        let names = shuffled(degree, &mut rng);
        let mut overgroup: Group = whole.iter().map(|g| conjugated(g, &names)).collect();
        if round % 3 == 0 {
            overgroup = (0..3).map(|_| random_element(&overgroup, &mut rng)).collect();
        }
        let all = elements(degree, &overgroup);
        let count = rng.choice([0, 1, 1, 1, 2, 2, 2, 3]).unwrap();
        let mut draw =
            || -> Group { (0..count).map(|_| random_element(&overgroup, &mut rng)).collect() };
        let (target, other) = (draw(), draw());
        let members = elements(degree, &target);
        let carries =
            |group: &Group, g: &Images| group.iter().all(|h| members.contains(&conjugated(h, g)));
        let expected: HashSet<Images> =
            all.iter().filter(|g| carries(&target, g)).cloned().collect();
        let [m, h] = [&overgroup, &target].map(|group| permutations(group));
        let found = run(&Unlimited, |runtime| normalizer(runtime, degree, &m, &h)).unwrap();
        assert_is_group(degree, &found.unwrap(), &expected);

        // A conjugate in the whole group need not be one in the overgroup.
        let outer = conjugated(&random_element(whole, &mut rng), &names);
        let inner = random_element(&overgroup, &mut rng);
        let moved =
            |by: &Images| -> Group { target.iter().rev().map(|h| conjugated(h, by)).collect() };
        for source in [other, moved(&inner), moved(&outer)] {
            if source.iter().all(|g| all.contains(g)) {
                let has_order = elements(degree, &source).len() == members.len();
                let exists = has_order && all.iter().any(|g| carries(&source, g));
                let k = permutations(&source);
                let found = run(&Unlimited, |runtime| conjugator(runtime, degree, &m, [&k, &h]));
                let found = found.unwrap().unwrap().map(|g| g.images().to_vec());
                assert_eq!(found.is_some(), exists);
                assert!(found.is_none_or(|g| all.contains(&g) && carries(&source, &g)));
                outcomes[usize::from(exists)] += usize::from(has_order);
            }
        }
    }
    assert!(outcomes.iter().all(|&count| count > 20), "{outcomes:?}");
}

/// The order of the normalizer of `subgroup` in `overgroup`, within little work. A random conjugate
/// must be taken back.
fn order_within_budget(overgroup: &Group, subgroup: &Group, rng: &mut Rng) -> BigUint {
    const BUDGET: usize = 200_000_000;
    let (degree, by) = (overgroup[0].len(), random_element(overgroup, rng));
    let source: Group = subgroup.iter().map(|h| conjugated(h, &by)).collect();
    let [m, h, k] = [overgroup, subgroup, &source].map(|group| permutations(group));
    let outcome = run(&Unlimited, |runtime| {
        let both =
            || normalizer(runtime, degree, &m, &h).zip(conjugator(runtime, degree, &m, [&k, &h]));
        let (found, back) = runtime.within(BUDGET, both).unwrap().unwrap();
        let members =
            SolvableGroup::new(runtime, degree, Sequence::of(runtime, degree, &h).unwrap());
        let carries = |group: &[Permutation], by: &Permutation| {
            group.iter().all(|g| members.contains(runtime, &g.conjugated(by)))
        };
        assert!(carries(&k, &back.unwrap()));
        assert!(found.dense_generators(runtime, degree).iter().all(|g| carries(&h, g)));
        found.order.value()
    });
    outcome.unwrap()
}

#[test]
fn a_large_irreducible_layer_is_split() {
    let (mut rng, s3) = (Rng::with_seed(2), symmetric(3));
    // One element that turns all 27 triples: the normalizer is (C3^27 : C2) : (S3 wr S3 wr S3).
    let tower = wreath(&s3, &wreath(&s3, &wreath(&s3, &s3)));
    let turn = vec![(0..81).map(|x| x / 3 * 3 + (x + 1) % 3).collect()];
    let expected = BigUint::from(3_u32).pow(27) * 2_u32 * BigUint::from(6_u32).pow(13);
    assert_eq!(order_within_budget(&tower, &turn, &mut rng), expected);

    // C2 wr C37 in D8 wr C37, with a reflection, whose normalizer in D8 has order 4. So the index
    // of the subgroup in its normalizer is 2: the center of D8 in all 37 copies at once.
    let (c2, cycle) = (symmetric(2), affine_line(37, 1));
    let overgroup = wreath(&wreath(&c2, &c2), &cycle);
    let subgroup = wreath(&vec![vec![1, 0, 2, 3]], &cycle);
    let expected = BigUint::from(2_u32).pow(38) * 37_u32;
    assert_eq!(order_within_budget(&overgroup, &subgroup, &mut rng), expected);
}

#[test]
fn an_overgroup_that_is_not_solvable_is_refused() {
    let [c2, s4, s5] = [2, 4, 5].map(symmetric);
    let sl25 = affine_plane(5, &[[1, 1, 0, 1], [1, 0, 1, 1]]);
    let groups =
        [symmetric(6), symmetric(64), wreath(&s5, &c2), wreath(&c2, &s5), direct(&s4, &sl25)];
    for group in groups {
        let (degree, m) = (group[0].len(), permutations(&group));
        run(&Unlimited, |runtime| {
            assert_eq!(normalizer(runtime, degree, &m, &m[..1]), None);
            assert_eq!(conjugator(runtime, degree, &m, [&m[..1], &m[..1]]), None);
        })
        .unwrap();
    }
}
