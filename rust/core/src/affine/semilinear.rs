//! Affine groups inside AΓL(1, q), in terms of logarithms.
//!
//! A semilinear map is `e -> p^j e + b` on the logarithms modulo `q - 1`. The field comes
//! from an element that has to lie in it: one whose order is a prime that divides `q - 1`
//! and no smaller `p^i - 1` (Zsigmondy), or 8 in the plane over a prime `3 mod 4`. So of all
//! field structures that the group may fit, only this one can fit a larger group too, and
//! every isomorphism respects it.

use fastrand::Rng;
use num_integer::Integer;

use super::{AffineGroup, Matrix, VectorSpace};
use crate::Point;
use crate::arithmetic::{Order, prime_divisors};
use crate::group::GeneratedGroup;
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory};

/// The logarithm of zero.
const NONE: u32 = u32::MAX;
/// In the plane over a prime `3 mod 4`, an element of this order gives the field. A 2-group of
/// twice this order in ΓL(1, q) holds one, since the field has index 2.
const TELLING_TWO_POWER: u32 = 8;

/// `e -> multiplier * e + shift`.
#[derive(Clone, Copy)]
struct Semilinear {
    multiplier: u64,
    shift: u64,
}

impl Semilinear {
    fn image(self, logarithm: usize, modulus: usize) -> usize {
        ((self.multiplier * logarithm as u64 + self.shift) % modulus as u64) as usize
    }
}

/// The scheme of a subgroup of AΓL(1, q).
pub struct SemilinearScheme {
    space: VectorSpace,
    /// The point of each logarithm.
    powers: Vec<Point>,
    logarithms: Vec<u32>,
    add_one: Permutation,
    /// The suborbit of each logarithm, up to their period.
    colors: Vec<u32>,
    /// For each of those logarithms, the next one of its color, in a circle.
    next: Vec<u32>,
    /// The linear parts of the generators, each with its power of the Frobenius map.
    generators: Vec<(u32, Semilinear)>,
}

impl SemilinearScheme {
    /// The prime whose elements give the field, for suborbits of length `valency`; 1 for a
    /// prime field. If there is one, the group is primitive.
    pub fn telling_prime(space: VectorSpace, valency: u32) -> Option<u64> {
        let (p, d) = (u64::from(space.prime()), space.dimension());
        let is_zsigmondy =
            |&prime: &u64| prime != p && (1..=d).find(|&i| p.pow(i) % prime == 1) == Some(d);
        let special = if d == 1 {
            Some(1)
        } else {
            (d == 2 && p % 4 == 3 && valency.is_multiple_of(2 * TELLING_TWO_POWER)).then_some(2)
        };
        special.or_else(|| prime_divisors(valency).into_iter().find(is_zsigmondy))
    }

    /// The scheme of a 3/2-transitive group above degree 13^4 whose suborbits are `colors`, of
    /// length `valency`. There is none unless the group is semilinear over the field of `prime`.
    pub fn new(
        runtime: &Runtime,
        group: &AffineGroup,
        colors: &[u32],
        valency: u32,
        prime: u64,
    ) -> Option<Self> {
        let (space, mut rng) = (group.space, Rng::with_seed(0xf1e1d));
        let units = space.size() - 1;
        let irreducible = irreducible_element(runtime, group, valency, prime, &mut rng);
        let field: Vec<_> =
            (0..space.dimension()).map(|exponent| irreducible.power(exponent.into())).collect();
        let primitive = Matrix::unit_of_order(runtime, units as u64, || {
            Matrix::random_combination(&field, &mut rng)
        });
        let multiply = primitive.affine_map(runtime, 0);
        let (mut powers, mut logarithms) =
            (memory::with_capacity(units), memory::filled(units + 1, NONE));
        let mut vector = 1;
        for logarithm in 0..units as u32 {
            powers.push(group.points[vector as usize]);
            logarithms[group.points[vector as usize] as usize] = logarithm;
            vector = multiply.image(vector);
        }
        runtime.charge(8 * units);

        // Two linear maps are equal if they are on the first powers, which form a basis.
        let as_semilinear = |matrix: &Matrix| {
            let image = |e: usize| {
                logarithms[group.points[matrix.image(group.vectors[powers[e] as usize]) as usize]
                    as usize]
            };
            let mut maps = (0..).zip(space.basis()).map(|(j, power)| {
                (j, Semilinear { multiplier: power.into(), shift: image(0).into() })
            });
            maps.find(|(_, map)| {
                (0..space.dimension() as usize).all(|e| map.image(e, units) == image(e) as usize)
            })
        };
        let generators = group.linear.iter().map(as_semilinear).collect::<Option<_>>()?;

        let mut periodic = memory::collect(powers.iter().map(|&point| colors[point as usize]));
        periodic.truncate(least_period(units, |period| {
            periodic[period..] == periodic[..units - period]
        }));
        let mut last = memory::filled(units + 1, 0);
        (0..).zip(&periodic).for_each(|(e, &color)| last[color as usize] = e);
        let next = memory::collect(
            (0..periodic.len())
                .map(|e| std::mem::replace(&mut last[periodic[e] as usize], e as u32)),
        );
        let add_one = group.translations.generators()[0].clone();
        Some(Self { space, powers, logarithms, add_one, colors: periodic, next, generators })
    }

    /// The order of the stabilizer of 0 in the given group, by Schreier generators for its
    /// action on the powers of the Frobenius map.
    fn stabilizer_order(&self) -> usize {
        let units = self.powers.len();
        let mut shifts = vec![None; self.space.dimension() as usize];
        shifts[0] = Some(0);
        let (mut reached, mut at, mut period) = (vec![0], 0, units);
        while let Some(&j) = reached.get(at) {
            for &(step, map) in &self.generators {
                let (target, shift) = (
                    (j + step as usize) % shifts.len(),
                    map.image(shifts[j].expect("reached"), units),
                );
                if shifts[target].is_none() {
                    reached.push(target);
                }
                period = period.gcd(&shifts[target].get_or_insert(shift).abs_diff(shift));
            }
            at += 1;
        }
        reached.len() * (units / period)
    }

    /// Whether `map` carries each color to one of `other`; with `names`, to that one.
    fn carries(
        &self,
        runtime: &Runtime,
        other: &Self,
        map: Semilinear,
        names: Option<&dyn Fn(u32) -> u32>,
    ) -> bool {
        let image = |e: usize| other.colors[map.image(e, other.colors.len())];
        let wanted = |e: usize| {
            names.map_or_else(|| image(self.next[e] as usize), |names| names(self.colors[e]))
        };
        let mismatch = (0..self.colors.len()).position(|e| image(e) != wanted(e));
        runtime.charge(mismatch.unwrap_or(self.colors.len()));
        mismatch.is_none()
    }

    fn permutation(&self, other: &Self, map: Semilinear) -> Permutation {
        let image = |&e: &u32| {
            if e == NONE { 0 } else { other.powers[map.image(e as usize, other.powers.len())] }
        };
        Permutation::from_images(memory::collect(self.logarithms.iter().map(image)))
    }

    /// The affine semilinear maps that keep each color, or with `may_recolor` permute them, and
    /// whether they make up just the given group.
    pub fn group(&self, runtime: &Runtime, may_recolor: bool) -> (GeneratedGroup, bool) {
        let same = |color| color;
        let names = (!may_recolor).then_some(&same as &dyn Fn(u32) -> u32);
        let belongs = |&map: &Semilinear| self.carries(runtime, self, map, names);
        let period = least_period(self.colors.len(), |shift| {
            belongs(&Semilinear { multiplier: 1, shift: shift as u64 })
        }) as u64;
        let least_shift = |power: u32| {
            (0..period).map(|shift| Semilinear { multiplier: power.into(), shift }).find(belongs)
        };
        let twisted: Vec<Semilinear> = self.space.basis().skip(1).filter_map(least_shift).collect();

        let linear = [Semilinear { multiplier: 1, shift: period }]
            .into_iter()
            .chain(twisted.first().copied());
        let generators =
            linear.map(|map| self.permutation(self, map)).chain([self.add_one.clone()]);
        let factors = [self.powers.len() as u32 / period as u32, twisted.len() as u32 + 1];
        let fixes_one = twisted.iter().any(|map| map.shift == 0);
        let group = GeneratedGroup {
            generators: generators.filter(|g| !g.is_identity()).map(|g| g.to_sparse()).collect(),
            base: [0, self.powers[0], self.powers[1]][..2 + usize::from(fixes_one)].to_vec(),
            order: Order::product(factors.into_iter().chain([self.space.size() as u32])),
        };
        (group, factors[0] as usize * factors[1] as usize == self.stabilizer_order())
    }

    /// An isomorphism to a scheme of the same degree and valency, which takes each color to
    /// its entry in `psi` if that is given.
    pub fn isomorphism(
        &self,
        runtime: &Runtime,
        other: &Self,
        psi: Option<&Permutation>,
    ) -> Option<Permutation> {
        if self.colors.len() != other.colors.len() {
            return None;
        }
        let units = self.powers.len();
        let plus_one =
            |side: &Self, e: usize| side.logarithms[side.add_one.image(side.powers[e]) as usize];
        // A map that keeps products and commutes with adding 1 is an isomorphism of fields.
        let is_additive = |&multiplier: &u64| {
            runtime.charge(8);
            let map = Semilinear { multiplier, shift: 0 };
            let image = |e: u32| if e == NONE { NONE } else { map.image(e as usize, units) as u32 };
            (0..units).all(|e| image(plus_one(self, e)) == plus_one(other, map.image(e, units)))
        };
        let mut multipliers =
            (1..units as u64).filter(|multiplier| multiplier.gcd(&(units as u64)) == 1);
        let first = multipliers.find(is_additive).expect("fields of one order are isomorphic");
        let renamed = psi.map(|psi| move |color| psi.image(color));
        let names = renamed.as_ref().map(|renamed| renamed as &dyn Fn(u32) -> u32);
        let multipliers = self.space.basis().map(|power| first * u64::from(power) % units as u64);
        let mut maps = multipliers.flat_map(|multiplier| {
            (0..self.colors.len() as u64).map(move |shift| Semilinear { multiplier, shift })
        });
        maps.find(|&map| self.carries(runtime, other, map, names))
            .map(|map| self.permutation(other, map))
    }
}

/// The least divisor of `length` that `is_period`. The periods are the multiples of that one.
fn least_period(length: usize, is_period: impl Fn(usize) -> bool) -> usize {
    let mut period = length;
    for prime in prime_divisors(length as u32) {
        while period.is_multiple_of(prime as usize) && is_period(period / prime as usize) {
            period /= prime as usize;
        }
    }
    period
}

/// An element of the stabilizer whose order is a power of `prime`, for 2 at least 8. One
/// exists since `prime` divides the valency. The order of the stabilizer divides `2 d valency`.
fn irreducible_element(
    runtime: &Runtime,
    group: &AffineGroup,
    valency: u32,
    prime: u64,
    rng: &mut Rng,
) -> Matrix {
    let mut element = Matrix::scalar(group.space, 1);
    if prime == 1 {
        return element;
    }
    let multiple = 2 * u64::from(group.space.dimension()) * u64::from(valency);
    let mut exponent = multiple;
    while exponent.is_multiple_of(prime) {
        exponent /= prime;
    }
    loop {
        runtime.charge(1 << 12);
        element =
            element.then(&group.linear[rng.usize(..group.linear.len())].power(rng.u64(..multiple)));
        assert!(
            element.power(multiple).is_identity(),
            "the group is in the list of Liebeck, Praeger and Saxl"
        );
        let power = element.power(exponent);
        if !power.power(if prime == 2 { u64::from(TELLING_TWO_POWER / 2) } else { 1 }).is_identity()
        {
            return power;
        }
    }
}
