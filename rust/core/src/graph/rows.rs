//! Colored graphs from matrices that are stored by a group.

use super::build::Census;
use super::{ColoredGraph, LabeledPair};
use crate::Point;
use crate::coloring::{ColorRows, Coloring};
use crate::runtime::{Runtime, Threshold, memory};

/// A list with at least one in so many vertices is sorted faster by a pass over a bit for each.
const VERTICES_PER_ARC: Threshold = Threshold::new(256, 2);

/// The background and the number of arcs of the graph with the labels in `rows`.
fn background_and_arcs(runtime: &Runtime, rows: &ColorRows) -> (u32, usize) {
    let (degree, mut census) = (rows.degree(), Census::default());
    for &root in rows.roots() {
        runtime.charge(4 * degree);
        let (before, after) = rows.stored_row(root).split_at(root as usize);
        let weight = rows.symmetry().orbits().length_of(root);
        for run in [before, &after[1..]].iter().flat_map(|part| part.chunk_by(u32::eq)) {
            census.add(run[0], weight * run.len());
        }
    }
    let (background, unlisted) = census.background();
    (background, degree * (degree - 1) - unlisted)
}

/// Sorts lists of arcs that share their tail.
struct HeadSorter {
    /// A bit for each vertex. All are zero between two lists.
    is_head: Vec<u64>,
    labels: Vec<u32>,
}

impl HeadSorter {
    fn sort(&mut self, arcs: &mut [LabeledPair]) {
        if arcs.len() * VERTICES_PER_ARC.get() < self.labels.len() {
            return arcs.sort_unstable_by_key(|arc| arc[1]);
        }
        for &[_, head, label] in &*arcs {
            self.is_head[head as usize / 64] |= 1 << (head % 64);
            self.labels[head as usize] = label;
        }
        let mut at = 0;
        for (start, word) in (0..).step_by(64).zip(&mut self.is_head) {
            let mut bits = std::mem::take(word);
            while bits != 0 {
                let head = start + bits.trailing_zeros();
                (arcs[at][1], arcs[at][2]) = (head, self.labels[head as usize]);
                (at, bits) = (at + 1, bits & (bits - 1));
            }
        }
    }
}

impl ColoredGraph<'static> {
    /// The number of arcs that [`Self::of_rows`] would list.
    pub fn arcs_in_rows(runtime: &Runtime, rows: &ColorRows) -> usize {
        background_and_arcs(runtime, rows).1
    }

    /// The background of the graph with the labels in `rows`.
    pub fn background_in_rows(runtime: &Runtime, rows: &ColorRows) -> u32 {
        background_and_arcs(runtime, rows).0
    }

    /// The graph with the labels in `rows`, unless it has more than `most_arcs` arcs.
    pub fn of_rows(
        runtime: &Runtime,
        rows: &ColorRows,
        colors: impl IntoIterator<Item = (Point, u32)>,
        most_arcs: usize,
    ) -> Option<Self> {
        let (background, count) = background_and_arcs(runtime, rows);
        if count > most_arcs {
            return None;
        }
        let (degree, orbits) = (rows.degree(), rows.symmetry().orbits());
        let arcs_at = |root: Point| {
            runtime.charge(degree);
            let row = (0..).zip(rows.stored_row(root)).map(move |(y, &label)| [root, y, label]);
            row.filter(|&[x, y, label]| label != background && x != y)
        };
        let valencies = memory::collect(rows.roots().iter().map(|&root| arcs_at(root).count()));
        let loops = (0..degree as Point).map(|x| [x, x, rows.point_color(x)]);
        let mut triples = Self::without_arcs(runtime, (degree, background), colors, loops, count);
        let mut starts = memory::with_capacity(degree);
        for x in 0..degree as Point {
            let (start, valency) = (triples.len(), valencies[orbits.index(x)]);
            runtime.charge(1 + valency);
            starts.push(start);
            if orbits.root_of(x) == x {
                triples.extend(arcs_at(x));
            } else {
                triples.resize(start + valency, [x, 0, 0]);
            }
        }
        // The group carries the arcs at a root to the rest of its orbit.
        let (is_head, labels) = (memory::filled(degree.div_ceil(64), 0), memory::filled(degree, 0));
        let (mut sorter, mut is_reached) =
            (HeadSorter { is_head, labels }, memory::filled(degree, false));
        for (&root, &valency) in rows.roots().iter().zip(&valencies) {
            is_reached[root as usize] = true;
            let mut pending = vec![root];
            while let Some(x) = pending.pop() {
                runtime.charge(rows.generators().len() + 8 * valency);
                for g in rows.generators() {
                    if !std::mem::replace(&mut is_reached[g.image(x) as usize], true) {
                        pending.push(g.image(x));
                        let (from, to) = (starts[x as usize], starts[g.image(x) as usize]);
                        triples.copy_within(from..from + valency, to);
                        let arcs = &mut triples[to..to + valency];
                        arcs.iter_mut()
                            .for_each(|arc| *arc = [g.image(x), g.image(arc[1]), arc[2]]);
                        sorter.sort(arcs);
                    }
                }
            }
        }
        Some(Self { triples: triples.into() })
    }
}
