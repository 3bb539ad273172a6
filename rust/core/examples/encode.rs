//! Writes the 2-orbits of a group as a layered graph, for the benchmark's graph solvers.
//!
//! `encode traces|dimacs` reads the degree and the images of all generators, from 0, on
//! standard input. Layer i has an edge for each pair with bit i in its color. Inside each
//! product of two orbits the colors count from 0, largest first, to keep the graph sparse.
//! Directed colors take a layer of tails and a layer of heads for each bit.

use std::cmp::Reverse;
use std::error::Error;
use std::io::{self, BufWriter, Write};

use closures_core::coloring::Coloring;
use closures_core::group::Orbitals;
use closures_core::perm::Permutation;
use closures_core::runtime::{Unlimited, run};

fn color_matrix(orbitals: &Orbitals) -> Vec<Vec<u32>> {
    let points = 0..orbitals.degree() as u32;
    let mut renamings: Vec<Vec<u32>> = Vec::new();
    let row = |x| {
        let orbit = orbitals.point_color(x) as usize;
        if orbit == renamings.len() {
            let suborbits = orbitals.suborbits(orbit).finish();
            let mut largest_first = suborbits.roots().to_vec();
            largest_first.sort_by_key(|&root| Reverse(suborbits.length_of(root)));
            let mut renaming = vec![0; suborbits.count()];
            let mut used = vec![0; points.len()];
            for root in largest_first.into_iter().filter(|&root| root != x) {
                let used = &mut used[orbitals.point_color(root) as usize];
                renaming[suborbits.index(root)] = *used;
                *used += 1;
            }
            renamings.push(renaming);
        }
        let mut colors: Vec<u32> = points.clone().collect();
        orbitals.look_up(x, &mut colors);
        colors.iter().map(|&color| renamings[orbit][color as usize]).collect()
    };
    points.clone().map(row).collect()
}

/// For each vertex its color and its larger neighbors.
fn layered_graph(orbitals: &Orbitals) -> Vec<(usize, Vec<usize>)> {
    let matrix = color_matrix(orbitals);
    let n = matrix.len();
    let bits = matrix.iter().flatten().max().map_or(1, |&max| max.max(1).ilog2() as usize + 1);
    let directed = (0..n).any(|x| (0..x).any(|y| matrix[x][y] != matrix[y][x]));
    // Tails and heads are not in neighboring layers, where arcs and links would mix.
    let distance = bits.max(2);
    let layers = if directed { distance + bits } else { bits };
    let vertex = |vertex: usize| {
        let (layer, x) = (vertex / n, vertex % n);
        let (heads, first) = if directed { (layer + distance, 0) } else { (layer, x + 1) };
        let mut neighbors = Vec::new();
        if layer < bits {
            neighbors.extend(
                (first..n).filter(|&y| matrix[x][y] >> layer & 1 == 1).map(|y| heads * n + y),
            );
        }
        if layer + 1 < layers {
            neighbors.push(vertex + n);
        }
        (layer * n + orbitals.point_color(x as u32) as usize, neighbors)
    };
    (0..layers * n).map(vertex).collect()
}

fn write_for_traces(out: &mut impl Write, graph: &[(usize, Vec<usize>)]) -> io::Result<()> {
    writeln!(out, "At -a -m n={} g", graph.len())?;
    for (_, neighbors) in graph {
        neighbors.iter().try_for_each(|neighbor| write!(out, "{neighbor} "))?;
        writeln!(out, ";")?;
    }
    let mut vertices: Vec<usize> = (0..graph.len()).collect();
    vertices.sort_by_key(|&vertex| graph[vertex].0);
    let cells = vertices.chunk_by(|&a, &b| graph[a].0 == graph[b].0);
    let cells = cells.map(|cell| cell.iter().map(usize::to_string).collect::<Vec<_>>().join(","));
    writeln!(out, "f=[{}] x q", cells.collect::<Vec<_>>().join("|"))
}

fn write_dimacs(out: &mut impl Write, graph: &[(usize, Vec<usize>)]) -> io::Result<()> {
    let edges: usize = graph.iter().map(|(_, neighbors)| neighbors.len()).sum();
    writeln!(out, "p edge {} {edges}", graph.len())?;
    for (vertex, (color, _)) in (1..).zip(graph) {
        writeln!(out, "n {vertex} {color}")?;
    }
    for (vertex, (_, neighbors)) in (1..).zip(graph) {
        neighbors.iter().try_for_each(|neighbor| writeln!(out, "e {vertex} {}", neighbor + 1))?;
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let numbers = io::read_to_string(io::stdin())?;
    let numbers: Vec<u32> = numbers.split_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let (&degree, images) =
        numbers.split_first().filter(|(degree, _)| **degree > 0).ok_or("no degree")?;
    let generators = images.chunks_exact(degree as usize).map(|row| Permutation::new(row.to_vec()));
    let generators: Vec<_> = generators.collect::<Option<_>>().ok_or("not a permutation")?;
    let orbitals = run(&Unlimited, |runtime| {
        closures_core::structure::two_orbits(runtime, degree as usize, &generators, None)
    });
    let graph = layered_graph(&orbitals.map_err(|stop| format!("{stop:?}"))?);
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match std::env::args().nth(1).as_deref() {
        Some("traces") => write_for_traces(&mut out, &graph)?,
        Some("dimacs") => write_dimacs(&mut out, &graph)?,
        _ => return Err("usage: encode traces|dimacs".into()),
    }
    Ok(out.flush()?)
}
