//! A few small suborbits that determine all the others.
//!
//! The chosen suborbits define a colored digraph. If color refinement in that digraph,
//! started at a root, tells all suborbits of the root apart, then any group that keeps
//! the digraph and the orbits keeps every suborbit. So only these rows need checking,
//! both to prove the suborbits and to certify an automorphism. A label is an invariant, and
//! each round chooses a further suborbit, so hash collisions can only make the choice larger.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::Orbitals;
use super::quotients::{Quotient, Quotients, may_thin_out};
use crate::Point;
use crate::runtime::{Runtime, Threshold, memory, simd};

/// Up to this many points are taken without trying to deduce them.
const FEW_POINTS: Threshold = Threshold::new(24, 0);

/// Refinement is slow once a round adds less than one class to so many.
const SLOW_GROWTH: usize = 4;
/// The lookups that checking one witness in one row takes, at least.
const ROW_CHECK_COST: usize = 4;
/// Up to this rank a group is primitive or a wreath product, so no blocks are sought.
const RANK_WITHOUT_QUOTIENTS: usize = 3;

/// The points in the chosen suborbits of one root, with their colors.
#[derive(Clone, Default, speedy::Readable, speedy::Writable)]
pub struct Listed {
    pub points: Vec<Point>,
    pub colors: Vec<u32>,
}

/// What a permutation that keeps the orbits must keep, to keep all 2-orbits.
#[derive(Clone, speedy::Readable, speedy::Writable)]
pub struct Witnesses {
    /// For each root, its chosen suborbits. One point may stand for a block of one of `quotients`.
    pub of_roots: Vec<Listed>,
    pub quotients: Vec<Quotient>,
}

/// With true suborbits the digraph of the witnesses is closed under transposition.
pub fn select(runtime: &Runtime, orbitals: &Orbitals) -> Witnesses {
    let mut selection = Selection {
        orbitals,
        chosen: orbitals.rows.iter().map(|row| memory::filled(row.count(), false)).collect(),
        lists: vec![None; orbitals.rows.len()],
    };
    for orbit in 0..orbitals.rows.len() {
        selection.determine_row(runtime, orbit);
    }
    let mut quotients = Quotients::new(orbitals);
    let of_root = |orbit: usize| {
        selection.drop_complements(orbit);
        let all = list(runtime, orbitals, orbit, &selection.chosen[orbit]);
        if orbitals.rank() <= RANK_WITHOUT_QUOTIENTS
            || !may_thin_out(&orbitals.rows[orbit], &all.colors)
        {
            return all;
        }
        let mut thinned = Listed::default();
        let by_color = all.colors.into_iter().zip(all.points).into_group_map();
        for (color, mut suborbit) in by_color.into_iter().sorted_unstable_by_key(|entry| entry.0) {
            quotients.thin_out(runtime, orbit, &mut suborbit);
            thinned.points.extend(suborbit);
            thinned.colors.resize(thinned.points.len(), color);
        }
        thinned
    };
    let of_roots = (0..orbitals.rows.len()).map(of_root).collect();
    Witnesses { of_roots, quotients: quotients.of_orbits.concat() }
}

/// The points in the `chosen` suborbits of the root of `orbit`.
pub fn list(runtime: &Runtime, orbitals: &Orbitals, orbit: usize, chosen: &[bool]) -> Listed {
    runtime.charge(orbitals.degree());
    let row = &orbitals.rows[orbit];
    let count = row
        .lengths
        .iter()
        .zip(chosen)
        .map(|(&length, &chosen)| length as usize * usize::from(chosen))
        .sum();
    let mut witnesses =
        Listed { points: memory::with_capacity(count), colors: memory::with_capacity(count) };
    for point in 0..orbitals.degree() as Point {
        let color = row.color(point);
        if chosen[color] {
            witnesses.points.push(point);
            witnesses.colors.push(color as u32);
        }
    }
    witnesses
}

struct Selection<'a> {
    orbitals: &'a Orbitals,
    chosen: Vec<Vec<bool>>,
    /// `chosen` as lists, made on demand.
    lists: Vec<Option<Listed>>,
}

/// An invariant of each suborbit of one root.
struct Labels {
    of_color: Vec<u64>,
    /// The colors that are not chosen and share their label, smallest suborbit first.
    open: Vec<u32>,
    /// How many of `open` carry each label.
    sharing: FxHashMap<u64, u32>,
}

impl Labels {
    /// Drops the colors that stand alone, and returns how many classes that tells apart.
    fn recount(&mut self) -> usize {
        self.sharing.clear();
        for &color in &self.open {
            *self.sharing.entry(self.of_color[color as usize]).or_default() += 1;
        }
        let classes = self.of_color.len() - self.open.len() + self.sharing.len();
        self.open.retain(|&color| self.sharing[&self.of_color[color as usize]] > 1);
        classes
    }

    fn single_out(&mut self, color: u32) {
        self.of_color[color as usize] = simd::weight_wide(1, color.into());
    }
}

impl Selection<'_> {
    fn determine_row(&mut self, runtime: &Runtime, orbit: usize) {
        let Orbitals { orbits, rows, .. } = self.orbitals;
        let row = &rows[orbit];
        let mut labels = self.first_labels(runtime, orbit);
        let mut taken = 0;
        while !labels.open.is_empty() {
            // Doubling keeps the failed attempts as cheap as the last one.
            let goal = (2 * taken).max(1);
            let take_all = labels.open.len() <= FEW_POINTS.get()
                && labels.open.iter().map(|&c| row.lengths[c as usize] as usize).sum::<usize>()
                    <= FEW_POINTS.get();
            for at in 0..labels.open.len() {
                let color = labels.open[at];
                let sharing =
                    labels.sharing.get_mut(&labels.of_color[color as usize]).expect("counted");
                if *sharing > 1 && (take_all || taken < goal) {
                    *sharing -= 1;
                    taken += row.lengths[color as usize] as usize;
                    labels.single_out(color);
                    self.choose(orbit, color);
                }
            }
            // Slow progress is worth about as much work as checking these rows will take.
            let patience =
                runtime.work() + orbits.lengths()[orbit] as usize * taken * ROW_CHECK_COST;
            labels.open.retain(|&color| !self.chosen[orbit][color as usize]);
            let mut classes = labels.recount();
            while !labels.open.is_empty() {
                self.refine(runtime, orbit, &mut labels);
                let before = std::mem::replace(&mut classes, labels.recount());
                if classes == before
                    || (classes < before + before / SLOW_GROWTH && runtime.work() > patience)
                {
                    break;
                }
            }
        }
    }

    fn first_labels(&self, runtime: &Runtime, orbit: usize) -> Labels {
        let Orbitals { orbits, rows, .. } = self.orbitals;
        let row = &rows[orbit];
        runtime.charge(8 * row.lengths.len());
        let is_whole_orbit = |color: u32| {
            row.lengths[color as usize] as usize
                == orbits.length_of(row.least_points[color as usize])
        };
        let mut labels = Labels {
            of_color: row
                .least_points
                .iter()
                .map(|&point| simd::weight_wide(0, orbits.index(point) as u64))
                .collect(),
            open: (0..row.lengths.len() as u32).filter(|&color| !is_whole_orbit(color)).collect(),
            sharing: FxHashMap::default(),
        };
        let diagonal = row.color(orbits.roots()[orbit]) as u32;
        labels.single_out(diagonal);
        labels.open.retain(|&color| color != diagonal && !self.chosen[orbit][color as usize]);
        for color in (0..row.lengths.len()).filter(|&color| self.chosen[orbit][color]) {
            labels.single_out(color as u32);
        }
        labels.recount();
        // Scattered ties give a digraph of small diameter.
        labels
            .open
            .sort_unstable_by_key(|&color| (row.lengths[color as usize], simd::scramble(color)));
        labels
    }

    fn choose(&mut self, orbit: usize, color: u32) {
        let root = self.orbitals.orbits.roots()[orbit];
        let point = self.orbitals.rows[orbit].least_points[color as usize];
        let mut back = [root];
        self.orbitals.look_up(point, &mut back);
        let transposed = (self.orbitals.orbits.index(point), back[0]);
        for (orbit, color) in [(orbit, color), transposed] {
            self.chosen[orbit][color as usize] = true;
            self.lists[orbit] = None;
        }
    }

    /// One round of color refinement, on one point of each open suborbit.
    fn refine(&mut self, runtime: &Runtime, orbit: usize, labels: &mut Labels) {
        let orbitals = self.orbitals;
        let row = &orbitals.rows[orbit];
        let mut neighbors = Vec::new();
        let mut signature = |color: u32| {
            let point = row.least_points[color as usize];
            let home = orbitals.orbits.index(point);
            let witnesses = self.lists[home]
                .get_or_insert_with(|| list(runtime, orbitals, home, &self.chosen[home]));
            runtime.charge((witnesses.points.len() + 4) * (orbitals.lookup_cost() + 2));
            neighbors.clone_from(&witnesses.points);
            orbitals.forest.carry_down(point, &mut neighbors);
            row.look_up(&mut neighbors);
            let arcs = neighbors.iter().zip(&witnesses.colors);
            let weights = arcs
                .map(|(&end, &arc)| simd::weight_wide(labels.of_color[end as usize], arc.into()));
            simd::weight_wide(labels.of_color[color as usize], weights.fold(0, u64::wrapping_add))
        };
        let refined: Vec<u64> = labels.open.iter().map(|&color| signature(color)).collect();
        for (&color, label) in labels.open.iter().zip(refined) {
            labels.of_color[color as usize] = label;
        }
    }

    /// Where all suborbits inside an orbit are chosen, the largest follows from the rest.
    fn drop_complements(&mut self, orbit: usize) {
        let Orbitals { orbits, rows, .. } = self.orbitals;
        let (row, chosen) = (&rows[orbit], &mut self.chosen[orbit]);
        chosen[row.color(orbits.roots()[orbit])] = false;
        let mut covered = FxHashMap::<usize, (u32, usize)>::default();
        for color in (0..chosen.len()).filter(|&color| chosen[color]) {
            let (points, largest) =
                covered.entry(orbits.index(row.least_points[color])).or_insert((0, color));
            *points += row.lengths[color];
            if row.lengths[color] > row.lengths[*largest] {
                *largest = color;
            }
        }
        for (target, (points, largest)) in covered {
            if points + u32::from(target == orbit) == orbits.lengths()[target] {
                chosen[largest] = false;
            }
        }
    }
}
