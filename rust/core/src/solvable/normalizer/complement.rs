//! The conjugates of the subgroup `H` that equal it modulo a layer `V`, and share its part `U` there.
//!
//! Modulo `U` they are complements to `V / U`. A conjugate holds for each `h` in `H` an element `l`
//! that equals `h` modulo `V`, and the defect is `h / l` in a flag of `V / U`. It is a cocycle, so if
//! it lies in a submodule on generators of a subgroup, it does on all of that subgroup. The blocks
//! are the factors of a series of `H` modulo `V` that the group keeps. So a rung asks for one term of
//! that series modulo a term of the flag, and the group permutes the answers. An element `v` of `V`
//! adds a commutator of `h` and `v` to the defect, so `V` acts by translations.

use std::ops::Range;
use std::rc::Rc;

use super::flag::Flag;
use super::ladder::View;
use super::setting::{Setting, Step};
use super::span::{Basis, Vector};
use super::table::{Table, commutator, conjugate};
use crate::perm::Permutation;

/// A factor of the series of the subgroup.
pub struct Block {
    layer: usize,
    /// A flag of the part of the subgroup in that layer, and the coordinates of the factor.
    flag: Rc<Flag>,
    factor: Range<usize>,
    /// The inverses of a basis.
    elements: Vec<Permutation>,
}

impl Block {
    /// The factors in `layer` for the group of `steps`, from the top down.
    pub fn all_in(setting: Setting, layer: usize, steps: &[Step]) -> Vec<Self> {
        let own = &setting.subgroup.spans[layer].basis;
        let flag = match own.len() {
            0 => return Vec::new(),
            1 => Flag { basis: own.clone(), cuts: vec![0, 1] },
            _ => setting.module(layer, steps).flag(Basis::new(own.prime), own.vectors.clone()),
        };
        Self::within(setting, layer, flag, 0..own.len())
    }

    fn within(setting: Setting, layer: usize, flag: Flag, mut columns: Range<usize>) -> Vec<Self> {
        let (flag, mut blocks) = (Rc::new(flag), Vec::new());
        while !columns.is_empty() {
            let factor = flag.factor_at(columns.start);
            columns.start = factor.end;
            let lifted = |v: &Vector| setting.subgroup.element(setting.runtime, layer, v.clone());
            let elements = flag.basis.vectors[flag.places(&factor)].iter().map(lifted).collect();
            blocks.push(Self { layer, flag: flag.clone(), factor, elements });
        }
        blocks
    }
}

pub struct Complement<'a> {
    setting: Setting<'a>,
    at: usize,
    flag: Flag,
    /// Defects in the columns from here on do not count.
    end: usize,
    blocks: Rc<Vec<Block>>,
}

impl<'a> Complement<'a> {
    /// The view for the group of `steps`, with the `blocks` of all layers above the layer `at`.
    pub fn new(setting: Setting<'a>, at: usize, steps: &[Step], blocks: Rc<Vec<Block>>) -> Self {
        let flag = setting.module(at, steps).flag_above(setting.subgroup.spans[at].basis.clone());
        Self { setting, at, end: flag.basis.len(), flag, blocks }
    }
}

impl View for Complement<'_> {
    type Source = Table;

    fn flag(&self) -> &Flag {
        &self.flag
    }

    fn block_count(&self) -> usize {
        self.blocks.len()
    }

    fn defect(
        &self,
        block: usize,
        source: Option<&Table>,
        by: &Permutation,
    ) -> Option<Vec<Vector>> {
        let Setting { runtime, layers, subgroup, .. } = self.setting;
        let (block, layer, inverse) = (&self.blocks[block], &layers[self.at], by.inverse());
        // Each element is conjugated back, divided by the source there, and conjugated again.
        let row = |element: &Permutation| {
            runtime.charge(64 + 4 * by.degree() + 2 * layer.reading_work());
            let mut residue = match source {
                Some(_) => conjugate(&element.inverse(), &inverse, layer.orbit.end),
                // This is the same conjugate with one division done, which often leaves little.
                None => commutator(&inverse, element, layer.orbit.end),
            };
            let table = source.unwrap_or(subgroup);
            let failure = table.sift(runtime, layers, &mut residue, block.layer..self.at);
            assert!(failure.is_none(), "the conjugate equals the subgroup above the layer");
            let mut vector = Vec::new();
            layer.read(|x| by.image(residue[inverse.image(x) as usize]), &mut vector);
            let mut row = self.flag.coordinates(runtime, vector);
            row.truncate(self.end);
            row
        };
        Some(block.elements.iter().map(row).collect())
    }

    fn refined(&self, block: usize, factor: Range<usize>, steps: &[Step]) -> Option<Self> {
        let (setting, block) = (self.setting, &self.blocks[block]);
        // The defect is a cocycle only modulo subspaces that the elements of the block keep.
        let finer = |layer, flag: &Flag, factor: &Range<usize>| match factor.len() {
            1 => flag.clone(),
            _ => setting.partial_module(layer, steps, block.layer).refined(flag, factor.clone()),
        };
        let (flag, own) =
            (finer(self.at, &self.flag, &factor), finer(block.layer, &block.flag, &block.factor));
        if flag.cuts.len() == self.flag.cuts.len() && own.cuts.len() == block.flag.cuts.len() {
            return None;
        }
        let blocks = Rc::new(Block::within(setting, block.layer, own, block.factor.clone()));
        Some(Self { setting, at: self.at, flag, end: factor.end, blocks })
    }
}
