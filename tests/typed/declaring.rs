//! Where and how `system_of_units!` can be used.

use engmath::si::units::{METER, SECOND};
use engmath::{System, si};
use engmath_outside::{self as kitchen, units::*};

mod bar {
    engmath::system_of_units! {
        system Bar extends engmath_outside;
        #[prefixes(milli)]
        unit shot = 40 * milliliter;
    }
}

/// The same text twice, under names that the generated code also uses.
macro_rules! awkward {
    ($($module:ident)*) => {$(
        mod $module {
            #[expect(dead_code, reason = "only the names matter")]
            pub struct Result;

            engmath::system_of_units! {
                system Node;
                dimension Option;
                dimension Quantity;
                dimension Unit = Option / Quantity;
                dimension Base = Unit^(1/2);
                dimension Term = Option^13 * Quantity^-7;
                base unit some "in": Option;
                base unit none "fn": Quantity;
                unit factor = 3 * some;
                constant dim = -2 * factor;
            }
        }
    )*};
}

awkward!(first second);

mod outer {
    pub mod inner {
        engmath::system_of_units! {
            system Racing extends crate::declaring::si;
            #[alias(furlongs)]
            #[prefixes(milli..kilo, -deca, -hecto)]
            unit race_length "race" = 2 * lap;
            unit lap = 400 * meter;
            dimension LapRate = Time / Length;
            #[uncertainty(0.5)]
            constant record: Time = 100 * second;
            constant record_pace = record / race_length;
        }
    }
}

#[test]
fn a_system_from_another_crate_with_engmath_renamed() {
    let tap: kitchen::Flow = 4.0 * CUP / (10.0 * kitchen::units::SECOND);
    assert_eq!((tap.to_string(), kitchen::Kitchen::NAME), ("0.1 L/s".to_owned(), "Kitchen"));
}

#[test]
fn units_added_to_another_crates_system() {
    assert_eq!(25.0 * bar::units::SHOT, 1.0 * LITER);
    assert_eq!((1.0 * MILLILITER).display(bar::units::MILLISHOT).to_string(), "25 millishot");
}

#[test]
fn units_dimensions_and_constants_added_to_si() {
    use outer::inner::{LapRate, constants, units::*};
    assert_eq!((1.0 * KILORACE_LENGTH, 5.0 * DECIRACE_LENGTH), (8e5 * METER, 1.0 * LAP));
    let pace: LapRate = constants::RECORD / (1.0 * RACE_LENGTH);
    assert_eq!((pace, constants::uncertainty::RECORD), (constants::RECORD_PACE, 0.5 * SECOND));
    assert_eq!(constants::uncertainty::RECORD_PACE, 0.000625 * SECOND / METER);
}

#[test]
fn twice_in_one_crate_with_any_names_and_exponents() {
    let (some, none) = (4.0 * first::units::SOME, 1.0 * first::units::NONE);
    let root: first::Base = (some / none).sqrt();
    let far: first::Term = (some / 4.0).powi::<13>() / none.powi::<7>();
    assert_eq!(
        (root.to_string(), far.to_string()),
        ("2 in^(1/2)/fn^(1/2)".into(), "1 in¹³/fn⁷".into())
    );
    // Each is a type of its own, however unusual its exponents.
    assert!(std::any::type_name_of_val(&root).contains("dim::Base"));
    assert!(std::any::type_name_of_val(&far).contains("dim::Term"));
    assert_eq!(second::constants::DIM, -2.0 * second::units::FACTOR);
}
