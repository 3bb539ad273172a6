//! The objects that a group acts on, and how they are drawn into a scene.

use rustc_hash::FxHashMap;

use super::scene::{Definition, Label, Scene};
use crate::Point;
use crate::graph::{ColoredGraph, LabeledPair};
use crate::perm::Permutation;
use crate::runtime::Runtime;

/// Something that is built from points.
#[derive(Clone, Debug)]
pub enum Object {
    /// A point.
    Point(Point),
    /// A list, whose entries keep their places.
    Tuple(Vec<Object>),
    /// Distinct members, in any order.
    Set(Vec<Object>),
    /// A permutation of all points, under conjugation.
    Permutation(Permutation),
    /// A graph on the first points, which the group keeps as a set.
    Graph(ColoredGraph<'static>),
}

/// The kinds of marks and arcs that stand for the members of a set, and for a graph.
const POINT: u32 = 0;
const ORDERED_PAIR: u32 = 1;
const UNORDERED_PAIR: u32 = 2;

/// What a scene does not show of an object: the kinds and lengths of the parts that no element of a
/// group can permute.
pub type Shape = Vec<(u8, usize, u32)>;

impl Object {
    /// Adds to `scene` that solutions keep the object. A map carries one object to another just if
    /// their shapes are equal and it carries their scenes.
    pub(super) fn draw(&self, runtime: &Runtime, scene: &mut Scene) -> Shape {
        let roles = [(); 6].map(|()| scene.new_role());
        let (vertices, shape) = Default::default();
        let mut pen = Pen { runtime, scene, roles, vertices, shape };
        pen.draw_fixed(self);
        pen.shape
    }
}

struct Pen<'a> {
    runtime: &'a Runtime<'a>,
    scene: &'a mut Scene,
    /// The roles for sets, tuples, graphs, their labeled pairs, colored vertices and degrees.
    roles: [u32; 6],
    vertices: FxHashMap<Definition, Point>,
    shape: Shape,
}

/// The moved points with their images, as pairs with one label.
fn moves(permutation: &Permutation) -> impl Iterator<Item = LabeledPair> + '_ {
    permutation.moved_points().map(|point| [point, permutation.image(point), 0])
}

/// The pairs whose label is not the background, and the loops whose label is not 0.
fn pairs<'a>(graph: &'a ColoredGraph) -> impl Iterator<Item = LabeledPair> + 'a {
    let loops = graph.marks().iter().filter(|mark| mark[2] != 0);
    graph.arcs().iter().copied().chain(loops.map(|&[x, _, label]| [x, x, label]))
}

impl Pen<'_> {
    /// Draws an object that solutions must keep, and so needs no vertex.
    fn draw_fixed(&mut self, object: &Object) {
        let role = self.scene.new_role();
        self.runtime.charge(8);
        match object {
            Object::Point(point) => {
                self.shape.push((0, 0, 0));
                self.scene.mark(*point, (role, POINT));
            }
            Object::Tuple(entries) => {
                self.shape.push((1, entries.len(), 0));
                entries.iter().for_each(|entry| self.draw_fixed(entry));
            }
            Object::Set(members) => {
                self.shape.push((2, members.len(), 0));
                members.iter().for_each(|member| self.draw_member(member, role));
            }
            Object::Permutation(permutation) => {
                self.shape.push((3, 0, 0));
                moves(permutation).for_each(|[x, y, _]| self.scene.join(x, y, (role, 0)));
            }
            Object::Graph(graph) => {
                self.shape.push((4, graph.degree(), graph.background()));
                self.runtime.claim(graph.arcs().len(), 4 * size_of::<Point>());
                pairs(graph).for_each(|[x, y, label]| self.scene.join(x, y, (role, label)));
                let role = self.scene.new_role();
                graph.colored_vertices().for_each(|(x, color)| self.scene.mark(x, (role, color)));
            }
        }
    }

    /// Draws a member of such a set. A pair of points is an arc.
    fn draw_member(&mut self, member: &Object, role: u32) {
        self.runtime.charge(8);
        if let Object::Tuple(parts) | Object::Set(parts) = member
            && let [Object::Point(x), Object::Point(y)] = parts[..]
        {
            if let Object::Tuple(_) = member {
                return self.scene.join(x, y, (role, ORDERED_PAIR));
            }
            self.scene.join(x, y, (role, UNORDERED_PAIR));
            return self.scene.join(y, x, (role, UNORDERED_PAIR));
        }
        let vertex = self.vertex(member);
        self.scene.mark(vertex, (role, POINT));
    }

    /// The vertex that stands for `object`. Equal objects share one.
    fn vertex(&mut self, object: &Object) -> Point {
        let [set, tuple, graph_role, pair, colored, degree] = self.roles;
        let mut of_pairs =
            |kind: Label, pairs: &mut dyn Iterator<Item = (Label, [Point; 2])>| -> Definition {
                let ends = |[x, y]: [Point; 2]| vec![(x, (tuple, 0)), (y, (tuple, 1))];
                let parts = pairs.map(|(label, pair)| (self.shared(label, ends(pair)), (set, 0)));
                (kind, parts.collect())
            };
        let labeled = |[x, y, label]: LabeledPair| ((pair, label), [x, y]);
        let (kind, parts) = match object {
            Object::Point(point) => return *point,
            Object::Permutation(map) => of_pairs((set, 1), &mut moves(map).map(labeled)),
            Object::Graph(graph) => {
                let colors = graph.colored_vertices().map(|(x, color)| ((colored, color), [x, x]));
                let kind = (graph_role, graph.background());
                let (kind, mut parts) =
                    of_pairs(kind, &mut pairs(graph).map(labeled).chain(colors));
                parts.push((self.shared((degree, graph.degree() as u32), Vec::new()), (set, 0)));
                (kind, parts)
            }
            Object::Set(members) => {
                ((set, 0), members.iter().map(|member| (self.vertex(member), (set, 0))).collect())
            }
            Object::Tuple(entries) => {
                let parts = (0..).zip(entries).map(|(at, entry)| (self.vertex(entry), (tuple, at)));
                ((tuple, 0), parts.collect())
            }
        };
        self.shared(kind, parts)
    }

    fn shared(&mut self, kind: Label, mut parts: Vec<(Point, Label)>) -> Point {
        self.runtime.charge(16 * parts.len());
        parts.sort_unstable();
        let entry = self.vertices.entry((kind, parts));
        *entry.or_insert_with_key(|(kind, parts)| self.scene.define(*kind, parts.clone()))
    }
}
