//! The `engmath` command: arguments and printing. The work is done by the library.

mod convert;
mod failure;
mod info;
mod ontology;
mod source;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use engmath::Registry;

use crate::failure::Failure;
use crate::source::Source;

/// Converts units, and checks and solves engineering models.
#[derive(Parser)]
#[command(name = "engmath", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,

    /// Load unit definitions from FILE; may be repeated
    #[arg(long, value_name = "FILE", global = true)]
    units: Vec<PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    Convert(convert::Convert),
    Info(info::Info),
    Ontology(ontology::Arguments),
}

fn run(arguments: Arguments, out: &mut dyn Write) -> Result<(), Failure> {
    let mut registry = Registry::new();
    for path in &arguments.units {
        let source = Source::read(path)?;
        registry.load(source.text()).map_err(|error| source.blame(error))?;
    }
    match arguments.command {
        Command::Convert(command) => command.run(&registry, out),
        Command::Info(command) => command.run(&registry, out),
        Command::Ontology(command) => command.run(out),
    }?;
    Ok(out.flush()?)
}

fn main() -> ExitCode {
    match run(Arguments::parse(), &mut io::stdout().lock()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}
