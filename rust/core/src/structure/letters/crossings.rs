//! The complete search for a grid on which a transitive group is a direct product.
//!
//! It lists all blocks, of which there may be very many. `grid` makes the quick guess.

use std::iter;

use rustc_hash::FxHashSet;

use super::slot::Slot;
use super::spelling::Spelling;
use crate::group::{Block, Transitive};
use crate::perm::BlockSystem;

/// The proper blocks through the point 0 with more than one point, each with its system.
///
/// A block is reached by joining its suborbits one by one. That holds for sampled suborbits too,
/// which can only add sets that are no blocks.
pub fn all_blocks(group: &Transitive) -> Vec<(Block, BlockSystem)> {
    let (runtime, rank) = (group.runtime, group.suborbits.count());
    let (mut open, mut found) = (vec![group.origin()], Vec::new());
    let mut seen = FxHashSet::from_iter([group.origin().holds]);
    while let Some(block) = open.pop() {
        for suborbit in (0..rank).filter(|&suborbit| !block.holds[suborbit]) {
            runtime.charge(block.points.len() + rank);
            let larger =
                group.grown(block.clone(), iter::once(suborbit), group.degree() / 2, |_| true);
            if seen.insert(larger.holds.clone()) {
                open.push(larger);
            }
        }
        if block.points.len() > 1 {
            found.extend(group.system(&block.points).map(|system| (block, system)));
        }
    }
    found
}

/// Each point as the blocks that hold it in two `systems` that cross.
pub fn spelled_by_blocks(group: &Transitive, systems: [&BlockSystem; 2]) -> Spelling {
    let mut spelling = Spelling::new(&group.sampler.orbits);
    systems.into_iter().for_each(|system| spelling.append_new(0, Slot::of_blocks(system)));
    spelling
}
