//! Exponents.
//!
//! ```text
//! power    = superscripts | ("^" | "**") (rational | "(" ratio ")" | "{" ratio "}")
//! ratio    = rational ("/" digits)?
//! rational = sign? digits ("." digits)?
//! ```

use super::cursor::{Cursor, is_minus, is_slash, is_superscript, superscript_digit};
use crate::dynamic::limits;
use crate::{Error, Exponent};

pub(super) fn starts(cursor: Cursor<'_>) -> bool {
    let ahead = cursor.after_spaces();
    match ahead.peek() {
        Some('*') => ahead.next().peek() == Some('*'),
        Some(c) => c == '^' || is_superscript(c),
        None => false,
    }
}

/// An exponent that is marked as one, unlike the `2` of `m2`.
pub(super) fn explicit(cursor: &mut Cursor<'_>) -> Result<Option<Exponent>, Error> {
    if !starts(*cursor) {
        return Ok(None);
    }
    cursor.skip_spaces();
    let start = cursor.at;
    let (top, bottom) =
        if cursor.sees(is_superscript) { raised(cursor)? } else { lowered(cursor)? };
    let exponent = match i16::try_from(top) {
        Ok(whole) if bottom == 1 => Some(Exponent::integer(whole)),
        _ => Exponent::new(top, bottom).filter(|_| top.abs().max(bottom) < i64::MAX),
    };
    limits::exponent(exponent).map(Some).map_err(|error| error.with_span(start..cursor.at))
}

/// `number` with one more digit. Too many digits stay at the maximum, which the caller refuses.
fn append(number: i64, digit: u32) -> i64 {
    number.saturating_mul(10).saturating_add(digit.into())
}

fn raised(cursor: &mut Cursor<'_>) -> Result<(i64, i64), Error> {
    let negative = cursor.eat(|c| matches!(c, '⁻' | '¯'));
    let _ = negative || cursor.eat_char('⁺');
    let digits = |cursor: &mut Cursor<'_>| {
        let mut number = None;
        while let Some(digit) = cursor.peek().and_then(superscript_digit) {
            number = Some(append(number.unwrap_or(0), digit));
            *cursor = cursor.next();
        }
        number
    };
    let top = digits(cursor).ok_or_else(|| cursor.expected("a superscript digit"))?;
    let mut ahead = *cursor;
    let bottom = ahead.eat(is_slash).then(|| digits(&mut ahead)).flatten();
    *cursor = if bottom.is_some() { ahead } else { *cursor };
    Ok((if negative { -top } else { top }, bottom.unwrap_or(1)))
}

fn lowered(cursor: &mut Cursor<'_>) -> Result<(i64, i64), Error> {
    let _ = cursor.eat_char('^') || cursor.eat_str("**");
    cursor.skip_spaces();
    let close = match cursor.peek() {
        Some('(') => ')',
        Some('{') => '}',
        _ => return rational(cursor),
    };
    *cursor = cursor.next().after_spaces();
    let (top, mut bottom) = rational(cursor)?;
    cursor.skip_spaces();
    if cursor.eat(is_slash) {
        cursor.skip_spaces();
        let mut ahead = *cursor;
        let divisor = append_all(0, ahead.digits());
        if divisor == 0 {
            return Err(cursor.expected("a denominator above zero"));
        }
        (bottom, *cursor) = (bottom.saturating_mul(divisor), ahead.after_spaces());
    }
    match cursor.eat_char(close) {
        true => Ok((top, bottom)),
        false => Err(cursor.expected("the closing bracket of the exponent")),
    }
}

fn rational(cursor: &mut Cursor<'_>) -> Result<(i64, i64), Error> {
    let negative = cursor.eat(is_minus);
    let _ = negative || cursor.eat_char('+');
    let whole = cursor.digits();
    let mut part = "";
    if cursor.sees(|c| c == '.') && cursor.next().sees_digit() {
        cursor.at += 1;
        part = cursor.digits();
    }
    if whole.is_empty() && part.is_empty() {
        return Err(cursor.expected("an exponent").with_hint("write `m^2`, `s^-1` or `Hz^(1/2)`"));
    }
    let top = append_all(append_all(0, whole), part);
    Ok((if negative { -top } else { top }, 10i64.saturating_pow(part.len() as u32)))
}

fn append_all(mut number: i64, digits: &str) -> i64 {
    for digit in digits.as_bytes() {
        number = append(number, (digit - b'0').into());
    }
    number
}
