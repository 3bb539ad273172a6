//! Affine groups: vector spaces over prime fields, and the fields that act on them.

mod conjugacy;
mod matrix;
mod semilinear;

pub use conjugacy::ListedGroup;
pub use matrix::{Matrix, VectorSpace};
pub use semilinear::SemilinearScheme;

use crate::Point;
use crate::group::{RandomElements, Translations};
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory};

/// Up to this degree, the classification of 3/2-transitive groups has exceptions.
pub const LAST_EXCEPTION: usize = 13_usize.pow(4);
/// The rounds of guesses at the translations, after which a group is not taken for affine.
const GUESSING_ROUNDS: usize = 24;

/// A primitive affine group, with coordinates for its points. The point 0 is the origin.
pub struct AffineGroup {
    /// The space of coordinates.
    pub space: VectorSpace,
    /// Its translations.
    pub translations: Translations,
    /// The point of each vector.
    pub points: Vec<Point>,
    /// The vector of each point.
    pub vectors: Vec<u32>,
    /// The linear parts of the generators.
    pub linear: Vec<Matrix>,
}

impl AffineGroup {
    /// Finds coordinates for a group that is known to be affine, primitive and 3/2-transitive.
    /// Every round of guesses has a fair chance on those.
    pub fn new(
        runtime: &Runtime,
        space: VectorSpace,
        generators: &[Permutation],
        known: Option<&Translations>,
    ) -> Self {
        let translations = known.cloned().unwrap_or_else(|| {
            let mut random = RandomElements::new(runtime, space.size(), generators);
            std::iter::repeat_with(|| {
                Translations::find(runtime, generators, &mut random, GUESSING_ROUNDS)
            })
            .flatten()
            .next()
            .expect("the guesses go on")
        });
        Self::with_translations(space, generators, translations)
            .expect("the translations are a space")
    }

    /// The same for a 3/2-transitive group with these `suborbits`, if it is seen to be affine and
    /// primitive.
    pub fn recognize(
        runtime: &Runtime,
        generators: &[Permutation],
        suborbits: &[Vec<Point>],
    ) -> Option<Self> {
        let space = VectorSpace::with_size(generators[0].degree())?;
        let mut random = RandomElements::new(runtime, space.size(), generators);
        let group = Self::with_translations(
            space,
            generators,
            Translations::find(runtime, generators, &mut random, GUESSING_ROUNDS)?,
        )?;
        let spans = |suborbit: &Vec<Point>| {
            space
                .is_spanned_by(runtime, suborbit.iter().map(|&point| group.vectors[point as usize]))
        };
        suborbits.iter().all(|suborbit| suborbit[0] == 0 || spans(suborbit)).then_some(group)
    }

    fn with_translations(
        space: VectorSpace,
        generators: &[Permutation],
        translations: Translations,
    ) -> Option<Self> {
        if !translations.generators().iter().all(|t| t.order() == Some(space.prime())) {
            return None;
        }
        let points = memory::copied(translations.points());
        let vectors = Permutation::new(memory::copied(&points))
            .expect("the translations are regular")
            .inverse();
        let linear_part = |g: &Permutation| {
            let image = |vector: u32| vectors.image(g.image(points[vector as usize]));
            Matrix::from_rows(
                space,
                space.basis().map(|vector| space.subtract(image(vector), image(0))),
            )
        };
        let linear = generators.iter().map(linear_part).collect();
        Some(Self {
            space,
            translations,
            vectors: memory::copied(vectors.images()),
            points,
            linear,
        })
    }

    /// A linear map that is 1 on one half of the space and -1 on another and keeps the `colors`
    /// of the points, where the two halves make up one of the `classes` of points. The Passman
    /// group has one.
    pub fn reflection(
        &self,
        runtime: &Runtime,
        colors: &[u32],
        classes: &[Vec<Point>],
    ) -> Option<Permutation> {
        let space = self.space;
        let color = |vector: u32| colors[self.points[vector as usize] as usize];
        classes.iter().find_map(|class| {
            runtime.charge(16 * class.len());
            let vectors = class.iter().map(|&point| self.vectors[point as usize]);
            let first = self.vectors[class[0] as usize];
            let is_near =
                |&vector: &u32| [color(0), color(first)].contains(&color(space.add(first, vector)));
            let (mut fixed, mut negated): (Vec<u32>, Vec<u32>) = vectors.partition(is_near);
            fixed.push(0);
            negated.push(0);
            if fixed.len() != negated.len()
                || negated
                    .iter()
                    .any(|&w| color(space.add(first, w)) != color(space.subtract(first, w)))
            {
                return None;
            }
            let mut images = memory::filled(space.size(), 0);
            for &v in &fixed {
                runtime.charge(32 * negated.len());
                for &w in &negated {
                    let [from, to] = [space.add(v, w), space.subtract(v, w)]
                        .map(|vector| self.points[vector as usize]);
                    if colors[from as usize] != colors[to as usize] {
                        return None;
                    }
                    images[from as usize] = to;
                }
            }
            Permutation::new(images).filter(|map| self.translations.is_normalized_by(runtime, map))
        })
    }
}
