//! Compares the catalogue with the rows of a published table, and reports every fault at once.

use crate::lookup::Amount;

#[derive(Default)]
pub struct Rows {
    checked: usize,
    faults: Vec<String>,
}

impl Rows {
    /// Checks that `amount` is `expected` times `unit`, give or take `tolerance`.
    pub fn check(
        &mut self,
        row: &str,
        amount: Amount,
        unit: Amount,
        expected: f64,
        tolerance: f64,
    ) {
        self.checked += 1;
        match amount.in_unit(unit) {
            Some(found) if (found - expected).abs() <= tolerance => {}
            Some(found) => self.faults.push(format!("{row}: {found:e}, not {expected:e}")),
            None => self.faults.push(format!("{row}: the dimensions differ")),
        }
    }

    /// Checks a factor that the table rounds to `digits` significant digits.
    pub fn check_rounded(&mut self, row: &str, from: Amount, to: Amount, factor: f64, digits: i32) {
        let last_place = 10f64.powi(factor.log10().floor() as i32 + 1 - digits);
        // The excess over a half lets a factor that ends in an exact 5 round either way.
        self.check(row, from, to, factor, 0.500_001 * last_place);
    }

    /// Fails unless there were `count` rows and all of them held.
    pub fn finish(self, count: usize) {
        assert!(self.faults.is_empty(), "{}", self.faults.join("\n"));
        assert_eq!(self.checked, count);
    }
}
