//! The walk down the tree of a group. It serves 2-closures and automorphism groups alike.

use num_bigint::BigUint;

use super::audit::audit;
use super::leaf::{Closer, Leaf};
use super::outcome::Method::{self, Automatic, Search, Structure};
use super::outcome::{Closure, Route, Unstructured};
use super::{circulant, letters, power, search, three_halves, tower};
use crate::coloring::{ColorRows, Coloring};
use crate::group::GeneratedGroup;
use crate::runtime::{Runtime, test_mode};
use crate::structure::{Group, Node, Product, Wreath};

/// Bytes per point without which no route gets far.
const HEADROOM_PER_POINT: usize = 256;
/// The random elements that the search starts with: two-generator groups mix too slowly.
const SAMPLES: usize = 3;

/// The 2-closure of `group` by the routes that `method` allows. `bound` is a number that the order
/// of the group does not exceed; if that is the order, it can save time.
pub fn two_closure_by(
    runtime: &Runtime,
    group: &Group,
    bound: Option<&BigUint>,
    method: Method,
) -> Result<Closure, Unstructured> {
    let (degree, bound) = (group.degree(), group.known_size().or(bound));
    runtime.claim(degree, HEADROOM_PER_POINT);
    let close = |part: &Group| {
        two_closure_by(runtime, part, bound, Automatic).expect("the search always applies").group
    };
    let mut closure = if group.generators(runtime).is_empty() {
        let trivial = Group::listed(degree, GeneratedGroup::default());
        Closure { group: trivial, proved_equal: true, route: Route::Factors }
    } else if method == Structure && group.suborbits(runtime).rank() == 2 {
        symmetric(degree)
    } else if method == Automatic
        && let Some(closure) = by_node(runtime, group, &close)
    {
        closure
    } else {
        by_orbitals(runtime, group, bound, method, &close)?
    };
    if closure.proved_equal {
        group.learn_order(closure.group.order(runtime));
    }
    closure.proved_equal |=
        group.known_order().is_some_and(|order| order == closure.group.order(runtime));
    if test_mode::is_on() {
        audit(group, None, &closure);
    }
    Ok(closure)
}

fn symmetric(degree: usize) -> Closure {
    Closure::new(Group::whole(degree, Node::Symmetric), Route::Symmetric)
}

/// The closure, if the node of `group` tells it. The group has the 2-orbits of the product that an
/// inner node describes, and the closure of that is the product of the closures.
fn by_node(runtime: &Runtime, group: &Group, close: Closer) -> Option<Closure> {
    let whole = |node, route| Closure::new(Group::whole(group.degree(), node), route);
    Some(match group.first_node(runtime) {
        Node::Symmetric => Closure { proved_equal: true, ..symmetric(group.degree()) },
        Node::Alternating | Node::TwoTransitive => symmetric(group.degree()),
        Node::Abelian(vectors) => {
            group.order(runtime);
            whole(Node::Abelian(vectors.two_closure(runtime)), Route::Abelian)
        }
        Node::Orbits(Product { links, factors }) => {
            let product =
                Product { links: links.clone(), factors: factors.iter().map(close).collect() };
            if let [only] = &factors[..] {
                only.known_order().inspect(|order| group.learn_order(order));
            }
            whole(Node::Orbits(product), Route::Factors)
        }
        Node::Blocks(Wreath { blocks, inner, outer }) => {
            let (blocks, inner) = (blocks.clone(), inner.iter().map(close).collect());
            whole(Node::Blocks(Wreath { blocks, inner, outer: close(outer) }), Route::Wreath)
        }
        Node::Plain { may_have_letters: true } | Node::Letters(_) => {
            let Node::Letters(spelled) = group.node(runtime) else { return None };
            let suborbits = group.suborbits(runtime);
            power::closure(runtime, &suborbits, spelled, close)
                .or_else(|| letters::closure(runtime, group, &suborbits, spelled, close))?
        }
        Node::Plain { .. } | Node::Solvable(_) | Node::Listed(_) => return None,
    })
}

/// The closure of a group that is not taken apart, from its proved 2-orbits.
fn by_orbitals(
    runtime: &Runtime,
    group: &Group,
    bound: Option<&BigUint>,
    method: Method,
    close: Closer,
) -> Result<Closure, Unstructured> {
    let sampled = group.suborbits(runtime);
    let mut orbitals = group.prove_orbitals(runtime, bound);
    group.forget_suborbits();
    if let Some(mended) = group.mended(runtime, &sampled, &orbitals).filter(|_| method != Search) {
        return two_closure_by(runtime, &mended, bound, method);
    }
    let samples = sampled.sampler.samples[..SAMPLES].to_vec();
    drop(sampled);
    let (degree, generators) = (group.degree(), group.generators(runtime));
    let leaf = Leaf { runtime, method, degree, generators, samples: &samples };
    let by_search = || search::closure(&leaf, &orbitals);
    let by_theorem =
        || three_halves::closure(&leaf, &orbitals).or_else(|| circulant::closure(&leaf, &orbitals));
    let closure = match method {
        Search => by_search(),
        Automatic => {
            tower::closure(&leaf, &orbitals, close).or_else(by_theorem).unwrap_or_else(by_search)
        }
        // Churikov's algorithm leaves the primitive groups of small degree to the search.
        Structure => by_theorem()
            .or_else(|| three_halves::valency(&orbitals).map(|_| by_search()))
            .or_else(|| {
                let rows =
                    orbitals.subdegrees().map(|_| ColorRows::of_orbitals(runtime, &orbitals))?;
                circulant::by_search(runtime, &rows, by_search)
            })
            .ok_or(Unstructured)?,
    };
    orbitals.narrow(runtime);
    closure.group.learn_closed(orbitals);
    Ok(closure)
}

/// The permutations that keep every relation of a configuration, by the routes that `method`
/// allows.
pub fn automorphisms(
    runtime: &Runtime,
    rows: &ColorRows,
    method: Method,
) -> Result<Closure, Unstructured> {
    let (degree, generators) = (rows.degree(), rows.generators());
    runtime.claim(degree, HEADROOM_PER_POINT);
    let group = Group::new(degree, generators.iter().cloned());
    let leaf = Leaf { runtime, method, degree, generators, samples: &[] };
    let by_search = || search::of_given_colors(&leaf, rows);
    // The relations are unions of 2-orbits, so with as many they are the 2-orbits.
    let are_two_orbits =
        || !generators.is_empty() && group.suborbits(runtime).rank() == rows.rank();
    let closure = if method != Search && rows.rank() <= 2 {
        symmetric(degree)
    } else if method != Search
        && let Some(closure) = circulant::along_cycle(&leaf, rows)
    {
        closure
    } else if are_two_orbits() {
        two_closure_by(runtime, &group, None, method)?
    } else if method == Structure {
        circulant::by_search(runtime, rows, by_search).ok_or(Unstructured)?
    } else {
        by_search()
    };
    if test_mode::is_on() {
        audit(&group, Some(rows), &closure);
    }
    Ok(closure)
}
