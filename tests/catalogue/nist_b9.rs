//! NIST SP 811, appendix B.9: conversion factors by field, with units as symbols.

use engmath_tests::reference_data;

use crate::lookup::{Amount, TABLE, gloss, named, product_with};
use crate::rows::Rows;

/// The words of this copy that are not our symbols or names, or that mean another unit here.
const WORDS: &[(&str, &str)] = &[
    ("[c]mH2O", "centimeter_of_water"),
    ("[c]mHg", "centimeter_of_mercury"),
    ("[k]lbf", "kip"),
    ("[k]pond", "kilopond"),
    ("[m]mH2O", "millimeter_of_water"),
    ("[m]mHg", "millimeter_of_mercury"),
    ("acre", "survey_acre"),
    ("ang", "angstrom"),
    ("ar", "are"),
    ("AU", "astronomical_unit"),
    ("cal", "international_calorie"),
    ("chain", "survey_chain"),
    ("deltaC", "delta_celsius"),
    ("deltaF", "delta_fahrenheit"),
    ("dry_pt", "dry_pint"),
    ("dry_qt", "dry_quart"),
    ("Gi", "gilbert"),
    ("grav", "standard_gravity"),
    ("GRT", "register_ton"),
    ("Gs", "gauss"),
    ("mil", "angular_mil"),
    ("Nmi", "nautical_mile"),
    ("ozm", "ounce"),
    ("picapt", "point"),
    ("Ra", "degree_rankine"),
    ("RAD", "rad_dose"),
    ("rod", "survey_rod"),
    ("sidereal_hr", "sidereal_hour"),
    ("sidereal_min", "sidereal_minute"),
    ("sidereal_s", "sidereal_second"),
    ("sidereal_yr", "sidereal_year"),
    ("survey_ft", "survey_foot"),
    ("survey_mi", "survey_mile"),
    ("tbs", "tablespoon"),
    ("ton-force", "ton_force"),
    ("tropical_yr", "tropical_year"),
    ("uk_cwt", "long_hundredweight"),
    ("uk_fl_oz", "imperial_fluid_ounce"),
    ("uk_gal", "imperial_gallon"),
    ("us_fathom", "survey_fathom"),
    ("yr", "common_year"),
];

/// Reads a symbol such as `[k]g`, so that the rows check our symbols as well as our factors.
fn read_word(word: &str) -> Amount {
    if let Some(name) = gloss(WORDS, word) {
        return named(name);
    }
    let (prefix, symbol) = word.trim_start_matches('[').split_once(']').unwrap_or(("", word));
    let prefix = TABLE.prefixes.iter().find(|entry| entry.names.symbols.contains(&prefix));
    let unit = TABLE.units.iter().find(|entry| entry.names.symbols.contains(&symbol));
    let prefix = prefix.map_or("", |entry| entry.names.name);
    named(&format!("{prefix}{}", unit.map_or(symbol, |entry| entry.names.name)))
}

fn read(cell: &str) -> Amount {
    product_with(cell.split_once('(').map_or(cell, |(unit, _remark)| unit), read_word)
}

/// No row is skipped.
#[test]
#[ignore = "needs ENGMATH_REFERENCE_DATA"]
fn every_row_holds() {
    let mut rows = Rows::default();
    for file in std::fs::read_dir(reference_data("nist/sp811-b9-unitdb")).unwrap() {
        let path = file.unwrap().path();
        if path.extension().is_none_or(|extension| extension != "csv") {
            continue;
        }
        for line in std::fs::read_to_string(path).unwrap().lines().skip(1) {
            let [from, to, factor, _] = line.split(',').map(str::trim).collect::<Vec<_>>()[..]
            else {
                panic!("not four cells: {line}");
            };
            rows.check_rounded(line, read(from), read(to), factor.parse().unwrap(), 7);
        }
    }
    rows.finish(267);
}
