//! The declarations as constant data. Each entry is a static of its own, so that a program links
//! only those that it prints.

use engmath_shared::{Exponent, Factor, MAX_BASES, Signed};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::Writer;
use super::dimensions::twelfths;
use super::docs::summary;
use crate::model::{Form, Rule, Scale, Signature, Terms};
use crate::syntax::Names;

fn factor(factor: Factor) -> TokenStream {
    if factor == Factor::ONE {
        return quote!(Factor::ONE);
    }
    let parts = factor.parts();
    let [numerator, denominator] =
        [parts.numerator, parts.denominator].map(Literal::u128_unsuffixed);
    let [two, five, pi] = [parts.two, parts.five, parts.pi].map(Literal::i32_unsuffixed);
    let (rounded, measured) = (parts.rounded, parts.measured);
    quote!(factor(#numerator, #denominator, #two, #five, #pi, #rounded, #measured))
}

fn names(names: &Names) -> TokenStream {
    let name = &names.name.text;
    let [aliases, symbols] =
        [&names.aliases, &names.symbols].map(|words| words.iter().map(|word| &word.text));
    quote!(Names { name: #name, aliases: &[#(#aliases),*], symbols: &[#(#symbols),*] })
}

fn option(value: Option<TokenStream>) -> TokenStream {
    value.map_or(quote!(None), |value| quote!(Some(#value)))
}

impl Writer<'_> {
    pub(super) fn table(&self) -> TokenStream {
        let (world, current, system) = (self.world, self.world.current(), self.world.system());
        let mut statics = Vec::new();
        let mut declare = |stem: &str, kind: &str, id: usize, fields: TokenStream| {
            let (name, kind) = (format_ident!("{stem}{id}"), format_ident!("{kind}Entry"));
            statics.push(quote!(pub static #name: #kind = #kind { #fields };));
            name
        };

        let mut named: Vec<_> = self.own(&world.dimensions, |d| d.owner).collect();
        named.sort_by_key(|(_, dimension)| !dimension.is_type);
        let dimensions: Vec<_> = (named.into_iter())
            .map(|(id, d)| {
                let (name, signature, standard) =
                    (&d.names.name.text, self.signature(&d.signature), self.terms(&d.standard));
                declare(
                    "DIMENSION",
                    "Dimension",
                    id,
                    quote!(name: #name, signature: #signature, standard: #standard),
                )
            })
            .collect();
        for (id, prefix) in self.own(&world.prefixes, |prefix| prefix.owner) {
            let (names, factor) = (names(&prefix.names), factor(prefix.factor));
            declare("PREFIX", "Prefix", id, quote!(names: #names, factor: #factor));
        }
        let mut index = Vec::new();
        let mut units = Vec::new();
        for (id, unit) in self.own(&world.units, |unit| unit.owner) {
            let (common, factor) = (
                self.common_fields(&unit.names, &unit.signature, &unit.definition),
                factor(unit.factor),
            );
            let (prefixes, spelling) =
                (unit.prefixes.iter().map(|&id| self.prefix(id)), self.terms(&unit.spelling));
            let fields =
                quote!(#common, factor: #factor, prefixes: &[#(#prefixes),*], spelling: #spelling);
            index.push((&unit.names, index.len()));
            units.push(declare("UNIT", "Unit", id, fields));
        }
        let mut scales = Vec::new();
        for (id, scale) in self.own(&world.scales, |scale| scale.owner) {
            let (common, rule) = (
                self.common_fields(&scale.names, &scale.signature, &scale.definition),
                self.rule(scale),
            );
            index.push((&scale.names, index.len()));
            scales.push(declare("SCALE", "Scale", id, quote!(#common, rule: #rule)));
        }

        let visible = |&id: &usize| system.family == current || world.prefixes[id].owner == current;
        let prefixes = (0..world.prefixes.len()).filter(visible).map(|id| self.prefix(id));
        let constants = self.own(&world.constants, |constant| constant.owner).map(|(_, constant)| {
            let (names, signature) = (names(&constant.names), self.signature(&constant.signature));
            let [value, uncertainty] = super::constants::values(constant).map(Literal::f64_unsuffixed);
            quote!(ConstantEntry { names: #names, signature: #signature, value: #value, uncertainty: #uncertainty })
        });
        let (name, lineage, bases, index) =
            (&system.name.text, self.lineage(), self.bases(), sorted_index(&index));
        quote! {
            #(#statics)*
            #bases
            pub static TABLE: SystemTable = SystemTable {
                name: #name,
                id: ID,
                lineage: #lineage,
                bases: &BASES,
                dimensions: &[#(&#dimensions),*],
                units: &[#(&#units),*],
                prefixes: &[#(#prefixes),*],
                scales: &[#(&#scales),*],
                constants: &[#(#constants),*],
                index: #index,
            };
        }
    }

    fn lineage(&self) -> TokenStream {
        let current = self.world.current();
        let (variant, other) = match self.world.system().family {
            _ if current == 0 => return quote!(Lineage::Root),
            family if family == current => (quote!(From), self.world.root()),
            _ => (quote!(Extends), current - 1),
        };
        let table = self.path(other, quote!(TABLE));
        quote!(Lineage::#variant(&#table))
    }

    fn bases(&self) -> TokenStream {
        let bases = &self.world.system().bases;
        let entries = bases.iter().enumerate().map(|(slot, base)| {
            let dimension = self.world.type_for(&Signature::of_slot(slot)).expect("each base has a name");
            let (name, unit) = (&self.world.dimensions[dimension].names.name.text, self.term(base.unit, Exponent::ONE));
            let (in_root, factor) = (self.signature(&Signature::new(base.in_root.0.clone(), None)), factor(base.in_root.1));
            quote!(BaseEntry { name: #name, unit: #unit, in_root: #in_root, factor_in_root: #factor })
        });
        let count = bases.len();
        quote!(pub static BASES: [BaseEntry; #count] = [#(#entries),*];)
    }

    fn common_fields(
        &self,
        written: &Names,
        signature: &Signature,
        definition: &str,
    ) -> TokenStream {
        let (names, signature, summary) =
            (names(written), self.signature(signature), summary(&written.docs));
        quote!(names: #names, signature: #signature, definition: #definition, summary: #summary)
    }

    fn rule(&self, scale: &Scale) -> TokenStream {
        match &scale.rule {
            Rule::Interval { step, spelling, offset, datum } => {
                let (step, spelling) = (factor(*step), self.terms(spelling));
                let origin = match (offset, offset.magnitude().map(factor)) {
                    (Signed::Zero, _) => quote!(Signed::Zero),
                    (Signed::Plus(_), size) => quote!(Signed::Plus(#size)),
                    (Signed::Minus(_), size) => quote!(Signed::Minus(#size)),
                };
                let datum = option(datum.map(|id| {
                    let origin = &self.world.origins[id];
                    self.owned_name(&origin.names.name.text, origin.owner)
                }));
                quote!(ScaleRule::Interval { step: #step, step_spelling: #spelling, origin: #origin, datum: #datum })
            }
            Rule::Logarithmic { multiplier, logarithm, of, reference } => {
                let [logarithm, of] = [logarithm, of].map(|variant| format_ident!("{variant}"));
                let reference = option(reference.map(factor));
                quote!(ScaleRule::Logarithmic {
                    multiplier: #multiplier, logarithm: Logarithm::#logarithm, of: LevelOf::#of, reference: #reference,
                })
            }
            Rule::Ordinal { lowest, highest } => {
                quote!(ScaleRule::Ordinal { lowest: #lowest, highest: #highest })
            }
        }
    }

    fn prefix(&self, id: usize) -> TokenStream {
        let entry = self.numbered(self.world.prefixes[id].owner, "PREFIX", id);
        quote!(&#entry)
    }

    fn term(&self, form: Form, exponent: Exponent) -> TokenStream {
        let prefix = option(form.prefix.map(|id| self.prefix(id)));
        let unit = self.numbered(self.world.units[form.unit].owner, "UNIT", form.unit);
        let [n, d] = [exponent.numerator(), exponent.denominator()].map(Literal::i32_unsuffixed);
        quote!(term(#prefix, &#unit, #n, #d))
    }

    /// A call inside `&[..]` is not promoted, but is kept alive as part of the enclosing static.
    fn terms(&self, terms: &Terms) -> TokenStream {
        let terms = terms.iter().map(|&(form, exponent)| self.term(form, exponent));
        quote!(&[#(#terms),*])
    }

    fn owned_name(&self, name: &str, owner: usize) -> TokenStream {
        let owner = self.path(owner, quote!(ID));
        quote!(MarkEntry { name: #name, owner: #owner })
    }

    pub(super) fn mark_entry(&self, kind: usize) -> TokenStream {
        self.owned_name(&self.world.kinds[kind].name, self.world.kinds[kind].owner)
    }

    fn signature(&self, signature: &Signature) -> TokenStream {
        let mut known = self.signatures.borrow_mut();
        let position = known.iter().position(|other| other == signature).unwrap_or_else(|| {
            known.push(signature.clone());
            known.len() - 1
        });
        self.numbered(self.world.current(), "SIGNATURE", position)
    }

    /// The constants that `signature` has named so far.
    pub(super) fn signatures(&self) -> TokenStream {
        let known = self.signatures.borrow();
        let constants = known.iter().enumerate().map(|(position, signature)| {
            let mut exponents = twelfths(&signature.exponents);
            exponents.resize(MAX_BASES, 0);
            let exponents = exponents.into_iter().map(Literal::i16_unsuffixed);
            let (name, mark) = (
                format_ident!("SIGNATURE{position}"),
                option(signature.mark.map(|kind| self.mark_entry(kind))),
            );
            quote!(const #name: Signature = Signature { twelfths: [#(#exponents),*], mark: #mark };)
        });
        constants.collect()
    }
}

fn sorted_index(items: &[(&Names, usize)]) -> TokenStream {
    let spellings = items.iter().flat_map(|&(names, position)| {
        names.words().chain(&names.symbols).map(move |word| (word.text.as_str(), position))
    });
    let mut spellings: Vec<(&str, usize)> = spellings.collect();
    spellings.sort_unstable();
    spellings.dedup();
    let rows = spellings.into_iter().map(|(text, position)| quote!((#text, #position)));
    quote!(&[#(#rows),*])
}
