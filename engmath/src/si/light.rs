//! Light: photometry, radiometry and optics.

crate::system_part! {
    // The steradian is left out of these dimensions: with it, a flux over an area would take a mark
    // that an intensity over an area has not.

    /// Light emitted, weighted by the eye's response; the same type as `LuminousIntensity`.
    dimension LuminousFlux = LuminousIntensity;
    /// Luminous flux arriving per area.
    dimension Illuminance = LuminousFlux / Area;
    /// Luminous intensity per area of a source; the same type as `Illuminance`.
    dimension Luminance = LuminousIntensity / Area;
    /// Luminous flux integrated over time.
    dimension LuminousEnergy = LuminousFlux * Time;
    /// Illuminance integrated over time.
    dimension LuminousExposure = Illuminance * Time;
    /// Luminous flux per power.
    dimension LuminousEfficacy = LuminousFlux / Power;
    /// Power carried by radiation.
    dimension RadiantFlux = Power;
    /// Radiant flux per solid angle.
    dimension RadiantIntensity = Power;
    /// Radiant flux arriving per area.
    dimension Irradiance = HeatFlux;
    /// Radiant intensity per area of a source.
    dimension Radiance = HeatFlux;
    /// Irradiance per wavelength.
    dimension SpectralIrradiance = PowerDensity;
    /// Irradiance integrated over time.
    dimension RadiantExposure = Energy / Area;
    /// Waves per length.
    dimension Wavenumber = ReciprocalLength;
    /// Phase per length: 2π over the wavelength.
    dimension AngularWavenumber = Curvature;
    /// One over the focal length of a lens.
    dimension OpticalPower = ReciprocalLength;

    /// The SI unit of luminous flux.
    #[prefixes(decimal)]
    unit lumen "lm": LuminousFlux = candela * steradian;
    /// The SI unit of illuminance.
    #[prefixes(decimal)]
    unit lux "lx": Illuminance = lumen / meter^2;
    /// A lumen per square foot.
    #[alias(foot_candle)]
    unit footcandle "fc" = lumen / foot^2;
    #[alias(candela_per_square_metre)]
    unit candela_per_square_meter: Luminance = candela / meter^2;
    /// A candela per square meter, as displays are rated.
    unit nit "nt" = candela / meter^2;
    /// The luminance of a perfect diffuser lit by one lux.
    unit apostilb "asb" = candela / (pi * meter^2);
    /// The luminance of a perfect diffuser lit by one footcandle. "fL" is the femtoliter.
    #[alias(foot_lambert)]
    unit footlambert "ftL" = candela / (pi * foot^2);
    /// A lumen second.
    unit talbot = lumen * second;
    /// The optical power of a lens whose focal length is a meter.
    #[alias(dioptre)]
    unit diopter "dpt" = meter^-1;
    /// A thermochemical calorie of sunshine per square centimeter.
    unit langley "Ly" = thermochemical_calorie / centimeter^2;
}
