//! `engmath convert`.

use std::io::Write;

use clap::{Args, ValueEnum};
use engmath::dynamic::DecimalMark;
use engmath::{DynQuantity, DynUnit, Error, ErrorKind, Registry};

use crate::failure::Failure;
use crate::source::Source;

/// Convert a quantity to another unit
#[derive(Args)]
#[command(after_help = "Examples:
  engmath convert \"5 ft 3 in\" cm
  engmath convert \"-40 degF\" degC
  engmath convert \"55 mi/h\" --system SI")]
pub struct Convert {
    /// A number and its unit, in quotes
    #[arg(allow_hyphen_values = true)]
    quantity: String,

    /// The unit or scale to convert to
    #[arg(required_unless_present = "system")]
    unit: Option<String>,

    /// Convert to the standard unit of this system: SI, CGS, FPS or one from --units
    #[arg(long, value_name = "NAME", conflicts_with = "unit")]
    system: Option<String>,

    /// The decimal mark, which settles how 4,500 is read
    #[arg(long, value_name = "MARK")]
    decimal: Option<Mark>,

    /// Print {"value": …, "unit": …} at full precision
    #[arg(long)]
    json: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Mark {
    Point,
    Comma,
}

impl Convert {
    pub fn run(&self, registry: &Registry, out: &mut dyn Write) -> Result<(), Failure> {
        let mut registry = registry.clone();
        registry.set_decimal_mark(self.decimal.map(|mark| match mark {
            Mark::Point => DecimalMark::Point,
            Mark::Comma => DecimalMark::Comma,
        }));
        let quantity = Source::argument(&self.quantity);
        let (unit, label) = self.target(&registry, &quantity)?;
        let value =
            registry.convert(quantity.text(), &unit).map_err(|error| quantity.blame(error))?;
        if !value.is_finite() {
            let error = Error::new(
                ErrorKind::Domain,
                format!("the result is {value}, not a finite number"),
            );
            return Err(quantity.blame(error.with_span(0..self.quantity.len())));
        }
        if self.json {
            let (value, label) = (serde_json::Value::from(value), serde_json::Value::from(label));
            writeln!(out, r#"{{"value": {value}, "unit": {label}}}"#)?;
        } else {
            writeln!(out, "{}", with_unit(value, &label))?;
        }
        Ok(())
    }

    /// The unit to convert to, and how to print it.
    fn target(&self, registry: &Registry, quantity: &Source) -> Result<(DynUnit, String), Failure> {
        if let Some(text) = &self.unit {
            let unit = registry.parse(text).map_err(|error| Source::argument(text).blame(error))?;
            return Ok((unit, text.trim().into()));
        }
        let system = registry.system(self.system.as_deref().unwrap_or_default())?;
        let amount: DynQuantity = registry.parse(quantity.text()).map_err(|e| quantity.blame(e))?;
        let unit = system
            .standard_unit(amount.dimension())
            .map_err(|error| quantity.blame(error.with_span(0..self.quantity.len())))?;
        let label = if self.json { format!("{unit:#}") } else { unit.to_string() };
        Ok((unit, label))
    }
}

/// `value` to 15 significant digits and then `unit`, in a form that reads back.
pub fn with_unit(value: f64, unit: &str) -> String {
    let short = format!("{value:.14e}").parse().ok().filter(|short: &f64| short.is_finite());
    let number = match short.unwrap_or(value) {
        short if short == 0.0 || (1e-5..1e15).contains(&short.abs()) => short.to_string(),
        short => format!("{short:e}"),
    };
    let unbracketed = unit.trim_start_matches(['(', '[', '{', ' ']);
    let counts = |text: &str| text.starts_with(|c: char| c.is_ascii_digit() || c == '.');
    match unit.strip_prefix("1/") {
        _ if unit == "1" => number,
        Some(divisor) if !counts(divisor.trim_start()) => format!("{number} {unit}"),
        _ if counts(unbracketed) => format!("{number} * {unit}"),
        _ => format!("{number} {unit}"),
    }
}
