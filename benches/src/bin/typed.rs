//! Typed arithmetic beside `f64` (in release) and uom (in debug), by instructions executed.

use engmath_benches::{Kernel, instructions, report, serve};

/// The kernels, written once. A module supplies the types, `of`, `value` and `sqrt`.
macro_rules! kernels {
    () => {
        use std::hint::black_box;

        struct Body {
            at: [Length; 3],
            velocity: [Velocity; 3],
            mass: Mass,
        }

        /// Steps of 16 bodies under gravity.
        pub fn n_body(steps: u64) -> f64 {
            let body = |n: f64| Body {
                at: [n, n * n % 7.0, n * n * n % 5.0].map(of),
                velocity: [0.0; 3].map(of),
                mass: of(1e9 + n),
            };
            let mut bodies: Vec<Body> = black_box((0..16).map(|n| body(f64::from(n))).collect());
            let (g, dt): (Gravitation, Time) = black_box((of(6.674e-11), of(0.01)));
            for _ in 0..steps {
                for i in 0..bodies.len() {
                    let (before, rest) = bodies.split_at_mut(i);
                    let a = &mut rest[0];
                    for b in before {
                        let d = [a.at[0] - b.at[0], a.at[1] - b.at[1], a.at[2] - b.at[2]];
                        let square = d[0] * d[0] + d[1] * d[1] + d[2] * d[2];
                        let pull = g * dt / (square * square.sqrt());
                        for (axis, d) in d.into_iter().enumerate() {
                            a.velocity[axis] -= d * b.mass * pull;
                            b.velocity[axis] += d * a.mass * pull;
                        }
                    }
                }
                for body in &mut bodies {
                    for axis in 0..3 {
                        body.at[axis] += body.velocity[axis] * dt;
                    }
                }
            }
            bodies.iter().map(|body| value(body.at[0])).sum()
        }

        /// Runge–Kutta steps of a mass on a spring with quadratic drag.
        pub fn rk4(steps: u64) -> f64 {
            let (mut x, mut v): (Length, Velocity) = black_box((of(1.0), of(0.0)));
            let (m, weight, h, dt): (Mass, Force, Length, Time) =
                black_box((of(2.0), of(8.0), of(50.0), of(1e-3)));
            let accelerate = |x: Length, v: Velocity| -(weight / h * x) / m - v * v.abs() / h;
            for _ in 0..steps {
                let (v1, a1) = (v, accelerate(x, v));
                let v2 = v + a1 * dt / 2.0;
                let a2 = accelerate(x + v1 * dt / 2.0, v2);
                let v3 = v + a2 * dt / 2.0;
                let a3 = accelerate(x + v2 * dt / 2.0, v3);
                let v4 = v + a3 * dt;
                let a4 = accelerate(x + v3 * dt, v4);
                x += (v1 + 2.0 * v2 + 2.0 * v3 + v4) * dt / 6.0;
                v += (a1 + 2.0 * a2 + 2.0 * a3 + a4) * dt / 6.0;
            }
            value(x)
        }

        /// Passes over 1,000 kinetic energies and their sum.
        pub fn bulk(passes: u64) -> f64 {
            let masses: Vec<Mass> = (0..1000).map(|n| of(f64::from(n))).collect();
            let speeds: Vec<Velocity> = (0..1000).map(|n| of(f64::from(n) / 3.0)).collect();
            let (mut energies, mut total): (Vec<Energy>, Energy) = (vec![of(0.0); 1000], of(0.0));
            for _ in 0..passes {
                for ((energy, &m), &v) in
                    energies.iter_mut().zip(black_box(&masses)).zip(black_box(&speeds))
                {
                    *energy = 0.5 * m * v * v;
                }
                total += black_box(&energies).iter().copied().sum::<Energy>();
            }
            value(total)
        }
    };
}

mod plain {
    use std::convert::{identity as of, identity as value};

    type Length = f64;
    type Velocity = f64;
    type Mass = f64;
    type Time = f64;
    type Force = f64;
    type Energy = f64;
    type Gravitation = f64;

    kernels!();
}

mod typed {
    use engmath::si::*;
    use engmath::{Dimension, Prod, Quantity, Quot};

    type Gravitation = Quantity<Quot<Prod<dim::Acceleration, dim::Area>, dim::Mass>>;

    fn of<D: Dimension>(magnitude: f64) -> Quantity<D> {
        Quantity::from_standard(magnitude)
    }

    fn value<D: Dimension>(quantity: Quantity<D>) -> f64 {
        quantity.standard_magnitude()
    }

    kernels!();
}

mod peer {
    use std::marker::PhantomData;

    use uom::si::f64::*;
    use uom::si::{Dimension, ISQ, Quantity, SI};
    use uom::typenum::{N1, N2, P3, Z0};

    type Gravitation = Quantity<ISQ<P3, N1, N2, Z0, Z0, Z0, Z0>, SI<f64>, f64>;

    fn of<D: Dimension + ?Sized>(value: f64) -> Quantity<D, SI<f64>, f64> {
        Quantity { dimension: PhantomData, units: PhantomData, value }
    }

    fn value<D: Dimension + ?Sized>(quantity: Quantity<D, SI<f64>, f64>) -> f64 {
        quantity.value
    }

    kernels!();
}

const KERNELS: [[Kernel; 3]; 3] = [
    [("n-body", typed::n_body), ("n-body f64", plain::n_body), ("n-body uom", peer::n_body)],
    [("RK4 step", typed::rk4), ("RK4 f64", plain::rk4), ("RK4 uom", peer::rk4)],
    [("bulk arithmetic", typed::bulk), ("bulk f64", plain::bulk), ("bulk uom", peer::bulk)],
];

fn main() {
    serve(KERNELS.as_flattened());
    for kernels in KERNELS {
        let answers = kernels.map(|(_, kernel)| kernel(20));
        assert_eq!(answers, [answers[1]; 3], "{} gives another answer than f64", kernels[0].0);
        let [ours, plain, peer] = kernels.map(|(name, _)| instructions(name, 200));
        if !cfg!(debug_assertions) {
            report(kernels[0].0, "instr", ours, ("f64", plain), 1.01);
        }
        report(
            kernels[0].0,
            "instr",
            ours,
            ("uom", peer),
            if cfg!(debug_assertions) { 1.0 } else { 1.01 },
        );
    }
}
