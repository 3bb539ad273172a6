//! Normalizers and conjugacy of subgroups inside a solvable permutation group, without backtrack.
//!
//! The overgroup gets a normal series with elementary abelian layers ([`series`], [`primitive`]),
//! and each group a basis in each layer ([`table`]). The normalizer then shrinks layer by layer
//! ([`descent`]) to the stabilizer of a [`subspace`] and of a [`complement`]. Chains of submodules
//! ([`flag`]) keep the orbits short, under a normal subgroup if need be ([`ladder`]).

mod complement;
mod descent;
mod flag;
mod ladder;
mod primitive;
mod series;
mod setting;
mod span;
mod subspace;
mod table;

use self::descent::Descent;
use self::series::{Layer, Series};
use self::setting::Setting;
use self::table::Table;
use crate::group::{GeneratedGroup, Sequence, SolvableGroup};
use crate::perm::Permutation;
use crate::runtime::Runtime;

/// The normalizer of the group of `subgroup` in that of `overgroup`, which must hold it. `None` if
/// the overgroup is not solvable.
pub fn normalizer(
    runtime: &Runtime,
    degree: usize,
    overgroup: &[Permutation],
    subgroup: &[Permutation],
) -> Option<GeneratedGroup> {
    let overgroup = Overgroup::new(runtime, degree, overgroup)?;
    let (subgroup, names) = (overgroup.table_of(runtime, subgroup), &overgroup.names);
    let steps = Descent::normalizer(overgroup.setting(runtime, &subgroup));
    let (mut sequence, mut further) = (Vec::new(), steps.iter().peekable());
    for (at, (layer, span)) in overgroup.layers.iter().zip(&subgroup.spans).enumerate() {
        while let Some(step) = further.next_if(|step| step.layer == at) {
            sequence.push((&step.element, layer.prime));
        }
        sequence.extend(span.elements.iter().map(|element| (element, layer.prime)));
    }
    let group = SolvableGroup::new(runtime, degree, Sequence::from_steps(runtime, sequence));
    let own = subgroup.generators.iter().map(|member| &member.element);
    let generators = own.chain(steps.iter().map(|step| &step.element)).map(Permutation::to_sparse);
    let (generators, base, order) = (generators.collect(), group.base(), group.order());
    Some(GeneratedGroup { generators, base, order }.renamed(names.images()))
}

/// An element of the group of `overgroup` that conjugates the group of `source` to that of `target`,
/// if there is one. It must hold both. The outer `None` says that the overgroup is not solvable.
pub fn conjugator(
    runtime: &Runtime,
    degree: usize,
    overgroup: &[Permutation],
    [source, target]: [&[Permutation]; 2],
) -> Option<Option<Permutation>> {
    let overgroup = Overgroup::new(runtime, degree, overgroup)?;
    let [source, target] = [source, target].map(|group| overgroup.table_of(runtime, group));
    let found = Descent::conjugator(overgroup.setting(runtime, &target), &source, degree);
    Some(found.map(|element| element.conjugated(&overgroup.names)))
}

/// A solvable group on the points of its series, with coordinates in each layer.
struct Overgroup {
    layers: Vec<Layer>,
    /// The old name of each point.
    names: Permutation,
    table: Table,
}

impl Overgroup {
    fn new(runtime: &Runtime, degree: usize, generators: &[Permutation]) -> Option<Self> {
        let Series { mut layers, names } = Series::new(runtime, degree, generators)?;
        let table = Table::new(runtime, &layers, &renamed(runtime, generators, &names));
        let table = table.restrict(runtime, &mut layers);
        Some(Self { layers, names, table })
    }

    fn table_of(&self, runtime: &Runtime, generators: &[Permutation]) -> Table {
        let generators = renamed(runtime, generators, &self.names);
        for generator in &generators {
            let mut residue = generator.images().to_vec();
            self.table.sift(runtime, &self.layers, &mut residue, 0..self.layers.len());
            assert!(Permutation::from_images(residue).is_identity(), "it lies in the overgroup");
        }
        Table::new(runtime, &self.layers, &generators)
    }

    fn setting<'a>(&'a self, runtime: &'a Runtime, subgroup: &'a Table) -> Setting<'a> {
        Setting { runtime, layers: &self.layers, overgroup: &self.table, subgroup }
    }
}

/// `elements` on the points whose old names are `names`.
fn renamed(runtime: &Runtime, elements: &[Permutation], names: &Permutation) -> Vec<Permutation> {
    runtime.claim(elements.len(), size_of_val(names.images()));
    runtime.charge(2 * elements.len() * names.degree());
    let places = names.inverse();
    elements.iter().map(|element| element.conjugated(&places)).collect()
}
