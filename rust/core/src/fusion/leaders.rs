//! Keeping one set out of each orbit of the symmetries: the lexicographically greatest.

use rustc_hash::FxHashSet;

use crate::group::RandomElements;
use crate::perm::Permutation;
use crate::runtime::{Runtime, Threshold};

/// The most symmetries that a set is compared with. With only some of the group, more than
/// the greatest set of an orbit is kept, but never less.
const MOST_SYMMETRIES: Threshold = Threshold::new(1 << 12, 2);

/// The whole group of `generators` if that is small, and otherwise random elements.
pub fn some_elements(
    runtime: &Runtime,
    degree: usize,
    generators: &[Permutation],
) -> Vec<Permutation> {
    let mut elements = vec![Permutation::identity(degree)];
    let (mut seen, mut next) = (FxHashSet::from_iter(elements.clone()), 0);
    while let Some(element) = elements.get(next).cloned() {
        if elements.len() > MOST_SYMMETRIES.get() {
            let mut random = RandomElements::new(runtime, degree, generators);
            return (0..MOST_SYMMETRIES.get()).map(|_| random.next(runtime)).collect();
        }
        runtime.charge(4 * degree * generators.len());
        elements
            .extend(generators.iter().map(|g| element.then(g)).filter(|g| seen.insert(g.clone())));
        next += 1;
    }
    elements.split_off(1)
}

/// A symmetry whose image of a set may still be greater than the set.
#[derive(Clone, Copy)]
pub struct PendingSymmetry {
    symmetry: u16,
    /// The first choice at which the set and its image are not known to agree.
    at: u16,
    /// The comparison goes on once this choice is decided.
    waits_for: u16,
}

impl PendingSymmetry {
    pub fn new(symmetry: usize) -> Self {
        Self { symmetry: symmetry as u16, at: 0, waits_for: 0 }
    }

    pub fn waits_for_any_before(self, choice: usize) -> bool {
        (self.waits_for as usize) < choice
    }
}

/// Whether none of the `undecided` symmetries is seen to carry a set to a greater one. The set is
/// known on the choices of `is_taken`. Those that have lost are dropped.
pub fn may_lead(
    symmetries: &[Permutation],
    undecided: &mut Vec<PendingSymmetry>,
    is_taken: &[bool],
) -> bool {
    let mut kept = 0;
    'undecided: for index in 0..undecided.len() {
        let mut pending = undecided[index];
        while (pending.waits_for as usize) < is_taken.len() {
            let at = pending.at as usize;
            let Some(&image) = symmetries[pending.symmetry as usize].images().get(at) else {
                continue 'undecided;
            };
            match (is_taken.get(at), is_taken.get(image as usize)) {
                (Some(false), Some(true)) => return false,
                (Some(true), Some(false)) => continue 'undecided,
                (Some(_), Some(_)) => pending.at += 1,
                _ => pending.waits_for = pending.at.max(image as u16),
            }
        }
        undecided[kept] = pending;
        kept += 1;
    }
    undecided.truncate(kept);
    true
}
