//! `engmath info`.

use std::io::Write;

use clap::Args;
use engmath::{DynQuantity, DynUnit, Registry};
use serde_json::{Map, Value};

use crate::convert::with_unit;
use crate::failure::Failure;
use crate::source::Source;

/// Describe a unit or scale
#[derive(Args)]
pub struct Info {
    /// A name, a symbol or an expression, such as psi or "W/(m K)"
    unit: String,

    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

impl Info {
    pub fn run(&self, registry: &Registry, out: &mut dyn Write) -> Result<(), Failure> {
        let source = Source::argument(&self.unit);
        let unit: DynUnit = registry.parse(source.text()).map_err(|error| source.blame(error))?;
        let facts = facts(registry, &unit);
        if self.json {
            let facts = facts.into_iter().map(|(name, fact)| (name.replace(' ', "_"), fact));
            writeln!(out, "{}", Value::Object(facts.collect::<Map<_, _>>()))?;
            return Ok(());
        }
        for (name, fact) in facts {
            let text = match &fact {
                Value::Array(list) => {
                    list.iter().filter_map(Value::as_str).collect::<Vec<_>>().join(", ")
                }
                other => other.as_str().unwrap_or_default().into(),
            };
            writeln!(out, "{name:<12}{text}")?;
        }
        Ok(())
    }
}

/// What is known of `unit`, each fact a string or a list of them.
fn facts(registry: &Registry, unit: &DynUnit) -> Vec<(&'static str, Value)> {
    let mut facts: Vec<(&str, Value)> =
        vec![(if unit.is_scale() { "scale" } else { "unit" }, unit.to_string().into())];
    if let Some(names) = unit.names() {
        let is_prefixed = registry.parse::<DynUnit>(names.name()).is_ok_and(|plain| plain != *unit);
        facts.push((if is_prefixed { "prefix on" } else { "name" }, names.name().into()));
        if !is_prefixed {
            facts.push(("symbols", names.symbols().collect()));
            facts.push(("aliases", names.aliases().collect()));
            facts.push(("about", unit.summary().into()));
            facts.push(("definition", unit.definition().into()));
        }
    }
    facts.push(("dimension", registry.dimension_name(unit.dimension()).into()));
    let standard = unit.dimension().standard_unit();
    let in_standard = |value: f64| with_unit(value, &standard.to_string());
    if let Some(factor) = unit.factor() {
        let nature = if factor.is_measured() {
            "measured".into()
        } else if factor.is_exact() {
            format!("exactly {factor}")
        } else {
            "irrational, held to about 36 digits".to_owned()
        };
        let size = Some(factor.to_f64()).filter(|size| size.is_normal());
        facts.push(("equals", size.map(in_standard).into()));
        facts.push(("factor", nature.into()));
    } else {
        let zero = DynQuantity::new(0.0, unit).and_then(|zero| zero.magnitude(&standard));
        let step = unit.step().and_then(|step| step.factor());
        facts.push(("zero at", zero.ok().map(in_standard).into()));
        facts.push(("step", step.map(|step| in_standard(step.to_f64())).into()));
    }
    let others = registry.units().into_iter().filter(|other| other.conversion_to(unit).is_ok());
    let own = unit.names();
    let others =
        others.filter_map(|other| other.names()).filter(|names| Some(names) != own.as_ref());
    let label = |names: engmath::dynamic::UnitNames| {
        names.symbols().next().unwrap_or(names.name()).to_owned()
    };
    facts.push(("converts to", others.map(label).collect()));
    facts
        .retain(|(_, fact)| !fact.is_null() && fact.as_array().is_none_or(|list| !list.is_empty()));
    facts
}
