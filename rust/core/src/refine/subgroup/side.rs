//! What one of the two groups sees at a node: the elements that the single points name, and the
//! keys that those give to the other points.

use std::rc::Rc;

use fastrand::Rng;

use crate::Point;
use crate::group::{PointStabilizer, StabilizerChain, Station, Track};
use crate::perm::{Permutation, SchreierForest};
use crate::refine::conjugation::Cycles;
use crate::refine::equitable::{Entry, entry};
use crate::refine::{Cell, Partition};
use crate::runtime::simd::{mix, weight};
use crate::runtime::{Runtime, Threshold, memory};

/// A shorter regular orbit is searched as fast without words.
const WORDS_FROM: Threshold = Threshold::new(16, 2);
/// The commutators with random single points that a thorough plan tries.
const RANDOM_WORDS: usize = 3;
/// The position of a point that the group does not act on.
const OUTSIDE: Point = Point::MAX;

/// A group on the positions in a list of points.
#[derive(Clone, Copy)]
pub struct Subgroup<'a> {
    /// Its chain.
    pub chain: &'a StabilizerChain,
    /// Its generators.
    pub generators: &'a [Permutation],
    /// The list.
    pub points: &'a [Point],
}

/// One of the two groups, with the single points that it has followed.
pub struct Side<'a> {
    pub group: Subgroup<'a>,
    pub positions: Vec<Point>,
    pub track: Track,
    /// The single cells that lie in the list, each with the position of its point.
    singles: Vec<(Cell, Point)>,
}

/// A coset of a stabilizer on the track. Its elements fix the first `kept` base points, and take
/// the next ones to the points of the cells `images`.
#[derive(Clone, PartialEq)]
pub struct Coset {
    pub kept: usize,
    pub images: Vec<Cell>,
}

/// What a split goes by.
#[derive(Clone, PartialEq)]
pub enum Probe {
    Coset(Coset),
    /// The last stabilizer is regular on the orbit of the last base point, whose points thus stand
    /// for its elements. Each is sent to its commutator with that of a cell, or else to its square.
    Word(Option<Cell>),
}

impl<'a> Side<'a> {
    /// `group` on `0..degree`, whose chain gave this `stabilizer`.
    pub fn new(degree: usize, group: Subgroup<'a>, stabilizer: Rc<PointStabilizer>) -> Self {
        let mut positions = memory::filled(degree, OUTSIDE);
        (0..).zip(group.points).for_each(|(at, &point)| positions[point as usize] = at);
        Self { group, positions, track: Track::new(stabilizer), singles: Vec::new() }
    }

    /// Fixes the single points. `observe` sees the orbit length of each fresh one first.
    pub fn follow(
        &mut self,
        runtime: &Runtime,
        partition: &Partition,
        fresh: Cell,
        mut observe: impl FnMut(u32) -> bool,
    ) -> bool {
        runtime.charge(8 * partition.count() as usize);
        self.track.rewind();
        self.singles.clear();
        for (since, cell) in partition.single_cells() {
            let position = self.positions[partition.points(cell)[0] as usize];
            if position == OUTSIDE {
                continue;
            } else if since >= fresh && !observe(self.track.here().orbit_length(position) as u32) {
                return false;
            }
            self.track.fix(runtime, position);
            self.singles.push((cell, position));
        }
        true
    }

    /// Follows `map` by an element of the stabilizer before `station`, so that it takes the point at
    /// `position` where the map of `station` takes its own point. False if there is none.
    fn carry(runtime: &Runtime, station: &Station, map: &mut [Point], position: Point) -> bool {
        let (_, tree) = station.arrival.as_ref().expect("a point was fixed");
        let image = map[position as usize];
        if tree.contains(image) && image != tree.points()[0] {
            runtime.charge(map.len() * tree.depth());
            tree.carry_up(image, map);
        }
        tree.contains(image)
    }

    /// The station at which `coset` ends, and an element that takes its images to the least tuple.
    fn locate(
        &self,
        runtime: &Runtime,
        partition: &Partition,
        coset: &Coset,
    ) -> Option<(&Station, Vec<Point>)> {
        let stations = self.track.stations().get(coset.kept..=coset.kept + coset.images.len())?;
        let mut map = memory::copied(&stations[0].map);
        for (station, &cell) in stations[1..].iter().zip(&coset.images) {
            let position = self.positions[partition.only_point(cell)? as usize];
            if position == OUTSIDE || !Self::carry(runtime, station, &mut map, position) {
                return None;
            }
        }
        Some((stations.last()?, map))
    }

    /// A random coset, as small as the single points allow. Late base points move more often than
    /// early ones, since that costs less, and new single points are preferred as images.
    pub fn draw(&self, runtime: &Runtime, rng: &mut Rng) -> Coset {
        let stations = self.track.stations();
        let depth = stations.len() - 1;
        let reach = 1 << rng.u32(..=depth.max(1).ilog2() + 1);
        let kept = depth.saturating_sub(if rng.bool() { reach } else { rng.usize(1..=reach) });
        let (mut map, mut images) = (memory::copied(&stations[kept].map), Vec::new());
        let mut has_moved = false;
        for station in &stations[kept + 1..] {
            let (own, tree) = station.arrival.as_ref().expect("a point was fixed");
            runtime.charge(self.singles.len());
            let is_image = |&&(_, at): &&(Cell, Point)| {
                tree.contains(map[at as usize]) && (has_moved || at != *own)
            };
            let choices: Vec<_> = self.singles.iter().filter(is_image).collect();
            let chosen = match choices[..] {
                [] if has_moved => break,
                [] => self.singles.iter().find(|single| single.1 == *own).expect("it is single"),
                [.., newest] if rng.bool() => newest,
                _ => choices[rng.usize(..choices.len())],
            };
            has_moved |= chosen.1 != *own;
            Self::carry(runtime, station, &mut map, chosen.1);
            images.push(chosen.0);
        }
        if has_moved { Coset { kept, images } } else { Coset { kept, images: Vec::new() } }
    }

    /// For each position, a digest of the cells in its orbits at `station`, before and after the
    /// coset of `map`, and in the orbits that the coset pairs those with.
    fn coset_keys(
        &self,
        runtime: &Runtime,
        cells: &[Cell],
        station: &Station,
        map: &[Point],
    ) -> Vec<u32> {
        let (orbits, points) = (station.group.orbits(), self.group.points);
        runtime.charge(16 * points.len());
        let mut keys = memory::collect(points.iter().map(|&x| weight(cells[x as usize] + 1)));
        if station.group.is_trivial() {
            let back = Permutation::from_images(memory::copied(map)).inverse();
            let element = Permutation::from_images(memory::copied(&station.map)).then(&back);
            runtime.charge(16 * points.len());
            Cycles::new(&element).spread(&mut keys);
            return keys;
        }
        let mut sums = memory::collect(orbits.lengths().iter().map(|&length| [length; 2]));
        for (side, map) in [&station.map[..], map].into_iter().enumerate() {
            for (&image, &key) in map.iter().zip(&keys) {
                let sum = &mut sums[orbits.index(image)][side];
                *sum = sum.wrapping_add(key);
            }
        }
        let digests = memory::collect(sums.iter().map(|&[first, second]| mix(first, second)));
        let digest = |image: Point| digests[orbits.index(image)];
        memory::collect(station.map.iter().zip(map).map(|(&x, &y)| mix(digest(x), digest(y))))
    }

    /// The square, and the commutators with some single points: the newest and random ones.
    pub fn words(&self, rng: &mut Rng) -> Vec<Probe> {
        let Some(tree) = self.regular_orbit() else { return Vec::new() };
        let is_inside =
            |&&(_, at): &&(Cell, Point)| tree.contains(self.track.here().map[at as usize]);
        let cells: Vec<_> = self.singles.iter().filter(is_inside).map(|single| single.0).collect();
        let random = (0..RANDOM_WORDS).map(|_| cells[rng.usize(..cells.len())]);
        let chosen = random.chain(cells.last().copied()).map(Some).chain([None]);
        chosen.map(Probe::Word).collect()
    }

    /// The tree of the last base point, if the base is complete and that tree is worth words.
    fn regular_orbit(&self) -> Option<&SchreierForest> {
        let here = self.track.here();
        let (_, tree) = here.arrival.as_ref().filter(|_| here.group.is_trivial())?;
        (tree.points().len() >= WORDS_FROM.get()).then_some(tree)
    }

    /// For each position, a digest of the cells of its image and its preimages under a word.
    fn word_keys(
        &self,
        runtime: &Runtime,
        cells: &[Cell],
        other: Option<Point>,
    ) -> Option<Vec<u32>> {
        let (tree, map) = (self.regular_orbit()?, &self.track.here().map);
        let other = other.map(|point| map.get(self.positions[point as usize] as usize));
        let other = match other {
            Some(image) => Some(*image.filter(|&&image| tree.contains(image))?),
            None => None,
        };
        runtime.charge(8 * map.len() + 8 * tree.points().len() * tree.depth());
        let mut weights = memory::filled(map.len(), 0);
        for (&point, &image) in self.group.points.iter().zip(map) {
            weights[image as usize] = weight(cells[point as usize] + 1);
        }
        let mut sums = memory::filled(map.len(), 0_u32);
        for &element in tree.points() {
            let mut value = [tree.points()[0]];
            other.iter().for_each(|&other| {
                tree.carry_up(element, &mut value);
                tree.carry_up(other, &mut value);
            });
            tree.carry_down(element, &mut value);
            tree.carry_down(other.unwrap_or(element), &mut value);
            let [from, to] = [element, value[0]].map(|point| point as usize);
            sums[from] = sums[from].wrapping_add(mix(weights[to], 1));
            sums[to] = sums[to].wrapping_add(weights[from]);
        }
        Some(memory::collect(map.iter().map(|&image| sums[image as usize])))
    }

    /// The key of each position, unless `probe` names nothing on this side.
    fn keys(&self, runtime: &Runtime, partition: &Partition, probe: &Probe) -> Option<Vec<u32>> {
        let cells = partition.located_cells();
        match *probe {
            Probe::Coset(ref coset) => {
                let (station, map) = self.locate(runtime, partition, coset)?;
                let mut keys = self.coset_keys(runtime, cells, station, &map);
                if coset.images.is_empty() {
                    // The lengths are exact, which keeps the search short even if hashes collide.
                    let lengths = (0..).map(|at| station.orbit_length(at) as u32);
                    keys.iter_mut()
                        .zip(lengths)
                        .for_each(|(key, length)| *key = key.wrapping_add(length));
                }
                Some(keys)
            }
            Probe::Word(Some(cell)) => {
                self.word_keys(runtime, cells, Some(partition.only_point(cell)?))
            }
            Probe::Word(None) => self.word_keys(runtime, cells, None),
        }
    }

    /// Splits by `probe`, unless the digest of the keys is not the `expected` one. Returns that
    /// digest with the outcome, or else as the error.
    pub fn split(
        &self,
        runtime: &Runtime,
        partition: &mut Partition,
        probe: &Probe,
        expected: Option<u32>,
    ) -> Result<(u32, Entry), u32> {
        partition.locate();
        let keys = self.keys(runtime, partition, probe).ok_or(0_u32)?;
        let cells = partition.located_cells();
        let keyed = self.group.points.iter().copied().zip(keys);
        let keyed: Vec<_> = keyed.filter(|&(_, key)| key != 0).collect();
        let weights = keyed.iter().map(|&(point, key)| mix(cells[point as usize], key));
        let digest = weights.fold(0, u32::wrapping_add);
        if expected.is_some_and(|expected| expected != digest) {
            return Err(digest);
        }
        runtime.charge(8 * keyed.len());
        let outcome = partition.split_sparsely(&keyed);
        Ok((digest, entry(partition, outcome)))
    }
}
