//! Atomic constants: the atom, and the atomic and natural units, from CODATA 2022.

crate::system_part! {
    /// The strength of the electromagnetic interaction, about 1/137.
    #[uncertainty(1.1e-12)]
    constant fine_structure_constant "α" "alpha": Dimensionless = 7.2973525643e-3;
    /// One over the fine-structure constant.
    #[uncertainty(2.1e-8)]
    constant inverse_fine_structure_constant: Dimensionless = 137.035999177;
    /// The wavenumber at the limit of the hydrogen spectrum, for an infinitely heavy nucleus.
    #[uncertainty(1.2e-5)]
    constant rydberg_constant "R_∞" "R_inf": Wavenumber = 10973731.568157 / meter;
    /// The Rydberg constant times c.
    #[uncertainty(3.6e3)]
    constant rydberg_frequency: Frequency = 3.2898419602500e15 * hertz;
    /// The Rydberg constant times hc.
    #[uncertainty(2.4e-30)]
    constant rydberg_energy: Energy = 2.1798723611030e-18 * joule;
    /// The radius of the lowest orbit in Bohr's hydrogen atom.
    #[uncertainty(8.2e-21)]
    constant bohr_radius "a_0": Length = 5.29177210544e-11 * meter;
    /// The Coulomb energy of two electrons a Bohr radius apart.
    #[uncertainty(4.8e-30)]
    constant hartree_energy "E_h": Energy = 4.3597447222060e-18 * joule;
    /// The natural unit of an electron's magnetic moment.
    #[uncertainty(2.9e-33)]
    constant bohr_magneton "µ_B" "mu_B": MagneticMoment = 9.2740100657e-24 * joule / tesla;
    /// The natural unit of a nucleus's magnetic moment.
    #[uncertainty(1.6e-36)]
    constant nuclear_magneton "µ_N" "mu_N": MagneticMoment = 5.0507837393e-27 * joule / tesla;
    /// The radius at which an electron's Coulomb energy is its rest energy.
    #[uncertainty(1.3e-24)]
    constant classical_electron_radius "r_e": Length = 2.8179403205e-15 * meter;
    /// The Compton wavelength of the electron.
    #[uncertainty(7.6e-22)]
    constant compton_wavelength "λ_C" "lambda_C": Length = 2.42631023538e-12 * meter;
    /// The Compton wavelength of the electron over 2π.
    #[uncertainty(1.2e-22)]
    constant reduced_compton_wavelength: Length = 3.8615926744e-13 * meter;
    /// The cross-section of a free electron for light of low energy.
    #[uncertainty(6.2e-38)]
    constant thomson_cross_section "σ_e" "sigma_e": Area = 6.6524587051e-29 * meter^2;
    /// The Planck constant over twice the electron mass.
    #[uncertainty(1.1e-13)]
    constant quantum_of_circulation: Diffusivity = 3.6369475467e-4 * meter^2 / second;
    /// The Planck constant over the electron mass.
    #[uncertainty(2.3e-13)]
    constant quantum_of_circulation_times_2: Diffusivity = 7.2738950934e-4 * meter^2 / second;
    /// The strength of the weak interaction, over (ħc)³.
    #[uncertainty(6e-12)]
    constant fermi_coupling_constant = 1.1663787e-5 / gigaelectronvolt^2;
    /// The squared sine of the Weinberg angle.
    #[uncertainty(2.3e-4)]
    constant weak_mixing_angle: Dimensionless = 0.22305;
    /// The mass of the W boson over that of the Z.
    #[uncertainty(1.3e-4)]
    constant w_to_z_mass_ratio: Dimensionless = 0.88145;
    constant atomic_unit_of_action: AngularMomentum = reduced_planck_constant;
    constant atomic_unit_of_charge: Charge = elementary_charge;
    constant natural_unit_of_action: AngularMomentum = reduced_planck_constant;
    constant natural_unit_of_velocity: Velocity = speed_of_light;
    #[uncertainty(1.5e-62)]
    constant atomic_unit_of_1st_hyperpolarizability =
        3.2063612996e-53 * coulomb^3 * meter^3 / joule^2;
    #[uncertainty(3.9e-74)]
    constant atomic_unit_of_2nd_hyperpolarizability =
        6.2353799735e-65 * coulomb^4 * meter^4 / joule^3;
    #[uncertainty(5.1e2)]
    constant atomic_unit_of_charge_density: ChargeDensity = 1.08120238677e12 * coulomb / meter^3;
    #[uncertainty(7.2e-15)]
    constant atomic_unit_of_current: Current = 6.6236182375082e-3 * ampere;
    #[uncertainty(1.3e-39)]
    constant atomic_unit_of_electric_dipole_moment: ElectricDipoleMoment =
        8.4783536198e-30 * coulomb * meter;
    #[uncertainty(8.0e1)]
    constant atomic_unit_of_electric_field: ElectricField = 5.14220675112e11 * volt / meter;
    #[uncertainty(3.0e12)]
    constant atomic_unit_of_electric_field_gradient: ElectricFieldGradient =
        9.7173624424e21 * volt / meter^2;
    #[uncertainty(5.1e-51)]
    constant atomic_unit_of_electric_polarizability: Polarizability =
        1.64877727212e-41 * coulomb^2 * meter^2 / joule;
    #[uncertainty(3.0e-11)]
    constant atomic_unit_of_electric_potential: Voltage = 27.211386245981 * volt;
    #[uncertainty(1.4e-49)]
    constant atomic_unit_of_electric_quadrupole_moment: ElectricQuadrupoleMoment =
        4.4865515185e-40 * coulomb * meter^2;
    #[uncertainty(4.8e-30)]
    constant atomic_unit_of_energy: Energy = 4.3597447222060e-18 * joule;
    #[uncertainty(1.3e-17)]
    constant atomic_unit_of_force: Force = 8.2387235038e-8 * newton;
    #[uncertainty(8.2e-21)]
    constant atomic_unit_of_length: Length = 5.29177210544e-11 * meter;
    #[uncertainty(5.8e-33)]
    constant atomic_unit_of_magnetic_dipole_moment: MagneticMoment =
        1.85480201315e-23 * joule / tesla;
    #[uncertainty(7.3e-5)]
    constant atomic_unit_of_magnetic_flux_density: MagneticFluxDensity = 2.35051757077e5 * tesla;
    #[uncertainty(4.9e-38)]
    constant atomic_unit_of_magnetizability = 7.8910365794e-29 * joule / tesla^2;
    #[uncertainty(2.8e-40)]
    constant atomic_unit_of_mass: Mass = 9.1093837139e-31 * kilogram;
    #[uncertainty(3.1e-34)]
    constant atomic_unit_of_momentum: Momentum = 1.99285191545e-24 * kilogram * meter / second;
    #[uncertainty(1.7e-20)]
    constant atomic_unit_of_permittivity: Permittivity = 1.11265005620e-10 * farad / meter;
    #[uncertainty(2.6e-29)]
    constant atomic_unit_of_time: Time = 2.4188843265864e-17 * second;
    #[uncertainty(3.4e-4)]
    constant atomic_unit_of_velocity: Velocity = 2.18769126216e6 * meter / second;
    #[uncertainty(2.6e-23)]
    constant natural_unit_of_energy: Energy = 8.1871057880e-14 * joule;
    #[uncertainty(1.2e-22)]
    constant natural_unit_of_length: Length = 3.8615926744e-13 * meter;
    #[uncertainty(2.8e-40)]
    constant natural_unit_of_mass: Mass = 9.1093837139e-31 * kilogram;
    #[uncertainty(8.5e-32)]
    constant natural_unit_of_momentum: Momentum = 2.73092453446e-22 * kilogram * meter / second;
    #[uncertainty(4.0e-31)]
    constant natural_unit_of_time: Time = 1.28808866644e-21 * second;
}
