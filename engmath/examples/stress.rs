//! The principal stresses and the von Mises stress at a point of a steel bracket.

use engmath::si::{units::*, *};
use engmath::tensor::{Frame, frame};

frame!(Bracket);

fn main() -> Result<(), engmath::Error> {
    let rows = [[90.0, 40.0, 0.0], [40.0, 30.0, 0.0], [0.0, 0.0, -40.0]];
    let stress = Bracket::dyad(rows, MEGAPASCAL);

    let principal = stress.principal()?;
    for (value, axis) in principal.values().into_iter().zip(principal.axes()) {
        println!("principal stress {:>10.1} along {axis:6.3}", value.display(MEGAPASCAL));
    }

    let [most, _, least] = principal.values();
    println!("largest shear    {:>10.1}", ((most - least) / 2.0).display(MEGAPASCAL));

    let deviator = stress.deviatoric_part();
    let von_mises: Stress = (1.5 * deviator.double_dot(deviator)).sqrt();
    println!("von Mises stress {:>10.1}", von_mises.display(MEGAPASCAL));
    println!("safety factor    {:>6.2} against yield at 36 ksi", 36_000.0 * PSI / von_mises);
    Ok(())
}
