//! What quantities and units print.

use engmath::si::{units::*, *};

#[test]
fn a_quantity_prints_its_standard_unit() {
    assert_eq!((9.81 * NEWTON).to_string(), "9.81 N");
    assert_eq!(format!("{:?}", 2.0 * KILOGRAM), "2.0 kg");
    assert_eq!((3.0 * METER / SECOND / SECOND).to_string(), "3 m/s²");
    assert_eq!((3.0 * RADIAN / SECOND).to_string(), "3 rad/s");
    assert_eq!((3.0 * NEWTON_METER).to_string(), "3 N·m");
    assert_eq!((3.0 * JOULE / KILOGRAM).to_string(), "3 J/kg");
    assert_eq!((1.0 * METER / (4.0 * METER)).to_string(), "0.25");
    assert_eq!((2.0 * KELVIN / (CANDELA * MOLE.powi::<12>())).to_string(), "2 K/(mol¹²·cd)");
    assert_eq!((2.0 / (CANDELA * MOLE)).to_string(), "2 mol⁻¹·cd⁻¹");
}

#[test]
fn the_alternate_flag_keeps_to_ascii() {
    assert_eq!(
        format!("{:#}", 2.0 * KELVIN * METER / (CANDELA * MOLE.powi::<2>())),
        "2 m*K/(mol^2*cd)"
    );
    assert_eq!(format!("{:#}", (4.7e-6 * OHM).display_prefixed()), "4.7 uohm");
    assert_eq!(format!("{0} {0:#}", (90.0 * DEGREE).display(DEGREE)), "90° 90 deg");
    assert_eq!(format!("{:#} {:#}", CELSIUS.at(20.0), VOLT / HERTZ.sqrt()), "20 degC V/Hz^(1/2)");
    assert_eq!(format!("{:#?}", 2.0 * OHM), "2.0 Ω");
}

#[test]
fn width_covers_the_unit_and_precision_the_number() {
    let area = 1.5 * METER * METER;
    assert_eq!(
        format!("[{area:10.2}] [{area:<8}] [{area:*^9}]"),
        "[   1.50 m²] [1.5 m²  ] [*1.5 m²**]"
    );
    assert_eq!(format!("{area:+} {:08.1} {area:2}", -area), "+1.5 m² -01.5 m² 1.5 m²");
    assert_eq!(format!("{0:.2e} {0:E}", 12345.0 * PASCAL), "1.23e4 Pa 1.2345E4 Pa");
    assert_eq!(format!("[{FOOT:4}] [{:>9.1}]", CELSIUS.at(21.25)), "[ft  ] [  21.2 °C]");
}

#[test]
fn a_converted_value_prints_as_it_was_written() {
    for n in 1..=2000 {
        let (whole, tenths) = (f64::from(n), f64::from(n) / 10.0);
        assert_eq!((whole * FOOT).display(FOOT).to_string(), format!("{n} ft"));
        assert_eq!((tenths * PSI).display(PSI).to_string(), format!("{tenths} psi"));
        assert_eq!((INCH * tenths as f32).display(INCH).to_string(), format!("{tenths} in"));
    }
    // Digits that matter are kept.
    assert_eq!((1.0 * METER).display(YARD).to_string(), format!("{} yd", 1250.0 / 1143.0));
}

#[test]
fn the_automatic_prefix_leaves_one_to_a_thousand() {
    let printed = [
        (0.1 * SECOND).display_prefixed(),
        (1000.0 * METER).display_prefixed(),
        (999.0 * METER).display_prefixed(),
        (-0.001 * AMPERE).display_prefixed(),
        (0.5 * KILOGRAM).display_prefixed(),
        (2500.0 * KILOGRAM).display_prefixed(),
        (3e8 * METER / SECOND).display_prefixed(),
        (2e-6 * METER * METER).display_prefixed(),
        (0.5 * METER * METER).display_prefixed(),
        (1e-33 * FARAD).display_prefixed(),
        (0.0 * KILOGRAM).display_prefixed(),
        (f64::INFINITY * WATT).display_prefixed(),
        Dimensionless::from(5000.0).display_prefixed(),
    ];
    let expected = [
        "100 ms", "1 km", "999 m", "-1 mA", "500 g", "2.5 Mg", "300 Mm/s", "2 mm²", "0.5 m²",
        "0.001 qF", "0 kg", "inf W", "5000",
    ];
    assert_eq!(printed.map(|quantity| quantity.to_string()), expected);
}

#[test]
fn units_print_with_repeats_merged() {
    assert_eq!((POUND_FORCE / INCH / INCH).to_string(), "lbf/in²");
    assert_eq!((WATT / (METER * KELVIN)).to_string(), "W/(m·K)");
    assert_eq!((KILOMETER * HOUR / METER / HOUR).to_string(), "km/m");
    assert_eq!((FOOT / FOOT).to_string(), "1");
}
