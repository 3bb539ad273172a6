//! Writing matrices so that they are read back.

use std::io::{self, Write};

use itertools::Itertools;

use super::Matrices;
use super::code::CODE_ZERO;
use crate::runtime::Runtime;

/// The whole text of a file without matrices. Other comments alone are a file that was cut off.
pub const NO_MATRICES: &str = "# no matrices";
/// About the table lookups that it takes to print an entry.
const WORK_PER_ENTRY: usize = 32;

/// How matrices are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// A line of numbers for each row, and a blank line between matrices.
    Rows,
    /// A line for each matrix, and a character for each entry.
    Code,
    /// The lines `order n` and `dimension 2`, then the entries.
    Wl,
}

/// Writes `matrices`, which for [`Format::Code`] pass [`super::check_codable`].
pub fn write(
    runtime: &Runtime,
    out: &mut dyn Write,
    matrices: &Matrices,
    format: Format,
) -> io::Result<()> {
    if matrices.is_empty() {
        writeln!(out, "{NO_MATRICES}")?;
    }
    for (index, matrix) in matrices.iter().enumerate() {
        match format {
            Format::Rows if index > 0 => writeln!(out)?,
            Format::Wl => writeln!(out, "order {}\ndimension 2", matrix.degree)?,
            _ => {}
        }
        for row in matrix.entries.chunks_exact(matrix.degree) {
            runtime.charge(WORK_PER_ENTRY * row.len());
            if format == Format::Code {
                out.write_all(&row.iter().map(|&entry| (entry + CODE_ZERO) as u8).collect_vec())?;
            } else {
                writeln!(out, "{}", row.iter().join(" "))?;
            }
        }
        if format == Format::Code {
            writeln!(out)?;
        }
    }
    Ok(())
}
