//! What a faulty system expands to: its errors, and a stand-in for each item.
//!
//! The stand-ins are arrays whose length is the error, so the compiler says nothing of their uses.

use std::collections::BTreeSet;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

use crate::model::World;
use crate::parse::camel_case;
use crate::syntax::{Body, Declarations, Faults, Relation};

pub fn expand(
    world: &World,
    source: Option<&Declarations>,
    bodies: &[TokenStream],
    faults: Faults,
) -> TokenStream {
    let mut errors = faults.0.into_iter().map(|error| error.to_compile_error());
    let first = errors.next().unwrap_or_else(|| {
        syn::Error::new(Span::call_site(), "the system is not valid").to_compile_error()
    });

    // Names are taken from the tokens, since their declarations may be what could not be read.
    let mut declared: Vec<(String, String)> = Vec::new();
    for body in bodies {
        let words: Vec<String> = body
            .clone()
            .into_iter()
            .map(|tree| match tree {
                TokenTree::Ident(word) => word.to_string(),
                _ => String::new(),
            })
            .collect();
        let pairs = words
            .windows(2)
            .filter(|pair| pair[1].starts_with(char::is_alphabetic) && !pair[1].contains('#'));
        declared.extend(pairs.map(|pair| (pair[0].clone(), pair[1].clone())));
    }
    let named = |keywords: &[&str]| -> BTreeSet<String> {
        let names = declared.iter().filter(|(keyword, name)| {
            keywords.contains(&keyword.as_str()) && !name.eq_ignore_ascii_case("self")
        });
        names.map(|(_, name)| name.clone()).collect()
    };
    let mut dimensions: BTreeSet<String> =
        named(&["dimension", "kind"]).iter().map(|name| camel_case(name)).collect();
    let mut units = named(&["unit", "scale", "level", "ordinal"]);
    let mut prefixes = named(&["prefix"]);
    prefixes.extend(world.prefixes.iter().map(|prefix| prefix.names.name.text.clone()));
    for item in source.iter().flat_map(|source| &source.items) {
        if matches!(item.body, Body::Unit { .. }) && !item.attributes.prefixes.is_empty() {
            units.extend(prefixes.iter().map(|prefix| format!("{prefix}{}", item.names.name.text)));
        }
    }
    match source.map(|source| &source.header.relation) {
        Some(Relation::Extends(_)) => {}
        Some(Relation::From(_)) => {
            dimensions
                .extend(world.dimensions.iter().map(|dimension| dimension.names.name.text.clone()));
            units.extend(
                world.systems.iter().flat_map(|system| system.scope.values.keys().cloned()),
            );
        }
        _ => dimensions.extend(["Dimensionless".to_owned()]),
    }

    let types = |names: BTreeSet<String>| {
        let names: BTreeSet<String> = names.iter().map(|name| camel_case(name)).collect();
        names.into_iter().map(|name| format_ident!("{name}")).collect::<Vec<_>>()
    };
    let values = |names: BTreeSet<String>| {
        let names: BTreeSet<String> = names.iter().map(|name| name.to_uppercase()).collect();
        let names = names.into_iter().map(|name| format_ident!("{name}"));
        quote!(#(pub const #names: __Invalid = __Invalid::VALUE;)*)
    };
    let system = types(named(&["system"]).difference(&dimensions).cloned().collect());
    let (dimensions, scales) =
        (types(dimensions), types(named(&["scale", "level", "ordinal", "origin"])));
    let (units, constants) = (values(units), values(named(&["constant"])));
    quote! {
        #(#errors)*
        #[doc(hidden)]
        pub type __Invalid = [(); #first];
        #(pub type #system = __Invalid;)*
        #(pub type #dimensions<V = f64> = (__Invalid, V);)*
        pub mod dim { #(pub type #dimensions = super::__Invalid;)* }
        pub mod units { use super::__Invalid; #units #(pub type #scales = __Invalid;)* }
        pub mod constants { use super::__Invalid; #constants pub mod uncertainty { pub use super::*; } }
    }
}
