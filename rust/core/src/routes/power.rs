//! Groups that have the 2-orbits of a wreath product in its product action.
//!
//! Let the group induce `K`, of rank `r`, in one coordinate and `L` on the `d` coordinates. It lies
//! in `K wr L`, whose 2-orbits are the orbits of `L` on the words of length `d` over `r` symbols.
//! If there are no more suborbits than those, even sampled ones, the two groups have the same
//! closure.
//!
//! That closure keeps the Hamming distance, so it permutes the coordinates. Pairs that differ in
//! one coordinate show that it acts there inside the closure of `K`. So it is the wreath product of
//! that closure with all permutations of the coordinates that keep the orbits of `L` on the words.

use super::outcome::{Closure, Route};
use super::shape::Shape;
use super::task::Task;
use crate::Point;
use crate::perm::{Orbits, Permutation, SparsePermutation};
use crate::refine::{Cell, Node, Partition, Refiner};
use crate::runtime::{Runtime, memory, simd};
use crate::search::find_group;
use crate::structure::{Power, find_power};

/// The closure, if the points are words and the suborbits are those of a wreath product.
pub fn closure(task: &mut Task) -> Option<Closure> {
    let (runtime, group) = (task.runtime, task.large_transitive()?);
    let Power { letters, induced, coordinates } = find_power(&group)?;
    let (alphabet, length) = (coordinates.block(0).len(), coordinates.blocks().len());
    let inner = task.closure_of(alphabet, &coordinates.action_in_block(runtime, &induced)).parts();
    let top = coordinates.action_on_blocks(&induced);
    let mut words = WordRefiner::new(runtime, inner.1.rank(), length, &top);
    let rank = words.orbits.count();
    (rank == group.suborbits.count()).then_some(())?;
    let outer = find_group(runtime, &mut words, &top).with_generators(runtime, &top);

    // The constant words leave only permutations of the coordinates.
    let word = |symbol: &dyn Fn(Point) -> Point| -> Vec<Point> {
        (0..length as Point).map(|at| coordinates.block(at)[symbol(at) as usize]).collect()
    };
    let constant = inner.0.base.iter().map(|&symbol| word(&|_| symbol));
    let marked = outer.base.iter().map(|&coordinate| word(&|at| Point::from(at == coordinate)));
    let base = constant.chain(marked).collect();
    let outer = (outer.clone(), Shape::leaf(length, outer, None));
    let on_letters = Shape::wreath(runtime, coordinates, inner, outer);
    Some(Closure::built(Shape::induced(runtime, letters, on_letters, base, rank), Route::Power))
}

/// Looks for the permutations of the coordinates that keep the orbits of a group on words. A word
/// is a number whose digits are its symbols.
struct WordRefiner {
    symbols: usize,
    length: usize,
    orbits: Orbits,
}

fn digits(symbols: usize, mut word: usize) -> impl Iterator<Item = usize> {
    std::iter::repeat_with(move || {
        let digit = word % symbols;
        word /= symbols;
        digit
    })
}

fn on_words(runtime: &Runtime, symbols: usize, element: &Permutation) -> Permutation {
    let count = symbols.pow(element.degree() as u32);
    runtime.charge(8 * count * element.degree());
    let image = |word| -> usize {
        digits(symbols, word)
            .zip(element.images())
            .map(|(digit, &to)| digit * symbols.pow(to))
            .sum()
    };
    Permutation::from_images(memory::collect((0..count).map(|word| image(word) as Point)))
}

impl WordRefiner {
    fn new(runtime: &Runtime, symbols: usize, length: usize, generators: &[Permutation]) -> Self {
        let acting: Vec<_> = generators.iter().map(|g| on_words(runtime, symbols, g)).collect();
        Self { symbols, length, orbits: Orbits::of(runtime, symbols.pow(length as u32), &acting) }
    }

    /// Tells the coordinates apart by their symbols in all words, each word known by its orbit and
    /// by its symbols in each cell.
    fn split(&self, runtime: &Runtime, partition: &mut Partition) -> (u32, Cell) {
        runtime.charge(16 * self.orbits.degree() * self.length);
        let (cells, mut keys) = (partition.cell_of_points(), vec![0_u32; self.length]);
        for (word, &orbit) in self.orbits.indices().iter().enumerate() {
            let spelled = || digits(self.symbols, word).map(|digit| digit as u32);
            let in_cells = cells.iter().zip(spelled()).map(|(&cell, digit)| simd::mix(cell, digit));
            let known = in_cells.fold(orbit, u32::wrapping_add);
            keys.iter_mut()
                .zip(spelled())
                .for_each(|(key, digit)| *key = key.wrapping_add(simd::mix(known, digit)));
        }
        (partition.split_by(|coordinate| keys[coordinate as usize]), partition.count())
    }
}

impl Refiner for WordRefiner {
    type Script = (u32, Cell);

    fn degree(&self) -> usize {
        self.length
    }

    fn plan(&mut self, runtime: &Runtime, partition: &mut Partition, _: &Node) -> Self::Script {
        self.split(runtime, partition)
    }

    fn replay(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        script: &Self::Script,
    ) -> bool {
        self.split(runtime, partition) == *script
    }

    fn accepts(&mut self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        let images = on_words(runtime, self.symbols, &candidate.to_dense(self.length));
        (0..)
            .zip(images.images())
            .all(|(word, &image)| self.orbits.index(word) == self.orbits.index(image))
    }
}
