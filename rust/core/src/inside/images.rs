//! The action of a group on objects: stabilizers, transporters and canonical images.

use super::ambient::Placed;
use super::letters::Spelled;
use super::object::Object;
use super::scene::Scene;
use super::solvable;
use crate::closure::{Method, Route, Unstructured};
use crate::group::GeneratedGroup;
use crate::perm::Permutation;
use crate::runtime::{Runtime, memory};

/// The elements of `group` that keep `object`.
pub fn stabilizer(
    runtime: &Runtime,
    group: Placed,
    object: &Object,
    method: Method,
) -> Result<(GeneratedGroup, Route), Unstructured> {
    if method != Method::Structure
        && let Some(spelled) = Spelled::new(runtime, group, false, [object])
    {
        let (found, route) = stabilizer(runtime, spelled.group(), &spelled.objects[0], method)?;
        return Ok((spelled.lift_group(runtime, found), route));
    }
    let search = || searched_stabilizer(runtime, group, object);
    let structure = || solvable::stabilizer(runtime, group, object);
    solvable::by_either(runtime, group, method, search, structure)
}

fn searched_stabilizer(runtime: &Runtime, group: Placed, object: &Object) -> GeneratedGroup {
    let mut scene = group.scene(runtime);
    object.draw(runtime, &mut scene);
    // An element lies in its own centralizer.
    let known = match object {
        Object::Permutation(element) if group.contains(runtime, element) => vec![element.clone()],
        _ => Vec::new(),
    };
    scene.group(runtime, &known)
}

/// An element of `group` that carries the first of `objects` to the second, if there is one.
pub fn transporter(
    runtime: &Runtime,
    group: Placed,
    objects: [&Object; 2],
    method: Method,
) -> Result<(Option<Permutation>, Route), Unstructured> {
    if method != Method::Structure
        && let Some(spelled) = Spelled::new(runtime, group, false, objects)
    {
        let (map, route) =
            transporter(runtime, spelled.group(), spelled.objects.each_ref(), method)?;
        return Ok((map.map(|map| spelled.lift(runtime, &map)), route));
    }
    let search = || searched_transporter(runtime, group, objects);
    let structure = || solvable::transporter(runtime, group, objects);
    solvable::by_either(runtime, group, method, search, structure)
}

fn searched_transporter(
    runtime: &Runtime,
    group: Placed,
    objects: [&Object; 2],
) -> Option<Permutation> {
    let [(source_shape, source), (target_shape, target)] = objects.map(|object| {
        let mut scene = group.scene(runtime);
        (object.draw(runtime, &mut scene), scene)
    });
    let map = (source_shape == target_shape).then(|| source.map_to(runtime, &target));
    map.flatten()
}

/// An element of `group` that carries `object` to an image which depends only on the group and the
/// orbit.
pub fn canonical_perm(
    runtime: &Runtime,
    group: Placed,
    object: &Object,
    method: Method,
) -> Result<(Permutation, Route), Unstructured> {
    let is_preferred =
        || method == Method::Automatic && solvable::is_preferred(runtime, group, object);
    if (method == Method::Structure || is_preferred())
        && let Some(element) = solvable::canonical_perm(runtime, group, object)
    {
        return Ok((element, Route::Solvable));
    }
    if method == Method::Structure {
        return Err(Unstructured);
    }
    if let Some(spelled) = Spelled::new(runtime, group, true, [object]) {
        let (map, route) = canonical_perm(runtime, spelled.group(), &spelled.objects[0], method)?;
        return Ok((spelled.lift(runtime, &map), route));
    }
    let (canonical, mut scene) = (group.ambient.canonical(runtime), Scene::new(group.degree));
    group.lay(runtime, &mut scene, &canonical.frame, None);
    object.draw(runtime, &mut scene);
    let ranks = scene.canonical_ranks(runtime);
    let own_ranks = memory::collect(group.points.iter().map(|&point| ranks.image(point)));
    Ok((group.lift(&canonical.normalizing(runtime, &own_ranks)), Route::Search))
}
