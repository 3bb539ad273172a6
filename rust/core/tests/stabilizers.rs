//! The stabilizers of tuples, and the refiner for membership, against the lists of all elements.

#[allow(dead_code)]
mod common;

use std::collections::HashSet;

use closures_core::group::{Hints, PointStabilizer, StabilizerChain, Track};
use closures_core::perm::Permutation;
use closures_core::refine::{Both, Copies, MarkRefiner, MembershipRefiner};
use closures_core::runtime::{Runtime, Unlimited, run};
use closures_core::search;
use common::{
    Images, assert_is_group, elements, permutations, product, random_generators, shuffled,
};
use fastrand::Rng;

/// Runs `test` on the chains and the elements of random groups.
fn for_random_groups(test: impl Fn(&Runtime, StabilizerChain, HashSet<Images>, &mut Rng)) {
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let degree = rng.usize(2..=8);
        let generators = random_generators(degree, &mut rng);
        run(&Unlimited, |runtime| {
            let own = permutations(&generators);
            let chain = StabilizerChain::proved(runtime, degree, &own, &[], Hints::default());
            test(runtime, chain, elements(degree, &generators), &mut rng);
        })
        .unwrap();
    }
}

fn degree(group: &HashSet<Images>) -> usize {
    group.iter().next().unwrap().len()
}

#[test]
fn a_track_has_the_orbits_of_the_stabilizers_and_the_least_tuple() {
    for_random_groups(|runtime, chain, group, rng| {
        let mut track = Track::new(PointStabilizer::of(runtime, &chain));
        for tuple in [(); 2].map(|()| shuffled(degree(&group), rng)) {
            track.rewind();
            let mut stabilizer: Vec<_> = group.iter().collect();
            for (count, &point) in (1..).zip(&tuple) {
                track.fix(runtime, point);
                stabilizer.retain(|g| g[point as usize] == point);
                let (here, fixed) = (track.here(), &tuple[..count]);
                assert!(group.contains(&here.map));
                assert_eq!(
                    Some(product(fixed, &here.map)),
                    group.iter().map(|g| product(fixed, g)).min()
                );
                for (&x, &y) in tuple.iter().flat_map(|x| tuple.iter().map(move |y| (x, y))) {
                    let is_joined = stabilizer.iter().any(|g| g[x as usize] == y);
                    assert_eq!(here.orbit(x) == here.orbit(y), is_joined);
                }
            }
        }
    });
}

#[test]
fn membership_composes_with_another_refiner() {
    for_random_groups(|runtime, chain, group, rng| {
        let (length, mut marks) = (degree(&group), Vec::new());
        marks.resize_with(length, || rng.u32(..2));
        let keeps_marks = |g: &Images| product(g, &marks) == marks;
        let copies = |points| [Copies { chain: Some(chain.clone()), length, points }];
        let (coset, own) = (shuffled(length, rng), copies((0..length as u32).collect()));
        let refiner = |target| {
            let membership = MembershipRefiner::new(runtime, length, &own, target);
            Both::of(MarkRefiner::keeping(marks.clone()), membership)
        };

        let expected = group.iter().filter(|g| keeps_marks(g)).cloned().collect();
        assert_is_group(length, &search::find_group(runtime, &mut refiner(None), &[]), &expected);

        let moved = copies(coset.clone());
        let found = search::find_one(runtime, &mut refiner(Some(&moved)), &[], &[]);
        let solutions = group.iter().map(|g| product(g, &coset)).filter(keeps_marks);
        let solutions: Vec<_> = solutions.map(|g| Permutation::new(g).unwrap()).collect();
        assert_eq!(found.is_none(), solutions.is_empty());
        assert!(found.is_none_or(|g| solutions.contains(&g.to_dense(length))));
    });
}
