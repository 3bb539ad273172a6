//! The subgroups of a small group, from its multiplication table.

use rustc_hash::FxHashMap;

use super::parent::Parent;
use super::unions::Class;
use crate::coloring::{ColorRows, Symmetry};
use crate::configuration::color_automorphisms;
use crate::perm::{Permutation, without_repeats};
use crate::runtime::{Runtime, Threshold, memory};

/// With fewer classes, the automorphisms of the group cost more than they save.
const CLASSES_FOR_SYMMETRIES: Threshold = Threshold::new(12, 1);

/// The classes of subgroups that have only one minimal overgroup.
pub struct Classes {
    /// The classes.
    pub classes: Vec<Class>,
    /// The number of minimal normal subgroups.
    pub normal_count: u32,
    /// How some automorphisms of the group permute the classes.
    pub symmetries: Vec<Permutation>,
}

/// A set of elements, as one bit for each.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Elements(Vec<u64>);

impl Elements {
    fn of(order: usize, members: impl IntoIterator<Item = u32>) -> Self {
        let mut set = Self(vec![0; order.div_ceil(64)]);
        members.into_iter().for_each(|x| _ = set.insert(x));
        set
    }

    fn contains(&self, x: u32) -> bool {
        self.0[x as usize / 64] >> (x % 64) & 1 == 1
    }

    fn insert(&mut self, x: u32) -> bool {
        let is_new = !self.contains(x);
        self.0[x as usize / 64] |= 1 << (x % 64);
        is_new
    }

    fn includes(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).all(|(ours, theirs)| theirs & !ours == 0)
    }

    fn iter(&self) -> impl Iterator<Item = u32> + '_ {
        (0..64 * self.0.len() as u32).filter(|&x| self.contains(x))
    }

    fn image(&self, map: &Permutation) -> Self {
        Self::of(map.degree(), self.iter().map(|x| map.image(x)))
    }
}

/// A group on the numbers from 0, which is the identity.
struct Table {
    /// The right multiplications by the generators, and by all elements.
    regular: Vec<Permutation>,
    columns: Vec<Permutation>,
}

impl Table {
    fn new(runtime: &Runtime, regular: Vec<Permutation>) -> Self {
        let order = regular[0].degree();
        runtime.claim(order, 4 * order);
        // The elements are numbered as a breadth-first search meets them.
        let mut columns = vec![Permutation::identity(order)];
        for x in 0..order {
            runtime.charge(order);
            for generator in &regular {
                if generator.image(x as u32) as usize == columns.len() {
                    columns.push(columns[x].then(generator));
                }
            }
        }
        Self { regular, columns }
    }

    fn product(&self, x: u32, y: u32) -> u32 {
        self.columns[y as usize].image(x)
    }

    fn conjugations(&self) -> Vec<Permutation> {
        let conjugation = |g: &Permutation| {
            let inverse = g.inverse().image(0);
            Permutation::from_images(
                self.columns.iter().map(|x| g.image(x.image(inverse))).collect(),
            )
        };
        without_repeats(self.regular.iter().map(conjugation))
    }

    /// Adds to `set` the right cosets of `subgroup` that `generators` reach from that of `start`.
    fn spread(&self, set: &mut Elements, subgroup: &[u32], start: u32, generators: &[u32]) {
        let mut pending = vec![start];
        while let Some(x) = pending.pop() {
            if !set.contains(x) {
                subgroup.iter().for_each(|&h| _ = set.insert(self.product(h, x)));
                pending.extend(generators.iter().map(|&g| self.product(x, g)));
            }
        }
    }

    /// The automorphisms, which are the maps of the relations of the regular scheme.
    fn automorphisms(&self, runtime: &Runtime) -> Vec<Permutation> {
        let order = self.columns.len();
        let symmetry = Symmetry::new(runtime, order, &self.regular);
        let scheme = ColorRows::new(symmetry, memory::collect(0..order as u32));
        let maps = color_automorphisms(runtime, &scheme).dense_generators(runtime, order);
        let on_relations =
            |map| scheme.names(runtime, &scheme, map, order).expect("it permutes them");
        without_repeats(maps.iter().map(on_relations))
    }
}

/// One subgroup of a class.
struct Representative {
    elements: Elements,
    generators: Vec<u32>,
    is_normal: bool,
    /// The intersection of its proper overgroups.
    above: Elements,
}

/// One subgroup of each class, and the class of every subgroup.
fn subgroups(runtime: &Runtime, table: &Table) -> (Vec<Representative>, FxHashMap<Elements, u32>) {
    let (order, conjugations) = (table.columns.len(), table.conjugations());
    let mut class_of = FxHashMap::default();
    let mut enter = |found: &mut Vec<Representative>, elements: Elements, generators| {
        let (mut pending, before) = (vec![elements.clone()], class_of.len());
        while let Some(conjugate) = pending.pop() {
            class_of.entry(conjugate).or_insert_with_key(|conjugate: &Elements| {
                runtime.charge(order * (conjugations.len() + 1));
                pending.extend(conjugations.iter().map(|map| conjugate.image(map)));
                found.len() as u32
            });
        }
        if class_of.len() > before {
            let (is_normal, above) =
                (class_of.len() == before + 1, Elements::of(order, 0..order as u32));
            found.push(Representative { elements, generators, is_normal, above });
        }
    };
    let (mut found, mut next) = (Vec::new(), 0);
    enter(&mut found, Elements::of(order, [0]), Vec::new());
    while let Some(Representative { elements, generators, .. }) = found.get(next) {
        runtime.progress(format_args!("{} classes of subgroups found", found.len()));
        let (members, generators): (Vec<_>, _) = (elements.iter().collect(), generators.clone());
        let mut tried = elements.clone();
        for x in 0..order as u32 {
            if !tried.contains(x) {
                runtime.charge(2 * order);
                // All of a double coset give the same overgroup.
                table.spread(&mut tried, &members, x, &generators);
                let (mut larger, more) =
                    (Elements::of(order, []), [&generators[..], &[x]].concat());
                table.spread(&mut larger, &members, 0, &more);
                found[next]
                    .above
                    .0
                    .iter_mut()
                    .zip(&larger.0)
                    .for_each(|(above, bits)| *above &= bits);
                enter(&mut found, larger, more);
            }
        }
        next += 1;
    }
    (found, class_of)
}

/// The [`Classes`] of a group whose `order` is small enough for a multiplication table.
pub fn irreducible_classes(runtime: &Runtime, group: &Parent, order: usize) -> Classes {
    runtime.claim(order, 4 * group.generators[0].degree());
    let mut elements = Vec::new();
    let table =
        Table::new(runtime, group.on_cosets(runtime, (&[], order), |x| elements.push(x.clone())));
    let (found, class_of) = subgroups(runtime, &table);

    let mut normals: Vec<_> =
        found[1..].iter().filter(|h| h.is_normal).map(|h| &h.elements).collect();
    normals.sort_by_cached_key(|normal| normal.iter().count());
    let mut minimal: Vec<&Elements> = Vec::new();
    for normal in normals {
        runtime.charge(minimal.len() * normal.0.len());
        if !minimal.iter().any(|smaller| normal.includes(smaller)) {
            minimal.push(normal);
        }
    }
    let numbered = |test: &dyn Fn(&Elements) -> bool| -> Vec<u32> {
        (0..).zip(&minimal).filter(|(_, normal)| test(normal)).map(|(number, _)| number).collect()
    };
    let kept: Vec<_> = (0..).zip(&found).filter(|(_, h)| h.above != h.elements).collect();
    let class = |(_, h): &(u32, &Representative)| Class {
        generators: h.generators.iter().map(|&x| elements[x as usize].clone()).collect(),
        index: order / h.elements.iter().count(),
        kernel: numbered(&|normal| h.elements.includes(normal)),
        spared: numbered(&|normal| h.above.includes(normal) && !h.elements.includes(normal)),
    };
    let on_classes = |map: &Permutation| {
        let place = |class| kept.partition_point(|&(number, _)| number < class) as u32;
        runtime.charge(order * kept.len());
        Permutation::from_images(
            kept.iter().map(|(_, h)| place(class_of[&h.elements.image(map)])).collect(),
        )
    };
    let automorphisms =
        (kept.len() >= CLASSES_FOR_SYMMETRIES.get()).then(|| table.automorphisms(runtime));
    Classes {
        classes: kept.iter().map(class).collect(),
        normal_count: minimal.len() as u32,
        symmetries: without_repeats(automorphisms.iter().flatten().map(on_classes)),
    }
}
