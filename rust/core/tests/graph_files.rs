//! Each format gives the graph that was put into it.
//! No damaged file of graphs makes the parser panic, and what it reads can be written and read.

use closures_core::files::graphs::{Format, check_writable, write};
use closures_core::files::{FileError, Options, matrices, read_graphs};
use closures_core::graph::ColoredGraph;
use closures_core::runtime::{Runtime, Unlimited, run};
use fastrand::Rng;
use itertools::{Itertools, iproduct};

const SAMPLES: [&str; 15] = [
    "DQc\nIheA@GUAo\n",
    ">>graph6<<D??\n# a comment\nA_\n",
    "Two graphs\n:Fa@x^\n;oN\n",
    ">>sparse6<<:~?@?mBlPvmEk~\n",
    "&DI?AO?\n&@_\n",
    "c a path\np edge 3 2\nn 1 5\ne 1 2\ne 2 3\n",
    "p sp 2 2\na 1 2 7\na 2 2\np col 1 0\n",
    "0 1 2\n2 0 1\n1 2 0\n",
    "!\"\"!\n",
    "source,target,weight\na,b,2\nb,c,1\n",
    "0 1\n1 2\n2 3\n3 0\n",
    "4 2 2\n1\n0 1\n2 3\n",
    "n=3 $=1 g 2; 3. f=[1|2:3] x\n",
    "graph [ node [ id 0 color 2 ] edge [ source 0 target 0 weight 2 ] ]\n",
    "<graphml><key id='color'/><graph><node id='a'><data key='color'>2</data></node></graph></graphml>",
];
const PIECES: &str =
    "?|~|~~|@|_|^|A|:|;|&|>>graph6<<|\n| |#|\"|é|0|1|2|-|4294967295|e |a |n |c |p|<|>|[|]|,";
/// Beyond this degree only the formats that list edges are written.
const LARGEST_TABLE: usize = 70;

fn parse(runtime: &Runtime, text: &str) -> Result<Vec<ColoredGraph<'static>>, FileError> {
    let graphs = read_graphs(runtime, text, Options::default())?.content;
    Ok(graphs.into_iter().map(|graph| graph.numbered).collect())
}

/// The ways to list `edges`, which reach all `n` vertices. Each has the option that it needs to be
/// read as arcs.
fn forms(n: u32, edges: &[[u32; 2]], is_directed: bool) -> Vec<(String, Option<bool>)> {
    let lines = |pattern: &str, first: u32| {
        let line = |[x, y]: &[u32; 2]| {
            pattern.replace('X', &(x + first).to_string()).replace('Y', &(y + first).to_string())
        };
        edges.iter().map(line).join("\n")
    };
    let nodes = |pattern: &str| (0..n).map(|x| pattern.replace('X', &x.to_string())).join("\n");
    let (m, flag) = (edges.len(), u8::from(is_directed));
    let [kind, command] = if is_directed { ["directed", "d"] } else { ["undirected", "-d"] };
    let plain = [
        lines("X Y", 0),
        lines("X,Y", 1),
        lines("X Y {}", 0),
        lines("X;Y;1.0", 1),
        format!("source,target\n{}", lines("X,Y", 0)),
        format!(",to,from\n{}", lines("7,Y,X", 1)),
        format!("c PACE\np tw {n} {m}\n{}", lines("X Y", 1)),
        format!("c-----\np edge {n} {m}\nd 2 L2\nv 0.5 1\nx MINLENGTH 1\n{}", lines("e X Y", 1)),
        format!("{n} {m} 1\n{}", lines("X Y", 0)),
    ];
    let declared = [
        format!("# {kind} graph\n# Nodes: {n} Edges: {m}\n{}", lines("X7\tY7", 1)),
        format!("Source,Target,Type\n{}", lines(&format!("X,Y,{kind}"), 0)),
        format!("n={n} $=1 {command} g\n{}.\nx", lines("X : Y", 1)),
        format!(
            "graph [ directed {flag}\n{}\n{} ]",
            nodes("node [ id X ]"),
            lines("edge [ source X target Y ]", 0)
        ),
        format!(
            "<graphml><graph edgedefault='{kind}'>{}{}</graph></graphml>",
            nodes("<node id='nX'/>"),
            lines("<edge source='nX' target='nY'/>", 0)
        ),
    ];
    let plain = plain.map(|text| (text, is_directed.then_some(true)));
    plain.into_iter().chain(declared.map(|text| (text, None))).collect()
}

#[test]
fn every_form_gives_the_graph() {
    let mut rng = Rng::with_seed(3);
    for round in 0..300 {
        let (n, is_directed) = (rng.u32(5..13), round % 2 == 1);
        let is_edge =
            |&(x, y): &(u32, u32)| y == x + 1 || (is_directed || x <= y) && rng.u8(..4) == 0;
        let edges = iproduct!(0..n, 0..n).filter(is_edge).map(|(x, y)| [x, y]).collect_vec();
        let reversed = edges.iter().filter(|_| !is_directed).map(|&[x, y]| [y, x]);
        let arcs = edges.iter().copied().chain(reversed).map(|[x, y]| [x, y, 1]);
        let expected = (n as usize, arcs.sorted().dedup().collect_vec());
        for (text, directed) in forms(n, &edges, is_directed) {
            let found = run(&Unlimited, |runtime| {
                let reading = read_graphs(runtime, &text, Options { format: None, directed });
                let reading = reading.unwrap_or_else(|error| panic!("{text}{error}"));
                assert_eq!((reading.content.len(), reading.warnings), (1, vec![]), "{text}");
                let graph = &reading.content[0].numbered;
                (graph.degree(), graph.nonzero_pairs(runtime))
            });
            assert_eq!(found.as_ref(), Ok(&expected), "{text}");
        }
    }
}

/// Whether `text` is read. If so, each format that takes its graphs must give them back.
fn survives_writing(runtime: &Runtime, text: &str) -> bool {
    let graphs = match parse(runtime, text) {
        Ok(graphs) => graphs,
        Err(error) => {
            assert!(error.line.is_none_or(|line| (1..=text.lines().count() + 1).contains(&line)));
            return false;
        }
    };
    let rows = Format::Matrix(matrices::Format::Rows);
    let formats = [Format::Sparse6, Format::Dimacs, Format::Graph6, Format::Digraph6, rows];
    let is_small = graphs.iter().all(|graph| graph.degree() <= LARGEST_TABLE);
    for &format in &formats[..if is_small { formats.len() } else { 2 }] {
        if graphs.iter().all(|graph| check_writable(runtime, graph, format).is_ok()) {
            let mut bytes = Vec::new();
            write(runtime, &mut bytes, &graphs, format).unwrap();
            assert_eq!(parse(runtime, str::from_utf8(&bytes).unwrap()).as_ref(), Ok(&graphs));
        }
    }
    true
}

fn is_read(text: &str) -> bool {
    run(&Unlimited, |runtime| survives_writing(runtime, text))
        .unwrap_or_else(|stop| panic!("{stop:?} on {text:?}"))
}

fn fuzz(seed: u64, rounds: usize) {
    assert_eq!(SAMPLES.iter().find(|sample| !is_read(sample)), None);
    let pieces: Vec<_> = PIECES.split('|').collect();
    let (mut rng, mut accepted) = (Rng::with_seed(seed), 0);
    for _ in 0..rounds {
        let sample: String =
            (0..rng.usize(1..3)).map(|_| SAMPLES[rng.usize(..SAMPLES.len())]).collect();
        let mut letters: Vec<_> = sample.chars().map(String::from).collect();
        for _ in 0..rng.usize(1..4) {
            let at = rng.usize(..letters.len());
            match rng.u8(..8) {
                0 => letters.truncate(at + 1),
                1 => letters[at] = letters[at].repeat(rng.usize(2..12)),
                2 | 3 => letters[at].clear(),
                4 => letters[at] += pieces[rng.usize(..pieces.len())],
                5 => letters[at] = rng.char('?'..='~').to_string(),
                _ => letters[at] = pieces[rng.usize(..pieces.len())].to_owned(),
            }
        }
        accepted += usize::from(is_read(&letters.concat()));
    }
    assert!((rounds / 50..rounds / 2).contains(&accepted), "{accepted} of {rounds} were read");
}

#[test]
fn short_fuzz_run() {
    fuzz(1, 20_000);
}

#[test]
#[ignore = "takes a minute"]
fn long_fuzz_run() {
    fuzz(2, 3_000_000);
}
