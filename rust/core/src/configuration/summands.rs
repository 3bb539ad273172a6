//! Splitting a configuration with several fibers into direct summands without twin fibers.
//!
//! Two fibers are twins if some relation matches their points one to one. Either is then a copy of
//! the other, so one is kept, with the number of copies as its weight. Two fibers lie in one
//! summand if there is more than one relation between them. A map that permutes the relations keeps
//! all this.

use super::Relations;
use crate::Point;
use crate::arithmetic::Order;
use crate::coloring::{ColorRows, Coloring, Symmetry};
use crate::perm::{OrbitBuilder, SparsePermutation};
use crate::runtime::{DenseNumbering, Runtime, memory};

const UNSET: u32 = u32::MAX;

/// A direct summand, with one fiber of each class of twins.
pub struct Summand {
    /// The configuration on those fibers, with its own numbers for points and relations.
    pub rows: ColorRows<'static>,
    /// For each of its points, the points of the whole configuration that are its copies.
    pub copies: Vec<Vec<Point>>,
}

impl Summand {
    /// The number of copies of each point.
    pub fn weights(&self) -> Vec<u32> {
        self.copies.iter().map(|copies| copies.len() as u32).collect()
    }

    /// The copies of `points`, one point after the other.
    pub fn lift(&self, points: impl IntoIterator<Item = Point>) -> Vec<Point> {
        points.into_iter().flat_map(|point| &self.copies[point as usize]).copied().collect()
    }

    /// Generators and the order of the group that permutes the twins of each fiber. It is a wreath
    /// product of the group of the fiber's thin relations, of which the first copy gets none: those
    /// belong to the summand itself. The points that are returned extend `base`, an irredundant
    /// one of the summand, to one of the whole.
    pub fn twin_group(
        &self,
        runtime: &Runtime,
        base: &[Point],
    ) -> (Vec<SparsePermutation>, Order, Vec<Point>) {
        let (relations, fibers) = (Relations::new(runtime, &self.rows), Fibers::new(&self.rows));
        let (mut generators, mut order) = (Vec::new(), Order::default());
        let mut matched = memory::filled(self.rows.degree(), UNSET);
        let mut reached = OrbitBuilder::new(self.rows.degree());
        let mut whole_base: Vec<_> = base.iter().map(|&x| self.copies[x as usize][0]).collect();
        let mut is_touched = vec![false; fibers.points.len()];
        base.iter().for_each(|&x| is_touched[fibers.index[x as usize] as usize] = true);
        for (fiber, is_touched) in fibers.points.iter().zip(is_touched) {
            let (root, count) = (fiber[0], self.copies[fiber[0] as usize].len());
            if count == 1 {
                continue;
            }
            let moves = |image: &dyn Fn(Point, usize) -> (Point, usize)| {
                let places = fiber.iter().flat_map(|&x| (0..count).map(move |copy| (x, copy)));
                let point = |(x, copy): (Point, usize)| self.copies[x as usize][copy];
                runtime.charge(8 * count * fiber.len());
                SparsePermutation::from_moves(
                    places.map(|at| (point(at), point(image(at.0, at.1)))),
                )
            };
            generators.push(moves(&|x, copy| (x, (copy + 1) % count)));
            generators.extend((count > 2).then(|| moves(&|x, at| (x, at ^ usize::from(at < 2)))));
            for &y in fiber {
                let relation = self.rows.color(root, y);
                if relations.valencies[relation as usize] == 1
                    && reached.root(y) != reached.root(root)
                {
                    follow(runtime, &self.rows, fiber, relation, &mut matched);
                    fiber.iter().for_each(|&x| reached.join(x, matched[x as usize]));
                    generators
                        .push(moves(&|x, at| (if at == 1 { matched[x as usize] } else { x }, at)));
                }
            }
            order.multiply(&Order::factorial(count as u32), 1);
            order.multiply(&Order::product([reached.length(root) as u32]), count - 1);
            let unfixed = usize::from(is_touched)..count - usize::from(reached.length(root) == 1);
            whole_base.extend(&self.copies[root as usize][unfixed]);
        }
        (generators, order, whole_base)
    }
}

struct Fibers {
    /// The points of each fiber in the order of the forest, so that a root comes first.
    points: Vec<Vec<Point>>,
    index: Vec<u32>,
}

impl Fibers {
    fn new(rows: &ColorRows) -> Self {
        let mut points = memory::copied(rows.symmetry().forest().points());
        points.sort_by_key(|&point| rows.point_color(point));
        let fibers = points.chunk_by(|&x, &y| rows.point_color(x) == rows.point_color(y));
        let points: Vec<_> = fibers.map(<[_]>::to_vec).collect();
        let mut index = memory::filled(rows.degree(), 0);
        for (at, fiber) in (0..).zip(&points) {
            fiber.iter().for_each(|&point| index[point as usize] = at);
        }
        Self { points, index }
    }
}

/// Enters in `matched` the one point to which `relation` leads from each point of `fiber`.
fn follow(
    runtime: &Runtime,
    rows: &ColorRows,
    fiber: &[Point],
    relation: u32,
    matched: &mut [Point],
) {
    for &x in fiber {
        matched[x as usize] = match rows.symmetry().forest().parent(x) {
            Some((parent, label)) => label.image(matched[parent as usize]),
            None => {
                runtime.charge(rows.degree() / 4);
                let place = rows.stored_row(x).iter().position(|&color| color == relation);
                place.expect("the relation leaves the fiber") as Point
            }
        };
    }
}

/// The summands, unless there is only one and it has no twins.
pub fn summands(runtime: &Runtime, relations: &Relations) -> Option<Vec<Summand>> {
    let rows = Some(relations.rows).filter(|rows| rows.roots().len() > 1)?;
    let Fibers { points: fibers, index } = Fibers::new(rows);
    // For each fiber that is a copy: its first twin, and a matching from that.
    let mut originals = vec![None::<(u32, u32)>; fibers.len()];
    let mut linked = OrbitBuilder::new(fibers.len());
    runtime.charge(8 * relations.rank());
    for (relation, &(x, y)) in (0..).zip(&relations.pairs) {
        let [from, to] = [x, y].map(|end| index[end as usize]);
        let (valency, length) = (relations.valencies[relation as usize], fibers[to as usize].len());
        let is_matching = valency == 1 && fibers[from as usize].len() == length;
        if is_matching && from < originals[to as usize].map_or(to, |(first, _)| first) {
            originals[to as usize] = Some((from, relation));
        }
        if is_matching || (valency as usize) < length {
            linked.join(from, to);
        }
    }
    if linked.count() == 1 && originals.iter().all(Option::is_none) {
        return None;
    }
    let mut copies = memory::collect((0..rows.degree() as Point).map(|point| vec![point]));
    let mut scratch = memory::filled(rows.degree(), UNSET);
    for &(original, matching) in originals.iter().flatten() {
        let fiber = &fibers[original as usize];
        follow(runtime, rows, fiber, matching, &mut scratch);
        fiber.iter().for_each(|&x| copies[x as usize].push(scratch[x as usize]));
    }
    let mut numbers = DenseNumbering::new(relations.rank());
    let summand = |members: Vec<u32>| {
        let kept = members.into_iter().filter(|&at| originals[at as usize].is_none());
        let points: Vec<_> = kept.flat_map(|at| &fibers[at as usize]).copied().collect();
        (0..).zip(&points).for_each(|(at, &point)| scratch[point as usize] = at);
        runtime.charge(rows.generators().len() * points.len());
        let generators: Vec<_> =
            rows.generators().iter().map(|g| g.restricted(&points, &scratch)).collect();
        let induced =
            rows.induced(runtime, &points, Symmetry::new(runtime, points.len(), &generators));
        Summand {
            rows: induced.renumbered_in(runtime, &mut numbers),
            copies: points.iter().map(|&x| std::mem::take(&mut copies[x as usize])).collect(),
        }
    };
    Some(linked.finish().lists().into_iter().map(summand).collect())
}
