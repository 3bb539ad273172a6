//! Matrices below a header, as pandas and R write them.
//!
//! ```text
//! file  = { {title} table }
//! table = [corner] n labels, then n rows of a label and n entries
//!       | 0,1,...,n-1, then n rows of n entries
//! ```
//!
//! Labels that are numbers must show that they are no entries: they count, or the rows and the
//! columns have the same. A header of words without a column of labels is a title of plain rows.

use itertools::Itertools;

use super::Matrices;
use super::collector::{Collector, Square, not_an_entry, too_many_rows};
use crate::files::Parsed;
use crate::files::layout::{Input, Outcome};
use crate::files::lines::{Line, Lines, end_columns, integer, is_numeric, is_title, is_word};

/// A header of two numbers is more likely the first line of an edge list.
const LEAST_NUMBERED_COLUMNS: usize = 3;

pub fn parse(input: &Input) -> Outcome<Matrices> {
    let (mut lines, mut found) = (input.lines().data(), Collector::new(input));
    let mut title = None;
    while let Some(line) = lines.next() {
        if read_table(input, line, &mut lines, &mut found)? {
            title = None;
            continue;
        }
        title = Some(line);
        if !is_title(line) {
            break;
        }
    }
    match title {
        _ if found.matrices.is_empty() => Ok(None),
        Some(line) => Err(line.error("the line is neither a row nor the header of a table")),
        None => found.finish(),
    }
}

/// Reads the table below `header`, if it heads one.
fn read_table<'a>(
    input: &Input,
    header: Line<'a>,
    lines: &mut Lines<'a>,
    found: &mut Collector,
) -> Parsed<bool> {
    let Some(first) = lines.peek().filter(|_| end_columns(header).is_none()) else {
        return Ok(false);
    };
    let (heads, width) = (header.cells().collect_vec(), first.cells().count());
    let has_empty_corner = header.indent == first.indent + 1;
    let is_numbered = heads.iter().zip(0..).all(|(head, place)| integer(head) == Some(place))
        && !header.is_padded
        && (input.is_named() || header.delimiter().is_some() && width >= LEAST_NUMBERED_COLUMNS);
    let (corner, columns) = match &heads[..] {
        all if all.len() + 1 == width => (None, all),
        all if all.len() != width || header.indent != first.indent => return Ok(false),
        all if is_numbered => (None, all),
        [corner, rest @ ..] if is_word(corner) && !corner.contains('[') => (Some(*corner), rest),
        _ => return Ok(false),
    };
    let (degree, label_cells) = (columns.len(), width - columns.len());
    let is_row =
        |&row: &Line| row.cells().skip(label_cells).any(is_numeric) && row.cells().next() != corner;
    let is_header = match degree {
        0 => false,
        // `,1` above `1,1` is a matrix with an empty cell.
        1 => has_empty_corner && (is_word(columns[0]) || columns[0] == "0") || input.is_named(),
        _ => header.delimiter() == first.delimiter(),
    };
    if !is_header || !is_row(&first) {
        return Ok(false);
    }
    let rows = lines.clone().take_while(is_row).take(degree).collect_vec();
    let labels = rows.iter().filter_map(|row| row.cells().next()).collect_vec();
    let is_table = match label_cells {
        0 => rows.len() == degree,
        _ if input.is_named() && !columns.iter().any(|head| is_numeric(head)) => true,
        _ => are_labels(header, corner, has_empty_corner, &labels, columns),
    };
    if !is_table {
        return Ok(false);
    }
    let (mut square, spacing) = (Square::default(), rows.get(1).map_or(0, |row| row.blanks_above));
    for (place, row) in lines.take(rows.len()).enumerate() {
        if row.indent != first.indent {
            return Err(not_an_entry(row.number, ""));
        } else if place > 0 && row.blanks_above != spacing {
            break;
        }
        square.add_row(row.number, found.add_words(row.number, row.cells().skip(label_cells))?)?;
    }
    square.degree()?;
    let is_surplus =
        |row: &Line| is_row(row) && row.blanks_above <= spacing && !row.follows_comment;
    if let Some(row) = lines.peek().filter(is_surplus).filter(|row| row.cells().count() == width) {
        return Err(too_many_rows(row.number, degree));
    }
    if label_cells == 1 && labels != columns && labels.iter().sorted().eq(columns.iter().sorted()) {
        return Err(first.error("the rows and the columns have their labels in different orders"));
    }
    if columns.iter().all(|head| is_numeric(head)) && !are_counted(columns) && !input.is_named() {
        input.warn(format!("line {} and the first column are taken for labels", header.number));
    }
    found.end_matrix(degree);
    Ok(true)
}

/// Whether `rows` and `columns` are labels. They might also be entries of a matrix that has a
/// title and lacks a row, or has an empty first cell.
fn are_labels(
    header: Line,
    corner: Option<&str>,
    has_empty_corner: bool,
    rows: &[&str],
    columns: &[&str],
) -> bool {
    let are_words = |labels: &[&str]| !labels.iter().any(|label| is_numeric(label));
    let is_corner = |corner: &str| {
        !are_alike(corner, rows[0])
            && !are_alike(corner, columns[0])
            && (header.delimiter().is_some() || are_words(rows))
    };
    let are_plain = |labels: &[&str]| are_words(labels) || are_counted(labels);
    let is_marked = has_empty_corner || corner.is_some() || are_words(rows) || are_counted(columns);
    columns.iter().all_unique()
        && rows.iter().all_unique()
        && (rows == columns
            || are_plain(rows) && are_plain(columns) && is_marked && corner.is_none_or(is_corner))
}

/// Whether the numbers in `labels` count from 0 or from 1, as in `V1`, `V2` or `[,1]`, `[,2]`.
fn are_counted(labels: &[&str]) -> bool {
    let number = |label: &&str| integer(label.trim_matches(|c: char| !c.is_ascii_digit()));
    (0..2)
        .any(|start| labels.iter().zip(start..).all(|(label, place)| number(label) == Some(place)))
}

/// Whether two labels belong to one series, such as `V1`, `V2` or `a`, `b`.
fn are_alike(left: &str, right: &str) -> bool {
    let is_letter = |label: &str| label.len() == 1 && !is_numeric(label);
    let is_digit = |letter: char| letter.is_ascii_digit();
    left.trim_end_matches(is_digit) == right.trim_end_matches(is_digit)
        || is_letter(left) && is_letter(right)
}
