//! The span of dense vectors over a small prime field, reduced to vectors with two entries.

use rustc_hash::FxHashMap;

use super::sums::Link;
use crate::Point;
use crate::arithmetic::inverse_modulo;
use crate::runtime::{Runtime, memory, simd};

/// Entries are bytes, and sums of their products must fit into 32 bits.
const LARGEST_PRIME: u64 = 251;
const LONGEST_VECTOR: usize = 1 << 13;
/// A span of a larger codimension is not looked into.
const MOST_FREE_COLUMNS: usize = 32;
/// Vectors in a row that must lie in the span before no more are drawn.
const QUIET_VECTORS: usize = 24;

/// Vectors with at most two entries in the span of what `draw` gives: vectors of this `length`.
pub fn links_in_span(
    runtime: &Runtime,
    prime: u64,
    length: usize,
    mut draw: impl FnMut() -> Vec<u32>,
) -> Option<Vec<Link>> {
    (prime <= LARGEST_PRIME && length <= LONGEST_VECTOR).then_some(())?;
    let modulus = prime as u32;
    // For each pivot, the entries of its row from there on. The first is 1.
    let mut rows: Vec<Option<Vec<u8>>> = vec![None; length];
    let (mut rank, mut quiet) = (0, 0);
    while rank < length && quiet < QUIET_VECTORS {
        runtime.charge(length * (rank / 32 + 8));
        let mut vector = draw();
        quiet += 1;
        for column in 0..length {
            let entry = vector[column] % modulus;
            match &rows[column] {
                _ if entry == 0 => {}
                Some(row) => simd::add_multiple(&mut vector[column..], row, modulus - entry),
                None => {
                    let scale = inverse_modulo(entry.into(), prime) as u32;
                    let scaled =
                        vector[column..].iter().map(|x| (x % modulus * scale % modulus) as u8);
                    (rows[column], rank, quiet) = (Some(memory::collect(scaled)), rank + 1, 0);
                    break;
                }
            }
        }
    }
    let free = Some(length - rank).filter(|&free| free <= MOST_FREE_COLUMNS)?;

    // Each unit vector modulo the span, in terms of the free columns. Proportional ones are linked.
    let (mut residues, mut unused) = (vec![vec![0_u32; free]; length], 0..free);
    let (mut seen, mut links) = (FxHashMap::default(), Vec::new());
    for column in (0..length).rev() {
        runtime.charge((length - column) * (free + 1));
        let mut residue = vec![0; free];
        match &rows[column] {
            None => residue[unused.next().expect("the free columns were counted")] = 1,
            Some(row) => {
                for (&entry, later) in row.iter().zip(&residues[column..]).skip(1) {
                    let factor = modulus - u32::from(entry);
                    residue.iter_mut().zip(later).for_each(|(sum, x)| *sum += factor * x);
                }
                residue.iter_mut().for_each(|sum| *sum %= modulus);
            }
        }
        let Some(&first) = residue.iter().find(|&&x| x != 0) else {
            return Some(vec![[(column as Point, 1), (column as Point, 0)]]);
        };
        let scale = inverse_modulo(first.into(), prime);
        let direction = Vec::from_iter(residue.iter().map(|&x| u64::from(x) * scale % prime));
        if let Some((other, other_scale)) = seen.insert(direction, (column as Point, scale)) {
            links.push([(column as Point, scale), (other, prime - other_scale)]);
        }
        residues[column] = residue;
    }
    Some(links)
}
