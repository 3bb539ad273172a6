//! The kernel functions of `gap/total.gi`.

use closures_core::closure::{self, Class, Classes, Parent};

use super::argument::Domain;
use super::{Argument, Call, Function, Reply};
use crate::guard::Invalid;

pub const FUNCTIONS: &[(&str, Function)] =
    &[("irreducibleClasses", irreducible_classes), ("unclosedAction", unclosed_action)];

/// Runs `body` on the group that is the first argument. Its generators stay as they are given.
fn with_group(call: &Call, body: impl FnOnce(&Parent, &Domain) -> Reply) -> Result<Reply, Invalid> {
    let [points, generators, order, ..] = call.arguments[0].list() else {
        panic!("a group was expected")
    };
    let domain = points.domain(call.runtime);
    let (generators, order) =
        (generators.permutations(call.runtime, &domain), order.large_integer());
    Ok(body(&Parent::new(call.runtime, &generators, &order), &domain))
}

/// The second argument of [`unclosed_action`].
fn irreducible_classes(call: &Call) -> Result<Reply, Invalid> {
    with_group(call, |group, domain| {
        let order = group.order.try_into().expect("the group is small");
        let Classes { classes, normal_count, symmetries } =
            closure::irreducible_classes(call.runtime, group, order);
        let symmetries =
            Reply::permutations(&symmetries, &Domain::first(call.runtime, classes.len()));
        let from_one =
            |numbers: Vec<u32>| Reply::from(Vec::from_iter(numbers.iter().map(|x| x + 1)));
        let classes = classes.into_iter().map(|Class { generators, index, kernel, spared }| {
            let generators = Reply::permutations(&generators, domain);
            Reply::list([generators, index.into(), from_one(kernel), from_one(spared)])
        });
        Reply::list([Reply::list(classes), (normal_count as usize).into(), symmetries])
    })
}

fn unclosed_action(call: &Call) -> Result<Reply, Invalid> {
    let (runtime, [_, classes, length]) = (call.runtime, call.arguments());
    let [classes, normal_count, symmetries] = classes.list() else {
        panic!("classes were expected")
    };
    with_group(call, |group, domain| {
        let class = |class: &Argument| {
            let [generators, index, kernel, spared] = class.list() else {
                panic!("a class was expected")
            };
            let (generators, index) = (generators.permutations(runtime, domain), index.integer());
            Class { generators, index, kernel: kernel.points(), spared: spared.points() }
        };
        let classes = Classes {
            symmetries: symmetries
                .permutations(runtime, &Domain::first(runtime, classes.list().len())),
            classes: classes.list().iter().map(class).collect(),
            normal_count: normal_count.integer() as u32,
        };
        let images = closure::unclosed_action(runtime, group, classes, length.integer());
        images
            .map(|images| Reply::permutations(&images, &Domain::first(runtime, images[0].degree())))
            .into()
    })
}
