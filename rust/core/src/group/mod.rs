//! The tools for one permutation group: chains, random elements, suborbits and special forms.

mod abelian;
mod chain;
mod generated;
mod polycyclic;
mod random;
mod sampler;
mod subgroup;
mod transitive;
mod translations;

pub use abelian::{AbelianGenerators, AbelianGroup, abelian_order};
pub use chain::{Hints, KeptChain, NormalClosure, StabilizerChain};
pub use generated::GeneratedGroup;
pub use polycyclic::{Classes, Pattern, Sequence, SolvableGroup};
pub use random::{Mixer, RandomElements, few_elements};
pub use sampler::SuborbitSampler;
pub use subgroup::Subgroup;
pub use transitive::{Block, Transitive};
pub use translations::Translations;
