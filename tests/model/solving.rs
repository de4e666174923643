use std::f64::consts::PI;

use engmath::ErrorKind::{self, *};
use engmath_tests::seeded;
use proptest::prelude::*;

use super::{assert_value, notes, refusal, solution, solved};

#[test]
fn one_unknown_is_found_wherever_it_stands() {
    for (text, expected) in [
        ("12 / (x + 1) = 3", "x = 3"),
        ("2^x = 1024", "x = 10"),
        ("x^3 = -8", "x = -2"),
        ("ln(x) = 0", "x = 1"),
        ("x / (x + 1) = 0.75", "x = 3"),
        ("sqrt(x^2 + 2*x + 10) = 5", "x = 3"),
        ("x^2 - 2*x + 1 = 0", "x = 1"),
        ("x^x = 27", "x = 3"),
        ("x * exp(-x) = 0", "x = 0"),
        ("min(x, 2) = 1", "x = 1"),
        ("sqrt(0.3 - x) = 0", "x = 0.3"),
        // The omega constant and the Dottie number.
        ("x * exp(x) = 1", "x = 0.56714329041"),
        ("cos(x) = x", "x = 0.739085133215 rad"),
        ("x = 1e-200 * 1e-200 * 1e300", "x = 1e-100"),
    ] {
        assert_eq!(solved(text), expected, "{text}");
    }
}

#[test]
fn every_function_is_inverted() {
    type Named = (&'static str, fn(f64) -> f64);
    #[rustfmt::skip]
    let functions: [Named; 24] = [
        ("sqrt", f64::sqrt), ("cbrt", f64::cbrt), ("abs", f64::abs),
        ("exp", f64::exp), ("ln", f64::ln), ("log10", f64::log10),
        ("log2", f64::log2), ("sin", f64::sin), ("cos", f64::cos),
        ("tan", f64::tan), ("cot", |x| 1.0 / x.tan()), ("sec", |x| 1.0 / x.cos()),
        ("csc", |x| 1.0 / x.sin()), ("asin", f64::asin), ("acos", f64::acos),
        ("atan", f64::atan), ("sinh", f64::sinh), ("cosh", f64::cosh),
        ("tanh", f64::tanh), ("coth", |x| 1.0 / x.tanh()), ("sech", |x| 1.0 / x.cosh()),
        ("csch", |x| 1.0 / x.sinh()), ("asinh", f64::asinh), ("atanh", f64::atanh),
    ];
    for (name, function) in functions {
        let value = function(0.6);
        assert_value(&solution(&format!("{name}(x) = {value}")), "x", 0.6);
        // Here Newton's method needs its slope.
        let coupled = format!("{name}(x) + y = {value} + 6; y = 10 * x; 0.5 < x < 0.7");
        assert_value(&solution(&coupled), "x", 0.6);
    }
    assert_value(&solution("acosh(x) = 1"), "x", 1f64.cosh());
}

#[test]
fn picofarads_converge_beside_gigapascals() {
    let text =
        "C : [pF]; E : [GPa]; C * E = 2 [pF*GPa]; C / 1 [pF] + (E / 1 [GPa])^2 = 5; E > 1 [GPa]";
    assert_eq!(solved(text), "C = 1 pF; E = 2 GPa");
    let linear = "C : [pF]; E : [GPa]; C / 1 [pF] + E / 1 [GPa] = 5; C / 1 [pF] - E / 1 [GPa] = 1";
    assert_eq!(solved(linear), "C = 3 pF; E = 2 GPa");
}

#[test]
fn a_choice_among_roots_is_stated() {
    assert_eq!(solved("x^2 = 4 [m^2]"), "x = 2 m");
    assert!(
        notes("x^2 = 4 [m^2]")
            .contains("chose x = 2 m among several roots of line 1, over x = -2 m")
    );
    assert!(notes("x^3 - 6*x^2 + 11*x = 6").contains("over x = 2 or x = 3"));
    assert!(notes("x^2 + y^2 = 25; x + y = 7").contains("several roots"));
    assert!(notes("sin(x) = 0.5").contains("repeating roots"));
    assert_eq!(solved("20 [m/s] * t - 5 [m/s^2] * t^2 = 0"), "t = 4 s");
    assert_eq!(notes("x^3 = 8") + &notes("x^2 = 4; x > 0"), "");
}

#[test]
fn inequalities_and_guesses_choose() {
    assert_eq!(solved("x^2 = 4; x < 0"), "x = -2");
    assert_eq!(solved("x^2 = 4; x ~ -1"), "x = -2");
    assert_eq!(solved("x^2 + y^2 = 25; x + y = 7; x > y"), "x = 4; y = 3");
    assert_eq!(solved("x^3 - 6*x^2 + 11*x = 6; 1 < x < 3"), "x = 2");
    assert_value(&solution("sin(x) = 0.5; x > 100"), "x", 32.0 * PI + PI / 6.0);
    assert_eq!(solved("x = 0.1 + 0.2; x <= 0.3"), "x = 0.3");
    assert_eq!(refusal("x = 0.1 + 0.2; x > 0.3").kind(), Contradictory);
}

#[test]
fn angles_that_are_solved_together_stay_within_a_turn() {
    let throw = "a : [deg]; 20 [m] = 20 [m/s] * cos(a) * t; 20 [m/s] * sin(a) = 5 [m/s^2] * t";
    assert_value(&solution(throw), "a", 15.0);
    assert!(notes(throw).contains("over a = 75 deg"));
    assert_value(&solution(&format!("{throw}; 400 [deg] < a < 450 [deg]")), "a", 435.0);
}

#[test]
fn a_bare_number_is_not_in_the_declared_unit() {
    assert_eq!(solved("x : [%]; x = 0.5"), "x = 50 %");
    assert!(notes("angle : [deg]; angle = 30").contains("`30` is a pure number, and not in deg"));
}

#[test]
fn a_later_statement_revises_an_earlier_choice() {
    assert_eq!(solved("x^2 = 4; y = x + 1; y < 0"), "x = -2; y = -1");
    assert_eq!(solved("x^2 = 4; y = sqrt(-2 * x)"), "x = -2; y = 2");
    assert_eq!(solved("x^2 = 4; y^2 = 9; x + y = -5"), "x = -2; y = -3");
    assert_eq!(
        solved("x^2 = 4; y^2 = 9; z^2 = 1; x * z < 0; y * z > 0; x + y > 0"),
        "x = -2; y = 3; z = 1"
    );
}

#[test]
fn redundant_equations_are_accepted() {
    assert_eq!(solved("x + y = 3; 2*x + 2*y = 6; x - y = 1"), "x = 2; y = 1");
    assert_eq!(solved("x * y = 2; 2 * x * y = 4; x - y = 1; x > 0"), "x = 2; y = 1");
    assert_eq!(solved("a = 1 [ft]; a = 12 [in]; b = 2 * a; b - a = 0.3048 [m]"), "b = 0.6096 m");
    assert_eq!(solved("0 * x = 0; x + 1 = 3"), "x = 2");
    assert_eq!(solved("x^2 + y^2 = 2; x + y = 2"), "x = 1; y = 1");
}

#[test]
fn each_failure_has_its_own_kind_and_names_its_cause() {
    let cases: [(&str, ErrorKind, &str); 22] = [
        ("a = 1\nx + y = a", Underdetermined, "`x` and `y` cannot be found from line 2"),
        ("rho : [kg/m^3]", Underdetermined, "no equation gives `rho`"),
        ("x + y = 3\n2*x + 2*y = 6", Underdetermined, "`x` and `y` satisfy lines 1 and 2"),
        ("x + y = 1\nx + y + z = 3", Underdetermined, "of `x` and `y` satisfy"),
        ("0.1*x + 0.7*y = 1; 0.3*x + 2.1*y = 3", Underdetermined, "`x` and `y`"),
        ("x * y = 2; x = 2 / y", Underdetermined, "`x` and `y`"),
        ("sin(x)^2 + cos(x)^2 = 1", Underdetermined, "`x`"),
        ("abs(x - 3) + abs(x + 1) = 4", Underdetermined, "`x`"),
        ("x = 1\nx = 2", Contradictory, "`x = 2` contradicts line 1"),
        ("x + y = 3\n2*x + 2*y = 7", Contradictory, "lines 1 and 2"),
        ("x + y + z = 1\nx + y + z = 2", Contradictory, "lines 1 and 2"),
        ("x^2 = 4\nx > 5", Contradictory, "`x > 5` contradicts line 1"),
        ("x^2 = -4", Contradictory, "no real value of `x`"),
        ("x = x + 1", Contradictory, "no real value of `x`"),
        ("1 / (x - 1) = 0", Contradictory, "no real value of `x`"),
        ("(x^2 - 1) / (x - 1) = 2", Contradictory, "no real value of `x`"),
        ("sqrt(x^2 + 1) = x", NotConverged, "`x`"),
        ("exp(x) = x", NotConverged, "`x`"),
        (
            "x^2 + y^2 = 1\nx + y = 5",
            NotConverged,
            "`x` and `y` did not converge to a solution of lines 1 and 2",
        ),
        ("x = -4; y = sqrt(x)", Domain, "`sqrt(x)` has no real value with x = -4"),
        ("x = 0; y = 1 / x", Domain, "`1 / x` divides by zero"),
        ("y = exp(1000)", Overflow, "`exp(1000)`"),
    ];
    for (text, kind, cause) in cases {
        let error = refusal(text);
        assert!(error.kind() == kind && error.message().contains(cause), "{text}: {error:?}");
        assert!(error.line().is_some(), "{text}");
    }
}

#[test]
fn printing_hides_rounding_and_magnitudes_keep_it() {
    assert_eq!(solved("x = 0.1 + 0.2"), "x = 0.3");
    assert_eq!(solution("x = 0.1 + 0.2").get("x").unwrap().magnitude(), 0.1 + 0.2);
    assert_eq!(solved("a = 1000000.1; d = a - 1000000; y = 2 * d"), "d = 0.1; y = 0.2");
    assert_eq!(solved("x = 0.1 + 0.2 - 0.3; y = sin(pi)"), "x = 0; y = 0");
    assert_eq!(solved("x : [ft]; x = 84 [in]"), "x = 7 ft");
    assert_eq!(solved("x = 1 / 3"), "x = 0.333333333333");
    assert!(notes("y = (exp(1e-13) - 1) / 1e-13").contains("few of its digits"));
}

#[test]
fn a_long_recurrence_keeps_its_digits() {
    let steps = (2..200).map(|i| format!("x{i} = 2 * x{} - x{}\n", i - 1, i - 2));
    let text = format!("x0 = 0.125; x1 = 1.25\n{}", steps.collect::<String>());
    assert!(solved(&text).ends_with("x199 = 224"));
    assert!(solved(&text).contains("x198 = 222.875"));
}

proptest! {
    #![proptest_config(seeded(64))]

    /// The unknowns span 24 orders of magnitude, and each equation is dominated by one of them.
    #[test]
    fn a_planted_solution_is_recovered(
        planted in prop::collection::vec((1.0..9.0f64, -12..12i32), 2..7),
        power in 1..4i32,
    ) {
        let count = planted.len();
        let equation = |i: usize| {
            let (j, (a, ten), (b, other)) = ((i + 1) % count, planted[i], planted[(i + 1) % count]);
            let total = 100.0 * a.powi(power) + a * b;
            format!("100 * (x{i} / 1e{ten} [m])^{power} + x{i} * x{j} / 1e{} [m^2] = {total}; x{i} > 0\n", ten + other)
        };
        let found = solution(&(0..count).map(equation).collect::<String>());
        for (i, (digits, ten)) in planted.iter().enumerate() {
            assert_value(&found, &format!("x{i}"), digits * 10f64.powi(*ten));
        }
    }
}

#[test]
fn a_factor_beyond_the_range_of_f64_is_not_taken_for_zero() {
    // 1e300 / e^800, from 300 - 800 / ln 10 in 40-digit arithmetic.
    crate::assert_value(&crate::solution("x = 1e300 * exp(-800)"), "x", 3.667_874_584_177_687e-48);
    crate::assert_value(&crate::solution("x = 1e300 * [qm]^11"), "x", 1e-30);
    crate::assert_value(&crate::solution("x = (-1e-200)^3 / (1e-190)^3"), "x", -1e-30);
    crate::assert_value(&crate::solution("x = 10^400 / 10^398"), "x", 100.0);
}
