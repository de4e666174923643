//! Astronomy: distances, times and masses of the sky.

crate::system_part! {
    /// The gravitational constant times the mass of a body.
    dimension GravitationalParameter = Volume / Time^2;
    /// Irradiance per frequency.
    dimension SpectralFluxDensity = Power / (Area * Frequency);

    /// About the distance from the Earth to the Sun, as the IAU fixed it in 2012.
    unit astronomical_unit "au" "AU" = 149597870700 * meter;
    /// The distance at which an astronomical unit spans an arcsecond.
    #[prefixes(kilo..giga)]
    unit parsec "pc" = 648000 / pi * astronomical_unit;
    /// How far light goes in a Julian year.
    #[alias(lightyear)]
    #[prefixes(kilo..giga)]
    unit light_year "ly" = speed_of_light * julian_year;
    /// How far light goes in a minute.
    unit light_minute = speed_of_light * 60 * second;
    /// How far light goes in a second.
    unit light_second = light_minute / 60;
    /// The IAU's nominal radius of the Sun.
    #[alias(solar_radii)]
    unit solar_radius "R_sun" = 6.957e8 * meter;
    /// The IAU's nominal equatorial radius of the Earth.
    #[alias(earth_radii)]
    unit earth_radius "R_earth" = 6.3781e6 * meter;
    /// The IAU's nominal equatorial radius of Jupiter.
    #[alias(jupiter_radii)]
    unit jupiter_radius "R_jup" = 7.1492e7 * meter;
    /// The IAU's nominal gravitational parameter of the Sun, over G.
    unit solar_mass "M_sun" = 1.3271244e20 * meter^3 / second^2 / gravitational_constant;
    /// The IAU's nominal gravitational parameter of the Earth, over G.
    unit earth_mass "M_earth" = 3.986004e14 * meter^3 / second^2 / gravitational_constant;
    /// The IAU's nominal gravitational parameter of Jupiter, over G.
    unit jupiter_mass "M_jup" = 1.2668653e17 * meter^3 / second^2 / gravitational_constant;
    /// The IAU's nominal luminosity of the Sun.
    unit solar_luminosity "L_sun" = 3.828e26 * watt;
    /// The spectral flux density of radio astronomy.
    #[prefixes(micro, milli, mega)]
    unit jansky "Jy" = 1e-26 * watt / (meter^2 * hertz);
    unit milliarcsecond "mas" = arcsecond / 1000;
    unit microarcsecond "µas" "uas" = milliarcsecond / 1000;
    /// An hour of right ascension: fifteen degrees.
    unit hour_angle = revolution / 24;

    /// One turn of the Earth against the equinox.
    #[alias(day_sidereal)]
    #[measured]
    unit sidereal_day = 86164.0905 * second;
    #[alias(hour_sidereal)]
    unit sidereal_hour = sidereal_day / 24;
    unit sidereal_minute = sidereal_hour / 60;
    #[alias(second_sidereal)]
    unit sidereal_second = sidereal_minute / 60;
    /// One orbit of the Earth against the stars, at the epoch J2000.
    #[alias(year_sidereal)]
    #[measured]
    unit sidereal_year = 365.256363 * day;
    /// One cycle of the seasons, at the epoch J2000.
    #[alias(year_tropical)]
    #[measured]
    unit tropical_year = 365.24219 * day;
}
