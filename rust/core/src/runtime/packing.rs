//! Data that a caller keeps between calls, as plain bytes.
//!
//! The bytes may outlive the library in a saved workspace. So they start with the stamp of the
//! source that wrote them, and no other source reads them.

use speedy::{LittleEndian, Readable, Writable};

use crate::runtime::{Runtime, memory};

/// The version and a digest of the source files, from `build.rs`.
const STAMP: &[u8] = env!("CLOSURES_SOURCE_STAMP").as_bytes();

/// `value` as bytes.
pub fn pack(runtime: &Runtime, value: &impl Writable<LittleEndian>) -> Vec<u8> {
    let size = STAMP.len() + value.bytes_needed().expect("the size is known");
    runtime.claim(size, 1);
    let mut bytes = memory::filled(size, 0);
    let (stamp, rest) = bytes.split_at_mut(STAMP.len());
    stamp.copy_from_slice(STAMP);
    value.write_to_buffer(rest).expect("the buffer has the right size");
    bytes
}

/// Whether this source wrote `bytes`.
pub fn is_current(bytes: &[u8]) -> bool {
    bytes.starts_with(STAMP)
}

/// The value that [`pack`] gave `bytes` for, unless another source wrote them.
pub fn unpack<'a, T: Readable<'a, LittleEndian>>(runtime: &Runtime, bytes: &'a [u8]) -> Option<T> {
    let rest = bytes.strip_prefix(STAMP)?;
    runtime.claim(rest.len(), 1);
    Some(T::read_from_buffer(rest).expect("this source wrote the bytes"))
}
