//! Reading expressions and exact numbers.

use engmath_shared::{Exponent, Factor};
use proc_macro::Delimiter;

use crate::code::append;
use crate::syntax::{Atom, Fault, Number, Product};
use crate::tokens::Cursor;

pub const NOT_POSITIVE: &str =
    "a factor must be positive; for an offset or a reversed direction declare a `scale`";

fn empty(input: &Cursor) -> Product {
    Product { minus: None, powers: Vec::new(), text: String::new(), span: input.span() }
}

pub fn product(input: &mut Cursor) -> Result<Product, Fault> {
    let mut product = empty(input);
    if input.eat('-') {
        product.minus = Some(product.span);
        product.text.push('-');
    }
    chain(input, &mut product)?;
    Ok(product)
}

/// One operand alone, as it stands after a `/`.
pub fn operand(input: &mut Cursor) -> Result<Product, Fault> {
    let mut product = empty(input);
    power(input, &mut product, Exponent::ONE)?;
    Ok(product)
}

fn chain(input: &mut Cursor, into: &mut Product) -> Result<(), Fault> {
    let mut sign = Exponent::ONE;
    loop {
        power(input, into, sign)?;
        let operator;
        (operator, sign) = if input.eat('*') {
            (" * ", Exponent::ONE)
        } else if input.eat('/') {
            (" / ", -Exponent::ONE)
        } else {
            return Ok(());
        };
        into.text += operator;
    }
}

fn power(input: &mut Cursor, into: &mut Product, sign: Exponent) -> Result<(), Fault> {
    let (start, span) = (into.powers.len(), input.span());
    if let Some(mut inside) = input.group(Delimiter::Parenthesis) {
        into.text.push('(');
        chain(&mut inside, into)?;
        into.text.push(')');
        inside.finish("`*`, `/` or `)`")?;
    } else if input.is_at('-') || input.is_at_literal() {
        let (number, text) = number(input)?;
        into.text += &text;
        into.powers.push((Atom::Number(number), Exponent::ONE));
    } else {
        let name = input.word("a name, a number or `(`")?;
        into.text += &name.text;
        let pi = Number { value: Factor::PI, span: name.span };
        let atom = if name.text == "pi" { Atom::Number(pi) } else { Atom::Name(name) };
        into.powers.push((atom, Exponent::ONE));
    }
    let mut raised = sign;
    if input.eat('^') {
        raised = exponent(input)?;
        append!(into.text, "{}", crate::model::exponent_text(raised));
        raised = if sign == Exponent::ONE { raised } else { -raised };
    }
    for (_, exponent) in &mut into.powers[start..] {
        let product = exponent.checked_mul(raised);
        *exponent = product.ok_or(Fault::new(span, "this exponent is too large; reduce it"))?;
    }
    Ok(())
}

fn exponent(input: &mut Cursor) -> Result<Exponent, Fault> {
    fn integer(input: &mut Cursor) -> Result<i64, Fault> {
        let fault = input.fault("an exponent is a whole number or a fraction in brackets, such as `^2`, `^-1` or `^(1/2)`");
        signed_digits(input).and_then(|digits| digits.parse().ok()).ok_or(fault)
    }
    let fault =
        input.fault("this exponent is too large or divides by zero; write a smaller fraction");
    let Some(mut inside) = input.group(Delimiter::Parenthesis) else {
        return Exponent::new(integer(input)?, 1).ok_or(fault);
    };
    let numerator = integer(&mut inside)?;
    let denominator = if inside.eat('/') { integer(&mut inside)? } else { 1 };
    inside.finish("`)`")?;
    Exponent::new(numerator, denominator).ok_or(fault)
}

/// A literal with its sign, and without underscores.
pub fn signed_digits(input: &mut Cursor) -> Option<String> {
    let sign = if input.eat('-') { "-" } else { "" };
    Some(sign.to_owned() + &input.literal()?.text.replace('_', ""))
}

/// A number and its digits.
pub fn number(input: &mut Cursor) -> Result<(Number, String), Fault> {
    const PLAIN: &str = "expected a plain decimal number, such as `12`, `0.3048` or `1e-3`";
    let span = input.span();
    let text = signed_digits(input).ok_or(Fault::new(span, PLAIN))?.to_ascii_lowercase();
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = whole.to_owned() + fraction;
    let message = match (digits.parse::<u128>(), exponent.parse::<i64>()) {
        _ if text.starts_with('-') => NOT_POSITIVE,
        (Ok(digits), Ok(exponent @ -32_767..=32_767)) => {
            match Factor::decimal(digits, exponent as i32 - fraction.len() as i32) {
                Some(value) => return Ok((Number { value, span }, text)),
                None => NOT_POSITIVE,
            }
        }
        (Err(error), _) if *error.kind() == std::num::IntErrorKind::PosOverflow => {
            "this number has more than 38 digits; write it with an exponent"
        }
        _ => PLAIN,
    };
    Err(Fault::new(span, message))
}
