//! Digit grouping and the decimal mark.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::cursor::{Cursor, ambiguous, is_slash, is_space, is_tick, syntax};
use crate::Error;

/// The character that parts a number's whole from its fraction. The other may group its digits.
///
/// ```
/// use engmath::dynamic::DecimalMark;
/// use engmath::si::{units::*, *};
///
/// let mut registry = engmath::Registry::new();
/// assert!(registry.parse::<Mass>("4,500 kg").is_err());
/// registry.set_decimal_mark(Some(DecimalMark::Comma));
/// assert_eq!(registry.parse::<Mass>("4,500 kg")?, 4.5 * KILOGRAM);
/// # Ok::<(), engmath::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DecimalMark {
    /// `4,500.5`
    Point,
    /// `4.500,5`
    Comma,
}

/// Whether a separator and more digits follow.
pub(super) fn goes_on(cursor: Cursor<'_>) -> bool {
    cursor.next().sees_digit() && cursor.sees(|c| separator(c).is_some())
}

/// Every space is one separator, and so is every apostrophe.
fn separator(c: char) -> Option<char> {
    match c {
        '.' | ',' | '_' => Some(c),
        '\'' | '’' => Some('\''),
        _ => is_space(c).then_some(' '),
    }
}

/// Each run of digits, with the separator before it.
type Groups<'a> = [(char, &'a str)];

/// Reads grouped digits, and returns those before and after the decimal mark.
pub(super) fn digits(
    cursor: &mut Cursor<'_>,
    mark: Option<DecimalMark>,
) -> Result<(String, String), Error> {
    let start = cursor.at;
    let mut groups = Vec::from([('\0', cursor.digits())]);
    while goes_on(*cursor) {
        let mut ahead = cursor.next();
        let group = (cursor.peek().and_then(separator).unwrap_or(' '), ahead.digits());
        if !belongs(&groups, group, ahead) {
            break;
        }
        groups.push(group);
        *cursor = ahead;
    }
    let (span, written) = (start..cursor.at, &cursor.text[start..cursor.at]);
    let Some(split) = decimal_place(&groups, mark) else {
        let (thousands, decimal) = (written.replace(",", ""), written.replace(",", "."));
        return Err(ambiguous(
            format!("`{written}` can be read as {thousands} or as {decimal}"),
            span,
        )
        .with_hint(format!("write `{thousands}` or `{decimal}`, or name the decimal mark")));
    };
    let (whole, part) = groups.split_at(split);
    if !is_grouped_whole(whole, mark) || !is_grouped_part(part) {
        let hint = match mark {
            None => "groups have three digits, and there is one decimal mark",
            Some(DecimalMark::Point) => "groups have three digits, and the decimal mark is a point",
            Some(DecimalMark::Comma) => "groups have three digits, and the decimal mark is a comma",
        };
        return Err(
            syntax(format!("the digits of `{written}` are grouped wrongly"), span).with_hint(hint)
        );
    }
    let join = |groups: &Groups<'_>| {
        let mut joined = String::new();
        for (_, digits) in groups {
            joined.push_str(digits);
        }
        joined
    };
    Ok((join(whole), join(part)))
}

/// Whether digits after a space or an apostrophe go on with the number. If not, they begin a
/// fraction (`3 100/128`), a unit (`5 1/s`) or the inches (`5'11"`).
fn belongs(before: &Groups<'_>, (separator, digits): (char, &str), after: Cursor<'_>) -> bool {
    let is_numerator = after.sees(is_slash) && (digits == "1" || after.next().sees_digit());
    let in_decimals = before.iter().any(|(c, _)| matches!(c, '.' | ','))
        && before.last().is_some_and(|(_, last)| last.len() == 3);
    match separator {
        ' ' => !is_numerator && (digits.len() == 3 || (in_decimals && digits.len() <= 4)),
        '\'' => digits.len() == 3 && (!after.sees(is_tick) || after.next().sees_digit()),
        _ => true,
    }
}

/// The index of the first group after the decimal mark, or `None` if that cannot be told.
fn decimal_place(groups: &Groups<'_>, mark: Option<DecimalMark>) -> Option<usize> {
    let (mut points, mut commas) = (0, 0);
    let (mut last_point, mut last_comma, mut last) = (None, None, None);
    for (place, (separator, _)) in groups.iter().enumerate() {
        match separator {
            '.' => (points, last_point) = (points + 1, Some(place)),
            ',' => (commas, last_comma) = (commas + 1, Some(place)),
            _ => continue,
        }
        last = Some(place);
    }
    let place = match (mark, points, commas) {
        (Some(DecimalMark::Point), ..) | (None, 1, 0) => last_point,
        (Some(DecimalMark::Comma), ..) => last_comma,
        (None, 0, 1) if groups.len() == 2 && is_grouped_whole(groups, None) => return None,
        (None, 0, 1) => last_comma,
        (None, 0, _) | (None, _, 0) => None,
        (None, ..) => last,
    };
    Some(place.unwrap_or(groups.len()))
}

/// Groups of three, or the Indian `12,34,567`, with one separator throughout.
fn is_grouped_whole(groups: &Groups<'_>, mark: Option<DecimalMark>) -> bool {
    let [(_, first), middle @ .., (separator, last)] = groups else { return true };
    let all =
        |length: usize| middle.iter().all(|(c, group)| c == separator && group.len() == length);
    let is_mark = matches!(
        (mark, separator),
        (Some(DecimalMark::Point), '.') | (Some(DecimalMark::Comma), ',')
    );
    (*separator == '_' && middle.iter().all(|(c, _)| *c == '_'))
        || (!is_mark
            && (1..=3).contains(&first.len())
            && !first.starts_with('0')
            && last.len() == 3
            && (all(3) || (all(2) && *separator == ',' && first.len() <= 2)))
}

/// Decimals are grouped only by spaces or underscores: `3.141 592 65`.
fn is_grouped_part(groups: &Groups<'_>) -> bool {
    groups.windows(2).all(|pair| pair[1].0 == '_' || (pair[1].0 == ' ' && pair[0].1.len() == 3))
}
