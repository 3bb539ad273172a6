//! How the orbits of a group depend on each other.
//!
//! An orbit that is an equivariant image of another follows it. Two orbits are linked unless their
//! product is one 2-orbit. Suborbits that are too fine only add links, so they need no proof; the
//! maps are checked.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;
use speedy::{Readable, Writable};

use crate::Point;
use crate::group::SuborbitSampler;
use crate::group::actions::positions;
use crate::perm::{OrbitBuilder, Orbits, Permutation, SparsePermutation};
use crate::runtime::{Runtime, memory};

/// A point that so many random elements of a stabilizer fix is tried as the image of its point.
const FIXING_ROUNDS: usize = 8;

/// How the domain falls apart.
#[derive(Clone, Debug, Readable, Writable)]
pub struct OrbitLinks {
    degree: usize,
    /// The points of each component, without the fixed points and the orbits that follow.
    pub components: Vec<Vec<Point>>,
    /// For each point of a component, the points that follow it: one in each orbit that its own
    /// determines, in the same order throughout the orbit. Empty if no orbit follows.
    followers: Vec<Vec<Point>>,
}

impl OrbitLinks {
    /// The domain `0..degree` with these `components`, and no followers.
    pub fn disjoint(degree: usize, components: Vec<Vec<Point>>) -> Self {
        Self { degree, components, followers: Vec::new() }
    }

    /// The components of the `orbits` that one of `generators` moves together, unless there is only
    /// one. The group is the direct product of the groups on them.
    pub fn by_supports(
        runtime: &Runtime,
        generators: &[Permutation],
        orbits: &Orbits,
    ) -> Option<Self> {
        let mut connected = OrbitBuilder::new(orbits.count());
        for generator in generators {
            if connected.count() == 1 {
                return None;
            }
            runtime.charge(orbits.degree());
            let mut moved = generator.moved_points().map(|point| orbits.index(point) as Point);
            let first = moved.next().expect("no generator is the identity");
            moved.for_each(|orbit| connected.join(first, orbit));
        }
        let mut members = orbits.lists();
        members.iter_mut().filter(|points| points.len() == 1).for_each(Vec::clear);
        Self::disjoint(orbits.degree(), Vec::new()).gathered(members, &connected)
    }

    /// Compares the orbits of the sampler's group. `None` if the domain does not fall apart.
    pub fn find(runtime: &Runtime, sampler: &SuborbitSampler) -> Option<Self> {
        let orbits = &sampler.orbits;
        if orbits.count() == 1 {
            return None;
        }
        let (mut members, mut links) =
            (sampler.members.clone(), Self::disjoint(orbits.degree(), Vec::new()));
        members.iter_mut().filter(|points| points.len() == 1).for_each(Vec::clear);
        // The orbits that are still to be compared with each other. The longest is taken first.
        let mut open: Vec<_> = (0..orbits.count()).collect();
        open.sort_by_key(|&orbit| (members[orbit].len(), Reverse(orbit)));
        let mut connected = OrbitBuilder::new(orbits.count());
        let mut map = memory::filled(orbits.degree(), 0);
        while let Some(orbit) = open.pop().filter(|&orbit| !members[orbit].is_empty()) {
            runtime.progress(format_args!("{} orbits left to compare", open.len()));
            let (root, length) = (orbits.roots()[orbit], members[orbit].len());
            let may_follow = |other: &&usize| length.is_multiple_of(members[**other].len());
            let candidates = open.iter().filter(may_follow).flat_map(|&other| &members[other]);
            for image in fixed_with(runtime, sampler, root, candidates.copied().collect()) {
                if !members[orbits.index(image)].is_empty()
                    && links.add_follower(runtime, sampler, &members[orbit], image, &mut map)
                {
                    members[orbits.index(image)].clear();
                }
            }
            open.retain(|&other| !members[other].is_empty());

            let mut apart = open.clone();
            apart.retain(|&other| connected.root(other as Point) != connected.root(orbit as Point));
            if !apart.is_empty() {
                let points = apart.iter().flat_map(|&other| &members[other]).copied().collect();
                let fixing =
                    |round, points: &mut [Point]| sampler.apply_fixing(root, round, points);
                let (mut classes, mapped) = sampler.classes(points, apart.len(), fixing);
                runtime.charge(mapped * sampler.fixing_cost() + orbits.degree());
                apart.retain(|&other| classes.length(orbits.roots()[other]) < members[other].len());
                apart.iter().for_each(|&other| connected.join(orbit as Point, other as Point));
            }
        }
        links.gathered(members, &connected)
    }

    /// These links with the components into which `connected` gathers the orbits of `members`,
    /// unless one component is the whole domain.
    fn gathered(mut self, members: Vec<Vec<Point>>, connected: &OrbitBuilder) -> Option<Self> {
        let connected = connected.finish();
        self.components = vec![Vec::new(); connected.count()];
        for (orbit, points) in (0..).zip(members) {
            self.components[connected.index(orbit)].extend(points);
        }
        self.components.retain(|points| !points.is_empty());
        self.components.iter().all(|points| points.len() < self.degree).then_some(self)
    }

    /// Adds the orbit of `image` as a follower of `orbit`, if taking the root of that to `image`
    /// gives an equivariant map. `map` is scratch space.
    fn add_follower(
        &mut self,
        runtime: &Runtime,
        sampler: &SuborbitSampler,
        orbit: &[Point],
        image: Point,
        map: &mut [Point],
    ) -> bool {
        runtime.charge(orbit.len() * (sampler.generators.len() + 1));
        sampler.forest.extend_map(orbit, image, map);
        let commutes = |g: &Permutation| {
            orbit.iter().all(|&point| map[g.image(point) as usize] == g.image(map[point as usize]))
        };
        if !sampler.generators.iter().all(commutes) {
            return false;
        }
        runtime.claim(orbit.len(), 2 * size_of::<Point>());
        self.followers.resize(self.degree, Vec::new());
        orbit.iter().for_each(|&point| self.followers[point as usize].push(map[point as usize]));
        true
    }

    /// The points that follow `point`.
    pub fn followers(&self, point: Point) -> &[Point] {
        self.followers.get(point as usize).map_or(&[], Vec::as_slice)
    }

    /// The same followers, with other `components` on the same points.
    pub fn regrouped(&self, components: Vec<Vec<Point>>) -> Self {
        Self { degree: self.degree, components, followers: self.followers.clone() }
    }

    /// For each component: its size, and the action on its positions of the `elements` that move it.
    pub fn actions<'a>(
        &'a self,
        runtime: &'a Runtime,
        elements: &'a [Permutation],
    ) -> impl Iterator<Item = (usize, Vec<Permutation>)> + 'a {
        let positions = positions(self.degree, &self.components);
        self.components.iter().map(move |points| {
            runtime.charge(elements.len() * points.len());
            let acting = elements.iter().filter(|g| points.iter().any(|&x| g.image(x) != x));
            (points.len(), acting.map(|g| g.restricted(points, &positions)).collect())
        })
    }

    /// The action of `element` on each component, if it keeps them, moves the followers along, and
    /// moves no other point.
    pub fn split(&self, runtime: &Runtime, element: &Permutation) -> Option<Vec<Permutation>> {
        runtime.charge(8 * self.degree);
        let positions = positions(self.degree, &self.components);
        let mut rebuilt = memory::collect(0..self.degree as Point);
        let mut parts = Vec::new();
        for points in &self.components {
            let images = points.iter().map(|&x| positions[element.image(x) as usize]);
            let part = Permutation::new(memory::collect(images))?;
            for (&point, &at) in points.iter().zip(part.images()) {
                let (from, to) = (self.followers(point), self.followers(points[at as usize]));
                runtime.charge(from.len());
                if from.len() != to.len()
                    || from.iter().zip(to).any(|(&x, &y)| element.image(x) != y)
                {
                    return None;
                }
                rebuilt[point as usize] = points[at as usize];
                from.iter().zip(to).for_each(|(&x, &y)| rebuilt[x as usize] = y);
            }
            parts.push(part);
        }
        (rebuilt == element.images()).then_some(parts)
    }

    /// A permutation of the positions in a component, with each follower moved along.
    pub fn lift(
        &self,
        runtime: &Runtime,
        component: usize,
        part: &SparsePermutation,
    ) -> SparsePermutation {
        let own = part.renamed(&self.components[component]);
        if self.followers.is_empty() {
            return own;
        }
        let (mut moves, mut seen) = (own.moves().to_vec(), FxHashSet::default());
        for &(point, image) in own.moves() {
            let (from, to) = (self.followers(point), self.followers(image));
            runtime.charge(from.len());
            moves.extend(
                from.iter().copied().zip(to.iter().copied()).filter(|&(x, _)| seen.insert(x)),
            );
        }
        SparsePermutation::from_moves(moves)
    }
}

/// Those of `points` that the stabilizer of `root` seems to fix.
fn fixed_with(
    runtime: &Runtime,
    sampler: &SuborbitSampler,
    root: Point,
    mut points: Vec<Point>,
) -> Vec<Point> {
    for round in 0..FIXING_ROUNDS {
        if points.is_empty() {
            break;
        }
        runtime.charge(points.len() * sampler.fixing_cost());
        let mut images = memory::copied(&points);
        sampler.apply_fixing(root, round, &mut images);
        let mut images = images.into_iter();
        points.retain(|&point| images.next() == Some(point));
    }
    points
}
