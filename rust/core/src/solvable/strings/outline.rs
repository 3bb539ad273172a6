//! The least image of a small keyed graph under the action of a group on the children of a node.

use std::cmp::Ordering;

use super::forest::Cells;
use super::step::{Element, Step};
use super::words::Words;
use crate::Point;
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory};

/// The keys of the arcs that leave one cell, each after its head, in increasing order.
type Row = Vec<(Point, u64)>;

/// What a coloring looks like from one node: a key for each cell and for some pairs of cells.
#[derive(Clone, Default)]
pub struct Outline {
    pub keys: Vec<u64>,
    /// Empty if no pair has a key.
    pub rows: Vec<Row>,
}

impl Outline {
    /// Writes the row of the cell `source`, with the heads moved by `image`.
    fn write_row(&self, source: Point, image: impl Fn(Point) -> Point, row: &mut Row) {
        row.clear();
        row.extend(self.rows[source as usize].iter().map(|&(head, key)| (image(head), key)));
        row.sort_unstable_by_key(|&(head, _)| head);
    }

    /// The image under the permutation with these `images` and `sources`.
    fn moved(&self, runtime: &Runtime, images: &[Point], sources: &[Point]) -> Self {
        runtime.charge(4 * sources.len() + 8 * self.rows.iter().map(Vec::len).sum::<usize>());
        let row = |&source: &Point| {
            let mut row = Row::new();
            self.write_row(source, |head| images[head as usize], &mut row);
            row
        };
        let keys = sources.iter().map(|&source| self.keys[source as usize]).collect();
        Self { keys, rows: sources[..self.rows.len()].iter().map(row).collect() }
    }

    /// An element of the group of `steps` that gives the least image, and a sequence for the
    /// stabilizer of that image, both modulo the kernel on `cells`.
    pub fn least(&self, runtime: &Runtime, cells: Cells, steps: &[Step]) -> (Element, Vec<Step>) {
        let actions: Vec<_> = steps.iter().map(|step| cells.action(&step.element)).collect();
        let (mut words, count) = (Words::new(steps), cells.count as usize);
        // The last steps are multiplied out, as far as the square root of the order. Most of their
        // words then cost a few lookups, since a comparison ends at the first difference.
        let mut cut = steps.len();
        while cut > 0 && words.order(cut - 1) < words.order(0) / words.order(cut) {
            cut -= 1;
        }
        let tails = words.order(cut);
        let tail_sources = inverses_of_words(runtime, count, &actions[cut..], &steps[cut..]);
        let (mut best, mut row) = (Self::default(), Row::new());
        let mut images = vec![0; count];
        let has_one_key = self.keys.iter().all(|&key| key == self.keys[0]);
        while let Some(first) = words.candidate() {
            runtime.charge(4 * (tails + count * cut));
            let head = (0..cut).fold(Permutation::identity(count), |head, depth| {
                match words.exponent(first, depth) {
                    0 => head,
                    exponent => head.then(&actions[depth].power(exponent as u32)),
                }
            });
            let head_sources = head.inverse();
            let keys: Vec<_> =
                head_sources.images().iter().map(|&cell| self.keys[cell as usize]).collect();
            // A skip never ends within the words of another head, so `first` has an empty tail.
            while let Some(word) = words.candidate().filter(|word| word - first < tails) {
                let tail = &tail_sources[(word - first) * count..][..count];
                let mut comparison = match word {
                    0 => Ordering::Less,
                    _ if has_one_key => Ordering::Equal,
                    _ => tail.iter().map(|&cell| &keys[cell as usize]).cmp(&best.keys),
                };
                if comparison.is_gt() {
                    words.advance(comparison);
                    continue;
                }
                runtime.charge(2 * count);
                let source = |cell: usize| head_sources.image(tail[cell]);
                (0..count).for_each(|cell| images[source(cell) as usize] = cell as Point);
                for (cell, least) in best.rows.iter().enumerate() {
                    if comparison.is_ne() {
                        break;
                    }
                    self.write_row(source(cell), |head| images[head as usize], &mut row);
                    runtime.charge(8 * row.len());
                    comparison = row.cmp(least);
                }
                if comparison.is_lt() {
                    best = self.moved(runtime, &images, &Vec::from_iter((0..count).map(source)));
                }
                words.advance(comparison);
            }
        }
        let element = words.element(runtime, steps, words.best);
        let back = element.inverse();
        let step = |&(word, depth): &(usize, usize)| {
            Step::new(back.then(runtime, &words.element(runtime, steps, word)), steps[depth].prime)
        };
        let stabilizer = words.ties.iter().rev().map(step).collect();
        (element, stabilizer)
    }
}

/// The tables of the inverses of all words in `actions`, one after the other.
fn inverses_of_words(
    runtime: &Runtime,
    count: usize,
    actions: &[Permutation],
    steps: &[Step],
) -> Vec<Point> {
    let entries = steps.iter().fold(count, |size, step| size.saturating_mul(step.prime as usize));
    let mut tables = memory::with_capacity(entries);
    tables.extend(0..count as Point);
    for (action, step) in actions.iter().zip(steps).rev() {
        let (inverse, length) = (action.inverse(), tables.len());
        for _ in 1..step.prime {
            runtime.charge(length);
            let end = tables.len();
            tables.extend_from_within(end - length..);
            inverse.apply(&mut tables[end..]);
        }
    }
    tables
}
