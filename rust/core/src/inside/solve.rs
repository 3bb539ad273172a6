//! The searches on a scene: for its group, for a map to another, and for a canonical order.
//!
//! Most scenes without copies of groups are plain graphs, and go to the methods for those.

use itertools::Itertools;

use super::parity::Sign;
use super::scene::{Drawing, Scene};
use crate::Point;
use crate::coloring::ColorLists;
use crate::group::GeneratedGroup;
use crate::perm::Permutation;
use crate::refine::{
    Between, Both, ColorRefiner, MapTest, MembershipRefiner, Priority, nearly_equitable,
};
use crate::runtime::{Runtime, Threshold, memory};
use crate::search;

/// The work, for each vertex and in any case, after which the search for a map first finds the group
/// of the target, to prune with it.
const UNPRUNED_WORK: Threshold = Threshold::new(1 << 10, 0);
const LEAST_UNPRUNED_WORK: Threshold = Threshold::new(1 << 18, 0);

/// The refiner for the maps between two scenes.
pub type SceneRefiner<'a> =
    Both<Both<Between<'a, ColorRefiner<'a, ColorLists>>, MembershipRefiner<'a>>, Priority<'a>>;

/// A scene on at least one point, ready for the search.
pub struct Stage<'a> {
    pub scene: &'a Scene,
    drawing: Drawing,
    lists: ColorLists,
    hubs: Vec<Point>,
}

impl<'a> Stage<'a> {
    pub fn new(runtime: &Runtime, scene: &'a Scene) -> Self {
        let drawing = scene.drawing(runtime);
        Self { scene, lists: drawing.graph.lists(runtime), drawing, hubs: scene.hubs() }
    }

    /// Whether the methods for graphs serve: there is no copy of a group, and counting tells the hubs
    /// apart.
    fn is_plain(&self, runtime: &Runtime) -> bool {
        self.scene.copies.is_empty()
            && (self.hubs.len() < 2 || {
                let partition = nearly_equitable(runtime, &self.lists);
                let cells = partition.cell_of_points();
                self.hubs.iter().all(|&hub| partition.len(cells[hub as usize]) == 1)
            })
    }

    /// False if no map can carry this scene to `target`.
    pub fn resembles(&self, runtime: &Runtime, target: &Self) -> bool {
        self.drawing.legend == target.drawing.legend
            && self.drawing.graph.resembles(runtime, &target.drawing.graph)
    }

    /// The refiner for the maps to a `target` that this scene resembles, or else to itself.
    pub fn refiner<'b>(&'b self, runtime: &Runtime, target: Option<&'b Self>) -> SceneRefiner<'b> {
        let count = self.scene.vertex_count();
        let other = target.map(|target| {
            let test: MapTest = Box::new(move |runtime, map| {
                self.drawing.graph.relabeled(runtime, &map.to_dense(count)) == target.drawing.graph
            });
            (ColorRefiner::new(&target.lists), test)
        });
        let copies = target.map(|target| &target.scene.copies[..]);
        let graph = Between::new(ColorRefiner::new(&self.lists), other);
        let membership = MembershipRefiner::new(runtime, count, &self.scene.copies, copies);
        Both::of(Both::of(graph, membership), Priority { degree: count, points: &self.hubs })
    }

    /// The solutions, on all vertices. `known` are some of them.
    fn group(&self, runtime: &Runtime, known: &[Permutation]) -> GeneratedGroup {
        if self.is_plain(runtime) {
            return self.drawing.graph.automorphism_group(runtime, known);
        }
        search::find_group(runtime, &mut self.refiner(runtime, None), known)
            .with_generators(runtime, known)
    }
}

impl Scene {
    /// The group of all solutions. `known` are some of them.
    pub fn group(&self, runtime: &Runtime, known: &[Permutation]) -> GeneratedGroup {
        if self.degree() == 0 {
            return GeneratedGroup::default();
        }
        self.restricted(runtime, self.group_on_vertices(runtime, &self.extended(runtime, known)))
    }

    fn group_on_vertices(&self, runtime: &Runtime, known: &[Permutation]) -> GeneratedGroup {
        match self.without_sign() {
            Some((rest, list)) => {
                Sign::onto(&list).kernel(runtime, rest.group_on_vertices(runtime, known))
            }
            None => Stage::new(runtime, self).group(runtime, known),
        }
    }

    /// `map`, after a solution that is odd on `list`, if there is one.
    fn after_odd(
        &self,
        runtime: &Runtime,
        list: &[Point],
        map: &Permutation,
    ) -> Option<Permutation> {
        let group = self.group_on_vertices(runtime, &[]);
        Some(Sign::onto(list).odd_generator(&group)?.to_dense(map.degree()).then(map))
    }

    /// A map of the points that carries this scene to `target`, which was built by the same steps.
    pub fn map_to(&self, runtime: &Runtime, target: &Self) -> Option<Permutation> {
        if self.degree() == 0 {
            return Some(Permutation::identity(0));
        }
        let map = self.map_of_vertices(runtime, target)?;
        Some(Permutation::from_images(memory::copied(&map.images()[..self.degree()])))
    }

    fn map_of_vertices(&self, runtime: &Runtime, target: &Self) -> Option<Permutation> {
        if let (Some((source, from)), Some((target, to))) =
            (self.without_sign(), target.without_sign())
        {
            let map = source.map_of_vertices(runtime, &target)?;
            let is_odd = Sign::onto(&to).is_odd_from(&from, &map);
            return if is_odd { source.after_odd(runtime, &from, &map) } else { Some(map) };
        }
        let (count, [source, target]) =
            (self.vertex_count(), [self, target].map(|scene| Stage::new(runtime, scene)));
        if !source.resembles(runtime, &target) {
            return None;
        }
        let find = |left: &[Permutation], right: &[Permutation]| {
            let mut refiner = source.refiner(runtime, Some(&target));
            Some(search::find_one(runtime, &mut refiner, left, right)?.to_dense(count))
        };
        let budget = LEAST_UNPRUNED_WORK.get() + UNPRUNED_WORK.get() * count;
        runtime.within(budget, || find(&[], &[])).unwrap_or_else(|| {
            if source.is_plain(runtime) {
                return by_canonical_forms(runtime, [&source, &target]);
            }
            // A map would conjugate one group to the other.
            let [from, to] = [&source, &target].map(|stage| stage.group(runtime, &[]));
            if from.order != to.order {
                return None;
            }
            find(&from.dense_generators(runtime, count), &to.dense_generators(runtime, count))
        })
    }

    /// A rank for each vertex, such that a solution carries the ranks of isomorphic scenes to each
    /// other.
    pub fn canonical_ranks(&self, runtime: &Runtime) -> Permutation {
        if self.degree() == 0 {
            return Permutation::identity(0);
        } else if let Some((rest, list)) = self.without_sign() {
            // Without an odd solution, the sign of the ranks is the same for isomorphic scenes.
            let ranks = rest.canonical_ranks(runtime);
            let sorted: Vec<_> = list.iter().map(|&vertex| ranks.image(vertex)).sorted().collect();
            let is_odd = Sign::onto(&sorted).is_odd_from(&list, &ranks);
            return is_odd
                .then(|| rest.after_odd(runtime, &list, &ranks))
                .flatten()
                .unwrap_or(ranks);
        }
        let stage = Stage::new(runtime, self);
        if stage.is_plain(runtime) {
            return stage.drawing.graph.canonical_labeling(runtime, &[]);
        }
        let order = search::canonical_order(runtime, stage.refiner(runtime, None), &[]);
        Permutation::from_images(order).inverse()
    }
}

fn by_canonical_forms(runtime: &Runtime, stages: [&Stage; 2]) -> Option<Permutation> {
    let [source, target] = stages.map(|stage| &stage.drawing.graph);
    let [there, back] = [source, target].map(|graph| graph.canonical_labeling(runtime, &[]));
    let map = there.then(&back.inverse());
    (source.relabeled(runtime, &map) == *target).then_some(map)
}
