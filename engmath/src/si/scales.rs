//! The scales in common use: temperature, gauge pressure, instants, levels and hardness.

crate::system_part! {
    /// The Celsius scale of temperature.
    #[alias(degree_celsius, degrees_celsius, centigrade)]
    scale celsius "°C" "degC" = delta_celsius from 273.15 * kelvin;
    /// The Fahrenheit scale of temperature.
    #[alias(degree_fahrenheit, degrees_fahrenheit)]
    scale fahrenheit "°F" "degF" = delta_fahrenheit from 459.67 * degree_rankine;

    /// Pressure above the standard atmosphere.
    scale bar_gauge "barg" = bar from atmosphere;
    /// Pressure above the standard atmosphere.
    scale kilopascal_gauge "kPag" = kilopascal from atmosphere;
    /// Pressure above the standard atmosphere.
    scale psi_gauge "psig" = psi from atmosphere;

    /// 1970-01-01 00:00:00 UTC.
    origin UnixEpoch: Time;
    /// Instants in seconds since 1970, counted without leap seconds.
    scale unix_time = second from UnixEpoch;

    /// A tenth of a bel: a gain of 10 dB is ten times the power.
    level decibel "dB" = 10 * log10(power);
    /// A gain of 1 bel is ten times the power.
    level bel = log10(power);
    /// A gain of 1 Np is e times the voltage, pressure or other root-power quantity.
    level neper "Np" = ln(root_power);

    /// Power in decibels above a milliwatt.
    level decibel_milliwatt "dBm" "dBmW" = 10 * log10(power / milliwatt);
    /// Power in decibels above a watt.
    level decibel_watt "dBW" = 10 * log10(power / watt);
    /// Voltage in decibels above a volt.
    level decibel_volt "dBV" = 20 * log10(root_power / volt);
    /// Voltage in decibels above a millivolt.
    level decibel_millivolt "dBmV" = 20 * log10(root_power / millivolt);
    /// Voltage in decibels above a microvolt.
    level decibel_microvolt "dBµV" "dBuV" = 20 * log10(root_power / microvolt);
    /// Sound pressure in air, in decibels above 20 µPa.
    #[alias(decibel_spl)]
    level sound_pressure_level "dBSPL" "dB_SPL" = 20 * log10(root_power / (20 * micropascal));
    /// Acidity, from the concentration of hydrogen ions, which in dilute solutions is their
    /// activity. The symbol `pH` is the picohenry's, so this scale is written by its name.
    level ph = -1 * log10(value / (mole / liter));

    /// The scratch hardness of minerals, from talc to diamond.
    ordinal mohs "Mohs" = 1..=10;
}
