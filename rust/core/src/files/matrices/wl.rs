//! Reichard's format: the lines `order n` and `dimension 2`, then the entries.

use super::Matrices;
use super::collector::{Collector, cut_off};
use crate::files::layout::{Input, Outcome};
use crate::files::lines::{Line, is_title, words};

/// The largest degree whose entries can be counted in 32 bits.
const MAX_ORDER: usize = u16::MAX as usize;

/// The number in a line such as `order 16`.
fn keyword(line: Line, name: &str) -> Option<usize> {
    let mut words = words(Some(line.text).filter(|text| text.starts_with(name))?);
    let number = words.next().filter(|&word| word == name).and(words.next())?.parse().ok();
    number.filter(|_| words.next().is_none())
}

pub fn parse(input: &Input) -> Outcome<Matrices> {
    let is_order = |&line: &Line| keyword(line, "order").is_some();
    let lines = input.lines().data().skip_while(|line| !is_order(line) && is_title(*line));
    if !lines.clone().take(2).any(|line| keyword(line, "dimension").is_some()) {
        return Ok(None);
    }
    let (mut lines, mut found) = (lines.peekable(), Collector::new(input));
    while let Some(first) = lines.next() {
        let degree =
            keyword(first, "order").filter(|degree| (1..=MAX_ORDER).contains(degree)).ok_or_else(
                || first.error(format!("'order n' with n from 1 to {MAX_ORDER} must come here")),
            )?;
        let mut last = lines.next().unwrap_or(first);
        if keyword(last, "dimension") != Some(2) {
            return Err(last.error("'dimension 2' must follow the order"));
        }
        let (mut count, wanted) = (0, degree * degree);
        while count < wanted {
            last = lines
                .next_if(|line| !is_order(line))
                .ok_or_else(|| cut_off(last.number, first.number, count, wanted, "entries"))?;
            count += found.add_words(last.number, words(last.text))?;
        }
        if count > wanted {
            return Err(last.error(format!("the matrix has more than {wanted} entries")));
        }
        found.end_matrix(degree);
    }
    found.finish()
}
