//! Fetching the declarations that a system includes or builds on.
//!
//! A macro cannot look into another module, so each part and each system leaves a `macro_rules!`
//! behind that appends its declarations to a call and passes it on. Parts arrive as tokens, which
//! keeps errors on the user's own text. Ancestors, already checked, arrive as strings.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote;

use crate::parse;
use crate::syntax::Statement;

/// A call with everything fetched.
pub struct Input {
    /// The path of engmath, however the user's crate names it.
    pub engmath: TokenStream,
    /// The declarations of each ancestor, the oldest first.
    pub ancestors: Vec<String>,
    /// The system's own declarations, then those of each part.
    pub bodies: Vec<TokenStream>,
}

/// Takes `[engmath] { declarations }`.
pub fn begin(input: TokenStream) -> TokenStream {
    let Input { engmath, bodies, .. } = finish(input);
    let relay = |path: &TokenStream, name: &str| {
        let span = path.clone().into_iter().last().map_or_else(Span::call_site, |last| last.span());
        let name = Ident::new(name, span);
        quote!((#path::#name))
    };
    let sources = bodies.iter().flat_map(parse::outline).filter_map(|statement| match statement {
        Statement::Header(header) => Some(relay(header.relation.path()?, "__engmath_system")),
        Statement::Include(path) => Some(relay(&path, "__engmath_part")),
        _ => None,
    });
    quote!(#engmath::__private::gather! { [#engmath] [#(#sources)*] #({ #bodies })* })
}

/// Takes `[engmath]`, then any number of `{ declarations }` and `"ancestor"`.
pub fn finish(input: TokenStream) -> Input {
    let mut gathered =
        Input { engmath: TokenStream::new(), ancestors: Vec::new(), bodies: Vec::new() };
    for tree in input {
        match tree {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => {
                gathered.engmath = group.stream();
            }
            TokenTree::Group(group) => gathered.bodies.push(group.stream()),
            other => {
                let text = syn::parse2::<syn::LitStr>(other.into());
                gathered.ancestors.extend(text.map(|text| text.value()));
            }
        }
    }
    gathered
}
