//! Groups of vectors modulo a prime power, in Howell's echelon form.
//!
//! Each row starts in a column of its own, with a divisor of the modulus. The rows that start at or
//! after a column generate all vectors of the group that vanish before it.

use fastrand::Rng;
use speedy::{Readable, Writable};

use super::order::Order;
use super::ring::Ring;
use crate::runtime::{Runtime, memory};

/// A vector, without the zeros before the column `start` and after the last of `values`.
#[derive(Clone, Default, Readable, Writable)]
pub struct Row {
    pub start: usize,
    pub values: Vec<u32>,
}

/// A linear form, as columns with their coefficients.
pub type Form = [(usize, u32)];

impl Row {
    pub fn new(start: usize, values: Vec<u32>) -> Self {
        let mut row = Self { start, values };
        row.trim();
        row.values.shrink_to_fit();
        row
    }

    fn trim(&mut self) {
        self.values.truncate(self.values.iter().rposition(|&x| x != 0).map_or(0, |last| last + 1));
        let zeros = self.values.iter().take_while(|&&x| x == 0).count();
        self.values.drain(..zeros);
        self.start += zeros;
    }

    pub fn get(&self, column: usize) -> u32 {
        self.values.get(column.wrapping_sub(self.start)).copied().unwrap_or(0)
    }

    /// The columns with an entry other than 0, and those entries.
    pub fn entries(&self) -> impl Iterator<Item = (usize, u32)> + '_ {
        (self.start..).zip(self.values.iter().copied()).filter(|&(_, value)| value != 0)
    }

    fn times(&self, ring: Ring, factor: u32) -> Self {
        let mut values = memory::copied(&self.values);
        ring.scale(&mut values, factor);
        Self::new(self.start, values)
    }

    /// Subtracts a multiple of `other`, which does not start before this row.
    fn subtract(&mut self, runtime: &Runtime, ring: Ring, other: &Self, factor: u32) {
        if factor != 0 {
            runtime.charge(other.values.len() / 4 + 4);
            let offset = other.start - self.start;
            self.values.resize(self.values.len().max(offset + other.values.len()), 0);
            ring.subtract(&mut self.values[offset..], &other.values, factor);
        }
    }

    fn evaluate(&self, ring: Ring, form: &Form) -> u32 {
        let terms = form.iter().map(|&(at, factor)| u64::from(self.get(at)) * u64::from(factor));
        // A term is below 2^62, so it can be added to any sum below 2^63.
        let kept_small =
            |sum: u64| if sum >> 63 == 0 { sum } else { sum % u64::from(ring.modulus) };
        match terms.fold(0, |sum, term| kept_small(sum + term)) {
            0 => 0,
            sum => (sum % u64::from(ring.modulus)) as u32,
        }
    }
}

/// A group of vectors. Its rows are in the order of their first columns.
#[derive(Clone, Readable, Writable)]
pub struct Echelon {
    pub ring: Ring,
    pub rows: Vec<Row>,
}

impl Echelon {
    /// The group that `vectors` with so many `columns` generate.
    pub fn spanned(runtime: &Runtime, ring: Ring, columns: usize, vectors: &[Row]) -> Self {
        let mut rows: Vec<Option<Row>> = memory::filled(columns, None);
        for vector in vectors {
            let mut pending = vec![vector.clone()];
            while let Some(mut row) = pending.pop() {
                let Some(&lead) = row.values.first() else { continue };
                runtime.charge(row.values.len() / 4 + 4);
                match &mut rows[row.start] {
                    Some(pivot) if lead.is_multiple_of(pivot.values[0]) => {
                        row.subtract(runtime, ring, pivot, lead / pivot.values[0]);
                        row.trim();
                        pending.push(row);
                    }
                    slot => {
                        ring.scale(&mut row.values, ring.normalizer(lead));
                        // The multiple that vanishes in the first column belongs to the later rows.
                        if ring.modulus != ring.prime {
                            pending.push(row.times(ring, ring.modulus / row.values[0]));
                        }
                        pending.extend(slot.replace(row));
                    }
                }
            }
        }
        Self { ring, rows: rows.into_iter().flatten().collect() }
    }

    /// Passes to the subgroup on which `form` vanishes.
    pub fn solve(&mut self, runtime: &Runtime, form: &Form) {
        let ring = self.ring;
        runtime.charge(self.rows.len() * form.len());
        let first = form.iter().map(|&(column, _)| column).min().unwrap_or(usize::MAX);
        // On the later rows the form takes the multiples of `image`, and `image` itself on `pivot`.
        let (mut pivot, mut image) = (Row::default(), ring.modulus);
        for row in self.rows.iter_mut().rev().filter(|row| row.start + row.values.len() > first) {
            let value = row.evaluate(ring, form);
            if value == 0 {
                continue;
            } else if value.is_multiple_of(image) {
                row.subtract(runtime, ring, &pivot, value / image);
                continue;
            }
            // Only every `index`-th multiple of the row can be mended by later ones.
            let index = image / ring.ideal(value);
            let next = row.times(ring, ring.normalizer(value));
            if ring.product(row.values[0], index) == 0 {
                row.values = Vec::new();
            } else {
                ring.scale(&mut row.values, index);
                row.subtract(runtime, ring, &pivot, ring.product(value, index) / image);
            }
            (pivot, image) = (next, ring.ideal(value));
        }
        if image != ring.modulus {
            self.rows.retain(|row| !row.values.is_empty());
        }
    }

    /// The least vector in the coset of `vector` by the rows from the one numbered `first` on.
    fn remainder(&self, runtime: &Runtime, mut vector: Row, first: usize) -> Row {
        runtime.charge(self.rows.len() - first);
        for row in &self.rows[first..] {
            let factor = vector.get(row.start) / row.values[0];
            vector.subtract(runtime, self.ring, row, factor);
        }
        vector.trim();
        vector
    }

    pub fn contains(&self, runtime: &Runtime, vector: Row) -> bool {
        self.remainder(runtime, vector, 0).values.is_empty()
    }

    /// The same group, with each row as small as the later ones can make it.
    pub fn reduced(&self, runtime: &Runtime) -> Self {
        let mut reduced = self.clone();
        for at in (0..self.rows.len()).rev() {
            let row = std::mem::take(&mut reduced.rows[at]);
            reduced.rows[at] = reduced.remainder(runtime, row, at + 1);
        }
        reduced
    }

    /// Vectors that generate the group together with `subgroup`, each the least in its coset.
    pub fn residues<'a>(
        &'a self,
        runtime: &'a Runtime,
        subgroup: &'a Self,
    ) -> impl Iterator<Item = Row> + 'a {
        self.rows.iter().filter_map(|row| {
            let first = subgroup.rows.partition_point(|other| other.start < row.start);
            let same = subgroup.rows.get(first).filter(|other| other.start == row.start);
            same.is_none_or(|other| other.values[0] != row.values[0])
                .then(|| subgroup.remainder(runtime, row.clone(), first))
        })
    }

    /// A uniform choice from the group.
    pub fn random(&self, runtime: &Runtime, rng: &mut Rng) -> Row {
        let mut vector = Row::default();
        for row in &self.rows {
            vector.subtract(runtime, self.ring, row, rng.u32(..self.ring.modulus));
        }
        vector
    }

    /// The exponent of the prime in the order.
    pub fn exponent(&self) -> usize {
        let Ring { prime, modulus } = self.ring;
        if prime == modulus {
            return self.rows.len();
        }
        self.rows.iter().map(|row| (modulus / row.values[0]).ilog(prime) as usize).sum()
    }

    pub fn order(&self) -> Order {
        Order::prime_power(self.ring.prime, self.exponent())
    }
}
