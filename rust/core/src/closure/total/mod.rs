//! The search for a faithful action that is not k-closed, for k at least 2.
//!
//! It is enough to test the minimal faithful unions of the actions on the cosets of subgroups that
//! have only one minimal overgroup, each with at most one further such orbit. The manual proves
//! this.

mod lattice;
mod parent;
mod unions;

use std::rc::Rc;

use fastrand::Rng;
use num_bigint::BigUint;

pub use lattice::{Classes, irreducible_classes};
pub use parent::Parent;
pub use unions::Class;

use super::higher::k_closure;
use crate::Point;
use crate::coloring::Stabilizer;
use crate::group::actions::side_by_side;
use crate::perm::{Permutation, without_repeats};
use crate::refine::Partition;
use crate::routes::Method;
use crate::runtime::{self, Runtime, Unlimited, memory};

/// The most actions that are tested side by side.
const LARGEST_BATCH: usize = 128;
/// The work that a test may take on a thread of its own, where it does not hear Ctrl-C.
const SIDE_WORK: usize = 1 << 26;
/// About the work of one test, by which a batch is shared among threads.
const USUAL_WORK: usize = 1 << 17;
/// The random tuples in a row that may fail to split a further orbit.
const PATIENCE: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    /// A base of k - 1 points shows that this action and all that contain it are closed.
    ShortBase,
    Closed,
    Unclosed,
}

/// The classes of a faithful union, and a further one. With that, the union is known to be closed.
type Test<'a> = (&'a [u32], Option<u32>);

struct Tester<'a> {
    group: &'a Parent<'a>,
    classes: &'a [Class],
    /// The action of each class, once it is needed.
    actions: Vec<Option<Vec<Permutation>>>,
    length: usize,
}

/// The images of the generators of `group` in a faithful action that is not closed on tuples of
/// `length` points, if the given classes make one. Actions of small degree are tried first.
pub fn unclosed_action(
    runtime: &Runtime,
    group: &Parent,
    Classes { classes, normal_count, symmetries }: Classes,
    length: usize,
) -> Option<Vec<Permutation>> {
    let unions = unions::minimal_unions(runtime, &classes, normal_count, symmetries);
    let mut tester =
        Tester { group, classes: &classes, actions: vec![None; classes.len()], length };
    let alone = unions.iter().map(|union| ((&union.members[..], None), &union.others)).collect();
    let (members, further) = match tester.run(runtime, alone) {
        Err(unclosed) => unclosed,
        Ok(closed) => {
            runtime.claim(closed.iter().map(|(_, others)| others.len()).sum(), size_of::<Test>());
            let extended = closed.into_iter().flat_map(|((members, _), others)| {
                others.iter().map(move |&other| ((members, Some(other)), ()))
            });
            tester.run(runtime, extended.collect()).err()?
        }
    };
    // The further orbit may make some members needless.
    let mut witness: Vec<_> = members.iter().copied().chain(further).collect();
    for member in members.iter().filter(|_| further.is_some()) {
        let rest: Vec<_> = witness.iter().copied().filter(|other| other != member).collect();
        let moves = |normal| rest.iter().any(|&at| !classes[at as usize].kernel.contains(&normal));
        if (0..normal_count).all(moves)
            && tester.verdict(runtime, (&rest, None)) == Verdict::Unclosed
        {
            witness = rest;
        }
    }
    Some(tester.union((&witness, None)))
}

impl Tester<'_> {
    fn degree(&self, (members, further): Test) -> usize {
        members.iter().chain(&further).map(|&class| self.classes[class as usize].index).sum()
    }

    /// A test of least degree that is unclosed, or else the tests that show no short base.
    fn run<'t, T: Copy + Sync>(
        &mut self,
        runtime: &Runtime,
        mut tests: Vec<(Test<'t>, T)>,
    ) -> Result<Vec<(Test<'t>, T)>, Test<'t>> {
        runtime.charge(16 * tests.len());
        tests.sort_by_cached_key(|&(test, _)| self.degree(test));
        let (mut closed, mut done) = (Vec::new(), 0);
        while done < tests.len() {
            runtime.progress(format_args!("{} faithful actions left to test", tests.len() - done));
            let batch = &tests[done..tests.len().min(done + (done / 2 + 1).min(LARGEST_BATCH))];
            for class in
                batch.iter().flat_map(|((members, further), _)| members.iter().chain(further))
            {
                let Class { generators, index, .. } = &self.classes[*class as usize];
                let build = || self.group.on_cosets(runtime, (generators, *index), |_| ());
                self.actions[*class as usize].get_or_insert_with(build);
            }
            let attempt = |(): &mut (), at: usize| {
                let limited =
                    |side: &Runtime| side.within(SIDE_WORK, || self.verdict(side, batch[at].0));
                runtime::run(&Unlimited, limited).ok().flatten()
            };
            let verdicts = runtime.map(batch.len(), USUAL_WORK, || (), attempt);
            for (&entry, verdict) in batch.iter().zip(verdicts) {
                match verdict.unwrap_or_else(|| self.verdict(runtime, entry.0)) {
                    Verdict::ShortBase => {}
                    Verdict::Closed => closed.push(entry),
                    Verdict::Unclosed => return Err(entry.0),
                }
            }
            done += batch.len();
        }
        Ok(closed)
    }

    /// The generators on the orbits side by side. The further orbit comes last.
    fn union(&self, (members, further): Test) -> Vec<Permutation> {
        let action = |class: &u32| self.actions[*class as usize].as_ref().expect("it was built");
        let generator = |at: usize| {
            side_by_side(members.iter().chain(&further).map(|class| &action(class)[at]))
        };
        (0..self.group.generators.len()).map(generator).collect()
    }

    fn verdict(&self, runtime: &Runtime, test: Test) -> Verdict {
        let (generators, order) = (without_repeats(self.union(test)), self.group.order);
        let group = Stabilizer::new(runtime, self.degree(test), generators, BigUint::clone(order));
        if test.1.is_some() && self.is_pinned(runtime, &group, self.degree((test.0, None))) {
            Verdict::Closed
        } else if group.short_base(runtime, self.length - 1).is_some() {
            Verdict::ShortBase
        } else if k_closure(runtime, &group, self.length, Method::Automatic).group.size(runtime)
            == order
        {
            Verdict::Closed
        } else {
            Verdict::Unclosed
        }
    }

    /// Whether an element of the closure that fixes the first `count` points is seen to fix the
    /// orbit that follows them. It keeps the orbits of the stabilizer of any k - 1 of those points.
    /// Such elements form a normal subgroup, so one fixed point in the last orbit is enough.
    fn is_pinned(&self, runtime: &Runtime, group: &Rc<Stabilizer>, count: usize) -> bool {
        let degree = group.orbits().degree();
        let (mut partition, mut rng) = (Partition::new(degree - count), Rng::with_seed(0x9144));
        let mut fruitless = 0;
        while fruitless < PATIENCE {
            let (mut node, mut map) = (group.clone(), memory::collect(0..degree as Point));
            for _ in 1..self.length {
                let moves = |x: &Point| node.orbits().length_of(map[*x as usize]) > 1;
                let start = rng.u32(..count as Point);
                let Some(point) = (start..count as Point).chain(0..start).find(moves) else {
                    break;
                };
                node.carry(runtime, &mut map, point);
                node = node.child(runtime, map[point as usize]);
            }
            let before = partition.count();
            partition.split_by(|x| node.orbits().index(map[count + x as usize]) as u32);
            if partition.cells().any(|cell| partition.len(cell) == 1) {
                return true;
            }
            fruitless = if partition.count() > before { 0 } else { fruitless + 1 };
        }
        false
    }
}
