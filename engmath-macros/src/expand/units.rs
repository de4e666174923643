//! The unit constants and the types that tell them apart.

use super::Writer;
use super::docs::{UNLISTED, aliases};
use crate::code::{Code, append};
use crate::model::Form;
use crate::parse::camel_case;

impl Writer<'_> {
    pub(super) fn units(&mut self, code: &mut Code) {
        let (world, mut units, mut prefixes) = (self.world, String::new(), String::new());
        for id in world.own().units {
            let unit = &world.units[id];
            let (marker, dimension) = (
                camel_case(&unit.names.name.text),
                self.declared_type(&unit.signature, unit.declared_as),
            );
            append!(units, "pub enum {marker} {{}}");
            append!(
                self.hidden,
                "impl NamedUnit for unit::{marker} {{ const ENTRY: &'static UnitEntry = &UNIT{id}; }}"
            );
            let listing = if unit.is_copy { UNLISTED } else { "" };
            let mut forms = world.prefixed_forms(id);
            forms.push(Form { prefix: None, unit: id });
            for form in forms {
                let mut which = format!("__system::unit::{marker}");
                if let Some(prefix) = form.prefix.map(|prefix| &world.prefixes[prefix]) {
                    let prefix = self.path(
                        prefix.owner,
                        &format!("prefix::{}", camel_case(&prefix.names.name.text)),
                    );
                    which = format!("__system::public::Prefixed<{prefix}, {which}>");
                }
                let (name, docs) = (world.name_of(form).to_uppercase(), self.unit_docs(form));
                let aliases = aliases(&name, &[world.names(form), world.symbols(form)].concat());
                code.item(unit.names.name.span, &format!(
                    "#[doc = {docs:?}] {aliases} {listing} pub const {name}: __Unit<{dimension}, {which}> = __Unit::__DECLARED;"
                ));
            }
        }
        for id in world.own().prefixes {
            let marker = camel_case(&world.prefixes[id].names.name.text);
            append!(prefixes, "pub enum {marker} {{}}");
            append!(
                self.hidden,
                "impl NamedPrefix for prefix::{marker} {{ const ENTRY: &'static PrefixEntry = &PREFIX{id}; }}"
            );
        }
        append!(self.hidden, "pub mod unit {{ {units} }} pub mod prefix {{ {prefixes} }}");
    }
}
