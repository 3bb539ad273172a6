//! Objects as colorings of the points and pairs of a group, for the route of Babai and Luks.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::ambient::Placed;
use super::object::Object;
use crate::Point;
use crate::runtime::{Runtime, memory, sorting};
use crate::solvable::PairColoring;

/// What a fact says of a pair: the part of the object that it comes from, its kind, and a value.
type Tag = (u32, Kind, u32);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    /// The loop is at a point, or at a vertex whose color is the value.
    Point,
    /// The pair is an arc whose label is the value.
    Arc,
    /// The pair lies in a set whose size is the value.
    Set,
    /// The pair is a tuple whose length is the value, and at most 2.
    Tuple,
    /// The pair leads from the first entry of a longer tuple to the entry at that place.
    Entry,
}

/// How a fact concerns the points that the group may move.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Ends {
    Own,
    ToFixed(Point),
    FromFixed(Point),
}

/// An element of the group carries one object to another just if it carries their colorings, and
/// their legends are equal.
pub struct Colors {
    pub coloring: PairColoring,
    pub legend: Legend,
}

/// All that no element of the group changes.
#[derive(Default, PartialEq)]
pub struct Legend {
    /// The kinds and lengths of the parts of the object.
    shape: Vec<(u8, usize, u32)>,
    /// The facts about fixed points.
    fixed: Vec<([Point; 2], Tag)>,
    /// The facts that each color stands for, from the color 1 on.
    meanings: Vec<Vec<(Tag, Ends)>>,
}

struct Facts<'a> {
    runtime: &'a Runtime<'a>,
    shape: Vec<(u8, usize, u32)>,
    pairs: Vec<([Point; 2], Tag)>,
}

impl Colors {
    /// The colors of `object`, unless it needs more than pairs.
    pub fn of(runtime: &Runtime, group: Placed, object: &Object) -> Option<Self> {
        let mut facts = Facts { runtime, shape: Vec::new(), pairs: Vec::new() };
        facts.add(object)?;
        let mut legend = Legend { shape: facts.shape, ..Legend::default() };
        let mut positions = memory::filled(group.degree, None);
        (0..).zip(group.points).for_each(|(at, &point)| positions[point as usize] = Some(at));
        let mut own = memory::with_capacity(facts.pairs.len());
        for ([tail, head], tag) in facts.pairs {
            match [tail, head].map(|point| positions[point as usize]) {
                [Some(x), Some(y)] => own.push(([x, y], (tag, Ends::Own))),
                [Some(x), None] => own.push(([x, x], (tag, Ends::ToFixed(head)))),
                [None, Some(y)] => own.push(([y, y], (tag, Ends::FromFixed(tail)))),
                [None, None] => legend.fixed.push(([tail, head], tag)),
            }
        }
        sorting::sort(runtime, &mut legend.fixed);
        sorting::sort(runtime, &mut own);
        let runs = || own.chunk_by(|first, second| first.0 == second.0);
        let meaning = |run: &[([Point; 2], (Tag, Ends))]| -> Vec<_> {
            runtime.charge(16 * run.len());
            run.iter().map(|&(_, fact)| fact).collect()
        };
        let mut colors = BTreeMap::new();
        runs().for_each(|run| _ = colors.insert(meaning(run), 0));
        colors.values_mut().zip(1..).for_each(|(color, rank)| *color = rank);
        let (mut points, mut arcs) = (memory::filled(group.points.len(), 0), Vec::new());
        for run in runs() {
            let ([x, y], color) = (run[0].0, colors[&meaning(run)]);
            if x == y {
                points[x as usize] = color;
            } else {
                arcs.push([x, y, color]);
            }
        }
        legend.meanings = colors.into_keys().collect();
        Some(Self { coloring: PairColoring::new(runtime, points, arcs), legend })
    }
}

/// Whether `object` says nothing about pairs of points.
pub fn colors_only_points(object: &Object) -> bool {
    match object {
        Object::Point(_) => true,
        Object::Tuple(entries) => entries.iter().all(colors_only_points),
        Object::Set(members) => members.iter().all(|member| matches!(member, Object::Point(_))),
        Object::Permutation(_) | Object::Graph(_) => false,
    }
}

impl Facts<'_> {
    /// Pays for so many `pairs` before they take memory, so that a budget ends the attempt first.
    fn make_room(&self, pairs: usize) {
        /// A pair is sorted several times on its way to a placement.
        const WORK_PER_PAIR: usize = 128;
        self.runtime.charge(pairs.saturating_mul(WORK_PER_PAIR));
        self.runtime.claim(pairs, 4 * size_of::<([Point; 2], Tag)>());
    }

    fn add(&mut self, object: &Object) -> Option<()> {
        self.runtime.charge(8);
        let part = self.shape.len() as u32;
        match object {
            &Object::Point(x) => {
                self.shape.push((0, 0, 0));
                self.pairs.push(([x, x], (part, Kind::Point, 0)));
            }
            Object::Tuple(entries) => {
                self.shape.push((1, entries.len(), 0));
                entries.iter().try_for_each(|entry| self.add(entry))?;
            }
            Object::Set(members) => {
                self.shape.push((2, members.len(), 0));
                self.add_members(part, members)?;
            }
            Object::Permutation(map) => {
                self.shape.push((3, 0, 0));
                self.pairs
                    .extend(map.moved_points().map(|x| ([x, map.image(x)], (part, Kind::Arc, 0))));
            }
            Object::Graph(graph) => {
                self.shape.push((4, graph.degree(), graph.background()));
                self.make_room(graph.arcs().len());
                for &[x, color, label] in graph.marks() {
                    let facts = [(part, Kind::Point, color), (part, Kind::Arc, label)];
                    self.pairs.extend(facts.map(|tag| ([x, x], tag)));
                }
                let arcs = graph.arcs().iter();
                self.pairs.extend(arcs.map(|&[x, y, label]| ([x, y], (part, Kind::Arc, label))));
            }
        }
        Some(())
    }

    /// Adds members that are points, or sets or tuples of points. For the facts to tell them apart,
    /// the sets of more than two points must be disjoint, and such tuples must start differently.
    fn add_members(&mut self, part: u32, members: &[Object]) -> Option<()> {
        let (mut covered, mut starts) = (FxHashSet::default(), FxHashSet::default());
        let point = |object: &Object| if let &Object::Point(x) = object { Some(x) } else { None };
        let mut empty = [0; 2];
        for member in members {
            let (is_set, entries) = match member {
                &Object::Point(x) => {
                    self.pairs.push(([x, x], (part, Kind::Point, 0)));
                    continue;
                }
                Object::Set(entries) => (true, entries),
                Object::Tuple(entries) => (false, entries),
                Object::Permutation(_) | Object::Graph(_) => return None,
            };
            let points = entries.iter().map(point).collect::<Option<Vec<_>>>()?;
            let length = points.len() as u32;
            self.runtime.charge(8 * points.len());
            match points[..] {
                [] => empty[usize::from(is_set)] += 1,
                [x] if is_set => self.pairs.push(([x, x], (part, Kind::Set, 1))),
                _ if is_set => {
                    if length > 2 && !points.iter().all(|&x| covered.insert(x)) {
                        return None;
                    }
                    self.make_room(points.len().pow(2));
                    for &x in &points {
                        self.runtime.charge(4 * points.len());
                        let others = points.iter().filter(|&&y| y != x);
                        self.pairs.extend(others.map(|&y| ([x, y], (part, Kind::Set, length))));
                    }
                }
                [x @ y] | [x, y] => self.pairs.push(([x, y], (part, Kind::Tuple, length))),
                [first, ..] => {
                    if !starts.insert(first) {
                        return None;
                    }
                    let entry = |(&y, at)| ([first, y], (part, Kind::Entry, at));
                    self.pairs.extend(points.iter().zip(0..).map(entry));
                }
            }
        }
        self.shape.push((5, empty[0], empty[1] as u32));
        Some(())
    }
}
