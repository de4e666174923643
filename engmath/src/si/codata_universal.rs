//! Universal constants: those that define SI, gravity and electromagnetism, from CODATA 2022.

crate::system_part! {
    /// The frequency that defines the second.
    #[alias(caesium_hyperfine_frequency)]
    constant cesium_hyperfine_frequency "Δν_Cs" "dnu_Cs": Frequency = 9192631770 * hertz;
    /// The speed of light in vacuum, which defines the meter.
    #[alias(speed_of_light_in_vacuum)]
    constant speed_of_light "c": Velocity = 299792458 * meter / second;
    /// The energy of a photon per frequency, which defines the kilogram.
    constant planck_constant "h": Action = 6.62607015e-34 * joule / hertz;
    /// The charge of a proton, which defines the ampere.
    constant elementary_charge "e": Charge = 1.602176634e-19 * coulomb;
    /// Thermal energy per temperature, which defines the kelvin.
    constant boltzmann_constant "k_B": HeatCapacity = 1.380649e-23 * joule / kelvin;
    /// The entities in a mole, which defines the mole.
    constant avogadro_constant "N_A" = 6.02214076e23 / mole;
    /// The efficacy of light at 540 THz, which defines the candela.
    constant luminous_efficacy "K_cd": LuminousEfficacy = 683 * lumen / watt;
    /// The Planck constant over 2π: the energy of a photon per angular velocity.
    constant reduced_planck_constant "ħ" "hbar": AngularMomentum = planck_constant / (2 * pi);
    /// The Newtonian constant of gravitation.
    #[alias(newtonian_constant_of_gravitation)]
    #[uncertainty(1.5e-15)]
    constant gravitational_constant "G" = 6.67430e-11 * meter^3 / (kilogram * second^2);
    /// The conventional acceleration of free fall on Earth.
    #[alias(standard_acceleration_of_gravity)]
    constant standard_gravity "g_n" "g_0": Acceleration = 9.80665 * meter / second^2;
    /// √(ħG/c³).
    #[uncertainty(1.8e-40)]
    constant planck_length "l_P": Length = 1.616255e-35 * meter;
    /// √(ħc/G).
    #[uncertainty(2.4e-13)]
    constant planck_mass "m_P": Mass = 2.176434e-8 * kilogram;
    /// √(ħG/c⁵).
    #[uncertainty(6.0e-49)]
    constant planck_time "t_P": Time = 5.391247e-44 * second;
    /// The energy of the Planck mass over the Boltzmann constant.
    #[uncertainty(1.6e27)]
    constant planck_temperature "T_P": Temperature = 1.416784e32 * kelvin;
    /// The electric constant; measured since 2019.
    #[alias(electric_constant)]
    #[uncertainty(1.4e-21)]
    constant vacuum_electric_permittivity "ε₀" "epsilon_0" "eps_0": Permittivity =
        8.8541878188e-12 * farad / meter;
    /// The magnetic constant; measured since 2019, and no longer 4π × 10⁻⁷ H/m.
    #[alias(magnetic_constant)]
    #[uncertainty(2.0e-16)]
    constant vacuum_magnetic_permeability "µ₀" "mu_0": Permeability =
        1.25663706127e-6 * newton / ampere^2;
    /// The ratio of E to H in a plane wave.
    #[uncertainty(5.9e-8)]
    constant characteristic_impedance_of_vacuum "Z₀" "Z_0": Resistance = 376.730313412 * ohm;
    /// The elementary charge over the reduced Planck constant.
    constant elementary_charge_over_hbar = elementary_charge / reduced_planck_constant;
    /// The least flux through a superconducting ring.
    constant magnetic_flux_quantum "Φ₀" "Phi_0": MagneticFlux =
        planck_constant / (2 * elementary_charge);
    /// The frequency of a Josephson junction per voltage.
    constant josephson_constant "K_J" = 1 / magnetic_flux_quantum;
    /// The quantum of Hall resistance.
    constant von_klitzing_constant "R_K": Resistance = planck_constant / elementary_charge^2;
    /// The conductance of one ballistic channel.
    constant conductance_quantum "G₀" "G_0": Conductance = 2 / von_klitzing_constant;
    /// The resistance of one ballistic channel.
    constant inverse_of_conductance_quantum: Resistance = 1 / conductance_quantum;
    /// The Josephson constant as electrical metrology fixed it from 1990 to 2019.
    constant conventional_josephson_constant "K_J90" = 483597.9e9 * hertz / volt;
    /// The von Klitzing constant as electrical metrology fixed it from 1990 to 2019.
    constant conventional_von_klitzing_constant "R_K90": Resistance = 25812.807 * ohm;
    /// The volt that the conventional constants of 1990 give.
    constant conventional_volt_90: Voltage =
        conventional_josephson_constant / josephson_constant * volt;
    /// The ohm that the conventional constants of 1990 give.
    constant conventional_ohm_90: Resistance =
        von_klitzing_constant / conventional_von_klitzing_constant * ohm;
    /// The ampere that the conventional constants of 1990 give.
    constant conventional_ampere_90: Current = conventional_volt_90 / conventional_ohm_90;
    /// The coulomb that the conventional constants of 1990 give.
    constant conventional_coulomb_90: Charge = conventional_ampere_90 * second;
    /// The watt that the conventional constants of 1990 give.
    constant conventional_watt_90: Power = conventional_volt_90 * conventional_ampere_90;
    /// The farad that the conventional constants of 1990 give.
    constant conventional_farad_90: Capacitance = second / conventional_ohm_90;
    /// The henry that the conventional constants of 1990 give.
    constant conventional_henry_90: Inductance = conventional_ohm_90 * second;
}
