//! The words of COCO's files. Spaces mean nothing, and `*` joins a line to the next.

use std::ops::Range;

use rustc_hash::FxHashSet;

use crate::files::{FileError, quoted};
use crate::runtime::Runtime;

/// The most brackets around a point or a generator.
const MAX_NESTING: usize = 64;
/// The most points in the structures of a file, or letters in its words, when written out.
const MAX_EXPANDED: usize = 1_000_000;

/// About the table lookups that it takes to read a number or a bracket.
const WORK_PER_WORD: usize = 4;

/// A place in a text.
pub struct Scanner<'a> {
    runtime: &'a Runtime<'a>,
    rest: &'a str,
    line: usize,
    ignores_line_ends: bool,
    allows_comments: bool,
    spent: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(runtime: &'a Runtime<'a>, text: &'a str) -> Self {
        Self {
            runtime,
            rest: text,
            line: 1,
            ignores_line_ends: false,
            allows_comments: false,
            spent: 0,
        }
    }

    pub fn ignore_line_ends(&mut self) {
        self.ignores_line_ends = true;
    }

    /// Lets words follow the data of a line.
    pub fn allow_comments(&mut self) {
        self.allows_comments = true;
    }

    pub fn error(&self, cause: impl Into<String>) -> FileError {
        FileError::at(self.line, cause)
    }

    pub fn unexpected(&self, wanted: &str) -> FileError {
        let found = match self.rest.lines().next() {
            None => "the file is cut off".to_owned(),
            Some("") => "the line ends".to_owned(),
            Some(text) => format!("found {}", quoted(text)),
        };
        self.error(format!("expected {wanted}, but {found}"))
    }

    fn pass(&mut self, rest: &'a str) {
        self.line += self.rest[..self.rest.len() - rest.len()].matches('\n').count();
        self.rest = rest;
    }

    fn skip_spaces(&mut self) {
        loop {
            self.runtime.charge(WORK_PER_WORD);
            self.pass(self.rest.trim_start_matches(|c: char| {
                c.is_whitespace() && (c != '\n' || self.ignores_line_ends)
            }));
            match self
                .rest
                .strip_prefix('*')
                .filter(|after| after.trim_start_matches([' ', '\t']).starts_with('\n'))
            {
                Some(after) => self.pass(after.trim_start()),
                None => return,
            }
        }
    }

    pub fn sees(&mut self, letter: char) -> bool {
        self.skip_spaces();
        self.rest.starts_with(letter)
    }

    pub fn sees_list_or_number(&mut self) -> bool {
        self.sees('(') || self.rest.starts_with(|c: char| c.is_ascii_digit())
    }

    /// Passes the lines to come, up to one that may be a generator: it begins with a list or a
    /// number, or has numbers and no word. Tells whether they were all remarks.
    pub fn skip_remarks(&mut self) -> bool {
        while !self.is_done() && !self.sees_list_or_number() {
            let (line, rest) = self.rest.split_once('\n').unwrap_or((self.rest, ""));
            if line.contains(|c: char| c.is_ascii_digit()) && !line.contains(char::is_alphabetic) {
                break;
            }
            self.pass(rest);
        }
        self.is_done()
    }

    pub fn take(&mut self, letter: char) -> bool {
        let is_there = self.sees(letter);
        self.pass(&self.rest[usize::from(is_there)..]);
        is_there
    }

    pub fn expect(&mut self, letter: char) -> Result<(), FileError> {
        if self.take(letter) { Ok(()) } else { Err(self.unexpected(&quoted(&letter.to_string()))) }
    }

    pub fn is_done(&mut self) -> bool {
        self.skip_spaces();
        self.rest.is_empty()
    }

    pub fn number(&mut self, what: &str, range: Range<u32>) -> Result<u32, FileError> {
        self.skip_spaces();
        let (mut rest, mut number) = (self.rest, None::<u32>);
        while let Some(digit) = rest.chars().next().and_then(|c| c.to_digit(10)) {
            number = Some(number.unwrap_or(0).saturating_mul(10).saturating_add(digit));
            // COCO lets a line be continued inside a number.
            rest = rest[1..].strip_prefix("*\n").unwrap_or(&rest[1..]);
        }
        let number = number.filter(|number| range.contains(number));
        let number = number.ok_or_else(|| {
            self.unexpected(&format!("{what} from {} to {}", range.start, i64::from(range.end) - 1))
        })?;
        self.pass(rest);
        Ok(number)
    }

    /// A number below `bound` that is not yet among those `seen`.
    pub fn new_number(
        &mut self,
        what: &str,
        bound: usize,
        seen: &mut FxHashSet<u32>,
    ) -> Result<u32, FileError> {
        let number = self.number(what, 0..bound as u32)?;
        if !seen.insert(number) {
            return Err(self.error(format!("{number} occurs twice")));
        }
        Ok(number)
    }

    /// Lists in parentheses up to the end of the line, in which no entry comes twice.
    pub fn disjoint_lists(&mut self, what: &str, bound: usize) -> Result<Vec<Vec<u32>>, FileError> {
        let (mut lists, mut seen) = (Vec::new(), FxHashSet::default());
        while self.take('(') {
            lists.push(self.separated(')', |scanner| scanner.new_number(what, bound, &mut seen))?);
        }
        self.end_line().map(|()| lists)
    }

    pub fn optional_number(&mut self, what: &str) -> Result<Option<u32>, FileError> {
        self.skip_spaces();
        self.rest
            .starts_with(|c: char| c.is_ascii_digit())
            .then(|| self.number(what, 0..u32::MAX))
            .transpose()
    }

    /// Items with commas between them, up to and including `end`.
    pub fn separated<T>(
        &mut self,
        end: char,
        mut item: impl FnMut(&mut Self) -> Result<T, FileError>,
    ) -> Result<Vec<T>, FileError> {
        let mut items = Vec::new();
        while !self.take(end) {
            if !items.is_empty() && !self.take(',') {
                return Err(self.unexpected(&format!("',' or {}", quoted(&end.to_string()))));
            }
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Skips blank lines, after which `what` must come.
    pub fn start_line(&mut self, what: &str) -> Result<(), FileError> {
        while self.take('\n') {}
        if self.is_done() { Err(self.unexpected(what)) } else { Ok(()) }
    }

    pub fn end_line(&mut self) -> Result<(), FileError> {
        self.skip_spaces();
        if self.allows_comments
            && !self.rest.starts_with(|c: char| c.is_ascii_digit() || "(),".contains(c))
        {
            self.pass(self.rest.trim_start_matches(|c| c != '\n'));
        }
        if self.take('\n') || self.is_done() {
            Ok(())
        } else {
            Err(self.unexpected("the end of the line"))
        }
    }

    pub fn number_line(&mut self, what: &str, range: Range<u32>) -> Result<u32, FileError> {
        self.start_line(what)?;
        let number = self.number(what, range)?;
        self.end_line().map(|()| number)
    }

    pub fn end_file(&mut self) -> Result<(), FileError> {
        while self.take('\n') {}
        if self.is_done() { Ok(()) } else { Err(self.unexpected("the end of the file")) }
    }

    /// Counts `size` items, inside `depth` brackets, against the limits.
    pub fn spend(&mut self, size: usize, depth: usize) -> Result<(), FileError> {
        self.spent = self.spent.saturating_add(size);
        if depth > MAX_NESTING {
            return Err(self.error(format!("brackets may nest at most {MAX_NESTING} deep")));
        }
        if self.spent > MAX_EXPANDED {
            return Err(self.error(format!("the file expands to more than {MAX_EXPANDED} items")));
        }
        Ok(())
    }
}
