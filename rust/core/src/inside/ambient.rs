//! The group that a search runs in, with what was prepared of it.

use std::cell::Cell;

use speedy::{Readable, Writable};

use super::frame::frame;
use super::scene::Scene;
use crate::Point;
use crate::arithmetic::Order;
use crate::group::{GeneratedGroup, SampledChain, StabilizerChain};
use crate::perm::Permutation;
use crate::refine::even_sorting;
use crate::runtime::packing::Lazy;
use crate::runtime::{Runtime, memory};
use crate::solvable::{Placer, is_seen_unsolvable};
use crate::structure::{Group, Letters, Node, Spelling};

/// The random elements among the generators for canonical images.
const RANDOM_GENERATORS: usize = 4;
/// A group with fewer points for each bit of its order gets its strong generators in any case.
const POINTS_PER_BIT: u64 = 4;

/// A group on its own points. It is packed between calls.
#[derive(Readable, Writable)]
pub struct Ambient {
    group: Group,
    frame: Lazy<Scene>,
    canonical: Lazy<Canonical>,
    may_be_solvable: Lazy<bool>,
    placer: Lazy<Option<Placer>>,
    /// The group on the letters, of `group` and of the canonical one.
    on_letters: (Lazy<Box<Ambient>>, Lazy<Box<Ambient>>),
    #[speedy(skip)]
    has_grown: Cell<bool>,
}

/// What a canonical image may depend on. All of it depends only on the group.
#[derive(Readable, Writable)]
pub struct Canonical {
    /// The group, on generators that were chosen by their base images.
    pub group: Group,
    /// Its frame.
    pub frame: Scene,
    /// The chain with the least base, unless the group holds the alternating group.
    chain: Option<StabilizerChain>,
}

/// An ambient group on `0..degree`. Its point `i` is `points[i]`, and it fixes all others.
#[derive(Clone, Copy)]
pub struct Placed<'a> {
    /// The group.
    pub ambient: &'a Ambient,
    /// Where its points lie.
    pub points: &'a [Point],
    /// The number of all points.
    pub degree: usize,
}

impl Ambient {
    /// `group`, with nothing prepared.
    pub fn new(group: Group) -> Self {
        let (frame, canonical, may_be_solvable, placer, on_letters, has_grown) = Default::default();
        Self { group, frame, canonical, may_be_solvable, placer, on_letters, has_grown }
    }

    /// The symmetric group.
    pub fn symmetric(degree: usize) -> Self {
        Self::new(Group::whole(degree, Node::Symmetric))
    }

    /// The group.
    pub fn group(&self) -> &Group {
        &self.group
    }

    /// Whether something was prepared since it was made or unpacked.
    pub fn has_grown(&self) -> bool {
        let (own, canonical) = &self.on_letters;
        let mut inner = [own, canonical].into_iter().filter_map(|inner| inner.get());
        self.has_grown.get() || inner.any(|inner| inner.has_grown())
    }

    /// The words of the points and the group on their letters, if there are any.
    pub(super) fn on_letters(
        &self,
        runtime: &Runtime,
        is_canonical: bool,
    ) -> Option<(&Spelling, &Self)> {
        let (group, kept) = match is_canonical {
            true => (&self.canonical(runtime).group, &self.on_letters.1),
            false => (&self.group, &self.on_letters.0),
        };
        let letters = letters_of(runtime, group)?;
        Some((&letters.spelling, kept.get_or_init(|| Box::new(Self::new(letters.group.clone())))))
    }

    pub(super) fn frame(&self, runtime: &Runtime) -> &Scene {
        self.frame.get_or_init(|| {
            self.has_grown.set(true);
            frame(runtime, &self.group)
        })
    }

    /// False if a short look, or the making of the [`Self::placer`], has shown that the group is not
    /// solvable.
    pub(super) fn may_be_solvable(&self, runtime: &Runtime) -> bool {
        let look = || {
            self.has_grown.set(true);
            !is_seen_unsolvable(runtime, &self.group)
        };
        self.placer.get().map_or_else(|| *self.may_be_solvable.get_or_init(look), Option::is_some)
    }

    /// The group as the route of Babai and Luks needs it, if it is solvable.
    pub(super) fn placer(&self, runtime: &Runtime) -> Option<&Placer> {
        let prepare = || {
            self.has_grown.set(true);
            Placer::new(runtime, &self.group)
        };
        self.placer.get_or_init(prepare).as_ref()
    }

    /// The recognition of a group goes by its generators, so it gets ones that it alone determines.
    pub(super) fn canonical(&self, runtime: &Runtime) -> &Canonical {
        self.canonical.get_or_init(|| {
            self.has_grown.set(true);
            let (degree, order) = (self.group.degree(), self.group.order(runtime));
            let symmetric = Order::factorial(degree as u32);
            let (group, chain) = if *order == symmetric {
                (Group::whole(degree, Node::Symmetric), None)
            } else if *order == symmetric.divided_by(2) && degree >= LEAST_ALTERNATING {
                (Group::whole(degree, Node::Alternating), None)
            } else {
                let (generators, size) = (self.group.generators(runtime), self.group.size(runtime));
                let chain = StabilizerChain::with_least_base(runtime, degree, generators, size);
                (generated_anew(runtime, degree, &chain), Some(chain))
            };
            Canonical { frame: frame(runtime, &group), group, chain }
        })
    }
}

/// The letters of `group`, if it is transitive and has any.
fn letters_of<'a>(runtime: &Runtime, group: &'a Group) -> Option<&'a Letters> {
    match (group.degree() > 1).then(|| group.node(runtime))? {
        Node::Letters(letters) if letters.spelling.orbits().len() == 1 => Some(letters),
        _ => None,
    }
}

/// From this degree on, [`Node::Alternating`] stands for the alternating group.
const LEAST_ALTERNATING: usize = 8;

/// The group of a `chain` with the least base, on generators that depend on nothing else. Random ones
/// help to recognize it, and the strong ones are needed unless those are seen to generate it.
fn generated_anew(runtime: &Runtime, degree: usize, chain: &StabilizerChain) -> Group {
    let (size, mut rng) = (chain.order(), fastrand::Rng::with_seed(0xca90));
    let (mut ranks, mut generators) = (memory::collect(0..degree as Point), Vec::new());
    for _ in 0..RANDOM_GENERATORS {
        rng.shuffle(&mut ranks);
        generators.push(chain.least_by_ranks(runtime, &ranks));
    }
    let is_generated = size.bits() < degree as u64 / POINTS_PER_BIT
        && SampledChain::within(runtime, degree, &generators, usize::MAX).lower_bound() == size;
    if !is_generated {
        generators.extend(chain.least_generators(runtime));
    }
    Group::new(degree, generators).with_size(Some(size))
}

impl Canonical {
    /// The element `g` of the group for which the distinct `ranks`, moved by `g`, have a form that
    /// depends only on their orbit.
    pub fn normalizing(&self, runtime: &Runtime, ranks: &[u32]) -> Permutation {
        let least = match (&self.chain, self.group.known_node()) {
            (Some(chain), _) => chain.least_by_ranks(runtime, ranks),
            (None, Some(Node::Alternating)) => even_sorting(ranks),
            (None, _) => {
                let mut order = memory::collect(0..ranks.len() as Point);
                order.sort_unstable_by_key(|&at| ranks[at as usize]);
                Permutation::from_images(order)
            }
        };
        least.inverse()
    }
}

impl Placed<'_> {
    /// Adds to `scene` that solutions lie in the group, of which this is a `frame`. With `moved_by`,
    /// the scene is the target for the right coset of that element.
    pub(super) fn lay(
        &self,
        runtime: &Runtime,
        scene: &mut Scene,
        frame: &Scene,
        moved_by: Option<&Permutation>,
    ) {
        let (role, image) = (scene.new_role(), |x| moved_by.map_or(x, |map| map.image(x)));
        let mut is_fixed = memory::filled(self.degree, true);
        self.points.iter().for_each(|&point| is_fixed[point as usize] = false);
        for point in (0..self.degree as Point).filter(|&point| is_fixed[point as usize]) {
            scene.mark(image(point), (role, point));
        }
        scene.lay(runtime, frame, &memory::collect(self.points.iter().map(|&x| image(x))));
    }

    /// The scene whose solutions are the group.
    pub(super) fn scene(&self, runtime: &Runtime) -> Scene {
        let mut scene = Scene::new(self.degree);
        self.lay(runtime, &mut scene, self.ambient.frame(runtime), None);
        scene
    }

    /// An element of the group on its own points, on all points.
    pub(super) fn lift(&self, element: &Permutation) -> Permutation {
        element.to_sparse().renamed(self.points).to_dense(self.degree)
    }

    /// What `element` does to the points of the group, if it moves no others.
    pub(super) fn restrict(&self, element: &Permutation) -> Option<Permutation> {
        let mut positions = memory::filled(self.degree, Point::MAX);
        (0..).zip(self.points).for_each(|(at, &point)| positions[point as usize] = at);
        let is_inside = element.moved_points().all(|x| positions[x as usize] != Point::MAX);
        is_inside.then(|| element.restricted(self.points, &positions))
    }

    /// The generators, on all points.
    pub(super) fn generators(&self, runtime: &Runtime) -> Vec<Permutation> {
        let own = self.ambient.group.generators(runtime);
        runtime.claim(own.len(), self.degree * size_of::<Point>());
        own.iter().map(|g| self.lift(g)).collect()
    }

    /// The whole group as an answer, on all points.
    pub(super) fn generated(&self, runtime: &Runtime) -> GeneratedGroup {
        self.ambient.group.generated(runtime).clone().renamed(self.points)
    }

    /// Whether the group holds `element`, which is on all points.
    pub(super) fn contains(&self, runtime: &Runtime, element: &Permutation) -> bool {
        self.restrict(element).is_some_and(|own| self.ambient.group.contains(runtime, &own))
    }
}
