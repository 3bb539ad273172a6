//! Edge lists, as SNAP, KONECT, networkx and spreadsheets have them.
//!
//! ```text
//! file = {title} [header | n m] { x y [label] }        evenly spaced, with equally many cells
//! ```

use itertools::Itertools;

use super::builder::{Builder, WORK_PER_EDGE, ZERO_LABEL};
use super::labels::Legend;
use super::{Graph, Label, checked_degree};
use crate::Point;
use crate::files::layout::{Input, Outcome};
use crate::files::lines::{
    Line, Lines, MAX_EDGE_LINE, end_columns, is_numeric, is_problem_line, is_title, is_word,
    whole_number, words,
};
use crate::files::{FileError, Parsed, quoted};
use crate::runtime::{Numbering, sorting};

/// What the vertices of an edge list are.
#[derive(Clone, Copy, PartialEq)]
pub enum Vertices {
    /// All numbers up to the largest: from 0 if that occurs, and otherwise from 1.
    Numbered,
    /// The numbers that occur, in their order, or the words, in the order of the file.
    Named,
    /// As many numbers as the first line says. It gives the number of edges too.
    Counted,
}

/// The meaning of the cells of a line.
struct Columns {
    count: usize,
    indent: usize,
    ends: [usize; 2],
    label: Option<usize>,
    /// Gephi's column that says `Directed` or `Undirected`.
    kind: Option<usize>,
}

impl Columns {
    fn of_header(header: Line, ends: [usize; 2], first: Line) -> Parsed<Self> {
        // The index of pandas has no head.
        let index = usize::from(header.indent > first.indent);
        let heads = header.cells().map(str::to_lowercase).collect_vec();
        let others =
            (0..heads.len()).filter(|place| !ends.contains(place) && heads[*place] != "id");
        let is_kind = |&place: &usize| {
            first.cells().nth(place + index).is_some_and(|cell| direction_of(cell).is_some())
        };
        let (kinds, labels): (Vec<_>, Vec<_>) = others.partition(is_kind);
        if labels.len() > 1 || kinds.len() > 1 {
            return Err(
                header.error("an edge has one label, but more columns stand beside its ends")
            );
        }
        let [label, kind] = [labels, kinds].map(|places| places.first().map(|place| place + index));
        let ends = ends.map(|place| place + index);
        Ok(Self { count: heads.len() + index, indent: first.indent, ends, label, kind })
    }
}

fn direction_of(word: &str) -> Option<bool> {
    match &*word.to_ascii_lowercase() {
        "directed" | "asym" => Some(true),
        "undirected" | "sym" => Some(false),
        _ => None,
    }
}

/// What the comments at the top say: SNAP's `# Directed graph` and `# Nodes: 5`, or KONECT's
/// `% asym`.
fn declarations(input: &Input) -> (Option<bool>, Option<usize>) {
    let comments = input.lines().map_while(|line| line.text.strip_prefix(['#', '%']));
    let (mut is_directed, mut degree) = (None, None);
    for comment in comments {
        let mut words = words(comment);
        match words.next() {
            Some("Nodes:") => degree = words.next().and_then(|word| word.parse().ok()),
            word => is_directed = is_directed.or(word.and_then(direction_of)),
        }
    }
    (is_directed, degree)
}

/// Puts the cells of `line` into `cells`. networkx ends a line in `{}` or `{'weight': 3}`.
fn split<'a>(line: Line<'a>, cells: &mut Vec<&'a str>) -> Parsed<()> {
    cells.clear();
    let Some((ends, data)) = line.text.strip_suffix('}').and_then(|text| text.split_once('{'))
    else {
        cells.extend(line.cells());
        return Ok(());
    };
    let label = match data.split(':').collect_vec()[..] {
        [""] => "1",
        [_, value] => value.trim_matches([' ', '\'']),
        _ => return Err(line.error("an edge has one label, but this one has several attributes")),
    };
    cells.extend(words(ends).chain([label]));
    Ok(())
}

/// Passes the titles above `end`. Nothing in an edge list would show that one was an edge.
fn pass_titles(input: &Input, lines: &mut Lines, end: Line) {
    for title in lines.take_while_ref(|title| title.number < end.number) {
        input.warn(format!("{} in line {} is taken for a title", quoted(title.text), title.number));
    }
}

/// Passes the titles and the header, and gives the columns if the file begins like an edge list.
fn read_heading(input: &Input, lines: &mut Lines) -> Outcome<Columns> {
    let opening = lines.clone().find(|&line| !is_title(line));
    if let Some((header, ends)) = opening.and_then(|line| Some((line, end_columns(line)?))) {
        pass_titles(input, lines, header);
        lines.next();
        return lines.peek().map(|first| Columns::of_header(header, ends, first)).transpose();
    }
    // A line of names looks like a title, so titles stand only above numbers.
    if let Some(line) = opening
        .filter(|line| line.text.len() <= MAX_EDGE_LINE && words(line.text).take(2).all(is_numeric))
    {
        pass_titles(input, lines, line);
    }
    if lines.peek().is_some_and(|line| line.text.len() > MAX_EDGE_LINE) {
        return Ok(None);
    }
    let mut widths = Vec::new();
    for line in lines.clone().take(2) {
        let mut cells = Vec::new();
        split(line, &mut cells)?;
        widths.push(cells.len());
    }
    let (Some(first), Some(&count)) = (lines.peek(), widths.last()) else { return Ok(None) };
    let is_bracketed = first.text.starts_with(['[', '(', '{', '<', '!']);
    let fits = (2..=3).contains(&count) && widths[0] <= count && widths[0] > 1 && !is_bracketed;
    if !fits && input.is_named() {
        return Err(first.error("a line must hold the two ends of an edge, and at most a label"));
    }
    let label = (count == 3).then_some(2);
    Ok(fits.then_some(Columns { count, indent: first.indent, ends: [0, 1], label, kind: None }))
}

pub fn parse(input: &Input, vertices: Vertices) -> Outcome<Vec<Graph>> {
    let mut lines = input.lines().data();
    let has_header = lines.clone().find(|&line| !is_title(line)).and_then(end_columns).is_some();
    let Some(columns) = read_heading(input, &mut lines)? else { return Ok(None) };
    let (is_directed, mut degree) = declarations(input);
    let Some(first) = lines.peek() else { return Ok(None) };
    if vertices == Vertices::Counted {
        let counts = lines.next().and_then(|line| line.cells().map(whole_number).collect_tuple());
        let Some((Some(points), Some(edges))) = counts.filter(|_| !has_header) else {
            return Ok(None);
        };
        if edges == 0 || lines.clone().count() != edges as usize {
            return Ok(None);
        }
        degree = Some(points as usize);
    }
    let are_words = !columns.ends.iter().all(|&end| first.cells().nth(end).is_some_and(is_numeric))
        && !words(first.text).take(2).all(is_numeric);
    let is_command = first.text.contains('=') || is_problem_line(first.text);
    if are_words && (vertices != Vertices::Named || is_command) {
        return Ok(None);
    }
    let (mut builder, mut legend) = (Builder::default(), Legend::new());
    let (mut names, mut cells, mut spacing) = (Numbering::default(), Vec::new(), None);
    let (mut edge_count, mut repeats_first_names) = (0, false);
    for line in lines {
        input.runtime.charge(WORK_PER_EDGE);
        split(line, &mut cells)?;
        if cells.len() != columns.count {
            let (found, wanted) = (cells.len(), columns.count);
            return Err(
                line.error(format!("the line has {found} cells, but an edge has {wanted} here"))
            );
        } else if line.indent != columns.indent || cells.contains(&"") {
            return Err(line.error("the row has an empty cell"));
        } else if edge_count > 0
            && *spacing.get_or_insert(line.blanks_above) != line.blanks_above
            && !input.is_named()
        {
            return Err(line.error("a blank line among the edges may part two graphs"));
        }
        let mut vertex = |word| match whole_number(word) {
            Some(number) if !are_words => Ok(number),
            _ if are_words
                && (input.is_named() || is_name(word) || has_header && !is_numeric(word)) =>
            {
                Ok(names.number(word))
            }
            _ => Err(line.error(format!("{} is not a vertex like the others", quoted(word)))),
        };
        let ends = [vertex(cells[columns.ends[0]])?, vertex(cells[columns.ends[1]])?];
        let label = columns.label.map_or(Ok(1), |place| label(&mut legend, line, cells[place]))?;
        let kind = columns.kind.map(|place| {
            direction_of(cells[place])
                .ok_or_else(|| line.error("the edge must be 'Directed' or 'Undirected'"))
        });
        let is_arc = input.options.directed.or(kind.transpose()?).or(is_directed) == Some(true);
        repeats_first_names |= edge_count > 0 && ends.iter().any(|&end| end < 2);
        builder.add_edge(line.number, ends, label, is_arc);
        edge_count += 1;
    }
    if are_words && !has_header && !repeats_first_names && !input.is_named() {
        return Err(
            first.error(format!("{} may be an edge, a header or a title", quoted(first.text)))
        );
    }
    if legend.is_mixed() {
        input.warn("some of its labels are numbers, and others are taken for words".to_owned());
    }
    let degree = match are_words {
        true => Some(names.count()),
        false => renumber(input, &mut builder, vertices, degree)?,
    };
    let Some(degree) = degree else { return Ok(None) };
    Ok(Some(vec![legend.apply(input.runtime, builder.finish(input.runtime, degree)?)]))
}

/// The number for the label `word`. What looks like a number and is none would be a new label.
fn label(legend: &mut Legend, line: Line, word: &str) -> Parsed<u32> {
    if !is_word(word) && matches!(Label::of(word), Label::Text(_)) {
        return Err(
            line.error(format!("the label {} is neither a number nor a word", quoted(word)))
        );
    }
    match legend.number(word) {
        0 => Err(line.error(ZERO_LABEL)),
        number => Ok(number),
    }
}

/// Whether `word` is surely no number, sign or piece of another format.
fn is_name(word: &str) -> bool {
    is_word(word) && !word.contains(['=', '[', ']', '?'])
}

/// Makes the vertices count from 0, and gives their number, unless that is not the one `declared`.
fn renumber(
    input: &Input,
    builder: &mut Builder,
    vertices: Vertices,
    declared: Option<usize>,
) -> Outcome<usize> {
    let mut used = builder.pairs.iter().flat_map(|&(ends, ..)| ends).collect_vec();
    sorting::sort(input.runtime, &mut used);
    used.dedup();
    let (first, largest) = (used[0].min(1), used[used.len() - 1]);
    let least_degree = (largest - first) as usize + 1;
    let degree = match (vertices, declared) {
        (Vertices::Named, _) if input.is_named() => used.len(),
        (Vertices::Named, _) if declared.is_none_or(|degree| degree == used.len()) => used.len(),
        (Vertices::Named, _) => return Ok(None),
        (_, None) => least_degree,
        (_, Some(degree)) if degree >= least_degree => degree,
        (Vertices::Numbered, _) if input.is_named() => least_degree,
        (_, Some(degree)) => {
            let cause = format!("the edges do not fit the {degree} vertices that are announced");
            return Err(FileError::at(builder.pairs[builder.pairs.len() - 1].2, cause));
        }
    };
    for end in builder.pairs.iter_mut().flat_map(|(ends, ..)| ends) {
        input.runtime.charge(1);
        *end = match vertices {
            Vertices::Named if used.len() < least_degree => {
                used.partition_point(|x| x < end) as Point
            }
            _ => *end - first,
        };
    }
    checked_degree(degree as u64).map(Some).map_err(|cause| FileError { line: None, cause })
}
