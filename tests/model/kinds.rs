//! Rotation against frequency, and readings on scales.

use engmath::ErrorKind;

use super::{assert_value, notes, refusal, solution, solved};

#[test]
fn radians_never_turn_into_cycles_without_pi() {
    for text in [
        "f : [Hz]; f = 60 [rpm]",
        "n : [rpm]; n = 1 [Hz]",
        "n : [rad/s]; n = 3000 [1/min]",
        "w = 60 [rpm]; x = w; y = 2 * x; f : [Hz]; f = y",
        "n = 1500 [rpm]; f : [Hz]; f = n * 4 / 2",
        "x = 60 [rpm] + 1 [Hz]",
        "w = 60 [rpm]; f : [Hz]; f = 2 * pi * w",
        "w = 3 [rad/s]; T = 1 / w; f : [Hz]; f = 1 / T",
        "f = 50 [Hz]; y = sin(f * 1 [ms])",
        "Kv = 1000 [rpm/V]; f : [Hz]; f = Kv * 12 [V]",
    ] {
        let error = refusal(text);
        assert!(
            error.kind() == ErrorKind::Mismatch && error.message().contains("2π"),
            "{text}: {error}"
        );
    }
}

#[test]
fn correct_rotation_needs_no_casts() {
    for (text, expected) in [
        ("w = 60 [rpm]; f = w / (2 * pi)", "f = 1 Hz"),
        ("w : [rpm]; f = 50 [Hz]; w = 2 * pi * f", "w = 3000 rpm"),
        ("w = 120 [rpm]; f : [Hz]; f = w / 1 [rev]", "f = 2 Hz"),
        ("w : [rad/s]; w = sqrt(100 [N/m] / 1 [kg])", "w = 10 rad/s"),
        ("w = 4 [rad/s]; v = w * 0.5 [m]", "v = 2 m/s"),
        ("w = 4 [rad/s]; angle = w * 2 [s]", "angle = 8 rad"),
        ("w = 4 [rad/s]; M = 20 [W] / w", "M = 5 N·m"),
        ("f = 50 [Hz]; y = sin(2 * pi * f * 5 [ms])", "y = 1"),
        ("f : [Hz]; f = 1 / (20 [ms])", "f = 50 Hz"),
    ] {
        assert_eq!((solved(text), notes(text)), (expected.into(), String::new()), "{text}");
    }
}

#[test]
fn what_may_be_out_by_two_pi_is_noted() {
    assert_eq!(solved("w = sqrt(100 [N/m] / 1 [kg])"), "w = 10 1/s");
    for text in [
        "n = 60 [rpm]; T = 1 / n",
        "w = 5 [rad/s]; decay = 3 [1/s]; wd = sqrt(w^2 - decay^2)",
        "n = 60 [rpm]; v = pi * 1 [m] * n",
        "n : [rpm]; n = 1 / (2 [s])",
        "n = 60 [rpm]; ratio = n / 1 [Hz]",
        "n = 60 [rpm]; f : [Hz]; f = n * 1 [m] / 2 [m]",
    ] {
        assert!(notes(text).contains("2π"), "{text}");
    }
}

#[test]
fn readings_are_absolute_and_are_reported_on_their_scale() {
    assert_eq!(solved("T : [°C]; T = 32 [°F]"), "T = 0 °C");
    assert_eq!(solved("T : [°F]; T = -40 [°C]"), "T = -40 °F");
    assert_eq!(solved("T1 = 20 [°C]; T2 = 30 [°C]; dT = T2 - T1"), "dT = 10 K");
    assert_eq!(solved("T1 = 20 [°C]; T2 = 30 [°C]; T : [°C]; T = (T1 + T2) / 2"), "T = 25 °C");
    assert_eq!(solved("T1 = 20 [°C]; T : [°C]; T = T1 + 18 [Δ°F]"), "T = 30 °C");
    assert_eq!(solved("c = 2 [J/°C]; Q = c * 3 [K]"), "Q = 6 J");
    assert_eq!(solved("P : [dBm]; S = 20 [dBm]; P = 10 * S"), "P = 30 dBm");

    // A tire warms up: the absolute pressure goes with the absolute temperature.
    let tire =
        solution("p1 = 2 [barg]; T1 = 10 [°C]; T2 = 50 [°C]; p2 : [barg]; p2 / T2 = p1 / T1");
    assert_value(&tire, "p2", 3.01325 * 323.15 / 283.15 - 1.01325);
}

#[test]
fn a_reading_is_not_taken_as_a_difference() {
    for (text, kind) in [
        ("T1 = 20 [°C]; T2 = T1 + 10 [°C]", ErrorKind::Mismatch),
        ("T1 = 20 [°C]; dT = 10 [°C]; T2 = T1 + dT", ErrorKind::Mismatch),
        ("T1 = 20 [°C]; T2 = 30 [°C]; dT : [°C]; dT = T2 - T1", ErrorKind::Mismatch),
        ("T = 20 [°C]; T > 0", ErrorKind::Ambiguous),
        ("T = 2 * 10 [°C]", ErrorKind::Ambiguous),
        ("T = (5 + 5) [°C]", ErrorKind::Syntax),
    ] {
        assert_eq!(refusal(text).kind(), kind, "{text}");
    }
    assert!(notes("Q = 4 [kJ/K] * 10 [°C]").contains("absolute value 283.15 K"));
    assert!(notes("pg = 2 [barg]; p = pg + 1 [atm]").contains("twice"));
    assert!(notes("T : [°C]; T = 20 [°C] - 400 [K]").contains("below the absolute zero"));
    assert!(refusal("G = 3 [dB]").line().is_some());
}
