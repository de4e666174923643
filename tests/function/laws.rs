//! The laws of algebra and calculus, on random functions.

use engmath_tests::seeded;
use proptest::collection::vec;
use proptest::prelude::*;

use super::*;

/// Small whole coefficients, so that the laws hold to the bit at whole arguments.
fn polynomial() -> impl Strategy<Value = Function<Time, Length>> {
    vec(-9..=9, 1..5).prop_map(|terms| {
        let terms = terms.into_iter().map(|term| f64::from(term) * METER);
        Function::scaled_polynomial(Time::ZERO, 1.0 * SECOND, terms).unwrap()
    })
}

fn whole_time() -> impl Strategy<Value = Time> {
    (-6..=6).prop_map(|t| f64::from(t) * SECOND)
}

fn samples() -> impl Strategy<Value = Vec<(Time, Length)>> {
    vec((0.01..3.0, -10.0..10.0), 2..9).prop_map(|steps| {
        let mut t = Time::ZERO;
        let row = |(step, x): (f64, f64)| {
            t += step * SECOND;
            (t, x * METER)
        };
        steps.into_iter().map(row).collect()
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn functions_form_a_commutative_ring(
        f in polynomial(), g in polynomial(), h in polynomial(), t in whole_time(),
    ) {
        prop_assert_eq!((&f + &g).value_at(t)?, f.value_at(t)? + g.value_at(t)?);
        prop_assert_eq!((&f * &g).value_at(t)?, g.value_at(t)? * f.value_at(t)?);
        prop_assert_eq!(((&f + &g) + &h).value_at(t)?, (&h + (&g + &f)).value_at(t)?);
        prop_assert_eq!(((&f * &g) * &h).value_at(t)?, (&h * (&g * &f)).value_at(t)?);
        prop_assert_eq!((&f * (&g - &h)).value_at(t)?, (&f * &g - &f * &h).value_at(t)?);
        prop_assert_eq!((&f + -&f).value_at(t)?, Length::ZERO);
        prop_assert_eq!(f.powi::<2>().value_at(t)?, (&f * &f).value_at(t)?);
    }

    #[test]
    fn the_sum_product_and_chain_rules(f in polynomial(), g in polynomial(), t in whole_time()) {
        let (df, dg) = (f.derivative(), g.derivative());
        prop_assert_eq!((&f * 3.0 + &g).derivative().value_at(t)?, (&df * 3.0 + &dg).value_at(t)?);
        prop_assert_eq!((&f * &g).derivative().value_at(t)?, (&df * &g + &f * &dg).value_at(t)?);
        let inner = &g / (1.0 * METER / SECOND);
        let chain = df.compose(&inner) * inner.derivative();
        prop_assert_eq!(f.compose(&inner).derivative().value_at(t)?, chain.value_at(t)?);
    }

    #[test]
    fn a_sum_is_defined_just_where_both_terms_are(
        ends in [whole_time(), whole_time(), whole_time(), whole_time()], t in whole_time(),
    ) {
        let (first, second) = (ends[0]..ends[1], ends[2]..=ends[3]);
        let inside = first.contains(&t) && second.contains(&t);
        let sum = curve(f64::sin).on(first) + curve(f64::cos).on(second);
        prop_assert_eq!(sum.value_at(t).is_ok(), inside);
        prop_assert_eq!(sum.estimate_at(t).is_ok(), inside);
        prop_assert_eq!(std::ops::RangeBounds::contains(&sum.domain(), &t), inside);
    }

    #[test]
    fn tables_hit_their_samples_and_are_monotone_between(rows in samples(), along in 0.0..1.0) {
        for table in [Function::linear_table(rows.clone())?, Function::monotone_cubic_table(rows.clone())?] {
            for pair in rows.windows(2) {
                let [(t0, x0), (t1, x1)] = [pair[0], pair[1]];
                prop_assert_eq!((table.value_at(t0)?, table.value_at(t1)?), (x0, x1));
                let slope = table.derivative().value_at(t0 + (t1 - t0) * along)?;
                prop_assert!((slope * (x1 - x0)).standard_magnitude() >= -1e-12);
            }
            let (first, last) = (rows[0], rows[rows.len() - 1]);
            let rise = table.derivative().integral(first.0, last.0)?;
            prop_assert!((rise.value() - (last.1 - first.1)).abs() < 1e-11 * METER);
            prop_assert_eq!(rise.error(), Length::ZERO);
        }
    }

    #[test]
    fn error_estimates_hold_at_any_scale(
        scale in -30.0..30.0_f64, offset in 0.0..100.0, turns in 0.1..20.0, u in 0.0..4.0_f64,
    ) {
        let scale = 10f64.powf(scale);
        let ring = curve(move |t| offset + (-t / scale).exp() * f64::sin(turns * t / scale));
        let (fade, (sine, cosine)) = ((-u).exp(), f64::sin_cos(turns * u));
        let slope = fade * (turns * cosine - sine) / scale;
        assert_honest(ring.derivative().estimate_at(u * scale * SECOND), slope, 1e-9 / scale);
        let area = offset * u + (turns - fade * (sine + turns * cosine)) / (1.0 + turns * turns);
        assert_honest(ring.integral(Time::ZERO, u * scale * SECOND), area * scale, 1e-9 * scale);
    }

    #[test]
    fn a_jump_anywhere_is_integrated_and_never_smoothed(at in 0.0..1.0_f64, gap in -9.0..0.0_f64) {
        let step = curve(move |t| if t < at { t } else { t + 1.0 });
        assert_honest(step.integral(Time::ZERO, 1.0 * SECOND), 1.5 - at, 1e-11);
        let near = (at - 10f64.powf(gap)) * SECOND;
        assert_honest(step.derivative().estimate_at(near), 1.0, 1e-4);
        prop_assert!(step.derivative().value_at(at * SECOND).is_err());
    }
}
