//! Miyamoto's search for the extensions of a superscheme by one point.
//!
//! A part is named by its cell with the new point last. So the exchanges of neighboring
//! coordinates act on the parts in a known way, except for the last one. That one is chosen first.
//! Then one cell of each class under the exchanges gets a part, and the others follow.

use std::sync::Arc;

use super::TupleOrbits;
use crate::Point;
use crate::runtime::Runtime;

const OPEN: u32 = u32::MAX;

struct Problem {
    /// For each exchange, the image of each cell.
    exchanges: Vec<Vec<u32>>,
    /// For each cell, how often it extends the tuples of each shorter orbit.
    loads: Vec<Vec<(u32, u32)>>,
    shorter_count: usize,
    /// The cell of each part with the new point last, and the part of each such cell.
    heads: Vec<u32>,
    part_of_head: Vec<u32>,
    /// How often each part extends a shorter tuple.
    valencies: Vec<u32>,
    /// One cell of each class without the new point.
    leaders: Vec<u32>,
}

/// Parts for one class of cells, and the loads that this adds, by part and shorter orbit.
struct Choice {
    parts: Vec<(u32, u32)>,
    loads: Vec<(u32, u32)>,
}

enum Node {
    /// The last exchange on the parts, as far as it is chosen.
    Exchange(Vec<u32>),
    /// The choices for each class, those made, and the loads that are still free.
    Cells { choices: Arc<Vec<Vec<Choice>>>, made: Vec<u32>, free: Vec<u32> },
}

impl Problem {
    fn exchanged(&self, last: &[u32], at: usize, part: u32) -> u32 {
        if at + 1 == self.exchanges.len() || part == OPEN {
            return last.get(part as usize).copied().unwrap_or(OPEN);
        }
        self.part_of_head[self.exchanges[at][self.heads[part as usize] as usize] as usize]
    }

    /// Whether the relations of the symmetric group can still hold.
    fn is_consistent(&self, last: &[u32]) -> bool {
        let final_at = self.exchanges.len() - 1;
        itertools::iproduct!(0..final_at, 0..last.len() as u32).all(|(at, part)| {
            // Neighboring exchanges satisfy the braid relation aba = bab, and the others commute.
            let word = |first, second| {
                [first, second, first].into_iter().take(if at + 1 == final_at { 3 } else { 2 })
            };
            let [left, right] = [word(at, final_at), word(final_at, at)]
                .map(|word| word.fold(part, |part, at| self.exchanged(last, at, part)));
            left == right || left == OPEN || right == OPEN
        })
    }

    /// The parts that follow from `start`, unless they clash.
    fn choice(&self, last: &[u32], start: impl Iterator<Item = (u32, u32)>) -> Option<Choice> {
        let mut parts: Vec<(u32, u32)> = start.collect();
        let mut known: rustc_hash::FxHashMap<u32, u32> = parts.iter().copied().collect();
        let mut next = 0;
        while let Some(&(cell, part)) = parts.get(next) {
            for (at, exchange) in self.exchanges.iter().enumerate() {
                let image = (exchange[cell as usize], self.exchanged(last, at, part));
                match known.insert(image.0, image.1) {
                    None => parts.push(image),
                    Some(before) if before != image.1 => return None,
                    Some(_) => {}
                }
            }
            next += 1;
        }
        let mut loads = std::collections::BTreeMap::new();
        for &(cell, part) in &parts {
            self.loads[cell as usize].iter().for_each(|&(shorter, load)| {
                *loads.entry(part * self.shorter_count as u32 + shorter).or_default() += load
            });
        }
        Some(Choice { parts, loads: loads.into_iter().collect() })
    }

    fn visit(&self, node: Node, pending: &mut Vec<Node>, found: &mut Vec<Vec<u32>>) {
        let parts = 0..self.heads.len() as u32;
        match node {
            Node::Exchange(last) => match last.iter().position(|&image| image == OPEN) {
                Some(part) => {
                    for other in (part..last.len()).filter(|&other| {
                        last[other] == OPEN && self.valencies[other] == self.valencies[part]
                    }) {
                        let mut last = last.clone();
                        (last[part], last[other]) = (other as u32, part as u32);
                        pending.extend(self.is_consistent(&last).then_some(Node::Exchange(last)));
                    }
                }
                None => {
                    let inner = self.leaders.iter().map(|&cell| {
                        parts
                            .clone()
                            .filter_map(|part| self.choice(&last, [(cell, part)].into_iter()))
                            .collect()
                    });
                    let boundary = Vec::from_iter(
                        self.choice(&last, self.heads.iter().copied().zip(parts.clone())),
                    );
                    let choices: Vec<Vec<Choice>> = [boundary].into_iter().chain(inner).collect();
                    let free = self
                        .valencies
                        .iter()
                        .flat_map(|&valency| std::iter::repeat_n(valency, self.shorter_count))
                        .collect();
                    pending.push(Node::Cells {
                        made: vec![OPEN; choices.len()],
                        choices: Arc::new(choices),
                        free,
                    });
                }
            },
            Node::Cells { choices, made, free } => {
                let fits = |choice: &Choice| {
                    choice.loads.iter().all(|&(at, load)| load <= free[at as usize])
                };
                let mut best: Option<(usize, usize)> = None;
                let mut reach = vec![0; free.len()];
                for class in (0..made.len()).filter(|&class| made[class] == OPEN) {
                    let fitting = choices[class].iter().filter(|choice| fits(choice));
                    let count = fitting
                        .map(|choice| {
                            choice.loads.iter().for_each(|&(at, load)| reach[at as usize] += load)
                        })
                        .count();
                    best = best.filter(|best| best.0 <= count).or(Some((count, class)));
                }
                if reach.iter().zip(&free).any(|(reach, free)| reach < free) {
                    return;
                }
                let Some((_, class)) = best else {
                    let mut part_of_cell = vec![OPEN; self.loads.len()];
                    let all = choices
                        .iter()
                        .zip(made)
                        .flat_map(|(choices, made)| &choices[made as usize].parts);
                    all.for_each(|&(cell, part)| part_of_cell[cell as usize] = part);
                    return found.push(part_of_cell);
                };
                for (number, choice) in
                    (0..).zip(&choices[class]).filter(|(_, choice)| fits(choice))
                {
                    let (mut made, mut free) = (made.clone(), free.clone());
                    made[class] = number;
                    choice.loads.iter().for_each(|&(at, load)| free[at as usize] -= load);
                    pending.push(Node::Cells { choices: choices.clone(), made, free });
                }
            }
        }
    }
}

/// The extensions, each as the part of every orbit. The group fixes the last point, which is the
/// new one. `cells` numbers the cells of the orbits from 0, and the coordinates permute them. Each
/// cell with the new point last extends the tuples of its other points equally often.
pub fn extensions(
    runtime: &Runtime,
    orbits: &TupleOrbits,
    cells: &[u32],
    arity: usize,
) -> Vec<Vec<u32>> {
    let new_point = orbits.group.orbits().degree() as Point - 1;
    let count = cells.iter().max().map_or(0, |&cell| cell as usize + 1);
    let on_cells = |at: usize| {
        let mut images = vec![0; count];
        cells
            .iter()
            .zip(orbits.exchange(runtime, at))
            .for_each(|(&cell, image)| images[cell as usize] = cells[image as usize]);
        images
    };
    let exchanges: Vec<_> = (0..arity - 1).map(on_cells).collect();
    let (mut loads, mut heads, mut is_boundary, mut shorter_count) =
        (vec![Vec::new(); count], Vec::new(), vec![false; count], 0);
    let mut valency_of = vec![std::collections::BTreeMap::<&[Point], u32>::new(); count];
    for (at, (tuple, &cell)) in orbits.tuples.iter().zip(cells).enumerate() {
        shorter_count +=
            usize::from(at == 0 || orbits.tuples[at - 1][..arity - 1] != tuple[..arity - 1]);
        loads[cell as usize].push((shorter_count as u32 - 1, orbits.lengths[at][arity - 1]));
        is_boundary[cell as usize] = tuple.contains(&new_point);
        if tuple[arity - 1] == new_point {
            heads.push(cell);
            *valency_of[cell as usize].entry(&tuple[..arity - 2]).or_default() +=
                orbits.lengths[at][arity - 2];
        }
    }
    heads.sort_unstable();
    heads.dedup();
    let mut part_of_head = vec![OPEN; count];
    (0..).zip(&heads).for_each(|(part, &cell)| part_of_head[cell as usize] = part);
    let valencies = heads
        .iter()
        .map(|&cell| valency_of[cell as usize].values().copied().next().unwrap_or(0))
        .collect();
    let mut classes = crate::perm::OrbitBuilder::new(count);
    exchanges
        .iter()
        .for_each(|images| (0..).zip(images).for_each(|(cell, &image)| classes.join(cell, image)));
    let leaders = (0..count as u32)
        .filter(|&cell| !is_boundary[cell as usize] && classes.root(cell) == cell)
        .collect();

    let (start, cost) = (Node::Exchange(vec![OPEN; heads.len()]), 2 * count * heads.len() + 64);
    runtime.claim(count * heads.len() + heads.len() * shorter_count, 1024);
    let problem =
        Problem { exchanges, loads, shorter_count, heads, part_of_head, valencies, leaders };
    let mut found = runtime.traverse("extensions", vec![start], cost, |node, pending, found| {
        problem.visit(node, pending, found)
    });
    found.sort_unstable();
    found
        .into_iter()
        .map(|parts| cells.iter().map(|&cell| parts[cell as usize]).collect())
        .collect()
}
