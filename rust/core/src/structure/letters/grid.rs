//! Guessing a grid: two block systems, the rows and the columns, that cross in single points.

use std::collections::BTreeMap;

use super::spelling::Letters;
use crate::group::{Block, Transitive};
use crate::perm::Permutation;

/// The suborbits that are tried as the seed of a row, and of a column.
const SEEDS: usize = 200;

/// Rows and columns whose suborbits multiply to those of the group. The letters are the rows, then
/// the columns; the last number is that of the rows.
pub fn find_grid(group: &Transitive) -> Option<(Letters, Vec<Permutation>, usize)> {
    // The larger the degree, the more a grid saves.
    let budget = group.degree() * group.degree().isqrt().clamp(60, 400);
    let [row, column] = group.runtime.within(budget, || crossing_blocks(group))??;
    let [rows, columns] = [group.system(&row.points)?, group.system(&column.points)?];
    let stars: Vec<_> = rows.blocks().chain(columns.blocks()).collect();
    let (letters, induced) = Letters::new(group.runtime, group.generators, &stars)?;
    Some((letters, induced, rows.blocks().len()))
}

fn crossing_blocks(group: &Transitive) -> Option<[Block; 2]> {
    let seeds = group.some_suborbits(SEEDS);
    let mut tried: Vec<Vec<bool>> = Vec::new();
    seeds.iter().find_map(|&seed| {
        let row = group.block(&[seed], group.degree() / 2)?;
        (divides_subdegrees(group, &row) && !tried.contains(&row.holds)).then_some(())?;
        tried.push(row.holds.clone());
        crossing_block(group, &row, &seeds).map(|column| [row, column])
    })
}

/// Whether the lengths of all suborbits are the products of those in `block` with some others.
fn divides_subdegrees(group: &Transitive, block: &Block) -> bool {
    let lengths = group.suborbits.lengths();
    group.runtime.charge(lengths.len());
    if !lengths.len().is_multiple_of(rank(block)) {
        return false;
    }
    group.runtime.charge(8 * lengths.len());
    let [mut left, mut inside] = [(); 2].map(|()| BTreeMap::<u64, usize>::new());
    for (&length, &holds) in lengths.iter().zip(&block.holds) {
        *left.entry(length.into()).or_default() += 1;
        if holds {
            *inside.entry(length.into()).or_default() += 1;
        }
    }
    // The shortest length that is left is that of a suborbit of the other factor.
    while let Some((&length, &count)) = left.iter().next() {
        for (factor, times) in &inside {
            let taken = times * count.div_ceil(inside[&1]);
            match left.remove(&(length * factor)).and_then(|count| count.checked_sub(taken)) {
                None => return false,
                Some(0) => {}
                Some(rest) => _ = left.insert(length * factor, rest),
            }
        }
    }
    true
}

fn rank(block: &Block) -> usize {
    block.holds.iter().filter(|&&holds| holds).count()
}

/// A block of the right size and rank that meets `row` only in 0. It is grown greedily.
fn crossing_block(group: &Transitive, row: &Block, seeds: &[usize]) -> Option<Block> {
    let size = group.degree() / row.points.len();
    let (mut column, mut taken) = (group.block(&[], 1)?, Vec::new());
    for &seed in seeds.iter().rev() {
        if column.points.len() < size && !row.holds[seed] && !column.holds[seed] {
            taken.push(seed);
            let is_crossing =
                |block: &Block| (1..row.holds.len()).all(|at| !(row.holds[at] && block.holds[at]));
            match group.block(&taken, size).filter(is_crossing) {
                Some(larger) => column = larger,
                None => _ = taken.pop(),
            }
        }
    }
    let is_product = rank(row) * rank(&column) == group.suborbits.count();
    (column.points.len() * row.points.len() == group.degree() && is_product).then_some(column)
}
