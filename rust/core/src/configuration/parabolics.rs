//! Parabolics, which are the equivalences made of relations; quotients; restrictions.
//!
//! Take a pair `(x, y)` of each of some relations, and for every `z` join the relation of
//! `(x, z)` with that of `(y, z)`. The relations so joined to the diagonal form the
//! parabolic that they generate.

use std::collections::BTreeSet;

use super::{Relations, Violation, checked};
use crate::Point;
use crate::arithmetic::is_prime;
use crate::coloring::{ColorRows, Coloring, Symmetry};
use crate::perm::{OrbitBuilder, Permutation};
use crate::runtime::{Runtime, memory};

const UNPLACED: u32 = u32::MAX;

/// The classes of relations under left multiplication by a parabolic.
#[derive(Clone)]
struct Cosets<'a> {
    relations: &'a Relations<'a>,
    classes: OrbitBuilder,
    diagonal: Vec<u32>,
}

impl<'a> Cosets<'a> {
    fn new(relations: &'a Relations<'a>) -> Self {
        let diagonal =
            (0..relations.rank() as u32).filter(|&k| relations.is_diagonal(k as usize)).collect();
        Self { relations, classes: OrbitBuilder::new(relations.rank()), diagonal }
    }

    fn contains(&mut self, relation: u32) -> bool {
        let y = self.relations.pairs[relation as usize].1;
        self.classes.root(relation) == self.classes.root(self.relations.rows.point_color(y))
    }

    fn add(&mut self, relation: u32) {
        if !self.contains(relation) {
            let transposed = &self.relations.transposed;
            let join = |i, j| self.classes.join(i, transposed[j as usize]);
            self.relations.for_each_path(relation as usize, &mut Vec::new(), join);
        }
    }

    fn parabolic(&mut self) -> Vec<u32> {
        (0..self.relations.rank() as u32).filter(|&relation| self.contains(relation)).collect()
    }

    fn cost(&self) -> usize {
        self.relations.rows.row_cost() + 8 * (self.relations.rank() + self.relations.rows.degree())
    }
}

/// All parabolics, each as its relations in increasing order.
pub fn parabolics(runtime: &Runtime, relations: &Relations) -> BTreeSet<Vec<u32>> {
    let least = Cosets::new(relations);
    let mut found = BTreeSet::from([least.diagonal.clone()]);
    let generated = |start: &Cosets, relation: u32| {
        runtime.charge(start.cost());
        let mut cosets = Cosets { relations, ..start.clone() };
        cosets.add(relation);
        cosets.parabolic()
    };
    // One generator for each parabolic that has a single one; the others are their joins.
    let generators: Vec<u32> =
        (0..relations.rank() as u32).filter(|&k| found.insert(generated(&least, k))).collect();
    let mut pending: Vec<Vec<u32>> = found.iter().cloned().collect();
    while let Some(parabolic) = pending.pop() {
        runtime.progress(format_args!("{} parabolics found", found.len()));
        let mut cosets = least.clone();
        parabolic.iter().for_each(|&relation| cosets.add(relation));
        for &relation in
            generators.iter().filter(|relation| parabolic.binary_search(relation).is_err())
        {
            let larger = generated(&cosets, relation);
            if found.insert(larger.clone()) {
                pending.push(larger);
            }
        }
    }
    found
}

/// For each relation of a homogeneous configuration, the size of the classes of the parabolic
/// that it generates.
pub fn principal_class_sizes(runtime: &Runtime, relations: &Relations) -> Vec<usize> {
    let least = Cosets::new(relations);
    runtime.map(
        relations.rank(),
        least.cost(),
        || (),
        |(), relation| {
            let mut cosets = least.clone();
            cosets.add(relation as u32);
            cosets
                .parabolic()
                .into_iter()
                .map(|member| relations.valencies[member as usize] as usize)
                .sum()
        },
    )
}

/// Whether the configuration is homogeneous and has no parabolic but the two trivial ones.
pub fn is_primitive(runtime: &Runtime, relations: &Relations) -> bool {
    let least = Cosets::new(relations);
    let degree = relations.rows.degree() as u32;
    let connects = |relation: usize| {
        let mut cosets = least.clone();
        cosets.add(relation as u32);
        relations.is_diagonal(relation) || cosets.classes.count() == 1
    };
    // In a scheme all classes of a parabolic have one size, so a prime degree leaves no room.
    least.diagonal.len() == 1
        && (is_prime(degree.into()) || relations.all(runtime, least.cost(), connects))
}

/// The configuration on the classes of `parabolic`, in the order of their least points, with
/// its relations numbered as they first occur. The error is a relation that `parabolic` lacks.
pub fn quotient(
    runtime: &Runtime,
    relations: &Relations,
    parabolic: &BTreeSet<u32>,
) -> Result<ColorRows<'static>, u32> {
    let rows = relations.rows;
    let mut cosets = Cosets::new(relations);
    for &relation in parabolic {
        runtime.charge(1);
        cosets.add(relation);
    }
    if let Some(missing) =
        cosets.parabolic().into_iter().find(|relation| !parabolic.contains(relation))
    {
        return Err(missing);
    }
    let class_of_root = |&root: &Point| {
        runtime.charge(4 * rows.degree());
        (0..)
            .zip(rows.stored_row(root))
            .filter(|&(_, &relation)| cosets.contains(relation))
            .map(|(y, _)| y)
            .collect()
    };
    let classes_of_roots: Vec<Vec<Point>> = rows.roots().iter().map(class_of_root).collect();
    let (mut class_of, mut leaders) = (memory::filled(rows.degree(), UNPLACED), Vec::new());
    for point in 0..rows.degree() as Point {
        if class_of[point as usize] == UNPLACED {
            let mut class = classes_of_roots[rows.symmetry().orbits().index(point)].clone();
            rows.symmetry().forest().carry_down(point, &mut class);
            class.iter().for_each(|&member| class_of[member as usize] = leaders.len() as u32);
            leaders.push(point);
        }
    }
    let generators: Vec<_> =
        rows.generators().iter().map(|g| g.restricted(&leaders, &class_of)).collect();
    let induced =
        rows.induced(runtime, &leaders, Symmetry::new(runtime, leaders.len(), &generators));

    let mut double_cosets = cosets.classes.clone();
    for (relation, &transposed) in (0..).zip(&relations.transposed) {
        double_cosets
            .join(transposed, relations.transposed[cosets.classes.root(relation) as usize]);
    }
    let (mut numbers, mut rank) = (memory::filled(relations.rank(), UNPLACED), 0);
    for &relation in induced.colors() {
        let root = double_cosets.root(relation) as usize;
        if numbers[root] == UNPLACED {
            numbers[root] = rank;
            rank += 1;
        }
        numbers[relation as usize] = numbers[root];
    }
    Ok(induced.recolored(runtime, &numbers))
}

/// The configuration on the distinct `points`, which are renamed to their positions. The
/// relations that remain keep their order.
pub fn restriction(
    runtime: &Runtime,
    rows: &ColorRows,
    points: &[Point],
) -> Result<ColorRows<'static>, Violation> {
    let mut position = memory::filled(rows.degree(), UNPLACED);
    (0..).zip(points).for_each(|(at, &point)| position[point as usize] = at);
    let keeps_points = |g: &&Permutation| {
        points.iter().all(|&point| position[g.image(point) as usize] != UNPLACED)
    };
    let generators: Vec<_> = rows
        .generators()
        .iter()
        .filter(keeps_points)
        .map(|g| g.restricted(points, &position))
        .collect();
    let induced = rows.induced(runtime, points, Symmetry::new(runtime, points.len(), &generators));
    let mut numbers = memory::filled(rows.rank(), 0);
    induced.colors().iter().for_each(|&relation| numbers[relation as usize] = 1);
    numbers.iter_mut().fold(0, |rank, number| rank + std::mem::replace(number, rank));
    checked(runtime, induced.recolored(runtime, &numbers))
}
