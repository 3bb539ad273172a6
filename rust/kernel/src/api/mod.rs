//! The exported C functions, which `include/closures.h` documents.

mod closure;
mod configuration;
mod graph;
mod group;
mod inside;
mod involutions;
