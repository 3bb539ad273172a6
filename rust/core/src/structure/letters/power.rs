//! Guessing a product action: the points are all words of one length over an alphabet, and the
//! group permutes the coordinates transitively.
//!
//! A suborbit of words that differ from 0 in one coordinate gives a Cartesian product of graphs.
//! There, the points that are nearer to 0 than to a neighbor depend on one coordinate alone. Two
//! such sets for different coordinates are exactly independent, which shows the elements that fix
//! the coordinate. The images of the set under those tell its letters apart.

use super::slot::Slot;
use crate::Point;
use crate::group::{RandomElements, Transitive};
use crate::perm::Permutation;
use crate::runtime::{Numbering, Threshold, memory, simd};

/// Over a smaller alphabet a base is short, and the search is fast.
const LEAST_ALPHABET: Threshold = Threshold::new(5, 2);
/// The suborbits whose distances are computed, and the connected ones that are followed up.
const MOST_GRAPHS: usize = 200;
const MOST_CONNECTED: usize = 3;
/// The random elements from which further ones are mixed.
const MIXED_SAMPLES: usize = 6;
/// One random element in as many as there are coordinates fixes a given one. So many times as many
/// failures end the guess.
const MISSES_PER_COORDINATE: usize = 30;
/// The rounds in a row that must split no class of symbols.
const QUIET_ROUNDS: usize = 10;

/// A letter for each coordinate and each symbol of the alphabet, if the points seem to be words.
pub fn words(group: &Transitive) -> Option<Slot> {
    let (degree, lengths) = (group.degree(), &group.suborbits.lengths);
    let shapes = (2..=degree.ilog(LEAST_ALPHABET.get())).filter_map(|length| {
        let alphabet = (degree as f64).powf(1.0 / f64::from(length)).round() as usize;
        (alphabet.checked_pow(length) == Some(degree)).then_some((alphabet, length as usize))
    });
    let shapes: Vec<_> = shapes.collect();
    let &(alphabet, length) = shapes.first()?;
    // Words that differ in more coordinates lie in longer suborbits.
    let longest = *lengths.iter().max()? as usize;
    let fits = |valency: usize| valency <= length * (alphabet - 1) && valency < longest;
    let mut suborbits = group.some_suborbits(MOST_GRAPHS);
    suborbits.retain(|&suborbit| fits(lengths[suborbit] as usize));
    // The shortest connected one is that of a single coordinate.
    let connected = suborbits.into_iter().filter_map(|at| nearer_half(group, at));
    connected.take(MOST_CONNECTED).find_map(|half| {
        let (classes, length) = split_by_images(group, &half, &shapes)?;
        let star: Vec<_> =
            (0..degree as Point).filter(|&x| classes[x as usize] == classes[0]).collect();
        Slot::of_star(group, &star, length).filter(|slot| slot.size == length)
    })
}

/// The points that are nearer to 0 than to a neighbor in the graph of `suborbit`, if that is
/// connected.
fn nearer_half(group: &Transitive, suborbit: usize) -> Option<Vec<Point>> {
    let (runtime, suborbits, forest) = (group.runtime, group.suborbits, &group.sampler.forest);
    let (neighbor, mut back) = (suborbits.least_points[suborbit], [0]);
    forest.carry_up(neighbor, &mut back);
    let mut neighbors = group.points(suborbit).to_vec();
    if suborbits.color(back[0]) != suborbit {
        neighbors.extend(group.points(suborbits.color(back[0])));
    }
    let mut distances = memory::filled(suborbits.count(), u32::MAX);
    distances[0] = 0;
    let (mut reached, mut done) = (vec![0], 0);
    while reached.len() < suborbits.count() {
        runtime.charge(neighbors.len() * (forest.depth() + 2));
        let (from, mut images) = (*reached.get(done)?, neighbors.clone());
        done += 1;
        forest.carry_down(suborbits.least_points[from], &mut images);
        for to in images.into_iter().map(|image| suborbits.color(image)) {
            if distances[to] == u32::MAX {
                distances[to] = distances[from] + 1;
                reached.push(to);
            }
        }
    }
    runtime.charge(group.degree() * (forest.depth() + 4));
    let mut seen_from_neighbor = memory::collect(0..group.degree() as Point);
    forest.carry_up(neighbor, &mut seen_from_neighbor);
    let distance = |point: Point| distances[suborbits.color(point)];
    let is_nearer = |&point: &Point| distance(point) < distance(seen_from_neighbor[point as usize]);
    Some((0..group.degree() as Point).filter(is_nearer).collect())
}

/// The symbol of each point in the coordinate that `half` depends on, and the number of
/// coordinates.
fn split_by_images(
    group: &Transitive,
    half: &[Point],
    shapes: &[(usize, usize)],
) -> Option<(Vec<u32>, usize)> {
    let (runtime, degree) = (group.runtime, group.degree());
    let mut is_inside = memory::filled(degree, 0);
    half.iter().for_each(|&point| is_inside[point as usize] = 1);
    let (mut classes, mut count) = (is_inside.clone(), 2);
    let (mut random, mut keeping) = (
        RandomElements::warm(runtime, &group.sampler.samples[..MIXED_SAMPLES], 0),
        Permutation::identity(degree),
    );
    let (largest, most_coordinates) = (shapes[0].0, shapes[shapes.len() - 1].1);
    let (mut quiet, mut misses) = (0, 0);
    // The classes about double in each round, but at the end a round often splits nothing.
    while count < largest && quiet < QUIET_ROUNDS {
        let element = random.next(runtime);
        let shared = half.iter().filter(|&&x| is_inside[element.image(x) as usize] == 1).count();
        if shared as u64 * degree as u64 == (half.len() as u64).pow(2) {
            misses += 1;
            if misses == MISSES_PER_COORDINATE * most_coordinates {
                return None;
            }
            continue;
        }
        runtime.charge(12 * degree);
        keeping = keeping.then(&element);
        let mut others = memory::copied(keeping.images());
        simd::look_up(&classes, &mut others);
        let mut numbers = Numbering::default();
        for (class, other) in classes.iter_mut().zip(others) {
            *class = numbers.number((*class, other));
        }
        (quiet, misses) = (if numbers.count() == count { quiet + 1 } else { 0 }, 0);
        count = numbers.count();
    }
    shapes.iter().find(|&&(alphabet, _)| alphabet == count).map(|&(_, length)| (classes, length))
}
