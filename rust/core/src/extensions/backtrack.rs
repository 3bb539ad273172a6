//! The search for a permutation that conjugates one group to another and puts words into a group.
//!
//! The solutions form cosets of the second group. So a point needs only one image from each orbit
//! of the stabilizer of the images chosen before, and each coset is met once.

use std::ops::ControlFlow;

use super::candidates::Candidates;
use super::words::{Frame, OPEN, Partial, Word};
use crate::Point;
use crate::perm::Permutation;
use crate::runtime::Runtime;
use crate::search::depth_first;

/// So many generators of each stabilizer give a word. More would only prune a little sooner.
const WORDS_FOR_STABILIZER: usize = 4;

/// A node of the search.
#[derive(Clone)]
pub struct Node {
    pub unknown: Partial,
    pub words: Vec<Word>,
    /// The group that the words must lie in. It contains the second group.
    pub group: Frame,
    /// The two groups, and the stabilizers in them of ever more chosen points and of their images.
    /// A solution conjugates each pair.
    levels: Vec<[Frame; 2]>,
    /// The last point whose image was chosen, not deduced.
    pub chosen: Option<Point>,
    /// The points for which the caller has added a word.
    pub served: Vec<Point>,
}

impl Node {
    /// The root. The two groups in `pair` have the same order.
    pub fn new(group: Frame, pair: [Frame; 2]) -> Self {
        let words = pair[0].generators().map(|element| Word::conjugate(&group, element)).collect();
        let unknown = Partial::new(group.map.degree());
        Self { unknown, words, group, levels: vec![pair], chosen: None, served: Vec::new() }
    }

    fn last_level(&self) -> &[Frame; 2] {
        self.levels.last().expect("the root has a level")
    }

    /// Gives `point` its `image`, unless that is seen to be impossible.
    pub fn choose(&mut self, runtime: &Runtime, point: Point, image: Point) -> Option<()> {
        self.unknown.assign(point, image)?;
        self.chosen = Some(point);
        let [left, right] = self.last_level();
        if left.length(point) != right.length(image) {
            return None;
        }
        if left.length(point) > 1 {
            let pair = [left.fixing(runtime, point), right.fixing(runtime, image)];
            let elements = pair[0].generators().take(WORDS_FOR_STABILIZER);
            self.words.extend(elements.map(|element| Word::conjugate(&self.group, element)));
            self.levels.push(pair);
        }
        Some(())
    }

    /// Deduces until nothing more follows.
    fn deduce(&mut self, runtime: &Runtime, add_words: &impl Fn(&mut Self)) -> Option<()> {
        loop {
            let mut has_changed = false;
            for word in &mut self.words {
                let before = (self.unknown.count, word.freedom());
                word.deduce(runtime, &mut self.unknown)?;
                has_changed |= before != (self.unknown.count, word.freedom());
            }
            let count = self.words.len();
            add_words(self);
            if !has_changed && count == self.words.len() {
                return Some(());
            }
        }
    }

    /// Colors that a solution keeps, since it maps the orbits of one stabilizer to those of the
    /// other: an orbit that is matched has a color of its own, and any other has its length.
    fn orbit_colors(&self, [left, right]: &[Frame; 2]) -> Option<([Vec<u32>; 2], Vec<u32>)> {
        let degree = self.unknown.images.len();
        let mut matched = [vec![OPEN; degree], vec![OPEN; degree]];
        for (point, &image) in (0..).zip(&self.unknown.images).filter(|&(_, &x)| x != OPEN) {
            let (from, to) = (left.orbit(point), right.orbit(image));
            if matched[0][from] != matched[1][to] {
                return None;
            }
            (matched[0][from], matched[1][to]) = ((degree + to) as u32, (degree + to) as u32);
        }
        let mut sizes = [vec![0; 2 * degree], vec![0; 2 * degree]];
        let colors = [(0, left), (1, right)].map(|(side, frame)| {
            let color = |point| match matched[side][frame.orbit(point)] {
                OPEN => frame.length(point) as u32 - 1,
                color => color,
            };
            let colors: Vec<u32> = (0..degree as Point).map(color).collect();
            colors.iter().for_each(|&color| sizes[side][color as usize] += 1);
            colors
        });
        let [sizes, other_sizes] = sizes;
        (sizes == other_sizes).then_some((colors, sizes))
    }

    /// The next point, and the images to try for it.
    fn branches(&self, runtime: &Runtime) -> Option<(Point, Vec<Point>)> {
        let mut candidates =
            Candidates::new(runtime, &self.unknown, self.group.group.order().bits());
        for pair in &self.levels {
            let ([points, images], sizes) = self.orbit_colors(pair)?;
            candidates.keep_colors(runtime, [&points, &images], &sizes, None);
        }
        for word in &self.words {
            word.for_each_coloring(&self.unknown, |colors, sizes| {
                candidates.keep_colors(runtime, colors, sizes, Some(word.freedom()))
            });
        }
        let [_, Frame { group, map }] = self.last_level();
        let is_root = |image| group.orbits().root_of(map.image(image)) == map.image(image);
        Some(candidates.tightest(map.degree(), is_root))
    }

    /// The nodes with one more choice, unless this one is a dead end.
    fn children(self, runtime: &Runtime) -> Option<impl Iterator<Item = Self>> {
        let (point, images) = self.branches(runtime)?;
        Some(images.into_iter().rev().filter_map(move |image| {
            let mut child = self.clone();
            child.choose(runtime, point, image)?;
            Some(child)
        }))
    }

    /// Visits the complete permutations below this node that satisfy their words. `add_words` may
    /// add words that hold for all solutions, and must in the end add no more.
    pub fn search<T>(
        self,
        runtime: &Runtime,
        add_words: impl Fn(&mut Self),
        mut visit: impl FnMut(&mut Self, Permutation) -> ControlFlow<T>,
    ) -> Option<T> {
        depth_first(self, |mut node| {
            if node.deduce(runtime, &add_words).is_none() {
                return ControlFlow::Continue(None);
            }
            if node.unknown.count == node.unknown.images.len() {
                let solution = Permutation::from_images(node.unknown.images.clone());
                return visit(&mut node, solution).map_continue(|()| None);
            }
            ControlFlow::Continue(node.children(runtime))
        })
    }
}
