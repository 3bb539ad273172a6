//! The semiregular groups in which a semiregular group K is normal, with a given simple quotient.
//!
//! The new generators are sought in the normalizer N of K, one image at a time. The orbits of K are
//! labeled on the way with the elements of the quotient, in copies of its Cayley graph. An image is
//! tried only once in each orbit of the stabilizer in N of all points so far, so every such group is
//! found up to conjugacy in N, and mostly only a few times.

use std::ops::ControlFlow;
use std::rc::Rc;

use super::semiregular::Semiregular;
use super::stabilizers::{Coset, Stabilizers};
use crate::Point;
use crate::perm::{OrbitBuilder, Permutation};
use crate::runtime::{Runtime, memory};

/// A simple group by its regular action and a presentation.
pub struct SimpleGroup {
    /// Generators, none of them the identity, in the regular action.
    pub generators: Vec<Permutation>,
    /// Defining relators, as lists of numbers of generators.
    pub relators: Vec<Vec<u32>>,
}

impl SimpleGroup {
    pub(super) fn cyclic(prime: u32) -> Self {
        let cycle = Permutation::from_images((1..prime).chain([0]).collect());
        Self { generators: vec![cycle], relators: vec![vec![0; prime as usize]] }
    }

    pub(super) fn order(&self) -> usize {
        self.generators[0].degree()
    }
}

/// The name of an orbit of N on the pairs of orbits of K.
type Color = (usize, Point);

/// The first point of a copy could be any in its orbit under the symmetries of that time. So its arc
/// under the first generator is taken to lie in their least orbit on such arcs.
struct Leader {
    point: Point,
    symmetries: Coset,
    /// Those that fix `point`.
    fixing: Coset,
}

/// Takes the new generators of an extension, and may end the search.
type Visitor<'a> = &'a mut dyn FnMut(Vec<Permutation>) -> ControlFlow<()>;

/// The search for the extensions of one group by one quotient.
pub struct Extensions<'a> {
    pub runtime: &'a Runtime<'a>,
    pub kernel: &'a Semiregular,
    pub normalizer: &'a Rc<Stabilizers>,
    pub quotient: &'a SimpleGroup,
    /// Only extensions are wanted whose first generator is centralized modulo K by a semiregular
    /// group with K as a normal subgroup of this index.
    pub centralized_by: usize,
}

/// What has been chosen at a node of the search.
#[derive(Clone)]
struct Choices {
    /// What each generator may still be, and whether nothing of it is chosen.
    generators: Vec<(Coset, bool)>,
    /// The elements of N that fix all points that were chosen.
    symmetries: Coset,
    /// For each copy and each element of the quotient, the orbit of K with that label.
    labeled: Vec<Option<u32>>,
    has_label: Vec<bool>,
    /// The labels in the order in which they were given.
    queue: Vec<usize>,
    /// The number of pairs of a label in the queue and a generator that have been followed.
    followed: usize,
    leaders: Vec<Rc<Leader>>,
}

struct Search<'a> {
    problem: &'a Extensions<'a>,
    /// The points of each orbit of K.
    orbits: Vec<Vec<Point>>,
    /// For each orbit of N, the orbits of the product of K and the stabilizer of its root.
    suborbits: Vec<Vec<Point>>,
    found: Visitor<'a>,
}

impl Extensions<'_> {
    /// Hands `found` the new generators of each extension.
    pub fn for_each(&self, found: Visitor) -> ControlFlow<()> {
        let (degree, count) = (self.kernel.orbits.degree(), self.kernel.orbits.count());
        let suborbits = |&root: &Point| {
            self.runtime.charge(degree * (2 + self.kernel.generators.len()));
            let stabilizer = &self.normalizer.fix(self.runtime, root, &mut []).orbits;
            let mut joined = OrbitBuilder::new(degree);
            (0..degree as Point).for_each(|x| joined.join(x, stabilizer.root_of(x)));
            self.kernel.generators.iter().for_each(|g| _ = joined.absorb(g));
            (0..degree as Point).map(|x| joined.root(x)).collect()
        };
        let suborbits = self.normalizer.orbits.roots().iter().map(suborbits).collect();
        let whole = Coset::new(self.normalizer);
        let start = Choices {
            generators: vec![(whole.clone(), true); self.quotient.generators.len()],
            symmetries: whole,
            labeled: memory::filled(count, None),
            has_label: memory::filled(count, false),
            queue: Vec::new(),
            followed: 0,
            leaders: Vec::new(),
        };
        let images = start.generators.iter().map(|(coset, _)| coset.images()).collect();
        let orbits = self.kernel.orbits.lists();
        Search { problem: self, orbits, suborbits, found }.extend(start, images)
    }
}

/// For each generator, the images that are settled.
type Images = Vec<Vec<Option<Point>>>;

impl Choices {
    fn label(&mut self, label: usize, orbit: usize) {
        (self.labeled[label], self.has_label[orbit]) = (Some(orbit as u32), true);
        self.queue.push(label);
    }

    /// Whether `orbit` has `label` or may get it.
    fn fits(&self, label: usize, orbit: usize) -> bool {
        self.labeled[label].map_or(!self.has_label[orbit], |own| own as usize == orbit)
    }
}

impl Search<'_> {
    /// Follows the Cayley graph as far as `images` are settled, and branches at the first gap.
    fn extend(&mut self, mut choices: Choices, images: Images) -> ControlFlow<()> {
        let Extensions { runtime, kernel, quotient, .. } = *self.problem;
        let (order, rank) = (quotient.order(), quotient.generators.len());
        loop {
            runtime.charge(kernel.order());
            if choices.followed == choices.queue.len() * rank {
                if choices.queue.len() == self.orbits.len() {
                    let whole =
                        |own: Vec<_>| Permutation::from_images(own.into_iter().flatten().collect());
                    return (self.found)(images.into_iter().map(whole).collect());
                }
                self.start_copy(&mut choices);
            }
            let (label, generator) =
                (choices.queue[choices.followed / rank], choices.followed % rank);
            let element = (label % order) as Point;
            let next =
                label - label % order + quotient.generators[generator].image(element) as usize;
            let points = &self.orbits[choices.labeled[label].expect("it was given") as usize];
            if let Some(&point) = points.iter().find(|&&x| images[generator][x as usize].is_none())
            {
                return self.branch(&choices, images, generator, point, next);
            }
            let image = images[generator][points[0] as usize].expect("there is no gap");
            if !choices.fits(next, kernel.orbits.index(image)) {
                return ControlFlow::Continue(());
            }
            if choices.labeled[next].is_none() {
                choices.label(next, kernel.orbits.index(image));
            }
            choices.followed += 1;
        }
    }

    /// Gives the first label of a new copy to an orbit with few possible images.
    fn start_copy(&self, choices: &mut Choices) {
        let runtime = self.problem.runtime;
        runtime.charge(self.orbits.len());
        let free = (0..self.orbits.len()).filter(|&orbit| !choices.has_label[orbit]);
        let orbit =
            free.min_by_key(|&orbit| choices.generators[0].0.choices(self.orbits[orbit][0]));
        let orbit = orbit.expect("an orbit has no label");
        let point = self.orbits[orbit][0];
        if choices.symmetries.choices(point) > 1 {
            let fixing = choices.symmetries.with(runtime, point, point);
            let symmetries = std::mem::replace(&mut choices.symmetries, fixing.clone());
            choices.leaders.push(Rc::new(Leader { point, symmetries, fixing }));
        }
        choices.label(choices.queue.len(), orbit);
    }

    /// Tries the images of `point` under `generator` in the orbit that is to have `label`.
    fn branch(
        &mut self,
        choices: &Choices,
        mut images: Images,
        generator: usize,
        point: Point,
        label: usize,
    ) -> ControlFlow<()> {
        let Extensions { runtime, kernel, .. } = *self.problem;
        let (degree, (coset, is_open)) = (kernel.orbits.degree(), &choices.generators[generator]);
        let symmetries = choices.symmetries.with(runtime, point, point);
        // All images need the same stabilizer, which this keeps alive.
        let mut narrower;
        let before = images[0].clone();
        let mut is_tried = memory::filled(degree, false);
        for image in (0..degree as Point).filter(|&image| coset.allows(point, image)) {
            let orbit = kernel.orbits.index(image);
            if !choices.fits(label, orbit) || is_tried[symmetries.orbit(image)] {
                continue;
            }
            // A generator may be multiplied by an element of K, as long as nothing else is chosen.
            let alike = if *is_open { &self.orbits[orbit][..] } else { &[image] };
            alike.iter().for_each(|&other| is_tried[symmetries.orbit(other)] = true);
            narrower = coset.with(runtime, point, image);
            images[generator] = narrower.images();
            if self.keeps_relators(&images)
                && self.obeys_leaders(choices, &before, &images[0])
                && self.has_fit_colors(&images[0])
            {
                let mut below = choices.clone();
                below.generators[generator] = (narrower.clone(), false);
                below.symmetries = symmetries.with(runtime, image, image);
                self.extend(below, images.clone())?;
            }
        }
        ControlFlow::Continue(())
    }

    /// Whether each relator acts as one element of K, wherever `images` tell its action.
    fn keeps_relators(&self, images: &Images) -> bool {
        let Extensions { runtime, kernel, quotient, .. } = *self.problem;
        quotient.relators.iter().all(|relator| {
            let mut value = None;
            (0..kernel.orbits.degree() as Point).all(|point| {
                runtime.charge(relator.len());
                let end = relator
                    .iter()
                    .try_fold(point, |x, &letter| images[letter as usize][x as usize]);
                end.is_none_or(|end| {
                    let value = value.get_or_insert_with(|| kernel.element(point, end));
                    value.as_ref().is_some_and(|value| value.image(point) == end)
                })
            })
        })
    }

    fn color(&self, point: Point, image: Point) -> Color {
        let normalizer = self.problem.normalizer;
        let (orbit, mut carried) = (normalizer.orbits.index(point), [image]);
        normalizer.carry(point, &mut carried);
        (orbit, self.suborbits[orbit][carried[0] as usize])
    }

    /// Whether no arc of the first generator is less than that of a leader. It has these `images`,
    /// and those that it had `before` were checked.
    fn obeys_leaders(
        &self,
        choices: &Choices,
        before: &[Option<Point>],
        images: &[Option<Point>],
    ) -> bool {
        let is_new = |&point: &Point| before[point as usize] != images[point as usize];
        let all = 0..images.len() as Point;
        let new: Vec<_> = all.clone().filter(is_new).collect();
        choices.leaders.iter().all(|leader| {
            let Leader { point: first, symmetries, fixing } = &**leader;
            // The image of the very first point is chosen only modulo K, which keeps only colors.
            let is_open =
                choices.labeled[0] == Some(self.problem.kernel.orbits.index(*first) as u32);
            let rank = |point: Point| {
                let image = images[point as usize]?;
                Some(match is_open {
                    true => self.color(point, image).1 as usize,
                    false => symmetries.orbit_of_arc(fixing, point, image),
                })
            };
            let Some(least) = rank(*first) else { return true };
            let obeys = |point: Point| {
                symmetries.orbit(point) != symmetries.orbit(*first)
                    || rank(point).is_none_or(|own| least <= own)
            };
            self.problem.runtime.charge(16 * new.len());
            if is_new(first) { all.clone().all(obeys) } else { new.iter().copied().all(obeys) }
        })
    }

    /// Whether the first generator, with these `images`, moves each orbit of K, and its arcs between
    /// them can be permuted by a group that centralizes it.
    fn has_fit_colors(&self, images: &[Option<Point>]) -> bool {
        let Extensions { runtime, kernel, centralized_by, .. } = *self.problem;
        runtime.charge(images.len() + 16 * self.orbits.len());
        let arc = |orbit: &Vec<Point>| orbit.iter().find_map(|&x| Some((x, images[x as usize]?)));
        let arcs: Vec<_> = self.orbits.iter().filter_map(arc).collect();
        if arcs.iter().any(|&(x, y)| kernel.orbits.index(x) == kernel.orbits.index(y)) {
            return false;
        }
        // The centralizing group keeps the colors, so each occurs a multiple of its order times.
        let mut known: Vec<_> = arcs.iter().map(|&(x, y)| self.color(x, y)).collect();
        known.sort_unstable();
        let runs = known.chunk_by(|first, second| first == second);
        runs.map(|run| run.len().next_multiple_of(centralized_by)).sum::<usize>()
            <= self.orbits.len()
    }
}
