//! The dimension types, the quantity types, and the kinds.

use engmath_shared::Exponent;
use proc_macro::Delimiter;

use super::docs::{UNLISTED, aliases};
use super::{Writer, nested};
use crate::code::{Code, append};
use crate::exponent_table::exponent_type;
use crate::model::Signature;

const VECTOR: [&str; 3] = ["tn::TArr<", "tn::ATerm", ">"];

const KEYWORDS: &str = " abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for gen if impl in let loop macro match mod move mut override priv \
    pub ref return self Self static struct super trait true try type typeof unsafe unsized use \
    virtual where while yield ";

/// An exponent in twelfths. The resolver has checked that it fits.
pub fn twelfths(exponent: Exponent) -> i16 {
    exponent.to_twelfths().expect("exponents were checked")
}

impl Writer<'_> {
    pub(super) fn dimensions(&mut self, code: &mut Code) {
        let mut types = Code::default();
        types.text("use super::{__system, dim};");
        for id in self.world.own().dimensions {
            let dimension = &self.world.dimensions[id];
            let (name, place) = (&dimension.names.name.text, dimension.names.name.span);
            let item = if dimension.is_type {
                self.dimension_impls(id);
                format!("enum {name} {{}}")
            } else {
                format!("type {name} = {};", self.dimension_type(&dimension.signature))
            };
            types.item(
                place,
                &format!("#[doc = \"The dimension of `{name}`.\"] {UNLISTED} pub {item}"),
            );
            let (docs, aliases) =
                (self.dimension_docs(id), aliases(name, &dimension.names.texts()));
            let listing = if dimension.is_copy { UNLISTED } else { "" };
            code.item(
                place,
                &format!(
                    "#[doc = {docs:?}] {aliases} {listing} #[allow(dead_code)]
                pub type {name}<V = f64> = __system::public::Quantity<dim::{name}, V>;"
                ),
            );
        }
        self.base_powers(&mut types);
        for kind in 0..self.world.kinds.len() {
            self.kind(kind);
        }
        code.text(
            "/// The dimensions, for naming products and for code that is generic over dimension.
            ///
            /// There is one for each quantity type, with the same name: a quantity `Name` is
            /// `Quantity<dim::Name>`. They are described there, and not listed again here.
            #[allow(dead_code, unused_imports, missing_debug_implementations, clippy::type_complexity)]
            pub mod dim",
        );
        code.group(Delimiter::Brace, &mut types);
    }

    /// A type for the powers of each new base, which spell the dimensions that have no name.
    fn base_powers(&mut self, code: &mut Code) {
        const GENERICS: &str = "<const N: i16, const D: i16>";
        let (family, bases, mut types) =
            (self.family_type(), &self.world.system().bases, String::new());
        for slot in bases.partition_point(|base| base.owner < self.owner)..bases.len() {
            let (power, base) =
                (self.power_name(slot), self.dimension_type(&Signature::of_slot(slot)));
            let scaled = format!(
                "{}tn::TArr<E, tn::ATerm>{}",
                "tn::TArr<tn::Z0, ".repeat(slot),
                ">".repeat(slot)
            );
            append!(
                types,
                "#[doc = \"The dimension of `{power}` to the power `N / D`.\"]
                pub enum {power}<const N: i16 = 1, const D: i16 = 1> {{}}"
            );
            append!(
                self.hidden,
                "impl Base for {base} {{
                    type Scaled<E: Exp> = {scaled};
                    type Power{GENERICS} = dim::power::{power}<N, D> where Ratio<N, D>: Fraction;
                }}
                #[doc(hidden)] #[diagnostic::do_not_recommend]
                impl{GENERICS} Dimension for dim::power::{power}<N, D> where Ratio<N, D>: Fraction {{
                    type System = {family};
                    type Exponents = <{base} as Base>::Scaled<<Ratio<N, D> as Fraction>::Exp>;
                    type Mark = Unmarked;
                    type Layer = This;
                }}"
            );
        }
        if !types.is_empty() {
            code.text(&format!(
                "/// How compiler errors spell a dimension that has no name: as a tuple of these powers.
                /// In code, write it with `Prod`, `Quot` or `Raised`.
                {UNLISTED} #[allow(non_camel_case_types)] pub mod power {{ {types} }}"
            ));
        }
    }

    /// The base unit's symbol or name if that can be the name of a type, or else its dimension's.
    fn power_name(&self, slot: usize) -> String {
        let unit = self.world.system().bases[slot].unit;
        for text in [self.world.symbols(unit), self.world.names(unit)].concat() {
            if text.as_bytes().iter().all(u8::is_ascii_alphabetic)
                && !KEYWORDS.contains(&format!(" {text} "))
            {
                return text;
            }
        }
        self.world.base_name(slot).text.clone()
    }

    fn dimension_impls(&mut self, id: usize) {
        let (dimension, mut exponents) = (&self.world.dimensions[id], Vec::new());
        let (name, signature) = (&dimension.names.name.text, &dimension.signature);
        for &exponent in &signature.exponents {
            exponents.push(exponent_type(twelfths(exponent)));
        }
        let (family, layer, vector) =
            (self.family_type(), self.layer_type(self.owner), nested(&exponents, VECTOR));
        let mark = self.mark_type(signature.mark, self.world.system().family);
        append!(
            self.hidden,
            "#[diagnostic::do_not_recommend]
            impl Dimension for dim::{name} {{
                type System = {family}; type Exponents = {vector}; type Mark = {mark}; type Layer = {layer};
                const ENTRY: Option<&'static DimensionEntry> = Some(&DIMENSION{id});"
        );
        if layer != self.path(self.owner, "This") {
            self.hidden += "const TABLE: &'static SystemTable = &TABLE;";
        }
        self.hidden.push('}');
        let is_number = *signature == Signature::default();
        for (holds, class) in [
            (is_number, "IsNumber"),
            (is_number || *signature == self.angle(), "DimensionlessOrAngle"),
        ] {
            if holds {
                append!(
                    self.hidden,
                    "#[diagnostic::do_not_recommend] impl {class} for dim::{name} {{}}"
                );
            }
        }
    }

    /// The signature of the family's kind `Angle`, or else of a pure number.
    pub(super) fn angle(&self) -> Signature {
        let scope = &self.world.systems[self.world.system().family].scope;
        match scope.dimensions.get("Angle").map(|&id| &self.world.dimensions[id].signature) {
            Some(angle) if angle.exponents.is_empty() => angle.clone(),
            _ => Signature::default(),
        }
    }

    /// A kind has a type in each family that knows it, declared by the first system that does.
    fn mark_type(&self, mark: Option<usize>, family: usize) -> String {
        let Some(kind) = mark else { return "Unmarked".to_owned() };
        format!("Marked<{}>", self.numbered(self.world.kinds[kind].owner.max(family), "Kind", kind))
    }

    fn kind(&mut self, kind: usize) {
        let owner = self.world.kinds[kind].owner;
        if owner.max(self.world.system().family) != self.owner {
            return;
        }
        let (family, entry, trie) =
            (self.family_type(), self.mark_entry(kind), self.trie(Some(kind)));
        let in_root = self.mark_type((owner <= self.world.root()).then_some(kind), 0);
        append!(
            self.hidden,
            "pub enum Kind{kind} {{}}
            impl Kind<{family}> for Kind{kind} {{
                const ENTRY: MarkEntry = {entry}; type Trie = {trie}; type InRoot = {in_root};
            }}"
        );
    }

    /// The path of a dimension, from wherever `dim` and `__system` are in scope.
    pub(super) fn dimension_path(&self, id: usize) -> String {
        let dimension = &self.world.dimensions[id];
        let path = format!("dim::{}", dimension.names.name.text);
        if dimension.owner == self.owner { path } else { self.path(dimension.owner, &path) }
    }

    /// The type that a product with this signature has.
    pub(super) fn dimension_type(&self, signature: &Signature) -> String {
        if let Some(id) = self.world.type_for(signature) {
            return self.dimension_path(id);
        }
        if signature.mark.is_some() {
            return self.dimension_type(&Signature { mark: None, ..signature.clone() });
        }
        let mut factors = Vec::new();
        for (slot, exponent) in signature.exponents.iter().enumerate() {
            if !exponent.is_zero() {
                let power = format!(
                    "dim::power::{}<{}, {}>",
                    self.power_name(slot),
                    exponent.numerator(),
                    exponent.denominator()
                );
                factors.push(self.path(self.world.system().bases[slot].owner, &power));
            }
        }
        if factors.len() == 1 { factors.concat() } else { format!("({})", factors.join(", ")) }
    }

    /// The type of an item's dimension, by the name it was declared with if it has one.
    pub(super) fn declared_type(
        &self,
        signature: &Signature,
        declared_as: Option<usize>,
    ) -> String {
        match declared_as {
            Some(id) => self.dimension_path(id),
            None => self.dimension_type(signature),
        }
    }
}
