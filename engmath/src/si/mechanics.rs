//! Mechanics: motion, force, energy and the strength of materials.

crate::system_part! {
    /// Distance per time.
    dimension Velocity = Length / Time;
    /// The size of a velocity.
    dimension Speed = Velocity;
    /// How fast a velocity changes.
    dimension Acceleration = Length / Time^2;
    /// How fast an acceleration changes.
    dimension Jerk = Length / Time^3;
    /// Displacement integrated over time.
    dimension Absement = Length * Time;
    /// Time per distance.
    #[alias(Pace, Slowness)]
    dimension InverseVelocity = Time / Length;
    /// Angle per time; a different type from `Frequency`.
    #[alias(AngularFrequency)]
    dimension AngularVelocity = Angle / Time;
    /// How fast an angular velocity changes.
    dimension AngularAcceleration = Angle / Time^2;
    /// How fast an angular acceleration changes.
    dimension AngularJerk = Angle / Time^3;
    // Marking this with `Angle` would stop `1 / omega` from being a time.
    /// Angle integrated over time.
    dimension AngularAbsement = Time;

    /// Mass per volume.
    dimension Density = Mass / Volume;
    /// Mass per volume.
    dimension MassDensity = Density;
    /// Mass per area, as of a sheet.
    dimension ArealDensity = Mass / Area;
    /// Mass per area, as of a sheet.
    dimension ArealMassDensity = ArealDensity;
    /// Mass per length, as of a wire or yarn.
    dimension LinearDensity = Mass / Length;
    /// Mass per length, as of a wire or yarn.
    dimension LinearMassDensity = LinearDensity;
    /// Volume per mass.
    dimension SpecificVolume = Volume / Mass;
    /// Surface area per mass.
    dimension SpecificArea = Area / Mass;
    /// Mass times its distance from an axis, as in the unbalance of a rotor.
    dimension MassMoment = Mass * Length;
    /// How a body resists angular acceleration.
    dimension MomentOfInertia = Mass * Length^2;

    /// Mass times acceleration.
    #[alias(Weight, Thrust)]
    dimension Force = Mass * Acceleration;
    /// Mass times velocity.
    dimension Momentum = Mass * Velocity;
    /// Force integrated over time.
    dimension Impulse = Force * Time;
    /// The capacity to do work.
    dimension Energy = Force * Length;
    /// Force times the distance moved along it.
    dimension Work = Energy;
    /// Energy per time.
    dimension Power = Energy / Time;
    /// How fast a power changes: the ramp rate of a plant.
    dimension PowerRate = Power / Time;
    /// The moment of a force, or energy per angle; a different type from `Energy`.
    #[alias(Moment, BendingMoment)]
    dimension Torque = Energy / Angle;
    // Unmarked, it would make `inertia * omega * omega` a torque.
    /// Moment of inertia times angular velocity; a different type from `Action`.
    dimension AngularMomentum = MomentOfInertia * AngularVelocity;
    /// Angular momentum per mass, as of an orbit.
    dimension SpecificAngularMomentum = AngularMomentum / Mass;
    /// Energy integrated over time.
    dimension Action = Energy * Time;
    /// Energy per mass.
    dimension SpecificEnergy = Energy / Mass;
    /// Power per mass.
    dimension SpecificPower = Power / Mass;
    /// Mass per energy, as in the specific fuel consumption of an engine.
    dimension MassPerEnergy = Mass / Energy;

    /// Force per area.
    dimension Pressure = Force / Area;
    /// Internal force per area of a solid.
    dimension Stress = Pressure;
    /// Change of length per length.
    dimension Strain = Dimensionless;
    /// Stress per strain.
    #[alias(YoungsModulus, ShearModulus, BulkModulus)]
    dimension ElasticModulus = Pressure;
    /// Energy per volume.
    dimension EnergyDensity = Energy / Volume;
    /// Force per length: a spring rate or a distributed load.
    #[alias(SpringRate, ForcePerLength)]
    dimension Stiffness = Force / Length;
    /// Deflection per force.
    dimension Compliance = Length / Force;
    /// Torque per angle of twist.
    dimension TorsionalStiffness = Torque / Angle;
    /// Elastic modulus times second moment of area.
    dimension FlexuralRigidity = Force * Length^2;
    /// The strength of the stress field at a crack tip.
    #[alias(FractureToughness)]
    dimension StressIntensity = Pressure * Length^(1/2);

    #[alias(metre_per_second, meters_per_second)]
    unit meter_per_second = meter / second;
    #[alias(kilometre_per_hour, kilometers_per_hour, kph, kmh)]
    unit kilometer_per_hour = kilometer / hour;
    /// A nautical mile per hour.
    unit knot "kn" "kts" = nautical_mile / hour;
    #[alias(metre_per_second_squared)]
    unit meter_per_second_squared = meter / second^2;
    /// Standard gravity as a unit: the "g" of an accelerometer.
    #[alias(g_force)]
    unit gee "gn" "g0" = standard_gravity;
    #[alias(radians_per_second)]
    unit radian_per_second = radian / second;
    #[alias(degrees_per_second)]
    unit degree_per_second = degree / second;
    /// Revolutions per minute: an angular velocity, not a frequency.
    #[alias(revolution_per_minute, revolutions_per_minute)]
    unit rpm "rpm" "RPM" = revolution / minute;
    #[alias(revolutions_per_second)]
    unit revolution_per_second "rps" = revolution / second;
    unit radian_per_second_squared = radian / second^2;

    /// The metric ton.
    #[alias(metric_ton)]
    #[prefixes(kilo..giga)]
    unit tonne "t" = 1000 * kilogram;
    /// The metric quintal.
    unit quintal = 100 * kilogram;
    /// The metric carat, for gems.
    unit carat "ct" = 200 * milligram;
    #[alias(kilogram_per_cubic_metre)]
    unit kilogram_per_cubic_meter = kilogram / meter^3;
    #[alias(gram_per_cubic_centimetre)]
    unit gram_per_cubic_centimeter = gram / centimeter^3;
    #[alias(kilogram_square_metre)]
    unit kilogram_square_meter = kilogram * meter^2;
    /// The SI unit of angular momentum.
    #[alias(kilogram_square_metre_per_second, newton_meter_second)]
    unit kilogram_square_meter_per_second: AngularMomentum = kilogram * meter^2 / second;
    /// The linear density of yarn, in grams per kilometer.
    #[prefixes(deci)]
    unit tex "tex" = gram / kilometer;
    /// The linear density of yarn, in grams per nine kilometers.
    unit denier "den" = gram / (9 * kilometer);

    /// The SI unit of force.
    #[prefixes(decimal)]
    unit newton "N": Force = kilogram * meter / second^2;
    /// The weight of a gram under standard gravity.
    #[prefixes(kilo)]
    unit gram_force "gf" = gram * standard_gravity;
    /// The kilogram-force, by its European name.
    unit kilopond "kp" = kilogram_force;
    /// The weight of a tonne under standard gravity.
    #[alias(metric_ton_force)]
    unit tonne_force "tf" = tonne * standard_gravity;
    #[alias(newton_per_metre)]
    unit newton_per_meter = newton / meter;
    /// The SI unit of torque. The same product as an energy is the joule.
    #[alias(newton_metre)]
    unit newton_meter: Torque = newton * meter;
    #[alias(millinewton_metre)]
    unit millinewton_meter: Torque = millinewton * meter;
    #[alias(kilonewton_metre)]
    unit kilonewton_meter: Torque = kilonewton * meter;
    #[alias(newton_millimetre)]
    unit newton_millimeter: Torque = newton * millimeter;
    #[alias(newton_centimetre)]
    unit newton_centimeter: Torque = newton * centimeter;
    #[alias(kilogram_force_metre)]
    unit kilogram_force_meter: Torque = kilogram_force * meter;
    #[alias(kilogram_force_centimetre)]
    unit kilogram_force_centimeter: Torque = kilogram_force * centimeter;

    /// The SI unit of energy.
    #[prefixes(decimal)]
    unit joule "J": Energy = newton * meter;
    /// The SI unit of power.
    #[prefixes(decimal)]
    unit watt "W": Power = joule / second;
    /// The SI unit of pressure and stress.
    #[prefixes(decimal)]
    unit pascal "Pa": Pressure = newton / meter^2;

    /// The mechanical horsepower. See also the metric, electric, boiler and water horsepowers.
    unit horsepower "hp" "HP" "bhp" = mechanical_horsepower;
    /// 550 foot-pounds per second: the horsepower of the US and the UK.
    #[alias(imperial_horsepower, horsepower_imperial)]
    unit mechanical_horsepower = 550 * foot * pound_force / second;
    /// The PS or CV of European engines. The symbol "PS" is the petasiemens.
    #[alias(horsepower_metric, pferdestaerke)]
    unit metric_horsepower "CV" = 75 * kilogram_force * meter / second;
    /// The horsepower on the nameplate of an electric motor.
    #[alias(horsepower_electric)]
    unit electric_horsepower = 746 * watt;
    /// The heat flow that evaporates 34.5 pounds of water an hour at 212 °F.
    #[alias(horsepower_boiler)]
    #[measured]
    unit boiler_horsepower = 9809.5 * watt;
    /// The horsepower of a pump, from the flow and head of water.
    #[alias(hydraulic_horsepower)]
    #[measured]
    unit water_horsepower = 746.043 * watt;
}
