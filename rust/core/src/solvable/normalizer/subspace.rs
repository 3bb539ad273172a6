//! The conjugates of the subspace `U` that the subgroup has in a layer.
//!
//! Take the reduced echelon form of `U` in a flag of the layer. The rows that start in one factor are
//! a block, and the defect of a conjugate is the difference of the two forms. The rows from a block
//! on span the part of `U` in one term of the flag. So a rung asks for that part modulo a lower term,
//! and the group that keeps the flag permutes the answers.

use std::ops::Range;
use std::rc::Rc;

use super::flag::Flag;
use super::ladder::View;
use super::setting::{Setting, Step};
use super::span::{Basis, Vector, subtract};
use crate::perm::Permutation;

pub struct Subspace<'a> {
    setting: Setting<'a>,
    at: usize,
    flag: Flag,
    /// Defects in the columns from here on do not count.
    end: usize,
    form: Basis,
    /// Elements for the rows of the form in the first view, whose flag every element keeps.
    elements: Rc<[Permutation]>,
    /// The rows of each block, and the block of the first view that holds them.
    blocks: Vec<[Range<usize>; 2]>,
}

/// The vectors of the conjugates under `by` of `elements`, which lie in the layer `at`.
pub fn conjugates(
    setting: Setting,
    at: usize,
    elements: &[Permutation],
    by: &Permutation,
) -> Vec<Vector> {
    let (inverse, layer) = (by.inverse(), &setting.layers[at]);
    setting.runtime.charge(by.degree() + elements.len() * (32 + 2 * layer.reading_work()));
    let conjugate = |element: &Permutation| {
        let mut vector = Vec::new();
        layer.read(|x| by.image(element.image(inverse.image(x))), &mut vector);
        vector
    };
    elements.iter().map(conjugate).collect()
}

impl<'a> Subspace<'a> {
    /// The view for the group of `steps`.
    pub fn new(setting: Setting<'a>, at: usize, steps: &[Step]) -> Self {
        let flag = setting.module(at, steps).flag_above(Basis::new(setting.layers[at].prime));
        let mut view = Self::with_flag(setting, at, flag);
        view.elements = view.lifted(&view.form).into();
        view.blocks =
            view.rows_by_factor(0..view.form.len()).map(|rows| [rows.clone(), rows]).collect();
        view
    }

    fn with_flag(setting: Setting<'a>, at: usize, flag: Flag) -> Self {
        let form = flag.echelon(setting.runtime, setting.subgroup.spans[at].basis.vectors.clone());
        let end = flag.basis.len();
        Self { setting, at, flag, end, form, elements: Rc::new([]), blocks: Vec::new() }
    }

    fn lifted(&self, form: &Basis) -> Vec<Permutation> {
        let Setting { runtime, overgroup, .. } = self.setting;
        let vectors = form.vectors.iter().map(|row| self.flag.vector(runtime, row));
        vectors.map(|vector| overgroup.element(runtime, self.at, vector)).collect()
    }

    fn share_factor(&self, first: usize, second: usize) -> bool {
        first == second || self.flag.factor_at(first).contains(&second)
    }

    fn rows_by_factor(&self, rows: Range<usize>) -> impl Iterator<Item = Range<usize>> {
        let chunks = self.form.pivots[rows.clone()].chunk_by(|&a, &b| self.share_factor(a, b));
        chunks.scan(rows.start, |start, chunk| {
            *start += chunk.len();
            Some(*start - chunk.len()..*start)
        })
    }

    /// Whether the rows of `form` start in the same factors as our `rows`.
    fn has_factors_of(&self, form: &Basis, rows: Range<usize>) -> bool {
        form.pivots.iter().zip(&self.form.pivots[rows]).all(|(&a, &b)| self.share_factor(a, b))
    }

    /// The span of `vectors` as a source, unless its parts in the flag have other dimensions.
    pub fn source(&self, vectors: Vec<Vector>) -> Option<Vec<Permutation>> {
        let form = self.flag.echelon(self.setting.runtime, vectors);
        self.has_factors_of(&form, 0..form.len()).then(|| self.lifted(&form))
    }
}

impl View for Subspace<'_> {
    type Source = [Permutation];

    fn flag(&self) -> &Flag {
        &self.flag
    }

    fn block_count(&self) -> usize {
        self.blocks.len()
    }

    fn defect(
        &self,
        block: usize,
        source: Option<&[Permutation]>,
        by: &Permutation,
    ) -> Option<Vec<Vector>> {
        let ([rows, outer], runtime) = (&self.blocks[block], self.setting.runtime);
        let elements = &source.unwrap_or(&self.elements)[outer.clone()];
        let mut form = self.flag.echelon(runtime, conjugates(self.setting, self.at, elements, by));
        if !self.has_factors_of(&form, outer.clone()) {
            return None;
        }
        form.truncate(rows.end - outer.start);
        let mut defect = form.vectors.split_off(rows.start - outer.start);
        for (row, own) in defect.iter_mut().zip(&self.form.vectors[rows.clone()]) {
            subtract(self.form.prime, row, own, 1);
            // Below the outer block the conjugate has our rows.
            self.form.reduce_from(runtime, row, outer.end);
            row.truncate(self.end);
        }
        Some(defect)
    }

    fn refined(&self, block: usize, factor: Range<usize>, steps: &[Step]) -> Option<Self> {
        let [rows, outer] = &self.blocks[block];
        let own = self.flag.factor_at(self.form.pivots[rows.start]);
        if own.len() == 1 && factor.len() == 1 {
            return None;
        }
        let mut module = self.setting.partial_module(self.at, steps, self.at);
        let mut flag = module.refined(&self.flag, factor.clone());
        if own != factor {
            flag = module.refined(&flag, own);
        }
        if flag.cuts.len() == self.flag.cuts.len() {
            return None;
        }
        let mut view = Self::with_flag(self.setting, self.at, flag);
        (view.end, view.elements) = (factor.end, self.elements.clone());
        view.blocks = view.rows_by_factor(rows.clone()).map(|rows| [rows, outer.clone()]).collect();
        Some(view)
    }
}
