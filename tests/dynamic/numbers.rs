//! The numbers in text, and sums such as feet and inches.

use engmath::dynamic::DecimalMark;
use engmath::si::{units::*, *};
use engmath::{ErrorKind, Registry};
use proptest::prelude::*;

use crate::{convert, quantity, reads, refuses};

#[test]
fn signs_points_and_powers_of_ten() {
    reads(&[
        ("3kg", "g", 3000.0),
        ("  +3 kg\t", "g", 3000.0),
        ("\u{feff}3\u{a0}kg\u{200b}", "g", 3000.0),
        ("3\u{202f}kg", "g", 3000.0),
        ("−3 kg", "g", -3000.0),
        ("– 3 kg", "g", -3000.0),
        (".5 kg", "g", 500.0),
        ("5. kg", "g", 5000.0),
        ("1.5E-3 kg", "g", 1.5),
        ("1e+3g", "kg", 1.0),
        ("1e−3 kg", "g", 1.0),
        ("2eV", "meV", 2000.0),
        ("2e3eV", "keV", 2.0),
        ("2EJ", "PJ", 2000.0),
        ("6.02 x 10^3 g", "kg", 6.02),
        ("6.02*10**-3 kg", "g", 6.02),
        ("6.02·10³ g", "kg", 6.02),
        ("6,02 × 10⁻³ kg", "g", 6.02),
        ("10^3 g", "kg", 1.0),
        ("10⁻³ kg", "g", 1.0),
        ("2 * kg", "g", 2000.0),
        ("2π rad", "rev", 1.0),
        ("12", "doz", 1.0),
    ]);
}

#[test]
fn grouping_that_reads_one_way() {
    reads(&[
        ("1,234,567 m", "m", 1_234_567.0),
        ("1.234.567 m", "m", 1_234_567.0),
        ("1,234.5 m", "m", 1234.5),
        ("1.234,5 m", "m", 1234.5),
        ("1 234,5 m", "m", 1234.5),
        ("1 234,567 m", "m", 1234.567),
        ("1\u{202f}234\u{202f}567 m", "m", 1_234_567.0),
        ("1'234'567 m", "m", 1_234_567.0),
        ("12,34,567 m", "m", 1_234_567.0),
        ("1_000_000 m", "m", 1e6),
        ("1.234 567 89 m", "m", 1.234_567_89),
        ("0,125 m", "m", 0.125),
        ("1234,567 m", "m", 1234.567),
        ("7,25 m", "m", 7.25),
        ("7,2500 m", "m", 7.25),
        ("4.500 m", "m", 4.5),
        ("1 000/s", "Hz", 1000.0),
        ("2.125 1/s", "Hz", 2.125),
    ]);
}

#[test]
fn grouping_that_does_not() {
    refuses(
        ErrorKind::Ambiguous,
        &[
            ("1,250 m", "m", "1,250", "`1250` or `1.250`"),
            ("-999,999e3 m", "m", "999,999", "decimal mark"),
            ("1 ft 1,250 in", "m", "1,250", "decimal mark"),
        ],
    );
    refuses(
        ErrorKind::Syntax,
        &[
            ("1,23,4 m", "m", "1,23,4", "grouped"),
            ("1.2.3 m", "m", "1.2.3", "grouped"),
            ("12,34.5 m", "m", "12,34.5", "grouped"),
            ("1,234.567,8 m", "m", "1,234.567,8", "grouped"),
            ("1234 567 m", "m", "1234 567", "grouped"),
            ("12 34 m", "m", "34", "one number"),
            ("3 × 4 m", "m", "4", "one number"),
            ("3·5 m", "m", "5", "one number"),
            ("3-4 m", "m", "-", "expected a unit"),
            ("3 ± 1 m", "m", "±", "uncertainty"),
            ("m", "m", "m", "a number and then its unit"),
            ("", "m", "", "expected a number"),
        ],
    );
}

#[test]
fn a_named_decimal_mark_settles_it() {
    let read = |mark, text| {
        let mut registry = Registry::new();
        registry.set_decimal_mark(Some(mark));
        registry.parse::<Mass>(text).map(|mass| mass.magnitude(KILOGRAM)).ok()
    };
    assert_eq!(read(DecimalMark::Point, "4,500 kg"), Some(4500.0));
    assert_eq!(read(DecimalMark::Point, "4.500 kg"), Some(4.5));
    assert_eq!(read(DecimalMark::Point, "4,5 kg"), None);
    assert_eq!(read(DecimalMark::Comma, "4,500 kg"), Some(4.5));
    assert_eq!(read(DecimalMark::Comma, "4.500 kg"), Some(4500.0));
    assert_eq!(read(DecimalMark::Comma, "4.500,25 kg"), Some(4500.25));
    assert_eq!(read(DecimalMark::Comma, "4.5 kg"), None);
}

#[test]
fn fractions_and_mixed_numbers() {
    reads(&[
        ("3/8 in", "in", 0.375),
        ("3/8in", "in", 0.375),
        ("3 ⁄ 8 in", "in", 0.375),
        ("-2 3/4 in", "in", -2.75),
        ("2-3/4 in", "in", 2.75),
        ("2 100/128 in", "in", 2.78125),
        ("¾ in", "in", 0.75),
        ("2¾in", "in", 2.75),
        ("2 ⅜\"", "in", 2.375),
        ("5 1/s", "Hz", 5.0),
        ("5/s", "Hz", 5.0),
        ("1/min", "1/h", 60.0),
    ]);
    refuses(ErrorKind::Ambiguous, &[("2 5/4 in", "in", "2 5/4", "less than 1")]);
    refuses(ErrorKind::Domain, &[("1/0 in", "in", "1/0", "zero")]);
}

#[test]
fn sums_run_from_larger_to_smaller() {
    reads(&[
        ("5'3\"", "in", 63.0),
        ("5' 3''", "in", 63.0),
        ("5’ 3”", "in", 63.0),
        ("5′ 3″", "in", 63.0),
        ("5'-3 1/2\"", "in", 63.5),
        ("5'11", "in", 71.0),
        ("5ft3in", "in", 63.0),
        ("5 ft. 3 in.", "in", 63.0),
        ("5 ft-3 in", "in", 63.0),
        ("5 feet, 3 inches", "in", 63.0),
        ("5 feet and 3 inches", "in", 63.0),
        ("6 foot 2", "in", 74.0),
        ("-0' 6\"", "in", -6.0),
        ("6'", "in", 72.0),
        ("2 lb 4 oz", "oz", 36.0),
        ("11 st 2 lb", "lb", 156.0),
        ("1h30min", "min", 90.0),
        ("1 d 2 h 3 min 4.5 s", "s", 93_784.5),
        ("12°30'36\"", "deg", 12.51),
        ("-12° 30′ 36″", "deg", -12.51),
        ("30'", "deg", 0.5),
        ("5 m2 cm", "m^3", 0.05),
        ("6 ft2", "in^2", 864.0),
    ]);
    assert_eq!(quantity("12°30'"), quantity("750 arcmin"));
    refuses(
        ErrorKind::Ambiguous,
        &[
            ("3 in 5 ft", "in", "5 ft", "larger to smaller"),
            ("3 m 2 m", "m", "2 m", "larger to smaller"),
            ("1h30m", "s", "30m", "cannot follow"),
            ("20 °C 5 mK", "K", "20 °C 5 mK", "cannot follow"),
            ("1h30", "s", "30", "exponent or another amount"),
            ("1m80", "m", "80", "exponent or another amount"),
        ],
    );
    for text in ["5 ft -3 in", "5 ft - 3 in", "5 ft - 6 ft", "5 ft 13", "5 m 3", "5 ft 3 in/s"] {
        assert!(text.parse::<engmath::DynQuantity>().is_err(), "{text}");
    }
}

#[test]
fn exact_factors_cancel_before_anything_is_rounded() {
    for n in 1..=500 {
        assert_eq!(convert(&format!("{n} ft"), "in"), Ok(f64::from(12 * n)));
        assert_eq!(convert(&format!("{} oz", 16 * n), "lb"), Ok(f64::from(n)));
        assert_eq!(convert(&format!("{n}.1 cm"), "mm"), Ok(f64::from(10 * n + 1)));
    }
    assert_eq!(convert("98.6 °F", "°C"), Ok(37.0));
    assert_eq!(convert("273.15 K", "°C"), Ok(0.0));
    assert_eq!(convert("491.67 °R", "°F"), Ok(32.0));
}

#[test]
fn nothing_overflows_on_the_way_or_in_silence() {
    reads(&[
        ("1e308 in", "ft", 1e308 / 12.0),
        ("1 Ym^20/Zm^20", "1", 1e60),
        ("2 qm^30", "qm^30", 2.0),
    ]);
    refuses(
        ErrorKind::Overflow,
        &[
            ("1e309 m", "m", "1e309", "too large"),
            ("1e-400 m", "m", "1e-400", "too small"),
            ("1e99999999999 m", "m", "1e99999999999", "too large"),
            ("1e308 km", "m", "1e308 km", "too large"),
            ("1e-320 nm", "km", "1e-320 nm", "too small"),
            ("4000 dBm", "W", "4000 dBm", "too large"),
        ],
    );
    assert_eq!("1 Ym^20".parse::<engmath::DynQuantity>().unwrap_err().kind(), ErrorKind::Overflow);
}

#[test]
fn other_storage_is_exact_or_refused() {
    assert_eq!("1.5 km".parse(), Ok(Length::<i32>::from_standard(1500)));
    assert_eq!("-1250 ft".parse(), Ok(Length::<i16>::from_standard(-381)));
    assert_eq!("18446744073709551615 m".parse(), Ok(Length::from_standard(u64::MAX)));
    assert_eq!("7.038531e-26 m".parse(), Ok(Length::from_standard(7.038531e-26_f32)));
    let kind = |result: Result<(), engmath::Error>| result.unwrap_err().kind();
    assert_eq!(kind("1 ft".parse::<Length<i32>>().map(drop)), ErrorKind::Inexact);
    assert_eq!(kind("1 km".parse::<Length<u8>>().map(drop)), ErrorKind::Overflow);
    assert_eq!(kind("-1 m".parse::<Length<u32>>().map(drop)), ErrorKind::Overflow);
    assert_eq!(kind("1e39 m".parse::<Length<f32>>().map(drop)), ErrorKind::Overflow);
}

proptest! {
    #![proptest_config(engmath_tests::seeded(2000))]

    #[test]
    fn decimals_round_as_the_standard_library_does(digits in "-?[0-9]{1,22}(\\.[0-9]{1,22})?(e-?[0-9]{1,2})?") {
        let expected = digits.parse::<f64>().unwrap().to_bits();
        for text in [format!("{digits} m"), format!(" {digits}m")] {
            prop_assert_eq!(quantity(&text).standard_magnitude().to_bits(), expected);
        }
    }
}
