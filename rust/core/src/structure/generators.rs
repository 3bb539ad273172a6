//! Generators and a base of a group, from those of its children.

use itertools::Itertools;

use super::letters::Spelling;
use super::tree::{Group, Letters, Node, Product, Wreath};
use crate::Point;
use crate::arithmetic::Order;
use crate::group::GeneratedGroup;
use crate::runtime::Runtime;

impl Group {
    /// Generators, a base and the order.
    pub fn generated(&self, runtime: &Runtime) -> &GeneratedGroup {
        if let Some(Node::Listed(group)) = self.node.get() {
            return group;
        }
        self.generated.get_or_init(|| match self.known_whole_node() {
            Some(Node::Symmetric) => GeneratedGroup::symmetric(self.degree()),
            Some(Node::Alternating) => GeneratedGroup::alternating(self.degree()),
            Some(Node::Abelian(group)) => group.generated(runtime),
            Some(Node::Solvable(group)) => group.generated(runtime),
            Some(Node::Orbits(product)) => product.generated(runtime),
            Some(Node::Blocks(wreath)) => wreath.generated(runtime),
            Some(Node::Letters(letters)) => letters.generated(runtime).expect("the letters lift"),
            _ => {
                let (base, order) = (self.chain(runtime).base(), self.order(runtime).clone());
                GeneratedGroup { generators: Vec::new(), base, order }
                    .with_generators(runtime, self.generators(runtime))
            }
        })
    }

    /// The node, if the group is known to be all that it describes.
    pub(super) fn known_whole_node(&self) -> Option<&Node> {
        let giant =
            self.known_node().filter(|node| matches!(node, Node::Symmetric | Node::Alternating));
        let node = giant.or(self.node.get());
        node.filter(|_| self.is_whole.get() == Some(&true))
    }

    /// What `group`, which acts on the letters of `spelling`, does to the points. The error names
    /// orbits whose words it does not permute, some of them repeatedly.
    pub fn lifted(runtime: &Runtime, spelling: Spelling, group: Self) -> Result<Self, Vec<usize>> {
        let letters = Letters { spelling, group };
        let generated = letters.generated(runtime)?;
        let lifted = Self::whole(letters.spelling.degree(), Node::Letters(letters));
        lifted.generated.get_or_init(|| generated);
        Ok(lifted)
    }
}

impl Product {
    fn generated(&self, runtime: &Runtime) -> GeneratedGroup {
        let mut whole = GeneratedGroup::default();
        for (component, factor) in self.factors.iter().enumerate() {
            let (factor, points) = (factor.generated(runtime), &self.links.components[component]);
            let lift = |g| self.links.lift(runtime, component, g);
            whole.generators.extend(factor.generators.iter().map(lift));
            whole.base.extend(factor.base.iter().map(|&at| points[at as usize]));
            whole.order.multiply(&factor.order, 1);
        }
        whole
    }

    /// The order of the whole product.
    pub fn order(&self, order_of: impl Fn(&Group) -> Order) -> Order {
        let mut order = Order::default();
        self.factors.iter().for_each(|factor| order.multiply(&order_of(factor), 1));
        order
    }
}

impl Wreath {
    fn generated(&self, runtime: &Runtime) -> GeneratedGroup {
        let (blocks, outer) = (&self.blocks, self.outer.generated(runtime));
        let mut generators = Vec::new();
        for (system, inner) in blocks.systems().iter().zip(&self.inner) {
            let inner = &inner.generated(runtime).generators;
            generators.extend(inner.iter().map(|g| g.renamed(blocks.block(system.start))));
        }
        generators.extend(outer.generators.iter().map(|g| blocks.lift(runtime, g)));

        // With the blocks of the outer base first, no base point is fixed by the earlier ones.
        let in_systems = 0..blocks.systems().last().map_or(0, |last| last.end);
        let (mut is_done, mut base) = (vec![false; blocks.count()], Vec::new());
        for block in outer.base.iter().copied().chain(in_systems) {
            if !std::mem::replace(&mut is_done[block as usize], true) {
                let inner = blocks.system_of(block).map(|at| self.inner[at].generated(runtime));
                let positions = inner.map_or(&[0][..], |inner| &inner.base);
                base.extend(positions.iter().map(|&at| blocks.block(block)[at as usize]));
            }
        }
        let order = self.order(|group| group.generated(runtime).order.clone());
        GeneratedGroup { generators, base, order }
    }

    /// The order of the whole product.
    pub fn order(&self, order_of: impl Fn(&Group) -> Order) -> Order {
        let mut order = order_of(&self.outer);
        for (system, inner) in self.blocks.systems().iter().zip(&self.inner) {
            order.multiply(&order_of(inner), system.len());
        }
        order
    }
}

impl Letters {
    fn generated(&self, runtime: &Runtime) -> Result<GeneratedGroup, Vec<usize>> {
        let (on_letters, dictionary) =
            (self.group.generated(runtime), self.spelling.dictionary(runtime));
        let lifted = on_letters.generators.iter().map(|g| dictionary.lift(runtime, g));
        let (generators, failed): (Vec<_>, Vec<_>) = lifted.partition_result();
        if !failed.is_empty() {
            return Err(failed.concat());
        }
        let base: Vec<Point> = dictionary.points_fixing(runtime, &on_letters.base);
        Ok(GeneratedGroup { generators, base, order: on_letters.order.clone() })
    }
}
