//! The span of dense vectors over a small prime field, reduced to vectors with two entries.

use rustc_hash::FxHashMap;

use super::sums::Link;
use crate::Point;
use crate::arithmetic::{Echelon, Ring, Row, inverse_modulo};
use crate::runtime::{Runtime, memory};

/// Entries are bytes.
const LARGEST_PRIME: u64 = 251;
/// The elimination takes the cube of the length.
const LONGEST_VECTOR: usize = 1 << 13;
/// A span of a larger codimension is not looked into.
const MOST_FREE_COLUMNS: usize = 32;
/// Vectors in a row that must lie in the span before no more are drawn.
const QUIET_VECTORS: usize = 24;

/// Vectors with at most two entries in the span of what `draw` gives: `length` residues each time.
pub fn links_in_span(
    runtime: &Runtime,
    prime: u64,
    length: usize,
    mut draw: impl FnMut() -> Vec<u32>,
) -> Option<Vec<Link>> {
    if prime > LARGEST_PRIME || length > LONGEST_VECTOR {
        return None;
    }
    let (modulus, mut span) = (prime as u32, Echelon::new(Ring::prime_field(prime as u8)));
    let mut quiet = 0;
    while span.rows.len() < length && quiet < QUIET_VECTORS {
        runtime.charge(8 * length);
        let vector = memory::collect(draw().into_iter().map(|entry| entry as u8));
        quiet = if span.insert(runtime, Row::new(0, vector)) { 0 } else { quiet + 1 };
    }
    let free = length - span.rows.len();
    if free > MOST_FREE_COLUMNS {
        return None;
    }

    // Each unit vector modulo the span, in terms of the free columns. Proportional ones are linked.
    let (mut residues, mut unused) = (vec![vec![0_u32; free]; length], 0..free);
    let (mut seen, mut links) = (FxHashMap::default(), Vec::new());
    for column in (0..length).rev() {
        runtime.charge((length - column) * (free + 1));
        let mut residue = vec![0; free];
        match span.rows.pop_if(|row| row.start == column) {
            None => residue[unused.next().expect("the free columns were counted")] = 1,
            Some(row) => {
                for (&entry, later) in row.values.iter().zip(&residues[column..]).skip(1) {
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
