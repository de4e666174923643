//! The scale and origin types, and their constants.

use super::Writer;
use super::docs::aliases;
use crate::code::{Code, append};
use crate::model::Rule;
use crate::parse::camel_case;

impl Writer<'_> {
    pub(super) fn scales(&mut self, code: &mut Code) {
        let world = self.world;
        for origin in &world.origins[world.own().origins] {
            let (name, docs) = (
                &origin.names.name,
                format!("{}\nAn origin of interval scales.", origin.names.docs),
            );
            code.item(
                name.span,
                &format!("#[doc = {docs:?}] #[derive(Debug)] pub enum {} {{}}", name.text),
            );
        }
        for id in world.own().scales {
            let (scale, names) = (&world.scales[id], &world.scales[id].names);
            let (kind, constant) = (camel_case(&names.name.text), names.name.text.to_uppercase());
            let (docs, aliases) = (self.scale_docs(scale), aliases(&constant, &names.texts()));
            let (class, body, value) = self.class_of_scale(&scale.rule);
            let value = format!("__system::public::scale::{value}");
            let (result, make) = match class {
                "GainScale" => (value.clone(), "__at::<Self>(reading)"),
                "OrdinalScale" => (
                    format!("::core::result::Result<{value}<Self>, __system::public::Error>"),
                    "new(reading, self)",
                ),
                _ => (format!("{value}<Self>"), "new(reading, self)"),
            };
            code.item(
                names.name.span,
                &format!(
                    "#[doc = \"The type of [`{constant}`](constant@{constant}).\"]
                #[derive(Clone, Copy, Debug)] pub struct {kind} {{}}
                #[doc = {docs:?}] {aliases} pub const {constant}: {kind} = {kind} {{}};
                impl {kind} {{
                    /// What reads `reading` on this scale.
                    pub const fn at(self, reading: f64) -> {result} {{ {value}::{make} }}
                }}"
                ),
            );
            let dimension = self.dimension_type(&scale.signature);
            // The `Mul` never applies, but words the error. Its binder defers the false bound to a use.
            append!(
                self.hidden,
                "#[diagnostic::do_not_recommend]
                impl scale::Scale for units::{kind} {{
                    type Dimension = {dimension};
                    const ENTRY: &'static ScaleEntry = &SCALE{id};
                }}
                #[diagnostic::do_not_recommend]
                impl scale::{class} for units::{kind} {{ {body} }}
                #[doc(hidden)]
                impl ::core::ops::Mul<units::{kind}> for f64 where for<'a> units::{kind}: IsUnit {{
                    type Output = f64;
                    fn mul(self, _: units::{kind}) -> f64 {{ self }}
                }}"
            );
        }
    }

    /// The trait of the scale's class, the body of its implementation, and the type of its values.
    fn class_of_scale(&self, rule: &Rule) -> (&'static str, String, &'static str) {
        match rule {
            Rule::Interval { datum: None, .. } => {
                ("IntervalScale", "type Origin = scale::Absolute;".to_owned(), "Point")
            }
            Rule::Interval { datum: Some(id), .. } => {
                let origin = &self.world.origins[*id];
                let origin = self.path(origin.owner, &format!("units::{}", origin.names.name.text));
                ("IntervalScale", format!("type Origin = {origin};"), "Point")
            }
            Rule::Logarithmic { reference: Some(_), of, .. } => {
                ("LevelScale", format!("type Of = Of{of};"), "Level")
            }
            Rule::Logarithmic { reference: None, .. } => ("GainScale", String::new(), "Gain"),
            Rule::Ordinal { .. } => ("OrdinalScale", String::new(), "Rank"),
        }
    }
}
