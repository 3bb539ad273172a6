//! Intersection numbers, checked and arranged for multiplying sums of relations.

use rustc_hash::FxHashMap;

use crate::runtime::{Runtime, memory};

/// The adjacency algebra of a configuration.
pub struct Algebra {
    /// `([k, i, j], p(i, j; k))`, in increasing order.
    pub(crate) entries: Vec<([u32; 3], u32)>,
    pub(crate) transposed: Vec<u32>,
    /// The diagonal relation at which each relation starts.
    pub(crate) sources: Vec<u32>,
    pub(crate) valencies: Vec<u32>,
    /// The number of pairs in each relation.
    pub(crate) sizes: Vec<u64>,
    is_commutative: bool,
    /// Whether the numbers are known to come from a configuration.
    pub(super) has_points: bool,
    /// The terms `(k, p)` of all products, and where those of `i * rank + j` start.
    terms: Vec<(u32, u32)>,
    starts: Vec<u32>,
}

impl Algebra {
    /// The largest rank. The tables of pairs of relations then have 2^24 entries.
    pub const MAX_RANK: usize = 4096;

    /// The algebra of a configuration with these intersection numbers, whose relations are below
    /// the rank. Only their sums are checked; [`Algebra::of_given_numbers`] checks all laws.
    pub fn new(
        runtime: &Runtime,
        transposed: Vec<u32>,
        mut entries: Vec<([u32; 3], u32)>,
    ) -> Result<Self, String> {
        let rank = transposed.len();
        if !(1..=Self::MAX_RANK).contains(&rank) {
            return Err(format!("the rank must be from 1 to {} (not {rank})", Self::MAX_RANK));
        }
        runtime.claim(rank * rank + 2 * entries.len(), 4);
        entries.retain(|&(_, number)| number > 0);
        crate::runtime::sorting::sort(runtime, &mut entries);
        if let Some(pair) = entries.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            let [k, i, j] = pair[0].0;
            return Err(format!("p({i}, {j}; {k}) is given twice"));
        }
        if u32::try_from(entries.len()).is_err() {
            return Err("there must be fewer than 2^32 of them".to_owned());
        }
        let mut starts = memory::filled(rank * rank + 2, 0_u32);
        entries.iter().for_each(|&([_, i, j], _)| starts[i as usize * rank + j as usize + 2] += 1);
        (2..starts.len()).for_each(|at| starts[at] += starts[at - 1]);
        let mut terms = memory::filled(entries.len(), (0, 0));
        for &([k, i, j], number) in &entries {
            let next = &mut starts[i as usize * rank + j as usize + 1];
            terms[*next as usize] = (k, number);
            *next += 1;
        }
        let mut algebra = Self {
            entries,
            transposed,
            sources: Vec::new(),
            valencies: Vec::new(),
            sizes: Vec::new(),
            is_commutative: false,
            has_points: true,
            terms,
            starts,
        };
        let is_unit = |&e: &u32| {
            (0..rank as u32).all(|j| algebra.product(e, j).iter().all(|&term| term == (j, 1)))
        };
        let units: Vec<u32> = (0..rank as u32).filter(is_unit).collect();
        for (i, &back) in (0..).zip(&algebra.transposed) {
            let loops =
                algebra.product(i, back).iter().find(|(k, _)| units.binary_search(k).is_ok());
            let &(source, valency) = loops
                .filter(|_| algebra.transposed[back as usize] == i)
                .ok_or(format!("relation {i} has no valency"))?;
            algebra.sources.push(source);
            algebra.valencies.push(valency);
        }
        algebra.check_sums()?;
        let mut fiber_sizes = vec![0; rank];
        for at in (0..rank).filter(|&at| algebra.is_inside_fiber(at)) {
            fiber_sizes[algebra.sources[at] as usize] += u64::from(algebra.valencies[at]);
        }
        let relations = algebra.sources.iter().zip(&algebra.valencies);
        algebra.sizes =
            relations.map(|(&e, &valency)| fiber_sizes[e as usize] * u64::from(valency)).collect();
        algebra.is_commutative = (0..rank as u32)
            .all(|i| (0..i).all(|j| algebra.product(i, j) == algebra.product(j, i)));
        Ok(algebra)
    }

    fn check_sums(&self) -> Result<(), String> {
        // No coefficient in a product of two sums of relations exceeds this sum.
        if self.valencies.iter().map(|&valency| u64::from(valency)).sum::<u64>() > i32::MAX as u64 {
            return Err("the valencies are too large".to_owned());
        }
        let mut sums = FxHashMap::<(u32, u32), u64>::default();
        self.entries
            .iter()
            .for_each(|&([k, i, _], number)| *sums.entry((k, i)).or_default() += u64::from(number));
        for (k, i) in itertools::iproduct!(0..self.rank() as u32, 0..self.rank() as u32) {
            let wanted = if self.sources[k as usize] == self.sources[i as usize] {
                self.valencies[i as usize]
            } else {
                0
            };
            if sums.get(&(k, i)).copied().unwrap_or(0) != u64::from(wanted) {
                return Err(format!("the numbers p({i}, j; {k}) must add up to {wanted}"));
            }
        }
        Ok(())
    }

    /// The number of relations.
    pub fn rank(&self) -> usize {
        self.transposed.len()
    }

    /// The number of pairs in each relation.
    pub fn sizes(&self) -> &[u64] {
        &self.sizes
    }

    pub(crate) fn is_diagonal(&self, relation: usize) -> bool {
        self.sources[relation] as usize == relation
    }

    /// The terms `(k, p(i, j; k))`.
    #[inline]
    pub(crate) fn product(&self, i: u32, j: u32) -> &[(u32, u32)] {
        let at = i as usize * self.rank() + j as usize;
        &self.terms[self.starts[at] as usize..self.starts[at + 1] as usize]
    }

    /// The sum of the valencies of some relations.
    pub(crate) fn weight(&self, relations: impl Iterator<Item = u32>) -> u64 {
        relations.map(|relation| u64::from(self.valencies[relation as usize])).sum()
    }

    /// Whether the union of `set` is a connected graph.
    pub(crate) fn is_connected(&self, set: &[u32]) -> bool {
        let (mut reached, mut is_reached, mut at) =
            (vec![self.sources[0]], vec![false; self.rank()], 0);
        is_reached[self.sources[0] as usize] = true;
        while let Some(&i) = reached.get(at) {
            let terms = set.iter().flat_map(|&j| self.product(i, j));
            reached.extend(
                terms
                    .map(|&(k, _)| k)
                    .filter(|&k| !std::mem::replace(&mut is_reached[k as usize], true)),
            );
            at += 1;
        }
        reached.len() == self.sources.iter().filter(|&&source| source == self.sources[0]).count()
    }

    /// Whether the relations commute.
    pub fn is_commutative(&self) -> bool {
        self.is_commutative
    }

    pub(crate) fn is_inside_fiber(&self, relation: usize) -> bool {
        self.sources[relation] == self.sources[self.transposed[relation] as usize]
    }
}
