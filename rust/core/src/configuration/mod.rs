//! Coherent configurations, held as [`ColorRows`] whose colors are the relations.

mod algebraic;
mod axioms;
mod base;
mod closure;
mod complexes;
mod counting;
mod forms;
mod labels;
mod parabolics;
mod products;
mod relations;
mod summands;
mod symmetry;
mod three_halves;

pub use algebraic::{algebraic_automorphisms, algebraic_isomorphism};
pub use axioms::{Violation, check_axioms, checked};
pub use base::base_number;
pub use closure::{SPARE_GENERATORS, coherent_closure, point_extension};
pub use complexes::{complex_product, thin_residue};
pub use forms::{canonical_form, canonical_labeling};
pub use parabolics::{is_primitive, parabolics, principal_class_sizes, quotient, restriction};
pub use products::{direct_product, wreath_product};
pub use relations::Relations;
pub use symmetry::{color_automorphisms, isomorphism};
pub use three_halves::Kind as ThreeHalvesKind;

use crate::coloring::{ColorMatrix, ColorRows, Coloring};
use crate::group::few_elements;
use crate::perm::{Orbits, Permutation};
use crate::refine::ColorRefiner;
use crate::runtime::Runtime;
use crate::runtime::test_mode::Threshold;
use crate::search;

/// Below this degree a matrix product is cheaper than a search.
const SEARCH_FROM: Threshold = Threshold::new(64, 0);
/// A matrix product does about so many multiplications in one unit of work.
const MULTIPLICATIONS_PER_WORK: usize = 64;
/// Beside its products, a closure takes about this much work for each pair.
const WORK_PER_PAIR: usize = 16;
/// Even a search on a few points needs this much work to find anything.
const LEAST_BUDGET: usize = 1 << 16;

/// The 2-orbits of a group, numbered as they first occur. Its order is at most `bound`.
pub fn orbital_configuration(
    runtime: &Runtime,
    degree: usize,
    generators: &[Permutation],
    bound: Option<&num_bigint::BigUint>,
) -> ColorRows<'static> {
    ColorRows::claim(runtime, Orbits::of(runtime, degree, generators).count(), degree);
    ColorRows::of_orbitals(
        runtime,
        &crate::structure::two_orbits(runtime, degree, generators, bound),
    )
}

/// A plain matrix, stored anew by those of its automorphisms that keep `marks` and are
/// found for about the price of the cubic work that they save.
fn compressed<'a>(runtime: &Runtime, rows: ColorRows<'a>, marks: &[u32]) -> ColorRows<'a> {
    let degree = rows.degree();
    // The closure and the check of the axioms number the entries in 32 bits.
    ColorRows::claim(runtime, rows.roots().len(), degree);
    if degree < SEARCH_FROM.get() || !rows.generators().is_empty() {
        return rows;
    }
    let matrix = ColorMatrix::new(runtime, degree, rows.colors(), marks);
    let budget = degree * degree * (WORK_PER_PAIR + degree / MULTIPLICATIONS_PER_WORK);
    let found =
        search::find_some(runtime, &mut ColorRefiner::new(&matrix), &[], budget.max(LEAST_BUDGET));
    drop(matrix);
    if found.is_empty() {
        return rows;
    }
    runtime.claim(found.len(), degree * size_of::<u32>());
    let generators = found.iter().map(|g| g.to_dense(degree)).collect();
    rows.with_group(runtime, &few_elements(runtime, degree, generators))
}
