//! A walk through the elements of a small solvable group that finds the least image of an object,
//! and a polycyclic sequence for the stabilizer of that image.
//!
//! Each element is one word g₁^e₁ ⋯ gᵣ^eᵣ in the steps, and is numbered by these digits. If the
//! words u and v first differ at step j, then u⁻¹v lies in the group Lⱼ of the steps from j on, and
//! not in Lⱼ₊₁. So if v ties with the best word u, then u⁻¹v is step j of the stabilizer. The other
//! cosets of Lⱼ₊₁ in uLⱼ then give the same images as that of u, and are skipped.

use std::cmp::Ordering;

use super::step::{Element, Step};
use crate::runtime::Runtime;

/// The state of the walk.
pub struct Words {
    /// The orders of the groups Lⱼ, down to 1.
    orders: Vec<usize>,
    next: usize,
    /// The first word with the least image so far.
    pub best: usize,
    /// The words that tied with it, each with the step at which it differs, the last step first.
    pub ties: Vec<(usize, usize)>,
}

impl Words {
    pub fn new(steps: &[Step]) -> Self {
        let mut orders = vec![1_usize; steps.len() + 1];
        for (at, step) in steps.iter().enumerate().rev() {
            let order = orders[at + 1].checked_mul(step.prime as usize);
            orders[at] = order.expect("a primitive solvable group is small");
        }
        Self { orders, next: 0, best: 0, ties: Vec::new() }
    }

    /// The order of the group of the steps from `depth` on.
    pub fn order(&self, depth: usize) -> usize {
        self.orders[depth]
    }

    /// The word that is to be compared with the best one.
    pub fn candidate(&self) -> Option<usize> {
        Some(self.next).filter(|&next| next < self.orders[0])
    }

    /// The first step at which the candidate differs from the best word.
    pub fn depth(&self) -> usize {
        let differs = |&order: &usize| self.next / order != self.best / order;
        self.orders[1..].iter().position(differs).expect("the candidate is a later word")
    }

    /// Goes on, after the image of the candidate was compared with the least so far. The first
    /// candidate counts as less.
    #[inline]
    pub fn advance(&mut self, comparison: Ordering) {
        match comparison {
            Ordering::Greater => {}
            Ordering::Less => {
                self.best = self.next;
                self.ties.clear();
            }
            Ordering::Equal => {
                let depth = self.depth();
                self.ties.push((self.next, depth));
                self.next += self.orders[depth] - 1 - self.next % self.orders[depth];
            }
        }
        self.next += 1;
    }

    /// The exponent of one step in `word`.
    pub fn exponent(&self, word: usize, depth: usize) -> usize {
        word % self.orders[depth] / self.orders[depth + 1]
    }

    /// The value of `word`.
    pub fn element(&self, runtime: &Runtime, steps: &[Step], word: usize) -> Element {
        let mut element = Element::default();
        for (depth, step) in steps.iter().enumerate().rev() {
            element.prepend_power(runtime, &step.element, self.exponent(word, depth));
        }
        element
    }
}
