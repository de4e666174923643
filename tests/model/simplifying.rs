use engmath::model::{Expression, Model};
use engmath::{Error, ErrorKind};
use engmath_tests::seeded;
use proptest::prelude::*;

fn simplify(text: &str) -> Result<Expression, Error> {
    text.parse::<Expression>()?.simplify()
}

fn assert_all(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(simplify(text).unwrap().to_string(), *expected, "{text}");
        assert_eq!(simplify(expected).unwrap().to_string(), *expected, "{expected}");
    }
}

#[test]
fn constants_are_folded() {
    assert_all(&[
        ("0.1 + 0.2", "0.3"),
        ("sqrt(2)^2 - 2", "0"),
        ("sin(pi) + cos(0) + sin(30 [deg])", "1.5"),
        ("4/3 * pi * r^3", "4 * pi * r^3 / 3"),
        ("max(1 [ft], 13 [in])", "13 [in]"),
        ("2 [s] * @c", "599584916 [m]"),
    ]);
    assert_eq!(format!("{:#}", simplify("1/3").unwrap()), (1.0_f64 / 3.0).to_string());
}

#[test]
fn units_are_converted_and_cancelled() {
    assert_all(&[
        ("2 [ft] + 6 [in]", "2.5 [ft]"),
        ("3 [ft] * 2 [in]", "0.5 [ft^2]"),
        ("60 [mi/h] * 30 [min]", "30 [mi]"),
        ("1 [km] / 1 [m]", "1000"),
        ("2 [kohm] * 3 [mA]", "6 [V]"),
        ("10 [N] / 2 [kg]", "5 [m/s^2]"),
        ("100 [psi] * 2 [in^2]", "200 [lbf]"),
        ("2 [kW] * 3 [h]", "6 [kW*h]"),
        ("10 [N] * 2 [m]", "20 [N*m]"),
        ("1 [L] / 1 [cm^2]", "10 [m]"),
        ("3 [m] - 300 [cm]", "0 [m]"),
        ("20 [°C] + 5 [K]", "25 [degC]"),
        ("30 [°C] - 20 [°C]", "10 [K]"),
    ]);
}

#[test]
fn like_terms_and_powers_are_collected() {
    assert_all(&[
        ("x + x + 2*x - y + y", "4 * x"),
        ("x * x * x / y / y", "x^3 / y^2"),
        ("(x + 1) * (1 + x)", "(x + 1)^2"),
        ("(x + 1) * (x - 1)", "x^2 - 1"),
        ("2 * (x + y) - 2 * x", "2 * y"),
        ("x * (y + 1) - x * y", "x"),
        ("x^(1/3) * x^(1/3)", "x^(2/3)"),
        ("x^n * x^2", "x^(2 + n)"),
        ("sin(x + y) - sin(y + x)", "0"),
        ("sqrt(x^2)", "abs(x)"),
        ("sqrt(4 [m^2] * x^4)", "2 [m] * x^2"),
        ("sqrt(x * y)", "sqrt(x * y)"),
    ]);
}

#[test]
fn what_has_no_value_is_refused() {
    for (text, kind) in [
        ("1 [m] + 1 [s]", ErrorKind::Mismatch),
        ("x + 1 [m] + x * 2 [s]", ErrorKind::Mismatch),
        ("60 [rpm] + 1 [Hz]", ErrorKind::Mismatch),
        ("30 [°C] + 20 [°C]", ErrorKind::Mismatch),
        ("0 / 0", ErrorKind::Domain),
        ("x / (y - y)", ErrorKind::Domain),
        ("sqrt(-1)", ErrorKind::Domain),
        ("tan(pi / 2)", ErrorKind::Domain),
        ("10^400", ErrorKind::Overflow),
        ("x = 1", ErrorKind::Syntax),
    ] {
        assert_eq!(simplify(text).unwrap_err().kind(), kind, "{text}");
    }
}

/// An expression and its value for x = -1.75 and y = 0.625, which is NaN where it has none.
fn valued() -> impl Strategy<Value = (String, f64)> {
    let leaves =
        [("x", -1.75_f64), ("y", 0.625), ("2", 2.0), ("3", 3.0), ("(1 [ft] / 6 [in])", 2.0)];
    let leaf =
        prop::sample::select(leaves.to_vec()).prop_map(|(text, value)| (text.to_owned(), value));
    leaf.prop_recursive(4, 24, 2, |inner| {
        (0..11, inner.clone(), inner).prop_map(|(form, (a, x), (b, y))| {
            let (text, value) = match form {
                0 | 1 => (format!("({a} + {b})"), x + y),
                2 => (format!("({a} - {b})"), x - y),
                3 | 4 => (format!("({a} * {b})"), x * y),
                5 => (format!("({a} / {b})"), x / y),
                6 => (format!("({a}^2)"), x * x),
                7 => (format!("sqrt({a})"), x.sqrt()),
                8 => (format!("({a}^(3/2))"), x.powf(1.5)),
                9 => (format!("({a}^y)"), x.powf(0.625)),
                _ => (format!("(-{a})"), -x),
            };
            // Beside a zero, rounding decides whether there is a value.
            (text, if value.abs() > 1e-6 && value.is_finite() { value } else { f64::NAN })
        })
    })
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_value_is_kept((text, expected) in valued()) {
        if !expected.is_nan() {
            let simple = simplify(&text).unwrap();
            let model: Model = format!("x = -1.75; y = 0.625; z = {simple:#}").parse().unwrap();
            let found = model.solve().unwrap().get("z").unwrap().magnitude();
            prop_assert!((found / expected - 1.0).abs() < 1e-9, "{simple} is {found}, not {expected}");
        }
    }
}
