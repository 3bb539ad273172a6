//! Finding *uniform* blocks: each point outside such a block has one color with all points that the
//! block has in one orbit.
//!
//! Every permutation of a uniform block that keeps the colors inside it then keeps all colors. So
//! the group has the 2-orbits of a wreath product. Suborbits that are too fine can only hide this,
//! so they need no proof.

use num_integer::Integer;

use crate::Point;
use crate::group::{Row, Suborbits};
use crate::perm::BlockSystem;
use crate::runtime::{Runtime, memory};

/// Systems of small uniform blocks that cover different orbits. A block may meet several orbits.
pub fn uniform_blocks<'a>(
    runtime: &'a Runtime,
    suborbits: &'a Suborbits,
) -> impl Iterator<Item = BlockSystem> + 'a {
    let roots = suborbits.sampler.orbits.roots();
    let mut is_covered = vec![false; roots.len()];
    (0..roots.len()).filter_map(move |orbit| {
        if is_covered[orbit] {
            return None;
        }
        let system = block_sizes(runtime, suborbits, orbit).into_iter().find_map(|size| {
            let system = within_orbit(runtime, suborbits, orbit, size)?;
            across_orbits(runtime, suborbits, orbit, system, &is_covered)
        })?;
        is_covered.iter_mut().zip(roots).for_each(|(flag, &root)| *flag |= system.covers(root));
        Some(system)
    })
}

/// The sizes that a uniform block may have within `orbit`, in increasing order. Suborbits inside
/// the block are shorter than it and those outside are multiples of it. So the block is the union
/// of the suborbits up to some length.
fn block_sizes(runtime: &Runtime, suborbits: &Suborbits, orbit: usize) -> Vec<usize> {
    let (orbits, row) = (&suborbits.sampler.orbits, &suborbits.rows[orbit]);
    runtime.charge(row.count());
    let own = row.least_points.iter().zip(&row.lengths).filter(|&(&x, _)| orbits.index(x) == orbit);
    let mut lengths: Vec<_> = own.map(|(_, &length)| length).collect();
    lengths.sort_unstable();
    let (mut inside, mut divisor, mut sizes) = (orbits.lengths()[orbit], 0_u32, Vec::new());
    for &length in lengths.iter().rev() {
        inside -= length;
        divisor = divisor.gcd(&length);
        if inside > 1 && divisor.is_multiple_of(inside) {
            sizes.insert(0, inside as usize);
        }
    }
    sizes
}

/// The blocks of this `size` that are uniform for the group on `orbit` alone.
fn within_orbit(
    runtime: &Runtime,
    suborbits: &Suborbits,
    orbit: usize,
    size: usize,
) -> Option<BlockSystem> {
    let (row, members) = (&suborbits.rows[orbit], &suborbits.sampler.members[orbit]);
    runtime.charge(2 * members.len());
    let mut block: Vec<_> = members.iter().copied().filter(|&x| row.length_of(x) < size).collect();
    block.sort_unstable();
    let is_uniform = |block: &[Point]| block.iter().all(|&x| row.color(x) == row.color(block[0]));
    suborbits.sampler.block_system(runtime, &block, |system| {
        system.blocks().len() * block.len() == members.len()
            && system.blocks().skip(1).all(is_uniform)
    })
}

/// The blocks of `system`, which lie in `orbit`, enlarged by the points of other orbits that tell
/// their points apart. `None` if that gives no uniform blocks, or meets an orbit that `is_covered`.
fn across_orbits(
    runtime: &Runtime,
    suborbits: &Suborbits,
    orbit: usize,
    system: BlockSystem,
    is_covered: &[bool],
) -> Option<BlockSystem> {
    let Suborbits { sampler, rows } = suborbits;
    if rows.len() == 1 {
        return Some(system);
    }
    // For each point of the orbits that have joined, a point of `orbit` in the same block.
    let mut partners = memory::collect(0..sampler.degree() as Point);
    let (mut joined, mut done) = (vec![orbit], 0);
    let mut block = system.block(0).to_vec();
    while let Some(&target) = joined.get(done) {
        done += 1;
        let block_of = |x: Point| system.index_of(partners[x as usize]);
        let mut points = sampler.members[target].clone();
        points.sort_by_key(|&x| block_of(x));
        let parts = points.chunk_by(|&x, &y| block_of(x) == block_of(y));
        let parts: Vec<_> = parts.map(|part| (block_of(part[0]), part)).collect();
        if parts.len() != system.blocks().len() {
            return None;
        }
        for (other, (row, &root)) in rows.iter().zip(sampler.orbits.roots()).enumerate() {
            if row.length_of(points[0]) == points.len() {
                continue;
            }
            let Some(home) = only_mixed_part(runtime, row, &parts)? else { continue };
            if joined.contains(&other) {
                if system.index_of(partners[root as usize]) != home {
                    return None;
                }
            } else if is_covered[other] {
                return None;
            } else {
                joined.push(other);
                let members = &suborbits.sampler.members[other];
                sampler.forest.extend_map(members, system.block(home)[0], &mut partners);
                block.extend(
                    members.iter().filter(|&&x| system.index_of(partners[x as usize]) == 0),
                );
            }
        }
    }
    if joined.len() == 1 {
        return Some(system);
    }
    // If `block` is a block, then its images are the parts that were checked above.
    sampler.block_system(runtime, &block, |larger| larger.blocks().len() == system.blocks().len())
}

/// The number of the one of `parts` on which `row` is not constant, if there is one. The outer
/// `None` means that there are several.
fn only_mixed_part(
    runtime: &Runtime,
    row: &Row,
    parts: &[(Point, &[Point])],
) -> Option<Option<Point>> {
    runtime.charge(parts.len() * parts[0].1.len());
    let is_mixed = |part: &[Point]| part.iter().any(|&x| row.color(x) != row.color(part[0]));
    let mut mixed = parts.iter().filter(|(_, part)| is_mixed(part)).map(|&(number, _)| number);
    let first = mixed.next();
    mixed.next().is_none().then_some(first)
}
