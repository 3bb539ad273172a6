//! Points as words in letters, and the permutation of the letters that one of the points induces.

use std::ops::Range;

use speedy::{Readable, Writable};

use super::slot::Slot;
use crate::Point;
use crate::perm::{OrbitBuilder, Orbits, Permutation};
use crate::runtime::{Runtime, memory};

/// The words of one orbit. A word has a set of letters in each of its *slots*.
#[derive(Clone, PartialEq, Eq, Readable, Writable)]
pub struct SpelledOrbit {
    /// The points, in increasing order.
    pub points: Vec<Point>,
    /// Where each slot lies in a word. Its letters are in increasing order.
    pub slots: Vec<Range<usize>>,
    letters: Vec<Point>,
}

impl SpelledOrbit {
    fn width(&self) -> usize {
        self.slots.last().map_or(0, |slot| slot.end)
    }

    /// The word of each point.
    pub fn words(&self) -> std::slice::ChunksExact<'_, Point> {
        self.letters.chunks_exact(self.width())
    }
}

/// Some points that have only one letter in common in a slot.
#[derive(Clone, PartialEq, Eq, Readable, Writable)]
struct Mark {
    slot: u32,
    first: Point,
    others: Vec<Point>,
    /// How often the letter stands in all words.
    uses: usize,
}

/// A word for each point. No two points of one orbit have the same.
#[derive(Clone, PartialEq, Eq, Readable, Writable)]
pub struct Spelling {
    orbits: Vec<SpelledOrbit>,
    /// The orbit of each point, and its position there.
    places: Vec<(u32, u32)>,
    marks: Vec<Mark>,
}

impl Spelling {
    /// The empty word for each point of `orbits`.
    pub(super) fn new(orbits: &Orbits) -> Self {
        let mut places = memory::filled(orbits.degree(), (0, 0));
        let spelled = (0..).zip(orbits.lists()).map(|(orbit, points)| {
            (0..).zip(&points).for_each(|(at, &point)| places[point as usize] = (orbit, at));
            SpelledOrbit { points, slots: Vec::new(), letters: Vec::new() }
        });
        Self { orbits: spelled.collect(), places, marks: Vec::new() }
    }

    /// The number of points.
    pub fn degree(&self) -> usize {
        self.places.len()
    }

    /// The number of letters.
    pub fn letter_count(&self) -> usize {
        self.marks.len()
    }

    /// The words, orbit by orbit.
    pub fn orbits(&self) -> &[SpelledOrbit] {
        &self.orbits
    }

    /// The orbit of `point`, and its position there.
    #[inline]
    pub fn place(&self, point: Point) -> (usize, usize) {
        if self.orbits.len() == 1 {
            return (0, point as usize);
        }
        let (orbit, position) = self.places[point as usize];
        (orbit as usize, position as usize)
    }

    /// The word of `point`.
    #[inline]
    pub fn word(&self, point: Point) -> &[Point] {
        let (orbit, position) = self.place(point);
        let width = self.orbits[orbit].width();
        &self.orbits[orbit].letters[position * width..][..width]
    }

    /// Appends `slot`, whose letters exist already, to the words of `orbit`.
    pub(super) fn append(&mut self, orbit: usize, slot: &Slot) {
        let spelled = &mut self.orbits[orbit];
        let (width, mut letters) =
            (spelled.width(), memory::with_capacity(spelled.letters.len() + slot.letters.len()));
        for position in 0..spelled.points.len() {
            letters.extend(&spelled.letters[position * width..][..width]);
            letters.extend(slot.of(position));
        }
        spelled.slots.push(width..width + slot.size);
        spelled.letters = letters;
        slot.letters.iter().for_each(|&letter| self.marks[letter as usize].uses += 1);
    }

    /// Appends `slot` with its letters as new ones. No two of them have the same star.
    pub(super) fn append_new(&mut self, orbit: usize, mut slot: Slot) {
        let (start, index) = (self.marks.len(), self.orbits[orbit].slots.len() as u32);
        // For each letter, the others that all points of its mark hold too.
        let mut rivals: Vec<Option<Vec<Point>>> = memory::filled(slot.count, None);
        self.marks.resize(
            start + slot.count,
            Mark { slot: index, first: 0, others: Vec::new(), uses: 0 },
        );
        for (position, &point) in self.orbits[orbit].points.iter().enumerate() {
            let letters = slot.of(position);
            for &letter in letters {
                let mark = &mut self.marks[start + letter as usize];
                match &mut rivals[letter as usize] {
                    Some(left) if left.iter().any(|rival| !letters.contains(rival)) => {
                        left.retain(|rival| letters.contains(rival));
                        mark.others.push(point);
                    }
                    Some(_) => {}
                    unseen => {
                        *unseen = Some(letters.iter().copied().filter(|&x| x != letter).collect());
                        mark.first = point;
                    }
                }
            }
        }
        slot.letters.iter_mut().for_each(|letter| *letter += start as Point);
        self.append(orbit, &slot);
    }

    /// The same words, but each point of an orbit that `is_kept` is also a letter of its own word.
    pub fn keeping(&self, is_kept: &[bool]) -> Self {
        let mut spelling = self.clone();
        for orbit in (0..self.orbits.len()).filter(|&orbit| is_kept[orbit]) {
            spelling.append_new(orbit, Slot::of_points(self.orbits[orbit].points.len()));
        }
        spelling
    }

    /// The only permutation of the letters that might give `element`.
    pub(super) fn guess(&self, element: &Permutation) -> Option<Permutation> {
        let image = |mark: &Mark| {
            let (orbit, _) = self.place(mark.first);
            let slot = &self.orbits[orbit].slots[mark.slot as usize];
            let letters = |point: Point| self.word(element.image(point)).get(slot.clone());
            let is_shared = |letter: &&Point| {
                mark.others
                    .iter()
                    .all(|&other| letters(other).is_some_and(|held| held.contains(letter)))
            };
            letters(mark.first)?.iter().find(is_shared).copied()
        };
        Permutation::new(self.marks.iter().map(image).collect::<Option<_>>()?)
    }

    /// The permutation of the letters that gives `element`, if there is one.
    pub fn induced(&self, element: &Permutation) -> Option<Permutation> {
        let induced = self.guess(element)?;
        let is_carried = |point: Point| {
            let (image, (orbit, _)) = (element.image(point), self.place(point));
            let (word, expected) = (self.word(point), self.word(image));
            let is_same_set = |slot: &Range<usize>| {
                let expected = &expected[slot.clone()];
                word[slot.clone()].iter().all(|&letter| expected.contains(&induced.image(letter)))
            };
            self.place(image).0 == orbit && self.orbits[orbit].slots.iter().all(is_same_set)
        };
        // If the moved points account for all uses of the moved letters, the others need no check.
        let mut uses: usize =
            induced.moved_points().map(|letter| self.marks[letter as usize].uses).sum();
        if 2 * uses < self.degree() {
            for point in element.moved_points() {
                if !is_carried(point) {
                    return None;
                }
                uses -= self
                    .word(point)
                    .iter()
                    .filter(|&&letter| induced.image(letter) != letter)
                    .count();
            }
            if uses == 0 {
                return Some(induced);
            }
        }
        (0..self.degree() as Point).all(is_carried).then_some(induced)
    }

    /// About the work of [`Self::induced`].
    pub fn induction_cost(&self) -> usize {
        4 * self.orbits.iter().map(|orbit| orbit.letters.len()).sum::<usize>()
    }

    /// [`Self::induced`] for each of `elements`.
    pub fn all_induced(
        &self,
        runtime: &Runtime,
        elements: &[Permutation],
    ) -> Option<Vec<Permutation>> {
        let induce = |(): &mut (), at: usize| self.induced(&elements[at]);
        runtime.map(elements.len(), self.induction_cost(), || (), induce).into_iter().collect()
    }

    /// The letters of each coordinate, if the points are all ways to take one letter from each of
    /// several. The group permutes the coordinates, since only letters of different ones meet.
    pub fn coordinates(&self, runtime: &Runtime) -> Option<Vec<Vec<Point>>> {
        let [orbit] = &self.orbits[..] else { return None };
        runtime.charge(self.induction_cost() * orbit.width());
        let (origin, mut classes) = (self.word(0), OrbitBuilder::new(self.letter_count()));
        for word in orbit.words() {
            let mut new = word.iter().filter(|letter| !origin.contains(letter));
            if let (Some(&new), None) = (new.next(), new.next()) {
                classes.join(new, *origin.iter().find(|letter| !word.contains(letter))?);
            }
        }
        let classes = classes.finish();
        let all_words = classes
            .lengths()
            .iter()
            .try_fold(1_usize, |count, &size| count.checked_mul(size as usize));
        let meets_each_once = |word: &[Point]| {
            (1..word.len())
                .all(|at| word[..at].iter().all(|&x| classes.index(x) != classes.index(word[at])))
        };
        let is_product = classes.count() == orbit.width() && all_words == Some(self.degree());
        (is_product && orbit.words().all(meets_each_once)).then(|| classes.lists())
    }
}
