//! Data that a caller keeps between calls, as plain bytes.
//!
//! The bytes may outlive the library in a saved workspace. So they start with the stamp of the
//! source that wrote them, and no other source reads them.

use std::ops::Deref;
use std::sync::OnceLock;

use speedy::{Context, LittleEndian, Readable, Reader, Writable, Writer};

use crate::runtime::{Runtime, memory};

/// The version and a digest of the source files, from `build.rs`.
const STAMP: &[u8] = env!("CLOSURES_SOURCE_STAMP").as_bytes();

/// The number of bytes that [`pack`] gives.
pub fn packed_size(value: &impl Writable<LittleEndian>) -> usize {
    STAMP.len() + value.bytes_needed().expect("the size is known")
}

/// `value` as bytes.
pub fn pack(runtime: &Runtime, value: &impl Writable<LittleEndian>) -> Vec<u8> {
    let size = packed_size(value);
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

/// A value that is found when first asked for, and then packed with its owner.
#[derive(Clone)]
pub struct Lazy<T>(OnceLock<T>);

impl<T> Default for Lazy<T> {
    fn default() -> Self {
        Self(OnceLock::new())
    }
}

impl<T> From<T> for Lazy<T> {
    fn from(value: T) -> Self {
        Self(value.into())
    }
}

impl<T> Deref for Lazy<T> {
    type Target = OnceLock<T>;

    fn deref(&self) -> &OnceLock<T> {
        &self.0
    }
}

impl<C: Context, T: Writable<C>> Writable<C> for Lazy<T> {
    fn write_to<W: ?Sized + Writer<C>>(&self, writer: &mut W) -> Result<(), C::Error> {
        writer.write_value(&self.get())
    }
}

impl<'a, C: Context, T: Readable<'a, C>> Readable<'a, C> for Lazy<T> {
    fn read_from<R: Reader<'a, C>>(reader: &mut R) -> Result<Self, C::Error> {
        Ok(reader.read_value::<Option<T>>()?.map(Self::from).unwrap_or_default())
    }
}
