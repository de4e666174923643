//! Reading expressions and exact numbers.

use engmath_shared::{Exponent, Factor};
use proc_macro2::{Literal, Span};
use syn::parse::ParseStream;
use syn::{Error, Lit, Result, Token, parenthesized, token};

use super::{eat, finished, word};
use crate::syntax::{Atom, Number, Product};

pub fn product(input: ParseStream<'_>) -> Result<Product> {
    let mut product =
        Product { minus: None, powers: Vec::new(), text: String::new(), span: input.span() };
    if eat::<Token![-]>(input, input.peek(Token![-]))? {
        product.minus = Some(product.span);
        product.text.push('-');
    }
    chain(input, &mut product)?;
    Ok(product)
}

/// One operand alone, as it stands after a `/`.
pub fn operand(input: ParseStream<'_>) -> Result<Product> {
    let mut product =
        Product { minus: None, powers: Vec::new(), text: String::new(), span: input.span() };
    power(input, &mut product, Exponent::ONE)?;
    Ok(product)
}

fn chain(input: ParseStream<'_>, into: &mut Product) -> Result<()> {
    let mut sign = Exponent::ONE;
    loop {
        power(input, into, sign)?;
        let operator;
        (operator, sign) = if eat::<Token![*]>(input, input.peek(Token![*]))? {
            (" * ", Exponent::ONE)
        } else if eat::<Token![/]>(input, input.peek(Token![/]))? {
            (" / ", -Exponent::ONE)
        } else {
            return Ok(());
        };
        into.text.push_str(operator);
    }
}

fn power(input: ParseStream<'_>, into: &mut Product, sign: Exponent) -> Result<()> {
    let (start, span) = (into.powers.len(), input.span());
    if input.peek(token::Paren) {
        let inside;
        parenthesized!(inside in input);
        into.text.push('(');
        chain(&inside, into)?;
        into.text.push(')');
        finished(&inside, "`*`, `/` or `)`")?;
    } else if input.peek(Token![-]) || input.peek(Lit) {
        into.text.extend(input.cursor().literal().map(|(literal, _)| literal.to_string()));
        into.powers.push((Atom::Number(number(input)?), Exponent::ONE));
    } else {
        let name = word(input, "a name, a number or `(`")?;
        into.text.push_str(&name.text);
        let pi = Number { value: Factor::PI, span: name.span };
        let atom = if name.text == "pi" { Atom::Number(pi) } else { Atom::Name(name) };
        into.powers.push((atom, Exponent::ONE));
    }
    let mut raised = Some(sign);
    if eat::<Token![^]>(input, input.peek(Token![^]))? {
        let exponent = exponent(input)?;
        let text =
            if exponent.is_integer() { format!("^{exponent}") } else { format!("^({exponent})") };
        into.text.push_str(&text);
        raised = sign.checked_mul(exponent);
    }
    for (_, exponent) in &mut into.powers[start..] {
        let product = raised.and_then(|raised| exponent.checked_mul(raised));
        *exponent =
            product.ok_or_else(|| Error::new(span, "this exponent is too large; reduce it"))?;
    }
    Ok(())
}

fn exponent(input: ParseStream<'_>) -> Result<Exponent> {
    const EXPECTED: &str =
        "an exponent is a whole number or a fraction in brackets, such as `^2`, `^-1` or `^(1/2)`";
    let span = input.span();
    let integer = |input: ParseStream<'_>| {
        let (sign, text, span) = signed_literal(input).map_err(|_| input.error(EXPECTED))?;
        text.parse::<i64>().map(|size| sign * size).map_err(|_| Error::new(span, EXPECTED))
    };
    let (numerator, denominator) = if input.peek(token::Paren) {
        let inside;
        parenthesized!(inside in input);
        let numerator = integer(&inside)?;
        let is_fraction = eat::<Token![/]>(&inside, inside.peek(Token![/]))?;
        let denominator = if is_fraction { integer(&inside)? } else { 1 };
        finished(&inside, "`)`")?;
        (numerator, denominator)
    } else {
        (integer(input)?, 1)
    };
    let message = "this exponent is too large or divides by zero; write a smaller fraction";
    Exponent::new(numerator, denominator).ok_or_else(|| Error::new(span, message))
}

/// The sign, the digits and the place of a literal.
pub fn signed_literal(input: ParseStream<'_>) -> Result<(i64, String, Span)> {
    let span = input.span();
    let is_negative = eat::<Token![-]>(input, input.peek(Token![-]))?;
    let literal = input.parse::<Literal>().map_err(|_| input.error("expected a number"))?;
    Ok((if is_negative { -1 } else { 1 }, literal.to_string().replace('_', ""), span))
}

pub const NOT_POSITIVE: &str =
    "a factor must be positive; for an offset or a reversed direction declare a `scale`";

pub fn number(input: ParseStream<'_>) -> Result<Number> {
    if input.peek(Token![-]) {
        return Err(input.error(NOT_POSITIVE));
    }
    let (_, text, span) = signed_literal(input)?;
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = format!("{whole}{fraction}");
    let (true, Ok(exponent)) =
        (digits.bytes().all(|b| b.is_ascii_digit()), exponent.parse::<i16>())
    else {
        return Err(Error::new(
            span,
            "expected a plain decimal number, such as `12`, `0.3048` or `1e-3`",
        ));
    };
    let Ok(digits) = digits.parse::<u128>() else {
        return Err(Error::new(
            span,
            "this number has more than 38 digits; write it with an exponent",
        ));
    };
    let value = Factor::decimal(digits, i32::from(exponent) - fraction.len() as i32);
    Ok(Number { value: value.ok_or_else(|| Error::new(span, NOT_POSITIVE))?, span })
}
