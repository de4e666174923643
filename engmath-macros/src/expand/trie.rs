//! The tries that lead from exponents to names. engmath's `dimension` module explains them.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::Writer;
use super::dimensions::twelfths;
use crate::exponent_table::trie_step;

const STEPS: [&str; 9] = ["N3", "N2", "N1", "Z0", "P1", "P2", "P3", "Far", "Tick"];

/// The steps that are left to a name.
type Entry<'a> = (&'a [String], &'a TokenStream);

struct Nodes {
    family: TokenStream,
    stem: String,
    written: Vec<TokenStream>,
}

impl Writer<'_> {
    /// The root and the nodes of the trie of this system's names that carry `mark`.
    pub(super) fn trie(&self, mark: Option<usize>) -> (TokenStream, TokenStream) {
        let own = self.own(&self.world.dimensions, |d| d.owner);
        let named = own.filter(|(_, d)| d.is_type && d.signature.mark == mark);
        let paths: Vec<_> = named
            .map(|(id, d)| (path(&twelfths(&d.signature.exponents)), self.dimension_path(id)))
            .collect();
        let stem = mark.map_or("Node".to_owned(), |kind| format!("Kind{kind}Node"));
        let mut nodes = Nodes { family: self.family_type(), stem, written: Vec::new() };
        let root =
            nodes.node(&paths.iter().map(|(path, name)| (&path[..], name)).collect::<Vec<_>>());
        (root, nodes.written.into_iter().collect())
    }
}

fn path(exponents: &[i16]) -> Vec<String> {
    let mut steps = Vec::new();
    for &exponent in exponents {
        let mut left = Some(exponent);
        while let Some(exponent) = left {
            let step;
            (step, left) = trie_step(exponent);
            steps.push(step);
        }
    }
    steps
}

impl Nodes {
    fn node(&mut self, entries: &[Entry<'_>]) -> TokenStream {
        let here = entries.iter().find(|(path, _)| path.is_empty());
        let outcome = here.map_or(quote!(Miss), |(_, name)| quote!(Hit<#name>));
        if entries.iter().all(|(path, _)| path.is_empty()) {
            return outcome;
        }
        let children = STEPS.map(|step| {
            let follows = |&(path, _): &Entry<'_>| match path {
                // A name that ends here is also reached through any number of zeros.
                [] => step == "Z0",
                [first, ..] => first == step,
            };
            let rest = entries.iter().filter(|entry| follows(entry));
            let rest: Vec<Entry<'_>> =
                rest.map(|&(path, name)| (path.get(1..).unwrap_or(path), name)).collect();
            let (step, child) = (format_ident!("{step}"), self.node(&rest));
            quote!(type #step = #child;)
        });
        let (name, family) = (format_ident!("{}{}", self.stem, self.written.len()), &self.family);
        self.written.push(quote! {
            pub enum #name {}
            impl Node<#family> for #name { #(#children)* type Here = #outcome; }
        });
        quote!(#name)
    }
}
