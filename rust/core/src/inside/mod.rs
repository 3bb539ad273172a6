//! Searches inside a permutation group: stabilizers, intersections, normalizers and canonical
//! images.
//!
//! A group becomes its `frame`, a graph with membership tests where the graph is not enough. An
//! `object` is drawn on top of that, and `solve` hands the whole `scene` to the one search.

mod ambient;
mod colors;
mod frame;
mod images;
mod intersection;
mod letters;
mod normalizer;
mod object;
mod parity;
mod scene;
mod solvable;
mod solve;

pub use ambient::{Ambient, Placed};
pub use images::{canonical_perm, stabilizer, transporter};
pub use intersection::{coset_intersection, intersection};
pub use normalizer::{conjugator, normalizer};
pub use object::Object;
