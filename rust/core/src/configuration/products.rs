//! Direct and wreath products of coherent configurations.
//!
//! Each takes a `symmetry` of the product, by which the result is stored. Every relation occurs in
//! a stored row, and those have fewer than 2^32 entries, so no number of a relation overflows.

use crate::Point;
use crate::coloring::{ColorRows, Coloring, Symmetry};
use crate::runtime::{Runtime, memory};

/// The direct product. Its points and its relations are the pairs of those of the factors, in
/// lexicographic order.
pub fn direct_product(
    runtime: &Runtime,
    [first, second]: [&ColorRows; 2],
    symmetry: Symmetry,
) -> ColorRows<'static> {
    let (width, rank) = (second.degree(), second.rank() as u32);
    let mut buffers = (Vec::new(), Vec::new());
    ColorRows::from_rows(runtime, symmetry, |root, row| {
        let left = first.row(root / width as Point, &mut buffers.0);
        let right = second.row(root % width as Point, &mut buffers.1);
        for (part, &r) in row.chunks_exact_mut(width).zip(left) {
            part.iter_mut().zip(right).for_each(|(entry, &s)| *entry = r * rank + s);
        }
    })
}

/// The wreath product, with a block of the points of `inner` for each point of `outer`.
///
/// Inside a block, a pair is told by the fiber of the block and its inner relation. Between blocks
/// it is told by its outer relation and the inner fibers of its points. Relations are numbered
/// lexicographically by these, those inside the blocks first.
pub fn wreath_product(
    runtime: &Runtime,
    [inner, outer]: [&ColorRows; 2],
    symmetry: Symmetry,
) -> ColorRows<'static> {
    let (inner_places, inner_fibers) = places_by_kind(runtime, inner);
    let (outer_places, outer_fibers) = places_by_kind(runtime, outer);
    let (width, rank) = (inner.degree(), inner.rank() as u32);
    let fibers =
        memory::collect((0..width as Point).map(|x| inner_places[inner.point_color(x) as usize]));
    let mut buffers = (Vec::new(), Vec::new());
    ColorRows::from_rows(runtime, symmetry, |root, row| {
        let (block, x) = (root / width as Point, root % width as Point);
        let parts = row.chunks_exact_mut(width).zip(outer.row(block, &mut buffers.0));
        for (other, (part, &s)) in (0..).zip(parts) {
            let place = outer_places[s as usize];
            if other == block {
                let entries = part.iter_mut().zip(inner.row(x, &mut buffers.1));
                entries.for_each(|(entry, &r)| *entry = place * rank + r);
            } else {
                let start = outer_fibers * rank
                    + (place * inner_fibers + fibers[x as usize]) * inner_fibers;
                part.iter_mut().zip(&fibers).for_each(|(entry, &fiber)| *entry = start + fiber);
            }
        }
    })
}

/// The place of each relation among the diagonal ones or the others, and the number of fibers.
fn places_by_kind(runtime: &Runtime, rows: &ColorRows) -> (Vec<u32>, u32) {
    runtime.claim(rows.rank(), 5);
    let mut is_diagonal = memory::filled(rows.rank(), false);
    rows.roots().iter().for_each(|&root| is_diagonal[rows.point_color(root) as usize] = true);
    let mut counts = [0, 0];
    let places = memory::collect(is_diagonal.iter().map(|&kind| {
        counts[usize::from(kind)] += 1;
        counts[usize::from(kind)] - 1
    }));
    (places, counts[1])
}
