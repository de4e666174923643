//! The SI units since 1960 and those that the SI brochures list beside them.
//!
//! A row is one unit with all its versions, and yields the general unit too. A rule reads
//! `= scale expression +offset`, with `~` for an approximate relation and `±` for an uncertainty.
//! A symbol in it means the version in force in the same year, unless `@year` says otherwise.

use super::family::{Family, GENERAL, unit};

/// For each version of a base unit: what fixed it, and where the CGPM recorded that.
#[rustfmt::skip]
pub const REALIZATIONS: &[(&str, u16, &str, &str)] = &[
    ("s", 1960, "a fixed fraction of the tropical year 1900", "11-1960/resolution-12"),
    ("s", 1967, "9 192 631 770 periods of the caesium-133 hyperfine line", "13-1967/resolution-1"),
    ("m", 1960, "1 650 763.73 wavelengths of a krypton-86 line", "11-1960/resolution-6"),
    ("m", 1983, "the distance that light covers in 1/299 792 458 s", "17-1983/resolution-1"),
    ("kg", 1960, "the mass of the international prototype", "1-1889"),
    ("kg", 2019, "set by an exact Planck constant", "26-2018/resolution-1"),
    ("A", 1960, "set by the force between two parallel wires", "11-1960/resolution-12"),
    ("A", 1967, "set by the force between two wires, with the atomic second", "13-1967/resolution-1"),
    ("A", 1983, "set by the force between two wires, with the new metre", "17-1983/resolution-1"),
    ("A", 2019, "set by an exact elementary charge", "26-2018/resolution-1"),
    ("degK", 1960, "set by putting the triple point of water at 273.16", "10-1954/resolution-3"),
    ("K", 1967, "the degree Kelvin under its new name", "13-1967/resolution-4"),
    ("K", 2019, "set by an exact Boltzmann constant", "26-2018/resolution-1"),
    ("mol", 1971, "as many entities as 12 g of carbon-12 has atoms", "14-1971/resolution-3"),
    ("mol", 2019, "exactly 6.022 140 76e23 entities", "26-2018/resolution-1"),
    ("cd", 1960, "set by a black body as hot as freezing platinum", "9-1948"),
    ("cd", 1967, "set by the platinum black body, now at a stated pressure", "13-1967/resolution-5"),
    ("cd", 1979, "set by 1/683 W/sr of light at 540 THz", "16-1979/resolution-3"),
    ("cd", 1983, "set by 1/683 W/sr at 540 THz, with the new metre", "17-1983/resolution-1"),
    ("cd", 2019, "set by an exact luminous efficacy at 540 THz", "26-2018/resolution-1"),
];

/// The years in which the mechanical and electrical units changed with their base units.
const ERAS: &[u16] = &[1960, 1967, 1983, 2019];
const LIGHT_ERAS: &[u16] = &[1960, 1967, 1979, 1983, 2019];
/// Listed in the first brochure, and changed with the metre.
const METRE_ERAS: &[u16] = &[1970, 1983];

#[rustfmt::skip]
pub const FAMILIES: &[Family] = &[
    unit("second", "s", "time").base(&[1960, 1967]),
    unit("metre", "m", "length").base(&[1960, 1983]).also(&["metre", "meter"]),
    unit("kilogram", "kg", "mass").base(&[1960, 2019]),
    unit("ampere", "A", "electric current").base(ERAS),
    unit("degreekelvin", "degK", "temperature").base(&[1960]).titled("degree Kelvin").shown("°K").renamed(),
    unit("kelvin", "K", "temperature").base(&[1967, 2019]).covers(&[(1967, "degK", 1960), (GENERAL, "degK", 1960)]),
    unit("mole", "mol", "amount of substance").base(&[1971, 2019]),
    unit("candela", "cd", "luminous intensity").base(LIGHT_ERAS),
    unit("radian", "rad", "plane angle").supplementary(&[1960]).also_in(GENERAL, &["radian"]),
    unit("steradian", "sr", "solid angle").supplementary(&[1960]).also(&["sterad"]),

    unit("hertz", "Hz", "frequency").named(&[1960, 1967], "= s^-1"),
    unit("newton", "N", "force").named(ERAS, "= kg*m*s^-2"),
    unit("pascal", "Pa", "pressure").named(&[1971, 1983, 2019], "= kg*m^-1*s^-2"),
    unit("joule", "J", "energy").named(ERAS, "= kg*m^2*s^-2"),
    unit("watt", "W", "power").named(ERAS, "= kg*m^2*s^-3"),
    unit("coulomb", "C", "electric charge").named(ERAS, "= A*s"),
    unit("volt", "V", "electric potential").named(ERAS, "= A^-1*kg*m^2*s^-3"),
    unit("farad", "F", "capacitance").named(ERAS, "= A^2*kg^-1*m^-2*s^4"),
    unit("ohm", "ohm", "resistance").named(ERAS, "= A^-2*kg*m^2*s^-3").shown("Ω"),
    unit("siemens", "S", "conductance").named(&[1971, 1983, 2019], "= A^2*kg^-1*m^-2*s^3")
        .but(&[(1983, "= A@1967^2*kg^-1*m^-2*s^3")]),
    unit("weber", "Wb", "magnetic flux").named(ERAS, "= A^-1*kg*m^2*s^-2"),
    unit("tesla", "T", "magnetic flux density").named(ERAS, "= A^-1*kg*s^-2"),
    unit("henry", "H", "inductance").named(ERAS, "= A^-2*kg*m^2*s^-2"),
    unit("degcelsius", "degC", "Celsius temperature").named(&[1960, 1967, 2019], "= K +27315/100")
        .but(&[(1960, "= degK +27315/100")]).titled("degree Celsius").shown("°C")
        .also(&["degreecelsius"]).also_in(1967, &["degcelsius"]).catalogued("degC"),
    unit("lumen", "lm", "luminous flux").named(LIGHT_ERAS, "= cd*sr"),
    unit("lux", "lx", "illuminance").named(LIGHT_ERAS, "= cd*m^-2*sr"),
    unit("becquerel", "Bq", "radioactivity").named(&[1975], "= s^-1"),
    unit("gray", "Gy", "absorbed dose").named(&[1975, 1983], "= m^2*s^-2"),
    unit("sievert", "Sv", "dose equivalent").named(&[1979, 1983], "= m^2*s^-2").but(&[(1983, "= m@1960^2*s^-2")]),
    unit("katal", "kat", "catalytic activity").named(&[1999, 2019], "= mol*s^-1"),

    unit("minute", "min", "time").accepted(&[1970], "= 60 s").but(&[(1970, "= 60 s@1960")]),
    unit("hour", "h", "time").accepted(&[1970], "= 3600 s").but(&[(1970, "= 3600 s@1960")]),
    unit("day", "day", "time").accepted(&[1970], "= 86400 s").but(&[(1970, "= 86400 s@1960")]).also(&["d"]),
    unit("degree", "degree", "plane angle").accepted(&[1970], "= 1/180 pi*rad").shown("°"),
    unit("arcminute", "arcmin", "plane angle").accepted(&[1970], "= 1/10800 pi*rad").shown("′")
        .also(&["minute of arc", "minute of angle", "MOA", "'"]),
    unit("arcsecond", "arcsec", "plane angle").accepted(&[1970], "= 1/648000 pi*rad").shown("″")
        .also(&["second of plane angle", "second of arc", "\""]),
    unit("litre", "l", "volume").accepted(&[1964, 1983], "= 1e-3 m^3").also(&["L", "liter"]),
    unit("tonne", "t", "mass").accepted(&[1970, 2019], "= 1e3 kg").also(&["t"]),
    unit("atmosphere", "atm", "pressure").accepted(&[1970], "= 101325 kg*m^-1*s^-2").titled("standard atmosphere"),
    unit("electronvolt", "eV", "energy").accepted(&[1970, 1983, 2019], "~ e*V"),
    unit("atomicmassunit", "u", "mass").accepted(&[1970], "~ 1.6605390666e-27±5e-37 kg")
        .but(&[(1970, "~ 1.6605390666e-27±5e-37 kg@2019")]).titled("atomic mass unit").also(&["dalton", "Da"])
        .covers(&[(GENERAL, "Da", 1998), (GENERAL, "Da", GENERAL)]).catalogued("dalton"),
    unit("dalton", "Da", "mass").accepted(&[1998], "~ 1.6605390666e-27±5e-37 kg")
        .but(&[(1998, "~ 1.6605390666e-27±5e-37 kg@2019")]).also(&["u"])
        .covers_only(&[(1998, "u", 1970), (GENERAL, "u", GENERAL)]),
    unit("astronomicalunit", "au", "length").accepted(&[1970, 2019], "= 149597870700 m")
        .but(&[(1970, "~ 149597870691±6 m"), (GENERAL, "~ 149597870700 m@1960")])
        .titled("astronomical unit").also_in(1970, &["AU"]).catalogued("astronomical_unit"),
    unit("parsec", "pc", "length").accepted(&[1970], "~ 3.0857e16 m"),

    unit("angstrom", "angstrom", "length").temporary(METRE_ERAS, "= 1e-10 m").titled("ångström").shown("Å"),
    unit("nauticalmile", "M", "length").temporary(METRE_ERAS, "= 1852 m").titled("nautical mile")
        .also(&["NM", "Nm", "nmi"]).catalogued("nautical_mile"),
    unit("knot", "knot", "speed").temporary(METRE_ERAS, "= 1852/3600 m*s^-1"),
    unit("are", "a", "area").temporary(METRE_ERAS, "= 1e2 m^2"),
    unit("hectare", "ha", "area").temporary(METRE_ERAS, "= 1e4 m^2"),
    unit("barn", "b", "area").temporary(METRE_ERAS, "= 1e-28 m^2"),
    unit("bar", "bar", "pressure").temporary(METRE_ERAS, "= 1e5 kg*m^-1*s^-2"),
    unit("gal", "Gal", "acceleration").temporary(METRE_ERAS, "= 1e-2 m*s^-2").catalogued("Gal"),
    unit("curie", "Ci", "radioactivity").temporary(&[1964, 1967], "= 37e9 s^-1"),
    unit("roentgen", "R", "exposure to radiation").temporary(METRE_ERAS, "= 258e-6 C*kg^-1"),
    unit("radiationunit", "radiationunit", "absorbed dose").temporary(METRE_ERAS, "= 1e-2 J*kg^-1")
        .titled("rad").shown("rad").catalogued("rad_dose"),
    unit("rem", "rem", "dose equivalent").temporary(&[1981], "= 1e-2 m^2*s^-2"),
];
