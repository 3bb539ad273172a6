//! The direct factors of an intransitive group.

use num_bigint::BigUint;

use super::tree::{Group, Node, Product};
use crate::Point;
use crate::group::actions::restricted;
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
        let on = |points: &[Point]| {
            Self::new(points.len(), restricted(runtime, self.generators(runtime), points))
        };
        // The components are added one by one, and a factor stays as long as it splits off.
        let (mut factors, mut seen) = (Vec::<(Vec<Point>, Self)>::new(), Vec::new());
        let components = product.links.components.iter().zip(&product.factors);
        for (points, factor) in components.filter(|_| product.factors.len() <= MOST_COMPARED) {
            seen.extend(points);
            let whole = on(&seen).size(runtime).clone();
            let sizes = factors.iter().map(|(_, group)| group.size(runtime));
            if sizes.product::<BigUint>() * factor.size(runtime) == whole {
                factors.push((points.clone(), factor.clone()));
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
        if factors.is_empty() {
            let all = product.links.components.concat();
            let group = on(&all).with_size(Some(self.size(runtime).clone()));
            factors.push((all, group));
        }
        let (components, factors): (Vec<_>, _) = factors.into_iter().unzip();
        (components[0].len() < self.degree())
            .then(|| Product { links: product.links.regrouped(components), factors })
    }
}
