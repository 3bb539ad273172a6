//! The commands by which dreadnaut, the shell of nauty, takes a graph.
//!
//! ```text
//! file  = { "n=" n | "$=" first | "$$" | ["-" | "+"] "d" | graph | "f=" cells | inert }
//! graph = "g" { x ":" | y | ";" } ["."]       ";" goes on to the next vertex, or ends after the last
//! cells = x | "[" { x | x ":" y | "|" } "]"   the other vertices form the last cell
//! ```
//!
//! `!` begins a comment. Commands that would change the graph are refused.

use super::builder::{Builder, vertex};
use super::{Graph, checked_degree};
use crate::Point;
use crate::files::layout::{Input, Outcome};
use crate::files::lines::Lines;
use crate::files::{FileError, quoted};

/// The commands without an argument that only compute, print, or choose how to do so.
const INERT_COMMANDS: &str = "xcabmopqtvz?&";

type Step<T = ()> = Result<T, String>;

struct Parser<'a> {
    input: &'a Input<'a>,
    lines: Lines<'a>,
    /// What is left of the current line, and its number.
    rest: &'a str,
    line: usize,
    degree: usize,
    /// The number of the first vertex, and the one that `$$` brings back.
    origins: [usize; 2],
    is_directed: bool,
    colors: Vec<(Point, u32, usize)>,
    /// The latest graph, whose colors may still come.
    open: Option<Builder>,
    has_run: bool,
    graphs: Vec<Graph>,
}

pub fn parse(input: &Input) -> Outcome<Vec<Graph>> {
    let mut parser = Parser {
        input,
        lines: input.lines(),
        rest: "",
        line: 1,
        degree: 0,
        origins: [0; 2],
        is_directed: input.options.directed == Some(true),
        colors: Vec::new(),
        open: None,
        has_run: false,
        graphs: Vec::new(),
    };
    let outcome = parser.commands();
    if parser.open.is_none() && parser.graphs.is_empty() && !(input.is_named() && outcome.is_err())
    {
        return Ok(None);
    }
    outcome.map(|()| Some(parser.graphs)).map_err(|cause| FileError::at(parser.line, cause))
}

impl<'a> Parser<'a> {
    fn peek(&mut self) -> Option<char> {
        loop {
            self.rest = self.rest.trim_start_matches([' ', '\t', ',']);
            match self.rest.chars().next() {
                None | Some('!') => {
                    let line = self.lines.next()?;
                    (self.rest, self.line) = (line.text, line.number);
                }
                next => return next,
            }
        }
    }

    fn take(&mut self, letter: char) -> bool {
        let is_next = self.peek() == Some(letter);
        self.rest = &self.rest[if is_next { letter.len_utf8() } else { 0 }..];
        is_next
    }

    fn digits(&mut self) -> Step<&'a str> {
        self.peek().ok_or("the file is cut off")?;
        let length = self.rest.bytes().take_while(u8::is_ascii_digit).count();
        if length == 0 {
            return Err(format!("expected a number, but found {}", quoted(self.rest)));
        }
        let (digits, rest) = self.rest.split_at(length);
        self.rest = rest;
        Ok(digits)
    }

    fn argument(&mut self) -> Step<u32> {
        self.take('=');
        self.digits()?.parse().map_err(|_| "the number is too large".to_owned())
    }

    fn vertex(&mut self) -> Step<Point> {
        vertex(self.digits()?, self.origins[0], self.degree)
    }

    fn commands(&mut self) -> Step {
        while self.peek().is_some() {
            let is_off = self.take('-');
            self.take('+');
            let command = self.peek().ok_or("the file is cut off")?;
            self.take(command);
            match command {
                'n' => {
                    self.close()?;
                    self.degree = checked_degree(self.argument()?.into())?;
                    (self.colors, self.has_run) = (Vec::new(), false);
                }
                '$' if self.take('$') => self.origins[0] = self.origins[1],
                '$' => self.origins = [self.argument()? as usize, self.origins[0]],
                'd' => self.is_directed = !is_off,
                'g' | 'f' if self.degree == 0 => return Err("'n=' must come first".to_owned()),
                'g' => self.graph()?,
                'f' if self.has_run => return Err("the graph gets new colors after 'x'".to_owned()),
                'f' if is_off => self.colors.clear(),
                'f' => self.cells()?,
                // The choice of dense or sparse nauty, or of Traces.
                'A' if ['n', 'd', 's', 't'].into_iter().any(|mode| self.take(mode)) => {}
                'l' | 'w' => drop(self.argument()?),
                _ if INERT_COMMANDS.contains(command) => self.has_run |= command == 'x',
                _ => {
                    return Err(format!(
                        "the command {} is not read",
                        quoted(&command.to_string())
                    ));
                }
            }
        }
        self.close()
    }

    fn close(&mut self) -> Step {
        if let Some(builder) = self.open.take() {
            let builder = Builder { colors: self.colors.clone(), ..builder };
            let graph = builder.finish(self.input.runtime, self.degree);
            self.graphs.push(graph.map_err(|error| error.cause)?.into());
        }
        Ok(())
    }

    fn graph(&mut self) -> Step {
        self.close()?;
        (self.open, self.has_run) = (Some(Builder::default()), false);
        let (mut builder, mut current) = (Builder::default(), 0);
        while (current as usize) < self.degree && !self.take('.') {
            if self.take(';') {
                current += 1;
                continue;
            }
            let other = self.vertex()?;
            if self.take(':') {
                current = other;
            } else {
                builder.add_edge(self.line, [current, other], 1, self.is_directed);
            }
        }
        // People add the full stop even after the last vertex.
        self.take('.');
        self.open = Some(builder);
        Ok(())
    }

    fn cells(&mut self) -> Step {
        self.take('=');
        self.input.runtime.claim(self.degree, 2 * size_of::<(Point, u32, usize)>());
        let (mut colors, mut cell, mut is_empty) = (vec![None; self.degree], 0, true);
        let is_list = self.take('[');
        while if is_list { !self.take(']') } else { is_empty } {
            if self.take('|') {
                cell += u32::from(!std::mem::replace(&mut is_empty, true));
                continue;
            }
            let first = self.vertex()?;
            let last = if is_list && self.take(':') { self.vertex()? } else { first };
            if last < first || (first..=last).any(|x| colors[x as usize].replace(cell).is_some()) {
                return Err("the cells overlap, or a range runs backwards".to_owned());
            }
            is_empty = false;
        }
        let last_cell = cell + u32::from(!is_empty);
        self.colors = (0..)
            .zip(colors)
            .map(|(x, color)| (x, color.unwrap_or(last_cell), self.line))
            .collect();
        Ok(())
    }
}
