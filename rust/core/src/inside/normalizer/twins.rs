//! Groups that act on several orbits in the same way.
//!
//! The normalizer permutes the classes of such orbits, and keeps their sizes. After multiplying by an
//! element of the centralizer, it takes the `i`-th orbit of a class to the `i`-th of another, and
//! does the same for each `i`. So it comes from the normalizer on the first orbits of the classes.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::Point;
use crate::arithmetic::Order;
use crate::group::GeneratedGroup;
use crate::group::actions::{positions, restricted};
use crate::inside::ambient::Ambient;
use crate::inside::object::Object;
use crate::inside::scene::Scene;
use crate::perm::{Permutation, SparsePermutation};
use crate::runtime::{Runtime, memory};
use crate::structure::{Group, Node, OrbitLinks, Product};

/// Orbits that are listed so that the group acts on their positions in one way.
struct Class {
    orbits: Vec<Vec<Point>>,
    /// The scene of the generators on the first orbit, on its points in increasing order.
    scene: Scene,
}

/// The classes of the orbits of a group, the small classes first.
pub struct Twins {
    classes: Vec<Class>,
    /// The group on the first orbits, one after the other.
    pub reduced: Ambient,
    /// The class of each point of that, and its position in the orbit.
    places: Vec<(usize, usize)>,
}

impl Twins {
    /// The classes of `group`, which fixes no point.
    pub fn new(runtime: &Runtime, group: &Group) -> Self {
        let (generators, orbits) = (group.generators(runtime), group.orbits(runtime).lists());
        let (position, counts) =
            (positions(group.degree(), &orbits), orbits.iter().map(Vec::len).counts());
        let (mut classes, mut numbers) = (Vec::<Class>::new(), BTreeMap::new());
        for orbit in orbits {
            runtime.charge(256 + 8 * generators.len() * orbit.len());
            let acting = generators.iter().map(|g| g.restricted(&orbit, &position));
            let mut scene = Scene::new(orbit.len());
            Object::Tuple(acting.map(Object::Permutation).collect()).draw(runtime, &mut scene);
            if counts[&orbit.len()] == 1 {
                classes.push(Class { orbits: vec![orbit], scene });
                continue;
            }
            let drawing = scene.drawing(runtime);
            let names = drawing.graph.canonical_labeling(runtime, &[]);
            let listed = names.inverse().images().iter().map(|&at| orbit[at as usize]).collect();
            let form = (drawing.legend, drawing.graph.relabeled(runtime, &names));
            let number = *numbers.entry(form).or_insert(classes.len());
            match classes.get_mut(number) {
                Some(class) => class.orbits.push(listed),
                None => classes.push(Class { orbits: vec![listed], scene }),
            }
        }
        classes.sort_by_key(|class| class.orbits.len());
        let firsts = classes.iter().map(|class| &class.orbits[0]);
        let places = firsts
            .clone()
            .enumerate()
            .flat_map(|(number, first)| (0..first.len()).map(move |at| (number, at)));
        let (places, points) = (places.collect(), Vec::from_iter(firsts.flatten().copied()));
        let reduced = Group::new(points.len(), restricted(runtime, generators, &points));
        let reduced = Ambient::new(reduced.with_size(group.known_size().cloned()));
        Self { classes, reduced, places }
    }

    /// The size of the class of each point of the reduced group.
    pub fn sizes(&self) -> Vec<usize> {
        self.places.iter().map(|&(class, _)| self.classes[class].orbits.len()).collect()
    }

    /// The permutations that keep those sizes.
    pub fn keeping_sizes(&self) -> Ambient {
        let (sizes, points) = (self.sizes(), memory::collect(0..self.places.len() as Point));
        let cells = points.chunk_by(|&x, &y| sizes[x as usize] == sizes[y as usize]);
        let factors = cells.clone().map(|cell| Group::whole(cell.len(), Node::Symmetric)).collect();
        let links = OrbitLinks::disjoint(points.len(), cells.map(<[Point]>::to_vec).collect());
        Ambient::new(match links.components.len() {
            1 => Group::whole(points.len(), Node::Symmetric),
            _ => Group::whole(points.len(), Node::Orbits(Product { links, factors })),
        })
    }

    /// The points that a point of the reduced group stands for.
    fn copies(&self, point: Point) -> impl Iterator<Item = Point> + '_ {
        let (class, at) = self.places[point as usize];
        self.classes[class].orbits.iter().map(move |orbit| orbit[at])
    }

    /// The map to the points of `target` that does in each copy what `moves` do to the reduced
    /// groups.
    fn lift(
        &self,
        target: &Self,
        moves: impl Iterator<Item = (Point, Point)>,
    ) -> SparsePermutation {
        SparsePermutation::from_moves(moves.flat_map(|(x, y)| self.copies(x).zip(target.copies(y))))
    }

    /// The conjugator that comes from one of the reduced groups, which keeps the sizes.
    pub fn conjugator(&self, target: &Self, reduced: &Permutation) -> Permutation {
        let moves = (0..).zip(reduced.images().iter().copied());
        self.lift(target, moves).to_dense(self.sizes().iter().sum())
    }

    /// The normalizer, from that of the `reduced` group among the maps that keep the sizes.
    pub fn normalizer(&self, runtime: &Runtime, reduced: GeneratedGroup) -> GeneratedGroup {
        let lifted = reduced.generators.iter().map(|g| self.lift(self, g.moves().iter().copied()));
        let base = reduced.base.iter().flat_map(|&point| self.copies(point).next());
        let mut group = GeneratedGroup {
            generators: lifted.collect(),
            base: base.collect(),
            order: reduced.order,
        };
        for Class { orbits, scene } in self.classes.iter().filter(|class| class.orbits.len() > 1) {
            let points: Vec<_> = orbits[0].iter().copied().sorted().collect();
            let (own, mut all) =
                (scene.group(runtime, &[]).renamed(&points), GeneratedGroup::default());
            // The centralizer on the first orbit is counted in the reduced normalizer already.
            group.order.multiply(&own.order, orbits.len() - 1);
            group.order.multiply(&Order::factorial(orbits.len() as u32), 1);
            all.add_wreath_product(own, orbits);
            group.generators.extend(all.generators);
            // The centralizer is semiregular on each orbit, so one point of each holds it.
            group.base.extend(orbits.iter().map(|orbit| orbit[0]));
        }
        group.base = group.base.into_iter().unique().collect();
        group
    }
}
