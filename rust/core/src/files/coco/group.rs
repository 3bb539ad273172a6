//! COCO's `.gen` files: the degree, the number of generators, and a line for each.

use rustc_hash::FxHashSet;

use super::scanner::Scanner;
use crate::MAX_DEGREE;
use crate::files::FileError;
use crate::perm::SparsePermutation;
use crate::runtime::Runtime;

/// The degree and the generators in a `.gen` file.
///
/// COCO writes the identity as an empty line, and people add empty lines that mean nothing. So
/// empty lines are generators only if the other lines are too few.
pub fn parse_group(
    runtime: &Runtime,
    text: &str,
) -> Result<(usize, Vec<SparsePermutation>), FileError> {
    let mut scanner = Scanner::new(runtime, text);
    let degree = scanner.number_line("the degree", 1..MAX_DEGREE as u32 + 1)? as usize;
    let is_double_spaced = scanner.sees('\n');
    let count = scanner.number_line("the number of generators", 0..u32::MAX)? as usize;
    // Each written generator with the number of its line, counting from 0 after the header.
    let (mut written, mut lines) = (Vec::new(), 0);
    while written.len() < count {
        if scanner.sees_list_or_number() {
            written.push((lines, generator(&mut scanner, degree)?));
        } else if !scanner.take('\n') {
            break;
        }
        lines += 1;
    }
    if written.len() == count {
        // COCO reads no further, so remarks may follow. Another generator would be lost.
        if !scanner.skip_remarks() {
            return Err(
                scanner.error(format!("there are more generators than the {count} declared"))
            );
        }
        return Ok((degree, written.into_iter().map(|(_, generator)| generator).collect()));
    }
    if is_double_spaced || lines < count || !scanner.skip_remarks() {
        return Err(scanner.unexpected("a generator"));
    }
    if written.last().is_some_and(|&(line, _)| line >= count) {
        return Err(scanner.error(format!(
            "there are {} of {count} generators, and too many empty lines to stand for the others",
            written.len()
        )));
    }
    let mut generators = vec![SparsePermutation::from_moves([]); count];
    for (line, generator) in written {
        generators[line] = generator;
    }
    Ok((degree, generators))
}

/// A line of cycles, or of all images with a `;` after the last.
fn generator(scanner: &mut Scanner, degree: usize) -> Result<SparsePermutation, FileError> {
    if scanner.sees('(') {
        let cycles = scanner.disjoint_lists("a point", degree)?;
        let moves = cycles
            .iter()
            .flat_map(|cycle| cycle.iter().copied().zip(cycle.iter().copied().cycle().skip(1)));
        return Ok(SparsePermutation::from_moves(moves));
    }
    let mut seen = FxHashSet::default();
    let images =
        scanner.separated(';', |scanner| scanner.new_number("a point", degree, &mut seen))?;
    if images.len() != degree {
        return Err(scanner.error(format!("there are {} images for {degree} points", images.len())));
    }
    scanner.end_line().map(|()| SparsePermutation::from_moves((0..).zip(images)))
}
