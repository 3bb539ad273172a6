//! Guessing the letters of an action on subsets or tuples.
//!
//! A power of an element that fixes a point fixes each of its letters. Such elements for two
//! points generate a group that fixes the letters which the two share. Its orbit through one of
//! the points is then likely to be all points with those letters.

use std::cmp::Reverse;

use super::spelling::{Letters, images_of_star};
use crate::Point;
use crate::group::Transitive;
use crate::perm::Permutation;
use crate::runtime::memory;

/// These powers fix each letter of a tuple, of a pair, and of a set of three, four and up to six.
const EXPONENTS: [u32; 5] = [1, 2, 6, 12, 60];
/// With more suborbits than this, only the first few exponents are worth their cost.
const LOW_RANK: usize = 8;
/// The elements of the stabilizer that are used, and that may be drawn for them.
const ELEMENTS: usize = 4;
const DRAWS: usize = 8;
const MOST_LETTERS_PER_POINT: usize = 8;
/// The guesses that may turn out to have too many images.
const MOST_FAILURES: usize = 6;

/// Far fewer letters than points, and the action of the generators on them, if some are found.
pub fn find_letters(group: &Transitive) -> Option<(Letters, Vec<Permutation>)> {
    let (runtime, degree) = (group.runtime, group.degree());
    let mut guesses = guess_stars(group);
    guesses.sort_by_key(|star| Reverse(star.len()));
    // The points that share all letters so far with the point 0.
    let (mut alike, mut alike_count) = (memory::filled(degree, true), degree);
    let (mut stars, mut failures) = (Vec::new(), 0);
    for guess in guesses {
        runtime.charge(guess.len());
        if guess.iter().filter(|&&point| alike[point as usize]).count() == alike_count {
            continue;
        }
        let most = (MOST_LETTERS_PER_POINT * degree / guess.len()).min(degree / 2 - stars.len());
        let Some(images) = images_of_star(runtime, group.few_generators(), &guess, most) else {
            failures += 1;
            (failures < MOST_FAILURES).then_some(())?;
            continue;
        };
        for star in images.iter().filter(|star| star.contains(&0)) {
            runtime.charge(degree);
            let before = std::mem::replace(&mut alike, memory::filled(degree, false));
            star.iter().for_each(|&point| alike[point as usize] = before[point as usize]);
            alike_count = star.iter().filter(|&&point| alike[point as usize]).count();
        }
        stars.extend(images);
        if alike_count == 1 {
            return Letters::new(runtime, group.generators, &stars);
        }
        (stars.len() < degree / 2).then_some(())?;
    }
    None
}

/// Sets of points through 0 that may be stars.
fn guess_stars(group: &Transitive) -> Vec<Vec<Point>> {
    let (runtime, degree, forest) = (group.runtime, group.degree(), group.forest);
    let mut mixer = group.mixer();
    let fixing: Vec<_> =
        (0..DRAWS).map(|_| forest.strip(runtime, 0, &mixer.next(runtime))).collect();
    let partners = group.some_suborbits(4 * degree.isqrt());
    let most = (4 * degree / partners.len()).max(4 * degree.isqrt()).min(degree / 2);
    let mut is_reached = memory::filled(degree, false);
    let mut guesses = Vec::new();
    for exponent in EXPONENTS.into_iter().take(if partners.len() < LOW_RANK { 5 } else { 3 }) {
        runtime.charge(4 * ELEMENTS * degree);
        let powers = fixing.iter().map(|element| element.power(exponent));
        let powers: Vec<_> = powers.filter(|power| !power.is_identity()).take(ELEMENTS).collect();
        for &partner in &partners {
            let partner = group.suborbits.roots()[partner];
            let orbit = joint_orbit(group, &powers, partner, most, &mut is_reached);
            guesses.extend(orbit.filter(|orbit| orbit.len() > 2));
        }
    }
    guesses
}

/// The orbit of 0 under `elements`, which fix 0, and their conjugates that fix `partner`, unless it
/// has more than `most` points.
fn joint_orbit(
    group: &Transitive,
    elements: &[Permutation],
    partner: Point,
    most: usize,
    is_reached: &mut [bool],
) -> Option<Vec<Point>> {
    let (mut orbit, mut done) = (vec![0], 0);
    is_reached[0] = true;
    let (mut sources, mut images) = (Vec::new(), Vec::new());
    while done < orbit.len() && orbit.len() <= most {
        let batch = done..orbit.len().min(done + most / 8 + 1);
        done = batch.end;
        group.runtime.charge((batch.len() + 4) * elements.len() * (group.forest.depth() + 6));
        orbit[batch.clone()].clone_into(&mut sources);
        group.forest.carry_up(partner, &mut sources);
        for element in elements {
            images.clone_from(&sources);
            element.apply(&mut images);
            group.forest.carry_down(partner, &mut images);
            images.extend(orbit[batch.clone()].iter().map(|&point| element.image(point)));
            orbit.extend(
                images.iter().filter(|&&x| !std::mem::replace(&mut is_reached[x as usize], true)),
            );
        }
    }
    orbit.iter().for_each(|&point| is_reached[point as usize] = false);
    (orbit.len() <= most).then_some(orbit)
}
