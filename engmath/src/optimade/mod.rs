//! Units across history and standards: the OPTIMADE definitions and their ontology.
//! <span class="stab portability">feature <code>optimade</code></span>
//!
//! The volt of 1983 is not quite the volt of 2019. An [`Ontology`] holds each definition under its
//! own IRI, and says whether numbers recorded in two of them compare, and on what grounds.
//!
//! ```
//! use engmath::optimade::{Comparability, Ontology};
//!
//! let ontology = Ontology::built_in();
//! let old = ontology.system("si_1991")?.resolve("kV")?;
//! let new = ontology.unit("volt_si_2019_named")?;
//!
//! let comparison = ontology.compare(&old, &new)?;
//! assert_eq!(comparison.convert(1.5)?.value(), 1500.0);
//! assert_eq!(comparison.comparability(), Comparability::Defining);
//! assert_eq!(comparison.general_units()[0].label(), "volt_si_general");
//! # Ok::<(), engmath::Error>(())
//! ```
//!
//! The design and its six use cases are those of Andersson, Li, Lambrix and Armiento:
//!
//! | Use case | Call |
//! |---|---|
//! | 1. Name a value's unit, exactly or generally | [`Ontology::unit`], [`Ontology::generalize`] |
//! | 2. Name an API's unit | [`Ontology::identify`], [`Property::unit`] |
//! | 3. Decide whether two values compare | [`Ontology::compare`] |
//! | 4. Pick a display symbol | [`CompoundUnit::display_symbol`] |
//! | 5. Resolve symbols through a system's IRI | [`Ontology::system`], [`UnitSystem::resolve`] |
//! | 6. Discover the relations between units | [`Comparison::chain`] |
//!
//! [`Ontology::load`] reads definition files, [`Ontology::check`] looks for faults in them and
//! [`Ontology::write_turtle`] exports OWL. [`Ontology::quantity`] and [`Ontology::magnitude`] lead
//! to and from the quantities of the rest of the crate.

mod affine;
mod built_in;
mod catalogue;
mod check;
mod comparison;
mod compound;
mod converted;
mod entity;
mod expression;
mod finding;
mod graph;
mod heading;
mod identify;
mod load;
mod ontology;
mod owl;
mod property;
mod quantity;
mod reduction;
mod relation;
mod scope;
mod step;
mod system;

pub use check::Report;
pub use comparison::{Comparability, Comparison};
pub use compound::{CompoundUnit, Term};
pub use converted::Converted;
pub use entity::{Entity, EntityKind, Resource, Standard};
pub use finding::Finding;
pub use ontology::Ontology;
pub use property::Property;
pub use relation::Relation;
pub use step::Step;
pub use system::UnitSystem;
