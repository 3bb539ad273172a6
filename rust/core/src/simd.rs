//! The hot loops, in the widest vector instructions that the processor has.

#![allow(unsafe_code)]

use multiversion::multiversion;

/// Entries after the last real one, so that a 32-bit load of a narrow entry stays inside.
pub const TABLE_PADDING: usize = 3;

/// An unsigned type of at most 32 bits that tables are stored in.
pub trait Entry: Copy + Into<u32> {}
impl Entry for u8 {}
impl Entry for u16 {}
impl Entry for u32 {}

/// Replaces each index by its entry in `table`. A table of `u8` or `u16` must go on
/// for [`TABLE_PADDING`] entries after the largest index.
#[inline]
pub fn look_up<T: Entry>(table: &[T], indices: &mut [u32]) {
    let done = look_up_vectors(table, indices);
    for index in &mut indices[done..] {
        *index = table[*index as usize].into();
    }
}

#[cfg(not(target_arch = "x86_64"))]
fn look_up_vectors<T: Entry>(_table: &[T], _indices: &mut [u32]) -> usize {
    0
}

/// Does a prefix of [`look_up`] and returns its length.
#[cfg(target_arch = "x86_64")]
#[inline]
fn look_up_vectors<T: Entry>(table: &[T], indices: &mut [u32]) -> usize {
    if indices.len() < 16 || !is_x86_feature_detected!("avx2") {
        return 0;
    }
    // SAFETY: AVX2 was just detected.
    unsafe { look_up_avx2(table, indices) }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
fn look_up_avx2<T: Entry>(table: &[T], indices: &mut [u32]) -> usize {
    use std::arch::x86_64::*;

    let width = size_of::<T>();
    let Some(last) = table.len().checked_sub(4 / width) else {
        return 0;
    };
    let last = _mm256_set1_epi32(last.min(i32::MAX as usize) as i32);
    let mask = _mm256_set1_epi32((u32::MAX >> (32 - 8 * width)) as i32);
    let base = table.as_ptr().cast::<i32>();
    let (vectors, _) = indices.as_chunks_mut::<8>();
    for vector in vectors.iter_mut() {
        // SAFETY: `vector` is 32 bytes, and offsets are clamped to `last`, where
        // four bytes of `table` remain.
        unsafe {
            let offsets = _mm256_min_epu32(_mm256_loadu_si256(vector.as_ptr().cast()), last);
            let entries = match width {
                1 => _mm256_i32gather_epi32::<1>(base, offsets),
                2 => _mm256_i32gather_epi32::<2>(base, offsets),
                _ => _mm256_i32gather_epi32::<4>(base, offsets),
            };
            _mm256_storeu_si256(vector.as_mut_ptr().cast(), _mm256_and_si256(entries, mask));
        }
    }
    8 * vectors.len()
}

/// A fixed scrambling of colors, so that sums of weights tell multisets apart.
#[inline(always)]
pub fn weight(color: u32) -> u32 {
    let mixed = color.wrapping_add(0x7f4a_7c15).wrapping_mul(0x9e37_79b1);
    let mixed = (mixed ^ (mixed >> 15)).wrapping_mul(0x85eb_ca6b);
    mixed ^ (mixed >> 13)
}

/// Adds the [`weight`] of each color to the sum beside it.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
pub fn add_weights(sums: &mut [u32], colors: &[u32]) {
    for (sum, &color) in sums.iter_mut().zip(colors) {
        *sum = sum.wrapping_add(weight(color));
    }
}

/// The sum of the [`weight`]s of `colors`.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
pub fn total_weight(colors: &[u32]) -> u32 {
    colors.iter().fold(0, |sum: u32, &color| sum.wrapping_add(weight(color)))
}

/// Replaces each color by the sum of the [`weight`]s up to and including it.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
pub fn running_weights(colors: &mut [u32]) {
    colors.iter_mut().for_each(|color| *color = weight(*color));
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
    for block in images[start..].as_chunks::<16>().0 {
        let moved = (0..16).fold(0, |moved, lane| moved | (block[lane] ^ (at + lane) as u32));
        if moved != 0 {
            break;
        }
        at += 16;
    }
    (at..images.len()).find(|&index| images[index] != index as u32)
}

/// Whether all `keys` are equal.
#[inline]
pub fn is_constant(keys: &[u32]) -> bool {
    match keys {
        [first, ..] if keys.len() <= 16 => keys.iter().all(|key| key == first),
        [] => true,
        _ => keys[1..] == keys[..keys.len() - 1],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check_look_up<T: Entry>(entry: impl Fn(u32) -> T) {
        let mut rng = fastrand::Rng::with_seed(1);
        for len in 1..70 {
            let table: Vec<T> = (0..len + TABLE_PADDING).map(|_| entry(rng.u32(..))).collect();
            let mut indices: Vec<u32> = (0..len as u32).rev().collect();
            let expected: Vec<u32> = indices.iter().map(|&i| table[i as usize].into()).collect();
            look_up(&table, &mut indices);
            assert_eq!(indices, expected);
        }
    }

    #[test]
    fn look_up_equals_indexing_in_every_width() {
        check_look_up(|value| value as u8);
        check_look_up(|value| value as u16);
        check_look_up(|value| value);
    }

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
