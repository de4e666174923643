//! The documentation of generated items, which shows each one's definition.

use proc_macro2::TokenStream;
use quote::quote;

use super::Writer;
use crate::model::{Constant, Form, Rule, Scale, Signature, Terms, product_text};
use crate::syntax::Names;

/// The first paragraph, on one line.
pub fn summary(docs: &str) -> String {
    docs.lines().map(str::trim).take_while(|line| !line.is_empty()).collect::<Vec<_>>().join(" ")
}

/// `#[doc(alias)]` for each spelling that rustdoc accepts and would not find by itself.
pub fn aliases<'a>(item: &str, spellings: impl Iterator<Item = &'a String>) -> Option<TokenStream> {
    let is_refused = |c: char| c == '"' || c == '\'' || (c.is_whitespace() && c != ' ');
    let mut spellings: Vec<&String> = spellings
        .filter(|text| !text.eq_ignore_ascii_case(item) && !text.contains(is_refused))
        .collect();
    spellings.sort_unstable();
    spellings.dedup();
    (!spellings.is_empty()).then(|| quote!(#[doc(alias(#(#spellings),*))]))
}

fn code(texts: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    texts.into_iter().map(|text| format!("`{}`", text.as_ref())).collect::<Vec<_>>().join(", ")
}

/// A first paragraph with the symbol and the definition, for the module's list, then the rest.
fn heading(names: &Names, definition: &str) -> String {
    let symbol = names.symbols.first().map(|symbol| format!("`{}`", symbol.text));
    let definition = (!definition.is_empty()).then(|| format!("`{definition}`"));
    let mut text = match symbol.into_iter().chain(definition).collect::<Vec<_>>().join(" = ") {
        empty if empty.is_empty() => empty,
        first => first + ". ",
    };
    text.push_str(&names.docs);
    let others = names.symbols.iter().skip(1).chain(&names.aliases);
    let others = code(others.map(|word| &word.text));
    if !others.is_empty() {
        text.push_str(&format!("\n\nAlso written {others}."));
    }
    text
}

impl Writer<'_> {
    pub(super) fn system_docs(&self) -> String {
        let (world, system) = (self.world, self.world.system());
        let docs = if system.docs.is_empty() { "A system of units.\n" } else { &system.docs };
        let bases = code(system.bases.iter().map(|base| world.name_of(base.unit)));
        let mut text = format!("{docs}\nBase units: {bases}.\n");
        let prefixes: Vec<_> = self.own(&world.prefixes, |prefix| prefix.owner).collect();
        if !prefixes.is_empty() {
            text.push_str("\n| Prefix | Symbol | Factor |\n|---|---|---|\n");
        }
        for (_, prefix) in prefixes {
            let symbols = code(prefix.names.symbols.iter().map(|symbol| &symbol.text));
            text.push_str(&format!(
                "| {} | {symbols} | {} |\n",
                prefix.names.name.text, prefix.factor
            ));
        }
        text
    }

    pub(super) fn dimension_docs(&self, id: usize) -> String {
        let (world, dimension) = (self.world, &self.world.dimensions[id]);
        let (signature, mut text) = (&dimension.signature, dimension.names.docs.clone());
        let definition = match (dimension.definition.as_str(), dimension.is_kind) {
            ("", _) => String::new(),
            (definition, true) => format!("A kind of `{definition}`. "),
            (definition, false) => format!("`{definition}`. "),
        };
        let paragraph = if text.trim().contains("\n\n") { "\n" } else { "" };
        text.push_str(&format!(
            "{paragraph}{definition}Stored in `{}`.\n",
            self.terms_text(&dimension.standard)
        ));

        let same = self
            .own(&world.dimensions, |d| d.owner)
            .filter(|(other, d)| *other != id && d.signature == *signature);
        let same: Vec<String> =
            same.map(|(_, d)| format!("[`{0}`](type@{0})", d.names.name.text)).collect();
        if !same.is_empty() {
            text.push_str(&format!("\nThe same type as {}.\n", same.join(", ")));
        }
        let mut header =
            "\n# Units\n\n| Unit | Symbol | Definition | Takes prefixes |\n|---|---|---|---|\n";
        for (_, unit) in self
            .own(&world.units, |unit| unit.owner)
            .filter(|(_, unit)| unit.signature == *signature)
        {
            let [symbol, definition] =
                [unit.names.symbols.first().map(|symbol| &symbol.text), Some(&unit.definition)]
                    .map(|text| code(text.filter(|text| !text.is_empty())));
            let (name, prefixes) = (
                unit.names.name.text.to_uppercase(),
                if unit.prefixes.is_empty() { "" } else { "yes" },
            );
            text.push_str(std::mem::take(&mut header));
            text.push_str(&format!(
                "| [`{name}`](units::{name}) | {symbol} | {definition} | {prefixes} |\n"
            ));
        }
        let is_on = |scale: &Scale| {
            matches!(
                scale.rule,
                Rule::Interval { .. } | Rule::Logarithmic { reference: Some(_), .. }
            )
        };
        let scales = self
            .own(&world.scales, |scale| scale.owner)
            .filter(|(_, s)| s.signature == *signature && is_on(s));
        let scales: Vec<String> = scales
            .map(|(_, s)| format!("[`{0}`](constant@units::{0})", s.names.name.text.to_uppercase()))
            .collect();
        if !scales.is_empty() {
            text.push_str(&format!("\n# Scales\n\n{}.\n", scales.join(", ")));
        }
        text
    }

    pub(super) fn unit_docs(&self, form: Form) -> String {
        let (world, unit) = (self.world, &self.world.units[form.unit]);
        if let Some(prefix) = form.prefix.map(|prefix| &world.prefixes[prefix]) {
            let symbol = prefix.names.symbols.first().zip(unit.names.symbols.first());
            let symbol = symbol.map_or(String::new(), |(prefix, unit)| {
                format!("`{}{}` = ", prefix.text, unit.text)
            });
            return format!(
                "{symbol}{} × [`{}`].",
                prefix.factor,
                unit.names.name.text.to_uppercase()
            );
        }
        let (quantity, standard) = self.quantity_link(&unit.signature, unit.declared_as);
        let size = match unit.factor {
            factor if factor.is_one() => format!("A standard unit of {quantity}"),
            factor if factor.is_measured() => {
                format!("A unit of {quantity}, measured as {factor}{standard}")
            }
            factor if factor.is_exact() => {
                format!("A unit of {quantity}: exactly {factor}{standard}")
            }
            factor => format!("A unit of {quantity}: about {factor}{standard}"),
        };
        let prefixed = world
            .prefixed_forms(form.unit)
            .map(|form| format!("[`{}`]", world.name_of(form).to_uppercase()));
        let prefixed = prefixed.collect::<Vec<_>>().join(", ");
        let prefixed =
            if prefixed.is_empty() { prefixed } else { format!("\n\nWith prefixes: {prefixed}.") };
        format!("{}\n\n{size}.{prefixed}", heading(&unit.names, &unit.definition))
    }

    pub(super) fn constant_docs(&self, constant: &Constant) -> String {
        let (quantity, standard) = self.quantity_link(&constant.signature, constant.declared_as);
        let value = match super::constants::values(constant) {
            [value, 0.0] => format!("{value:e}{standard}, with no uncertainty"),
            [value, spread] => {
                format!("{value:e}{standard}, with a standard uncertainty of {spread:e}{standard}")
            }
        };
        format!(
            "{}\n\nA constant of {quantity}: {value}.",
            heading(&constant.names, &constant.definition)
        )
    }

    pub(super) fn scale_docs(&self, scale: &Scale) -> String {
        let quantity = self.quantity_link(&scale.signature, None).0;
        let class = match scale.rule {
            Rule::Interval { .. } => {
                format!("An interval scale of {quantity}: `at` makes a `Point`")
            }
            Rule::Logarithmic { reference: Some(_), .. } => {
                format!("A logarithmic scale of {quantity}: `at` makes a `Level`")
            }
            Rule::Logarithmic { reference: None, .. } => {
                "A logarithmic scale of ratios: `at` makes a `Gain`".to_owned()
            }
            Rule::Ordinal { .. } => "An ordinal scale: `at` makes a `Rank`".to_owned(),
        };
        format!("{}\n\n{class}.", heading(&scale.names, &scale.definition))
    }

    /// How to refer to a quantity type from a child module, and its standard unit after a space.
    fn quantity_link(&self, signature: &Signature, declared_as: Option<usize>) -> (String, String) {
        let world = self.world;
        let Some(dimension) =
            declared_as.or_else(|| world.type_for(signature)).map(|id| &world.dimensions[id])
        else {
            let bases = world.system().bases.iter().map(|base| base.unit);
            let standard =
                self.terms_text(&bases.zip(signature.exponents.iter().copied()).collect());
            return ("a dimension without a name".to_owned(), format!(" {standard}"));
        };
        let name = &dimension.names.name.text;
        let link = if dimension.owner == world.current() {
            format!("[`{name}`](type@super::{name})")
        } else {
            format!("`{name}`")
        };
        (
            link,
            if dimension.standard.is_empty() {
                String::new()
            } else {
                format!(" {}", self.terms_text(&dimension.standard))
            },
        )
    }

    fn terms_text(&self, terms: &Terms) -> String {
        let symbol = |form: Form| {
            let [names, symbols] = self.world.spellings(form);
            symbols.into_iter().chain(names).next().unwrap_or_default()
        };
        product_text(terms.iter().map(|&(form, exponent)| (symbol(form), exponent)))
            .replace(" * ", "·")
            .replace(" / ", "/")
    }
}
