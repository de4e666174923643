//! OWL class expressions as RDF triples.

use alloc::{format, vec::Vec};

use oxrdf::vocab::{rdf, xsd};
use oxrdf::{BlankNode, Literal, NamedNode, NamedOrBlankNode, Term, Triple};

/// The namespace that the paper gives to whatever has no OPTIMADE IRI.
pub const BASE: &str = "https://github.com/LiUSemWeb/units-of-measure#";
pub const OWL: &str = "http://www.w3.org/2002/07/owl#";

/// Every IRI was checked when its definition was made, and the names added here are plain.
pub fn iri(iri: &str) -> NamedNode {
    NamedNode::new_unchecked(iri)
}

pub fn own(name: &str) -> NamedNode {
    iri(&format!("{BASE}{name}"))
}

pub fn owl(name: &str) -> NamedNode {
    iri(&format!("{OWL}{name}"))
}

pub fn text(value: &str) -> Literal {
    Literal::new_simple_literal(value)
}

pub fn integer(value: impl Into<i128>) -> Literal {
    Literal::new_typed_literal(format!("{}", value.into()), xsd::INTEGER)
}

/// `Display` never uses an exponent, which `xsd:decimal` forbids.
pub fn decimal(value: f64) -> Literal {
    Literal::new_typed_literal(format!("{value}"), xsd::DECIMAL)
}

#[derive(Default)]
pub struct Triples {
    pub all: Vec<Triple>,
    blanks: usize,
}

impl Triples {
    pub fn add(
        &mut self,
        subject: &(impl Clone + Into<NamedOrBlankNode>),
        predicate: impl Into<NamedNode>,
        object: impl Into<Term>,
    ) {
        self.all.push(Triple::new(subject.clone(), predicate, object));
    }

    /// Numbered in order, so that the same definitions always give the same text.
    fn blank(&mut self) -> BlankNode {
        self.blanks += 1;
        BlankNode::new_unchecked(format!("b{}", self.blanks))
    }

    /// `property value x`
    pub fn has_value(&mut self, property: &str, value: impl Into<Term>) -> Term {
        self.restriction(property, "hasValue", value).into()
    }

    /// `property some class`
    pub fn some(&mut self, property: &str, class: NamedNode) -> Term {
        self.restriction(property, "someValuesFrom", class).into()
    }

    /// `property exactly 1 class` for each of the classes, and `property only` those.
    pub fn exactly(&mut self, property: &str, classes: &[NamedNode]) -> Vec<Term> {
        let mut restrictions = Vec::new();
        for class in classes {
            let node = self.restriction(property, "onClass", class.clone());
            let one = Literal::new_typed_literal("1", xsd::NON_NEGATIVE_INTEGER);
            self.add(&node, owl("qualifiedCardinality"), one);
            restrictions.push(node.into());
        }
        let only = match classes {
            [] => return restrictions,
            [class] => class.clone().into(),
            _ => self.combine("unionOf", classes.iter().cloned().map(Term::from).collect()),
        };
        restrictions.push(self.restriction(property, "allValuesFrom", only).into());
        restrictions
    }

    /// The `intersectionOf` or `unionOf` two or more classes.
    pub fn combine(&mut self, operator: &str, classes: Vec<Term>) -> Term {
        let mut list = Term::from(rdf::NIL);
        for class in classes.into_iter().rev() {
            let cell = self.blank();
            self.add(&cell, rdf::FIRST, class);
            self.add(&cell, rdf::REST, list);
            list = cell.into();
        }
        let node = self.blank();
        self.add(&node, rdf::TYPE, owl("Class"));
        self.add(&node, owl(operator), list);
        node.into()
    }

    fn restriction(&mut self, property: &str, rule: &str, object: impl Into<Term>) -> BlankNode {
        let node = self.blank();
        self.add(&node, rdf::TYPE, owl("Restriction"));
        self.add(&node, owl("onProperty"), own(property));
        self.add(&node, owl(rule), object);
        node
    }
}
