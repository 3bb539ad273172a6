//! Writing graphs so that they are read back.

use std::io::{self, Write};

use super::builder::WORK_PER_EDGE;
use super::dimacs::NO_GRAPHS;
use super::nauty::{ONES, WORK_PER_BIT, ZERO, vertex_width};
use crate::files::matrices::{self, Matrices, Matrix};
use crate::graph::{ColoredGraph, LabeledPair};
use crate::runtime::{Runtime, memory};

/// The characters of a line beside its edges: 8 for the number of vertices, and 2 for padding.
const SPARE_GROUPS: usize = 10;

/// How graphs are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// Undirected graphs without loops, as a bit for each pair.
    Graph6,
    /// Undirected graphs, as a list of edges.
    Sparse6,
    /// Directed graphs, as a bit for each pair.
    Digraph6,
    /// Undirected graphs with vertex colors, as a line for each edge.
    Dimacs,
    /// The matrix of the labels.
    Matrix(matrices::Format),
}

/// An error that says what `format` would lose of `graph`, if anything.
pub fn check_writable(
    runtime: &Runtime,
    graph: &ColoredGraph,
    format: Format,
) -> Result<(), &'static str> {
    if format != Format::Dimacs && graph.colored_vertices().next().is_some() {
        return Err("it has vertex colors, which only \"dimacs\" holds");
    }
    match format {
        Format::Matrix(matrices::Format::Code) => {
            let rows = graph.rows(runtime, &[]);
            matrices::check_codable(Matrix { degree: graph.degree(), entries: rows.colors() })
        }
        Format::Matrix(_) => Ok(()),
        _ => {
            let pairs = graph.nonzero_pairs(runtime);
            let is_one_way = |&[x, y, label]: &LabeledPair| {
                runtime.charge(pairs.len().ilog2() as usize + 1);
                pairs.binary_search(&[y, x, label]).is_err()
            };
            if pairs.iter().any(|pair| pair[2] > 1) {
                Err("it has labels other than 0 and 1, which need a matrix format such as \"rows\"")
            } else if format != Format::Digraph6 && pairs.iter().any(is_one_way) {
                Err("it is directed, which needs \"digraph6\" or a matrix format")
            } else if format == Format::Graph6 && pairs.iter().any(|pair| pair[0] == pair[1]) {
                Err("it has loops, which \"sparse6\" holds")
            } else {
                Ok(())
            }
        }
    }
}

/// Writes `graphs`, which pass [`check_writable`].
pub fn write(
    runtime: &Runtime,
    out: &mut dyn Write,
    graphs: &[ColoredGraph],
    format: Format,
) -> io::Result<()> {
    match format {
        Format::Matrix(format) => {
            let mut all = Matrices::default();
            for graph in graphs {
                let rows = graph.rows(runtime, &[]);
                runtime.claim(rows.colors().len(), size_of::<u32>());
                all.push(Matrix { degree: graph.degree(), entries: rows.colors() });
            }
            matrices::write(runtime, out, &all, format)
        }
        // A header alone shows that the file is complete.
        Format::Graph6 if graphs.is_empty() => write!(out, ">>graph6<<"),
        Format::Sparse6 if graphs.is_empty() => write!(out, ">>sparse6<<"),
        Format::Digraph6 if graphs.is_empty() => write!(out, ">>digraph6<<"),
        Format::Dimacs if graphs.is_empty() => writeln!(out, "{NO_GRAPHS}"),
        Format::Dimacs => graphs.iter().try_for_each(|graph| write_dimacs(runtime, out, graph)),
        Format::Sparse6 => graphs.iter().try_for_each(|g| sparse_line(runtime, g).write(out)),
        Format::Graph6 | Format::Digraph6 => graphs.iter().try_for_each(|graph| {
            table_line(runtime, graph, format == Format::Digraph6).write(out)
        }),
    }
}

/// Each edge of an undirected graph once, with the larger end first, in increasing order.
fn edges(runtime: &Runtime, graph: &ColoredGraph) -> Vec<LabeledPair> {
    let mut pairs = graph.nonzero_pairs(runtime);
    pairs.retain(|pair| pair[0] >= pair[1]);
    pairs
}

fn write_dimacs(runtime: &Runtime, out: &mut dyn Write, graph: &ColoredGraph) -> io::Result<()> {
    let edges = edges(runtime, graph);
    writeln!(out, "p edge {} {}", graph.degree(), edges.len())?;
    for (vertex, color) in graph.colored_vertices() {
        runtime.charge(WORK_PER_EDGE);
        writeln!(out, "n {} {color}", vertex + 1)?;
    }
    for [x, y, _] in edges {
        runtime.charge(WORK_PER_EDGE);
        writeln!(out, "e {} {}", y + 1, x + 1)?;
    }
    Ok(())
}

/// A line in one of nauty's formats.
struct CodedLine {
    mark: &'static str,
    /// Six bits in each byte.
    groups: Vec<u8>,
    length: usize,
}

impl CodedLine {
    /// A line that begins with `degree`, and has room for `bits` more.
    fn new(runtime: &Runtime, mark: &'static str, degree: usize, bits: usize) -> Self {
        runtime.claim(bits / 6 + SPARE_GROUPS, 1);
        let mut line = Self { mark, groups: memory::filled(bits / 6 + SPARE_GROUPS, 0), length: 0 };
        let longest_short = usize::from(ONES - ZERO) - 1;
        let (announcement, width) = match degree {
            _ if degree <= longest_short => (0, 6),
            _ if degree >> 12 <= longest_short => (6, 18),
            _ => (12, 36),
        };
        line.push(u64::MAX, announcement);
        line.push(degree as u64, width);
        line
    }

    fn set(&mut self, at: usize) {
        self.groups[at / 6] |= 32 >> (at % 6);
    }

    /// Appends the lowest `width` bits of `value`.
    fn push(&mut self, value: u64, width: usize) {
        self.length += width;
        for place in (0..width).filter(|place| value >> place & 1 == 1) {
            self.set(self.length - 1 - place);
        }
    }

    fn write(mut self, out: &mut dyn Write) -> io::Result<()> {
        self.groups.truncate(self.length.div_ceil(6));
        self.groups.iter_mut().for_each(|group| *group += ZERO);
        [self.mark.as_bytes(), &self.groups, b"\n"].iter().try_for_each(|part| out.write_all(part))
    }
}

fn table_line(runtime: &Runtime, graph: &ColoredGraph, is_directed: bool) -> CodedLine {
    let degree = graph.degree();
    let row_start = |x: usize| if is_directed { x * degree } else { x * x.saturating_sub(1) / 2 };
    let mark = if is_directed { "&" } else { "" };
    let mut line = CodedLine::new(runtime, mark, degree, row_start(degree));
    runtime.charge(line.groups.len());
    let pairs = if is_directed { graph.nonzero_pairs(runtime) } else { edges(runtime, graph) };
    for [x, y, _] in pairs {
        line.set(line.length + row_start(x as usize) + y as usize);
    }
    line.length += row_start(degree);
    line
}

fn sparse_line(runtime: &Runtime, graph: &ColoredGraph) -> CodedLine {
    let (degree, edges) = (graph.degree(), edges(runtime, graph));
    let width = vertex_width(degree);
    let mut line = CodedLine::new(runtime, ":", degree, 2 * (width + 1) * edges.len());
    let mut current = 0;
    for [x, y, _] in edges {
        runtime.charge(WORK_PER_BIT * (width + 1));
        line.push(u64::from(x > current), 1);
        if x > current + 1 {
            line.push(u64::from(x) << 1, width + 1);
        }
        line.push(y.into(), width);
        current = x;
    }
    // Padding of ones alone would read as a loop at the last vertex, if it steps onto that.
    let padding = line.length.next_multiple_of(6) - line.length;
    if padding > width && degree == 1 << width && current as usize + 2 == degree {
        line.push(0, 1);
    }
    line.push(u64::MAX, line.length.next_multiple_of(6) - line.length);
    line
}
