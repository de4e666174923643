//! Base quantities: the seven base dimensions, their units, and the prefixes.

crate::system_part! {
    /// Distance, size or displacement.
    dimension Length;
    /// The amount of matter, and its inertia.
    dimension Mass;
    /// A duration.
    dimension Time;
    /// Electric current.
    dimension Current;
    /// A thermodynamic temperature, or a difference of temperatures. Celsius is a scale.
    dimension Temperature;
    /// Amount of substance.
    dimension Amount;
    /// Visible light sent into a unit solid angle.
    dimension LuminousIntensity;

    #[alias(metre)]
    #[prefixes(decimal)]
    base unit meter "m": Length;
    base unit kilogram "kg": Mass;
    #[prefixes(decimal)]
    base unit second "s": Time;
    #[alias(amp)]
    #[prefixes(decimal)]
    base unit ampere "A": Current;
    #[prefixes(decimal)]
    base unit kelvin "K": Temperature;
    #[prefixes(decimal)]
    base unit mole "mol": Amount;
    #[prefixes(decimal)]
    base unit candela "cd": LuminousIntensity;
    #[prefixes(decimal)]
    unit gram "g": Mass = kilogram / 1000;

    prefix quecto "q" = 1e-30;
    prefix ronto "r" = 1e-27;
    prefix yocto "y" = 1e-24;
    prefix zepto "z" = 1e-21;
    prefix atto "a" = 1e-18;
    prefix femto "f" = 1e-15;
    prefix pico "p" = 1e-12;
    prefix nano "n" = 1e-9;
    prefix micro "µ" "u" = 1e-6;
    prefix milli "m" = 1e-3;
    prefix centi "c" = 1e-2;
    prefix deci "d" = 1e-1;
    #[alias(deka)]
    prefix deca "da" = 1e1;
    prefix hecto "h" = 1e2;
    prefix kilo "k" = 1e3;
    prefix mega "M" = 1e6;
    prefix giga "G" = 1e9;
    prefix tera "T" = 1e12;
    prefix peta "P" = 1e15;
    prefix exa "E" = 1e18;
    prefix zetta "Z" = 1e21;
    prefix yotta "Y" = 1e24;
    prefix ronna "R" = 1e27;
    prefix quetta "Q" = 1e30;

    prefix kibi "Ki" = 2^10;
    prefix mebi "Mi" = 2^20;
    prefix gibi "Gi" = 2^30;
    prefix tebi "Ti" = 2^40;
    prefix pebi "Pi" = 2^50;
    prefix exbi "Ei" = 2^60;
    prefix zebi "Zi" = 2^70;
    prefix yobi "Yi" = 2^80;
}
