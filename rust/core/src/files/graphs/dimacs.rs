//! The DIMACS format, with the vertex colors of bliss and the bare edges of the PACE challenges.
//!
//! ```text
//! file = {title} { "p" problem n m, { line } }        "c" begins a comment
//! line = ["e"] x y [label] | "a" x y [label] | "n" x color | ("d" | "v" | "x") ...
//! ```

use super::builder::{Builder, WORK_PER_EDGE, vertex, wrong_count};
use super::{Graph, checked_degree};
use crate::files::layout::{Input, Outcome};
use crate::files::lines::{Line, is_digits, is_problem_line, is_title, whole_number, words};
use crate::files::{Parsed, quoted};

/// The whole text of a file without graphs. Other comments alone are a file that was cut off.
pub const NO_GRAPHS: &str = "c no graphs";

pub fn parse(input: &Input) -> Outcome<Vec<Graph>> {
    if input.text.trim() == NO_GRAPHS {
        return Ok(Some(Vec::new()));
    }
    let lines = input.lines().data().filter(|line| !line.text.starts_with(['c', 'C']));
    let mut lines = lines.skip_while(|&line| is_title(line) && !is_data(line));
    let mut open = match lines.next() {
        Some(line) if is_problem_line(line.text) => OpenGraph::new(line)?,
        Some(line) if is_data(line) => {
            return Err(line.error("the line 'p edge <vertices> <edges>' must come first"));
        }
        _ => return Ok(None),
    };
    let mut graphs = Vec::new();
    for line in lines {
        input.runtime.charge(WORK_PER_EDGE);
        if line.text.starts_with(['p', 'P']) && is_problem_line(line.text) {
            graphs.push(std::mem::replace(&mut open, OpenGraph::new(line)?).finish(input)?);
        } else {
            open.add(input, line).map_err(|cause| line.error(cause))?;
        }
    }
    graphs.push(open.finish(input)?);
    Ok(Some(graphs))
}

fn is_data(line: Line) -> bool {
    let mut words = words(line.text);
    matches!(words.next(), Some("e" | "a" | "n"))
        && words.next().is_some_and(is_digits)
        && words.all(is_digits)
}

/// The graph that is being read.
#[derive(Default)]
struct OpenGraph {
    /// The first and the last line.
    span: [usize; 2],
    degree: usize,
    promised_edges: usize,
    edge_lines: usize,
    has_arcs: bool,
    /// Whether a line `d` has announced the coordinates in the lines `v`.
    has_geometry: bool,
    builder: Builder,
}

impl OpenGraph {
    fn new(line: Line) -> Parsed<Self> {
        let numbers: Option<Vec<u64>> =
            words(line.text).skip(2).map(|word| word.parse().ok()).collect();
        let Some(&[degree, edges]) = numbers.as_deref() else {
            return Err(line.error("the line must read 'p edge <vertices> <edges>'"));
        };
        let degree = checked_degree(degree).map_err(|cause| line.error(cause))?;
        Ok(Self {
            span: [line.number; 2],
            degree,
            promised_edges: edges as usize,
            ..Self::default()
        })
    }

    fn add(&mut self, input: &Input, line: Line) -> Result<(), String> {
        self.span[1] = line.number;
        let mut words = words(line.text).peekable();
        let key = match words.next_if(|word| !is_digits(word)).map(str::as_bytes) {
            None => 'e',
            Some(&[letter]) => char::from(letter.to_ascii_lowercase()),
            Some(_) => '?',
        };
        let vertex = |word| vertex(word, 1, self.degree);
        match (key, [(); 4].map(|()| words.next())) {
            ('n', [Some(x), Some(color), None, _]) => {
                let error = || format!("{} is not a color from 0 to 2^32 - 1", quoted(color));
                let color = whole_number(color).ok_or_else(error)?;
                self.builder.colors.push((vertex(x)?, color, line.number));
            }
            ('e' | 'a', [Some(x), Some(y), label, None]) => {
                let (ends, label) = ([vertex(x)?, vertex(y)?], label.unwrap_or("1"));
                let error = || format!("{} is not a label from 1 to 2^32 - 1", quoted(label));
                let label = whole_number(label).filter(|&label| label > 0).ok_or_else(error)?;
                let is_arc = key == 'a' || input.options.directed == Some(true);
                self.builder.add_edge(line.number, ends, label, is_arc);
                self.has_arcs |= is_arc;
                self.edge_lines += 1;
            }
            // These tell how the graph was made, and are no part of it.
            ('d', [Some(_), ..]) => self.has_geometry = true,
            ('x', [Some(name), Some(_), ..]) if !is_digits(name) => {}
            ('v', [Some(_), ..]) => {
                if !std::mem::replace(&mut self.has_geometry, true) {
                    let number = line.number;
                    input.warn(format!(
                        "the lines 'v' from line {number} on are taken for coordinates"
                    ));
                }
            }
            ('n', _) => return Err("the line must read 'n <vertex> <color>'".to_owned()),
            ('e' | 'a', _) => return Err(format!("the line must read '{key} <vertex> <vertex>'")),
            _ => return Err(format!("{} is not a line of DIMACS", quoted(line.text))),
        }
        Ok(())
    }

    fn finish(mut self, input: &Input) -> Parsed<Graph> {
        self.builder.drop_repeats(input.runtime)?;
        let Self { span, promised_edges: promised, edge_lines, has_arcs, .. } = self;
        // A file that lists each edge in both directions may count it once.
        let edges = self.builder.pairs.iter().filter(|([x, y], ..)| x <= y).count();
        if promised != edge_lines && (has_arcs || promised != edges) {
            if has_arcs || edges != edge_lines || promised != 2 * edges {
                return Err(wrong_count(span, promised, edge_lines));
            }
            input.warn(format!(
                "line {} announces {promised} edges and {edges} follow, so each is taken to count twice",
                span[0]
            ));
        }
        Ok(self.builder.into_graph(input.runtime, self.degree).into())
    }
}
