//! The implementation of `engmath::system_of_units!`, which is where it is documented.
//!
//! A call passes through `gather` (fetch included parts and the parent system), `parse`,
//! `resolve`, `validate` and `expand`.
//!
//! Every user compiles this crate, unoptimised, before anything else. So it prefers plain loops and
//! a few collection types to chains of iterator adapters, each of which is compiled anew.

mod code;
mod expand;
mod exponent_table;
mod gather;
mod model;
mod parse;
mod resolve;
mod syntax;
mod tokens;
mod validate;

use proc_macro::TokenStream;

/// Starts gathering what a system includes and extends.
#[doc(hidden)]
#[proc_macro]
pub fn begin_system(input: TokenStream) -> TokenStream {
    gather::begin(input)
}

/// Expands a system whose parts and ancestors have been gathered.
#[doc(hidden)]
#[proc_macro]
pub fn finish_system(input: TokenStream) -> TokenStream {
    expand::system(&gather::finish(input))
}

/// Writes the type-level arithmetic of exponents inside engmath.
#[doc(hidden)]
#[proc_macro]
pub fn exponent_table(_: TokenStream) -> TokenStream {
    exponent_table::source().parse().expect("the table is valid Rust")
}
