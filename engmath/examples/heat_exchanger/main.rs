//! Sizes a counterflow shell-and-tube cooler from a TOML file in mixed units. The cold water runs in
//! the tubes. Give a file's path, or nothing for `cooler.toml`.

use std::error::Error;
use std::f64::consts::PI;
use std::process::ExitCode;

use engmath::si::{units::*, *};
use serde::Deserialize;

const COOLER: &str = include_str!("cooler.toml");

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Service {
    hot: Stream,
    cold: Stream,
    tubes: Tubes,
    hot_outlet: Point<Celsius>,
    shell_film: HeatTransferCoefficient,
    fouling: ThermalInsulance,
    margin: Ratio,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Stream {
    inlet: Point<Celsius>,
    flow: VolumeFlow,
    density: Density,
    specific_heat: SpecificHeatCapacity,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Tubes {
    outer_diameter: Length,
    wall: Length,
    wall_conductivity: ThermalConductivity,
    top_speed: Velocity,
    water_viscosity: DynamicViscosity,
    water_conductivity: ThermalConductivity,
}

struct Design {
    duty: Power,
    cold_outlet: Point<Celsius>,
    mean_difference: Temperature,
    reynolds: Ratio,
    overall: HeatTransferCoefficient,
    area: Area,
    tube_count: Ratio,
    tube_length: Length,
}

impl Stream {
    fn capacity_rate(&self) -> ThermalConductance {
        self.flow * self.density * self.specific_heat
    }
}

fn log_mean(a: Temperature, b: Temperature) -> Temperature {
    if a == b { a } else { (a - b) / ((a - b) / b).ln_1p() }
}

/// Gnielinski's correlation, with Petukhov's friction factor.
fn nusselt(reynolds: Ratio, prandtl: Ratio) -> Result<Ratio, String> {
    if !(3000.0..=5e6).contains(&f64::from(reynolds))
        || !(0.5..=2000.0).contains(&f64::from(prandtl))
    {
        return Err(format!(
            "the correlation does not cover Re = {reynolds:.0}, Pr = {prandtl:.2}"
        ));
    }
    let eighth = (0.79 * reynolds.ln() - 1.64).powi::<-2>() / 8.0;
    let correction = 1.0 + 12.7 * eighth.sqrt() * (prandtl.powf(2.0 / 3.0) - 1.0);
    Ok(eighth * (reynolds - 1000.0) * prandtl / correction)
}

fn size(service: &Service) -> Result<Design, String> {
    let Service { hot, cold, tubes, .. } = service;
    let duty = hot.capacity_rate() * (hot.inlet - service.hot_outlet);
    let cold_outlet = cold.inlet + duty / cold.capacity_rate();
    if !(duty > Power::ZERO && cold_outlet < hot.inlet && cold.inlet < service.hot_outlet) {
        return Err("the hot stream must cool, and stay above the cold one at both ends".into());
    }
    let mean_difference = log_mean(hot.inlet - cold_outlet, service.hot_outlet - cold.inlet);

    let (outer, inner) = (tubes.outer_diameter, tubes.outer_diameter - 2.0 * tubes.wall);
    let bore = PI / 4.0 * inner.squared();
    let tube_count = (cold.flow / (bore * tubes.top_speed)).ceil(ONE);
    let speed = cold.flow / (bore * tube_count);
    let reynolds = cold.density * speed * inner / tubes.water_viscosity;
    let prandtl = cold.specific_heat * tubes.water_viscosity / tubes.water_conductivity;
    let tube_film = nusselt(reynolds, prandtl)? * tubes.water_conductivity / inner;

    // Resistances in series, each for a unit of the outer area.
    let wall = outer * (outer / inner).ln() / (2.0 * tubes.wall_conductivity);
    let overall =
        1.0 / (outer / inner / tube_film + wall + service.fouling + 1.0 / service.shell_film);
    let area = duty / (overall * mean_difference) * (1.0 + service.margin);
    let tube_length = (area / (PI * outer * tube_count)).ceil(FOOT);
    Ok(Design {
        duty,
        cold_outlet,
        mean_difference,
        reynolds,
        overall,
        area,
        tube_count,
        tube_length,
    })
}

fn report(text: &str) -> Result<String, Box<dyn Error>> {
    let design = size(&toml::from_str(text)?)?;
    let Design { duty, cold_outlet, mean_difference, reynolds, overall, tube_count, .. } = design;
    Ok(format!(
        "duty       {:.1}\n\
         water out  {cold_outlet:.2}, {:.2}\n\
         LMTD       {mean_difference:.2}\n\
         Reynolds   {reynolds:.0}\n\
         U          {overall:.1}, {:.2}\n\
         area       {:.1}\n\
         tubes      {tube_count} of {}",
        duty.display(KILOWATT),
        cold_outlet.display(FAHRENHEIT),
        overall.display(BTU / (HOUR * SQUARE_FOOT * DELTA_FAHRENHEIT)),
        design.area.display(SQUARE_FOOT),
        design.tube_length.display(FOOT),
    ))
}

fn main() -> ExitCode {
    let text = std::env::args_os().nth(1).map_or(Ok(COOLER.into()), std::fs::read_to_string);
    match text.map_err(Box::from).and_then(|text| report(&text)) {
        Ok(report) => println!("{report}"),
        Err(error) => {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

/// The figures are from a separate calculation in Python, on plain numbers in SI.
#[test]
fn sizes_the_cooler() {
    let expected = "\
duty       348.8 kW
water out  32.07 °C, 89.72 °F
LMTD       52.27 K
Reynolds   27409
U          545.8 W/(m²·K), 96.12 Btu/(h·ft²·Δ°F)
area       144.8 ft²
tubes      24 of 31 ft";
    assert_eq!(report(COOLER).unwrap(), expected);
}

#[test]
fn refuses_a_wrong_unit_and_a_temperature_cross() {
    let error = |from, to| report(&COOLER.replace(from, to)).unwrap_err().to_string();
    assert!(error("80 gal/min", "80 gal").contains("volume"));
    assert!(error("140 °F", "60 °F").contains("stay above"));
}
