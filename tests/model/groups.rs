use engmath::ErrorKind;

use super::model;

fn groups(text: &str) -> Vec<String> {
    model(text).dimensionless_groups().unwrap().iter().map(ToString::to_string).collect()
}

#[test]
fn drag_gives_its_coefficient_and_the_reynolds_number() {
    let text = include_str!("../../engmath/examples/models/drag.model");
    assert_eq!(groups(text), ["F / (rho * v^2 * D^2)", "rho * v * D / mu"]);
    let reordered = "D : [m]; mu : [Pa*s]; v : [m/s]; F : [N]; rho : [kg/m^3]";
    assert_eq!(groups(reordered), ["D * v * rho / mu", "F / (D^2 * v^2 * rho)"]);
}

#[test]
fn pipe_flow_has_four_groups() {
    let text = "dp : [Pa]; D : [m]; L : [m]; eps : [mm]; v : [m/s]; rho : [kg/m^3]; mu : [Pa*s]";
    assert_eq!(groups(text), ["dp / (v^2 * rho)", "L / D", "eps / D", "D * v * rho / mu"]);
}

#[test]
fn exponents_are_whole_and_idle_variables_are_left_out() {
    assert_eq!(
        groups("T : [s]; L : [m]; g : [m/s^2]; m : [kg]; angle : [deg]"),
        ["T^2 * g / L", "angle"]
    );
    assert_eq!(groups("side : [m]; V : [L]; A : [ft^2]"), ["side^3 / V", "A^3 / V^2"]);
    assert_eq!(groups("x : [m]; t : [s]"), [""; 0]);
}

#[test]
fn every_dimension_must_be_known() {
    let error = model("x : [m]; y = z * x").dimensionless_groups().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Underdetermined);
    assert!(error.message().contains("`y` and `z`"));
}
