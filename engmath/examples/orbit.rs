//! Propagates a low orbit under the Earth's oblateness, from its elements to a point on the ground.

use std::f64::consts::TAU;

use engmath::Error;
use engmath::si::{units::*, *};
use engmath::tensor::{Basis, Frame, FrameChange, Vector, frame};

// `Nodal` has x at the ascending node, and `Orbital` has z along the orbit's normal as well.
frame!(Inertial; Nodal; Orbital; Perifocal; EarthFixed);

const MU: GravitationalParameter = KILOMETER.powi::<3>().per(SECOND.powi::<2>()).of(398_600.441_8);
const RADIUS: Length = KILOMETER.of(6378.137);
const SPIN: AngularVelocity = RADIAN.per(SECOND).of(7.292_115e-5);
const J2: f64 = 1.082_63e-3;

struct Elements {
    semi_major_axis: Length,
    eccentricity: f64,
    inclination: Angle,
    node: Angle,
    perigee: Angle,
    true_anomaly: Angle,
}

#[derive(Clone, Copy)]
struct State<F: Frame> {
    r: Vector<dim::Length, F>,
    v: Vector<dim::Velocity, F>,
}

impl Elements {
    fn period(&self) -> Time {
        TAU * (self.semi_major_axis.powi::<3>() / MU).sqrt()
    }

    fn state(&self) -> Result<State<Inertial>, Error> {
        let (e, (sin, cos)) = (self.eccentricity, self.true_anomaly.sin_cos());
        let p = self.semi_major_axis * (1.0 - e * e);
        let r = p / (1.0 + e * cos) * Vector::<_, Perifocal>::from_xyz(cos, sin, Ratio::ZERO);
        let v = (MU / p).sqrt() * Vector::<_, Perifocal>::from_xyz(-sin, e + cos, Ratio::ZERO);

        let to_inertial = FrameChange::<Inertial, Nodal>::new(Basis::about_z(self.node)?)
            .then(FrameChange::<Nodal, Orbital>::new(Basis::about_x(self.inclination)?))
            .then(FrameChange::<Orbital, Perifocal>::new(Basis::about_z(self.perigee)?))
            .inverse();
        Ok(State { r: to_inertial.apply(r), v: to_inertial.apply(v) })
    }
}

fn gravity(r: Vector<dim::Length, Inertial>) -> Vector<dim::Acceleration, Inertial> {
    let distance = r.norm();
    let polar = Vector::<_, Inertial>::from_xyz(Length::ZERO, Length::ZERO, r.z());
    let bulge = (1.0 - 5.0 * (r.z() / distance).squared()) * r + 2.0 * polar;
    -MU / distance.powi::<3>() * (r + 1.5 * J2 * (RADIUS / distance).squared() * bulge)
}

impl State<Inertial> {
    /// One step of the classical Runge–Kutta method.
    fn after(self, h: Time) -> Self {
        let Self { r, v } = self;
        let (v1, a1) = (v, gravity(r));
        let (v2, a2) = (v + h / 2.0 * a1, gravity(r + h / 2.0 * v1));
        let (v3, a3) = (v + h / 2.0 * a2, gravity(r + h / 2.0 * v2));
        let (v4, a4) = (v + h * a3, gravity(r + h * v3));
        Self {
            r: r + h / 6.0 * (v1 + 2.0 * (v2 + v3) + v4),
            v: v + h / 6.0 * (a1 + 2.0 * (a2 + a3) + a4),
        }
    }

    fn energy(self) -> SpecificEnergy {
        let distance = self.r.norm();
        let legendre = 1.5 * (self.r.z() / distance).squared() - 0.5;
        let potential = -MU / distance * (1.0 - J2 * (RADIUS / distance).squared() * legendre);
        self.v.norm_squared() / 2.0 + potential
    }

    fn angular_momentum(self) -> Vector<dim::SpecificAngularMomentum, Inertial> {
        self.r.cross(self.v)
    }

    fn node(self) -> Angle {
        let normal = self.angular_momentum();
        normal.x().atan2(-normal.y())
    }

    /// The state as the ground sees it, `elapsed` after the two frames coincided.
    fn earth_fixed(self, elapsed: Time) -> Result<State<EarthFixed>, Error> {
        let turn = FrameChange::<Inertial, EarthFixed>::new(Basis::about_z(SPIN * elapsed)?);
        let spin = SPIN * Inertial::vector([0.0, 0.0, 1.0], ONE);
        Ok(State { r: turn.apply(self.r), v: turn.apply(self.v - spin.cross(self.r)) })
    }
}

const ORBIT: Elements = Elements {
    semi_major_axis: KILOMETER.of(7000.0),
    eccentricity: 0.01,
    inclination: DEGREE.of(51.6),
    node: DEGREE.of(30.0),
    perigee: DEGREE.of(40.0),
    true_anomaly: DEGREE.of(10.0),
};

fn report() -> Result<String, Error> {
    let (span, steps) = (6.0 * HOUR, 4320);
    let start = ORBIT.state()?;
    let end = (0..steps).fold(start, |state, _| state.after(span / f64::from(steps)));
    let State { r, v } = end.earth_fixed(span)?;

    // The field is steady and symmetric about the pole, so these two must not change.
    let kept = |state: State<Inertial>| {
        let energy = state.energy().display(KILOJOULE / KILOGRAM);
        let polar = state.angular_momentum().z();
        format!("{energy:.3}, {:.3}", polar.display(SQUARE_KILOMETER * (RADIAN / SECOND)))
    };
    Ok(format!(
        "period        {:.3}\n\
         at the start  {}\n\
         at the end    {}\n\
         position      {:.1}\n\
         node moved    {:.3}\n\
         over          latitude {:.3}, longitude {:.3}\n\
         Earth-fixed   {:.4}",
        ORBIT.period().display(MINUTE),
        kept(start),
        kept(end),
        end.r.display(KILOMETER),
        (end.node() - start.node()).display(DEGREE),
        (r.z() / r.norm()).asin().display(DEGREE),
        r.y().atan2(r.x()).display(DEGREE),
        v.norm().display(KILOMETER / SECOND),
    ))
}

fn main() -> Result<(), Error> {
    println!("{}", report()?);
    Ok(())
}

/// The figures are from a separate calculation in Python, with SciPy's DOP853 as the integrator.
#[test]
fn propagates_the_orbit() {
    let expected = "\
period        97.142 min
at the start  -28469.319 kJ/kg, 32808.859 km²·rad/s
at the end    -28469.319 kJ/kg, 32808.859 km²·rad/s
position      [5135.2, -1317.7, -4580.7] km
node moved    -1.162°
over          latitude -40.828°, longitude -104.638°
Earth-fixed   7.2245 km/s";
    assert_eq!(report().unwrap(), expected);
}
