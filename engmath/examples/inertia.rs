//! The satellite exchange of Gruber and Olsen: a layout program sends a component's inertia in its
//! own frame and units, and a dynamics program brings it into the frame that it works in.

use engmath::si::{units::*, *};
use engmath::tensor::{Basis, Dyad, DynTensor, Frame, FrameChange, Placement, Position, frame};

frame!(Layout; Body);

/// A 12 kg box of 1 × 2 × 3 m. The inertia is about its centre.
const MESSAGE: &str = r#"{
    "mass": "12 kg",
    "center": { "frame": "Layout", "unit": "m", "coordinates": [0, 0, 2.5] },
    "inertia": {
        "frame": "Layout", "order": 2, "size": 3, "unit": "slug·ft²",
        "components": [9.588307940604, 0, 0,  0, 7.375621492773, 0,  0, 0, 3.687810746386]
    }
}"#;

#[derive(serde::Deserialize)]
struct Component {
    mass: Mass,
    center: Position<dim::Length, Layout>,
    inertia: DynTensor,
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let Component { mass, center, inertia } = serde_json::from_str(MESSAGE)?;

    // The order, size, frame and dimension are checked here, once.
    let inertia: Dyad<dim::MomentOfInertia, Layout> = inertia.try_into()?;
    println!("received:      {:.3}", inertia.display(SLUG * FOOT * FOOT));
    println!("in Layout:     {inertia:.3}");

    let to_body = FrameChange::<Layout, Body>::new(Basis::about_z(30.0 * DEGREE)?);
    let turned = to_body.apply(inertia);
    let [xx, yy, zz] = turned.diagonal();
    println!("in Body:       {turned:.3}");
    println!("its diagonal:  {xx:.2}, {yy:.2}, {zz:.2}");

    // The parallel-axis theorem moves it to the origin of Body, the satellite's centre of mass.
    let body = Placement::new(Layout::position([0.0, 0.0, 0.5], METER), to_body);
    let arm = body.apply(center).radius_vector();
    let moved = turned + mass * (Dyad::isotropic(arm.dot(arm)) - arm.outer(arm));
    println!("moved by {:.0}:  {moved:.3}", arm.norm());
    Ok(())
}
