//! Groups that are a whole product, so that their k-closure is the product of smaller closures.
//!
//! For k at least 2 the closure keeps every orbit and every block system, and so lies in the
//! product of the closures. And a tuple is carried part by part, so it is all of that product.

use super::alternating::LEAST_BLOCK;
use super::words::pattern_count;
use crate::perm::BlockSystem;
use crate::routes::{Closer, Closure, Route};
use crate::runtime::Runtime;
use crate::structure::{Group, Letters, Node, Product, Wreath};

/// The closure on tuples of `length` points, at least 3, if the tree shows such a product.
pub fn closure(runtime: &Runtime, group: &Group, length: usize, close: Closer) -> Option<Closure> {
    let whole = |node| Group::whole(group.degree(), node);
    Some(match group.node(runtime) {
        Node::Orbits(_) => {
            let product = group.direct_factors(runtime)?;
            Closure::new(of_factors(group.degree(), product, close), Route::Factors)
        }
        Node::Blocks(wreath) => {
            let coarser = |wreath: &Wreath| wreath.coarser(runtime, group.generators(runtime));
            let mut wreaths = std::iter::successors(Some(wreath.clone()), coarser);
            let Wreath { blocks, inner, outer } =
                wreaths.find(|wreath| wreath.is(runtime, group))?;
            let wreath =
                Wreath { blocks, inner: inner.iter().map(close).collect(), outer: close(&outer) };
            Closure::new(whole(Node::Blocks(wreath)), Route::Product)
        }
        Node::Letters(letters) => {
            let on_letters = of_coordinates(runtime, letters, length, close)?;
            let closure = Group::lifted(runtime, letters.spelling.clone(), on_letters);
            Closure::new(closure.expect("all words are points"), Route::Product)
        }
        _ => return None,
    })
}

/// The closure of a direct product of several groups on a disjoint union, for any length of tuples.
pub fn of_disjoint_union(runtime: &Runtime, group: &Group, close: Closer) -> Option<Group> {
    Some(of_factors(group.degree(), group.disjoint_factors(runtime)?, close))
}

/// The closure of a transitive direct product on a grid, for tuples of at least 2 points.
pub fn of_grid(runtime: &Runtime, group: &Group, close: Closer) -> Option<Group> {
    let (spelling, product) = group.grid_factors(runtime)?;
    let on_letters = of_factors(spelling.letter_count(), product, close);
    Some(Group::lifted(runtime, spelling, on_letters).expect("all words are points"))
}

fn of_factors(degree: usize, Product { links, factors }: Product, close: Closer) -> Group {
    let factors = factors.iter().map(close).collect();
    Group::whole(degree, Node::Orbits(Product { links, factors }))
}

/// The closure as it acts on the letters, for a direct product on a grid or a wreath product in its
/// product action.
fn of_coordinates(
    runtime: &Runtime,
    letters: &Letters,
    length: usize,
    close: Closer,
) -> Option<Group> {
    let (coordinates, group) = (letters.spelling.coordinates(runtime)?, &letters.group);
    if group.orbits(runtime).count() == coordinates.len() {
        let is_direct = group.direct_factors(runtime)?.factors.len() == coordinates.len();
        return is_direct.then(|| close(group));
    }
    // Tuples with a different pattern of repeats in each coordinate show that the closure permutes
    // the coordinates only as the group does.
    if coordinates.len() > pattern_count(length) || coordinates[0].len() < LEAST_BLOCK {
        return None;
    }
    let generators = group.generators(runtime);
    let system = BlockSystem::new(runtime, group.degree(), generators, &coordinates[0]);
    let system = system.filter(|system| system.blocks().len() == coordinates.len());
    let wreath =
        Wreath::new(runtime, generators, system).filter(|wreath| wreath.is(runtime, group))?;
    let inner = wreath.inner.iter().map(close).collect();
    Some(Group::whole(group.degree(), Node::Blocks(Wreath { inner, ..wreath })))
}
