//! Whether all fusions of a scheme are Schurian.

use std::ops::ControlFlow::{Break, Continue};

use crate::algebra::Algebra;
use crate::coloring::{ColorRows, Coloring};
use crate::fusion::{Wanted, for_each_fusion};
use crate::perm::Permutation;
use crate::routes::{Method, automorphisms};
use crate::runtime::Runtime;

/// The first fusion of `rows` that is found not to be Schurian, as the class of each relation.
/// `algebra` belongs to `rows`, and `symmetries` are permutations of the relations that color
/// automorphisms induce.
pub fn non_schurian_fusion(
    runtime: &Runtime,
    rows: &ColorRows,
    algebra: &Algebra,
    symmetries: &[Permutation],
) -> Option<Vec<u32>> {
    let (degree, mut found) = (rows.degree(), None);
    // Small classes are listed far sooner, and tend to give a witness if there is one.
    for max_weight in [Some(4), Some(8), None]
        .into_iter()
        .filter(|weight| weight.is_none_or(|weight| 4 * weight <= degree as u64))
    {
        for_each_fusion(
            runtime,
            algebra,
            Wanted { max_weight, ..Wanted::default() },
            Some(symmetries),
            |classes| {
                let classes: Vec<u32> = classes.iter().map(|&class| class.into()).collect();
                let fused = rows.recolored(runtime, &classes);
                let group = automorphisms(runtime, &fused, Method::Automatic)
                    .expect("the search always applies")
                    .group;
                if group.orbitals(runtime).rank() == fused.rank() {
                    return Continue(());
                }
                found = Some(classes);
                Break(())
            },
        );
        if found.is_some() {
            break;
        }
    }
    found
}
