//! The name of one unit within an expression: several words, marks, and exponents without a `^`.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::cursor::{Cursor, ambiguous, begins, is_minus, is_space, is_tick, is_word, trim_end};
use super::expression::sees_bare_negative;
use super::{Parser, Vocabulary, power};
use crate::dynamic::registry::spelling;
use crate::dynamic::unit::{Atom, Term};
use crate::{Error, Exponent, Factor};

/// The most words in one name, after the first.
const WORDS: usize = 6;

impl<'a> Parser<'a> {
    /// Reads one name into `self.terms`, and returns the exponent of `m2` or `s-1`.
    pub(super) fn name(&mut self, is_first: bool) -> Result<Option<Exponent>, Error> {
        let start = self.cursor;
        let word = self.cursor.word(true);
        let goes_on = self.cursor.sees(|c| c == '(' || c == '.' || is_space(c) || is_minus(c));
        let phrase = if goes_on { self.phrase(word, is_first) } else { None };
        match phrase.or_else(|| self.find(word)) {
            Some(term) => self.terms.push(term),
            None => self.name_before_digits(start, word)?,
        }
        let name = &start.text[start.at..self.cursor.at];
        if spelling::torque(name).is_some() && self.sees_exponent() {
            return Err(self.raised_torque(start, name));
        }
        if !goes_on && !self.cursor.sees_digit() {
            return Ok(None);
        }
        // The stop of an abbreviation: `in.`
        let ahead = self.cursor.next();
        if self.cursor.sees(|c| c == '.') && !ahead.sees_word() && !ahead.sees_digit() {
            self.cursor = ahead;
        }
        self.bare_exponent(start, word)
    }

    fn sees_exponent(&self) -> bool {
        power::starts(self.cursor) || self.cursor.sees_digit() || sees_bare_negative(self.cursor)
    }

    /// `Nm²` is mostly meant as N·m², and `Nm³` as a normal cubic meter.
    #[cold]
    fn raised_torque(&mut self, start: Cursor<'a>, name: &str) -> Error {
        let _ =
            (power::explicit(&mut self.cursor), self.cursor.eat(is_minus), self.cursor.digits());
        let (force, length) = name.split_at(name.find('N').map_or(0, |at| at + 1));
        let message = format!("the exponent may belong to `{name}` or to `{length}` alone");
        let hint = format!(
            "write `{force}*{length}^2` or `({name})^2`; Nm³ of gas is `normal_cubic_meter`"
        );
        ambiguous(message, start.at..self.cursor.at).with_hint(hint)
    }

    fn name_before_digits(&mut self, start: Cursor<'a>, word: &str) -> Result<(), Error> {
        let stem = trim_end(word, |c| c.is_ascii_digit());
        let first = { start }.word(false);
        for name in [stem, first] {
            if let Some(term) = self.find(name) {
                self.terms.push(term);
                self.cursor.at = start.at + name.len();
                return Ok(());
            }
        }
        Err(self.unknown(stem).with_span(start.at..start.at + stem.len()))
    }

    /// One digit, as in `m2` and `s-1`. Anything longer is more likely `1h30` or `1m80`.
    fn bare_exponent(&mut self, start: Cursor<'a>, word: &str) -> Result<Option<Exponent>, Error> {
        let negative = sees_bare_negative(self.cursor);
        if !(negative || self.cursor.sees_digit())
            || !begins(word, |c| c.is_alphabetic() || c == '°')
        {
            return Ok(None);
        }
        let before = self.cursor.at;
        self.cursor.eat(is_minus);
        let digits = self.cursor.digits();
        let has_decimals =
            self.cursor.sees(|c| matches!(c, '.' | ',')) && self.cursor.next().sees_digit();
        let is_degrees = &start.text[start.at..before] == "°";
        match digits.as_bytes() {
            &[digit @ b'1'..=b'9'] if !self.cursor.sees_word() && !has_decimals && !is_degrees => {
                self.exponent_end = self.cursor.at;
                let size = i16::from(digit - b'0');
                Ok(Some(Exponent::integer(if negative { -size } else { size })))
            }
            _ => {
                let name = &start.text[start.at..before];
                let message =
                    format!("the digits after `{name}` may be an exponent or another amount");
                Err(ambiguous(message, before..self.cursor.at).with_hint(format!(
                    "write a power as `{name}^2*…`, and a sum with every unit, as in `1 h 30 min`"
                )))
            }
        }
    }

    /// What one word names.
    pub(super) fn find(&self, word: &str) -> Option<Term> {
        if self.vocabulary == Vocabulary::Dimensions {
            return self.registry.dimension_term(word);
        }
        if let Some((table, entry)) = self.own_scale
            && spelling::has(&entry.names, word)
        {
            return Some(Term::new(None, Atom::Scale(table, entry)));
        }
        if begins(word, is_tick) {
            return self.tick(word);
        }
        self.registry.find(word).or_else(|| self.other(word))
    }

    fn other(&self, word: &str) -> Option<Term> {
        if matches!(word, "pi" | "π") {
            return Some(Term::number(Factor::PI));
        }
        if let Some(scale) = ["Δ", "∆", "delta_"].iter().find_map(|mark| word.strip_prefix(mark))
        {
            return self.registry.step_term(scale);
        }
        (self.vocabulary == Vocabulary::Definitions).then(|| self.registry.constant_term(word))?
    }

    /// `'` and `"` are feet and inches, and `′` and `″` minutes and seconds of arc, unless the
    /// dimension that is wanted says otherwise.
    pub(super) fn tick(&self, word: &str) -> Option<Term> {
        let mut ticks = word.chars();
        let first = ticks.next();
        let is_pair = ticks.next().is_some() && ticks.next().is_none();
        let is_double = is_pair || matches!(first, Some('"' | '″' | '”' | '“'));
        let is_angle = self.wants_angle.unwrap_or(matches!(first, Some('′' | '″')));
        let names = if is_angle { ["arcminute", "arcsecond"] } else { ["foot", "inch"] };
        self.registry.find(names[usize::from(is_double)])
    }

    /// The longest name of several words that begins with `first`: `nautical mile`, `degrees C`,
    /// `mm Hg`, `bar(g)`. The cursor stands after `first`, and moves only if there is one.
    fn phrase(&mut self, first: &'a str, is_first: bool) -> Option<Term> {
        let mut words: Vec<(&str, Cursor<'a>)> = Vec::new();
        let mut ahead = self.cursor;
        while words.len() < WORDS
            && let Some(word) = next_word(&mut ahead)
        {
            words.push((word, ahead));
        }
        let &(second, after_second) = words.first()?;
        if let Some(term) = self.qualified(first, second) {
            self.cursor = after_second;
            return Some(term);
        }
        // `N m` is a product even if some unit is called `N_m`, and so is `newton meter^2`.
        let are_units = || self.find(first).is_some() && self.find(second).is_some();
        if first.len().min(second.len()) == 1 && are_units() {
            return None;
        }
        while let Some(&(last, end)) = words.last() {
            let is_raised = power::starts(end)
                || sees_bare_negative(end)
                || matches!(end.after_spaces().word(true), "squared" | "cubed");
            let is_whole = is_first && end.after_spaces().peek().is_none();
            let has_per = words.iter().any(|(word, _)| *word == "per");
            if (is_whole || !has_per) && !(is_raised && self.find(last).is_some() && are_units()) {
                let mut joined = String::from(first);
                for (word, _) in &words {
                    joined = joined + "_" + word;
                }
                if let Some(term) = self.find(&joined) {
                    self.cursor = end;
                    return Some(term);
                }
            }
            words.pop();
        }
        None
    }

    /// A unit whose second word would otherwise be misread, or is no word of its name.
    fn qualified(&self, first: &str, second: &str) -> Option<Term> {
        let is_degree =
            matches!(first, "°" | "º" | "˚" | "deg" | "degree" | "degrees" | "Deg" | "Degrees");
        let find = |name: String| self.find(&name);
        if is_degree {
            let is_temperature = |term: &Term| {
                let kelvin = self.find("K");
                kelvin.is_some_and(|kelvin| kelvin.atom.dimension() == term.atom.dimension())
            };
            let scale = find(format!("°{second}")).or_else(|| self.find(second));
            return scale.filter(is_temperature);
        }
        match second {
            "Hg" | "H2O" | "H₂O" | "SPL" | "WC" => find(format!("{first}{second}")),
            // A gauge pressure, and no gram.
            "g" => find(format!("{first}g")).filter(|term| term.atom.is_scale()),
            _ => None,
        }
    }
}

/// The word after a space, a hyphen or an abbreviation's stop, or alone in brackets.
fn next_word<'a>(cursor: &mut Cursor<'a>) -> Option<&'a str> {
    let mut ahead = *cursor;
    let stop = ahead.sees(|c| c == '.') && ahead.next().sees(is_space) && ahead.eat(|_| true);
    let parted = ahead.skip_spaces() || stop || ahead.eat(is_minus);
    let in_brackets = ahead.eat_char('(');
    let word = ((parted || in_brackets) && ahead.sees(is_word)).then(|| ahead.word(true))?;
    (!in_brackets || ahead.eat_char(')')).then(|| *cursor = ahead)?;
    Some(word)
}
