//! The physical constants.

use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};

use super::docs::aliases;
use super::{Writer, ident};
use crate::model::Constant;

/// The value and its standard uncertainty.
pub fn values(constant: &Constant) -> [f64; 2] {
    let value = constant.value.to_f64();
    // Uncertainties have two or three digits; rounding to twelve removes the noise of the product.
    let uncertainty = format!("{:.11e}", value.abs() * constant.relative_uncertainty);
    [value, uncertainty.parse().unwrap_or(f64::NAN)]
}

impl Writer<'_> {
    pub(super) fn constants(&self, engmath: &TokenStream) -> Option<TokenStream> {
        let (mut constants, mut uncertainties) = (Vec::new(), Vec::new());
        for (_, constant) in self.own(&self.world.constants, |constant| constant.owner) {
            let (names, text) = (&constant.names, constant.names.name.text.to_uppercase());
            let (name, dimension) = (
                ident(&text, &names.name),
                self.declared_type(&constant.signature, constant.declared_as),
            );
            let aliases =
                aliases(&text, names.aliases.iter().chain(&names.symbols).map(|word| &word.text));
            let [value, uncertainty] = values(constant).map(Literal::f64_unsuffixed);
            let docs = self.constant_docs(constant);
            constants.push(quote_spanned! {name.span()=>
                #[doc = #docs]
                #aliases
                pub const #name: Quantity<#dimension> = Quantity::from_standard(#value);
            });
            let docs = format!("The standard uncertainty of [`{text}`](super::{text}).");
            uncertainties.push(quote! {
                #[doc = #docs]
                pub const #name: Quantity<#dimension> = Quantity::from_standard(#uncertainty);
            });
        }
        (!constants.is_empty()).then(|| {
            quote! {
                /// Physical constants.
                #[allow(dead_code, unused_imports, clippy::all, clippy::pedantic)]
                pub mod constants {
                    use super::{__system, dim};
                    use #engmath::Quantity;
                    #(#constants)*

                    /// The standard uncertainty of each constant: zero for those that are exact.
                    pub mod uncertainty {
                        use super::{__system, Quantity, dim};
                        #(#uncertainties)*
                    }
                }
            }
        })
    }
}
