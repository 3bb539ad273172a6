//! Whether a plain graph is distance-regular, by a breadth-first search from each vertex.

use super::ColoredGraph;
use crate::Point;
use crate::perm::{OrbitBuilder, Orbits, Permutation};
use crate::runtime::{Runtime, memory};

/// The distance of a vertex that the search has not reached.
const UNREACHED: u32 = u32::MAX;

/// A pair of vertices that keeps a colored graph from being a plain one.
#[derive(Debug, PartialEq, Eq)]
pub enum NotPlain {
    /// The pair has a label other than 0 and 1.
    Label(Point, Point, u32),
    /// The vertex has a loop.
    Loop(Point),
    /// The pair has another label than its reverse.
    Directed(Point, Point),
}

/// What the vertices at one distance from a root have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layer {
    /// The number of neighbors that are nearer to the root.
    pub nearer: u32,
    /// The number of neighbors that are farther from the root.
    pub farther: u32,
}

impl ColoredGraph<'_> {
    /// Checks that the graph is undirected, without loops, and has only the labels 0 and 1.
    pub fn require_plain(&self, runtime: &Runtime) -> Result<(), NotPlain> {
        if let Some([x, ..]) = self.loops().next() {
            return Err(NotPlain::Loop(x));
        }
        let arcs = self.arcs();
        let position = |x, y| arcs.binary_search_by_key(&[x, y], |arc| [arc[0], arc[1]]);
        if self.background() > 1 {
            let points = 0..self.degree() as Point;
            let mut pairs = points.clone().flat_map(|x| points.clone().map(move |y| (x, y)));
            let unlisted = pairs.find(|&(x, y)| x != y && position(x, y).is_err());
            let (x, y) = unlisted.expect("the background is the label of some pair");
            return Err(NotPlain::Label(x, y, self.background()));
        }
        if let Some(&[x, y, label]) = arcs.iter().find(|arc| arc[2] > 1) {
            return Err(NotPlain::Label(x, y, label));
        }
        for &[x, y, _] in arcs {
            runtime.charge(1 + arcs.len().ilog2() as usize);
            if position(y, x).is_err() {
                return Err(NotPlain::Directed(x, y));
            }
        }
        Ok(())
    }

    /// The layers around any vertex in the graph of [`Self::arcs`], if its components are all
    /// distance-regular with the same intersection array. Those arcs are the edges of a plain
    /// graph with the background 0, and of its complement otherwise.
    pub fn common_layers(&self, runtime: &Runtime, known: &[Permutation]) -> Option<Vec<Layer>> {
        let (degree, arcs) = (self.degree(), self.arcs());
        if arcs.is_empty() {
            return Some(vec![Layer { nearer: 0, farther: 0 }]);
        }
        let valency = arcs.len() / degree;
        runtime.charge(arcs.len());
        if valency == 0 || arcs.iter().enumerate().any(|(at, arc)| arc[0] as usize != at / valency)
        {
            return None;
        }
        runtime.claim(degree, 2 * size_of::<Point>());
        let mut search = LayerSearch {
            arcs,
            valency,
            distances: memory::filled(degree, UNREACHED),
            reached: memory::with_capacity(degree),
        };
        let layers = search.layers_around(runtime, 0)?;

        // One root in each orbit of a group of automorphisms is enough. The search for the whole
        // group may take as much work as it could save.
        let mut orbits = Orbits::of(runtime, degree, known);
        if orbits.count() > 1 {
            let budget = orbits.count().saturating_mul(search.reached.len() * valency);
            let whole_group = || {
                let mut joined = OrbitBuilder::new(degree);
                for generator in &self.automorphism_group(runtime, known).generators {
                    generator.moves().iter().for_each(|&(x, y)| joined.join(x, y));
                }
                joined.finish()
            };
            orbits = runtime.within(budget, whole_group).unwrap_or(orbits);
        }
        for &root in orbits.roots().iter().filter(|&&root| root != 0) {
            if search.layers_around(runtime, root)? != layers {
                return None;
            }
        }
        Some(layers)
    }
}

/// The breadth-first search in a regular graph.
struct LayerSearch<'a> {
    /// The arcs, `valency` for each vertex in turn.
    arcs: &'a [[u32; 3]],
    valency: usize,
    distances: Vec<u32>,
    /// The vertices that have a distance, the nearer ones first.
    reached: Vec<Point>,
}

impl LayerSearch<'_> {
    /// The layers around `root`, unless two vertices of one layer differ.
    fn layers_around(&mut self, runtime: &Runtime, root: Point) -> Option<Vec<Layer>> {
        self.reached.drain(..).for_each(|x| self.distances[x as usize] = UNREACHED);
        self.distances[root as usize] = 0;
        self.reached.push(root);
        let mut layers = Vec::new();
        let mut next = 0;
        while let Some(&x) = self.reached.get(next) {
            next += 1;
            runtime.charge(self.valency);
            let distance = self.distances[x as usize];
            let mut layer = Layer { nearer: 0, farther: 0 };
            for &[_, y, _] in &self.arcs[x as usize * self.valency..][..self.valency] {
                let other = &mut self.distances[y as usize];
                if *other == UNREACHED {
                    *other = distance + 1;
                    self.reached.push(y);
                }
                layer.nearer += u32::from(*other < distance);
                layer.farther += u32::from(*other > distance);
            }
            match layers.get(distance as usize) {
                None => layers.push(layer),
                Some(first) if *first != layer => return None,
                Some(_) => {}
            }
        }
        Some(layers)
    }
}
