//! The kernel functions for the symmetries of coherent configurations.

use closures_core::configuration::{self, Relations};
use closures_core::routes;

use super::argument::Domain;
use super::configuration::{with_group, with_relations};
use super::{Call, Function, Reply};
use crate::guard::{Invalid, unstructured};

const STRUCTURED_SCHEMES: &str = "a circulant scheme, or the scheme of a 3/2-transitive group";

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("automorphisms", automorphisms),
    ("colorAutomorphisms", color_automorphisms),
    ("algebraicAutomorphisms", algebraic_automorphisms),
    ("onRelations", on_relations),
    ("isomorphism", isomorphism),
    ("algebraicIsomorphism", algebraic_isomorphism),
    ("canonicalLabeling", canonical_labeling),
    ("canonicalForm", canonical_form),
];

fn automorphisms(call: &Call) -> Result<Reply, Invalid> {
    let [rows] = call.arguments();
    let (rows, domain) = rows.rows(call.runtime);
    let found = routes::automorphisms(call.runtime, &rows, call.session.method()?).map_err(
        unstructured("a circulant scheme, or a known 3/2-transitive group of automorphisms"),
    )?;
    let group = Reply::group(found.group.generated(call.runtime), &domain);
    Ok(Reply::record([(c"group", group), (c"route", found.route.into())]))
}

fn color_automorphisms(call: &Call) -> Result<Reply, Invalid> {
    let [rows, group] = call.arguments();
    let (rows, group, domain) = with_group(call, rows, group);
    let found = routes::color_automorphisms_by(
        call.runtime,
        &rows.with_group(call.runtime, &group),
        call.session.method()?,
    );
    let (group, route) = found.map_err(unstructured(STRUCTURED_SCHEMES))?;
    Ok(Reply::record([(c"group", Reply::group(&group, &domain)), (c"route", route.into())]))
}

/// How some color automorphisms permute the relations.
fn on_relations(call: &Call) -> Result<Reply, Invalid> {
    let [rows, group] = call.arguments();
    let (rows, group, _) = with_group(call, rows, group);
    let induced = group.iter().map(|g| {
        rows.names(call.runtime, &rows, g, rows.rank()).expect("it permutes the relations")
    });
    Ok(Reply::permutations(&induced.collect::<Vec<_>>(), &Domain::first(call.runtime, rows.rank())))
}

fn algebraic_automorphisms(call: &Call) -> Result<Reply, Invalid> {
    with_relations(call, |relations, _| {
        let group = configuration::algebraic_automorphisms(call.runtime, relations);
        Ok(Reply::group(&group, &Domain::first(call.runtime, relations.rank())))
    })
}

fn isomorphism(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [source, source_group, target, target_group, psi]) =
        (call.runtime, call.arguments());
    let [(source, domain), (target, _)] =
        [(source, source_group), (target, target_group)].map(|(rows, group)| {
            let (rows, group, domain) = with_group(call, rows, group);
            (rows.with_group(runtime, &group), domain)
        });
    let psi =
        psi.given().map(|psi| psi.permutation(runtime, &Domain::first(runtime, source.rank())));
    let found =
        routes::isomorphism_by(runtime, [&source, &target], psi.as_ref(), call.session.method()?);
    let (map, route) = found.map_err(unstructured(STRUCTURED_SCHEMES))?;
    Ok(Reply::record([
        (c"map", map.map(|map| Reply::permutation(&map, &domain)).into()),
        (c"route", route.into()),
    ]))
}

fn algebraic_isomorphism(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [_, target, from, to]) = (call.runtime, call.arguments());
    with_relations(call, |source, _| {
        let target = target.rows(runtime).0;
        let matches: Vec<_> =
            from.numbers().iter().copied().zip(to.numbers().iter().copied()).collect();
        let map = configuration::algebraic_isomorphism(
            runtime,
            source,
            &Relations::new(runtime, &target),
            &matches,
        );
        Ok(map.map(|map| Reply::permutation(&map, &Domain::first(runtime, source.rank()))).into())
    })
}

fn canonical_labeling(call: &Call) -> Result<Reply, Invalid> {
    let [rows, group] = call.arguments();
    let (rows, group, domain) = with_group(call, rows, group);
    Ok(Reply::permutation(&configuration::canonical_labeling(call.runtime, &rows, &group), &domain))
}

fn canonical_form(call: &Call) -> Result<Reply, Invalid> {
    let [rows, group] = call.arguments();
    let (rows, group, _) = with_group(call, rows, group);
    let form = configuration::canonical_form(call.runtime, &rows.with_group(call.runtime, &group));
    Ok(Reply::rows(call.runtime, form))
}
