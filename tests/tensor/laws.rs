//! The laws of tensor algebra, and their independence of the frame, as properties.

use engmath::si::{units::*, *};
use engmath::tensor::{Basis, Dyad, Frame, FrameChange, Order, Tensor, TensorOrder, Vector};
use engmath::{Dimension, Quantity};
use proptest::prelude::*;

use crate::{Body, Five, Lab, Probe, assert_close};

engmath::tensor::frame!(OtherFive: 5);

fn tensor<D: Dimension, F: Frame, const K: usize>() -> impl Strategy<Value = Tensor<D, F, K>>
where
    Order<K>: TensorOrder,
{
    let count = <F::Size as engmath::tensor::Size>::AXES.pow(K as u32);
    proptest::collection::vec(-2.0..2.0, count).prop_map(|mut numbers| {
        Tensor::from_fn(|_| Quantity::from_standard(numbers.pop().unwrap()))
    })
}

fn length<F: Frame, const K: usize>() -> impl Strategy<Value = Tensor<dim::Length, F, K>>
where
    Order<K>: TensorOrder,
{
    tensor()
}

fn change<A, B>() -> impl Strategy<Value = FrameChange<A, B>>
where
    A: Frame<Size = engmath::tensor::Axes<3>>,
    B: Frame<Size = A::Size>,
{
    (length::<A, 1>(), -7.0..7.0).prop_map(|(axis, angle): (_, f64)| {
        FrameChange::new(Basis::about(axis, angle * RADIAN).unwrap())
    })
}

#[track_caller]
fn assert_same<D: Dimension>(a: Quantity<D>, b: Quantity<D>) {
    assert!((a - b).standard_magnitude().abs() < 1e-11, "{a} is not {b}");
}

proptest! {
    #![proptest_config(engmath_tests::seeded(128))]

    #[test]
    fn tensors_of_one_type_are_a_vector_space(
        [a, b, c] in [length::<Lab, 3>(), length(), length()], s in -2.0..2.0_f64, t in -2.0..2.0_f64,
    ) {
        let (s, t) = (s * KILOGRAM, t * KILOGRAM);
        assert_eq!(a + b, b + a);
        assert_eq!(a + Tensor::ZERO, a);
        assert_eq!(a + -a, Tensor::ZERO);
        assert_close((a + b) + c, a + (b + c));
        assert_close(s * (a - b), s * a - s * b);
        assert_close((s + t) * a, s * a + a * t);
        assert_close((s * t) * a, s * (t * a));
        assert!((a + b).norm() <= a.norm() + b.norm());
    }

    #[test]
    fn vector_products_obey_their_identities([a, b, c] in [length::<Lab, 1>(), length(), length()]) {
        assert_eq!(a.dot(b), b.dot(a));
        assert_eq!(a.cross(b), -b.cross(a));
        assert_same(a.dot(b + c), a.dot(b) + a.dot(c));
        assert_close(a.cross(b.cross(c)), b * a.dot(c) - c * a.dot(b));
        assert_same(a.cross(b).norm_squared() + a.dot(b).squared(), a.norm_squared() * b.norm_squared());
        let rows = Dyad::<dim::Length, Lab>::from_components([a, b, c].map(Vector::components));
        assert_same(rows.determinant(), a.dot(b.cross(c)));
        assert_close(a.outer(b) * c, a * b.dot(c));
        assert_close(a.outer(b).outer(c), a.outer(b.outer(c)));
        assert_close(a.unit_vector().unwrap() * a.norm(), a);
    }

    #[test]
    fn dyads_obey_the_laws_of_matrices([a, b] in [length::<Lab, 2>(), length()], v in length::<Lab, 1>()) {
        assert_close((a * b) * v, a * (b * v));
        assert_close((a * b).transpose(), b.transpose() * a.transpose());
        assert_same((a * b).trace(), a.transpose().double_dot(b));
        assert_same((a * b).determinant(), a.determinant() * b.determinant());
        assert_close(a.outer(b).contract::<1, 2>(), a * b);
    }

    #[test]
    fn inverses_and_solutions_undo_products(
        a in length::<Lab, 2>(), x in length::<Lab, 1>(), big in length::<Five, 2>(), y in length::<Five, 1>(),
    ) {
        let tolerance = 1e-13 * a.norm() * a.inverse().unwrap().norm();
        assert!((a * a.inverse().unwrap() - Dyad::identity()).norm() < tolerance);
        assert!((a.solve(a * x).unwrap() - x).norm() < tolerance * x.norm());
        assert_close(big * big.solve(big * y).unwrap(), big * y);
    }

    #[test]
    fn principal_axes_make_a_dyad_diagonal(a in length::<Five, 2>(), t in length::<Five, 3>()) {
        let a = a.symmetric_part();
        let principal = a.principal().unwrap();
        assert!(principal.values().is_sorted_by(|a, b| a >= b));
        assert!(Basis::<Five>::from_rows(principal.basis().to_rows()).is_ok());
        let change = FrameChange::<Five, OtherFive>::new(principal.basis());
        assert_close(change.apply(a), Dyad::from_diagonal(principal.values()));
        assert_close(change.apply(t.double_dot(a)), change.apply(t).double_dot(change.apply(a)));
    }

    #[test]
    fn scalars_do_not_depend_on_the_frame(
        q in change::<Lab, Body>(), v in length::<Lab, 1>(), a in length::<Lab, 2>(), c in length::<Lab, 4>(),
    ) {
        assert_same(q.apply(v).norm(), v.norm());
        assert_same(q.apply(c).norm(), c.norm());
        assert_same(q.apply(a).trace(), a.trace());
        assert_same(q.apply(a).determinant(), a.determinant());
        assert_same(q.apply(v).dot(q.apply(a) * q.apply(v)), v.dot(a * v));
        let values = a.symmetric_part().principal().unwrap().values();
        let turned = q.apply(a).symmetric_part().principal().unwrap().values();
        (0..3).for_each(|at| assert_same(turned[at], values[at]));
    }

    #[test]
    fn products_commute_with_a_change_of_frame(
        q in change::<Lab, Body>(), [u, v] in [length::<Lab, 1>(), length()],
        a in length::<Lab, 2>(), c in length::<Lab, 4>(),
    ) {
        assert_close(q.apply(u).cross(q.apply(v)), q.apply(u.cross(v)));
        assert_close(q.apply(u).outer(q.apply(a)), q.apply(u.outer(a)));
        assert_close(q.apply(c).dot(q.apply(a)), q.apply(c.dot(a)));
        assert_close(q.apply(c).double_dot(q.apply(a)), q.apply(c.double_dot(a)));
        assert_close(q.apply(c).contract::<0, 2>(), q.apply(c.contract::<0, 2>()));
        assert_close(q.apply(c).outer(q.apply(a)), q.apply(c.outer(a)));
    }

    #[test]
    fn frame_changes_compose_and_invert(
        p in change::<Lab, Body>(), q in change::<Body, Probe>(), t in length::<Lab, 3>(),
    ) {
        let there = p.then(q).apply(t);
        assert_close(there, q.apply(p.apply(t)));
        assert_close(p.then(q).inverse().apply(there), t);
        assert_close(q.inverse().then(p.inverse()).apply(there), t);
        assert_eq!(p.inverse().inverse(), p);
    }
}
