//! The exported C functions, which `include/closures.h` documents.

mod closure;
mod configuration;
mod group;
mod involutions;
