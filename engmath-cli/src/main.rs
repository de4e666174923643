//! The `engmath` command.

fn main() {}
