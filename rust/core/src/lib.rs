//! The algorithms of the GAP package `closures`. Nothing here knows of GAP.
//!
//! Each layer uses only those before it:
//!
//! 1. [`runtime`]: work counting, interrupts, threads and memory;
//! 2. [`perm`]: permutations, orbits, blocks and stabilizer chains;
//! 3. [`coloring`]: colorings of pairs and tuples, explicit or given by a group;
//! 4. [`refine`]: ordered partitions and their refiners;
//! 5. [`search`]: the one backtrack search;
//! 6. the subjects: [`affine`] and [`graph`], then [`configuration`], then the others;
//! 7. [`routes`]: the ways to an automorphism group, and the table that chooses one;
//! 8. [`closure`]: the 2-closure, the k-closure and total closure.
//!
//! Points count from 0 and permutations act on the right. Random choices come
//! from fixed seeds and affect only the running time and which generators are
//! returned; the number of threads affects only the running time.

#![deny(unsafe_code)]

pub mod affine;
pub mod algebra;
pub mod arithmetic;
pub mod circulant;
pub mod closure;
pub mod coloring;
pub mod configuration;
pub mod extensions;
pub mod files;
pub mod fusion;
pub mod graph;
pub mod group;
pub mod involutions;
pub mod perm;
pub mod refine;
pub mod routes;
pub mod runtime;
pub mod search;
pub mod structure;
pub mod superscheme;

/// A point of the domain `0..degree`.
pub type Point = u32;

/// The largest degree: it leaves spare values in a [`Point`] for marks.
pub const MAX_DEGREE: usize = 1 << 28;
