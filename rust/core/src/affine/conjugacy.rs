//! Conjugating one small irreducible matrix group to another.
//!
//! An isomorphism between two such groups comes from a matrix just if it keeps the traces.
//! These isomorphisms are the maps between the regular schemes of the groups that keep the
//! traces as labels, and the search finds them. The matrix then solves linear equations.

use fastrand::Rng;

use super::{AffineGroup, Matrix};
use crate::arithmetic::Order;
use crate::coloring::{ColorRows, Symmetry};
use crate::group::{GeneratedGroup, StabilizerChain};
use crate::perm::Permutation;
use crate::refine::{Labeled, RecoloringRefiner};
use crate::runtime::{Numbering, Runtime, memory};
use crate::search;

/// A primitive affine group with all the elements of its stabilizer.
pub struct ListedGroup {
    affine: AffineGroup,
    elements: Vec<Matrix>,
    /// The pair of the identity and an element has that element's position as its color.
    regular: ColorRows<'static>,
    inverses: Vec<u32>,
    /// The positions of the linear parts of the generators.
    generators: Vec<u32>,
}

impl ListedGroup {
    /// Lists the stabilizer.
    pub fn new(runtime: &Runtime, affine: AffineGroup) -> Self {
        let mut elements = vec![Matrix::scalar(affine.space, 1)];
        let mut positions = Numbering::default();
        positions.number(Vec::from_iter(elements[0].rows()));
        let mut products = vec![Vec::new(); affine.linear.len()];
        let mut at = 0;
        while at < elements.len() {
            for (generator, products) in affine.linear.iter().zip(&mut products) {
                runtime.charge(affine.space.dimension().pow(3) as usize + 64);
                let product = elements[at].then(generator);
                products.push(positions.number(product.rows().collect()));
                if positions.count() > elements.len() {
                    elements.push(product);
                }
            }
            at += 1;
        }
        let generators = products.iter().map(|images| images[0]).collect();
        let products: Vec<_> = products.into_iter().map(Permutation::from_images).collect();
        let regular =
            ColorRows::new(Symmetry::new(runtime, at, &products), memory::collect(0..at as u32));
        let inverses = memory::collect((0..at as u32).map(|element| regular.color(element, 0)));
        Self { affine, elements, regular, inverses, generators }
    }

    fn labeled(&self) -> Labeled<'_> {
        Labeled::new(
            &self.regular,
            &self.inverses,
            memory::collect(self.elements.iter().map(Matrix::trace)),
        )
    }

    /// A basis of the matrices that induce `map`, a map between the regular schemes.
    fn inducing(&self, runtime: &Runtime, other: &Self, map: &Permutation) -> Vec<Matrix> {
        let image = |element: u32| {
            &other.elements[other.regular.color(map.image(0), map.image(element)) as usize]
        };
        let pairs = self
            .generators
            .iter()
            .map(|&element| (&self.elements[element as usize], image(element)));
        Matrix::intertwiners(runtime, self.affine.space, pairs)
    }

    fn on_points(&self, runtime: &Runtime, other: &Self, matrix: &Matrix) -> Permutation {
        let mut images = memory::copied(&self.affine.vectors);
        matrix.affine_map(runtime, 0).apply(&mut images);
        crate::runtime::simd::look_up(&other.affine.points, &mut images);
        Permutation::from_images(images)
    }

    /// A permutation that conjugates this group to another of the same degree.
    pub fn conjugator(&self, runtime: &Runtime, other: &Self) -> Option<Permutation> {
        if self.elements.len() != other.elements.len() {
            return None;
        }
        let mut refiner = RecoloringRefiner::new(self.labeled(), other.labeled());
        let map = search::find_one(
            runtime,
            &mut refiner,
            self.regular.generators(),
            other.regular.generators(),
        )?;
        Some(self.on_points(
            runtime,
            other,
            &self.inducing(runtime, other, &map.to_dense(self.elements.len()))[0],
        ))
    }

    /// The normalizer in the symmetric group.
    pub fn normalizer(&self, runtime: &Runtime) -> GeneratedGroup {
        let (space, count) = (self.affine.space, self.elements.len());
        let holomorph = search::find_group(
            runtime,
            &mut RecoloringRefiner::new(self.labeled(), self.labeled()),
            self.regular.generators(),
        );
        // By Schur's lemma the centralizer is a field.
        let field = self.inducing(runtime, self, &Permutation::identity(count));
        let units = space.prime().pow(field.len() as u32) - 1;
        let mut rng = Rng::with_seed(0xce27);
        let scalar = Matrix::unit_of_order(runtime, units.into(), || {
            Matrix::random_combination(&field, &mut rng)
        });

        let outer = holomorph
            .generators
            .iter()
            .map(|map| self.inducing(runtime, self, &map.to_dense(count)).swap_remove(0));
        let linear = outer.chain([scalar]).chain(self.affine.linear.iter().cloned());
        let mut generators: Vec<_> = linear
            .filter(|matrix| !matrix.is_identity())
            .map(|matrix| self.on_points(runtime, self, &matrix))
            .collect();
        generators.push(self.affine.translations.generators()[0].clone());
        let mut order = Order::product([space.size() as u32, units]);
        order.multiply(&holomorph.order.divided_by(count as u32), 1);
        let base = StabilizerChain::base_of(runtime, space.size(), &generators, &order.value());
        GeneratedGroup { generators: Vec::new(), base, order }.with_generators(runtime, &generators)
    }
}
