//! Units, constants and prefixes.

use alloc::{string::String, vec::Vec};
use core::fmt;

use super::Relation;
use super::heading::{Heading, heading_accessors};

/// One definition of a unit, a constant or a prefix. The 1960 metre, the 1983 metre and the
/// general metre that covers both are three entities.
///
/// ```
/// use engmath::optimade::{EntityKind, Ontology};
///
/// let ontology = Ontology::built_in();
/// let ohm = ontology.entity("ohm_si_2019_named")?;
/// assert_eq!(ohm.iri(), "https://schemas.optimade.org/defs/v1.2/units/si/2019/named/ohm");
/// assert_eq!((ohm.kind(), ohm.symbol(), ohm.display_symbol()), (EntityKind::Unit, "ohm", "Ω"));
/// # Ok::<(), engmath::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Entity {
    pub(super) heading: Heading,
    pub(super) kind: EntityKind,
    pub(super) symbol: String,
    pub(super) display_symbol: String,
    pub(super) alternate_symbols: Vec<String>,
    pub(super) resources: Vec<Resource>,
    pub(super) standard: Option<Standard>,
    pub(super) compatibility: Vec<String>,
    /// The defining relation, if there is one, comes first.
    pub(super) relations: Vec<Relation>,
}

impl Entity {
    heading_accessors!();

    /// The name that all versions share, such as `metre`.
    pub fn name(&self) -> &str {
        &self.heading.name
    }

    /// Whether this is a unit, a constant or a prefix.
    pub fn kind(&self) -> EntityKind {
        self.kind
    }

    /// The symbol in Latin letters, for data and code: `mc` for micro.
    pub fn symbol(&self) -> &str {
        &self.symbol
    }

    /// The symbol to show people: Unicode (`Å`), or MathJax between `\(` and `\)`.
    pub fn display_symbol(&self) -> &str {
        &self.display_symbol
    }

    /// Other symbols in use.
    pub fn alternate_symbols(&self) -> impl Iterator<Item = &str> {
        self.alternate_symbols.iter().map(String::as_str)
    }

    /// The documents behind the definition.
    pub fn resources(&self) -> &[Resource] {
        &self.resources
    }

    /// The standard that the definition is taken from.
    pub fn standard(&self) -> Option<&Standard> {
        self.standard.as_ref()
    }

    /// The IRIs of the definitions that this one covers. A general unit lists its dated versions.
    pub fn compatibility(&self) -> impl Iterator<Item = &str> {
        self.compatibility.iter().map(String::as_str)
    }

    /// The relation that holds by definition. A base unit has none.
    pub fn defining_relation(&self) -> Option<&Relation> {
        self.relations.first().filter(|relation| relation.is_defining())
    }

    /// The relations that hold only approximately.
    pub fn approximate_relations(&self) -> &[Relation] {
        &self.relations[usize::from(self.defining_relation().is_some())..]
    }

    /// The field of a definition file that holds `self.relations[index]`.
    pub(super) fn relation_field(&self, index: usize) -> String {
        match index.checked_sub(usize::from(self.defining_relation().is_some())) {
            None => "defining-relation".into(),
            Some(index) => alloc::format!("approximate-relations[{index}]"),
        }
    }
}

/// The three sorts of [`Entity`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EntityKind {
    /// A unit of measure.
    Unit,
    /// A mathematical or physical constant.
    Constant,
    /// A number that scales the unit it is written before.
    Prefix,
}

/// Writes the word that definition files use: `unit`, `constant` or `prefix`.
impl fmt::Display for EntityKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Unit => "unit",
            Self::Constant => "constant",
            Self::Prefix => "prefix",
        })
    }
}

/// A document that defines or describes an [`Entity`].
///
/// ```
/// # let ontology = engmath::optimade::Ontology::built_in();
/// let resolution = &ontology.entity("metre_si_1983_base")?.resources()[0];
/// assert!(resolution.iri().ends_with("17-1983/resolution-1"));
/// # Ok::<(), engmath::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Resource {
    pub(super) iri: String,
    pub(super) relation: String,
}

impl Resource {
    /// The IRI of the document.
    pub fn iri(&self) -> &str {
        &self.iri
    }

    /// What the document has to do with the entity, in words.
    pub fn relation(&self) -> &str {
        &self.relation
    }
}

/// The place of an [`Entity`] in a standard.
///
/// ```
/// # let ontology = engmath::optimade::Ontology::built_in();
/// let standard = ontology.entity("mole_si_1971_base")?.standard().unwrap();
/// assert_eq!((standard.name(), standard.year()), ("si", Some(1971)));
/// # Ok::<(), engmath::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Standard {
    pub(super) name: String,
    pub(super) symbol: String,
    pub(super) year: Option<i32>,
    pub(super) category: Option<String>,
    pub(super) version: Option<String>,
}

impl Standard {
    /// The standard's short name, such as `si` or `codata`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The symbol that the standard uses.
    pub fn symbol(&self) -> &str {
        &self.symbol
    }

    /// The year in which the standard took up the definition.
    pub fn year(&self) -> Option<i32> {
        self.year
    }

    /// The standard's own grouping, such as `base`.
    pub fn category(&self) -> Option<&str> {
        self.category.as_deref()
    }

    /// The version of the standard.
    pub fn version(&self) -> Option<&str> {
        self.version.as_deref()
    }
}
