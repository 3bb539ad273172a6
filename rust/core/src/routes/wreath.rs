//! Transitive groups whose closure is a wreath product.
//!
//! If every suborbit outside a block is a union of blocks, then the color of a pair in
//! different blocks depends only on the blocks. The closure is then the wreath product
//! of the closures inside a block and on the blocks. Suborbits that are too fine can only
//! hide this, so they need no proof.

use num_integer::Integer;

use super::outcome::{Closure, Route};
use super::shape::Shape;
use super::task::Task;
use crate::Point;
use crate::group::Transitive;
use crate::perm::BlockSystem;

/// The closure, if the suborbits show it to be a wreath product.
pub fn closure(task: &mut Task) -> Option<Closure> {
    let (runtime, generators) = (task.runtime, &task.generators);
    let system = layer(&task.transitive()?)?;
    let (block_size, block_count) = (system.block(0).len(), system.blocks().len());
    let inner = task.closure_of(block_size, &system.action_in_block(runtime, generators)).parts();
    let outer = task.closure_of(block_count, &system.action_on_blocks(generators)).parts();
    Some(Closure::built(Shape::wreath(runtime, system, inner, outer), Route::Wreath))
}

/// The smallest such block system. Suborbits inside a block are shorter than it and those
/// outside are multiples of it, so a block is the union of the suborbits up to some length.
fn layer(group: &Transitive) -> Option<BlockSystem> {
    let (degree, suborbits) = (group.degree(), group.suborbits);
    let mut lengths = suborbits.lengths().to_vec();
    lengths.sort_unstable();
    let (mut inside, mut divisor) = (degree as u32, 0_u32);
    let mut block_sizes = Vec::new();
    for &length in lengths.iter().rev() {
        inside -= length;
        divisor = divisor.gcd(&length);
        if inside > 1 && divisor.is_multiple_of(inside) {
            block_sizes.push(inside as usize);
        }
    }
    block_sizes.into_iter().rev().find_map(|size| {
        let block: Vec<Point> =
            (0..degree as Point).filter(|&point| suborbits.length_of(point) < size).collect();
        let is_plain = |block: &[Point]| {
            block.iter().all(|&point| suborbits.index(point) == suborbits.index(block[0]))
        };
        group.system_that(&block, |system| system.blocks().skip(1).all(is_plain))
    })
}
