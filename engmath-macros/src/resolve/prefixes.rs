//! Prefixes, and the choice of them that a unit makes.

use engmath_shared::Factor;

use super::{Resolver, look_up, times_power};
use crate::model::Prefix;
use crate::syntax::{Atom, Body, PrefixChoice, Product, Word};

impl Resolver<'_> {
    pub(super) fn prefixes(&mut self) {
        for item in &self.source.items {
            let Body::Prefix(definition) = &item.body else { continue };
            let Some(factor) = self.plain_number(definition) else { continue };
            for word in item.names.words() {
                self.scope.prefixes.insert(word.text.clone(), self.world.prefixes.len());
            }
            self.world.prefixes.push(Prefix {
                owner: self.owner,
                names: item.names.clone(),
                factor,
            });
        }
    }

    fn plain_number(&mut self, product: &Product) -> Option<Factor> {
        if let Some(minus) = product.minus {
            return self.faults.add(minus, crate::parse::NOT_POSITIVE);
        }
        let mut factor = Factor::ONE;
        for (atom, exponent) in &product.powers {
            let number = match atom {
                Atom::Number(number) => number,
                Atom::Name(name) => {
                    return self.faults.add(
                        name.span,
                        "a prefix is a plain number; write it as one, such as `1e3`",
                    );
                }
            };
            factor = self.faults.fits(times_power(factor, number.value, *exponent), number.span)?;
        }
        Some(factor)
    }

    /// The prefixes that `#[prefixes(..)]` chooses, in the order of their declaration.
    pub(super) fn chosen_prefixes(&mut self, choices: &[PrefixChoice]) -> Vec<usize> {
        let mut chosen = Vec::new();
        for choice in choices {
            for prefix in self.named_prefixes(choice).unwrap_or_default() {
                match (chosen.binary_search(&prefix), choice.removes) {
                    (Ok(place), true) => drop(chosen.remove(place)),
                    (Err(place), false) => chosen.insert(place, prefix),
                    _ => {}
                }
            }
        }
        chosen
    }

    fn named_prefixes(
        &mut self,
        PrefixChoice { first, last, .. }: &PrefixChoice,
    ) -> Option<Vec<usize>> {
        let (series, range) = match (first.text.as_str(), last) {
            ("decimal", None) => (Series::Decimal, 0.0..=f64::INFINITY),
            ("binary", None) => (Series::Binary, 0.0..=f64::INFINITY),
            (_, None) => return Some(vec![self.prefix(first)?]),
            (_, Some(last)) => {
                let (low, high) = (self.prefix(first)?, self.prefix(last)?);
                let (low, high) =
                    (self.world.prefixes[low].factor, self.world.prefixes[high].factor);
                if low.to_f64() > high.to_f64() || Series::of(low) != Series::of(high) {
                    let message = "a range runs from a smaller prefix to a larger one, both decimal or both binary";
                    return self.faults.add(first.span, message);
                }
                (Series::of(low), low.to_f64()..=high.to_f64())
            }
        };
        let mut named = Vec::new();
        for (id, Prefix { factor, .. }) in self.world.prefixes.iter().enumerate() {
            if Series::of(*factor) == series && range.contains(&factor.to_f64()) {
                named.push(id);
            }
        }
        if named.is_empty() {
            let message = format!(
                "the system has no {} prefixes; declare each as in `prefix kilo \"k\" = 1e3;`",
                first.text
            );
            return self.faults.add(first.span, &message);
        }
        Some(named)
    }

    fn prefix(&mut self, name: &Word) -> Option<usize> {
        look_up("prefix", name, &self.scope.prefixes, self.faults)
    }
}

#[derive(PartialEq)]
enum Series {
    Decimal,
    Binary,
    Other,
}

impl Series {
    fn of(factor: Factor) -> Self {
        let parts = factor.parts();
        match (parts.numerator, parts.denominator, parts.pi) {
            (1, 1, 0) if parts.five == parts.two => Self::Decimal,
            (1, 1, 0) if parts.five == 0 => Self::Binary,
            _ => Self::Other,
        }
    }
}
