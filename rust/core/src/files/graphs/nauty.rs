//! Reading graph6, sparse6 and digraph6, as `formats.txt` of nauty defines them.
//!
//! A line holds one graph, and each of its characters six bits.

use super::{Graph, checked_degree};
use crate::Point;
use crate::files::layout::{Input, Outcome};
use crate::files::lines::{Line, is_title};
use crate::files::quoted;
use crate::graph::{ColoredGraph, LabeledPair};
use crate::runtime::{Runtime, sorting};

/// The character of six zero bits.
pub const ZERO: u8 = 63;
/// The character of six one bits, which also announces a longer number of vertices.
pub const ONES: u8 = 126;
/// The graph without vertices, in graph6, sparse6 and digraph6.
const NULL_GRAPHS: [&str; 3] = ["?", ":?", "&?"];
/// A capitalized word of so many letters is taken for a word, though `Graphs` is valid graph6.
const SHORTEST_PLAIN_WORD: usize = 4;
/// About the table lookups that it takes to read or write a bit.
pub const WORK_PER_BIT: usize = 4;
const HEADERS: [&str; 3] = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];

/// The bits that sparse6 spends on a vertex.
pub fn vertex_width(degree: usize) -> usize {
    degree.next_power_of_two().ilog2() as usize
}

/// A line without headers, a comment, and the quotes and separators that other programs add.
fn code_of(line: &str) -> &str {
    let is_comment = |at: usize| at == 0 || line[..at].ends_with(char::is_whitespace);
    let line = line.find('#').filter(|&at| is_comment(at)).map_or(line, |at| &line[..at]);
    let is_wrapping = |c: char| c.is_whitespace() || matches!(c, '"' | '\'' | ',' | '\u{feff}');
    let mut code = line.trim_matches(is_wrapping);
    while let Some(rest) = HEADERS.iter().find_map(|header| code.strip_prefix(header)) {
        code = rest.trim_matches(is_wrapping);
    }
    code
}

/// The mark of the format, which graph6 lacks, and the rest of `code`.
fn split_mark(code: &str) -> (Option<u8>, &str) {
    match code.bytes().next() {
        Some(mark @ (b':' | b';' | b'&')) => (Some(mark), &code[1..]),
        _ => (None, code),
    }
}

fn stray_letter(body: &str) -> Option<char> {
    body.chars().find(|letter| !(char::from(ZERO)..=char::from(ONES)).contains(letter))
}

/// The bits of some characters, from the left.
struct Bits<'a> {
    letters: &'a [u8],
    passed: usize,
}

impl<'a> Bits<'a> {
    fn new(body: &'a str) -> Result<Self, String> {
        match stray_letter(body) {
            Some(letter) => Err(format!(
                "the character {} does not occur in graph6, sparse6 or digraph6",
                quoted(&letter.to_string())
            )),
            None => Ok(Self { letters: body.as_bytes(), passed: 0 }),
        }
    }

    fn left(&self) -> usize {
        6 * self.letters.len() - self.passed
    }

    fn bit(&self, at: usize) -> u8 {
        (self.letters[at / 6] - ZERO) >> (5 - at % 6) & 1
    }

    fn take(&mut self, count: usize) -> Option<u64> {
        (count <= self.left()).then(|| {
            self.passed += count;
            (self.passed - count..self.passed).fold(0, |sum, at| 2 * sum + u64::from(self.bit(at)))
        })
    }

    fn take_degree(&mut self) -> Result<usize, String> {
        let (announcement, width) = match self.letters {
            [ONES, ONES, ..] => (12, 36),
            [ONES, ..] => (6, 18),
            _ => (0, 6),
        };
        self.passed = announcement;
        checked_degree(self.take(width).ok_or("the line is cut off in its number of vertices")?)
    }

    /// Checks that the rest is a bit for each pair of a graph or digraph, and then zeros.
    fn check_table(&self, degree: usize, is_directed: bool) -> Result<(), String> {
        let (name, count) = match is_directed {
            true => ("digraph6", degree * degree),
            false => ("graph6", degree * (degree - 1) / 2),
        };
        let (found, wanted) = (self.left() / 6, count.div_ceil(6));
        if found != wanted {
            let fault = if found < wanted { "cut off" } else { "too long" };
            let [found, wanted] = [found, wanted].map(|length| length + self.passed / 6);
            return Err(format!(
                "the line is {fault}: it has {found} characters, and {name} needs {wanted} \
                 for {degree} vertices"
            ));
        }
        if (count..self.left()).any(|at| self.bit(self.passed + at) == 1) {
            return Err(format!("the line is damaged: {name} pads its last character with zeros"));
        }
        Ok(())
    }
}

/// Whether `code` begins like a graph and has a length that fits.
fn is_well_formed(code: &str) -> bool {
    let (mark, body) = split_mark(code);
    let check = || {
        let mut bits = Bits::new(body)?;
        let degree = bits.take_degree()?;
        if mark == Some(b':') { Ok(()) } else { bits.check_table(degree, mark.is_some()) }
    };
    mark != Some(b';') && stray_letter(body).is_none() && check().is_ok()
}

fn has_blank(text: &str) -> bool {
    text.contains(' ') || text.contains('\t')
}

fn is_plain(word: &str) -> bool {
    word.len() >= SHORTEST_PLAIN_WORD && word.bytes().skip(1).all(|b| b.is_ascii_lowercase())
}

/// Whether one of the words of `text` is a graph, or all of them together are.
fn hides_graph(text: &str) -> bool {
    text.split([' ', '\t', ',']).any(|word| is_well_formed(word) && !is_plain(word))
        || is_well_formed(&text.replace(char::is_whitespace, ""))
}

/// Whether `line` is a title of several words, and no damaged graph.
fn is_heading(line: Line) -> bool {
    let code = code_of(line.text);
    has_blank(code)
        && split_mark(code).0.is_none()
        && !code.contains(['?', '@', '~', '`', '^', '{', '}', '|', '\\'])
        && is_title(line)
        && !hides_graph(code)
}

/// The graphs of a file. Comments and the reports of nauty's tools may stand anywhere, and titles
/// above the first graph.
pub fn parse(input: &Input) -> Outcome<Vec<Graph>> {
    let is_remark =
        |code: &str| code.is_empty() || code.starts_with(">A ") || code.starts_with(">Z ");
    let lines = input.lines().filter(|line| !is_remark(code_of(line.text)));
    let mut lines = lines.peekable();
    while let Some(title) = lines.next_if(|&line| is_heading(line)) {
        if !title.text.split_whitespace().any(is_plain) {
            input.warn(format!(
                "{} in line {} is taken for a title",
                quoted(title.text),
                title.number
            ));
        }
    }
    let Some(first) = lines.peek() else {
        let has_header = input.lines().any(|line| HEADERS.iter().any(|h| line.text.starts_with(h)));
        let is_empty = input.lines().all(|line| is_remark(code_of(line.text)));
        return Ok((has_header && is_empty).then(Vec::new));
    };
    // A damaged graph still begins with a mark or a number of vertices, and is no list or phrase.
    let opening = code_of(first.text);
    let is_list =
        opening.contains(',') || opening.starts_with(['[', '{']) && !is_well_formed(opening);
    let is_phrase = has_blank(opening) && !hides_graph(opening);
    if !opening.starts_with(|c| matches!(c, ':' | ';' | '&' | '?'..='~')) || is_list || is_phrase {
        return Ok(None);
    }
    let mut graphs: Vec<Graph> = Vec::new();
    for line in lines {
        let code = code_of(line.text);
        if NULL_GRAPHS.contains(&code) {
            input.warn(format!(
                "the graph in line {} is left out, since it has no vertices",
                line.number
            ));
            continue;
        }
        let graph = decode(input.runtime, code, graphs.last().map(|last| &last.numbered));
        graphs.push(graph.map_err(|cause| line.error(cause))?.into());
    }
    Ok(Some(graphs))
}

fn decode(
    runtime: &Runtime,
    code: &str,
    previous: Option<&ColoredGraph>,
) -> Result<ColoredGraph<'static>, String> {
    let (mark, body) = split_mark(code);
    let mut bits = Bits::new(body)?;
    if mark == Some(b';') {
        let previous = previous.ok_or("incremental sparse6 needs a graph before it")?;
        let mut pairs = sparse_pairs(runtime, bits, previous.degree())?;
        pairs.extend(previous.nonzero_pairs(runtime));
        // The line lists the edges that change.
        sorting::sort(runtime, &mut pairs);
        let changed = pairs.chunk_by(|a, b| a[..2] == b[..2]).filter(|run| run.len() % 2 == 1);
        let pairs = changed.map(|run| run[0]).collect();
        return Ok(ColoredGraph::of_pairs(runtime, previous.degree(), [], pairs));
    }
    let degree = bits.take_degree()?;
    if mark == Some(b':') {
        let pairs = sparse_pairs(runtime, bits, degree)?;
        return Ok(ColoredGraph::of_multiple_pairs(runtime, degree, [], pairs));
    }
    let is_directed = mark.is_some();
    bits.check_table(degree, is_directed)?;
    let ones: usize = bits.letters.iter().map(|letter| (letter - ZERO).count_ones() as usize).sum();
    runtime.claim(ones, 2 * size_of::<LabeledPair>());
    let mut pairs = Vec::new();
    for x in 0..degree as Point {
        runtime.charge(WORK_PER_BIT * degree);
        for y in 0..if is_directed { degree as Point } else { x } {
            if bits.take(1) == Some(1) {
                pairs.push([x, y, 1]);
                pairs.extend((!is_directed).then_some([y, x, 1]));
            }
        }
    }
    Ok(ColoredGraph::of_pairs(runtime, degree, [], pairs))
}

/// The edges of sparse6 in both directions, each as often as it is listed.
fn sparse_pairs(
    runtime: &Runtime,
    mut bits: Bits,
    degree: usize,
) -> Result<Vec<LabeledPair>, String> {
    let width = vertex_width(degree);
    runtime.claim(bits.left() / (width + 1), 2 * size_of::<LabeledPair>());
    let (mut pairs, mut current) = (Vec::new(), 0);
    loop {
        runtime.charge(WORK_PER_BIT * (width + 1));
        let (start, left) = (bits.passed, bits.left());
        let step = bits.take(width + 1).map(|x| (current + (x >> width), x & ((1 << width) - 1)));
        let Some((x, y)) = step.filter(|&(x, y)| x.max(y) < degree as u64) else {
            // Only the padding may be left: fewer than six bits, all but the first of them ones.
            if left < 6 && (1..left).all(|at| bits.bit(start + at) == 1) {
                return Ok(pairs);
            }
            return Err(match step {
                Some(_) => format!("the line is damaged: an edge leaves its {degree} vertices"),
                None => "the line is cut off in the middle of an edge".to_owned(),
            });
        };
        current = x.max(y);
        if y <= x {
            pairs.push([x as Point, y as Point, 1]);
            pairs.extend((x != y).then_some([y as Point, x as Point, 1]));
        }
    }
}
