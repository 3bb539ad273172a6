//! A chain of stabilizers in a solvable group, built from its polycyclic sequence.
//!
//! The group acts on the conjugates of an object. Each conjugate has a *defect* in several blocks:
//! some rows of coordinates in a [`Flag`], all 0 for the object itself. A *rung* is a block with a
//! factor of the flag. The elements whose conjugates have no defect before a rung must form a
//! group, and the entries of the rung must tell the cosets of the next such group apart.
//!
//! The steps of the sequence come from the bottom up. Each normalizes the group of those before it,
//! so at each rung it is either divided into the stabilizer by them, or multiplies the orbit by its
//! prime and leaves the sequence. The first steps may act on the entries as translations. They must
//! form a normal subgroup; its orbit is a subspace, and the orbits are listed modulo that.

use rustc_hash::FxHashMap;

use super::flag::Flag;
use super::span::{Span, Vector, leading};
use crate::Point;
use crate::perm::Permutation;
use crate::runtime::Runtime;

/// What an element does at a rung where its entries are new.
#[derive(Clone, Copy)]
pub enum Role {
    /// It is a step that acts as a translation.
    Translation,
    /// It is a step with this prime.
    Step(u32),
    /// It is no step, and only asks for the way back to the object.
    Guest,
}

/// The orbit at one rung under the steps so far.
struct Rung {
    translations: Span,
    /// An element for each class of the orbit modulo the translations, the identity first.
    transversal: Vec<Permutation>,
    /// The places in the transversal but the first, by their reduced entries.
    places: FxHashMap<Vector, usize>,
}

pub struct Ladder<'a> {
    runtime: &'a Runtime<'a>,
    flag: &'a Flag,
    rungs: FxHashMap<(usize, usize), Rung>,
}

impl<'a> Ladder<'a> {
    pub fn new(runtime: &'a Runtime, flag: &'a Flag) -> Self {
        Self { runtime, flag, rungs: FxHashMap::default() }
    }

    /// Divides `element` from the right until it has no `defect` in `block`, and tells whether it
    /// had one. It has none in the blocks before. `None` if it leaves an orbit.
    pub fn clear(
        &mut self,
        block: usize,
        element: &mut Permutation,
        role: Role,
        defect: impl Fn(&Permutation) -> Vec<Vector>,
    ) -> Option<bool> {
        let (runtime, degree, mut has_changed) = (self.runtime, element.degree(), false);
        loop {
            let rows = defect(element);
            let Some(column) = rows.iter().filter_map(|row| leading(row)).min() else {
                return Some(has_changed);
            };
            has_changed = true;
            let factor = self.flag.factor_at(column);
            let entries = |rows: Vec<Vector>| -> Vector {
                rows.iter().flat_map(|row| &row[factor.clone()]).copied().collect()
            };
            runtime.charge(64 + 4 * degree);
            let rung = self.rungs.entry((block, factor.start)).or_insert_with(|| Rung {
                translations: Span::new(self.flag.basis.prime, 0),
                transversal: vec![Permutation::identity(degree)],
                places: FxHashMap::default(),
            });
            let (mut key, mut images): (_, Vec<Point>) = (entries(rows), element.images().to_vec());
            rung.translations.divide(runtime, &mut images, &mut key);
            *element = Permutation::from_images(images);
            if leading(&key).is_none() {
                continue;
            } else if let Some(&place) = rung.places.get(&key) {
                *element = element.then(&rung.transversal[place].inverse());
                continue;
            }
            match role {
                Role::Translation => rung.translations.push(runtime, element.clone(), key, degree),
                Role::Step(prime) => {
                    rung.extend(runtime, element, prime, key, |g| entries(defect(g)))
                }
                Role::Guest => {}
            }
            return None;
        }
    }
}

impl Rung {
    /// Multiplies the orbit by the `prime` of `step`, which has the reduced entries `key`.
    fn extend(
        &mut self,
        runtime: &Runtime,
        step: &Permutation,
        prime: u32,
        key: Vector,
        entries: impl Fn(&Permutation) -> Vector,
    ) {
        /// The bytes of a point of the orbit beside its element and its entries.
        const OVERHEAD: usize = 160;
        let further = self.transversal.len() * (prime as usize - 1);
        runtime.claim(further, OVERHEAD + size_of::<u32>() * (step.degree() + key.len()));
        self.places.insert(key, self.transversal.len());
        self.transversal.push(step.clone());
        for earlier in 1..further {
            runtime.charge(64 + 2 * step.degree());
            let element = self.transversal[earlier].then(step);
            let mut key = entries(&element);
            self.translations.basis.reduce(runtime, &mut key);
            self.places.insert(key, self.transversal.len());
            self.transversal.push(element);
        }
    }
}
