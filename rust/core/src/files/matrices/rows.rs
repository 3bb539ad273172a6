//! Matrices with a line for each row.
//!
//! ```text
//! file   = { {title} [size] matrix }
//! size   = n | n n                      above a row of n entries
//! matrix = n evenly spaced rows of n entries | Matlab's blocks of columns
//! row    = cells | "[" cells "]" | a digit or sign for each entry
//! ```

use itertools::{Either, Itertools};

use super::Matrices;
use super::collector::{Collector, Square, cut_off, not_an_entry, plain_number, too_many_rows};
use super::write::NO_MATRICES;
use crate::files::Parsed;
use crate::files::layout::{Input, Outcome};
use crate::files::lines::{
    Line, Lines, column_range, is_digits, is_keyword_line, is_numeric, is_title, words,
};

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// A number between blank lines is a 1 × 1 matrix.
    Plain,
    /// The file opens with a size, and each number between blank lines is one.
    Sized,
    /// Blank lines mean nothing. Since any long list of pairs fits, the user must ask for it.
    Stacked,
}

/// The matrices in a text that is just as the writer gives it.
pub fn parse_written(input: &Input) -> Option<Matrices> {
    let mut found = Matrices::default();
    let mut lines = input.text.trim_end_matches(['\n', ' ']).split('\n');
    if lines.clone().eq([NO_MATRICES]) {
        return Some(found);
    }
    loop {
        let mut square = Square::default();
        for line in lines.by_ref().take_while(|line| !line.is_empty()) {
            input.runtime.charge(line.len());
            let before = found.entries.len();
            for word in line.as_bytes().split(|&byte| byte == b' ') {
                found.entries.push(plain_number(word)?);
            }
            square.add_row(0, found.entries.len() - before).ok()?;
        }
        found.degrees.push(square.degree().ok()? as u32);
        if lines.clone().next().is_none() {
            return Some(found);
        }
    }
}

pub fn parse(input: &Input, style: Style) -> Outcome<Matrices> {
    let (mut lines, mut found) = (input.lines().data(), Collector::new(input));
    if !opens_in(input, style) {
        return Ok(None);
    }
    let mut previous: Option<Shape> = None;
    while let Some(mut first) = lines.after_titles()? {
        if column_range(first).is_some() {
            read_column_blocks(first, &mut lines, &mut found)?;
            previous = None;
            continue;
        }
        let size = size(first, &lines).filter(|size| style == Style::Sized || !size.may_be_matrix);
        // Rows of several lengths may be one matrix with empty cells at their ends.
        let has_lost_cells = |above: Shape| {
            above.indent != first.indent || first.is_padded && width(first, &lines) != above.degree
        };
        if previous.is_some_and(|above| above.runs_into(first) && has_lost_cells(above)) {
            return Err(not_an_entry(first.number, ""));
        }
        let above = previous.filter(|above| above.runs_into(first) && style != Style::Stacked);
        if let Some(above) =
            above.filter(|above| !(above.has_size && above.degree > 1 && size.is_some()))
        {
            let width = size.map_or_else(|| width(first, &lines), |size| size.degree);
            if width == 1 || above.degree == 1 {
                return Err(first.error(ONE_NUMBER_A_LINE));
            } else if width == above.degree && (size.is_none() || width == 2) {
                return Err(too_many_rows(first.number, width));
            }
        }
        if size.is_some() {
            first = lines.after_titles()?.expect("a size stands above a row");
        }
        let shape = read_rows(input, style, first, &mut lines, &mut found)?;
        if shape.degree == 1 && size.is_none() && style != Style::Plain {
            return Err(first.error("the number is not the size of a matrix below it"));
        }
        previous = Some(Shape { has_size: size.is_some(), ..shape });
    }
    found.finish()
}

/// Whether the first line below the titles is a size or a row, as `style` wants it.
fn opens_in(input: &Input, style: Style) -> bool {
    let mut lines = input.lines().data();
    let Some(first) = lines.find(|&line| !is_title(line)) else { return false };
    // These marks belong to nested lists, to statements and to graph6.
    if unbracketed(first).text.contains(['[', '{', '(', '=', '?', '@', '~']) {
        return false;
    }
    let is_signs = |word: &str| word.bytes().all(|byte| b"+-0".contains(&byte));
    let has_entry = first.text.starts_with(|letter: char| letter.is_ascii_digit())
        || cells(first).any(|cell| is_numeric(cell) || is_signs(cell)) && !is_keyword_line(first);
    has_entry
        && match style {
            Style::Plain => input.is_named() || size(first, &lines).is_none(),
            Style::Sized => size(first, &lines).is_some(),
            Style::Stacked => input.is_named(),
        }
}

const ONE_NUMBER_A_LINE: &str = "a line with one number is neither the size of a matrix below it \
    nor set off by blank lines, as a 1 x 1 matrix must be";

/// How a matrix lies in the file.
#[derive(Clone, Copy)]
struct Shape {
    degree: usize,
    has_size: bool,
    /// The blank lines between two of its rows.
    spacing: usize,
    indent: usize,
    last_line: usize,
}

impl Shape {
    /// Whether no title, comment or wider gap parts the matrix from the next `line`.
    fn runs_into(self, line: Line) -> bool {
        line.blanks_above <= self.spacing && line.number == self.last_line + line.blanks_above + 1
    }
}

fn unbracketed(line: Line<'_>) -> Line<'_> {
    let inside = line.text.strip_prefix('[').and_then(|text| text.strip_suffix(']'));
    inside.map_or(line, |text| Line { text: text.trim(), ..line })
}

/// The cells of a row, in which tabs and blanks may be mixed.
fn cells(line: Line<'_>) -> impl Iterator<Item = &str> {
    let line = unbracketed(line);
    let is_blank = |letter| letter == ' ';
    match line.delimiter() {
        Some('\t') => Either::Left(line.cells().flat_map(move |cell| {
            cell.split(is_blank).filter(|word| !word.is_empty() || cell.is_empty())
        })),
        _ => Either::Right(line.cells()),
    }
}

/// Whether the matrix that begins with `first` has a character for each entry. Numbers between
/// blank lines are 1 × 1 matrices instead, since those are written so.
fn is_packed(first: Line, after: &Lines) -> bool {
    let text = first.text;
    let is_like_first = |next: Line| {
        next.number == first.number + 1 && next.text.len() == text.len() && is_digits(next.text)
    };
    text.len() > 1
        && (text.bytes().all(|byte| b"+-0".contains(&byte))
            || is_digits(text)
                && (plain_number(text.as_bytes()).is_none()
                    || after.peek().is_some_and(is_like_first)))
}

fn width(first: Line, after: &Lines) -> usize {
    if is_packed(first, after) { first.text.len() } else { cells(first).count() }
}

#[derive(Clone, Copy)]
struct Size {
    degree: usize,
    /// Whether it is one number that is set off from the rows.
    may_be_matrix: bool,
}

/// What `line` says, if it is the size of the matrix in the lines `after` it.
fn size(line: Line, after: &Lines) -> Option<Size> {
    let mut numbers = words(line.text).map(|word| plain_number(word.as_bytes()));
    let degree = numbers.next()??;
    let is_pair = match (numbers.next(), numbers.next()) {
        (None, _) => false,
        (Some(columns), None) if columns == Some(degree) => true,
        _ => return None,
    };
    let (mut after, degree) = (after.clone(), degree as usize);
    let row = after.find(|&row| !is_title(row))?;
    let may_be_matrix = !is_pair && row.number > line.number + 1;
    // `2 2` is the first row of a matrix, unless two rows follow it.
    let is_second_row = |next: Line| {
        next.blanks_above <= row.blanks_above
            && !next.follows_comment
            && !is_title(next)
            && cells(next).count() == 2
    };
    let is_row = is_pair && cells(row).count() == 2 && !after.peek().is_some_and(is_second_row);
    let fits =
        width(row, &after) == degree && row.indent == line.indent && !line.text.contains('[');
    (fits && !is_row && (degree > 1 || !(may_be_matrix || line.is_padded || row.is_padded)))
        .then_some(Size { degree, may_be_matrix })
}

fn add_entry(found: &mut Collector, line: Line, word: &str) -> Parsed<()> {
    match word {
        "+" => found.add(line.number, 1),
        "-" => found.add(line.number, -1),
        _ => found.add_word(line.number, word).map(drop),
    }
}

/// Reads as many rows as `first` has entries.
fn read_rows<'a>(
    input: &Input,
    style: Style,
    first: Line<'a>,
    lines: &mut Lines<'a>,
    found: &mut Collector,
) -> Parsed<Shape> {
    let (is_packed, start) = (is_packed(first, lines), found.matrices.entries.len());
    let (mut square, mut spacing, mut line) = (Square::default(), None, first);
    loop {
        let before = found.matrices.entries.len();
        if line.indent != first.indent {
            return Err(not_an_entry(if line.indent > 0 { line.number } else { first.number }, ""));
        } else if is_packed && is_digits(line.text) {
            found.matrices.entries.extend(line.text.bytes().map(|digit| u32::from(digit - b'0')));
        } else if is_packed {
            let mut letters = line.text.split_inclusive(|_| true);
            letters.try_for_each(|letter| add_entry(found, line, letter))?;
        } else if !found.add_plain_row(line.text) {
            cells(line).try_for_each(|cell| add_entry(found, line, cell))?;
        }
        square.add_row(line.number, found.matrices.entries.len() - before)?;
        if square.is_full() {
            break;
        }
        let is_evenly_spaced = |next: &Line| {
            style == Style::Stacked
                || *spacing.get_or_insert(next.blanks_above) == next.blanks_above
        };
        let Some(next) = lines.next().filter(is_evenly_spaced) else { break };
        line = next;
    }
    let degree = square.degree()?;
    // Where no 0 is written, empty rows and columns around the matrix may be its zeros.
    let is_empty_row = |row: &str| row.contains([',', ';', '\t']) && words(row).next().is_none();
    if found.matrices.degrees.is_empty()
        && !input.is_named()
        && !found.matrices.entries[start..].contains(&0)
        && let Some(at) = input.text.lines().position(is_empty_row)
    {
        return Err(not_an_entry(at + 1, ""));
    }
    found.end_matrix(degree);
    Ok(Shape {
        degree,
        has_size: false,
        spacing: spacing.unwrap_or(0),
        indent: line.indent,
        last_line: line.number,
    })
}

/// Reads a wide matrix as Matlab and Octave show it: in blocks of columns, one below the other.
fn read_column_blocks<'a>(
    heading: Line<'a>,
    lines: &mut Lines<'a>,
    found: &mut Collector,
) -> Parsed<()> {
    let (mut blocks, mut columns, mut head) = (Vec::<Vec<Line>>::new(), 0, heading);
    loop {
        let range = column_range(head).filter(|&(first, end)| first == columns + 1 && first <= end);
        let (_, end) =
            range.ok_or_else(|| head.error(format!("column {} must come here", columns + 1)))?;
        let is_row = |&line: &Line| !is_title(line) && column_range(line).is_none();
        let rows = lines.take_while_ref(is_row).collect_vec();
        let height = blocks.first().map_or(rows.len(), Vec::len);
        if rows.len() != height
            || end > height
            || rows.iter().any(|&row| cells(row).count() != end - columns)
        {
            return Err(head.error("the blocks of columns do not make a square matrix"));
        }
        let last = rows[height - 1].number;
        blocks.push(rows);
        columns = end;
        if columns == height {
            break;
        }
        head = lines.next().ok_or_else(|| cut_off(last, heading.number, end, height, "columns"))?;
    }
    for (row, block) in (0..columns).cartesian_product(&blocks) {
        found.add_words(block[row].number, cells(block[row]))?;
    }
    found.end_matrix(columns);
    Ok(())
}
