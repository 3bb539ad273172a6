//! Transitive groups whose k-closure is a product of the closures of two smaller groups.
//!
//! For k at least 2 the closure keeps every block system. So that of a wreath product is the wreath
//! product of the closures, and that of a direct product on a grid is their direct product.

use std::rc::Rc;

use num_bigint::BigUint;

use super::alternating::LEAST_BLOCK;
use super::parts::{Closer, LEAST_BITS, group_on, restricted};
use super::words::PATTERNS;
use crate::Point;
use crate::arithmetic::Order;
use crate::coloring::Stabilizer;
use crate::group::{GeneratedGroup, SuborbitSampler, Transitive};
use crate::perm::{BlockSystem, Permutation, SparsePermutation};
use crate::runtime::Runtime;
use crate::structure::{Power, find_grid, find_power};

/// The closure on tuples of `length` points, at least 3, if the group is seen to be such a product.
pub fn closure(
    runtime: &Runtime,
    group: &Stabilizer,
    length: usize,
    close: Closer,
) -> Option<GeneratedGroup> {
    (group.orbits().count() == 1 && group.order().bits() >= LEAST_BITS.get() as u64)
        .then_some(())?;
    let degree = group.orbits().degree();
    let mut sampler = SuborbitSampler::new(runtime, degree, group.generators());
    let suborbits = sampler.suborbits(runtime, 0);
    let transitive = sampler.transitive(runtime, &suborbits);
    if let Some(closure) = of_power(&transitive, group, length, close) {
        return Some(closure);
    }
    let mut blocks = transitive.small_blocks()?;
    let mut most = blocks.block(0).len();
    loop {
        if let Some(closure) = of_wreath(runtime, group, &blocks, close) {
            return Some(closure);
        }
        let mut limits = std::iter::from_fn(|| {
            most *= 2;
            (most < degree).then_some(most.min(degree / 2))
        });
        match limits.find_map(|most| transitive.larger_blocks(blocks.block(0), most)) {
            Some(larger) => blocks = larger,
            None => return of_grid(&transitive, group, close),
        }
    }
}

/// The groups in a block and on the `blocks`, if the group of `generators`, which has this `order`,
/// is their wreath product.
fn wreath_factors(
    runtime: &Runtime,
    generators: &[Permutation],
    order: &BigUint,
    blocks: &BlockSystem,
) -> Option<[Rc<Stabilizer>; 2]> {
    let (size, count) = (blocks.block(0).len(), blocks.blocks().len());
    // The group in a block is transitive, which gives a cheap bound on the order.
    (u64::from(size.ilog2()) * (count as u64) < order.bits()).then_some(())?;
    let inner = group_on(runtime, size, blocks.action_in_block(runtime, generators));
    let kernel = inner.order().pow(count as u32);
    (kernel < *order).then_some(())?;
    let outer = group_on(runtime, count, blocks.action_on_blocks(generators));
    (kernel * outer.order() == *order).then_some([inner, outer])
}

/// In the product action, tuples with a different pattern of repeats in each coordinate show that
/// the closure permutes the coordinates only as the group does.
fn of_power(
    transitive: &Transitive,
    group: &Stabilizer,
    length: usize,
    close: Closer,
) -> Option<GeneratedGroup> {
    let runtime = transitive.runtime;
    let Power { letters, induced, coordinates } = find_power(transitive)?;
    let count = coordinates.blocks().len();
    (count <= PATTERNS[usize::from(length > 3)] && coordinates.block(0).len() >= LEAST_BLOCK)
        .then_some(())?;
    let [inner, outer] = wreath_factors(runtime, &induced, group.order(), &coordinates)?;
    let (inner, dictionary) = (close(&inner), letters.dictionary(runtime));
    let in_first =
        |g: &SparsePermutation| g.renamed(coordinates.block(0)).to_dense(letters.count());
    let generators =
        inner.generators.iter().map(|g| dictionary.lift(runtime, &in_first(g))).collect();
    let mut order = Order::of_group(outer.order().clone(), count);
    order.multiply(&inner.order, count);

    // The constant words fix the letters of a base, and each marked word fixes its coordinate.
    let word = |symbol: &dyn Fn(usize) -> Point| {
        let spelled =
            coordinates.blocks().enumerate().map(|(at, block)| block[symbol(at) as usize]);
        dictionary.point(&mut Vec::from_iter(spelled))
    };
    let constant = inner.base.iter().map(|&symbol| word(&|_| symbol));
    let usual = inner.base[0];
    let marked =
        (1..count).map(|mark| word(&|at| if at == mark { Point::from(usual == 0) } else { usual }));
    let base = constant.chain(marked).collect();
    Some(GeneratedGroup { generators, base, order }.with_generators(runtime, group.generators()))
}

fn of_wreath(
    runtime: &Runtime,
    group: &Stabilizer,
    blocks: &BlockSystem,
    close: Closer,
) -> Option<GeneratedGroup> {
    let [inner, outer] = wreath_factors(runtime, group.generators(), group.order(), blocks)?;
    let (inner, outer, count) = (close(&inner), close(&outer), blocks.blocks().len());
    let on_points = |g: &SparsePermutation| {
        runtime.charge(group.orbits().degree());
        SparsePermutation::from_moves(g.moves().iter().flat_map(|&(from, to)| {
            blocks.block(from).iter().copied().zip(blocks.block(to).iter().copied())
        }))
    };
    let in_block = inner.generators.iter().map(|g| g.renamed(blocks.block(0)));
    let generators = in_block.chain(outer.generators.iter().map(on_points)).collect();
    let base = blocks.blocks().flat_map(|block| inner.base.iter().map(|&at| block[at as usize]));
    let mut order = outer.order.clone();
    order.multiply(&inner.order, count);
    Some(GeneratedGroup { generators, base: base.collect(), order })
}

fn of_grid(transitive: &Transitive, group: &Stabilizer, close: Closer) -> Option<GeneratedGroup> {
    let runtime = transitive.runtime;
    let (letters, induced, rows) = find_grid(transitive)?;
    let (count, rows) = (letters.count() as Point, rows as Point);
    (rows as usize * (count - rows) as usize == letters.degree()).then_some(())?;
    let sides = [0..rows, rows..count].map(Vec::from_iter);
    let factors = sides
        .each_ref()
        .map(|side| group_on(runtime, side.len(), restricted(runtime, &induced, side)));
    (factors[0].order() * factors[1].order() == *group.order()).then_some(())?;

    let (dictionary, mut whole) = (letters.dictionary(runtime), GeneratedGroup::default());
    let closures = factors.each_ref().map(close);
    for (closure, side) in closures.iter().zip(&sides) {
        let lift = |g: &SparsePermutation| {
            dictionary.lift(runtime, &g.renamed(side).to_dense(letters.count()))
        };
        whole.generators.extend(closure.generators.iter().map(lift));
        whole.order.multiply(&closure.order, 1);
    }
    // A point fixes its row and its column, so the two bases are paired, and the shorter is
    // repeated.
    let bases = closures.map(|closure| closure.base);
    for at in 0..bases[0].len().max(bases[1].len()) {
        let mut cell = [0, 1].map(|side| sides[side][bases[side][at % bases[side].len()] as usize]);
        whole.base.push(dictionary.point(&mut cell));
    }
    Some(whole)
}
