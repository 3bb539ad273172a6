//! The k-closure of an abelian p-group, from the relations among few orbits.
//!
//! One point stands for its whole orbit. So the closure consists of the translations that agree
//! with the group on any k orbits, which is a system of linear equations. More generally each orbit
//! has a weight, and the sets of orbits are those of total weight at most k.
//!
//! The sets are searched depth first, while an upper bound on the closure shrinks. Elements that
//! generate the bound modulo the group must move a set for it to give a new equation, and the last
//! two orbits of a set are found by the characters that they share.

use std::ops::Range;

use super::characters;
use super::coordinates::Axis;
use crate::Point;
use crate::arithmetic::{Echelon, Row};
use crate::perm::OrbitBuilder;
use crate::runtime::{Runtime, Threshold};

/// The work that the first pass over the sets may take before smaller sets get a turn.
const FIRST_BUDGET: Threshold = Threshold::new(1 << 22, 1);
/// Each pass starts afresh, so budgets grow fast enough for the last to outweigh the others.
const BUDGET_GROWTH: usize = 4;
/// Characters settle all pairs of orbits at once. Only sets of so many orbits need the search.
const MORE_THAN_A_PAIR: usize = 3;

/// The orbits of one Sylow subgroup.
struct Orbits<'a> {
    axes: &'a [Axis],
    columns: Vec<Range<usize>>,
    weights: Vec<usize>,
    of_column: Vec<usize>,
}

/// A set of orbits, with the ways to enlarge it that are still open.
struct Node {
    chosen: Vec<usize>,
    /// The weight that may still be added.
    room: usize,
    /// The stabilizers of the chosen orbits in the group, and in a bound on the closure.
    group: Echelon,
    bound: Echelon,
    /// The orbits that may be added, lightest first, and those among them of which one must be.
    allowed: Vec<usize>,
    branches: Vec<usize>,
}

/// The search in one direct factor.
struct Search<'a> {
    runtime: &'a Runtime<'a>,
    orbits: &'a Orbits<'a>,
    members: Vec<usize>,
    group: Echelon,
    /// A group that contains the closure.
    bound: Echelon,
}

/// The translations that agree with `group` on all sets of orbits whose `weight` is at most
/// `limit`, which is at least 2.
pub fn closure(
    runtime: &Runtime,
    axes: &[Axis],
    mut group: Echelon,
    weight: impl Fn(u32) -> usize,
    limit: usize,
) -> Echelon {
    let (ring, columns) = (group.ring, characters::columns_of_orbits(axes));
    let weights = columns.iter().map(|range| weight(axes[range.start].orbit)).collect();
    let of_column =
        columns.iter().enumerate().flat_map(|(at, range)| range.clone().map(move |_| at));
    let orbits = Orbits { axes, of_column: of_column.collect(), columns, weights };
    let mut bound = if orbits.weights.iter().all(|&weight| weight == 1) {
        characters::closure(runtime, ring, axes, &group.rows)
    } else {
        let unit = |at: usize| Row::new(at, vec![ring.modulus / axes[at].ring.modulus]);
        Echelon { ring, rows: (0..axes.len()).map(unit).collect() }
    };
    if bound.exponent() == group.exponent() {
        return group;
    }

    // No row of a reduced echelon form meets two direct factors.
    let reduced = [group.reduced(runtime), bound.reduced(runtime)];
    let mut factors = OrbitBuilder::new(orbits.columns.len());
    for row in reduced.iter().flat_map(|echelon| &echelon.rows) {
        runtime.charge(row.values.len());
        for (column, _) in row.entries() {
            factors.join(orbits.of_column[row.start] as Point, orbits.of_column[column] as Point);
        }
    }
    let factors = factors.finish();
    if factors.count() > 1 {
        [group, bound] = reduced;
    }
    let [groups, bounds] = [group, bound].map(|echelon| {
        let mut parts = vec![Echelon::new(ring); factors.count()];
        for row in echelon.rows {
            parts[factors.index(orbits.of_column[row.start] as Point)].rows.push(row);
        }
        parts
    });
    let mut rows = Vec::new();
    for ((group, bound), members) in groups.into_iter().zip(bounds).zip(factors.lists()) {
        let mut members = Vec::from_iter(members.into_iter().map(|orbit| orbit as usize));
        members.sort_by_key(|&orbit| orbits.weights[orbit]);
        rows.extend(Search { runtime, orbits: &orbits, members, group, bound }.run(limit).rows);
    }
    rows.sort_by_key(|row| row.start);
    Echelon { ring, rows }
}

impl Search<'_> {
    /// A light relation is found sooner among the light sets, so those get half of the work.
    fn run(mut self, limit: usize) -> Echelon {
        let (mut lighter, mut budget) = (MORE_THAN_A_PAIR, FIRST_BUDGET.get());
        while !self.impose_all(limit, self.runtime.work().saturating_add(budget)) {
            let deadline = self.runtime.work().saturating_add(budget);
            while lighter < limit && self.impose_all(lighter, deadline) {
                lighter += 1;
            }
            budget =
                if lighter < limit { budget.saturating_mul(BUDGET_GROWTH) } else { usize::MAX };
        }
        self.bound
    }

    /// The logarithm of the index of the group in the bound.
    fn excess(&self) -> usize {
        self.bound.exponent() - self.group.exponent()
    }

    /// Makes the bound agree with the group on all sets up to the weight `limit`. Returns false if
    /// the work passes `deadline` first.
    fn impose_all(&mut self, limit: usize, deadline: usize) -> bool {
        let (mut path, mut excess_at_start) = (Vec::<Node>::new(), usize::MAX);
        loop {
            let excess = self.excess();
            if excess == 0 {
                return true;
            } else if excess <= excess_at_start / 2 {
                // A smaller bound leaves fewer branches, which pays for starting again.
                excess_at_start = excess;
                let (group, allowed) = (self.group.clone(), self.members.clone());
                let bound = self.bound.clone();
                path = Vec::from_iter(self.enter(Vec::new(), limit, allowed, group, || bound));
                continue;
            }
            let Some(mut node) = path.pop() else { return true };
            if self.runtime.work() > deadline {
                return false;
            }
            let Some(orbit) = node.branches.pop() else { continue };
            node.allowed.retain(|&other| other != orbit);
            let child = self.child(&node, orbit);
            path.extend((!node.branches.is_empty()).then_some(node));
            path.extend(child);
        }
    }

    fn child(&mut self, node: &Node, orbit: usize) -> Option<Node> {
        let (runtime, Orbits { axes, columns, weights, .. }) = (self.runtime, self.orbits);
        let fixing = |echelon: &Echelon| {
            runtime.charge(echelon.rows.iter().map(|row| 16 + row.values.len() / 8).sum());
            let mut echelon = echelon.clone();
            columns[orbit].clone().for_each(|column| echelon.solve(runtime, &[(column, 1)]));
            echelon
        };
        let (chosen, group) = ([&node.chosen[..], &[orbit]].concat(), fixing(&node.group));
        let moved = node.group.exponent() - group.exponent();
        let whole = axes[columns[orbit].clone()].iter().map(|axis| axis.ring.exponent());
        if moved < whole.sum() {
            self.impose(&chosen);
        }
        // An orbit that the chosen ones determine adds nothing to any larger set.
        if moved == 0 {
            return None;
        }
        let room = node.room - weights[orbit];
        self.enter(chosen, room, node.allowed.clone(), group, || fixing(&node.bound))
    }

    /// The node of `chosen`, on which the bound agrees with the group, unless all its larger sets
    /// can be settled at once.
    fn enter(
        &mut self,
        chosen: Vec<usize>,
        room: usize,
        mut allowed: Vec<usize>,
        group: Echelon,
        bound: impl FnOnce() -> Echelon,
    ) -> Option<Node> {
        let (runtime, Orbits { axes, columns, weights, of_column }) = (self.runtime, self.orbits);
        runtime.charge(columns.len());
        allowed.retain(|&orbit| weights[orbit] <= room);
        if room < MORE_THAN_A_PAIR * weights[*allowed.first()?] && !group.rows.is_empty() {
            let ranges = Vec::from_iter(allowed.iter().map(|&orbit| columns[orbit].clone()));
            for pair in characters::sharing(runtime, group.ring, axes, &ranges, &group.rows) {
                let mut added = Vec::from(pair.map(|at| allowed[at]));
                added.dedup();
                if added.iter().map(|&orbit| weights[orbit]).sum::<usize>() <= room {
                    self.impose(&[&chosen[..], &added].concat());
                }
            }
            return None;
        }
        let (bound, mut is_moved) = (bound(), vec![false; columns.len()]);
        for residue in bound.residues(runtime, &group) {
            residue.entries().for_each(|(column, _)| is_moved[of_column[column]] = true);
        }
        let branches = allowed.iter().copied().filter(|&orbit| is_moved[orbit]).collect();
        Some(Node { chosen, room, group, bound, allowed, branches })
    }

    /// Makes the bound agree with the group on a set of orbits.
    fn impose(&mut self, set: &[usize]) {
        let mut columns =
            Vec::from_iter(set.iter().flat_map(|&at| self.orbits.columns[at].clone()));
        columns.sort_unstable();
        let mut relations = Echelon::full(self.group.ring, columns.len());
        self.runtime.charge(columns.len() * (self.group.rows.len() + 32));
        for row in &self.group.rows {
            let values = columns.iter().map(|&column| row.get(column)).enumerate();
            relations.solve(self.runtime, &Vec::from_iter(values.filter(|&(_, value)| value != 0)));
        }
        for relation in &relations.rows {
            let form = relation.entries().map(|(at, factor)| (columns[at], factor));
            self.bound.solve(self.runtime, &Vec::from_iter(form));
        }
    }
}
