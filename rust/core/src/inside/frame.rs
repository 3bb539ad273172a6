//! The frame of a group: a scene whose solutions are just the elements of the group.
//!
//! It follows the tree of the group. Components get marks, and blocks and letters get vertices. A
//! symmetric leaf needs nothing more, a small 2-closed one needs its 2-orbits, and any other asks
//! for membership. So does a group that is only a part of its product.

use super::scene::Scene;
use crate::Point;
use crate::arithmetic::Order;
use crate::closure::two_closure;
use crate::refine::Copies;
use crate::runtime::{Runtime, Threshold, memory};
use crate::structure::{Group, Letters, Node, OrbitLinks, Product, Wreath};

/// A leaf on at most so many points is drawn with all its pairs, if it is 2-closed.
const DRAWN_UP_TO: Threshold = Threshold::new(12, 3);

/// The frame of `group`.
pub fn frame(runtime: &Runtime, group: &Group) -> Scene {
    let is_all_whole =
        group.known_size().is_some_and(|size| full_order(runtime, group).value() == *size);
    let mut builder = Builder { runtime, scene: Scene::new(group.degree()), is_all_whole };
    builder.add(group, &memory::collect(0..group.degree() as Point), true);
    builder.scene
}

/// The order that `group` has if it and all groups in its tree are whole.
fn full_order(runtime: &Runtime, group: &Group) -> Order {
    match (group.degree() > 1).then(|| group.node(runtime)) {
        Some(Node::Orbits(product)) => product.order(|part| full_order(runtime, part)),
        Some(Node::Blocks(wreath)) => wreath.order(|part| full_order(runtime, part)),
        Some(Node::Letters(letters)) => full_order(runtime, &letters.group),
        _ => group.order(runtime).clone(),
    }
}

struct Builder<'a> {
    runtime: &'a Runtime<'a>,
    scene: Scene,
    /// Whether the order shows that, which spares the proofs for the inner nodes.
    is_all_whole: bool,
}

/// The vertices at `positions` in each copy of a group of this `degree`.
fn within_copies(vertices: &[Point], degree: usize, positions: &[Point]) -> Vec<Point> {
    let copies = vertices.chunks_exact(degree);
    copies.flat_map(|copy| positions.iter().map(|&at| copy[at as usize])).collect()
}

impl Builder<'_> {
    /// Adds the copies of `group` that lie one after the other in `vertices`. The scene keeps them
    /// apart already. Unless `is_exact`, the frame may allow more than the group.
    fn add(&mut self, group: &Group, vertices: &[Point], is_exact: bool) {
        let (runtime, degree) = (self.runtime, group.degree());
        runtime.charge(8 * vertices.len());
        if degree <= 1 {
            return;
        }
        let node = group.node(runtime);
        let is_inner = matches!(node, Node::Orbits(_) | Node::Blocks(_));
        let is_part = is_exact && is_inner && !self.is_all_whole && !group.is_whole(runtime);
        if is_part {
            self.add_membership(group, vertices);
        }
        match node {
            Node::Symmetric => {}
            Node::Alternating if is_exact => {
                let points = memory::copied(vertices);
                self.scene.copies.push(Copies { chain: None, length: degree, points });
            }
            Node::Orbits(product) => {
                self.add_product(product, degree, vertices, is_exact && !is_part)
            }
            Node::Blocks(wreath) => self.add_wreath(wreath, degree, vertices, is_exact && !is_part),
            Node::Letters(letters) => self.add_letters(letters, vertices, is_exact),
            _ => self.add_leaf(group, vertices, is_exact),
        }
    }

    fn add_membership(&mut self, group: &Group, vertices: &[Point]) {
        let (chain, points) = (Some(group.chain(self.runtime).clone()), memory::copied(vertices));
        self.scene.copies.push(Copies { chain, length: group.degree(), points });
    }

    fn add_leaf(&mut self, group: &Group, vertices: &[Point], is_exact: bool) {
        let (runtime, degree) = (self.runtime, group.degree());
        let (generators, orbits) = (group.generators(runtime), group.orbits(runtime));
        if generators.is_empty() {
            let trivial =
                Product { links: OrbitLinks::disjoint(degree, Vec::new()), factors: Vec::new() };
            return self.add_product(&trivial, degree, vertices, true);
        } else if let Some(links) = OrbitLinks::by_supports(runtime, generators, orbits) {
            let actions = links.actions(runtime, generators);
            let factors = actions.map(|(degree, acting)| Group::new(degree, acting)).collect();
            return self.add_product(&Product { links, factors }, degree, vertices, is_exact);
        }
        let is_closed = || two_closure(runtime, group).group.order(runtime) == group.order(runtime);
        if degree <= DRAWN_UP_TO.get() && (!is_exact || is_closed()) {
            self.add_orbitals(group, vertices);
        } else if is_exact {
            self.add_membership(group, vertices);
        }
    }

    fn add_orbitals(&mut self, group: &Group, vertices: &[Point]) {
        let (degree, orbitals) = (group.degree(), group.orbitals(self.runtime));
        if orbitals.rank() == 2 {
            return;
        }
        let role = self.scene.new_role();
        for x in 0..degree {
            let mut colors = memory::collect(0..degree as Point);
            orbitals.look_up(x as Point, &mut colors);
            let first = (orbitals.orbits().index(x as Point) * degree) as u32;
            for copy in vertices.chunks_exact(degree) {
                for (&head, &color) in copy.iter().zip(&colors) {
                    self.scene.join(copy[x], head, (role, first + color));
                }
            }
        }
    }

    fn add_product(
        &mut self,
        product: &Product,
        degree: usize,
        vertices: &[Point],
        is_exact: bool,
    ) {
        let Product { links, factors } = product;
        let [place, follows] = [(); 2].map(|()| self.scene.new_role());
        // A fixed point has a mark of its own, and a component one for all its points.
        let mut marks = memory::collect((0..degree as Point).map(Some));
        for points in &links.components {
            for &point in points {
                marks[point as usize] = Some(points[0]);
                for (order, &follower) in (0..).zip(links.followers(point)) {
                    marks[follower as usize] = None;
                    for copy in vertices.chunks_exact(degree) {
                        let [tail, head] = [point, follower].map(|at| copy[at as usize]);
                        self.scene.join(tail, head, (follows, order));
                    }
                }
            }
        }
        for (&vertex, mark) in vertices.iter().zip(marks.iter().cycle()) {
            mark.iter().for_each(|&mark| self.scene.mark(vertex, (place, mark)));
        }
        for (points, factor) in links.components.iter().zip(factors) {
            self.add(factor, &within_copies(vertices, degree, points), is_exact);
        }
    }

    fn add_wreath(&mut self, wreath: &Wreath, degree: usize, vertices: &[Point], is_exact: bool) {
        let (Wreath { blocks, inner, outer }, role) = (wreath, self.scene.new_role());
        let mut tops = Vec::new();
        for copy in vertices.chunks_exact(degree) {
            for block in 0..blocks.count() as Point {
                let mut members = blocks.block(block).iter().map(|&at| copy[at as usize]);
                tops.push(match blocks.system_of(block) {
                    Some(system) => {
                        let label = (role, system as u32);
                        self.scene.define(label, members.map(|x| (x, label)).collect())
                    }
                    None => members.next().expect("a block has a point"),
                });
            }
        }
        for (system, inner) in blocks.systems().iter().zip(inner) {
            let points: Vec<_> = system.clone().flat_map(|b| blocks.block(b)).copied().collect();
            self.add(inner, &within_copies(vertices, degree, &points), is_exact);
        }
        self.add(outer, &tops, is_exact);
    }

    fn add_letters(&mut self, letters: &Letters, vertices: &[Point], is_exact: bool) {
        let Letters { spelling, group } = letters;
        let [place, kind, slot_role] = [(); 3].map(|()| self.scene.new_role());
        let mut letter_vertices = Vec::new();
        for copy in vertices.chunks_exact(spelling.degree()) {
            let mut uses = vec![Vec::new(); spelling.letter_count()];
            for (number, orbit) in (0..).zip(spelling.orbits()) {
                for &point in &orbit.points {
                    let (vertex, word) = (copy[point as usize], spelling.word(point));
                    self.runtime.charge(8 * word.len());
                    self.scene.mark(vertex, (place, number));
                    for (slot, range) in (0..).zip(&orbit.slots) {
                        for &letter in &word[range.clone()] {
                            uses[letter as usize].push((vertex, (slot_role, slot)));
                        }
                    }
                }
            }
            letter_vertices.extend(uses.into_iter().map(|uses| self.scene.define((kind, 0), uses)));
        }
        self.add(group, &letter_vertices, is_exact);
    }
}
