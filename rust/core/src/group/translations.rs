//! Finding a regular normal abelian subgroup of a transitive group.
//!
//! Candidates are guessed; the subgroup is then proved, in nearly linear time.

use crate::Point;
use crate::arithmetic::Order;
use crate::group::RandomElements;
use crate::perm::{OrbitBuilder, Permutation};
use crate::runtime::{Runtime, memory};

/// A regular abelian subgroup that is normal in the group it was found in.
#[derive(Clone, speedy::Readable, speedy::Writable)]
pub struct Translations {
    generators: Vec<Permutation>,
    /// The order of each generator modulo the earlier ones.
    relative_orders: Vec<usize>,
    /// What [`Self::points_from`] gives for the point 0.
    points: Vec<Point>,
}

impl Translations {
    /// Looks for the subgroup in `rounds` rounds of guesses.
    pub fn find(
        runtime: &Runtime,
        generators: &[Permutation],
        random: &mut RandomElements,
        rounds: usize,
    ) -> Option<Self> {
        let degree = generators.first()?.degree();
        let mut found = NormalClosure {
            generators: Vec::new(),
            relative_orders: Vec::new(),
            orbits: OrbitBuilder::new(degree),
        };
        let mut offer = |candidate: &Permutation| {
            runtime.charge(4 * degree);
            if !candidate.has_fixed_point()
                && let Some(larger) = found.with(runtime, candidate, generators)
            {
                if larger.orbits.count() == 1 {
                    return Self::proved(runtime, larger, generators);
                }
                found = larger;
            }
            None
        };
        if let Some(translations) = generators.iter().take(32).find_map(&mut offer) {
            return Some(translations);
        }
        for round in 0..rounds {
            // Over a solvable stabilizer, the derived series ends in translations.
            let element = random.next(runtime);
            let mut derived = element.commutator(&random.next(runtime));
            for _ in 0..3 {
                if let Some(translations) = offer(&derived) {
                    return Some(translations);
                }
                derived = derived.commutator(&derived.conjugated(&random.next(runtime)));
            }
            // A power of prime order may be a translation, or a scalar, whose
            // commutators are translations.
            let Some(order) = element.order().filter(|&order| order > 1) else {
                continue;
            };
            let primes: Vec<_> = Order::product([order]).prime_powers().collect();
            let power = element.power(order / primes[round / 2 % 2 % primes.len()].0);
            let commutator = power.commutator(&random.next(runtime));
            if let Some(translations) = offer(&power).or_else(|| offer(&commutator)) {
                return Some(translations);
            }
        }
        None
    }

    /// The transitive abelian, hence regular, group that was `found`, if `group` normalizes it.
    fn proved(runtime: &Runtime, found: NormalClosure, group: &[Permutation]) -> Option<Self> {
        let NormalClosure { generators, relative_orders, .. } = found;
        let mut translations = Self { generators, relative_orders, points: Vec::new() };
        translations.points = translations.points_from(runtime, 0);
        let is_complete = translations.points.len() == group[0].degree()
            && Permutation::new(memory::copied(&translations.points)).is_some();
        (is_complete && group.iter().all(|g| translations.is_normalized_by(runtime, g)))
            .then_some(translations)
    }

    /// The images of `start` under all translations, counted in mixed radix by their exponents.
    fn points_from(&self, runtime: &Runtime, start: Point) -> Vec<Point> {
        let mut points = memory::with_capacity(self.relative_orders.iter().product());
        points.push(start);
        for (generator, order) in self.generators.iter().zip(&self.relative_orders) {
            runtime.charge(points.len() * order);
            for at in 0..points.len() * (order - 1) {
                points.push(generator.image(points[at]));
            }
        }
        points
    }

    /// The images of 0, counted in mixed radix by the exponents of the generators.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// Generators, each outside the group of the earlier ones.
    pub fn generators(&self) -> &[Permutation] {
        &self.generators
    }

    /// The element that fixes 0 and differs from `element` by a translation. Those of
    /// a group's generators generate its stabilizer of 0.
    pub fn linear_part(&self, runtime: &Runtime, element: &Permutation) -> Permutation {
        if element.image(0) == 0 {
            return element.clone();
        }
        let mut back = memory::filled(self.points.len(), 0);
        for (from, &to) in self.points_from(runtime, element.image(0)).into_iter().zip(&self.points)
        {
            back[from as usize] = to;
        }
        element.then(&Permutation::from_images(back))
    }

    /// Whether conjugation by `element` keeps the subgroup.
    pub fn is_normalized_by(&self, runtime: &Runtime, element: &Permutation) -> bool {
        let is_translation = |g: &Permutation| self.linear_part(runtime, g).is_identity();
        is_translation(element)
            || self.generators.iter().all(|t| is_translation(&t.conjugated(element)))
    }
}

/// Commuting elements without fixed points, each of which enlarged the orbit of 0.
#[derive(Clone)]
struct NormalClosure {
    generators: Vec<Permutation>,
    relative_orders: Vec<usize>,
    orbits: OrbitBuilder,
}

impl NormalClosure {
    /// This group with `candidate` and its conjugates, unless two of them fail to commute.
    fn with(
        &self,
        runtime: &Runtime,
        candidate: &Permutation,
        group: &[Permutation],
    ) -> Option<Self> {
        let mut larger = self.clone();
        let mut next = larger.generators.len();
        larger.add(runtime, candidate.clone())?;
        while next < larger.generators.len() && larger.orbits.count() > 1 {
            for element in group {
                let translation = &larger.generators[next];
                // The conjugate takes `element(0)` to this image; if the two are in one
                // orbit already, it adds nothing.
                let (from, to) = (element.image(0), element.image(translation.image(0)));
                if larger.orbits.root(from) != larger.orbits.root(to) {
                    larger.add(runtime, larger.generators[next].conjugated(element))?;
                }
            }
            next += 1;
        }
        Some(larger)
    }

    fn add(&mut self, runtime: &Runtime, element: Permutation) -> Option<()> {
        runtime.charge(element.degree() * (2 * self.generators.len() + 4));
        if !self.generators.iter().all(|other| other.commutes_with(&element)) {
            return None;
        }
        let before = self.orbits.count();
        self.orbits.absorb(&element);
        if self.orbits.count() < before {
            // In a semiregular group each new generator at least halves the number of orbits.
            (2 * self.orbits.count() <= before).then(|| self.generators.push(element))?;
            self.relative_orders.push(before / self.orbits.count());
        }
        Some(())
    }
}
