//! The axioms of the physical-quantities ontology, each as a property named after it.
//!
//! Dimensions are types, so an axiom about them holds if the `let` with that type compiles. The
//! properties draw magnitudes. Where an axiom needs associativity, they are small integers, on
//! which `f64` arithmetic is exact.

use std::any::TypeId;

use engmath::si::{units::*, *};
use engmath::{Dimension, Prod, Quantity, Quot, Raised, Recip, Unit, UnitExpr};
use engmath_tests::seeded;
use proptest::prelude::*;

use crate::assert_close;

mod shop {
    engmath::system_of_units! {
        system Shop from engmath::si;
        base unit inch;
        base unit pound_force;
        base unit minute;
    }
}

fn real() -> impl Strategy<Value = f64> {
    (positive(), any::<bool>())
        .prop_map(|(size, is_negative)| if is_negative { -size } else { size })
}

fn positive() -> impl Strategy<Value = f64> {
    (1.0..10.0, -20..20).prop_map(|(digits, exponent): (f64, i32)| digits * 10f64.powi(exponent))
}

fn whole() -> impl Strategy<Value = f64> {
    (-10_000..10_000).prop_map(|n: i32| f64::from(n))
}

fn dimension_of<D: Dimension>(_: Quantity<D>) -> TypeId {
    TypeId::of::<D>()
}

fn is_positive_in<D: Dimension, U: UnitExpr, W: UnitExpr>(
    unit: Unit<D, U>,
    other: Unit<D, W>,
) -> bool {
    (1.0 * unit).magnitude(other) > 0.0
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn physical_quantity_has_one_dimension_whatever_its_unit(x in real(), y in real()) {
        assert_eq!(dimension_of(x * FOOT), TypeId::of::<dim::Length>());
        assert_eq!(dimension_of(y * (PSI * INCH * MILE)), dimension_of(x * NEWTON));
    }

    #[test]
    fn compatible_quantities_are_those_of_equal_dimension(x in real(), y in real()) {
        assert_eq!(dimension_of(x * MILE), dimension_of(y * METER));
        assert_ne!(dimension_of(x * MILE), dimension_of(y * SECOND));
        assert!((x * MILE).partial_cmp(&(y * METER)).is_some());
    }

    #[test]
    fn constant_quantity_is_a_number_times_a_unit(x in real()) {
        let quantity = Force::from_standard(x);
        assert_eq!(quantity.magnitude(NEWTON) * NEWTON, quantity);
        assert_close((quantity.magnitude(POUND_FORCE) * POUND_FORCE).standard_magnitude(), x);
    }

    #[test]
    fn nondimensional_constant_quantity_is_a_real_number(x in real(), y in real()) {
        let ratio: Dimensionless = (x * METER) / (y * METER);
        assert_eq!(f64::from(ratio), x / y);
        assert_eq!(Dimensionless::from(x) + y, x + y);
    }

    #[test]
    fn magnitude_times_the_unit_is_the_quantity(x in real()) {
        assert_close((x * FOOT).magnitude(FOOT), x);
        assert_close((x * FOOT).magnitude(INCH), 12.0 * x);
    }

    #[test]
    fn magnitude_lets_a_number_be_factored_out(k in real(), x in real()) {
        assert_close((k * (x * MILE)).magnitude(YARD), k * (x * MILE).magnitude(YARD));
    }

    #[test]
    fn zero_quantity_times_any_quantity_is_a_zero_quantity(x in real()) {
        assert_eq!(<Length>::ZERO * (x * NEWTON), Energy::ZERO);
        assert_eq!(0.0 * (x * NEWTON), Force::ZERO);
        assert_eq!(Length::<f64>::ZERO.magnitude(FOOT), 0.0);
    }

    #[test]
    fn relation_extended_to_quantities_holds_of_the_magnitudes_in_any_unit(x in whole(), y in whole()) {
        let (a, b) = (x * FOOT, y * FOOT);
        assert_eq!(a.partial_cmp(&b), x.partial_cmp(&y));
        assert_eq!(a.partial_cmp(&b), a.magnitude(KILOMETER).partial_cmp(&b.magnitude(KILOMETER)));
        assert_eq!((a < b, a <= b, a > b, a >= b), (x < y, x <= y, x > y, x >= y));
    }

    #[test]
    fn comparability_is_a_linear_order(x in whole(), y in whole(), z in whole()) {
        let (a, b, c) = (x * INCH, y * CENTIMETER, z * INCH);
        assert_eq!([a < b, a == b, b < a].iter().filter(|holds| **holds).count(), 1);
        assert!(!(a < b && b < c) || a < c);
    }

    #[test]
    fn physical_dimension_is_an_abelian_group(x in real(), y in real(), z in real()) {
        let (a, b, c) = (x * VOLT, y * PASCAL, z * MOLE);
        assert_eq!(dimension_of(a * b), dimension_of(b * a));
        assert_eq!(dimension_of((a * b) * c), dimension_of(a * (b * c)));
        assert_eq!(dimension_of(a * b * (a * b).recip()), TypeId::of::<dim::Dimensionless>());
    }

    #[test]
    fn identity_dimension_is_the_identity_of_multiplication(x in real(), y in real()) {
        let same: Voltage = (x * VOLT) * Dimensionless::from(y);
        assert_eq!(same, (x * y) * VOLT);
    }

    #[test]
    fn unit_of_measure_is_positive_in_every_compatible_unit(x in positive()) {
        assert!(is_positive_in(INCH, QUETTAMETER) && is_positive_in(PSI.recip(), BAR.recip()));
        assert!((x * (SLUG / HOUR)).magnitude(GRAM / SECOND) > 0.0);
    }

    #[test]
    fn unit_of_measure_is_an_abelian_group(x in real()) {
        assert_eq!(x * (FOOT * POUND), x * (POUND * FOOT));
        assert_eq!(x * ((FOOT * POUND) * HOUR), x * (FOOT * (POUND * HOUR)));
        assert_eq!(x * (PSI * PSI.recip()), x);
    }

    #[test]
    fn unit_of_measure_is_closed_under_expt(x in real()) {
        assert_eq!(x * FOOT.powi::<2>(), x * (FOOT * FOOT));
        assert_eq!(x * FOOT.powi::<2>().pow::<3, 2>(), x * FOOT.powi::<3>());
        assert_close((x * CENTIMETER.sqrt()).magnitude(METER.sqrt()), x / 10.0);
    }

    #[test]
    fn unit_of_measure_commutes_with_constant_quantities(x in real()) {
        assert_eq!(x * FOOT, FOOT * x);
        assert_close(((x * NEWTON) * FOOT).magnitude(JOULE), ((1.0 * FOOT) * (x * NEWTON)).magnitude(JOULE));
    }

    #[test]
    fn identity_unit_is_the_number_one(x in real()) {
        let one = Unit::<dim::Dimensionless>::standard();
        assert_eq!(x * one, x);
        assert_eq!(x * (FOOT * one), x * FOOT);
    }

    #[test]
    fn system_of_units_has_its_base_units_as_standard_units(x in real()) {
        assert_eq!((x * shop::units::INCH).standard_magnitude(), x);
        assert_eq!((x * shop::units::POUND_FORCE).standard_unit(), shop::units::POUND_FORCE);
        assert_eq!((x * POUND).standard_unit(), KILOGRAM);
    }

    #[test]
    fn standard_unit_is_composed_from_the_base_units(x in real()) {
        assert_eq!((x * PSI).standard_unit(), KILOGRAM / METER / SECOND / SECOND);
        assert_close((x * PSI).convert::<shop::Pressure>().standard_magnitude(), x);
    }

    #[test]
    fn magnitude_in_system_of_units_is_the_magnitude_in_its_standard_unit(x in real()) {
        let speed = x * (MILE / HOUR);
        assert_eq!(speed.magnitude_in_system::<Si>(), speed.magnitude(METER / SECOND));
        assert_eq!(speed.magnitude_in_system::<shop::Shop>(), speed.magnitude(INCH / MINUTE));
    }

    #[test]
    fn orthogonal_dimension_set_gives_each_dimension_one_composition(x in real()) {
        // Mass is composable from force, length and time in just one way.
        let mass: shop::Mass = x * (shop::units::POUND_FORCE * shop::units::MINUTE.powi::<2>() / shop::units::INCH);
        assert_close(mass.convert::<Mass>().magnitude(SLUG), x * 3600.0 * 12.0);
    }

    #[test]
    fn dimension_composable_from_products_and_powers(x in positive(), y in positive()) {
        let speed: Velocity = ((x * JOULE) / (y * KILOGRAM)).sqrt();
        assert_eq!(speed.magnitude(METER / SECOND), (x / y).sqrt());
    }

    #[test]
    fn plus_adds_the_magnitudes_in_any_unit(x in positive(), y in positive()) {
        assert_close((x * FOOT + y * FOOT).magnitude(FOOT), x + y);
    }

    #[test]
    fn plus_is_an_abelian_group_for_each_dimension(x in whole(), y in whole(), z in whole()) {
        let (a, b, c) = (x * KILOMETER, y * METER, z * METER);
        assert_eq!(a + b, b + a);
        assert_eq!((a + b) + c, a + (b + c));
        assert_eq!(a + Length::ZERO, a);
        assert_eq!(a + -a, Length::ZERO);
    }

    #[test]
    fn minus_adds_the_negation(x in real(), y in real()) {
        assert_eq!(x * FOOT - y * INCH, x * FOOT + -(y * INCH));
        assert_eq!(-(x * FOOT), (-x) * FOOT);
    }

    #[test]
    fn times_multiplies_magnitudes_and_dimensions(x in real(), y in real()) {
        let product: Quantity<Prod<dim::Length, dim::Time>> = (x * FOOT) * (y * HOUR);
        assert_close(product.magnitude(FOOT * HOUR), x * y);
    }

    #[test]
    fn times_is_commutative_associative_and_distributive(x in whole(), y in whole(), z in whole()) {
        let (a, b, c) = (x * METER, y * SECOND, z * SECOND);
        assert_eq!(a * b, b * a);
        assert_eq!((a * b) * c, a * (b * c));
        assert_eq!(a * (b + c), a * b + a * c);
    }

    #[test]
    fn recip_is_the_inverse_of_times(x in real()) {
        let inverse: Quantity<Recip<dim::Length>> = (x * FOOT).recip();
        assert_close((inverse * (x * FOOT)).into(), 1.0);
        assert_eq!(inverse, 1.0 / (x * FOOT));
    }

    #[test]
    fn divide_multiplies_by_the_recip(x in real(), y in real()) {
        let quotient: Quantity<Quot<dim::Mass, dim::Time>> = (x * POUND) / (y * HOUR);
        assert_close(quotient.magnitude(POUND / HOUR), x / y);
        assert_close((quotient / ((x * POUND) * (y * HOUR).recip())).into(), 1.0);
    }

    #[test]
    fn expt_raises_magnitude_and_dimension(x in positive()) {
        let q = x * FOOT;
        let power: Quantity<Raised<dim::Length, 3, 2>> = q.pow::<3, 2>();
        assert_close(power.magnitude(FOOT.pow::<3, 2>()), x.powf(1.5));
        assert_eq!((q.powi::<0>(), q.powi::<1>()), (Dimensionless::from(1.0), q));
        assert_close((q.powi::<2>() * q.powi::<3>() / q.powi::<5>()).into(), 1.0);
        assert_close((q.powi::<2>().powi::<-3>() / q.powi::<-6>()).into(), 1.0);
    }

    #[test]
    fn summation_is_repeated_plus(terms in prop::collection::vec(whole(), 0..20)) {
        let lengths: Vec<Length> = terms.iter().map(|&x| x * KILOMETER).collect();
        assert_eq!(lengths.iter().sum::<Length>(), terms.iter().sum::<f64>() * KILOMETER);
        assert_eq!(lengths.iter().copied().sum::<Length>(), lengths.iter().fold(Length::ZERO, |a, b| a + b));
    }
}
