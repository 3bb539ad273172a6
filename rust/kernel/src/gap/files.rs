//! The kernel functions of `gap/files.gi`, `gap/graphfiles.gi` and `gap/coco.gi`.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

use closures_core::files::coco::{self, Numbers, Presentation, Structure};
use closures_core::files::graphs::{self, Label};
use closures_core::files::matrices::{self, Format, Matrices, Matrix};
use closures_core::files::{self, FileError, Options, Reading, read_text, write_text};
use closures_core::runtime::Runtime;

use super::argument::Domain;
use super::{Argument, Call, Function, Reply};
use crate::guard::Invalid;

/// About the bytes that GAP spends on a list beside its entries.
const LIST_SIZE: usize = 48;
/// About the bytes that a colored graph takes on its way into GAP, beside its stored form.
const GRAPH_SIZE: usize = 400;

pub const FUNCTIONS: &[(&str, Function)] = &[
    ("readMatrices", read_matrices),
    ("writeMatrices", write_matrices),
    ("readGraphs", read_graphs),
    ("renumberedGraph", renumbered_graph),
    ("writeGraphs", write_graphs),
    ("readGroup", read_group),
    ("readFusions", read_fusions),
    ("readNumbers", read_numbers),
    ("readStructures", |call| read_coco(call, coco::parse_structures).map(reply_of_structures)),
    ("parseStructures", parse_structures),
    ("readPresentation", read_presentation),
    ("basicOrbitBounds", basic_orbit_bounds),
    ("writeLines", write_lines),
];

/// Runs `body` on a file, whose name goes into the message of a failure.
fn on_file<T>(
    file: &Argument,
    body: impl FnOnce(&Path) -> Result<T, FileError>,
) -> Result<T, Invalid> {
    let path = Path::new(OsStr::from_bytes(file.bytes()));
    body(path).map_err(|error| format!("<file> \"{}\"{error}", path.display()))
}

/// The options `format` and `directed` of a reader, each of which may be `fail`.
fn options<'a>(format: &Argument<'a>, directed: Option<&Argument>) -> Options<'a> {
    let format = format.given().map(|name| str::from_utf8(name.bytes()).expect("GAP checks it"));
    Options { format, directed: directed.map(Argument::boolean) }
}

fn reply_of_warnings(warnings: &[String]) -> Reply {
    Reply::list(warnings.iter().map(String::as_str))
}

/// The flat lists that `CLOSURES_CutIntoMatrices` takes. Room is claimed for its result too.
fn read_matrices(call: &Call) -> Result<Reply, Invalid> {
    let [file, format] = call.arguments();
    let Reading { content, warnings } = on_file(file, |path| {
        files::read_matrices(call.runtime, &read_text(call.runtime, path)?, options(format, None))
    })?;
    let (degrees, entries) = content.into_degrees_and_entries();
    let lists: usize = degrees.iter().map(|&degree| degree as usize + 1).sum();
    call.runtime.claim(1, lists * LIST_SIZE + 2 * entries.len() * size_of::<usize>());
    Ok(Reply::record([
        (c"degrees", degrees.into()),
        (c"entries", entries.into()),
        (c"warnings", reply_of_warnings(&warnings)),
    ]))
}

fn write_matrices(call: &Call) -> Result<Reply, Invalid> {
    let [file, list, format] = call.arguments();
    let format = [Format::Rows, Format::Code, Format::Wl][format.integer()];
    let mut all = Matrices::default();
    for (number, rows) in (1..).zip(list.list()) {
        let entries = rows.matrix(call.runtime);
        let matrix = Matrix { degree: rows.list().len(), entries: &entries };
        if format == Format::Code {
            matrices::check_codable(matrix)
                .map_err(|cause| format!("<mats>[{number}] cannot be written: {cause}"))?;
        }
        all.push(matrix);
    }
    on_file(file, |path| write_text(path, |out| matrices::write(call.runtime, out, &all, format)))?;
    Ok(true.into())
}

/// The `degrees` and the stored `forms` of the graphs in a file. Those whose labels or colors are
/// not their own numbers have an entry in `legends`.
fn read_graphs(call: &Call) -> Result<Reply, Invalid> {
    let [file, may_be_empty, format, directed] = call.arguments();
    let Reading { content: all, warnings } =
        on_file(file, |path| match read_text(call.runtime, path)? {
            text if may_be_empty.boolean() && text.trim().is_empty() => {
                Ok(Reading { content: Vec::new(), warnings: Vec::new() })
            }
            text => files::read_graphs(call.runtime, &text, options(format, directed.given())),
        })?;
    call.runtime.claim(all.len(), GRAPH_SIZE);
    let degrees: Vec<_> = all.iter().map(|graph| graph.numbered.degree() as u32).collect();
    let special = all.iter().zip(1_usize..).filter(|(g, _)| g.labels.len() + g.colors.len() > 0);
    let legends = Reply::list(special.map(|(graph, position)| {
        Reply::record([
            (c"position", position.into()),
            (c"labels", Reply::list(graph.labels.iter().map(reply_of_label))),
            (c"colors", Reply::list(graph.colors.iter().map(reply_of_label))),
        ])
    }));
    Ok(Reply::record([
        (c"degrees", degrees.into()),
        (c"forms", Reply::list(all.into_iter().map(|graph| graph.numbered))),
        (c"legends", legends),
        (c"warnings", reply_of_warnings(&warnings)),
    ]))
}

fn reply_of_label(label: &Label) -> Reply {
    match label {
        Label::Number(digits) => Reply::record([(c"number", digits.as_str().into())]),
        Label::Text(text) => Reply::record([(c"text", text.as_str().into())]),
    }
}

fn renumbered_graph(call: &Call) -> Result<Reply, Invalid> {
    let [form, numbers] = call.arguments();
    Ok(graphs::renumbered(call.runtime, &form.graph(), numbers.numbers()).into())
}

fn write_graphs(call: &Call) -> Result<Reply, Invalid> {
    let [file, list, name] = call.arguments();
    let name = String::from_utf8_lossy(name.bytes());
    let format = match &*name {
        "graph6" => graphs::Format::Graph6,
        "sparse6" => graphs::Format::Sparse6,
        "digraph6" => graphs::Format::Digraph6,
        "dimacs" => graphs::Format::Dimacs,
        "rows" => graphs::Format::Matrix(Format::Rows),
        "code" => graphs::Format::Matrix(Format::Code),
        "wl" => graphs::Format::Matrix(Format::Wl),
        _ => panic!("a format was expected"),
    };
    let all: Vec<_> = list.list().iter().map(Argument::graph).collect();
    for (number, graph) in (1..).zip(&all) {
        graphs::check_writable(call.runtime, graph, format).map_err(|cause| {
            format!("<graphs>[{number}] cannot be written as \"{name}\": {cause}")
        })?;
    }
    on_file(file, |path| write_text(path, |out| graphs::write(call.runtime, out, &all, format)))?;
    Ok(true.into())
}

fn read_coco<T>(
    call: &Call,
    parse: fn(&Runtime, &str) -> Result<T, FileError>,
) -> Result<T, Invalid> {
    on_file(&call.arguments[0], |path| parse(call.runtime, &read_text(call.runtime, path)?))
}

fn read_group(call: &Call) -> Result<Reply, Invalid> {
    let (degree, generators) = read_coco(call, coco::parse_group)?;
    let extent =
        generators.iter().flat_map(|g| g.moves()).map(|&(point, _)| point as usize + 1).max();
    let domain = Domain::first(call.runtime, extent.unwrap_or(0));
    let generators = Reply::list(generators.iter().map(|g| Reply::sparse_permutation(g, &domain)));
    Ok(Reply::record([(c"degree", degree.into()), (c"generators", generators)]))
}

fn read_fusions(call: &Call) -> Result<Reply, Invalid> {
    Ok(Reply::list(read_coco(call, coco::parse_fusions)?.into_iter().map(Reply::list)))
}

fn read_numbers(call: &Call) -> Result<Reply, Invalid> {
    let Numbers { block_ranks, transposed, entries } = read_coco(call, coco::parse_numbers)?;
    let numbers = super::fusion::reply_of_entries(&entries);
    Ok(Reply::record([
        (c"blockRanks", block_ranks.into()),
        (c"transposed", transposed.into()),
        (c"numbers", numbers),
    ]))
}

fn reply_of_structure(structure: Structure) -> Reply {
    match structure {
        Structure::Point(point) => (point as usize + 1).into(),
        Structure::Tuple(members) => {
            Reply::record([(c"tuple", Reply::list(members.into_iter().map(reply_of_structure)))])
        }
        Structure::Set(members) => {
            Reply::record([(c"set", Reply::list(members.into_iter().map(reply_of_structure)))])
        }
    }
}

fn reply_of_structures(structures: Vec<(Structure, Option<u32>)>) -> Reply {
    Reply::list(structures.into_iter().map(|(structure, bound)| {
        Reply::record([
            (c"structure", reply_of_structure(structure)),
            (c"bound", bound.map(|bound| bound as usize).into()),
        ])
    }))
}

fn parse_structures(call: &Call) -> Result<Reply, Invalid> {
    let parsed =
        coco::parse_structures(call.runtime, &String::from_utf8_lossy(call.arguments[0].bytes()));
    Ok(reply_of_structures(parsed.map_err(|error| format!("<structures>{error}"))?))
}

fn basic_orbit_bounds(call: &Call) -> Result<Reply, Invalid> {
    let [moved, generators, positions] = call.arguments();
    let domain = moved.domain(call.runtime);
    let generators = generators.permutations(call.runtime, &domain);
    Ok(coco::basic_orbit_bounds(call.runtime, domain.degree(), generators, &positions.points())
        .into())
}

fn read_presentation(call: &Call) -> Result<Reply, Invalid> {
    let Presentation { generators, subgroup, relators } =
        read_coco(call, coco::parse_presentation)?;
    Ok(Reply::record([
        (c"count", (generators as usize).into()),
        (c"subgroup", Reply::list(subgroup)),
        (c"relators", Reply::list(relators)),
    ]))
}

fn write_lines(call: &Call) -> Result<Reply, Invalid> {
    let [file, lines] = call.arguments();
    let lines: Vec<_> = lines.list().iter().map(Argument::bytes).collect();
    on_file(file, |path| write_text(path, |out| coco::write_lines(out, &lines)))?;
    Ok(true.into())
}
