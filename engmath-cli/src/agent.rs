//! `engmath agent`.

use std::io::{self, Write};
use std::path::PathBuf;

use annotate_snippets::Level;
use clap::Args;
use engmath::{Registry, kif};

use crate::failure::{Failure, show};
use crate::system::load;

/// Hold a tell/ask conversation in KIF over standard input and output
#[derive(Args)]
#[command(after_help = "A conversation:
  (tell (= (* 2 radius) (* 1 yard)))      (ok)
  (ask (magnitude radius inch))           (reply 18)")]
pub struct Agent {
    /// Ontolingua files that define dimensions, units and systems
    #[arg(value_name = "ONTOLOGY", conflicts_with = "units")]
    files: Vec<PathBuf>,
}

impl Agent {
    pub fn run(&self, registry: &Registry, out: &mut dyn Write) -> Result<(), Failure> {
        let mut agent = if self.files.is_empty() {
            kif::Agent::with_registry(registry.clone())
        } else {
            let ontology = load(&self.files)?;
            ontology.errors().iter().for_each(|error| show(Level::WARNING, error, None));
            kif::Agent::with_ontology(&ontology)
        };
        Ok(agent.converse(io::stdin().lock(), out)?)
    }
}
