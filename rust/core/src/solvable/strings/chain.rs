//! The stabilizer chain of a solvable group in its action on cells, built from the last step of a
//! sequence up. A step either lies in the action so far, or multiplies one basic orbit by its
//! prime. So no Schreier generator is needed (Sims, "Computing the order of a solvable permutation
//! group").

use std::borrow::Cow;

use super::forest::Cells;
use super::step::{Element, Step};
use crate::Point;
use crate::runtime::Runtime;

/// The orbit of a cell under the stabilizer of all earlier ones.
#[derive(Clone, Default)]
struct Level {
    /// The first points of its cells. Empty if the cell is fixed.
    orbit: Vec<Point>,
    /// The steps that made it longer, each with the length before.
    pivots: Vec<(usize, usize)>,
}

/// A chain whose base is all cells in order. Its elements also act outside the cells.
#[derive(Clone)]
pub struct Chain {
    pub cells: Cells,
    /// A polycyclic sequence of the action, from the bottom up.
    pub steps: Vec<Step>,
    /// Those past the end are fixed.
    levels: Vec<Level>,
}

impl Chain {
    pub fn new(cells: Cells) -> Self {
        Self { cells, steps: Vec::new(), levels: Vec::new() }
    }

    /// The first points of the cells that are an irredundant base.
    pub fn base(&self) -> impl Iterator<Item = Point> + '_ {
        self.levels.iter().filter_map(|level| level.orbit.first().copied())
    }

    /// The first point of the first cell that `element` moves, from the point `from` on.
    fn first_moved(&self, element: &Element, from: Point) -> Option<Point> {
        let Cells { start, size, .. } = self.cells;
        let range = element.range_within(&(from..self.cells.range().end));
        if range.is_empty() {
            return None;
        }
        let first = start + (range.start - start).next_multiple_of(size);
        let is_moved = |&point: &Point| element.image(point).wrapping_sub(point) >= size;
        (first..range.end).step_by(size as usize).find(is_moved)
    }

    /// Puts in front of `element` the product of pivots that takes the base cell to `place`.
    fn lead_to(&self, runtime: &Runtime, level: &Level, mut place: usize, element: &mut Element) {
        for &(pivot, before) in level.pivots.iter().rev() {
            element.prepend_power(runtime, &self.steps[pivot].element, place / before);
            place %= before;
        }
    }

    /// Multiplies `element` by members until it fixes all cells, or else returns the first cell
    /// that it still moves.
    pub fn sift(&self, runtime: &Runtime, element: &mut Cow<Element>) -> Option<u32> {
        let mut from = self.cells.start;
        loop {
            from = self.first_moved(element, from)?;
            let cell = self.cells.cell_of(from);
            let Some(level) = self.levels.get(cell as usize) else { return Some(cell) };
            let arrives = |&x: &Point| element.image(x).wrapping_sub(from) < self.cells.size;
            let Some(place) = level.orbit.iter().position(arrives) else { return Some(cell) };
            self.lead_to(runtime, level, place, element.to_mut());
        }
    }

    /// Whether `element` acts on the cells as some member does.
    pub fn contains(&self, runtime: &Runtime, element: &Element) -> bool {
        self.sift(runtime, &mut Cow::Borrowed(element)).is_none()
    }

    /// Adds `step` above all others. If the action does not grow, returns the multiple of the step
    /// that fixes all cells.
    pub fn add(&mut self, runtime: &Runtime, step: Step) -> Option<Step> {
        let mut residue = Cow::Borrowed(&*step.element);
        let moved = self.sift(runtime, &mut residue);
        let step = match residue {
            Cow::Owned(residue) => Step::new(residue, step.prime),
            Cow::Borrowed(_) => step,
        };
        let Some(cell) = moved else { return Some(step) };
        if self.levels.len() <= cell as usize {
            self.levels.resize(cell as usize + 1, Level::default());
        }
        let (cells, level) = (self.cells, &mut self.levels[cell as usize]);
        if level.orbit.is_empty() {
            level.orbit.push(cells.first_point(cell));
        }
        let before = level.orbit.len();
        runtime.charge(4 * before * step.prime as usize);
        for earlier in 0..before * (step.prime as usize - 1) {
            let image = step.element.image(level.orbit[earlier]);
            level.orbit.push(cells.first_point(cells.cell_of(image)));
        }
        level.pivots.push((self.steps.len(), before));
        self.steps.push(step);
        None
    }

    /// Multiplies `element`, which may take the cells elsewhere, by the member that gives the cells
    /// the least images.
    pub fn lessen(&self, runtime: &Runtime, element: &mut Element) {
        for level in &self.levels {
            let places = 0..level.orbit.len();
            if let Some(place) = places.min_by_key(|&place| element.image(level.orbit[place])) {
                self.lead_to(runtime, level, place, element);
            }
        }
    }
}

/// Divides a sequence into one for its action on `cells` and one for the kernel of that action.
/// The first followed by the second is a sequence for the whole group. All run from the top down.
pub fn split(runtime: &Runtime, steps: Vec<Step>, cells: Cells) -> (Vec<Step>, Vec<Step>) {
    runtime.charge(4 * steps.len() + cells.count as usize);
    let mut chain = Chain::new(cells);
    let mut kernel: Vec<_> =
        steps.into_iter().rev().filter_map(|step| chain.add(runtime, step)).collect();
    kernel.reverse();
    chain.steps.reverse();
    (chain.steps, kernel)
}
