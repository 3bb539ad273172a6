//! Names for the formats that are taken for files of matrices or graphs by mistake.

use super::{FileError, Parsed, coco};
use crate::runtime::Runtime;

/// How files of other formats begin.
const SIGNATURES: [(&str, &str); 5] = [
    ("%%MatrixMarket", "a Matrix Market file"),
    ("PK\u{3}\u{4}", "a zip archive or a spreadsheet"),
    ("\u{93}NUMPY", "a binary file of numpy"),
    ("*Vertices ", "a file of Pajek"),
    ("*vertices ", "a file of Pajek"),
];

fn other_format(name: &str, things: &str) -> FileError {
    FileError { line: None, cause: format!("it is {name}, and not a file of {things}") }
}

/// An error if `text` declares another format. Its numbers might pass for rows or edges.
pub fn refuse_declared_format(text: &str, things: &str) -> Parsed<()> {
    match SIGNATURES.iter().find(|(start, _)| text.starts_with(start)) {
        Some((_, name)) => Err(other_format(name, things)),
        None if text.contains('\0') => Err(other_format("a binary file", things)),
        None => Ok(()),
    }
}

/// The error for a text that holds no `things`, if it is well formed as a file of COCO.
pub fn coco_format(runtime: &Runtime, text: &str, things: &str) -> Option<FileError> {
    // Bare numbers or a bracketed matrix would fit some of COCO's formats too.
    let has = |letters: &[char]| text.contains(letters);
    let name = if has(&['(']) && coco::parse_numbers(runtime, text).is_ok() {
        "a COCO .nrs file (see ReadCocoIntersectionNumbers)"
    } else if has(&['(', ';']) && coco::parse_group(runtime, text).is_ok() {
        "a COCO .gen file (see ReadCocoGroup)"
    } else if has(&['(', ',']) && coco::parse_presentation(runtime, text).is_ok() {
        "a COCO .rep file (see ReadCocoPresentation)"
    } else if has(&['(']) && !has(&[' ']) && coco::parse_fusions(runtime, text).is_ok() {
        "a COCO .sub file (see ReadCocoFusions)"
    } else if has(&['/', 'C', '"'])
        && coco::parse_structures(runtime, text).is_ok_and(|_| has(&['(', '{']))
    {
        "a COCO .str file (see ReadCocoStructures)"
    } else {
        return None;
    };
    Some(other_format(name, things))
}
