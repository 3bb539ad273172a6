//! Reading and writing text files, in the forms in which people save them.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use flate2::Compression;
use flate2::bufread::MultiGzDecoder;
use flate2::write::GzEncoder;

use super::FileError;
use crate::runtime::Runtime;

/// The bytes that are read between two looks at Ctrl-C and the memory limit.
const CHUNK: u64 = 1 << 20;
/// The room for each byte of a file: itself, a decoded copy, and an entry of four bytes.
const ROOM_PER_BYTE: usize = 6;
/// The first bytes of a file from gzip.
const GZIP_MAGIC: [u8; 2] = [0x1f, 0x8b];
/// The most symbolic links that are followed, as in Linux.
const MAX_LINKS: usize = 40;

/// The text of a file, unzipped if need be, without a byte-order mark and with `\n` for every
/// end of line. What is neither UTF-8 nor UTF-16 is read as Latin-1.
pub fn read_text(runtime: &Runtime, path: &Path) -> Result<String, FileError> {
    let mut file = BufReader::new(File::open(path)?);
    let is_zipped = file.fill_buf()?.starts_with(&GZIP_MAGIC);
    let mut source: Box<dyn Read> =
        if is_zipped { Box::new(MultiGzDecoder::new(file)) } else { Box::new(file) };
    let mut bytes = Vec::new();
    loop {
        runtime.charge(CHUNK as usize);
        runtime.claim(bytes.len(), ROOM_PER_BYTE);
        match source.by_ref().take(CHUNK).read_to_end(&mut bytes) {
            Ok(0) => break,
            Ok(_) => {}
            Err(error) if is_zipped => {
                let line = 1 + bytes.iter().filter(|&&byte| byte == b'\n').count();
                return Err(FileError::at(
                    line,
                    format!("the zipped data is cut off or damaged ({error})"),
                ));
            }
            Err(error) => return Err(error.into()),
        }
    }
    let mut text = decode(bytes)?;
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    // DOS marks the end by Ctrl-Z, and later editors add white space after it.
    let data = text.trim_end_matches(|c: char| c == '\u{1a}' || c.is_whitespace()).len();
    if let Some(mark) = text[data..].find('\u{1a}') {
        text.truncate(data + mark);
    }
    if text.contains('\r') {
        text = text.replace("\r\n", "\n");
        text = text.replace('\r', "\n");
    }
    Ok(text)
}

fn decode(bytes: Vec<u8>) -> Result<String, FileError> {
    let unit = match bytes[..] {
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => u16::from_be_bytes,
        _ => {
            return Ok(String::from_utf8(bytes)
                .unwrap_or_else(|e| e.as_bytes().iter().copied().map(char::from).collect()));
        }
    };
    let (units, rest) = bytes.as_chunks::<2>();
    let letters = char::decode_utf16(units.iter().copied().map(unit));
    let text: String =
        letters.map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER)).collect();
    if !rest.is_empty() {
        return Err(FileError::at(1 + text.matches('\n').count(), "the UTF-16 text is cut off"));
    }
    Ok(text)
}

/// Where the symbolic links at `path` lead, whether or not a file is there.
fn link_target(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..=MAX_LINKS {
        let Ok(target) = fs::read_link(&path) else { return Ok(path) };
        path.pop();
        path.push(target);
    }
    Err(io::Error::other("its symbolic links form a loop"))
}

/// Replaces a file by what `write` writes, zipped if its name ends in `.gz`. The new file is
/// complete before it takes the place of the old one.
pub fn write_text(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), FileError> {
    let is_zipped = path.extension().is_some_and(|extension| extension == "gz");
    // A link keeps pointing to the file.
    let path = link_target(path)?;
    let old = fs::metadata(&path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file() || old.permissions().readonly()) {
        return Err(io::Error::other("it is not a regular file that may be written").into());
    }
    // A name that ends in a slash is all folder.
    let is_folder = path.as_os_str().as_encoded_bytes().ends_with(b"/");
    let folder = if is_folder { Some(path.as_path()) } else { path.parent() };
    let folder = folder.filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let is_missing = match fs::metadata(folder) {
        Ok(found) => !found.is_dir(),
        Err(error) => matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory),
    };
    if is_missing {
        let cause = format!("the folder \"{}\" does not exist", folder.display());
        return Err(io::Error::other(cause).into());
    }
    let new =
        tempfile::Builder::new().prefix(".closures").make_in(folder, |path| File::create_new(path));
    // The message of `tempfile` would name the temporary file.
    let new = new.map_err(|error| io::Error::from(error.kind()))?;
    let mut out = BufWriter::new(new.as_file());
    if is_zipped {
        let mut zipped = BufWriter::new(GzEncoder::new(&mut out, Compression::default()));
        write(&mut zipped)?;
        zipped.into_inner().map_err(io::IntoInnerError::into_error)?.finish()?;
    } else {
        write(&mut out)?;
    }
    out.into_inner().map_err(io::IntoInnerError::into_error)?.sync_all()?;
    if let Some(old) = old {
        new.as_file().set_permissions(old.permissions())?;
    }
    new.persist(path).map_err(|failure| failure.error)?;
    Ok(())
}
