//! Following a sequence of points down the stabilizers of a group.

use std::rc::Rc;

use super::fixing::PointStabilizer;
use crate::Point;
use crate::perm::SchreierForest;
use crate::runtime::{Runtime, memory};

/// The state after some points were fixed.
pub struct Station {
    /// An element of the group that takes those points to the least tuple of their orbit.
    pub map: Vec<Point>,
    /// The stabilizer of that tuple.
    pub group: Rc<PointStabilizer>,
    /// The last of the points, and the tree that carried it.
    pub arrival: Option<(Point, Rc<SchreierForest>)>,
}

impl Station {
    /// The number of the orbit of `point` under the stabilizer of the fixed points.
    pub fn orbit(&self, point: Point) -> usize {
        self.group.orbits().index(self.map[point as usize])
    }

    /// The length of that orbit.
    pub fn orbit_length(&self, point: Point) -> usize {
        self.group.orbits().length_of(self.map[point as usize])
    }
}

/// The stations of a sequence of points. A sequence that starts as the last one did reuses them.
pub struct Track {
    stations: Vec<Station>,
    depth: usize,
}

impl Track {
    /// The track of `group`, with no point fixed.
    pub fn new(group: Rc<PointStabilizer>) -> Self {
        let map = memory::collect(0..group.orbits().degree() as Point);
        Self { stations: vec![Station { map, group, arrival: None }], depth: 0 }
    }

    /// Starts a new sequence.
    pub fn rewind(&mut self) {
        self.depth = 0;
    }

    /// The stations so far, one more than the points that the stabilizers moved.
    pub fn stations(&self) -> &[Station] {
        &self.stations[..=self.depth]
    }

    /// The last of them.
    pub fn here(&self) -> &Station {
        &self.stations[self.depth]
    }

    /// Fixes `point`, and tells whether the stabilizer so far moved it.
    pub fn fix(&mut self, runtime: &Runtime, point: Point) -> bool {
        if self.here().orbit_length(point) == 1 {
            return false;
        }
        let next = self.stations.get(self.depth + 1).and_then(|next| next.arrival.as_ref());
        if next.is_none_or(|(known, _)| *known != point) {
            let image = self.here().map[point as usize];
            let branch = self.here().group.branch(runtime, image);
            let mut map = memory::copied(&self.here().map);
            runtime.charge(map.len() * (branch.tree.depth() + 1));
            branch.tree.carry_up(image, &mut map);
            self.stations.truncate(self.depth + 1);
            let arrival = Some((point, branch.tree));
            self.stations.push(Station { map, group: branch.below, arrival });
        }
        self.depth += 1;
        true
    }
}
