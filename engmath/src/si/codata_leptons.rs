//! Constants of leptons: the electron, muon and tau, from CODATA 2022.

crate::system_part! {
    /// The rest mass of the electron.
    #[uncertainty(2.8e-40)]
    constant electron_mass "m_e": Mass = 9.1093837139e-31 * kilogram;
    /// The rest mass of the muon.
    #[uncertainty(4.2e-36)]
    constant muon_mass "m_mu": Mass = 1.883531627e-28 * kilogram;
    /// The rest mass of the tau.
    #[uncertainty(2.1e-31)]
    constant tau_mass "m_tau": Mass = 3.16754e-27 * kilogram;
    #[uncertainty(5.5e1)]
    constant electron_charge_to_mass_quotient: SpecificCharge =
        -1.75882000838e11 * coulomb / kilogram;
    #[uncertainty(5.6e-6)]
    constant electron_deuteron_magnetic_moment_ratio: Dimensionless = -2143.9234921;
    #[uncertainty(4.7e-15)]
    constant electron_deuteron_mass_ratio: Dimensionless = 2.724437107629e-4;
    #[uncertainty(3.6e-13)]
    constant electron_g_factor: Dimensionless = -2.00231930436092;
    #[uncertainty(5.5e1)]
    constant electron_gyromagnetic_ratio: GyromagneticRatio =
        1.76085962784e11 * radian / (second * tesla);
    #[uncertainty(5.3e-15)]
    constant electron_helion_mass_ratio: Dimensionless = 1.819543074649e-4;
    #[uncertainty(2.9e-33)]
    constant electron_magnetic_moment: MagneticMoment = -9.2847646917e-24 * joule / tesla;
    #[uncertainty(1.8e-13)]
    constant electron_magnetic_moment_anomaly: Dimensionless = 1.15965218046e-3;
    #[uncertainty(1.8e-13)]
    constant electron_magnetic_moment_to_bohr_magneton_ratio: Dimensionless = -1.00115965218046;
    #[uncertainty(3.2e-8)]
    constant electron_magnetic_moment_to_nuclear_magneton_ratio: Dimensionless = -1838.281971877;
    #[uncertainty(2.6e-23)]
    constant electron_mass_energy_equivalent: Energy = 8.1871057880e-14 * joule;
    #[uncertainty(1.7e-16)]
    constant electron_molar_mass: MolarMass = 5.4857990962e-7 * kilogram / mole;
    #[uncertainty(4.6e-6)]
    constant electron_muon_magnetic_moment_ratio: Dimensionless = 206.7669881;
    #[uncertainty(1.1e-10)]
    constant electron_muon_mass_ratio: Dimensionless = 4.83633170e-3;
    #[uncertainty(2.3e-4)]
    constant electron_neutron_magnetic_moment_ratio: Dimensionless = 960.92048;
    #[uncertainty(2.2e-13)]
    constant electron_neutron_mass_ratio: Dimensionless = 5.4386734416e-4;
    #[uncertainty(1.9e-7)]
    constant electron_proton_magnetic_moment_ratio: Dimensionless = -658.21068789;
    #[uncertainty(9.4e-15)]
    constant electron_proton_mass_ratio: Dimensionless = 5.446170214889e-4;
    #[uncertainty(9.7e-15)]
    constant electron_relative_atomic_mass: Dimensionless = 5.485799090441e-4;
    #[uncertainty(1.9e-8)]
    constant electron_tau_mass_ratio: Dimensionless = 2.87585e-4;
    #[uncertainty(3.2e-15)]
    constant electron_to_alpha_particle_mass_ratio: Dimensionless = 1.370933554733e-4;
    #[uncertainty(7.0e-7)]
    constant electron_to_shielded_helion_magnetic_moment_ratio: Dimensionless = 864.05823986;
    #[uncertainty(2.7e-6)]
    constant electron_to_shielded_proton_magnetic_moment_ratio: Dimensionless = -658.2275856;
    #[uncertainty(6.8e-15)]
    constant electron_triton_mass_ratio: Dimensionless = 1.819200062327e-4;
    #[uncertainty(2.6e-22)]
    constant muon_compton_wavelength: Length = 1.173444110e-14 * meter;
    #[uncertainty(4.6e-6)]
    constant muon_electron_mass_ratio: Dimensionless = 206.7682827;
    #[uncertainty(8.2e-10)]
    constant muon_g_factor: Dimensionless = -2.00233184123;
    #[uncertainty(1.0e-33)]
    constant muon_magnetic_moment: MagneticMoment = -4.49044830e-26 * joule / tesla;
    #[uncertainty(4.1e-10)]
    constant muon_magnetic_moment_anomaly: Dimensionless = 1.16592062e-3;
    #[uncertainty(1.1e-10)]
    constant muon_magnetic_moment_to_bohr_magneton_ratio: Dimensionless = -4.84197048e-3;
    #[uncertainty(2.0e-7)]
    constant muon_magnetic_moment_to_nuclear_magneton_ratio: Dimensionless = -8.89059704;
    #[uncertainty(3.8e-19)]
    constant muon_mass_energy_equivalent: Energy = 1.692833804e-11 * joule;
    #[uncertainty(2.5e-12)]
    constant muon_molar_mass: MolarMass = 1.134289258e-4 * kilogram / mole;
    #[uncertainty(2.5e-9)]
    constant muon_neutron_mass_ratio: Dimensionless = 0.1124545168;
    #[uncertainty(7.1e-8)]
    constant muon_proton_magnetic_moment_ratio: Dimensionless = -3.183345146;
    #[uncertainty(2.5e-9)]
    constant muon_proton_mass_ratio: Dimensionless = 0.1126095262;
    #[uncertainty(4.0e-6)]
    constant muon_tau_mass_ratio: Dimensionless = 5.94635e-2;
    #[uncertainty(4.2e-23)]
    constant reduced_muon_compton_wavelength: Length = 1.867594306e-15 * meter;
    #[uncertainty(7.5e-21)]
    constant reduced_tau_compton_wavelength: Length = 1.110538e-16 * meter;
    #[uncertainty(4.7e-20)]
    constant tau_compton_wavelength: Length = 6.97771e-16 * meter;
    #[uncertainty(2.3e-1)]
    constant tau_electron_mass_ratio: Dimensionless = 3477.23;
    #[uncertainty(1.9e-14)]
    constant tau_mass_energy_equivalent: Energy = 2.84684e-10 * joule;
    #[uncertainty(1.3e-7)]
    constant tau_molar_mass: MolarMass = 1.90754e-3 * kilogram / mole;
    #[uncertainty(1.1e-3)]
    constant tau_muon_mass_ratio: Dimensionless = 16.8170;
    #[uncertainty(1.3e-4)]
    constant tau_neutron_mass_ratio: Dimensionless = 1.89115;
    #[uncertainty(1.3e-4)]
    constant tau_proton_mass_ratio: Dimensionless = 1.89376;
}
