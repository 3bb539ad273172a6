//! Stabilizers, transporters and canonical images under solvable groups, against lists of elements.

#[allow(dead_code)]
mod common;

use std::collections::HashSet;

use closures_core::closure::{Method, Route};
use closures_core::graph::ColoredGraph;
use closures_core::inside::{self, Ambient, Object, Placed};
use closures_core::perm::Permutation;
use closures_core::runtime::{Runtime, Unlimited, packing, run};
use closures_core::solvable::{PairColoring, Placer};
use closures_core::structure::Group;
use common::{Images, assert_is_group, elements, permutations, product, shuffled, two_orbits};
use fastrand::Rng;

/// Generators, at least one.
type Generators = Vec<Images>;

fn affine_line(prime: u32) -> Generators {
    let map = |a: u32, b: u32| (0..prime).map(|x| (a * x + b) % prime).collect();
    (1..prime.min(8)).map(|a| map(a, u32::from(a == 1))).collect()
}

fn affine_plane(prime: u32) -> Generators {
    let map = |[a, b, c, d, shift]: [u32; 5]| {
        let image = |x, y| (a * x + b * y + shift) % prime * prime + (c * x + d * y) % prime;
        (0..prime * prime).map(|point| image(point / prime, point % prime)).collect()
    };
    [[1, 0, 0, 1, 1], [1, 1, 0, 1, 0], [0, 1, 1, 0, 0]].map(map).to_vec()
}

fn wreath(inner: &Generators, outer: &Generators) -> Generators {
    let (size, count) = (inner[0].len() as u32, outer[0].len() as u32);
    let first = |g: &Images| g.iter().copied().chain(size..size * count).collect();
    let blocks = |g: &Images| g.iter().flat_map(|&to| to * size..(to + 1) * size).collect();
    inner.iter().map(first).chain(outer.iter().map(blocks)).collect()
}

fn direct(left: &Generators, right: &Generators) -> Generators {
    let (size, end) = (left[0].len() as u32, (left[0].len() + right[0].len()) as u32);
    let first = |g: &Images| g.iter().copied().chain(size..end).collect();
    let second = |g: &Images| (0..size).chain(g.iter().map(|x| x + size)).collect();
    left.iter().map(first).chain(right.iter().map(second)).collect()
}

fn word(generators: &Generators, rng: &mut Rng) -> Images {
    let letters = (0..rng.usize(20..40)).map(|_| &generators[rng.usize(..generators.len())]);
    letters.fold(generators[0].clone(), |word, letter| product(&word, letter))
}

fn images(list: &[Permutation]) -> Generators {
    list.iter().map(|g| g.images().to_vec()).collect()
}

fn renamed(generators: &Generators, names: &[u32]) -> Generators {
    let by = Permutation::new(names.to_vec()).unwrap();
    permutations(generators).iter().map(|g| g.conjugated(&by).images().to_vec()).collect()
}

/// A product of affine groups on at most `most` points.
fn random_product(most: usize, rng: &mut Rng) -> Generators {
    let mut primitive = vec![vec![vec![0]], affine_plane(2), affine_plane(3)];
    primitive.extend([2, 2, 2, 3, 3, 5, 7, 11].map(affine_line));
    primitive.retain(|group| group[0].len() <= most);
    let first = rng.choice(primitive).unwrap();
    let size = first[0].len();
    match rng.u8(..6) {
        0..=3 if size > 1 && 2 * size <= most => wreath(&first, &random_product(most / size, rng)),
        0..=4 if size < most => direct(&first, &random_product(most - size, rng)),
        _ => first,
    }
}

fn random_group(most: usize, rng: &mut Rng) -> Generators {
    let mut generators = random_product(most, rng);
    if rng.bool() {
        generators = (0..rng.usize(1..4)).map(|_| word(&generators, rng)).collect();
    }
    renamed(&generators, &shuffled(generators[0].len(), rng))
}

/// A matrix that a random subgroup keeps. It is sparse or dense, and may color only the points.
fn random_matrix(generators: &Generators, rng: &mut Rng) -> Vec<u32> {
    let degree = generators[0].len();
    let subgroup: Vec<_> = (0..rng.usize(..3)).map(|_| word(generators, rng)).collect();
    let [loops, arcs] = [0; 2].map(|_| [0.0, 0.0, 0.05, 0.2, 0.6][rng.usize(..5)]);
    let (most, orbitals) = (rng.u32(1..3), two_orbits(degree, &subgroup));
    let colors: Vec<_> = orbitals.iter().map(|_| (rng.f64(), rng.u32(1..=most))).collect();
    let color = |(pair, &orbital): (usize, &u32)| {
        let (chance, color) = colors[orbital as usize];
        if chance < if pair % (degree + 1) == 0 { loops } else { arcs } { color } else { 0 }
    };
    orbitals.iter().enumerate().map(color).collect()
}

fn moved(matrix: &[u32], g: &[u32]) -> Vec<u32> {
    let mut image = vec![0; matrix.len()];
    for (pair, &color) in matrix.iter().enumerate() {
        image[g[pair / g.len()] as usize * g.len() + g[pair % g.len()] as usize] = color;
    }
    image
}

fn coloring(runtime: &Runtime, matrix: &[u32]) -> PairColoring {
    let degree = matrix.len().isqrt();
    PairColoring::of_matrix(runtime, degree, |x, y| matrix[x as usize * degree + y as usize])
}

fn group(generators: &Generators) -> Group {
    Group::new(generators[0].len(), permutations(generators))
}

fn canonical(runtime: &Runtime, placer: &Placer, matrix: &[u32]) -> Vec<u32> {
    moved(matrix, placer.canonical_perm(runtime, &coloring(runtime, matrix)).images())
}

#[test]
fn all_three_answers_agree_with_the_list_of_elements() {
    let mut rng = Rng::with_seed(1);
    let check = |runtime: &Runtime| {
        let (mut symmetric, mut apart) = (0, 0);
        for _ in 0..400 {
            let generators = random_group(18, &mut rng);
            let degree = generators[0].len();
            if group(&generators).size(runtime).bits() > 12 {
                continue;
            }
            let all = elements(degree, &generators);
            let placer = Placer::new(runtime, &group(&generators)).unwrap();
            for _ in 0..4 {
                let matrix = random_matrix(&generators, &mut rng);
                let source = coloring(runtime, &matrix);
                let kept: HashSet<_> =
                    all.iter().filter(|g| moved(&matrix, g) == matrix).cloned().collect();
                assert_is_group(degree, &placer.stabilizer(runtime, &source), &kept);
                symmetric += usize::from(1 < kept.len() && kept.len() < all.len());
                assert!(all.contains(placer.canonical_perm(runtime, &source).images()));
                for g in [word(&generators, &mut rng), shuffled(degree, &mut rng)] {
                    let other = moved(&matrix, &g);
                    let found = placer.transporter(runtime, [&source, &coloring(runtime, &other)]);
                    let is_image = all.iter().any(|g| moved(&matrix, g) == other);
                    assert_eq!(found.is_some(), is_image);
                    apart += usize::from(!is_image);
                    if let Some(found) = found {
                        assert!(all.contains(found.images()));
                        assert_eq!(moved(&matrix, found.images()), other);
                    }
                }
            }
        }
        assert!(symmetric > 100 && apart > 100);
    };
    run(&Unlimited, check).unwrap();
}

#[test]
fn the_canonical_image_depends_only_on_the_group_and_the_orbit() {
    let mut rng = Rng::with_seed(2);
    let check = |runtime: &Runtime| {
        for _ in 0..100 {
            let generators = random_group(40, &mut rng);
            let mut others: Vec<_> = (0..2).map(|_| word(&generators, &mut rng)).collect();
            let by = word(&generators, &mut rng);
            others.extend(renamed(&generators, &by).into_iter().rev());
            let [first, second] =
                [&generators, &others].map(|list| Placer::new(runtime, &group(list)).unwrap());
            let second = packing::unpack(runtime, &packing::pack(runtime, &second)).unwrap();
            for _ in 0..3 {
                let matrix = random_matrix(&generators, &mut rng);
                let image = moved(&matrix, &word(&generators, &mut rng));
                assert_eq!(
                    canonical(runtime, &first, &matrix),
                    canonical(runtime, &second, &image)
                );
            }
        }
    };
    run(&Unlimited, check).unwrap();
}

#[test]
fn the_sets_under_a_sylow_subgroup_are_the_binary_trees() {
    // A tree with two colors of leaves is an unordered pair of trees: 2, 3, 6, 21.
    let check = |runtime: &Runtime| {
        let sylow = wreath(&affine_line(2), &wreath(&affine_line(2), &affine_line(2)));
        let placer = Placer::new(runtime, &group(&sylow)).unwrap();
        let image = |set: u32| {
            let set = PairColoring::new(runtime, (0..8).map(|x| set >> x & 1).collect(), vec![]);
            format!("{:?}", set.image(runtime, &placer.canonical_perm(runtime, &set)))
        };
        assert_eq!((0..256).map(image).collect::<HashSet<_>>().len(), 21);
    };
    run(&Unlimited, check).unwrap();
}

#[test]
fn groups_that_are_not_solvable_are_refused() {
    let mut rng = Rng::with_seed(3);
    let check = |runtime: &Runtime| {
        let a5 = vec![vec![1, 2, 3, 4, 0], vec![1, 2, 0, 3, 4]];
        for simple in [a5, affine_plane(5)] {
            for _ in 0..10 {
                let other = random_product(8, &mut rng);
                for whole in
                    [wreath(&simple, &other), wreath(&other, &simple), direct(&other, &simple)]
                {
                    assert!(Placer::new(runtime, &group(&whole)).is_none());
                }
            }
        }
    };
    run(&Unlimited, check).unwrap();
}

/// An object that is a coloring of points and pairs, on `0..degree`.
fn random_object(runtime: &Runtime, degree: usize, rng: &mut Rng) -> Object {
    let points = |list: &[u32]| list.iter().copied().map(Object::Point).collect::<Vec<_>>();
    let some = &shuffled(degree, rng)[..rng.usize(..=degree)];
    let pairs: HashSet<_> = some.iter().map(|_| [0; 2].map(|_| rng.u32(..degree as u32))).collect();
    let mut pairs = Vec::from_iter(pairs);
    pairs.sort_unstable();
    match rng.u8(..9) {
        0 => Object::Tuple(points(&some[..some.len() / 3])),
        1 => Object::Set(points(some)),
        2 => Object::Set(some.chunks(rng.usize(1..5)).map(|c| Object::Set(points(c))).collect()),
        3 => Object::Set(some.chunks(rng.usize(1..5)).map(|c| Object::Tuple(points(c))).collect()),
        4 => Object::Set(pairs.iter().map(|pair| Object::Tuple(points(pair))).collect()),
        5 => {
            let edges = pairs.iter().filter(|[x, y]| x < y);
            Object::Set(edges.map(|pair| Object::Set(points(pair))).collect())
        }
        6 => Object::Permutation(Permutation::new(shuffled(degree, rng)).unwrap().power(12)),
        7 => {
            let arcs = pairs.iter().map(|&[x, y]| [x, y, rng.u32(1..3)]).collect();
            let colors = some.iter().take(2).map(|&x| (x, 1));
            Object::Graph(ColoredGraph::of_pairs(runtime, degree, colors, arcs))
        }
        _ => Object::Tuple((0..2).map(|_| random_object(runtime, degree, rng)).collect()),
    }
}

/// The image of `object`, with its sets in order, so that equal objects print alike.
fn moved_object(runtime: &Runtime, object: &Object, g: &[u32]) -> Object {
    let all = |list: &[Object]| list.iter().map(|x| moved_object(runtime, x, g)).collect();
    match object {
        &Object::Point(x) => Object::Point(g[x as usize]),
        Object::Tuple(entries) => Object::Tuple(all(entries)),
        Object::Set(members) => {
            let mut members: Vec<_> = all(members);
            members.sort_by_cached_key(|member| format!("{member:?}"));
            Object::Set(members)
        }
        Object::Permutation(map) => {
            Object::Permutation(map.conjugated(&Permutation::new(g.to_vec()).unwrap()))
        }
        Object::Graph(graph) => {
            let pairs = graph.nonzero_pairs(runtime).into_iter();
            let pairs = pairs.map(|[x, y, label]| [g[x as usize], g[y as usize], label]).collect();
            let colors = graph.colored_vertices().map(|(x, color)| (g[x as usize], color));
            Object::Graph(ColoredGraph::of_pairs(runtime, graph.degree(), colors, pairs))
        }
    }
}

#[test]
fn objects_take_the_route_also_beside_fixed_points() {
    let mut rng = Rng::with_seed(4);
    let check = |runtime: &Runtime| {
        for _ in 0..200 {
            let own = random_group(7, &mut rng);
            let fixed: Generators = vec![(0..rng.u32(1..3)).collect()];
            let (count, ambient) = (own[0].len(), Ambient::new(group(&own)));
            let degree = count + fixed[0].len();
            let names = shuffled(degree, &mut rng);
            let generators = renamed(&direct(&own, &fixed), &names);
            let all = elements(degree, &generators);
            let placed = Placed { ambient: &ambient, points: &names[..count], degree };
            let object = random_object(runtime, degree, &mut rng);
            let text = |g: &[u32]| format!("{:?}", moved_object(runtime, &object, g));
            let plain = text(&Vec::from_iter(0..degree as u32));
            let kept = all.iter().filter(|g| text(g) == plain).cloned().collect();
            for method in [Method::Structure, Method::Automatic] {
                let (stabilizer, route) =
                    inside::stabilizer(runtime, placed, &object, method).unwrap();
                assert!(method == Method::Automatic || route == Route::Solvable);
                assert_eq!(
                    elements(degree, &images(&stabilizer.dense_generators(runtime, degree))),
                    kept
                );
                for g in [word(&generators, &mut rng), shuffled(degree, &mut rng)] {
                    let other = moved_object(runtime, &object, &g);
                    let is_image = all.iter().any(|h| text(h) == text(&g));
                    let found = inside::transporter(runtime, placed, [&object, &other], method);
                    let found = found.unwrap().0.map(|h| text(h.images()));
                    assert_eq!(found, Some(text(&g)).filter(|_| is_image));
                    let [first, second] = [&object, &other].map(|x| {
                        let h = inside::canonical_perm(runtime, placed, x, method).unwrap().0;
                        format!("{:?}", moved_object(runtime, x, h.images()))
                    });
                    assert_eq!(first == second, is_image);
                }
            }
        }
    };
    run(&Unlimited, check).unwrap();
}

#[test]
fn the_route_refuses_what_is_no_coloring_or_not_solvable() {
    let check = |runtime: &Runtime| {
        let set = |points: [u32; 3]| Object::Set(points.map(Object::Point).to_vec());
        let overlapping = Object::Set(vec![set([0, 1, 2]), set([2, 3, 4])]);
        let solvable = Ambient::new(group(&affine_line(5)));
        for (ambient, object) in
            [(&solvable, overlapping), (&Ambient::symmetric(5), set([0, 1, 2]))]
        {
            let placed = Placed { ambient, points: &[0, 1, 2, 3, 4], degree: 5 };
            assert!(inside::stabilizer(runtime, placed, &object, Method::Structure).is_err());
            assert!(inside::canonical_perm(runtime, placed, &object, Method::Structure).is_err());
            let (_, route) =
                inside::stabilizer(runtime, placed, &object, Method::Automatic).unwrap();
            assert_eq!(route, Route::Search);
        }
    };
    run(&Unlimited, check).unwrap();
}
