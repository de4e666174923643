//! Radiation: radioactivity and dose.

crate::system_part! {
    /// Decays per time; a different type from `Frequency`.
    kind Activity: Frequency;
    /// Decays per time.
    dimension Radioactivity = Activity;
    /// Activity per mass.
    dimension SpecificActivity = Activity / Mass;
    /// Activity per mass.
    dimension SpecificRadioactivity = SpecificActivity;
    /// Activity per amount.
    dimension MolarActivity = Activity / Amount;
    /// Activity per amount.
    dimension MolarRadioactivity = MolarActivity;
    /// Activity per volume.
    dimension ActivityConcentration = Activity / Volume;
    /// Activity per area of a contaminated surface.
    dimension SurfaceActivity = Activity / Area;
    /// Energy that radiation leaves per mass.
    #[alias(Kerma)]
    dimension AbsorbedDose = SpecificEnergy;
    /// Absorbed dose per time.
    dimension AbsorbedDoseRate = AbsorbedDose / Time;
    /// Absorbed dose weighted by its harm; a different type from `AbsorbedDose`.
    kind DoseEquivalent: SpecificEnergy;
    /// Dose equivalent per time.
    dimension DoseEquivalentRate = DoseEquivalent / Time;
    /// The charge that X-rays or gamma rays free per mass of air.
    dimension Exposure = SpecificCharge;
    /// Exposure per time.
    dimension ExposureRate = Current / Mass;
    /// Particles arriving per area.
    dimension Fluence = ArealNumberDensity;

    /// The SI unit of activity: one decay per second.
    #[prefixes(decimal)]
    unit becquerel "Bq": Activity = second^-1;
    /// About the activity of a gram of radium.
    #[prefixes(pico..milli, kilo..giga)]
    unit curie "Ci" = 3.7e10 * becquerel;
    /// A megabecquerel.
    unit rutherford "Rd" = 1e6 * becquerel;
    #[alias(disintegrations_per_minute)]
    unit disintegration_per_minute "dpm" = becquerel / 60;
    /// The SI unit of absorbed dose.
    #[prefixes(decimal)]
    unit gray "Gy": AbsorbedDose = joule / kilogram;
    /// The rad of absorbed dose. The symbol "rad" is the radian.
    #[prefixes(milli, kilo, mega)]
    unit rad_dose = gray / 100;
    /// The SI unit of dose equivalent.
    #[prefixes(decimal)]
    unit sievert "Sv": DoseEquivalent = joule / kilogram;
    /// The older unit of dose equivalent.
    #[prefixes(micro, milli)]
    unit rem "rem" = sievert / 100;
    /// The older unit of exposure.
    #[alias(rontgen)]
    #[prefixes(micro, milli)]
    unit roentgen "R" = 2.58e-4 * coulomb / kilogram;
}
