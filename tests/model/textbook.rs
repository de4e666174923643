//! The example models, against the same problems worked another way.

use std::f64::consts::PI;

use super::{assert_value, notes, solution, solved};

macro_rules! example {
    ($name:literal) => {
        include_str!(concat!("../../engmath/examples/models/", $name, ".model"))
    };
}

#[test]
fn spring() {
    assert_eq!(solved(example!("spring")), "d = 0.1 in");
    assert_eq!(notes(example!("spring")), "");
}

#[test]
fn colebrook_pipe_flow() {
    // With the pressure drop known, Re √f is too, and Colebrook's equation is explicit in v.
    let (diameter, density, viscosity) = (0.1, 998.0, 1.002e-3);
    let v_root_f = f64::sqrt(2.0 * 20e3 * diameter / (100.0 * density));
    let re_root_f = density * v_root_f * diameter / viscosity;
    let v = -2.0 * v_root_f * f64::log10(0.045e-3 / (3.7 * diameter) + 2.51 / re_root_f);

    let pipe = solution(example!("pipe"));
    assert_value(&pipe, "v", v);
    assert_value(&pipe, "f", (v_root_f / v).powi(2));
    assert_value(&pipe, "Q", v * PI * diameter * diameter / 4.0 * 1e3);
}

#[test]
fn resistor_network_with_a_redundant_node() {
    // Thévenin's equivalent, seen from the middle resistor.
    let open = 10.0 * (200.0 / 300.0 - 400.0 / 700.0);
    let inner = 100.0 * 200.0 / 300.0 + 300.0 * 400.0 / 700.0;
    assert_value(&solution(example!("bridge")), "I5", open / (inner + 50.0) * 1e3);

    let balanced = example!("bridge").replace("R4 = 400", "R4 = 600");
    assert!(solved(&balanced).ends_with("I5 = 0 mA"), "{}", solved(&balanced));
}

#[test]
fn beam() {
    let inertia = 12e3 * 1.5_f64.powi(2) * 2.5_f64.powi(2) * 360.0 / (3.0 * 200e9 * 16.0);
    let depth = f64::cbrt(12.0 * inertia / 0.05);
    let beam = solution(example!("beam"));
    assert!(beam.to_string().starts_with("RA = 7.5 kN\nRB = 4.5 kN\n"));
    assert_value(&beam, "h", depth * 1e3);
    assert_value(&beam, "σ", 7.5e3 * 1.5 * 6.0 / (0.05 * depth * depth) / 1e6);
}

#[test]
fn radiating_wall_with_celsius_input() {
    let (inside, air, conductance) = (473.15, 293.15_f64, 1.2 / 0.15);
    let mut surface = air;
    for _ in 0..200 {
        let radiative =
            0.8 * 5.670_374_419_184e-8 * (surface + air) * (surface.powi(2) + air * air);
        surface =
            (conductance * inside + (20.0 + radiative) * air) / (conductance + 20.0 + radiative);
    }
    let wall = solution(example!("wall"));
    assert_value(&wall, "T_surface", surface - 273.15);
    assert_value(&wall, "q", conductance * (inside - surface));
    assert_eq!(wall.notes(), []);
}

#[test]
fn diode_and_resistor() {
    let mut voltage = 0.7;
    for _ in 0..100 {
        voltage = 0.02585 * f64::ln_1p((5.0 - voltage) / 1e3 / 1e-14);
    }
    let text = "I = 1e-14 [A] * (exp(V / 25.85 [mV]) - 1); 5 [V] = V + I * 1 [kohm]";
    assert_value(&solution(text), "V", voltage);
}

#[test]
fn pipes_in_series_with_square_roots() {
    let text = "
        q = 10 [L/s] * sqrt((3 [bar] - p1) / 1 [bar])
        q = 20 [L/s] * sqrt((p1 - p2) / 1 [bar])
        q = 10 [L/s] * sqrt((p2 - 1 [bar]) / 1 [bar])";
    // The drops go as 1/k², which is 4 : 1 : 4.
    assert_value(&solution(text), "p1", 3e5 - 2e5 * 4.0 / 9.0);
}

#[test]
fn heat_exchanger_with_a_log_mean_difference() {
    let text = "
        Th, Tc : [°C]
        Q = 2 [kW/K] * (90 [°C] - Th)
        Q = 3 [kW/K] * (Tc - 10 [°C])
        a = 90 [°C] - Tc; b = Th - 10 [°C]
        Q = 4 [kW/K] * (a - b) / ln(a / b)";
    // The effectiveness of counterflow, for two transfer units and a capacity ratio of 2/3.
    let decay = f64::exp(-2.0 * (1.0 - 2.0 / 3.0));
    let effectiveness = (1.0 - decay) / (1.0 - 2.0 / 3.0 * decay);
    assert_value(&solution(text), "Th", 90.0 - 80.0 * effectiveness);
}

#[test]
fn chemical_equilibrium_over_many_magnitudes() {
    let text = "
        H, OH, A, HA : [mol/L]
        H * OH = 1e-14 [mol^2/L^2]
        H * A / HA = 1.8e-5 [mol/L]
        A + HA = 0.1 [mol/L]
        H = A + OH";
    let mut hydrogen = 1e-3_f64;
    for _ in 0..100 {
        hydrogen = f64::sqrt(1e-14 + 1.8e-5 * 0.1 * hydrogen / (hydrogen + 1.8e-5));
    }
    assert_value(&solution(text), "H", hydrogen);
    assert_value(&solution(text), "OH", 1e-14 / hydrogen);
}
