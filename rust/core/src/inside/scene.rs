//! A problem as a labeled graph on the points and further vertices, with copies of groups on it.
//!
//! Each further vertex is defined by its kind and by its parts, which are earlier vertices. So a
//! solution is determined by what it does to the points.

use rustc_hash::FxHashMap;
use speedy::{Readable, Writable};

use crate::graph::ColoredGraph;
use crate::group::{GeneratedGroup, StabilizerChain};
use crate::perm::{Permutation, SparsePermutation};
use crate::refine::Copies;
use crate::runtime::{Numbering, Runtime, Stop, Threshold, memory, sorting};
use crate::{MAX_DEGREE, Point};

/// A hub has at least so many parts, and there are at most so many hubs.
const HUB_PARTS: Threshold = Threshold::new(32, 2);
const MOST_HUBS: usize = 12;

/// A role, which says what an arc stands for, and a value within that role.
pub type Label = (u32, u32);

/// The kind of a further vertex, and its parts with their labels, in increasing order.
pub type Definition = (Label, Vec<(Point, Label)>);

/// Scenes that are built by the same steps use the same labels for the same purposes.
#[derive(Clone, Readable, Writable)]
pub struct Scene {
    degree: usize,
    definitions: Vec<Definition>,
    /// A pair may have several labels. A loop is a mark on its vertex.
    arcs: Vec<(Point, Point, Label)>,
    roles: u32,
    /// The groups that the arcs do not capture.
    pub copies: Vec<Copies>,
}

/// The graph of a scene. Each of its labels stands for a list of labels of the scene.
pub struct Drawing {
    pub graph: ColoredGraph<'static>,
    pub legend: Vec<Vec<Label>>,
}

impl Scene {
    /// The scene that allows all permutations of `0..degree`.
    pub fn new(degree: usize) -> Self {
        Self { degree, definitions: Vec::new(), arcs: Vec::new(), roles: 0, copies: Vec::new() }
    }

    /// The number of points.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The number of points and further vertices.
    pub fn vertex_count(&self) -> usize {
        self.degree + self.definitions.len()
    }

    pub fn new_role(&mut self) -> u32 {
        self.roles += 1;
        self.roles - 1
    }

    pub fn join(&mut self, tail: Point, head: Point, label: Label) {
        self.arcs.push((tail, head, label));
    }

    pub fn mark(&mut self, vertex: Point, label: Label) {
        self.join(vertex, vertex, label);
    }

    /// Adds a vertex, which no other of its `kind` shares its `parts` with.
    pub fn define(&mut self, kind: Label, mut parts: Vec<(Point, Label)>) -> Point {
        if self.vertex_count() >= 2 * MAX_DEGREE {
            Stop::OutOfMemory.raise();
        }
        parts.sort_unstable();
        self.definitions.push((kind, parts));
        self.vertex_count() as Point - 1
    }

    /// Lays `other` over this scene, with its point `i` on the vertex `points[i]`.
    pub fn lay(&mut self, runtime: &Runtime, other: &Self, points: &[Point]) {
        let (first, roles) = (self.vertex_count(), self.roles);
        let vertex = |x: Point| match points.get(x as usize) {
            Some(&vertex) => vertex,
            None => (first + x as usize - other.degree) as Point,
        };
        let label = |(role, value): Label| (roles + role, value);
        runtime.charge(4 * other.arcs.len());
        self.arcs.extend(other.arcs.iter().map(|&(x, y, l)| (vertex(x), vertex(y), label(l))));
        for (kind, parts) in &other.definitions {
            runtime.charge(8 * parts.len());
            self.define(label(*kind), parts.iter().map(|&(x, l)| (vertex(x), label(l))).collect());
        }
        for copies in &other.copies {
            let points = memory::collect(copies.points.iter().map(|&x| vertex(x)));
            self.copies.push(Copies { points, chain: copies.chain.clone(), ..*copies });
        }
        self.roles += other.roles;
    }

    /// The scene without the test for one alternating group that has a single copy, and the vertices
    /// of that copy. The rest of the scene keeps those as a set.
    pub fn without_sign(&self) -> Option<(Self, Vec<Point>)> {
        let is_sign =
            |copies: &Copies| copies.chain.is_none() && copies.points.len() == copies.length;
        let at = self.copies.iter().position(is_sign)?;
        let mut rest = self.clone();
        let list = rest.copies.remove(at).points;
        Some((rest, list))
    }

    /// The further vertices that have a large share of all as their parts, if there are only a few.
    /// Counting cannot see what lies between two of those, until they are fixed.
    pub fn hubs(&self) -> Vec<Point> {
        let least = HUB_PARTS.get().max(self.vertex_count() / MOST_HUBS);
        let vertices = (self.degree as Point..).zip(&self.definitions);
        let hubs: Vec<_> =
            vertices.filter(|(_, own)| own.1.len() >= least).map(|hub| hub.0).collect();
        if hubs.len() <= MOST_HUBS { hubs } else { Vec::new() }
    }

    /// The graph. Its labels do not depend on the names of the vertices.
    pub fn drawing(&self, runtime: &Runtime) -> Drawing {
        let parts: usize = self.definitions.iter().map(|(_, parts)| parts.len() + 1).sum();
        runtime.claim(self.arcs.len() + parts, 64);
        let mut arcs = memory::with_capacity(self.arcs.len() + parts);
        arcs.extend_from_slice(&self.arcs);
        for (vertex, (kind, parts)) in (self.degree as Point..).zip(&self.definitions) {
            arcs.push((vertex, vertex, *kind));
            arcs.extend(parts.iter().map(|&(part, label)| (vertex, part, label)));
        }
        sorting::sort(runtime, &mut arcs);
        runtime.charge(16 * arcs.len());
        let (mut numbers, mut labels) = (Numbering::<Vec<Label>>::default(), Vec::new());
        let mut pairs = Vec::new();
        for run in arcs.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            labels.clear();
            labels.extend(run.iter().map(|arc| arc.2));
            let number = numbers.get(&labels).unwrap_or_else(|| numbers.number(labels.clone()));
            pairs.push([run[0].0, run[0].1, number]);
        }
        let mut legend: Vec<_> = numbers.keys().into_iter().cloned().zip(0..).collect();
        legend.sort_unstable();
        let mut ranks = memory::filled(legend.len(), 0);
        (1..).zip(&legend).for_each(|(rank, &(_, number))| ranks[number] = rank);
        pairs.iter_mut().for_each(|pair| pair[2] = ranks[pair[2] as usize]);
        Drawing {
            graph: ColoredGraph::of_pairs(runtime, self.vertex_count(), [], pairs),
            legend: legend.into_iter().map(|(labels, _)| labels).collect(),
        }
    }

    /// Each of `solutions`, which permute the points, on all vertices.
    pub fn extended(&self, runtime: &Runtime, solutions: &[Permutation]) -> Vec<Permutation> {
        if self.definitions.is_empty() || solutions.is_empty() {
            return solutions.to_vec();
        }
        let vertices: FxHashMap<&Definition, Point> =
            self.definitions.iter().zip(self.degree as Point..).collect();
        let extend = |solution: &Permutation| {
            let mut images = solution.images().to_vec();
            for (kind, parts) in &self.definitions {
                runtime.charge(16 * parts.len());
                let mut parts: Vec<_> =
                    parts.iter().map(|&(x, l)| (images[x as usize], l)).collect();
                parts.sort_unstable();
                images.push(vertices[&(*kind, parts)]);
            }
            Permutation::from_images(images)
        };
        solutions.iter().map(extend).collect()
    }

    /// What a permutation of the vertices does to the points.
    pub fn on_points(&self, solution: &SparsePermutation) -> SparsePermutation {
        let moves = solution.moves().iter().filter(|&&(x, _)| (x as usize) < self.degree);
        SparsePermutation::from_moves(moves.copied())
    }

    /// What a group of solutions does to the points.
    pub fn restricted(&self, runtime: &Runtime, group: GeneratedGroup) -> GeneratedGroup {
        if self.definitions.is_empty() {
            return group;
        }
        let generators: Vec<_> = group.generators.iter().map(|g| self.on_points(g)).collect();
        // A vertex stays where it is once its parts do.
        let mut is_open = memory::filled(self.vertex_count(), false);
        let moves = group.generators.iter().flat_map(SparsePermutation::moves);
        moves.for_each(|&(vertex, _)| is_open[vertex as usize] = true);
        let (mut pending, mut base) = (Vec::from_iter(group.base.into_iter().rev()), Vec::new());
        while let Some(vertex) = pending.pop() {
            if !std::mem::take(&mut is_open[vertex as usize]) {
                continue;
            }
            match (vertex as usize).checked_sub(self.degree) {
                Some(at) => pending.extend(self.definitions[at].1.iter().map(|part| part.0)),
                None => base.push(vertex),
            }
        }
        let mut group = GeneratedGroup { generators, base, order: group.order };
        let size = group.order.value();
        // Each point of an irredundant base halves the order at least.
        if group.base.len() as u64 >= size.bits() && !group.base.is_empty() {
            let generators = group.dense_generators(runtime, self.degree);
            group.base = StabilizerChain::base_of(runtime, self.degree, &generators, &size);
        }
        group
    }
}
