//! Writing the types, constants and tables of a system.
//!
//! Users see `dim`, `units`, `constants` and the quantity types. Every trait implementation and
//! table goes into the hidden module `__system`, where engmath's plumbing is imported by glob and
//! cannot meet a name that the user chose.

mod constants;
mod dimensions;
mod docs;
mod fallback;
mod family;
mod scales;
mod table;
mod trie;
mod units;

use std::cell::RefCell;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::atomic::{AtomicUsize, Ordering};

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use crate::gather::Input;
use crate::model::{Signature, World};
use crate::syntax::{Declarations, Faults, Word};
use crate::{parse, resolve};

pub fn system(input: &Input) -> TokenStream {
    let (mut world, mut faults) = (World::default(), Faults::default());
    for ancestor in &input.ancestors {
        let source =
            ancestor.parse().ok().and_then(|body| parse::declarations(&[body], &mut faults));
        source.and_then(|source| resolve::system(&mut world, &source, &mut faults));
    }
    let source = parse::declarations(&input.bodies, &mut faults);
    match &source {
        Some(source)
            if faults.0.is_empty()
                && resolve::system(&mut world, source, &mut faults).is_some() =>
        {
            Writer { world: &world, signatures: RefCell::default() }.system(input, source)
        }
        _ => fallback::expand(&world, source.as_ref(), &input.bodies, faults),
    }
}

struct Writer<'a> {
    world: &'a World,
    /// The signatures that the tables refer to. Each is written once.
    signatures: RefCell<Vec<Signature>>,
}

/// What one concern adds to the module that users see, and to `__system`.
struct Items {
    public: TokenStream,
    hidden: TokenStream,
}

impl Writer<'_> {
    fn system(&self, input: &Input, source: &Declarations) -> TokenStream {
        let (engmath, ancestors, bodies) = (&input.engmath, &input.ancestors, &input.bodies);
        let text = quote!(#(#bodies)*).to_string();
        let fingerprint = fingerprint(&text);
        let (name, docs) = (&source.header.name, self.system_docs());
        let id = format!("::{name}#{fingerprint:016x}");
        let relay = format_ident!("__engmath_{name}_{fingerprint:016x}");
        let (import_parent, export_parent) = (source.header.relation.path())
            .map(|path| {
                (
                    quote!(use #path as __engmath_parent;),
                    quote!(
                        pub use super::__engmath_parent::__system as parent;
                    ),
                )
            })
            .unzip();

        let Items { public: dimensions, hidden: dimension_impls } = self.dimensions(engmath);
        let Items { public: units, hidden: unit_impls } = self.units();
        let Items { public: scales, hidden: scale_impls } = self.scales(engmath);
        let (constants, family, table) = (self.constants(engmath), self.family(), self.table());
        let (units_docs, signatures) =
            (format!("The units and scales of [`{name}`]."), self.signatures());
        quote! {
            #[doc = #docs]
            #[derive(Clone, Copy, Debug)]
            #[allow(dead_code)]
            pub enum #name {}

            #dimensions
            #constants

            #[doc = #units_docs]
            #[doc = ""]
            #[doc = concat!("[`", stringify!(#name), "`]: super::", stringify!(#name))]
            #[allow(dead_code, unused_imports, clippy::type_complexity)]
            pub mod units {
                use super::__system::public::{Prefixed as __Prefixed, Unit as __Unit};
                use super::__system::{self, unit as __unit};
                use super::dim;
                #units
                #scales
            }

            #import_parent

            #[doc(hidden)]
            #[allow(dead_code, unused_imports, non_local_definitions, missing_debug_implementations, clippy::all, clippy::pedantic)]
            pub mod __system {
                pub use #engmath::__private as public;
                use public::*;
                pub use super::{dim, units};
                pub type This = super::#name;
                #export_parent
                use self as __system;

                pub const ID: &str = concat!(module_path!(), #id);
                #family
                #dimension_impls
                #unit_impls
                #scale_impls
                #table
                #signatures

                #[doc(hidden)]
                #[macro_export]
                macro_rules! #relay {
                    ([$($engmath:tt)*] $($gathered:tt)*) => {
                        $($engmath)*::__private::gather! { [$($engmath)*] $($gathered)* #(#ancestors)* #text }
                    };
                }
                pub use #relay as relay;
            }

            #[doc(hidden)]
            #[allow(unused_imports)]
            pub use self::__system::relay as __engmath_system;
        }
    }

    /// The path to an item in the `__system` of `owner`, from wherever `__system` is in scope.
    fn path(&self, owner: usize, item: TokenStream) -> TokenStream {
        let steps = (owner..self.world.current()).map(|_| quote!(parent::));
        quote!(__system::#(#steps)*#item)
    }

    /// The path to a generated item such as `UNIT12`, from inside `__system`.
    fn numbered(&self, owner: usize, stem: &str, id: usize) -> TokenStream {
        let name = format_ident!("{stem}{id}");
        if owner == self.world.current() { quote!(#name) } else { self.path(owner, quote!(#name)) }
    }

    /// The type of the system that this one extends, or else of this one.
    fn family_type(&self) -> TokenStream {
        self.path(self.world.system().family, quote!(This))
    }

    /// The items of `all` that the system declares, with their positions.
    fn own<'w, T>(
        &self,
        all: &'w [T],
        owner: fn(&T) -> usize,
    ) -> impl Iterator<Item = (usize, &'w T)> + use<'w, T> {
        let current = self.world.current();
        all.iter().enumerate().filter(move |(_, item)| owner(item) == current)
    }
}

/// Tells this call from every other in the crate, even one with the same text.
fn fingerprint(text: &str) -> u64 {
    static CALLS: AtomicUsize = AtomicUsize::new(0);
    let mut hasher = DefaultHasher::new();
    (text, CALLS.fetch_add(1, Ordering::Relaxed)).hash(&mut hasher);
    hasher.finish()
}

/// A span that leads an editor or rustdoc to `word`, but counts as generated for lints.
fn at(word: &Word) -> Span {
    Span::call_site().located_at(word.span)
}

fn ident(text: &str, word: &Word) -> Ident {
    Ident::new(text, at(word))
}

fn name(word: &Word) -> Ident {
    ident(&word.text, word)
}
