//! The m-dimensional Weisfeiler-Leman algorithm, on the orbits of a group of automorphisms.
//!
//! The *profile* of a tuple at a point `z` lists the colors of the `m` tuples that drop one
//! coordinate and end in `z`. A round splits the tuples by a hash of the multiset of their
//! profiles, which can only split too little. The result is accepted once an exact comparison finds
//! those multisets constant on each class. The profiles at a tuple's own points then show that the
//! coordinates permute the classes. If the hashes miss a difference, that comparison splits the
//! classes itself, so every round makes progress.

use itertools::Itertools;

use super::index::TupleIndex;
use crate::Point;
use crate::coloring::{Classes, ColorRows, Coloring};
use crate::runtime::{Runtime, memory, simd};

/// One thread's arrays.
#[derive(Default)]
struct Scratch {
    tuple: Vec<Point>,
    buffer: Vec<u32>,
    /// A hash of the profile at each point.
    hashes: Vec<u32>,
    /// The profiles, one coordinate after the other.
    profiles: Vec<u32>,
}

/// The distinct profiles of the first tuple of a class, in a table with open addressing.
#[derive(Default)]
struct Census {
    class: Option<u32>,
    profiles: Vec<u32>,
    /// A point that has the profile, and how many have it. An empty slot has none.
    slots: Vec<(usize, u32)>,
    tallies: Vec<u32>,
}

struct Round<'a> {
    index: &'a TupleIndex,
    colors: &'a [u32],
    degree: usize,
    arity: usize,
    seed: u32,
}

impl Round<'_> {
    fn hash_profiles(&self, scratch: &mut Scratch, orbit: usize, keeps_profiles: bool) {
        let Scratch { tuple, buffer, hashes, profiles } = scratch;
        tuple.resize(self.arity, 0);
        self.index.least_tuple(orbit, tuple);
        hashes.clear();
        hashes.resize(self.degree, self.seed);
        profiles.clear();
        for dropped in 0..self.arity {
            let prefix = tuple[..dropped].iter().chain(&tuple[dropped + 1..]).copied();
            let row = self.index.row(self.colors, prefix, buffer);
            simd::mix_into(hashes, row);
            profiles.extend_from_slice(if keeps_profiles { row } else { &[] });
        }
    }

    /// The slot of `census` that holds the profile at `point`, or the empty one where it belongs.
    fn slot(&self, census: &Census, scratch: &Scratch, point: usize) -> usize {
        let mask = census.slots.len() - 1;
        let mut slot = scratch.hashes[point] as usize & mask;
        loop {
            let (known, count) = census.slots[slot];
            let mut starts = (0..self.arity).map(|at| at * self.degree);
            if count == 0
                || starts.all(|at| census.profiles[at + known] == scratch.profiles[at + point])
            {
                return slot;
            }
            slot = (slot + 1) & mask;
        }
    }

    fn take_census(&self, census: &mut Census, scratch: &mut Scratch, orbit: usize) {
        self.hash_profiles(scratch, orbit, true);
        census.profiles.clone_from(&scratch.profiles);
        census.slots.clear();
        census.slots.resize((2 * self.degree).next_power_of_two(), (0, 0));
        for point in 0..self.degree {
            let slot = self.slot(census, scratch, point);
            census.slots[slot] = (point, census.slots[slot].1 + 1);
        }
    }

    /// Both multisets have one profile for each point, so it is enough that none occurs too often.
    fn agrees(&self, census: &mut Census, scratch: &mut Scratch, orbit: usize) -> bool {
        self.hash_profiles(scratch, orbit, true);
        census.tallies.clear();
        census.tallies.resize(census.slots.len(), 0);
        (0..self.degree).all(|point| {
            let slot = self.slot(census, scratch, point);
            census.tallies[slot] += 1;
            census.tallies[slot] <= census.slots[slot].1
        })
    }

    /// Whether `orbit` has other profiles than the first orbit of its class, by exact comparison.
    fn is_deviant(
        &self,
        (census, scratch): &mut (Census, Scratch),
        classes: &Classes,
        orbit: usize,
    ) -> bool {
        let class = self.colors[orbit];
        let first = classes.entry(classes.positions(class).start);
        if first == orbit {
            return false;
        }
        if census.class.replace(class) != Some(class) {
            self.take_census(census, scratch, first);
        }
        !self.agrees(census, scratch, orbit)
    }

    fn comparison_cost(&self) -> usize {
        self.arity * (self.index.row_cost() + 2 * self.degree)
    }

    fn is_stable(&self, runtime: &Runtime, classes: &Classes) -> bool {
        let deviant = |arrays: &mut _, position| {
            Some(classes.entry(position)).filter(|&orbit| self.is_deviant(arrays, classes, orbit))
        };
        let cost = self.comparison_cost();
        runtime.find_first(self.colors.len(), cost, Default::default, deviant).is_none()
    }

    /// Splits the deviant orbits off each class.
    fn split_exactly(&self, runtime: &Runtime, classes: &mut Classes) {
        let count = self.colors.len();
        let test = |arrays: &mut _, at| self.is_deviant(arrays, classes, classes.entry(at));
        let by_position = runtime.map(count, self.comparison_cost(), Default::default, test);
        let mut is_deviant = memory::filled(count, false);
        (0..count).for_each(|at| is_deviant[classes.entry(at)] = by_position[at]);
        classes.split(runtime, |orbit| is_deviant[orbit].into());
    }
}

/// The stable part of each orbit of `index` on tuples of `arity` distinct points, at least 2. The
/// parts count from 1 as they first occur. The group of `index` keeps the coherent configuration
/// `rows`.
pub fn stable_parts(
    runtime: &Runtime,
    rows: &ColorRows,
    index: &TupleIndex,
    arity: usize,
) -> Vec<u32> {
    let (degree, count) = (rows.degree(), index.count());
    runtime.claim(count, 32);
    let mut classes = Classes::new(runtime, count, 0..count);
    for (first, second) in (0..arity).tuple_combinations() {
        let relation = |tuple: &mut Vec<Point>, orbit| {
            index.least_tuple(orbit, tuple);
            rows.color(tuple[first], tuple[second])
        };
        if !classes.are_singletons() {
            let keys = runtime.map(count, 16 * arity, || vec![0; arity], relation);
            classes.split(runtime, |orbit| keys[orbit]);
        }
    }
    let mut colors = memory::filled(count, 0);
    for number in 1.. {
        classes.number(&mut colors);
        let round = Round { index, colors: &colors, degree, arity, seed: simd::scramble(number) };
        // An unstable coloring tends to show that at once, so the exact test costs little before
        // the end.
        if classes.are_singletons() || round.is_stable(runtime, &classes) {
            break;
        }
        runtime
            .progress(format_args!("{} classes of tuples before round {number}", classes.count()));
        let key = |scratch: &mut Scratch, orbit: usize| {
            if classes.positions(colors[orbit]).len() == 1 {
                return 0;
            }
            round.hash_profiles(scratch, orbit, false);
            simd::total_weight(&scratch.hashes)
        };
        let keys = runtime.map(count, arity * index.row_cost() / 2, Scratch::default, key);
        if !classes.split(runtime, |orbit| keys[orbit]) {
            round.split_exactly(runtime, &mut classes);
        }
    }
    let mut numbers = memory::filled(classes.count(), 0);
    drop(classes);
    let (mut parts, mut last) = (memory::with_capacity(count), 0);
    index.for_each_injective(runtime, |orbit| {
        let number = &mut numbers[colors[orbit] as usize];
        if *number == 0 {
            (*number, last) = (last + 1, last + 1);
        }
        parts.push(*number);
    });
    parts
}
