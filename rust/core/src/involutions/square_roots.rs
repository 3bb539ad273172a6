//! The elements of square 1 in a coset `H s`, where `s` normalizes `H`.
//!
//! Such an element swaps a point `b` with some `c`, perhaps `b` itself. Up to conjugacy `c`
//! matters only by its orbit under the stabilizer of `b`, and what is left is a coset of the
//! stabilizer of both. That stabilizer is known by its moved points, so results are shared.
//! Only the search for one element backtracks; the other questions combine the answers of all branches.

use std::ops::ControlFlow::{Break, Continue};
use std::rc::Rc;

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::Conjugation;
use crate::Point;
use crate::coloring::Stabilizer;
use crate::group::KeptChain;
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory};
use crate::search::depth_first;

/// The cosets within one group that were met so far.
pub struct SquareRoots<'a> {
    runtime: &'a Runtime<'a>,
    /// By the moved points of the subgroup; a representative acts only on those.
    known: FxHashMap<Vec<Point>, Vec<(Permutation, Known)>>,
}

#[derive(Clone, Default)]
struct Known {
    count: Option<BigUint>,
    classes: Option<Vec<Permutation>>,
}

/// The elements of a coset that swap `b` and `c`.
struct Branch {
    /// The stabilizer of `b`, in which `c` is the least point of its orbit.
    fixing: Rc<Stabilizer>,
    partner: Point,
    element: Permutation,
}

impl Branch {
    fn group(&self, runtime: &Runtime) -> Rc<Stabilizer> {
        self.fixing.child(runtime, self.partner)
    }
}

/// A step of the search for one element, with the group and an element of a coset.
enum Visit {
    Enter(Rc<Stabilizer>, Permutation),
    /// All branches of the coset have failed.
    Leave(Rc<Stabilizer>, Permutation),
}

fn moves(group: &Stabilizer, point: Point) -> bool {
    group.orbits().length_of(point) > 1
}

/// `inside` on the moved points of `group`, and `outside` elsewhere.
fn spliced(
    group: &Stabilizer,
    inside: &Permutation,
    outside: impl Fn(Point) -> Point,
) -> Permutation {
    let image =
        |point: Point| if moves(group, point) { inside.image(point) } else { outside(point) };
    Permutation::from_images(memory::collect((0..inside.degree() as Point).map(image)))
}

impl<'a> SquareRoots<'a> {
    /// Knows nothing yet. All groups that it is asked about must be stabilizers in one group.
    pub fn new(runtime: &'a Runtime<'a>) -> Self {
        Self { runtime, known: FxHashMap::default() }
    }

    /// The branches of a coset of a group that is not trivial, without those that fail already
    /// on the points that their group fixes.
    fn branches(&self, group: &Rc<Stabilizer>, element: &Permutation) -> Vec<Branch> {
        let (runtime, orbits) = (self.runtime, group.orbits());
        let point =
            *orbits.roots().iter().find(|&&root| moves(group, root)).expect("a point moves");
        let (fixing, inverse) = (group.child(runtime, point), element.inverse());
        let branch = |&partner: &Point| {
            runtime.charge(1);
            let before = inverse.image(partner);
            if orbits.root_of(before) != point {
                return None;
            }
            let forward = group.transversal(runtime, before).then(element);
            let back = forward.images().iter().position(|&image| image == point)? as Point;
            if fixing.orbits().root_of(back) != partner {
                return None;
            }
            let element = fixing.transversal(runtime, back).then(&forward);
            let is_possible = Self::is_square_root_outside(&fixing, &element);
            is_possible.then(|| Branch { fixing: fixing.clone(), partner, element })
        };
        fixing.orbits().roots().iter().filter_map(branch).collect()
    }

    fn is_square_root_outside(group: &Stabilizer, element: &Permutation) -> bool {
        (0..element.degree() as Point).all(|x| {
            moves(group, x)
                || moves(group, element.image(x))
                || element.image(element.image(x)) == x
        })
    }

    fn known(&mut self, group: &Rc<Stabilizer>, element: &Permutation) -> &mut Known {
        let points = (0..element.degree() as Point).filter(|&point| moves(group, point)).collect();
        let (cosets, inverse) = (
            self.known.entry(points).or_default(),
            spliced(group, element, |point| point).inverse(),
        );
        let at = cosets.iter().position(|(other, _)| {
            group.group().chain(self.runtime).contains(self.runtime, &other.then(&inverse))
        });
        let at = at.unwrap_or_else(|| {
            cosets.push((inverse.inverse(), Known::default()));
            cosets.len() - 1
        });
        &mut cosets[at].1
    }

    /// For a coset that is settled without branching, whether it is a single square root of 1.
    fn settled(group: &Stabilizer, element: &Permutation) -> Option<bool> {
        let is_possible = Self::is_square_root_outside(group, element);
        (!is_possible || group.generators().is_empty()).then_some(is_possible)
    }

    /// Their number.
    pub fn count(&mut self, group: &Rc<Stabilizer>, element: &Permutation) -> BigUint {
        if let Some(count) = Self::settled(group, element)
            .map(BigUint::from)
            .or_else(|| self.known(group, element).count.clone())
        {
            return count;
        }
        let branches = self.branches(group, element);
        let count_branch = |branch: Branch| {
            self.count(&branch.group(self.runtime), &branch.element)
                * branch.fixing.orbits().length_of(branch.partner)
        };
        let count: BigUint = branches.into_iter().map(count_branch).sum();
        self.known(group, element).count.insert(count).clone()
    }

    /// One of them.
    pub fn one(&mut self, group: &Rc<Stabilizer>, element: &Permutation) -> Option<Permutation> {
        let runtime = self.runtime;
        depth_first(Visit::Enter(group.clone(), element.clone()), |visit| match visit {
            Visit::Enter(group, element) => match Self::settled(&group, &element) {
                Some(true) => Break(element),
                None if self.known(&group, &element).count != Some(BigUint::ZERO) => {
                    let enter =
                        |branch: Branch| Visit::Enter(branch.group(runtime), branch.element);
                    let branches = self.branches(&group, &element).into_iter().map(enter);
                    Continue(Some(branches.chain([Visit::Leave(group, element)])))
                }
                _ => Continue(None),
            },
            Visit::Leave(group, element) => {
                self.known(&group, &element).count = Some(BigUint::ZERO);
                Continue(None)
            }
        })
    }

    /// All of them.
    pub fn all(&mut self, group: &Rc<Stabilizer>, element: &Permutation) -> Vec<Permutation> {
        if let Some(is_one) = Self::settled(group, element) {
            return Vec::from_iter(is_one.then(|| element.clone()));
        }
        let mut all = Vec::new();
        if self.count(group, element) == BigUint::ZERO {
            return all;
        }
        for branch in self.branches(group, element) {
            let (some, orbits) =
                (self.all(&branch.group(self.runtime), &branch.element), branch.fixing.orbits());
            for other in (0..element.degree() as Point)
                .filter(|&other| !some.is_empty() && orbits.root_of(other) == branch.partner)
            {
                let carrier = branch.fixing.transversal(self.runtime, other);
                for root in &some {
                    self.runtime.charge(carrier.degree());
                    all.push(root.conjugated(&carrier));
                }
            }
        }
        all
    }

    /// One from each class under conjugation by the group.
    pub fn classes(&mut self, group: &Rc<Stabilizer>, element: &Permutation) -> Vec<Permutation> {
        if let Some(is_one) = Self::settled(group, element) {
            return Vec::from_iter(is_one.then(|| element.clone()));
        }
        if let Some(classes) = &self.known(group, element).classes {
            return classes
                .iter()
                .map(|inside| spliced(group, inside, |point| element.image(point)))
                .collect();
        }
        // Conjugates fix equally many points in each orbit.
        let shape = |root: &Permutation| {
            let mut fixed = vec![0_u32; group.orbits().count()];
            (0..root.degree() as Point).for_each(|point| {
                fixed[group.orbits().index(point)] += u32::from(root.image(point) == point)
            });
            fixed
        };
        let mut classes = Vec::<(Vec<u32>, Permutation)>::new();
        let (runtime, mut chain) = (self.runtime, None);
        for branch in self.branches(group, element) {
            for root in self.classes(&branch.group(self.runtime), &branch.element) {
                let (shape, mut prepared) = (shape(&root), None);
                let mut is_conjugate = |other: &Permutation| {
                    let prepare = || {
                        let chain = chain.get_or_insert_with(|| {
                            KeptChain::new(
                                runtime,
                                root.degree(),
                                group.generators(),
                                group.order(),
                            )
                        });
                        Conjugation::with_chain(runtime, chain.clone(), &root)
                    };
                    prepared.get_or_insert_with(prepare).conjugator(self.runtime, other).is_some()
                };
                if !classes
                    .iter()
                    .any(|(other_shape, other)| *other_shape == shape && is_conjugate(other))
                {
                    classes.push((shape, root));
                }
            }
        }
        self.known(group, element)
            .classes
            .insert(classes.into_iter().map(|(_, root)| root).collect())
            .clone()
    }
}
