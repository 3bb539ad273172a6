//! Canonical orders: the best leaf of a search tree that is pruned by the whole automorphism group.
//!
//! The tree is searched level by level, and only the nodes with the greatest trace are kept (McKay
//! and Piperno). Nothing may depend on the names of the points. The orbits of a node's stabilizer
//! do not, provided that they are exact. So the search first fixes points of cells that are single
//! orbits, which needs no branching, and branches only on one point of each orbit.
//!
//! Traces are hashes, so a collision keeps more nodes. Which nodes are kept still does not depend
//! on the names, and the leaves among them are compared exactly.

use std::cmp::Ordering;
use std::ops::ControlFlow::{self, Break, Continue};
use std::rc::Rc;

use fastrand::Rng;
use num_bigint::BigUint;

use super::group::{Searched, search_group};
use super::strategy::Strategy;
use crate::Point;
use crate::group::{RandomElements, SampledChain, SampledGroup};
use crate::perm::{Orbits, Permutation, without_repeats};
use crate::refine::{Cell, Chooser, Effort, Partition, Selector, Tracer};
use crate::runtime::test_mode::Threshold;
use crate::runtime::{Runtime, memory};

/// The generators that stabilizers get beyond those of their group, at first.
const SPARE_GENERATORS: usize = 4;
/// The random products that are added to the known solutions.
const MIXED_GENERATORS: usize = 3;
/// A small input gets the budget of one with so many more points, for the fixed costs of a search.
const EXTRA_POINTS: usize = 100;
/// The work that the search for the group may take with known solutions, for each pair of points.
const WORK_PER_PAIR: Threshold = Threshold::new(200, 0);
/// The random generators of each stabilizer in the second attempt. Each further one doubles them.
const FIRST_SAMPLE: usize = 12;

/// A node of the tree.
#[derive(Clone)]
struct State {
    partition: Partition,
    chooser: Chooser,
    /// A subgroup of the stabilizer, and the order that it has if it and those above it are whole.
    group: Rc<SampledGroup>,
    order: BigUint,
}

/// A node that is not computed until its turn comes.
enum Node {
    Root(Rc<State>),
    Child { parent: Rc<State>, cell: Cell, point: Point },
}

/// The greatest trace so far.
#[derive(Default)]
struct GreatestTrace(Vec<u64>);

impl GreatestTrace {
    /// Compares the trace that `run` reports, and keeps it if it is greater. `run` is told to stop
    /// as soon as it has lost.
    fn challenge(&mut self, run: impl FnOnce(&mut dyn FnMut(u64) -> bool)) -> Ordering {
        let (mut at, mut outcome) = (0, Ordering::Equal);
        run(&mut |entry| {
            if outcome.is_eq() {
                outcome = Some(&entry).cmp(&self.0.get(at));
                if outcome.is_gt() {
                    self.0.truncate(at);
                }
            }
            if outcome.is_gt() {
                self.0.push(entry);
            }
            at += 1;
            outcome.is_ge()
        });
        outcome.then(at.cmp(&self.0.len()))
    }
}

struct Tree<'a, T> {
    runtime: &'a Runtime<'a>,
    refiner: T,
    trivial: Rc<SampledGroup>,
    rng: Rng,
    /// The number of random generators for each stabilizer, once the quick ones have lost a part of
    /// it.
    sample: Option<usize>,
}

/// The points in an order such that isomorphic objects become equal. `known` are solutions
/// of `refiner`; they can only save time.
pub fn canonical_order(
    runtime: &Runtime,
    refiner: impl Tracer,
    known: &[Permutation],
) -> Vec<Point> {
    let degree = refiner.degree();
    let trivial = Rc::new(SampledGroup::new(runtime, degree, Vec::new(), 0));
    let mut tree = Tree { runtime, refiner, trivial, rng: Rng::with_seed(0xca70), sample: None };
    // From generators such as a cycle and a transposition, each stabilizer gets ever more
    // generators.
    let mixed = (!known.is_empty()).then(|| RandomElements::new(runtime, degree, known));
    let mixed = mixed
        .into_iter()
        .flat_map(|mut random| [(); MIXED_GENERATORS].map(|()| random.next(runtime)));
    let known = without_repeats(mixed.chain(known.iter().cloned()));
    // On hard graphs, the walks that look for a group also find a good first branch. So a search by
    // lists that is slow with the known solutions starts again without them.
    let is_restartable = !known.is_empty() && tree.refiner.is_invariant(runtime, Effort::Thorough);
    let budget = if is_restartable {
        (degree + EXTRA_POINTS).pow(2).saturating_mul(WORK_PER_PAIR.get())
    } else {
        usize::MAX
    };
    let root = runtime.within(budget, || tree.root(&known)).unwrap_or_else(|| {
        tree.refiner.reset();
        tree.root(&[])
    });
    let mut nodes = vec![Node::Root(root.into())];
    loop {
        match tree.next_level(nodes) {
            Break(leaf) => return leaf,
            Continue(children) => nodes = children,
        }
        runtime
            .progress(format_args!("{} nodes on this level of the canonical search", nodes.len()));
    }
}

impl<T: Tracer> Tree<'_, T> {
    /// The first node that needs the group as more than a list of orbit lengths.
    fn root(&mut self, known: &[Permutation]) -> State {
        let (runtime, degree) = (self.runtime, self.trivial.orbits().degree());
        let mut found = Vec::new();
        let strategy = Strategy::new(runtime, &self.refiner, known);
        let Searched { levels, is_strong } =
            search_group(runtime, &mut self.refiner, known, strategy, &mut found);
        let mut state = State {
            partition: Partition::new(degree),
            chooser: Chooser::new(Selector::Nearby),
            group: self.trivial.clone(),
            order: 1_u8.into(),
        };
        self.refiner.trace(
            runtime,
            &mut state.partition,
            (0, &Orbits::of(runtime, degree, known)),
            |_| true,
        );

        // While the first branch of that search met only single orbits, `settle` would follow it
        // too.
        let mut depth = 0;
        while let Some(&(point, length)) = levels.get(depth).filter(|_| is_strong) {
            let (mut chooser, partition) = (state.chooser, &mut state.partition);
            let cell = self.target_cell(&mut chooser, partition);
            let is_orbit = |&cell: &Cell| {
                partition.len(cell) == length && partition.position_in(cell, point).is_some()
            };
            let Some(cell) = cell.filter(is_orbit) else { break };
            let fresh = partition.count();
            partition.individualize(cell, point);
            self.refiner.trace(runtime, partition, (fresh, self.trivial.orbits()), |_| true);
            (state.chooser, depth) = (chooser, depth + 1);
        }
        let mut is_fixed = memory::filled(degree, false);
        levels[..depth].iter().for_each(|&(point, _)| is_fixed[point as usize] = true);
        found.retain(|g| g.moves().iter().all(|&(point, _)| !is_fixed[point as usize]));
        runtime.claim(found.len(), 4 * degree);
        let generators =
            known.iter().cloned().chain(found.iter().map(|g| g.to_dense(degree))).collect();
        state.group = Rc::new(SampledGroup::new(runtime, degree, generators, SPARE_GENERATORS));
        state.order = levels[depth..].iter().map(|&(_, length)| length).product();
        state
    }

    /// The cell to fix a point of next; `None` at a leaf.
    fn target_cell(&mut self, chooser: &mut Chooser, partition: &Partition) -> Option<Cell> {
        let cell = chooser.next(self.runtime, partition, self.trivial.orbits())?;
        Some(self.refiner.wanted_cell(self.runtime, partition).unwrap_or(cell))
    }

    /// The best leaf among `nodes` if they are leaves, and otherwise their best children.
    fn next_level(&mut self, nodes: Vec<Node>) -> ControlFlow<Vec<Point>, Vec<Node>> {
        let (mut best_settled, mut best_child) =
            (GreatestTrace::default(), GreatestTrace::default());
        let (mut children, mut leaf) = (Vec::new(), None::<Vec<Point>>);
        for node in nodes {
            let (mut state, trace) = self.settled(&node);
            match best_settled.challenge(|observe| _ = trace.into_iter().all(observe)) {
                Ordering::Less => continue,
                Ordering::Greater => {
                    (best_child, children, leaf) = (GreatestTrace::default(), Vec::new(), None)
                }
                Ordering::Equal => {}
            }
            let Some(cell) = self.target_cell(&mut state.chooser, &state.partition) else {
                let order = state.partition.order();
                if leaf
                    .as_ref()
                    .is_none_or(|leaf| self.refiner.compare(self.runtime, order, leaf).is_lt())
                {
                    leaf = Some(memory::copied(order));
                }
                continue;
            };
            let points = self.best_points(&mut state, cell, &mut best_child, &mut children);
            let parent = Rc::new(state);
            children.extend(points.into_iter().map(|point| Node::Child {
                parent: parent.clone(),
                cell,
                point,
            }));
        }
        leaf.map_or(Continue(children), Break)
    }

    /// The points of `cell`, one for each orbit, whose trace is that of `best`. If they improve on
    /// it, the `children` so far are dropped.
    fn best_points(
        &mut self,
        state: &mut State,
        cell: Cell,
        best: &mut GreatestTrace,
        children: &mut Vec<Node>,
    ) -> Vec<Point> {
        let (partition, orbits) = (&mut state.partition, state.group.orbits());
        let mut roots = partition.points(cell).to_vec();
        roots.retain(|&point| orbits.root_of(point) == point);
        let (fresh, mut points) = (partition.count(), Vec::new());
        for point in roots {
            partition.individualize(cell, point);
            let outcome = best.challenge(|observe| {
                self.refiner.trace(
                    self.runtime,
                    partition,
                    (fresh, self.trivial.orbits()),
                    observe,
                );
            });
            partition.restore(fresh);
            if outcome.is_gt() {
                children.clear();
                points.clear();
            }
            if outcome.is_ge() {
                points.push(point);
            }
        }
        points
    }

    /// A node after [`Self::settle`], with the trace of that. Its group is proved to be whole.
    fn settled(&mut self, node: &Node) -> (State, Vec<u64>) {
        let (Node::Root(start) | Node::Child { parent: start, .. }) = node;
        loop {
            self.runtime.charge(8 * start.partition.order().len());
            let mut state = State::clone(start);
            if let Some(count) = self.sample {
                let (runtime, degree) = (self.runtime, state.partition.order().len());
                runtime.claim(count, 4 * degree);
                let mut random = RandomElements::new(runtime, degree, state.group.generators());
                let elements = (0..count).map(|_| random.next(runtime)).collect();
                state.group = Rc::new(SampledGroup::new(runtime, degree, elements, 0));
            }
            if let Node::Child { cell, point, .. } = *node {
                self.fix(&mut state, cell, point, &mut Vec::new());
            }
            let trace = self.settle(&mut state, matches!(node, Node::Root(_)));
            // The orbit lengths on the way, times the order of the last group, are at most the
            // order of the first. So if the last has the order that is left, all were whole.
            if self.is_whole(&state) {
                return (state, trace);
            }
            self.sample = Some(self.sample.map_or(FIRST_SAMPLE, |count| 2 * count));
        }
    }

    fn is_whole(&self, State { group, order, .. }: &State) -> bool {
        let (degree, generators) = (group.orbits().degree(), group.generators());
        *order == 1_u8.into()
            || SampledChain::descending(self.runtime, degree, generators, &[], Some(order))
                .lower_bound()
                == *order
    }

    fn fix(&mut self, state: &mut State, cell: Cell, point: Point, trace: &mut Vec<u64>) {
        state.order /= state.group.orbits().length_of(point);
        state.group = if state.order == 1_u8.into() {
            self.trivial.clone()
        } else if let Some(count) = self.sample {
            Rc::new(state.group.sampled_stabilizer(self.runtime, point, count))
        } else {
            Rc::new(state.group.stabilizer(self.runtime, point, &mut self.rng))
        };
        let fresh = state.partition.count();
        state.partition.individualize(cell, point);
        self.refine(state, fresh, trace);
    }

    fn refine(&mut self, state: &mut State, fresh: Cell, trace: &mut Vec<u64>) {
        trace.push(state.partition.count().into());
        self.refiner.trace(
            self.runtime,
            &mut state.partition,
            (fresh, state.group.orbits()),
            |entry| {
                trace.push(entry);
                true
            },
        );
    }

    /// Fixes points as long as some cell is a single orbit, and returns the trace.
    fn settle(&mut self, state: &mut State, is_root: bool) -> Vec<u64> {
        let (runtime, mut trace) = (self.runtime, Vec::new());
        while !state.group.is_trivial() {
            let (mut chooser, group) = (state.chooser, state.group.clone());
            let orbits: &Orbits = group.orbits();
            let mut cell = self.target_cell(&mut chooser, &state.partition).expect("a point moves");
            if state.partition.is_orbit(cell, orbits) {
                state.chooser = chooser;
            } else {
                runtime.charge(8 * orbits.degree());
                let fresh = state.partition.count();
                trace.push(state.partition.split_by(|point| orbits.length_of(point) as u32).into());
                self.refine(state, fresh, &mut trace);
                cell = Selector::WholeOrbit
                    .target_cell(&state.partition, orbits)
                    .expect("a point moves");
                if !state.partition.is_orbit(cell, orbits) {
                    break;
                }
            }
            self.fix(state, cell, state.partition.points(cell)[0], &mut trace);
        }
        let partition = &mut state.partition;
        if is_root && partition.cells().all(|cell| partition.len(cell) > 1) {
            let fresh = partition.count();
            self.refiner.split_by_neighborhoods(runtime, partition, state.group.orbits());
            self.refine(state, fresh, &mut trace);
        }
        trace.push(u64::from(state.partition.count()) << 32);
        trace
    }
}
