//! Atomic physics: atoms, nuclei and solids.

crate::system_part! {
    /// States per energy and length.
    dimension LinearDensityOfStates = 1 / (Energy * Length);
    /// States per energy and area.
    dimension ArealDensityOfStates = 1 / (Energy * Area);
    /// States per energy and volume.
    dimension VolumetricDensityOfStates = 1 / (Energy * Volume);
    /// The area that a target presents to a beam.
    dimension CrossSection = Area;

    /// The energy that an electron gains across one volt.
    #[alias(electron_volt)]
    #[prefixes(decimal)]
    unit electronvolt "eV" = elementary_charge * volt;
    /// A twelfth of the mass of a carbon-12 atom.
    #[prefixes(kilo, mega)]
    unit dalton "Da" = atomic_mass_constant;
    /// The dalton, by its other name.
    #[alias(unified_atomic_mass_unit)]
    unit atomic_mass_unit "u" "amu" = dalton;
    /// The atomic unit of energy.
    #[prefixes(milli)]
    unit hartree "E_h" "Eh" "Ha" = hartree_energy;
    /// Half a hartree: about the energy that ionizes hydrogen.
    unit rydberg "Ry" = hartree / 2;
    /// The atomic unit of length.
    unit bohr "a₀" "a0" = bohr_radius;
    /// The femtometer, about the size of a proton.
    unit fermi = femtometer;
    /// About the cross-section of a uranium nucleus.
    #[prefixes(atto..milli)]
    unit barn "b" = 100 * femtometer^2;
}
