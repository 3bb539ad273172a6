//! The automorphism group of a circulant scheme: Ponomarenko's main algorithm.
//!
//! Singularities are peeled off by extensions. The solvable rest is split into wreath and tensor
//! factors down to normal schemes. A generalized wreath product that resists goes to the search.

use num_integer::Integer;

use super::flags::Singularity;
use super::{Circulant, affine_map, circulant_closure, unit_generators};
use crate::coloring::ColorRows;
use crate::perm::{GeneratedGroup, Order, SparsePermutation};
use crate::refine::ColorRefiner;
use crate::runtime::Runtime;
use crate::{Point, search};

fn moves(pairs: impl Iterator<Item = (usize, usize)>) -> SparsePermutation {
    SparsePermutation::from_moves(pairs.map(|(x, y)| (x as Point, y as Point)))
}

fn pairs(permutation: &SparsePermutation) -> impl Iterator<Item = (usize, usize)> + '_ {
    permutation.moves().iter().map(|&(x, y)| (x as usize, y as usize))
}

impl Circulant {
    /// The automorphism group. Its base may be redundant.
    pub fn automorphisms(&self, runtime: &Runtime) -> GeneratedGroup {
        runtime.charge(16 * self.order());
        if self.rank() <= 2 {
            return GeneratedGroup::symmetric(self.order());
        }
        let mut group = match self.singularities(runtime).first() {
            Some(&singularity) => self.peeled(runtime, singularity),
            None => {
                self.by_tensor_factors(runtime).unwrap_or_else(|| match self.wreath_section() {
                    Some(section) => self
                        .by_wreath_factors(runtime, section)
                        .unwrap_or_else(|| self.by_search(runtime)),
                    // What is neither kind of product is normal (Evdokimov and Ponomarenko).
                    None => self.affine_automorphisms(),
                })
            }
        };
        let shift = affine_map(self.order(), 1, 1).to_sparse();
        if !group.generators.contains(&shift) {
            group.generators.push(shift);
        }
        group.base.sort_unstable();
        group.base.dedup();
        group
    }

    /// The extension fixes one full cycle on the cosets in each block, out of `(degree - 1)!`.
    fn peeled(
        &self,
        runtime: &Runtime,
        singularity @ Singularity { low, high }: Singularity,
    ) -> GeneratedGroup {
        let (n, degree) = (self.order(), singularity.degree());
        let (step, blocks) = (n / low, n / low.lcm(&high));
        let marked = Self::new(
            (0..n).map(|x| (self.colors[x], (x % step == 0).then_some(x / step % degree))),
        );
        let mut group = circulant_closure(runtime, &marked).automorphisms(runtime);
        for on_cosets in GeneratedGroup::symmetric(degree).generators {
            let cosets = pairs(&on_cosets).flat_map(|(from, to)| {
                (0..n).step_by(n / high).map(move |x| (x + from * step, x + to * step))
            });
            group.generators.push(moves(cosets.map(|(x, y)| (x % n, y % n))));
        }
        group.order.multiply(&Order::factorial(degree as u32 - 1), blocks);
        group.base.extend(
            itertools::iproduct!(0..blocks, 1..degree)
                .map(|(block, at)| ((block + at * step) % n) as Point),
        );
        group
    }

    fn by_tensor_factors(&self, runtime: &Runtime) -> Option<GeneratedGroup> {
        let (n, rank, subgroups) = (self.order(), self.rank(), self.subgroups());
        // A color lies in the product of its projections, so equal ranks make them equal.
        let is_factor = |&&order: &&usize| {
            (2..n).contains(&order)
                && order.gcd(&(n / order)) == 1
                && subgroups.contains(&(n / order))
                && self.on_subgroup(order).rank() * self.on_subgroup(n / order).rank() == rank
        };
        let first = *subgroups.iter().find(is_factor)?;
        let mut group = GeneratedGroup::default();
        for (order, other) in [(first, n / first), (n / first, first)] {
            let factor = self.on_subgroup(order).automorphisms(runtime);
            let spread = |(x, y)| {
                (0..other)
                    .map(move |at| ((x * other + at * order) % n, (y * other + at * order) % n))
            };
            group
                .generators
                .extend(factor.generators.iter().map(|g| moves(pairs(g).flat_map(spread))));
            group.base.extend(factor.base.iter().map(|&x| x * other as Point));
            group.order.multiply(&factor.order, 1);
        }
        Some(group)
    }

    /// Subgroups `lower > 1` and `upper < n` such that outside `upper`, colors depend only on the
    /// cosets of `lower`.
    fn wreath_section(&self) -> Option<(usize, usize)> {
        let n = self.order();
        let sections = self
            .subgroups()
            .into_iter()
            .skip(1)
            .map(|lower| (lower, self.wreath_top(lower)))
            .filter(|&(_, upper)| upper < n);
        sections.min_by_key(|&(lower, upper)| (lower != upper, upper, n - lower))
    }

    /// An automorphism is one of the quotient by `lower` that lifts on each coset of `upper`.
    fn by_wreath_factors(
        &self,
        runtime: &Runtime,
        (lower, upper): (usize, usize),
    ) -> Option<GeneratedGroup> {
        let n = self.order();
        let (blocks, cosets, middle) = (n / upper, n / lower, upper / lower);
        let inside = self.on_subgroup(upper);
        let inner = inside.automorphisms(runtime);

        // The lifts are sought among affine maps, which must be all that there is.
        let units: Vec<usize> = inside.multipliers(|x| inside.colors[x]).collect();
        if middle > 1
            && inner.order != Order::product([upper, units.len()].map(|factor| factor as u32))
        {
            return None;
        }
        let lift_of: rustc_hash::FxHashMap<usize, usize> =
            units.iter().map(|&unit| (unit % middle, unit)).collect();
        let mut orbit_of = vec![usize::MAX; middle];
        for x in 0..middle {
            if orbit_of[x] == usize::MAX {
                lift_of.keys().for_each(|&unit| orbit_of[x * unit % middle] = x);
            }
        }
        let quotient = self.modulo(lower);
        let marked = Self::new(
            (0..cosets)
                .map(|x| (quotient.colors[x], (x % blocks == 0).then(|| orbit_of[x / blocks]))),
        );
        let outer = if marked.rank() == quotient.rank() {
            quotient
        } else {
            circulant_closure(runtime, &marked)
        }
        .automorphisms(runtime);
        let lift = |g: &SparsePermutation| {
            runtime.charge(4 * n);
            let g = g.to_dense(cosets);
            let mut lifted = Vec::with_capacity(n);
            for block in 0..blocks {
                let image = |at: usize| g.image((block + at % middle * blocks) as Point) as usize;
                let unit = if middle == 1 {
                    1
                } else {
                    *lift_of.get(&((image(1) + cosets - image(0)) % cosets / blocks))?
                };
                lifted.extend(
                    (0..upper).map(|at| {
                        (block + at * blocks, (image(0) + at * unit % upper * blocks) % n)
                    }),
                );
            }
            lifted
                .iter()
                .all(|&(x, y)| g.image((x % cosets) as Point) as usize == y % cosets)
                .then(|| moves(lifted.into_iter()))
        };
        let mut generators: Vec<_> = outer.generators.iter().map(lift).collect::<Option<_>>()?;

        let (on_block, kernel_order) = if middle == 1 {
            (inner.generators, inner.order)
        } else {
            let (trivial, count) =
                unit_generators(upper, units.into_iter().filter(|unit| unit % middle == 1));
            let maps = trivial.into_iter().map(|unit| (unit, 0)).chain([(1, middle)]);
            (
                maps.map(|(unit, shift)| affine_map(upper, unit, shift).to_sparse()).collect(),
                Order::product([lower as u32, count as u32]),
            )
        };
        generators.extend(
            on_block.iter().map(|g| moves(pairs(g).map(|(x, y)| (x * blocks, y * blocks)))),
        );
        let mut group = GeneratedGroup { generators, ..outer };
        group.order.multiply(&kernel_order, blocks);
        group.base.extend(
            itertools::iproduct!(0..blocks as Point, &inner.base)
                .map(|(block, &x)| block + x * blocks as Point),
        );
        Some(group)
    }

    fn affine_automorphisms(&self) -> GeneratedGroup {
        let n = self.order();
        let (units, count) = unit_generators(n, self.multipliers(|x| self.colors[x]));
        let maps = units.into_iter().map(|unit| (unit, 0)).chain([(1, 1)]);
        GeneratedGroup {
            generators: maps.map(|(unit, shift)| affine_map(n, unit, shift).to_sparse()).collect(),
            base: vec![0, 1],
            order: Order::product([n as u32, count as u32]),
        }
    }

    fn by_search(&self, runtime: &Runtime) -> GeneratedGroup {
        let n = self.order();
        let known = self.affine_automorphisms().dense_generators(runtime, n);
        let rows =
            ColorRows::new(crate::coloring::Symmetry::new(runtime, n, &known), &self.colors[..]);
        search::find_group(runtime, &mut ColorRefiner::new(&rows), &known)
            .with_generators(runtime, &known)
    }
}
