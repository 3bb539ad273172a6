//! Files of colored graphs, with a grammar for each layout.

mod builder;
mod dimacs;
mod dreadnaut;
mod edges;
mod gml;
mod graphml;
mod labels;
mod nauty;
mod network;
mod saucy;
mod write;

pub(super) use labels::of_matrices;
pub use labels::{Graph, Label, renumbered};
pub use write::{Format, check_writable, write};

use super::layout::Layout;
use crate::MAX_DEGREE;
use edges::Vertices;

/// The layouts other than those of matrices.
pub(super) fn layouts() -> Vec<Layout<Vec<Graph>>> {
    vec![
        Layout::new("graph6", "graph6, sparse6 or digraph6", nauty::parse).with_titles(),
        Layout::new("dimacs", "DIMACS", dimacs::parse),
        Layout::new("edges", "an edge list on all numbers up to the largest", |input| {
            edges::parse(input, Vertices::Numbered)
        }),
        Layout::new("names", "an edge list on the vertices that it names", |input| {
            edges::parse(input, Vertices::Named)
        }),
        Layout::new("counted", "an edge list below its numbers of vertices and edges", |input| {
            edges::parse(input, Vertices::Counted)
        }),
        Layout::new("saucy", "saucy's format", saucy::parse),
        Layout::new("dreadnaut", "commands of dreadnaut", dreadnaut::parse),
        Layout::new("graphml", "GraphML", graphml::parse),
        Layout::new("gml", "GML", gml::parse),
    ]
}

/// The number of vertices that a file gives, if a graph can have so many.
fn checked_degree(degree: u64) -> Result<usize, String> {
    if (1..=MAX_DEGREE as u64).contains(&degree) {
        return Ok(degree as usize);
    }
    Err(format!("a graph must have from 1 to 2^28 vertices (not {degree})"))
}
