//! The kernel functions of `gap/files.gi`.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

use closures_core::files::matrices::{self, Format, Matrix};
use closures_core::files::{FileError, read_text, write_text};
use closures_core::memory;

use super::{Argument, Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] =
    &[("readMatrices", read_matrices), ("writeMatrices", write_matrices)];

/// Runs `body` on a file, whose name goes into the message of a failure.
fn on_file<T>(
    file: &Argument,
    body: impl FnOnce(&Path) -> Result<T, FileError>,
) -> Result<T, Invalid> {
    let path = Path::new(OsStr::from_bytes(file.bytes()));
    body(path).map_err(|error| format!("<file> \"{}\"{error}", path.display()))
}

fn read_matrices(call: &Call) -> Result<Reply, Invalid> {
    let [file] = call.arguments();
    let matrices =
        on_file(file, |path| matrices::parse(call.runtime, &read_text(call.runtime, path)?))?;
    Ok(Reply::list(matrices.into_iter().map(|matrix| {
        call.runtime.charge(matrix.entries.len());
        Reply::list(matrix.entries.chunks_exact(matrix.degree).map(memory::copied))
    })))
}

fn write_matrices(call: &Call) -> Result<Reply, Invalid> {
    let [file, list, format] = call.arguments();
    let format = [Format::Rows, Format::Code, Format::Wl][format.integer()];
    let mut all = Vec::new();
    for (number, rows) in (1..).zip(list.list()) {
        let matrix = Matrix { degree: rows.list().len(), entries: rows.matrix(call.runtime) };
        if format == Format::Code {
            matrices::check_codable(&matrix)
                .map_err(|cause| format!("<mats>[{number}] cannot be written: {cause}"))?;
        }
        all.push(matrix);
    }
    on_file(file, |path| write_text(path, |out| matrices::write(call.runtime, out, &all, format)))?;
    Ok(true.into())
}
