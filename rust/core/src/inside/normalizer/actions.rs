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

/// The actions of `group` on unions of its orbits. They follow the direct factors that the tree of
/// `subgroup` shows, or else are two of about one size. A transitive group has none.
pub fn on_parts(runtime: &Runtime, group: &Group, subgroup: &Group) -> Vec<Action> {
    let orbits = group.orbits(runtime);
    if orbits.count() == 1 {
        return Vec::new();
    }
    let mut parts = Vec::new();
    if let Node::Orbits(product) = subgroup.first_node(runtime) {
        let mut joined = OrbitBuilder::new(group.degree());
        (0..).zip(orbits.indices()).for_each(|(x, _)| joined.join(x, orbits.root_of(x)));
        for points in &product.links.components {
            let followers = points.iter().flat_map(|&point| product.links.followers(point));
            points.iter().chain(followers).for_each(|&point| joined.join(points[0], point));
        }
        parts = joined.finish().lists();
    }
    if parts.len() < 2 {
        parts = vec![Vec::new(); 2];
        let mut lists = orbits.lists();
        lists.sort_by_key(|orbit| Reverse(orbit.len()));
        for orbit in lists {
            parts.iter_mut().min_by_key(|part| part.len()).expect("there are two").extend(orbit);
        }
    }
    runtime.claim(parts.len(), group.degree() * size_of::<Point>());
    let singles = |part: Vec<Point>| part.into_iter().map(|point| vec![point]).collect();
    parts.into_iter().map(|part| Action::new(group.degree(), singles(part))).collect()
}
