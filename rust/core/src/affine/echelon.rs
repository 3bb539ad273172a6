//! Gaussian elimination over a prime field, one row at a time.

use num_integer::Integer;

/// Rows in reduced echelon form.
pub struct Echelon {
    prime: u64,
    /// Each row with the column of its leading 1.
    rows: Vec<(usize, Vec<u64>)>,
}

impl Echelon {
    pub fn new(prime: u32) -> Self {
        Self { prime: prime.into(), rows: Vec::new() }
    }

    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    pub fn insert(&mut self, mut row: Vec<u64>) {
        let prime = self.prime;
        let clear = |row: &mut [u64], (pivot, by): &(usize, Vec<u64>)| {
            let factor = prime - row[*pivot];
            row.iter_mut().zip(by).for_each(|(entry, by)| *entry = (*entry + factor * by) % prime);
        };
        self.rows.iter().for_each(|known| clear(&mut row, known));
        if let Some(pivot) = row.iter().position(|&entry| entry != 0) {
            let inverse =
                (row[pivot] as i64).extended_gcd(&(prime as i64)).x.rem_euclid(prime as i64) as u64;
            let new = (pivot, row.into_iter().map(|entry| entry * inverse % prime).collect());
            self.rows.iter_mut().for_each(|(_, known)| clear(known, &new));
            self.rows.push(new);
        }
    }

    /// A basis of the vectors of `width` entries whose product with every row is zero.
    pub fn solutions(&self, width: usize) -> Vec<Vec<u64>> {
        let free = (0..width).filter(|column| self.rows.iter().all(|(pivot, _)| pivot != column));
        free.map(|column| {
            let mut solution = vec![0; width];
            solution[column] = 1;
            self.rows.iter().for_each(|(pivot, row)| {
                solution[*pivot] = (self.prime - row[column]) % self.prime
            });
            solution
        })
        .collect()
    }
}
