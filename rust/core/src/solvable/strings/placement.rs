//! The recursion of Babai and Luks over the windows of a coloring.

use std::cmp::Ordering;

use super::chain::split;
use super::forest::{Forest, Node};
use super::outline::Outline;
use super::step::{Element, Step};
use super::words::Words;
use crate::Point;
use crate::perm::OrbitBuilder;
use crate::runtime::simd::mix;
use crate::runtime::{Runtime, memory, sorting};

/// Two positions and their label. A list holds only loops, or none.
pub type Entry = [u32; 3];

/// A coset of a group, all of whose elements give the same image of a coloring.
#[derive(Clone)]
pub struct Placement {
    pub element: Element,
    /// A sequence for the stabilizer of the image, from the top down.
    pub steps: Vec<Step>,
}

/// The pairs from one node to another, which is the same or disjoint. The group fixes both.
#[derive(Clone, Copy)]
struct Window<'a> {
    tails: Node<'a>,
    heads: Node<'a>,
}

/// The entries of a window that lie in one smaller window, after the numbers of its two nodes.
type Part<'a> = ([u32; 2], &'a [Entry]);

impl<'a> Window<'a> {
    fn is_square(self) -> bool {
        self.tails.start == self.heads.start
    }

    /// A square is cut both ways, and any other window between its tails.
    fn part_of(self, &[tail, head, _]: &Entry) -> [u32; 2] {
        let cells = self.tails.children();
        [cells.cell_of(tail), cells.cell_of(if self.is_square() { head } else { tail })]
    }

    fn part(self, [row, column]: [u32; 2]) -> Self {
        let heads = if self.is_square() { self.tails.child(column) } else { self.heads };
        Self { tails: self.tails.child(row), heads }
    }

    fn is_met_by(self, step: &Step) -> bool {
        let meets = |node: Node| !step.element.range_within(&node.range()).is_empty();
        meets(self.tails) || meets(self.heads)
    }

    /// Whether `entries` fill the window with one label.
    fn is_constant(self, entries: &[Entry]) -> bool {
        let [tail, head, label] = entries[0];
        let others = self.heads.size() as usize - usize::from(self.is_square());
        let area = self.tails.size() as usize * if tail == head { 1 } else { others };
        entries.len() == area && entries.iter().all(|entry| entry[2] == label)
    }

    /// The position of `point` among the tails, followed by the heads.
    fn index(self, point: Point) -> Point {
        match self.tails.range().contains(&point) {
            true => point - self.tails.start,
            false => point - self.heads.start + self.tails.size(),
        }
    }
}

fn moved(runtime: &Runtime, entries: &[Entry], element: &Element) -> Vec<Entry> {
    runtime.charge(2 * entries.len());
    let image = |&[x, y, label]: &Entry| [element.image(x), element.image(y), label];
    memory::collect(entries.iter().map(image))
}

fn sorted(runtime: &Runtime, mut entries: Vec<Entry>) -> Vec<Entry> {
    sorting::sort(runtime, &mut entries);
    entries
}

/// Whether `element` permutes `entries`, which are sorted.
fn keeps(runtime: &Runtime, element: &Element, entries: &[Entry]) -> bool {
    let mut seen = 0;
    let is_kept = entries.iter().all(|entry @ &[x, y, label]| {
        seen += 1;
        let image = [element.image(x), element.image(y), label];
        image == *entry || entries.binary_search(&image).is_ok()
    });
    runtime.charge(4 * seen);
    is_kept
}

/// Sorts `entries` by their parts, and lists those.
fn parts<'a>(
    runtime: &Runtime,
    entries: &'a mut [Entry],
    part_of: impl Fn(&Entry) -> [u32; 2],
) -> Vec<Part<'a>> {
    runtime.charge(16 * entries.len());
    entries.sort_by_cached_key(&part_of);
    let runs = entries.chunk_by(|first, second| part_of(first) == part_of(second));
    runs.map(|run| (part_of(&run[0]), run)).collect()
}

/// Puts `parts` in the order in which they are placed, the squares first. A label tells that of the
/// reversed pair, so the parts below the diagonal are dropped.
fn in_order(mut parts: Vec<Part>) -> Vec<Part> {
    parts.retain(|&([row, column], _)| row <= column);
    parts.sort_unstable_by_key(|&([row, column], _)| (row != column, row, column));
    parts
}

impl Placement {
    /// Narrows the coset to the canonical placement of `entries`, orbit by orbit.
    pub fn narrow(&mut self, runtime: &Runtime, forest: &Forest, mut entries: Vec<Entry>) {
        let orbits = |&[x, y, _]: &Entry| [forest.orbit_of(x), forest.orbit_of(y)];
        for ([row, column], part) in in_order(parts(runtime, &mut entries, orbits)) {
            let window = Window { tails: forest.root(row), heads: forest.root(column) };
            self.narrow_in(runtime, window, part);
        }
    }

    /// The same for `entries` that the coset takes into `window`.
    fn narrow_in(&mut self, runtime: &Runtime, mut window: Window, entries: &[Entry]) {
        runtime.charge(self.steps.len() + 1);
        if window.is_constant(entries) || !self.steps.iter().any(|step| window.is_met_by(step)) {
            return;
        }
        let mut entries = moved(runtime, entries, &self.element);
        if window.tails.size() < window.heads.size() {
            window = Window { tails: window.heads, heads: window.tails };
            entries.iter_mut().for_each(|entry| entry.swap(0, 1));
        }
        let entries = sorted(runtime, entries);
        let mut met = self.steps.iter().filter(|step| window.is_met_by(step));
        if met.all(|step| keeps(runtime, &step.element, &entries)) {
            return;
        }
        // The kernel of the action on the window takes no part, and comes back at the end.
        let steps = std::mem::take(&mut self.steps);
        let (mut acting, mut kernel) = split(runtime, steps, window.tails.points());
        if !window.is_square() {
            let on_heads;
            (on_heads, kernel) = split(runtime, kernel, window.heads.points());
            acting.extend(on_heads);
        }
        let Self { element, steps } = place(runtime, window, acting, entries);
        if !element.range().is_empty() {
            self.element = self.element.then(runtime, &element);
        }
        self.steps = steps;
        self.steps.extend(kernel);
    }
}

/// The canonical placement of `entries` in the group of `steps`, modulo its kernel on `window`.
fn place(
    runtime: &Runtime,
    window: Window,
    steps: Vec<Step>,
    mut entries: Vec<Entry>,
) -> Placement {
    let cells = window.tails.children();
    let (mut top, kernel) = split(runtime, steps, cells);
    let parts = parts(runtime, &mut entries, |entry| window.part_of(entry));
    let mut start = Element::default();
    if !top.is_empty() {
        let outline = outline(runtime, window, top.iter().chain(&kernel), &parts);
        (start, top) = outline.least(runtime, cells, &top);
    }
    // If each part is one pair, the outline is the whole coloring.
    if cells.size == 1 && (window.is_square() || window.heads.size() == 1) {
        top.extend(kernel);
        return Placement { element: start, steps: top };
    }
    let moved_parts = |element: &Element| {
        runtime.charge(16 * parts.len());
        let image = |cell| cells.cell_of(element.image(cells.first_point(cell)));
        in_order(parts.iter().map(|&(part, entries)| (part.map(image), entries)).collect())
    };
    if top.is_empty() {
        let parts = moved_parts(&start);
        let mut placement = Placement { element: start, steps: kernel };
        for (part, entries) in parts {
            placement.narrow_in(runtime, window.part(part), entries);
        }
        return placement;
    }
    // Each coset of the kernel that gives the least outline is placed, and the least result wins.
    let mut words = Words::new(&top);
    let mut best = Placement { element: Element::default(), steps: Vec::new() };
    let mut least = Vec::<Vec<Entry>>::new();
    while let Some(word) = words.candidate() {
        if word > 0 && word - words.best == words.order(words.depth() + 1) {
            // Often the step itself is the automorphism that this coset would give.
            let step = &top[words.depth()];
            let all = parts.iter().flat_map(|(_, entries)| moved(runtime, entries, &best.element));
            if keeps(runtime, &step.element, &sorted(runtime, all.collect())) {
                best.steps.insert(0, step.clone());
                words.advance(Ordering::Equal);
                continue;
            }
        }
        let element = start.then(runtime, &words.element(runtime, &top, word));
        let (parts, mut images) = (moved_parts(&element), Vec::new());
        let mut placement = Placement { element, steps: kernel.clone() };
        let mut comparison = if word == 0 { Ordering::Less } else { Ordering::Equal };
        for (at, (part, entries)) in parts.into_iter().enumerate() {
            placement.narrow_in(runtime, window.part(part), entries);
            images.push(sorted(runtime, moved(runtime, entries, &placement.element)));
            comparison = comparison.then_with(|| images[at].cmp(&least[at]));
            if comparison.is_gt() {
                break;
            }
        }
        match comparison {
            Ordering::Less => (best, least) = (placement, images),
            Ordering::Equal => {
                let automorphism = best.element.inverse().then(runtime, &placement.element);
                best.steps.insert(0, Step::new(automorphism, top[words.depth()].prime));
            }
            Ordering::Greater => {}
        }
        words.advance(comparison);
    }
    best
}

/// A key for each of `parts` that the group of `steps` carries along with it. The key of a single
/// entry is its label. Any other sums a hash of each label with the orbits and degrees of its ends.
fn outline<'a>(
    runtime: &Runtime,
    window: Window,
    steps: impl Iterator<Item = &'a Step>,
    parts: &[Part],
) -> Outline {
    let nodes = &[window.tails, window.heads][usize::from(window.is_square())..];
    let size = nodes.iter().map(|node| node.size()).sum::<u32>();
    let mut orbits = OrbitBuilder::new(size as usize);
    for step in steps {
        for range in nodes.iter().map(|node| step.element.range_within(&node.range())) {
            runtime.charge(2 * range.len());
            range.for_each(|x| orbits.join(window.index(x), window.index(step.element.image(x))));
        }
    }
    let roots: Vec<_> = (0..size).map(|index| orbits.root(index)).collect();
    let ends = |&[x, y, label]: &Entry| (window.index(x) as usize, window.index(y) as usize, label);
    let mut sums = roots.clone();
    for (x, y, label) in parts.iter().flat_map(|(_, entries)| entries.iter().map(ends)) {
        sums[x] = sums[x].wrapping_add(mix(label, roots[y]));
        sums[y] = sums[y].wrapping_add(mix(roots[x], label));
    }
    let count = window.tails.children().count as usize;
    let mut outline = Outline { keys: vec![0; count], rows: Vec::new() };
    for &([row, column], entries) in parts {
        runtime.charge(16 * entries.len());
        let hashes =
            entries.iter().map(ends).map(|(x, y, label)| mix(mix(label, sums[x]), sums[y]));
        let low = if let [entry] = entries { entry[2] } else { hashes.fold(0, u32::wrapping_add) };
        let key = (entries.len() as u64) << u32::BITS | u64::from(low);
        if row == column {
            outline.keys[row as usize] = key;
        } else {
            outline.rows.resize(count, Vec::new());
            outline.rows[row as usize].push((column, key));
        }
    }
    outline
}
