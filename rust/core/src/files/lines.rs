//! What the grammars share: lines, their cells, numbers and titles.

use itertools::Itertools;

use super::{FileError, Parsed, quoted};
use crate::runtime::Runtime;

/// The second words of a line `p <problem> <vertices> <edges>`, in DIMACS and the PACE challenges.
const PROBLEMS: [&str; 12] =
    ["edge", "edges", "col", "sp", "arc", "tw", "td", "tdp", "tww", "cep", "ds", "vc"];
/// The heads of the two columns that hold the ends of the edges.
const END_COLUMNS: [[&str; 2]; 4] =
    [["source", "target"], ["from", "to"], ["src", "dst"], ["fromnodeid", "tonodeid"]];

/// How the cells begin in which a spreadsheet has failed. They are no comments.
const FAILED_CELLS: [&str; 6] = ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!"];

/// The most bytes in a line of an edge list.
pub const MAX_EDGE_LINE: usize = 10_000;

/// A line that is not blank.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    /// The place in the file, counting from 1.
    pub number: usize,
    /// The line without white space around it. From [`Lines::data`] it also lacks its comment,
    /// and the empty cells at both ends.
    pub text: &'a str,
    /// The number of empty cells at its start.
    pub indent: usize,
    /// Whether it has empty cells at either end.
    pub is_padded: bool,
    /// What lies between it and the line before.
    pub blanks_above: usize,
    pub follows_comment: bool,
}

impl<'a> Line<'a> {
    pub fn error(self, cause: impl Into<String>) -> FileError {
        FileError::at(self.number, cause)
    }

    /// The character between its cells, or `None` for white space.
    pub fn delimiter(self) -> Option<char> {
        let has = |letter| self.text.split('"').step_by(2).any(|part| part.contains(letter));
        if self.text.starts_with('[') && self.text.contains(']') {
            // R prints the labels `[,1]` and `[1,]`.
            None
        } else if has(';') {
            Some(';')
        } else if has('\t') && !self.text.contains(",\t") {
            Some('\t')
        } else {
            has(',').then_some(',')
        }
    }

    /// Its cells, without white space and quotes around them.
    pub fn cells(self) -> impl Iterator<Item = &'a str> {
        let (delimiter, mut is_quoted) = (self.delimiter(), false);
        let ends_cell = move |letter: char| {
            is_quoted ^= letter == '"';
            !is_quoted && delimiter.map_or(letter.is_whitespace(), |other| letter == other)
        };
        let cells = self.text.split(ends_cell);
        cells
            .filter(move |cell| delimiter.is_some() || !cell.is_empty())
            .map(|cell| cell.trim_matches(is_padding))
    }
}

fn is_padding(letter: char) -> bool {
    letter == '"' || letter.is_whitespace()
}

/// The lines that are not blank. A clone looks ahead.
#[derive(Clone)]
pub struct Lines<'a> {
    runtime: &'a Runtime<'a>,
    rest: &'a str,
    passed: usize,
    is_data: bool,
}

impl<'a> Lines<'a> {
    pub fn new(runtime: &'a Runtime<'a>, text: &'a str) -> Self {
        Self { runtime, rest: text, passed: 0, is_data: false }
    }

    /// Leaves out comments, and takes a line of empty cells for a blank one. A comment runs from
    /// a `#` that is not part of a word, or from a `%` at the start of a line.
    pub fn data(self) -> Self {
        Self { is_data: true, ..self }
    }

    pub fn peek(&self) -> Option<Line<'a>> {
        self.clone().next()
    }

    /// The first line that is no title. Titles stand above a matrix, so one must come. A header
    /// with an empty corner is no title, since the first column below it holds labels.
    pub fn after_titles(&mut self) -> Parsed<Option<Line<'a>>> {
        let Some(first) = self.next() else { return Ok(None) };
        let mut above = first;
        for line in std::iter::once(first).chain(self) {
            if !is_title(line) {
                let is_header = above.indent > line.indent && above.delimiter() == line.delimiter();
                if is_header && above.cells().count() + 1 == line.cells().count() {
                    return Err(above.error("the header and the rows make no square table"));
                }
                return Ok(Some(line));
            }
            above = line;
        }
        Err(first.error(format!("{} begins no matrix", quoted(first.text))))
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        let (mut blanks_above, mut follows_comment) = (0, false);
        while !self.rest.is_empty() {
            let (whole, rest) = self.rest.split_once('\n').unwrap_or((self.rest, ""));
            self.runtime.charge(whole.len() + 1);
            (self.rest, self.passed) = (rest, self.passed + 1);
            let data = if self.is_data { uncommented(whole) } else { whole };
            let (indent, text) = if self.is_data { filled(data) } else { (0, data.trim_ascii()) };
            if !text.is_empty() {
                let end = data.trim_end_matches(' ');
                let is_padded = indent > 0 || end.ends_with([',', ';', '\t']);
                return Some(Line {
                    number: self.passed,
                    text,
                    indent,
                    is_padded,
                    blanks_above,
                    follows_comment,
                });
            }
            follows_comment |= data.len() < whole.len();
            blanks_above += usize::from(data.len() == whole.len());
        }
        None
    }
}

fn uncommented(line: &str) -> &str {
    if line.trim_start().starts_with('%') {
        return "";
    }
    let begins_comment = |&at: &usize| {
        !line[..at].ends_with(char::is_alphabetic)
            && !FAILED_CELLS.iter().any(|cell| line[at..].starts_with(cell))
    };
    &line[..line.match_indices('#').map(|(at, _)| at).find(begins_comment).unwrap_or(line.len())]
}

/// The number of empty cells at the start of `line`, and the text from its first to its last
/// filled cell. A spreadsheet puts quotes around a line that it took for one cell.
fn filled(line: &str) -> (usize, &str) {
    let is_margin = |letter| is_padding(letter) || matches!(letter, ',' | ';');
    let (before, rest) = line.split_at(line.len() - line.trim_start_matches(is_margin).len());
    let inner = rest.trim_end_matches(is_margin);
    let indent = before.bytes().filter(|byte| b",;\t".contains(byte)).count();
    if !inner.contains('"') {
        return (indent, inner);
    }
    let start = before.strip_suffix('"').unwrap_or(before).len();
    let end = before.len() + inner.len() + usize::from(rest[inner.len()..].starts_with('"'));
    (indent, &line[start..end])
}

/// What lies between the separators and brackets of a line.
pub fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|letter| is_padding(letter) || matches!(letter, ',' | ';' | '[' | ']'))
        .filter(|word| !word.is_empty())
}

pub fn is_digits(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `word` is a number of any kind, or R's missing one.
pub fn is_numeric(word: &str) -> bool {
    is_digits(word) || word == "NA" || word.parse::<f64>().is_ok()
}

/// Whether `word` has a letter and is no number.
pub fn is_word(word: &str) -> bool {
    word.contains(char::is_alphabetic) && !is_numeric(word)
}

/// The value of `word`, if it is an integer below 2^32 in size. Numerical programs write `2.`,
/// `2.000` or `2e+00`.
pub fn integer(word: &str) -> Option<i64> {
    if let Ok(small) = word.parse::<u32>() {
        return Some(small.into());
    }
    let value: f64 = word.parse().ok()?;
    (f64::from(value.abs() as u32) == value.abs()).then_some(value as i64)
}

pub fn whole_number(word: &str) -> Option<u32> {
    u32::try_from(integer(word)?).ok()
}

/// Whether `line` begins a graph in DIMACS.
pub fn is_problem_line(line: &str) -> bool {
    let is_problem = |word: &str| PROBLEMS.iter().any(|name| word.eq_ignore_ascii_case(name));
    let mut words = words(line);
    line.starts_with(['p', 'P'])
        && matches!(words.next(), Some("p" | "P"))
        && words.next().is_some_and(is_problem)
}

/// The columns of the two ends, if `line` is the header of an edge list.
pub fn end_columns(line: Line) -> Option<[usize; 2]> {
    if line.text.len() > MAX_EDGE_LINE {
        return None;
    }
    let place = |head: &str| line.cells().position(|cell| cell.eq_ignore_ascii_case(head));
    let ends = END_COLUMNS.iter().find_map(|[from, to]| Some([place(from)?, place(to)?]))?;
    // The title `Schemes from 2 to 5` is none.
    (line.delimiter().is_some() || ends == [0, 1]).then_some(ends)
}

/// The first and last column in Matlab's `Columns 1 through 13`, `Columns 14 and 15`, `Column 14`.
pub fn column_range(line: Line) -> Option<(usize, usize)> {
    let rest = line.text.strip_prefix("Column")?.trim_end_matches(':');
    match rest.split_whitespace().collect_vec()[..] {
        ["s", first, "through" | "and", last] => first.parse().ok().zip(last.parse().ok()),
        [only] => only.parse().ok().filter(|&column| column > 1).map(|column| (column, column)),
        _ => None,
    }
}

/// Whether `line` is a title, which is the only text beside comments that a grammar may pass.
/// It has a word and is not mostly numbers, or it underlines. It is not data of any layout.
pub fn is_title(line: Line) -> bool {
    let text = line.text;
    if text.bytes().all(|byte| byte.is_ascii_digit() || b" \t,;".contains(&byte)) {
        return false;
    } else if ['=', '*', '_'].iter().any(|&mark| text.chars().all(|letter| letter == mark)) {
        return true;
    }
    let begins_with_letter = |word: &str| {
        let letters = word.trim_start_matches(['(', '<', '\'', '*', '=', '-', '/']);
        letters.starts_with(char::is_alphabetic) && !is_numeric(word)
    };
    let may_be_graph6 =
        !text.contains(' ') && text.contains(['?', '@', '~', '`', '^', '{', '|', '\\']);
    !may_be_graph6
        && !may_hold_matrix(text)
        && !text.contains("<graphml")
        && words(text).any(begins_with_letter)
        && 2 * words(text).filter(|word| is_numeric(word)).count() <= words(text).count()
        && !is_keyword_line(line)
        && column_range(line).is_none()
}

/// Whether `line` shows that the file is in DIMACS, in Reichard's format or an edge list.
pub fn is_keyword_line(line: Line) -> bool {
    is_problem_line(line.text)
        || line.text.strip_prefix("dimension ").is_some_and(is_digits)
        || end_columns(line).is_some()
}

/// Whether `text` has a list in a list, a `;` in a list, or a bracket that is not matched.
fn may_hold_matrix(text: &str) -> bool {
    let (mut depth, mut previous) = (0, ' ');
    for letter in text.chars().filter(|letter| !letter.is_whitespace()) {
        match (letter, depth) {
            ('[' | '{' | ';', 1..) | (']' | '}', 0) => return true,
            ('(', _) if "([{".contains(previous) => return true,
            ('[' | '{' | '(', _) => depth += 1,
            (']' | '}' | ')', 1..) => depth -= 1,
            _ => {}
        }
        previous = letter;
    }
    depth > 0
}
