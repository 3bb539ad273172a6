//! The direct factors of a group: on a disjoint union, and on a grid.

use std::cell::LazyCell;

use itertools::Itertools;
use num_bigint::BigUint;

use super::letters::{Spelling, all_blocks, spelled_by_blocks};
use super::links::OrbitLinks;
use super::tree::{Group, Letters, Node, Product};
use crate::Point;
use crate::group::Transitive;
use crate::group::actions::restricted;
use crate::perm::BlockSystem;
use crate::runtime::Runtime;

/// With more components, comparing the orders on all their unions costs more than it saves.
const MOST_COMPARED: usize = 200;

impl Group {
    /// The group as a whole direct product with followers, if it has several factors or some
    /// followers. Orbits of different factors are not linked, so a factor is a union of components.
    pub fn direct_factors(&self, runtime: &Runtime) -> Option<Product> {
        let Node::Orbits(product) = self.first_node(runtime) else { return None };
        if self.is_whole(runtime) {
            return Some(product.clone());
        }
        let links = &product.links;
        let (components, factors) = if product.factors.len() <= MOST_COMPARED {
            self.merged(runtime, links.components.iter().zip(product.factors.iter().cloned()))
        } else {
            let all = links.components.concat();
            let group = self.on(runtime, &all).with_size(Some(self.size(runtime).clone()));
            (vec![all], vec![group])
        };
        (components[0].len() < self.degree())
            .then(|| Product { links: links.regrouped(components), factors })
    }

    /// The group as a whole direct product of several factors on a disjoint union, if it is one.
    /// Where the tree shows none, all orbits are compared, whatever that costs.
    pub fn disjoint_factors(&self, runtime: &Runtime) -> Option<Product> {
        let has_several = |product: &Product| product.factors.len() > 1;
        let by_orbits = || {
            let orbits = self.orbits(runtime).lists();
            let moved = orbits.iter().filter(|orbit| orbit.len() > 1);
            let (components, factors) =
                self.merged(runtime, moved.map(|orbit| (orbit, self.on(runtime, orbit))));
            Product { links: OrbitLinks::disjoint(self.degree(), components), factors }
        };
        self.direct_factors(runtime)
            .filter(has_several)
            .or_else(|| Some(by_orbits()).filter(has_several))
    }

    /// If the group is a transitive direct product on a grid: the coordinates as letters, and a factor
    /// for each. Where the tree shows no such grid, all pairs of block systems are compared.
    pub fn grid_factors(&self, runtime: &Runtime) -> Option<(Spelling, Product)> {
        let by_tree = || {
            let Node::Letters(Letters { spelling, group }) = self.node(runtime) else {
                return None;
            };
            let count = spelling.coordinates(runtime)?.len();
            let product = group.disjoint_factors(runtime)?;
            (product.factors.len() == count).then(|| (spelling.clone(), product))
        };
        if self.orbits(runtime).count() > 1 {
            return None;
        }
        by_tree().or_else(|| self.crossing_factors(runtime))
    }

    fn crossing_factors(&self, runtime: &Runtime) -> Option<(Spelling, Product)> {
        let suborbits = self.suborbits(runtime);
        let transitive = Transitive::new(runtime, &suborbits)?;
        let on_blocks = |system: &BlockSystem| {
            Self::new(system.blocks().len(), system.action_on_blocks(self.generators(runtime)))
        };
        let blocks = all_blocks(&transitive);
        let blocks = blocks
            .iter()
            .map(|(block, system)| (block, system, LazyCell::new(|| on_blocks(system))));
        let blocks: Vec<_> = blocks.collect();
        let ((_, rows, on_rows), (_, columns, on_columns)) = blocks
            .iter()
            .tuple_combinations()
            .find(|((row, _, on_rows), (column, _, on_columns))| {
                runtime.charge(row.holds.len());
                row.points.len() * column.points.len() == self.degree()
                    && row.crosses(column)
                    && on_rows.size(runtime) * on_columns.size(runtime) == *self.size(runtime)
            })?;
        let spelling = spelled_by_blocks(&transitive, [rows, columns]);
        let (middle, end) = (on_rows.degree() as Point, spelling.letter_count() as Point);
        let links = OrbitLinks::disjoint(
            end as usize,
            vec![(0..middle).collect(), (middle..end).collect()],
        );
        Some((
            spelling,
            Product { links, factors: vec![Self::clone(on_rows), Self::clone(on_columns)] },
        ))
    }

    /// The action on the positions in `points`, a union of orbits.
    fn on(&self, runtime: &Runtime, points: &[Point]) -> Self {
        Self::new(points.len(), restricted(runtime, self.generators(runtime), points))
    }

    /// The least unions of `components` over which the group is a direct product, and its action on each.
    fn merged<'a>(
        &self,
        runtime: &Runtime,
        components: impl Iterator<Item = (&'a Vec<Point>, Self)>,
    ) -> (Vec<Vec<Point>>, Vec<Self>) {
        let on = |points: &[Point]| self.on(runtime, points);
        // The components are added one by one, and a factor stays as long as it splits off.
        let (mut factors, mut seen) = (Vec::<(Vec<Point>, Self)>::new(), Vec::new());
        for (points, factor) in components {
            seen.extend(points);
            let whole = on(&seen).size(runtime).clone();
            let sizes = factors.iter().map(|(_, group)| group.size(runtime));
            if sizes.product::<BigUint>() * factor.size(runtime) == whole {
                factors.push((points.clone(), factor));
                continue;
            }
            let mut joined = points.clone();
            factors.retain(|(points, group)| {
                let others: rustc_hash::FxHashSet<_> = points.iter().collect();
                let rest: Vec<_> = seen.iter().copied().filter(|x| !others.contains(x)).collect();
                let splits_off = group.size(runtime) * on(&rest).size(runtime) == whole;
                joined.extend(points.iter().filter(|_| !splits_off));
                splits_off
            });
            let others: BigUint = factors.iter().map(|(_, group)| group.size(runtime)).product();
            let group = on(&joined).with_size(Some(whole / others));
            factors.push((joined, group));
        }
        factors.into_iter().unzip()
    }
}
