//! What GraphML and GML share: nodes with names, and nodes and edges with attributes.

use std::collections::BTreeSet;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::builder::{Builder, WORK_PER_EDGE, ZERO_LABEL};
use super::labels::Legend;
use super::{Graph, Label, checked_degree};
use crate::Point;
use crate::files::layout::Input;
use crate::files::{FileError, Parsed, quoted};

/// The attributes that give a node its color, and an edge its label.
const COLOR_NAMES: [&str; 2] = ["color", "colour"];
const LABEL_NAMES: [&str; 5] = ["weight", "value", "label", "color", "colour"];
/// The attributes of a node that only name it.
const NODE_NAMES: [&str; 2] = ["label", "name"];

/// A node or an edge.
pub struct Element {
    pub line: usize,
    /// The name of the node, or those of the two ends.
    pub names: Vec<String>,
    pub is_directed: Option<bool>,
    pub attributes: Vec<(String, String)>,
}

impl Element {
    /// The value of its one attribute among `names`. The others go into `unused`.
    fn value<'a>(
        &'a self,
        names: &[&str],
        unused: &mut BTreeSet<&'a str>,
    ) -> Parsed<Option<&'a str>> {
        let is_wanted = |(name, _): &&(String, String)| names.contains(&&*name.to_lowercase());
        let (wanted, others): (Vec<_>, Vec<_>) = self.attributes.iter().partition(is_wanted);
        unused.extend(others.iter().map(|(name, _)| name.as_str()));
        if let [(first, _), (second, _), ..] = wanted[..] {
            let cause = format!("both {} and {} may be the label", quoted(first), quoted(second));
            return Err(FileError::at(self.line, cause));
        }
        Ok(wanted.first().map(|(_, value)| value.trim()))
    }
}

/// A graph that is being read. Its vertices are the nodes in the order of the file.
#[derive(Default)]
pub struct Network {
    pub is_directed: bool,
    pub nodes: Vec<Element>,
    pub edges: Vec<Element>,
}

impl Network {
    /// The graph, which ends in line `last`.
    pub fn finish(self, input: &Input, last: usize) -> Parsed<Graph> {
        let degree =
            checked_degree(self.nodes.len() as u64).map_err(|cause| FileError::at(last, cause))?;
        let (mut vertices, mut colors, mut unused) =
            (FxHashMap::default(), Vec::new(), BTreeSet::new());
        for (vertex, node) in (0 as Point..).zip(&self.nodes) {
            if vertices.insert(&node.names[0], vertex).is_some() {
                return Err(FileError::at(
                    node.line,
                    format!("the node {} comes twice", quoted(&node.names[0])),
                ));
            }
            colors.push(Label::of(node.value(&COLOR_NAMES, &mut unused)?.unwrap_or("0")));
        }
        unused.retain(|name| !NODE_NAMES.contains(name));
        let (mut builder, mut legend) = (Builder::default(), Legend::new());
        for edge in &self.edges {
            input.runtime.charge(WORK_PER_EDGE);
            let vertex = |name: &String| {
                let error =
                    || FileError::at(edge.line, format!("there is no node {}", quoted(name)));
                vertices.get(name).copied().ok_or_else(error)
            };
            let ends = [vertex(&edge.names[0])?, vertex(&edge.names[1])?];
            let label = legend.number(edge.value(&LABEL_NAMES, &mut unused)?.unwrap_or("1"));
            if label == 0 {
                return Err(FileError::at(edge.line, ZERO_LABEL));
            }
            builder.add_edge(edge.line, ends, label, edge.is_directed.unwrap_or(self.is_directed));
        }
        let listed = builder.pairs.len();
        builder.drop_repeats(input.runtime)?;
        if builder.pairs.len() < listed {
            return Err(FileError::at(
                last,
                "the graph has parallel edges; give their number as a weight",
            ));
        }
        if !unused.is_empty() {
            let names = unused.into_iter().map(quoted).join(", ");
            input.warn(format!(
                "the graph that ends in line {last} is read without the attributes {names}"
            ));
        }
        if colors.iter().all(|color| *color == Label::of("0")) {
            colors.clear();
        }
        Ok(Graph {
            colors,
            ..legend.apply(input.runtime, builder.into_graph(input.runtime, degree))
        })
    }
}
