//! The exact check of the axioms of a coherent configuration.

use std::fmt;

use rustc_hash::FxHashMap;

use super::counting::first_irregular_pair;
use super::{Relations, compressed};
use crate::Point;
use crate::coloring::{ColorRows, Coloring, Leaders};
use crate::runtime::{Runtime, memory};

/// The entries that are checked between two looks at the interrupt flag.
const ENTRIES_AT_ONCE: usize = 1024;

type Pair = (Point, Point);

/// Why a coloring is no coherent configuration. Each case names two pairs of one relation.
#[derive(Debug, PartialEq, Eq)]
pub enum Violation {
    /// This number is below the largest, but does not occur.
    Unused(u32),
    /// Only the first pair lies on the diagonal.
    Diagonal(u32, [Pair; 2]),
    /// The transposed pairs lie in different relations.
    Transposed(u32, [Pair; 2]),
    /// The pairs are joined by different numbers of paths through two relations.
    Paths(u32, [Pair; 2], (u32, u32), [u32; 2]),
}

/// Points are shown counting from 1.
impl fmt::Display for Violation {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let show = |pairs: &[Pair; 2]| pairs.map(|(x, y)| format!("[{}, {}]", x + 1, y + 1));
        match self {
            Self::Unused(relation) => write!(
                out,
                "the relations must count from 0 without gaps, but {relation} is missing"
            ),
            Self::Diagonal(relation, pairs) => {
                let [on, off] = show(pairs);
                write!(
                    out,
                    "the diagonal axiom fails: relation {relation} holds both {on} and {off}"
                )
            }
            Self::Transposed(relation, pairs) => {
                let [first, second] = show(pairs);
                write!(
                    out,
                    "the transposition axiom fails: relation {relation} holds {first} and {second}, "
                )?;
                write!(out, "whose transposes lie in different relations")
            }
            Self::Paths(relation, pairs, (i, j), [more, fewer]) => {
                let [first, second] = show(pairs);
                write!(
                    out,
                    "the regularity axiom fails: relation {relation} holds {first} and {second}, "
                )?;
                write!(
                    out,
                    "which are joined by {more} and {fewer} paths through the relations {i} and {j}"
                )
            }
        }
    }
}

/// `rows` if it is a coherent configuration, perhaps stored by more automorphisms.
pub fn checked<'a>(runtime: &Runtime, rows: ColorRows<'a>) -> Result<ColorRows<'a>, Violation> {
    // Some number up to that of the entries is missing, so larger ones need no mark.
    let mut is_used = memory::filled(rows.rank().min(rows.colors().len() + 1), false);
    for &color in rows.colors() {
        if let Some(is_used) = is_used.get_mut(color as usize) {
            *is_used = true;
        }
    }
    if let Some(unused) = is_used.iter().position(|&is_used| !is_used) {
        return Err(Violation::Unused(unused as u32));
    }
    let marks = vec![0; rows.degree()];
    let rows = compressed(runtime, rows, &marks);
    check_axioms(runtime, &rows, &rows.symmetry().leaders(runtime))?;
    Ok(rows)
}

/// Checks a coloring that uses every number below its rank.
pub fn check_axioms(
    runtime: &Runtime,
    rows: &ColorRows,
    leaders: &Leaders,
) -> Result<(), Violation> {
    let relations = Relations::new(runtime, rows);
    let mut unlike = None;
    for entry in leaders.entries() {
        if entry % ENTRIES_AT_ONCE == 0 {
            runtime.charge(8 * ENTRIES_AT_ONCE);
        }
        let (relation, pair @ (x, y)) = (rows.colors()[entry], rows.pair(entry));
        let first = relations.pairs[relation as usize];
        if (x == y) != (first.0 == first.1) {
            return Err(Violation::Diagonal(
                relation,
                if x == y { [pair, first] } else { [first, pair] },
            ));
        }
        if rows.color(y, x) != relations.transposed[relation as usize] {
            return Err(Violation::Transposed(relation, [first, pair]));
        }
        let fibers = |(x, y)| (rows.point_color(x), rows.point_color(y));
        if unlike.is_none() && fibers(pair) != fibers(first) {
            unlike = Some(pair);
        }
    }
    match unlike.or_else(|| first_irregular_pair(runtime, &relations, leaders)) {
        Some(pair) => Err(explain(&relations, pair)),
        None => Ok(()),
    }
}

/// Finds the paths in which `pair` differs from the first pair of its relation.
fn explain(relations: &Relations, pair: Pair) -> Violation {
    let rows = relations.rows;
    let relation = rows.color(pair.0, pair.1);
    let pairs = [relations.pairs[relation as usize], pair];
    let mut counts = FxHashMap::<(u32, u32), [u32; 2]>::default();
    for (side, (x, y)) in pairs.into_iter().enumerate() {
        for z in 0..rows.degree() as Point {
            counts.entry((rows.color(x, z), rows.color(z, y))).or_default()[side] += 1;
        }
    }
    let differing = counts.into_iter().filter(|(_, [first, second])| first != second);
    let (path, counts) = differing.min().expect("the pair is irregular");
    Violation::Paths(relation, pairs, path, counts)
}
