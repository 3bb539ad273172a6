//! Exact arithmetic.

mod order;

pub use order::Order;
