//! The tokens of bracketed lists, as programming languages print them.

use std::borrow::Cow;

use crate::files::FileError;
use crate::runtime::Runtime;

/// The functions that make a matrix or a number of their argument without changing it.
const CONSTRUCTORS: &str = "array asarray matrix mat tensor Matrix MatrixForm TableForm Immutable \
    MatrixAlgebra MatrixRing MatrixSpace RMatrixSpace Integer double float32 float64 \
    int8 int16 int32 int64 uint8 uint16 uint32 uint64";

/// The starts and ends of comments. A line end closes those that have no other end.
const COMMENTS: [(&str, &str); 5] =
    [("#", "\n"), ("%", "\n"), ("//", "\n"), ("(*", "*)"), ("/*", "*/")];

/// Whether `name`, after a module such as `np.`, is one of [`CONSTRUCTORS`].
pub fn is_constructor(name: &str) -> bool {
    name.starts_with(char::is_alphabetic)
        && CONSTRUCTORS.split(' ').any(|known| name.rsplit('.').next() == Some(known))
}

/// The bracket that closes `open`.
pub fn closing(open: char) -> Option<char> {
    match open {
        '[' => Some(']'),
        '{' => Some('}'),
        '(' => Some(')'),
        _ => None,
    }
}

/// The length of the word at the start of `text`. The `..` of a range ends a number.
pub fn word_length(text: &str) -> usize {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    if matches!(text.as_bytes().get(digits), Some(b',' | b' ' | b']')) {
        return digits;
    }
    let ends_word = |&(at, c): &(usize, char)| {
        c.is_whitespace()
            || "[]{}(),;=\"#%\\".contains(c)
            || c == '.' && text[at..].starts_with("..") && !text.starts_with('.')
    };
    let length = text.char_indices().find(ends_word).map_or(text.len(), |(at, _)| at);
    if text.starts_with("..") { text.len() - text.trim_start_matches('.').len() } else { length }
}

/// A place in a text.
pub struct Cursor<'a> {
    pub runtime: &'a Runtime<'a>,
    pub rest: &'a str,
    /// The line of the place, counting from 1.
    pub line: usize,
}

impl<'a> Cursor<'a> {
    pub fn error(&self, cause: impl Into<String>) -> FileError {
        FileError::at(self.line, cause)
    }

    /// Passes `length` bytes, and gives them.
    pub fn advance(&mut self, length: usize) -> &'a str {
        let (passed, rest) = self.rest.split_at(length);
        self.runtime.charge(length + 1);
        self.line += passed.bytes().filter(|&byte| byte == b'\n').count();
        self.rest = rest;
        passed
    }

    /// The next character after white space, quotes, comments and Magma's backslashes.
    pub fn peek(&mut self) -> Option<char> {
        loop {
            self.rest = self.rest.strip_prefix(' ').unwrap_or(self.rest);
            if let Some(&byte @ (b'0'..=b'9' | b',' | b'[' | b']')) = self.rest.as_bytes().first() {
                return Some(byte.into());
            }
            let data =
                self.rest.trim_start_matches(|c: char| c.is_whitespace() || "\"\\".contains(c));
            if data.len() < self.rest.len() {
                self.advance(self.rest.len() - data.len());
            }
            let Some((_, end)) = COMMENTS.iter().find(|(start, _)| data.starts_with(start)) else {
                return data.chars().next();
            };
            match data.find(end) {
                Some(at) => self.advance(at + end.len()),
                None if *end == "\n" => self.advance(data.len()),
                None => return data.chars().next(),
            };
        }
    }

    /// Passes one of the ASCII characters `letters` if it comes next, and gives it.
    pub fn take_any(&mut self, letters: &str) -> Option<char> {
        let next = self.peek().filter(|&next| letters.contains(next))?;
        self.advance(1);
        Some(next)
    }

    /// Passes the ASCII character `letter` if it comes next.
    pub fn take(&mut self, letter: char) -> bool {
        let is_next = self.peek() == Some(letter);
        if is_next {
            self.advance(1);
        }
        is_next
    }

    /// The next word, or the next character if it begins none. GAP may break a number by a
    /// backslash at the end of a line.
    pub fn word(&mut self) -> Cow<'a, str> {
        let least = self.peek().map_or(0, char::len_utf8);
        let mut word = Cow::Borrowed(self.advance(word_length(self.rest).max(least)));
        while self.rest.starts_with("\\\n") {
            self.advance(2);
            word.to_mut().push_str(self.advance(word_length(self.rest)));
        }
        word
    }
}
