//! How a group is built from smaller ones.

mod letters;
mod links;
mod size;

pub use letters::{Letters, Power, find_grid, find_letters, find_power};
pub use links::OrbitLinks;
pub use size::{Diligence, group_order};
