//! The dimension types, the quantity types, and the kinds.

use engmath_shared::Exponent;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::docs::aliases;
use super::{Items, Writer, name};
use crate::exponent_table;
use crate::model::{Dimension, Signature};

/// The exponents in twelfths. The resolver has checked that they fit.
pub fn twelfths(exponents: &[Exponent]) -> Vec<i16> {
    exponents.iter().map(|e| e.to_twelfths().expect("exponents were checked")).collect()
}

fn vector(exponents: impl DoubleEndedIterator<Item = TokenStream>) -> TokenStream {
    exponents.rfold(quote!(tn::ATerm), |tail, head| quote!(tn::TArr<#head, #tail>))
}

fn exponent_type(twelfths: i16) -> TokenStream {
    exponent_table::exponent_type(twelfths).parse().expect("a type")
}

impl Writer<'_> {
    pub(super) fn dimensions(&self, engmath: &TokenStream) -> Items {
        let (mut types, mut quantities, mut hidden) = (Vec::new(), Vec::new(), Vec::new());
        for (id, dimension) in self.own(&self.world.dimensions, |d| d.owner) {
            let (name, names) = (name(&dimension.names.name), &dimension.names);
            let docs = format!("The dimension of [`{name}`](type@super::{name}).");
            if dimension.is_type {
                types.push(quote_spanned!(name.span()=> #[doc = #docs] pub enum #name {}));
                hidden.push(self.dimension_impls(id, dimension));
            } else {
                let same = self.dimension_type(&dimension.signature);
                types.push(quote_spanned!(name.span()=> #[doc = #docs] pub type #name = #same;));
            }
            let docs = self.dimension_docs(id);
            let aliases = aliases(&names.name.text, names.aliases.iter().map(|alias| &alias.text));
            quantities.push(quote_spanned! {name.span()=>
                #[doc = #docs]
                #aliases
                #[allow(dead_code)]
                pub type #name<V = f64> = #engmath::Quantity<dim::#name, V>;
            });
        }
        hidden.extend((0..self.world.kinds.len()).filter_map(|kind| self.kind(kind)));
        let Items { public: powers, hidden: bases } = self.base_powers();
        hidden.push(bases);
        let public = quote! {
            /// The dimensions, for naming products and for code that is generic over dimension.
            #[allow(dead_code, unused_imports, missing_debug_implementations, clippy::type_complexity)]
            pub mod dim {
                use super::{__system, dim};
                #(#types)*
                #powers
            }
            #(#quantities)*
        };
        Items { public, hidden: quote!(#(#hidden)*) }
    }

    /// A type for the powers of each new base, which spell the dimensions that have no name.
    fn base_powers(&self) -> Items {
        let (family, mut types, mut hidden) = (self.family_type(), Vec::new(), TokenStream::new());
        for (slot, _) in self.own(&self.world.system().bases, |base| base.owner) {
            let (power, base) =
                (self.power_name(slot), self.dimension_type(&Signature::of_slot(slot)));
            let scaled =
                vector((0..=slot).map(|at| if at == slot { quote!(E) } else { exponent_type(0) }));
            let docs = format!("The dimension of `{power}` to the power `N / D`.");
            types.push(
                quote!(#[doc = #docs] pub enum #power<const N: i16 = 1, const D: i16 = 1> {}),
            );
            hidden.extend(quote! {
                impl Base for #base {
                    type Scaled<E: Exp> = #scaled;
                    type Power<const N: i16, const D: i16> = dim::power::#power<N, D> where Ratio<N, D>: Fraction;
                }
                #[doc(hidden)]
                #[diagnostic::do_not_recommend]
                impl<const N: i16, const D: i16> Dimension for dim::power::#power<N, D> where Ratio<N, D>: Fraction {
                    type System = #family;
                    type Exponents = <#base as Base>::Scaled<<Ratio<N, D> as Fraction>::Exp>;
                    type Mark = Unmarked;
                    type Layer = This;
                }
            });
        }
        let public = quote! {
            /// How compiler errors spell a dimension that has no name: as a tuple of these powers.
            /// In code, write it with `Prod`, `Quot` or `Raised`.
            #[allow(non_camel_case_types)]
            pub mod power { #(#types)* }
        };
        Items { public: if types.is_empty() { TokenStream::new() } else { public }, hidden }
    }

    /// The base unit's symbol if that can be the name of a type, or else the name of the dimension.
    fn power_name(&self, slot: usize) -> Ident {
        let [names, symbols] = self.world.spellings(self.world.system().bases[slot].unit);
        let is_plain = |text: &String| text.bytes().all(|byte| byte.is_ascii_alphabetic());
        let usable = symbols.into_iter().chain(names).filter(is_plain);
        let mut usable = usable.filter_map(|text| syn::parse_str::<Ident>(&text).ok());
        usable.next().unwrap_or_else(|| {
            let base =
                self.world.type_for(&Signature::of_slot(slot)).expect("each base has a name");
            format_ident!("{}", self.world.dimensions[base].names.name.text)
        })
    }

    fn dimension_impls(&self, id: usize, dimension: &Dimension) -> TokenStream {
        let (name, signature) = (name(&dimension.names.name), &dimension.signature);
        let (family, layer) = (self.family_type(), self.layer_type(self.world.current()));
        let exponents = twelfths(&signature.exponents);
        let mark = signature
            .mark
            .map_or(quote!(Unmarked), |kind| self.mark_type(kind, self.world.system().family));
        let entry = self.numbered(dimension.owner, "DIMENSION", id);
        let own_vector = vector(exponents.iter().copied().map(exponent_type));
        let mut impls = quote! {
            #[diagnostic::do_not_recommend]
            impl Dimension for dim::#name {
                type System = #family;
                type Exponents = #own_vector;
                type Mark = #mark;
                type Layer = #layer;
                const ENTRY: Option<&'static DimensionEntry> = Some(&#entry);
                const TABLE: &'static SystemTable = &TABLE;
            }
        };
        if *signature == Signature::default() {
            impls.extend(quote!(#[diagnostic::do_not_recommend] impl IsNumber for dim::#name {}));
        }
        if *signature == Signature::default() || *signature == self.angle() {
            impls.extend(
                quote!(#[diagnostic::do_not_recommend] impl DimensionlessOrAngle for dim::#name {}),
            );
        }
        impls
    }

    /// The signature of the family's kind `Angle`, or else of a pure number.
    pub(super) fn angle(&self) -> Signature {
        let scope = &self.world.systems[self.world.system().family].scope;
        let angle = scope.dimensions.get("Angle").map(|&id| &self.world.dimensions[id].signature);
        angle.filter(|angle| angle.exponents.is_empty()).cloned().unwrap_or_default()
    }

    /// A kind has a type in each family that knows it, declared by the first system that does.
    fn mark_type(&self, kind: usize, family: usize) -> TokenStream {
        let kind = self.numbered(self.world.kinds[kind].owner.max(family), "Kind", kind);
        quote!(Marked<#kind>)
    }

    fn kind(&self, kind: usize) -> Option<TokenStream> {
        let (owner, family) = (self.world.kinds[kind].owner, self.world.system().family);
        if owner.max(family) != self.world.current() {
            return None;
        }
        let (name, entry, system) =
            (format_ident!("Kind{kind}"), self.mark_entry(kind), self.family_type());
        let in_root =
            if owner <= self.world.root() { self.mark_type(kind, 0) } else { quote!(Unmarked) };
        let (root, nodes) = self.trie(Some(kind));
        Some(quote! {
            pub enum #name {}
            impl Kind<#system> for #name {
                const ENTRY: MarkEntry = #entry;
                type Trie = #root;
                type InRoot = #in_root;
            }
            #nodes
        })
    }

    /// The path of a dimension, from wherever `dim` and `__system` are in scope.
    pub(super) fn dimension_path(&self, id: usize) -> TokenStream {
        let Dimension { owner, names, .. } = &self.world.dimensions[id];
        let name = format_ident!("{}", names.name.text);
        if *owner == self.world.current() {
            quote!(dim::#name)
        } else {
            self.path(*owner, quote!(dim::#name))
        }
    }

    /// The type that a product with this signature has.
    pub(super) fn dimension_type(&self, signature: &Signature) -> TokenStream {
        if let Some(id) = self.world.type_for(signature) {
            return self.dimension_path(id);
        }
        if signature.mark.is_some() {
            return self.dimension_type(&Signature { mark: None, ..signature.clone() });
        }
        let powers =
            signature.exponents.iter().enumerate().filter(|(_, exponent)| !exponent.is_zero());
        let factors: Vec<TokenStream> = powers
            .map(|(slot, &exponent)| {
                let (owner, power) = (self.world.system().bases[slot].owner, self.power_name(slot));
                let [n, d] =
                    [exponent.numerator(), exponent.denominator()].map(Literal::i32_unsuffixed);
                self.path(owner, quote!(dim::power::#power<#n, #d>))
            })
            .collect();
        if let [only] = &factors[..] { only.clone() } else { quote!((#(#factors),*)) }
    }

    /// The type of an item's dimension, by the name it was declared with if it has one.
    pub(super) fn declared_type(
        &self,
        signature: &Signature,
        declared_as: Option<usize>,
    ) -> TokenStream {
        declared_as.map_or_else(|| self.dimension_type(signature), |id| self.dimension_path(id))
    }
}
