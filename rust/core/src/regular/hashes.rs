//! Hashes of the orbits and the elements of a semiregular group, which conjugation keeps.
//!
//! An element is known by the orbits of the ambient group on its arcs. Seen from one point, it is
//! also known by the orbits on the quadrangles that it spans with the other elements, and by its
//! products with them.

use std::rc::Rc;

use super::semiregular::Semiregular;
use super::stabilizers::Stabilizers;
use crate::Point;
use crate::perm::Permutation;
use crate::runtime::simd::weight_wide;
use crate::runtime::{Runtime, Threshold, memory};

/// The most entries in the tables of all elements for which arcs are hashed, and for which
/// quadrangles are. Beyond that a hash costs more than the tests of conjugacy that it saves.
const MOST_ARCS: Threshold = Threshold::new(1 << 21, 64);
const MOST_QUADRANGLES: Threshold = Threshold::new(1 << 16, 32);
/// The rounds in which an element hears of its products.
const ROUNDS: usize = 2;

pub struct Hashes {
    /// For each orbit. It does not depend on the choice of the root.
    pub of_orbits: Vec<u64>,
    /// For each point, that of the element which takes the root of its orbit there.
    pub of_elements: Vec<u64>,
}

fn hash(values: &[u64]) -> u64 {
    values.iter().fold(0, |hash, &value| weight_wide(hash, value))
}

fn sum(hashes: impl Iterator<Item = u64>) -> u64 {
    hashes.fold(0, u64::wrapping_add)
}

/// Two numbers as one.
fn pair(first: u32, second: u32) -> u64 {
    u64::from(first) << u32::BITS | u64::from(second)
}

impl Hashes {
    /// The hashes of `group` in `ambient`, which is transitive.
    pub fn new(runtime: &Runtime, group: &Semiregular, ambient: &Rc<Stabilizers>) -> Self {
        let (degree, roots) = (group.orbits.degree(), group.orbits.roots());
        let (of_orbits, of_elements) = (vec![0; roots.len()], memory::filled(degree, 0));
        let mut hashes = Self { of_orbits, of_elements };
        if degree * group.order() > MOST_ARCS.get() {
            return hashes;
        }
        runtime.charge(32 * degree * group.order());
        let elements: Vec<_> = (0..degree as Point).filter_map(|x| group.element(0, x)).collect();
        let mut by_arcs = vec![0_u64; elements.len()];
        for x in 0..degree as Point {
            let mut heads: Vec<_> = elements.iter().map(|element| element.image(x)).collect();
            let suborbits = &ambient.fix(runtime, x, &mut heads).orbits;
            for (sum, head) in by_arcs.iter_mut().zip(heads) {
                *sum = sum.wrapping_add(weight_wide(0, suborbits.index(head) as u64));
            }
        }
        for (sum, element) in by_arcs.iter_mut().zip(&elements) {
            let length = std::iter::successors(Some(element.image(0)), |&x| Some(element.image(x)));
            *sum = weight_wide(*sum, length.take_while(|&x| x != 0).count() as u64);
        }
        for (&root, of_orbit) in roots.iter().zip(&mut hashes.of_orbits) {
            let mut own = by_arcs.clone();
            if degree * group.order() <= MOST_QUADRANGLES.get() {
                own = by_quadrangles(runtime, ambient, &elements, root, own);
            }
            *of_orbit = sum(own.iter().copied());
            for (element, hash) in elements.iter().zip(own) {
                hashes.of_elements[element.image(root) as usize] = hash;
            }
        }
        hashes
    }

    /// The hashes of the orbits in increasing order, which conjugate groups share.
    pub fn sorted(&self) -> Vec<u64> {
        let mut sorted = self.of_orbits.clone();
        sorted.sort_unstable();
        sorted
    }
}

/// Refines the `hashes` of all `elements` by what is seen from `root`.
fn by_quadrangles(
    runtime: &Runtime,
    ambient: &Rc<Stabilizers>,
    elements: &[Permutation],
    root: Point,
    mut hashes: Vec<u64>,
) -> Vec<u64> {
    let order = elements.len();
    runtime.charge(64 * order * order);
    let mut points: Vec<_> = elements.iter().map(|element| element.image(root)).collect();
    let mut index = vec![0; ambient.orbits.degree()];
    points.iter().enumerate().for_each(|(at, &point)| index[point as usize] = at);
    let row = |&point: &Point| elements.iter().map(move |element| element.image(point));
    let products: Vec<_> = points.iter().flat_map(row).map(|point| index[point as usize]).collect();
    let product = |k: usize, l: usize| products[k * order + l];
    // The quadrangle of k and l is the root with its images under k, l and kl.
    let first = ambient.fix(runtime, root, &mut points);
    let mut of_pairs = Vec::with_capacity(order * order);
    for k in 0..order {
        let mut corners = points.clone();
        let second = first.fix(runtime, points[k], &mut corners);
        for l in 0..order {
            let mut last = [corners[product(k, l)]];
            let third = second.fix(runtime, corners[l], &mut last);
            let orbits = [second.orbits.index(corners[l]), third.orbits.index(last[0])];
            let relations = [product(k, l) == product(l, k), product(k, k) == product(l, l)];
            let relations = 2 * u32::from(relations[0]) + u32::from(relations[1]);
            let arc = pair(first.orbits.index(points[k]) as u32, relations);
            of_pairs.push(weight_wide(arc, pair(orbits[0] as u32, orbits[1] as u32)));
        }
    }
    for _ in 0..ROUNDS {
        let with =
            |k, l: usize| weight_wide(of_pairs[k * order + l] ^ hashes[l], hashes[product(k, l)]);
        let around = |k| sum((0..order).map(|l| with(k, l)));
        hashes = (0..order).map(|k| hash(&[hashes[k], hashes[product(k, k)], around(k)])).collect();
    }
    hashes
}
