//! Files of relation matrices: plain rows, the catalogs' one-line code, and `.wl`.

use std::io::{self, Write};

use super::{FileError, quoted};
use crate::runtime::Runtime;

/// The character of relation 0 in the one-line code.
const CODE_ZERO: u32 = 33;

/// A square matrix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    /// The number of rows, at least 1.
    pub degree: usize,
    /// The entries, row by row.
    pub entries: Vec<u32>,
}

/// How matrices are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// A line of numbers for each row, and a blank line between matrices.
    Rows,
    /// A line for each matrix, and a character for each entry.
    Code,
    /// The lines `order n` and `dimension 2`, then the entries.
    Wl,
}

/// A line that is not blank, with its number.
type Line<'a> = (usize, &'a str);

/// The matrices in `text`, in whichever format it has.
pub fn parse(runtime: &Runtime, text: &str) -> Result<Vec<Matrix>, FileError> {
    if text.trim().is_empty() {
        return Err(FileError::at(1, "the file is empty"));
    }
    let lines = || {
        let numbered = (1..).zip(text.lines()).inspect(|(_, line)| runtime.charge(line.len()));
        numbered
            .map(|(number, line)| (number, line.trim_ascii()))
            .filter(|(_, line)| !line.is_empty())
    };
    let matrices = if lines().any(|(_, line)| keyword(line, "dimension").is_some())
        && lines().any(|(_, line)| keyword(line, "order").is_some())
    {
        parse_wl(lines())?
    } else if lines().any(|(_, line)| is_code(line))
        && !lines().any(|(_, line)| words(line).count() > 1 && row(line).is_ok())
    {
        parse_code(lines(), text.ends_with('\n'))?
    } else {
        parse_rows(lines())?
    };
    match lines().find(|(_, line)| !line.starts_with('#')) {
        Some((number, line)) if matrices.is_empty() => {
            Err(FileError::at(number, format!("{} begins no matrix", quoted(line))))
        }
        _ => Ok(matrices),
    }
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    let data = line.split('#').next().unwrap_or_default();
    data.split(|c: char| c.is_whitespace() || ",;[]\"".contains(c)).filter(|word| !word.is_empty())
}

/// Numerical programs write `2.0` or `2e+00`. `2.000` might also be two thousand.
fn number(word: &str) -> Option<u32> {
    let is_ambiguous = word.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3);
    let from_float = || {
        let value: f64 = word.parse().ok().filter(|_| !is_ambiguous)?;
        (f64::from(value as u32) == value).then_some(value as u32)
    };
    word.parse().ok().or_else(from_float)
}

fn row(line: &str) -> Result<Vec<u32>, String> {
    let entry =
        |word| number(word).ok_or_else(|| format!("{} is not a relation number", quoted(word)));
    words(line).map(entry).collect()
}

/// The number in a line such as `order 16`.
fn keyword(line: &str, name: &str) -> Option<usize> {
    let mut words = words(line);
    let number = words.next().filter(|&word| word == name).and(words.next())?.parse().ok();
    number.filter(|_| words.next().is_none())
}

/// A title has words. A row with one damaged entry is none.
fn is_title(line: &str) -> bool {
    let numbers = words(line).filter(|word| word.parse::<f64>().is_ok()).count();
    let others = words(line).count() - numbers;
    others > 0 && others >= numbers
}

fn cut_off(line: usize, first: usize, found: usize, wanted: usize, what: &str) -> FileError {
    FileError::at(
        line,
        format!(
            "the matrix that begins in line {first} is cut off after {found} of {wanted} {what}"
        ),
    )
}

fn parse_rows<'a>(lines: impl Iterator<Item = Line<'a>>) -> Result<Vec<Matrix>, FileError> {
    let mut lines = lines.filter(|(_, line)| words(line).next().is_some()).peekable();
    let mut matrices = Vec::new();
    // The first matrix with a gap between its rows; a lost row would show only at the end.
    let mut suspect = None;
    while let Some((first, line)) = lines.next() {
        if is_title(line) {
            continue;
        }
        let mut entries = row(line).map_err(|cause| FileError::at(first, cause))?;
        let degree = entries.len();
        // A lone number right above longer rows is a title too.
        if degree == 1
            && lines.peek().is_some_and(|&(next, line)| {
                next == first + 1 && words(line).count() > 1 && !is_title(line)
            })
        {
            continue;
        }
        let mut last = first;
        for found in 1..degree {
            let Some((number, line)) = lines.next() else {
                return Err(suspect.unwrap_or_else(|| cut_off(last, first, found, degree, "rows")));
            };
            let row = row(line).map_err(|cause| FileError::at(number, cause))?;
            if row.len() != degree {
                let cause = format!(
                    "the row has {} entries, but the one in line {first} has {degree}",
                    row.len()
                );
                return Err(FileError::at(number, cause));
            }
            if number > last + 1 && found > 1 && last - first + 1 == found {
                suspect.get_or_insert_with(|| cut_off(last, first, found, degree, "rows"));
            }
            entries.extend(row);
            last = number;
        }
        matrices.push(Matrix { degree, entries });
    }
    Ok(matrices)
}

fn parse_wl<'a>(lines: impl Iterator<Item = Line<'a>>) -> Result<Vec<Matrix>, FileError> {
    let lines = lines.filter(|(_, line)| words(line).next().is_some());
    let mut lines =
        lines.skip_while(|(_, line)| keyword(line, "order").is_none() && is_title(line)).peekable();
    let mut matrices = Vec::new();
    while let Some((first, line)) = lines.next() {
        let degree = keyword(line, "order").filter(|degree| (1..1 << 16).contains(degree));
        let degree = degree.ok_or_else(|| {
            FileError::at(first, "'order n' with n from 1 to 65535 must come here")
        })?;
        let dimension = lines.next().unwrap_or((first, ""));
        if keyword(dimension.1, "dimension") != Some(2) {
            return Err(FileError::at(dimension.0, "'dimension 2' must follow the order"));
        }
        let (mut entries, mut last) = (Vec::new(), dimension.0);
        while entries.len() < degree * degree {
            let Some((number, line)) = lines.next_if(|(_, line)| keyword(line, "order").is_none())
            else {
                return Err(cut_off(last, first, entries.len(), degree * degree, "entries"));
            };
            entries.extend(row(line).map_err(|cause| FileError::at(number, cause))?);
            last = number;
        }
        if entries.len() > degree * degree {
            return Err(FileError::at(
                last,
                format!("the matrix has more than {} entries", degree * degree),
            ));
        }
        matrices.push(Matrix { degree, entries });
    }
    Ok(matrices)
}

/// Every coded matrix holds relation 0, and no white space.
fn is_code(line: &str) -> bool {
    line.contains('!') && !line.contains([' ', '\t'])
}

fn parse_code<'a>(
    lines: impl Iterator<Item = Line<'a>>,
    is_ended: bool,
) -> Result<Vec<Matrix>, FileError> {
    let mut lines = lines.peekable();
    let mut matrices: Vec<Matrix> = Vec::new();
    while let Some((number, line)) = lines.next() {
        let is_text = !is_code(line)
            && !line.starts_with('!')
            && (line.starts_with('#') || matrices.is_empty());
        if is_text {
            continue;
        }
        let entries: Vec<u32> =
            line.chars().map(|letter| u32::from(letter).wrapping_sub(CODE_ZERO)).collect();
        let matrix = Matrix { degree: entries.len().isqrt(), entries };
        let is_short = !is_ended
            && lines.peek().is_none()
            && matrices.last().is_some_and(|last| last.degree > 1 && matrix.degree == 1);
        if matrix.degree.pow(2) != matrix.entries.len() || is_short {
            let cause = format!(
                "the line is ragged or cut off: it has {} characters",
                matrix.entries.len()
            );
            return Err(FileError::at(number, cause));
        }
        check_codable(&matrix).map_err(|cause| {
            FileError::at(number, format!("the line is damaged or cut off: {cause}"))
        })?;
        matrices.push(matrix);
    }
    Ok(matrices)
}

/// The one-line code has no room for a check of its own, so it takes only matrices that
/// could be configurations.
pub fn check_codable(matrix: &Matrix) -> Result<(), &'static str> {
    let mut places = [[false; 2]; 256 - CODE_ZERO as usize];
    for (at, &entry) in matrix.entries.iter().enumerate() {
        let place = places
            .get_mut(entry as usize)
            .ok_or("the one-line code holds only the relations 0 to 222")?;
        place[usize::from(at % (matrix.degree + 1) == 0)] = true;
    }
    if places.contains(&[true; 2]) {
        return Err("in the one-line code no relation lies both on and off the diagonal");
    }
    if !places.is_sorted_by_key(|place| *place == [false; 2]) {
        return Err("in the one-line code the relations count from 0 without gaps");
    }
    Ok(())
}

/// Writes `matrices`, which for [`Format::Code`] pass [`check_codable`].
pub fn write(
    runtime: &Runtime,
    out: &mut dyn Write,
    matrices: &[Matrix],
    format: Format,
) -> io::Result<()> {
    if matrices.is_empty() {
        writeln!(out, "# no matrices")?;
    }
    for (index, matrix) in matrices.iter().enumerate() {
        match format {
            Format::Rows if index > 0 => writeln!(out)?,
            Format::Wl => writeln!(out, "order {}\ndimension 2", matrix.degree)?,
            _ => {}
        }
        for row in matrix.entries.chunks_exact(matrix.degree) {
            runtime.charge(32 * row.len());
            if format == Format::Code {
                out.write_all(
                    &row.iter().map(|&entry| (entry + CODE_ZERO) as u8).collect::<Vec<_>>(),
                )?;
            } else {
                writeln!(out, "{}", row.iter().map(u32::to_string).collect::<Vec<_>>().join(" "))?;
            }
        }
        if format == Format::Code {
            writeln!(out)?;
        }
    }
    Ok(())
}
