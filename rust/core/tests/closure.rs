//! 2-closures and automorphism groups against the definitions.

mod common;

use std::sync::Arc;

use closures_core::closure::{Method, in_two_closure, two_closure_by};
use closures_core::coloring::{ColorMatrix, Coloring};
use closures_core::refine::ColorRefiner;
use closures_core::runtime::{Host, Unlimited, run};
use closures_core::search::find_group;
use closures_core::structure::{Group, two_orbits as two_orbits_of};
use common::*;
use fastrand::Rng;
use num_bigint::BigUint;
use rayon::{ThreadPool, ThreadPoolBuilder};

fn check_against_brute_force(seeds: std::ops::Range<u64>) {
    for seed in seeds {
        let mut rng = Rng::with_seed(seed);
        let degree = rng.usize(1..=8);
        let generators = random_generators(degree, &mut rng);
        let colors = two_orbits(degree, &generators);
        let expected = isomorphisms(degree, &colors, &colors);
        let order = BigUint::from(elements(degree, &generators).len());
        let generators = permutations(&generators);
        for (method, bound) in [(Method::Automatic, None), (Method::Search, Some(&order))] {
            let (closure, proved_equal) = run(&Unlimited, |runtime| {
                let closure =
                    two_closure_by(runtime, &Group::new(degree, generators.clone()), bound, method)
                        .unwrap();
                (closure.group.generated(runtime).clone(), closure.proved_equal)
            })
            .unwrap();
            assert_is_group(degree, &closure, &expected);
            assert!(!proved_equal || order == expected.len().into(), "seed {seed}");
        }
        let candidate = [shuffled(degree, &mut rng)];
        let inside = run(&Unlimited, |runtime| {
            in_two_closure(
                runtime,
                &Group::new(degree, generators.clone()),
                &permutations(&candidate),
            )
        });
        assert_eq!(inside, Ok(expected.contains(&candidate[0])), "seed {seed}");
    }
}

#[test]
fn closures_equal_brute_force() {
    check_against_brute_force(0..3000);
}

#[test]
#[ignore = "slow"]
fn many_closures_equal_brute_force() {
    check_against_brute_force(3000..40_000);
}

#[test]
fn rows_equal_the_orbits_on_pairs() {
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let degree = rng.usize(1..200);
        let generators = random_generators(degree, &mut rng);
        let expected = two_orbits(degree, &generators);
        let orbitals = run(&Unlimited, |runtime| {
            two_orbits_of(runtime, degree, &permutations(&generators), None)
        })
        .unwrap();
        assert_eq!(orbitals.rank() as u32, expected.iter().max().unwrap() + 1, "seed {seed}");
        let mut seen = std::collections::HashMap::new();
        for (x, expected) in (0..).zip(expected.chunks(degree)) {
            let mut row: Images = (0..degree as u32).collect();
            orbitals.look_up(x, &mut row);
            for (color, expected) in row.into_iter().zip(expected) {
                assert_eq!(
                    *seen.entry((orbitals.point_color(x), color)).or_insert(expected),
                    expected
                );
            }
        }
    }
}

#[test]
fn automorphisms_of_matrices_equal_brute_force() {
    for seed in 0..3000 {
        let mut rng = Rng::with_seed(seed);
        let degree = rng.usize(1..=7);
        let merged: Vec<u32> = (0..degree * degree).map(|_| rng.u32(..2)).collect();
        let orbits = two_orbits(degree, &random_generators(degree, &mut rng));
        let entries: Vec<u32> = orbits.into_iter().map(|orbit| merged[orbit as usize]).collect();
        let group = run(&Unlimited, |runtime| {
            find_group(
                runtime,
                &mut ColorRefiner::new(&ColorMatrix::new(
                    runtime,
                    degree,
                    &entries,
                    &vec![0; degree],
                )),
                &[],
            )
        });
        assert_is_group(degree, &group.unwrap(), &isomorphisms(degree, &entries, &entries));
    }
}

struct Threads(Arc<ThreadPool>);

impl Host for Threads {
    fn helpers(&self) -> Option<Arc<ThreadPool>> {
        Some(self.0.clone())
    }
}

#[test]
fn the_thread_count_changes_nothing() {
    // A grid of two Paley tournaments, and a Paley graph.
    let grid = |rows: fn(u32) -> u32, columns: fn(u32) -> u32| -> Images {
        (0..59 * 59).map(|x| rows(x / 59) % 59 * 59 + columns(x % 59) % 59).collect()
    };
    let line = |map: fn(u32) -> u32| -> Images { (0..5009).map(|x| map(x) % 5009).collect() };
    let groups = [
        vec![
            grid(|x| x + 1, |y| y),
            grid(|x| x, |y| y + 1),
            grid(|x| 4 * x, |y| y),
            grid(|x| x, |y| 4 * y),
        ],
        vec![line(|x| x + 1), line(|x| 9 * x)],
    ];
    for generators in groups.map(|generators| permutations(&generators)) {
        let degree = generators[0].degree();
        let closure = |host: &dyn Host| {
            run(host, |runtime| {
                two_closure_by(
                    runtime,
                    &Group::new(degree, generators.clone()),
                    None,
                    Method::Search,
                )
                .unwrap()
                .group
                .generated(runtime)
                .clone()
            })
        };
        let alone = closure(&Unlimited).unwrap();
        for helpers in [1, 5] {
            let pool = ThreadPoolBuilder::new().num_threads(helpers).build().unwrap();
            assert_eq!(closure(&Threads(Arc::new(pool))).unwrap(), alone);
        }
    }
}
