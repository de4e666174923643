//! A name with several meanings has one documented default, and a name for each meaning.

use engmath::si::units::*;

/// The default equals the first variant and none of the others.
macro_rules! defaults {
    ($($test:ident: $default:ident is $variant:ident, not $($other:ident),+;)*) => {$(
        #[test]
        fn $test() {
            assert_eq!(1.0 * $default, 1.0 * $variant);
            $(assert_ne!(1.0 * $default, 1.0 * $other);)+
        }
    )*};
}

defaults! {
    gallon: GALLON is US_GALLON, not IMPERIAL_GALLON, DRY_GALLON;
    calorie: CALORIE is THERMOCHEMICAL_CALORIE,
        not INTERNATIONAL_CALORIE, MEAN_CALORIE, CALORIE_15C, CALORIE_20C, FOOD_CALORIE;
    btu: BTU is INTERNATIONAL_BTU, not THERMOCHEMICAL_BTU, MEAN_BTU, BTU_39F, BTU_59F, BTU_60F;
    ton: TON is SHORT_TON, not LONG_TON, TONNE, ASSAY_TON;
    hundredweight: HUNDREDWEIGHT is SHORT_HUNDREDWEIGHT, not LONG_HUNDREDWEIGHT;
    horsepower: HORSEPOWER is MECHANICAL_HORSEPOWER,
        not METRIC_HORSEPOWER, ELECTRIC_HORSEPOWER, BOILER_HORSEPOWER, WATER_HORSEPOWER;
    year: YEAR is JULIAN_YEAR,
        not COMMON_YEAR, LEAP_YEAR, GREGORIAN_YEAR, TROPICAL_YEAR, SIDEREAL_YEAR;
}

#[test]
fn land_is_measured_in_international_feet() {
    assert_eq!((1.0 * FATHOM).magnitude(METER), 1.8288);
    assert_eq!((1.0 * ROD).magnitude(METER), 5.0292);
    assert_eq!((1.0 * CHAIN).magnitude(METER), 20.1168);
    assert_eq!((1.0 * ACRE).magnitude(SQUARE_METER), 4_046.856_422_4);
}
