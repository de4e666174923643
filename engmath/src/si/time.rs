//! Time: durations, frequencies and rates of counting.

crate::system_part! {
    /// Cycles or events per time.
    dimension Frequency = Time^-1;
    /// The square of a frequency or angular velocity, such as stiffness over mass.
    dimension FrequencySquared = Time^-2;
    /// How fast a frequency changes.
    dimension FrequencyDrift = Frequency / Time;
    /// A count per length and time.
    dimension LinearNumberRate = 1 / (Length * Time);
    /// A count per area and time.
    dimension ArealNumberRate = 1 / (Area * Time);
    /// A count per volume and time.
    dimension VolumetricNumberRate = 1 / (Volume * Time);

    unit minute "min" = 60 * second;
    unit hour "h" "hr" = 60 * minute;
    /// 24 hours, with no leap second.
    unit day "d" = 24 * hour;
    unit week "wk" = 7 * day;
    /// Two weeks.
    unit fortnight = 2 * week;
    /// A twelfth of a Julian year, not a month of the calendar.
    unit month "mo" = year / 12;
    /// The Julian year of 365.25 days. See also the common, Gregorian, tropical and sidereal years.
    #[alias(annum)]
    #[prefixes(kilo..giga)]
    unit year "yr" "a" = julian_year;
    /// 365.25 days: the year of astronomy, and of the light-year.
    unit julian_year = 365.25 * day;
    /// A calendar year of 365 days.
    unit common_year = 365 * day;
    /// A calendar year of 366 days.
    unit leap_year = 366 * day;
    /// The mean year of the Gregorian calendar, which has 97 leap years in 400.
    unit gregorian_year = 365.2425 * day;
    /// Ten Julian years.
    unit decade = 10 * year;
    /// A hundred Julian years.
    #[alias(centuries)]
    unit century = 100 * year;
    /// A thousand Julian years.
    #[alias(millennia)]
    unit millennium = 1000 * year;
    /// Ten nanoseconds, in nuclear engineering.
    unit shake = 10 * nanosecond;

    /// The SI unit of frequency: one cycle per second.
    #[prefixes(decimal)]
    unit hertz "Hz": Frequency = second^-1;
    /// One event a minute. For a rate of turning see `RPM`.
    #[alias(cycles_per_minute, beat_per_minute, beats_per_minute)]
    unit cycle_per_minute "cpm" "bpm" = minute^-1;
}
