//! Guessing rows and columns: two block systems that cross in at most one point.

use std::cell::OnceCell;

use super::slot::Slot;
use crate::group::{Block, Transitive};
use crate::perm::BlockSystem;

/// The suborbits that are tried as seeds of a row and of a column.
const SEEDS: usize = 200;
/// The small blocks that are tried as a part of the row.
const STARTS: usize = 4;

/// The rows and the columns as letters, and whether the suborbits are a tensor product on them. If
/// none are, the letters are as few as were found.
pub fn rows_and_columns(group: &Transitive) -> Option<([Slot; 2], bool)> {
    let (degree, seeds) = (group.degree(), group.some_suborbits(SEEDS));
    let long_seeds = OnceCell::new();
    let crossing = |other: &Block| {
        let most = degree / other.points.len();
        let seeds = long_seeds.get_or_init(|| group.likely_in_stars(group, SEEDS, degree / 2));
        let seeds = seeds.iter().copied().filter(|&seed| !group.meets_twice(seed, other));
        group.grown(group.origin(), seeds, most, |block| block.crosses(other))
    };
    let is_tensor = |[row, column]: &[Block; 2]| {
        row.points.len() * column.points.len() == degree
            && row.rank() * column.rank() == group.suborbits.count()
    };
    let (mut starts, mut found) = (Vec::<Block>::new(), Vec::new());
    for &seed in &seeds {
        if starts.len() == STARTS || found.last().is_some_and(is_tensor) {
            break;
        }
        if starts.iter().any(|other| other.holds[seed] || group.meets_twice(seed, other)) {
            continue;
        }
        let Some(start) = group.block(seed, degree / 2) else { continue };
        if starts.iter().all(|other| other.crosses(&start)) {
            let column = Some(crossing(&start)).filter(|column| column.points.len() > 1);
            found.extend(column.map(|column| [crossing(&column), column]));
            starts.push(start);
        }
    }
    let letters =
        |pair: &[Block; 2]| pair.iter().map(|block| degree / block.points.len()).sum::<usize>();
    let best = found.into_iter().min_by_key(|pair| (!is_tensor(pair), letters(pair)))?;
    if letters(&best) >= degree {
        return None;
    }
    // The spelling is checked on all generators in the end.
    let slot = |block: &Block| {
        let system =
            BlockSystem::new(group.runtime, degree, group.sampler.few_generators(), &block.points)?;
        (system.blocks().len() * block.points.len() == degree).then(|| Slot::of_blocks(&system))
    };
    Some(([slot(&best[0])?, slot(&best[1])?], is_tensor(&best)))
}
