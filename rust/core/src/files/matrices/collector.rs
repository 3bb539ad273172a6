//! Where the grammars put the entries that they find, and the errors that they share.

use super::Matrices;
use crate::files::layout::{Input, Outcome};
use crate::files::lines::{integer, is_digits};
use crate::files::{FileError, Parsed, quoted};

/// The finished matrices, followed by the entries of the one that is being read.
pub struct Collector {
    pub matrices: Matrices,
    allows_negative_entries: bool,
    /// The first word such as `2.000`, with its line.
    maybe_thousands: Option<(usize, String)>,
    /// Whether some entry from 100 to 999 has no decimals, which makes `2.000` look like 2000.
    has_bare_hundreds: bool,
}

impl Collector {
    pub fn new(input: &Input) -> Self {
        Self {
            matrices: Matrices::default(),
            allows_negative_entries: input.allows_negative_entries,
            maybe_thousands: None,
            has_bare_hundreds: false,
        }
    }

    /// Adds an `entry` from line `line`, which is below 2^32 in size.
    pub fn add(&mut self, line: usize, entry: i64) -> Parsed<()> {
        if entry < 0 {
            if !self.allows_negative_entries {
                let cause = "a relation number cannot be negative; ReadColoredGraphs takes signs";
                return Err(FileError::at(line, cause));
            }
            self.matrices.negatives.push(self.matrices.entries.len());
        }
        self.matrices.entries.push(entry.unsigned_abs() as u32);
        Ok(())
    }

    /// Adds the entry that `word` stands for, and gives it.
    pub fn add_word(&mut self, line: usize, word: &str) -> Parsed<i64> {
        let entry = integer(word).ok_or_else(|| not_an_entry(line, word))?;
        self.has_bare_hundreds |= word.len() == 3 && entry >= 100 && is_digits(word);
        if self.maybe_thousands.is_none() && (1..1000).contains(&entry) && word.ends_with(".000") {
            self.maybe_thousands = Some((line, quoted(word)));
        }
        self.add(line, entry).map(|()| entry)
    }

    /// Adds the entries of `row` if it is just numbers with one kind of separator, once between
    /// each two. Most rows are, and this is several times faster than cutting them into cells.
    pub fn add_plain_row(&mut self, row: &str) -> bool {
        let separator = row.bytes().find(|byte| b" \t,;".contains(byte));
        let (start, mut has_hundreds) = (self.matrices.entries.len(), false);
        for word in row.as_bytes().split(|&byte| Some(byte) == separator) {
            let Some(entry) = plain_number(word) else {
                self.matrices.entries.truncate(start);
                return false;
            };
            has_hundreds |= word.len() == 3;
            self.matrices.entries.push(entry);
        }
        self.has_bare_hundreds |= has_hundreds;
        true
    }

    /// Adds `words`, and gives their number.
    pub fn add_words<'a>(
        &mut self,
        line: usize,
        mut words: impl Iterator<Item = &'a str>,
    ) -> Parsed<usize> {
        words.try_fold(0, |count, word| self.add_word(line, word).map(|_| count + 1))
    }

    /// Makes a matrix of the last `degree` × `degree` entries.
    pub fn end_matrix(&mut self, degree: usize) {
        self.matrices.degrees.push(degree as u32);
    }

    pub fn finish(self) -> Outcome<Matrices> {
        match self.maybe_thousands {
            Some((line, word)) if self.has_bare_hundreds => Err(FileError::at(
                line,
                format!(
                    "the point in {word} may mark decimals or thousands, since other entries \
                     have no decimals; write the number without it"
                ),
            )),
            _ => Ok(Some(self.matrices)),
        }
    }
}

/// The value of digits without a leading zero.
#[inline]
pub fn plain_number(word: &[u8]) -> Option<u32> {
    if matches!(word, [] | [b'0', _, ..]) {
        return None;
    }
    word.iter().try_fold(0_u32, |sum, &byte| {
        sum.checked_mul(10)?.checked_add(char::from(byte).to_digit(10)?)
    })
}

/// Checks that rows, which come one by one, make a square.
#[derive(Default)]
pub struct Square {
    /// The line and the length of the first row.
    first: usize,
    pub width: usize,
    height: usize,
    last: usize,
}

impl Square {
    pub fn add_row(&mut self, line: usize, width: usize) -> Parsed<()> {
        if self.height == 0 {
            (self.first, self.width) = (line, width);
        }
        let Self { first, width: wanted, .. } = *self;
        if width != wanted {
            let cause =
                format!("the row has {width} entries, but the one in line {first} has {wanted}");
            return Err(FileError::at(line, cause));
        }
        if self.height == wanted {
            return Err(too_many_rows(line, wanted));
        }
        (self.height, self.last) = (self.height + 1, line);
        Ok(())
    }

    pub fn is_full(&self) -> bool {
        self.height > 0 && self.height == self.width
    }

    /// The number of rows, if none is missing.
    pub fn degree(&self) -> Parsed<usize> {
        if !self.is_full() {
            return Err(cut_off(self.last, self.first, self.height, self.width, "rows"));
        }
        Ok(self.width)
    }
}

/// The error for a `word` that stands where an entry must.
pub fn not_an_entry(line: usize, word: &str) -> FileError {
    let cause = match word {
        "" => "the row has an empty cell".to_owned(),
        "..." | "\u{2026}" | "\u{22ef}" | "\u{22ee}" => {
            "entries are left out at the dots; print the matrix in full".to_owned()
        }
        "*" => "the entries are scaled by a common factor; print them as integers".to_owned(),
        _ if word.split(',').all(is_digits) && word.contains(',') => {
            format!("{} has a decimal comma, or two delimiters are mixed", quoted(word))
        }
        _ => format!("{} is not a relation number", quoted(word)),
    };
    FileError::at(line, cause)
}

pub fn too_many_rows(line: usize, width: usize) -> FileError {
    FileError::at(line, format!("the matrix has more rows than its {width} columns"))
}

/// The error for a matrix that begins in line `first` and ends too early in line `last`.
pub fn cut_off(last: usize, first: usize, found: usize, wanted: usize, what: &str) -> FileError {
    FileError::at(
        last,
        format!(
            "the matrix that begins in line {first} is cut off after {found} of {wanted} {what}"
        ),
    )
}
