//! Groups of generalized multipliers, with the subgroups of those that act inside a subgroup.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use super::digits::Digits;
use super::unit_generators;
use crate::arithmetic::Order;
use crate::arithmetic::divisors;
use crate::runtime::{Runtime, memory};

/// The multipliers of a group whose support lies in one subgroup.
pub(super) struct Layer {
    pub subgroup: usize,
    /// They generate these multipliers together with those of the layers of smaller subgroups.
    pub generators: Vec<Vec<usize>>,
    /// For each digit, the number of its factors among those that are 1 on the earlier digits.
    pub indices: Vec<usize>,
}

impl Layer {
    pub fn order(&self) -> Order {
        Order::product(self.indices.iter().map(|&index| index as u32))
    }
}

/// The multipliers with one support and one first factor other than 1.
struct Leaders {
    /// The factors that those in `chosen` generate at that digit, and a flag for each residue.
    reached: Vec<usize>,
    is_reached: Vec<bool>,
    chosen: Vec<Vec<usize>>,
}

impl Leaders {
    fn new(modulus: usize) -> Self {
        let mut is_reached = memory::filled(modulus, false);
        is_reached[1] = true;
        Self { reached: vec![1], is_reached, chosen: Vec::new() }
    }

    /// Keeps `factors` if they give something new at the digit `lead`.
    fn offer(&mut self, factors: &[usize], lead: usize) {
        if !self.is_reached[factors[lead]] {
            super::adjoin_unit(&mut self.reached, &mut self.is_reached, factors[lead]);
            self.chosen.push(factors.to_vec());
        }
    }
}

fn lead(factors: &[usize]) -> Option<usize> {
    factors.iter().position(|&factor| factor != 1)
}

/// The layer of each subgroup of `Z_n`, in increasing order, for the group of the multipliers that
/// `allow` accepts in the sense of [`Digits::each_multiplier`].
pub(super) fn layers(
    runtime: &Runtime,
    n: usize,
    digits: &Digits,
    allow: impl Fn(usize, usize) -> bool,
) -> Vec<Layer> {
    let mut leaders = BTreeMap::new();
    digits.each_multiplier(runtime, allow, |factors| {
        if let Some(at) = lead(factors) {
            let new = || Leaders::new(digits.list[at].modulus);
            leaders.entry((digits.support(factors), at)).or_insert_with(new).offer(factors, at);
        }
        ControlFlow::<()>::Continue(())
    });
    let mut layers = Vec::<Layer>::new();
    for subgroup in divisors(n) {
        let mut layer = Layer { subgroup, generators: Vec::new(), indices: Vec::new() };
        for (at, digit) in digits.list.iter().enumerate() {
            let smaller = layers.iter().filter(|lower| subgroup.is_multiple_of(lower.subgroup));
            let smaller = smaller.flat_map(|lower| &lower.generators);
            let smaller = smaller.filter(|factors| lead(factors) == Some(at));
            let known = Vec::from_iter(smaller.map(|factors| factors[at]));
            let own = leaders.get(&(subgroup, at)).map_or(&[][..], |leaders| &leaders.chosen);
            runtime.charge(digit.modulus + layers.len());
            let units = known.iter().copied().chain(own.iter().map(|factors| factors[at]));
            let (needed, index) = unit_generators(digit.modulus, units);
            let is_new = |unit: usize| needed.contains(&unit) && !known.contains(&unit);
            layer.generators.extend(own.iter().filter(|factors| is_new(factors[at])).cloned());
            layer.indices.push(index);
        }
        layers.push(layer);
    }
    layers
}
