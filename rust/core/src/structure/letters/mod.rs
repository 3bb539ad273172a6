//! Small faithful actions of a group of large degree.
//!
//! The points of an action on subsets, tuples, words or grids are made of a few *letters* each. The
//! *star* of a letter is the set of the points that hold it. Stars are guessed from the suborbits,
//! and the guess is checked on the generators in linear time.

mod crossings;
mod dictionary;
mod grid;
mod power;
mod slot;
mod speller;
mod spelling;
mod stars;

pub use crossings::{all_blocks, spelled_by_blocks};
pub use speller::spell;
pub use spelling::{SpelledOrbit, Spelling};
