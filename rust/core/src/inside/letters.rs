//! Objects under a group that acts on words. The search runs on the few letters, where a set of
//! points of a grid, or of an action on pairs, is a graph.

use super::ambient::{Ambient, Placed};
use super::object::Object;
use crate::Point;
use crate::group::GeneratedGroup;
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory};
use crate::structure::{Group, Spelling};

/// A problem that was carried over to the letters.
pub struct Spelled<'a, const N: usize> {
    outer: Placed<'a>,
    spelling: &'a Spelling,
    ambient: &'a Ambient,
    letters: Vec<Point>,
    pub objects: [Object; N],
}

impl<'a, const N: usize> Spelled<'a, N> {
    /// `objects` in the letters of `outer`, if it has letters and all their parts can be spelled.
    pub fn new(
        runtime: &Runtime,
        outer: Placed<'a>,
        is_canonical: bool,
        objects: [&Object; N],
    ) -> Option<Self> {
        let (spelling, ambient) = outer.ambient.on_letters(runtime, is_canonical)?;
        let mut positions = memory::filled(outer.degree, None);
        (0..).zip(outer.points).for_each(|(at, &point)| positions[point as usize] = Some(at));
        let speller = Speller { runtime, outer, spelling, positions };
        let objects = objects.into_iter().map(|object| speller.spell(object));
        let objects = objects.collect::<Option<Vec<_>>>()?.try_into().ok()?;
        let letters = memory::collect(0..spelling.letter_count() as Point);
        Some(Self { outer, spelling, ambient, letters, objects })
    }

    /// The group on the letters.
    pub fn group(&self) -> Placed<'_> {
        Placed { ambient: self.ambient, points: &self.letters, degree: self.letters.len() }
    }

    /// What one of its elements does to the points.
    pub fn lift(&self, runtime: &Runtime, element: &Permutation) -> Permutation {
        let lifted = self.spelling.dictionary(runtime).lift(runtime, &element.to_sparse());
        let lifted = lifted.expect("the group permutes the words");
        lifted.renamed(self.outer.points).to_dense(self.outer.degree)
    }

    /// The same for a subgroup.
    pub fn lift_group(&self, runtime: &Runtime, group: GeneratedGroup) -> GeneratedGroup {
        let group = Group::listed(self.letters.len(), group);
        let lifted = Group::lifted(runtime, self.spelling.clone(), group);
        let lifted = lifted.expect("the group permutes the words");
        lifted.generated(runtime).clone().renamed(self.outer.points)
    }
}

struct Speller<'a> {
    runtime: &'a Runtime<'a>,
    outer: Placed<'a>,
    spelling: &'a Spelling,
    positions: Vec<Option<Point>>,
}

impl Speller<'_> {
    fn spell(&self, object: &Object) -> Option<Object> {
        self.runtime.charge(16);
        let all = |parts: &[Object]| parts.iter().map(|x| self.spell(x)).collect::<Option<_>>();
        match object {
            Object::Point(point) => Some(self.word(self.positions[*point as usize]?)),
            Object::Tuple(entries) => all(entries).map(Object::Tuple),
            Object::Set(members) => all(members).map(Object::Set),
            Object::Permutation(element) => {
                self.runtime.charge(self.spelling.induction_cost());
                self.spelling.induced(&self.outer.restrict(element)?).map(Object::Permutation)
            }
            Object::Graph(_) => None,
        }
    }

    /// The tuple of the slots, each a set of letters. A list of one is its entry.
    fn word(&self, point: Point) -> Object {
        let unless_single =
            |list: fn(Vec<Object>) -> Object, mut entries: Vec<Object>| match entries.len() {
                1 => entries.remove(0),
                _ => list(entries),
            };
        let (word, slots) = (self.spelling.word(point), &self.spelling.orbits()[0].slots);
        let slots = slots.iter().map(|slot| {
            unless_single(
                Object::Set,
                word[slot.clone()].iter().copied().map(Object::Point).collect(),
            )
        });
        unless_single(Object::Tuple, slots.collect())
    }
}
