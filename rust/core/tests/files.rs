//! No damaged file of COCO may make a parser panic.

use closures_core::algebra::Algebra;
use closures_core::files::coco;
use closures_core::fusion::{Wanted, for_each_fusion};
use closures_core::runtime::{Runtime, Unlimited, run};
use fastrand::Rng;

const PIECES: [&str; 22] = [
    "(",
    ")",
    "{",
    "}",
    "[",
    "]",
    ",",
    "*\n",
    "\n",
    "-",
    "\"",
    "C(",
    "/",
    ".",
    "0",
    "1",
    "2",
    "99999",
    "4294967295",
    "é",
    "!",
    " ",
];

/// Checks that `sample` parses, and that `parse` survives its mutations and rejects some.
fn fuzz(sample: &str, parse: impl Fn(&Runtime, &str) -> bool) {
    let mut rng = Rng::with_seed(7);
    assert_eq!(run(&Unlimited, |runtime| parse(runtime, sample)), Ok(true));
    let mut rejected = 0;
    for _ in 0..20_000 {
        let mut letters: Vec<String> = sample.chars().map(String::from).collect();
        for _ in 0..rng.usize(1..4) {
            let at = rng.usize(..letters.len());
            match rng.u8(..8) {
                0 => letters.truncate(at + 1),
                1 => letters[at] = letters[at].repeat(300),
                2 | 3 => letters[at].clear(),
                4 | 5 => letters[at] += PIECES[rng.usize(..PIECES.len())],
                _ => letters[at] = PIECES[rng.usize(..PIECES.len())].to_owned(),
            }
        }
        let text = letters.concat();
        rejected += usize::from(
            !run(&Unlimited, |runtime| parse(runtime, &text))
                .unwrap_or_else(|stop| panic!("{stop:?} on {text:?}")),
        );
    }
    assert!(rejected > 1000);
}

#[test]
fn coco_files() {
    fuzz("5\n2\n(0,1,2,*\n3,4)\n(0,1)(2,3)\n", |runtime, text| {
        coco::parse_group(runtime, text).is_ok()
    });
    fuzz("5\n3\n1,2,3,*\n4,0;\n\n(0,1)\n", |runtime, text| {
        coco::parse_group(runtime, text).is_ok()
    });
    fuzz("\n(1,2)(3,4,5)\n.\n", |runtime, text| coco::parse_fusions(runtime, text).is_ok());
    fuzz("(0,{1,2})5/*\nC(0,1,2)[2]/\"{{0,1},{2,3}}6\"3\n", |runtime, text| {
        coco::parse_structures(runtime, text).is_ok()
    });
    fuzz("2\n1\n1\n1,-2\n2\n(2)3 text\n((1,2)2,1)5\n", |runtime, text| {
        coco::parse_presentation(runtime, text).is_ok()
    });
    let triangle = "1\n3\n(1,2)\n9\n(0,0,0-1)(0,1,1-1)(0,2,2-1)(1,0,1-1)(2,0,2-1)*\n(1,1,2-1)(1,2,0-1)(2,1,0-1)(2,2,1-1)\n";
    fuzz(triangle, |runtime, text| {
        let numbers = coco::parse_numbers(runtime, text);
        numbers.is_ok_and(|n| {
            let (algebra, mut count) = (Algebra::new(runtime, n.transposed, n.entries).unwrap(), 0);
            for_each_fusion(runtime, &algebra, Wanted::default(), None, |_| {
                count += 1;
                std::ops::ControlFlow::Continue(())
            });
            count > 0
        })
    });
}
