//! Whether two semiregular groups are conjugate, by a plain backtrack.
//!
//! A conjugating element is settled by the images of the generators and of one point in each orbit.
//! With few orbits and good hashes that takes a few steps, far less than setting up the general
//! search. But nothing is pruned by symmetry, so the caller sets a budget.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::hashes::Hashes;
use super::semiregular::Semiregular;
use super::stabilizers::{Coset, Stabilizers};
use crate::Point;
use crate::perm::{OrbitBuilder, Permutation};
use crate::runtime::{Runtime, memory};

/// A group with its hashes.
pub type Hashed<'a> = (&'a Semiregular, &'a Hashes);

struct Search<'a> {
    runtime: &'a Runtime<'a>,
    source: Hashed<'a>,
    target: Hashed<'a>,
    generators: Vec<Permutation>,
}

/// A part of a conjugating element.
#[derive(Clone)]
struct Matching {
    /// The elements of the ambient group that agree with `images`.
    coset: Coset,
    images: Vec<Option<Point>>,
    /// The conjugates of the first generators.
    conjugates: Vec<Permutation>,
}

/// Whether an element of `ambient` conjugates `source` to `target`, which has the same order.
pub fn are_conjugate(
    runtime: &Runtime,
    ambient: &Rc<Stabilizers>,
    source: Hashed,
    target: Hashed,
) -> bool {
    let search = Search { runtime, source, target, generators: rare_generators(runtime, source) };
    let images = memory::filled(ambient.orbits.degree(), None);
    let start = Matching { coset: Coset::new(ambient), images, conjugates: Vec::new() };
    // The target normalizes itself, so the image of 0 may be taken to be the root of its orbit.
    let mut roots = target.0.orbits.roots().iter().zip(&target.1.of_orbits);
    roots.any(|(&root, &hash)| {
        hash == source.1.of_orbits[0] && search.try_with(start.clone(), 0, root)
    })
}

/// Generators whose hashes few elements share.
fn rare_generators(runtime: &Runtime, (group, hashes): Hashed) -> Vec<Permutation> {
    let degree = group.orbits.degree();
    let mut points: Vec<_> = (0..degree).filter(|&x| group.orbits.indices()[x] == 0).collect();
    let mut counts = FxHashMap::<u64, usize>::default();
    points.iter().for_each(|&x| *counts.entry(hashes.of_elements[x]).or_default() += 1);
    points.sort_by_cached_key(|&x| counts[&hashes.of_elements[x]]);
    let (mut reached, mut generators) = (OrbitBuilder::new(degree), Vec::new());
    for point in points.into_iter().map(|point| point as Point) {
        if reached.root(point) != 0 {
            runtime.charge(8 * degree);
            let generator = group.element(0, point).expect("it lies in the orbit");
            reached.absorb(&generator);
            generators.push(generator);
        }
    }
    generators
}

impl Matching {
    /// Takes `point` to `image`, and tells whether the ambient group allows that.
    fn assign(&mut self, runtime: &Runtime, point: Point, image: Point) -> bool {
        if !self.coset.allows(point, image) {
            return false;
        }
        if self.coset.choices(point) > 1 {
            self.coset = self.coset.with(runtime, point, image);
        }
        self.images[point as usize] = Some(image);
        true
    }
}

impl Search<'_> {
    /// Whether `matching` has a completion that takes `point` to `image`.
    fn try_with(&self, mut matching: Matching, point: Point, image: Point) -> bool {
        self.runtime.charge(4 * matching.images.len());
        if !matching.assign(self.runtime, point, image) {
            return false;
        }
        // The point carries its orbit under the matched generators along.
        let (mut pending, mut is_seen) =
            (vec![point], memory::filled(matching.images.len(), false));
        while let Some(x) = pending.pop() {
            self.runtime.charge(4 * matching.conjugates.len());
            let image = matching.images[x as usize].expect("it was assigned");
            for at in 0..matching.conjugates.len() {
                let (y, z) = (self.generators[at].image(x), matching.conjugates[at].image(image));
                if !matching.assign(self.runtime, y, z) {
                    return false;
                }
                if !std::mem::replace(&mut is_seen[y as usize], true) {
                    pending.push(y);
                }
            }
        }
        match self.generators.get(matching.conjugates.len()) {
            Some(generator) => self.try_conjugates(&matching, generator),
            None => self.try_next_orbit(&matching),
        }
    }

    fn try_conjugates(&self, matching: &Matching, generator: &Permutation) -> bool {
        let ((_, own), (target, hashes)) = (self.source, self.target);
        let (point, root) = (generator.image(0), matching.images[0].expect("0 came first"));
        let fits = |&image: &Point| {
            target.orbits.root_of(image) == root
                && hashes.of_elements[image as usize] == own.of_elements[point as usize]
                && matching.coset.allows(point, image)
        };
        (0..matching.images.len() as Point).filter(fits).any(|image| {
            let mut longer = matching.clone();
            longer.conjugates.extend(target.element(root, image));
            self.try_with(longer, 0, root)
        })
    }

    fn try_next_orbit(&self, matching: &Matching) -> bool {
        let ((source, own), (target, hashes)) = (self.source, self.target);
        let free = source.orbits.roots().iter().filter(|&&x| matching.images[x as usize].is_none());
        let Some(&point) = free.min_by_key(|&&x| matching.coset.choices(x)) else { return true };
        let hash = own.of_orbits[source.orbits.index(point)];
        let fits = |&image: &Point| {
            hashes.of_orbits[target.orbits.index(image)] == hash
                && matching.coset.allows(point, image)
        };
        let mut images = (0..matching.images.len() as Point).filter(fits);
        images.any(|image| self.try_with(matching.clone(), point, image))
    }
}
