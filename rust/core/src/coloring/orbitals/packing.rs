//! The 2-orbits as plain bytes, with the witnesses and the chain that were computed on demand.

use std::sync::OnceLock;

use speedy::{Context, Readable, Reader, Writable, Writer};

use super::{Orbitals, Witnesses};
use crate::group::StabilizerChain;

impl<C: Context> Writable<C> for Orbitals {
    fn write_to<W: ?Sized + Writer<C>>(&self, writer: &mut W) -> Result<(), C::Error> {
        // Only the search uses the neighbors, and listing them again takes one pass over the rows.
        let Self { generators, orbits, forest, rows, translations, witnesses, neighbors: _, chain } =
            self;
        writer.write_value(&(generators, orbits, forest, rows, translations))?;
        writer.write_value(&(witnesses.get(), chain.get()))
    }
}

impl<'a, C: Context> Readable<'a, C> for Orbitals {
    fn read_from<R: Reader<'a, C>>(reader: &mut R) -> Result<Self, C::Error> {
        let (generators, orbits, forest, rows, translations) = reader.read_value()?;
        let (witnesses, chain): (Option<Vec<Witnesses>>, Option<StabilizerChain>) =
            reader.read_value()?;
        let witnesses = witnesses.map_or_else(OnceLock::new, OnceLock::from);
        let chain = chain.map_or_else(OnceLock::new, OnceLock::from);
        let neighbors = OnceLock::new();
        Ok(Self { generators, orbits, forest, rows, translations, witnesses, neighbors, chain })
    }
}
