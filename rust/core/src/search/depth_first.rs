//! The plain backtrack walk, for permutations that form neither a group nor a coset.
//!
//! The search by refiners counts its solutions by orbits, and compares each branch with the first.
//! Neither works for the full cycles or the involutions of a group, whose nodes prune by their own
//! means.

use std::ops::ControlFlow;

/// Visits `root` and all below it, depth first and without recursion, until `visit` breaks with an
/// answer. Otherwise `visit` gives the children of its node, or `None` at a dead end or a leaf. A
/// child is drawn only when its turn comes.
pub fn depth_first<Node, Children: Iterator<Item = Node>, Answer>(
    root: Node,
    mut visit: impl FnMut(Node) -> ControlFlow<Answer, Option<Children>>,
) -> Option<Answer> {
    let (mut path, mut node) = (Vec::new(), root);
    loop {
        match visit(node) {
            ControlFlow::Break(answer) => return Some(answer),
            ControlFlow::Continue(children) => path.extend(children),
        }
        node = loop {
            let children = path.last_mut()?;
            let child = children.next();
            // A node is dropped as its last child starts, so a chain of forced moves takes no room.
            if child.is_none() || children.size_hint().1 == Some(0) {
                path.pop();
            }
            if let Some(child) = child {
                break child;
            }
        };
    }
}
