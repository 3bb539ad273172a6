//! Cyclic convolutions modulo a prime, by the number-theoretic transform.
//!
//! A pass splits each block, a remainder modulo `x^2m - r^2`, into those modulo `x^m - r` and
//! `x^m + r`. The blocks are stored interleaved (Pease), so every pass reads the two halves of the
//! array and writes pairs, in loops that the compiler turns into vector code.

use multiversion::multiversion;

use super::integers::power_modulo;
use crate::runtime::{Runtime, memory};

/// The prime `15 * 2^27 + 1`. Twice a residue fits into 32 bits.
const PRIME: u32 = 2_013_265_921;
/// A generator of the units modulo [`PRIME`].
const PRIMITIVE_ROOT: u64 = 31;
/// The inverse of [`PRIME`] modulo 2^32.
const PRIME_INVERSE: u32 = 0x8800_0001;
/// No inner loop is shorter than this, so that it fills the vector registers.
const SHORTEST_RUN: usize = 128;
/// A convolution costs about as much as so many passes over the residues.
pub const CONVOLUTION_COST: usize = 64;

/// The residue of a number below `2 * PRIME`.
#[inline(always)]
fn reduced(x: u32) -> u32 {
    x.min(x.wrapping_sub(PRIME))
}

/// The residue of `x * y / 2^32`, where `y` is below [`PRIME`] (Montgomery).
#[inline(always)]
fn times(x: u32, y: u32) -> u32 {
    let product = u64::from(x) * u64::from(y);
    let multiple = u64::from((product as u32).wrapping_mul(PRIME_INVERSE)) * u64::from(PRIME);
    reduced(((product.wrapping_sub(multiple) >> 32) as u32).wrapping_add(PRIME))
}

/// The residue of `x * 2^32`. As a factor in [`times`] it multiplies by `x`.
fn as_factor(x: u32) -> u32 {
    ((u64::from(x) << 32) % u64::from(PRIME)) as u32
}

/// The factor for a root of unity of this `order`, a power of two.
fn root_of_unity(order: usize) -> u32 {
    as_factor(power_modulo(PRIMITIVE_ROOT, u64::from(PRIME) / order as u64, PRIME.into()) as u32)
}

/// One pass of the transform. The `roots` of the blocks repeat along each half of `from`.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
fn split_blocks(from: &[u32], to: &mut [u32], roots: &[u32]) {
    let ((lows, highs), run) = (from.split_at(from.len() / 2), roots.len());
    let runs = lows.chunks(run).zip(highs.chunks(run));
    for (pairs, (lows, highs)) in to.as_chunks_mut::<2>().0.chunks_mut(run).zip(runs) {
        for (((pair, &low), &high), &root) in pairs.iter_mut().zip(lows).zip(highs).zip(roots) {
            let term = times(high, root);
            *pair = [reduced(low + term), reduced(low + PRIME - term)];
        }
    }
}

/// The transpose of the linear map [`split_blocks`].
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
fn join_blocks(from: &[u32], to: &mut [u32], roots: &[u32]) {
    let ((lows, highs), run) = (to.split_at_mut(from.len() / 2), roots.len());
    let runs = lows.chunks_mut(run).zip(highs.chunks_mut(run));
    for (pairs, (lows, highs)) in from.as_chunks::<2>().0.chunks(run).zip(runs) {
        for (((&[x, y], low), high), &root) in pairs.iter().zip(lows).zip(highs).zip(roots) {
            (*low, *high) = (reduced(x + y), times(x + PRIME - y, root));
        }
    }
}

/// Convolutions over `Z_n` modulo a prime above 2^30, for one `n` up to 2^26.
pub struct Convolver {
    n: usize,
    /// The root of each block. Those of the blocks `2b` and `2b + 1` square to plus and minus that
    /// of the block `b`. The transform is twice as long as this list.
    roots: Vec<u32>,
}

impl Convolver {
    pub fn new(runtime: &Runtime, n: usize) -> Self {
        // A product must not wrap around, unless it does so at a multiple of `n`.
        let length = if n.is_power_of_two() { n } else { (2 * n).next_power_of_two() };
        let length = length.max(2 * SHORTEST_RUN);
        runtime.claim(length, 24);
        let mut roots = memory::filled(length / 2, as_factor(1));
        for known in (0..roots.len().ilog2()).map(|level| 1 << level) {
            let (factor, (old, new)) = (root_of_unity(4 * known), roots.split_at_mut(known));
            new.iter_mut().zip(old).for_each(|(new, old)| *new = times(*old, factor));
        }
        Self { n, roots }
    }

    /// Applies `pass` to `values` for each of the `levels`. The level `k` has `2^k` blocks.
    fn transform(
        &self,
        runtime: &Runtime,
        [values, spare]: [&mut Vec<u32>; 2],
        levels: impl Iterator<Item = u32>,
        pass: fn(&[u32], &mut [u32], &[u32]),
    ) {
        for blocks in levels.map(|level| 1 << level) {
            runtime.charge(self.n);
            let repeated: [u32; SHORTEST_RUN] =
                std::array::from_fn(|at| self.roots[at & (blocks - 1)]);
            let roots = if blocks < SHORTEST_RUN { &repeated } else { &self.roots[..blocks] };
            pass(values, spare, roots);
            std::mem::swap(values, spare);
        }
    }

    /// For each `x`, the residue of the sum of `left(y) * right(x - y)` over all `y`.
    pub fn product(
        &self,
        runtime: &Runtime,
        left: impl Fn(usize) -> u32,
        right: impl Fn(usize) -> u32,
    ) -> Vec<u32> {
        let (n, length) = (self.n, 2 * self.roots.len());
        let (levels, mut spare) = (0..length.ilog2(), memory::filled(length, 0));
        let mut spectrum = |entry: &dyn Fn(usize) -> u32| {
            let mut values = memory::filled(length, 0);
            (0..n).for_each(|x| values[x] = entry(x) % PRIME);
            self.transform(runtime, [&mut values, &mut spare], levels.clone(), split_blocks);
            values
        };
        let mut product = spectrum(&left);
        product.iter_mut().zip(spectrum(&right)).for_each(|(x, y)| *x = times(*x, y));
        // The transposed transform undoes the transform, but multiplies by the length and negates
        // the positions.
        self.transform(runtime, [&mut product, &mut spare], levels.rev(), join_blocks);
        let scale = as_factor(as_factor(PRIME - PRIME / length as u32));
        let term = |x: usize| if x < length { product[(length - x) & (length - 1)] } else { 0 };
        memory::collect((0..n).map(|x| times(term(x) + term(x + n), scale)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::{Unlimited, run};

    #[test]
    fn products_agree_with_the_definition() {
        let mut rng = fastrand::Rng::with_seed(1);
        for n in (1..=20).chain([127, 128, 129, 255, 256, 257, 512, 1000, 1024]) {
            let mut entry = |_| [0, PRIME - 1, u32::MAX, rng.u32(..), rng.u32(..)][rng.usize(..5)];
            let [left, right] = [(); 2].map(|()| Vec::from_iter((0..n).map(&mut entry)));
            let expected = (0..n).map(|x| {
                let terms =
                    (0..n).map(|y| u128::from(left[y]) * u128::from(right[(x + n - y) % n]));
                (terms.sum::<u128>() % u128::from(PRIME)) as u32
            });
            let found = run(&Unlimited, |runtime| {
                Convolver::new(runtime, n).product(runtime, |x| left[x], |x| right[x])
            });
            assert_eq!(found.ok(), Some(Vec::from_iter(expected)), "n = {n}");
        }
    }
}
