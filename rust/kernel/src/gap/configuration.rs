//! The kernel functions for coherent configurations.

use closures_core::Point;
use closures_core::coloring::{ColorRows, Coloring};
use closures_core::configuration::{self, Relations};
use closures_core::group::SampledGroup;
use closures_core::perm::Permutation;
use closures_core::runtime::memory;
use closures_core::structure::two_orbits;

use super::argument::Domain;
use super::{Argument, Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("checked", checked),
    ("orbitals", orbitals),
    ("nrTwoOrbits", count_two_orbits),
    ("coherentClosure", coherent_closure),
    ("extendsAlgebraically", extends_algebraically),
    ("pointExtension", point_extension),
    ("baseNumber", base_number),
    ("matrix", matrix),
    ("relabeled", relabeled),
    ("compare", compare),
    ("relations", relations),
    ("fibers", fibers),
    ("intersectionNumbers", intersection_numbers),
    ("isCommutative", |call| {
        with_relations(call, |relations, _| Ok(relations.is_commutative(call.runtime).into()))
    }),
    ("isPrimitive", |call| {
        with_relations(call, |relations, _| {
            Ok(configuration::is_primitive(call.runtime, relations).into())
        })
    }),
    ("parabolics", |call| {
        with_relations(call, |relations, _| {
            Ok(Reply::list(configuration::parabolics(call.runtime, relations)))
        })
    }),
    ("quotient", quotient),
    ("restriction", restriction),
];

/// Runs `body` on the configuration that is the first argument.
pub fn with_relations(
    call: &Call,
    body: impl FnOnce(&Relations, &Domain) -> Result<Reply, Invalid>,
) -> Result<Reply, Invalid> {
    let (rows, domain) = call.arguments[0].rows(call.runtime);
    body(&Relations::new(call.runtime, &rows), &domain)
}

/// A configuration and some of its automorphisms.
pub fn with_group<'a>(
    call: &Call,
    rows: &Argument<'a>,
    group: &Argument,
) -> (ColorRows<'a>, Vec<Permutation>, Domain) {
    let (rows, domain) = rows.rows(call.runtime);
    (rows, group.permutations(call.runtime, &domain), domain)
}

fn checked(call: &Call) -> Result<Reply, Invalid> {
    let [rows] = call.arguments();
    let checked = configuration::checked(call.runtime, rows.rows(call.runtime).0);
    Ok(Reply::rows(
        call.runtime,
        checked.map_err(|violation| format!("<mat> is not coherent: {violation}"))?,
    ))
}

fn read_group(call: &Call) -> (usize, Vec<Permutation>, Option<num_bigint::BigUint>) {
    let [degree, generators, size] = call.arguments();
    let generators =
        generators.permutations(call.runtime, &Domain::first(call.runtime, degree.integer()));
    (degree.integer(), generators, size.given().map(Argument::large_integer))
}

fn orbitals(call: &Call) -> Result<Reply, Invalid> {
    let (degree, generators, size) = read_group(call);
    Ok(Reply::rows(
        call.runtime,
        configuration::orbital_configuration(call.runtime, degree, &generators, size.as_ref()),
    ))
}

fn count_two_orbits(call: &Call) -> Result<Reply, Invalid> {
    let (degree, generators, size) = read_group(call);
    Ok(two_orbits(call.runtime, degree, &generators, size.as_ref()).rank().into())
}

fn coherent_closure(call: &Call) -> Result<Reply, Invalid> {
    let [labels, marks, certify] = call.arguments();
    let labels = labels.rows(call.runtime).0;
    Ok(Reply::rows(
        call.runtime,
        configuration::coherent_closure(call.runtime, labels, marks.numbers(), certify.boolean()),
    ))
}

/// The closures are numbered alike, so only the identity can be the extension.
fn extends_algebraically(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [first, second]) = (call.runtime, call.arguments());
    let labels = [first, second].map(|labels| labels.rows(runtime).0);
    let closures = labels.clone().map(|labels| {
        let marks = vec![0; labels.degree()];
        configuration::coherent_closure(runtime, labels, &marks, true)
    });
    let [first, second] = closures.each_ref().map(|closure| Relations::new(runtime, closure));
    let has_one_label =
        |(&(x, y), &(v, w)): (&(Point, Point), _)| labels[0].color(x, y) == labels[1].color(v, w);
    Ok((first.pairs.iter().zip(&second.pairs).all(has_one_label)
        && first.has_numbers_of(runtime, &second))
    .into())
}

fn point_extension(call: &Call) -> Result<Reply, Invalid> {
    let [rows, group, points] = call.arguments();
    let (rows, group, _) = with_group(call, rows, group);
    let group =
        SampledGroup::new(call.runtime, rows.degree(), group, configuration::SPARE_GENERATORS);
    Ok(Reply::rows(
        call.runtime,
        configuration::point_extension(call.runtime, &rows, group, &points.points()).0,
    ))
}

fn base_number(call: &Call) -> Result<Reply, Invalid> {
    let [rows, group] = call.arguments();
    let (rows, group, _) = with_group(call, rows, group);
    Ok(configuration::base_number(call.runtime, &rows, &group).into())
}

fn matrix(call: &Call) -> Result<Reply, Invalid> {
    let [rows] = call.arguments();
    let rows = rows.rows(call.runtime).0;
    call.runtime.claim(rows.degree(), 12 * rows.degree());
    let row = |buffer: &mut Vec<u32>, x| memory::copied(rows.row(x as Point, buffer));
    Ok(Reply::list(call.runtime.map(rows.degree(), rows.row_cost(), Vec::new, row)))
}

fn relabeled(call: &Call) -> Result<Reply, Invalid> {
    let [rows, map] = call.arguments();
    let (rows, domain) = rows.rows(call.runtime);
    Ok(Reply::rows(
        call.runtime,
        rows.relabeled(call.runtime, &map.permutation(call.runtime, &domain)),
    ))
}

/// 0, 1 or 2 for less, equal or greater.
fn compare(call: &Call) -> Result<Reply, Invalid> {
    let [first, second] = call.arguments().each_ref().map(|rows| rows.rows(call.runtime).0);
    Ok(((first.compare(call.runtime, &second) as isize + 1) as usize).into())
}

fn relations(call: &Call) -> Result<Reply, Invalid> {
    with_relations(call, |relations, _| {
        let sources = relations.pairs.iter().map(|&(x, _)| relations.rows.point_color(x));
        Ok(Reply::record([
            (c"valencies", memory::copied(&relations.valencies).into()),
            (c"transposed", memory::copied(&relations.transposed).into()),
            (c"sources", memory::collect(sources).into()),
        ]))
    })
}

fn fibers(call: &Call) -> Result<Reply, Invalid> {
    let [rows] = call.arguments();
    let (rows, domain) = rows.rows(call.runtime);
    let mut points = memory::collect(0..rows.degree() as Point);
    points.sort_by_key(|&point| rows.point_color(point));
    let mut fibers: Vec<_> =
        points.chunk_by(|&x, &y| rows.point_color(x) == rows.point_color(y)).collect();
    fibers.sort_unstable();
    Ok(Reply::list(fibers.into_iter().map(|fiber| Reply::points(fiber, &domain))))
}

/// For each of some relations k, the lists of all i, j and non-zero p(i, j; k).
fn intersection_numbers(call: &Call) -> Result<Reply, Invalid> {
    let [_, wanted] = call.arguments();
    with_relations(call, |relations, _| {
        let wanted = wanted.numbers();
        let slice = |(): &mut (), at: usize| relations.intersection_numbers(wanted[at] as usize);
        let slices = call.runtime.map(wanted.len(), relations.numbers_cost(), || (), slice);
        Ok(Reply::list(slices.into_iter().map(|slice| {
            let column =
                |pick: fn(&(u32, u32, u32)) -> u32| memory::collect(slice.iter().map(pick));
            Reply::list([column(|entry| entry.0), column(|entry| entry.1), column(|entry| entry.2)])
        })))
    })
}

fn quotient(call: &Call) -> Result<Reply, Invalid> {
    let [_, parabolic] = call.arguments();
    with_relations(call, |relations, _| {
        let quotient = configuration::quotient(
            call.runtime,
            relations,
            &parabolic.numbers().iter().copied().collect(),
        );
        let lacking = |missing| {
            format!("<parabolic> must be an equivalence, but it lacks the relation {missing}")
        };
        Ok(Reply::rows(call.runtime, quotient.map_err(lacking)?))
    })
}

fn restriction(call: &Call) -> Result<Reply, Invalid> {
    let [rows, points] = call.arguments();
    let restricted =
        configuration::restriction(call.runtime, &rows.rows(call.runtime).0, &points.points());
    Ok(Reply::rows(
        call.runtime,
        restricted.map_err(|violation| {
            format!("the restriction to <points> is not coherent: {violation}")
        })?,
    ))
}
