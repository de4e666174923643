//! The scale and origin types, and their constants.

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

use super::docs::aliases;
use super::{Items, Writer, ident, name};
use crate::model::Rule;
use crate::parse::camel_case;

impl Writer<'_> {
    pub(super) fn scales(&self, engmath: &TokenStream) -> Items {
        let (mut public, mut hidden) = (TokenStream::new(), TokenStream::new());
        for (_, origin) in self.own(&self.world.origins, |origin| origin.owner) {
            let (name, docs) = (
                name(&origin.names.name),
                format!("{}\nAn origin of interval scales.", origin.names.docs),
            );
            public.extend(quote!(#[doc = #docs] #[derive(Debug)] pub enum #name {}));
        }
        for (id, scale) in self.own(&self.world.scales, |scale| scale.owner) {
            let (names, word) = (&scale.names, &scale.names.name);
            let (kind, constant) = (ident(&camel_case(&word.text), word), word.text.to_uppercase());
            let aliases = aliases(
                &constant,
                names.aliases.iter().chain(&names.symbols).map(|word| &word.text),
            );
            let (docs, kind_docs) = (
                self.scale_docs(scale),
                format!("The type of [`{constant}`](constant@{constant})."),
            );
            let (value, make, class) =
                self.class_of_scale(&scale.rule, &quote!(#engmath::scale), &quote!(units::#kind));
            let constant = ident(&constant, word);
            public.extend(quote_spanned! {constant.span()=>
                #[doc = #kind_docs]
                #[derive(Clone, Copy, Debug)]
                pub struct #kind {}

                #[doc = #docs]
                #aliases
                pub const #constant: #kind = #kind {};

                impl #kind {
                    /// What reads `reading` on this scale.
                    pub const fn at(self, reading: f64) -> #value {
                        #make
                    }
                }
            });
            let (dimension, entry) =
                (self.dimension_type(&scale.signature), self.numbered(scale.owner, "SCALE", id));
            hidden.extend(quote! {
                #[diagnostic::do_not_recommend]
                impl scale::Scale for units::#kind {
                    type Dimension = #dimension;
                    const ENTRY: &'static ScaleEntry = &#entry;
                }
                #[diagnostic::do_not_recommend]
                #class
                // Never applies, but words the error. The binder defers the false bound to its use.
                #[doc(hidden)]
                impl ::core::ops::Mul<units::#kind> for f64 where for<'a> units::#kind: IsUnit {
                    type Output = f64;
                    fn mul(self, _: units::#kind) -> f64 { self }
                }
            });
        }
        Items { public, hidden }
    }

    /// The type and the body of `at`, and the implementation of the scale's class.
    fn class_of_scale(
        &self,
        rule: &Rule,
        scale: &TokenStream,
        this: &TokenStream,
    ) -> (TokenStream, TokenStream, TokenStream) {
        match rule {
            Rule::Interval { datum, .. } => {
                let origin = datum.map_or(quote!(scale::Absolute), |id| {
                    let origin = &self.world.origins[id];
                    let name = format_ident!("{}", origin.names.name.text);
                    self.path(origin.owner, quote!(units::#name))
                });
                let class = quote!(impl scale::IntervalScale for #this { type Origin = #origin; });
                (quote!(#scale::Point<Self>), quote!(#scale::Point::new(reading, self)), class)
            }
            Rule::Logarithmic { reference: Some(_), of, .. } => {
                let of = format_ident!("Of{of}");
                let class = quote!(impl scale::LevelScale for #this { type Of = #of; });
                (quote!(#scale::Level<Self>), quote!(#scale::Level::new(reading, self)), class)
            }
            Rule::Logarithmic { reference: None, .. } => {
                let class = quote!(impl scale::GainScale for #this {});
                (quote!(#scale::Gain), quote!(#scale::Gain::__at::<Self>(reading)), class)
            }
            Rule::Ordinal { .. } => (
                quote!(::core::result::Result<#scale::Rank<Self>, __system::public::Error>),
                quote!(#scale::Rank::new(reading, self)),
                quote!(impl scale::OrdinalScale for #this {}),
            ),
        }
    }
}
