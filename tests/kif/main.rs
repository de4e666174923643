//! KIF: models, the agent, and Ontolingua files.

mod agent;
mod models;
mod ontology;
