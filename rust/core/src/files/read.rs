//! The two readers that find the layout of a file from its content.

use super::graphs::{self, Graph};
use super::layout::{Input, Options, Reading, choose};
use super::matrices::{self, Matrices};
use super::{Parsed, foreign};
use crate::runtime::Runtime;

/// A text that is just as the writer gives the one-line code must read back, although its `#` may
/// look like the start of a comment. So that layout is named for the user.
fn input<'a>(runtime: &'a Runtime, text: &'a str, options: Options<'a>, signs: bool) -> Input<'a> {
    let input = Input::new(runtime, text, options, signs);
    if !input.is_named() && matrices::is_written_code(&input) {
        input.with_format(Some("code"))
    } else {
        input
    }
}

/// The square matrices of relation numbers in `text`, whose lines end in `\n`.
pub fn read_matrices(runtime: &Runtime, text: &str, options: Options) -> Parsed<Reading<Matrices>> {
    const THINGS: &str = "relation matrices";
    foreign::refuse_declared_format(text, THINGS)?;
    let input = input(runtime, text, options, false);
    choose(&input, "matrix", &matrices::written_layout(), &matrices::layouts()).map_err(
        |mut error| {
            if let Some(error) = foreign::coco_format(runtime, text, THINGS) {
                return error;
            }
            let input = input.with_format(None);
            if let Some(layout) =
                graphs::layouts().iter().find(|layout| matches!(layout.read(&input), Ok(Some(_))))
            {
                error.cause += &format!("; ReadColoredGraphs reads it as {}", layout.description);
            }
            error
        },
    )
}

/// The graphs in `text`, whose lines end in `\n`. Each matrix gives the labels of a graph.
pub fn read_graphs(runtime: &Runtime, text: &str, options: Options) -> Parsed<Reading<Vec<Graph>>> {
    foreign::refuse_declared_format(text, "graphs in a known format")?;
    let written = matrices::written_layout().map(graphs::of_matrices);
    let of_matrices =
        matrices::layouts().into_iter().map(|layout| layout.with_titles().map(graphs::of_matrices));
    let layouts: Vec<_> = of_matrices.chain(graphs::layouts()).collect();
    choose(&input(runtime, text, options, true), "graph", &written, &layouts)
        .map_err(|error| foreign::coco_format(runtime, text, "graphs").unwrap_or(error))
}
