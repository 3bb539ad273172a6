//! Matrices as bracketed lists, in the notations of GAP, Python, numpy, Sage, Magma, Matlab and
//! Mathematica.
//!
//! ```text
//! file     = { title | ["return" | name ":=" | name "=" | name ":"] matrices {";" | ","} }
//! matrices = [ n rows of n entries ] | [ {matrices} ] | Matlab's [0 1; 1 0] | constructor(...)
//! row      = [ entries ] | [a .. c] | [a, b .. c]
//! ```
//!
//! Any of the three kinds of brackets will do. Line ends matter only in Matlab's form.

use super::Matrices;
use super::collector::{Collector, Square, not_an_entry};
use super::tokens::{Cursor, closing, is_constructor, word_length};
use crate::files::layout::{Input, Outcome};
use crate::files::lines::{Lines, integer, is_title};
use crate::files::{FileError, Parsed, quoted};

/// The most brackets around an entry, which bounds the recursion.
const MAX_NESTING: usize = 32;
/// The most bytes before the list in a statement such as `M := [`.
const MAX_PREFIX: usize = 200;

/// What was read. Its entries are in the collector.
enum Item {
    Entry(i64),
    /// A flat list of some length.
    Row(usize),
    /// Any number of finished matrices.
    Matrices,
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    found: Collector,
    /// The longest range that may be a row. Each of its rows takes a byte of the text.
    longest_range: usize,
}

pub fn parse(input: &Input) -> Outcome<Matrices> {
    let cursor = Cursor { runtime: input.runtime, rest: input.text, line: 1 };
    let mut parser =
        Parser { cursor, found: Collector::new(input), longest_range: input.text.len() };
    // The line in which the last list ended, and the first title since then.
    let (mut ended, mut title) = (None, None);
    while parser.cursor.peek().is_some() {
        let cursor = &mut parser.cursor;
        let is_whole_line = ended != Some(cursor.line);
        let text = match is_whole_line {
            true => cursor.rest.lines().next().unwrap_or_default(),
            false => &cursor.rest[..word_length(cursor.rest)],
        };
        let error = cursor.error(format!("{} begins no bracketed matrix", quoted(text)));
        if is_whole_line && Lines::new(input.runtime, text).data().all(is_title) {
            cursor.advance(text.len());
            title.get_or_insert(error);
            continue;
        }
        let Some(start) = list_start(cursor.rest) else {
            return if ended.is_some() { Err(error) } else { Ok(None) };
        };
        cursor.advance(start);
        let first = cursor.line;
        match parser.item(0)? {
            Item::Matrices => {}
            // Rows without brackets around them all have a grammar of their own.
            _ if ended.is_none() && start == 0 => return Ok(None),
            _ => return Err(FileError::at(first, "the list is not a square matrix")),
        }
        let cursor = &mut parser.cursor;
        (ended, title) = (Some(cursor.line), None);
        let is_ended = std::iter::from_fn(|| cursor.take_any(";,")).count() > 0;
        if !is_ended && cursor.peek().is_some() && ended == Some(cursor.line) {
            let word = quoted(&cursor.word());
            return Err(
                cursor.error(format!("{word} follows the list, but a file is not evaluated"))
            );
        }
    }
    match title {
        _ if ended.is_none() => Ok(None),
        Some(error) => Err(error),
        None => parser.found.finish(),
    }
}

/// The length of what comes before the list, if the line at the start of `text` has one.
fn list_start(text: &str) -> Option<usize> {
    let begins_list = |&start: &usize| {
        let rest = text[start..].trim_start();
        is_constructor(&rest[..word_length(rest)])
            || rest.starts_with(['[', '{', '(']) && !rest.starts_with("[,")
    };
    let name = text.bytes().take(MAX_PREFIX).take_while(|byte| !b",\n".contains(byte));
    let signs = name.enumerate().filter(|(_, byte)| b":=".contains(byte)).map(|(at, _)| at + 1);
    let keyword = text.starts_with("return").then_some("return".len());
    [0].into_iter().chain(keyword).chain(signs.take(2)).find(begins_list)
}

impl Parser<'_> {
    /// Reads an entry, a list, or a constructor around one.
    fn item(&mut self, depth: usize) -> Parsed<Item> {
        if depth > MAX_NESTING {
            return Err(self.cursor.error(format!("brackets may nest at most {MAX_NESTING} deep")));
        }
        if let Some(close) = self.cursor.peek().and_then(closing) {
            self.cursor.advance(1);
            return self.list(close, depth);
        }
        let (line, word) = (self.cursor.line, self.cursor.word());
        if is_constructor(&word) && self.cursor.peek().and_then(closing).is_some() {
            return self.constructor(depth);
        }
        self.found.add_word(line, &word).map(Item::Entry)
    }

    /// Whether the bracket `close`, which belongs to one in line `opened`, comes next.
    fn closes(&mut self, close: char, opened: usize) -> Parsed<bool> {
        match self.cursor.peek() {
            None => {
                Err(FileError::at(opened, "the file is cut off inside a list that begins here"))
            }
            Some(other @ (']' | '}' | ')')) if other != close => Err(self.cursor.error(format!(
                "expected '{close}' for the bracket in line {opened}, but found '{other}'"
            ))),
            Some(next) => Ok(next == close && self.cursor.take(close)),
        }
    }

    /// Reads a list from after its opening bracket.
    fn list(&mut self, close: char, depth: usize) -> Parsed<Item> {
        let opened = self.cursor.line;
        let (mut square, mut has_matrices) = (None::<Square>, false);
        while !self.closes(close, opened)? {
            let line = self.cursor.line;
            match self.item(depth + 1)? {
                Item::Entry(first) if square.is_none() && !has_matrices => {
                    return self.entries(first, close, [opened, line], depth);
                }
                Item::Row(length) if !has_matrices => {
                    square.get_or_insert_default().add_row(line, length)?;
                }
                Item::Matrices if square.is_none() => has_matrices = true,
                _ => return Err(self.uneven(opened)),
            }
            self.cursor.take_any(",;");
        }
        match square {
            Some(square) => self.found.end_matrix(square.degree()?),
            None if has_matrices || depth == 0 => {}
            None => return Err(self.cursor.error("an empty list is neither a row nor a matrix")),
        }
        Ok(Item::Matrices)
    }

    fn uneven(&self, opened: usize) -> FileError {
        self.cursor.error(format!("the list that begins in line {opened} is nested unevenly"))
    }

    /// Reads a flat list from after its `first` entry, which is in `line`. If it has a `;`, or no
    /// list around it, it is a matrix of Matlab, whose rows end at each `;` and line end.
    fn entries(
        &mut self,
        first: i64,
        close: char,
        [opened, mut line]: [usize; 2],
        depth: usize,
    ) -> Parsed<Item> {
        let (mut last, mut length, mut has_semicolon) = (first, 1 + self.plain_entries(), false);
        // The line of each of Matlab's rows, and the number of entries up to its end.
        let mut row_ends = Vec::new();
        loop {
            let ends_row = self.cursor.take_any(",;") == Some(';');
            has_semicolon |= ends_row;
            if self.closes(close, opened)? {
                break;
            }
            if self.cursor.rest.starts_with("..") {
                let (dots_line, dots) = (self.cursor.line, self.cursor.word());
                if dots == ".." && length <= 2 {
                    length += self.range(last, if length == 1 { 1 } else { last - first })?;
                    continue;
                }
                // Matlab continues a line by dots at its end, where numpy leaves out entries.
                if dots != "..." || depth > 0 || !self.cursor.rest.starts_with('\n') {
                    return Err(not_an_entry(dots_line, &dots));
                }
                self.cursor.peek();
                line = if ends_row { line } else { self.cursor.line };
            }
            if ends_row || self.cursor.line > line {
                row_ends.push((line, length));
            }
            line = self.cursor.line;
            let Item::Entry(entry) = self.item(depth + 1)? else { return Err(self.uneven(opened)) };
            (last, length) = (entry, length + 1);
        }
        if !has_semicolon && (depth > 0 || close != ']' || row_ends.is_empty() && length > 1) {
            return Ok(Item::Row(length));
        }
        let (mut square, mut start) = (Square::default(), 0);
        for (line, end) in row_ends.into_iter().chain([(line, length)]) {
            square.add_row(line, end - std::mem::replace(&mut start, end))?;
        }
        self.found.end_matrix(square.degree()?);
        Ok(Item::Matrices)
    }

    /// Reads at once the plain numbers that follow an entry in its line, each between two commas,
    /// and gives their number. Most of a large file is such.
    fn plain_entries(&mut self) -> usize {
        let (rest, before) = (self.cursor.rest, self.found.matrices.entries.len());
        let run = rest.bytes().take_while(|byte| matches!(byte, b'0'..=b'9' | b',' | b' ')).count();
        let run = &rest[..rest[..run].rfind(',').unwrap_or(0)];
        if run.replace(", ", ",").strip_prefix(',').is_some_and(|row| self.found.add_plain_row(row))
        {
            self.cursor.advance(run.len());
        }
        self.found.matrices.entries.len() - before
    }

    /// Completes a range of GAP after the entry `last` and the dots. Gives the number of new entries.
    fn range(&mut self, last: i64, step: i64) -> Parsed<usize> {
        let (word, line) = (self.cursor.word(), self.cursor.line);
        let distance = integer(&word).ok_or_else(|| not_an_entry(line, &word))? - last;
        let count = distance.checked_div(step).unwrap_or(-1);
        let is_whole = (0..self.longest_range as i64).contains(&count) && count * step == distance;
        if !is_whole || self.cursor.peek() != Some(']') {
            return Err(self.cursor.error("the range is not a row of a matrix"));
        }
        let total = self.found.matrices.entries.len() + count as usize;
        self.cursor.runtime.claim(total, size_of::<u32>());
        (1..=count).try_for_each(|place| self.found.add(line, last + place * step))?;
        Ok(count as usize)
    }

    /// Reads the arguments of a constructor, such as `(ZZ, 2, 2, [0, 1, 1, 0])` or
    /// `([[0]], dtype=int8)`, and the list after Magma's `!`.
    fn constructor(&mut self, depth: usize) -> Parsed<Item> {
        let opened = self.cursor.line;
        let close = if self.cursor.advance(1) == "(" { ')' } else { ']' };
        let (mut numbers, mut data) = (Vec::new(), None);
        while !self.closes(close, opened)? {
            if self.cursor.rest.starts_with(['[', '{', '(']) && data.is_none() {
                data = Some(self.item(depth + 1)?);
            } else if self.cursor.rest.starts_with(char::is_alphabetic) {
                self.skip_argument(opened)?;
            } else {
                let word = self.cursor.word();
                let number = integer(&word).filter(|_| numbers.len() < 2 && data.is_none());
                numbers.push(number.ok_or_else(|| not_an_entry(self.cursor.line, &word))?);
            }
            self.cursor.take(',');
        }
        if data.is_none() && self.cursor.rest.trim_start_matches(' ').starts_with('!') {
            self.cursor.take('!');
            data = Some(self.item(depth + 1)?);
        }
        let are_all = |degree: usize| numbers.iter().all(|&size| size as usize == degree);
        match (data, &numbers[..]) {
            (None, &[entry]) => self.found.add(opened, entry).map(|()| Item::Entry(entry)),
            (Some(item), []) => Ok(item),
            (Some(Item::Row(length)), &[size, ..])
                if are_all(size as usize) && (size as usize).checked_pow(2) == Some(length) =>
            {
                self.found.end_matrix(size as usize);
                Ok(Item::Matrices)
            }
            (Some(Item::Matrices), _)
                if self
                    .found
                    .matrices
                    .degrees
                    .last()
                    .is_some_and(|&degree| are_all(degree as usize)) =>
            {
                Ok(Item::Matrices)
            }
            _ => {
                Err(FileError::at(opened, "the sizes and the entries do not make a square matrix"))
            }
        }
    }

    /// Passes a ring or an option. A list in it would be lost, so that is an error.
    fn skip_argument(&mut self, opened: usize) -> Parsed<()> {
        let mut depth = 0;
        loop {
            match self.cursor.peek() {
                None | Some('[' | '{') => {
                    return Err(FileError::at(opened, "the arguments are not a plain list"));
                }
                Some(',' | ')' | ']') if depth == 0 => return Ok(()),
                Some('(') => depth += 1,
                Some(')') => depth -= 1,
                _ => {}
            }
            self.cursor.word();
        }
    }
}
