//! The words of COCO's files. Spaces mean nothing, and `*` joins a line to the next.

use std::ops::Range;

use super::coco::{MAX_EXPANDED, MAX_NESTING};
use super::{FileError, quoted};
use crate::runtime::Runtime;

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

    fn unexpected(&self, wanted: &str) -> FileError {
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
            self.runtime.charge(4);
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
        let rest = self.rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let number = self.rest[..self.rest.len() - rest.len()]
            .parse()
            .ok()
            .filter(|number| range.contains(number));
        let number = number.ok_or_else(|| {
            self.unexpected(&format!("{what} from {} to {}", range.start, i64::from(range.end) - 1))
        })?;
        self.rest = rest;
        Ok(number)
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
        (self.spent <= MAX_EXPANDED).then_some(()).ok_or_else(|| {
            self.error(format!("the file expands to more than {MAX_EXPANDED} items"))
        })
    }
}
