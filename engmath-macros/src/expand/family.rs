//! The traits of the system type: how it names vectors, and how it stands to other systems.

use engmath_shared::Exponent;
use engmath_shared::basis::Basis;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::Writer;
use crate::model::Signature;

impl Writer<'_> {
    pub(super) fn family(&self) -> TokenStream {
        let (current, system) = (self.world.current(), self.world.system());
        let (name, family, layer) =
            (&system.name.text, self.family_type(), self.layer_type(current));
        let family_impl = (system.family == current).then(|| self.family_impl());
        let layer_impl = (self.layers(current).last() == Some(&current)).then(|| self.layer_impl());
        quote! {
            impl System for This {
                const NAME: &'static str = #name;
                const TABLE: &'static SystemTable = &TABLE;
                type Family = #family;
                type Layer = #layer;
            }
            #family_impl
            #layer_impl
        }
    }

    /// The system's family, then each extension up to `system` that adds bases.
    fn layers(&self, system: usize) -> Vec<usize> {
        let system = &self.world.systems[system];
        let mut layers: Vec<usize> =
            [system.family].into_iter().chain(system.bases.iter().map(|base| base.owner)).collect();
        layers.dedup();
        layers
    }

    pub(super) fn layer_type(&self, system: usize) -> TokenStream {
        self.path(self.layers(system).last().copied().unwrap_or(system), quote!(This))
    }

    fn layer_impl(&self) -> TokenStream {
        let (current, family) = (self.world.current(), self.family_type());
        let layers = self.layers(current);
        let ids = layers[1..].iter().map(|&layer| self.path(layer, quote!(ID)));
        let depth = layers[1..].iter().fold(quote!(()), |less, _| quote!((#less,)));
        let bases = (0..self.world.system().bases.len()).rfold(quote!(()), |rest, slot| {
            let base = self.dimension_type(&Signature::of_slot(slot));
            quote!((#base, #rest))
        });
        let (root, nodes) = self.trie(None);
        let own = quote!(Search<#family, #root, V>);
        let (find, join) = match layers[..] {
            [.., below, _] => {
                let below = self.layer_type(below);
                (
                    quote!(<#own as Outcome<#family>>::OrElse<<#below as Layer<#family>>::Find<V>>),
                    quote!(<#depth as Depth>::Deeper<#family, R::Depth, Self, R>),
                )
            }
            _ => (own, quote!(R)),
        };
        quote! {
            impl Layer<#family> for This {
                const TABLE: &'static SystemTable = &TABLE;
                const BASES: &'static [BaseEntry] = &BASES;
                const EXTENSIONS: &'static [&'static str] = &[#(#ids),*];
                type Depth = #depth;
                type Find<V: Vector> = #find;
                type Name<V: Vector> = <#find as Outcome<#family>>::OrSpell<V, #bases>;
                type Join<R: Layer<#family>> = #join;
            }
            #nodes
        }
    }

    fn family_impl(&self) -> TokenStream {
        let (one, angle) =
            (self.dimension_type(&Signature::default()), self.dimension_type(&self.angle()));
        let [root, root_layer, to_root, from_root] = if self.world.current() == 0 {
            [quote!(Self), quote!(L), quote!(Identity), quote!(Identity)]
        } else {
            let columns: Vec<_> =
                self.world.system().bases.iter().map(|base| base.in_root.0.clone()).collect();
            let slots = self.world.systems[self.world.root()].bases.len();
            let inverse = inverse(&columns, slots).expect("the basis was checked");
            [
                self.path(0, quote!(This)),
                self.layer_type(self.world.root()),
                matrix(&columns),
                matrix(&inverse),
            ]
        };
        quote! {
            impl Family for This {
                type Layer = Self;
                type Dimensionless = #one;
                type Angle = #angle;
                type Root = #root;
                type RootLayer<L: Layer<Self>> = #root_layer;
                type ToRoot = #to_root;
                type FromRoot = #from_root;
            }
        }
    }
}

/// The columns of a map that undoes `columns` on whatever they span.
fn inverse(columns: &[Vec<Exponent>], slots: usize) -> Option<Vec<Vec<Exponent>>> {
    let mut basis = Basis::default();
    for column in columns {
        basis.insert(column).ok()?;
    }
    (0..slots)
        .map(|slot| Some(basis.reduce(&Signature::of_slot(slot).exponents).ok()?.powers))
        .collect()
}

fn matrix(columns: &[Vec<Exponent>]) -> TokenStream {
    columns.iter().rfold(quote!(()), |rest, column| {
        let column = Signature::new(column.clone(), None).exponents.iter().rfold(
            quote!(()),
            |rest, entry| {
                let [p, q] = [entry.numerator(), entry.denominator()].map(Literal::i32_unsuffixed);
                quote!((Int<#p>, Int<#q>, #rest))
            },
        );
        quote!((#column, #rest))
    })
}
