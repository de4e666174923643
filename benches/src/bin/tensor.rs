//! The instructions of vector and dyad kernels, beside the same work in bare nalgebra.

use std::hint::black_box;

use engmath::si::{units::*, *};
use engmath::tensor::{Basis, Dyad, FrameChange, Vector, frame};
use engmath::{Dimension, Quantity, Unit};
use engmath_benches::{Kernel, instructions, report, serve};
use nalgebra::{Matrix3, Rotation3, Vector3};

frame!(Lab; Body; Probe);

const BATCH: usize = 64;
const TARGET: f64 = 1.03;

/// One set of operands. Both sides get the same numbers in the same layout.
#[repr(C)]
struct Operands<R, V, F, W, I, P, Q> {
    r: R,
    v: V,
    f: F,
    w: W,
    a: I,
    b: I,
    slender: I,
    p: P,
    q: Q,
}

type Bare = Operands<V3, V3, V3, V3, Matrix3<f64>, Rotation3<f64>, Rotation3<f64>>;
type V3 = Vector3<f64>;
type Typed = Operands<
    Vector<dim::Length, Lab>,
    Vector<dim::Velocity, Lab>,
    Vector<dim::Force, Lab>,
    Vector<dim::AngularVelocity, Lab>,
    Dyad<dim::MomentOfInertia, Lab>,
    FrameChange<Lab, Body>,
    FrameChange<Body, Probe>,
>;

fn bare(seed: usize) -> Bare {
    let vector =
        |salt: usize| V3::from_fn(|i, _| ((seed * 31 + salt * 7 + i * i + 1) as f64).sin());
    let (p, q) = (Rotation3::new(vector(4)), Rotation3::new(vector(5)));
    let inertia = |moments: [f64; 3], turn: Rotation3<f64>| {
        turn * Matrix3::from_diagonal(&moments.into()) * turn.transpose()
    };
    let (a, b) = (inertia([13.0, 10.0, 5.0], p), inertia([2.0, 3.0, 4.0], q));
    let slender = inertia([1.0, 1.0, 1e-4], p);
    Operands { r: vector(0), v: vector(1), f: vector(2), w: vector(3), a, b, slender, p, q }
}

fn typed(seed: usize) -> Typed {
    let x = bare(seed);
    let inertia = |matrix| Dyad::from_nalgebra(matrix, KILOGRAM * METER * METER);
    Operands {
        r: Vector::from_nalgebra(x.r, METER),
        v: Vector::from_nalgebra(x.v, METER / SECOND),
        f: Vector::from_nalgebra(x.f, NEWTON),
        w: Vector::from_nalgebra(x.w, RADIAN / SECOND),
        a: inertia(x.a),
        b: inertia(x.b),
        slender: inertia(x.slender),
        // Turning the axes one way turns the components the other.
        p: FrameChange::new(Basis::from_nalgebra(x.p.inverse()).unwrap()),
        q: FrameChange::new(Basis::from_nalgebra(x.q.inverse()).unwrap()),
    }
}

/// A number that depends on every component of a result, and on its place.
trait Checksum {
    fn checksum(&self) -> f64;
}

macro_rules! checksums {
    ($([$($generics:tt)*] $type:ty, |$x:ident| $sum:expr;)*) => {$(
        impl<$($generics)*> Checksum for $type {
            fn checksum(&self) -> f64 {
                let $x = self;
                $sum
            }
        }
    )*};
}

checksums! {
    [] f64, |x| *x;
    [const C: usize] nalgebra::SMatrix<f64, 3, C>, |x| x.iter().fold(0.0, |sum, next| 1.5 * sum + next);
    [] Rotation3<f64>, |x| x.matrix().checksum();
    [] nalgebra::SymmetricEigen<f64, nalgebra::U3>, |x| x.eigenvalues.max();
    [D: Dimension] Quantity<D>, |x| x.standard_magnitude();
    [D: Dimension] Vector<D, Lab>, |x| x.to_nalgebra(Unit::<D>::standard()).checksum();
    [D: Dimension] Vector<D, Body>, |x| x.to_nalgebra(Unit::<D>::standard()).checksum();
    [D: Dimension] Dyad<D, Lab>, |x| x.to_nalgebra(Unit::<D>::standard()).checksum();
    [D: Dimension] Dyad<D, Body>, |x| x.to_nalgebra(Unit::<D>::standard()).checksum();
    [] FrameChange<Lab, Probe>, |x| x.basis().to_nalgebra().inverse().checksum();
    [D: Dimension] engmath::tensor::Principal<D, Lab>, |x| x.values()[0].checksum();
    [A: Checksum, B: Checksum] (A, B), |x| x.0.checksum() + 2.0 * x.1.checksum();
}

/// Fills an array with the result for each set of operands, `repeats` times.
#[inline(always)]
fn run<X, Y: Checksum>(repeats: u64, make: fn(usize) -> X, work: impl Fn(&X) -> Y) -> f64 {
    let inputs: Vec<X> = (0..BATCH).map(make).collect();
    let mut outputs: Vec<Y> = inputs.iter().map(&work).collect();
    for _ in 0..repeats {
        for (output, input) in black_box(&mut outputs).iter_mut().zip(black_box(&inputs)) {
            *output = work(input);
        }
    }
    outputs.iter().map(Y::checksum).sum()
}

macro_rules! kernels {
    ($x:ident; $($name:literal: $ours:expr, $theirs:expr;)*) => {
        const KERNELS: &[Kernel] = &[$(
            ($name, |repeats| run(repeats, typed, #[inline(always)] |$x| $ours)),
            (concat!("bare ", $name), |repeats| run(repeats, bare, #[inline(always)] |$x| $theirs)),
        )*];
    };
}

kernels! {
    x;
    "scaled sum": x.r + x.v * (0.1 * SECOND), x.r + x.v * 0.1;
    "dot": x.f.dot(x.r), x.f.dot(&x.r);
    "cross": x.r.cross(x.f), x.r.cross(&x.f);
    "norm": x.r.norm(), x.r.norm();
    "outer": x.r.outer(x.f), x.r * x.f.transpose();
    "dyad times vector": x.a * x.w, x.a * x.w;
    "dyad times dyad": x.a * x.b, x.a * x.b;
    "double dot": x.a.double_dot(x.b), x.a.dot(&x.b);
    "transpose and trace": (x.a.transpose(), x.b.trace()), (x.a.transpose(), x.b.trace());
    "determinant": x.a.determinant(), x.a.determinant();
    "frame change of a vector": x.p.apply(x.r), x.p * x.r;
    "frame change of a dyad": x.p.apply(x.a), x.p * x.a * x.p.transpose();
    "frame changes composed": x.p.then(x.q), x.q * x.p;
    "from and to nalgebra":
        Dyad::<_, Body>::from_nalgebra(x.a.to_nalgebra(KILOGRAM * METER * METER), KILOGRAM * METER * METER),
        x.a;
    "gyroscopic torque": x.r.cross(x.f) - x.w.cross(x.a * x.w), x.r.cross(&x.f) - x.w.cross(&(x.a * x.w));
    "orbit step": {
        let (mu, step) = (4.0 * METER.powi::<3>() / SECOND.powi::<2>(), 0.1 * SECOND);
        let v = x.v - x.r * (mu * step / x.r.norm().powi::<3>());
        (x.r + v * step, v)
    }, {
        let (mu, step) = (4.0, 0.1);
        let v = x.v - x.r * (mu * step / x.r.norm().powi(3));
        (x.r + v * step, v)
    };
    // These refuse NaN and what is singular or asymmetric within rounding, which nalgebra does not.
    "unit vector (checked)": x.r.unit_vector().unwrap(), x.r.try_normalize(0.0).unwrap();
    "inverse (checked)": x.a.inverse().unwrap(), x.a.try_inverse().unwrap();
    "solve (checked)": x.a.solve(x.f).unwrap(), x.a.lu().solve(&x.f).unwrap();
    "solve, ill-conditioned (checked)": x.slender.solve(x.f).unwrap(), x.slender.lu().solve(&x.f).unwrap();
    "principal axes (checked)": x.a.principal().unwrap(), x.a.symmetric_eigen();
}

fn main() {
    serve(KERNELS);
    for [(name, ours), (bare_name, theirs)] in KERNELS.as_chunks().0 {
        let (a, b) = (ours(1), theirs(1));
        assert!((a - b).abs() <= 1e-9 * b.abs(), "{name}: engmath gives {a}, nalgebra {b}");
        let [ours, theirs] = [name, bare_name].map(|name| instructions(name, 50) / BATCH as f64);
        report(name, "instr", ours, ("nalgebra", theirs), TARGET);
    }
}
