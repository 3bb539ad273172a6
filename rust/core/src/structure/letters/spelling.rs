//! Points as sets of letters, and the passage of permutations between the two.

use rustc_hash::FxHashMap;
use speedy::{Readable, Writable};

use crate::Point;
use crate::perm::{Permutation, SparsePermutation};
use crate::runtime::{Runtime, memory, simd};

/// Equally many letters for each point. No two points have the same ones.
#[derive(Clone, Debug, Readable, Writable)]
pub struct Letters {
    per_point: usize,
    /// The letters of each point in increasing order, point after point.
    spellings: Vec<Point>,
    /// The key of each letter's star. They differ.
    keys: Vec<u64>,
}

/// A sum of these tells sets of points apart. Whatever rests on it is checked.
fn weight(point: Point) -> u64 {
    u64::from(simd::weight(point)) << 32 | u64::from(simd::mix(point, 1))
}

fn key(star: &[Point]) -> u64 {
    star.iter().fold(0, |sum, &point| weight(point).wrapping_add(sum))
}

/// The images of `star`, unless they are more than `most`.
pub fn images_of_star(
    runtime: &Runtime,
    generators: &[Permutation],
    star: &[Point],
    most: usize,
) -> Option<Vec<Vec<Point>>> {
    let mut seen = rustc_hash::FxHashSet::from_iter([key(star)]);
    let (mut stars, mut done) = (vec![star.to_vec()], 0);
    while done < stars.len() {
        runtime.charge(4 * star.len() * generators.len());
        for generator in generators {
            let mut image = memory::copied(&stars[done]);
            generator.apply(&mut image);
            if seen.insert(key(&image)) {
                (stars.len() < most).then(|| stars.push(image))?;
            }
        }
        done += 1;
    }
    Some(stars)
}

impl Letters {
    /// The letters with these `stars`, and the action of `generators` on them. That is `None`
    /// unless the transitive group of `generators` permutes the stars, and they tell its points
    /// apart.
    pub(super) fn new(
        runtime: &Runtime,
        generators: &[Permutation],
        stars: &[impl AsRef<[Point]>],
    ) -> Option<(Self, Vec<Permutation>)> {
        let degree = generators[0].degree();
        let total: usize = stars.iter().map(|star| star.as_ref().len()).sum();
        let per_point = total.is_multiple_of(degree).then_some(total / degree)?;
        runtime.charge(6 * total);
        let (mut spellings, mut filled) = (memory::filled(total, 0), memory::filled(degree, 0));
        for (letter, star) in (0..).zip(stars) {
            for &point in star.as_ref() {
                let at = &mut filled[point as usize];
                (*at < per_point).then(|| spellings[point as usize * per_point + *at] = letter)?;
                *at += 1;
            }
        }
        let keys = memory::collect(stars.iter().map(|star| key(star.as_ref())));
        let letters = Self { per_point, spellings, keys };
        // By transitivity, all points are told apart if the point 0 is.
        let is_alone = (1..degree as Point).all(|point| letters.of(point) != letters.of(0));
        (is_alone && letters.by_key().len() == stars.len()).then_some(())?;
        let induce = |(): &mut (), at: usize| letters.induce(&generators[at]);
        let induced = runtime.map(generators.len(), 4 * total, || (), induce);
        let induced = induced.into_iter().collect::<Option<_>>()?;
        Some((letters, induced))
    }

    /// The number of letters.
    pub fn count(&self) -> usize {
        self.keys.len()
    }

    /// The number of letters in each point.
    pub fn per_point(&self) -> usize {
        self.per_point
    }

    /// The letters of `point`, in increasing order.
    pub fn of(&self, point: Point) -> &[Point] {
        &self.spellings[point as usize * self.per_point..][..self.per_point]
    }

    /// The number of points.
    pub fn degree(&self) -> usize {
        self.spellings.len() / self.per_point
    }

    fn by_key(&self) -> FxHashMap<u64, Point> {
        self.keys.iter().copied().zip(0..).collect()
    }

    /// The permutation of the letters that gives `element`, if there is one.
    pub fn induced(&self, runtime: &Runtime, element: &Permutation) -> Option<Permutation> {
        runtime.charge(4 * self.spellings.len());
        self.induce(element)
    }

    fn induce(&self, element: &Permutation) -> Option<Permutation> {
        let mut keys = memory::copied(&self.keys);
        for point in element.moved_points() {
            let change = weight(element.image(point)).wrapping_sub(weight(point));
            for &letter in self.of(point) {
                keys[letter as usize] = keys[letter as usize].wrapping_add(change);
            }
        }
        let by_key = self.by_key();
        let images = keys.iter().map(|key| by_key.get(key).copied()).collect::<Option<_>>()?;
        let induced = Permutation::new(images)?;
        let mut mapped = memory::copied(&self.spellings);
        induced.apply(&mut mapped);
        let is_carried = |(letters, &image): (&[Point], &Point)| {
            let expected = self.of(image);
            letters
                .iter()
                .zip(expected)
                .all(|(letter, same)| letter == same || expected.contains(letter))
        };
        mapped.chunks_exact(self.per_point).zip(element.images()).all(is_carried).then_some(induced)
    }

    /// A table that finds points by their letters.
    pub fn dictionary(&self, runtime: &Runtime) -> Dictionary<'_> {
        runtime.claim(self.degree(), 48);
        runtime.charge(16 * self.degree());
        let points = self.spellings.chunks_exact(self.per_point).zip(0..).collect();
        Dictionary { letters: self, points }
    }
}

/// The points by their letters.
pub struct Dictionary<'a> {
    letters: &'a Letters,
    points: FxHashMap<&'a [Point], Point>,
}

impl Dictionary<'_> {
    /// The point with these letters, which there must be. They are sorted in place.
    pub fn point(&self, letters: &mut [Point]) -> Point {
        letters.sort_unstable();
        self.points[&*letters]
    }

    /// What a permutation of the letters, which must take points to points, does to those.
    pub fn lift(&self, runtime: &Runtime, element: &Permutation) -> SparsePermutation {
        runtime.charge(8 * self.letters.spellings.len());
        let mut images = Vec::new();
        SparsePermutation::from_moves((0..self.letters.degree() as Point).map(|point| {
            self.letters.of(point).clone_into(&mut images);
            element.apply(&mut images);
            (point, if images == self.letters.of(point) { point } else { self.point(&mut images) })
        }))
    }
}
