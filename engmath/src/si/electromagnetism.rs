//! Electromagnetism: circuits and fields.

crate::system_part! {
    /// Charge per time.
    dimension ElectricCurrent = Current;
    /// Current integrated over time.
    dimension Charge = Current * Time;
    /// Current integrated over time.
    dimension ElectricCharge = Charge;
    /// Energy per charge.
    dimension Voltage = Power / Current;
    /// Energy per charge.
    dimension ElectricPotential = Voltage;
    /// Voltage per current.
    dimension Resistance = Voltage / Current;
    /// Voltage per current.
    dimension ElectricalResistance = Resistance;
    /// Voltage per current, for phasors.
    #[alias(Reactance)]
    dimension Impedance = Resistance;
    /// Current per voltage.
    dimension Conductance = Current / Voltage;
    /// Current per voltage.
    dimension ElectricalConductance = Conductance;
    /// Current per voltage, for phasors.
    #[alias(Susceptance)]
    dimension Admittance = Conductance;
    /// Resistance times cross-section, per length.
    dimension Resistivity = Resistance * Length;
    /// Resistance times cross-section, per length.
    dimension ElectricalResistivity = Resistivity;
    /// One over resistivity.
    dimension Conductivity = Conductance / Length;
    /// One over resistivity.
    dimension ElectricalConductivity = Conductivity;
    /// Resistance per length of a conductor.
    dimension LinearResistance = Resistance / Length;
    /// Charge per voltage.
    dimension Capacitance = Charge / Voltage;
    /// Magnetic flux per current.
    dimension Inductance = MagneticFlux / Current;
    /// How fast a voltage changes.
    dimension SlewRate = Voltage / Time;
    /// How fast a current changes.
    dimension CurrentRate = Current / Time;
    /// Noise voltage per root of bandwidth.
    dimension VoltageNoiseDensity = Voltage / Frequency^(1/2);
    /// Thermoelectric voltage per difference in temperature.
    dimension SeebeckCoefficient = Voltage / Temperature;

    /// Force per charge, or voltage per length.
    dimension ElectricField = Voltage / Length;
    /// Change of electric field per length.
    dimension ElectricFieldGradient = Voltage / Area;
    /// Electric field integrated over a surface.
    dimension ElectricFlux = Voltage * Length;
    /// Charge per length.
    dimension LinearChargeDensity = Charge / Length;
    /// Charge per length.
    dimension ElectricChargeLinearDensity = LinearChargeDensity;
    /// Charge per area.
    dimension SurfaceChargeDensity = Charge / Area;
    /// Charge per area.
    dimension ElectricChargeArealDensity = SurfaceChargeDensity;
    /// The field D: permittivity times electric field.
    dimension ElectricDisplacementField = SurfaceChargeDensity;
    /// Charge per volume.
    dimension ChargeDensity = Charge / Volume;
    /// Charge per volume.
    dimension ElectricChargeVolumetricDensity = ChargeDensity;
    /// Charge per mass.
    dimension SpecificCharge = Charge / Mass;
    /// Current per cross-section.
    dimension CurrentDensity = Current / Area;
    /// Current per cross-section.
    dimension ElectricCurrentDensity = CurrentDensity;
    /// Electric displacement per electric field.
    dimension Permittivity = Capacitance / Length;
    /// Electric displacement per electric field.
    dimension ElectricPermittivity = Permittivity;
    /// Charge times separation.
    dimension ElectricDipoleMoment = Charge * Length;
    /// Charge times separation squared.
    dimension ElectricQuadrupoleMoment = Charge * Area;
    /// Induced dipole moment per electric field.
    dimension Polarizability = Charge * Area / Voltage;
    /// Drift velocity per electric field.
    dimension ElectricalMobility = Area / (Voltage * Time);

    /// Voltage integrated over time.
    dimension MagneticFlux = Voltage * Time;
    /// The field B: magnetic flux per area.
    dimension MagneticFluxDensity = MagneticFlux / Area;
    /// The field H: current per length.
    dimension MagneticFieldStrength = Current / Length;
    /// Magnetic moment per volume.
    dimension Magnetization = MagneticFieldStrength;
    /// Current per width of a sheet.
    dimension SurfaceElectricCurrentDensity = MagneticFieldStrength;
    /// Current times the turns of a winding.
    dimension MagnetomotiveForce = Current;
    /// Magnetomotive force per magnetic flux.
    dimension Reluctance = Inductance^-1;
    /// Magnetic flux density per field strength.
    dimension Permeability = Inductance / Length;
    /// Magnetic flux density per field strength.
    dimension MagneticPermeability = Permeability;
    /// Current times the area of its loop.
    dimension MagneticMoment = Current * Area;
    /// The field whose curl is the magnetic flux density.
    dimension MagneticVectorPotential = MagneticFlux / Length;
    /// The angular velocity of precession per magnetic flux density.
    dimension GyromagneticRatio = Angle / (Time * MagneticFluxDensity);

    /// The SI unit of charge.
    #[prefixes(decimal)]
    unit coulomb "C": Charge = ampere * second;
    /// The SI unit of voltage.
    #[prefixes(decimal)]
    unit volt "V": Voltage = watt / ampere;
    /// The SI unit of resistance.
    #[prefixes(decimal)]
    unit ohm "Ω" "ohm" "Ohm": Resistance = volt / ampere;
    /// The SI unit of conductance.
    #[prefixes(decimal)]
    unit siemens "S": Conductance = ampere / volt;
    /// The SI unit of capacitance.
    #[prefixes(decimal)]
    unit farad "F": Capacitance = coulomb / volt;
    /// The SI unit of magnetic flux.
    #[prefixes(decimal)]
    unit weber "Wb": MagneticFlux = volt * second;
    /// The SI unit of magnetic flux density.
    #[prefixes(decimal)]
    unit tesla "T": MagneticFluxDensity = weber / meter^2;
    /// The SI unit of inductance.
    #[alias(henries)]
    #[prefixes(decimal)]
    unit henry "H": Inductance = weber / ampere;

    /// The siemens, by its older name.
    #[prefixes(micro, milli)]
    unit mho "mho" "℧" = siemens;
    /// The kiloohm, as it is usually spelled.
    unit kilohm = kiloohm;
    /// The megaohm, as it is usually spelled.
    unit megohm = megaohm;
    /// The charge of a battery.
    #[alias(amp_hour)]
    #[prefixes(micro, milli, kilo..peta)]
    unit ampere_hour "Ah" = ampere * hour;
    /// The energy of a battery or on a meter.
    #[prefixes(micro, milli, kilo..exa)]
    unit watt_hour "Wh" = watt * hour;
    /// A joule, as flash lamps are rated.
    unit watt_second "Ws" = watt * second;
    /// A watt of apparent power.
    #[prefixes(milli, kilo..giga)]
    unit volt_ampere "VA" = volt * ampere;
    /// A watt of reactive power.
    #[alias(volt_ampere_reactive)]
    #[prefixes(kilo..giga)]
    unit var "var" "VAr" "VAR" = volt * ampere;
    /// An ampere of magnetomotive force.
    unit ampere_turn "At" = ampere;
    #[alias(volt_per_metre)]
    unit volt_per_meter = volt / meter;
    #[alias(ampere_per_metre)]
    unit ampere_per_meter = ampere / meter;
    #[alias(ohm_metre)]
    unit ohm_meter = ohm * meter;
    #[alias(siemens_per_metre)]
    unit siemens_per_meter = siemens / meter;
}
