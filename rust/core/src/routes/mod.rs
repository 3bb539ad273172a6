//! What each kind of node gives for the automorphism group of a coloring of pairs.
//!
//! `walk` goes down the tree of a group. An inner node gives the closure from those of its
//! children. A leaf goes to a theorem or, where none applies, to the search.

mod audit;
mod circulant;
mod graph;
mod isomorphisms;
mod leaf;
mod letters;
mod outcome;
mod patterns;
mod power;
mod search;
mod three_halves;
mod tower;
mod walk;

pub use graph::graph_automorphisms;
pub use isomorphisms::{color_automorphisms_by, isomorphism_by};
pub use leaf::Closer;
pub use outcome::{Closure, Method, Route, Unstructured};
pub use three_halves::valency as three_halves_valency;
pub use walk::{automorphisms, two_closure_by};
