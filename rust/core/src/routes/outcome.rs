//! Which routes a caller allows, and what it gets back.

use crate::structure::Group;

/// Which routes may be taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The fastest that applies.
    Automatic,
    /// The search alone.
    Search,
    /// A theorem on a class of groups; nothing outside that class.
    Structure,
}

/// [`Method::Structure`] was asked for on an input outside its theorems.
#[derive(Debug, PartialEq, Eq)]
pub struct Unstructured;

/// The route that was taken at the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// The backtrack search.
    Search,
    /// The group is 2-transitive, so the closure is symmetric.
    Symmetric,
    /// The closure is a wreath product.
    Wreath,
    /// The closure was put together from those on fewer orbits.
    Factors,
    /// The group is a Frobenius group, and so is its closure.
    Frobenius,
    /// The group is almost simple and 3/2-transitive.
    AlmostSimple,
    /// The closure is a Passman group.
    Passman,
    /// The closure lies in AΓL(1, q).
    Semilinear,
    /// Isomorphisms conjugate one irreducible matrix group to another.
    Conjugacy,
    /// A short base shows the group to be closed.
    Base,
    /// The group is k-transitive.
    Transitive,
    /// The scheme is circulant.
    Circulant,
    /// The group is abelian.
    Abelian,
    /// The orbits are many, and the closure on each is solvable.
    Tower,
    /// The group is solvable, and the object a coloring of points and pairs.
    Solvable,
    /// The points are subsets of letters.
    Subsets,
    /// The orbits are spelled with common letters.
    Letters,
    /// The points are tuples of letters, or the cells of a grid.
    Tensor,
    /// The 2-orbits are those of a wreath product in its product action.
    Power,
    /// The group contains the alternating groups of some blocks.
    Alternating,
    /// The group is a wreath product, or a direct product on a grid.
    Product,
}

impl Route {
    /// Words for people, to follow "by".
    pub fn name(self) -> &'static std::ffi::CStr {
        match self {
            Self::Search => c"backtrack search",
            Self::Symmetric => c"2-transitivity",
            Self::Wreath => c"wreath decomposition",
            Self::Factors => c"reduction to fewer orbits",
            Self::Frobenius => c"the theorem on Frobenius groups",
            Self::AlmostSimple => c"the theorem on almost simple 3/2-transitive groups",
            Self::Passman => c"embedding in a Passman group",
            Self::Semilinear => c"embedding in a semilinear group",
            Self::Conjugacy => c"conjugacy of matrix groups",
            Self::Base => c"the base bound",
            Self::Transitive => c"k-transitivity",
            Self::Circulant => c"the algorithm for circulant schemes",
            Self::Abelian => c"linear algebra for an abelian group",
            Self::Tower => c"a tower of solvable groups",
            Self::Solvable => c"the algorithm of Babai and Luks",
            Self::Subsets => c"recognizing an action on subsets",
            Self::Letters => c"recognizing common letters of the orbits",
            Self::Tensor => c"tensor decomposition",
            Self::Power => c"recognizing a product action",
            Self::Alternating => c"contracting alternating groups",
            Self::Product => c"closing the factors of a product",
        }
    }
}

/// A closure, or the automorphism group of a configuration.
pub struct Closure {
    /// The closure itself.
    pub group: Group,
    /// Whether it was seen to equal the given group. False proves nothing.
    pub proved_equal: bool,
    /// How it was found.
    pub route: Route,
}

impl Closure {
    /// A closure that was not compared with the given group.
    pub fn new(group: Group, route: Route) -> Self {
        Self { group, proved_equal: false, route }
    }
}
