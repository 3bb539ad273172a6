//! Files of matrices give the matrices that a person sees in them, or an error.

use closures_core::files::matrices::{self, Format, Matrices, Matrix};
use closures_core::files::{Options, read_matrices};
use closures_core::runtime::{Unlimited, run};
use fastrand::Rng;
use itertools::Itertools;

type Rows = Vec<Vec<u32>>;

/// The matrices in `text`, or the message. A panic of the parser fails the test.
fn read(text: &str) -> Result<Vec<Rows>, String> {
    let outcome = run(&Unlimited, |runtime| read_matrices(runtime, text, Options::default()));
    let found = outcome.unwrap_or_else(|stop| panic!("{stop:?} on {text:?}"));
    let rows = |matrix: Matrix| matrix.entries.chunks(matrix.degree).map(<[_]>::to_vec).collect();
    found.map(|found| found.content.iter().map(rows).collect()).map_err(|error| error.to_string())
}

fn written(all: &[Rows], format: Format) -> String {
    let (mut list, mut bytes) = (Matrices::default(), Vec::new());
    for rows in all {
        list.push(Matrix { degree: rows.len(), entries: &rows.concat() });
    }
    run(&Unlimited, |runtime| matrices::write(runtime, &mut bytes, &list, format))
        .unwrap()
        .unwrap();
    String::from_utf8(bytes).unwrap()
}

fn random_matrix(rng: &mut Rng, degree: usize, bound: u32) -> Rows {
    (0..degree).map(|_| (0..degree).map(|_| rng.u32(..bound)).collect()).collect()
}

/// From 1 to 3 matrices with entries below `bound` and a degree of at least `least`.
fn random_list(rng: &mut Rng, least: usize, bound: u32) -> Vec<Rows> {
    let matrix = |rng: &mut Rng| {
        let most = if rng.bool() { 4 } else { 17 };
        let degree = rng.usize(least..=most);
        random_matrix(rng, degree, bound)
    };
    (0..rng.usize(1..4)).map(|_| matrix(rng)).collect()
}

fn joined(rows: &Rows, [open, between, close]: [&str; 3], row_gap: &str) -> String {
    rows.iter().map(|row| format!("{open}{}{close}", row.iter().join(between))).join(row_gap)
}

fn table(rows: &Rows, corner: &str, by: &str, labels: [fn(usize) -> String; 2]) -> String {
    let line =
        |(at, row): (usize, &Vec<u32>)| format!("{}{by}{}", labels[1](at), row.iter().join(by));
    let header = (0..rows.len()).map(labels[0]).join(by);
    format!("{corner}{header}\n{}", rows.iter().enumerate().map(line).join("\n"))
}

/// The ways to print a matrix of degree 2 or more. The first five need entries below 10.
fn forms(m: &Rows) -> Vec<String> {
    let n = m.len();
    let (digits, plain) = (joined(m, ["", "", ""], "\n"), joined(m, ["", " ", ""], "\n"));
    let python = format!("[{}]", joined(m, ["[", ", ", "]"], ", "));
    let (index, name) = (|at: usize| at.to_string(), |at: usize| format!("v {at}"));
    let (r_column, r_row) = (|at| format!("\"V{}\"", at + 1), |at| format!("\"{}\"", at + 1));
    vec![
        digits.clone(),
        format!("{n}\n{digits}"),
        format!("{n} {n}\n{digits}"),
        format!("{n}\n\n{digits}"),
        format!("Scheme of order {n}\n{digits}"),
        plain.clone(),
        format!("{n}\n{plain}"),
        format!("# size\n{n}\n\n{plain}"),
        format!("{n} {n}\n{plain}"),
        format!("{n} {n}\n\n{plain}"),
        format!("M =\n\n{plain}"),
        joined(m, ["", ".000,", ".000"], "\n"),
        table(m, ",", ",", [index, index]),
        table(m, "\t", "\t", [index, index]),
        table(m, "  ", "  ", [index, index]),
        table(m, "point;", ";", [name, name]),
        table(m, "id,", ",", [index, index]),
        table(m, "\"\",", ",", [r_column, r_row]),
        table(m, "", " ", [r_column, r_row]),
        table(m, "  ", " ", [|at| format!("[,{}]", at + 1), |at| format!("[{},]", at + 1)]),
        format!("{}\n{}", (0..n).map(r_column).join(","), joined(m, ["", ",", ""], "\n")),
        format!("M := {python};"),
        format!("return {python};"),
        format!("np.array({python}, dtype=np.uint32)"),
        format!("[{}]", joined(m, ["[", ". ", ".]"], "\n ")),
        format!("({})", joined(m, ["(", ", ", ")"], ", ")),
        format!("Out[1]= {{{}}}", joined(m, ["{", ", ", "}"], ", ")),
        format!("[{}]", joined(m, ["", " ", ""], ";")),
        format!("M = [{plain}];"),
        joined(m, ["[", " ", "]"], "\n"),
        format!("Matrix(IntegerRing(), {n}, {n}, [ {} ])", m.concat().iter().join(", ")),
        python,
    ]
}

#[test]
fn every_form_gives_the_matrices() {
    let mut rng = Rng::with_seed(1);
    for round in 0..600 {
        let (bound, skipped) = [(2, 0), (10, 0), (5000, 5), (u32::MAX, 5)][round % 4];
        let all = random_list(&mut rng, 2, bound);
        let printed = all.iter().map(forms).collect_vec();
        for form in skipped..printed[0].len() {
            let text = printed.iter().map(|forms| &forms[form]).join("\n\n");
            assert_eq!(read(&text).as_ref(), Ok(&all), "{text}");
        }
    }
}

#[test]
fn pandas_may_number_the_columns_and_leave_out_the_index() {
    let mut rng = Rng::with_seed(8);
    for _ in 0..600 {
        let all = random_list(&mut rng, 3, 4);
        let table =
            |m: &Rows| format!("{}\n{}", (0..m.len()).join(","), joined(m, ["", ",", ""], "\n"));
        let text = all.iter().map(table).join("\n\n");
        assert_eq!(read(&text).as_ref(), Ok(&all), "{text}");
    }
}

#[test]
fn empty_cells_never_vanish() {
    let mut rng = Rng::with_seed(9);
    for round in 0..5000 {
        let matrix = random_matrix(&mut rng, 2 + round % 4, 2);
        let text = joined(&matrix, ["", [",", ";", "\t"][round % 3], ""], "\n").replace('0', "");
        assert!(read(&text).ok().is_none_or(|found| found == [matrix]), "{text:?}");
    }
}

#[test]
fn a_lost_row_is_an_error() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..600 {
        let degree = rng.usize(4..12);
        let matrix = random_matrix(&mut rng, degree, 10);
        for text in forms(&matrix).iter().filter(|text| text.lines().count() >= degree) {
            let mut lines = text.lines().collect_vec();
            lines.remove(lines.len() - 1 - rng.usize(..degree));
            let text = lines.join("\n");
            assert!(read(&text).is_err(), "{text}");
        }
    }
}

#[test]
fn line_breaks_between_brackets_mean_nothing() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..3000 {
        let all = random_list(&mut rng, 1, 30);
        let (open, close) = [("[", "]"), ("{", "}"), ("(", ")")][rng.usize(..3)];
        let list = |items: String| format!("{open}_{items}_{close}");
        let matrix = |m: &Rows| list(m.iter().map(|row| list(row.iter().join("_,_"))).join("_,_"));
        let pattern = match &all[..] {
            [only] if rng.bool() => matrix(only),
            _ => list(all.iter().map(matrix).join("_,_")),
        };
        let gaps = &["", " ", "\n", "\n\n  ", " # 1 ]\n"][..rng.usize(1..6)];
        let mut text = ["", "M := ", "return ", "M :=\n"][rng.usize(..4)].to_owned();
        text.extend(pattern.split('_').flat_map(|token| [token, gaps[rng.usize(..gaps.len())]]));
        assert_eq!(read(&text).as_ref(), Ok(&all), "{text}");
        let cut = rng.usize(..text.trim_end_matches([' ', '\n']).rfind(close).unwrap());
        assert!(read(&text[..cut]).ok().is_none_or(|found| found == all), "{}", &text[..cut]);
    }
}

#[test]
fn written_files_read_back() {
    let mut rng = Rng::with_seed(4);
    for round in 0..20_000 {
        let bound = [4, 120, u32::MAX][round % 3];
        let matrix = |rng: &mut Rng| {
            let degree = rng.usize(..4).max(1);
            random_matrix(rng, degree, bound)
        };
        let all = (0..rng.usize(..6)).map(|_| matrix(&mut rng)).collect_vec();
        for format in [Format::Rows, Format::Wl] {
            let text = written(&all, format);
            assert_eq!(read(&text).as_ref(), Ok(&all), "{text}");
        }
    }
}

#[test]
fn numbers_between_blank_lines_are_matrices_of_degree_one() {
    let mut rng = Rng::with_seed(5);
    for round in 0..5000 {
        let range = [0..4, 10..12, 100..999, 0..u32::MAX][round % 4].clone();
        let numbers = (0..rng.usize(1..12)).map(|_| rng.u32(range.clone())).collect_vec();
        let expected = numbers.iter().map(|&number| vec![vec![number]]).collect();
        assert_eq!(read(&format!("{}\n", numbers.iter().join("\n\n"))), Ok(expected));
    }
}

/// Damaged files never make the parser panic, and what it reads in them can be written and read.
fn fuzz(seed: u64, rounds: usize) {
    let pieces =
        "[|]|(|)|{|}|,|;|\n|\n\n| |\t|\"|#|%|!|=|:=|..|...|\\\n|0|1|2|01|2 2|1.000|é|\u{2026}|\
        4294967295|array(|(*|*)|Column 2\n|return |-|:"
            .split('|')
            .collect_vec();
    let others = [
        "[\n       [0 1 2]\n[0 1]  [2 0 1]\n[1 0], [1 2 0]\n]\n",
        "Columns 1 through 2\n0 1\n2 0\n1 2\nColumn 3\n2\n1\n0\n",
        "[ [ 0 .. 2 ], [ 2, 1 .. 0 ], [ 1, 2, 1\\\n0 ] ]",
        "MatrixAlgebra(IntegerRing(), 2) ! [ 0, 1, 1, 0 ]",
        "!\"##!\"\"#!\n!\"\"!\n",
        "order 2\ndimension 2\n0 1\n1 0\n",
    ];
    let (mut rng, mut accepted) = (Rng::with_seed(seed), 0);
    let mut samples = others.map(String::from).to_vec();
    samples.extend((2..5).flat_map(|degree| forms(&random_matrix(&mut rng, degree, 4))));
    for _ in 0..rounds {
        let sample = (0..rng.usize(1..3)).map(|_| &samples[rng.usize(..samples.len())]).join("\n");
        let mut letters = sample.chars().map(String::from).collect_vec();
        for _ in 0..rng.usize(1..4) {
            let at = rng.usize(..letters.len());
            match rng.u8(..8) {
                0 => letters.truncate(at + 1),
                1 => letters[at] = letters[at].repeat(rng.usize(2..100)),
                2 | 3 => letters[at].clear(),
                4 | 5 => letters[at] += pieces[rng.usize(..pieces.len())],
                _ => letters[at] = pieces[rng.usize(..pieces.len())].to_owned(),
            }
        }
        let text = letters.concat();
        if let Ok(found) = read(&text) {
            accepted += 1;
            let is_square = |m: &Rows| !m.is_empty() && m.iter().all(|row| row.len() == m.len());
            assert!(found.iter().all(is_square), "{text:?}");
            assert_eq!(read(&written(&found, Format::Rows)), Ok(found), "{text:?}");
        }
    }
    assert!((rounds / 50..rounds / 2).contains(&accepted), "{accepted} of {rounds} were read");
}

#[test]
fn short_fuzz_run() {
    fuzz(6, 30_000);
}

#[test]
#[ignore = "takes a minute"]
fn long_fuzz_run() {
    fuzz(7, 10_000_000);
}

#[test]
fn the_one_line_code_reads_back_under_every_numbering() {
    let mut rng = Rng::with_seed(0);
    for _ in 0..2000 {
        let degree = rng.usize(1..=6);
        let mut entries = (0..(degree * degree) as u32).collect_vec();
        rng.shuffle(&mut entries);
        let all = [entries.chunks(degree).map(<[_]>::to_vec).collect()];
        assert_eq!(read(&written(&all, Format::Code)), Ok(all.to_vec()));
    }
}
