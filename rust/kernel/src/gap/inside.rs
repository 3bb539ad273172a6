//! The kernel functions of `gap/inside.gi`: searches inside a group.
//!
//! The first argument of each is a list of groups, as `gap/support/ambient.gi` gives them. The
//! others are objects with their shape, as `gap/support/objects.gi` explains it.

use closures_core::closure::Route;
use closures_core::graph::ColoredGraph;
use closures_core::inside::{self, Ambient, Object, Placed};
use closures_core::perm::Permutation;
use closures_core::runtime::{Runtime, memory, packing, sorting};
use closures_core::{MAX_DEGREE, Point};

use super::argument::Domain;
use super::{Argument, Call, Function, Reply};
use crate::guard::{Invalid, SOLVABLE, unstructured};

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("stabilizerInside", stabilizer),
    ("transporterInside", transporter),
    ("canonicalPermInside", canonical_perm),
    ("intersection", intersection),
    ("commonElement", common_element),
    ("normalizerInside", normalizer),
    ("conjugatorInside", conjugator),
];

/// The points that the groups and the objects of one call name.
#[derive(Default)]
struct Support {
    /// It covers all points that are moved.
    is_named: Vec<bool>,
    distant: Vec<Point>,
}

impl Support {
    fn add_moved(&mut self, runtime: &Runtime, points: impl Iterator<Item = Point>) {
        for point in points.map(|point| point as usize) {
            if point >= self.is_named.capacity() {
                runtime.claim(point, 2 + size_of::<Point>());
            }
            if point >= self.is_named.len() {
                self.is_named.resize(point + 1, false);
            }
            self.is_named[point] = true;
        }
    }

    fn add_named(&mut self, point: Point) {
        match self.is_named.get_mut(point as usize) {
            Some(is_named) => *is_named = true,
            None => self.distant.push(point),
        }
    }

    fn add_object(&mut self, runtime: &Runtime, object: &Argument) {
        match object {
            Argument::Integer(point) => self.add_named(*point as Point - 1),
            Argument::Numbers(points) => {
                runtime.charge(1 + points.len());
                points.iter().for_each(|point| self.add_named(point - 1));
            }
            Argument::List(entries) => entries.iter().for_each(|x| self.add_object(runtime, x)),
            Argument::Bytes(_) => self.add_moved(runtime, 0..object.graph().degree() as Point),
            _ => {
                self.add_moved(runtime, object.moved_points());
                runtime.charge(self.is_named.len());
            }
        }
    }

    fn into_domain(mut self, runtime: &Runtime) -> Result<Domain, Invalid> {
        // The table may have grown since a point was found to be distant.
        std::mem::take(&mut self.distant).into_iter().for_each(|point| self.add_named(point));
        sorting::sort(runtime, &mut self.distant);
        self.distant.dedup();
        let named = self.is_named.iter().zip(0..).filter(|(is_named, _)| **is_named);
        let near: Vec<Point> = named.map(|(_, point)| point).collect();
        if near.len() + self.distant.len() > MAX_DEGREE {
            return Err("the arguments must name at most 2^28 points".to_owned());
        }
        Ok(Domain::new(runtime, near.into_iter()).with_distant(&self.distant))
    }
}

/// A group of a call.
struct Given {
    ambient: Ambient,
    /// The positions of its points in the domain of the call.
    points: Vec<Point>,
    is_symmetric: bool,
    knew_size: bool,
}

impl Given {
    fn new(runtime: &Runtime, argument: &Argument, domain: &Domain) -> Self {
        let [group, packed] = argument.list() else { panic!("an ambient group was expected") };
        let [points, generators, size, _] = group.list() else { panic!("a group was expected") };
        let points = memory::collect(points.numbers().iter().map(|x| domain.position(x - 1)));
        let is_symmetric = generators.given().is_none();
        let kept =
            packed.given().and_then(|kept| packing::unpack::<Ambient>(runtime, kept.bytes()));
        let ambient = match kept {
            _ if is_symmetric => Ambient::symmetric(points.len()),
            Some(ambient) => {
                // Clones of a group share what is known.
                ambient.group().clone().with_size(size.given().map(Argument::large_integer));
                ambient
            }
            None => Ambient::new(group.group(runtime).0),
        };
        Self { ambient, points, is_symmetric, knew_size: size.given().is_some() }
    }

    /// `fail`, or a record with the `packed` group and its `size`, each `fail` unless it is news.
    fn learned(&self, runtime: &Runtime) -> Option<Reply> {
        let size = self.ambient.group().known_order().filter(|_| !self.knew_size);
        if self.is_symmetric || (size.is_none() && !self.ambient.has_grown()) {
            return None;
        }
        let packed = self.ambient.has_grown().then(|| packing::pack(runtime, &self.ambient));
        Some(Reply::record([(c"packed", packed.map(Reply::bytes).into()), (c"size", size.into())]))
    }
}

/// The groups of a call, on one domain with its objects.
struct Problem<'a> {
    runtime: &'a Runtime<'a>,
    domain: Domain,
    groups: Vec<Given>,
}

impl<'a> Problem<'a> {
    fn new(call: &Call<'a>, objects: &[Argument]) -> Result<Self, Invalid> {
        let (runtime, groups) = (call.runtime, call.arguments[0].list());
        let mut support = Support::default();
        for group in groups {
            let points = group.list()[0].list()[0].numbers();
            runtime.charge(points.len());
            support.add_moved(runtime, points.iter().rev().map(|point| point - 1));
        }
        objects.iter().for_each(|object| support.add_object(runtime, object));
        let domain = support.into_domain(runtime)?;
        let groups = groups.iter().map(|group| Given::new(runtime, group, &domain)).collect();
        Ok(Self { runtime, domain, groups })
    }

    fn group(&self, index: usize) -> Placed<'_> {
        let Given { ambient, points, .. } = &self.groups[index];
        Placed { ambient, points, degree: self.domain.degree() }
    }

    fn groups(&self) -> impl Iterator<Item = Placed<'_>> {
        (0..self.groups.len()).map(|index| self.group(index))
    }

    fn object(&self, shape: &[u8], object: &Argument) -> Object {
        let point = |point: Point| Object::Point(self.domain.position(point - 1));
        let Some((outermost, inner)) = shape.split_first() else {
            return match object {
                Argument::Integer(number) => point(*number as Point),
                Argument::Bytes(_) => Object::Graph(self.owned_graph(object)),
                _ => {
                    self.runtime.claim(self.domain.degree(), size_of::<Point>());
                    Object::Permutation(object.permutation(self.runtime, &self.domain))
                }
            };
        };
        let entries = match object {
            Argument::Numbers(points) => {
                self.runtime.claim(points.len(), size_of::<Object>());
                memory::collect(points.iter().copied().map(point))
            }
            _ => memory::collect(object.list().iter().map(|entry| self.object(inner, entry))),
        };
        if *outermost == b's' { Object::Set(entries) } else { Object::Tuple(entries) }
    }

    fn owned_graph(&self, graph: &Argument) -> ColoredGraph<'static> {
        self.runtime.claim(graph.bytes().len(), 1);
        graph.graph().into_owned()
    }

    fn element(&self, element: Option<Permutation>) -> Reply {
        element.map(|element| Reply::permutation(&element, &self.domain)).into()
    }

    /// A record with the `answer`, the `route`, and what was `learned` of each group.
    fn reply(&self, answer: Reply, route: Route) -> Result<Reply, Invalid> {
        let learned = Reply::list(self.groups.iter().map(|group| group.learned(self.runtime)));
        Ok(Reply::record([(c"answer", answer), (c"route", route.into()), (c"learned", learned)]))
    }
}

/// The problem whose further arguments are a shape and some objects of that shape.
fn with_objects<'a, const N: usize>(
    call: &Call<'a>,
) -> Result<(Problem<'a>, [Object; N]), Invalid> {
    let (shape, objects) = (call.arguments[1].bytes(), &call.arguments[2..]);
    let problem = Problem::new(call, objects)?;
    let objects = std::array::from_fn(|index| problem.object(shape, &objects[index]));
    Ok((problem, objects))
}

fn stabilizer(call: &Call) -> Result<Reply, Invalid> {
    let (problem, [x]) = with_objects(call)?;
    let found = inside::stabilizer(call.runtime, problem.group(0), &x, call.session.method()?);
    let (group, route) = found.map_err(unstructured(SOLVABLE))?;
    problem.reply(Reply::group(&group, &problem.domain), route)
}

fn transporter(call: &Call) -> Result<Reply, Invalid> {
    let (problem, [x, y]) = with_objects(call)?;
    let found =
        inside::transporter(call.runtime, problem.group(0), [&x, &y], call.session.method()?);
    let (element, route) = found.map_err(unstructured(SOLVABLE))?;
    problem.reply(problem.element(element), route)
}

fn canonical_perm(call: &Call) -> Result<Reply, Invalid> {
    let (problem, [x]) = with_objects(call)?;
    let found = inside::canonical_perm(call.runtime, problem.group(0), &x, call.session.method()?);
    let (element, route) = found.map_err(unstructured(SOLVABLE))?;
    problem.reply(problem.element(Some(element)), route)
}

fn intersection(call: &Call) -> Result<Reply, Invalid> {
    let problem = Problem::new(call, &[])?;
    let group = inside::intersection(call.runtime, &problem.groups().collect::<Vec<_>>());
    problem.reply(Reply::group(&group, &problem.domain), Route::Search)
}

/// An element of a right coset of each group. The second argument lists their representatives.
fn common_element(call: &Call) -> Result<Reply, Invalid> {
    let [_, representatives] = call.arguments();
    let problem = Problem::new(call, representatives.list())?;
    let representatives = representatives.permutations(call.runtime, &problem.domain);
    let cosets: Vec<_> = problem.groups().zip(&representatives).collect();
    let element = inside::coset_intersection(call.runtime, &cosets);
    problem.reply(problem.element(element), Route::Search)
}

fn normalizer(call: &Call) -> Result<Reply, Invalid> {
    let problem = Problem::new(call, &[])?;
    let group = inside::normalizer(call.runtime, problem.group(0), problem.group(1));
    problem.reply(Reply::group(&group, &problem.domain), Route::Search)
}

fn conjugator(call: &Call) -> Result<Reply, Invalid> {
    let problem = Problem::new(call, &[])?;
    let [group, source, target] = [0, 1, 2].map(|index| problem.group(index));
    let element = inside::conjugator(call.runtime, group, [source, target]);
    problem.reply(problem.element(element), Route::Search)
}
