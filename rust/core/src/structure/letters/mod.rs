//! Small faithful actions of a transitive group of large degree.
//!
//! The points of an action on subsets, tuples or grids are made of a few *letters* each. The *star*
//! of a letter is the set of the points that hold it. Stars are guessed from the suborbits, and the
//! guess is checked on the generators in linear time.

mod grid;
mod power;
mod spelling;
mod subsets;

pub use grid::find_grid;
pub use power::{Power, find_power};
pub use spelling::Letters;
pub use subsets::find_letters;
