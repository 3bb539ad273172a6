//! A subgroup as one span of elements for each layer of a series: an induced polycyclic sequence.
//!
//! Let `T(j)` be the group of the elements in the layers from `j` on. The table is complete if each
//! `T(j)` is normal and `T(j) / T(j + 1)` is elementary abelian. For the first, the commutator of
//! each element with each generator of a higher layer is sifted; the other generators lie in `T(j)`.
//! If such a commutator adds to the layer of the element, it adds a product of conjugates. All other
//! elements are *seeds*, so `T(j) / T(j + 1)` is the normal closure of the seeds of layer `j`. So for
//! the second it is enough to sift the power of each seed and its commutators within its layer.

use std::ops::Range;

use itertools::Itertools;

use super::series::Layer;
use super::span::{Span, Vector, leading};
use crate::Point;
use crate::perm::Permutation;
use crate::runtime::{Runtime, simd};

/// The commutator `a⁻¹ b⁻¹ a b` on the invariant set of the points before `end`.
pub fn commutator(a: &Permutation, b: &Permutation, end: usize) -> Vec<Point> {
    let (a, b, mut images) = (&a.images()[..end], &b.images()[..end], vec![0; end]);
    for (&by_a, &by_b) in a.iter().zip(b) {
        images[a[by_b as usize] as usize] = b[by_a as usize];
    }
    images
}

/// The conjugate `b⁻¹ a b` on the invariant set of the points before `end`.
pub fn conjugate(a: &Permutation, b: &Permutation, end: usize) -> Vec<Point> {
    let (a, b, mut images) = (&a.images()[..end], &b.images()[..end], vec![0; end]);
    for (&by_a, &by_b) in a.iter().zip(b) {
        images[by_b as usize] = b[by_a as usize];
    }
    images
}

/// The end of an orbit after which `element` moves no point.
pub fn support_end(layers: &[Layer], element: &Permutation) -> usize {
    let last = element.images().iter().enumerate().rposition(|(x, &image)| x != image as usize);
    let layer = layers.get(layers.partition_point(|layer| Some(layer.orbit.end) <= last));
    layer.map_or(element.degree(), |layer| layer.orbit.end)
}

/// An element with the layer in which it lies.
#[derive(Clone)]
pub struct Member {
    pub element: Permutation,
    pub layer: usize,
    /// The end of its support.
    end: usize,
}

/// A subgroup of the group of a series.
pub struct Table {
    pub spans: Vec<Span>,
    /// Generators, none of which lies in the group of the earlier ones.
    pub generators: Vec<Member>,
    /// The subgroup holds all layers from this one on.
    pub full_from: usize,
}

impl Table {
    /// The table of the group of `generators`.
    pub fn new(runtime: &Runtime, layers: &[Layer], generators: &[Permutation]) -> Self {
        let spans = layers.iter().map(|layer| Span::new(layer.prime, layer.orbit.start)).collect();
        let table = Self { spans, generators: Vec::new(), full_from: layers.len() };
        let mut closure = Closure {
            runtime,
            layers,
            table,
            members: Vec::new(),
            related: vec![Vec::new(); layers.len()],
            unspun: Vec::new(),
        };
        // Generators of high layers come first, since their conjugates may replace the others.
        let trivial = &closure.table;
        let depth =
            |g: &&Permutation| trivial.stop(runtime, layers, g.images().to_vec(), 0..layers.len());
        for generator in generators.iter().sorted_by_cached_key(depth) {
            closure.add_generator(generator);
        }
        closure.table
    }

    /// Divides `element`, which lies in the first of the layers `range`, by the table until it is
    /// past them all. If that fails, gives the layer and the reduced vector there.
    pub fn sift(
        &self,
        runtime: &Runtime,
        layers: &[Layer],
        element: &mut [Point],
        range: Range<usize>,
    ) -> Option<(usize, Vector)> {
        let (mut vector, mut moved, mut work) = (Vec::new(), 0, element.len() / 4);
        for at in range {
            let layer = &layers[at];
            if moved <= layer.orbit.start {
                let Some(next) = simd::next_moved(element, layer.orbit.start) else { break };
                moved = next;
            }
            work += 1;
            if moved < layer.orbit.end {
                moved = 0;
                work += layer.reading_work();
                layer.read(|x| element[x as usize], &mut vector);
                if leading(&vector).is_some() {
                    self.spans[at].divide(runtime, element, &mut vector);
                    if leading(&vector).is_some() {
                        runtime.charge(work);
                        return Some((at, vector));
                    }
                }
            }
        }
        runtime.charge(work);
        None
    }

    /// The layer at which [`Self::sift`] fails, or else the end of `range`.
    pub fn stop(
        &self,
        runtime: &Runtime,
        layers: &[Layer],
        mut element: Vec<Point>,
        range: Range<usize>,
    ) -> usize {
        let Some(last) = (range.start..range.end.min(self.full_from)).next_back() else {
            return range.end;
        };
        if let Some((at, _)) = self.sift(runtime, layers, &mut element, range.start..last) {
            return at;
        }
        // In the last layer the vector decides, and the element need not follow it.
        let mut vector = Vec::new();
        runtime.charge(layers[last].reading_work());
        layers[last].read(|x| element[x as usize], &mut vector);
        if self.spans[last].basis.reduce(runtime, &mut vector).is_some() { last } else { range.end }
    }

    /// An element of the subgroup with this `vector` in the layer `at`.
    pub fn element(&self, runtime: &Runtime, at: usize, mut vector: Vector) -> Permutation {
        let span = &self.spans[at];
        let mut inverse: Vec<Point> = (0..span.elements[0].degree() as Point).collect();
        span.divide(runtime, &mut inverse, &mut vector);
        Permutation::from_images(inverse).inverse()
    }

    /// Cuts `layers` down to coordinates on this group: each layer becomes a whole space and has a
    /// dimension. Gives the table for those, whose elements have the unit vectors.
    pub fn restrict(self, runtime: &Runtime, layers: &mut Vec<Layer>) -> Self {
        let mut spans = Vec::new();
        for (at, span) in self.spans.iter().enumerate().filter(|(_, span)| span.basis.len() > 0) {
            let echelon = span.basis.clone().echelon(runtime);
            let mut units = Span::new(echelon.prime, layers[at].orbit.start);
            for (place, vector) in echelon.vectors.into_iter().enumerate() {
                let (element, mut unit) =
                    (self.element(runtime, at, vector), vec![0; span.basis.len()]);
                unit[place] = 1;
                let end = support_end(layers, &element);
                units.push(runtime, element, unit, end);
            }
            layers[at].restrict(runtime, &echelon.pivots, &units.elements);
            spans.push(units);
        }
        let mut old = self.spans.iter();
        layers.retain(|_| old.next().is_some_and(|span| span.basis.len() > 0));
        Self { spans, generators: Vec::new(), full_from: 0 }
    }
}

/// A table on its way to being complete.
struct Closure<'a> {
    runtime: &'a Runtime<'a>,
    layers: &'a [Layer],
    table: Table,
    /// The elements of the table in the order in which they came, and whether each is a seed.
    members: Vec<(Member, bool)>,
    /// For each layer, the members whose relations within it are sifted.
    related: Vec<Vec<usize>>,
    /// The pairs of a member and a generator whose commutator is still to be sifted.
    unspun: Vec<(usize, usize)>,
}

impl Closure<'_> {
    fn add_generator(&mut self, generator: &Permutation) {
        let first = self.members.len();
        self.add(generator.images().to_vec(), 0, None);
        if let Some((member, _)) = self.members.get(first) {
            let index = self.table.generators.len();
            self.runtime.charge(first);
            let below = (0..first).filter(|&at| self.members[at].0.layer > member.layer);
            self.unspun.extend(below.map(|at| (at, index)));
            self.table.generators.push(member.clone());
            self.finish();
        }
    }

    /// Sifts `element`, which lies in the layer `from` or below, and adds what is left. That is no
    /// seed if it stays in the layer `conjugate_in`.
    fn add(&mut self, mut element: Vec<Point>, from: usize, conjugate_in: Option<usize>) {
        let (runtime, layers, table) = (self.runtime, self.layers, &mut self.table);
        runtime.charge(3 * element.len());
        let Some(last) = (from..table.full_from).next_back() else { return };
        let (at, vector) = match table.sift(runtime, layers, &mut element, from..last) {
            Some(failure) => failure,
            None if table.stop(runtime, layers, element.clone(), last..last + 1) > last => return,
            None => table.sift(runtime, layers, &mut element, last..last + 1).expect("it is new"),
        };
        let element = Permutation::from_images(element);
        let end = support_end(layers, &element);
        table.spans[at].push(runtime, element.clone(), vector, end);
        let is_full = |at: usize| table.spans[at].basis.len() == layers[at].dimension();
        while table.full_from > 0 && is_full(table.full_from - 1) {
            table.full_from -= 1;
        }
        let above = table.generators.iter().positions(|generator| generator.layer < at);
        self.unspun.extend(above.map(|generator| (self.members.len(), generator)));
        self.members.push((Member { element, layer: at, end }, conjugate_in != Some(at)));
    }

    fn add_commutator(&mut self, upper: &Member, lower: &Member, from: usize) {
        if from < self.table.full_from && upper.end > self.layers[lower.layer].orbit.start {
            let element = commutator(&upper.element, &lower.element, lower.element.degree());
            self.add(element, from, Some(lower.layer));
        }
    }

    /// Sifts all that is due. Conjugates come first, which keeps the seeds few.
    fn finish(&mut self) {
        let mut next: usize = self.related.iter().map(Vec::len).sum();
        self.spin();
        while let Some((member, is_seed)) = self.members.get(next).cloned() {
            let (at, below) = (member.layer, member.layer + 1);
            if is_seed && below < self.table.full_from {
                self.add(
                    member.element.power(self.layers[at].prime).images().to_vec(),
                    below,
                    None,
                );
                self.spin();
            }
            for place in 0..self.related[at].len() {
                let (other, is_other_seed) = &self.members[self.related[at][place]];
                if is_seed || *is_other_seed {
                    self.add_commutator(&other.clone(), &member, below);
                    self.spin();
                }
            }
            self.related[at].push(next);
            next += 1;
        }
    }

    fn spin(&mut self) {
        while let Some((member, generator)) = self.unspun.pop() {
            let member = self.members[member].0.clone();
            self.add_commutator(&self.table.generators[generator].clone(), &member, member.layer);
        }
    }
}
