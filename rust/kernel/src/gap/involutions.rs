//! The kernel functions of `gap/involutions.gi` and `gap/products.gi`.

use std::rc::Rc;

use closures_core::coloring::Stabilizer;
use closures_core::group::KeptChain;
use closures_core::involutions::{
    Conjugation, CoverMethod, SquareRoots, TupleSearch, generating_tuple, product_cover,
};
use closures_core::perm::{Orbits, Permutation};

use super::argument::Domain;
use super::{Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("keptChain", kept_chain),
    ("extendedCentralizer", extended_centralizer),
    ("conjugator", conjugator),
    ("nrInverting", count),
    ("oneInverting", one),
    ("allInverting", all),
    ("invertingClasses", inverting_classes),
    ("involutionClasses", classes),
    ("productCover", cover),
    ("generatingTuple", tuple),
];

fn kept_chain(call: &Call) -> Result<Reply, Invalid> {
    let (generators, order, domain) = call.arguments[0].sized_group(call.runtime);
    let chain = KeptChain::new(call.runtime, domain.degree(), &generators, &order);
    Ok(Reply::bytes(closures_core::runtime::packing::pack(call.runtime, &chain)))
}

/// The first arguments: the moved points of a group with its kept chain, and an element of it.
fn prepare(call: &Call) -> Result<(Conjugation, Domain), Invalid> {
    let [points, chain] = call.arguments[0].list() else { panic!("a chain was expected") };
    let domain = points.domain(call.runtime);
    let conjugation = Conjugation::with_chain(
        call.runtime,
        chain.unpacked(call.runtime),
        &call.arguments[1].permutation(call.runtime, &domain),
    );
    conjugation
        .is_inside()
        .then_some((conjugation, domain))
        .ok_or_else(|| "<x> must be an element of <G>".to_owned())
}

fn extended_centralizer(call: &Call) -> Result<Reply, Invalid> {
    let (conjugation, domain) = prepare(call)?;
    let extended = conjugation.extended_centralizer(call.runtime);
    Ok(Reply::record([
        (c"centralizer", Reply::group(&extended.centralizer, &domain)),
        (c"inverter", extended.inverter.map(|g| Reply::permutation(&g, &domain)).into()),
        (c"base", Reply::points(&conjugation.base(), &domain)),
    ]))
}

fn conjugator(call: &Call) -> Result<Reply, Invalid> {
    let (conjugation, domain) = prepare(call)?;
    let found =
        conjugation.conjugator(call.runtime, &call.arguments[2].permutation(call.runtime, &domain));
    Ok(found.map(|g| Reply::permutation(&g, &domain)).into())
}

/// Runs `body` on the coset of the elements that invert the given one, if there are any.
fn on_inverters<T>(
    call: &Call,
    body: impl FnOnce(SquareRoots, &Rc<Stabilizer>, &Permutation, &Domain) -> T,
) -> Result<Option<T>, Invalid> {
    let (conjugation, domain) = prepare(call)?;
    let coset = conjugation.inverters(call.runtime);
    Ok(coset
        .map(|(group, element)| body(SquareRoots::new(call.runtime), &group, &element, &domain)))
}

/// The digits to the base 2^32 of the number of those with square 1.
fn count(call: &Call) -> Result<Reply, Invalid> {
    let count = on_inverters(call, |mut roots, group, element, _| roots.count(group, element))?;
    Ok(count.unwrap_or_default().to_u32_digits().into())
}

fn one(call: &Call) -> Result<Reply, Invalid> {
    let found = on_inverters(call, |mut roots, group, element, domain| {
        roots.one(group, element).map(|g| Reply::permutation(&g, domain))
    })?;
    Ok(found.flatten().into())
}

/// The sorted list, or the digits of its length if that exceeds the last argument.
fn all(call: &Call) -> Result<Reply, Invalid> {
    let found = on_inverters(call, |mut roots, group, element, domain| {
        let count = roots.count(group, element);
        if count > call.arguments[2].large_integer() {
            return Reply::record([(c"count", count.to_u32_digits().into())]);
        }
        let mut all = roots.all(group, element);
        all.retain(|g| !g.is_identity());
        closures_core::runtime::sorting::sort(call.runtime, &mut all);
        Reply::list(all.into_iter().map(|g| {
            call.runtime.charge(g.degree());
            Reply::permutation(&g, domain)
        }))
    })?;
    Ok(found.unwrap_or_else(|| Vec::new().into()))
}

/// Those with square 1, up to conjugacy in the centralizer.
fn inverting_classes(call: &Call) -> Result<Reply, Invalid> {
    let found = on_inverters(call, |mut roots, group, element, domain| {
        Reply::permutations(&roots.classes(group, element), domain)
    })?;
    Ok(found.unwrap_or_else(|| Vec::new().into()))
}

fn classes(call: &Call) -> Result<Reply, Invalid> {
    let (generators, order, domain) = call.arguments[0].sized_group(call.runtime);
    let group = Stabilizer::new(call.runtime, domain.degree(), generators, order);
    let mut classes =
        SquareRoots::new(call.runtime).classes(&group, &Permutation::identity(domain.degree()));
    classes.retain(|g| !g.is_identity());
    Ok(Reply::permutations(&classes, &domain))
}

/// The last argument is `fail` for the scan.
fn cover(call: &Call) -> Result<Reply, Invalid> {
    let [points, left, right, base, symmetries] = call.arguments();
    let domain = points.domain(call.runtime);
    let [left, right] = [left, right].map(|list| list.permutations(call.runtime, &domain));
    let symmetries = symmetries.given().map(|groups| {
        Vec::from_iter(groups.list().iter().map(|group| group.permutations(call.runtime, &domain)))
    });
    let method = symmetries.as_deref().map_or(CoverMethod::Scan, CoverMethod::Greedy);
    Ok(product_cover(call.runtime, &left, &right, &base.points(), method).into())
}

fn tuple(call: &Call) -> Result<Reply, Invalid> {
    let [group, base, involutions, class_starts, pairs, length] = call.arguments();
    let (generators, order, domain) = group.sized_group(call.runtime);
    let search = TupleSearch {
        involutions: involutions.permutations(call.runtime, &domain),
        class_starts: class_starts.points(),
        pairs: pairs.points().as_chunks().0.to_vec(),
        base: base.points(),
        order,
        orbit_count: Orbits::of(call.runtime, domain.degree(), &generators).count(),
    };
    Ok(generating_tuple(call.runtime, &search, length.integer())
        .map(|tuple| Reply::permutations(&tuple, &domain))
        .into())
}
