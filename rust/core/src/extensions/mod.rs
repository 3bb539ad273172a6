//! The transitive extensions of a group `G`, by a search for one more generator.
//!
//! `G` fixes the last point and is transitive on the others, and `H` is its stabilizer of 0. An
//! extension is `G ∪ GtG`, where the *swap* `t` exchanges 0 and the last point. Let `u(x)` in `G`
//! take 0 to `x`. By Schreier's lemma a permutation that exchanges the two points is a swap just if
//! it normalizes `H`, its square lies in `G`, and so does `t⁻¹ u(xᵗ) t⁻¹ u(x)⁻¹ t` for one `x` from
//! each other orbit of `H`. The swaps of one extension form a coset of `H`.

mod backtrack;
mod candidates;
mod words;

use std::ops::ControlFlow;
use std::rc::Rc;

use backtrack::Node;
use words::{Frame, Letter, OPEN, Word};

use crate::Point;
use crate::coloring::Stabilizer;
use crate::perm::Permutation;
use crate::runtime::Runtime;
use crate::runtime::test_mode::Threshold;

/// With so many words, only the points that are chosen get one of their own during the search.
/// A complete permutation is tested against all words in any case.
const ENOUGH_WORDS: Threshold = Threshold::new(64, 0);

/// The word `t⁻¹ u(image) t⁻¹ u(point)⁻¹ t`, where `t` takes `point` to `image`. With the inverse
/// at the front, the gaps at both ends are missing images, on which the search can branch.
fn schreier_word(runtime: &Runtime, group: &Frame, point: Point, image: Point) -> Word {
    let [there, back] = [image, point].map(|x| group.fixing(runtime, x).map);
    let (there, back) = (Letter::Known(there.inverse(), there), Letter::known(back));
    let letters =
        [Letter::InverseOfUnknown, there, Letter::InverseOfUnknown, back, Letter::Unknown];
    Word::new(group, letters)
}

/// One swap for each transitive extension of `group`, which moves at least two points.
pub fn swaps(runtime: &Runtime, group: &Rc<Stabilizer>) -> Vec<Permutation> {
    let (degree, group) = (group.orbits().degree(), Frame::new(group));
    let (last, stabilizer) = (degree as Point - 1, group.fixing(runtime, 0));
    // The images of the fixed points of `H` are the blocks of a Steiner system.
    let block = (0..=last).filter(|&point| stabilizer.length(point) == 1).count();
    if !(degree * (degree - 1)).is_multiple_of(block * (block - 1)) {
        return Vec::new();
    }
    let mut root = Node::new(group.clone(), [stabilizer.clone(), stabilizer.clone()]);
    root.words.push(Word::new(&group, [Letter::Unknown, Letter::Unknown]));
    root.unknown.assign(0, last).and(root.unknown.assign(last, 0)).expect("the points are free");

    let add_words = |node: &mut Node| {
        runtime.charge(2 * degree);
        let mut has_word = vec![false; degree];
        node.served.iter().for_each(|&point| has_word[stabilizer.orbit(point)] = true);
        for point in 1..last {
            let (image, orbit) = (node.unknown.images[point as usize], stabilizer.orbit(point));
            let is_new_choice = node.chosen == Some(point) && !node.served.contains(&point);
            if is_new_choice
                || image != OPEN && !has_word[orbit] && node.words.len() < ENOUGH_WORDS.get()
            {
                node.words.push(schreier_word(runtime, &group, point, image));
                node.served.push(point);
                has_word[orbit] = true;
            }
        }
    };
    let mut found = Vec::new();
    root.search::<()>(runtime, add_words, |node, swap| {
        // The map of `stabilizer` is the identity, since 0 is the least point of its orbit.
        let mut roots = stabilizer.group.orbits().roots().iter().filter(|&&x| x != 0 && x != last);
        let is_swap = roots.all(|&point| {
            let mut word = schreier_word(runtime, &group, point, swap.image(point));
            word.deduce(runtime, &mut node.unknown).is_some()
        });
        if is_swap {
            found.push(swap);
        }
        ControlFlow::Continue(())
    });
    found.sort_unstable_by(|a, b| a.images().cmp(b.images()));
    found
}

/// Whether two extensions of one group are conjugate in the symmetric group.
fn are_conjugate(runtime: &Runtime, first: &Frame, second: &Frame) -> bool {
    let mut root = Node::new(second.clone(), [first.clone(), second.clone()]);
    let last = first.map.degree() as Point - 1;
    root.choose(runtime, last, last).expect("both groups are transitive");
    root.search(runtime, |_| (), |_, _| ControlFlow::Break(())).is_some()
}

/// The first of `swaps` for each class of the extensions of `group` under conjugacy.
pub fn up_to_conjugacy(
    runtime: &Runtime,
    group: &Stabilizer,
    mut swaps: Vec<Permutation>,
) -> Vec<Permutation> {
    let (degree, mut classes) = (group.orbits().degree(), Vec::new());
    swaps.retain(|swap| {
        let generators = [group.generators(), std::slice::from_ref(swap)].concat();
        let order = group.order() * degree;
        let extension = Frame::new(&Stabilizer::new(runtime, degree, generators, order));
        let is_new = !classes.iter().any(|known| are_conjugate(runtime, &extension, known));
        if is_new {
            classes.push(extension);
        }
        is_new
    });
    swaps
}
