//! The kernel functions of `gap/spectra.gi`.

use closures_core::algebra::{Algebra, CharacterTable, Failure, character_table};
use closures_core::coloring::Coloring;
use closures_core::configuration::Relations;

use super::fusion::entries;
use super::{Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("characters", characters),
    ("pairCounts", pair_counts),
    ("checkedNumbers", |call| Ok(checked_algebra(call)?.is_commutative().into())),
];

/// A configuration, or the list of the transposed relations and the intersection numbers.
fn algebra(call: &Call) -> Result<Algebra, String> {
    let (runtime, source) = (call.runtime, &call.arguments[0]);
    let [transposed, numbers] = source.list() else {
        let rows = source.rows(runtime).0;
        let relations = Relations::new(runtime, &rows);
        return Algebra::new(runtime, relations.transposed.clone(), relations.tensor(runtime));
    };
    Algebra::of_given_numbers(runtime, transposed.numbers().to_vec(), entries(numbers))
}

fn checked_algebra(call: &Call) -> Result<Algebra, String> {
    algebra(call).map_err(|cause| format!("<X> has wrong intersection numbers: {cause}"))
}

/// The last argument tells whether the relations must commute. If they then do not, the reply is
/// `fail`.
fn characters(call: &Call) -> Result<Reply, Invalid> {
    let [_, limit, must_commute] = call.arguments();
    let algebra = checked_algebra(call)?;
    if must_commute.boolean() && !algebra.is_commutative() {
        return Ok(None::<bool>.into());
    }
    let table =
        character_table(call.runtime, &algebra, limit.integer() as u64).map_err(|failure| {
            match failure {
                Failure::NotCyclotomic => {
                    "the characters of <X> have values that are not cyclotomic".to_owned()
                }
                Failure::Conductor(n) => {
                    format!(
                        "the characters of <X> need E({n}), if they are cyclotomic; \
                         see SetCyclotomicsLimit"
                    )
                }
                Failure::TooLarge => {
                    "the intersection numbers of <X> are too large for an exact table, or their \
                     discriminant has too many prime divisors"
                        .to_owned()
                }
            }
        });
    let CharacterTable {
        numbers,
        values,
        rows,
        degrees,
        multiplicities,
        are_multiplicities_exact,
        prime,
        residues,
    } = table?;
    let integers =
        |numbers: Vec<u64>| Reply::list(numbers.into_iter().map(|number| number as usize));
    let numbers = numbers.into_iter().map(|number| {
        let part = |sign: i64| {
            integers(number.traces.iter().map(|trace| (sign * trace).max(0) as u64).collect())
        };
        Reply::list([part(1), part(-1), number.classes.into()])
    });
    Ok(Reply::record([
        (c"numbers", Reply::list(numbers)),
        (c"values", Reply::list(values.iter().map(|value| vec![value.number, value.exponent]))),
        (c"rows", Reply::list(rows)),
        (c"degrees", integers(degrees)),
        (c"sizes", integers(algebra.sizes().to_vec())),
        (c"multiplicityResidues", integers(multiplicities)),
        (c"areMultiplicitiesExact", are_multiplicities_exact.into()),
        (c"prime", (prime as usize).into()),
        (c"residues", integers(residues)),
        (c"isCommutative", algebra.is_commutative().into()),
    ]))
}

/// The number of ordered pairs of some points in each relation.
fn pair_counts(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [rows, points]) = (call.runtime, call.arguments());
    let (rows, points) = (rows.rows(runtime).0, points.points());
    let rank = rows.rank();
    let new_state = || (vec![0_usize; rank], Vec::new());
    let states = runtime.fold(
        points.len(),
        points.len() * rows.lookup_cost(),
        new_state,
        |(counts, colors), chunk| {
            for &point in &points[chunk] {
                points.clone_into(colors);
                rows.look_up(point, colors);
                colors.iter().for_each(|&color| counts[color as usize] += 1);
            }
            std::ops::ControlFlow::Continue(())
        },
    );
    Ok(Reply::list((0..rank).map(|at| states.iter().map(|(counts, _)| counts[at]).sum::<usize>())))
}
