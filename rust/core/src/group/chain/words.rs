//! The words that prove one step of Sims's Verify routine: from a group `U` to `V = ⟨U, z⟩`.
//!
//! `U` is the stabilizer of the first block of a system, as far as is known. Each block `Y` that
//! `V` reaches gets the coset `U t u`. Here `t` leads from the first block to the representative of
//! the `U`-orbit of `Y`, and `u` in `U` leads on to `Y`. If `V` permutes these cosets as it does
//! the blocks, then `U` is its whole stabilizer of the first block.
//!
//! - `U` permutes them so if `t k t⁻¹` lies in `U`, for generators `k` of the stabilizer in `U` of each
//!   representative.
//! - Let `K` be that stabilizer for the block that `z` takes to the first. Then `z` conjugates `K` into
//!   `U`, so it is enough to check `z` on one block from each orbit of `K`.

use std::cell::OnceCell;

use fastrand::Rng;

use crate::Point;
use crate::perm::{BlockSystem, OrbitBuilder, Orbits, Permutation, SchreierForest};
use crate::runtime::{Runtime, memory};

/// A product of permutations that is never multiplied out.
type Word<'a> = Vec<&'a Permutation>;

fn apply(word: &Word, points: &mut [Point]) {
    word.iter().for_each(|letter| letter.apply(points));
}

/// One group of a proved chain. Its forest on all orbits is grown when first needed.
pub struct Layer<'a> {
    pub generators: &'a [Permutation],
    /// The tree on the orbit of the base point.
    tree: &'a SchreierForest,
    everywhere: OnceCell<(Orbits, SchreierForest)>,
}

impl<'a> Layer<'a> {
    pub fn new(generators: &'a [Permutation], tree: &'a SchreierForest) -> Self {
        Self { generators, tree, everywhere: OnceCell::new() }
    }

    /// The orbits, and a forest whose roots are their least points.
    fn everywhere(&self, runtime: &Runtime) -> &(Orbits, SchreierForest) {
        self.everywhere.get_or_init(|| {
            let orbits = Orbits::of(runtime, self.tree.degree(), self.generators);
            let forest = self.tree.regrown(runtime, self.generators, orbits.roots());
            (orbits, forest)
        })
    }
}

/// The words of one step.
pub struct CosetTable<'a> {
    /// The new generator. It takes the target block to the first.
    pub z: Permutation,
    /// The tree that gives `t`, and the forest that gives `u`.
    tree: &'a SchreierForest,
    forest: &'a SchreierForest,
    blocks: &'a BlockSystem,
    /// For each block that `V` reaches: the point where `t` ends, and the one where `u` ends.
    ends: Vec<[Point; 2]>,
    /// The generators `k`, each with the point where its `t` ends.
    stabilizing: Vec<(Point, Word<'a>)>,
    /// One block from each orbit of `K`.
    edges: Vec<Point>,
    reached_blocks: usize,
}

impl<'a> CosetTable<'a> {
    /// `layers` is the chain of `U`, and `orbits` are its orbits on `blocks`. `tree` reaches all
    /// blocks.
    pub fn new(
        runtime: &Runtime,
        tree: &'a SchreierForest,
        layers: &[&'a Layer],
        blocks: &'a BlockSystem,
        orbits: &Orbits,
        target: Point,
    ) -> Self {
        let (point_orbits, forest) = layers[0].everywhere(runtime);
        let count = blocks.blocks().len();
        runtime.charge(16 * tree.degree());
        let root_in = |block: Point| point_orbits.root_of(blocks.block(orbits.root_of(block))[0]);
        let z = tree.transversal(root_in(target)).inverse();

        let mut joined = OrbitBuilder::new(count);
        for block in 0..count as Point {
            joined.join(block, orbits.root_of(block));
            joined.join(block, blocks.index_of(z.image(blocks.block(block)[0])));
        }
        let reached: Vec<Point> = (0..count as Point).filter(|&y| joined.root(y) == 0).collect();
        let mut ends = memory::filled(count, [tree.points()[0]; 2]);
        for &block in &reached[1..] {
            let (root, mut points) = (root_in(block), blocks.block(block).iter());
            let end = points.find(|&&point| point_orbits.root_of(point) == root);
            ends[block as usize] = [root, *end.expect("U takes the representative to this block")];
        }

        let mut finder = StabilizerFinder::new(runtime, layers, blocks);
        let (mut stabilizing, mut under_k) = (Vec::new(), OrbitBuilder::new(count));
        for &block in reached[1..].iter().filter(|&&block| orbits.root_of(block) == block) {
            let words = finder.generators(root_in(block));
            for word in words.iter().filter(|_| block == target) {
                runtime.charge(reached.len() * (word.len() + 4));
                let mut images = memory::collect(reached.iter().map(|&y| ends[y as usize][1]));
                apply(word, &mut images);
                reached.iter().zip(images).for_each(|(&y, x)| under_k.join(y, blocks.index_of(x)));
            }
            stabilizing.extend(words.into_iter().map(|word| (root_in(block), word)));
        }
        let edges = reached.iter().copied().filter(|&block| under_k.root(block) == block).collect();
        Self { z, tree, forest, blocks, ends, stabilizing, edges, reached_blocks: reached.len() }
    }

    /// The length of the orbit of the base point under `V`.
    pub fn orbit_length(&self) -> usize {
        self.reached_blocks * self.blocks.block(0).len()
    }

    /// The number of words that must lie in `U`.
    pub fn word_count(&self) -> usize {
        self.stabilizing.len() + self.edges.len()
    }

    /// About the number of letters in one.
    pub fn word_length(&self) -> usize {
        2 * (self.tree.depth() + self.forest.depth())
    }

    /// Maps `points` by one of the words.
    pub fn apply_word(&self, at: usize, points: &mut [Point]) {
        if let Some((root, word)) = self.stabilizing.get(at) {
            self.tree.carry_down(*root, points);
            apply(word, points);
            return self.tree.carry_up(*root, points);
        }
        let block = self.edges[at - self.stabilizing.len()];
        let [root, end] = self.ends[block as usize];
        self.tree.carry_down(root, points);
        if block != 0 {
            self.forest.carry_down(end, points);
        }
        self.z.apply(points);
        let image = self.blocks.index_of(self.z.image(end));
        let [root, end] = self.ends[image as usize];
        if image != 0 {
            self.forest.carry_up(end, points);
        }
        self.tree.carry_up(root, points);
    }
}

/// Finds generators of the stabilizers of blocks in a group with a proved chain.
struct StabilizerFinder<'a, 'b> {
    runtime: &'b Runtime<'b>,
    layers: &'b [&'a Layer<'a>],
    blocks: &'a BlockSystem,
    is_reached: Vec<bool>,
    rng: Rng,
}

impl<'a, 'b> StabilizerFinder<'a, 'b> {
    fn new(runtime: &'b Runtime, layers: &'b [&'a Layer], blocks: &'a BlockSystem) -> Self {
        let is_reached = memory::filled(layers[0].tree.degree(), false);
        Self { runtime, layers, blocks, is_reached, rng: Rng::with_seed(0x51f7) }
    }

    /// Words that generate the stabilizer of the block of `point`.
    ///
    /// The orbit of the block under each layer tells how long the stabilizer's basic orbits are. So
    /// words are added, from the last layer to the first, until they reach those lengths.
    fn generators(&mut self, point: Point) -> Vec<Word<'a>> {
        let block = self.blocks.block(self.blocks.index_of(point));
        // For each layer that moves the block: the points in it that `point` reaches, and the
        // number of the block's images.
        let mut moving = Vec::new();
        for layer in self.layers {
            self.runtime.charge(block.len() + 8);
            let orbits = &layer.everywhere(self.runtime).0;
            let is_reached = |x: &Point| orbits.index(*x) == orbits.index(point);
            let inside: Vec<Point> = block.iter().copied().filter(is_reached).collect();
            match orbits.length_of(point) / inside.len() {
                1 => break,
                images => moving.push((inside, images)),
            }
        }
        let fixing = self.layers.get(moving.len()).map_or(&[][..], |layer| layer.generators);
        let mut words: Vec<Word> = fixing.iter().map(|generator| vec![generator]).collect();
        let mut images_below = 1;
        for (layer, (inside, images)) in self.layers.iter().zip(&moving).rev() {
            let length = layer.tree.points().len() * images_below / images;
            self.fill_orbit(layer, length, point, inside, &mut words);
            images_below = *images;
        }
        words
    }

    /// Adds words of `layer` that take `point` to one of `inside`, until the orbit of the layer's
    /// base point has `length` points. Its length always divides that, so more than half is all.
    fn fill_orbit(
        &mut self,
        layer: &'a Layer,
        length: usize,
        point: Point,
        inside: &[Point],
        words: &mut Vec<Word<'a>>,
    ) {
        let forest = &layer.everywhere(self.runtime).1;
        let mut orbit = vec![layer.tree.points()[0]];
        self.is_reached[orbit[0] as usize] = true;
        let mut start = point;
        while 2 * orbit.len() <= length {
            // A Schreier generator, from a point that walks through the whole orbit.
            let generator = &layer.generators[self.rng.usize(..layer.generators.len())];
            let mut word = Word::new();
            forest.spell_path(point, start, &mut word);
            word.push(generator);
            start = generator.image(start);
            forest.spell_path(start, inside[self.rng.usize(..inside.len())], &mut word);

            let known = orbit.len();
            self.extend(&mut orbit, 0..known, &word);
            if orbit.len() > known {
                words.push(word);
            }
            let mut done = known;
            while done < orbit.len() && 2 * orbit.len() <= length {
                let fresh = done..orbit.len();
                done = fresh.end;
                for word in words.iter().rev() {
                    if 2 * orbit.len() <= length {
                        self.extend(&mut orbit, fresh.clone(), word);
                    }
                }
            }
        }
        orbit.iter().for_each(|&x| self.is_reached[x as usize] = false);
    }

    /// Adds the images under `word` of a part of `orbit` to it.
    fn extend(&mut self, orbit: &mut Vec<Point>, part: std::ops::Range<usize>, word: &Word) {
        self.runtime.charge(part.len() * (word.len() + 2));
        let mut images = orbit[part].to_vec();
        apply(word, &mut images);
        images.retain(|&x| !std::mem::replace(&mut self.is_reached[x as usize], true));
        orbit.extend(images);
    }
}
