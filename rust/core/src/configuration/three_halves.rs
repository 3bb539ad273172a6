//! Schemes of 3/2-transitive groups: Churikov's algorithm ISO.
//!
//! An isomorphism conjugates one automorphism group to the other. For primitive affine groups
//! it is therefore affine, and semilinear if the group has a field. The others are small.

use crate::affine::{AffineGroup, LAST_EXCEPTION, ListedGroup, SemilinearScheme, VectorSpace};
use crate::coloring::{ColorRows, Coloring};
use crate::runtime::Runtime;

/// What is known of a configuration that is stored by its automorphism group.
pub enum Kind {
    /// It is not the scheme of a 3/2-transitive group.
    Other,
    /// It is one, and is left to the search.
    Plain,
    /// It is that of a group in AΓL(1, q).
    Semilinear(SemilinearScheme),
    /// It is that of another primitive affine group.
    Affine(ListedGroup),
}

impl Kind {
    /// The kind of `rows`.
    pub fn of(runtime: &Runtime, rows: &ColorRows) -> Self {
        let Some(valency) = valency(runtime, rows) else {
            return Self::Other;
        };
        let is_large = rows.degree() > LAST_EXCEPTION && rows.rank() > 2;
        let Some(space) = VectorSpace::with_size(rows.degree()).filter(|_| is_large) else {
            return Self::Plain;
        };
        let group = if let Some(prime) = SemilinearScheme::telling_prime(space, valency) {
            let group = AffineGroup::new(runtime, space, rows.generators(), None);
            if let Some(scheme) =
                SemilinearScheme::new(runtime, &group, rows.colors(), valency, prime)
            {
                return Self::Semilinear(scheme);
            }
            Some(group)
        } else {
            let mut suborbits = vec![Vec::new(); rows.rank()];
            (0..)
                .zip(rows.colors())
                .for_each(|(point, &relation)| suborbits[relation as usize].push(point));
            AffineGroup::recognize(runtime, rows.generators(), &suborbits)
        };
        group.map_or(Self::Plain, |group| Self::Affine(ListedGroup::new(runtime, group)))
    }
}

fn valency(runtime: &Runtime, rows: &ColorRows) -> Option<u32> {
    if rows.roots().len() > 1 {
        return None;
    }
    let rank = rows.rank();
    let mut valencies = crate::runtime::memory::filled(rank, 0_u32);
    rows.colors()[1..].iter().for_each(|&relation| valencies[relation as usize] += 1);
    valencies.remove(rows.point_color(0) as usize);
    let valency = valencies
        .first()
        .copied()
        .filter(|&first| first > 1 && valencies.iter().all(|&other| other == first))?;
    // The sampled suborbits may be too fine; the proved ones then decide.
    let is_schurian = rows.symmetry().leaders(runtime).entries().count() == rank
        || crate::structure::two_orbits(runtime, rows.degree(), rows.generators(), None).rank()
            == rank;
    is_schurian.then_some(valency)
}
