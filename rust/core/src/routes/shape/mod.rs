//! How a closure is built from smaller groups. With that, it answers the next questions without a
//! stabilizer chain of the whole: membership, random elements and point stabilizers.
//!
//! A shape packs into plain bytes, so that a caller can keep it between calls.

mod build;
mod elements;
mod leaf;

use speedy::{Readable, Writable};

pub use leaf::Leaf;

use crate::group::{AbelianGroup, SolvableGroup};
use crate::perm::BlockSystem;
use crate::structure::{Letters, OrbitLinks};

/// A permutation group on `0..degree`, as a tree of constructions.
#[derive(Readable, Writable)]
pub enum Shape {
    /// The symmetric group of this degree.
    Symmetric(usize),
    /// The wreath product of a group on the positions in a block with a group on the blocks.
    Wreath(BlockSystem, Box<Shape>, Box<Shape>),
    /// The direct product of a group on each component, with the followers moved along.
    Product(OrbitLinks, Vec<Shape>),
    /// What a group on the letters does to the points, with the rank of that action.
    Induced(Letters, Box<Shape>, usize),
    /// An intransitive abelian group.
    Abelian(Box<AbelianGroup>),
    /// An intransitive solvable group.
    Solvable(Box<SolvableGroup>),
    /// A group that is not taken apart.
    Leaf(Box<Leaf>),
}

impl Shape {
    /// The number of points.
    pub fn degree(&self) -> usize {
        match self {
            Self::Symmetric(degree) => *degree,
            Self::Wreath(_, inner, outer) => inner.degree() * outer.degree(),
            Self::Product(links, _) => links.degree(),
            Self::Induced(letters, ..) => letters.degree(),
            Self::Abelian(group) => group.degree(),
            Self::Solvable(group) => group.degree(),
            Self::Leaf(leaf) => leaf.degree,
        }
    }

    /// The number of 2-orbits of the 2-closure of a transitive group.
    pub(super) fn rank(&self) -> usize {
        match self {
            Self::Symmetric(degree) => 2.min(*degree),
            Self::Wreath(_, inner, outer) => inner.rank() + outer.rank() - 1,
            Self::Induced(_, _, rank) => *rank,
            Self::Leaf(leaf) => {
                leaf.orbitals.as_ref().expect("a closure keeps its 2-orbits").rank()
            }
            Self::Product(..) | Self::Abelian(_) | Self::Solvable(_) => {
                unreachable!("the group is intransitive")
            }
        }
    }
}
