//! The one-line code of the catalogs: a line for each matrix, and a character for each entry.

use super::{Matrices, Matrix};
use crate::files::layout::{Input, Outcome};
use crate::files::lines::{Line, is_title};

/// The character of relation 0.
pub const CODE_ZERO: u32 = b'!' as u32;

/// Every coded matrix holds relation 0, and no white space.
fn is_code(line: Line) -> bool {
    line.text.contains('!') && !line.text.contains(' ') && !line.text.contains('\t')
}

/// Whether the text has coded matrices and nothing else.
pub fn is_written(input: &Input) -> bool {
    input.lines().all(is_code) && matches!(parse(input), Ok(Some(_)))
}

/// The matrices in coded lines. Comments may stand anywhere, and titles above the first.
pub fn parse(input: &Input) -> Outcome<Matrices> {
    // Relation 2 is written as `#`, so a comment has a blank or lacks relation 0.
    let is_comment = |line: Line| line.text.starts_with('#') && !is_code(line);
    let is_heading = |&line: &Line| !is_code(line) && !line.text.starts_with('!') && is_title(line);
    let lines = input.lines().filter(|&line| !is_comment(line));
    let mut lines = lines.skip_while(is_heading).peekable();
    if !lines.peek().is_some_and(|&line| is_code(line)) {
        return Ok(None);
    }
    let (mut matrices, mut entries) = (Matrices::default(), Vec::new());
    while let Some(line) = lines.next() {
        entries.clear();
        entries.extend(line.text.chars().map(|letter| u32::from(letter).wrapping_sub(CODE_ZERO)));
        let matrix = Matrix { degree: entries.len().isqrt(), entries: &entries };
        let is_short = !input.text.ends_with('\n')
            && lines.peek().is_none()
            && matrices.degrees.last().is_some_and(|&last| last > 1 && matrix.degree == 1);
        if matrix.degree.pow(2) != entries.len() || is_short {
            let length = entries.len();
            return Err(
                line.error(format!("the line is ragged or cut off: it has {length} characters"))
            );
        }
        check_codable(matrix)
            .map_err(|cause| line.error(format!("the line is damaged or cut off: {cause}")))?;
        matrices.push(matrix);
    }
    Ok(Some(matrices))
}

/// The one-line code has no room for a check of its own, so it takes only matrices that
/// could be configurations.
pub fn check_codable(matrix: Matrix) -> Result<(), &'static str> {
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
