//! The results of kernel functions.

use std::any::Any;
use std::ffi::CStr;
use std::ptr;

use closures_core::arithmetic::Order;
use closures_core::closure::Closure;
use closures_core::coloring::{ColorRows, Coloring};
use closures_core::graph::ColoredGraph;
use closures_core::group::GeneratedGroup;
use closures_core::perm::{Permutation, SparsePermutation};
use closures_core::runtime::packing::pack;
use closures_core::runtime::{Runtime, Threshold, memory};
use closures_core::structure::Group;

use super::argument::Domain;
use crate::header::*;

/// About the bytes that GAP spends on an object beside its contents.
const BAG_SIZE: usize = 32;
/// A tree that took less work is found again within milliseconds, and is not worth keeping.
const KEEP_TREE_FROM: Threshold = Threshold::new(1 << 21, 0);
/// The same for a closure, by its degree times the length of its base. The work would not do here:
/// it depends on earlier calls, and a tree that is found again may give other random elements.
const KEEP_CLOSURE_FROM: Threshold = Threshold::new(1 << 14, 0);

/// A value for GAP, with the arrays that it points into.
pub struct Reply {
    view: bridge_value,
    size_in_gap: usize,
    _arrays: Option<Box<dyn Any>>,
}

impl Reply {
    fn plain(kind: bridge_kind, length: usize) -> Self {
        Self {
            view: bridge_value { kind, length, data: ptr::null(), name: ptr::null() },
            size_in_gap: 0,
            _arrays: None,
        }
    }

    fn array<T: 'static>(kind: bridge_kind, items: Vec<T>, size_in_gap: usize) -> Self {
        memory::stop_if_short();
        let view = bridge_value {
            kind,
            length: items.len(),
            data: items.as_ptr().cast(),
            name: ptr::null(),
        };
        Self { view, size_in_gap: size_in_gap + BAG_SIZE, _arrays: Some(Box::new(items)) }
    }

    fn nested(kind: bridge_kind, entries: Vec<Self>) -> Self {
        let size = entries.iter().map(|entry| entry.size_in_gap + 16).sum();
        let views =
            Self::array(kind, memory::collect(entries.iter().map(|entry| entry.view)), size);
        Self {
            view: views.view,
            size_in_gap: views.size_in_gap,
            _arrays: Some(Box::new((views, entries))),
        }
    }

    pub fn view(&self) -> &bridge_value {
        &self.view
    }

    pub fn size_in_gap(&self) -> usize {
        self.size_in_gap
    }

    pub fn list<T: Into<Self>>(entries: impl IntoIterator<Item = T>) -> Self {
        Self::nested(BRIDGE_LIST, entries.into_iter().map(T::into).collect())
    }

    pub fn record<const N: usize>(fields: [(&'static CStr, Self); N]) -> Self {
        let named = fields.map(|(name, entry)| Self {
            view: bridge_value { name: name.as_ptr(), ..entry.view },
            ..entry
        });
        Self::nested(BRIDGE_RECORD, named.into())
    }

    /// A string of any bytes.
    pub fn bytes(bytes: Vec<u8>) -> Self {
        let size = bytes.len();
        Self::array(BRIDGE_BYTES, bytes, size)
    }

    /// A string of the bytes of `words`.
    fn packed(words: Vec<u32>) -> Self {
        let size = size_of_val(&words[..]);
        let mut packed = Self::array(BRIDGE_BYTES, words, size);
        packed.view.length = size;
        packed
    }

    /// A list of GAP's points.
    pub fn points(points: &[u32], domain: &Domain) -> Self {
        memory::collect(points.iter().map(|&point| domain.names[point as usize] + 1)).into()
    }

    pub fn sparse_permutation(permutation: &SparsePermutation, domain: &Domain) -> Self {
        let moves = permutation
            .moves()
            .iter()
            .map(|&(x, y)| [x, y].map(|point| domain.names[point as usize]));
        let mut moves = memory::collect(moves);
        if let Some(largest) = (0..moves.len()).max_by_key(|&at| moves[at]) {
            moves.swap(0, largest);
        }
        let extent = moves.first().map_or(0, |first| first[0] as usize + 1);
        Self::array(BRIDGE_MOVES, moves, extent * if extent <= 1 << 16 { 2 } else { 4 })
    }

    pub fn permutation(permutation: &Permutation, domain: &Domain) -> Self {
        Self::sparse_permutation(&permutation.to_sparse(), domain)
    }

    pub fn permutations(permutations: &[Permutation], domain: &Domain) -> Self {
        Self::list(permutations.iter().map(|g| Self::permutation(g, domain)))
    }

    /// A record with the `generators`, `base` and `size`.
    pub fn group(group: &GeneratedGroup, domain: &Domain) -> Self {
        Self::record([
            (
                c"generators",
                Self::list(group.generators.iter().map(|g| Self::sparse_permutation(g, domain))),
            ),
            (c"base", Self::points(&group.base, domain)),
            (c"size", (&group.order).into()),
        ])
    }

    /// A record for the `closure` of the group `given`. It has what [`Self::learned`] has, and the
    /// `group`, its `closureTree` or `fail`, the `route`, and the verdict `isClosed` or `fail`.
    pub fn closure(
        runtime: &Runtime,
        given: &Group,
        closure: &Closure,
        is_closed: Option<bool>,
        domain: &Domain,
    ) -> Self {
        let group = closure.group.generated(runtime);
        let is_kept = domain.degree() * group.base.len() >= KEEP_CLOSURE_FROM.get();
        let [size, tree] = Self::learned(runtime, given);
        Self::record([
            size,
            tree,
            (c"group", Self::group(group, domain)),
            (c"closureTree", is_kept.then(|| Self::bytes(pack(runtime, &closure.group))).into()),
            (c"isClosed", is_closed.into()),
            (c"route", closure.route.into()),
        ])
    }

    /// The fields `size` and `tree` for a group that was given. Each is `fail` if it is not known.
    pub fn learned(runtime: &Runtime, given: &Group) -> [(&'static CStr, Self); 2] {
        let tree = (runtime.work() >= KEEP_TREE_FROM.get()).then(|| given.bare_tree()).flatten();
        let tree = tree.map(|tree| Self::bytes(pack(runtime, &tree)));
        [(c"size", given.known_order().into()), (c"tree", tree.into())]
    }

    /// A record with the `degree`, `rank`, `generators` and the `rows`, packed into a string.
    pub fn rows(runtime: &Runtime, rows: ColorRows) -> Self {
        let (degree, rank) = (rows.degree(), rows.rank());
        let generators = Self::permutations(rows.generators(), &Domain::first(runtime, degree));
        Self::record([
            (c"degree", degree.into()),
            (c"rank", rank.into()),
            (c"generators", generators),
            (c"rows", Self::packed(rows.into_colors())),
        ])
    }
}

impl From<bool> for Reply {
    fn from(value: bool) -> Self {
        Self::plain(BRIDGE_BOOLEAN, value.into())
    }
}

impl From<usize> for Reply {
    fn from(value: usize) -> Self {
        Self::plain(BRIDGE_INTEGER, value)
    }
}

impl From<&Order> for Reply {
    fn from(order: &Order) -> Self {
        let powers =
            memory::collect(order.prime_powers().map(|(prime, exponent)| [prime.into(), exponent]));
        let size = powers.iter().map(|&[_, exponent]| exponent as usize).sum();
        Self::array(BRIDGE_POWERS, powers, size)
    }
}

impl From<Vec<u32>> for Reply {
    fn from(numbers: Vec<u32>) -> Self {
        let size = numbers.len() * size_of::<usize>();
        Self::array(BRIDGE_NUMBERS, numbers, size)
    }
}

/// A string that [`Argument::graph`](super::Argument::graph) reads.
impl From<ColoredGraph<'_>> for Reply {
    fn from(graph: ColoredGraph) -> Self {
        Self::packed(graph.into_packed())
    }
}

impl From<&str> for Reply {
    fn from(text: &str) -> Self {
        Self::bytes(memory::copied(text.as_bytes()))
    }
}

impl From<closures_core::closure::Route> for Reply {
    fn from(route: closures_core::closure::Route) -> Self {
        route.name().to_str().ok().into()
    }
}

/// `None` is `fail`.
impl<T: Into<Reply>> From<Option<T>> for Reply {
    fn from(value: Option<T>) -> Self {
        value.map_or_else(|| Self::plain(BRIDGE_FAIL, 0), T::into)
    }
}
