//! The 2-closure: the largest group with the same orbits on ordered pairs.
//!
//! Direct factors, orbits that others determine and wreath layers are split off first, in
//! nearly linear time. What is left goes to the search.

mod factors;
mod higher;
mod three_halves;
mod total;
mod tower;
mod wreath;

use num_bigint::BigUint;

pub use higher::{closed_by_base, k_closure, symmetric_closure};
pub use three_halves::{LAST_EXCEPTION, valency as three_halves_valency};
pub use total::{Action, unclosed_action};

use crate::circulant::Circulant;
use crate::coloring::{Certifying, Coloring, Orbitals, SuborbitSampler};
use crate::perm::{GeneratedGroup, Orbits, Permutation, without_repeats};
use crate::refine::ColorRefiner;
use crate::runtime::Runtime;
use crate::search;

/// Bytes per point for the short-lived arrays that are not allocated fallibly.
const HEADROOM_PER_POINT: usize = 256;
/// The random elements that the search starts with: two-generator groups mix too slowly.
const SAMPLES: usize = 3;
/// A transitive group with more generators is handed to the search by samples alone.
const CROWD: usize = 24;

/// Below this degree the search is as fast on circulant schemes.
const CIRCULANTS_FROM: usize = 200;

/// Which routes may be taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The fastest that applies.
    Automatic,
    /// The search alone.
    Search,
    /// A theorem on a class of groups; nothing outside that class.
    Structure,
}

/// [`Method::Structure`] was asked for on an input outside its theorems.
#[derive(Debug, PartialEq, Eq)]
pub struct Unstructured;

/// The route that was taken at the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// The backtrack search.
    Search,
    /// The group is 2-transitive, so the closure is symmetric.
    Symmetric,
    /// The closure is a wreath product.
    Wreath,
    /// The closure was put together from those on fewer orbits.
    Factors,
    /// The group is a Frobenius group, and so is its closure.
    Frobenius,
    /// The group is almost simple and 3/2-transitive.
    AlmostSimple,
    /// The closure is a Passman group.
    Passman,
    /// The closure lies in AΓL(1, q).
    Semilinear,
    /// Isomorphisms conjugate one irreducible matrix group to another.
    Conjugacy,
    /// A short base shows the group to be closed.
    Base,
    /// The group is k-transitive.
    Transitive,
    /// The scheme is circulant.
    Circulant,
    /// The orbits are many and short.
    Tower,
}

impl Route {
    /// Words for people, to follow "by".
    pub fn name(self) -> &'static std::ffi::CStr {
        match self {
            Self::Search => c"backtrack search",
            Self::Symmetric => c"2-transitivity",
            Self::Wreath => c"wreath decomposition",
            Self::Factors => c"reduction to fewer orbits",
            Self::Frobenius => c"the theorem on Frobenius groups",
            Self::AlmostSimple => c"the theorem on almost simple 3/2-transitive groups",
            Self::Passman => c"embedding in a Passman group",
            Self::Semilinear => c"embedding in a semilinear group",
            Self::Conjugacy => c"conjugacy of matrix groups",
            Self::Base => c"the base bound",
            Self::Transitive => c"k-transitivity",
            Self::Circulant => c"the algorithm for circulant schemes",
            Self::Tower => c"a tower of solvable groups",
        }
    }
}

/// A 2-closure.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Closure {
    /// The closure itself.
    pub group: GeneratedGroup,
    /// Whether it was seen to equal the given group. False proves nothing.
    pub proved_equal: bool,
    /// How it was found.
    pub route: Route,
}

/// The 2-closure of the group that `generators` generate on `0..degree`. `bound` is a
/// number that its order does not exceed; if that is the order, it can save time.
pub fn two_closure(
    runtime: &Runtime,
    degree: usize,
    generators: &[Permutation],
    bound: Option<&BigUint>,
) -> Closure {
    two_closure_by(runtime, degree, generators, bound, Method::Automatic)
        .expect("the search always applies")
}

/// The same by `method`.
pub fn two_closure_by(
    runtime: &Runtime,
    degree: usize,
    generators: &[Permutation],
    bound: Option<&BigUint>,
    method: Method,
) -> Result<Closure, Unstructured> {
    runtime.claim(degree, HEADROOM_PER_POINT);
    let generators = without_repeats(generators.iter().cloned());
    if generators.is_empty() {
        return Ok(Closure {
            group: GeneratedGroup::default(),
            proved_equal: true,
            route: Route::Factors,
        });
    }
    if degree == 2 && method != Method::Search {
        return Ok(Closure {
            group: GeneratedGroup::symmetric(2),
            proved_equal: true,
            route: Route::Symmetric,
        });
    }
    let mut sampler = SuborbitSampler::new(runtime, degree, &generators);
    let transitive = sampler.orbits().count() == 1;
    let mut suborbits = sampler.suborbits(runtime, 0);
    let mut known = sampler.samples(runtime, SAMPLES).to_vec();
    let decomposed = |suborbits: &Orbits| match suborbits.count() {
        _ if method == Method::Search || !transitive => None,
        2 => Some(Closure {
            group: GeneratedGroup::symmetric(degree),
            proved_equal: false,
            route: Route::Symmetric,
        }),
        _ if method == Method::Structure => None,
        _ => wreath::closure(runtime, &generators, suborbits, bound),
    };
    if let Some(closure) = decomposed(&suborbits) {
        return Ok(closure);
    }
    if method == Method::Automatic
        && !transitive
        && let Some(reduction) = factors::Reduction::find(runtime, &generators, &mut sampler)
    {
        drop(sampler);
        return Ok(reduction.closure(runtime, &generators, bound));
    }
    let orbitals = Orbitals::new(runtime, sampler, &suborbits, bound);
    if method == Method::Automatic
        && let Some(group) = tower::closure(runtime, &orbitals)
    {
        return Ok(Closure { group, proved_equal: false, route: Route::Tower });
    }
    // Mended suborbits may show what the sampled ones hid.
    if transitive && orbitals.rank() < suborbits.count() {
        suborbits = orbitals.suborbits(0).finish();
        if let Some(closure) = decomposed(&suborbits) {
            return Ok(closure);
        }
    }
    match three_halves::valency(&orbitals).filter(|_| method != Method::Search) {
        None => {
            if let Some(group) =
                circulant_group(runtime, &orbitals, &[&generators[..], &known].concat(), method)
            {
                return Ok(Closure { group, proved_equal: false, route: Route::Circulant });
            }
            if method == Method::Structure {
                return Err(Unstructured);
            }
        }
        Some(valency) => {
            if let Some(closure) = three_halves::closure(runtime, &orbitals, valency, method) {
                return Ok(closure);
            }
        }
    }
    let listed = if transitive && generators.len() > CROWD { known.clone() } else { generators };
    known = without_repeats(listed.iter().cloned().chain(known));
    Ok(search_closure(runtime, &orbitals, &known, &listed))
}

/// The automorphism group by the algorithm for circulant schemes, if `method` asks for it or it
/// pays, and one of the `known` automorphisms is a full cycle.
pub fn circulant_group(
    runtime: &Runtime,
    coloring: &impl Coloring,
    known: &[Permutation],
    method: Method,
) -> Option<GeneratedGroup> {
    let is_wanted = method == Method::Structure
        || (method == Method::Automatic && coloring.degree() >= CIRCULANTS_FROM);
    let (scheme, points) =
        is_wanted.then(|| Circulant::along_cycle(runtime, coloring, known))??;
    Some(scheme.automorphisms(runtime).renamed(&points))
}

/// Whether all `candidates` keep the 2-orbits of the group that `generators` generate.
pub fn in_two_closure(
    runtime: &Runtime,
    degree: usize,
    generators: &[Permutation],
    candidates: &[Permutation],
) -> bool {
    runtime.claim(degree, HEADROOM_PER_POINT);
    let generators = without_repeats(generators.iter().cloned());
    let mut candidates = without_repeats(candidates.iter().cloned());
    candidates.retain(|candidate| !generators.contains(candidate));
    if candidates.is_empty() || generators.is_empty() {
        return candidates.is_empty();
    }
    let orbitals = Orbitals::of(runtime, degree, &generators, None);
    candidates.iter().all(|candidate| orbitals.is_automorphism(runtime, &candidate.to_sparse()))
}

/// The automorphism group of `orbitals`. Both `known` and `listed` generate one subgroup of it.
fn search_closure(
    runtime: &Runtime,
    orbitals: &Orbitals,
    known: &[Permutation],
    listed: &[Permutation],
) -> Closure {
    let group = search::find_group(runtime, &mut ColorRefiner::new(orbitals), known);
    let proved_equal = group.generators.is_empty();
    Closure { group: group.with_generators(runtime, listed), proved_equal, route: Route::Search }
}
