//! Reading the definitions of scales.

use syn::parse::ParseStream;
use syn::{Error, Lit, Result, Token, parenthesized};

use super::product::{operand, product, signed_literal};
use super::{eat, finished, one_of, word};
use crate::syntax::{Body, Logarithmic};

pub fn interval(input: ParseStream<'_>) -> Result<Body> {
    let step = product(input)?;
    one_of(input, &["from"])?;
    if input.peek2(Token![;]) && real(&input.fork()).is_ok_and(|value| value == 0.0) {
        real(input)?;
        return Ok(Body::Interval { step, datum: None, offset: None });
    }
    let is_origin = input
        .cursor()
        .ident()
        .is_some_and(|(name, _)| name.to_string().starts_with(char::is_uppercase));
    let datum = is_origin.then(|| word(input, "an origin")).transpose()?;
    let has_offset =
        !is_origin || eat::<Token![+]>(input, input.peek(Token![+]))? || input.peek(Token![-]);
    Ok(Body::Interval { step, datum, offset: has_offset.then(|| product(input)).transpose()? })
}

pub fn level(input: ParseStream<'_>) -> Result<Body> {
    const FUNCTIONS: [&str; 3] = ["log10", "ln", "log2"];
    const MEASURED: [&str; 3] = ["power", "root_power", "value"];
    let (span, mut multiplier, mut text) = (input.span(), 1.0, String::new());
    if input.peek(Lit) || input.peek(Token![-]) {
        multiplier = real(input)?;
        if eat::<Token![/]>(input, input.peek(Token![/]))? {
            multiplier /= real(input)?;
        }
        input.parse::<Token![*]>()?;
        text = format!("{multiplier} * ");
    }
    if !multiplier.is_normal() {
        return Err(Error::new(span, "the multiplier of a level must be finite and not zero"));
    }
    let function = one_of(input, &FUNCTIONS)?;
    let inside;
    parenthesized!(inside in input);
    let (of_span, of) = (inside.span(), one_of(&inside, &MEASURED)?);
    let reference =
        eat::<Token![/]>(&inside, inside.peek(Token![/]))?.then(|| operand(&inside)).transpose()?;
    finished(&inside, "`)`; put a compound reference in brackets")?;
    if reference.is_none() && MEASURED[of] == "value" {
        let message =
            "a gain is of `power` or `root_power`; give `value` a reference, as in `value / 1`";
        return Err(Error::new(of_span, message));
    }
    let over =
        reference.as_ref().map_or(String::new(), |reference| format!(" / {}", reference.text));
    Ok(Body::Level(Logarithmic {
        multiplier,
        logarithm: ["Decimal", "Natural", "Binary"][function],
        of: ["Power", "RootPower", "Value"][of],
        reference,
        text: format!("{text}{}({}{over})", FUNCTIONS[function], MEASURED[of]),
    }))
}

pub fn ordinal(input: ParseStream<'_>) -> Result<Body> {
    let (span, lowest) = (input.span(), real(input)?);
    input.parse::<Token![..=]>()?;
    let highest = real(input)?;
    if lowest >= highest {
        return Err(Error::new(span, "the range is empty; write the lowest reading first"));
    }
    Ok(Body::Ordinal { lowest, highest })
}

fn real(input: ParseStream<'_>) -> Result<f64> {
    let (sign, text, span) = signed_literal(input)?;
    let size = text.parse::<f64>().ok().filter(|size| size.is_finite());
    size.map(|size| sign as f64 * size)
        .ok_or_else(|| Error::new(span, "expected a plain decimal number"))
}
