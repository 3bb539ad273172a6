//! Cyclotomic integers from the residues of all their conjugates.

use std::f64::consts::TAU;

use fastrand::Rng;
use itertools::Itertools;
use num_integer::Integer;

use super::field::Field;
use super::integers::{inverse_modulo, power_modulo, prime_divisors, product_modulo};
use crate::runtime::{Runtime, Threshold, memory};

/// The greatest modulus that leaves enough primes in each residue class.
const LARGEST_MODULUS: u64 = 1 << 48;

/// The bits of a float, a sine or a cosine that are trusted; 53 are right. With none, every
/// comparison of values takes the exact way.
const TRUSTED_FLOAT_BITS: Threshold = Threshold::new(50, 0);
/// The error of one term of a value, from its angle, sine and product, in roundings.
const ROUNDINGS_PER_TERM: usize = 32;

/// A generator of one cyclic factor of the units.
pub struct Unit {
    pub residue: u64,
    pub order: u64,
    prime: u64,
}

/// A number that the conductor of the characters should divide, with generators of its units.
pub struct Modulus {
    pub value: u64,
    primes: Vec<u64>,
    pub units: Vec<Unit>,
    /// Whether all the wanted prime powers fitted.
    pub is_complete: bool,
}

impl Modulus {
    /// A product of `primes`, the first of which is 2, as far as that fits. A field of `degree`
    /// whose conductor has the factor `p^e` has a multiple of `p^(e - 1)` as its degree, or of
    /// `2^(e - 2)`.
    pub fn new(primes: &[u64], degree: u64) -> Self {
        let (mut powers, mut value) = (vec![1; primes.len()], 4_u64);
        powers[0] = 4;
        let mut is_complete = true;
        for _ in 0..=degree.ilog2() {
            for (power, &prime) in powers.iter_mut().zip(primes) {
                if *power > degree << u32::from(prime == 2) {
                    continue;
                }
                if value.saturating_mul(prime) <= LARGEST_MODULUS {
                    (*power, value) = (*power * prime, value * prime);
                } else {
                    is_complete = false;
                }
            }
        }
        let mut units = Vec::new();
        for (&power, &prime) in powers.iter().zip(primes).filter(|&(&power, _)| power > 1) {
            // The unit is 1 modulo the other prime powers.
            let weight = value / power * inverse_modulo(value / power, power);
            let unit = |(root, order): (u64, u64)| {
                let residue = (1 + product_modulo(weight, root - 1, value)) % value;
                Unit { residue, order, prime }
            };
            let order = power / prime * (prime - 1);
            if prime == 2 {
                // Modulo a power of 2, the units are the direct product of <-1> and <5>.
                units.extend([(power - 1, 2), (5, order / 2)].map(unit));
            } else {
                let divisors = prime_divisors(prime as u32 - 1)
                    .into_iter()
                    .chain((power > prime).then_some(prime));
                let generates = |&root: &u64| {
                    root % prime != 0
                        && divisors.clone().all(|q| power_modulo(root, order / q, power) != 1)
                };
                units.push(unit(((2..).find(generates).expect("the units are cyclic"), order)));
            }
        }
        Self {
            value,
            primes: units.iter().map(|unit| unit.prime).dedup().collect(),
            units,
            is_complete,
        }
    }

    /// A root of unity of this order, in a field that has one.
    pub fn root_of_unity(&self, field: Field, rng: &mut Rng) -> u64 {
        std::iter::repeat_with(|| field.power(rng.u64(1..field.prime), field.prime / self.value))
            .find(|&root| {
                self.primes.iter().all(|prime| field.power(root, self.value / prime) != 1)
            })
            .expect("the candidates never end")
    }
}

/// The number `Σ traces[classes[j]] E(N)^j / N`, where `j` runs from 0 to `N - 1`.
pub struct Cyclotomic {
    /// A class for each exponent.
    pub classes: Vec<u32>,
    /// The numerator of each class.
    pub traces: Vec<i64>,
}

/// A value of a character.
#[derive(Clone, Copy)]
pub struct Conjugate {
    /// The position of a [`Cyclotomic`].
    pub number: u32,
    /// The exponent of the automorphism that carries that to this value.
    pub exponent: u32,
    /// The real and imaginary parts, roughly.
    pub(crate) parts: [f64; 2],
    /// Neither part is further than this from the truth.
    pub(crate) error: f64,
    /// No conjugate has a larger absolute value.
    pub(crate) bound: f64,
}

/// Residues of cyclotomic integers, on which the units of a modulus act.
pub struct GaloisAction<'a> {
    pub field: Field,
    pub modulus: &'a Modulus,
    /// The residue of `E(modulus)`.
    pub root: u64,
    pub residues: &'a [u64],
    /// How each generating unit permutes the residues: the images of their positions.
    pub maps: &'a [&'a [u32]],
}

impl GaloisAction<'_> {
    /// The least modulus through which the units act on the conjugates of one residue.
    pub fn conductor(&self, start: u32) -> u64 {
        let mut conductor = 1_u64;
        for (unit, map) in self.modulus.units.iter().zip(self.maps) {
            let cycle = std::iter::successors(Some(start), |&x| {
                Some(map[x as usize]).filter(|&y| y != start)
            });
            let length = cycle.count() as u64;
            let wild = length.gcd(&unit.prime.pow(length.ilog(unit.prime)));
            let is_minus_one = unit.prime == 2 && unit.residue % 4 == 3;
            let factor =
                if is_minus_one { 4 } else { (wild * unit.prime) << u32::from(unit.prime == 2) };
            conductor = conductor.lcm(&if length == 1 { 1 } else { factor });
        }
        conductor
    }

    /// The number whose conjugates have the residues in the orbit of `start`, which has this
    /// `conductor`. Enters those conjugates in `values`, as the ones of the position `number`.
    ///
    /// Its numerators are the traces of `x E(N)^-j`, which are integers. Whatever residues they
    /// come from, the conjugates of the result reduce to the given ones.
    pub fn lift(
        &self,
        runtime: &Runtime,
        (start, conductor): (u32, usize),
        number: u32,
        values: &mut [Option<Conjugate>],
    ) -> Cyclotomic {
        let field = self.field;
        runtime.claim(conductor, 64);
        let mut units = vec![(1 % conductor, start)];
        for (unit, map) in self.modulus.units.iter().zip(self.maps) {
            let (residue, mut layer) = (unit.residue as usize % conductor, 0..units.len());
            while units[layer.start].0 * residue % conductor != units[0].0 {
                for at in layer.clone() {
                    units.push((units[at].0 * residue % conductor, map[units[at].1 as usize]));
                }
                layer = layer.end..units.len();
            }
        }
        let fixing: Vec<_> =
            units.iter().filter(|unit| unit.1 == start).map(|unit| unit.0).collect();
        let step = field.inverse(field.power(self.root, self.modulus.value / conductor as u64));
        let powers: Vec<_> = std::iter::successors(Some(1), |&x| Some(field.times(x, step)))
            .take(conductor)
            .collect();
        let conjugates: Vec<_> = units.iter().map(|unit| self.residues[unit.1 as usize]).collect();
        let (mut classes, mut traces) = (memory::filled(conductor, u32::MAX), Vec::new());
        for j in 0..conductor {
            if classes[j] == u32::MAX {
                runtime.charge(8 * units.len());
                fixing.iter().for_each(|unit| classes[unit * j % conductor] = traces.len() as u32);
                let roots: Vec<_> =
                    units.iter().map(|unit| powers[unit.0 * j % conductor]).collect();
                traces.push(field.lift(field.dot(&conjugates, &roots)));
            }
        }
        let terms: Vec<_> = classes.iter().map(|&class| traces[class as usize] as f64).collect();
        // By Parseval's identity. Each conjugate occurs once for each unit that fixes the number.
        let bound =
            (terms.iter().map(|x| x * x).sum::<f64>() / (conductor * fixing.len()) as f64).sqrt();
        // Each addition rounds once more, by a fraction of the sum of the absolute values.
        let mean = terms.iter().map(|x| x.abs()).sum::<f64>() / conductor as f64;
        let roundings = (conductor + ROUNDINGS_PER_TERM) as f64;
        let error = mean * roundings / (1_u64 << TRUSTED_FLOAT_BITS.get()) as f64;
        let circle: Vec<_> =
            (0..conductor).map(|j| (TAU * j as f64 / conductor as f64).sin_cos()).collect();
        for &(exponent, value) in &units {
            values[value as usize].get_or_insert_with(|| {
                runtime.charge(4 * conductor);
                let (mut parts, mut at) = ([0.0; 2], 0);
                for term in &terms {
                    parts = [parts[0] + term * circle[at].1, parts[1] + term * circle[at].0];
                    at = (at + exponent).min((at + exponent).wrapping_sub(conductor));
                }
                let parts = parts.map(|part| part / conductor as f64);
                Conjugate { number, exponent: exponent.max(1) as u32, parts, error, bound }
            });
        }
        Cyclotomic { classes, traces }
    }
}
