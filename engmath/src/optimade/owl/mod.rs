//! The export to OWL.
//!
//! As in the paper, each definition is a class whose data are restrictions, and each use of it
//! under a symbol is a subclass, the symbol concept.

mod triples;
mod vocabulary;

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::{format, string::String, vec::Vec};
use std::io;

use oxrdf::vocab::{rdf, rdfs};
use oxrdf::{NamedNode, Term};
use oxttl::TurtleSerializer;

use self::triples::{BASE, OWL, Triples, decimal, integer, iri, owl, own, text};
use super::heading::Heading;
use super::relation::{Number, Written};
use super::{Entity, EntityKind, Ontology, Relation, Resource, UnitSystem};
use crate::{Error, ErrorKind};

/// The design is that of release 0.9.0. The content is not, so the version has a build tag.
const VERSION: &str = concat!("0.9.0+engmath.", env!("CARGO_PKG_VERSION"));

impl Ontology {
    /// Writes the entities and systems as an OWL ontology in Turtle.
    ///
    /// ```
    /// let mut turtle = Vec::new();
    /// engmath::optimade::Ontology::built_in().write_turtle(&mut turtle)?;
    /// assert!(String::from_utf8_lossy(&turtle).contains("\"m [metre_si_1960_base]\""));
    /// # Ok::<(), engmath::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `writer` fails.
    pub fn write_turtle(&self, writer: impl io::Write) -> Result<(), Error> {
        let mut export = Export::default();
        let ontology = BASE.trim_end_matches('#');
        export.triples.add(&iri(ontology), rdf::TYPE, owl("Ontology"));
        export.triples.add(
            &iri(ontology),
            owl("versionIRI"),
            iri(&format!("{ontology}/{VERSION}")),
        );
        vocabulary::declare(&mut export.triples);
        self.entities().for_each(|entity| export.entity(entity));
        self.systems().for_each(|system| export.system(system));
        for ((iri, symbol), displays) in core::mem::take(&mut export.symbols) {
            export.symbol_concept(self.entity(iri)?, symbol, &displays);
        }
        serialize(&export.triples, writer).map_err(|cause| {
            Error::new(ErrorKind::Io, format!("cannot write the ontology: {cause}"))
        })
    }
}

fn serialize(triples: &Triples, writer: impl io::Write) -> io::Result<()> {
    let prefixes = [
        ("", BASE),
        ("owl", OWL),
        ("rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"),
        ("rdfs", "http://www.w3.org/2000/01/rdf-schema#"),
        ("xsd", "http://www.w3.org/2001/XMLSchema#"),
    ];
    let mut serializer = TurtleSerializer::new();
    for (name, iri) in prefixes {
        serializer = serializer.with_prefix(name, iri).map_err(io::Error::other)?;
    }
    let mut serializer = serializer.for_writer(io::BufWriter::new(writer));
    triples.all.iter().try_for_each(|triple| serializer.serialize_triple(triple))?;
    io::Write::flush(&mut serializer.finish()?)
}

#[derive(Default)]
struct Export<'a> {
    triples: Triples,
    /// The IRI and symbol of each symbol concept in use, with how systems display it.
    symbols: BTreeMap<(&'a str, &'a str), BTreeSet<&'a str>>,
    resources: BTreeSet<&'a Resource>,
}

impl<'a> Export<'a> {
    fn entity(&mut self, entity: &'a Entity) {
        self.symbol(entity.iri(), entity.symbol(), None);
        let mut texts = Vec::from([("display_symbol", entity.display_symbol())]);
        texts.extend(entity.alternate_symbols().map(|symbol| ("alternate_symbols", symbol)));
        texts.extend(entity.heading.comment.as_deref().map(|comment| ("schema_comment", comment)));
        let mut parts = Vec::new();
        if let Some(standard) = entity.standard() {
            texts.extend([
                ("standard_name", standard.name()),
                ("standard_symbol", standard.symbol()),
            ]);
            texts.extend(standard.category().map(|category| ("standard_category", category)));
            texts.extend(standard.version().map(|version| ("standard_version", version)));
            parts.extend(
                standard.year().map(|y| self.triples.has_value("standard_year", integer(y))),
            );
        }
        parts.extend(texts.iter().map(|(name, value)| self.triples.has_value(name, text(value))));
        parts
            .extend(entity.compatibility().map(|c| self.triples.some("has_compatibility", iri(c))));
        for resource in entity.resources() {
            let individual = self.resource(resource);
            parts.push(self.triples.has_value("has_resource", individual));
        }
        self.relations("defining_relation", entity.defining_relation(), &mut parts);
        self.relations("approximate_relations", entity.approximate_relations(), &mut parts);
        let parent = match entity.kind {
            EntityKind::Unit => "physical_unit",
            EntityKind::Constant => "constant",
            EntityKind::Prefix => "prefix",
        };
        self.definition(&entity.heading, parent, parts);
    }

    fn relations(
        &mut self,
        sort: &str,
        relations: impl IntoIterator<Item = &'a Relation>,
        parts: &mut Vec<Term>,
    ) {
        let mut bases = BTreeSet::new();
        for relation in relations {
            bases.extend(relation.base_units().map(|(symbol, iri)| self.symbol(iri, symbol, None)));
            if relation.defining || !relation.expression.is_empty() {
                let property = format!("{sort}_base_units_expression");
                parts.push(self.triples.has_value(&property, text(&relation.expression())));
            }
            self.number(&format!("{sort}_scale"), &relation.scale, parts);
            self.number(&format!("{sort}_offset"), &relation.offset, parts);
        }
        let bases: Vec<NamedNode> = bases.into_iter().collect();
        parts.extend(self.triples.exactly(&format!("has_{sort}_base_unit"), &bases));
    }

    fn number(&mut self, stem: &str, number: &Number, parts: &mut Vec<Term>) {
        let mut values = Vec::from([("standard_uncertainty", number.uncertainty.map(decimal))]);
        match number.written {
            Written::Absent => {}
            Written::Value(value) => values.push(("value", Some(decimal(value)))),
            Written::Ratio(ratio) => values.extend([
                ("numerator", ratio.numerator.map(integer)),
                ("denominator", ratio.denominator.map(integer)),
                ("base", ratio.base.map(integer)),
                ("exponent", ratio.exponent.map(integer)),
            ]),
        }
        for (name, value) in values {
            parts.extend(
                value.map(|value| self.triples.has_value(&format!("{stem}_{name}"), value)),
            );
        }
    }

    fn system(&mut self, system: &'a UnitSystem) {
        let mut parts = Vec::new();
        let scope = &system.scope;
        for (property, symbols) in [("has_unit", &scope.units), ("has_prefix", &scope.prefixes)] {
            let concepts =
                symbols.values().map(|s| self.symbol(&s.iri, &s.latin, Some(&s.display)));
            let concepts: Vec<NamedNode> = concepts.collect();
            parts.extend(self.triples.exactly(property, &concepts));
        }
        self.definition(&system.heading, "unitsystem", parts);
    }

    fn definition(&mut self, heading: &Heading, parent: &str, mut parts: Vec<Term>) {
        let class = iri(&heading.iri);
        parts.insert(0, self.triples.has_value("title", text(&heading.title)));
        self.class(&class, &heading.label, own(parent), parts);
        self.triples.add(&class, own("description"), text(&heading.description));
        self.triples.add(&class, own("x_optimade_definition_name"), text(&heading.name));
        if let Some(version) = &heading.version {
            self.triples.add(&class, own("x_optimade_definition_version"), text(version));
        }
    }

    fn symbol(&mut self, iri: &'a str, symbol: &'a str, display: Option<&'a str>) -> NamedNode {
        self.symbols.entry((iri, symbol)).or_default().extend(display);
        symbol_iri(iri, symbol)
    }

    fn symbol_concept(&mut self, entity: &Entity, symbol: &str, displays: &BTreeSet<&str>) {
        let mut parts = Vec::from([self.triples.has_value("symbol", text(symbol))]);
        let own = displays.iter().filter(|&&display| display != entity.display_symbol());
        parts.extend(own.map(|display| self.triples.has_value("display_symbol", text(display))));
        let label = format!("{symbol} [{}]", entity.label());
        self.class(&symbol_iri(entity.iri(), symbol), &label, iri(entity.iri()), parts);
    }

    /// Declares the class of those `parent`s that meet every restriction in `parts`.
    fn class(&mut self, class: &NamedNode, label: &str, parent: NamedNode, mut parts: Vec<Term>) {
        parts.insert(0, parent.clone().into());
        let intersection = self.triples.combine("intersectionOf", parts);
        self.triples.add(class, rdf::TYPE, owl("Class"));
        self.triples.add(class, rdfs::LABEL, text(label));
        self.triples.add(class, rdfs::SUB_CLASS_OF, parent);
        self.triples.add(class, owl("equivalentClass"), intersection);
    }

    /// The individual is named after both its parts, so it keeps its IRI from export to export.
    fn resource(&mut self, resource: &'a Resource) -> NamedNode {
        let (id, relation) = (resource.iri(), resource.relation());
        let individual = own(&format!("resource/{}/{}", escaped(id), escaped(relation)));
        if self.resources.insert(resource) {
            self.triples.add(&individual, rdf::TYPE, owl("NamedIndividual"));
            self.triples.add(&individual, rdf::TYPE, own("resource"));
            self.triples.add(&individual, rdfs::LABEL, text(id));
            self.triples.add(&individual, own("resource_id"), text(id));
            self.triples.add(&individual, own("resource_relation"), text(relation));
        }
        individual
    }
}

/// An IRI has only one `#`, so a second anchor extends the first.
fn symbol_iri(entity: &str, symbol: &str) -> NamedNode {
    iri(&format!("{entity}{}{symbol}", if entity.contains('#') { '/' } else { '#' }))
}

fn escaped(text: &str) -> String {
    let escape = |byte: u8| match byte {
        _ if byte.is_ascii_alphanumeric() || b"-._".contains(&byte) => char::from(byte).into(),
        _ => format!("%{byte:02X}"),
    };
    text.bytes().map(escape).collect()
}
