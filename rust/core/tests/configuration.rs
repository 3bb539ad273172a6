//! Coherent configurations against the definitions.

mod common;

use std::collections::{BTreeSet, HashSet};

use closures_core::closure::Method;
use closures_core::coloring::{ColorRows, Coloring, Symmetry};
use closures_core::configuration::*;
use closures_core::perm::Permutation;
use closures_core::routes::automorphisms;
use closures_core::runtime::{Runtime, Unlimited, run};
use common::*;
use fastrand::Rng;

fn for_seeds(count: u64, test: impl Fn(&Runtime, &mut Rng)) {
    for seed in 0..count {
        assert_eq!(
            run(&Unlimited, |runtime| test(runtime, &mut Rng::with_seed(seed))),
            Ok(()),
            "seed {seed}"
        );
    }
}

fn plain(runtime: &Runtime, entries: &[u32]) -> ColorRows<'static> {
    ColorRows::new(Symmetry::new(runtime, entries.len().isqrt(), &[]), entries.to_vec())
}

fn matrix(runtime: &Runtime, rows: &ColorRows) -> Vec<u32> {
    rows.with_group(runtime, &[]).into_colors()
}

fn closure(runtime: &Runtime, labels: ColorRows, certify: bool) -> Vec<u32> {
    let marks = vec![0; labels.degree()];
    matrix(runtime, &coherent_closure(runtime, labels, &marks, certify))
}

/// The keys, numbered as they first occur.
fn numbered<T: std::hash::Hash + Eq>(keys: impl IntoIterator<Item = T>) -> Vec<u32> {
    let mut numbers = std::collections::HashMap::new();
    let number = |key| {
        let next = numbers.len() as u32;
        *numbers.entry(key).or_insert(next)
    };
    keys.into_iter().map(number).collect()
}

fn naive_closure(labels: &[u32]) -> Vec<u32> {
    let n = labels.len().isqrt();
    let mut colors =
        numbered((0..n * n).map(|at| (labels[at], labels[at % n * n + at / n], at % n == at / n)));
    loop {
        let finer = numbered((0..n * n).map(|at| {
            let mut paths: Vec<_> =
                (0..n).map(|z| (colors[at / n * n + z], colors[z * n + at % n])).collect();
            paths.sort_unstable();
            (colors[at], paths)
        }));
        if finer == colors {
            return colors;
        }
        colors = finer;
    }
}

fn relabeled(entries: &[u32], map: &[u32]) -> Vec<u32> {
    let (n, mut result) = (map.len(), entries.to_vec());
    for (at, &entry) in entries.iter().enumerate() {
        result[map[at / n] as usize * n + map[at % n] as usize] = entry;
    }
    result
}

/// Labels on the 2-orbits of a random group, with its generators.
fn random_labels(degree: usize, rng: &mut Rng) -> (Vec<u32>, Vec<Images>) {
    let generators = random_generators(degree, rng);
    let rarity = rng.u32(2..2 + degree as u32);
    let labels: Vec<u32> = (0..degree * degree)
        .map(|_| if rng.u32(..rarity) == 0 { rng.u32(1..3) } else { 0 })
        .collect();
    (
        two_orbits(degree, &generators).iter().map(|&orbit| labels[orbit as usize]).collect(),
        generators,
    )
}

fn random_configuration(runtime: &Runtime, degree: usize, rng: &mut Rng) -> ColorRows<'static> {
    let generators = permutations(&random_generators(degree, rng));
    let rows = orbital_configuration(runtime, degree, &generators, None);
    rows.with_group(runtime, &generators[..rng.usize(..=generators.len())])
}

fn all_permutations(degree: usize) -> HashSet<Images> {
    isomorphisms(degree, &vec![0; degree * degree], &vec![0; degree * degree])
}

#[test]
fn the_closure_equals_naive_refinement_and_is_numbered_invariantly() {
    for_seeds(400, |runtime, rng| {
        let degree = if rng.u8(..10) == 0 { rng.usize(64..80) } else { rng.usize(1..20) };
        let (labels, generators) = random_labels(degree, rng);
        let found = closure(runtime, plain(runtime, &labels), true);
        assert_eq!(numbered(&found), naive_closure(&labels));
        assert_eq!(
            closure(
                runtime,
                plain(runtime, &labels).with_group(runtime, &permutations(&generators)),
                false
            ),
            found
        );
        let map = shuffled(degree, rng);
        assert_eq!(
            closure(runtime, plain(runtime, &relabeled(&labels, &map)), true),
            relabeled(&found, &map)
        );
        assert_eq!(closure(runtime, plain(runtime, &found), true), found);
    });
}

#[test]
fn the_axioms_hold_just_for_what_refinement_keeps() {
    for_seeds(1000, |runtime, rng| {
        let degree = rng.usize(1..14);
        let orbits = two_orbits(degree, &random_generators(degree, rng));
        let [a, b] = [(); 2].map(|()| rng.usize(..degree * degree));
        let transposed = |at: usize| at % degree * degree + at / degree;
        let merges = [(orbits[a], orbits[b]), (orbits[transposed(a)], orbits[transposed(b)])];
        let merge = |orbit, &(from, to): &(u32, u32)| if orbit == from { to } else { orbit };
        let merges = &merges[..rng.usize(1..=2)];
        let entries = numbered(orbits.iter().map(|&orbit| merges.iter().fold(orbit, merge)));
        assert_eq!(
            checked(runtime, plain(runtime, &entries)).is_ok(),
            naive_closure(&entries) == entries
        );
    });
}

/// Every way of counting: by bit sets, by a table and by sorting.
#[test]
fn circulants_are_checked_at_every_rank() {
    let is_coherent = |n: u32, known: bool, color: &dyn Fn(u32) -> u32| {
        run(&Unlimited, |runtime| {
            let shift = Permutation::new((0..n).map(|x| (x + 1) % n).collect()).unwrap();
            let rows = ColorRows::new(
                Symmetry::new(runtime, n as usize, &[shift]),
                numbered((0..n).map(color)),
            );
            let rows = if known { rows } else { rows.with_group(runtime, &[]) };
            check_axioms(runtime, &rows, &rows.symmetry().leaders(runtime)).is_ok()
        })
    };
    let is_square = |x: u32| (1..137).any(|y| y * y % 137 == x);
    assert_eq!(is_coherent(137, false, &|x| u32::from(x > 0) + u32::from(is_square(x))), Ok(true));
    assert_eq!(is_coherent(137, false, &|x| x.min(137 - x).min(2)), Ok(false));
    for (n, known) in [(137, false), (8300, true)] {
        assert_eq!(is_coherent(n, known, &|x| x.min(n - x)), Ok(true));
        assert_eq!(is_coherent(n, known, &|x| x.min(n - x).min(n / 2 - 1)), Ok(false));
    }
}

#[test]
fn groups_equal_brute_force() {
    for_seeds(500, |runtime, rng| {
        let degree = rng.usize(1..=6);
        let rows = random_configuration(runtime, degree, rng);
        let entries = matrix(runtime, &rows);
        let group = automorphisms(runtime, &rows, Method::Automatic)
            .unwrap()
            .group
            .generated(runtime)
            .clone();
        assert_is_group(degree, &group, &isomorphisms(degree, &entries, &entries));
        let mut expected = all_permutations(degree);
        expected.retain(|map| numbered(relabeled(&entries, map)) == entries);
        assert_is_group(degree, &color_automorphisms(runtime, &rows), &expected);

        let rank = rows.rank();
        if rank <= 7 {
            let number = |[i, j, k]: [u32; 3]| {
                let at = entries.iter().position(|&entry| entry == k).unwrap();
                (0..degree)
                    .filter(|z| {
                        (entries[at / degree * degree + z], entries[z * degree + at % degree])
                            == (i, j)
                    })
                    .count()
            };
            let triples = || {
                (0..rank.pow(3))
                    .map(|at| [at / rank / rank, at / rank % rank, at % rank].map(|k| k as u32))
            };
            let mut expected = all_permutations(rank);
            expected.retain(|map| {
                triples().all(|triple| number(triple) == number(triple.map(|k| map[k as usize])))
            });
            let relations = Relations::new(runtime, &rows);
            assert_is_group(rank, &algebraic_automorphisms(runtime, &relations), &expected);
            assert_eq!(
                relations.is_commutative(runtime),
                triples().all(|[i, j, k]| number([i, j, k]) == number([j, i, k]))
            );
        }
    });
}

#[test]
fn isomorphisms_and_canonical_forms_equal_brute_force() {
    for_seeds(2000, |runtime, rng| {
        let degree = rng.usize(1..=8);
        let source = random_configuration(runtime, degree, rng);
        let identity = Permutation::identity(source.rank());
        let mut names = identity.images().to_vec();
        names.swap(rng.usize(..source.rank()), rng.usize(..source.rank()));
        let map = Permutation::new(shuffled(degree, rng)).unwrap();
        let target = source.relabeled(runtime, &map).recolored(runtime, &names);
        let (from, to) = (matrix(runtime, &source), matrix(runtime, &target));
        let free = isomorphism(runtime, &source, &target, None).unwrap();
        assert_eq!(numbered(relabeled(&from, free.images())), numbered(&to));
        let expected = isomorphisms(degree, &from, &to);
        let found = isomorphism(runtime, &source, &target, Some(&identity));
        assert!(found.map_or(expected.is_empty(), |map| expected.contains(map.images())));
        let form = |rows: &ColorRows, known| {
            matrix(runtime, &rows.relabeled(runtime, &canonical_labeling(runtime, rows, known)))
        };
        assert_eq!(form(&source, source.generators()) == form(&target, &[]), !expected.is_empty());
    });
}

#[test]
fn base_numbers_and_parabolics_equal_brute_force() {
    for_seeds(200, |runtime, rng| {
        let n = rng.usize(1..=8);
        let rows = random_configuration(runtime, n, rng);
        let entries = matrix(runtime, &rows);
        let is_base = |set: &u32| {
            let mark = |at: usize| (at / n == at % n && set >> (at / n) & 1 == 1).then_some(at);
            naive_closure(&numbered((0..n * n).map(|at| (entries[at], mark(at)))))
                .contains(&((n * n - 1) as u32))
        };
        let mut sets: Vec<u32> = (0..1 << n).collect();
        sets.sort_by_key(|set| set.count_ones());
        assert_eq!(
            base_number(runtime, &rows, rows.generators()),
            sets.into_iter().find(is_base).unwrap().count_ones() as usize
        );

        if rows.rank() <= 12 {
            let is_equivalence = |set: &Vec<u32>| {
                let joins = |x: usize, y: usize| set.contains(&entries[x * n + y]);
                (0..n.pow(3))
                    .map(|at| (at / n / n, at / n % n, at % n))
                    .all(|(x, y, z)| joins(x, x) && (!joins(x, y) || !joins(x, z) || joins(y, z)))
            };
            let members = |set: u32| (0..12).filter(|k| set >> k & 1 == 1).collect();
            let expected: BTreeSet<Vec<u32>> =
                (0..1 << rows.rank()).map(members).filter(is_equivalence).collect();
            let relations = Relations::new(runtime, &rows);
            assert_eq!(parabolics(runtime, &relations), expected);
            let is_homogeneous = (0..n).all(|x| entries[x * n + x] == 0);
            assert_eq!(is_primitive(runtime, &relations), is_homogeneous && expected.len() <= 2);
            for parabolic in expected {
                let class = |x: usize| {
                    (0..n).filter(|y| parabolic.contains(&entries[x * n + y])).collect::<Vec<_>>()
                };
                let classes: BTreeSet<_> = (0..n).map(class).collect();
                let between = |a: &[usize], b: &[usize]| {
                    a.iter()
                        .flat_map(|x| b.iter().map(move |y| x * n + y))
                        .map(|at| entries[at])
                        .min()
                };
                let expected =
                    numbered(classes.iter().flat_map(|a| classes.iter().map(|b| between(a, b))));
                let found =
                    quotient(runtime, &relations, &parabolic.iter().copied().collect()).unwrap();
                assert_eq!(matrix(runtime, &found), expected);
            }
        }
    });
}
