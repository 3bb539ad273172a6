//! Where the grammars put the edges and colors that they find.

use crate::Point;
use crate::files::{FileError, Parsed, quoted};
use crate::graph::ColoredGraph;
use crate::runtime::{Runtime, memory, sorting};

/// About the table lookups that it takes to read an edge and to sort it among the others.
pub const WORK_PER_EDGE: usize = 128;
/// The error for an edge whose label is 0.
pub const ZERO_LABEL: &str = "an edge cannot have the label 0, which is that of the non-edges";

/// A graph that is being read. Each entry ends in the number of its line.
#[derive(Default)]
pub struct Builder {
    pub pairs: Vec<([Point; 2], u32, usize)>,
    pub colors: Vec<(Point, u32, usize)>,
}

impl Builder {
    pub fn add_edge(&mut self, line: usize, [x, y]: [Point; 2], label: u32, is_arc: bool) {
        self.pairs.push(([x, y], label, line));
        if !is_arc && x != y {
            self.pairs.push(([y, x], label, line));
        }
    }

    /// Keeps one of the entries for each pair and each vertex.
    pub fn drop_repeats(&mut self, runtime: &Runtime) -> Parsed<()> {
        drop_repeats(runtime, &mut self.pairs, "this edge another label")?;
        drop_repeats(runtime, &mut self.colors, "this vertex another color")
    }

    /// The graph, once no repeats are left.
    pub fn into_graph(self, runtime: &Runtime, degree: usize) -> ColoredGraph<'static> {
        let pairs = memory::collect(self.pairs.into_iter().map(|([x, y], label, _)| [x, y, label]));
        let colors = self.colors.into_iter().map(|(vertex, color, _)| (vertex, color));
        ColoredGraph::of_pairs(runtime, degree, colors, pairs)
    }

    /// The graph, in which an edge that is listed again is the same edge.
    pub fn finish(mut self, runtime: &Runtime, degree: usize) -> Parsed<ColoredGraph<'static>> {
        self.drop_repeats(runtime)?;
        Ok(self.into_graph(runtime, degree))
    }
}

/// The vertex that `word` stands for, where the numbers of the `degree` vertices start at `first`.
pub fn vertex(word: &str, first: usize, degree: usize) -> Result<Point, String> {
    let place = word.parse::<usize>().ok().and_then(|number| number.checked_sub(first));
    let error =
        || format!("{} is not a vertex from {first} to {}", quoted(word), first + degree - 1);
    Ok(place.filter(|&place| place < degree).ok_or_else(error)? as Point)
}

/// The error for a graph that ends in line `last`, with another number of edges than announced.
pub fn wrong_count([first, last]: [usize; 2], promised: usize, found: usize) -> FileError {
    let fault = if found < promised { "is cut off" } else { "is too long" };
    let cause =
        format!("the graph {fault}: line {first} announces {promised} edges, but {found} follow");
    FileError::at(last, cause)
}

/// Keeps one of the `entries` for each key. It is an error if two give it different values.
fn drop_repeats<K: Ord>(
    runtime: &Runtime,
    entries: &mut Vec<(K, u32, usize)>,
    conflict: &str,
) -> Result<(), FileError> {
    sorting::sort(runtime, entries);
    entries.dedup_by(|next, kept| next.0 == kept.0 && next.1 == kept.1);
    entries.windows(2).find(|two| two[0].0 == two[1].0).map_or(Ok(()), |two| {
        let (earlier, later) = (two[0].2.min(two[1].2), two[0].2.max(two[1].2));
        Err(FileError::at(later, format!("line {earlier} gives {conflict}")))
    })
}
