//! Point stabilizers.

use num_bigint::BigUint;

use super::tree::{Group, Node, Product, Wreath};
use crate::Point;
use crate::group::{GeneratedGroup, Hints, RandomElements, StabilizerChain};
use crate::perm::{OrbitBuilder, Permutation, SchreierForest, SparsePermutation, without_repeats};
use crate::runtime::{Runtime, Threshold};

/// From a base of about this length on, proving an order is cheaper than completing a chain.
const LONG_BASE: Threshold = Threshold::new(32, 0);
/// A sample of a stabilizer has so many more elements than it is likely to need, and twice as many
/// more on the second try.
const SPARE_GENERATORS: usize = 6;

impl Group {
    /// The stabilizer of `point`, which knows its order.
    pub fn stabilizer(&self, runtime: &Runtime, point: Point) -> Self {
        let (degree, length) = (self.degree(), self.orbits(runtime).length_of(point));
        if length == 1 {
            return self.clone();
        }
        let size = self.size(runtime) / length;
        let group = |generators| Self::new(degree, generators).with_size(Some(size.clone()));
        let starts_there =
            |chain: &&StabilizerChain| chain.tree(0).is_some_and(|tree| tree.points()[0] == point);
        let is_long = size.bits() > LONG_BASE.get() as u64 * u64::from(degree.ilog2());
        let has_letters = matches!(self.known_node(), Some(Node::Letters(_)));
        let tail = if size == BigUint::from(1_u8) {
            return group(Vec::new());
        } else if let Some(chain) = self.chain.get().filter(starts_there) {
            chain.tail()
        } else if let Some(generators) = self.fixing_by_node(runtime, point) {
            runtime.claim(generators.len(), degree * size_of::<Point>());
            return group(generators.iter().map(|g| g.to_dense(degree)).collect());
        } else if (is_long || has_letters)
            && let Some(generators) = self.fixing_by_sample(runtime, point, &size)
        {
            return group(generators);
        } else {
            self.chain_from(runtime, &[point]).tail()
        };
        let stabilizer = group(tail.generators());
        stabilizer.chain.get_or_init(|| tail);
        stabilizer
    }

    /// The complete chain whose base starts with `prefix`.
    pub fn chain_from(&self, runtime: &Runtime, prefix: &[Point]) -> StabilizerChain {
        let size = self.size(runtime);
        StabilizerChain::of_order(runtime, self.degree(), self.generators(runtime), prefix, size)
    }

    /// Generators of the stabilizer of `point`.
    pub fn generators_fixing(&self, runtime: &Runtime, point: Point) -> Vec<SparsePermutation> {
        self.fixing_by_node(runtime, point).unwrap_or_else(|| {
            self.stabilizer(runtime, point)
                .generators(runtime)
                .iter()
                .map(Permutation::to_sparse)
                .collect()
        })
    }

    fn fixing_by_node(&self, runtime: &Runtime, point: Point) -> Option<Vec<SparsePermutation>> {
        runtime.charge(self.degree());
        match self.known_whole_node()? {
            Node::Symmetric => {
                let others: Vec<_> = (0..self.degree() as Point).filter(|&x| x != point).collect();
                Some(GeneratedGroup::symmetric(others.len()).renamed(&others).generators)
            }
            Node::Abelian(group) => Some(group.stabilizer(runtime, point).generators(runtime)),
            Node::Solvable(group) => Some(group.generators(runtime, Some(point))),
            Node::Orbits(product) => product.fixing(runtime, point),
            Node::Blocks(wreath) => Some(wreath.fixing(runtime, point)),
            _ => None,
        }
    }

    /// A few random elements that are proved to generate the stabilizer, which has this `size`.
    fn fixing_by_sample(
        &self,
        runtime: &Runtime,
        point: Point,
        size: &BigUint,
    ) -> Option<Vec<Permutation>> {
        let (degree, generators) = (self.degree(), self.generators(runtime));
        let tree = SchreierForest::new(runtime, degree, generators, &[point]);
        let mut random = RandomElements::new(runtime, degree, generators);
        // Most stabilizers need few generators, and hardly any needs many more than the group.
        let likely = generators.len().min(SPARE_GENERATORS);
        [likely + SPARE_GENERATORS, generators.len() + 2 * SPARE_GENERATORS].into_iter().find_map(
            |count| {
                runtime.claim(count, 2 * degree * size_of::<Point>());
                let sample = (0..count).map(|_| tree.strip(runtime, point, &random.next(runtime)));
                let sample = without_repeats(sample);
                let small = match self.known_node() {
                    Some(Node::Letters(_)) => self.on_fewest_points(runtime, sample.clone()),
                    _ => sample.clone(),
                };
                let hints = Hints { bound: Some(size), ..Hints::default() };
                let reached =
                    Self::new(small.first()?.degree(), small).order_with(runtime, hints).value();
                (reached == *size).then_some(sample)
            },
        )
    }
}

impl Product {
    /// `None` for a point outside the components.
    fn fixing(&self, runtime: &Runtime, point: Point) -> Option<Vec<SparsePermutation>> {
        let mut places =
            self.links.components.iter().map(|points| points.iter().position(|&x| x == point));
        let (home, at) = places.by_ref().enumerate().find_map(|(home, at)| Some((home, at?)))?;
        let fixing = self.factors[home].generators_fixing(runtime, at as Point);
        let lifted = self.factors.iter().enumerate().flat_map(|(component, factor)| {
            let own =
                if component == home { &fixing } else { &factor.generated(runtime).generators };
            own.iter().map(move |g| self.links.lift(runtime, component, g))
        });
        Some(lifted.collect())
    }
}

impl Wreath {
    fn fixing(&self, runtime: &Runtime, point: Point) -> Vec<SparsePermutation> {
        let (blocks, (home, at)) = (&self.blocks, self.blocks.place(point));
        let top = self.outer.generators_fixing(runtime, home);
        let mut orbits = OrbitBuilder::new(blocks.count());
        top.iter().flat_map(SparsePermutation::moves).for_each(|&(x, y)| orbits.join(x, y));
        let mut generators: Vec<_> = top.iter().map(|g| blocks.lift(runtime, g)).collect();
        for (system, inner) in blocks.systems().iter().zip(&self.inner) {
            for block in system.clone().filter(|&block| orbits.is_root(block)) {
                let fixing = (block == home).then(|| inner.generators_fixing(runtime, at));
                let own = fixing.as_ref().unwrap_or(&inner.generated(runtime).generators);
                generators.extend(own.iter().map(|g| g.renamed(blocks.block(block))));
            }
        }
        generators
    }
}
