//! The ways to the automorphism group of a coloring of pairs, and the choice among them.
//!
//! A route is a function from a [`task::Task`] to a [`Closure`], or to `None` if it does not apply.
//! Each has a file of its own, and [`table`] says in which order they are tried.

mod abelian;
mod audit;
mod circulant;
mod factors;
mod isomorphisms;
mod outcome;
mod patterns;
mod power;
mod search;
mod shape;
mod subsets;
mod symmetric;
mod table;
mod task;
mod tensor;
mod three_halves;
mod tower;
mod wreath;

pub use isomorphisms::{color_automorphisms_by, isomorphism_by};
pub use outcome::{Closure, Method, Route, Unstructured};
pub use shape::Shape;
pub use table::{automorphisms, two_closure_by};
pub use three_halves::valency as three_halves_valency;
