//! The light words of an additive code, by the enumeration of Brouwer and Zimmermann.
//!
//! The code gets several generator matrices whose pivots lie in disjoint sets of coordinates. A word
//! that needs the rows of many coordinates in each of them is heavy. So the light ones turn up among
//! the short sums of rows.

use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashSet;

use crate::arithmetic::inverse_modulo;
use crate::runtime::Runtime;

/// The sum of two residues must fit into a byte.
pub const LARGEST_PRIME: u32 = 127;
/// So many supports for each coordinate leave a random code no symmetry.
const SUPPORTS_PER_COORDINATE: usize = 2;

type Word = Vec<u8>;

/// A code over a prime field, whose columns are grouped into coordinates.
pub struct Code {
    pub prime: u8,
    /// The columns of each coordinate, one range after the other.
    pub coordinates: Vec<Range<usize>>,
    /// Words that span the code.
    pub rows: Vec<Word>,
}

/// The words of one generator matrix.
struct Basis {
    /// For each coordinate with pivots, the nonzero sums of their rows. A row that has no pivot in
    /// the set counts as a coordinate of its own.
    choices: Vec<Vec<Word>>,
    /// The number of those rows.
    deficit: usize,
}

/// The lightest supports so far, by their weights.
struct Supports {
    by_weight: BTreeMap<usize, FxHashSet<Vec<u32>>>,
    wanted: usize,
    /// The least weight up to which there are as many as are wanted.
    limit: usize,
}

impl Code {
    fn add(&self, sum: &mut [u8], term: &[u8]) {
        for (x, &y) in sum.iter_mut().zip(term) {
            *x = (*x + y).min((*x + y).wrapping_sub(self.prime));
        }
    }

    fn scaled(&self, word: &[u8], factor: u8) -> Word {
        let prime = u16::from(self.prime);
        word.iter().map(|&x| (u16::from(x) * u16::from(factor) % prime) as u8).collect()
    }

    /// Gives the first rows pivots among `columns`, in turn, and clears those columns in all other
    /// rows. Returns the pivots.
    fn eliminate(&mut self, runtime: &Runtime, columns: impl Iterator<Item = usize>) -> Vec<usize> {
        let mut pivots = Vec::new();
        for column in columns {
            let top = pivots.len();
            let Some(row) = (top..self.rows.len()).find(|&row| self.rows[row][column] != 0) else {
                continue;
            };
            self.rows.swap(top, row);
            runtime.charge(self.rows.len() * self.rows[top].len());
            let inverse = inverse_modulo(self.rows[top][column].into(), self.prime.into());
            self.rows[top] = self.scaled(&self.rows[top], inverse as u8);
            for row in (0..self.rows.len()).filter(|&row| row != top) {
                if self.rows[row][column] != 0 {
                    let mut sum = self.scaled(&self.rows[top], self.prime - self.rows[row][column]);
                    self.add(&mut sum, &self.rows[row]);
                    self.rows[row] = sum;
                }
            }
            pivots.push(column);
        }
        pivots
    }

    /// Makes the rows a basis of the code or of its dual, whichever is smaller. A map of the
    /// coordinates that carries one code to another does so for the supports of their duals.
    fn reduce(&mut self, runtime: &Runtime) {
        let length = self.coordinates.last().map_or(0, |last| last.end);
        let pivots = self.eliminate(runtime, 0..length);
        self.rows.truncate(pivots.len());
        if 2 * pivots.len() > length {
            let dual_row = |column: usize| {
                let mut word = vec![0; length];
                word[column] = self.prime - 1;
                pivots.iter().zip(&self.rows).for_each(|(&pivot, row)| word[pivot] = row[column]);
                word
            };
            let free = (0..length).filter(|column| pivots.binary_search(column).is_err());
            self.rows = free.map(dual_row).collect();
        }
    }

    /// The nonzero sums of multiples of `rows`.
    fn combinations(&self, runtime: &Runtime, rows: &[Word]) -> Vec<Word> {
        let mut words = vec![vec![0; rows[0].len()]];
        for row in rows {
            runtime.charge(words.len() * usize::from(self.prime) * row.len());
            for at in 0..words.len() * usize::from(self.prime - 1) {
                let mut word = words[at].clone();
                self.add(&mut word, row);
                words.push(word);
            }
        }
        words.split_off(1)
    }

    /// Generator matrices whose pivots lie in disjoint sets of coordinates.
    fn bases(&mut self, runtime: &Runtime) -> Vec<Basis> {
        let (mut free, mut bases) = (self.coordinates.clone(), Vec::new());
        loop {
            let pivots = self.eliminate(runtime, free.iter().flat_map(Range::clone));
            if pivots.is_empty() {
                return bases;
            }
            let (mut choices, mut row) = (Vec::new(), 0);
            free.retain(|columns| {
                let count =
                    pivots[row..].iter().take_while(|&pivot| columns.contains(pivot)).count();
                if count > 0 {
                    choices.push(self.combinations(runtime, &self.rows[row..row + count]));
                }
                row += count;
                count == 0
            });
            choices.extend(self.rows[row..].chunks(1).map(|row| self.combinations(runtime, row)));
            bases.push(Basis { choices, deficit: self.rows.len() - row });
        }
    }

    /// Adds to `sums[0]` one word from each of `sums.len() - 1` of `choices`, in all ways, and notes
    /// the results. The first word is taken up to a scalar if `is_first`.
    fn enumerate(
        &self,
        runtime: &Runtime,
        (choices, is_first): (&[Vec<Word>], bool),
        sums: &mut [Word],
        supports: &mut Supports,
    ) {
        let [sum, later @ ..] = sums else { unreachable!("there is a sum") };
        if later.is_empty() {
            return supports.note(runtime, &self.coordinates, sum);
        }
        for (at, words) in
            choices[..(choices.len() + 1).saturating_sub(later.len())].iter().enumerate()
        {
            let is_monic = |word: &&Word| !is_first || word.iter().find(|&&x| x != 0) == Some(&1);
            runtime.charge(words.len() * (8 + sum.len() / 8));
            for word in words.iter().filter(is_monic) {
                later[0].copy_from_slice(sum);
                self.add(&mut later[0], word);
                self.enumerate(runtime, (&choices[at + 1..], false), later, supports);
            }
        }
    }

    /// The supports of all words up to some weight, in the code or its dual. They depend only on the
    /// code, up to a change of basis in each coordinate.
    pub fn light_supports(mut self, runtime: &Runtime) -> Vec<Vec<u32>> {
        self.reduce(runtime);
        let (wanted, limit) =
            (SUPPORTS_PER_COORDINATE * self.coordinates.len(), self.coordinates.len());
        let mut supports = Supports { by_weight: BTreeMap::new(), wanted, limit };
        let bases = self.bases(runtime);
        // All sums of so many words were seen, in each basis.
        let mut seen = vec![0_usize; bases.len()];
        'counts: for count in 1..=bases.first().map_or(0, |first| first.choices.len()) {
            for (number, basis) in bases.iter().enumerate() {
                // An unseen word has more than `seen` choices, and all but `deficit` show in the set.
                let shown =
                    bases.iter().zip(&seen).map(|(b, seen)| (seen + 1).saturating_sub(b.deficit));
                if shown.sum::<usize>() > supports.limit {
                    break 'counts;
                }
                while basis.deficit <= count && seen[number] < count {
                    seen[number] += 1;
                    let mut sums = vec![vec![0; self.rows[0].len()]; seen[number] + 1];
                    self.enumerate(runtime, (&basis.choices, true), &mut sums, &mut supports);
                }
            }
        }
        supports.by_weight.into_values().flatten().collect()
    }
}

impl Supports {
    fn note(&mut self, runtime: &Runtime, coordinates: &[Range<usize>], word: &[u8]) {
        let is_used = |columns: &Range<usize>| word[columns.clone()].iter().any(|&x| x != 0);
        let weight = match word.len() == coordinates.len() {
            true => word.iter().map(|&x| u32::from(x != 0)).sum::<u32>() as usize,
            false => coordinates.iter().filter(|columns| is_used(columns)).count(),
        };
        if weight > self.limit {
            return;
        }
        runtime.charge(8 * word.len());
        let support = (0..).zip(coordinates).filter(|(_, columns)| is_used(columns));
        self.by_weight.entry(weight).or_default().insert(support.map(|(at, _)| at).collect());
        let mut count = 0;
        let enough = self.by_weight.iter().find(|(_, supports)| {
            count += supports.len();
            count >= self.wanted
        });
        if let Some((&weight, _)) = enough {
            self.limit = weight;
            self.by_weight.split_off(&(weight + 1));
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use itertools::Itertools;

    use super::*;
    use crate::runtime::{Unlimited, run};

    /// All words of the code, or of its dual if that is smaller, by trying all vectors.
    fn smaller_side(code: &Code, length: usize) -> Vec<Word> {
        let dot = |x: &Word, y: &Word| {
            x.iter().zip(y).map(|(&a, &b)| u32::from(a * b)).sum::<u32>() % u32::from(code.prime)
        };
        let orthogonal = |rows: &[Word]| -> Vec<Word> {
            let all = (0..length).map(|_| 0..code.prime).multi_cartesian_product();
            all.filter(|word| rows.iter().all(|row| dot(word, row) == 0)).collect()
        };
        let dual = orthogonal(&code.rows);
        let own = orthogonal(&dual);
        if own.len() <= dual.len() { own } else { dual }
    }

    #[test]
    fn the_light_supports_are_those_of_all_words() {
        let mut rng = fastrand::Rng::with_seed(1);
        for (prime, most) in [(2, 12), (3, 8), (5, 5)].into_iter().cycle().take(90) {
            let (length, mut coordinates) =
                (rng.usize(most - 2..=most), Vec::<Range<usize>>::new());
            while let start = coordinates.last().map_or(0, |last| last.end)
                && start < length
            {
                coordinates.push(start..length.min(start + 1 + usize::from(rng.u8(..4) == 0)));
            }
            let count = rng.usize(length / 2 - 1..=length / 2 + 2);
            let rows = (0..count).map(|_| (0..length).map(|_| rng.u8(..prime)).collect()).collect();
            let code = Code { prime, coordinates: coordinates.clone(), rows };
            let support = |word: &Word| -> Vec<u32> {
                let is_used =
                    |at: &u32| word[coordinates[*at as usize].clone()].iter().any(|&x| x != 0);
                (0..coordinates.len() as u32).filter(is_used).collect()
            };
            let mut expected: BTreeSet<_> =
                smaller_side(&code, length).iter().map(support).collect();
            expected.remove(&Vec::new());
            let mut weights = expected.iter().map(Vec::len).sorted();
            let limit =
                weights.nth(SUPPORTS_PER_COORDINATE * coordinates.len() - 1).unwrap_or(length);
            expected.retain(|support| support.len() <= limit);
            let found = run(&Unlimited, |runtime| code.light_supports(runtime)).unwrap();
            assert_eq!(BTreeSet::from_iter(found), expected);
        }
    }
}
