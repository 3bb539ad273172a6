//! Guessing the letters of an action on subsets.
//!
//! The stabilizer of the point 0 permutes the few letters of that point. It does so too with the
//! blocks of a short suborbit whose points differ from 0 in one letter. So the stabilizer `S` of
//! such a block fixes a letter, and the star of that letter is the orbit of 0 under `S` and more.

use itertools::Itertools;

use super::slot::Slot;
use crate::Point;
use crate::group::{Block, Row, Suborbits, Transitive};
use crate::perm::{BlockSystem, Permutation};
use crate::runtime::memory;

const MOST_LETTERS_PER_POINT: usize = 8;
/// The points that differ from a pair in one letter number less than this times the square root of
/// the degree. For larger sets they are fewer.
const SHORT_SUBORBIT: usize = 3;
/// A star has fewer points than Euler's number times `degree^(1 - 1/k)`, for `k` letters a point.
const STAR_FACTOR: f64 = 3.0;
/// The short suborbits that are tried, the seeds of blocks in each, and the systems in all.
const SUBORBITS: usize = 4;
const BLOCK_SEEDS: usize = 12;
const SYSTEMS: usize = 5;
/// The seeds of one more block, which takes those with the largest blocks of their own first.
const SORTED_SEEDS: usize = 32;
/// The random elements that stand for the stabilizer on a suborbit, and those among which one must
/// lead to each block.
const STABILIZER_ELEMENTS: usize = 8;
const TURN_ROUNDS: usize = 64;

/// Letters that tell the points apart, several in each point.
pub fn subsets(group: &Transitive) -> Option<Slot> {
    let (lengths, longest) = (&group.suborbits.lengths, SHORT_SUBORBIT * group.degree().isqrt());
    let short = (1..lengths.len()).filter(|&at| (2..=longest).contains(&(lengths[at] as usize)));
    let short = short.unique_by(|&at| lengths[at]).sorted_by_key(|&at| lengths[at]).take(SUBORBITS);
    let systems = short.flat_map(|suborbit| {
        let points = group.points(suborbit);
        few_blocks(group, points).into_iter().map(move |system| (points, system))
    });
    // Few blocks are quick to refute. Systems on different suborbits may have the same stabilizer.
    let keeping_rounds = |(points, system): &(&[Point], BlockSystem)| {
        Vec::from_iter(
            (0..TURN_ROUNDS).filter(|&round| block_after(group, points, system, round) == 0),
        )
    };
    let systems =
        systems.sorted_by_key(|(_, system)| system.blocks().len()).unique_by(keeping_rounds);
    systems.take(SYSTEMS).find_map(|(points, system)| letters_of_blocks(group, points, &system))
}

/// The image of the first block of `system` in `suborbit`, under the element of one `round`.
fn block_after(
    group: &Transitive,
    suborbit: &[Point],
    system: &BlockSystem,
    round: usize,
) -> usize {
    let mut image = [suborbit[system.block(0)[0] as usize]];
    group.sampler.apply_fixing(0, round, &mut image);
    suborbit.binary_search(&image[0]).map_or(0, |at| system.index_of(at as Point) as usize)
}

/// Systems of few blocks for the stabilizer of 0 on the positions in `suborbit`, the fewest first.
fn few_blocks(group: &Transitive, suborbit: &[Point]) -> Vec<BlockSystem> {
    let (runtime, length) = (group.runtime, suborbit.len());
    runtime.charge(STABILIZER_ELEMENTS * length * (group.sampler.fixing_cost() + 8));
    let element = |round: usize| {
        let mut images = memory::copied(suborbit);
        group.sampler.apply_fixing(0, round, &mut images);
        let positions =
            images.iter().map(|image| Some(suborbit.binary_search(image).ok()? as Point));
        positions.collect::<Option<_>>().map(Permutation::from_images)
    };
    let elements: Option<Vec<_>> = (0..STABILIZER_ELEMENTS).map(element).collect();
    let suborbits = elements.map(|elements| Suborbits::of(runtime, length, &elements));
    let Some(local) = suborbits.as_ref().and_then(|all| Transitive::new(runtime, all)) else {
        return Vec::new();
    };
    let seeds = local.some_suborbits(BLOCK_SEEDS);
    let starts =
        seeds.iter().filter_map(|&seed| local.block(seed, length / 2)).chain([local.origin()]);
    // The cyclic half of a dihedral group is reached only if no reflection comes too early.
    let own_size =
        |seed: usize| local.block(seed, length / 2).map_or(0, |block| block.points.len());
    let by_size =
        local.some_suborbits(SORTED_SEEDS).into_iter().sorted_by_cached_key(|&seed| own_size(seed));
    starts
        .map(|start| local.grown(start, seeds.iter().copied(), length / 2, |_| true))
        .chain([local.grown(local.origin(), by_size.rev(), length / 2, |_| true)])
        .filter(|block| block.points.len() * MOST_LETTERS_PER_POINT >= length)
        .unique_by(|block| block.holds.clone())
        .filter_map(|block| local.system(&block.points))
        .sorted_by_key(|system| system.blocks().len())
        .collect()
}

/// The letters, if those of the point 0 are permuted as the blocks of `system` in `suborbit` are.
fn letters_of_blocks(group: &Transitive, suborbit: &[Point], system: &BlockSystem) -> Option<Slot> {
    let (runtime, sampler, degree) = (group.runtime, group.sampler, group.degree());
    let count = system.blocks().len();
    let block_after = |round: usize| block_after(group, suborbit, system, round);
    runtime.charge(count * degree * (sampler.fixing_cost() + 2));
    let turn_to = |block: usize| {
        let round = (0..TURN_ROUNDS).find(|&round| block_after(round) == block)?;
        let mut images = memory::collect(0..degree as Point);
        sampler.apply_fixing(0, round, &mut images);
        Some(Permutation::from_images(images))
    };
    let turns: Vec<_> = (1..count).map(turn_to).collect::<Option<_>>()?;
    let returns: Vec<_> = turns.iter().map(Permutation::inverse).collect();
    let fixing_block = |round: usize, points: &mut [Point]| {
        // Some early rounds are the turns themselves.
        let round = round + TURN_ROUNDS;
        sampler.apply_fixing(0, round, points);
        block_after(round).checked_sub(1).inspect(|&turn| returns[turn].apply(points));
    };
    let (classes, mapped) = sampler.classes(memory::collect(0..degree as Point), 2, fixing_block);
    runtime.charge(mapped * sampler.fixing_cost());
    let row = Row::new(&classes.finish());

    // The stars through 0 share another point just if one of them holds a whole suborbit.
    let tells_apart = |star: &Block| {
        let mut missing = group.suborbits.lengths.clone();
        runtime.charge(missing.len() + star.holds.len());
        (1..row.count()).filter(|&class| star.holds[class]).all(|class| {
            let left = &mut missing[group.suborbits.color(row.least_points[class])];
            *left = left.saturating_sub(row.lengths[class]);
            *left > 0
        })
    };
    let flags = Transitive::over_subgroup(runtime, sampler, &row, &turns);
    let most = (STAR_FACTOR * (degree as f64).powf(1.0 - 1.0 / count as f64)) as usize;
    let most = most.min(degree / 2);
    let seeds = flags.likely_in_stars(group, SHORT_SUBORBIT * degree.isqrt(), most);
    let star = flags.grown(flags.origin(), seeds.into_iter(), most, tells_apart);
    // There are `count * degree / star.len()` letters, and at most half as many as points pay.
    (star.points.len() >= 2 * count).then(|| Slot::of_star(group, &star.points, count))?
}
