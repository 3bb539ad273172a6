//! The regular subgroups of a permutation group G, up to conjugacy.
//!
//! Each subgroup of a regular group R is semiregular. The classes of such subgroups are grown from
//! the trivial group, each by a simple quotient inside its normalizer, but only along a refinement
//! of a chief series of R. The terms of that series are normal in R, and so have a transitive
//! normalizer in G. Any other class is extended only by the quotient by which it was reached, and
//! only as often as `factor` allows. For a degree that is a power of a prime that is never.

mod conjugacy;
mod extensions;
mod factor;
mod hashes;
mod semiregular;
mod stabilizers;

use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

pub use extensions::SimpleGroup;

use conjugacy::are_conjugate;
use extensions::Extensions;
use factor::Factor;
use hashes::Hashes;
use semiregular::Semiregular;
use stabilizers::Stabilizers;

use crate::Point;
use crate::arithmetic::{Order, prime_powers};
use crate::group::{GeneratedGroup, StabilizerChain};
use crate::inside::{self, Ambient, Placed};
use crate::perm::{Orbits, Permutation};
use crate::runtime::{Runtime, Threshold, memory};
use crate::structure::Group;

/// The work for each point that a test of conjugacy may take by the plain backtrack. The general
/// search takes about as much to start.
const PLAIN_WORK_PER_POINT: Threshold = Threshold::new(1 << 15, 64);
/// The entries of permutations that a search keeps in stabilizers that it has left.
const KEPT_ENTRIES: Threshold = Threshold::new(1 << 24, 0);

/// A conjugacy class of semiregular subgroups.
struct Class {
    group: Semiregular,
    hashes: Hashes,
    /// For each quotient, what may be left of a chief factor that leads through this class.
    factors: Vec<Factor>,
}

/// The classes of one order, with the numbers of those that have the same hashes.
#[derive(Default)]
struct Layer {
    classes: Vec<Class>,
    by_hashes: FxHashMap<Vec<u64>, Vec<usize>>,
}

struct Ascent<'a> {
    runtime: &'a Runtime<'a>,
    group: Placed<'a>,
    /// The stabilizers that hashes go by. All are kept, since the hashes depend on their roots.
    stabilizers: Rc<Stabilizers>,
    /// Those for tests of conjugacy, which go deep and so are forgotten after each class.
    deep_stabilizers: Rc<Stabilizers>,
    quotients: Vec<SimpleGroup>,
    /// The classes that were not yet extended, by their order.
    layers: BTreeMap<usize, Layer>,
}

/// One group of each conjugacy class of regular subgroups of `group`, which has at least one point.
/// `simple_groups` must hold each nonabelian simple group whose order divides the degree.
pub fn regular_subgroups(
    runtime: &Runtime,
    group: &Group,
    simple_groups: Vec<SimpleGroup>,
) -> Vec<GeneratedGroup> {
    let degree = group.degree();
    if group.orbits(runtime).count() > 1 {
        return Vec::new();
    }
    let cyclic = prime_powers(degree as u32).map(|(prime, _)| SimpleGroup::cyclic(prime));
    let (ambient, points) = (Ambient::new(group.clone()), memory::collect(0..degree as Point));
    let stabilizers = |room| Stabilizers::new(runtime, degree, group.chain(runtime).clone(), room);
    let mut ascent = Ascent {
        runtime,
        group: Placed { ambient: &ambient, points: &points, degree },
        stabilizers: stabilizers(usize::MAX),
        deep_stabilizers: stabilizers(KEPT_ENTRIES.get()),
        quotients: cyclic.chain(simple_groups).collect(),
        layers: BTreeMap::new(),
    };
    let is_regular = *group.size(runtime) == degree.into();
    let start = if is_regular { group.generators(runtime) } else { &[] };
    let start = Semiregular::new(runtime, degree, start);
    let hashes = Hashes::new(runtime, &start, &ascent.stabilizers);
    ascent.add(start, hashes);
    while let Some((order, Layer { classes, .. })) = ascent.layers.pop_first() {
        if order == degree {
            let generated = |class: Class| GeneratedGroup {
                generators: class.group.generators.iter().map(Permutation::to_sparse).collect(),
                base: Vec::from_iter((degree > 1).then_some(0)),
                order: Order::product([degree as u32]),
            };
            return classes.into_iter().map(generated).collect();
        }
        let count = classes.len();
        for (done, class) in classes.into_iter().enumerate() {
            runtime.progress(format_args!("{done} of {count} semiregular groups of order {order}"));
            ascent.deep_stabilizers = stabilizers(KEPT_ENTRIES.get());
            ascent.extend(&class);
        }
    }
    Vec::new()
}

impl Ascent<'_> {
    /// Adds the classes of all extensions of `class` that the series of a regular group may take.
    fn extend(&mut self, class: &Class) {
        let (runtime, degree, kernel) = (self.runtime, self.group.degree, &class.group);
        let normalizer = if kernel.order() == 1 {
            self.deep_stabilizers.clone()
        } else {
            let subgroup = Placed { ambient: &as_ambient(kernel), ..self.group };
            let found = inside::normalizer(runtime, self.group, subgroup);
            let generators = found.dense_generators(runtime, degree);
            let is_transitive = || Orbits::of(runtime, degree, &generators).count() == 1;
            if class.factors.iter().all(|factor| factor.steps == 0) && !is_transitive() {
                return;
            }
            let chain =
                StabilizerChain::of_order(runtime, degree, &generators, &[], &found.order.value());
            Stabilizers::new(runtime, degree, chain, KEPT_ENTRIES.get())
        };
        let (index, lengths) = (kernel.orbits.count(), normalizer.orbits.lengths());
        for at in 0..self.quotients.len() {
            let quotient = &self.quotients[at];
            let factor = match lengths {
                [_] => Factor::new(index, quotient.order()).or(class.factors[at]),
                _ => class.factors[at],
            };
            let centralized_by = factor.centralizing_order(index);
            let is_long_enough =
                |&length: &u32| (length as usize).is_multiple_of(kernel.order() * centralized_by);
            if factor.steps == 0 || !lengths.iter().all(is_long_enough) {
                continue;
            }
            let rest = index / quotient.order();
            let left = factor.after_step(rest, quotient.order());
            // A group that normalizes the extension permutes its orbits. At the end that is all of R.
            let alike = left.centralizing_order(rest);
            for group in self.extensions(kernel, &normalizer, quotient, centralized_by) {
                let hashes = Hashes::new(runtime, &group, &self.stabilizers);
                if hashes.sorted().chunk_by(u64::eq).all(|run| run.len().is_multiple_of(alike)) {
                    let known = &mut self.add(group, hashes).factors[at];
                    *known = known.or(left);
                }
            }
        }
    }

    /// The extensions of `kernel` by `quotient`, each once.
    fn extensions(
        &self,
        kernel: &Semiregular,
        normalizer: &Rc<Stabilizers>,
        quotient: &SimpleGroup,
        centralized_by: usize,
    ) -> Vec<Semiregular> {
        let (runtime, mut seen, mut groups) = (self.runtime, FxHashSet::default(), Vec::new());
        let search = Extensions { runtime, kernel, normalizer, quotient, centralized_by };
        // A Sylow subgroup of the quotient has a central element of prime order. Such an extension
        // is far easier to rule out than one on two generators.
        let has_step = |(prime, exponent): (u32, u32)| {
            let (quotient, centralized_by) =
                (&SimpleGroup::cyclic(prime), prime.pow(exponent) as usize);
            let step = Extensions { quotient, centralized_by, ..search };
            step.for_each(&mut |_| ControlFlow::Break(())).is_break()
        };
        if quotient.generators.len() > 1 && !prime_powers(quotient.order() as u32).all(has_step) {
            return groups;
        }
        _ = search.for_each(&mut |mut generators| {
            generators.extend_from_slice(&kernel.generators);
            let group = Semiregular::new(runtime, self.group.degree, &generators);
            if seen.insert(group.generators.clone()) {
                groups.push(group);
            }
            ControlFlow::Continue(())
        });
        groups
    }

    /// The class of `group`, which is made if it is new.
    fn add(&mut self, group: Semiregular, hashes: Hashes) -> &mut Class {
        let (runtime, placed) = (self.runtime, self.group);
        let Layer { classes, by_hashes } = self.layers.entry(group.order()).or_default();
        let candidates = by_hashes.entry(hashes.sorted()).or_default();
        let is_conjugate = |&at: &usize| {
            let known = (&classes[at].group, &classes[at].hashes);
            let plain = || are_conjugate(runtime, &self.deep_stabilizers, known, (&group, &hashes));
            runtime.within(PLAIN_WORK_PER_POINT.get() * placed.degree, plain).unwrap_or_else(|| {
                let pair = [known.0, &group].map(as_ambient);
                let pair = pair.each_ref().map(|ambient| Placed { ambient, ..placed });
                inside::conjugator(runtime, placed, pair).is_some()
            })
        };
        let at = candidates.iter().copied().find(is_conjugate).unwrap_or(classes.len());
        if at == classes.len() {
            candidates.push(at);
            classes.push(Class {
                group,
                hashes,
                factors: vec![Factor::DONE; self.quotients.len()],
            });
        }
        &mut classes[at]
    }
}

fn as_ambient(group: &Semiregular) -> Ambient {
    let whole = Group::new(group.orbits.degree(), group.generators.iter().cloned());
    Ambient::new(whole.with_size(Some(group.order().into())))
}
