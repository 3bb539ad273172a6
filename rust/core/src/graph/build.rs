//! The ways to make a colored graph. All end in its one stored form.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::{ColoredGraph, LabeledPair};
use crate::Point;
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory, sorting};

/// The number of pairs off the diagonal that have each label.
#[derive(Default)]
pub(super) struct Census(FxHashMap<u32, usize>);

impl Census {
    pub fn add(&mut self, label: u32, count: usize) {
        *self.0.entry(label).or_default() += count;
    }

    /// The most frequent label and its count. A graph with one vertex gets the label 0.
    pub fn background(&self) -> (u32, usize) {
        let counts = self.0.iter().map(|(&label, &count)| (label, count));
        counts.max_by_key(|&(label, count)| (count, Reverse(label))).unwrap_or_default()
    }
}

fn have_same_ends(first: &LabeledPair, second: &LabeledPair) -> bool {
    first[..2] == second[..2]
}

/// In each constructor, `colors` names a vertex at most once, and the others get the color 0.
impl ColoredGraph<'static> {
    /// The stored form up to the arcs, with room for so many of those.
    pub(super) fn without_arcs(
        runtime: &Runtime,
        (degree, background): (usize, u32),
        colors: impl IntoIterator<Item = (Point, u32)>,
        loops: impl Iterator<Item = LabeledPair>,
        arc_count: usize,
    ) -> Vec<[u32; 3]> {
        let loops = loops.map(|[x, _, label]| [x, 0, label]);
        let marks = colors.into_iter().map(|(vertex, color)| [vertex, color, 0]).chain(loops);
        let mut marks: Vec<_> = marks.filter(|mark| mark[1..] != [0, 0]).collect();
        sorting::sort(runtime, &mut marks);
        // The loop of a vertex sorts before its color.
        marks.dedup_by(|color, kept| {
            let is_same = color[0] == kept[0];
            if is_same {
                kept[1] = color[1];
            }
            is_same
        });
        runtime.claim(1 + marks.len() + arc_count, size_of::<LabeledPair>());
        let mut triples = memory::with_capacity(1 + marks.len() + arc_count);
        triples.push([degree as u32, background, marks.len() as u32]);
        triples.extend(&marks);
        triples
    }

    /// Of `pairs`, which are distinct, none off the diagonal has the label `background`.
    fn assemble(
        runtime: &Runtime,
        header: (usize, u32),
        colors: impl IntoIterator<Item = (Point, u32)>,
        pairs: &[LabeledPair],
    ) -> Self {
        runtime.charge(2 * pairs.len());
        let loops = pairs.iter().copied().filter(|pair| pair[0] == pair[1]);
        let mut triples = Self::without_arcs(runtime, header, colors, loops, pairs.len());
        let first_arc = triples.len();
        triples.extend(pairs.iter().filter(|pair| pair[0] != pair[1]));
        sorting::sort(runtime, &mut triples[first_arc..]);
        Self { triples: triples.into() }
    }

    /// The graph with the labels of `pairs`, which are distinct. All other pairs have the label 0.
    pub fn of_pairs(
        runtime: &Runtime,
        degree: usize,
        colors: impl IntoIterator<Item = (Point, u32)>,
        mut pairs: Vec<LabeledPair>,
    ) -> Self {
        runtime.charge(4 * pairs.len());
        pairs.retain(|pair| pair[2] != 0);
        let (mut census, mut unlisted) = (Census::default(), degree * (degree - 1));
        for pair in pairs.iter().filter(|pair| pair[0] != pair[1]) {
            census.add(pair[2], 1);
            unlisted -= 1;
        }
        census.add(0, unlisted);
        let background = census.background().0;
        if background == 0 {
            return Self::assemble(runtime, (degree, 0), colors, &pairs);
        }
        // At least half of all pairs are listed, so a pass over all of them costs little more.
        sorting::sort(runtime, &mut pairs);
        let (mut listed, mut kept) = (pairs.iter().peekable(), Vec::new());
        for x in 0..degree as Point {
            runtime.charge(2 * degree);
            for y in 0..degree as Point {
                let label = listed.next_if(|pair| pair[..2] == [x, y]).map_or(0, |pair| pair[2]);
                if label != background || x == y {
                    kept.push([x, y, label]);
                }
            }
        }
        Self::assemble(runtime, (degree, background), colors, &kept)
    }

    /// The graph in which the label of a pair is the sum of its labels in `pairs`.
    pub fn of_multiple_pairs(
        runtime: &Runtime,
        degree: usize,
        colors: impl IntoIterator<Item = (Point, u32)>,
        mut pairs: Vec<LabeledPair>,
    ) -> Self {
        sorting::sort(runtime, &mut pairs);
        pairs.dedup_by(|next, kept| {
            let is_same = have_same_ends(next, kept);
            if is_same {
                kept[2] = kept[2].checked_add(next[2]).expect("a multiplicity fits in 32 bits");
            }
            is_same
        });
        Self::of_pairs(runtime, degree, colors, pairs)
    }

    /// The graph of some relations. The labels in `members` number the relations from 1.
    ///
    /// If no two relations meet, those are the labels of the graph. Otherwise its labels are
    /// positions in the returned list of the sets of relations that a pair has. Sets with at most
    /// one member come first in that list, and the order is otherwise lexicographic.
    pub fn of_relations(
        runtime: &Runtime,
        degree: usize,
        colors: impl IntoIterator<Item = (Point, u32)>,
        mut members: Vec<LabeledPair>,
    ) -> (Self, Option<Vec<Vec<u32>>>) {
        sorting::sort(runtime, &mut members);
        members.dedup();
        let count = members.chunk_by(have_same_ends).count();
        if count == members.len() {
            return (Self::of_pairs(runtime, degree, colors, members), None);
        }
        let set_of = |run: &[LabeledPair]| {
            runtime.charge(64 * run.len());
            (run.len() > 1, run.iter().map(|member| member[2]).collect::<Vec<_>>())
        };
        let mut labels = BTreeMap::new();
        labels.extend((count < degree * degree).then(|| (set_of(&[]), 0)));
        labels.extend(members.chunk_by(have_same_ends).map(|run| (set_of(run), 0)));
        (0..).zip(labels.values_mut()).for_each(|(position, label)| *label = position);
        let runs = members.chunk_by(have_same_ends);
        let pairs = runs.map(|run| [run[0][0], run[0][1], labels[&set_of(run)]]).collect();
        let sets = labels.into_keys().map(|(_, set)| set).collect();
        (Self::of_pairs(runtime, degree, colors, pairs), Some(sets))
    }
}

impl ColoredGraph<'_> {
    /// The arcs and loops after renaming each vertex by `rename`.
    fn renamed_pairs(
        &self,
        runtime: &Runtime,
        rename: impl Fn(Point) -> Point,
    ) -> Vec<LabeledPair> {
        runtime.claim(self.triples.len(), size_of::<LabeledPair>());
        let mut pairs = memory::with_capacity(self.triples.len());
        let all = self.arcs().iter().copied().chain(self.loops());
        pairs.extend(all.map(|[x, y, label]| [rename(x), rename(y), label]));
        pairs
    }

    /// The graph in which `(x^map, y^map)` has the label that `(x, y)` has here.
    pub fn relabeled(&self, runtime: &Runtime, map: &Permutation) -> ColoredGraph<'static> {
        let colors = self.colored_vertices().map(|(vertex, color)| (map.image(vertex), color));
        let pairs = self.renamed_pairs(runtime, |vertex| map.image(vertex));
        ColoredGraph::assemble(runtime, (self.degree(), self.background()), colors, &pairs)
    }

    /// The graph with the same labels and other `colors`.
    pub fn recolored(
        &self,
        runtime: &Runtime,
        colors: impl IntoIterator<Item = (Point, u32)>,
    ) -> ColoredGraph<'static> {
        let pairs = self.renamed_pairs(runtime, |vertex| vertex);
        ColoredGraph::assemble(runtime, (self.degree(), self.background()), colors, &pairs)
    }
}
