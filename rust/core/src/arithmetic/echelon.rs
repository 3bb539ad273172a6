//! Groups of vectors modulo a prime power, in Howell's echelon form.
//!
//! Each row starts in a column of its own, with a divisor of the modulus. The rows that start at or
//! after a column generate all vectors of the group that vanish before it. Modulo a prime
//! this is the plain echelon form of a vector space, with a leading 1 in each row.

use fastrand::Rng;
use speedy::{Readable, Writable};

use super::field::Field;
use super::order::Order;
use super::ring::{Ring, Word};
use crate::runtime::{Runtime, memory};

/// A vector, without the zeros before the column `start` and after the last of `values`.
#[derive(Clone, Default, Readable, Writable)]
pub struct Row<T = u32> {
    pub start: usize,
    pub values: Vec<T>,
}

/// A linear form, as columns with their coefficients.
pub type Form = [(usize, u32)];

impl<T: Word> Row<T> {
    pub fn new(start: usize, values: Vec<T>) -> Self {
        let mut row = Self { start, values };
        row.trim();
        row
    }

    fn trim(&mut self) {
        let end = self.values.iter().rposition(|x| !x.is_zero()).map_or(0, |last| last + 1);
        self.values.truncate(end);
        let zeros = self.values.iter().take_while(|x| x.is_zero()).count();
        self.values.drain(..zeros);
        self.values.shrink_to_fit();
        self.start += zeros;
    }

    pub fn get(&self, column: usize) -> T {
        self.values.get(column.wrapping_sub(self.start)).copied().unwrap_or(T::zero())
    }

    /// The columns with an entry other than 0, and those entries.
    pub fn entries(&self) -> impl Iterator<Item = (usize, T)> + '_ {
        (self.start..).zip(self.values.iter().copied()).filter(|(_, value)| !value.is_zero())
    }

    fn times(&self, ring: Ring<T>, factor: T) -> Self {
        let mut values = memory::copied(&self.values);
        ring.scale(&mut values, factor);
        Self::new(self.start, values)
    }
}

impl Row {
    /// Subtracts a multiple of `other`, which does not start before this row.
    fn subtract(&mut self, runtime: &Runtime, ring: Ring, other: &Self, factor: u32) {
        if factor != 0 {
            runtime.charge(u32::work(other.values.len()));
            let offset = other.start - self.start;
            self.values.resize(self.values.len().max(offset + other.values.len()), 0);
            ring.subtract(&mut self.values[offset..], &other.values, factor);
        }
    }

    fn evaluate(&self, ring: Ring, form: &Form) -> u32 {
        let terms = form.iter().map(|&(at, factor)| u64::from(self.get(at)) * u64::from(factor));
        // A term is below 2^62, so it can be added to any sum below 2^63.
        let kept_small = |sum: u64| if sum < 1 << 63 { sum } else { sum % u64::from(ring.modulus) };
        match terms.fold(0, |sum, term| kept_small(sum + term)) {
            0 => 0,
            sum => (sum % u64::from(ring.modulus)) as u32,
        }
    }
}

/// A group of vectors. Its rows are in the order of their first columns.
#[derive(Clone, Readable, Writable)]
pub struct Echelon<T = u32> {
    pub ring: Ring<T>,
    pub rows: Vec<Row<T>>,
}

impl<T: Word> Echelon<T> {
    /// The trivial group.
    pub fn new(ring: Ring<T>) -> Self {
        Self { ring, rows: Vec::new() }
    }

    /// Clears the first entry of `vector` by a row for as long as one can, which leaves nothing of
    /// a vector in the group. Returns the number of rows that start before what is left.
    fn sift(&self, runtime: &Runtime, vector: &mut Row<T>) -> usize {
        assert!(self.rows.len() <= T::MOST_SUBTRACTIONS);
        let residue = |sum: &T::Sum| T::residue(self.ring.modulus, *sum);
        let mut sums = memory::collect(vector.values.iter().map(|&value| T::Sum::from(value)));
        let (mut cleared, mut before, mut work) = (0, 0, T::work(sums.len()));
        while let Some(lead) = sums.get(cleared).map(residue) {
            if !lead.is_zero() {
                let column = vector.start + cleared;
                before += self.rows[before..].iter().take_while(|row| row.start < column).count();
                let (row, factor) = match self.rows.get(before).filter(|row| row.start == column) {
                    Some(row) if row.values[0].is_one() => (&row.values, lead),
                    Some(row) if lead.is_multiple_of(&row.values[0]) => {
                        (&row.values, lead / row.values[0])
                    }
                    _ => break,
                };
                if sums.len() < cleared + row.len() {
                    sums.resize(cleared + row.len(), T::Sum::from(T::zero()));
                }
                self.ring.subtract(&mut sums[cleared..], row, factor);
                work += T::work(row.len());
            }
            cleared += 1;
        }
        runtime.charge(work);
        *vector = Row::new(vector.start + cleared, sums[cleared..].iter().map(residue).collect());
        before
    }

    pub fn contains(&self, runtime: &Runtime, mut vector: Row<T>) -> bool {
        self.sift(runtime, &mut vector);
        vector.values.is_empty()
    }

    /// Adds `vector` to the generators, and tells whether the group has grown.
    pub fn insert(&mut self, runtime: &Runtime, vector: Row<T>) -> bool {
        let (ring, mut pending, mut has_grown) = (self.ring, vec![vector], false);
        while let Some(mut row) = pending.pop() {
            let place = self.sift(runtime, &mut row);
            let Some(&lead) = row.values.first() else { continue };
            has_grown = true;
            ring.scale(&mut row.values, ring.normalizer(lead));
            // The multiple that vanishes in the first column belongs to the later rows.
            if ring.modulus != ring.prime {
                pending.push(row.times(ring, ring.modulus / row.values[0]));
            }
            match self.rows.get_mut(place) {
                Some(old) if old.start == row.start => pending.push(std::mem::replace(old, row)),
                _ => self.rows.insert(place, row),
            }
        }
        has_grown
    }
}

impl Echelon {
    /// The group of all vectors with so many `columns`.
    pub fn full(ring: Ring, columns: usize) -> Self {
        Self { ring, rows: (0..columns).map(|column| Row::new(column, vec![1])).collect() }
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

/// Finds the linear dependencies among vectors of one length, which are given one after the other.
pub struct Dependencies {
    /// Each row goes on with the coefficients by which it is made of the given vectors.
    echelon: Echelon<u64>,
    count: usize,
}

impl Dependencies {
    pub fn new(field: Field) -> Self {
        Self { echelon: Echelon::new(Ring::prime_field(field.prime)), count: 0 }
    }

    /// If `vector` depends on the earlier ones: the coefficients of a combination that is zero. The
    /// last is 1, and those of earlier dependent vectors are 0.
    pub fn add(&mut self, runtime: &Runtime, mut vector: Vec<u64>) -> Option<Vec<u64>> {
        let coefficients = vector.len()..vector.len() + self.count + 1;
        vector.resize(coefficients.end - 1, 0);
        vector.push(1);
        self.count += 1;
        let mut row = Row::new(0, vector);
        self.echelon.sift(runtime, &mut row);
        if row.start >= coefficients.start {
            return Some(coefficients.map(|column| row.get(column)).collect());
        }
        self.echelon.insert(runtime, row);
        None
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use itertools::{Itertools, iproduct};

    use super::*;
    use crate::runtime::{Unlimited, run};

    const COLUMNS: usize = 3;
    type Vector = [u32; COLUMNS];

    fn word<T: Word>(value: u64) -> T {
        T::try_from(value).ok().unwrap()
    }

    fn row<T: Word>(vector: Vector) -> Row<T> {
        Row::new(0, vector.map(|x| word(x.into())).into())
    }

    /// Random groups and their subgroups, against the sets of all sums of their generators.
    #[test]
    fn groups_agree_with_brute_force() {
        let mut rng = Rng::with_seed(1);
        let rings = [(2, 2), (2, 4), (2, 8), (3, 3), (3, 9), (5, 5), (7, 7)];
        for ((prime, modulus), _) in iproduct!(rings, 0..30) {
            let all = iproduct!(0..modulus, 0..modulus, 0..modulus).map(Vector::from).collect_vec();
            let mut entry = |_| rng.u32(..modulus) * [1, prime][rng.usize(..2)] % modulus;
            let [form, generators @ ..] = [(); 5].map(|()| std::array::from_fn(&mut entry));
            let check = |runtime: &Runtime| {
                let mut span = BTreeSet::from([[0; COLUMNS]]);
                let mut group = Echelon::new(Ring { prime, modulus });
                let mut narrow = Echelon::new(Ring { prime: prime as u8, modulus: modulus as u8 });
                let mut wide = Echelon::new(Ring { prime: prime as u64, modulus: modulus as u64 });
                for vector in generators {
                    let is_new = !span.contains(&vector);
                    assert_eq!(group.insert(runtime, row(vector)), is_new);
                    assert_eq!(narrow.insert(runtime, row(vector)), is_new);
                    assert_eq!(wide.insert(runtime, row(vector)), is_new);
                    span = iproduct!(&span, 0..modulus)
                        .map(|(v, k)| std::array::from_fn(|at| (v[at] + k * vector[at]) % modulus))
                        .collect();
                    let mut kernel = group.reduced(runtime);
                    kernel.solve(runtime, &(0..).zip(form).collect_vec());
                    let vanishes = |v: &Vector| {
                        v.iter().zip(form).map(|(x, y)| x * y).sum::<u32>() % modulus == 0
                    };
                    for v in &all {
                        let is_inside = span.contains(v);
                        assert_eq!(group.contains(runtime, row(*v)), is_inside);
                        assert_eq!(narrow.contains(runtime, row(*v)), is_inside);
                        assert_eq!(wide.contains(runtime, row(*v)), is_inside);
                        assert_eq!(kernel.contains(runtime, row(*v)), is_inside && vanishes(v));
                    }
                    assert_eq!(group.order().value(), span.len().into());
                    assert_eq!(
                        kernel.order().value(),
                        span.iter().filter(|v| vanishes(v)).count().into()
                    );
                }
            };
            assert!(run(&Unlimited, check).is_ok(), "{generators:?} modulo {modulus}");
        }
    }

    #[test]
    fn the_loops_of_all_words_agree_with_the_definition() {
        fn check<T: Word>(modulus: u64, rng: &mut Rng) {
            let mut residue = || [0, modulus - 1, rng.u64(..modulus)][rng.usize(..3)];
            let (factor, pairs) = (residue(), [(); 150].map(|()| (residue(), residue())));
            let mut values = pairs.map(|(value, _)| T::Sum::from(word(value)));
            let terms = pairs.map(|(_, term)| word(term));
            T::subtract(word(modulus), &mut values, &terms, word(factor));
            let expected = pairs.map(|(value, term)| {
                let difference = i128::from(value) - i128::from(term) * i128::from(factor);
                difference.rem_euclid(modulus.into()) as u64
            });
            assert_eq!(
                values.map(|sum| T::residue(word(modulus), sum).into()),
                expected,
                "modulo {modulus}"
            );
        }
        let mut rng = Rng::with_seed(2);
        for (byte, _) in iproduct!(2..=u8::MAX, 0..10) {
            check::<u8>(byte.into(), &mut rng);
            check::<u32>([1 << 30, (1 << 31) - 1, rng.u64(2..1 << 31)][rng.usize(..3)], &mut rng);
            check::<u64>(rng.u64(2..1 << 63), &mut rng);
        }
    }

    #[test]
    fn dependencies_are_the_planted_ones() {
        let (field, mut rng) = (Field { prime: (1 << 61) - 1 }, Rng::with_seed(3));
        let mut random = |length| (0..length).map(|_| rng.u64(..field.prime)).collect_vec();
        let (vectors, factors) = ([(); 4].map(|()| random(6)), random(4));
        let found = run(&Unlimited, |runtime| {
            let mut dependencies = Dependencies::new(field);
            let later = [vec![0; 6], field.combination(&factors, &vectors)];
            vectors.iter().chain(&later).map(|v| dependencies.add(runtime, v.clone())).collect_vec()
        });
        let planted = factors.iter().map(|&x| field.negative(x)).chain([0, 1]).collect();
        let expected = vec![None, None, None, None, Some(vec![0, 0, 0, 0, 1]), Some(planted)];
        assert_eq!(found.ok(), Some(expected));
    }
}
