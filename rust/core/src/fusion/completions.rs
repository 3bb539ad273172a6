//! Trying all completions of a set at once, in vector registers.
//!
//! The square of a class is constant on the relations taken so far. So a combination of its
//! coefficients there, with weights of sum 0, must vanish. That *defect* is a quadratic function of
//! the remaining steps, and its whole table is built by doubling. The table is kept modulo 2^16,
//! which can only let too many completions through. The caller checks each of them exactly.

use std::ops::Range;

use multiversion::multiversion;

use super::choices::{LANES, OrbitChoices};
use crate::runtime::{Threshold, simd};

/// So many completions of a set are all tried. Their table stays in the processor's cache.
pub const MOST_COMPLETIONS: Threshold = Threshold::new(1 << 15, 16);
/// The table is scanned for zeros in blocks of this length, which fill some vector registers.
const SCANNED_AT_ONCE: usize = 256;
/// A table is given up if more completions pass than this, and one in every [`PASS_RATE`].
const FEW_PASSING: usize = 8;
const PASS_RATE: usize = 128;

/// The defect of each completion, and room for what one more choice adds to it.
pub type Tables = [Vec<u16>; 2];

/// The completions in `steps` that have no defect beside the choices `taken`, whose counts are
/// `square`. Each takes one choice of each step or, if it `may_skip`, none. `None` if so many pass
/// that it is cheaper to take more choices first.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2"))]
pub fn completions(
    choices: &OrbitChoices,
    (taken, square): (&[usize], &[i32]),
    steps: &[Range<usize>],
    may_skip: bool,
    [defects, gains]: &mut Tables,
) -> Option<Vec<Vec<usize>>> {
    let (mut weights, mut total) = (vec![0_i32; square.len()], 0_i32);
    for &relation in taken.iter().flat_map(|&choice| &choices.sets[choice]) {
        weights[relation as usize] = (simd::weight(relation + 1) >> u16::BITS) as i32;
        total = total.wrapping_add(weights[relation as usize]);
    }
    let first = &mut weights[choices.sets[taken[0]][0] as usize];
    *first = first.wrapping_sub(total);
    // A completion is numbered by one digit for each step. The digit 0 skips the step if that is
    // allowed, and the others take its choices in turn.
    let skips = usize::from(may_skip);
    let count = steps.iter().map(|step| step.len() + skips).product();
    defects.resize(count, 0);
    gains.resize(count, 0);
    defects[0] = defect(square, &weights);
    let (mut known, mut beside) = (1, vec![0; square.len()]);
    for (at, step) in steps.iter().enumerate() {
        // The block of the digit 0 is what the others are built from, so it is overwritten last.
        for choice in step.clone().rev() {
            // What `choice` adds to each completion in the earlier steps.
            beside.copy_from_slice(choices.between(choice, choice));
            choices.count(&mut beside, choice, taken, 1);
            gains[0] = defect(&beside, &weights);
            let mut filled = 1;
            for earlier in &steps[..at] {
                for other in earlier.clone().rev() {
                    let gain = defect(choices.between(choice, other), &weights);
                    let terms = (0..filled).map(|_| gain);
                    fill_block(gains, filled, other - earlier.start + skips, terms);
                }
                filled *= earlier.len() + skips;
            }
            fill_block(defects, known, choice - step.start + skips, gains.iter().copied());
        }
        known *= step.len() + skips;
    }
    let mut found = Vec::new();
    for (block, defects) in defects.chunks(SCANNED_AT_ONCE).enumerate() {
        if defects.iter().fold(u16::MAX, |least, &defect| least.min(defect)) == 0 {
            for (mut number, _) in
                (SCANNED_AT_ONCE * block..).zip(defects).filter(|&(_, &defect)| defect == 0)
            {
                let completion = steps.iter().filter_map(|step| {
                    let digit = number % (step.len() + skips);
                    number /= step.len() + skips;
                    digit.checked_sub(skips).map(|choice| step.start + choice)
                });
                found.push(completion.collect());
            }
            if found.len() > FEW_PASSING + count / PASS_RATE {
                return None;
            }
        }
    }
    Some(found)
}

/// Sets one `block` of `table`, whose blocks have the given `length`, to block 0 plus `terms`.
#[inline(always)]
fn fill_block(table: &mut [u16], length: usize, block: usize, terms: impl Iterator<Item = u16>) {
    if block == 0 {
        table[..length].iter_mut().zip(terms).for_each(|(sum, term)| *sum = sum.wrapping_add(term));
    } else {
        let (before, after) = table.split_at_mut(block * length);
        for ((sum, old), term) in after[..length].iter_mut().zip(&before[..length]).zip(terms) {
            *sum = old.wrapping_add(term);
        }
    }
}

#[inline(always)]
fn defect(counts: &[i32], weights: &[i32]) -> u16 {
    let mut sums = [0_i32; LANES];
    for (x, y) in counts.as_chunks::<LANES>().0.iter().zip(weights.as_chunks::<LANES>().0) {
        sums = std::array::from_fn(|lane| sums[lane].wrapping_add(x[lane].wrapping_mul(y[lane])));
    }
    sums.into_iter().fold(0, i32::wrapping_add) as u16
}
