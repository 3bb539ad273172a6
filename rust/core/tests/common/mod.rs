//! Brute force and random inputs for the tests. Nothing here uses the code under test.

use std::collections::HashSet;

use closures_core::group::GeneratedGroup;
use closures_core::perm::Permutation;
use fastrand::Rng;

pub type Images = Vec<u32>;

pub fn shuffled(degree: usize, rng: &mut Rng) -> Images {
    let mut images: Images = (0..degree as u32).collect();
    rng.shuffle(&mut images);
    images
}

pub fn product(first: &[u32], second: &[u32]) -> Images {
    first.iter().map(|&x| second[x as usize]).collect()
}

pub fn permutations(generators: &[Images]) -> Vec<Permutation> {
    generators.iter().map(|g| Permutation::new(g.clone()).unwrap()).collect()
}

/// Generators on shuffled points that keep some orbits, each with some blocks.
pub fn random_generators(degree: usize, rng: &mut Rng) -> Vec<Images> {
    let mut shapes = Vec::new();
    let mut start = 0;
    while start < degree {
        let size = rng.usize(1..=(degree - start).min(4));
        let count = rng.usize(1..=(degree - start) / size);
        shapes.push((start, size, count));
        start += size * count;
    }
    let names = shuffled(degree, rng);
    let generator = |_| {
        let mut images = vec![0; degree];
        for &(start, size, count) in &shapes {
            let mut inside = shuffled(size, rng);
            for (block, target) in shuffled(count, rng).into_iter().enumerate() {
                if rng.u8(..4) == 0 {
                    inside = shuffled(size, rng);
                }
                for (at, &to) in inside.iter().enumerate() {
                    let image = start + target as usize * size + to as usize;
                    images[names[start + block * size + at] as usize] = names[image];
                }
            }
        }
        (1..rng.usize(1..4)).fold(images.clone(), |power, _| product(&power, &images))
    };
    (0..1 + names[0] % 3).map(generator).collect()
}

/// The matrix of the orbits on pairs, row by row, numbered as they first occur.
pub fn two_orbits(degree: usize, generators: &[Images]) -> Vec<u32> {
    let mut colors = vec![u32::MAX; degree * degree];
    let mut rank = 0;
    for start in 0..colors.len() {
        let mut pending = vec![start];
        let is_new = colors[start] == u32::MAX;
        while let Some(pair) = pending.pop() {
            if colors[pair] == u32::MAX {
                colors[pair] = rank;
                let image =
                    |g: &Images| g[pair / degree] as usize * degree + g[pair % degree] as usize;
                pending.extend(generators.iter().map(image));
            }
        }
        rank += u32::from(is_new);
    }
    colors
}

/// All bijections that carry the matrix `from` to the matrix `to`.
pub fn isomorphisms(degree: usize, from: &[u32], to: &[u32]) -> HashSet<Images> {
    let mut maps = vec![Images::new()];
    for x in 0..degree {
        let mut longer = Vec::new();
        for map in &maps {
            for image in (0..degree as u32).filter(|image| !map.contains(image)) {
                let map = [&map[..], &[image]].concat();
                let kept = |a: usize, b: usize| {
                    from[a * degree + b] == to[map[a] as usize * degree + map[b] as usize]
                };
                if (0..=x).all(|y| kept(x, y) && kept(y, x)) {
                    longer.push(map);
                }
            }
        }
        maps = longer;
    }
    maps.into_iter().collect()
}

pub fn elements(degree: usize, generators: &[Images]) -> HashSet<Images> {
    let mut seen = HashSet::new();
    let mut pending: Vec<Images> = vec![(0..degree as u32).collect()];
    while let Some(element) = pending.pop() {
        if seen.insert(element.clone()) {
            pending.extend(generators.iter().map(|g| product(&element, g)));
        }
    }
    seen
}

/// Checks the generators, the order and the irredundant base of `group`.
pub fn assert_is_group(degree: usize, group: &GeneratedGroup, expected: &HashSet<Images>) {
    let generators: Vec<_> =
        group.generators.iter().map(|g| g.to_dense(degree).images().to_vec()).collect();
    assert_eq!(&elements(degree, &generators), expected);
    assert_eq!(group.order.value(), expected.len().into());
    let mut stabilizer: Vec<_> = expected.iter().collect();
    for &point in &group.base {
        let before = stabilizer.len();
        stabilizer.retain(|g| g[point as usize] == point);
        assert!(stabilizer.len() < before);
    }
    assert_eq!(stabilizer.len(), 1);
}
