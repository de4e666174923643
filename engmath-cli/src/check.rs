//! `engmath check`.

use std::io::{self, Write};

use clap::Args;
use engmath::Registry;
use serde_json::{Value, json};

use crate::failure::Failure;
use crate::model_file::{ModelFile, errors_json, mirror_errors, notes_json, print_notes, refuse};

/// Check a model's dimensions, and infer those of its variables
#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    input: ModelFile,
}

impl Check {
    pub fn run(&self, registry: &Registry, out: &mut dyn Write) -> Result<(), Failure> {
        let (model, source) = mirror_errors(self.input.json, out, |_| self.input.read(registry))?;
        let check = model.check();
        let printed = if self.input.json {
            print_json(&check, registry, out)
        } else {
            print(&check, registry, out)
        };
        print_notes(&source, if self.input.json { &[] } else { check.notes() });
        if check.is_consistent() { Ok(printed?) } else { Err(refuse(&source, check.errors())) }
    }
}

fn print(
    check: &engmath::model::Check,
    registry: &Registry,
    out: &mut dyn Write,
) -> io::Result<()> {
    // Beside an inconsistency, what was inferred may rest on the statement at fault.
    if !check.is_consistent() {
        return Ok(());
    }
    for (name, dimension) in check.dimensions() {
        let words = dimension.map_or("undetermined".into(), |known| registry.dimension_name(known));
        writeln!(out, "{name} : {words}")?;
    }
    match check.undetermined().count() {
        0 => writeln!(out, "consistent"),
        1 => writeln!(out, "consistent, but one dimension stays undetermined"),
        count => writeln!(out, "consistent, but {count} dimensions stay undetermined"),
    }
}

fn print_json(
    check: &engmath::model::Check,
    registry: &Registry,
    out: &mut dyn Write,
) -> io::Result<()> {
    let variables = check.dimensions().map(|(name, dimension)| {
        json!({ "name": name, "dimension": dimension.map(|known| registry.dimension_name(known)) })
    });
    let report = json!({
        "consistent": check.is_consistent(),
        "errors": errors_json(check.errors()),
        "notes": notes_json(check.notes()),
        "variables": variables.collect::<Value>(),
        "undetermined": check.undetermined().collect::<Value>(),
    });
    writeln!(out, "{report}")
}
