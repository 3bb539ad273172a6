//! The subgroup of a solvable group that keeps the colors between two sets of points.
//!
//! A coset of that subgroup is a matrix of colors. It is kept as a permutation of the rows and
//! columns, and looked up by a few of its rows. Only an exact comparison decides.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::sequence::{Cosets, Sequence};
use super::window::Window;
use crate::Point;
use crate::runtime::{Runtime, simd};

/// The room that one coset takes in the two tables of fingerprints, in entries of four bytes.
const FINGERPRINT_ENTRIES: usize = 12;

/// A partition of a range of points. The group must keep both.
pub struct Classes {
    /// The first point of the range.
    pub start: Point,
    /// The class of each point of the range.
    pub of_points: Vec<u32>,
    /// For each class, the position of one of its points in the range.
    pub leaders: Vec<u32>,
}

impl Classes {
    fn is_met_by(&self, range: &Range<Point>) -> bool {
        self.start < range.end && range.start < self.start + self.of_points.len() as Point
    }

    fn images<'a>(&'a self, step: &'a Window) -> impl Iterator<Item = u32> + 'a {
        let image = |&at: &u32| step.image(self.start + at) - self.start;
        self.leaders.iter().map(image).map(|at| self.of_points[at as usize])
    }
}

/// A color for each pair of a row class and a column class.
pub struct Pattern {
    /// The first members of the pairs.
    pub rows: Classes,
    /// The second members.
    pub columns: Classes,
    /// The colors, row by row.
    pub colors: Vec<u32>,
}

impl Pattern {
    fn height(&self) -> usize {
        self.rows.leaders.len()
    }

    fn width(&self) -> usize {
        self.columns.leaders.len()
    }

    /// The colors at the images of one row. `images` has those of the rows, then of the columns.
    fn row<'a>(&'a self, images: &'a [u32], row: usize) -> impl Iterator<Item = u32> + 'a {
        let colors = &self.colors[images[row] as usize * self.width()..];
        images[self.height()..].iter().map(|&column| colors[column as usize])
    }

    /// Mixes one more row into a `fingerprint`.
    fn mix(&self, fingerprint: u64, images: &[u32], row: usize) -> u64 {
        self.row(images, row).map(u64::from).fold(fingerprint, simd::mix_wide)
    }
}

struct PatternCosets<'a> {
    pattern: &'a Pattern,
    most_entries: usize,
    /// The images of the classes under one element of each coset.
    representatives: Vec<u32>,
    /// The rows that go into a fingerprint. One is added whenever two cosets were confused.
    probes: Vec<usize>,
    fingerprints: Vec<u64>,
    /// For each fingerprint, the place of some coset that has it.
    places: FxHashMap<u64, usize>,
    /// The images of the classes under the current step.
    images: Vec<u32>,
}

impl PatternCosets<'_> {
    fn induce(&mut self, step: &Window) {
        self.images.clear();
        self.images.extend(self.pattern.rows.images(step));
        self.images.extend(self.pattern.columns.images(step));
    }

    fn representative(&self, place: usize) -> &[u32] {
        let size = self.pattern.height() + self.pattern.width();
        &self.representatives[place * size..][..size]
    }

    /// The first row in which the coset of the current step differs from the one at `place`.
    fn first_difference(&self, place: usize) -> Option<usize> {
        let (pattern, theirs) = (self.pattern, self.representative(place));
        (0..pattern.height())
            .find(|&row| pattern.row(&self.images, row).ne(pattern.row(theirs, row)))
    }

    fn fingerprint(&self, images: &[u32]) -> u64 {
        self.probes.iter().fold(1, |mixed, &row| self.pattern.mix(mixed, images, row))
    }

    fn add_probe(&mut self, runtime: &Runtime, row: usize) {
        runtime.charge(self.representatives.len() + 16 * self.fingerprints.len());
        self.probes.push(row);
        self.places.clear();
        for place in 0..self.fingerprints.len() {
            let mixed = self.pattern.mix(self.fingerprints[place], self.representative(place), row);
            self.fingerprints[place] = mixed;
            self.places.insert(mixed, place);
        }
    }
}

impl Cosets for PatternCosets<'_> {
    fn find(&mut self, runtime: &Runtime, step: &Window) -> Option<usize> {
        let (pattern, range) = (self.pattern, step.range());
        let moves = |side: &Classes| {
            side.is_met_by(&range) && side.images(step).zip(0..).any(|(image, at)| image != at)
        };
        if !moves(&pattern.rows) && !moves(&pattern.columns) {
            return Some(0);
        }
        self.induce(step);
        loop {
            runtime.charge(pattern.colors.len() + self.images.len());
            let place = *self.places.get(&self.fingerprint(&self.images))?;
            match self.first_difference(place) {
                // The fingerprints collide, so no further probe is sure to tell the cosets apart.
                Some(row) if self.probes.contains(&row) => {
                    runtime.charge(self.fingerprints.len() * pattern.width());
                    let mut places = 0..self.fingerprints.len();
                    return places.find(|&place| self.first_difference(place).is_none());
                }
                Some(row) => self.add_probe(runtime, row),
                None => return Some(place),
            }
        }
    }

    fn extend(&mut self, runtime: &Runtime, step: &Window, prime: u32) -> Option<()> {
        self.induce(step);
        let (size, height) = (self.images.len(), self.pattern.height());
        let added = self.fingerprints.len() * (prime as usize - 1);
        let entries = (self.fingerprints.len() + added).checked_mul(size + FINGERPRINT_ENTRIES)?;
        if entries > self.most_entries {
            return None;
        }
        runtime.charge(added * (size * (1 + self.probes.len()) + 16));
        runtime.claim(entries, size_of::<u32>());
        self.images[height..].iter_mut().for_each(|column| *column += height as u32);
        for earlier in 0..added {
            for &class in &self.images {
                self.representatives.push(self.representatives[earlier * size + class as usize]);
            }
            let place = self.fingerprints.len();
            let fingerprint = self.fingerprint(self.representative(place));
            self.fingerprints.push(fingerprint);
            self.places.insert(fingerprint, place);
        }
        Some(())
    }
}

impl Sequence {
    /// Passes to the subgroup that keeps `pattern`. The work grows with its index times the number
    /// of classes. If that exceeds `most_entries`, the group stays, and the result is `None`.
    pub fn keep(
        &mut self,
        runtime: &Runtime,
        pattern: &Pattern,
        most_entries: usize,
    ) -> Option<()> {
        let identity = (0..pattern.height() as u32).chain(0..pattern.width() as u32);
        let mut cosets = PatternCosets {
            pattern,
            most_entries,
            representatives: identity.collect(),
            probes: Vec::new(),
            fingerprints: vec![1],
            places: FxHashMap::default(),
            images: Vec::new(),
        };
        cosets.add_probe(runtime, 0);
        self.descend(runtime, &mut cosets).map(drop)
    }
}
