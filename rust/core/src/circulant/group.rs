//! The automorphisms and isomorphisms of a circulant scheme: Ponomarenko's Theorem 1.1.
//!
//! Singularities are peeled off by extensions, until all primitive flags are solvable. Then let a
//! color generate the subgroup `T` and have the radical `R`. The scheme on `T / R` is a tensor
//! product of a normal scheme and schemes of prime degree (Evdokimov and Ponomarenko), so an
//! isomorphism is affine modulo `R` on each coset of `T`. At each point, its linear parts make up
//! one generalized multiplier. Modulo the subgroup below a digit, that multiplier is the same all
//! over a coset of the digit's `top`.
//!
//! - The automorphisms with trivial multipliers shift each coset of a digit's `top` by that digit.
//! - A function from points to multipliers is in one way a product, over the residues `v`, of a
//!   constant on the points that share the nonzero digits of `v`. The function meets the condition
//!   above just if each constant has its support in the largest subgroup `W` without those digits.
//!   Such a constant acts on any one coset of `W` alone, and `φ(n / W)` residues belong to `W`.
//!
//! So the solvable group needs no search, whatever the layers of a generalized wreath product are.
//! A base consists of the points that are the first, in the digit order, that some element moves.
//! That base is irredundant.
//!
//! # What the answer rests on
//!
//! Nothing here is hashed or random, and every extension is proved to be a scheme. A shift keeps the
//! colors by the definition of `top`: it changes only differences outside `top`, and those within
//! their cosets. The symmetric group of a singularity keeps them by the two conditions that
//! [`Circulant::singularities`] checks on the colors.
//!
//! Three steps are argued above but not proved in full, and no computation checks them: that the
//! linear parts at a point make up one generalized multiplier, that the product over the residues
//! keeps the supports, and that each singularity multiplies the order by exactly its factorials.
//! That the group is complete, and its order, rest on them. The tests compare both with the search
//! on every Schur ring of small order.

use std::ops::ControlFlow;

use num_integer::Integer;

use super::digits::Digits;
use super::flags::Singularity;
use super::multipliers::{Layer, layers};
use super::{Circulant, affine_map, circulant_closure};
use crate::Point;
use crate::arithmetic::Order;
use crate::group::GeneratedGroup;
use crate::perm::{Permutation, SparsePermutation};
use crate::runtime::{Runtime, memory};

fn moves(pairs: impl Iterator<Item = (usize, usize)>) -> SparsePermutation {
    SparsePermutation::from_moves(pairs.map(|(x, y)| (x as Point, y as Point)))
}

/// A group under construction, with a flag for each residue that belongs to its base.
struct Builder<'a> {
    runtime: &'a Runtime<'a>,
    n: usize,
    digits: &'a Digits,
    group: GeneratedGroup,
    is_in_base: Vec<bool>,
}

impl Builder<'_> {
    /// Adds the shifts of single cosets.
    fn add_shifts(&mut self) {
        let (n, list) = (self.n, &self.digits.list);
        self.group.generators.push(affine_map(n, 1, 1).to_sparse());
        for (at, digit) in list.iter().enumerate() {
            self.runtime.charge(2 * n);
            self.group.order.multiply(&Order::product([digit.prime as u32]), n / digit.top);
            let is_power = list[..at].iter().any(|d| (d.prime, d.top) == (digit.prime, digit.top));
            if digit.top < n && !is_power {
                let coset = (0..n).step_by(n / digit.top);
                self.group.generators.push(moves(coset.map(|x| (x, (x + n / digit.power) % n))));
            }
            self.digits.transversal(digit.top, n).iter().for_each(|&x| self.is_in_base[x] = true);
        }
    }

    /// Adds generators and base points for the multipliers of `layer` on each coset of its
    /// subgroup.
    fn add_multipliers(&mut self, layer: &Layer) {
        let (runtime, n, digits) = (self.runtime, self.n, self.digits);
        let maps = layer.generators.iter().map(|g| digits.multiplier(runtime, g, layer.subgroup));
        for map in maps {
            if !self.group.generators.contains(&map) {
                self.group.generators.push(map);
            }
        }
        for (digit, _) in digits.list.iter().zip(&layer.indices).filter(|&(_, &index)| index > 1) {
            runtime.charge(2 * n / layer.subgroup);
            for x in digits.transversal(layer.subgroup, n) {
                self.is_in_base[(x + n / digit.power) % n] = true;
            }
        }
    }

    /// Adds the symmetric groups of a singularity. Its extension fixes one full cycle on the cosets
    /// in each block, out of `(degree - 1)!`.
    fn add_symmetric_groups(&mut self, singularity @ Singularity { low, high }: Singularity) {
        let (n, degree, block) = (self.n, singularity.degree(), low.lcm(&high));
        self.runtime.charge(8 * n);
        for on_cosets in GeneratedGroup::symmetric(degree).generators {
            let cosets = on_cosets.moves().iter().flat_map(|&(from, to)| {
                let (from, to) = (from as usize * (n / low), to as usize * (n / low));
                (0..n).step_by(n / high).map(move |x| ((x + from) % n, (x + to) % n))
            });
            self.group.generators.push(moves(cosets));
        }
        self.group.order.multiply(&Order::factorial(degree as u32 - 1), n / block);
        let cosets = self.digits.transversal(high, block);
        for x in self.digits.transversal(block, n) {
            cosets[..degree - 1].iter().for_each(|y| self.is_in_base[(x + y) % n] = true);
        }
    }

    fn finish(self) -> GeneratedGroup {
        let base = self.digits.transversal(1, self.n).into_iter().filter(|&x| self.is_in_base[x]);
        GeneratedGroup { base: base.map(|x| x as Point).collect(), ..self.group }
    }
}

/// An extension of a scheme without singularities, and those that were peeled off on the way.
struct Peeled {
    scheme: Circulant,
    digits: Digits,
    singularities: Vec<Singularity>,
}

impl Peeled {
    fn new(runtime: &Runtime, scheme: &Circulant) -> Self {
        let (n, mut scheme, mut singularities) = (scheme.order(), scheme.clone(), Vec::new());
        runtime.claim(n, 64);
        while let Some(&singularity) = scheme.singularities(runtime).first() {
            let (step, degree) = (n / singularity.low, singularity.degree());
            let mark = |x: usize| x.is_multiple_of(step).then_some(x / step % degree);
            let marked = Circulant::new((0..n).map(|x| (scheme.colors[x], mark(x))));
            scheme = circulant_closure(runtime, &marked);
            singularities.push(singularity);
        }
        Self { digits: Digits::new(runtime, &scheme), scheme, singularities }
    }

    /// The layers of the generalized multipliers that keep the colors of `scheme`.
    fn layers_keeping(&self, runtime: &Runtime, scheme: &Circulant) -> Vec<Layer> {
        layers(runtime, scheme.order(), &self.digits, |x, y| scheme.colors[x] == scheme.colors[y])
    }

    /// The automorphisms of the scheme that was peeled.
    fn automorphisms<'a>(&'a self, runtime: &'a Runtime<'a>) -> Builder<'a> {
        let (n, digits) = (self.scheme.order(), &self.digits);
        let (group, is_in_base) = (GeneratedGroup::default(), memory::filled(n, false));
        let mut builder = Builder { runtime, n, digits, group, is_in_base };
        builder.add_shifts();
        for layer in self.layers_keeping(runtime, &self.scheme) {
            builder.add_multipliers(&layer);
            let cosets = n / layer.subgroup;
            let primes = digits.list.iter().filter(|d| d.power == d.prime);
            let primes = primes.map(|d| d.prime).filter(|&prime| cosets.is_multiple_of(prime));
            let totient = primes.fold(cosets, |count, prime| count / prime * (prime - 1));
            builder.group.order.multiply(&layer.order(), totient);
        }
        self.singularities.iter().for_each(|&pair| builder.add_symmetric_groups(pair));
        builder
    }
}

impl Circulant {
    /// The automorphism group, with an irredundant base. The first generator is `x -> x + 1`.
    pub fn automorphisms(&self, runtime: &Runtime) -> GeneratedGroup {
        if self.rank() <= 2 {
            return GeneratedGroup::symmetric(self.order());
        }
        Peeled::new(runtime, self).automorphisms(runtime).finish()
    }

    /// The permutations that permute the colors, with an irredundant base.
    ///
    /// The symmetric groups bring each of them to one that permutes the colors of the extension,
    /// and that is an automorphism times a generalized multiplier. Conversely each such multiplier
    /// takes this scheme to an isomorphic partition of `Z_n`, which is the same one by Muzychuk's
    /// theorem.
    pub fn color_automorphisms(&self, runtime: &Runtime) -> GeneratedGroup {
        if self.rank() <= 2 {
            return GeneratedGroup::symmetric(self.order());
        }
        let peeled = Peeled::new(runtime, self);
        let mut builder = peeled.automorphisms(runtime);
        let size = |layers: &[Layer]| -> usize {
            layers.last().expect("the whole group has a layer").indices.iter().product()
        };
        let all = layers(runtime, self.order(), &peeled.digits, |_, _| true);
        let index = size(&all) / size(&peeled.layers_keeping(runtime, self));
        builder.group.order.multiply(&Order::product([index as u32]), 1);
        // These multipliers change colors, so they act on all cosets at once.
        let generators = all.iter().flat_map(|layer| layer.generators.clone()).collect();
        let indices = all.last().expect("the whole group has a layer").indices.clone();
        builder.add_multipliers(&Layer { subgroup: self.order(), generators, indices });
        builder.finish()
    }

    /// A color automorphism that takes each pair with the difference `x` to one whose difference
    /// has the color of `wanted(x)`, which must depend only on the color of `x`.
    pub fn recoloring(
        &self,
        runtime: &Runtime,
        wanted: impl Fn(usize) -> usize,
    ) -> Option<Permutation> {
        let (n, digits) = (self.order(), Peeled::new(runtime, self).digits);
        let fits = |x: usize, y: usize| self.colors[wanted(x)] == self.colors[y];
        let factors = digits
            .each_multiplier(runtime, fits, |factors| ControlFlow::Break(factors.to_vec()))?;
        // All multipliers that fit so far do the same to the colors, so one of them decides.
        let map = digits.multiplier(runtime, &factors, n).to_dense(n);
        (0..n).all(|x| fits(x, map.image(x as Point) as usize)).then_some(map)
    }
}
