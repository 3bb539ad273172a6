//! The coherent closure of a partition of `Z_n`, by convolution.

use fastrand::Rng;
use num_integer::Integer;

use super::{Circulant, affine_map, unit_generators};
use crate::arithmetic::{CONVOLUTION_COST, Convolver, divisors};
use crate::perm::{Orbits, Permutation};
use crate::runtime::test_mode::{Threshold, hash_bits};
use crate::runtime::{Runtime, memory};

/// With more members than this for each color, a set is multiplied faster by convolutions.
const CONVOLVE_FROM: Threshold = Threshold::new(CONVOLUTION_COST, 0);

/// The coarsest circulant scheme that refines `partition`.
///
/// A round splits by the product of two combinations of the colors with random weights. That is
/// constant on the colors of every finer scheme, so it can only split too little. The loop ends
/// only at a partition that is proved to be a scheme.
pub fn circulant_closure(runtime: &Runtime, partition: &Circulant) -> Circulant {
    let n = partition.order();
    let convolver = Convolver::new(runtime, n);
    let mut scheme = Circulant::new(
        (0..n).map(|x| (x == 0, partition.colors[x], partition.colors[(n - x) % n])),
    );
    let mut rng = Rng::with_seed(0xc12c);
    for round in 0.. {
        let (colors, rank) = (&scheme.colors, scheme.rank());
        runtime.progress(format_args!("rank {rank} after {round} rounds"));
        let [left, right] =
            [(); 2].map(|()| memory::collect((0..rank).map(|_| rng.u32(..) & hash_bits())));
        let sums =
            convolver.product(runtime, |x| left[colors[x] as usize], |x| right[colors[x] as usize]);
        scheme = scheme.split(&sums);
        if is_cyclotomic(runtime, &scheme) || (scheme.rank() == rank && is_scheme(runtime, &scheme))
        {
            break;
        }
    }
    scheme
}

/// Whether the colors are the orbits of a group of multipliers, which makes them a scheme.
fn is_cyclotomic(runtime: &Runtime, scheme: &Circulant) -> bool {
    let (n, colors) = (scheme.order(), &scheme.colors);
    let units = (0..n).filter(|&x| colors[x] == colors[1 % n]);
    if units.clone().any(|x| x.gcd(&n) > 1) {
        return false;
    }
    let keeps = |map: &Permutation| {
        map.images().iter().zip(colors).all(|(&image, &color)| colors[image as usize] == color)
    };
    let maps = unit_generators(n, units).0.into_iter().map(|unit| affine_map(n, unit, 0));
    let maps: Option<Vec<_>> = maps.map(|map| Some(map).filter(keeps)).collect();
    maps.is_some_and(|maps| Orbits::of(runtime, n, &maps).count() == scheme.rank())
}

/// Whether each key is a function of the color.
fn follows<K: PartialEq>(scheme: &Circulant, keys: impl Iterator<Item = K>) -> bool {
    let mut expected: Vec<Option<K>> = (0..scheme.rank()).map(|_| None).collect();
    scheme.colors.iter().zip(keys).all(|(&color, key)| match &mut expected[color as usize] {
        Some(expected) => *expected == key,
        unseen => unseen.replace(key).is_none(),
    })
}

/// The exact test. Where the multipliers permute the colors, it is enough to multiply by the
/// colors of the divisors; and each of those can be taken modulo the subgroup that keeps it.
fn is_scheme(runtime: &Runtime, scheme: &Circulant) -> bool {
    let (n, colors) = (scheme.order(), &scheme.colors);
    let permutes = |multiplier: &Permutation| {
        follows(scheme, multiplier.images().iter().map(|&x| colors[x as usize]))
    };
    let mut checked: Vec<u32> =
        divisors(n).into_iter().map(|divisor| colors[divisor % n]).collect();
    checked.sort_unstable();
    checked.dedup();
    scheme.all_multipliers().iter().all(permutes)
        && checked.into_iter().all(|color| {
            runtime.charge(CONVOLUTION_COST * n);
            let members: Vec<usize> = (0..n).filter(|&x| colors[x] == color).collect();
            let is_period =
                |&step: &usize| members.iter().all(|&x| colors[(x + step) % n] == color);
            let step = divisors(n).into_iter().find(is_period).expect("n is a period");
            let cosets = Circulant::new((0..step).map(|x| {
                let mut inside: Vec<u32> = colors[x..].iter().step_by(step).copied().collect();
                inside.sort_unstable();
                inside
            }));
            let members = &members[..members.partition_point(|&x| x < step)];
            follows(scheme, (0..n).map(|x| cosets.colors[x % step]))
                && multiplies_evenly(runtime, &cosets, members)
        })
}

/// Whether the product of `set` with each color is constant on each color.
fn multiplies_evenly(runtime: &Runtime, scheme: &Circulant, set: &[usize]) -> bool {
    let (n, colors, rank) = (scheme.order(), &scheme.colors, scheme.rank());
    if set.len() > CONVOLVE_FROM.get() * rank {
        // The counts are at most `n`, which is below the prime of the convolutions.
        let convolver = Convolver::new(runtime, n);
        let product = |color| {
            convolver.product(
                runtime,
                |x| set.binary_search(&x).is_ok().into(),
                |x| (colors[x] == color).into(),
            )
        };
        return (0..rank as u32).all(|color| follows(scheme, product(color).into_iter()));
    }
    let mut firsts = memory::filled(rank, 0);
    (0..n).rev().for_each(|x| firsts[colors[x] as usize] = x);
    let below = |x: usize| {
        set.iter().map(move |&member| {
            colors[if x < member { x + n - member } else { x - member }] as usize
        })
    };
    runtime.all(
        n,
        4 * set.len(),
        || memory::filled(rank, 0_i32),
        |counts, x| {
            below(x).for_each(|color| counts[color] += 1);
            below(firsts[colors[x] as usize]).for_each(|color| counts[color] -= 1);
            below(x).all(|color| counts[color] == 0)
        },
    )
}
