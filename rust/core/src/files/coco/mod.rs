//! The text files of COCO. Points and relations count from 0, here too.

mod group;
mod induction;
mod scanner;

use std::io::{self, Write};

use rustc_hash::FxHashSet;

pub use group::parse_group;
pub use induction::basic_orbit_bounds;

use super::Parsed;
use crate::MAX_DEGREE;
use crate::algebra::Algebra;
use crate::runtime::Runtime;
use scanner::Scanner;

/// The most generators of a presentation.
const MAX_LETTERS: u32 = 10_000;
/// The characters after which a line is continued.
const LINE_WIDTH: usize = 70;

/// The merged relations of each fusion in a `.sub` file.
pub fn parse_fusions(runtime: &Runtime, text: &str) -> Parsed<Vec<Vec<Vec<u32>>>> {
    let (mut scanner, mut fusions) = (Scanner::new(runtime, text), Vec::new());
    while !scanner.is_done() && !scanner.take('.') {
        fusions.push(scanner.disjoint_lists("a relation", u32::MAX as usize)?);
    }
    scanner.end_file().map(|()| fusions)
}

/// The content of a `.nrs` file.
#[derive(Debug, PartialEq, Eq)]
pub struct Numbers {
    /// For each pair of fibers, row by row, the number of relations between them.
    pub block_ranks: Vec<u32>,
    /// The transpose of each relation.
    pub transposed: Vec<u32>,
    /// `([k, i, j], p(i, j; k))`.
    pub entries: Vec<([u32; 3], u32)>,
}

/// The intersection numbers in a `.nrs` file, which must be complete.
pub fn parse_numbers(runtime: &Runtime, text: &str) -> Parsed<Numbers> {
    let mut scanner = Scanner::new(runtime, text);
    let fibers =
        scanner.number_line("the number of fibers", 1..Algebra::MAX_RANK.isqrt() as u32 + 1)?;
    scanner.start_line("the ranks of the blocks")?;
    let block_ranks = scanner
        .separated('\n', |scanner| scanner.number("a rank", 1..Algebra::MAX_RANK as u32 + 1))?;
    let rank = block_ranks.iter().map(|&rank| rank as usize).sum();
    if block_ranks.len() != (fibers * fibers) as usize || rank > Algebra::MAX_RANK {
        return Err(scanner.error(format!(
            "{} ranks with a sum of at most {} must come before",
            fibers * fibers,
            Algebra::MAX_RANK
        )));
    }
    let mut transposed: Vec<u32> = (0..rank as u32).collect();
    scanner.start_line("the transposed pairs")?;
    for pair in
        if scanner.sees('(') { scanner.disjoint_lists("a relation", rank)? } else { Vec::new() }
    {
        let [first, second] = pair[..] else {
            return Err(scanner.error("the transposed relations before must come in pairs"));
        };
        transposed.swap(first as usize, second as usize);
    }
    let (mut entries, mut seen) = (Vec::new(), FxHashSet::default());
    for _ in &block_ranks {
        for _ in 0..scanner.number_line("the number of entries", 0..u32::MAX)? {
            scanner.start_line("an intersection number")?;
            let mut field = |before: char, what: &str, range| {
                scanner.expect(before).and_then(|()| scanner.number(what, range))
            };
            let [i, j, k] = [
                field('(', "a relation", 0..rank as u32)?,
                field(',', "a relation", 0..rank as u32)?,
                field(',', "a relation", 0..rank as u32)?,
            ];
            entries.push(([k, i, j], field('-', "an intersection number", 1..MAX_DEGREE as u32)?));
            scanner.expect(')')?;
            if !seen.insert([k, i, j]) {
                return Err(scanner.error(format!("({i},{j},{k}) occurs twice")));
            }
        }
    }
    scanner.end_file()?;
    Algebra::new(runtime, transposed.clone(), entries.clone())
        .map_err(|cause| scanner.error(format!("the file is incomplete or wrong: {cause}")))?;
    Ok(Numbers { block_ranks, transposed, entries })
}

/// A point, or a tuple or set of structures.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Structure {
    /// A point.
    Point(u32),
    /// A tuple.
    Tuple(Vec<Structure>),
    /// A set.
    Set(Vec<Structure>),
}

/// The structures in a `.str` file, each with the bound on its orbit, if any.
pub fn parse_structures(runtime: &Runtime, text: &str) -> Parsed<Vec<(Structure, Option<u32>)>> {
    let (mut scanner, mut structures) = (Scanner::new(runtime, text), Vec::new());
    scanner.ignore_line_ends();
    while structures.is_empty() || scanner.take('/') {
        structures.push((structure(&mut scanner, 0)?, scanner.optional_number("a bound")?));
    }
    scanner.end_file().map(|()| structures)
}

fn structure(scanner: &mut Scanner, depth: usize) -> Parsed<Structure> {
    scanner.spend(1, depth)?;
    let point = |scanner: &mut Scanner| scanner.number("a point", 0..MAX_DEGREE as u32);
    if scanner.take('(') {
        scanner.separated(')', |scanner| structure(scanner, depth + 1)).map(Structure::Tuple)
    } else if scanner.take('{') {
        scanner.separated('}', |scanner| structure(scanner, depth + 1)).map(Structure::Set)
    } else if scanner.take('"') {
        scanner.expect('{')?;
        let members = scanner.separated('}', |scanner| structure(scanner, depth + 1))?;
        scanner.optional_number("a bound")?;
        scanner.expect('"').map(|()| Structure::Set(members))
    } else if scanner.take('C') {
        scanner.expect('(')?;
        let points = scanner.separated(')', point)?;
        let length = points.len();
        let mut steps = if scanner.take('[') {
            scanner.separated(']', |scanner| scanner.number("a step", 1..length as u32))?
        } else {
            Vec::new()
        };
        steps.push(1);
        scanner.spend(length.saturating_pow(2).saturating_mul(steps.len()), depth)?;
        let walk = |(start, &step)| {
            Structure::Tuple(
                (0..length)
                    .map(|at| Structure::Point(points[(start + at * step as usize) % length]))
                    .collect(),
            )
        };
        Ok(Structure::Set(itertools::iproduct!(0..length, &steps).map(walk).collect()))
    } else {
        point(scanner).map(Structure::Point)
    }
}

/// The content of a `.rep` file. A letter is twice its generator, from 0, plus 1 for an inverse.
#[derive(Debug, PartialEq, Eq)]
pub struct Presentation {
    /// The number of generators.
    pub generators: u32,
    /// The words that generate the subgroup.
    pub subgroup: Vec<Vec<u32>>,
    /// The relators, those of the involutions first.
    pub relators: Vec<Vec<u32>>,
}

/// The presentation in a `.rep` file.
pub fn parse_presentation(runtime: &Runtime, text: &str) -> Parsed<Presentation> {
    let mut scanner = Scanner::new(runtime, text);
    scanner.allow_comments();
    let generators = scanner.number_line("the number of generators", 1..MAX_LETTERS + 1)?;
    let mut relators: Vec<_> = (0..scanner
        .number_line("the number of involutions", 0..generators + 1)?)
        .map(|g| vec![2 * g; 2])
        .collect();
    let mut words = || -> Parsed<Vec<Vec<u32>>> {
        let count = scanner.number_line("the number of words", 0..u32::MAX)?;
        let line = |_| {
            scanner.start_line("a word")?;
            let word = word(&mut scanner, generators, 0)?;
            scanner.end_line().map(|()| word)
        };
        (0..count).map(line).collect()
    };
    let subgroup = words()?;
    relators.extend(words()?);
    scanner.end_file().map(|()| Presentation { generators, subgroup, relators })
}

fn word(scanner: &mut Scanner, generators: u32, depth: usize) -> Parsed<Vec<u32>> {
    let mut letters = Vec::new();
    loop {
        scanner.spend(1, depth)?;
        if scanner.take('(') {
            let mut inner = word(scanner, generators, depth + 1)?;
            scanner.expect(')')?;
            if scanner.take('-') {
                inner = inner.into_iter().rev().map(|letter| letter ^ 1).collect();
            }
            let exponent = scanner.optional_number("an exponent")?.unwrap_or(1) as usize;
            scanner.spend(inner.len() * exponent, depth)?;
            letters.extend(inner.repeat(exponent));
        } else {
            let is_inverse = scanner.take('-');
            letters.push(
                2 * (scanner.number("a generator", 1..generators + 1)? - 1) + u32::from(is_inverse),
            );
        }
        if !scanner.take(',') {
            return Ok(letters);
        }
    }
}

/// Writes lines whose pieces may be parted by a continuation.
pub fn write_lines(out: &mut dyn Write, lines: &[&[u8]]) -> io::Result<()> {
    for line in lines {
        let mut width = 0;
        for piece in line.split_inclusive(|&byte| byte == b',' || byte == b')') {
            if width >= LINE_WIDTH {
                out.write_all(b"*\n")?;
                width = 0;
            }
            out.write_all(piece)?;
            width += piece.len();
        }
        writeln!(out)?;
    }
    Ok(())
}
