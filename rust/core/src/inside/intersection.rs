//! Intersections of groups and of cosets: their frames, laid over each other.

use super::ambient::Placed;
use super::scene::Scene;
use crate::group::GeneratedGroup;
use crate::perm::{Permutation, without_repeats};
use crate::runtime::Runtime;

/// The intersection of at least one group.
pub fn intersection(runtime: &Runtime, groups: &[Placed]) -> GeneratedGroup {
    let mut scene = Scene::new(groups[0].degree);
    let mut known = Vec::new();
    for (number, group) in groups.iter().enumerate() {
        group.lay(runtime, &mut scene, group.ambient.frame(runtime), None);
        let others = || groups.iter().enumerate().filter(|&(other, _)| other != number);
        let is_shared = |g: &Permutation| others().all(|(_, other)| other.contains(runtime, g));
        let generators = group.generators(runtime);
        let shared: Vec<_> = generators.iter().take_while(|g| is_shared(g)).cloned().collect();
        if shared.len() == generators.len() {
            return group.generated(runtime);
        }
        known.extend(shared);
    }
    scene.group(runtime, &without_repeats(known))
}

/// An element of all of at least one right coset, each given by its group and one of its elements.
pub fn coset_intersection(
    runtime: &Runtime,
    cosets: &[(Placed, &Permutation)],
) -> Option<Permutation> {
    let [source, target] = [false, true].map(|is_target| {
        let mut scene = Scene::new(cosets[0].0.degree);
        for &(group, element) in cosets {
            group.lay(
                runtime,
                &mut scene,
                group.ambient.frame(runtime),
                is_target.then_some(element),
            );
        }
        scene
    });
    source.map_to(runtime, &target)
}
