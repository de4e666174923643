//! The helical spring of Gruber and Olsen's paper: k = d⁴G / (8D³N).

use engmath::si::{units::*, *};

/// A second system, in which force is fundamental and quantities are stored in inches and pounds.
mod shop {
    engmath::system_of_units! {
        /// The inch–pound-force–second system.
        system Shop from engmath::si;

        base unit inch;
        base unit pound_force;
        base unit second;
    }
}

fn spring_rate(wire: Length, coil: Length, turns: f64, shear_modulus: Pressure) -> Stiffness {
    wire.powi::<4>() * shear_modulus / (8.0 * coil.powi::<3>() * turns)
}

fn main() {
    let rate = spring_rate(0.1 * INCH, 1.0 * INCH, 10.0, 11.5e6 * PSI);
    println!("k = {:.3}", rate.display(POUND_FORCE / INCH));
    println!("  = {:.3}", rate.display(NEWTON / METER));

    let rate: shop::Stiffness = rate.convert();
    let load: shop::Force = rate * (2.0 * shop::units::INCH);
    let stored: shop::Energy = load * (2.0 * shop::units::INCH) / 2.0;
    println!("In the inch–pound-force–second system, compressed by 2 in:");
    println!("F = {load:.3}");
    println!("E = {stored:.3}");
}
