//! A list of matrices as Sage and Magma print it: in paragraphs, and in Sage side by side.
//!
//! ```text
//! [
//!        [0 1 2]
//! [0 1]  [2 0 1]
//! [1 0], [1 2 0]
//! ]
//! ```

use itertools::Itertools;

use super::Matrices;
use super::collector::{Collector, Square};
use crate::files::Parsed;
use crate::files::layout::{Input, Outcome};
use crate::files::lines::{Line, is_title};

/// The rows in `line` with their columns, if it holds only rows such as `[0 1]` and commas.
fn rows_in(line: &str) -> Option<Vec<(usize, &str)>> {
    let (mut rows, mut rest) = (Vec::new(), line.trim_start());
    while !rest.is_empty() && !rest.starts_with('#') {
        let inside = rest.strip_prefix('[')?;
        let (row, after) = inside.split_at(inside.find([']', '[', ',', ';'])?);
        rows.push((line.len() - rest.len(), row));
        rest = after.strip_prefix(']')?.trim_start_matches([',', ' ', '\t']);
    }
    Some(rows)
}

pub fn parse(input: &Input) -> Outcome<Matrices> {
    let (mut lines, mut found) = (input.lines().data(), Collector::new(input));
    let mut ahead = lines.clone().skip_while(|&line| is_title(line)).map(|line| line.text);
    if ahead.next() != Some("[") || ahead.next().and_then(rows_in).is_none() {
        return Ok(None);
    }
    // The columns of the rows count from the very start of their lines.
    let whole_lines = input.text.lines().collect_vec();
    while let Some(opening) = lines.after_titles()? {
        if opening.text != "[" {
            return Err(opening.error("a list must begin here, with '[' on a line of its own"));
        }
        let mut rows = Vec::new();
        loop {
            let cut_off = || opening.error("the file is cut off inside a list that begins here");
            let line = lines.next().ok_or_else(cut_off)?;
            if line.text == "]" || line.blanks_above > 0 {
                add_paragraph(std::mem::take(&mut rows), &mut found)?;
            }
            if line.text == "]" {
                break;
            }
            let in_line = rows_in(whole_lines[line.number - 1]);
            let in_line = in_line.ok_or_else(|| line.error("rows such as [0 1] must come here"))?;
            rows.extend(in_line.into_iter().map(|(column, text)| (column, Line { text, ..line })));
        }
    }
    found.finish()
}

/// Adds a matrix for each column in which `rows` begin.
fn add_paragraph(mut rows: Vec<(usize, Line)>, found: &mut Collector) -> Parsed<()> {
    rows.sort_by_key(|&(column, _)| column);
    for matrix in rows.chunk_by(|(left, _), (right, _)| left == right) {
        let mut square = Square::default();
        for (_, row) in matrix {
            square
                .add_row(row.number, found.add_words(row.number, row.text.split_whitespace())?)?;
        }
        found.end_matrix(square.degree()?);
    }
    Ok(())
}
