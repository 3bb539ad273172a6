//! Closures of permutation groups: the largest groups with the same orbits on tuples.

mod alternating;
mod counts;
mod higher;
mod pairs;
mod products;
mod proper;
mod schurian;
mod total;
mod words;

pub use counts::orbit_count;
pub use higher::{closed_by_base, in_k_closure, k_closure, symmetric_closure};
pub use pairs::{as_closed, in_two_closure, is_closed, proved_order, two_closure};
pub use products::{of_disjoint_union, of_grid};
pub use schurian::non_schurian_fusion;
pub use total::{Class, Classes, Parent, irreducible_classes, unclosed_action};

pub use crate::routes::{
    Closure, Method, Route, Unstructured, three_halves_valency, two_closure_by,
};
