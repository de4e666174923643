//! Loads a CSV file whose headers carry the units, such as `speed [km/h]`.
//!
//! Each unit is checked and resolved once. Give the path of a file of your own to try other units.

use std::error::Error;

use engmath::DynUnit;
use engmath::dynamic::{Column, read_file};
use engmath::si::{units::*, *};

struct Table {
    headers: csv::StringRecord,
    rows: Vec<csv::StringRecord>,
}

impl Table {
    /// The column `name [unit]`, as quantities of the dimension `D`.
    fn column<D: engmath::Dimension>(
        &self,
        name: &str,
    ) -> Result<Vec<engmath::Quantity<D>>, Box<dyn Error>> {
        let in_column = |error: &dyn Error| format!("column `{name}`: {error}");
        let (place, unit) = (self.headers.iter().enumerate())
            .find_map(|(place, header)| {
                let (title, unit) = header.strip_suffix(']')?.split_once('[')?;
                (title.trim() == name).then_some((place, unit))
            })
            .ok_or(format!("there is no column `{name} [unit]`"))?;
        let column = unit.parse().and_then(|unit: DynUnit| Column::new(&unit));
        let numbers: Result<Vec<f64>, _> = self.rows.iter().map(|row| row[place].parse()).collect();
        Ok(column.map_err(|e| in_column(&e))?.read_slice(&numbers.map_err(|e| in_column(&e))?))
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let text = match std::env::args().nth(1) {
        Some(path) => read_file(path, 1 << 30)?,
        None => include_str!("drive_log.csv").into(),
    };
    let mut reader = csv::ReaderBuilder::new().trim(csv::Trim::All).from_reader(text.as_bytes());
    let table = Table {
        headers: reader.headers()?.clone(),
        rows: reader.records().collect::<Result<_, _>>()?,
    };

    let time: Vec<Time> = table.column("time")?;
    let speed: Vec<Velocity> = table.column("speed")?;
    let torque: Vec<Torque> = table.column("torque")?;
    let engine: Vec<AngularVelocity> = table.column("engine")?;
    let coolant: Vec<Temperature> = table.column("coolant")?;

    let legs = time.windows(2).zip(speed.windows(2));
    let distance: Length = legs.map(|(t, v)| (v[0] + v[1]) / 2.0 * (t[1] - t[0])).sum();
    let power = torque.iter().zip(&engine).map(|(&torque, &engine)| torque * engine);
    let peak: Power = power.fold(Power::ZERO, Power::max);
    let hottest = coolant.into_iter().fold(Temperature::ZERO, Temperature::max);

    println!("distance     {:.3}", distance.display(KILOMETER));
    println!("peak power   {:.1}", peak.display(KILOWATT));
    println!("hottest      {:.1}", engmath::scale::Point::from_absolute(hottest, CELSIUS));

    // A column of the wrong dimension is refused before any number is read.
    if let Err(error) = table.column::<dim::Length>("speed") {
        println!("as a length  {error}");
    }
    Ok(())
}
