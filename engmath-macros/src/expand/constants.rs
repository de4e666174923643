//! The physical constants.

use proc_macro::Delimiter;

use super::Writer;
use super::docs::{UNLISTED, aliases};
use crate::code::{Code, append};
use crate::model::Constant;

/// The value and its standard uncertainty.
pub fn values(constant: &Constant) -> [f64; 2] {
    let value = constant.value.to_f64();
    // Uncertainties have two or three digits; rounding to twelve removes the noise of the product.
    let uncertainty = format!("{:.11e}", value.abs() * constant.relative_uncertainty);
    [value, uncertainty.parse().unwrap_or(f64::NAN)]
}

impl Writer<'_> {
    pub(super) fn constants(&self, code: &mut Code) {
        const IMPORTS: &str = "use super::{__system, dim}; use __system::public::Quantity;";
        let (mut constants, mut uncertainties) = (Code::default(), String::new());
        for constant in &self.world.constants[self.world.own().constants] {
            let (names, name) = (&constant.names, constant.names.name.text.to_uppercase());
            let dimension = self.declared_type(&constant.signature, constant.declared_as);
            let item = format!("pub const {name}: Quantity<{dimension}> = Quantity::from_standard");
            let ([value, uncertainty], docs) = (values(constant), self.constant_docs(constant));
            let aliases = aliases(&name, &names.texts());
            constants
                .item(names.name.span, &format!("#[doc = {docs:?}] {aliases} {item}({value:e});"));
            append!(
                uncertainties,
                "#[doc = \"The standard uncertainty of `{name}`.\"] {UNLISTED} {item}({uncertainty:e});"
            );
        }
        if uncertainties.is_empty() {
            return;
        }
        constants.text(&format!(
            "{IMPORTS}
            /// The standard uncertainty of each constant, under the same name: zero for those that are
            /// exact. The constant's own page gives the figure.
            pub mod uncertainty {{ {IMPORTS} {uncertainties} }}"
        ));
        code.text(
            "/// Physical constants.
            #[allow(dead_code, unused_imports, clippy::all, clippy::pedantic)] pub mod constants",
        );
        code.group(Delimiter::Brace, &mut constants);
    }
}
