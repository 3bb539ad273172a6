//! What a route for a leaf is given beside the coloring.

use super::outcome::{Closure, Method, Route};
use crate::group::GeneratedGroup;
use crate::perm::Permutation;
use crate::runtime::Runtime;
use crate::structure::Group;

/// Gives the closure of a smaller group.
pub type Closer<'a> = &'a dyn Fn(&Group) -> Group;

/// The known automorphisms of a coloring that is not taken apart.
pub struct Leaf<'a> {
    pub runtime: &'a Runtime<'a>,
    pub method: Method,
    pub degree: usize,
    /// None of them is the identity.
    pub generators: &'a [Permutation],
    /// Random elements of their group, if its suborbits were sampled.
    pub samples: &'a [Permutation],
}

impl Leaf<'_> {
    /// The answer of a route that found `group`, and has seen whether it adds nothing to the known
    /// automorphisms.
    pub fn answer(&self, group: GeneratedGroup, proved_equal: bool, route: Route) -> Closure {
        Closure { group: Group::listed(self.degree, group), proved_equal, route }
    }
}
