//! The grammar of compound unit expressions.
//!
//! ```text
//! expression = "" | power { "*" power }        symbols in alphabetical order, each once
//! power      = symbol [ "^" [ "-" ] digits ]   not zero, and with no leading zero
//! symbol     = ( letter | "_" ) { letter | digit | "_" }
//! ```
//!
//! Alphabetical order ignores case, as the published `e*V` shows.

use alloc::{format, string::String, vec::Vec};
use core::cmp::Ordering;
use core::fmt;
use core::ops::Range;

use crate::{Error, ErrorKind};

const MAX_BYTES: usize = 1024;
const MAX_POWER: i16 = 999;

/// Powers of symbols in canonical order. What the symbols mean is a matter for a `Scope`.
#[derive(Clone, Debug, Default)]
pub(super) struct Expression(pub Vec<Power>);

#[derive(Clone, Debug)]
pub(super) struct Power {
    pub symbol: String,
    pub power: i16,
    /// Where the symbol stood in the text.
    pub span: Range<usize>,
}

impl Expression {
    pub fn parse(text: &str) -> Result<Self, Error> {
        if text.len() > MAX_BYTES {
            let message = format!("the expression is longer than {MAX_BYTES} bytes");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        if let Some((at, c)) = text.char_indices().find(|&(_, c)| !is_allowed(c)) {
            return Err(stray(c, at));
        }
        let mut powers = Vec::<Power>::new();
        let mut start = 0;
        for part in text.split('*').filter(|_| !text.is_empty()) {
            let next = power(part, start)?;
            if powers.iter().any(|earlier| earlier.symbol == next.symbol) {
                let error = syntax(format!("`{}` appears twice", next.symbol), next.span);
                return Err(error.with_hint("write it once, with the sum of the powers"));
            }
            powers.push(next);
            start += part.len() + 1;
        }
        let misplaced = powers.windows(2).find(|p| folded(&p[0].symbol, &p[1].symbol).is_gt());
        let misplaced = misplaced.map(|pair| pair[1].span.clone());
        powers.sort_by(|a, b| canonical_order(&a.symbol, &b.symbol));
        match misplaced {
            Some(span) => Err(syntax("the symbols are not in alphabetical order".into(), span)
                .with_hint(format!("write `{}`", Self(powers)))),
            None => Ok(Self(powers)),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn powers(&self) -> impl Iterator<Item = (&str, i16)> {
        self.0.iter().map(|p| (p.symbol.as_str(), p.power))
    }
}

impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&product(self.powers()))
    }
}

/// Writes the powers in the order given: `kg*m^2`.
pub(super) fn product<'a, P: fmt::Display>(powers: impl Iterator<Item = (&'a str, P)>) -> String {
    let part = |(symbol, power): (&str, P)| match format!("{power}").as_str() {
        "1" => symbol.into(),
        power => format!("{symbol}^{power}"),
    };
    powers.map(part).collect::<Vec<String>>().join("*")
}

/// Alphabetical, and capitals first where case is the only difference.
pub(super) fn canonical_order(a: &str, b: &str) -> Ordering {
    folded(a, b).then(a.cmp(b))
}

fn folded(a: &str, b: &str) -> Ordering {
    a.bytes().map(|c| c.to_ascii_lowercase()).cmp(b.bytes().map(|c| c.to_ascii_lowercase()))
}

/// Refuses what the grammar could not read as one symbol.
pub(super) fn check_symbol(text: &str) -> Result<(), Error> {
    let mut bytes = text.bytes();
    if bytes.next().is_some_and(|c| c.is_ascii_alphabetic() || c == b'_')
        && bytes.all(|c| c.is_ascii_alphanumeric() || c == b'_')
    {
        return Ok(());
    }
    Err(Error::new(ErrorKind::Syntax, format!("`{}` is not a symbol", text.escape_debug()))
        .with_hint("use Latin letters, digits and `_`, and do not start with a digit"))
}

/// The power as the grammar can write it.
pub(super) fn check_power(power: i32) -> Result<i16, Error> {
    let small = i16::try_from(power).ok().filter(|p| (-MAX_POWER..=MAX_POWER).contains(p));
    small.ok_or_else(|| Error::new(ErrorKind::Limit, format!("the power is beyond ±{MAX_POWER}")))
}

fn is_allowed(c: char) -> bool {
    c.is_ascii_alphanumeric() || "_*^-".contains(c)
}

fn syntax(message: String, span: Range<usize>) -> Error {
    Error::new(ErrorKind::Syntax, message).with_span(span)
}

fn stray(c: char, at: usize) -> Error {
    let hint = match c {
        '/' => "divide with a negative power, as in `m*s^-1`; powers are whole numbers",
        '+' => "write a positive power without a sign",
        '(' | ')' => "give each symbol its own power, with no brackets",
        'µ' | 'μ' => "micro is written `mc`",
        '.' => "powers are whole numbers, and symbols are joined by `*`",
        _ if c.is_whitespace() => "join symbols with `*` and leave out spaces",
        _ => "write Latin symbols joined by `*`, as in `kg*m^2*s^-2`",
    };
    let message = format!("`{}` cannot appear in a compound unit expression", c.escape_debug());
    syntax(message, at..at + c.len_utf8()).with_hint(hint)
}

fn power(part: &str, start: usize) -> Result<Power, Error> {
    let (symbol, exponent) = part.split_once('^').unwrap_or((part, "1"));
    let span = start..start + symbol.len();
    if symbol.is_empty() {
        return Err(syntax("a symbol is missing".into(), span)
            .with_hint("put one `*` between symbols, and `^` before a power"));
    }
    check_symbol(symbol).map_err(|error| error.with_span(span.clone()))?;
    let digits = exponent.strip_prefix('-').unwrap_or(exponent);
    let place = span.end..start + part.len();
    if digits.is_empty() || digits.starts_with('0') || !digits.bytes().all(|c| c.is_ascii_digit()) {
        return Err(syntax(format!("`^{exponent}` is not a power"), place)
            .with_hint("write a whole number other than zero, such as `^2` or `^-3`"));
    }
    let power =
        check_power(exponent.parse().unwrap_or(i32::MAX)).map_err(|e| e.with_span(place))?;
    Ok(Power { symbol: symbol.into(), power, span })
}
