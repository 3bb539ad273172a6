//! Turning a coloring by rows into lists of neighbors that every automorphism keeps.
//!
//! Which colors are listed depends on one row for each color of points. So for a coherent coloring
//! the lists do not depend on the names of the points.

use itertools::Itertools;

use super::Coloring;
use super::lists::ColorLists;
use crate::Point;
use crate::runtime::{Runtime, memory, simd};

/// Listing reads every row, and so takes the square of the degree.
const LARGEST_LISTED_DEGREE: usize = 1 << 13;
/// This bounds the memory of the lists.
const MOST_ARCS: usize = 1 << 22;
/// A color is rare if at most one in so many entries of a row has it.
const RARE: usize = 8;
/// The limits of the test whether the rare colors tell as much as all.
const MOST_TESTED_CLASSES: usize = 8;
const MOST_ROUNDS: usize = 12;

/// A little over half of all pairs, which admits every graph or its complement.
fn most_arcs(degree: usize) -> usize {
    MOST_ARCS.min(degree * degree * 5 / 9)
}

/// Lists for `coloring`, unless they would be long. Between the points of two colors they leave out
/// the most frequent color. If the rare colors reveal the others, as in a geometry, only those are
/// listed.
pub fn lists_of(runtime: &Runtime, coloring: &impl Coloring) -> Option<ColorLists> {
    let degree = Some(coloring.degree()).filter(|&degree| degree <= LARGEST_LISTED_DEGREE)?;
    let mut points = memory::collect(0..degree as Point);
    points.sort_by_key(|&point| coloring.point_color(point));
    let classes = points.chunk_by(|&x, &y| coloring.point_color(x) == coloring.point_color(y));
    let listing = Listing { runtime, coloring, points: &points, classes: classes.collect() };
    let rare = (listing.classes.len() <= MOST_TESTED_CLASSES).then(|| listing.lists(degree / RARE));
    let reveals =
        |lists: &ColorLists| listing.classes.iter().all(|class| listing.reveals(lists, class[0]));
    rare.flatten().filter(reveals).or_else(|| listing.lists(degree))
}

struct Listing<'a, C> {
    runtime: &'a Runtime<'a>,
    coloring: &'a C,
    /// The points in the order of their colors, and those of each color.
    points: &'a [Point],
    classes: Vec<&'a [Point]>,
}

impl<C: Coloring> Listing<'_, C> {
    fn row(&self, point: Point) -> Vec<u32> {
        self.runtime.charge(self.points.len() * (self.coloring.lookup_cost() + 2));
        let mut colors = memory::copied(self.points);
        self.coloring.look_up(point, &mut colors);
        colors
    }

    /// The lists without the colors that occur more than `most_often` in a row.
    fn lists(&self, most_often: usize) -> Option<ColorLists> {
        let degree = self.points.len();
        let (mut arcs, most) = (Vec::new(), most_arcs(degree));
        for class in &self.classes {
            let (mut sorted, mut start, mut listed) = (self.row(class[0]), 0, degree);
            let mut unlisted = Vec::new();
            for columns in &self.classes {
                let colors = &mut sorted[start..start + columns.len()];
                colors.sort_unstable();
                let mut runs = colors.chunk_by(|a, b| a == b).collect_vec();
                runs.sort_by_key(|run| run.len());
                let kept = runs.partition_point(|run| run.len() <= most_often).min(runs.len() - 1);
                listed -= runs[kept..].iter().map(|run| run.len()).sum::<usize>();
                unlisted.push(runs[kept..].iter().map(|run| run[0]).collect_vec());
                start += columns.len();
            }
            if arcs.len() + listed.saturating_sub(1) * class.len() > most {
                return None;
            }
            for &x in class.iter().filter(|_| listed > 0) {
                let mut colors = self.row(x).into_iter();
                for (columns, unlisted) in self.classes.iter().zip(&unlisted) {
                    let entries = columns.iter().zip(&mut colors);
                    let others =
                        entries.filter(|&(&y, color)| !unlisted.contains(&color) && x != y);
                    arcs.extend(others.map(|(&y, color)| (x, y, color.saturating_add(1))));
                }
                if arcs.len() > 2 * most {
                    return None;
                }
            }
        }
        let point_colors = (0..degree as Point).map(|point| self.coloring.point_color(point));
        Some(ColorLists::new(self.runtime, memory::collect(point_colors), arcs.iter().copied()))
    }

    /// Whether color refinement by `lists` tells apart the points that the row of `point` does.
    fn reveals(&self, lists: &ColorLists, point: Point) -> bool {
        let (row, all) = (self.row(point), 0..self.points.len() as Point);
        let first = |x| simd::mix(lists.point_color(x), u32::from(x == point));
        let mut keys = memory::collect(all.clone().map(first));
        (0..MOST_ROUNDS).any(|_| {
            self.runtime.charge(4 * lists.arc_count() + 16 * keys.len());
            keys = memory::collect(all.clone().map(|x| {
                let weights = lists.arcs(x).map(|(y, color)| simd::mix(keys[y as usize], color));
                simd::mix(weights.fold(0, u32::wrapping_add), keys[x as usize])
            }));
            let pairs = self.points.iter().map(|&x| keys[x as usize]).zip(&row).sorted_unstable();
            pairs.dedup().map(|(key, _)| key).tuple_windows().all(|(key, next)| key != next)
        })
    }
}
