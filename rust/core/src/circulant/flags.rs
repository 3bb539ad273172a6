//! Primitive flags, and the singularities of Evdokimov and Ponomarenko.

use num_integer::Integer;

use super::Circulant;
use crate::runtime::Runtime;

/// On fewer points every permutation is an affine map, so there is nothing to peel off.
const LEAST_SINGULAR_DEGREE: usize = 4;

/// Subgroups `low` and `high` such that the cosets of `high` in their sum can be permuted at will,
/// by translations in `low`, inside each coset of the sum.
#[derive(Clone, Copy)]
pub(super) struct Singularity {
    pub low: usize,
    pub high: usize,
}

impl Singularity {
    pub fn degree(self) -> usize {
        self.low / self.low.gcd(&self.high)
    }
}

/// What the automorphisms do on a primitive flag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FlagKind {
    /// They are affine maps modulo a prime.
    Solvable,
    /// They induce the symmetric group, of degree at least 4.
    Symmetric,
    /// They do so on all classes of the upper equivalence independently.
    Supersymmetric,
}

/// Two subgroups that are unions of colors, with none between them.
pub struct Flag {
    /// The order of the smaller.
    pub lower: usize,
    /// The order of the larger.
    pub upper: usize,
    /// The rank of the scheme on their quotient.
    pub rank: usize,
    /// The kind.
    pub kind: FlagKind,
}

impl Circulant {
    /// The singularities of degree at least 4.
    pub(super) fn singularities(&self, runtime: &Runtime) -> Vec<Singularity> {
        let (n, subgroups) = (self.order(), self.subgroups());
        let mut found = Vec::new();
        for &low in subgroups.iter().filter(|&&low| low >= LEAST_SINGULAR_DEGREE) {
            runtime.charge(4 * n);
            let top = self.wreath_top(low);
            let holds = |&Singularity { high, .. }: &Singularity| {
                let (step, shared) = (n / low, low.gcd(&high));
                let is_even = |x: usize| {
                    (1..low)
                        .filter(|at| at % (low / shared) != 0)
                        .all(|at| self.colors[(x + at * step) % n] == self.colors[(x + step) % n])
                };
                low.lcm(&high).is_multiple_of(top)
                    && (0..n).step_by(n / high).take(high / shared).all(is_even)
            };
            found.extend(
                subgroups
                    .iter()
                    .map(|&high| Singularity { low, high })
                    .filter(|pair| pair.degree() >= LEAST_SINGULAR_DEGREE)
                    .filter(holds),
            );
        }
        found
    }

    /// The primitive flags. A flag is symmetric just if it is a multiple of the lower flag of a
    /// singularity, and the upper flag is supersymmetric (Ponomarenko, Theorems 3.2 and 3.3).
    pub fn flags(&self, runtime: &Runtime) -> Vec<Flag> {
        let (subgroups, singularities) = (self.subgroups(), self.singularities(runtime));
        let is_inside = |small: usize, large: usize| small < large && large.is_multiple_of(small);
        let pairs =
            itertools::iproduct!(&subgroups, &subgroups).map(|(&lower, &upper)| (lower, upper));
        let covers = pairs.filter(|&(lower, upper)| {
            is_inside(lower, upper)
                && !subgroups
                    .iter()
                    .any(|&middle| is_inside(lower, middle) && is_inside(middle, upper))
        });
        let flag = |(lower, upper): (usize, usize)| {
            runtime.charge(8 * upper);
            let mut through = singularities
                .iter()
                .filter(|pair| {
                    lower.gcd(&pair.low) == pair.high.gcd(&pair.low)
                        && lower.lcm(&pair.low) == upper
                })
                .peekable();
            let kind = match through.peek() {
                None => FlagKind::Solvable,
                Some(_) => {
                    if through.any(|pair| pair.high == lower) {
                        FlagKind::Supersymmetric
                    } else {
                        FlagKind::Symmetric
                    }
                }
            };
            Flag { lower, upper, rank: self.on_subgroup(upper).modulo(lower).rank(), kind }
        };
        covers.map(flag).collect()
    }
}
