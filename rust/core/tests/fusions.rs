//! The search for fusions against an exhaustive one, at ranks where its shortcuts are on.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow;

use closures_core::algebra::Algebra;
use closures_core::fusion::{Wanted, for_each_fusion};
use closures_core::runtime::{Unlimited, run};
use itertools::{Itertools, iproduct};

/// The non-zero intersection numbers `([k, i, j], p(i, j; k))` of a scheme.
struct Numbers {
    transposed: Vec<u32>,
    entries: Vec<([u32; 3], u32)>,
}

/// The thin scheme of the group of the maps `x -> ±x + a` modulo `n`, with or without the sign.
fn thin(n: u32, is_dihedral: bool) -> Numbers {
    let all = 0..n << u32::from(is_dihedral);
    let times =
        |i: u32, j: u32| (if j < n { i + j } else { 2 * n - i + j }) % n + n * ((i / n) ^ (j / n));
    let inverse = |i| all.clone().find(|&j| times(i, j) == 0).unwrap();
    Numbers {
        transposed: all.clone().map(inverse).collect(),
        entries: iproduct!(all.clone(), all.clone())
            .map(|(i, j)| ([times(i, j), i, j], 1))
            .collect(),
    }
}

/// The numbers of an intersection array, if they are non-negative integers.
fn of_array(b: &[i64], c: &[i64]) -> Option<Numbers> {
    let (b, c, rank) = ([b, &[0]].concat(), [&[0], c].concat(), b.len() + 1);
    let a = (0..rank).map(|i| b[0] - b[i] - c[i]).collect_vec();
    let mut entries = Vec::new();
    for j in 0..rank {
        let (mut before, mut now) =
            (vec![0; rank], (0..rank).map(|k| i64::from(k == j)).collect_vec());
        for i in 0..rank {
            for k in (0..rank).filter(|&k| now[k] != 0) {
                entries.push(([k, i, j].map(|x| x as u32), now[k].try_into().ok()?));
            }
            let Some(&divisor) = c.get(i + 1) else { break };
            let at = |k: usize| now.get(k).unwrap_or(&0);
            let next = (0..rank).map(|k| {
                let sum = c[k] * at(k.wrapping_sub(1)) + (a[k] - a[i]) * now[k] + b[k] * at(k + 1)
                    - b[i.saturating_sub(1)] * before[k];
                (sum % divisor == 0).then_some(sum / divisor)
            });
            let next = next.collect::<Option<_>>()?;
            before = std::mem::replace(&mut now, next);
        }
    }
    Some(Numbers { transposed: (0..rank as u32).collect(), entries })
}

/// The direct product, with its relations in a random order.
fn product(left: &Numbers, right: &Numbers, rng: &mut fastrand::Rng) -> Numbers {
    let width = right.transposed.len();
    let mut names = (0..(left.transposed.len() * width) as u32).collect_vec();
    rng.shuffle(&mut names);
    let name = |x: u32, y: u32| names[x as usize * width + y as usize];
    let mut transposed = names.clone();
    for ((x, &u), (y, &v)) in iproduct!((0..).zip(&left.transposed), (0..).zip(&right.transposed)) {
        transposed[name(x, y) as usize] = name(u, v);
    }
    let entries = iproduct!(&left.entries, &right.entries)
        .map(|((x, p), (y, q))| ([0, 1, 2].map(|at| name(x[at], y[at])), p * q));
    Numbers { transposed, entries: entries.collect() }
}

fn numbered<K: Ord>(keys: impl Iterator<Item = K>) -> Vec<u16> {
    let mut numbers = BTreeMap::new();
    let number = |key| {
        let next = numbers.len() as u16;
        *numbers.entry(key).or_insert(next)
    };
    keys.map(number).collect()
}

/// The coarsest fusion that refines `classes`, by the definition.
fn stabilized(numbers: &Numbers, mut classes: Vec<u16>) -> Vec<u16> {
    loop {
        let count = usize::from(*classes.iter().max().unwrap()) + 1;
        let class = |relation: u32| usize::from(classes[relation as usize]);
        let mut paths = vec![0; classes.len() * count * count];
        for &([k, i, j], number) in &numbers.entries {
            paths[(k as usize * count + class(i)) * count + class(j)] += number;
        }
        let backs = numbers.transposed.iter().map(|&back| class(back));
        let finer = numbered(classes.iter().zip(backs).zip(paths.chunks(count * count)));
        if finer == classes {
            return classes;
        }
        classes = finer;
    }
}

/// Splits every class of every fusion in every way. That reaches all finer fusions.
fn exhaustive(numbers: &Numbers) -> BTreeSet<Vec<u16>> {
    let rank = numbers.transposed.len();
    let diagonal = numbers
        .entries
        .iter()
        .find(|([_, i, _], _)| numbers.entries.iter().all(|&([k, l, j], _)| l != *i || j == k));
    let coarsest = numbered((0..rank as u32).map(|at| at == diagonal.unwrap().0[1]));
    let (mut found, mut pending) = (BTreeSet::from([coarsest.clone()]), vec![coarsest]);
    while let Some(fusion) = pending.pop() {
        for class in fusion.iter().unique() {
            for part in fusion.iter().positions(|other| other == class).skip(1).powerset().skip(1) {
                let split = numbered((0..rank).map(|at| (fusion[at], part.contains(&at))));
                let finer = stabilized(numbers, split);
                if found.insert(finer.clone()) {
                    pending.push(finer);
                }
            }
        }
    }
    found
}

fn assert_same_fusions(numbers: &Numbers) -> usize {
    let mut found = Vec::new();
    run(&Unlimited, |runtime| {
        let (transposed, entries) = (numbers.transposed.clone(), numbers.entries.clone());
        let algebra = Algebra::of_given_numbers(runtime, transposed, entries).unwrap();
        for_each_fusion(runtime, &algebra, Wanted::default(), None, |classes| {
            found.push(classes.to_vec());
            ControlFlow::Continue(())
        });
    })
    .unwrap();
    found.sort();
    assert!(found.iter().eq(&exhaustive(numbers)), "{:?}", numbers.entries);
    found.len()
}

/// In Mathon's graph of degree 63, a power map permutes relations of different valencies.
#[test]
fn a_power_map_need_not_keep_valencies() {
    let mut rng = fastrand::Rng::with_seed(1);
    let klein = product(&thin(2, false), &thin(2, false), &mut rng);
    let mathon = of_array(&[8, 6, 1], &[1, 1, 8]).unwrap();
    for _ in 0..3 {
        assert_eq!(assert_same_fusions(&product(&mathon, &klein, &mut rng)), 304);
    }
}

#[test]
fn products_of_arrays_and_groups_have_the_fusions_of_the_definition() {
    let mut rng = fastrand::Rng::with_seed(2);
    let mut factors = Vec::from_iter((1..=14).map(|n| thin(n, false)));
    factors.extend((2..=7).map(|n| thin(n, true)));
    // Most of these arrays belong to no graph.
    for (k, b, c) in iproduct!(2..=9, 1..9, 1..=9).filter(|&(k, b, c)| b < k && c <= k) {
        factors.extend(of_array(&[k, b], &[1, c]).filter(|_| rng.usize(..4) == 0));
        factors.extend(of_array(&[k, b, 1], &[1, c, k]));
    }
    let pairs = factors.iter().tuple_combinations::<(_, _)>();
    let mut pairs = pairs
        .filter(|(x, y)| (10..=14).contains(&(x.transposed.len() * y.transposed.len())))
        .collect_vec();
    rng.shuffle(&mut pairs);
    let (thin_pairs, others): (Vec<_>, Vec<_>) =
        pairs.iter().partition(|(_, y)| y.entries.len() == y.transposed.len().pow(2));
    for (left, right) in thin_pairs.into_iter().chain(others.into_iter().take(100)) {
        assert_same_fusions(&product(left, right, &mut rng));
    }
}
