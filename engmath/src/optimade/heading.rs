//! The names of a definition, and finding a definition by them.

use alloc::{format, string::String, vec::Vec};

use engmath_shared::suggest::nearest;

use crate::{Error, ErrorKind};

/// What every sort of definition starts with.
#[derive(Clone, Debug, Default)]
pub(super) struct Heading {
    pub iri: String,
    pub label: String,
    pub name: String,
    pub title: String,
    pub description: String,
    pub comment: Option<String>,
    pub version: Option<String>,
    /// `None` unless the definition was loaded.
    pub file: Option<String>,
    /// The way to the definition inside its file; empty at the top.
    pub field: String,
}

/// Gives a type with a [`Heading`] its accessors.
macro_rules! heading_accessors {
    () => {
        /// The IRI, which names this definition and no other. It is never fetched.
        pub fn iri(&self) -> &str {
            &self.heading.iri
        }

        /// The short name that stands for the IRI, such as `metre_si_1983_base`.
        pub fn label(&self) -> &str {
            &self.heading.label
        }

        /// The name as people write it.
        pub fn title(&self) -> &str {
            &self.heading.title
        }

        /// The definition in words.
        pub fn description(&self) -> &str {
            &self.heading.description
        }

        /// The file that the definition was loaded from, if any.
        pub fn file(&self) -> Option<&str> {
            self.heading.file.as_deref()
        }
    };
}
pub(super) use heading_accessors;

impl Heading {
    /// The way from the top of the file to `field` of this definition.
    pub fn path_to(&self, field: &str) -> String {
        join(&self.field, field)
    }

    /// Places `error` at `field` of this definition.
    pub fn locate(&self, field: &str, error: Error) -> Error {
        locate(self.file.as_deref().unwrap_or(&self.label), &self.path_to(field), error)
    }
}

pub(super) fn join(path: &str, field: &str) -> String {
    let dot = if path.is_empty() || field.is_empty() { "" } else { "." };
    format!("{path}{dot}{field}")
}

pub(super) fn place(field: &str) -> String {
    if field.is_empty() { "at the top level".into() } else { format!("in `{field}`") }
}

/// The last part of a path or an IRI.
pub(super) fn last_segment(iri: &str) -> &str {
    iri.rsplit(['/', ':', '#']).find(|segment| !segment.is_empty()).unwrap_or(iri)
}

/// Names the file and the field in `error`. A span within the field would mislead, and is dropped.
pub(super) fn locate(file: &str, field: &str, error: Error) -> Error {
    let message = format!("{}: {}", place(field), error.message());
    let located = Error::new(error.kind(), message).with_file(file);
    match error.hint() {
        Some(hint) => located.with_hint(hint),
        None => located,
    }
}

pub(super) fn check_iri(iri: &str) -> Result<(), Error> {
    oxrdf::NamedNodeRef::new(iri).map(drop).map_err(|cause| {
        let message = format!("`{}` is not an IRI ({cause})", iri.escape_debug());
        Error::new(ErrorKind::Syntax, message)
            .with_hint("write an absolute one with no spaces, such as `urn:example:foot`")
    })
}

/// The one of `all` whose IRI or label is `name`. `what` names the sort of thing in an error.
pub(super) fn find<'a, T>(
    name: &str,
    what: &str,
    all: impl Iterator<Item = (&'a Heading, T)> + Clone,
) -> Result<T, Error> {
    let named = all.clone().filter(|(heading, _)| heading.iri == name || heading.label == name);
    let mut found: Vec<_> = named.collect();
    if let [(a, _), (b, _), ..] = &found[..] {
        return Err(Error::new(
            ErrorKind::Ambiguous,
            format!("two definitions are labelled `{name}`"),
        )
        .with_hint(format!("give the IRI: <{}> or <{}>", a.iri, b.iri)));
    }
    found.pop().map(|(_, item)| item).ok_or_else(|| {
        let error = Error::new(ErrorKind::Unknown, format!("no {what} is named `{name}`"));
        let headings = all.map(|(heading, _)| heading);
        let versions = headings.clone().filter(|heading| heading.name == name);
        let versions: Vec<&str> = versions.map(|heading| heading.label.as_str()).collect();
        if !versions.is_empty() {
            return error.with_hint(format!("say which: {}", versions.join(", ")));
        }
        let names = headings.map(|h| if name.contains(':') { h.iri.as_str() } else { &h.label });
        error.with_hint(match nearest(name, names) {
            Some(near) => format!("did you mean `{near}`?"),
            None => "give a label or an IRI, and load the file that defines it first".into(),
        })
    })
}
