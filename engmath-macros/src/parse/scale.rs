//! Reading the definitions of scales.

use proc_macro::TokenTree;

use super::product::{operand, product, signed_digits};
use crate::code::append;
use crate::syntax::{Body, Fault, Logarithmic};
use crate::tokens::Cursor;

pub fn interval(input: &mut Cursor) -> Result<Body, Fault> {
    let (step, mut datum) = (product(input)?, None);
    input.one_of(&["from"])?;
    let next = input.peek(0).map_or(String::new(), TokenTree::to_string);
    let has_offset = if matches!(next.as_str(), "0" | "0.0") {
        input.take();
        false
    } else if next.chars().next().is_some_and(char::is_uppercase) {
        datum = Some(input.word("an origin")?);
        input.eat('+') || input.is_at('-')
    } else {
        true
    };
    Ok(Body::Interval {
        step,
        datum,
        offset: if has_offset { Some(product(input)?) } else { None },
    })
}

pub fn level(input: &mut Cursor) -> Result<Body, Fault> {
    const FUNCTIONS: [&str; 3] = ["log10", "ln", "log2"];
    const MEASURED: [&str; 3] = ["power", "root_power", "value"];
    let (span, mut multiplier, mut text) = (input.span(), 1.0, String::new());
    if input.is_at_literal() || input.is_at('-') {
        multiplier = real(input)?;
        if input.eat('/') {
            multiplier /= real(input)?;
        }
        input.expect("*")?;
        append!(text, "{multiplier} * ");
    }
    if !multiplier.is_normal() {
        return Err(Fault::new(span, "the multiplier of a level must be finite and not zero"));
    }
    let function = input.one_of(&FUNCTIONS)?;
    let mut inside = input.parentheses()?;
    let (of_span, of, mut reference) = (inside.span(), inside.one_of(&MEASURED)?, None);
    append!(text, "{}({}", FUNCTIONS[function], MEASURED[of]);
    if inside.eat('/') {
        append!(text, " / {}", reference.insert(operand(&mut inside)?).text);
    } else if MEASURED[of] == "value" {
        let message =
            "a gain is of `power` or `root_power`; give `value` a reference, as in `value / 1`";
        return Err(Fault::new(of_span, message));
    }
    inside.finish("`)`; put a compound reference in brackets")?;
    Ok(Body::Level(Logarithmic {
        multiplier,
        logarithm: ["Decimal", "Natural", "Binary"][function],
        of: ["Power", "RootPower", "Value"][of],
        reference,
        text: text + ")",
    }))
}

pub fn ordinal(input: &mut Cursor) -> Result<Body, Fault> {
    let (span, lowest) = (input.span(), real(input)?);
    input.expect("..=")?;
    let highest = real(input)?;
    if lowest >= highest {
        return Err(Fault::new(span, "the range is empty; write the lowest reading first"));
    }
    Ok(Body::Ordinal { lowest, highest })
}

fn real(input: &mut Cursor) -> Result<f64, Fault> {
    let fault = input.fault("expected a plain decimal number");
    match signed_digits(input).unwrap_or_default().parse::<f64>() {
        Ok(value) if value.is_finite() => Ok(value),
        _ => Err(fault),
    }
}
