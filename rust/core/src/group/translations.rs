//! Finding a regular normal abelian subgroup of a transitive group.
//!
//! Candidates are guessed; the subgroup is then proved, in nearly linear time.

use crate::Point;
use crate::arithmetic::Order;
use crate::group::RandomElements;
use crate::perm::{OrbitBuilder, Permutation};
use crate::runtime::{Runtime, Threshold, memory};

/// So many of the given generators are tried as translations, before any random element.
const TRIED_GENERATORS: usize = 32;
/// The steps down the derived series in one round of guesses.
const DERIVED_STEPS: usize = 3;
/// A walk along a long cycle waits for memory at each step, and so many walks wait together. They
/// need a power of the generator, which pays from this length on.
const WALKS: usize = 16;
const WALKS_FROM: Threshold = Threshold::new(1 << 18, 0);

/// A regular abelian subgroup that is normal in the group it was found in.
#[derive(Clone, speedy::Readable, speedy::Writable)]
pub struct Translations {
    generators: Vec<Permutation>,
    /// How the list of the images of a point grows: each translation maps the list's entries in turn,
    /// the new ones too, until the list has the given length.
    steps: Vec<(Permutation, usize)>,
    /// What [`Self::points_from`] gives for the point 0.
    points: Vec<Point>,
}

impl Translations {
    /// Whether `degree` is a prime power, as that of an affine group is.
    pub fn may_be_affine(degree: usize) -> bool {
        Order::product([degree as u32]).prime_powers().len() == 1
    }

    /// Looks for the subgroup in `rounds` rounds of guesses.
    pub fn find(
        runtime: &Runtime,
        generators: &[Permutation],
        random: &mut RandomElements,
        rounds: usize,
    ) -> Option<Self> {
        let degree = generators.first()?.degree();
        let mut found = Semiregular {
            generators: Vec::new(),
            relative_orders: Vec::new(),
            orbits: OrbitBuilder::new(degree),
        };
        let mut offer = |candidate: &Permutation| {
            runtime.charge(4 * degree);
            if !candidate.has_fixed_point()
                && may_commute_with_conjugate(candidate, &generators[generators.len() - 1])
                && may_commute_with_conjugate(candidate, &generators[0])
                && let Some(larger) = found.with(runtime, candidate, generators)
            {
                if larger.orbits.count() == 1 {
                    return Self::proved(runtime, larger, generators);
                }
                found = larger;
            }
            None
        };
        if let Some(translations) = generators.iter().take(TRIED_GENERATORS).find_map(&mut offer) {
            return Some(translations);
        }
        for round in 0..rounds {
            // Over a solvable stabilizer, the derived series ends in translations.
            let element = random.next(runtime);
            let mut derived = element.commutator(&random.next(runtime));
            for _ in 0..DERIVED_STEPS {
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
            // The two least primes take turns, for two rounds each.
            let power = element.power(order / primes[round / 2 % 2 % primes.len()].0);
            let commutator = power.commutator(&random.next(runtime));
            if let Some(translations) = offer(&power).or_else(|| offer(&commutator)) {
                return Some(translations);
            }
        }
        None
    }

    /// The transitive abelian, hence regular, group that was `found`, if `group` normalizes it.
    fn proved(runtime: &Runtime, found: Semiregular, group: &[Permutation]) -> Option<Self> {
        let (mut steps, mut length) = (Vec::new(), 1);
        for (generator, order) in found.generators.iter().zip(found.relative_orders) {
            let (mut step, end) = (generator.clone(), length * order);
            while length < WALKS && end >= WALKS_FROM.get() && 2 * length < end {
                runtime.charge(step.degree());
                length *= 2;
                steps.push((step.clone(), length));
                step = step.then(&step);
            }
            steps.push((step, end));
            length = end;
        }
        let mut translations = Self { generators: found.generators, steps, points: Vec::new() };
        translations.points = translations.points_from(runtime, 0);
        let is_regular = translations.points.len() == group[0].degree()
            && Permutation::new(memory::copied(&translations.points)).is_some();
        (is_regular && group.iter().all(|g| translations.is_normalized_by(runtime, g)))
            .then_some(translations)
    }

    /// The images of `start` under all translations, counted in mixed radix by their exponents.
    fn points_from(&self, runtime: &Runtime, start: Point) -> Vec<Point> {
        let mut points = memory::with_capacity(self.steps.last().map_or(1, |&(_, end)| end));
        points.push(start);
        for (step, end) in &self.steps {
            runtime.charge(*end);
            for at in 0..end - points.len() {
                points.push(step.image(points[at]));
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
        self.contains(runtime, element)
            || self.generators.iter().all(|t| self.contains(runtime, &t.conjugated(element)))
    }

    /// A regular abelian group is its own centralizer, and one generator is quickly compared with.
    fn contains(&self, runtime: &Runtime, element: &Permutation) -> bool {
        runtime.charge(element.degree());
        match &self.generators[..] {
            [only] => only.commutes_with(element),
            _ => self.linear_part(runtime, element).is_identity(),
        }
    }
}

/// Whether `element` and its conjugate by `by` commute at one point, which refutes most guesses.
fn may_commute_with_conjugate(element: &Permutation, by: &Permutation) -> bool {
    let conjugate = |point: Point| {
        let source = by.images().iter().position(|&image| image == point);
        by.image(element.image(source.expect("a permutation is onto") as Point))
    };
    conjugate(element.image(by.image(0))) == element.image(conjugate(by.image(0)))
}

/// Commuting elements without fixed points, each of which enlarged the orbit of 0.
#[derive(Clone)]
struct Semiregular {
    generators: Vec<Permutation>,
    relative_orders: Vec<usize>,
    orbits: OrbitBuilder,
}

impl Semiregular {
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
            if 2 * self.orbits.count() > before {
                return None;
            }
            self.generators.push(element);
            self.relative_orders.push(before / self.orbits.count());
        }
        Some(())
    }
}
