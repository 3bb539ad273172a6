//! How the orbits of a group depend on each other.
//!
//! An orbit that is an equivariant image of another follows it. Two orbits are linked unless their
//! product is one 2-orbit. Suborbits that are too fine only add links, so they need no proof; the
//! maps are checked.

use std::cmp::Reverse;

use speedy::{Readable, Writable};

use crate::Point;
use crate::group::SuborbitSampler;
use crate::perm::{OrbitBuilder, Permutation, SchreierForest, SparsePermutation};
use crate::runtime::{Runtime, memory};

/// How the domain falls apart.
#[derive(Clone, Debug, Readable, Writable)]
pub struct OrbitLinks {
    /// The points of each component, without the determined orbits.
    pub components: Vec<Vec<Point>>,
    /// For each kept point, the points that follow it: one in each orbit that its own
    /// determines, in the same order throughout the orbit.
    followers: Vec<Vec<Point>>,
}

impl OrbitLinks {
    /// Compares the orbits of the sampler's group.
    pub fn find(runtime: &Runtime, sampler: &mut SuborbitSampler) -> Self {
        let orbits = sampler.orbits().clone();
        let mut members = vec![Vec::new(); orbits.count()];
        for &point in sampler.forest().points() {
            members[orbits.index(point)].push(point);
        }
        let mut longest_first: Vec<usize> = (0..orbits.count()).collect();
        longest_first.sort_by_key(|&orbit| Reverse(members[orbit].len()));

        // Fixed points are determined by anything.
        let mut settled: Vec<bool> = members.iter().map(|points| points.len() == 1).collect();
        let mut kept = Vec::new();
        let mut connected = OrbitBuilder::new(orbits.count());
        let mut followers = memory::filled(orbits.degree(), Vec::new());
        let mut map = memory::filled(orbits.degree(), 0);
        for orbit in longest_first {
            if std::mem::replace(&mut settled[orbit], true) {
                continue;
            }
            runtime.progress(format_args!("{} of {} orbits compared", kept.len(), orbits.count()));
            let suborbits = sampler.suborbits(runtime, orbits.roots()[orbit]);
            for (&point, &length) in suborbits.roots().iter().zip(suborbits.lengths()) {
                let target = orbits.index(point);
                if length == 1
                    && !settled[target]
                    && extend_map(
                        runtime,
                        &sampler.generators,
                        sampler.forest(),
                        &members[orbit],
                        point,
                        &mut map,
                    )
                {
                    settled[target] = true;
                    runtime.claim(members[orbit].len(), 8);
                    members[orbit]
                        .iter()
                        .for_each(|&x| followers[x as usize].push(map[x as usize]));
                }
            }
            for &other in &kept {
                if suborbits.length_of(orbits.roots()[other as usize])
                    < members[other as usize].len()
                {
                    connected.join(orbit as Point, other);
                }
            }
            kept.push(orbit as Point);
            sampler.put_back(orbits.roots()[orbit], suborbits);
        }

        let connected = connected.finish();
        let mut components = vec![Vec::new(); connected.count()];
        for orbit in kept {
            components[connected.index(orbit)].append(&mut members[orbit as usize]);
        }
        components.retain(|points| !points.is_empty());
        Self { components, followers }
    }

    /// A domain that is the union of these `components`.
    pub fn disjoint(components: Vec<Vec<Point>>) -> Self {
        let followers = memory::filled(components.iter().map(Vec::len).sum(), Vec::new());
        Self { components, followers }
    }

    /// The number of points.
    pub fn degree(&self) -> usize {
        self.followers.len()
    }

    /// The position of each point in its component.
    fn positions(&self) -> Vec<Point> {
        let mut positions = memory::filled(self.degree(), 0);
        let places = self.components.iter().flat_map(|points| (0..).zip(points));
        places.for_each(|(at, &point)| positions[point as usize] = at);
        positions
    }

    /// For each component: its size, and the action on its positions of the `generators` that move
    /// it.
    pub fn actions<'a>(
        &'a self,
        runtime: &'a Runtime,
        generators: &'a [Permutation],
    ) -> impl Iterator<Item = (usize, Vec<Permutation>)> + 'a {
        let positions = self.positions();
        self.components.iter().map(move |points| {
            runtime.charge(generators.len() * points.len());
            let acting =
                generators.iter().filter(|g| points.iter().any(|&point| g.image(point) != point));
            (points.len(), acting.map(|g| g.restricted(points, &positions)).collect())
        })
    }

    /// The action of `element` on each component, if it keeps them and moves the followers along.
    pub fn split(&self, runtime: &Runtime, element: &Permutation) -> Option<Vec<Permutation>> {
        let (positions, mut rebuilt) =
            (self.positions(), memory::collect(0..self.degree() as Point));
        let mut parts = Vec::new();
        for points in &self.components {
            let images =
                memory::collect(points.iter().map(|&x| positions[element.image(x) as usize]));
            let part = Permutation::new(images)?;
            for (&point, &at) in points.iter().zip(part.images()) {
                let (from, to) = (
                    &self.followers[point as usize],
                    &self.followers[points[at as usize] as usize],
                );
                runtime.charge(from.len() + 4);
                (from.len() == to.len()).then(|| rebuilt[point as usize] = points[at as usize])?;
                from.iter()
                    .zip(to)
                    .all(|(&follower, &image)| element.image(follower) == image)
                    .then_some(())?;
                from.iter()
                    .zip(to)
                    .for_each(|(&follower, &image)| rebuilt[follower as usize] = image);
            }
            parts.push(part);
        }
        (rebuilt == element.images()).then_some(parts)
    }

    /// A permutation of the components, with each follower moved along.
    pub fn with_followers(
        &self,
        runtime: &Runtime,
        permutation: &SparsePermutation,
    ) -> SparsePermutation {
        let mut moves = permutation.moves().to_vec();
        let mut seen = rustc_hash::FxHashSet::default();
        for &(point, image) in permutation.moves() {
            let (from, to) = (&self.followers[point as usize], &self.followers[image as usize]);
            runtime.charge(from.len());
            moves.extend(
                from.iter()
                    .copied()
                    .zip(to.iter().copied())
                    .filter(|&(follower, _)| seen.insert(follower)),
            );
        }
        SparsePermutation::from_moves(moves)
    }
}

/// Tries to extend `orbit[0] -> image` to an equivariant map, which it writes to `map`.
/// In `orbit`, parents come before their children.
fn extend_map(
    runtime: &Runtime,
    generators: &[Permutation],
    forest: &SchreierForest,
    orbit: &[Point],
    image: Point,
    map: &mut [Point],
) -> bool {
    runtime.charge(orbit.len() * (generators.len() + 1));
    for &point in orbit {
        map[point as usize] =
            forest.parent(point).map_or(image, |(parent, label)| label.image(map[parent as usize]));
    }
    generators.iter().all(|g| {
        orbit.iter().all(|&point| map[g.image(point) as usize] == g.image(map[point as usize]))
    })
}
