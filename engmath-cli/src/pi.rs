//! `engmath pi`.

use std::io::Write;

use clap::Args;
use engmath::Registry;
use serde_json::{Value, json};

use crate::failure::Failure;
use crate::model_file::{ModelFile, mirror_errors};

/// List the dimensionless groups of a model's variables
#[derive(Args)]
pub struct Pi {
    #[command(flatten)]
    input: ModelFile,
}

impl Pi {
    pub fn run(&self, registry: &Registry, out: &mut dyn Write) -> Result<(), Failure> {
        let groups = mirror_errors(self.input.json, out, |_| {
            let (model, source) = self.input.read(registry)?;
            model.dimensionless_groups().map_err(|error| source.blame(error))
        })?;
        if self.input.json {
            let groups = groups.iter().map(|group| {
                json!({ "expression": group.to_string(), "exponents": group.powers().collect::<Value>() })
            });
            return Ok(writeln!(out, "{}", json!({ "groups": groups.collect::<Value>() }))?);
        }
        for (at, group) in groups.iter().enumerate() {
            writeln!(out, "Pi{} = {group}", at + 1)?;
        }
        if groups.is_empty() {
            writeln!(
                out,
                "no dimensionless group: the dimensions of the variables are independent"
            )?;
        }
        Ok(())
    }
}
