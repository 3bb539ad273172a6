//! Data files. They are parsed, never evaluated.

pub mod coco;
mod foreign;
pub mod graphs;
mod layout;
mod lines;
pub mod matrices;
mod read;
mod text;

use std::fmt;

pub use layout::{Options, Reading};
pub use read::{read_graphs, read_matrices};
pub use text::{read_text, write_text};

/// The most characters of a file that a message quotes.
const LONGEST_QUOTE: usize = 20;

type Parsed<T> = Result<T, FileError>;

/// What is wrong with a file, and where.
#[derive(Debug, PartialEq, Eq)]
pub struct FileError {
    /// The line, counting from 1.
    pub line: Option<usize>,
    /// The cause.
    pub cause: String,
}

impl FileError {
    fn at(line: usize, cause: impl Into<String>) -> Self {
        Self { line: Some(line), cause: cause.into() }
    }
}

impl From<std::io::Error> for FileError {
    fn from(error: std::io::Error) -> Self {
        Self { line: None, cause: error.to_string() }
    }
}

/// What follows the name of the file in a message.
impl fmt::Display for FileError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.line {
            Some(line) => write!(out, ", line {line}: {}", self.cause),
            None => write!(out, ": {}", self.cause),
        }
    }
}

/// A word from a file, fit for a message.
fn quoted(word: &str) -> String {
    format!(
        "'{}'",
        word.chars().take(LONGEST_QUOTE).flat_map(char::escape_default).collect::<String>()
    )
}
