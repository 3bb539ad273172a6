//! The rule by which every file of matrices or graphs is read.
//!
//! A layout is a strict grammar that accounts for every line. A file is read if all layouts that
//! accept it agree. Otherwise the error names the readings, and the option `format` picks one.

use std::cell::RefCell;

use itertools::Itertools;

use super::lines::{Lines, is_title};
use super::{FileError, Parsed};
use crate::runtime::Runtime;

/// The layouts that are also formats of the writers.
const WRITTEN_LAYOUTS: [&str; 5] = ["rows", "code", "wl", "graph6", "dimacs"];

/// More lines of titles than this give a warning, since they may be a list of named edges.
const USUAL_TITLES: usize = 2;

/// What the user says about a file.
#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    /// The name of its layout.
    pub format: Option<&'a str>,
    /// Whether its edges are arcs.
    pub directed: Option<bool>,
}

/// The content of a file.
#[derive(Debug, PartialEq, Eq)]
pub struct Reading<T> {
    /// Its matrices or graphs.
    pub content: T,
    /// What the user must be told about the way in which it was read.
    pub warnings: Vec<String>,
}

/// A file as one layout gets it.
pub struct Input<'a> {
    pub runtime: &'a Runtime<'a>,
    /// The text, whose lines end in `\n`.
    pub text: &'a str,
    pub options: Options<'a>,
    pub allows_negative_entries: bool,
    warnings: RefCell<Vec<String>>,
}

impl<'a> Input<'a> {
    pub fn new(runtime: &'a Runtime<'a>, text: &'a str, options: Options<'a>, signs: bool) -> Self {
        Self {
            runtime,
            text,
            options,
            allows_negative_entries: signs,
            warnings: RefCell::default(),
        }
    }

    /// The same file with another option `format`.
    pub fn with_format(&self, format: Option<&'a str>) -> Self {
        let options = Options { format, ..self.options };
        Self::new(self.runtime, self.text, options, self.allows_negative_entries)
    }

    /// Whether the user named the layout, which then takes doubtful files too.
    pub fn is_named(&self) -> bool {
        self.options.format.is_some()
    }

    pub fn lines(&self) -> Lines<'a> {
        Lines::new(self.runtime, self.text)
    }

    pub fn warn(&self, warning: String) {
        self.warnings.borrow_mut().push(warning);
    }
}

/// What a grammar makes of a file. It is `Ok(None)` if the file does not even begin to fit.
pub type Outcome<T> = Parsed<Option<T>>;
type Grammar<T> = Box<dyn Fn(&Input) -> Outcome<T>>;

pub struct Layout<T> {
    /// The value of the option `format` that picks it.
    pub name: &'static str,
    /// Words that follow "reads it as".
    pub description: &'static str,
    grammar: Grammar<T>,
}

impl<T: 'static> Layout<T> {
    pub fn new(
        name: &'static str,
        description: &'static str,
        grammar: impl Fn(&Input) -> Outcome<T> + 'static,
    ) -> Self {
        Self { name, description, grammar: Box::new(grammar) }
    }

    pub fn map<U: 'static>(self, convert: fn(&Runtime, T) -> U) -> Layout<U> {
        Layout::new(self.name, self.description, move |input| {
            Ok((self.grammar)(input)?.map(|content| convert(input.runtime, content)))
        })
    }

    /// The same layout, for a grammar that passes any titles at the top.
    pub fn with_titles(self) -> Self {
        Self::new(self.name, self.description, move |input| {
            let Some(content) = (self.grammar)(input)? else { return Ok(None) };
            let lines = input.lines().data();
            let count =
                lines.take_while(|&line| is_title(line) && line.cells().count() > 1).count();
            if count > USUAL_TITLES && !input.is_named() {
                input.warn(format!("its first {count} lines are taken for titles"));
            }
            Ok(Some(content))
        })
    }

    pub fn read(&self, input: &Input) -> Outcome<Reading<T>> {
        let outcome = (self.grammar)(input);
        let warnings = input.warnings.take();
        Ok(outcome?.map(|content| Reading { content, warnings }))
    }

    fn offer(&self) -> String {
        format!("format := \"{}\" reads it as {}", self.name, self.description)
    }
}

/// The content of a file of `things`. `written` is the grammar of just the texts that the writers
/// give in the format "rows". Those must read back, so another reading of one is only a warning.
pub fn choose<T: PartialEq + 'static>(
    input: &Input,
    things: &str,
    written: &Layout<T>,
    layouts: &[Layout<T>],
) -> Parsed<Reading<T>> {
    let Some(name) = input.options.format else {
        return agree(input, things, written, &layouts.iter().collect_vec());
    };
    if name == written.name
        && let Some(reading) = written.read(input)?
    {
        return Ok(reading);
    }
    let named = layouts.iter().find(|layout| layout.name == name);
    let error = match named.map(|layout| layout.read(input)) {
        Some(Ok(Some(reading))) => return Ok(reading),
        Some(Err(error)) => error,
        _ => FileError { line: None, cause: format!("it is not in the format \"{name}\"") },
    };
    if !WRITTEN_LAYOUTS.contains(&name) {
        return Err(error);
    }
    // GAP shows a writer's option to a reader among its arguments, which converts a file.
    let others = layouts.iter().filter(|layout| WRITTEN_LAYOUTS.contains(&layout.name));
    agree(&input.with_format(None), things, written, &others.collect_vec()).map_err(|_| error)
}

fn agree<T: PartialEq + 'static>(
    input: &Input,
    things: &str,
    written: &Layout<T>,
    layouts: &[&Layout<T>],
) -> Parsed<Reading<T>> {
    let mut readings = Vec::from_iter(written.read(input)?.map(|reading| (written, reading)));
    let is_written = !readings.is_empty();
    let mut refusals = Vec::new();
    for &layout in layouts.iter().filter(|layout| !is_written || layout.name != written.name) {
        match layout.read(input) {
            Ok(Some(new)) if readings.iter().all(|(_, old)| old.content != new.content) => {
                readings.push((layout, new));
            }
            Ok(_) => {}
            Err(error) => refusals.push((layout.name, error)),
        }
    }
    let offers =
        |first: usize| readings[first..].iter().map(|(layout, _)| layout.offer()).join(", and ");
    if readings.len() > 1 && !is_written {
        return Err(FileError { line: None, cause: format!("it is ambiguous: {}", offers(0)) });
    } else if readings.len() > 1 {
        let warning = format!("it is read as {}, but {}", written.description, offers(1));
        readings[0].1.warnings.push(warning);
    }
    if let Some((_, reading)) = readings.into_iter().next() {
        return Ok(reading);
    }
    let mut error = furthest(input, things, refusals);
    for layout in layouts {
        if let Ok(Some(_)) = layout.read(&input.with_format(Some(layout.name))) {
            error.cause += &format!("; {}", layout.offer());
        }
    }
    Err(error)
}

/// The errors of the layouts that came furthest, of which the file most likely has one.
fn furthest(input: &Input, things: &str, refusals: Vec<(&str, FileError)>) -> FileError {
    let refusals = refusals.into_iter().max_set_by_key(|(_, error)| error.line);
    let refusals = refusals.into_iter().unique_by(|(_, error)| error.cause.clone()).collect_vec();
    let cause = match &refusals[..] {
        [] => {
            let Some(line) = input.lines().data().next() else {
                return FileError::at(1, "the file is empty");
            };
            return line.error(format!("{} begins no {things}", super::quoted(line.text)));
        }
        [(_, only)] => only.cause.clone(),
        all => all.iter().map(|(name, error)| format!("as \"{name}\", {}", error.cause)).join("; "),
    };
    FileError { line: refusals[0].1.line, cause }
}
