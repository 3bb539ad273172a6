//! Finding elements that fix every block of a system and move points in very few of them.
//!
//! A power of prime order moves few points, and so does the commutator of two elements whose
//! supports barely meet. This is only a heuristic: if it finds nothing, a chain does the work.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use num_bigint::BigUint;
use num_integer::Integer;
use rustc_hash::FxHashMap;

use crate::Point;
use crate::arithmetic::Order;
use crate::group::RandomElements;
use crate::perm::{BlockSystem, Permutation, SchreierForest};
use crate::runtime::{Runtime, memory};

/// Rounds in a row that may bring nothing.
const PATIENCE: usize = 16;
/// The random labels of the tree that carries one support onto another. They keep it shallow.
const LABELS: usize = 6;
/// Beside the power that moves the fewest points, so many are tried whose order fits into a block.
const FITTING_POWERS: usize = 2;
/// The elements that are handed back if none moves only one block or two.
const MOST_RECENT: usize = 8;

/// What was found. All these elements fix every block, and every point outside the orbit.
pub enum Local {
    /// It moves points in one block.
    InOneBlock(Permutation),
    /// Each moves points in two blocks if there are such, and otherwise in more.
    InSeveralBlocks(Vec<Permutation>),
}

struct Hunt<'a> {
    runtime: &'a Runtime<'a>,
    /// The block of each point, or `OUTSIDE`.
    block_of: Vec<u32>,
    /// The element that moves the fewest points, with their number: of those that fix every block,
    /// and of the others.
    best_inner: Option<(usize, Permutation)>,
    best_outer: Option<(usize, Permutation)>,
    in_one: Option<Permutation>,
    in_two: Vec<Permutation>,
    /// The last few elements that fixed every block.
    recent: Vec<Permutation>,
}

/// Marks a point outside the orbit.
const OUTSIDE: u32 = u32::MAX;

/// Hunts in the group of `generators`. `blocks` partitions the positions in `orbit`.
pub fn find(
    runtime: &Runtime,
    generators: &[Permutation],
    orbit: &[Point],
    blocks: &BlockSystem,
) -> Option<Local> {
    let degree = generators[0].degree();
    let mut block_of = memory::filled(degree, OUTSIDE);
    (0..).zip(orbit).for_each(|(at, &point)| block_of[point as usize] = blocks.index_of(at));
    let mut hunt = Hunt {
        runtime,
        block_of,
        best_inner: None,
        best_outer: None,
        in_one: None,
        in_two: Vec::new(),
        recent: Vec::new(),
    };
    generators.iter().for_each(|generator| _ = hunt.offer(generator.clone()));
    if hunt.in_one.is_none() {
        hunt.shrink(generators, orbit, blocks.block(0).len());
    }
    let several = if hunt.in_two.is_empty() { hunt.recent } else { hunt.in_two };
    let several = (!several.is_empty()).then_some(Local::InSeveralBlocks(several));
    hunt.in_one.map(Local::InOneBlock).or(several)
}

impl Hunt<'_> {
    /// Notes `element`, and tells whether it is the best so far that fixes every block.
    fn offer(&mut self, element: Permutation) -> bool {
        self.runtime.charge(element.degree());
        let (mut support, mut moves_blocks, mut touched) = (0, false, Vec::new());
        for point in element.moved_points() {
            let block = self.block_of[point as usize];
            support += 1;
            moves_blocks |=
                block == OUTSIDE || block != self.block_of[element.image(point) as usize];
            // Only one block, two and more are told apart.
            if touched.len() <= 2 && !touched.contains(&block) {
                touched.push(block);
            }
        }
        match touched.len() {
            0 => return false,
            1 if !moves_blocks => self.in_one = Some(element.clone()),
            2 if !moves_blocks => self.in_two.push(element.clone()),
            _ => {}
        }
        if !moves_blocks {
            self.recent.truncate(MOST_RECENT - 1);
            self.recent.insert(0, element.clone());
        }
        let best = if moves_blocks { &mut self.best_outer } else { &mut self.best_inner };
        let is_better = best.as_ref().is_none_or(|&(least, _)| support < least);
        if is_better {
            *best = Some((support, element));
        }
        is_better && !moves_blocks
    }

    /// The least power of `element` that fixes every block, and every point outside the orbit.
    fn power_fixing_blocks(&self, element: &Permutation) -> Permutation {
        self.runtime.charge(10 * element.degree());
        let mut lengths = BTreeSet::new();
        element.for_each_cycle(|cycle| {
            let first = self.block_of[cycle[0] as usize];
            let returns = |&x: &Point| first != OUTSIDE && self.block_of[x as usize] == first;
            lengths.insert(cycle[1..].iter().position(returns).map_or(cycle.len(), |at| at + 1));
        });
        let exponent =
            lengths.into_iter().fold(BigUint::from(1_u8), |lcm, length| lcm.lcm(&length.into()));
        let mut steps = FxHashMap::default();
        element.turned(|length| {
            *steps.entry(length).or_insert_with(|| {
                usize::try_from(&exponent % length).expect("it is below the length")
            })
        })
    }

    fn shrink(&mut self, generators: &[Permutation], orbit: &[Point], block_size: usize) {
        let (runtime, degree) = (self.runtime, self.block_of.len());
        let mut random = RandomElements::new(runtime, degree, generators);
        let labels: Vec<_> = (0..LABELS).map(|_| random.next(runtime)).collect();
        let tree = SchreierForest::new(runtime, degree, &labels, &orbit[..1]);
        let (mut rng, mut quiet) = (Rng::with_seed(0x10ca1), 0);
        while self.in_one.is_none() && quiet < PATIENCE {
            let element = random.next(runtime);
            let mut offers = small_powers(runtime, &element, block_size);
            let fixing = self.power_fixing_blocks(&element);
            offers.extend(small_powers(runtime, &fixing, block_size));
            if let Some((_, inner)) = &self.best_inner {
                // `fixing` commutes with `inner` in many blocks, even if it moves points in all.
                offers.push(inner.commutator(&fixing));
                offers.push(inner.commutator(&element));
                let mut pick = |g: &Permutation| {
                    let moved: Vec<_> = g.moved_points().filter(|&x| tree.contains(x)).collect();
                    rng.choice(moved)
                };
                for (_, other) in self.best_inner.iter().chain(&self.best_outer) {
                    // A random conjugate of `other` whose support meets that of `inner`.
                    if let (Some(from), Some(to)) = (pick(other), pick(inner))
                        && tree.contains(element.image(from))
                    {
                        runtime.charge(degree * (2 * tree.depth() + 12));
                        let mut images = memory::copied(element.images());
                        tree.carry_up(element.image(from), &mut images);
                        tree.carry_down(to, &mut images);
                        let conjugate = other.conjugated(&Permutation::from_images(images));
                        offers.push(inner.commutator(&conjugate));
                        offers.extend(small_powers(runtime, &inner.then(&conjugate), block_size));
                    }
                }
            }
            let gains = offers.into_iter().filter(|offer| self.offer(offer.clone())).count();
            quiet = if gains > 0 { 0 } else { quiet + 1 };
        }
    }
}

/// Powers of prime order: the one that moves the fewest points, and the best of those whose
/// order fits into a block.
fn small_powers(runtime: &Runtime, element: &Permutation, block_size: usize) -> Vec<Permutation> {
    runtime.charge(12 * element.degree());
    let mut points_by_length = BTreeMap::<u32, usize>::new();
    element.for_each_cycle(|cycle| {
        *points_by_length.entry(cycle.len() as u32).or_default() += cycle.len()
    });
    // For each prime, its highest power in a cycle length and the points in such cycles.
    let mut highest = BTreeMap::<u32, (u64, usize)>::new();
    for (&length, &points) in &points_by_length {
        for (prime, exponent) in Order::product([length]).prime_powers() {
            let entry = highest.entry(prime).or_default();
            if exponent > entry.0 {
                *entry = (exponent, 0);
            }
            entry.1 += if exponent == entry.0 { points } else { 0 };
        }
    }
    let mut primes: Vec<_> = highest.into_iter().collect();
    primes.sort_by_key(|&(_, (_, points))| points);
    let fitting = primes
        .iter()
        .skip(1)
        .filter(|&&(prime, _)| prime as usize <= block_size)
        .take(FITTING_POWERS);
    let power = |&(prime, (exponent, _)): &(u32, (u64, usize))| {
        // The exponent is p^(e - 1) modulo p^e, and 0 modulo all other primes.
        let (prime, full) = (prime as usize, (prime as usize).pow(exponent as u32));
        element.turned(|length| {
            let mut multiples = (0..prime).map(|times| times * (length / prime));
            if length % full == 0 { multiples.find(|x| x % full == full / prime) } else { None }
                .unwrap_or(0)
        })
    };
    primes.first().into_iter().chain(fitting).map(power).collect()
}
