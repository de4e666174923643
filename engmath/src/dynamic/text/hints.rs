//! What the writer of refused text may have meant.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::cursor::Cursor;
use super::{Parser, Vocabulary};
use crate::dynamic::unit::Term;
use crate::dynamic::{DynDimension, DynUnit, Registry, print};
use crate::{Error, ErrorKind};

impl Parser<'_> {
    /// The error for a word that names nothing.
    #[cold]
    pub(super) fn unknown(&self, word: &str) -> Error {
        if self.vocabulary == Vocabulary::Dimensions {
            return self.registry.unknown_dimension(word);
        }
        let error = Error::new(ErrorKind::Unknown, format!("unknown unit `{word}`"));
        if let Some(hint) = for_false_friend(word) {
            return error.with_hint(hint);
        }
        let mut same_letters = String::new();
        for other in &self.registry.other_cases(word) {
            print::append(&mut same_letters, "` or `", other);
        }
        error.with_hint(if !same_letters.is_empty() {
            format!("case matters in symbols; did you mean `{same_letters}`?")
        } else if word.len() > 4
            && let Some(name) = self.registry.nearest_unit(word)
        {
            format!("did you mean `{name}`?")
        } else if let Some(product) = self.as_product(word) {
            format!("if this is a product, write `{product}`")
        } else if let Some(name) = self.registry.nearest_unit(word) {
            format!("did you mean `{name}`?")
        } else {
            "check the spelling, or add the unit to the registry".into()
        })
    }

    /// `word` as two units, the second as short as can be: `kg*m`.
    fn as_product(&self, word: &str) -> Option<String> {
        products(self.registry, word, 24).pop()
    }
}

/// The hint for a word whose nearest spelling would give a wrong number: `GB` for `Gb`.
fn for_false_friend(word: &str) -> Option<String> {
    Some(match word {
        "kb" | "Kb" | "Mb" | "Gb" | "Tb" => {
            let prefix = word[..1].replace("K", "k");
            format!("write `{prefix}bit` for bits, or `{prefix}B` for bytes")
        }
        "KB" => "write `kB` for 1000 bytes, or `KiB` for 1024".into(),
        "mt" | "MT" => "the metric ton is `t`, and a million of them `Mt`".into(),
        "kt" => "`kt` is the kilotonne; the knot is `kn`".into(),
        "PS" => "`PS` is the petasiemens; the metric horsepower is `CV`".into(),
        "MBtu" | "MBTU" => "write `MMBtu` for a million Btu, or `1000 * Btu`".into(),
        "Calorie" | "Calories" => "the Calorie of food is `kcal`, and the small one `cal`".into(),
        _ => return None,
    })
}

/// A hint for the unit `text`, which does not have the dimension `wanted`.
#[cold]
pub(super) fn for_mismatch(
    registry: &Registry,
    text: &str,
    found: &DynDimension,
    wanted: &DynDimension,
) -> Option<String> {
    if found.is_compatible_with(wanted) {
        return None;
    }
    for (span, term) in words(registry, text) {
        let word = &text[span.clone()];
        if let Some(hint) = for_false_friend(word) {
            return Some(hint);
        }
        for other in &look_alikes(registry, word, &term) {
            let fixed = format!("{}{other}{}", &text[..span.start], &text[span.end..]);
            let unit = Parser::new(registry, &fixed).and_then(Parser::unit);
            if unit.is_ok_and(|unit| unit.dimension().agrees_with(wanted)) {
                let meaning = DynUnit::named(term.clone()).ok()?;
                let prefix = term.prefix.map_or("", |prefix| prefix.names.name);
                let name = meaning.names()?.name().replace("_", " ");
                let dimension = meaning.dimension();
                return Some(format!(
                    "`{word}` is the {prefix}{name} ({dimension}); did you mean `{fixed}`?"
                ));
            }
        }
    }
    let are_reciprocal = found.try_mul(wanted).is_ok_and(|product| product.is_dimensionless());
    are_reciprocal.then(|| "the two are reciprocal; divide 1 by the quantity first".into())
}

/// The first few units that `text` names.
fn words(registry: &Registry, text: &str) -> Vec<(Range<usize>, Term)> {
    let (mut cursor, mut words) = (Cursor { text, at: 0 }, Vec::new());
    while cursor.peek().is_some() && words.len() < 6 && text.len() < 100 {
        let start = cursor.at;
        match cursor.word(false) {
            "" => cursor = cursor.next(),
            word => {
                if let Some(term) = registry.find(word) {
                    words.push((start..cursor.at, term));
                }
            }
        }
    }
    words
}

/// Units that people write as `word`: `lbf` for `lb`, `°C` for `C`, `m*s` for `ms`.
fn look_alikes(registry: &Registry, word: &str, term: &Term) -> Vec<String> {
    let symbol = term.label(true);
    let name = term.atom.names().map(|names| String::from(names.name())).unwrap_or_default();
    let guesses = [
        format!("{symbol}f"),
        format!("{name}_force"),
        format!("°{word}"),
        format!("fluid_{name}"),
        format!("{word}in"),
    ];
    let mut others = Vec::new();
    for guess in &guesses {
        if registry.find_strictly(guess).is_some() {
            others.push(guess.clone());
        }
    }
    others.append(&mut registry.other_cases(word));
    others.append(&mut products(registry, word, usize::MAX));
    others
}

/// `word` as a product of two units, the first of which has at most `longest` characters.
fn products(registry: &Registry, word: &str, longest: usize) -> Vec<String> {
    let (mut products, mut at, mut length) = (Vec::new(), 0, 0);
    for c in word.chars() {
        (at, length) = (at + c.len_utf8(), length + 1);
        let (a, b) = word.split_at(at);
        if length > longest || b.is_empty() {
            break;
        }
        if registry.find_strictly(a).is_some() && registry.find_strictly(b).is_some() {
            products.push(format!("{a}*{b}"));
        }
    }
    products
}
