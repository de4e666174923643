//! CGS units: each as the SI quantity that it corresponds to.

crate::system_part! {
    /// The CGS unit of acceleration, used in gravimetry.
    #[prefixes(micro, milli)]
    unit galileo "Gal" = centimeter / second^2;
    /// The CGS unit of force.
    unit dyne "dyn" = gram * galileo;
    /// The CGS unit of energy.
    unit erg "erg" = dyne * centimeter;
    /// The CGS unit of torque.
    #[alias(dyne_centimetre)]
    unit dyne_centimeter: Torque = dyne * centimeter;
    /// The CGS unit of pressure.
    unit barye "Ba" = dyne / centimeter^2;
    /// The CGS unit of dynamic viscosity. Water has about a centipoise.
    #[prefixes(micro..centi)]
    unit poise "P" = barye * second;
    /// The CGS unit of kinematic viscosity. Water has about a centistokes.
    #[prefixes(centi)]
    unit stokes "St" = centimeter^2 / second;
    /// The CGS unit of fluidity.
    unit rhe "rhe" = poise^-1;
    /// The CGS unit of wavenumber.
    #[alias(reciprocal_centimeter)]
    unit kayser = centimeter^-1;
    /// The CGS unit of illuminance.
    unit phot = lumen / centimeter^2;
    /// The CGS unit of luminance.
    unit stilb "sb" = candela / centimeter^2;
    /// The luminance of a perfect diffuser lit by one phot.
    unit lambert = stilb / pi;

    /// The electromagnetic unit of current.
    unit abampere "abA" = 10 * ampere;
    /// The abampere, by its other name.
    unit biot "Bi" = abampere;
    /// The electromagnetic unit of charge.
    unit abcoulomb "abC" = abampere * second;
    /// The electromagnetic unit of voltage.
    unit abvolt "abV" = erg / abcoulomb;
    /// The electromagnetic unit of resistance.
    unit abohm "abΩ" "abohm" = abvolt / abampere;
    /// The electromagnetic unit of conductance.
    #[alias(absiemens)]
    unit abmho "abS" = abampere / abvolt;
    /// The electromagnetic unit of capacitance.
    unit abfarad "abF" = abcoulomb / abvolt;
    /// The electromagnetic unit of inductance.
    unit abhenry "abH" = abohm * second;
    /// The CGS unit of magnetic flux.
    unit maxwell "Mx" = abvolt * second;
    /// The CGS unit of magnetic flux density. The symbol "Gs" is the gigasecond.
    #[prefixes(micro, milli, kilo)]
    unit gauss "G" = maxwell / centimeter^2;
    /// A nanotesla, in geophysics.
    unit gamma "γ" = 1e-5 * gauss;
    /// The CGS unit of magnetomotive force.
    unit gilbert = abampere / (4 * pi);
    /// The CGS unit of magnetic field strength.
    #[prefixes(kilo)]
    unit oersted "Oe" = gilbert / centimeter;
    /// The flux from a magnetic pole of unit strength.
    unit unit_pole = 4 * pi * maxwell;

    /// The electrostatic unit of charge.
    unit statcoulomb "statC" = abampere * centimeter / speed_of_light;
    /// The statcoulomb, by its other name.
    unit franklin "Fr" = statcoulomb;
    /// The electrostatic unit of current.
    unit statampere "statA" = statcoulomb / second;
    /// The electrostatic unit of voltage.
    unit statvolt "statV" = erg / statcoulomb;
    /// The electrostatic unit of resistance.
    unit statohm "statΩ" "statohm" = statvolt / statampere;
    /// The electrostatic unit of conductance.
    #[alias(statsiemens)]
    unit statmho "statS" = statampere / statvolt;
    /// The electrostatic unit of capacitance.
    unit statfarad "statF" = statcoulomb / statvolt;
    /// The electrostatic unit of inductance.
    unit stathenry "statH" = statohm * second;
    /// The electric dipole moment of a molecule.
    unit debye "D" = 1e-18 * statcoulomb * centimeter;
}
