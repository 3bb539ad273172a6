//! The format of saucy. Its vertices count from 0, and each color is an interval of them.
//!
//! ```text
//! file = n m colors, the first vertex of each color but the first, m lines x y
//! ```

use itertools::Itertools;

use super::builder::{Builder, WORK_PER_EDGE, vertex, wrong_count};
use super::{Graph, checked_degree};
use crate::Point;
use crate::files::layout::{Input, Outcome};
use crate::files::lines::Line;

pub fn parse(input: &Input) -> Outcome<Vec<Graph>> {
    let mut lines = input.lines().data();
    let begins_with_digit = |line: &Line| line.text.starts_with(|c: char| c.is_ascii_digit());
    let Some(first) = lines.next().filter(begins_with_digit) else { return Ok(None) };
    let mut words = first.text.split_whitespace();
    let numbers = words.by_ref().take(3).map(|word| word.parse::<usize>().ok()).collect_tuple();
    let Some((Some(degree), Some(promised), Some(colors @ 1..))) = numbers else { return Ok(None) };
    let Ok(degree) = checked_degree(degree as u64) else { return Ok(None) };
    let mut starts = words.collect_vec();
    while starts.len() + 1 < colors.min(degree) {
        let Some(line) = lines.next() else { return Ok(None) };
        starts.extend(line.text.split_whitespace());
    }
    let starts = starts.into_iter().map(|word| vertex(word, 0, degree).ok());
    let Some(mut bounds) = [Some(0)].into_iter().chain(starts).collect::<Option<Vec<_>>>() else {
        return Ok(None);
    };
    let has_edge = lines.peek().map_or(promised == 0, |line| line.cells().count() == 2);
    if bounds.len() != colors || !bounds.is_sorted_by(|a, b| a < b) || !has_edge {
        return Ok(None);
    }
    let (mut builder, mut count, mut last) = (Builder::default(), 0, first.number);
    for line in lines {
        input.runtime.charge(WORK_PER_EDGE);
        let ends = line.text.split_whitespace().map(|word| vertex(word, 0, degree)).collect_tuple();
        let (x, y) =
            ends.ok_or_else(|| line.error("the line must hold the two ends of an edge"))?;
        let ends = x.and_then(|x| Ok([x, y?])).map_err(|cause| line.error(cause))?;
        builder.add_edge(line.number, ends, 1, input.options.directed == Some(true));
        (count, last) = (count + 1, line.number);
    }
    if count != promised {
        return Err(wrong_count([first.number, last], promised, count));
    }
    bounds.push(degree as Point);
    input.runtime.claim(degree - bounds[1] as usize, size_of::<(Point, u32, usize)>());
    for (color, (&start, &end)) in (0..).zip(bounds.iter().tuple_windows()).skip(1) {
        builder.colors.extend((start..end).map(|x| (x, color, first.number)));
    }
    Ok(Some(vec![builder.finish(input.runtime, degree)?.into()]))
}
