//! Circulant schemes, held as a partition of `Z_n`: the pair `(x, y)` has the color of `y - x`.

mod closure;
mod cycle;
mod digits;
mod flags;
mod group;
mod multipliers;

pub use closure::circulant_closure;
pub use cycle::full_cycle;
pub use flags::{Flag, FlagKind};

use num_integer::Integer;

use crate::Point;
use crate::arithmetic::divisors;
use crate::coloring::{ColorRows, Coloring, Symmetry};
use crate::perm::{Orbits, Permutation};
use crate::runtime::{Numbering, Runtime, memory};

/// The largest `n`, for the length of the convolutions.
const MAX_ORDER: usize = 1 << 25;

/// A partition of `Z_n`, with the colors numbered as they first occur. Subgroups go by their
/// orders.
#[derive(Clone, PartialEq, Eq)]
pub struct Circulant {
    colors: Vec<u32>,
}

/// The map `x -> factor * x + shift` of `Z_n`.
fn affine_map(n: usize, factor: usize, shift: usize) -> Permutation {
    let (mut next, factor) = (shift % n, factor % n);
    let image = |_| {
        let image = next;
        next = if image + factor < n { image + factor } else { image + factor - n };
        image as Point
    };
    Permutation::from_images(memory::collect((0..n).map(image)))
}

/// Extends a group of units by `unit`. It is given by its `elements` and a flag for each residue.
fn adjoin_unit(elements: &mut Vec<usize>, is_reached: &mut [bool], unit: usize) {
    let (n, known, mut power) = (is_reached.len(), elements.len(), unit);
    while !is_reached[power] {
        for at in 0..known {
            elements.push(elements[at] * power % n);
            is_reached[elements[at] * power % n] = true;
        }
        power = power * unit % n;
    }
}

/// Generators and the order of a group of units modulo `n`, from all its elements.
fn unit_generators(n: usize, units: impl Iterator<Item = usize>) -> (Vec<usize>, usize) {
    let (mut generators, mut elements, mut is_reached) =
        (Vec::new(), vec![1 % n], memory::filled(n, false));
    is_reached[1 % n] = true;
    for unit in units {
        generators.extend((!is_reached[unit]).then_some(unit));
        adjoin_unit(&mut elements, &mut is_reached, unit);
    }
    (generators, elements.len())
}

impl Circulant {
    /// The partition by these keys.
    pub fn new<K: std::hash::Hash + Eq>(keys: impl ExactSizeIterator<Item = K>) -> Self {
        let mut numbers = Numbering::default();
        Self { colors: memory::collect(keys.map(|key| numbers.number(key))) }
    }

    /// The colors split by these keys. Only what leaves the start of its color is hashed.
    fn split(&self, keys: &[u32]) -> Self {
        let (mut firsts, mut others) = (Vec::new(), rustc_hash::FxHashMap::default());
        let number = |(&color, &key): (&u32, &u32)| {
            let next = (firsts.len() + others.len()) as u32;
            if color as usize == firsts.len() {
                firsts.push((key, next));
            }
            let (first_key, number) = firsts[color as usize];
            if key == first_key { number } else { *others.entry((color, key)).or_insert(next) }
        };
        Self { colors: memory::collect(self.colors.iter().zip(keys).map(number)) }
    }

    /// If one of `automorphisms` is a full cycle: the scheme along it, and the point of each
    /// residue.
    pub fn along_cycle(
        runtime: &Runtime,
        coloring: &impl Coloring,
        automorphisms: &[Permutation],
    ) -> Option<(Self, Permutation)> {
        let n = coloring.degree();
        if n > MAX_ORDER {
            return None;
        }
        let cycle = automorphisms
            .iter()
            .find(|g| Orbits::of(runtime, n, std::slice::from_ref(g)).count() == 1)?;
        let points: Vec<Point> =
            std::iter::successors(Some(0), |&point| Some(cycle.image(point))).take(n).collect();
        let mut colors = points.clone();
        coloring.look_up(0, &mut colors);
        Some((Self::new(colors.into_iter()), Permutation::from_images(points)))
    }

    /// The scheme as a configuration.
    pub fn to_rows(&self, runtime: &Runtime) -> ColorRows<'static> {
        ColorRows::new(
            Symmetry::new(runtime, self.order(), &[affine_map(self.order(), 1, 1)]),
            memory::copied(&self.colors),
        )
    }

    fn order(&self) -> usize {
        self.colors.len()
    }

    fn rank(&self) -> usize {
        self.colors.iter().max().map_or(0, |&color| color as usize + 1)
    }

    /// Generators of all multipliers. By Schur's theorem they permute the colors of a scheme.
    fn all_multipliers(&self) -> Vec<Permutation> {
        let n = self.order();
        unit_generators(n, (0..n).filter(|x| x.gcd(&n) == 1))
            .0
            .into_iter()
            .map(|unit| affine_map(n, unit, 0))
            .collect()
    }

    /// The subgroups that are unions of colors, in increasing order.
    fn subgroups(&self) -> Vec<usize> {
        let n = self.order();
        let mut steps = memory::filled(self.rank(), n);
        self.colors
            .iter()
            .enumerate()
            .for_each(|(x, &color)| steps[color as usize] = steps[color as usize].gcd(&x));
        let is_union = |&order: &usize| {
            (0..n)
                .step_by(n / order)
                .all(|x| steps[self.colors[x] as usize].is_multiple_of(n / order))
        };
        divisors(n).into_iter().filter(is_union).collect()
    }

    /// The least subgroup outside which the colors are unions of cosets of `lower`.
    fn wreath_top(&self, lower: usize) -> usize {
        let (n, step) = (self.order(), self.order() / lower);
        let mut divisor = step;
        for x in (step..n).filter(|&x| self.colors[x] != self.colors[x - step]) {
            if !x.is_multiple_of(divisor) {
                divisor = divisor.gcd(&x);
            } else if divisor == 1 {
                break;
            }
        }
        n / divisor
    }

    fn on_subgroup(&self, order: usize) -> Self {
        Self::new(self.colors.iter().step_by(self.order() / order))
    }

    /// The scheme on the cosets of `order`.
    fn modulo(&self, order: usize) -> Self {
        let step = self.order() / order;
        Self::new((0..step).map(|x| self.colors[x..].iter().step_by(step).min()))
    }
}
