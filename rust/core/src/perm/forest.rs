//! Shallow Schreier trees: for each point, a short word that carries it to the
//! root of its orbit.
//!
//! Write `t(x)` for the product of the labels from the root down to `x`.

use speedy::{Readable, Writable};

use super::Permutation;
use crate::Point;
use crate::runtime::{DenseNumbering, Runtime, memory};

const UNREACHED: u32 = u32::MAX;
const ROOT: u32 = u32::MAX - 1;
/// After so many new labels the trees may be one level deeper, which limits the memory for labels.
const SHORTCUTS_PER_LEVEL: usize = 4;

/// An edge label, in both directions.
#[derive(Clone, Readable, Writable)]
struct Label {
    down: Permutation,
    up: Permutation,
}

/// Schreier trees for the orbits of some roots, with shared labels.
#[derive(Clone, Readable, Writable)]
pub struct SchreierForest {
    labels: Vec<Label>,
    /// The label on the edge into each point.
    edges: Vec<u32>,
    /// The reached points, level by level.
    points: Vec<Point>,
    depth: usize,
}

impl SchreierForest {
    /// Trees for `roots`, which lie in different orbits, of logarithmic depth.
    pub fn new(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
        roots: &[Point],
    ) -> Self {
        Self::with_depth(runtime, degree, generators, roots, degree.max(2).ilog2() as usize + 2)
    }

    /// Trees of about the given depth, which is at least 2.
    ///
    /// While a tree is too deep, a word that leads beyond it becomes a new label. The bound
    /// is eased as labels pile up, which keeps their number logarithmic.
    pub fn with_depth(
        runtime: &Runtime,
        degree: usize,
        generators: &[Permutation],
        roots: &[Point],
        depth: usize,
    ) -> Self {
        Self::grown(
            runtime,
            degree,
            generators.to_vec(),
            vec![None; generators.len()],
            roots,
            depth,
        )
    }

    /// Trees for other `roots`, which share the labels of these. `generators` generate the group.
    pub fn regrown(&self, runtime: &Runtime, generators: &[Permutation], roots: &[Point]) -> Self {
        let own = self.labels.iter().map(|label| (label.down.clone(), Some(label.up.clone())));
        let is_new = |g: &&Permutation| self.labels.iter().all(|label| label.down != **g);
        let (labels, inverses) =
            own.chain(generators.iter().filter(is_new).map(|g| (g.clone(), None))).unzip();
        let depth = self.degree().max(2).ilog2() as usize + 2;
        Self::grown(runtime, self.degree(), labels, inverses, roots, depth)
    }

    fn grown(
        runtime: &Runtime,
        degree: usize,
        mut labels: Vec<Permutation>,
        mut inverses: Vec<Option<Permutation>>,
        roots: &[Point],
        depth: usize,
    ) -> Self {
        let given = labels.len();
        let mut forest = Self {
            labels: Vec::new(),
            edges: memory::filled(degree, UNREACHED),
            points: Vec::new(),
            depth: 0,
        };
        loop {
            let bound = depth + (labels.len() - given) / SHORTCUTS_PER_LEVEL;
            let Some(beyond) = forest.grow(runtime, &labels, roots, bound) else {
                break;
            };
            let mut images = memory::collect(0..degree as Point);
            let mut point = beyond;
            while let Some(label) = forest.edge(point) {
                let up: &Permutation =
                    inverses[label].get_or_insert_with(|| labels[label].inverse());
                up.apply(&mut images);
                point = up.image(point);
            }
            runtime.charge(degree * bound);
            let up = Permutation::from_images(images);
            labels.push(up.inverse());
            inverses.push(Some(up));
        }
        let mut used = DenseNumbering::new(labels.len());
        for &point in &forest.points[roots.len()..] {
            let edge = &mut forest.edges[point as usize];
            let old = *edge as usize;
            *edge = used.number(*edge);
            if *edge as usize == forest.labels.len() {
                runtime.charge(degree);
                let up = inverses[old].take().unwrap_or_else(|| labels[old].inverse());
                forest.labels.push(Label { down: labels[old].clone(), up });
            }
        }
        forest
    }

    /// The inverses of the labels, which lead toward the roots, in the order of [`Self::edge`].
    pub fn labels_up(&self) -> impl Iterator<Item = &Permutation> {
        self.labels.iter().map(|label| &label.up)
    }

    /// Searches breadth first, and returns a point deeper than `bound` if there is one.
    fn grow(
        &mut self,
        runtime: &Runtime,
        labels: &[Permutation],
        roots: &[Point],
        bound: usize,
    ) -> Option<Point> {
        for point in self.points.drain(..) {
            self.edges[point as usize] = UNREACHED;
        }
        for &root in roots {
            self.edges[root as usize] = ROOT;
            self.points.push(root);
        }
        self.depth = 0;
        let mut level = 0..self.points.len();
        loop {
            for (index, label) in labels.iter().enumerate() {
                if self.points.len() == self.edges.len() {
                    break;
                }
                runtime.charge(level.len());
                let images = label.images();
                for at in level.clone() {
                    let child = images[self.points[at] as usize];
                    if self.edges[child as usize] == UNREACHED {
                        self.edges[child as usize] = index as u32;
                        self.points.push(child);
                        if self.depth == bound {
                            return Some(child);
                        }
                    }
                }
            }
            level = level.end..self.points.len();
            if level.is_empty() {
                return None;
            }
            self.depth += 1;
        }
    }

    /// The number of the label on the edge into a reached point, unless that is a root.
    #[inline]
    pub fn edge(&self, point: Point) -> Option<usize> {
        let edge = self.edges[point as usize];
        debug_assert_ne!(edge, UNREACHED);
        (edge != ROOT).then_some(edge as usize)
    }

    /// The labels of the edges.
    pub fn labels(&self) -> impl Iterator<Item = &Permutation> {
        self.labels.iter().map(|label| &label.down)
    }

    /// The number of points, reached or not.
    pub fn degree(&self) -> usize {
        self.edges.len()
    }

    /// The reached points, each after its parent.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// Whether `point` lies in the orbit of a root.
    pub fn contains(&self, point: Point) -> bool {
        self.edges[point as usize] != UNREACHED
    }

    /// The length of the longest path.
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// The parent of `point` and the label that leads from it to `point`; `None` at a root.
    #[inline]
    pub fn parent(&self, point: Point) -> Option<(Point, &Permutation)> {
        let label = &self.labels[self.edge(point)?];
        Some((label.up.image(point), &label.down))
    }

    /// Applies `t(point)`⁻¹ to `points`.
    #[inline]
    pub fn carry_up(&self, mut point: Point, points: &mut [Point]) {
        while let Some(label) = self.edge(point) {
            let up = &self.labels[label].up;
            up.apply(points);
            point = up.image(point);
        }
    }

    /// Applies `t(point)` to `points`. The recursion is as shallow as the tree.
    pub fn carry_down(&self, point: Point, points: &mut [Point]) {
        if let Some((parent, label)) = self.parent(point) {
            self.carry_down(parent, points);
            label.apply(points);
        }
    }

    /// Appends the letters of `t(from)`⁻¹ `t(to)`, which leads from one point of a tree to another.
    pub fn spell_path<'a>(
        &'a self,
        mut from: Point,
        mut to: Point,
        word: &mut Vec<&'a Permutation>,
    ) {
        if from == to {
            return;
        }
        while let Some(label) = self.edge(from) {
            word.push(&self.labels[label].up);
            from = self.labels[label].up.image(from);
        }
        let turn = word.len();
        while let Some((parent, label)) = self.parent(to) {
            word.push(label);
            to = parent;
        }
        word[turn..].reverse();
    }

    /// Writes to `map` the image under `t(x)` of the point `image`, for each point `x` of `tree`. In
    /// that list, parents come before their children.
    pub fn extend_map(&self, tree: &[Point], image: Point, map: &mut [Point]) {
        for &point in tree {
            map[point as usize] = self
                .parent(point)
                .map_or(image, |(parent, label)| label.image(map[parent as usize]));
        }
    }

    /// `t(point)`.
    pub fn transversal(&self, point: Point) -> Permutation {
        let mut images = memory::collect(0..self.edges.len() as Point);
        self.carry_down(point, &mut images);
        Permutation::from_images(images)
    }

    /// `element t(x)`⁻¹, where `element` takes `root` to `x`: it fixes `root`.
    pub fn strip(&self, runtime: &Runtime, root: Point, element: &Permutation) -> Permutation {
        runtime.charge(element.degree() * (self.depth + 1));
        let mut images = memory::copied(element.images());
        self.carry_up(element.image(root), &mut images);
        Permutation::from_images(images)
    }

    /// The Schreier generator `t(point) element t(point^element)`⁻¹.
    pub fn schreier_generator(
        &self,
        runtime: &Runtime,
        point: Point,
        element: &Permutation,
    ) -> Permutation {
        runtime.charge(element.degree() * (2 * self.depth + 1));
        let mut images = memory::collect(0..element.degree() as Point);
        self.carry_down(point, &mut images);
        element.apply(&mut images);
        self.carry_up(element.image(point), &mut images);
        Permutation::from_images(images)
    }
}
