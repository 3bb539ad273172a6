//! The kernel functions of `gap/regular.gi`.

use closures_core::perm::Permutation;
use closures_core::regular::{self, SimpleGroup};

use super::{Argument, Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] = &[("regularSubgroups", regular_subgroups)];

/// The images of the generators in the regular action, and the relators.
fn simple_group(argument: &Argument) -> SimpleGroup {
    let [generators, relators] = argument.list() else { panic!("a simple group was expected") };
    let generator = |images: &Argument| Permutation::new(images.points()).expect("they are images");
    SimpleGroup {
        generators: generators.list().iter().map(generator).collect(),
        relators: relators.list().iter().map(Argument::points).collect(),
    }
}

/// One regular subgroup of each class. The second argument lists the nonabelian simple groups that
/// may be composition factors.
fn regular_subgroups(call: &Call) -> Result<Reply, Invalid> {
    let [group, simple_groups] = call.arguments();
    let (group, domain) = group.group(call.runtime);
    let simple_groups = simple_groups.list().iter().map(simple_group).collect();
    let found = regular::regular_subgroups(call.runtime, &group, simple_groups);
    Ok(Reply::list(found.iter().map(|group| Reply::group(group, &domain))))
}
