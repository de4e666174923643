//! Imperial units: the British ones that differ from the US customary.

crate::system_part! {
    /// The gallon of the UK and Canada.
    #[alias(uk_gallon, gallon_imperial)]
    unit imperial_gallon "gal_imp" = 4.54609 * liter;
    #[alias(uk_quart)]
    unit imperial_quart "qt_imp" = imperial_gallon / 4;
    #[alias(uk_pint)]
    unit imperial_pint "pt_imp" = imperial_quart / 2;
    #[alias(uk_gill, gill_imperial)]
    unit imperial_gill = imperial_pint / 4;
    /// A twentieth of an imperial pint, where the US pint has sixteen.
    #[alias(uk_fluid_ounce, fluid_ounce_imperial)]
    unit imperial_fluid_ounce "fl_oz_imp" = imperial_pint / 20;
    #[alias(fluid_drachm)]
    unit imperial_fluid_dram = imperial_fluid_ounce / 8;
    unit imperial_minim = imperial_fluid_dram / 60;
    unit imperial_peck = 2 * imperial_gallon;
    unit imperial_bushel = 4 * imperial_peck;
    /// The British barrel of beer.
    unit imperial_barrel = 36 * imperial_gallon;
    /// A quarter of a British barrel of beer.
    unit firkin = imperial_barrel / 4;
    #[alias(miles_per_imperial_gallon)]
    unit mile_per_imperial_gallon "mpg_imp" = mile / imperial_gallon;
    /// A quarter of an acre.
    unit rood = acre / 4;
    /// Fourteen pounds, for body weight.
    unit stone "st" = 14 * pound;
    /// The British hundredweight of 112 pounds.
    #[alias(imperial_hundredweight, hundredweight_long)]
    unit long_hundredweight = 8 * stone;
    /// The British ton of 2240 pounds.
    #[alias(imperial_ton, uk_ton, ton_long)]
    unit long_ton = 20 * long_hundredweight;
    /// The weight of a long ton under standard gravity.
    unit long_ton_force = long_ton * standard_gravity;
}
