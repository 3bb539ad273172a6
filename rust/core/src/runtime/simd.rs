//! The hot loops, in the widest vector instructions that the processor has.

use multiversion::multiversion;

use super::test_mode::{hash_bits, wide_hash_bits};

/// 2^64 divided by the golden ratio: an odd multiplier that spreads low bits to the top.
pub const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
/// The 32-bit numbers in the widest vector register.
pub const LANES: usize = 16;

/// Replaces each index by its entry in `table`. Unrolled plain loads are as fast as gather
/// instructions, which some processors make very slow.
#[inline]
pub fn look_up<T: Copy + Into<u32>>(table: &[T], indices: &mut [u32]) {
    let (blocks, rest) = indices.as_chunks_mut::<8>();
    let replace = |index: &mut u32| *index = table[*index as usize].into();
    for block in blocks {
        block.iter_mut().for_each(replace);
    }
    rest.iter_mut().for_each(replace);
}

/// A fixed bijection of 32-bit numbers that looks random, for seeds and for orders of trial.
/// No test mode weakens it, so take [`weight`] or [`mix`] for a value that is to be compared.
#[inline(always)]
pub fn scramble(value: u32) -> u32 {
    // Adding a constant, multiplying by an odd one and folding the high bits down are bijections.
    let mixed = value.wrapping_add(0x7f4a_7c15).wrapping_mul(0x9e37_79b1);
    let mixed = (mixed ^ (mixed >> 15)).wrapping_mul(0x85eb_ca6b);
    mixed ^ (mixed >> 13)
}

#[inline(always)]
fn scramble_pair(first: u32, second: u32) -> u32 {
    scramble(scramble(first).wrapping_add(second))
}

/// The hash of a color. Sums of weights tell most multisets apart, but never prove two equal.
#[inline(always)]
pub fn weight(color: u32) -> u32 {
    scramble(color) & hash_bits()
}

/// The hash of two values, which depends on their order.
#[inline(always)]
pub fn mix(first: u32, second: u32) -> u32 {
    scramble_pair(first, second) & hash_bits()
}

/// [`weight`] in 64 bits and of two values, for sums of which millions are compared with each other.
#[inline]
pub fn weight_wide(first: u64, second: u64) -> u64 {
    let fold = |value: u64| value ^ (value >> 32);
    let mixed =
        fold(first.wrapping_add(GOLDEN_RATIO).wrapping_mul(GOLDEN_RATIO)).wrapping_add(second);
    fold(fold(mixed.wrapping_mul(GOLDEN_RATIO)).wrapping_mul(GOLDEN_RATIO)) & wide_hash_bits()
}

/// [`mix`] in 64 bits, for digests of which millions are compared with each other.
#[inline]
pub fn mix_wide(digest: u64, entry: u64) -> u64 {
    (digest.rotate_left(23) ^ entry).wrapping_mul(GOLDEN_RATIO) & wide_hash_bits()
}

/// Adds each term to the sum beside it, or subtracts it if `sign` is negative.
#[inline]
pub fn add_signed(sums: &mut [i32], terms: &[i32], sign: i32) {
    if sign < 0 {
        sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum -= term);
    } else {
        sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term);
    }
}

/// Adds `factor` times each term to the sum beside it.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
pub fn add_multiple(sums: &mut [u32], terms: &[u8], factor: u32) {
    for (sum, &term) in sums.iter_mut().zip(terms) {
        *sum = sum.wrapping_add(factor.wrapping_mul(term.into()));
    }
}

/// The number of bits that two bit sets share.
#[multiversion(targets("x86_64+avx512f+avx512vpopcntdq+popcnt", "x86_64+avx2+popcnt"))]
pub fn shared_bits(first: &[u64], second: &[u64]) -> u32 {
    first.iter().zip(second).map(|(a, b)| (a & b).count_ones()).sum()
}

/// Writes for each color an integer of `bits` bits, sign included, that depends on `seed`.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
pub fn signed_weights(weights: &mut [f64], colors: &[u32], seed: u32, bits: u32) {
    let mask = hash_bits();
    for (entry, &color) in weights.iter_mut().zip(colors) {
        *entry = f64::from((scramble_pair(color, seed) & mask) as i32 >> (32 - bits));
    }
}

/// The dot product of each row of `left` with each row of `right`, row by row of `left`.
#[allow(unsafe_code)]
pub fn dot_products(left: &[f64], right: &[f64], width: usize, products: &mut [f64]) {
    let (rows, columns) = (left.len() / width, right.len() / width);
    assert_eq!(products.len(), rows * columns);
    let (left, right, products) = (left.as_ptr(), right.as_ptr(), products.as_mut_ptr());
    let (stride, out_stride) = (width as isize, columns as isize);
    // SAFETY: the shapes and strides stay inside the three slices.
    unsafe {
        matrixmultiply::dgemm(
            rows, width, columns, 1.0, left, stride, 1, right, 1, stride, 0.0, products,
            out_stride, 1,
        );
    }
}

/// Writes a hash of each of `sums`, which are integers: the [`mix`] of its two halves.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
pub fn hash_sums(hashes: &mut [u32], sums: &[f64]) {
    let mask = hash_bits();
    for (hash, &sum) in hashes.iter_mut().zip(sums) {
        *hash = scramble_pair((sum as i64 >> 32) as u32, sum as i64 as u32) & mask;
    }
}

/// Adds the [`weight`] of each color to the sum beside it.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
pub fn add_weights(sums: &mut [u32], colors: &[u32]) {
    let mask = hash_bits();
    for (sum, &color) in sums.iter_mut().zip(colors) {
        *sum = sum.wrapping_add(scramble(color) & mask);
    }
}

/// The sum of the [`weight`]s of `colors`.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
pub fn total_weight(colors: &[u32]) -> u32 {
    let mask = hash_bits();
    colors.iter().fold(0, |sum: u32, &color| sum.wrapping_add(scramble(color) & mask))
}

/// Replaces each color by the sum of the [`weight`]s up to and including it.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
pub fn running_weights(colors: &mut [u32]) {
    let mask = hash_bits();
    colors.iter_mut().for_each(|color| *color = scramble(*color) & mask);
    let mut sum = 0_u32;
    for entry in colors {
        sum = sum.wrapping_add(*entry);
        *entry = sum;
    }
}

/// The first index from `start` on that `images` does not fix.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
pub fn next_moved(images: &[u32], start: usize) -> Option<usize> {
    let mut at = start;
    for block in images[start..].as_chunks::<LANES>().0 {
        let moved = (0..LANES).fold(0, |moved, lane| moved | (block[lane] ^ (at + lane) as u32));
        if moved != 0 {
            break;
        }
        at += LANES;
    }
    (at..images.len()).find(|&index| images[index] != index as u32)
}

/// Whether all `keys` are equal.
#[inline]
pub fn is_constant(keys: &[u32]) -> bool {
    match keys {
        [first, ..] if keys.len() <= LANES => keys.iter().all(|key| key == first),
        [] => true,
        _ => keys[1..] == keys[..keys.len() - 1],
    }
}

/// Mixes each of `colors` into its key.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
pub fn mix_into(keys: &mut [u32], colors: &[u32]) {
    let mask = hash_bits();
    keys.iter_mut().zip(colors).for_each(|(key, &color)| *key = scramble_pair(*key, color) & mask);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn next_moved_finds_every_position() {
        for moved in 0..50 {
            let mut images: Vec<u32> = (0..50).collect();
            images[moved] = 99;
            for start in 0..=50 {
                assert_eq!(next_moved(&images, start), (start <= moved).then_some(moved));
            }
        }
    }
}
