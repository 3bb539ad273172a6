//! Smaller actions of a bound. A solution solves the problem in each of them too.

use std::cmp::Reverse;

use crate::Point;
use crate::group::actions::restricted;
use crate::group::{Suborbits, Transitive};
use crate::inside::ambient::Ambient;
use crate::inside::scene::Scene;
use crate::perm::{BlockSystem, OrbitBuilder, Permutation};
use crate::runtime::{Runtime, memory};
use crate::structure::{Group, Node};

/// Disjoint sets of points that a group permutes.
pub struct Action {
    sets: Vec<Vec<Point>>,
    /// The number of each point's set, if it has one.
    numbers: Vec<Point>,
}

impl Action {
    fn new(degree: usize, sets: Vec<Vec<Point>>) -> Self {
        let mut numbers = memory::filled(degree, Point::MAX);
        for (number, set) in (0..).zip(&sets) {
            set.iter().for_each(|&point| numbers[point as usize] = number);
        }
        Self { sets, numbers }
    }

    /// The image of the group of `generators`.
    pub fn image(&self, runtime: &Runtime, generators: &[Permutation]) -> Ambient {
        let firsts = memory::collect(self.sets.iter().map(|set| set[0]));
        runtime.charge(2 * generators.len() * firsts.len());
        let images = generators.iter().map(|g| g.restricted(&firsts, &self.numbers));
        Ambient::new(Group::new(firsts.len(), images))
    }

    /// Adds to `scene` that solutions act as elements of `group`. With `element`, the scene is the
    /// target for its right coset.
    pub fn lay(
        &self,
        runtime: &Runtime,
        scene: &mut Scene,
        group: &Ambient,
        element: Option<&Permutation>,
    ) {
        let label = (scene.new_role(), 0);
        let mut vertex = |set: &Vec<Point>| match set[..] {
            [point] => point,
            _ => scene.define(label, set.iter().map(|&point| (point, label)).collect()),
        };
        let mut vertices = memory::collect(self.sets.iter().map(&mut vertex));
        if let Some(element) = element {
            vertices = element.images().iter().map(|&set| vertices[set as usize]).collect();
        }
        scene.lay(runtime, group.frame(runtime), &vertices);
    }
}

/// The action of `group`, which fixes no point, on small blocks in each orbit or else on the whole
/// orbit. There is none if that leaves a single block.
pub fn on_blocks(runtime: &Runtime, group: &Group) -> Vec<Action> {
    let (degree, generators) = (group.degree(), group.generators(runtime));
    let mut blocks = Vec::new();
    for orbit in group.orbits(runtime).lists() {
        let suborbits =
            Suborbits::of(runtime, orbit.len(), &restricted(runtime, generators, &orbit));
        let small = Transitive::new(runtime, &suborbits).and_then(|group| group.small_blocks());
        let in_orbit = |small: BlockSystem| {
            let points = |block: &[Point]| block.iter().map(|&at| orbit[at as usize]).collect();
            small.blocks().map(points).collect()
        };
        blocks.extend(small.map_or_else(|| vec![orbit.clone()], in_orbit));
    }
    Vec::from_iter((blocks.len() > 1).then(|| Action::new(degree, blocks)))
}

/// The actions on `parts`, unless there is only one.
fn on_parts(runtime: &Runtime, degree: usize, parts: Vec<Vec<Point>>) -> Vec<Action> {
    if parts.len() < 2 {
        return Vec::new();
    }
    runtime.claim(parts.len(), degree * size_of::<Point>());
    let singles = |part: Vec<Point>| part.into_iter().map(|point| vec![point]).collect();
    parts.into_iter().map(|part| Action::new(degree, singles(part))).collect()
}

/// The actions of `group` on the least unions of its orbits that split no component in the tree of
/// `subgroup`.
pub fn on_factors(runtime: &Runtime, group: &Group, subgroup: &Group) -> Vec<Action> {
    let (degree, orbits) = (group.degree(), group.orbits(runtime));
    let Some(Node::Orbits(product)) = (orbits.count() > 1).then(|| subgroup.first_node(runtime))
    else {
        return Vec::new();
    };
    let mut joined = OrbitBuilder::new(degree);
    (0..degree as Point).for_each(|point| joined.join(point, orbits.root_of(point)));
    for points in &product.links.components {
        let followers = points.iter().flat_map(|&point| product.links.followers(point));
        points.iter().chain(followers).for_each(|&point| joined.join(points[0], point));
    }
    on_parts(runtime, degree, joined.finish().lists())
}

/// The actions of `group` on two unions of its orbits, of about one size.
pub fn on_halves(runtime: &Runtime, group: &Group) -> Vec<Action> {
    let (mut orbits, mut halves) = (group.orbits(runtime).lists(), vec![Vec::new(); 2]);
    orbits.sort_by_key(|orbit| Reverse(orbit.len()));
    for orbit in orbits {
        halves.iter_mut().min_by_key(|half| half.len()).expect("there are two").extend(orbit);
    }
    halves.retain(|half| !half.is_empty());
    on_parts(runtime, group.degree(), halves)
}
