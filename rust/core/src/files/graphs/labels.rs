//! Graphs whose labels and colors are any numbers or words.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::coloring::{ColorRows, Symmetry};
use crate::files::lines::is_digits;
use crate::files::matrices::Matrices;
use crate::graph::ColoredGraph;
use crate::runtime::{Numbering, Runtime};

/// A label or a color as a file gives it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Label {
    /// A number in its shortest decimal form, without an exponent.
    Number(String),
    /// Anything else.
    Text(String),
}

impl Label {
    pub(super) fn of(word: &str) -> Self {
        let digits = word.strip_prefix('-').unwrap_or(word);
        match word.parse::<f64>() {
            _ if word == "+" => Self::of("1"),
            _ if word == "-" => Self::of("-1"),
            // A long integer would lose digits as a float.
            _ if is_digits(digits) && !digits.starts_with('0') => Self::Number(word.to_owned()),
            // Adding 0 turns -0 into 0.
            Ok(value) if value.is_finite() => Self::Number((value + 0.0).to_string()),
            _ => Self::Text(word.to_owned()),
        }
    }

    fn whole_number(&self) -> Option<u32> {
        match self {
            Self::Number(digits) => digits.parse().ok(),
            Self::Text(_) => None,
        }
    }
}

/// A graph from a file.
#[derive(Debug, PartialEq, Eq)]
pub struct Graph {
    /// The graph with a number for each label.
    pub numbered: ColoredGraph<'static>,
    /// The label for each number. Each one occurs. It is empty if the numbers are the labels.
    pub labels: Vec<Label>,
    /// The color of each vertex. It is empty if `numbered` has the colors.
    pub colors: Vec<Label>,
}

impl From<ColoredGraph<'static>> for Graph {
    fn from(numbered: ColoredGraph<'static>) -> Self {
        Self { numbered, labels: Vec::new(), colors: Vec::new() }
    }
}

/// Numbers for the labels of a graph. The labels 0 and 1 are their own numbers.
pub struct Legend {
    numbers: Numbering<Label>,
}

impl Legend {
    pub fn new() -> Self {
        let mut legend = Self { numbers: Numbering::default() };
        legend.number("0");
        legend.number("1");
        legend
    }

    pub fn number(&mut self, word: &str) -> u32 {
        self.numbers.number(Label::of(word))
    }

    /// Whether there are words, and numbers other than 0 and 1.
    pub fn is_mixed(&self) -> bool {
        let given = self.numbers.keys().into_iter().skip(2);
        !given.map(|label| matches!(label, Label::Text(_))).all_equal()
    }

    /// The graph whose labels have their numbers in `numbered`.
    pub fn apply(self, runtime: &Runtime, numbered: ColoredGraph<'static>) -> Graph {
        let mut labels = self.numbers.keys().into_iter().cloned().collect_vec();
        if let Some(own) = labels.iter().map(Label::whole_number).collect::<Option<Vec<_>>>() {
            let is_same = own.iter().copied().eq(0..own.len() as u32);
            return if is_same { numbered } else { renumbered(runtime, &numbered, &own) }.into();
        }
        // If 0 or 1 does not occur, the first other label takes its place in the list.
        let pairs = numbered.nonzero_pairs(runtime);
        let occurs =
            [pairs.len() < numbered.degree().pow(2), pairs.iter().any(|pair| pair[2] == 1)];
        for number in (0..2).filter(|&number| !occurs[number]) {
            labels[number] = labels[2].clone();
        }
        Graph { numbered, labels, colors: Vec::new() }
    }
}

/// The graph with the label `numbers[k]` where `graph` has the label `k`.
pub fn renumbered(
    runtime: &Runtime,
    graph: &ColoredGraph,
    numbers: &[u32],
) -> ColoredGraph<'static> {
    if numbers[0] == 0 {
        let mut pairs = graph.nonzero_pairs(runtime);
        pairs.iter_mut().for_each(|pair| pair[2] = numbers[pair[2] as usize]);
        return ColoredGraph::of_pairs(runtime, graph.degree(), graph.colored_vertices(), pairs);
    }
    runtime.claim(graph.degree().pow(2), 2 * size_of::<u32>());
    let old = graph.rows(runtime, &[]);
    let entries: Vec<_> = old.colors().iter().map(|&label| numbers[label as usize]).collect();
    of_entries(runtime, graph.degree(), &entries).recolored(runtime, graph.colored_vertices())
}

fn of_entries(runtime: &Runtime, degree: usize, entries: &[u32]) -> ColoredGraph<'static> {
    let rows = ColorRows::new(Symmetry::new(runtime, degree, &[]), entries);
    ColoredGraph::of_rows(runtime, &rows, [], usize::MAX).expect("any number of arcs is allowed")
}

/// The graphs whose labels are the entries of `matrices`.
pub fn of_matrices(runtime: &Runtime, matrices: Matrices) -> Vec<Graph> {
    let (mut negatives, mut end) = (matrices.negatives.iter().peekable(), 0);
    let mut graphs = Vec::new();
    for matrix in matrices.iter() {
        let start = end;
        end += matrix.entries.len();
        if negatives.peek().is_none_or(|&&place| place >= end) {
            graphs.push(of_entries(runtime, matrix.degree, matrix.entries).into());
            continue;
        }
        let (mut legend, mut known) = (Legend::new(), BTreeMap::new());
        let number = |(place, &size): (usize, &u32)| {
            runtime.charge(1);
            let sign = if negatives.next_if_eq(&&place).is_some() { -1 } else { 1 };
            let entry = sign * i64::from(size);
            *known.entry(entry).or_insert_with(|| legend.number(&entry.to_string()))
        };
        let numbers: Vec<_> = (start..).zip(matrix.entries).map(number).collect();
        graphs.push(legend.apply(runtime, of_entries(runtime, matrix.degree, &numbers)));
    }
    graphs
}
