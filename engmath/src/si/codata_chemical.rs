//! Physicochemical constants: gases, thermal radiation and crystals, from CODATA 2022.

crate::system_part! {
    /// The R of pV = nRT.
    #[alias(gas_constant)]
    constant molar_gas_constant "R": MolarHeatCapacity = avogadro_constant * boltzmann_constant;
    /// The charge per mole of protons.
    constant faraday_constant "F": MolarCharge = avogadro_constant * elementary_charge;
    /// The energy of a mole of photons per frequency.
    constant molar_planck_constant = avogadro_constant * planck_constant;
    /// A twelfth of the mass of a carbon-12 atom: one dalton.
    #[uncertainty(5.2e-37)]
    constant atomic_mass_constant "m_u": Mass = 1.66053906892e-27 * kilogram;
    /// The rest energy of one dalton.
    #[uncertainty(4.6e-20)]
    constant atomic_mass_constant_energy_equivalent: Energy = 1.49241808768e-10 * joule;
    /// The mass per mole of daltons; measured since 2019.
    #[uncertainty(3.1e-13)]
    constant molar_mass_constant "M_u": MolarMass = 1.00000000105e-3 * kilogram / mole;
    /// Twelve times the molar mass constant.
    #[uncertainty(3.7e-12)]
    constant molar_mass_of_carbon_12: MolarMass = 12.0000000126e-3 * kilogram / mole;
    /// The pressure of thermodynamic tables: one bar.
    constant standard_state_pressure: Pressure = 100000 * pascal;
    /// The volume per mole of ideal gas at 0 °C and 100 kPa.
    constant ideal_gas_molar_volume_at_100_kpa: MolarVolume =
        molar_gas_constant * 273.15 * kelvin / standard_state_pressure;
    /// The molecules per volume of ideal gas at 0 °C and 100 kPa.
    constant loschmidt_constant_at_100_kpa: NumberDensity =
        avogadro_constant / ideal_gas_molar_volume_at_100_kpa;
    /// The molar entropy over R of an ideal gas of one-dalton atoms at 1 K and 100 kPa.
    #[uncertainty(4.7e-10)]
    constant sackur_tetrode_constant_at_100_kpa: Dimensionless = -1.15170753496;
    /// The volume per mole of ideal gas at 0 °C and one atmosphere.
    constant ideal_gas_molar_volume_at_1_atm: MolarVolume =
        molar_gas_constant * 273.15 * kelvin / atmosphere;
    /// The molecules per volume of ideal gas at 0 °C and one atmosphere.
    constant loschmidt_constant_at_1_atm: NumberDensity =
        avogadro_constant / ideal_gas_molar_volume_at_1_atm;
    /// The molar entropy over R of an ideal gas of one-dalton atoms at 1 K and one atmosphere.
    #[uncertainty(4.7e-10)]
    constant sackur_tetrode_constant_at_1_atm: Dimensionless = -1.16487052149;
    /// The flux from a black body per fourth power of temperature.
    constant stefan_boltzmann_constant "σ" "sigma" =
        2 * pi^5 * boltzmann_constant^4 / (15 * planck_constant^3 * speed_of_light^2);
    /// The c₁ of Planck's law for exitance.
    constant first_radiation_constant "c₁" "c_1" = 2 * pi * planck_constant * speed_of_light^2;
    /// The c₁ of Planck's law for radiance.
    constant first_radiation_constant_for_spectral_radiance "c_1L" = first_radiation_constant / pi;
    /// The c₂ in the exponent of Planck's law.
    constant second_radiation_constant "c₂" "c_2" =
        planck_constant * speed_of_light / boltzmann_constant;
    /// A black body's peak wavelength times its temperature. The number solves x = 5(1 − e⁻ˣ).
    #[alias(wien_constant)]
    #[rounded]
    constant wien_wavelength_displacement_law_constant =
        second_radiation_constant / 4.965114231744276303698759131322893944;
    /// The peak frequency of a black body per temperature. The number solves x = 3(1 − e⁻ˣ).
    #[rounded]
    constant wien_frequency_displacement_law_constant =
        2.821439372122078893403191330294485195 * boltzmann_constant / planck_constant;
    /// The edge of the unit cell of natural silicon, in vacuum at 22.5 °C.
    #[uncertainty(8.9e-18)]
    constant lattice_parameter_of_silicon: Length = 5.431020511e-10 * meter;
    /// The distance between the {220} planes of silicon.
    #[uncertainty(3.2e-18)]
    constant lattice_spacing_of_silicon_220: Length = 1.920155716e-10 * meter;
    /// The volume per mole of crystalline silicon.
    #[uncertainty(6.0e-13)]
    constant molar_volume_of_silicon: MolarVolume = 1.205883199e-5 * meter^3 / mole;
    /// The X-ray unit that puts the Kα₁ line of tungsten at 0.2090100.
    #[uncertainty(9.0e-17)]
    constant angstrom_star: Length = 1.00001495e-10 * meter;
    /// The X-ray unit that puts the Kα₁ line of copper at 1537.400.
    #[uncertainty(2.8e-20)]
    constant copper_x_unit: Length = 1.00207697e-13 * meter;
    /// The X-ray unit that puts the Kα₁ line of molybdenum at 707.831.
    #[uncertainty(5.3e-20)]
    constant molybdenum_x_unit: Length = 1.00209952e-13 * meter;
}
