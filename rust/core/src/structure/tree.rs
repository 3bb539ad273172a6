//! A permutation group with all that is known of it.
//!
//! Everything is found on demand and at most once, and all of it is exact. A [`Node`] holds for the
//! group whatever the sampled suborbits were: they only decide whether it is noticed.

use std::cell::{OnceCell, RefCell};
use std::ops::Deref;
use std::rc::Rc;

use num_bigint::BigUint;
use speedy::{Context, Readable, Reader, Writable, Writer};

use super::blocks::Blocks;
use super::letters::Spelling;
use super::links::OrbitLinks;
use crate::arithmetic::Order;
use crate::group::{
    AbelianGroup, GeneratedGroup, Orbitals, SolvableGroup, StabilizerChain, Suborbits,
};
use crate::perm::{Orbits, Permutation, without_repeats};
use crate::runtime::Runtime;
use crate::runtime::packing::Lazy;

/// A permutation group on `0..degree`. Clones share what is known.
#[derive(Clone)]
pub struct Group(Rc<Knowledge>);

/// What is known of a [`Group`].
#[derive(Default, Readable, Writable)]
pub struct Knowledge {
    degree: usize,
    /// A group that was built from its node has none until they are asked for.
    pub(super) generators: Lazy<Vec<Permutation>>,
    pub(super) order: Lazy<Order>,
    pub(super) node: Lazy<Node>,
    /// The node that a costlier look finds in place of [`Node::TwoTransitive`] or [`Node::Plain`].
    pub(super) finer_node: Lazy<Option<Node>>,
    pub(super) is_whole: Lazy<bool>,
    pub(super) chain: Lazy<StabilizerChain>,
    pub(super) orbitals: Lazy<Orbitals>,
    /// The order as one number.
    #[speedy(skip)]
    pub(super) size: OnceCell<BigUint>,
    #[speedy(skip)]
    pub(super) generated: OnceCell<GeneratedGroup>,
    #[speedy(skip)]
    orbits: OnceCell<Rc<Orbits>>,
    /// Kept from the recognition of a leaf until the 2-orbits are proved.
    #[speedy(skip)]
    pub(super) suborbits: RefCell<Option<Rc<Suborbits>>>,
}

/// How a group is built. An inner node says that the group lies in a product of its children.
#[derive(Clone, Readable, Writable)]
pub enum Node {
    /// All permutations.
    Symmetric,
    /// All even permutations, of at least 8 points.
    Alternating,
    /// Any group that is transitive on pairs of distinct points.
    TwoTransitive,
    /// An abelian group, as vectors.
    Abelian(AbelianGroup),
    /// A solvable group that a route has built, by a polycyclic sequence.
    Solvable(SolvableGroup),
    /// A group that a search or a formula has given. If it has 2-orbits stored, it is 2-closed.
    Listed(GeneratedGroup),
    /// A group that is not taken apart.
    Plain {
        /// Whether the suborbits hint at letters from which a 2-closure would gain.
        may_have_letters: bool,
    },
    /// The group has the 2-orbits of a direct product.
    Orbits(Product),
    /// The group has the 2-orbits of a wreath product.
    Blocks(Wreath),
    /// The group acts faithfully on fewer letters: as on subsets, tuples, words or a grid.
    Letters(Letters),
}

/// The direct product of a group on each component, with the followers moved along.
#[derive(Clone, Readable, Writable)]
pub struct Product {
    /// The components and the followers.
    pub links: OrbitLinks,
    /// The group on the positions in each component.
    pub factors: Vec<Group>,
}

/// The permutations that act on the blocks as `outer` does, and on the positions in each block as
/// the group of its system does.
#[derive(Clone, Readable, Writable)]
pub struct Wreath {
    /// The blocks.
    pub blocks: Blocks,
    /// One group for each system.
    pub inner: Vec<Group>,
    /// The group on the blocks. It is transitive on those of one system.
    pub outer: Group,
}

/// The action of a group on the words that it spells the points with.
#[derive(Clone, Readable, Writable)]
pub struct Letters {
    /// The word of each point.
    pub spelling: Spelling,
    /// The group on the letters.
    pub group: Group,
}

impl Deref for Group {
    type Target = Knowledge;

    fn deref(&self) -> &Knowledge {
        &self.0
    }
}

impl<C: Context> Writable<C> for Group {
    fn write_to<W: ?Sized + Writer<C>>(&self, writer: &mut W) -> Result<(), C::Error> {
        self.0.write_to(writer)
    }
}

impl<'a, C: Context> Readable<'a, C> for Group {
    fn read_from<R: Reader<'a, C>>(reader: &mut R) -> Result<Self, C::Error> {
        Ok(Self(Rc::new(reader.read_value()?)))
    }
}

impl Group {
    /// The group of `generators`, of which nothing is known yet.
    pub fn new(degree: usize, generators: impl IntoIterator<Item = Permutation>) -> Self {
        let generators = without_repeats(generators).into();
        Self(Rc::new(Knowledge { degree, generators, ..Knowledge::default() }))
    }

    /// The same group, which the caller knows to have this order.
    pub fn with_size(self, size: Option<BigUint>) -> Self {
        size.map(|size| self.size.get_or_init(|| size));
        self
    }

    /// All of the product or the leaf that `node` describes.
    pub fn whole(degree: usize, node: Node) -> Self {
        let (node, is_whole) = (node.into(), true.into());
        Self(Rc::new(Knowledge { degree, node, is_whole, ..Knowledge::default() }))
    }

    /// A leaf that a search or a formula has given.
    pub fn listed(degree: usize, group: GeneratedGroup) -> Self {
        Self::whole(degree, Node::Listed(group))
    }

    /// Notes that the group is the automorphism group of `orbitals`. A leaf tests membership by them.
    pub fn learn_closed(&self, orbitals: Orbitals) {
        if let Some(Node::Listed(_)) = self.node.get() {
            self.orbitals.get_or_init(|| orbitals);
        }
    }

    /// Notes the `order`, which the caller has proved.
    pub fn learn_order(&self, order: &Order) {
        self.order.get_or_init(|| order.clone());
    }

    /// The finest node that was found so far.
    pub fn known_node(&self) -> Option<&Node> {
        self.finer_node.get().and_then(Option::as_ref).or(self.node.get())
    }

    /// The tree of an inner node alone, for a caller that keeps the generators itself.
    pub fn bare_tree(&self) -> Option<Self> {
        let is_inner =
            matches!(self.known_node()?, Node::Orbits(_) | Node::Blocks(_) | Node::Letters(_));
        let bare = || Knowledge {
            degree: self.degree,
            order: self.order.clone(),
            node: self.node.clone(),
            finer_node: self.finer_node.clone(),
            is_whole: self.is_whole.clone(),
            ..Knowledge::default()
        };
        is_inner.then(|| Self(Rc::new(bare())))
    }

    /// The group of `generators`, of which this is the [`Self::bare_tree`].
    pub fn with_generators(self, generators: Vec<Permutation>) -> Self {
        self.generators.get_or_init(|| without_repeats(generators));
        self
    }

    /// The number of points.
    pub fn degree(&self) -> usize {
        self.0.degree
    }

    /// Generators, none of them the identity.
    pub fn generators(&self, runtime: &Runtime) -> &[Permutation] {
        self.generators
            .get_or_init(|| self.generated(runtime).dense_generators(runtime, self.degree))
    }

    /// The orbits.
    pub fn orbits(&self, runtime: &Runtime) -> &Rc<Orbits> {
        self.orbits
            .get_or_init(|| Orbits::of(runtime, self.degree, self.generators(runtime)).into())
    }

    /// The complete chain.
    pub fn chain(&self, runtime: &Runtime) -> &StabilizerChain {
        self.chain.get_or_init(|| self.chain_from(runtime, &[]))
    }
}
