//! Partitions of the relations that multiplication does not split.

use itertools::Itertools;

use crate::algebra::Algebra;
use crate::runtime::{Runtime, simd};

/// The intersection numbers `p(i, j; k)`, arranged for multiplying by a few relations.
pub struct Products<'a> {
    pub algebra: &'a Algebra,
    /// For each `i` the terms `(j, k, p)`, and for each `k` the terms `(i, j, p)`.
    by_left: Vec<Vec<(u16, u16, u32)>>,
    by_result: Vec<Vec<(u16, u16, u32)>>,
}

/// Two independent hashes of a class. They are odd, so that no product of them loses bits.
fn weights(class: u32) -> [u32; 2] {
    [simd::mix(class, 0x51ed) | 1, simd::mix(!class, 0x2c1b) | 1]
}

impl<'a> Products<'a> {
    pub fn new(runtime: &Runtime, algebra: &'a Algebra) -> Self {
        runtime.claim(algebra.entries.len(), 32);
        let [mut by_left, mut by_result] = [(); 2].map(|()| vec![Vec::new(); algebra.rank()]);
        for &([k, i, j], number) in &algebra.entries {
            by_left[i as usize].push((j as u16, k as u16, number));
            by_result[k as usize].push((i as u16, j as u16, number));
        }
        Self { algebra, by_left, by_result }
    }

    /// A quick test that every class passes, and also its union with its transpose. A product of
    /// the level sets of `square`, plus its transpose, must be constant on `set`.
    pub fn is_uniform_on(&self, set: &[u32], square: &[i32]) -> bool {
        let mut labels: Vec<_> = square.iter().map(|&count| 2 * count as u32).collect();
        set.iter().for_each(|&relation| labels[relation as usize] |= 1);
        let labels: Vec<_> = labels.into_iter().map(weights).collect();
        let key = |k: u32| {
            self.by_result[k as usize].iter().fold(0_u32, |sum, &(i, j, number)| {
                sum.wrapping_add(
                    labels[i as usize][0].wrapping_mul(labels[j as usize][1]).wrapping_mul(number),
                )
            })
        };
        set.iter()
            .map(|&k| key(k).wrapping_add(key(self.algebra.transposed[k as usize])))
            .all_equal()
    }

    /// The matrix, row by row for each `k`, of multiplication by a hashed sum of the classes that
    /// `factors` fill. A class of any finer fusion has the same sum over its columns in each of its
    /// rows.
    pub fn hashed_matrix(&self, partition: &Stable, factors: &[u32]) -> Vec<u32> {
        let rank = self.algebra.rank();
        let mut matrix = vec![0_u32; rank * rank];
        for &i in factors {
            let weight = weights(partition.classes[i as usize].into())[0];
            for &(j, k, number) in &self.by_left[i as usize] {
                let entry = &mut matrix[k as usize * rank + j as usize];
                *entry = entry.wrapping_add(weight.wrapping_mul(number));
            }
        }
        matrix
    }

    /// The exact test, for a partition that keeps the diagonal apart.
    pub fn is_fusion(&self, partition: &Stable) -> bool {
        let (classes, count) = (&partition.classes, partition.is_whole.len());
        let place =
            |i: u16, j: u16| classes[i as usize] as usize * count + classes[j as usize] as usize;
        let back = |k: u32| self.algebra.transposed[k as usize];
        let members = partition.members();
        let transposes =
            |class: &Vec<u32>| class.iter().map(|&k| classes[back(k) as usize]).all_equal();
        if !members.iter().all(transposes) {
            return false;
        }
        let mut table = vec![0_u32; count * count];
        // Of two classes that are transposes, one is enough.
        let is_open = |class: &&Vec<u32>| {
            class.len() > 1 && classes[class[0] as usize] <= classes[back(class[0]) as usize]
        };
        members.iter().filter(is_open).all(|class| {
            let terms = |k: u32| {
                self.by_result[k as usize].iter().map(|&(i, j, number)| (place(i, j), number))
            };
            terms(class[0]).for_each(|(at, number)| table[at] += number);
            let mut expected: Vec<_> =
                terms(class[0]).map(|(at, _)| (at, std::mem::take(&mut table[at]))).collect();
            expected.retain(|&(_, sum)| sum > 0);
            // The paths of each relation add up to the degree, so no other kind can be left.
            class[1..].iter().all(|&k| {
                terms(k).for_each(|(at, number)| table[at] += number);
                expected.iter().all(|&(at, sum)| std::mem::take(&mut table[at]) == sum)
            })
        })
    }
}

/// A partition that is a fusion, but for a collision of hash values. It is split only by keys that
/// are constant on the classes of every finer fusion, so a collision leaves it too coarse.
#[derive(Clone)]
pub struct Stable {
    pub classes: Vec<u16>,
    /// For each class, whether it must stay whole.
    pub is_whole: Vec<bool>,
}

impl Stable {
    /// The diagonal, which stays whole, and the rest.
    pub fn coarsest(algebra: &Algebra) -> Self {
        let classes: Vec<u16> =
            (0..algebra.rank()).map(|at| (!algebra.is_diagonal(at)).into()).collect();
        Self { is_whole: [true, false][..1 + usize::from(classes.contains(&1))].to_vec(), classes }
    }

    /// The relations of each class.
    pub fn members(&self) -> Vec<Vec<u32>> {
        let mut members = vec![Vec::new(); self.is_whole.len()];
        (0..)
            .zip(&self.classes)
            .for_each(|(relation, &class)| members[class as usize].push(relation));
        members
    }

    /// The refinement in which `set`, a proper part of one class, is a class that stays whole. No
    /// fusion with that class is coarser. Also the relations of the new classes. `None` if a whole
    /// class would split.
    ///
    /// As the partition was stable, only products with the new classes can split anything, and the
    /// largest part of a class need not count as new (Hopcroft).
    pub fn with_class(mut self, products: &Products, set: &[u32]) -> Option<(Self, Vec<u32>)> {
        let (transposed, rank) = (&products.algebra.transposed, self.classes.len());
        set.iter()
            .for_each(|&relation| self.classes[relation as usize] = self.is_whole.len() as u16);
        self.is_whole.push(true);
        let (mut fresh, mut start) = (set.to_vec(), 0);
        let (mut sums, mut keys, mut keyed) = (vec![0_u32; rank], vec![0_u32; rank], Vec::new());
        let mut labels = vec![0_u32; rank];
        while start < fresh.len() {
            for (label, &class) in labels.iter_mut().zip(&self.classes) {
                *label = weights(class.into())[1];
            }
            sums.fill(0);
            for &i in &fresh[std::mem::replace(&mut start, fresh.len())..] {
                let left = weights(self.classes[i as usize].into())[0];
                for &(j, k, number) in &products.by_left[i as usize] {
                    let term = left.wrapping_mul(number).wrapping_mul(labels[j as usize]);
                    sums[k as usize] = sums[k as usize].wrapping_add(term);
                }
            }
            let count = self.is_whole.len();
            let (mut firsts, mut splits) = (vec![None; count], vec![false; count]);
            for (k, class) in self.classes.iter().map(|&class| class as usize).enumerate() {
                let back = transposed[k] as usize;
                keys[k] = simd::mix(sums[k], labels[back].wrapping_add(sums[back].swap_bytes()));
                splits[class] |= *firsts[class].get_or_insert(keys[k]) != keys[k];
                if splits[class] && self.is_whole[class] {
                    return None;
                }
            }
            keyed.clear();
            let moving =
                self.classes.iter().enumerate().filter(|&(_, &class)| splits[class as usize]);
            keyed.extend(moving.map(|(k, &class)| (class, keys[k], k as u16)));
            keyed.sort_unstable();
            for class in keyed.chunk_by(|a, b| a.0 == b.0) {
                let parts = || class.chunk_by(|a, b| a.1 == b.1);
                let largest =
                    parts().max_by_key(|part| part.len()).expect("a class has parts")[0].1;
                for part in parts().filter(|part| part[0].1 != largest) {
                    for &(_, _, k) in part {
                        self.classes[k as usize] = self.is_whole.len() as u16;
                        fresh.push(k.into());
                    }
                    self.is_whole.push(false);
                }
            }
        }
        Some((self, fresh))
    }
}
