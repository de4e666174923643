//! Constants of nuclei: the proton, the neutron and the light nuclei, from CODATA 2022.

crate::system_part! {
    /// The rest mass of the proton.
    #[uncertainty(5.2e-37)]
    constant proton_mass "m_p": Mass = 1.67262192595e-27 * kilogram;
    /// The rest mass of the neutron.
    #[uncertainty(8.5e-37)]
    constant neutron_mass "m_n": Mass = 1.67492750056e-27 * kilogram;
    /// The rest mass of the deuteron, the nucleus of deuterium.
    #[uncertainty(1.0e-36)]
    constant deuteron_mass "m_d": Mass = 3.3435837768e-27 * kilogram;
    /// The rest mass of the triton, the nucleus of tritium.
    #[uncertainty(1.6e-36)]
    constant triton_mass "m_t": Mass = 5.0073567512e-27 * kilogram;
    /// The rest mass of the helion, the nucleus of helium-3.
    #[uncertainty(1.6e-36)]
    constant helion_mass "m_h": Mass = 5.0064127862e-27 * kilogram;
    /// The rest mass of the alpha particle.
    #[uncertainty(2.1e-36)]
    constant alpha_particle_mass "m_alpha": Mass = 6.6446573450e-27 * kilogram;
    #[uncertainty(1.7e-7)]
    constant alpha_particle_electron_mass_ratio: Dimensionless = 7294.29954171;
    #[uncertainty(1.9e-19)]
    constant alpha_particle_mass_energy_equivalent: Energy = 5.9719201997e-10 * joule;
    #[uncertainty(1.2e-12)]
    constant alpha_particle_molar_mass: MolarMass = 4.0015061833e-3 * kilogram / mole;
    #[uncertainty(7.0e-11)]
    constant alpha_particle_proton_mass_ratio: Dimensionless = 3.972599690252;
    #[uncertainty(6.2e-11)]
    constant alpha_particle_relative_atomic_mass: Dimensionless = 4.001506179129;
    #[uncertainty(2.1e-18)]
    constant alpha_particle_rms_charge_radius: Length = 1.6785e-15 * meter;
    #[uncertainty(1.2e-12)]
    constant deuteron_electron_magnetic_moment_ratio: Dimensionless = -4.664345550e-4;
    #[uncertainty(6.3e-8)]
    constant deuteron_electron_mass_ratio: Dimensionless = 3670.482967655;
    #[uncertainty(2.2e-9)]
    constant deuteron_g_factor: Dimensionless = 0.8574382335;
    #[uncertainty(1.1e-35)]
    constant deuteron_magnetic_moment: MagneticMoment = 4.330735087e-27 * joule / tesla;
    #[uncertainty(1.2e-12)]
    constant deuteron_magnetic_moment_to_bohr_magneton_ratio: Dimensionless = 4.669754568e-4;
    #[uncertainty(2.2e-9)]
    constant deuteron_magnetic_moment_to_nuclear_magneton_ratio: Dimensionless = 0.8574382335;
    #[uncertainty(9.4e-20)]
    constant deuteron_mass_energy_equivalent: Energy = 3.00506323491e-10 * joule;
    #[uncertainty(6.3e-13)]
    constant deuteron_molar_mass: MolarMass = 2.01355321466e-3 * kilogram / mole;
    #[uncertainty(1.1e-7)]
    constant deuteron_neutron_magnetic_moment_ratio: Dimensionless = -0.44820652;
    #[uncertainty(7.9e-10)]
    constant deuteron_proton_magnetic_moment_ratio: Dimensionless = 0.30701220930;
    #[uncertainty(8.4e-12)]
    constant deuteron_proton_mass_ratio: Dimensionless = 1.9990075012699;
    #[uncertainty(1.5e-11)]
    constant deuteron_relative_atomic_mass: Dimensionless = 2.013553212544;
    #[uncertainty(2.7e-19)]
    constant deuteron_rms_charge_radius: Length = 2.12778e-15 * meter;
    #[uncertainty(1.6e-7)]
    constant helion_electron_mass_ratio: Dimensionless = 5495.88527984;
    #[uncertainty(3.4e-9)]
    constant helion_g_factor: Dimensionless = -4.2552506995;
    #[uncertainty(9.3e-36)]
    constant helion_magnetic_moment: MagneticMoment = -1.07461755198e-26 * joule / tesla;
    #[uncertainty(9.4e-13)]
    constant helion_magnetic_moment_to_bohr_magneton_ratio: Dimensionless = -1.15874098083e-3;
    #[uncertainty(1.7e-9)]
    constant helion_magnetic_moment_to_nuclear_magneton_ratio: Dimensionless = -2.1276253498;
    #[uncertainty(1.4e-19)]
    constant helion_mass_energy_equivalent: Energy = 4.4995394185e-10 * joule;
    #[uncertainty(9.4e-13)]
    constant helion_molar_mass: MolarMass = 3.01493225010e-3 * kilogram / mole;
    #[uncertainty(7.0e-11)]
    constant helion_proton_mass_ratio: Dimensionless = 2.993152671552;
    #[uncertainty(7.4e-11)]
    constant helion_relative_atomic_mass: Dimensionless = 3.014932246932;
    #[uncertainty(2.3e-11)]
    constant helion_shielding_shift: Dimensionless = 5.9967029e-5;
    #[uncertainty(6.7e-25)]
    constant neutron_compton_wavelength: Length = 1.31959090382e-15 * meter;
    #[uncertainty(2.4e-10)]
    constant neutron_electron_magnetic_moment_ratio: Dimensionless = 1.04066884e-3;
    #[uncertainty(7.4e-7)]
    constant neutron_electron_mass_ratio: Dimensionless = 1838.68366200;
    #[uncertainty(9.0e-7)]
    constant neutron_g_factor: Dimensionless = -3.82608552;
    #[uncertainty(4.3e1)]
    constant neutron_gyromagnetic_ratio: GyromagneticRatio =
        1.83247174e8 * radian / (second * tesla);
    #[uncertainty(2.3e-33)]
    constant neutron_magnetic_moment: MagneticMoment = -9.6623653e-27 * joule / tesla;
    #[uncertainty(2.5e-10)]
    constant neutron_magnetic_moment_to_bohr_magneton_ratio: Dimensionless = -1.04187565e-3;
    #[uncertainty(4.5e-7)]
    constant neutron_magnetic_moment_to_nuclear_magneton_ratio: Dimensionless = -1.91304276;
    #[uncertainty(7.6e-20)]
    constant neutron_mass_energy_equivalent: Energy = 1.50534976514e-10 * joule;
    #[uncertainty(5.1e-13)]
    constant neutron_molar_mass: MolarMass = 1.00866491712e-3 * kilogram / mole;
    #[uncertainty(2.0e-7)]
    constant neutron_muon_mass_ratio: Dimensionless = 8.89248408;
    #[uncertainty(1.6e-7)]
    constant neutron_proton_magnetic_moment_ratio: Dimensionless = -0.68497935;
    #[uncertainty(6.7e-37)]
    constant neutron_proton_mass_difference: Mass = 2.30557461e-30 * kilogram;
    #[uncertainty(6.0e-20)]
    constant neutron_proton_mass_difference_energy_equivalent: Energy = 2.07214712e-13 * joule;
    #[uncertainty(4.0e-10)]
    constant neutron_proton_mass_ratio: Dimensionless = 1.00137841946;
    #[uncertainty(4.0e-10)]
    constant neutron_relative_atomic_mass: Dimensionless = 1.00866491606;
    #[uncertainty(3.6e-5)]
    constant neutron_tau_mass_ratio: Dimensionless = 0.528779;
    #[uncertainty(1.6e-7)]
    constant neutron_to_shielded_proton_magnetic_moment_ratio: Dimensionless = -0.68499694;
    #[uncertainty(3.0e-2)]
    constant proton_charge_to_mass_quotient: SpecificCharge = 9.5788331430e7 * coulomb / kilogram;
    #[uncertainty(4.1e-25)]
    constant proton_compton_wavelength: Length = 1.32140985360e-15 * meter;
    #[uncertainty(3.2e-8)]
    constant proton_electron_mass_ratio: Dimensionless = 1836.152673426;
    #[uncertainty(1.6e-9)]
    constant proton_g_factor: Dimensionless = 5.5856946893;
    #[uncertainty(1.1e-1)]
    constant proton_gyromagnetic_ratio: GyromagneticRatio =
        2.6752218708e8 * radian / (second * tesla);
    #[uncertainty(6.0e-36)]
    constant proton_magnetic_moment: MagneticMoment = 1.41060679545e-26 * joule / tesla;
    #[uncertainty(4.5e-13)]
    constant proton_magnetic_moment_to_bohr_magneton_ratio: Dimensionless = 1.52103220230e-3;
    #[uncertainty(8.2e-10)]
    constant proton_magnetic_moment_to_nuclear_magneton_ratio: Dimensionless = 2.79284734463;
    #[uncertainty(4.1e-9)]
    constant proton_magnetic_shielding_correction: Dimensionless = 2.56715e-5;
    #[uncertainty(4.7e-20)]
    constant proton_mass_energy_equivalent: Energy = 1.50327761802e-10 * joule;
    #[uncertainty(3.1e-13)]
    constant proton_molar_mass: MolarMass = 1.00727646764e-3 * kilogram / mole;
    #[uncertainty(2.0e-7)]
    constant proton_muon_mass_ratio: Dimensionless = 8.88024338;
    #[uncertainty(3.4e-7)]
    constant proton_neutron_magnetic_moment_ratio: Dimensionless = -1.45989802;
    #[uncertainty(4.0e-10)]
    constant proton_neutron_mass_ratio: Dimensionless = 0.99862347797;
    #[uncertainty(8.3e-12)]
    constant proton_relative_atomic_mass: Dimensionless = 1.0072764665789;
    #[uncertainty(6.4e-19)]
    constant proton_rms_charge_radius: Length = 8.4075e-16 * meter;
    #[uncertainty(3.6e-5)]
    constant proton_tau_mass_ratio: Dimensionless = 0.528051;
    #[uncertainty(1.1e-25)]
    constant reduced_neutron_compton_wavelength: Length = 2.1001941520e-16 * meter;
    #[uncertainty(6.6e-26)]
    constant reduced_proton_compton_wavelength: Length = 2.10308910051e-16 * meter;
    #[uncertainty(1.8e-1)]
    constant shielded_helion_gyromagnetic_ratio: GyromagneticRatio =
        2.0378946078e8 * radian / (second * tesla);
    #[uncertainty(9.3e-36)]
    constant shielded_helion_magnetic_moment: MagneticMoment = -1.07455311035e-26 * joule / tesla;
    #[uncertainty(9.4e-13)]
    constant shielded_helion_magnetic_moment_to_bohr_magneton_ratio: Dimensionless =
        -1.15867149457e-3;
    #[uncertainty(1.7e-9)]
    constant shielded_helion_magnetic_moment_to_nuclear_magneton_ratio: Dimensionless =
        -2.1274977624;
    #[uncertainty(6.6e-10)]
    constant shielded_helion_to_proton_magnetic_moment_ratio: Dimensionless = -0.76176657721;
    #[uncertainty(3.1e-9)]
    constant shielded_helion_to_shielded_proton_magnetic_moment_ratio: Dimensionless =
        -0.7617861334;
    #[uncertainty(1.1e0)]
    constant shielded_proton_gyromagnetic_ratio: GyromagneticRatio =
        2.675153194e8 * radian / (second * tesla);
    #[uncertainty(5.8e-35)]
    constant shielded_proton_magnetic_moment: MagneticMoment = 1.4105705830e-26 * joule / tesla;
    #[uncertainty(6.2e-12)]
    constant shielded_proton_magnetic_moment_to_bohr_magneton_ratio: Dimensionless =
        1.5209931551e-3;
    #[uncertainty(1.1e-8)]
    constant shielded_proton_magnetic_moment_to_nuclear_magneton_ratio: Dimensionless = 2.792775648;
    #[uncertainty(1.0e-12)]
    constant shielding_difference_of_d_and_p_in_hd: Dimensionless = 1.98770e-8;
    #[uncertainty(2.0e-12)]
    constant shielding_difference_of_t_and_p_in_ht: Dimensionless = 2.39450e-8;
    #[uncertainty(2.1e-7)]
    constant triton_electron_mass_ratio: Dimensionless = 5496.92153551;
    #[uncertainty(1.2e-8)]
    constant triton_g_factor: Dimensionless = 5.957924930;
    #[uncertainty(3.0e-35)]
    constant triton_magnetic_moment: MagneticMoment = 1.5046095178e-26 * joule / tesla;
    #[uncertainty(3.2e-12)]
    constant triton_magnetic_moment_to_bohr_magneton_ratio: Dimensionless = 1.6223936648e-3;
    #[uncertainty(5.9e-9)]
    constant triton_magnetic_moment_to_nuclear_magneton_ratio: Dimensionless = 2.9789624650;
    #[uncertainty(1.4e-19)]
    constant triton_mass_energy_equivalent: Energy = 4.5003878119e-10 * joule;
    #[uncertainty(9.4e-13)]
    constant triton_molar_mass: MolarMass = 3.01550071913e-3 * kilogram / mole;
    #[uncertainty(1.0e-10)]
    constant triton_proton_mass_ratio: Dimensionless = 2.99371703403;
    #[uncertainty(1.0e-10)]
    constant triton_relative_atomic_mass: Dimensionless = 3.01550071597;
    #[uncertainty(2.1e-9)]
    constant triton_to_proton_magnetic_moment_ratio: Dimensionless = 1.0666399189;
}
