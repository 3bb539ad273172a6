//! Colorings with a known full cycle among their automorphisms.

use super::leaf::Leaf;
use super::outcome::{Closure, Method, Route};
use super::three_halves::valency;
use crate::Point;
use crate::circulant::{Circulant, full_cycle};
use crate::coloring::{ColorRows, Coloring};
use crate::configuration::Relations;
use crate::group::{Orbitals, RandomElements};
use crate::perm::Permutation;
use crate::runtime::{Runtime, Threshold, memory};

/// Below this degree the search is as fast on circulant schemes.
const CIRCULANTS_FROM: Threshold = Threshold::new(200, 0);
/// So many random automorphisms are tried when no generator is a full cycle. If none of them is
/// one, the search answers.
const CYCLE_SAMPLES: usize = 32;

/// The closure of a group. One that is 3/2-transitive is left to that theorem or the search.
pub fn closure(leaf: &Leaf, orbitals: &Orbitals) -> Option<Closure> {
    valency(orbitals).is_none().then(|| along_cycle(leaf, orbitals))?
}

/// The group of a circulant scheme of which no full cycle is known. Only the `search` can tell
/// whether there is one, and by then it has found the group.
pub fn by_search(
    runtime: &Runtime,
    rows: &ColorRows,
    search: impl FnOnce() -> Closure,
) -> Option<Closure> {
    if rows.roots().iter().any(|&root| rows.point_color(root) != rows.point_color(0)) {
        return None;
    }
    let found = Some(search()).filter(|found| found.group.orbits(runtime).count() == 1)?;
    let (generators, order) = (found.group.generators(runtime), found.group.size(runtime));
    full_cycle(runtime, &Relations::new(runtime, rows), generators, order).map(|_| found)
}

/// The automorphism group, if one of the known automorphisms is a full cycle.
pub fn along_cycle(leaf: &Leaf, coloring: &impl Coloring) -> Option<Closure> {
    if leaf.method == Method::Automatic && leaf.degree < CIRCULANTS_FROM.get() {
        return None;
    }
    let known = [leaf.generators, leaf.samples].concat();
    let (scheme, points) = Circulant::along_cycle(leaf.runtime, coloring, &known)?;
    let group = scheme.automorphisms(leaf.runtime).renamed(points.images());
    Some(leaf.answer(group, false, Route::Circulant))
}

/// A configuration as a circulant scheme, with the point of each residue.
pub type AlongCycle = (Circulant, Permutation);

/// `rows` along a full cycle of the group that it is stored by, if `method` wants one and it is
/// seen.
pub fn recognize(runtime: &Runtime, rows: &ColorRows, method: Method) -> Option<AlongCycle> {
    let (n, is_automatic) = (rows.degree(), method == Method::Automatic);
    if method == Method::Search
        || (is_automatic && n < CIRCULANTS_FROM.get())
        || rows.roots().len() > 1
    {
        return None;
    }
    Circulant::along_cycle(runtime, rows, rows.generators()).or_else(|| {
        let mut random =
            is_automatic.then(|| RandomElements::new(runtime, n, rows.generators()))?;
        (0..CYCLE_SAMPLES)
            .find_map(|_| Circulant::along_cycle(runtime, rows, &[random.next(runtime)]))
    })
}

/// A map that takes each relation of `source` to one of `target`; with `psi`, to its image.
/// Isomorphic circulant schemes are the same partition of the residues, by Muzychuk's theorem.
pub fn isomorphism(
    runtime: &Runtime,
    [source, target]: [&ColorRows; 2],
    [(scheme, from), (other, to)]: [AlongCycle; 2],
    psi: Option<&Permutation>,
) -> Option<Permutation> {
    if scheme != other {
        return None;
    }
    let Some(psi) = psi else { return Some(from.inverse().then(&to)) };
    // Both cycles start at the point 0, whose rows are the stored ones.
    let mut residues = memory::filled(target.rank(), 0);
    for (residue, &point) in to.images().iter().enumerate() {
        residues[target.stored_row(0)[point as usize] as usize] = residue;
    }
    let color = |x: usize| source.stored_row(0)[from.image(x as Point) as usize];
    let map = scheme.recoloring(runtime, |x| residues[psi.image(color(x)) as usize])?;
    Some(from.inverse().then(&map).then(&to))
}
