//! `engmath simplify`.

use std::io::Write;
use std::path::Path;

use clap::Args;
use engmath::Registry;
use engmath::model::Expression;
use serde_json::json;

use crate::failure::Failure;
use crate::model_file::mirror_errors;
use crate::source::Source;

/// Fold constants, cancel units, and collect like terms and powers
#[derive(Args)]
#[command(after_help = "Examples:
  engmath simplify \"60 [mi/h] * 20 [min]\"
  engmath simplify \"2 [ft] * x + x * 6 [in]\"")]
pub struct Simplify {
    /// An expression in quotes, or - for standard input
    #[arg(allow_hyphen_values = true)]
    expression: String,

    /// Print JSON; a constant also gets its value at full precision, and its unit
    #[arg(long)]
    json: bool,
}

impl Simplify {
    pub fn run(&self, registry: &Registry, out: &mut dyn Write) -> Result<(), Failure> {
        let simple = mirror_errors(self.json, out, |_| {
            let source = match self.expression.as_str() {
                "-" => Source::read(Path::new("-"))?,
                text => Source::argument(text),
            };
            let simple =
                Expression::parse(source.text(), registry).and_then(|read| read.simplify());
            simple.map_err(|error| source.blame(error))
        })?;
        if !self.json {
            return Ok(writeln!(out, "{simple}")?);
        }
        let (value, unit) =
            simple.as_constant().map(|(value, unit)| (value, format!("{unit:#}"))).unzip();
        Ok(writeln!(
            out,
            "{}",
            json!({ "expression": format!("{simple:#}"), "value": value, "unit": unit })
        )?)
    }
}
