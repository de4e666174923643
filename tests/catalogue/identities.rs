//! Ratios that the standards fix hold exactly, in the types and in the tables.

use engmath::si::units::*;

use crate::lookup::TABLE;

/// Each line says that two quantities are equal under `==`.
macro_rules! identities {
    ($($test:ident { $($m:literal $left:expr => $n:literal $right:expr;)* })*) => {$(
        #[test]
        fn $test() {$(
            let (m, n) = (f64::from($m), f64::from($n));
            assert_eq!(m * $left, n * $right, stringify!($m $left => $n $right));
        )*}
    )*};
}

identities! {
    the_four_that_rounded_factors_miss {
        1 POUND => 16 OUNCE;
        1 GALLON => 231 CUBIC_INCH;
        1 ATMOSPHERE => 760 TORR;
        1 SQUARE_MILE => 640 ACRE;
    }
    lengths {
        1 FOOT => 12 INCH;
        1 YARD => 3 FOOT;
        100 INCH => 254 CENTIMETER;
        1 INCH => 1000 MIL;
        1 INCH => 72 POINT;
        1 INCH => 6 PICA;
        1 FATHOM => 2 YARD;
        1 CHAIN => 22 YARD;
        1 ROD => 25 LINK;
        1 MILE => 8 FURLONG;
        1 MILE => 320 ROD;
        1 MILE => 1760 YARD;
        1 NAUTICAL_MILE => 1852 METER;
        1 NANOMETER => 10 ANGSTROM;
        1 LIGHT_SECOND => 299_792_458 METER;
        1 LIGHT_YEAR => 31_557_600 LIGHT_SECOND;
        1 ROMAN_MILLE_PASSUS => 5000 ROMAN_PES;
    }
    survey_units {
        3937 SURVEY_FOOT => 1200 METER;
        499_999 SURVEY_FOOT => 500_000 FOOT;
        499_999 SURVEY_MILE => 500_000 MILE;
        1 SURVEY_MILE => 80 SURVEY_CHAIN;
        1 SURVEY_FURLONG => 1000 SURVEY_LINK;
        1 SURVEY_ACRE => 43_560 SURVEY_FOOT * SURVEY_FOOT;
        1 SURVEY_SECTION => 1 SURVEY_MILE * SURVEY_MILE;
        1 SURVEY_ACRE_FOOT => 1 SURVEY_ACRE * SURVEY_FOOT;
    }
    areas_and_volumes {
        1 ACRE => 43_560 SQUARE_FOOT;
        1 ACRE => 4840 SQUARE_YARD;
        1 SQUARE_FOOT => 144 SQUARE_INCH;
        1 SQUARE_KILOMETER => 100 HECTARE;
        1 CUBIC_METER => 1000 LITER;
        1 MILLILITER => 1 CUBIC_CENTIMETER;
        1 CUBIC_FOOT => 1728 CUBIC_INCH;
        1 CUBIC_FOOT => 12 BOARD_FOOT;
        1 CUBIC_YARD => 27 CUBIC_FOOT;
        1 GALLON => 8 PINT;
        1 GALLON => 128 FLUID_OUNCE;
        1 GALLON => 61_440 MINIM;
        1 QUART => 4 CUP;
        1 CUP => 16 TABLESPOON;
        1 CUP => 48 TEASPOON;
        1 BARREL => 9702 CUBIC_INCH;
        1 BUSHEL => 64 DRY_PINT;
        1 BUSHEL => 8 DRY_GALLON;
        1 IMPERIAL_GALLON => 160 IMPERIAL_FLUID_OUNCE;
        1 IMPERIAL_GALLON => 76_800 IMPERIAL_MINIM;
        1 IMPERIAL_BUSHEL => 64 IMPERIAL_PINT;
        1 FIRKIN => 9 IMPERIAL_GALLON;
        1 ROMAN_JUGERUM => 28_800 ROMAN_PES_QUADRATUS;
        1 ROMAN_AMPHORA_QUADRANTAL => 3 ROMAN_MODIUS;
    }
    masses {
        1 POUND => 7000 GRAIN;
        1 POUND => 256 DRAM;
        1 TROY_OUNCE => 480 GRAIN;
        1 TROY_OUNCE => 8 APOTHECARIES_DRAM;
        175 TROY_POUND => 144 POUND;
        1 SHORT_TON => 20 SHORT_HUNDREDWEIGHT;
        1 LONG_TON => 2240 POUND;
        1 LONG_TON => 160 STONE;
        6 ASSAY_TON => 175 GRAM;
        1 GRAM => 5 CARAT;
        1 SLINCH => 12 SLUG;
        1 TEX => 9 DENIER;
    }
    times_and_angles {
        1 DAY => 86_400 SECOND;
        1 WEEK => 168 HOUR;
        4 JULIAN_YEAR => 1461 DAY;
        400 GREGORIAN_YEAR => 146_097 DAY;
        1 YEAR => 12 MONTH;
        1 SIDEREAL_DAY => 86_400 SIDEREAL_SECOND;
        1 REVOLUTION => 360 DEGREE;
        1 DEGREE => 3600 ARCSECOND;
        9 DEGREE => 10 GRADIAN;
        9 DEGREE => 160 ANGULAR_MIL;
        1 HOUR_ANGLE => 15 DEGREE;
        1 RPM => 6 DEGREE_PER_SECOND;
        1 SQUARE_DEGREE => 3600 SQUARE_ARCMINUTE;
    }
    mechanics {
        15 MILE_PER_HOUR => 22 FOOT_PER_SECOND;
        18 KILOMETER_PER_HOUR => 5 METER_PER_SECOND;
        1 POUND_FORCE => 16 OUNCE_FORCE;
        1 POUND_FORCE => 1 SLUG * FOOT_PER_SECOND_SQUARED;
        1 TON_FORCE => 2 KIP;
        1 NEWTON => 100_000 DYNE;
        1 JOULE => 10_000_000 ERG;
        1 POUND_FORCE_FOOT => 192 OUNCE_FORCE_INCH;
        1 HORSEPOWER => 33_000 FOOT_POUND / MINUTE;
        1 PSI => 144 PSF;
        1 KSI => 1000 PSI;
        1 BAR => 1000 HECTOPASCAL;
        1 TECHNICAL_ATMOSPHERE => 10 METER_OF_WATER;
        10 INCH_OF_MERCURY => 254 MILLIMETER_OF_MERCURY;
        1 CENTIPOISE => 1 MILLIPASCAL * SECOND;
        1 CENTISTOKES => 1 SQUARE_MILLIMETER / SECOND;
    }
    heat_and_electricity {
        5 KELVIN => 9 DEGREE_RANKINE;
        5 DELTA_CELSIUS => 9 DELTA_FAHRENHEIT;
        1 BTU / POUND => 2326 JOULE_PER_KILOGRAM;
        1 BTU / POUND / DELTA_FAHRENHEIT => 1 INTERNATIONAL_CALORIE / GRAM / KELVIN;
        1 TON_OF_REFRIGERATION => 200 BTU / MINUTE;
        1 TON_OF_TNT => 4184 MEGAJOULE;
        1 TONNE_OF_OIL_EQUIVALENT => 11_630 KILOWATT_HOUR;
        1 KILOWATT_HOUR => 3600 KILOJOULE;
        5 MILLIAMPERE_HOUR => 18 COULOMB;
        1 TESLA => 10_000 GAUSS;
        1 WEBER => 100_000_000 MAXWELL;
        1_000_000 STATVOLT => 299_792_458 VOLT;
    }
    radiation_and_data {
        1 CURIE => 37 GIGABECQUEREL;
        1 GRAY => 100 RAD_DOSE;
        1 SIEVERT => 100 REM;
        1 KIBIBYTE => 8192 BIT;
        1 MEBIBYTE => 1024 KIBIBYTE;
        1 MEGABIT => 125 KILOBYTE;
        1 PERCENT => 10_000 PART_PER_MILLION;
    }
}

#[test]
fn only_what_is_defined_exactly_says_so() {
    let factor = |name: &str| TABLE.units.iter().find(|u| u.names.name == name).unwrap().factor;
    for name in ["psi", "torr", "btu", "electronvolt", "parsec", "oersted", "statfarad", "darcy"] {
        assert!(factor(name).is_exact(), "{name}");
    }
    for name in ["dalton", "hartree", "solar_mass", "sidereal_hour", "btu_60f", "roman_urna"] {
        assert!(factor(name).is_measured(), "{name}");
    }
    for name in ["nat", "trit", "hartley", "deciban"] {
        assert!(!factor(name).is_exact() && !factor(name).is_measured(), "{name}");
    }
}

#[test]
fn logarithmic_units_of_information() {
    assert_eq!((1.0 * NAT).magnitude(BIT), std::f64::consts::LOG2_E);
    assert_eq!((1.0 * HARTLEY).magnitude(BIT), std::f64::consts::LOG2_10);
    approx::assert_ulps_eq!((1.0 * TRIT).magnitude(BIT), 3f64.log2());
}
