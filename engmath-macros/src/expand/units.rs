//! The unit constants and the types that tell them apart.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::docs::aliases;
use super::{Items, Writer, ident};
use crate::model::Form;
use crate::parse::camel_case;
use crate::syntax::Names;

fn marker(names: &Names) -> Ident {
    format_ident!("{}", camel_case(&names.name.text))
}

impl Writer<'_> {
    pub(super) fn units(&self) -> Items {
        let (mut constants, mut markers, mut impls) = (Vec::new(), Vec::new(), Vec::new());
        let prefix_types: Vec<TokenStream> = (self.world.prefixes.iter())
            .map(|prefix| {
                let marker = marker(&prefix.names);
                self.path(prefix.owner, quote!(prefix::#marker))
            })
            .collect();
        for (id, unit) in self.own(&self.world.units, |unit| unit.owner) {
            let (marker, entry) = (marker(&unit.names), self.numbered(unit.owner, "UNIT", id));
            let dimension = self.declared_type(&unit.signature, unit.declared_as);
            for form in
                [Form { prefix: None, unit: id }].into_iter().chain(self.world.prefixed_forms(id))
            {
                let constant = self.world.name_of(form).to_uppercase();
                let aliases = aliases(&constant, self.world.spellings(form).iter().flatten());
                let (constant, docs) = (ident(&constant, &unit.names.name), self.unit_docs(form));
                let which = match form.prefix.map(|prefix| &prefix_types[prefix]) {
                    None => quote!(__unit::#marker),
                    Some(prefix) => quote!(__Prefixed<#prefix, __unit::#marker>),
                };
                constants.push(quote_spanned! {constant.span()=>
                    #[doc = #docs]
                    #aliases
                    pub const #constant: __Unit<#dimension, #which> = __Unit::__DECLARED;
                });
            }
            impls.push(quote!(impl NamedUnit for unit::#marker { const ENTRY: &'static UnitEntry = &#entry; }));
            markers.push(marker);
        }
        let mut prefixes = Vec::new();
        for (id, prefix) in self.own(&self.world.prefixes, |prefix| prefix.owner) {
            let (marker, entry) =
                (marker(&prefix.names), self.numbered(prefix.owner, "PREFIX", id));
            impls.push(quote!(impl NamedPrefix for prefix::#marker { const ENTRY: &'static PrefixEntry = &#entry; }));
            prefixes.push(marker);
        }
        let hidden = quote! {
            pub mod unit { #(pub enum #markers {})* }
            pub mod prefix { #(pub enum #prefixes {})* }
            #(#impls)*
        };
        Items { public: quote!(#(#constants)*), hidden }
    }
}
