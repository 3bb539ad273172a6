//! A small subset `A1` of a set `A` of group elements with `A1 B = A B`.
//!
//! A subgroup that conjugates `A` and `B` to themselves permutes the products. A subset that it
//! keeps is a cover of the orbits on the products by the orbits on `A`. That problem is far
//! smaller, so the local search gets further in it.

use rustc_hash::FxHashMap;

use super::set_cover::SetSystem;
use crate::Point;
use crate::perm::{OrbitBuilder, Orbits, Permutation};
use crate::runtime::{Numbering, Runtime, memory};

/// The exchanges of a local search, per set.
const EXCHANGES: usize = 200;
/// One share of work is this much for each product, up to a limit. The search under each subgroup
/// gets one share, and the last search, under none, gets what is left of all.
const WORK_PER_PRODUCT: usize = 16;
const LARGEST_SHARE: usize = 1 << 26;
const SHARES: usize = 9;
/// About the room of one entry in a hash table whose keys are on the heap.
const BYTES_PER_ENTRY: usize = 64;

/// How the subset is chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CoverMethod<'a> {
    /// Keep each element that brings a new product, as Timofeenko does.
    Scan,
    /// Choose greedily, then exchange elements. The lists generate subgroups, and those that keep
    /// both sets serve as symmetries.
    Greedy(&'a [Vec<Permutation>]),
}

/// The positions of the subset in `left`, in increasing order. All lie in a group with this `base`.
pub fn product_cover(
    runtime: &Runtime,
    left: &[Permutation],
    right: &[Permutation],
    base: &[Point],
    method: CoverMethod,
) -> Vec<u32> {
    let (products, mut best) = product_table(runtime, left, right, base);
    let CoverMethod::Greedy(symmetries) = method else { return best };
    let share = (WORK_PER_PRODUCT * left.len() * right.len()).min(LARGEST_SHARE);
    let search = |system: &SetSystem, start: &[u32], shares: usize| {
        system.cheap_cover(runtime, start, EXCHANGES * system.sets.len(), shares * share)
    };
    let mut offer = |cover: Vec<u32>| {
        if cover.len() < best.len() {
            best = cover;
        }
    };
    offer(search(&products, &[], 0));
    let mut shares = SHARES;
    for generators in symmetries {
        let actions = |list| -> Option<Vec<_>> {
            generators.iter().map(|g| action_on(runtime, list, base, g)).collect()
        };
        let Some((on_left, on_right)) = actions(left).and_then(|g| Some((g, actions(right)?)))
        else {
            continue;
        };
        let orbits = Orbits::of(runtime, left.len(), &on_left);
        if orbits.count() < left.len() && shares > 1 {
            shares -= 1;
            let chosen =
                search(&orbit_system(runtime, &products, &orbits, [&on_left, &on_right]), &[], 1);
            let members = orbits.lists();
            offer(chosen.iter().flat_map(|&orbit| &members[orbit as usize]).copied().collect());
        }
    }
    let mut cover = search(&products, &best, shares);
    cover.sort_unstable();
    cover
}

/// For each element of `left` the numbers of its products with those of `right`, which are
/// distinct. Also the positions of the elements that bring a new product.
fn product_table(
    runtime: &Runtime,
    left: &[Permutation],
    right: &[Permutation],
    base: &[Point],
) -> (SetSystem, Vec<u32>) {
    runtime.claim(left.len(), 8 * right.len());
    let (mut numbers, mut images) = (Numbering::<Box<[Point]>>::default(), base.to_vec());
    let (mut products, mut scanned) = (Vec::new(), Vec::new());
    for (position, a) in (0..).zip(left) {
        let known = numbers.count();
        if numbers.capacity() < known + right.len() {
            runtime.claim(2 * known + right.len(), BYTES_PER_ENTRY);
        }
        runtime.charge(right.len() * (base.len() + 16));
        products.push(memory::collect(right.iter().map(|b| {
            images
                .iter_mut()
                .zip(base)
                .for_each(|(image, &point)| *image = b.image(a.image(point)));
            numbers.get(&images[..]).unwrap_or_else(|| numbers.number(images[..].into()))
        })));
        if numbers.count() > known {
            scanned.push(position);
        }
    }
    let costs = memory::filled(left.len(), 1);
    (SetSystem { sets: products, costs, count: numbers.count() }, scanned)
}

/// The permutation of the positions in `list` by conjugation with `by`, if there is one.
fn action_on(
    runtime: &Runtime,
    list: &[Permutation],
    base: &[Point],
    by: &Permutation,
) -> Option<Permutation> {
    runtime.claim(list.len(), 4 * base.len() + BYTES_PER_ENTRY);
    runtime.charge(list.len() * (4 * base.len() + 32) + by.degree());
    let key = |g: &Permutation| base.iter().map(|&point| g.image(point)).collect::<Vec<_>>();
    let positions: FxHashMap<_, Point> = list.iter().map(key).zip(0..).collect();
    let inverse = by.inverse();
    let image = |g: &Permutation| {
        let key = base.iter().map(|&point| by.image(g.image(inverse.image(point))));
        positions.get(&key.collect::<Vec<_>>()).copied()
    };
    Permutation::new(list.iter().map(image).collect::<Option<_>>()?)
}

/// The system of the orbits of a subgroup, whose generators permute the two factors as given.
fn orbit_system(
    runtime: &Runtime,
    products: &SetSystem,
    orbits: &Orbits,
    [on_left, on_right]: [&[Permutation]; 2],
) -> SetSystem {
    runtime.claim(orbits.count() * products.sets[0].len() + 4 * products.count, 4);
    let mut items = OrbitBuilder::new(products.count);
    let mut images = memory::filled(products.count, 0);
    for (on_left, on_right) in on_left.iter().zip(on_right) {
        for (row, &image) in products.sets.iter().zip(on_left.images()) {
            runtime.charge(2 * row.len());
            for (&product, &column) in row.iter().zip(on_right.images()) {
                images[product as usize] = products.sets[image as usize][column as usize];
            }
        }
        (0..).zip(&images).for_each(|(product, &image)| items.join(product, image));
    }
    let items = items.finish();
    let set = |&root: &Point| {
        let row = &products.sets[root as usize];
        runtime.charge(16 * row.len());
        let mut set = memory::collect(row.iter().map(|&product| items.index(product) as u32));
        set.sort_unstable();
        set.dedup();
        set
    };
    SetSystem {
        sets: orbits.roots().iter().map(set).collect(),
        costs: orbits.lengths().iter().map(|&length| length as usize).collect(),
        count: items.count(),
    }
}
