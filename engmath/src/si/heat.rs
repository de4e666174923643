//! Heat: temperature, thermal energy and its transfer.

crate::system_part! {
    /// Temperature above absolute zero. A reading in °C or °F is a point on a scale.
    dimension ThermodynamicTemperature = Temperature;
    /// A difference of two temperatures.
    dimension TemperatureInterval = Temperature;
    /// Change of temperature per length.
    dimension TemperatureGradient = Temperature / Length;
    /// How fast a temperature changes.
    dimension HeatingRate = Temperature / Time;
    /// Relative change per temperature.
    dimension TemperatureCoefficient = Temperature^-1;
    /// Strain per temperature.
    dimension ThermalExpansion = TemperatureCoefficient;
    /// Energy that moves because of a difference in temperature.
    dimension Heat = Energy;
    /// Internal energy plus pressure times volume.
    dimension Enthalpy = Energy;
    /// Enthalpy per mass.
    #[alias(LatentHeat, HeatingValue)]
    dimension SpecificEnthalpy = SpecificEnergy;
    /// The energy that a mass of fuel can give.
    dimension AvailableEnergy = SpecificEnergy;
    /// Heat per rise in temperature.
    dimension HeatCapacity = Energy / Temperature;
    /// Heat exchanged reversibly, over the temperature of the exchange.
    dimension Entropy = HeatCapacity;
    /// Heat capacity per mass.
    #[alias(SpecificHeat)]
    dimension SpecificHeatCapacity = Energy / (Mass * Temperature);
    /// Entropy per mass.
    dimension SpecificEntropy = SpecificHeatCapacity;
    /// Heat capacity per volume.
    dimension VolumetricHeatCapacity = Energy / (Volume * Temperature);
    /// Heat capacity per area.
    dimension ArealHeatCapacity = Energy / (Area * Temperature);
    /// Power per area.
    dimension HeatFlux = Power / Area;
    /// Power per area.
    dimension HeatFluxDensity = HeatFlux;
    /// Power per length, as of a heating cable.
    dimension LinearPowerDensity = Power / Length;
    /// Power per volume.
    dimension PowerDensity = Power / Volume;
    /// Power per volume.
    dimension VolumetricPowerDensity = PowerDensity;
    /// Heat flux per temperature gradient.
    dimension ThermalConductivity = Power / (Length * Temperature);
    /// One over thermal conductivity.
    dimension ThermalResistivity = Length * Temperature / Power;
    /// Heat flow per difference in temperature.
    dimension ThermalConductance = Power / Temperature;
    /// Difference in temperature per heat flow.
    dimension ThermalResistance = Temperature / Power;
    /// Heat flux per difference in temperature: the U-value.
    #[alias(UValue)]
    dimension HeatTransferCoefficient = Power / (Area * Temperature);
    /// Heat flux per difference in temperature.
    dimension HeatTransfer = HeatTransferCoefficient;
    /// Difference in temperature per heat flux: the R-value.
    #[alias(RValue)]
    dimension ThermalInsulance = Area * Temperature / Power;
    /// Thermal conductivity over volumetric heat capacity.
    dimension ThermalDiffusivity = Diffusivity;

    /// Absolute temperature in steps the size of a Fahrenheit degree.
    #[alias(rankine, degrees_rankine)]
    unit degree_rankine "°R" "degR" = 5 / 9 * kelvin;
    /// A difference of one degree Celsius. A reading in °C is a point on `CELSIUS`.
    unit delta_celsius "Δ°C" "delta_degC" = kelvin;
    /// A difference of one degree Fahrenheit. A reading in °F is a point on `FAHRENHEIT`.
    unit delta_fahrenheit "Δ°F" "delta_degF" = degree_rankine;

    /// The thermochemical calorie. See also the International Table, mean and food calories.
    #[prefixes(milli, kilo..giga)]
    unit calorie "cal" = thermochemical_calorie;
    /// The calorie of chemistry.
    #[alias(calorie_th)]
    #[prefixes(kilo)]
    unit thermochemical_calorie "cal_th" = 4.184 * joule;
    /// The calorie of the International Steam Tables.
    #[alias(calorie_it)]
    #[prefixes(kilo)]
    unit international_calorie "cal_IT" = 4.1868 * joule;
    /// A hundredth of the heat that takes a gram of water from 0 °C to 100 °C.
    #[measured]
    unit mean_calorie = 4.19002 * joule;
    /// The heat that warms a gram of water by one kelvin at 15 °C.
    #[alias(calorie_15)]
    #[measured]
    unit calorie_15c "cal_15" = 4.1858 * joule;
    /// The heat that warms a gram of water by one kelvin at 20 °C.
    #[alias(calorie_20)]
    #[measured]
    unit calorie_20c "cal_20" = 4.1819 * joule;
    /// The Calorie of food labels: a thermochemical kilocalorie.
    #[alias(calorie_nutrition)]
    unit food_calorie "Cal" = kilocalorie;
    /// An International Table kilocalorie.
    #[alias(calorie_it_nutrition)]
    unit international_food_calorie = 1000 * international_calorie;

    /// The International Table British thermal unit. See also the thermochemical and mean ones.
    #[alias(british_thermal_unit)]
    #[prefixes(kilo)]
    unit btu "Btu" "BTU" = international_btu;
    /// Is to the pound and °F what the International Table calorie is to the gram and kelvin.
    #[alias(btu_it)]
    unit international_btu "Btu_IT" =
        international_calorie * pound / gram * degree_rankine / kelvin;
    /// Is to the pound and °F what the thermochemical calorie is to the gram and kelvin.
    unit thermochemical_btu "Btu_th" =
        thermochemical_calorie * pound / gram * degree_rankine / kelvin;
    /// 1/180 of the heat that takes a pound of water from 32 °F to 212 °F.
    #[measured]
    unit mean_btu = 1055.87 * joule;
    /// The heat that warms a pound of water by one degree at 39 °F.
    #[alias(btu_39)]
    #[measured]
    unit btu_39f = 1059.67 * joule;
    /// The heat that warms a pound of water by one degree at 59 °F.
    #[alias(btu_59)]
    #[measured]
    unit btu_59f = 1054.804 * joule;
    /// The heat that warms a pound of water by one degree at 60 °F.
    #[alias(btu_60)]
    #[measured]
    unit btu_60f = 1054.68 * joule;
    /// A million Btu. "MBtu" is no symbol, since the trade reads it as a thousand.
    #[alias(dekatherm)]
    unit million_btu "MMBtu" = 1e6 * btu;
    /// A hundred thousand International Table Btu. See also the US and EC therms.
    unit therm "thm" = 1e5 * btu;
    /// The therm of US natural gas, fixed by law from the 59 °F Btu.
    #[alias(therm_us)]
    unit us_therm = 105.4804 * megajoule;
    /// The therm as European law fixes it.
    #[alias(therm_ec)]
    unit ec_therm = 105.506 * megajoule;
    /// A quadrillion Btu, for national energy budgets.
    unit quad = 1e15 * btu;
    /// The conventional yield of a ton of TNT.
    #[alias(ton_tnt, tons_of_tnt)]
    #[prefixes(kilo, mega)]
    unit ton_of_tnt "tTNT" = 1e9 * thermochemical_calorie;
    /// The conventional heat of burning a tonne of crude oil.
    #[prefixes(kilo, mega)]
    unit tonne_of_oil_equivalent "toe" = 1e10 * international_calorie;
    /// The conventional heat of burning a tonne of coal.
    unit tonne_of_coal_equivalent "tce" = 7e9 * international_calorie;

    #[alias(Btuh)]
    unit btu_per_hour = btu / hour;
    /// The cooling that freezes about a short ton of water in a day.
    #[alias(tons_of_refrigeration)]
    unit ton_of_refrigeration "TR" = 12000 * btu / hour;
    unit joule_per_kelvin = joule / kelvin;
    unit joule_per_kilogram = joule / kilogram;
    unit joule_per_kilogram_kelvin = joule / (kilogram * kelvin);
    #[alias(watt_per_square_metre)]
    unit watt_per_square_meter = watt / meter^2;
    #[alias(watt_per_metre_kelvin)]
    unit watt_per_meter_kelvin = watt / (meter * kelvin);
    #[alias(watt_per_square_metre_kelvin)]
    unit watt_per_square_meter_kelvin = watt / (meter^2 * kelvin);
    /// The thermal insulance of indoor clothing.
    unit clo "clo" = 0.155 * meter^2 * kelvin / watt;
    /// The thermal insulance of bedding.
    unit tog "tog" = 0.1 * meter^2 * kelvin / watt;
}
