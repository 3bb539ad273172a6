//! The refiner for membership in a group or a coset.
//!
//! The points that are alone in their cells form a tuple, which an element of the group carries to
//! the least tuple of its orbit. A solution keeps that least tuple, and so the orbits and 2-orbits
//! of its stabilizer, carried back (Leon; Jefferson, Pfeiffer, Waldecker and Wilson). All this
//! depends on the partition alone, so any two nodes can be compared.

mod copies;

use std::cmp::{Ordering, Reverse};

pub use copies::{Copies, even_sorting};

use super::equitable::{Entry, entry};
use super::{Cell, Effort, Node, Partition, Refiner, Tracer};
use crate::Point;
use crate::group::{PointStabilizer, Track};
use crate::perm::{Orbits, Permutation, SparsePermutation};
use crate::runtime::{Runtime, memory, simd};

/// One list of some [`Copies`].
struct Copy<'a> {
    /// The number of its [`Copies`].
    family: usize,
    points: &'a [Point],
    /// `None` for the alternating group.
    track: Option<Track>,
    /// For the alternating group: the positions that are fixed, in turn.
    fixed: Vec<Point>,
    /// The cell by whose splitting off the stabilizer last shrank.
    shrunk_at: Option<Cell>,
    /// Whether one of the points lies in a fresh cell.
    is_touched: bool,
}

/// The copies on the source or on the target.
struct Side<'a> {
    families: &'a [Copies],
    copies: Vec<Copy<'a>>,
    /// For each point, the copies that hold it, with its positions there.
    places: Vec<Vec<(u32, Point)>>,
}

/// Looks for the maps that all of some [`Copies`] allow.
pub struct MembershipRefiner<'a> {
    degree: usize,
    source: Side<'a>,
    target: Option<Side<'a>>,
    deviation: u64,
}

/// The first fresh cell, the effort and the trace of one turn.
pub struct MembershipScript(Cell, Effort, Vec<Entry>);

impl<'a> MembershipRefiner<'a> {
    /// The refiner for the maps from the lists of `source` to those of `target`, which has the same
    /// groups, or else to themselves.
    pub fn new(
        runtime: &Runtime,
        degree: usize,
        source: &'a [Copies],
        target: Option<&'a [Copies]>,
    ) -> Self {
        let group = |copies: &Copies| Some(PointStabilizer::of(runtime, copies.chain.as_ref()?));
        let groups: Vec<_> = source.iter().map(group).collect();
        let side = |families: &'a [Copies]| {
            let mut places = vec![Vec::new(); if families.is_empty() { 0 } else { degree }];
            let mut copies = Vec::new();
            for (family, group) in groups.iter().enumerate() {
                for points in families[family].lists() {
                    runtime.charge(16 * points.len());
                    for (position, &point) in (0..).zip(points) {
                        places[point as usize].push((copies.len() as u32, position));
                    }
                    let (track, fixed) = (group.clone().map(Track::new), Vec::new());
                    let (shrunk_at, is_touched) = (None, false);
                    copies.push(Copy { family, points, track, fixed, shrunk_at, is_touched });
                }
            }
            Side { families, copies, places }
        };
        Self { degree, source: side(source), target: target.map(side), deviation: 0 }
    }
}

impl Copy<'_> {
    /// The number of each point's orbit under the stabilizer, counted from 1.
    fn orbit_keys(&self, keyed: &mut Vec<(Point, u32)>) {
        if let Some(here) = self.track.as_ref().map(Track::here) {
            keyed.extend((0..).zip(self.points).map(|(at, &x)| (x, here.orbit(at) as u32 + 1)));
        } else if self.shrunk_at.is_some() {
            // All points but two are fixed, and parity tells those two apart.
            let mut ranks =
                memory::collect((0..self.points.len()).map(|at| Point::MAX - at as u32));
            (0..).zip(&self.fixed).for_each(|(rank, &at)| ranks[at as usize] = rank);
            let order = even_sorting(&ranks);
            let last = order.images()[self.fixed.len()..].iter();
            keyed.extend(last.map(|&at| self.points[at as usize]).zip(1..));
        }
    }

    /// A digest of the `cells` of each point's neighbors in the short 2-orbits of the stabilizer.
    fn orbital_keys(&self, runtime: &Runtime, cells: &[Cell], keyed: &mut Vec<(Point, u32)>) {
        let Some(here) = self.track.as_ref().map(Track::here) else { return };
        let orbitals = here.group.short_orbitals(runtime);
        if orbitals.arc_count() == 0 {
            return;
        }
        let (mut weights, placed) =
            (memory::filled(self.points.len(), 0), self.points.iter().zip(&here.map));
        for (&point, &image) in placed.clone() {
            weights[image as usize] = simd::weight(cells[point as usize] + 1);
        }
        let sums = orbitals.sums(runtime, &weights);
        keyed.extend(placed.map(|(&x, &image)| (x, sums[image as usize])).filter(|key| key.1 != 0));
    }
}

impl Side<'_> {
    /// Fixes the single points in each copy. For those that are fresh, `observe` sees the orbit
    /// first, and may stop all by false.
    fn follow(
        &mut self,
        runtime: &Runtime,
        partition: &Partition,
        fresh: Cell,
        observe: &mut impl FnMut(Entry) -> bool,
    ) -> bool {
        for copy in &mut self.copies {
            copy.track.iter_mut().for_each(Track::rewind);
            copy.fixed.clear();
            copy.shrunk_at = None;
        }
        runtime.charge(8 * partition.count() as usize + self.copies.len());
        for (since, cell) in partition.single_cells() {
            for &(copy, position) in &self.places[partition.points(cell)[0] as usize] {
                let copy = &mut self.copies[copy as usize];
                let has_shrunk = if let Some(track) = &mut copy.track {
                    if since >= fresh && !observe(track.here().orbit(position) as Entry) {
                        return false;
                    }
                    track.fix(runtime, position)
                } else if copy.fixed.len() + 2 < copy.points.len() {
                    copy.fixed.push(position);
                    copy.fixed.len() + 2 == copy.points.len()
                } else {
                    false
                };
                if has_shrunk {
                    copy.shrunk_at = Some(since);
                }
            }
        }
        true
    }

    /// Refines from the cell `fresh` on, until nothing splits or `observe` returns false.
    fn refine(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        (mut fresh, effort): (Cell, Effort),
        observe: &mut impl FnMut(Entry) -> bool,
    ) -> bool {
        if self.copies.is_empty() {
            return true;
        }
        self.copies.iter_mut().for_each(|copy| copy.is_touched = false);
        while fresh < partition.count() {
            if !self.follow(runtime, partition, fresh, observe) {
                return false;
            }
            let count = partition.count();
            let has_shrunk = |copy: &Copy| fresh == 0 || copy.shrunk_at >= Some(fresh);
            let by_orbits = |copy: &Copy, _: &[Cell], keyed: &mut _| {
                if has_shrunk(copy) {
                    copy.orbit_keys(keyed);
                }
            };
            if !self.split(runtime, partition, by_orbits, observe) {
                return false;
            }
            if effort == Effort::Thorough {
                for &point in (fresh..count).flat_map(|cell| partition.points(cell)) {
                    let places = self.places[point as usize].iter();
                    places.for_each(|&(copy, _)| self.copies[copy as usize].is_touched = true);
                }
                self.copies.iter_mut().for_each(|copy| copy.is_touched |= has_shrunk(copy));
                // New single points shrink a stabilizer, whose 2-orbits then say more.
                if partition.count() == count && !partition.is_discrete() {
                    let by_orbitals = |copy: &Copy, cells: &[Cell], keyed: &mut _| {
                        if copy.is_touched {
                            copy.orbital_keys(runtime, cells, keyed);
                        }
                    };
                    if !self.split(runtime, partition, by_orbitals, observe) {
                        return false;
                    }
                    self.copies.iter_mut().for_each(|copy| copy.is_touched = false);
                }
            }
            fresh = count;
        }
        observe(entry(partition, 0))
    }

    /// Splits by the keys that the copies give, family by family. Most wrong branches end at the
    /// digest of the keys, before any point is moved.
    fn split(
        &self,
        runtime: &Runtime,
        partition: &mut Partition,
        keys: impl Fn(&Copy, &[Cell], &mut Vec<(Point, u32)>),
        observe: &mut impl FnMut(Entry) -> bool,
    ) -> bool {
        let mut keyed = Vec::new();
        self.copies.chunk_by(|a, b| a.family == b.family).all(|family| {
            let cells = partition.locate();
            keyed.clear();
            family.iter().for_each(|copy| keys(copy, cells, &mut keyed));
            if keyed.is_empty() {
                return true;
            }
            runtime.charge(12 * keyed.len());
            let weights = keyed.iter().map(|&(point, key)| simd::mix(cells[point as usize], key));
            observe(weights.fold(0, u32::wrapping_add).into()) && {
                let digest = partition.split_sparsely(&keyed);
                observe(entry(partition, digest))
            }
        })
    }
}

impl Refiner for MembershipRefiner<'_> {
    type Script = MembershipScript;

    fn degree(&self) -> usize {
        self.degree
    }

    fn plan(&mut self, runtime: &Runtime, partition: &mut Partition, node: &Node) -> Self::Script {
        let mut trace = Vec::new();
        self.source.refine(runtime, partition, (node.fresh, node.effort), &mut |entry| {
            trace.push(entry);
            true
        });
        MembershipScript(node.fresh, node.effort, trace)
    }

    fn replay(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        MembershipScript(fresh, effort, trace): &Self::Script,
    ) -> bool {
        let (side, mut matched) = (self.target.as_mut().unwrap_or(&mut self.source), 0);
        self.deviation = 0;
        let is_finished = side.refine(runtime, partition, (*fresh, *effort), &mut |entry| {
            matched += 1;
            let is_matched = trace.get(matched - 1) == Some(&entry);
            if !is_matched {
                self.deviation = simd::mix_wide(matched as u64, entry);
            }
            is_matched
        });
        is_finished && matched == trace.len()
    }

    fn accepts(&mut self, runtime: &Runtime, candidate: &SparsePermutation) -> bool {
        let (source, target) = (&self.source, self.target.as_ref().unwrap_or(&self.source));
        source.families.is_empty() || {
            let map = candidate.to_dense(self.degree);
            let mut pairs = source.families.iter().zip(target.families);
            pairs.all(|(source, target)| source.are_carried(runtime, target, &map))
        }
    }

    fn reads_cells(&self) -> bool {
        !self.source.copies.is_empty()
    }

    fn deviation(&self) -> u64 {
        self.deviation
    }

    /// A quick plan is invariant too, but the search would then never try one.
    fn is_invariant(&self, _: &Runtime, effort: Effort) -> bool {
        effort == Effort::Thorough || self.source.copies.is_empty()
    }

    fn digest(&self, MembershipScript(_, _, trace): &Self::Script) -> u64 {
        trace.iter().fold(0, |digest, &entry| simd::mix_wide(digest, entry))
    }

    /// A highly transitive group refutes nothing before several points are fixed. So the copy that
    /// was last entered is finished first, and through its smallest cells.
    fn wanted_cell(&mut self, runtime: &Runtime, partition: &Partition) -> Option<Cell> {
        if self.source.copies.is_empty() {
            return None;
        }
        self.source.follow(runtime, partition, partition.count(), &mut |_| true);
        let cells = partition.cell_of_points();
        runtime.charge(4 * cells.len());
        let choices = self.source.copies.iter().filter_map(|copy| {
            let here = copy.track.as_ref()?.here();
            let moved = (0..).zip(copy.points).filter(|&(at, _)| here.orbit_length(at) > 1);
            let choice = |(at, &point): (Point, &Point)| {
                let cell = cells[point as usize];
                (Reverse(copy.shrunk_at), partition.len(cell), Reverse(here.orbit_length(at)), cell)
            };
            moved.map(choice).min()
        });
        choices.min().map(|(.., cell)| cell)
    }
}

/// For a refiner without a target.
impl Tracer for MembershipRefiner<'_> {
    fn trace(
        &mut self,
        runtime: &Runtime,
        partition: &mut Partition,
        (fresh, _): (Cell, &Orbits),
        mut observe: impl FnMut(u64) -> bool,
    ) -> bool {
        self.source.refine(runtime, partition, (fresh, Effort::Thorough), &mut observe)
    }

    fn reset(&mut self) {}

    fn compare(&self, runtime: &Runtime, first: &[Point], second: &[Point]) -> Ordering {
        let forms = |order: &[Point]| {
            let ranks = Permutation::from_images(memory::copied(order)).inverse();
            self.source.families.iter().map(move |copies| copies.normal_form(runtime, &ranks))
        };
        forms(first).cmp(forms(second))
    }
}
