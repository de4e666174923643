//! Cutting a definition file into statements. Its grammar stands at the top of `file.rs`.

use alloc::format;
use alloc::vec::Vec;

use engmath_shared::suggest::nearest;

use crate::dynamic::UnitNames;
use crate::{Error, ErrorKind};

const KEYWORDS: [&str; 8] =
    ["dimension", "base", "unit", "constant", "scale", "level", "ordinal", "system"];

/// A part of the file, trimmed, which knows where it stands.
#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    pub text: &'a str,
    start: usize,
}

pub(super) struct Statement<'a> {
    pub keyword: Piece<'a>,
    pub name: Piece<'a>,
    pub names: UnitNames,
    pub is_measured: bool,
    /// After `:`.
    pub dimension: Option<Piece<'a>>,
    /// After `=`.
    pub body: Option<Piece<'a>>,
}

impl<'a> Piece<'a> {
    fn part(self, from: usize, to: usize) -> Self {
        let is_blank = |c: char| c.is_whitespace() || c == '\u{feff}';
        let text = self.text[from..to].trim_start_matches(is_blank);
        Self { start: self.start + to - text.len(), text: text.trim_end_matches(is_blank) }
    }

    fn cut_at(self, at: usize, length: usize) -> (Self, Self) {
        (self.part(0, at), self.part(at + length, self.text.len()))
    }

    /// What stands before `mark`, and what after it if it is there.
    fn cut(self, mark: &str) -> (Self, Option<Self>) {
        let Some(at) = self.text.find(mark) else { return (self, None) };
        let (before, after) = self.cut_at(at, mark.len());
        (before, Some(after))
    }

    fn first_word(self) -> (Self, Self) {
        self.cut_at(self.text.find(char::is_whitespace).unwrap_or(self.text.len()), 0)
    }

    /// The two sides of `mark`, in which a space stands for any white space.
    pub fn split(self, mark: &str, wanted: &str) -> Result<(Self, Self), Error> {
        let word = mark.trim();
        let stands_alone = |&(at, _): &(usize, &str)| {
            word == mark
                || (self.text[..at].ends_with(char::is_whitespace)
                    && self.text[at + word.len()..].starts_with(char::is_whitespace))
        };
        let found = self.text.match_indices(word).find(stands_alone);
        found.map(|(at, _)| self.cut_at(at, word.len())).ok_or_else(|| self.expected(wanted))
    }

    pub fn without_suffix(self, suffix: &str) -> Option<Self> {
        Some(self.part(0, self.text.strip_suffix(suffix)?.len()))
    }

    fn each(self, mark: &'static str) -> impl Iterator<Item = Self> {
        let mut at = 0;
        self.text.split(mark).map(move |text| {
            at += text.len() + mark.len();
            self.part(at - text.len() - mark.len(), at - mark.len())
        })
    }

    pub fn list(self) -> impl Iterator<Item = Self> {
        self.each(",")
    }

    pub fn mark(self, error: Error) -> Error {
        error.with_span(self.start..self.start + self.text.len())
    }

    pub fn expected(self, wanted: &str) -> Error {
        self.mark(Error::new(ErrorKind::Syntax, format!("expected {wanted}")))
    }

    /// Reads the piece, and moves the span of an error to its place in the file.
    pub fn read<T>(self, read: impl FnOnce(&str) -> Result<T, Error>) -> Result<T, Error> {
        read(self.text).map_err(|error| match error.span() {
            Some(span) => error.with_span(self.start + span.start..self.start + span.end),
            None => self.mark(error),
        })
    }
}

pub(super) fn statements(text: &str) -> Result<Vec<Statement<'_>>, Error> {
    let (mut statements, mut attributes) = (Vec::new(), Vec::new());
    for line in (Piece { text, start: 0 }).each("\n").flat_map(|line| line.each("\r")) {
        let (line, _) = line.cut("//");
        let mut hashes = line.text.match_indices('#').map(|(at, _)| at);
        let comment = hashes.find(|at| !line.text[at + 1..].starts_with('['));
        for mut piece in line.part(0, comment.unwrap_or(line.text.len())).each(";") {
            while piece.text.starts_with("#[") {
                let (attribute, rest) = piece.part(2, piece.text.len()).split("]", "`]`")?;
                attributes.push(attribute);
                piece = rest;
            }
            if !piece.text.is_empty() {
                statements.push(statement(piece, &core::mem::take(&mut attributes))?);
            }
        }
    }
    attributes
        .first()
        .map_or(Ok(statements), |stray| Err(stray.expected("a unit after this attribute")))
}

fn statement<'a>(piece: Piece<'a>, attributes: &[Piece<'a>]) -> Result<Statement<'a>, Error> {
    let (keyword, mut rest) = piece.first_word();
    if !KEYWORDS.contains(&keyword.text) {
        let hint = match nearest(keyword.text, KEYWORDS) {
            _ if matches!(keyword.text, "kind" | "prefix" | "origin") => {
                format!("a {} is declared in `system_of_units!`", keyword.text)
            }
            _ if rest.text.starts_with('=') => format!("write `unit {}`", piece.text),
            Some(nearest) => format!("did you mean `{nearest}`?"),
            None => format!("a definition starts with one of {}", KEYWORDS.join(", ")),
        };
        return Err(keyword.expected("a definition").with_hint(hint));
    }
    if keyword.text == "base" {
        let (unit, after) = rest.first_word();
        rest = if unit.text == "unit" { after } else { return Err(unit.expected("`unit`")) };
    }
    let (head, body) = rest.cut("=");
    let (head, dimension) = head.cut(":");
    let (name, mut symbols) = head.first_word();
    if name.text.is_empty() {
        return Err(keyword.expected("a name after this"));
    }
    let has_names = !matches!(keyword.text, "dimension" | "system" | "constant");
    let has_dimension = matches!(keyword.text, "base" | "unit" | "constant");
    let stray = attributes.first().copied().or(Some(symbols).filter(|s| !s.text.is_empty()));
    if let Some(stray) = stray.filter(|_| !has_names).or(dimension.filter(|_| !has_dimension)) {
        let message = format!("a {} does not take this", keyword.text);
        return Err(stray.mark(Error::new(ErrorKind::Syntax, message)));
    }
    let mut names = UnitNames::new(name.text);
    while !symbols.text.is_empty() {
        let (symbol, rest) = symbols.first_word();
        let bare = symbol.text.strip_prefix(['"', '“']).and_then(|s| s.strip_suffix(['"', '”']));
        let wanted = "a symbol in quotes, or `=`; a name is one word, such as `bolt_of_cloth`";
        (names, symbols) = (names.with_symbol(bare.ok_or_else(|| symbol.expected(wanted))?), rest);
    }
    let mut is_measured = false;
    for attribute in attributes {
        let (word, list) = attribute.cut("(");
        let list = list.and_then(|list| list.without_suffix(")"));
        names = match (word.text, list) {
            ("alias", Some(list)) => list.list().fold(names, |names, a| names.with_alias(a.text)),
            ("prefixes", Some(list)) => {
                list.list().fold(names, |names, p| names.with_prefix(p.text))
            }
            _ if attribute.text == "measured" && keyword.text == "unit" => {
                is_measured = true;
                names
            }
            _ => {
                return Err(
                    attribute.expected("`alias(…)`, `prefixes(…)` or, on a unit, `measured`")
                );
            }
        };
    }
    Ok(Statement { keyword, name, names, is_measured, dimension, body })
}
