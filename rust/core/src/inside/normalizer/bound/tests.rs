//! The steps of a bound against brute force, in the symmetric group on 8 points.

use fastrand::Rng;
use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::Step::{self, *};
use super::{Ambient, Group, Pair, Permutation, Point};
use crate::perm::SparsePermutation;
use crate::runtime::{Runtime, Unlimited, run};

const DEGREE: usize = 8;
/// The group of a first bound. On so few points the 2-orbits would leave some steps nothing to do,
/// so those start from a group that keeps each orbit, or the blocks of two points.
#[derive(Clone, Copy)]
enum Start {
    All,
    Orbits,
    Pairs,
}

const LISTS: [(Start, &[Step]); 7] = [
    (Start::All, &[Twins, Wreath, Layers]),
    (Start::All, &[Codes, Layers]),
    (Start::All, &[Orbitals]),
    (Start::Orbits, &[Factors, Layers]),
    (Start::Orbits, &[Halves, Quotient]),
    (Start::Orbits, &[Codes, Halves]),
    (Start::Pairs, &[Quotient, Layers]),
];

/// The generators of such a group, or none for all permutations and for one that lacks `source`.
fn first_group(runtime: &Runtime, start: Start, source: &Group) -> Option<Vec<Permutation>> {
    let swap = |x, y| SparsePermutation::from_moves([(x, y), (y, x)]).to_dense(DEGREE);
    let generators: Vec<_> = match start {
        Start::All => return None,
        Start::Orbits => {
            (0..DEGREE as Point).map(|x| swap(x, source.orbits(runtime).root_of(x))).collect()
        }
        Start::Pairs => [2, 4, 6]
            .map(|x| swap(0, x).then(&swap(1, x + 1)))
            .into_iter()
            .chain([swap(0, 1)])
            .collect(),
    };
    let group = Group::new(DEGREE, generators.clone());
    source.generators(runtime).iter().all(|g| group.contains(runtime, g)).then_some(generators)
}

fn elements(generators: &[Permutation]) -> FxHashSet<Permutation> {
    let (mut seen, mut pending) = (FxHashSet::default(), vec![Permutation::identity(DEGREE)]);
    while let Some(element) = pending.pop() {
        if seen.insert(element.clone()) {
            pending.extend(generators.iter().map(|g| element.then(g)));
        }
    }
    seen
}

/// Generators of an imprimitive group that moves all points.
fn random_group(all: &[Permutation], rng: &mut Rng) -> Vec<Permutation> {
    loop {
        let size = 2 << rng.u32(..2);
        let keeps_blocks = |g: &&Permutation| {
            g.images().chunks(size as usize).all(|block| block.iter().map(|x| x / size).all_equal())
        };
        let mut draw = || {
            let element =
                std::iter::repeat_with(|| &all[rng.usize(..all.len())]).find(keeps_blocks);
            element.unwrap().power(rng.u32(1..=4))
        };
        let generators = vec![draw(), draw()];
        if generators.iter().flat_map(Permutation::moved_points).unique().count() == DEGREE {
            return generators;
        }
    }
}

/// Takes `steps` in turn, and returns those that shrank the bound. Each must keep the `expected`
/// conjugators, and an exact bound must hold no others. `element` is that of the first bound.
fn check(
    runtime: &Runtime,
    groups: [&Vec<Permutation>; 2],
    (start, steps): (Start, &[Step]),
    element: &Permutation,
    mut expected: FxHashSet<Permutation>,
) -> Vec<Step> {
    let [source, target] = groups.map(|generators| Group::new(DEGREE, generators.clone()));
    let pair = Pair { runtime, source: &source, target: Some(&target) };
    let (mut bound, mut used) = (pair.first_bound(), Vec::new());
    if let Some(generators) = first_group(runtime, start, &source) {
        (bound.group, bound.element) =
            (Ambient::new(Group::new(DEGREE, generators)), element.clone());
        expected.retain(|g| bound.group.group().contains(runtime, &g.then(&element.inverse())));
    }
    for &step in steps {
        bound = match pair.shrink(&bound, step) {
            Ok(Some(smaller)) => smaller,
            Ok(None) => continue,
            Err(_) if expected.is_empty() => break,
            Err(_) => panic!("{step:?} lost all conjugators"),
        };
        used.push(step);
        let group = elements(bound.group.group().generators(runtime));
        assert_eq!(*bound.group.group().size(runtime), group.len().into(), "{step:?}");
        let coset: FxHashSet<_> = group.iter().map(|g| g.then(&bound.element)).collect();
        assert!(coset.is_superset(&expected), "{step:?}");
        if bound.exact.is_some() {
            assert_eq!(coset.len(), expected.len(), "{step:?}");
            break;
        }
    }
    used
}

#[test]
fn no_step_loses_a_conjugator() {
    let all = (0..DEGREE as Point).permutations(DEGREE).map(Permutation::from_images);
    let (all, mut rng, mut used) = (Vec::from_iter(all), Rng::with_seed(2), Vec::new());
    let mut groups = Vec::from_iter((0..120).map(|_| random_group(&all, &mut rng)));
    groups.sort_by_cached_key(|generators| elements(generators).len());
    for (source, next) in groups.iter().tuple_windows() {
        // The next group may have the same order and not be conjugate.
        let is_rival = rng.bool() && elements(source).len() == elements(next).len();
        let names = &all[rng.usize(..all.len())];
        let target = (if is_rival { next } else { source }).iter().map(|g| g.conjugated(names));
        let target: Vec<_> = target.collect();
        let members = elements(&target);
        let solves = |g: &&Permutation| source.iter().all(|h| members.contains(&h.conjugated(g)));
        let expected: FxHashSet<_> = all.iter().filter(solves).cloned().collect();
        for list in LISTS {
            let test = |runtime: &Runtime| {
                check(runtime, [source, &target], list, names, expected.clone())
            };
            used.extend(run(&Unlimited, test).unwrap());
        }
    }
    for step in [Twins, Wreath, Orbitals, Factors, Halves, Quotient, Layers] {
        assert!(used.contains(&step), "{step:?} never shrank a bound");
    }
}
