//! Refinement by neighbors, and restarts with other target cells, against the definitions.

#[allow(dead_code)]
mod common;

use std::cell::Cell;
use std::collections::{HashMap, HashSet};
use std::fmt;
use std::sync::Arc;

use closures_core::coloring::Coloring;
use closures_core::group::GeneratedGroup;
use closures_core::refine::{ColorRefiner, Partition};
use closures_core::runtime::test_mode::has_weak_hashes;
use closures_core::runtime::{Host, Unlimited, run};
use closures_core::search::find_group;
use common::*;
use fastrand::Rng;
use itertools::{Itertools, iproduct};
use num_bigint::BigUint;
use rayon::{ThreadPool, ThreadPoolBuilder};

fn cells(partition: &Partition) -> Vec<Images> {
    let sorted = |cell| partition.points(cell).iter().copied().sorted().collect();
    partition.cells().map(sorted).collect()
}

#[test]
fn sparse_splits_follow_the_keys_and_not_the_names() {
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let degree = rng.usize(2..300);
        let names = shuffled(degree, &mut rng);
        let (mut partition, mut renamed) = (Partition::new(degree), Partition::new(degree));
        let mut history = Vec::new();
        for _ in 0..12 {
            if rng.u8(..4) == 0 && !history.is_empty() {
                history.truncate(rng.usize(1..=history.len()));
                let earlier: Vec<Images> = history.pop().unwrap();
                partition.restore(earlier.len() as u32);
                renamed.restore(earlier.len() as u32);
                assert_eq!(cells(&partition), earlier, "seed {seed}");
            }
            let (before, old_cells) = (cells(&partition), partition.cell_of_points());
            let (mut keys, most) = (vec![0; degree], rng.u32(1..5));
            for _ in 0..rng.usize(..2 * degree) >> rng.u8(..4) {
                keys[rng.usize(..degree)] = rng.u32(1..=most);
            }
            let mut keyed: Vec<_> = (0..).zip(keys.clone()).filter(|&(_, key)| key > 0).collect();
            let digest = partition.split_sparsely(&keyed);
            keyed.iter_mut().for_each(|(point, _)| *point = names[*point as usize]);
            rng.shuffle(&mut keyed);
            assert_eq!(renamed.split_sparsely(&keyed), digest, "seed {seed}");

            let after = cells(&partition);
            let classes = (0..degree as u32)
                .into_group_map_by(|&x| (old_cells[x as usize], keys[x as usize]));
            let expected: HashSet<_> = classes.values().collect();
            assert_eq!(after.iter().collect::<HashSet<_>>(), expected, "seed {seed}");
            let rename = |cell: &Images| product(cell, &names).into_iter().sorted().collect_vec();
            assert_eq!(cells(&renamed), after.iter().map(rename).collect_vec(), "seed {seed}");
            for (cell, points) in (0..).zip(&after) {
                assert!(points.iter().all(|&x| partition.located_cells()[x as usize] == cell));
                assert!(points.len() <= partition.len(old_cells[points[0] as usize]));
            }
            history.push(before);
        }
    }
}

#[test]
fn neighbors_tell_all_orbits_on_pairs() {
    let mut sparse = 0;
    for seed in 0..100 {
        let mut rng = Rng::with_seed(seed);
        // The direct product of ten groups has short suborbits only inside each factor.
        let (size, degree) = (16, 160);
        let names = shuffled(degree, &mut rng);
        let mut generators = Vec::new();
        for factor in names.chunks(size) {
            for small in random_generators(size, &mut rng) {
                let mut images: Images = (0..degree as u32).collect();
                (0..size).for_each(|x| images[factor[x] as usize] = factor[small[x] as usize]);
                generators.push(images);
            }
        }
        let colors = two_orbits(degree, &generators);
        let check = run(&Unlimited, |runtime| {
            let orbitals = closures_core::structure::two_orbits(
                runtime,
                degree,
                &permutations(&generators),
                None,
            );
            let Some(adjacency) = orbitals.adjacency(runtime) else { return 0 };
            let (mut color_of_label, mut label_of_color) = (HashMap::new(), HashMap::new());
            let mut neighbors = Vec::new();
            for x in 0..degree {
                let arcs = adjacency.neighbors(x as u32, &mut neighbors);
                assert!(neighbors.len() <= adjacency.valency());
                for y in 0..degree {
                    let arc = neighbors.iter().position(|&end| end == y as u32).map(|at| arcs[at]);
                    let label = (colors[x * degree + x], colors[y * degree + y], arc);
                    let color = colors[x * degree + y];
                    assert_eq!(*color_of_label.entry(label).or_insert(color), color);
                    assert_eq!(*label_of_color.entry(color).or_insert(label), label);
                }
            }
            1
        });
        sparse += check.unwrap();
    }
    assert_eq!(sparse, 100);
}

/// Generators of PSL(3, `prime`) on the shuffled flags of its plane.
fn on_flags(prime: u32, rng: &mut Rng) -> Vec<Images> {
    let normalized = |vector: [u32; 3]| {
        let lead = vector.into_iter().find(|&entry| entry != 0)?;
        let inverse = (1..prime).find(|factor| factor * lead % prime == 1)?;
        Some(vector.map(|entry| entry * inverse % prime))
    };
    let vectors = iproduct!(0..prime, 0..prime, 0..prime).map(<[u32; 3]>::from);
    let points = vectors.filter(|&vector| normalized(vector) == Some(vector)).collect_vec();
    let mut flags = iproduct!(points.clone(), points)
        .filter(|(point, line)| (0..3).map(|at| point[at] * line[at]).sum::<u32>() % prime == 0)
        .collect_vec();
    rng.shuffle(&mut flags);
    let numbers: HashMap<_, u32> = flags.iter().copied().zip(0..).collect();
    let transvection = |(to, from): (usize, usize)| {
        let image = |&(mut point, mut line): &([u32; 3], [u32; 3])| {
            point[to] = (point[to] + point[from]) % prime;
            line[from] = (line[from] + prime - line[to]) % prime;
            numbers[&(normalized(point).unwrap(), normalized(line).unwrap())]
        };
        flags.iter().map(image).collect()
    };
    [(0, 1), (1, 2), (2, 0)].map(transvection).to_vec()
}

/// Lends threads, and counts the first branches.
struct Watcher {
    pool: Option<Arc<ThreadPool>>,
    branches: Cell<usize>,
}

impl Host for Watcher {
    fn helpers(&self) -> Option<Arc<ThreadPool>> {
        self.pool.clone()
    }

    fn progress(&self, message: fmt::Arguments) {
        let is_start = message.to_string() == "0 base points fixed";
        self.branches.set(self.branches.get() + usize::from(is_start));
    }
}

/// The automorphisms of the 2-orbits, and the number of first branches that the search took.
fn search(generators: &[Images], order: &BigUint, helpers: usize) -> (GeneratedGroup, usize) {
    let pool = || Arc::new(ThreadPoolBuilder::new().num_threads(helpers).build().unwrap());
    let host = Watcher { pool: (helpers > 0).then(pool), branches: Cell::new(0) };
    let known = permutations(generators);
    let group = run(&host, |runtime| {
        let orbitals =
            closures_core::structure::two_orbits(runtime, generators[0].len(), &known, Some(order));
        assert!(orbitals.adjacency(runtime).is_some());
        find_group(runtime, &mut ColorRefiner::new(&orbitals), &known)
    });
    (group.unwrap(), host.branches.get())
}

/// The 2-orbits on flags describe the plane, whose collineations over a prime field are PGL.
#[test]
fn the_closure_on_flags_is_the_projective_group() {
    // Hashes of two bits hardly refine, so the search then takes only the smallest plane.
    let primes: &[u32] = if has_weak_hashes() { &[7] } else { &[7, 11, 13, 19, 31] };
    let mut restarts = 0;
    for &prime in primes {
        let generators = on_flags(prime, &mut Rng::with_seed(prime.into()));
        let cube = u64::from(prime).pow(3);
        let expected = BigUint::from(cube * (cube - 1) * u64::from(prime * prime - 1));
        let order = &expected / if prime % 3 == 1 { 3_u32 } else { 1 };
        let (group, branches) = search(&generators, &order, 0);
        assert_eq!(group.order.value(), expected, "prime {prime}");
        assert_eq!(search(&generators, &order, 3), (group, branches), "prime {prime}");
        restarts += branches - 1;
    }
    assert!(restarts > 0);
}
