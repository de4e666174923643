//! Number types other than `f64`.

use std::collections::{BTreeSet, HashSet};
use std::ops::{Add, Div, Mul, Sub};

use engmath::number::{Arithmetic, Number, Real, Roots, Scaling};
use engmath::si::{units::*, *};
use engmath::{Error, ErrorKind, Rounding};
use engmath_tests::seeded;
use proptest::prelude::*;

use crate::assert_close;

mod board {
    engmath::system_of_units! {
        system Board from engmath::si;
        base unit millivolt;
        base unit microampere;
        use ohm;
    }
}

fn kind<T>(result: Result<T, Error>) -> Option<ErrorKind> {
    result.err().map(|error| error.kind())
}

#[test]
fn f32_conversions_have_no_overflowing_factor() {
    assert_eq!((QUETTAMETER.powi::<2>() * 1e-30_f32).standard_magnitude(), 1e30);
    assert_eq!((METER.powi::<2>() * 1e30_f32).magnitude(QUETTAMETER.powi::<2>()), 1e-30);
    assert_eq!((QUETTAMETER.powi::<24>() * 0.0_f32).standard_magnitude(), 0.0);
    assert_eq!((FOOT * 3e38_f32).standard_magnitude(), (3e38_f32 as f64 * 0.3048) as f32);
    assert_eq!(INCH * 12.0_f32, FOOT * 1.0_f32);
}

#[test]
fn integer_conversions_are_exact_or_refused() {
    assert_eq!(Length::try_new(3_u16, KILOMETER), Ok(METER * 3000));
    assert_eq!(kind(Length::try_new(66_u16, KILOMETER)), Some(ErrorKind::Overflow));
    assert_eq!(kind(Length::try_new(1_i32, FOOT)), Some(ErrorKind::Inexact));
    assert_eq!(Length::try_new(-1250_i16, FOOT), Ok(METER * -381));
    assert_eq!(Length::from_standard(i8::MIN).try_magnitude(METER), Ok(i8::MIN));
    assert_eq!(kind(Angle::try_new(180, DEGREE)), Some(ErrorKind::Inexact));
    assert_eq!(Angle::new_rounded(180_000_000, DEGREE, Rounding::Nearest), Ok(RADIAN * 3_141_593));
    assert_eq!(Length::try_new(0_u8, QUETTAMETER), Ok(METER * 0));
    assert_eq!(Length::new_rounded(1_u8, QUECTOMETER, Rounding::Ceil), Ok(METER * 1));
    assert_eq!(
        Length::new_rounded(u128::MAX, FOOT, Rounding::Floor).map(Length::standard_magnitude),
        Ok(u128::MAX / 1250 * 381 + u128::MAX % 1250 * 381 / 1250)
    );
}

#[test]
fn a_quintillion_degrees_fit_in_gradians() {
    let gradians = Dimensionless::new_rounded(10_i64.pow(18), DEGREE / GRADIAN, Rounding::Nearest);
    assert_eq!(gradians.unwrap(), 1_111_111_111_111_111_111);
    assert_eq!(
        DEGREE.convert_rounded(10_i64.pow(18), GRADIAN, Rounding::Nearest),
        Ok(1_111_111_111_111_111_111)
    );
    assert_eq!(DEGREE.try_convert(9 * 10_i64.pow(17), GRADIAN), Ok(10_i64.pow(18)));
    assert_eq!(FOOT.convert(7.0, INCH), 84.0);
}

#[test]
fn integer_quantities_are_keys() {
    let lengths: [Length<i32>; 3] = [METER * 3, METER * 1, METER * 3];
    assert_eq!(
        (HashSet::from(lengths).len(), BTreeSet::from(lengths).first()),
        (2, Some(&lengths[1]))
    );
    assert_eq!((lengths[0].min(lengths[1]), (-lengths[0]).abs()), (lengths[1], lengths[0]));
    assert_eq!(Length::from_standard(i32::MAX).checked_add(lengths[1]), None);
    assert_eq!(lengths[0].checked_mul(lengths[0]), Some(lengths[0].powi::<2>()));
}

#[test]
fn millivolts_and_microamperes_need_no_factor() {
    use board::{units::*, *};
    const SUPPLY: Voltage<i32> = Voltage::<i32>::exactly(3, VOLT).unwrap();
    let resistance: Resistance<i32> = SUPPLY / (MICROAMPERE * 150);
    assert_eq!((resistance.magnitude(KILOOHM), resistance.try_magnitude(OHM)), (20, Ok(20_000)));
    assert_eq!(Voltage::<i16>::exactly(33, VOLT), None);
    assert_eq!(SUPPLY.try_convert::<engmath::si::Voltage<i32>>().unwrap().to_string(), "3 V");
    assert_eq!(
        kind((MILLIVOLT * 3300).try_convert::<engmath::si::Voltage<i32>>()),
        Some(ErrorKind::Inexact)
    );
}

#[test]
fn casts_lose_nothing_silently() {
    let meters = Length::<f64>::from_standard;
    assert_eq!(meters(-128.0).try_cast(), Ok(METER * -128_i8));
    assert_eq!(meters(-0.4).cast_rounded(Rounding::Nearest), Ok(METER * 0_u8));
    let refusals =
        [128.0, 0.5, f64::NAN, 1e300, 5e-324].map(|x| kind(meters(x).try_cast::<i8>()).unwrap());
    assert_eq!(
        refusals,
        [
            ErrorKind::Overflow,
            ErrorKind::Inexact,
            ErrorKind::Domain,
            ErrorKind::Overflow,
            ErrorKind::Inexact
        ]
    );
    assert_eq!(kind((METER * -1).try_cast::<u64>()), Some(ErrorKind::Overflow));
    assert_eq!(kind((METER * i64::MAX).try_cast::<f64>()), Some(ErrorKind::Inexact));
    assert_eq!(kind((METER * u128::MAX).try_cast::<f64>()), Some(ErrorKind::Inexact));
    assert_eq!(
        [0.1, 1e39].map(|x| kind(meters(x).try_cast::<f32>())),
        [Some(ErrorKind::Inexact), Some(ErrorKind::Overflow)]
    );
    assert_eq!((METER * 7_u8).cast::<f32>().to_f64(), meters(7.0));
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn each_rounding_agrees_with_wider_arithmetic(x: i32) {
        // Exact in f64 wherever it is a tie.
        let meters = f64::from(x) * 381.0 / 1250.0;
        let rounded = [
            (Rounding::Floor, meters.floor()), (Rounding::Ceil, meters.ceil()), (Rounding::Trunc, meters.trunc()),
            (Rounding::Nearest, meters.round()), (Rounding::NearestEven, meters.round_ties_even()),
        ];
        for (rounding, expected) in rounded {
            assert_eq!(Length::new_rounded(x, FOOT, rounding), Ok(METER * expected as i32));
            assert_eq!((meters * METER).cast_rounded(rounding), Ok(METER * expected as i32));
        }
    }
}

#[cfg(feature = "rational")]
#[test]
fn rationals_are_exact() {
    use num_rational::{BigRational, Ratio};
    let big = |n: i64, d: i64| BigRational::new(n.into(), d.into());
    assert_eq!((FOOT * big(1, 3)).magnitude(INCH), big(4, 1));
    assert_eq!((PSI * big(1, 1)).magnitude(PASCAL), big(8_896_443_230_521, 1_290_320_000));
    assert_eq!(engmath::scale::Point::new(big(0, 1), FAHRENHEIT).reading(CELSIUS), big(-160, 9));
    assert_eq!(kind(Angle::try_new(big(1, 1), DEGREE)), Some(ErrorKind::Inexact));

    let foot = Length::try_new(Ratio::new(1_i32, 1), FOOT).unwrap();
    assert_eq!((foot.standard_magnitude(), foot.to_f64()), (Ratio::new(381, 1250), 0.3048 * METER));
    assert_eq!(foot.recip().standard_magnitude(), Ratio::new(1250, 381));
    assert_eq!(kind(Pressure::try_new(Ratio::new(1_i32, 1), PSI)), Some(ErrorKind::Overflow));
    assert_eq!((0.375 * METER).try_cast(), Ok(METER * Ratio::new(3_u8, 8)));
    assert_eq!((METER * big(-5, 2)).cast_rounded(Rounding::NearestEven), Ok(METER * -2));
}

#[cfg(feature = "complex")]
#[test]
fn phasors() {
    use num_complex::Complex;
    let impedance = Resistance::new(Complex::new(3.0, 4.0), KILOOHM);
    let current = Voltage::from_polar(10.0 * VOLT, 0.0 * DEGREE) / impedance;
    assert_eq!(current.magnitude(MILLIAMPERE), Complex::new(1.2, -1.6));
    assert_close(current.arg().magnitude(RADIAN), -(4.0_f64).atan2(3.0));
    assert_close((current * current.conj() * impedance).re().magnitude(MILLIWATT), 12.0);
    assert_eq!((Complex::i() * impedance).im(), 3.0 * KILOOHM);
    assert_eq!((METER * METER * Complex::new(-4.0, 0.0)).sqrt(), METER * Complex::new(0.0, 2.0));
}

/// A value and its derivative.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Dual(f64, f64);

macro_rules! dual_operators {
    ($($trait:ident $method:ident |$a:ident, $b:ident| $result:expr;)*) => {$(
        impl $trait for Dual {
            type Output = Self;

            fn $method(self, $b: Self) -> Self {
                let $a = self;
                $result
            }
        }
    )*};
}

dual_operators! {
    Add add |a, b| Dual(a.0 + b.0, a.1 + b.1);
    Sub sub |a, b| Dual(a.0 - b.0, a.1 - b.1);
    Mul mul |a, b| Dual(a.0 * b.0, a.1 * b.0 + a.0 * b.1);
    Div div |a, b| Dual(a.0 / b.0, (a.1 * b.0 - a.0 * b.1) / (b.0 * b.0));
}

impl Number for Dual {
    fn scale(self, by: &Scaling) -> Result<Self, Error> {
        Ok(Self(by.apply(self.0), by.apply(self.1)))
    }
}

impl Arithmetic for Dual {
    fn one() -> Self {
        Self(1.0, 0.0)
    }
}

impl Roots for Dual {
    fn root(self, degree: u32) -> Self {
        let root = self.0.root(degree);
        Self(root, self.1 * root / (f64::from(degree) * self.0))
    }
}

impl Real for Dual {
    fn from_f64(value: f64) -> Self {
        Self(value, 0.0)
    }
    fn exp(self) -> Self {
        Self(self.0.exp(), self.1 * self.0.exp())
    }
    fn ln(self) -> Self {
        Self(self.0.ln(), self.1 / self.0)
    }
    fn sin(self) -> Self {
        Self(self.0.sin(), self.1 * self.0.cos())
    }
    fn cos(self) -> Self {
        Self(self.0.cos(), -self.1 * self.0.sin())
    }
    fn atan2(self, x: Self) -> Self {
        Self(self.0.atan2(x.0), (self.1 * x.0 - self.0 * x.1) / (x.0 * x.0 + self.0 * self.0))
    }
}

#[test]
fn dual_numbers_differentiate_through_units() {
    // v = sqrt(2 g h), so dv/dh = g / v: 4 m/s per metre at h = 50 cm with g = 16 m/s².
    let height = CENTIMETER * Dual(50.0, 1.0);
    let speed: Velocity<Dual> = ((METER / SECOND / SECOND * Dual(32.0, 0.0)) * height).sqrt();
    assert_eq!(speed.magnitude(CENTIMETER / SECOND), Dual(400.0, 4.0));
    assert_eq!(height.powi::<-2>().standard_magnitude(), Dual(4.0, -0.16));
}

#[test]
fn the_provided_functions_of_real_agree_with_f64() {
    type Pair = (fn(Dual) -> Dual, fn(f64) -> f64);
    let pairs: [Pair; 15] = [
        (Real::exp_m1, f64::exp_m1),
        (Real::ln_1p, f64::ln_1p),
        (Real::log2, f64::log2),
        (Real::log10, f64::log10),
        (Real::tan, f64::tan),
        (Real::asin, f64::asin),
        (Real::acos, f64::acos),
        (Real::atan, f64::atan),
        (Real::sinh, f64::sinh),
        (Real::cosh, f64::cosh),
        (Real::tanh, f64::tanh),
        (Real::asinh, f64::asinh),
        (Real::atanh, f64::atanh),
        (|x| (x + Dual::one()).acosh(), |x| (x + 1.0).acosh()),
        (|x| x.powf(x), |x| x.powf(x)),
    ];
    for (provided, native) in pairs {
        assert_close(provided(Dual(0.6, 1.0)).0, native(0.6));
    }
}
