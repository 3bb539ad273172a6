//! Lists of refiners of different types against brute force: groups, cosets and canonical forms.

#[allow(dead_code, reason = "the helpers are shared with other tests")]
mod common;

use std::collections::{BTreeSet, HashSet};

use closures_core::coloring::{ColorLists, ColorRows};
use closures_core::configuration::{Relations, orbital_configuration};
use closures_core::perm::Orbits;
use closures_core::refine::{
    Both, ColorRefiner, Labeled, MarkRefiner, Node, Partition, RecoloringRefiner, Refiner,
    TripleRefiner, Triples,
};
use closures_core::runtime::{Runtime, Unlimited, run};
use closures_core::search::{canonical_order, find_group, find_one};
use common::{
    Images, assert_is_group, elements, permutations, product, random_generators, shuffled,
    two_orbits,
};
use fastrand::Rng;
use itertools::{Itertools, iproduct};

type Tuples = BTreeSet<Vec<u32>>;

fn renamed(tuples: &Tuples, names: &[u32]) -> Tuples {
    tuples.iter().map(|tuple| product(tuple, names)).collect()
}

fn inverse(images: &[u32]) -> Images {
    (0..images.len() as u32).sorted_by_key(|&x| images[x as usize]).collect()
}

fn all_permutations(degree: usize) -> impl Iterator<Item = Images> {
    (0..degree as u32).permutations(degree)
}

/// Marked points, two digraphs, triples, and a partition of the pairs.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Object {
    marked: Tuples,
    graphs: [Tuples; 2],
    triples: Tuples,
    classes: BTreeSet<Tuples>,
}

impl Object {
    /// Each part is kept by the first of `generators`, and by a random choice of the others. The
    /// classes are the 2-orbits of them all.
    fn random(degree: usize, generators: &[Images], rng: &mut Rng) -> Self {
        let mut orbits = |length: usize| -> Tuples {
            let mut chosen = generators.to_vec();
            chosen.truncate(rng.usize(1..=generators.len()));
            let group = elements(degree, &chosen);
            let seeds = (0..rng.usize(..3)).map(|_| shuffled(degree, rng)[..length].to_vec());
            iproduct!(seeds, &group).map(|(seed, g)| product(&seed, g)).collect()
        };
        let pairs = iproduct!(0..degree as u32, 0..degree as u32).map(|(x, y)| vec![x, y]);
        let classes = two_orbits(degree, generators).into_iter().zip(pairs).into_group_map();
        Self {
            marked: orbits(1),
            graphs: [orbits(2), orbits(2)],
            triples: orbits(3),
            classes: classes.into_values().map(Tuples::from_iter).collect(),
        }
    }

    fn renamed(&self, names: &[u32]) -> Self {
        Self {
            marked: renamed(&self.marked, names),
            graphs: self.graphs.each_ref().map(|graph| renamed(graph, names)),
            triples: renamed(&self.triples, names),
            classes: self.classes.iter().map(|class| renamed(class, names)).collect(),
        }
    }

    /// The permutations that carry this object to `other`.
    fn isomorphisms(&self, degree: usize, other: &Self) -> HashSet<Images> {
        let maps = all_permutations(degree).filter(|g| renamed(&self.marked, g) == other.marked);
        let maps = maps.filter(|g| renamed(&self.graphs[0], g) == other.graphs[0]);
        maps.filter(|g| self.renamed(g) == *other).collect()
    }

    fn marks(&self, degree: usize) -> Vec<u32> {
        (0..degree as u32).map(|x| self.marked.contains(&vec![x]).into()).collect()
    }

    fn triples(&self, runtime: &Runtime, degree: usize) -> Triples {
        Triples::new(
            runtime,
            degree,
            self.triples.iter().map(|t| ([t[0], t[1], t[2]], 1)).collect(),
        )
    }
}

fn lists(runtime: &Runtime, degree: usize, arcs: &Tuples) -> ColorLists {
    ColorLists::new(runtime, vec![0; degree], arcs.iter().map(|arc| (arc[0], arc[1], 1)))
}

/// The 2-orbits of `generators`, of which `test` gets a labeling that allows any matching.
fn with_classes<T>(runtime: &Runtime, generators: &[Images], test: impl FnOnce(Labeled) -> T) -> T {
    let rows: ColorRows =
        orbital_configuration(runtime, generators[0].len(), &permutations(generators), None);
    let relations = Relations::new(runtime, &rows);
    let labels = (0..relations.rank()).map(|k| relations.is_diagonal(k).into()).collect();
    test(Labeled::new(&rows, &relations.transposed, labels))
}

fn conjugates(generators: &[Images], names: &[u32]) -> Vec<Images> {
    generators.iter().map(|g| product(&product(&inverse(names), g), names)).collect()
}

fn for_random_objects(test: impl Fn(&Runtime, usize, &[Images], Object, &mut Rng)) {
    for seed in 0..250 {
        let mut rng = Rng::with_seed(seed);
        let degree = rng.usize(3..7);
        let generators = random_generators(degree, &mut rng);
        let object = Object::random(degree, &generators, &mut rng);
        run(&Unlimited, |runtime| test(runtime, degree, &generators, object, &mut rng)).unwrap();
    }
}

#[test]
fn the_group_of_a_list_keeps_every_part() {
    for_random_objects(|runtime, degree, generators, object, rng| {
        let graphs = object.graphs.each_ref().map(|arcs| lists(runtime, degree, arcs));
        let triples = object.triples(runtime, degree);
        let known = permutations(&generators[..rng.usize(..2)]);
        let group = with_classes(runtime, generators, |classes| {
            let mut list = Both::of(
                Both::of(
                    RecoloringRefiner::new(classes.clone(), classes),
                    ColorRefiner::new(&graphs[0]),
                ),
                Both::of(
                    TripleRefiner::new(&triples, &triples),
                    Both::of(
                        MarkRefiner::keeping(object.marks(degree)),
                        ColorRefiner::new(&graphs[1]),
                    ),
                ),
            );
            find_group(runtime, &mut list, &known).with_generators(runtime, &known)
        });
        assert_is_group(degree, &group, &object.isomorphisms(degree, &object));
    });
}

#[test]
fn a_list_finds_a_map_just_if_there_is_one() {
    let outcomes = std::sync::Mutex::new(HashSet::new());
    for_random_objects(|runtime, degree, generators, source, rng| {
        // The refiner for a graph looks for its automorphisms, so the target has the same graphs.
        let keeps_graphs = |g: &Images| source.graphs.iter().all(|arcs| renamed(arcs, g) == *arcs);
        let maps = all_permutations(degree).filter(keeps_graphs).collect_vec();
        let names = &maps[rng.usize(..maps.len())];
        let mut target = source.renamed(names);
        match rng.usize(..3) {
            0 => target.marked = renamed(&target.marked, &shuffled(degree, rng)),
            1 => target.triples = renamed(&target.triples, &shuffled(degree, rng)),
            _ => {}
        }
        let graphs = source.graphs.each_ref().map(|arcs| lists(runtime, degree, arcs));
        let [from, to] = [&source, &target].map(|side| side.triples(runtime, degree));
        let found = with_classes(runtime, generators, |ours| {
            with_classes(runtime, &conjugates(generators, names), |theirs| {
                let (ours, theirs) = (ours.clone(), theirs.clone());
                let marks = MarkRefiner::carrying(source.marks(degree), target.marks(degree));
                let mut list = Both::of(
                    Both::of(ColorRefiner::new(&graphs[0]), TripleRefiner::new(&from, &to)),
                    Both::of(
                        Both::of(marks, ColorRefiner::new(&graphs[1])),
                        RecoloringRefiner::new(ours, theirs),
                    ),
                );
                find_one(runtime, &mut list, &[], &[])
            })
        });
        let expected = source.isomorphisms(degree, &target);
        assert_eq!(found.is_none(), expected.is_empty());
        assert!(found.is_none_or(|map| expected.contains(map.to_dense(degree).images())));
        outcomes.lock().unwrap().insert(expected.is_empty());
    });
    assert_eq!(outcomes.into_inner().unwrap().len(), 2);
}

#[test]
fn the_canonical_form_of_a_list_does_not_depend_on_names() {
    for_random_objects(|runtime, degree, generators, mut object, rng| {
        object.triples.clear();
        let forms = (0..4).map(|round| {
            let names = shuffled(degree, rng);
            let (object, generators) = (object.renamed(&names), conjugates(generators, &names));
            let graphs = object.graphs.each_ref().map(|arcs| lists(runtime, degree, arcs));
            let order = with_classes(runtime, &generators, |classes| {
                let list = Both::of(
                    Both::of(
                        ColorRefiner::new(&graphs[0]),
                        MarkRefiner::keeping(object.marks(degree)),
                    ),
                    Both::of(
                        RecoloringRefiner::new(classes.clone(), classes),
                        ColorRefiner::new(&graphs[1]),
                    ),
                );
                canonical_order(runtime, list, &permutations(&generators[..round % 2]))
            });
            assert!(order.iter().copied().sorted().eq(0..degree as u32));
            object.renamed(&inverse(&order))
        });
        assert!(forms.collect_vec().iter().all_equal());
    });
}

/// The edges of a cycle belong to two graphs by turns, so each can tell only one more point apart.
#[test]
fn the_members_take_turns_until_nothing_splits() {
    const DEGREE: usize = 40;
    let cells = run(&Unlimited, |runtime| {
        let graphs = [0, 1].map(|start| {
            let edges = (start..DEGREE as u32).step_by(2).map(|x| (x, (x + 1) % DEGREE as u32));
            lists(runtime, DEGREE, &edges.flat_map(|(x, y)| [vec![x, y], vec![y, x]]).collect())
        });
        let marks = MarkRefiner::keeping((0..DEGREE).map(|x| u32::from(x == 0)).collect());
        let mut list =
            Both::of(marks, Both::of(ColorRefiner::new(&graphs[0]), ColorRefiner::new(&graphs[1])));
        let (mut partition, orbits) = (Partition::new(DEGREE), Orbits::of(runtime, DEGREE, &[]));
        list.plan(runtime, &mut partition, &Node::thorough(0, &orbits));
        partition.count()
    });
    assert_eq!(cells.unwrap() as usize, DEGREE);
}
