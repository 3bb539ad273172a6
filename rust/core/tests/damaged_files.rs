//! No reading of a damaged file, in any format, drops a line in silence.
//!
//! A line counts if the reading changes when the line is removed, or one of its digits is changed.

use closures_core::files::{FileError, Options, Reading, coco, read_graphs, read_matrices};
use closures_core::runtime::{Runtime, Unlimited, run};
use fastrand::Rng;
use itertools::Itertools;

/// The mark of a title, comment or header in the samples. Such a line is not damaged, and need
/// not count.
const REMARK: char = '§';
/// What damage puts into a line. Marks of comments are left out, since they rightly hide it.
const PIECES: [&str; 18] = [
    "", "0", "1", "7", " ", " 1", "\t", ",", ";", "\n", "\n\n", "-", "+", ".", "y", "[", "]", "\"",
];
/// Lines of data that damage puts between the others.
const STRAY_LINES: [&str; 12] = [
    "3",
    "0 1",
    "0,1,1",
    "0110",
    "+-+-",
    "e 1 2",
    "D?{",
    "\"!!\"",
    "[[0, 1], [1, 0]]",
    "[1 0]",
    "(0,1)",
    "M := [[0, 2], [2, 0]];",
];
const STRAY_COCO_LINES: [&str; 6] = ["2", "(0,1)", "1,0,2;", "(1,1,1-1)", "1,2", "{0,1}"];

const MATRICES: [&str; 21] = [
    "0 1 2\n2 0 1\n1 2 0\n\n0 1\n1 0\n\n7",
    "§Two schemes\n0,1,2\n2,0,1\n1,2,0\n§# the second\n0,1\n1,0",
    "0\t1\t1\t2\n1\t0\t2\t1\n1\t2\t0\t1\n2\t1\t1\t0",
    "0 1 2\n\n2 0 1\n\n1 2 0",
    "3\n012\n201\n120\n\n2\n01\n10",
    "3 3\n0 1 2\n2 0 1\n1 2 0",
    "§,a,b,c\na,0,1,2\nb,2,0,1\nc,1,2,0",
    ",0,1,2\n0,0,1,2\n1,2,0,1\n2,1,2,0",
    "0,1,2\n0,1,2\n2,0,1\n1,2,0",
    "§ [,1] [,2]\n[1,] 0 1\n[2,] 1 0",
    "A := [ [ 0, 1 ],\n[ 1, 0 ] ];\nB := [ [ 0 .. 2 ],\n[ 2, 0, 1 ], [ 1, 2, 0 ] ];",
    "array([[0, 1],\n[1, 0]])",
    "[[0 1 2]\n [2 0 1]\n [1 2 0]]",
    "{{0, 1},\n{1, 0}}",
    "[0 1 2]\n[2 0 1]\n[1 2 0]",
    "[\n       [0 1 2]\n[0 1]  [2 0 1]\n[1 0], [1 2 0]\n]",
    "M = [0 1;\n1 0];",
    "§M =\nColumns 1 through 2\n0 1\n2 0\n1 2\nColumn 3\n2\n1\n0",
    "!\"##!\"\"#!\n!\"\"!",
    "order 2\ndimension 2\n0 1\n1 0\norder 1\ndimension 2\n0",
    "Matrix(ZZ, 2, 2,\n[0, 1, 1, 0])",
];

const GRAPHS: [&str; 15] = [
    "Bw\nCF\nIheA@GUAo",
    "§Three graphs\n:Fa@x^\n;oN\n&DI?AO?",
    "§c a path\np edge 3 2\nn 1 5\ne 1 2\ne 2 3\np sp 2 1\na 1 2 7",
    "p tw 4 3\n1 2\n2 3\n3 4",
    "0 1\n0 5\n1 2\n2 3\n3 4\n4 5",
    "§source,target,weight\n1,2,5\n2,3,-1\n3,4,2\n4,1,2",
    "§# Directed graph\n0\t1\n1\t2\n2\t3\n3\t1",
    "ann bob\nbob cy\ncy di\ndi ann",
    "0 1 {'weight': 2}\n1 2 {}\n2 3 {}\n3 0 {}",
    "5 4 2\n2\n0 1\n1 2\n2 3\n3 4",
    "n=4 $=1 g\n1 : 2 3;\n2 : 4;\n3 : 4.\nf=[1|2:4]",
    "4\n++++\n+-+-\n++--\n+--+",
    "0 -1 1 1\n-1 0 1 1\n1 1 0 -1\n1 1 -1 0",
    "graph [\ndirected 1\nnode [ id 0 ]\nnode [ id 1 color 2 ]\nedge [\nsource 0\ntarget 1 weight 3\n]\n]",
    "<graphml>\n<graph edgedefault='directed'>\n<node id='0'/>\n<node id='1'/>\n\
     <edge source='0' target='1'/>\n</graph>\n</graphml>",
];

/// The content as text, or `None` after an error or a warning.
type Reader = fn(&Runtime, &str) -> Option<String>;

fn shown<T: std::fmt::Debug>(reading: Result<Reading<T>, FileError>) -> Option<String> {
    let reading = reading.ok().filter(|reading| reading.warnings.is_empty())?;
    Some(format!("{:?}", reading.content))
}

/// A damaged `sample`, and whether one of the `strays` was put into it.
fn damaged(rng: &mut Rng, sample: &str, strays: &[&str]) -> (String, bool) {
    let mut lines = sample.lines().map(String::from).collect_vec();
    let at = rng.usize(..lines.len());
    let kind = rng.u8(..10);
    match kind {
        0 => drop(lines.remove(at)),
        1 => lines.insert(at, lines[at].clone()),
        2 | 3 => lines.insert(at + rng.usize(..2), strays[rng.usize(..strays.len())].into()),
        _ if lines[at].starts_with(REMARK) => {}
        4 if lines.get(at + 1).is_some_and(|next| !next.starts_with(REMARK)) => {
            let next = lines.remove(at + 1);
            lines[at] += &next;
        }
        _ => {
            let start = rng.usize(..=lines[at].len());
            let end = lines[at].len().min(start + rng.usize(..2));
            lines[at].replace_range(start..end, PIECES[rng.usize(..PIECES.len())]);
        }
    }
    (lines.join("\n") + "\n", matches!(kind, 2 | 3))
}

/// A line of `text` that has data, and on which its `reading` does not depend.
fn dropped_line<'a>(
    read: &impl Fn(&str) -> Option<String>,
    text: &'a str,
    reading: &str,
) -> Option<&'a str> {
    let lines = text.lines().collect_vec();
    let counts = |at: usize| {
        let line = lines[at];
        let digits = line.char_indices().filter(|(_, letter)| letter.is_ascii_digit());
        let changed = digits.cartesian_product(['0', '1', '2']).map(|((place, _), digit)| {
            format!("{}{digit}{}\n", &line[..place], &line[place + 1..])
        });
        [String::new()].into_iter().chain(changed).any(|new| {
            let [before, after] = [&lines[..at], &lines[at + 1..]]
                .map(|part| part.iter().flat_map(|line| [line, "\n"]).collect::<String>());
            read(&(before + &new + &after)).as_deref() != Some(reading)
        })
    };
    // Separators are no data, and a repeated edge is no loss.
    let has_data = |line: &str| {
        !line.starts_with(REMARK)
            && line.contains(|letter| !" \t,;\"".contains(letter))
            && lines.iter().filter(|&&other| other == line).count() == 1
    };
    (0..lines.len()).find(|&at| has_data(lines[at]) && !counts(at)).map(|at| lines[at])
}

fn check(samples: &[&str], strays: &[&str], reader: Reader) {
    let read = |text: &str| {
        let outcome = run(&Unlimited, |runtime| reader(runtime, &text.replace(REMARK, "")));
        outcome.unwrap_or_else(|stop| panic!("{stop:?} on {text:?}"))
    };
    let (mut rng, mut drops) = (Rng::with_seed(22), Vec::new());
    for sample in samples {
        let whole = read(&format!("{sample}\n")).unwrap_or_else(|| panic!("{sample} is not read"));
        for (text, has_stray) in (0..1500).map(|_| damaged(&mut rng, sample, strays)).unique() {
            // Damage to a name or a size may leave a title, and all the content.
            let reading = read(&text).filter(|reading| has_stray || *reading != whole);
            let line = reading.and_then(|reading| dropped_line(&read, &text, &reading));
            drops.extend(line.map(|line| format!("{line:?} in {text:?}")));
        }
    }
    assert!(drops.is_empty(), "{}", drops.join("\n"));
}

#[test]
fn a_careless_reader_is_found_out() {
    let read = |text: &str| Some(text.lines().filter(|line| !line.contains('y')).join("\n"));
    assert_eq!(dropped_line(&read, "0 1\n1 y\n", "0 1"), Some("1 y"));
}

#[test]
fn matrices() {
    check(&MATRICES, &STRAY_LINES, |runtime, text| {
        shown(read_matrices(runtime, text, Options::default()))
    });
}

#[test]
fn graphs() {
    let reader: Reader = |runtime, text| shown(read_graphs(runtime, text, Options::default()));
    check(&GRAPHS, &STRAY_LINES, reader);
    check(&MATRICES, &STRAY_LINES, reader);
}

#[test]
fn coco_files() {
    macro_rules! check {
        ($parse:path, $($sample:expr),+) => {
            check(&[$($sample),+], &STRAY_COCO_LINES, |runtime, text| Some(format!("{:?}", $parse(runtime, text).ok()?)))
        };
    }
    check!(
        coco::parse_group,
        "5\n2\n(0,1,2,*\n3,4)\n(0,1)(2,3)",
        "3\n2\n1,2,0;\n(0,1)\n§The group S3"
    );
    check!(coco::parse_fusions, "(1,2)(3,4,5)\n(1,3)\n§.");
    check!(coco::parse_structures, "(0,{1,2})5/*\nC(0,1,2)[2]/\n{0,1}3");
    check!(coco::parse_presentation, "2\n1\n1\n1,-2\n2\n(2)3 text\n((1,2)2,1)5");
    check!(coco::parse_numbers, "1\n2\n\n5\n(0,0,0-1)(0,1,1-1)(1,0,1-1)*\n(1,1,0-2)(1,1,1-1)");
}
