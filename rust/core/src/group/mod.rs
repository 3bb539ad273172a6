//! The tools for one permutation group: chains, random elements, suborbits and special forms.

mod abelian;
pub mod actions;
mod chain;
mod generated;
mod orbitals;
mod polycyclic;
mod random;
mod row;
mod sampled;
mod sampler;
mod transitive;
mod translations;

pub use abelian::AbelianGroup;
pub use chain::{
    Hints, KeptChain, NormalClosure, PointStabilizer, SampledChain, StabilizerChain, Station, Track,
};
pub use generated::GeneratedGroup;
pub use orbitals::Orbitals;
pub use polycyclic::{Classes, Pattern, Sequence, SolvableGroup};
pub use random::{RandomElements, few_elements};
pub use row::Row;
pub use sampled::SampledGroup;
pub use sampler::{SuborbitSampler, Suborbits};
pub use transitive::{Block, Transitive};
pub use translations::Translations;
