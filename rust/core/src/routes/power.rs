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

use super::leaf::Closer;
use super::outcome::{Closure, Route};
use crate::Point;
use crate::group::Suborbits;
use crate::perm::{BlockSystem, Orbits, Permutation, SparsePermutation};
use crate::refine::{Cell, Node, Partition, Refiner};
use crate::runtime::{Runtime, memory, simd};
use crate::search::find_group;
use crate::structure::{self, Group, Letters, Wreath};

/// The closure, if the points are words and the `suborbits` are those of a wreath product.
pub fn closure(
    runtime: &Runtime,
    suborbits: &Suborbits,
    letters: &Letters,
    close: Closer,
) -> Option<Closure> {
    let (count, induced) = (letters.group.degree(), letters.group.generators(runtime));
    if letters.group.orbits(runtime).count() > 1 {
        return None;
    }
    let coordinates = letters.spelling.coordinates(runtime)?;
    let system = BlockSystem::new(runtime, count, induced, &coordinates[0]);
    let Wreath { blocks, inner, outer } = Wreath::new(runtime, induced, system)?;
    let (symbols, top) = (inner[0].orbitals(runtime).rank(), outer.generators(runtime));
    let mut words = WordRefiner::new(runtime, symbols, outer.degree(), top);
    if words.orbits.count() != suborbits.rank() {
        return None;
    }
    let outer = Group::listed(
        outer.degree(),
        find_group(runtime, &mut words, top).with_generators(runtime, top),
    );
    let wreath = Wreath { blocks, inner: vec![close(&inner[0])], outer };
    let on_letters = Group::whole(count, structure::Node::Blocks(wreath));
    let closure = Group::lifted(runtime, letters.spelling.clone(), on_letters);
    Some(Closure::new(closure.expect("all words are points"), Route::Power))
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
