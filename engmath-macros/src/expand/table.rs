//! The declarations as constant data. Each entry is a static of its own, so that a program links
//! only those that it prints.

use engmath_shared::{Exponent, Factor, MAX_BASES, Parts, Signed};

use super::Writer;
use super::dimensions::twelfths;
use super::docs::summary;
use crate::code::append;
use crate::model::{Form, Rule, Signature, Terms};
use crate::syntax::Names;

fn factor(factor: Factor) -> String {
    if factor == Factor::ONE {
        return "Factor::ONE".to_owned();
    }
    let Parts { numerator, denominator, two, five, pi, rounded, measured } = factor.parts();
    format!("factor({numerator}, {denominator}, {two}, {five}, {pi}, {rounded}, {measured})")
}

fn names(names: &Names) -> String {
    let texts = names.texts();
    let (aliases, symbols) = texts[1..].split_at(names.aliases.len());
    format!("names: Names {{ name: {:?}, aliases: &{aliases:?}, symbols: &{symbols:?} }}", texts[0])
}

fn option(value: Option<String>) -> String {
    value.map_or("None".to_owned(), |value| format!("Some({value})"))
}

impl Writer<'_> {
    pub(super) fn table(&mut self) {
        let (world, own, system) = (self.world, self.world.own(), self.world.system());
        let [mut types, mut aliases, mut units, mut prefixes, mut scales, mut constants] =
            [const { String::new() }; 6];
        for id in own.dimensions {
            let dimension = &world.dimensions[id];
            let (name, signature) =
                (&dimension.names.name.text, self.signature(&dimension.signature));
            let fields = format!(
                "name: {name:?}, signature: {signature}, standard: {}",
                self.terms(&dimension.standard)
            );
            self.declare(
                if dimension.is_type { &mut types } else { &mut aliases },
                "Dimension",
                id,
                &fields,
            );
        }
        for (id, prefix) in world.prefixes.iter().enumerate() {
            if prefix.owner == self.owner {
                let fields = format!("{}, factor: {}", names(&prefix.names), factor(prefix.factor));
                self.declare(&mut prefixes, "Prefix", id, &fields);
            } else if system.family == self.owner {
                append!(prefixes, "{},", self.prefix(id));
            }
        }
        let mut indexed = Vec::new();
        for id in own.units {
            let unit = &world.units[id];
            let mut fields = self.common_fields(&unit.names, &unit.signature, &unit.definition);
            append!(
                fields,
                "factor: {}, spelling: {}, prefixes: &[",
                factor(unit.factor),
                self.terms(&unit.spelling)
            );
            for &prefix in &unit.prefixes {
                append!(fields, "{},", self.prefix(prefix));
            }
            self.declare(&mut units, "Unit", id, &(fields + "]"));
            indexed.push(&unit.names);
        }
        for id in own.scales {
            let scale = &world.scales[id];
            let fields = self.common_fields(&scale.names, &scale.signature, &scale.definition);
            self.declare(
                &mut scales,
                "Scale",
                id,
                &format!("{fields} rule: ScaleRule::{}", self.rule(&scale.rule)),
            );
            indexed.push(&scale.names);
        }
        for constant in &world.constants[own.constants] {
            let (names, signature) = (names(&constant.names), self.signature(&constant.signature));
            let [value, uncertainty] = super::constants::values(constant);
            append!(
                constants,
                "ConstantEntry {{ {names}, signature: {signature}, value: {value:e}, uncertainty: {uncertainty:e} }},"
            );
        }
        self.bases();
        let (name, lineage, index) = (&system.name.text, self.lineage(), sorted_index(&indexed));
        append!(
            self.hidden,
            "pub static TABLE: SystemTable = SystemTable {{
                name: {name:?}, id: ID, lineage: Lineage::{lineage}, bases: &BASES,
                dimensions: &[{types} {aliases}], units: &[{units}], prefixes: &[{prefixes}],
                scales: &[{scales}], constants: &[{constants}], index: &[{index}],
            }};"
        );
    }

    /// Writes an entry, and adds it to `list`.
    fn declare(&mut self, list: &mut String, kind: &str, id: usize, fields: &str) {
        let name = format!("{}{id}", kind.to_uppercase());
        append!(self.hidden, "pub static {name}: {kind}Entry = {kind}Entry {{ {fields} }};");
        append!(*list, "&{name},");
    }

    fn lineage(&self) -> String {
        match self.world.system().family {
            _ if self.owner == 0 => "Root".to_owned(),
            family if family == self.owner => {
                format!("From(&{})", self.path(self.world.root(), "TABLE"))
            }
            _ => format!("Extends(&{})", self.path(self.owner - 1, "TABLE")),
        }
    }

    fn bases(&mut self) {
        let (bases, mut entries) = (&self.world.system().bases, String::new());
        for (slot, base) in bases.iter().enumerate() {
            let (name, unit) =
                (&self.world.base_name(slot).text, self.term(base.unit, Exponent::ONE));
            let (in_root, factor) = (
                self.signature(&Signature::new(base.in_root.0.clone(), None)),
                factor(base.in_root.1),
            );
            append!(
                entries,
                "BaseEntry {{ name: {name:?}, unit: {unit}, in_root: {in_root}, factor_in_root: {factor} }},"
            );
        }
        append!(self.hidden, "pub static BASES: [BaseEntry; {}] = [{entries}];", bases.len());
    }

    fn common_fields(
        &mut self,
        written: &Names,
        signature: &Signature,
        definition: &str,
    ) -> String {
        let (names, signature, summary) =
            (names(written), self.signature(signature), summary(&written.docs));
        format!(
            "{names}, signature: {signature}, definition: {definition:?}, summary: {summary:?},"
        )
    }

    fn rule(&self, rule: &Rule) -> String {
        match rule {
            Rule::Interval { step, spelling, offset, datum } => {
                let origin = match *offset {
                    Signed::Zero => "Zero".to_owned(),
                    Signed::Plus(size) => format!("Plus({})", factor(size)),
                    Signed::Minus(size) => format!("Minus({})", factor(size)),
                };
                let datum = option(datum.map(|id| {
                    self.owned_name(
                        &self.world.origins[id].names.name.text,
                        self.world.origins[id].owner,
                    )
                }));
                let (step, spelling) = (factor(*step), self.terms(spelling));
                format!(
                    "Interval {{ step: {step}, step_spelling: {spelling}, origin: Signed::{origin}, datum: {datum} }}"
                )
            }
            Rule::Logarithmic { multiplier, logarithm, of, reference } => format!(
                "Logarithmic {{ multiplier: {multiplier:e}, logarithm: Logarithm::{logarithm}, of: LevelOf::{of}, reference: {} }}",
                option(reference.map(factor)),
            ),
            Rule::Ordinal { lowest, highest } => {
                format!("Ordinal {{ lowest: {lowest:e}, highest: {highest:e} }}")
            }
        }
    }

    fn prefix(&self, id: usize) -> String {
        format!("&{}", self.numbered(self.world.prefixes[id].owner, "PREFIX", id))
    }

    fn term(&self, form: Form, exponent: Exponent) -> String {
        let prefix = option(form.prefix.map(|id| self.prefix(id)));
        let unit = self.numbered(self.world.units[form.unit].owner, "UNIT", form.unit);
        format!("term({prefix}, &{unit}, {}, {})", exponent.numerator(), exponent.denominator())
    }

    fn terms(&self, terms: &Terms) -> String {
        let mut list = "&[".to_owned();
        for &(form, exponent) in terms {
            append!(list, "{},", self.term(form, exponent));
        }
        list + "]"
    }

    fn owned_name(&self, name: &str, owner: usize) -> String {
        format!("MarkEntry {{ name: {name:?}, owner: {} }}", self.path(owner, "ID"))
    }

    pub(super) fn mark_entry(&self, kind: usize) -> String {
        self.owned_name(&self.world.kinds[kind].name, self.world.kinds[kind].owner)
    }

    /// The constant that holds `signature`, which is written when it is first needed.
    fn signature(&mut self, signature: &Signature) -> String {
        if let Some(position) = self.signatures.iter().position(|other| other == signature) {
            return format!("SIGNATURE{position}");
        }
        let (name, mut exponents) = (format!("SIGNATURE{}", self.signatures.len()), [0; MAX_BASES]);
        for (slot, &exponent) in signature.exponents.iter().enumerate() {
            exponents[slot] = twelfths(exponent);
        }
        let mark = option(signature.mark.map(|kind| self.mark_entry(kind)));
        append!(
            self.hidden,
            "const {name}: Signature = Signature {{ twelfths: {exponents:?}, mark: {mark} }};"
        );
        self.signatures.push(signature.clone());
        name
    }
}

fn sorted_index(items: &[&Names]) -> String {
    let (mut spellings, mut rows) = (Vec::new(), Vec::new());
    for (position, names) in items.iter().enumerate() {
        for text in names.texts() {
            if let Err(place) = spellings.binary_search(&text) {
                rows.insert(place, format!("({text:?}, {position})"));
                spellings.insert(place, text);
            }
        }
    }
    rows.join(",")
}
