//! Two databases give formation energies "in electronvolts". May their numbers be compared?
//!
//! This is the application in section 4 of the paper on the OPTIMADE ontology. Each database
//! declares which electronvolt it means, and the client learns what a comparison is worth. The
//! energies are made up.

use engmath::Error;
use engmath::optimade::{Comparability, CompoundUnit, Ontology};
use engmath::si::{Energy, units::JOULE};

/// The property definition that the older database serves.
const ARCHIVE_PROPERTY: &str = r#"{
    "$id": "https://example.org/archive/formation_energy",
    "title": "formation energy per atom",
    "x-optimade-type": "float",
    "x-optimade-unit": "eV",
    "x-optimade-unit-definitions": [
        {"$id": "https://schemas.optimade.org/defs/v1.2/units/si/1983/accepted/electronvolt"}
    ]
}"#;

struct Database {
    name: &'static str,
    unit: CompoundUnit,
    /// Of magnesium oxide.
    energy: f64,
}

fn main() -> Result<(), Error> {
    let mut ontology = Ontology::built_in();
    ontology.load_str("formation_energy.json", ARCHIVE_PROPERTY)?;
    let declared = ontology.property("https://example.org/archive/formation_energy")?.unit("")?;
    let archive = Database { name: "archive", unit: declared.clone(), energy: -3.054_118_27 };

    let si = ontology.system("si_accepted_2019")?;
    let others = [
        Database {
            name: "mirror",
            unit: ontology.unit("electronvolt_si_1983_accepted")?,
            energy: -3.054_118_27,
        },
        Database { name: "recent", unit: si.resolve("eV")?, energy: -3.054_118_31 },
        Database { name: "recent, in meV", unit: si.resolve("meV")?, energy: -3_054.118_31 },
        Database { name: "recent, in aJ", unit: si.resolve("aJ")?, energy: -0.489_323_70 },
        Database { name: "calorimeter", unit: si.resolve("kJ*mol^-1")?, energy: -294.68 },
    ];

    println!("{}: {} {}", archive.name, archive.energy, archive.unit.display_symbol());
    for other in &others {
        let comparison = ontology.compare(&other.unit, &archive.unit)?;
        println!("\n{}: {} {}", other.name, other.energy, other.unit.display_symbol());
        println!("  {comparison}");
        if comparison.comparability() != Comparability::Incomparable {
            let difference = comparison.convert(other.energy)?.value() - archive.energy;
            let worth = if comparison.is_exact() { "in full" } else { "as far as the units agree" };
            println!("  the difference of {difference:.1e} eV holds {worth}");
        }
    }

    let converted = ontology.quantity(archive.energy, &archive.unit)?;
    let energy: Energy = converted.value().try_into()?;
    println!(
        "\nthe archive's value is {:e} J ({})",
        energy.magnitude(JOULE),
        converted.comparability()
    );
    converted.comparison().chain().iter().for_each(|step| println!("  {step}"));
    Ok(())
}
