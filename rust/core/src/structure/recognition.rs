//! Finding the node of a group, and proving its 2-orbits.

use std::rc::Rc;

use itertools::Itertools;
use num_bigint::BigUint;

use super::blocks::Blocks;
use super::letters::{Spelling, spell};
use super::links::OrbitLinks;
use super::tree::{Group, Letters, Node, Product, Wreath};
use super::uniform::uniform_blocks;
use crate::group::{AbelianGroup, Orbitals, SampledGroup, SuborbitSampler, Suborbits};
use crate::perm::{BlockSystem, Orbits, Permutation};
use crate::runtime::{Runtime, Threshold};

/// With fewer points or shorter suborbits the search is as fast as any guess at letters.
const LETTERS_FROM_DEGREE: Threshold = Threshold::new(100, 0);
const LETTERS_FROM_SUBDEGREE: Threshold = Threshold::new(16, 0);

/// The 2-orbits of the group of `generators`, on at least one point. `bound` is a number that its
/// order does not exceed.
pub fn two_orbits(
    runtime: &Runtime,
    degree: usize,
    generators: &[Permutation],
    bound: Option<&BigUint>,
) -> Orbitals {
    Group::new(degree, generators.iter().cloned()).prove_orbitals(runtime, bound)
}

/// Whether there is a long suborbit inside an orbit, or an orbit that is short enough to spell
/// another. Suborbits between two orbits tell nothing: they are long if the two barely interact.
fn hints_at_letters(suborbits: &Suborbits) -> bool {
    let (orbits, long) = (&suborbits.sampler.orbits, LETTERS_FROM_SUBDEGREE.get());
    let lengths = orbits.lengths().iter().map(|&length| length as usize);
    lengths.minmax().into_option().is_some_and(|(least, most)| most >= long * least)
        || suborbits.rows.iter().enumerate().any(|(orbit, row)| {
            let mut all = row.least_points.iter().zip(&row.lengths);
            all.any(|(&x, &length)| length as usize >= long && orbits.index(x) == orbit)
        })
}

impl Group {
    /// The node, after every look that there is.
    pub fn node(&self, runtime: &Runtime) -> &Node {
        let node = self.first_node(runtime);
        let finer = self.finer_node.get_or_init(|| match node {
            Node::TwoTransitive => self.giant_node(runtime),
            Node::Plain { .. } => {
                // A few points that the samples happen to fix must not hide a giant.
                let suborbits = self.suborbits(runtime);
                let is_long = |&length: &u32| 3 * length as usize > self.degree();
                let is_near =
                    matches!(&suborbits.rows[..], [row] if row.lengths.iter().any(is_long));
                is_near
                    .then(|| self.giant_node(runtime))
                    .flatten()
                    .or_else(|| self.letters_node(runtime))
            }
            _ => None,
        });
        finer.as_ref().unwrap_or(node)
    }

    /// The node that the suborbits show by themselves.
    pub fn first_node(&self, runtime: &Runtime) -> &Node {
        self.node.get_or_init(|| self.recognize(runtime))
    }

    /// The group as vectors, if it is abelian. For other groups this costs little.
    pub fn abelian(&self, runtime: &Runtime) -> Option<&AbelianGroup> {
        if self.node.get().is_none() {
            let group = AbelianGroup::new(runtime, self.degree(), self.generators(runtime))?;
            self.node.get_or_init(|| Node::Abelian(group));
        }
        match self.node.get()? {
            Node::Abelian(group) => Some(group),
            _ => None,
        }
    }

    fn recognize(&self, runtime: &Runtime) -> Node {
        let (degree, generators) = (self.degree(), self.generators(runtime));
        if degree == 2 && !generators.is_empty() {
            return Node::Symmetric;
        } else if let Some(group) = AbelianGroup::new(runtime, degree, generators) {
            return Node::Abelian(group);
        }
        let orbits = self.orbits(runtime);
        if let Some(links) = OrbitLinks::by_supports(runtime, generators, orbits) {
            self.is_whole.get_or_init(|| true);
            return self.product_node(runtime, links);
        }
        let known = self.suborbits.borrow().clone();
        let new_sampler = known.is_none().then(|| self.sampler(runtime));
        let sampler = new_sampler.as_ref().or(known.as_ref().map(|known| &known.sampler));
        if let Some(links) = sampler.and_then(|sampler| OrbitLinks::find(runtime, sampler)) {
            return self.product_node(runtime, links);
        }
        let suborbits = new_sampler.map(|sampler| Rc::new(Suborbits::new(runtime, sampler)));
        let suborbits = suborbits.or(known).expect("they are new or known");
        if suborbits.rank() == 2 {
            return Node::TwoTransitive;
        }
        let systems = uniform_blocks(runtime, &suborbits);
        if let Some(wreath) = Wreath::new(runtime, generators, systems) {
            return Node::Blocks(wreath);
        }
        let may_have_letters = degree >= LETTERS_FROM_DEGREE.get() && hints_at_letters(&suborbits);
        self.suborbits.replace(Some(suborbits));
        Node::Plain { may_have_letters }
    }

    fn product_node(&self, runtime: &Runtime, links: OrbitLinks) -> Node {
        let actions = links.actions(runtime, self.generators(runtime));
        // The group acts faithfully on a single component.
        let size = self.size.get().filter(|_| links.components.len() == 1);
        let factor = |(degree, acting)| Group::new(degree, acting).with_size(size.cloned());
        let factors = actions.map(factor).collect();
        Node::Orbits(Product { links, factors })
    }

    fn giant_node(&self, runtime: &Runtime) -> Option<Node> {
        let generators = self.generators(runtime);
        let is_even = || generators.iter().all(Permutation::is_even);
        SampledGroup::is_seen_giant(runtime, generators)
            .then(|| if is_even() { Node::Alternating } else { Node::Symmetric })
    }

    fn letters_node(&self, runtime: &Runtime) -> Option<Node> {
        let spelling = spell(runtime, &self.suborbits(runtime))?;
        self.on_letters(runtime, spelling).map(Node::Letters)
    }

    /// The action on the letters of `spelling`, if the group respects that.
    pub fn on_letters(&self, runtime: &Runtime, spelling: Spelling) -> Option<Letters> {
        let induced = spelling.all_induced(runtime, self.generators(runtime))?;
        let group =
            Group::new(spelling.letter_count(), induced).with_size(self.size.get().cloned());
        Some(Letters { spelling, group })
    }

    fn sampler(&self, runtime: &Runtime) -> SuborbitSampler {
        let orbits = Orbits::clone(self.orbits(runtime));
        SuborbitSampler::with_orbits(runtime, self.generators(runtime), orbits)
    }

    /// The sampled suborbits.
    pub fn suborbits(&self, runtime: &Runtime) -> Rc<Suborbits> {
        let sample = || Rc::new(Suborbits::new(runtime, self.sampler(runtime)));
        self.suborbits.borrow_mut().get_or_insert_with(sample).clone()
    }

    /// Frees the sampled suborbits.
    pub fn forget_suborbits(&self) {
        self.suborbits.take();
    }

    /// The 2-orbits, which are kept.
    pub fn orbitals(&self, runtime: &Runtime) -> &Orbitals {
        self.orbitals.get_or_init(|| {
            let orbitals = self.prove_orbitals(runtime, None);
            self.suborbits.take();
            orbitals
        })
    }

    /// The 2-orbits. `bound` is a number that the order does not exceed.
    pub fn prove_orbitals(&self, runtime: &Runtime, bound: Option<&BigUint>) -> Orbitals {
        if let Some(orbitals) = self.orbitals.get() {
            return orbitals.clone();
        }
        let by_tree = || {
            let is_leaf = matches!(self.node(runtime), Node::Plain { .. } | Node::TwoTransitive);
            (!is_leaf).then(|| self.size(runtime).clone())
        };
        let orbitals =
            Orbitals::new(runtime, &self.suborbits(runtime), self.size.get().or(bound), by_tree);
        orbitals.order().map(|order| self.order.get_or_init(|| order));
        orbitals
    }

    /// An equal group that knows the proved `orbitals`, if those are coarser than the `sampled`
    /// suborbits. They may show what the sampled ones hid.
    pub fn mended(
        &self,
        runtime: &Runtime,
        sampled: &Suborbits,
        orbitals: &Orbitals,
    ) -> Option<Self> {
        if orbitals.rank() == sampled.rank() {
            return None;
        }
        let group = Self::new(self.degree(), self.generators(runtime).iter().cloned());
        let suborbits =
            Suborbits { sampler: self.sampler(runtime), rows: orbitals.rows().to_vec() };
        group.suborbits.replace(Some(suborbits.into()));
        group.orbitals.get_or_init(|| orbitals.clone());
        Some(group)
    }
}

impl Wreath {
    /// The wreath product that holds the group of `generators`, for `systems` of blocks that cover
    /// different orbits. `None` if there is no system.
    pub fn new(
        runtime: &Runtime,
        generators: &[Permutation],
        systems: impl IntoIterator<Item = BlockSystem>,
    ) -> Option<Self> {
        let mut inner = Vec::new();
        let systems = systems.into_iter().inspect(|system| {
            inner.push(Group::new(
                system.block(0).len(),
                system.action_in_block(runtime, generators),
            ));
        });
        let blocks = Blocks::new(generators.first()?.degree(), systems)?;
        runtime.charge(generators.len() * blocks.count());
        let outer = Group::new(blocks.count(), generators.iter().map(|g| blocks.on_blocks(g)));
        Some(Self { blocks, inner, outer })
    }

    /// The wreath product for the next larger blocks of the group of `generators`, if it has any.
    pub fn coarser(&self, runtime: &Runtime, generators: &[Permutation]) -> Option<Self> {
        let Node::Blocks(above) = self.outer.first_node(runtime) else { return None };
        let systems = above.blocks.systems().iter().filter_map(|system| {
            let parts = above.blocks.block(system.start).iter();
            let block: Vec<_> = parts.flat_map(|&part| self.blocks.block(part)).copied().collect();
            BlockSystem::new(runtime, generators[0].degree(), generators, &block)
        });
        Self::new(runtime, generators, systems)
    }
}
