//! `engmath ontology compare`.

use std::io::{self, Write};

use clap::Args;
use engmath::optimade::{Comparison, CompoundUnit, Converted, Ontology};
use serde_json::{Value, json};

use super::row;
use super::show::relation_json;
use crate::convert::with_unit;
use crate::failure::Failure;
use crate::source::Source;

/// Say whether values in two units compare, and how
#[derive(Args)]
pub struct Compare {
    /// A label such as volt_si_1983_named, or an IRI
    a: String,

    /// The unit to compare it with
    b: String,

    /// Also read A and B as expressions, such as "h^-1*km", in this unit system
    #[arg(long, value_name = "NAME")]
    system: Option<String>,

    /// Convert this number from A to B
    #[arg(long, value_name = "X", allow_hyphen_values = true, value_parser = finite)]
    value: Option<f64>,
}

fn finite(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|value: &f64| value.is_finite()).ok_or("expected a finite number")
}

impl Compare {
    pub fn run(
        &self,
        ontology: &Ontology,
        as_json: bool,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        let (a, b) = (self.unit(ontology, &self.a)?, self.unit(ontology, &self.b)?);
        let comparison = ontology.compare(&a, &b)?;
        let converted = self.value.map(|value| comparison.convert(value)).transpose()?;
        if as_json {
            writeln!(out, "{}", to_json(&comparison, converted.as_ref()))?;
        } else {
            print(&comparison, converted.as_ref(), &b, out)?;
        }
        Ok(())
    }

    fn unit(&self, ontology: &Ontology, name: &str) -> Result<CompoundUnit, Failure> {
        let Some(system) = &self.system else { return Ok(ontology.unit(name)?) };
        match ontology.system(system)?.resolve(name) {
            Ok(unit) => Ok(unit),
            Err(_) if name.contains(':') => Ok(ontology.unit(name)?),
            Err(error) => ontology.unit(name).map_err(|_| Source::argument(name).blame(error)),
        }
    }
}

fn print(
    comparison: &Comparison,
    converted: Option<&Converted>,
    target: &CompoundUnit,
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(out, "{}: {comparison}", comparison.comparability())?;
    let Some(scale) = comparison.scale() else { return Ok(()) };
    let number = |value: f64| with_unit(value, "1");
    row(out, "scale", [number(scale)])?;
    row(out, "offset", comparison.offset().filter(|&offset| offset != 0.0).map(number))?;
    let uncertainty = match comparison.scale_uncertainty() {
        _ if comparison.is_exact() => "none".into(),
        Some(uncertainty) => format!("{uncertainty:.1e} in the scale"),
        None => "not stated".into(),
    };
    row(out, "uncertainty", [uncertainty])?;
    let value = converted.map(|converted| {
        let spread = converted.uncertainty().filter(|&u| u > 0.0).map(|u| format!(" ± {u:.1e}"));
        format!("{}{} {target}", number(converted.value()), spread.unwrap_or_default())
    });
    row(out, "value", value)?;
    row(out, "chain", comparison.chain())
}

fn to_json(comparison: &Comparison, converted: Option<&Converted>) -> Value {
    let chain = comparison.chain().iter().map(|step| {
        json!({
            "iri": step.entity().iri(),
            "label": step.entity().label(),
            "relation": step.relation().map(relation_json),
            "power": step.power(),
            "general_unit": step.general_unit().map(|general| general.iri()),
        })
    });
    let generals = comparison.general_units().into_iter();
    let generals = generals.map(|unit| json!({"iri": unit.iri(), "label": unit.label()}));
    json!({
        "comparability": comparison.comparability().to_string(),
        "summary": comparison.to_string(),
        "exact": comparison.is_exact(),
        "general_units": generals.collect::<Value>(),
        "scale": comparison.scale(),
        "scale_uncertainty": comparison.scale_uncertainty(),
        "offset": comparison.offset(),
        "value": converted.map(Converted::value),
        "value_uncertainty": converted.and_then(Converted::uncertainty),
        "chain": chain.collect::<Value>(),
    })
}
