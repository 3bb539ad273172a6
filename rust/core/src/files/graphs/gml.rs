//! The Graph Modelling Language.
//!
//! ```text
//! file  = { key value }                  among them graph [ directed 1  node [ id 0 ] ...
//! value = word | "text" | [ file ]                          edge [ source 0 target 1 ] ... ]
//! ```

use super::Graph;
use super::network::{Element, Network};
use crate::files::layout::{Input, Outcome};
use crate::files::{FileError, Parsed, quoted};

/// The keys of a graph that change nothing in it.
const GRAPH_REMARKS: [&str; 6] = ["name", "label", "comment", "id", "multigraph", "hierarchic"];

struct Parser<'a> {
    input: &'a Input<'a>,
    rest: &'a str,
    line: usize,
}

pub fn parse(input: &Input) -> Outcome<Vec<Graph>> {
    if !input.text.contains("graph") {
        return Ok(None);
    }
    let (mut parser, mut graphs) = (Parser { input, rest: input.text, line: 1 }, Vec::new());
    while let Some(key) = parser.token() {
        match (key, parser.token()) {
            ("graph", Some("[")) => graphs.push(parser.graph()?),
            ("Creator" | "creator" | "Version" | "version", Some(value)) if value != "[" => {}
            _ if graphs.is_empty() => return Ok(None),
            _ => return Err(parser.error(format!("{} begins no graph", quoted(key)))),
        }
    }
    Ok(Some(graphs).filter(|graphs| !graphs.is_empty()))
}

impl<'a> Parser<'a> {
    fn error(&self, cause: impl Into<String>) -> FileError {
        FileError::at(self.line, cause)
    }

    /// The next bracket, word or text in quotes, after any comments.
    fn token(&mut self) -> Option<&'a str> {
        loop {
            let text = self.rest.trim_start();
            let length = match text.chars().next()? {
                '[' | ']' => Some(1),
                '"' => text[1..].find('"').map(|at| at + 2),
                '#' => text.find('\n'),
                _ => text.find(|letter: char| letter.is_whitespace() || "[]".contains(letter)),
            };
            let (token, rest) = text.split_at(length.unwrap_or(text.len()));
            let passed = &self.rest[..self.rest.len() - rest.len()];
            self.input.runtime.charge(passed.len());
            (self.line, self.rest) = (self.line + passed.matches('\n').count(), rest);
            if !token.starts_with('#') {
                return Some(token);
            }
        }
    }

    fn inner_token(&mut self) -> Parsed<&'a str> {
        self.token().ok_or_else(|| self.error("the file is cut off inside a graph"))
    }

    /// The next key and the first token of its value, unless the list ends.
    fn pair(&mut self) -> Parsed<Option<(&'a str, &'a str)>> {
        let key = self.inner_token()?;
        if key == "]" {
            return Ok(None);
        }
        match self.inner_token()? {
            value if value != "]" && key.starts_with(char::is_alphabetic) => Ok(Some((key, value))),
            _ => Err(self.error(format!("expected a key and a value, but found {}", quoted(key)))),
        }
    }

    /// Passes the rest of a list, such as `graphics`, from after its opening bracket.
    fn skip_list(&mut self) -> Parsed<()> {
        let mut depth = 1;
        while depth > 0 {
            match self.pair()? {
                None => depth -= 1,
                Some((_, value)) => depth += usize::from(value == "["),
            }
        }
        Ok(())
    }

    fn graph(&mut self) -> Parsed<Graph> {
        let mut network = Network::default();
        while let Some(pair) = self.pair()? {
            match pair {
                ("node", "[") => network.nodes.push(self.element(&["id"])?),
                ("edge", "[") => network.edges.push(self.element(&["source", "target"])?),
                ("directed", flag @ ("0" | "1")) => network.is_directed = flag == "1",
                (key @ ("node" | "edge" | "directed"), _) => {
                    return Err(self.error(format!("'{key}' has a wrong value")));
                }
                (key, value) if GRAPH_REMARKS.contains(&key) && value != "[" => {}
                (key, value) => {
                    self.input.warn(format!("{} in line {} is left out", quoted(key), self.line));
                    if value == "[" {
                        self.skip_list()?;
                    }
                }
            }
        }
        network.finish(self.input, self.line)
    }

    /// Reads a node or an edge, whose names have the `keys`.
    fn element(&mut self, keys: &[&str]) -> Parsed<Element> {
        let (line, mut attributes, mut names) = (self.line, Vec::new(), Vec::new());
        while let Some((key, value)) = self.pair()? {
            if value == "[" {
                self.skip_list()?;
            }
            attributes.push((key.to_owned(), value.trim_matches('"').to_owned()));
        }
        for key in keys {
            let place = attributes.iter().position(|(name, _)| name == key);
            let place = place.ok_or_else(|| FileError::at(line, format!("'{key}' is missing")))?;
            names.push(attributes.remove(place).1);
        }
        Ok(Element { line, names, is_directed: None, attributes })
    }
}
