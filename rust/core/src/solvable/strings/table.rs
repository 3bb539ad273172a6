//! A polycyclic sequence that runs through the forest, parents first.
//!
//! The subgroup that fixes the children of all earlier nodes fixes the next node, and the kernel of
//! its action on the children is the next subgroup. So the sequences of these small actions make
//! one for the group, and the group is solvable just if they all are. Elements are sifted in until
//! the order is reached, which takes about one sift for each step.

use std::borrow::Cow;
use std::cell::OnceCell;

use super::chain::Chain;
use super::forest::{Cells, Forest, Node};
use super::step::{Element, Step};
use crate::arithmetic::prime_powers;
use crate::group::{RandomElements, Sequence};
use crate::runtime::{Runtime, Threshold};
use crate::structure::{self, Group};

/// After so many random elements in a row that add nothing, the algorithm of Sims fills the table.
/// A uniform element is new with a probability of at least one half.
const MOST_MISSES: Threshold = Threshold::new(64, 1);
/// The tree of a group gives the order of a product within so much work. Where it does not, the
/// algorithm of Sims is the faster way to the order.
const ORDER_BUDGET: Threshold = Threshold::new(1 << 24, 0);

/// The group is not solvable.
pub struct Unsolvable;

struct Table<'a> {
    runtime: &'a Runtime<'a>,
    /// For each inner node, the action on its children and the number of the next node outside it.
    nodes: Vec<(Chain, usize)>,
    /// The number of all steps.
    length: usize,
}

/// A sequence for `group` on the positions of its `forest`, from the top down.
pub fn sequence(
    runtime: &Runtime,
    group: &Group,
    forest: &Forest,
) -> Result<Vec<Step>, Unsolvable> {
    let (degree, generators) = (group.degree(), group.generators(runtime));
    let mut table = Table { runtime, nodes: Vec::new(), length: 0 };
    forest.roots().for_each(|root| table.add_node(root));
    table.add_generators(degree, generators.iter().map(|g| forest.element(g)).collect())?;
    let sims = OnceCell::new();
    let sims = || sims.get_or_init(|| Sequence::of(runtime, degree, generators)).as_ref();
    if runtime.within(ORDER_BUDGET.get(), || group.order(runtime)).is_none() {
        group.learn_order(&sims().ok_or(Unsolvable)?.order());
    }
    let length = group.order(runtime).prime_powers().map(|(_, count)| count as usize).sum();
    let (mut random, mut misses) = (None, 0);
    while table.length < length && misses < MOST_MISSES.get() {
        let random = random.get_or_insert_with(|| RandomElements::new(runtime, degree, generators));
        misses = if table.add(&forest.element(&random.next(runtime)))? { 0 } else { misses + 1 };
    }
    if table.length < length {
        // From the bottom up each step normalizes the ones before, so an empty table misses nothing.
        table.nodes.iter_mut().for_each(|(chain, _)| *chain = Chain::new(chain.cells));
        table.length = 0;
        for step in sims().ok_or(Unsolvable)?.generators(runtime).iter().rev() {
            table.add(&forest.element(&step.to_dense(degree)))?;
        }
    }
    assert!(table.length == length, "the group does not have the order that was given for it");
    Ok(table.into_short_steps())
}

impl Table<'_> {
    fn add_node(&mut self, node: Node) {
        if node.size() > 1 {
            self.runtime.charge(node.children().count as usize);
            let at = self.nodes.len();
            self.nodes.push((Chain::new(node.children()), 0));
            (0..node.children().count).for_each(|cell| self.add_node(node.child(cell)));
            self.nodes[at].1 = self.nodes.len();
        }
    }

    /// The first node from `at` on in which `element` may move a point.
    fn next_met(&self, element: &Element, mut at: usize) -> Option<usize> {
        loop {
            let (chain, outside) = self.nodes.get(at)?;
            let range = chain.cells.range();
            if range.start >= element.range().end {
                return None;
            }
            if range.end > element.range().start {
                return Some(at);
            }
            at = *outside;
        }
    }

    /// Sifts `element` in, and tells whether the table grew.
    fn add(&mut self, element: &Element) -> Result<bool, Unsolvable> {
        self.runtime.charge(4 * element.range().len());
        let (mut residue, mut from) = (Cow::Borrowed(element), 0);
        while let Some(at) = self.next_met(&residue, from) {
            let chain = &mut self.nodes[at].0;
            if chain.sift(self.runtime, &mut residue).is_some() {
                let steps = chain.steps.iter().map(|step| &*step.element);
                let generators: Vec<_> = steps.chain([&*residue]).collect();
                let larger = solvable_chain(self.runtime, chain.cells, &generators)?;
                self.length += larger.steps.len() - chain.steps.len();
                *chain = larger;
                return Ok(true);
            }
            from = at + 1;
        }
        Ok(false)
    }

    /// Adds `generators`, and conjugates of those with a short range, which are cheaper to sift
    /// than random elements.
    fn add_generators(
        &mut self,
        degree: usize,
        mut generators: Vec<Element>,
    ) -> Result<(), Unsolvable> {
        generators.sort_by_key(|g| g.range().len());
        for generator in &generators {
            let mut pending = vec![generator.clone()];
            while let Some(element) = pending.pop() {
                if self.add(&element)? && 2 * element.range().len() <= degree {
                    let near = |g: &&Element| !g.range_within(&element.range()).is_empty();
                    let conjugate = |g| element.conjugated(self.runtime, g);
                    pending.extend(generators.iter().filter(near).map(conjugate));
                }
            }
        }
        Ok(())
    }

    /// The steps, each replaced by the least element of its coset modulo the later nodes. In a
    /// wreath product that one moves nothing outside its node.
    fn into_short_steps(mut self) -> Vec<Step> {
        for at in (0..self.nodes.len()).rev() {
            for index in 0..self.nodes[at].0.steps.len() {
                let Step { element, prime } = &self.nodes[at].0.steps[index];
                let (mut element, mut from) = (Element::clone(element), at + 1);
                while let Some(later) = self.next_met(&element, from) {
                    self.nodes[later].0.lessen(self.runtime, &mut element);
                    from = later + 1;
                }
                self.nodes[at].0.steps[index] = Step::new(element, *prime);
            }
        }
        self.nodes.into_iter().flat_map(|(chain, _)| chain.steps.into_iter().rev()).collect()
    }
}

/// The chain of the action of `generators` on `cells`, which lies in a primitive group. As in
/// [`Sequence::of`], it grows by normal subgroups that are abelian modulo the one before.
fn solvable_chain(
    runtime: &Runtime,
    cells: Cells,
    generators: &[&Element],
) -> Result<Chain, Unsolvable> {
    let mut normal = Chain::new(cells);
    for &generator in generators {
        // Each element lies one step deeper in the derived series than the one before it.
        let mut pending = vec![generator.clone()];
        while let Some(element) = pending.last() {
            if pending.len() > Sequence::longest_derived_series(cells.count as usize) + 1 {
                return Err(Unsolvable);
            }
            match add_conjugates(runtime, &mut normal, element, generators)? {
                Some(commutator) => pending.push(commutator),
                None => _ = pending.pop(),
            }
        }
    }
    Ok(normal)
}

/// Adds the conjugates of `element` to a `normal` subgroup of the group of `generators`. If two of
/// them do not commute modulo the subgroup, returns their commutator instead.
fn add_conjugates(
    runtime: &Runtime,
    normal: &mut Chain,
    element: &Element,
    generators: &[&Element],
) -> Result<Option<Element>, Unsolvable> {
    // A primitive solvable group is affine, so the order of an element is at most the degree.
    let order = normal.cells.action(element).order();
    let order = order.filter(|&order| order <= normal.cells.count).ok_or(Unsolvable)?;
    let (mut larger, mut added) = (normal.clone(), Vec::<Element>::new());
    let mut pending = vec![element.clone()];
    while let Some(next) = pending.pop() {
        if larger.contains(runtime, &next) {
            continue;
        }
        for other in &added {
            let commutator = other.inverse().then(runtime, &other.conjugated(runtime, &next));
            if !normal.contains(runtime, &commutator) {
                return Ok(Some(commutator));
            }
        }
        let mut exponent = order;
        for (prime, count) in prime_powers(order) {
            for _ in 0..count {
                exponent /= prime;
                let power = if exponent == 1 { next.clone() } else { next.power(exponent) };
                larger.add(runtime, Step::new(power, prime));
            }
        }
        pending.extend(generators.iter().map(|g| next.conjugated(runtime, g)));
        added.push(next);
    }
    *normal = larger;
    Ok(None)
}

/// Whether a short look shows that `group` is not solvable: it finds an element that lies deeper in
/// the derived series than a solvable group allows. False proves nothing.
pub fn is_seen_unsolvable(runtime: &Runtime, group: &Group) -> bool {
    /// A commutator of two conjugates is trivial by chance so rarely that this many tries suffice.
    const TRIES: usize = 8;
    /// The least degree at which the symmetric and alternating groups are not solvable.
    const LEAST_UNSOLVABLE: usize = 5;
    let degree = group.degree();
    if let Some(structure::Node::Symmetric | structure::Node::Alternating) = group.known_node() {
        return degree >= LEAST_UNSOLVABLE;
    }
    let generators = group.generators(runtime);
    if generators.len() < 2 {
        return false;
    }
    let mut random = RandomElements::new(runtime, degree, generators);
    let mut element = random.next(runtime);
    for _ in 0..Sequence::longest_derived_series(degree) {
        let mut commutators = (0..TRIES).map(|_| {
            runtime.charge(4 * degree);
            element.commutator(&element.conjugated(&random.next(runtime)))
        });
        match commutators.find(|commutator| !commutator.is_identity()) {
            Some(deeper) => element = deeper,
            None => return false,
        }
    }
    true
}
