//! The minimal faithful unions of transitive actions, up to the automorphisms of the group.

use fastrand::Rng;

use crate::group::SampledGroup;
use crate::perm::Permutation;
use crate::runtime::Runtime;

/// The extra generators of each stabilizer. A symmetry that they miss only repeats a test.
const SPARE_GENERATORS: usize = 6;

/// A class of proper subgroups `H` that have only one minimal overgroup `H*`.
pub struct Class {
    /// The generators of one of them.
    pub generators: Vec<Permutation>,
    /// Its index.
    pub index: usize,
    /// The minimal normal subgroups that lie in `H`, by their numbers in increasing order.
    pub kernel: Vec<u32>,
    /// Those that lie in `H*` but not in `H`.
    pub spared: Vec<u32>,
}

/// A faithful union, and one class from each orbit of known automorphisms that keep it.
pub struct Union {
    pub members: Vec<u32>,
    pub others: Vec<u32>,
}

/// A union on its way to being faithful.
struct PartialUnion {
    members: Vec<u32>,
    /// The minimal normal subgroups that act trivially.
    kernel: Vec<u32>,
    /// For each member, those that would do so if `H*` took the place of `H`.
    spared: Vec<Vec<u32>>,
}

fn common(first: &[u32], second: &[u32]) -> Vec<u32> {
    first.iter().copied().filter(|number| second.binary_search(number).is_ok()).collect()
}

impl PartialUnion {
    /// The union with one more class, unless some member could then give way to its `H*`.
    fn with(&self, number: u32, class: &Class) -> Option<Self> {
        let others = self.spared.iter().map(|spared| common(spared, &class.kernel));
        let spared = others.chain([common(&class.spared, &self.kernel)]);
        Some(Self {
            spared: spared
                .map(|spared| (!spared.is_empty()).then_some(spared))
                .collect::<Option<_>>()?,
            members: [&self.members[..], &[number]].concat(),
            kernel: common(&self.kernel, &class.kernel),
        })
    }
}

/// At least one from each orbit of `symmetries` on the faithful unions in which no `H` can give way
/// to its `H*`. The group has `normal_count` minimal normal subgroups.
pub fn minimal_unions(
    runtime: &Runtime,
    classes: &[Class],
    normal_count: u32,
    symmetries: Vec<Permutation>,
) -> Vec<Union> {
    if classes.is_empty() {
        return Vec::new();
    }
    let empty = PartialUnion {
        members: Vec::new(),
        kernel: (0..normal_count).collect(),
        spared: Vec::new(),
    };
    let group = SampledGroup::new(runtime, classes.len(), symmetries, SPARE_GENERATORS);
    let mut pending = vec![(empty, group, (0..classes.len() as u32).collect::<Vec<_>>())];
    let (mut unions, mut rng) = (Vec::new(), Rng::with_seed(0x707a1));
    while let Some((partial, group, mut allowed)) = pending.pop() {
        let orbits = group.orbits();
        runtime.charge(classes.len() * (partial.members.len() + 2) * (partial.kernel.len() + 8));
        let Some(normal) = partial.kernel.first() else {
            let others = orbits.roots().iter().filter(|root| !partial.members.contains(root));
            unions.push(Union { others: others.copied().collect(), members: partial.members });
            runtime.progress(format_args!("{} minimal faithful actions found", unions.len()));
            continue;
        };
        // Some member must move `normal`. Once a class has had its turn, later branches avoid its
        // orbit.
        allowed.retain(|&number| partial.with(number, &classes[number as usize]).is_some());
        let moves_normal = |number: &&u32| !classes[**number as usize].kernel.contains(normal);
        while let Some(&number) = allowed.iter().find(moves_normal) {
            let larger = partial.with(number, &classes[number as usize]).expect("it is allowed");
            pending.push((larger, group.stabilizer(runtime, number, &mut rng), allowed.clone()));
            allowed.retain(|&other| orbits.index(other) != orbits.index(number));
        }
    }
    unions
}
