//! The sets of relations that are a class of some fusion.
//!
//! The square of a class is constant on it, and its valency is the same at every fiber. Both are
//! bounded below by the relations taken so far, and above by those not yet refused.

use std::collections::BTreeSet;

use super::{Algebra, Wanted, multipliers};
use crate::perm::Orbits;
use crate::refine::{TripleRefiner, Triples};
use crate::runtime::Runtime;
use crate::search;

/// Below this rank the algebraic automorphisms cost more than they save.
const SYMMETRY_FROM: usize = 16;

/// A set of relations with the coefficients of its square, then its valencies out of and into
/// each fiber, at the places of the diagonal relations.
#[derive(Clone)]
struct Sum {
    set: Vec<u32>,
    counts: [Vec<i64>; 3],
}

impl Sum {
    fn count(&mut self, algebra: &Algebra, relation: u32, sign: i64) {
        let products = self
            .set
            .iter()
            .flat_map(|&other| [(relation, other), (other, relation)])
            .chain([(relation, relation)]);
        for &(k, number) in products.flat_map(|(i, j)| algebra.product(i, j)) {
            self.counts[0][k as usize] += sign * i64::from(number);
        }
        for (side, end) in
            [(1, relation as usize), (2, algebra.transposed[relation as usize] as usize)]
        {
            self.counts[side][algebra.sources[end] as usize] +=
                sign * i64::from(algebra.valencies[end]);
        }
    }

    fn add(&mut self, algebra: &Algebra, relations: &[u32]) {
        for &relation in relations {
            self.count(algebra, relation, 1);
            self.set.push(relation);
        }
    }

    fn remove(&mut self, algebra: &Algebra, relations: &[u32]) {
        for &relation in relations {
            self.set.retain(|&other| other != relation);
            self.count(algebra, relation, -1);
        }
    }
}

/// The choices for the orbits before `next` are made, in the list of choices at `list`.
struct State {
    list: usize,
    next: usize,
    taken: Sum,
    possible: Sum,
}

impl State {
    fn is_viable(&self, diagonal: &[u32]) -> bool {
        let meet = |sides: &[usize], places: &[u32]| {
            let entries = || {
                itertools::iproduct!(sides, places).map(|(&side, &place)| (side, place as usize))
            };
            let low = entries().map(|(side, place)| self.taken.counts[side][place]).max();
            low <= entries().map(|(side, place)| self.possible.counts[side][place]).min()
        };
        meet(&[0], &self.taken.set) && meet(&[1, 2], diagonal)
    }
}

/// The good sets that `wanted` allows, each in increasing order.
pub fn all(runtime: &Runtime, algebra: &Algebra, wanted: Wanted) -> BTreeSet<Vec<u32>> {
    let rank = algebra.rank();
    let diagonal: Vec<u32> =
        (0..rank as u32).filter(|&relation| algebra.is_diagonal(relation as usize)).collect();
    let subgroups = multipliers::subgroups(runtime, algebra);
    let mut symmetries = subgroups[0].clone();
    if rank >= SYMMETRY_FROM {
        let triples = Triples { entries: algebra.entries.clone(), colors: vec![0; rank] };
        let found = search::find_some(
            runtime,
            &mut TripleRefiner { source: &triples, target: &triples },
            &[],
            4000 * algebra.cost(),
        );
        symmetries.extend(found.iter().map(|g| g.to_dense(rank)));
    }
    let orbits = Orbits::of(runtime, rank, &symmetries);

    // Up to symmetry, a set holds the least relation of the first orbit that it meets.
    let (mut lists, mut roots) = (Vec::new(), Vec::new());
    for subgroup in &subgroups {
        let is_symmetric = subgroup.iter().any(|g| g.images() == algebra.transposed);
        if wanted.symmetric.is_some_and(|symmetric| symmetric != is_symmetric) {
            continue;
        }
        let choices = multipliers::choices(runtime, &subgroups[0], subgroup);
        for &root in orbits.roots().iter().filter(|&&root| !algebra.is_diagonal(root as usize)) {
            let Some(first) = choices.iter().flatten().find(|choice| choice[0] == root) else {
                continue;
            };
            let is_later = |ways: &&Vec<Vec<u32>>| {
                ways.first().is_some_and(|way| {
                    way[0] > root
                        && orbits.root_of(way[0]) >= root
                        && !algebra.is_diagonal(way[0] as usize)
                })
            };
            let list: Vec<_> = choices.iter().filter(is_later).cloned().collect();
            runtime.charge(algebra.cost());
            let mut taken = Sum { set: Vec::new(), counts: [(); 3].map(|()| vec![0; rank]) };
            taken.add(algebra, first);
            let mut possible = taken.clone();
            list.iter().flatten().for_each(|way| possible.add(algebra, way));
            roots.push(State { list: lists.len(), next: 0, taken, possible });
            lists.push(list);
        }
    }
    let mut pending = runtime.traverse(
        "good sets",
        roots,
        8 * algebra.cost() / rank + 16 * rank,
        |mut state, pending, found| {
            if !state.is_viable(&diagonal) {
                return;
            }
            let Some(ways) = lists[state.list].get(state.next) else {
                let mut classes: Vec<u32> =
                    (0..rank).map(|relation| algebra.is_diagonal(relation).into()).collect();
                state.taken.set.iter().for_each(|&relation| classes[relation as usize] = 2);
                let whole: Vec<bool> = classes.iter().map(|&class| class > 0).collect();
                let is_good = algebra.stabilized(classes, &whole).is_some()
                    && (!wanted.primitive || algebra.is_connected(&state.taken.set));
                return found.extend(is_good.then_some(state.taken.set));
            };
            state.next += 1;
            for (chosen, way) in ways.iter().enumerate() {
                let mut child =
                    State { taken: state.taken.clone(), possible: state.possible.clone(), ..state };
                child.taken.add(algebra, way);
                ways[chosen + 1..].iter().for_each(|other| child.possible.remove(algebra, other));
                pending.push(child);
                state.possible.remove(algebra, way);
            }
            pending.push(state);
        },
    );
    let mut sets = BTreeSet::new();
    while let Some(mut set) = pending.pop() {
        runtime.charge(symmetries.len() * set.len());
        set.sort_unstable();
        let is_kept = wanted.symmetric != Some(false)
            || set.iter().all(|&relation| algebra.transposed[relation as usize] != relation);
        if is_kept && sets.insert(set.clone()) {
            pending.extend(
                symmetries.iter().map(|g| set.iter().map(|&relation| g.image(relation)).collect()),
            );
        }
    }
    sets
}
