//! New letters for the points of one orbit.

use crate::Point;
use crate::group::Transitive;
use crate::perm::BlockSystem;
use crate::runtime::memory;

/// Equally many letters for each point of an orbit.
pub struct Slot {
    /// The number of letters in a point.
    pub size: usize,
    /// The number of all letters.
    pub count: usize,
    /// The letters of each point in increasing order, point after point.
    pub letters: Vec<Point>,
}

impl Slot {
    /// Each of `length` points as its own letter.
    pub fn of_points(length: usize) -> Self {
        Self { size: 1, count: length, letters: memory::collect(0..length as Point) }
    }

    /// The blocks as letters.
    pub fn of_blocks(system: &BlockSystem) -> Self {
        let (count, size) = (system.blocks().len(), system.block(0).len());
        let letters = (0..(count * size) as Point).map(|point| system.index_of(point));
        Self { size: 1, count, letters: memory::collect(letters) }
    }

    /// The images of `star` as letters, unless more than `most` of them go through one point.
    pub fn of_star(group: &Transitive, star: &[Point], most: usize) -> Option<Self> {
        let (runtime, degree) = (group.runtime, group.degree());
        runtime.claim(degree * most, 2 * size_of::<Point>());
        let (mut letters, mut filled) =
            (memory::filled(degree * most, 0), memory::filled(degree, 0_u8));
        let (mut stars, mut done) = (Vec::<Vec<Point>>::new(), 0);
        let mut images = vec![star.to_vec()];
        loop {
            for image in images.drain(..) {
                runtime.charge(4 * image.len());
                let known = |x: Point| &letters[x as usize * most..][..filled[x as usize].into()];
                let holds_all = |letter: &Point| image.iter().all(|&x| known(x).contains(letter));
                if known(image[0]).iter().any(holds_all) {
                    continue;
                }
                for &point in &image {
                    let at = usize::from(filled[point as usize]);
                    if at == most {
                        return None;
                    }
                    letters[point as usize * most + at] = stars.len() as Point;
                    filled[point as usize] += 1;
                }
                stars.push(image);
            }
            let Some(next) = stars.get(done) else { break };
            done += 1;
            images.extend(group.sampler.few_generators().iter().map(|generator| {
                let mut image = memory::copied(next);
                generator.apply(&mut image);
                image
            }));
        }
        let size = usize::from(filled[0]);
        if filled.iter().any(|&other| other != filled[0]) {
            return None;
        } else if size < most {
            letters = letters.chunks_exact(most).flat_map(|word| &word[..size]).copied().collect();
        }
        Some(Self { size, count: stars.len(), letters })
    }

    /// The letters of the point at `position`.
    pub fn of(&self, position: usize) -> &[Point] {
        &self.letters[position * self.size..][..self.size]
    }
}
