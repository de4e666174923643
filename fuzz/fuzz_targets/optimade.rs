//! OPTIMADE compound unit expressions. What resolves is written canonically and reads back.

#![no_main]

use std::sync::LazyLock;

use engmath::optimade::{Comparability, Ontology};
use engmath_fuzz::{checked, print, read_back};

static ONTOLOGY: LazyLock<Ontology> = LazyLock::new(Ontology::built_in);

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The first byte chooses the system.
    let Some((&choice, rest)) = bytes.split_first() else { return };
    let Ok(text) = str::from_utf8(rest) else { return };
    let systems: Vec<_> = ONTOLOGY.systems().collect();
    let system = systems[usize::from(choice) % systems.len()];
    let Some(unit) = checked(system.resolve(text), text) else { return };

    let canonical = unit.to_string();
    let back = read_back(system.resolve(&canonical), &canonical);
    assert_eq!(back, unit);
    assert_eq!(back.to_string(), canonical);
    print(unit.display_symbol());

    let general = ONTOLOGY.generalize(&unit).expect("the unit is of this ontology");
    if let Ok(comparison) = ONTOLOGY.compare(&unit, &general).map_err(print) {
        assert_ne!(comparison.comparability(), Comparability::Incomparable);
        assert_eq!(comparison.scale(), Some(1.0), "`{unit}` differs from its general unit");
    }
    let Ok(quantity) = ONTOLOGY.quantity(1.0, &unit).map_err(print) else { return };
    let quantity = quantity.value();
    ONTOLOGY.magnitude(quantity.clone(), &unit).map_or_else(print, |one| print(one.value()));
    if let Ok((_, standard)) = ONTOLOGY.express(quantity, system.iri()).map_err(print) {
        let text = standard.to_string();
        assert_eq!(read_back(system.resolve(&text), &text), standard);
        ONTOLOGY.compare(&unit, &standard).map_or_else(print, drop);
    }
});
