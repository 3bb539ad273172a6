//! The one type of an exact group, with the tree that says how the group is built.
//!
//! `tree` defines the [`Group`] and its kinds of [`Node`], and `recognition` finds the node of a
//! group from its sampled suborbits. Each question is then a walk with one case for each kind:
//! `order`, `elements` and `stabilizers` here, and the closures in the later layers.

mod blocks;
mod elements;
mod factors;
mod generators;
mod letters;
mod links;
mod order;
mod recognition;
mod stabilizers;
mod tree;
mod uniform;

pub use blocks::Blocks;
pub use letters::{SpelledOrbit, Spelling};
pub use links::OrbitLinks;
pub use recognition::two_orbits;
pub use tree::{Group, Letters, Node, Product, Wreath};
