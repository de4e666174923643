//! The type-level arithmetic: generic code, names, and the whole range of exponents.

use engmath::si::{units::*, *};
use engmath::{Cbrt, Dimension, Prod, Quantity, Quot, Raised, Recip, Sqrt};

fn rate<D: Dimension<System = Si>>(x: Quantity<D>, t: Time) -> Quantity<Quot<D, dim::Time>> {
    x / t
}

fn geometric_mean<A: Dimension, B: Dimension<System = A::System>>(
    a: Quantity<A>,
    b: Quantity<B>,
) -> Quantity<Sqrt<Prod<A, B>>> {
    (a * b).sqrt()
}

fn inverse_side<D: Dimension>(volume: Quantity<D>) -> Quantity<Recip<Cbrt<D>>> {
    1.0 / (volume + volume).cbrt()
}

#[test]
fn generic_code_needs_no_where_clause() {
    let acceleration: Acceleration = rate(rate(8.0 * METER, 2.0 * SECOND), 2.0 * SECOND);
    assert_eq!(acceleration, 2.0 * METER / SECOND / SECOND);
    let side: Length = geometric_mean(2.0 * METER, 8.0 * METER);
    assert_eq!(side, 4.0 * METER);
    assert_eq!(inverse_side(4.0 * METER.powi::<3>()), 0.5 / METER);
}

#[test]
fn quantities_have_the_layout_of_their_number_and_units_none() {
    assert_eq!((size_of::<Force>(), size_of::<Force<f32>>(), size_of::<Force<i16>>()), (8, 4, 2));
    assert_eq!(size_of_val(&(MILE / HOUR)), 0);
}

#[test]
fn lennard_jones_fits() {
    let (sigma, r, depth) = (2.0 * METER, 1.0 * METER, 1.0 * JOULE);
    let repulsion = 48.0 * depth * sigma.powi::<12>();
    let force: Force =
        repulsion / r.powi::<13>() - 24.0 * depth * sigma.powi::<6>() / r.powi::<7>();
    assert_eq!(force, (48.0 * 4096.0 - 24.0 * 64.0) * NEWTON);
}

/// Checks `Length^(a/12) * Length^(b/12)` against `Length^((a+b)/12)`, and the quotient back.
macro_rules! sums {
    ($($a:tt / $p:tt + $b:tt / $q:tt = $c:tt / $r:tt;)*) => {$(
        let (a, b) = (METER.pow::<{ $a }, $p>() * 2.0, METER.pow::<{ $b }, $q>() * 3.0);
        let sum: Quantity<Raised<dim::Length, { $c }, $r>> = a * b;
        assert_eq!((sum / b, sum / a, b * a), (a, b, sum));
    )*};
}

#[test]
#[expect(unused_parens, reason = "a negative literal must be one token tree")]
fn exponents_add_across_the_whole_range() {
    sums! {
        24 / 1 + (-24) / 1 = 0 / 1;
        12 / 1 + 12 / 1 = 24 / 1;
        (-23) / 1 + (-1) / 1 = (-24) / 1;
        1 / 2 + 1 / 3 = 5 / 6;
        (-1) / 4 + 1 / 12 = (-1) / 6;
        23 / 2 + (-23) / 3 = 23 / 6;
        (-11) / 12 + (-1) / 12 = (-1) / 1;
    }
    let almost = (1.0 * METER).powi::<24>() / (1.0 * METER).pow::<1, 12>();
    let back: Dimensionless = almost * almost.recip();
    assert_eq!((back, almost.to_string()), (1.0.into(), "1 m^(287/12)".to_owned()));
}

#[test]
fn roots_of_every_degree_are_exact() {
    let length = 2.0 * METER;
    assert_eq!(length.powi::<4>().pow::<1, 4>(), length);
    assert_eq!(length.powi::<5>().pow::<1, 5>(), length);
    assert_eq!((-length).powi::<5>().pow::<1, 5>(), -length);
    assert_eq!((4.0 * METER).pow::<5, 2>().pow::<2, 5>(), 4.0 * METER);
    assert_eq!((8.0 * METER).pow::<-5, 3>().pow::<-3, 5>(), 8.0 * METER);
    assert_eq!((64.0 * METER).pow::<-3, 2>().cbrt().pow::<-2, 1>(), 64.0 * METER);
    assert_eq!(length.powi::<9>().pow::<2, 9>(), length * length);
    assert_eq!(length.powi::<24>().pow::<-1, 12>(), length.powi::<-2>());
    assert!((-length).powi::<1>().pow::<1, 4>().is_nan());
}

#[test]
fn an_unnamed_dimension_is_flat_and_the_same_by_any_route() {
    let one = 1.0 * KELVIN * MOLE * CANDELA * VOLT;
    assert_eq!(one, 1.0 * WATT * CANDELA / AMPERE * MOLE * KELVIN);
    let name = std::any::type_name_of_val(&one).replace("engmath::si::dim::power::", "");
    assert!(name.contains("(m<2>, kg, s<-3>, A<-1>, K, mol, cd)"), "{name}");
}

/// This would take the compiler hours if each step multiplied the size of the generic type.
fn long_formula<D: Dimension<System = Si>>(x: Quantity<D>, t: Time) -> f64 {
    ((x * x / t * x / x * t / x * x * t).sqrt() / t * x / x * t * t / x).standard_magnitude()
}

#[test]
fn a_long_generic_formula_compiles() {
    assert_eq!(long_formula(3.0 * METER, 4.0 * SECOND), 8.0);
}
