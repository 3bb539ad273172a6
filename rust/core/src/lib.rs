//! The algorithms of the GAP package `closures`. Nothing here knows of GAP.
//!
//! Each layer uses only those before it:
//!
//! 1. [`runtime`]: work counting, interrupts, threads and memory;
//! 2. [`arithmetic`]: primes, residues and linear algebra;
//! 3. [`perm`]: permutations, orbits and blocks;
//! 4. [`group`]: stabilizer chains, random elements and the 2-orbits;
//! 5. [`structure`]: the one type of an exact group, and the tree that says how it is built;
//! 6. [`coloring`]: colorings of pairs and tuples, explicit or given by a group;
//! 7. [`refine`]: ordered partitions and their refiners;
//! 8. [`search`]: the one backtrack search;
//! 9. the subjects: [`affine`], [`graph`] and [`solvable`], then [`configuration`], then the others;
//! 10. [`routes`]: what each kind of node gives for an automorphism group;
//! 11. [`closure`]: the 2-closure, the k-closure and total closure;
//! 12. [`inside`]: stabilizers, intersections, normalizers and canonical images;
//! 13. [`regular`]: the regular subgroups.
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
pub mod inside;
pub mod involutions;
pub mod perm;
pub mod refine;
pub mod regular;
pub mod routes;
pub mod runtime;
pub mod search;
pub mod solvable;
pub mod structure;
pub mod superscheme;

/// A point of the domain `0..degree`.
pub type Point = u32;

/// The largest degree: it leaves spare values in a [`Point`] for marks.
pub const MAX_DEGREE: usize = 1 << 28;
