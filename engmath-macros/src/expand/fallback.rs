//! What a faulty system expands to: its errors, and a stand-in for each item.
//!
//! The stand-ins are arrays whose length is the error, so the compiler says nothing of their uses.

use proc_macro::{Delimiter, TokenStream};

use crate::code::{Code, append, insert_sorted};
use crate::model::World;
use crate::parse::camel_case;
use crate::syntax::{Declarations, Faults};

/// The names that the system would have declared.
#[derive(Default)]
struct Expected {
    system: String,
    dimensions: Vec<String>,
    prefixes: Vec<String>,
    units: Vec<String>,
    scales: Vec<String>,
    constants: Vec<String>,
}

pub fn expand(
    world: &World,
    source: Option<&Declarations>,
    bodies: &[TokenStream],
    faults: &Faults,
) -> TokenStream {
    let (mut code, mut length) = (Code::default(), Code::default());
    length.text("();");
    for (position, fault) in faults.0.iter().enumerate() {
        let place = if position == 0 { &mut length } else { &mut code };
        place.spanned(fault.span, &format!("::core::compile_error! {{ {:?} }}", fault.message));
    }
    code.text("#[doc(hidden)] pub type __Invalid =")
        .group(Delimiter::Bracket, &mut length)
        .text(";");

    let mut expected = Expected::default();
    for body in bodies {
        expected.scan(body);
    }
    expected.complete(world, source);
    let [mut outer, mut dim, mut units, mut constants] = [const { String::new() }; 4];
    for name in &expected.dimensions {
        append!(outer, "pub type {name}<V = f64> = (__Invalid, V);");
        append!(dim, "pub type {name} = super::__Invalid;");
    }
    if !expected.system.is_empty() && !expected.dimensions.contains(&expected.system) {
        append!(outer, "pub type {} = __Invalid;", expected.system);
    }
    for name in &expected.scales {
        append!(units, "pub type {name} = __Invalid;");
    }
    for (names, module) in [(&expected.units, &mut units), (&expected.constants, &mut constants)] {
        for name in names {
            append!(*module, "pub const {name}: __Invalid = __Invalid::VALUE;");
        }
    }
    code.text(&format!(
        "{outer} pub mod dim {{ {dim} }} pub mod units {{ use super::__Invalid; {units} }}
        pub mod constants {{ use super::__Invalid; {constants} pub mod uncertainty {{ pub use super::*; }} }}"
    ));
    code.finish()
}

impl Expected {
    /// Takes names from the tokens, since their declarations may be what could not be read.
    fn scan(&mut self, body: &TokenStream) {
        let mut keyword = String::new();
        for tree in body.clone() {
            let word = tree.to_string();
            let (as_type, as_constant) = (camel_case(&word), word.to_uppercase());
            if word.chars().next().is_some_and(char::is_alphabetic)
                && !word.contains('#')
                && !word.contains('"')
                && as_type != "Self"
            {
                match keyword.as_str() {
                    "system" => self.system = as_type,
                    "dimension" | "kind" => insert_sorted(&mut self.dimensions, as_type),
                    "origin" => insert_sorted(&mut self.scales, as_type),
                    "prefix" => insert_sorted(&mut self.prefixes, as_constant),
                    "unit" => insert_sorted(&mut self.units, as_constant),
                    "constant" => insert_sorted(&mut self.constants, as_constant),
                    "scale" | "level" | "ordinal" => {
                        insert_sorted(&mut self.scales, as_type);
                        insert_sorted(&mut self.units, as_constant);
                    }
                    _ => {}
                }
            }
            keyword = word;
        }
    }

    /// Adds prefixed units, and what the system might have taken from its source.
    fn complete(&mut self, world: &World, source: Option<&Declarations>) {
        if source.is_none_or(|source| source.header.parent.is_none()) {
            insert_sorted(&mut self.dimensions, "Dimensionless".to_owned());
        }
        let Some(source) = source else { return };
        for prefix in &world.prefixes {
            insert_sorted(&mut self.prefixes, prefix.names.name.text.to_uppercase());
        }
        for item in &source.items {
            for prefix in if item.attributes.prefixes.is_empty() { &[] } else { &self.prefixes[..] }
            {
                insert_sorted(
                    &mut self.units,
                    prefix.clone() + &item.names.name.text.to_uppercase(),
                );
            }
        }
        if !source.header.is_derived {
            return;
        }
        for dimension in &world.dimensions {
            insert_sorted(&mut self.dimensions, dimension.names.name.text.clone());
        }
        for (id, unit) in world.units.iter().enumerate() {
            insert_sorted(&mut self.units, unit.names.name.text.to_uppercase());
            for form in world.prefixed_forms(id) {
                insert_sorted(&mut self.units, world.name_of(form).to_uppercase());
            }
        }
    }
}
