//! NIST SP 811, appendix B.8: conversion factors in alphabetical order, with units in prose.

use engmath::si::units::*;
use engmath_tests::reference_data;

use crate::lookup::{Amount, gloss, named, product};
use crate::rows::Rows;

/// The rows that are not checked: from, to and why.
const SKIPPED: &[(&str, &str, &str)] = &[
    ("degree Celsius (temperature) (°C)", "kelvin (K)", OFFSET),
    ("degree centigrade (temperature)", "degree Celsius (°C)", OFFSET),
    ("degree Fahrenheit (temperature) (°F)", "degree Celsius (°C)", OFFSET),
    ("degree Fahrenheit (temperature) (°F)", "kelvin (K)", OFFSET),
    ("kelvin (K)", "degree Celsius (°C)", OFFSET),
    ("degree Rankine (°R)", "kelvin (K)", "no factor; the row for the interval has it"),
    (
        "mile per gallon (U.S.) (mpg) (mi/gal)",
        "liter per 100 kilometer (L/100 km)",
        "no factor: the two are reciprocal; see `fuel_economy_is_the_reciprocal_of_consumption`",
    ),
    (
        "faraday (based on carbon 12)",
        "coulomb (C)",
        "older than the SI of 2019; see `the_faraday_of_b8_is_out_of_date`",
    ),
];
const OFFSET: &str = "no factor: a formula between points on scales";

/// NIST gives seven digits, but fewer in the rows that begin so.
const FEWER_DIGITS: &[(&str, i32)] = &[
    ("British thermal unit (59 °F)", 6),
    ("centimeter of water (4 °C)", 6),
    ("foot of water (39.2 °F)", 6),
    ("horsepower (U.K.)", 5),
    ("inch of mercury (32 °F)", 6),
    ("inch of water (39.2 °F)", 6),
    ("perm ", 6),
];

/// NIST's phrases that are not our names with spaces for underscores.
const PHRASES: &[(&str, &str)] = &[
    ("acceleration of free fall, standard", "standard_gravity"),
    ("acre (based on U.S. survey foot)", "survey_acre"),
    ("acre foot (based on U.S. survey foot)", "survey_acre_foot"),
    ("ångström", "angstrom"),
    ("astronomical unit", "astronomical_unit"),
    ("atmosphere, standard", "atmosphere"),
    ("atmosphere, technical", "technical_atmosphere"),
    ("British thermal unitIT", "international_btu"),
    ("British thermal unitth", "thermochemical_btu"),
    ("British thermal unit (mean)", "mean_btu"),
    ("British thermal unit (39 °F)", "btu_39f"),
    ("British thermal unit (59 °F)", "btu_59f"),
    ("British thermal unit (60 °F)", "btu_60f"),
    ("calorieIT", "international_calorie"),
    ("calorieth", "thermochemical_calorie"),
    ("calorie (cal) (mean)", "mean_calorie"),
    ("calorie (15 °C)", "calorie_15c"),
    ("calorie (20 °C)", "calorie_20c"),
    ("calorieIT, kilogram", "international_food_calorie"),
    ("calorieth , kilogram", "food_calorie"),
    ("calorie (mean), kilogram", "1000 mean_calorie"),
    ("carat, metric", "carat"),
    ("centimeter of mercury (0 °C)", "centimeter_of_mercury_0c"),
    ("centimeter of mercury, conventional", "centimeter_of_mercury"),
    ("centimeter of water (4 °C)", "centimeter_of_water_4c"),
    ("centimeter of water, conventional", "centimeter_of_water"),
    ("chain (based on U.S. survey foot)", "survey_chain"),
    ("circular mil", "circular_mil"),
    ("circular-mil", "circular_mil"),
    ("day (sidereal)", "sidereal_day"),
    ("degree Celsius", "delta_celsius"),
    ("degree centigrade", "delta_celsius"),
    ("degree Fahrenheit", "delta_fahrenheit"),
    ("degree Rankine", "degree_rankine"),
    ("EMU of capacitance", "abfarad"),
    ("EMU of current", "abampere"),
    ("EMU of electric potential", "abvolt"),
    ("EMU of inductance", "abhenry"),
    ("EMU of resistance", "abohm"),
    ("ESU of capacitance", "statfarad"),
    ("ESU of current", "statampere"),
    ("ESU of electric potential", "statvolt"),
    ("ESU of inductance", "stathenry"),
    ("ESU of resistance", "statohm"),
    ("fathom (based on U.S. survey foot)", "survey_fathom"),
    ("fluid ounce", "fluid_ounce"),
    ("foot (U.S. survey)", "survey_foot"),
    ("foot of mercury, conventional", "foot_of_mercury"),
    ("foot of water (39.2 °F)", "foot_of_water_39f"),
    ("foot of water, conventional", "foot_of_water"),
    ("gal", "galileo"),
    ("gallon [Canadian and U.K. (Imperial)]", "imperial_gallon"),
    ("gill [Canadian and U.K. (Imperial)]", "imperial_gill"),
    ("gon", "gradian"),
    ("horsepower (boiler)", "boiler_horsepower"),
    ("horsepower (electric)", "electric_horsepower"),
    ("horsepower (metric)", "metric_horsepower"),
    ("horsepower (U.K.)", "imperial_horsepower"),
    ("horsepower (water)", "water_horsepower"),
    ("hour (sidereal)", "sidereal_hour"),
    ("hundredweight (long, 112 lb)", "long_hundredweight"),
    ("hundredweight (short, 100 lb)", "short_hundredweight"),
    ("inch of mercury (32 °F)", "inch_of_mercury_32f"),
    ("inch of mercury (60 °F)", "inch_of_mercury_60f"),
    ("inch of mercury, conventional", "inch_of_mercury"),
    ("inch of water (39.2 °F)", "inch_of_water_39f"),
    ("inch of water (60 °F)", "inch_of_water_60f"),
    ("inch of water, conventional", "inch_of_water"),
    ("kilocalorieIT", "kilointernational_calorie"),
    ("kilocalorieth", "kilocalorie"),
    ("kilocalorie (mean)", "1000 mean_calorie"),
    ("kilowatt hour", "kilowatt_hour"),
    ("kip per square inch", "ksi"),
    ("light year", "light_year"),
    ("mil (angle)", "angular_mil"),
    ("mile (based on U.S. survey foot)", "survey_mile"),
    ("mile, nautical", "nautical_mile"),
    ("millimeter of mercury, conventional", "millimeter_of_mercury"),
    ("millimeter of water, conventional", "millimeter_of_water"),
    ("minute (angle)", "arcminute"),
    ("minute (sidereal)", "sidereal_minute"),
    ("ounce (avoirdupois)-force", "ounce_force"),
    ("ounce (troy or apothecary)", "troy_ounce"),
    ("ounce [Canadian and U.K. fluid (Imperial)]", "imperial_fluid_ounce"),
    ("ounce (U.S. fluid)", "fluid_ounce"),
    ("perm (23 °C)", "perm_23c"),
    ("perm inch (23 °C)", "perm_23c inch"),
    ("pica (printer's)", "printers_pica"),
    ("pint (U.S. dry)", "dry_pint"),
    ("point (printer's)", "printers_point"),
    ("pound (troy or apothecary)", "troy_pound"),
    ("quart (U.S. dry)", "dry_quart"),
    ("rad (absorbed dose)", "rad_dose"),
    ("rod (based on U.S. survey foot)", "survey_rod"),
    ("second (angle)", "arcsecond"),
    ("second (sidereal)", "sidereal_second"),
    ("therm (EC)", "ec_therm"),
    ("therm (U.S.)", "us_therm"),
    ("ton, assay", "assay_ton"),
    ("ton, long", "long_ton"),
    ("ton, metric", "tonne"),
    ("ton of refrigeration", "ton_of_refrigeration"),
    ("ton of TNT", "ton_of_tnt"),
    ("ton, register", "register_ton"),
    ("ton, short", "short_ton"),
    ("unit pole", "unit_pole"),
    ("year (365 days)", "common_year"),
    ("year (sidereal)", "sidereal_year"),
    ("year (tropical)", "tropical_year"),
];

/// Splits off the next phrase, bracketed remark or word.
fn next_piece(text: &str) -> (&str, &str) {
    let ends_a_word = |at: usize| !text[at..].starts_with(char::is_alphabetic);
    let phrase = PHRASES
        .iter()
        .filter(|(phrase, _)| text.starts_with(phrase) && ends_a_word(phrase.len()))
        .map(|(phrase, _)| phrase.len())
        .max();
    let mut depth = 0;
    let space = text.find(|c| {
        depth += i32::from("([".contains(c)) - i32::from(")]".contains(c));
        c == ' ' && depth == 0
    });
    text.split_at(phrase.or(space).unwrap_or(text.len()))
}

/// Reads `pound per square foot (lb/ft2)`. A remark that no phrase takes in is dropped, which
/// leaves the default unit of that name: if that is the wrong one, the row fails.
fn read(prose: &str) -> Amount {
    let prose = prose.replace("to the fourth power", "fourth");
    let mut rest = prose.as_str();
    let mut terms: Vec<(Amount, i16)> = Vec::new();
    let (mut sign, mut power) = (1, 1);
    while !rest.is_empty() {
        let (piece, after) = next_piece(rest);
        rest = after.trim_start_matches([' ', ',']);
        match piece {
            "per" | "reciprocal" => sign = -1,
            "square" => power = 2,
            "cubic" => power = 3,
            "squared" => terms.last_mut().unwrap().1 *= 2,
            "fourth" => terms.last_mut().unwrap().1 *= 4,
            remark if remark.starts_with(['(', '[']) => {}
            word => {
                let unit =
                    gloss(PHRASES, word).map_or_else(|| named(&word.replace('-', "_")), product);
                terms.push((unit, sign * std::mem::replace(&mut power, 1)));
            }
        }
    }
    terms.into_iter().fold(Amount::ONE, |amount, (unit, power)| amount.times(unit, power))
}

#[test]
#[ignore = "needs ENGMATH_REFERENCE_DATA"]
fn every_convertible_row_holds() {
    let table = std::fs::read_to_string(reference_data("nist/sp811-b8.tsv")).unwrap();
    let mut rows = Rows::default();
    for line in table.lines().skip(1) {
        let [from, to, factor, ..] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("a short row: {line}");
        };
        if let Some((.., why)) = SKIPPED.iter().find(|row| (row.0, row.1) == (from, to)) {
            println!("skipped {from} to {to}: {why}");
            continue;
        }
        let digits = FEWER_DIGITS.iter().find(|row| from.starts_with(row.0)).map_or(7, |row| row.1);
        rows.check_rounded(line, read(from), read(to), factor.parse().unwrap(), digits);
    }
    rows.finish(452 - SKIPPED.len());
}

#[test]
fn the_faraday_of_b8_is_out_of_date() {
    let defined = 6.022_140_76e23 * 1.602_176_634e-19;
    assert_eq!(format!("{defined:.2}"), "96485.33", "where B.8 has 96485.31");
    approx::assert_ulps_eq!((1.0 * FARADAY).magnitude(COULOMB), defined);
}

#[test]
fn fuel_economy_is_the_reciprocal_of_consumption() {
    // SP 811 says to divide 235.215 by the number of miles per gallon.
    let consumption = (1.0 * MILE_PER_GALLON).recip().magnitude(LITER_PER_100_KILOMETERS);
    assert_eq!(format!("{consumption:.3}"), "235.215");
}
