//! Files of square matrices, with a grammar for each layout.
//!
//! Nothing is kept for each line or each matrix, so tiny matrices are as cheap as large ones.

mod code;
mod collector;
mod lists;
mod rows;
mod side_by_side;
mod tables;
mod tokens;
mod wl;
mod write;

pub use code::check_codable;
pub(super) use code::is_written as is_written_code;
pub use write::{Format, write};

use super::layout::Layout;
use rows::Style;

/// A square matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Matrix<'a> {
    /// The number of rows, at least 1.
    pub degree: usize,
    /// The entries, row by row.
    pub entries: &'a [u32],
}

/// A list of square matrices in two flat arrays.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Matrices {
    degrees: Vec<u32>,
    entries: Vec<u32>,
    /// The places in `entries` that hold the size of a negative entry. Only graphs have those.
    pub(super) negatives: Vec<usize>,
}

impl Matrices {
    /// Appends a copy of `matrix`.
    pub fn push(&mut self, matrix: Matrix) {
        assert_eq!(matrix.entries.len(), matrix.degree.pow(2));
        self.degrees.push(matrix.degree as u32);
        self.entries.extend_from_slice(matrix.entries);
    }

    /// Whether the list has no matrix.
    pub fn is_empty(&self) -> bool {
        self.degrees.is_empty()
    }

    /// The matrices in order.
    pub fn iter(&self) -> impl Iterator<Item = Matrix<'_>> {
        self.degrees.iter().scan(&self.entries[..], |rest, &degree| {
            let degree = degree as usize;
            Some(Matrix { degree, entries: rest.split_off(..degree * degree)? })
        })
    }

    /// The degree of each matrix, and all entries, matrix by matrix and row by row.
    pub fn into_degrees_and_entries(self) -> (Vec<u32>, Vec<u32>) {
        (self.degrees, self.entries)
    }
}

/// The grammar of just what [`write`] gives for [`Format::Rows`].
pub(super) fn written_layout() -> Layout<Matrices> {
    Layout::new("rows", "matrices as this package writes them", |input| {
        Ok(rows::parse_written(input))
    })
}

pub(super) fn layouts() -> Vec<Layout<Matrices>> {
    vec![
        Layout::new("rows", "matrices with a line for each row", |input| {
            rows::parse(input, Style::Plain)
        }),
        Layout::new("sized", "matrices below their sizes", |input| {
            rows::parse(input, Style::Sized)
        }),
        Layout::new("stacked", "matrices in which blank lines mean nothing", |input| {
            rows::parse(input, Style::Stacked)
        }),
        Layout::new("table", "a matrix below a header", tables::parse),
        Layout::new("lists", "nested lists", lists::parse),
        Layout::new("sage", "a list of matrices from Sage or Magma", side_by_side::parse),
        Layout::new("code", "a line for each matrix", code::parse),
        Layout::new("wl", "Reichard's format", wl::parse),
    ]
}
