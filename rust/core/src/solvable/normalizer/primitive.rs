//! A normal series with elementary abelian layers for a solvable primitive group.
//!
//! Such a group is affine. Its last layer is the group of translations, which is regular and so
//! labels the points by vectors. The layers above it are those of the group of linear parts, which
//! has at most `degree^2.25` elements (Pálfy and Wolf) and is listed.
//!
//! Each layer is found as in Sims's algorithm: the conjugates of an element commute modulo the
//! layers below it, or their commutator lies one step deeper in the derived series and takes its
//! place. Dixon's bound on the derived length ends this if the group is not solvable.

use rustc_hash::FxHashMap;

use crate::Point;
use crate::arithmetic::prime_powers;
use crate::group::Sequence;
use crate::perm::{OrbitBuilder, Permutation, without_repeats};
use crate::runtime::Runtime;

/// The largest dimension of a vector space of points.
const MOST_DIMENSIONS: usize = crate::MAX_DEGREE.ilog2() as usize;

/// An affine group, whose points are vectors. A vector is written as a number in base `prime`.
pub struct Primitive {
    pub prime: u32,
    /// The vector of each point.
    pub labels: Vec<u32>,
    /// The unit vectors.
    pub units: Vec<u32>,
    /// The layers of the linear parts from the bottom up: the prime, and the value of each digit
    /// that the layer has in [`Self::linear_place`].
    pub linear_layers: Vec<(u32, Vec<u32>)>,
    linear: Listed,
}

/// A group of linear maps, each given by its images of the unit vectors. The places are numbers
/// whose digits are the exponents in a polycyclic sequence.
struct Listed {
    maps: Vec<Vec<u32>>,
    places: FxHashMap<Vec<u32>, u32>,
}

impl Primitive {
    /// The series of a primitive group, if that is solvable.
    pub fn new(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Option<Self> {
        let [(prime, _)] = prime_powers(degree as u32).collect::<Vec<_>>()[..] else { return None };
        let basis =
            descend(degree, &generators[0], |element| translations(runtime, element, generators))?;
        let (mut points, mut units) = (vec![0], Vec::new());
        for translation in &basis {
            let count = points.len();
            units.push(count as u32);
            for earlier in 0..count * (prime as usize - 1) {
                points.push(translation.image(points[earlier]));
            }
        }
        let labels = Permutation::from_images(points.clone()).inverse().images().to_vec();
        let linear = Listed {
            maps: vec![units.clone()],
            places: FxHashMap::from_iter([(units.clone(), 0)]),
        };
        let mut group = Self { prime, labels, units, linear_layers: Vec::new(), linear };
        let linear_parts = without_repeats(generators.iter().map(|g| {
            runtime.charge(4 * degree * basis.len());
            let image = |point: Point| group.labels[g.image(point) as usize];
            let images = points.iter().map(|&point| group.difference(image(point), image(0)));
            Permutation::from_images(images.collect())
        }));
        for generator in &linear_parts {
            while !group.linear.contains(generator) {
                let layer = descend(degree, generator, |element| {
                    group.linear.add_layer(runtime, element, &linear_parts)
                })?;
                group.linear_layers.push(layer);
            }
        }
        Some(group)
    }

    fn difference(&self, first: u32, second: u32) -> u32 {
        let prime = self.prime;
        if prime == 2 {
            return first ^ second;
        }
        if self.units.len() == 1 {
            return if first < second { first + prime - second } else { first - second };
        }
        let digit = |unit: &u32| (first / unit + prime - second / unit % prime) % prime * unit;
        self.units.iter().map(digit).sum()
    }

    /// The place of the linear part of the element with these `images` of 0 and the unit vectors.
    pub fn linear_place(&self, mut images: impl Iterator<Item = u32>) -> u32 {
        let (origin, mut map) = (images.next().expect("0 has an image"), [0; MOST_DIMENSIONS]);
        map.iter_mut().zip(images).for_each(|(to, image)| *to = self.difference(image, origin));
        let map = &map[..self.units.len()];
        // Most elements are translations in most blocks.
        if map.iter().eq(&self.units) {
            0
        } else {
            *self.linear.places.get(map).expect("it lies in the overgroup")
        }
    }
}

/// The first success of `attempt` on `start` and then on the commutators that it returns. `None` if
/// these go deeper than the derived series of a solvable group of that degree.
fn descend<T>(
    degree: usize,
    start: &Permutation,
    mut attempt: impl FnMut(&Permutation) -> Result<T, Permutation>,
) -> Option<T> {
    let mut element = start.clone();
    for _ in 0..=Sequence::longest_derived_series(degree) {
        match attempt(&element) {
            Ok(found) => return Some(found),
            Err(commutator) => element = commutator,
        }
    }
    None
}

/// A basis of the normal closure of `element`, or a commutator in it other than the identity.
///
/// The conjugates that are kept have invariant orbits, so they are transitive. If they commute,
/// they generate a regular group, which is its own centralizer and so holds the other conjugates.
fn translations(
    runtime: &Runtime,
    element: &Permutation,
    generators: &[Permutation],
) -> Result<Vec<Permutation>, Permutation> {
    let mut orbits = OrbitBuilder::new(element.degree());
    let (mut basis, mut pending) = (Vec::<Permutation>::new(), vec![element.clone()]);
    while let Some(next) = pending.pop() {
        runtime.charge(4 * element.degree() * (basis.len() + 2));
        if let Some(other) = basis.iter().find(|other| !other.commutes_with(&next)) {
            return Err(other.commutator(&next));
        }
        if orbits.absorb(&next) {
            runtime.charge(2 * element.degree() * generators.len());
            pending.extend(generators.iter().map(|g| next.conjugated(g)));
            basis.push(next);
        }
    }
    Ok(basis)
}

impl Listed {
    fn contains(&self, element: &Permutation) -> bool {
        let map: Vec<u32> = self.maps[0].iter().map(|&unit| element.image(unit)).collect();
        self.places.contains_key(&map)
    }

    /// Adds the conjugates of a power of `element` that has prime order modulo this normal subgroup.
    /// If two of them do not commute modulo the subgroup, it stays, and their commutator is the error.
    fn add_layer(
        &mut self,
        runtime: &Runtime,
        element: &Permutation,
        generators: &[Permutation],
    ) -> Result<(u32, Vec<u32>), Permutation> {
        let (degree, below) = (element.degree(), self.maps.len());
        let (mut power, mut order) = (self.maps[0].clone(), 0);
        while order == 0 || !self.places.contains_key(&power) {
            runtime.charge(8 * power.len());
            element.apply(&mut power);
            order += 1;
        }
        let (prime, _) = prime_powers(order).next().expect("the element lies outside");
        let (mut added, mut digits) = (Vec::<Permutation>::new(), Vec::new());
        let mut pending = vec![element.power(order / prime)];
        while let Some(next) = pending.pop() {
            if self.contains(&next) {
                continue;
            }
            runtime.charge(4 * degree * (added.len() + generators.len()));
            for commutator in added.iter().map(|other| other.commutator(&next)) {
                let map: Vec<u32> = self.maps[0].iter().map(|&x| commutator.image(x)).collect();
                if self.places.get(&map).is_none_or(|&place| place as usize >= below) {
                    self.maps.drain(below..).for_each(|map| _ = self.places.remove(&map));
                    return Err(commutator);
                }
            }
            digits.push(self.maps.len() as u32);
            self.extend(runtime, &next, prime);
            pending.extend(generators.iter().map(|g| next.conjugated(g)));
            added.push(next);
        }
        Ok((prime, digits))
    }

    /// Adds `step`, which normalizes the group and has the order `prime` modulo it.
    fn extend(&mut self, runtime: &Runtime, step: &Permutation, prime: u32) {
        let (further, dimension) = (self.maps.len() * (prime as usize - 1), self.maps[0].len());
        runtime.claim(further, 2 * (2 * size_of::<Vec<u32>>() + dimension * size_of::<u32>()));
        for earlier in 0..further {
            runtime.charge(64 + dimension);
            let mut map = self.maps[earlier].clone();
            step.apply(&mut map);
            self.places.insert(map.clone(), self.maps.len() as u32);
            self.maps.push(map);
        }
    }
}
