//! US customary units: those that rest on the international yard and pound of 1959.

crate::system_part! {
    /// The international yard.
    unit yard "yd" = 0.9144 * meter;
    /// The international foot. See also the survey foot.
    #[alias(feet, international_foot)]
    unit foot "ft" = yard / 3;
    #[alias(inches)]
    #[prefixes(micro)]
    unit inch "in" = foot / 12;
    /// A thousandth of an inch. See also the angular mil.
    #[alias(thou)]
    unit mil "mil" = inch / 1000;
    /// Four inches, for the height of a horse.
    unit hand = 4 * inch;
    /// The height of one slot of an equipment rack.
    unit rack_unit = 1.75 * inch;
    /// Six international feet, for the depth of water.
    unit fathom "ftm" = 6 * foot;
    /// A hundredth of a chain.
    unit link "li" = chain / 100;
    /// A quarter of a chain.
    #[alias(perch)]
    unit rod "rd" = 16.5 * foot;
    /// Gunter's chain of 66 international feet.
    unit chain "ch" = 4 * rod;
    /// An eighth of a mile.
    unit furlong "fur" = 10 * chain;
    /// The international mile. See also the survey and nautical miles.
    #[alias(international_mile)]
    unit mile "mi" = 5280 * foot;
    /// Three miles.
    unit league = 3 * mile;
    /// 120 fathoms, as the US Navy has it.
    unit cable_length = 120 * fathom;
    /// The mile of radar: 6000 feet.
    unit data_mile = 6000 * foot;
    /// The point of desktop publishing. The symbol "pt" is the pint.
    #[alias(point_computer)]
    unit point = inch / 72;
    /// The pica of desktop publishing.
    #[alias(pica_computer)]
    unit pica = 12 * point;
    /// The point of American metal type.
    #[alias(point_printers)]
    unit printers_point = 0.013837 * inch;
    /// The pica of American metal type.
    #[alias(pica_printers)]
    unit printers_pica = 12 * printers_point;

    #[alias(square_inches, sqin)]
    unit square_inch = inch^2;
    #[alias(square_feet, sqft)]
    unit square_foot = foot^2;
    unit square_yard = yard^2;
    unit square_mile = mile^2;
    /// The international acre, 640 to a square mile. See also the survey acre.
    unit acre "ac" = 10 * chain^2;
    /// The area of a circle one mil across, for wire.
    #[prefixes(kilo)]
    unit circular_mil "cmil" = pi / 4 * mil^2;

    #[alias(cubic_inches)]
    unit cubic_inch = inch^3;
    #[alias(cubic_feet)]
    unit cubic_foot = foot^3;
    unit cubic_yard = yard^3;
    unit cubic_mile = mile^3;
    /// An international acre of water, a foot deep.
    #[alias(acre_feet)]
    unit acre_foot = acre * foot;
    /// A square foot of lumber, an inch thick.
    #[alias(board_feet)]
    unit board_foot "fbm" = foot^2 * inch;
    /// A stack of firewood, 8 by 4 by 4 feet.
    unit cord = 128 * foot^3;
    /// A hundred cubic feet of a ship's hold.
    unit register_ton = 100 * foot^3;

    /// The US liquid gallon. See also the imperial and dry gallons.
    unit gallon "gal" = us_gallon;
    /// The US liquid gallon.
    #[alias(liquid_gallon)]
    unit us_gallon "gal_US" = 231 * inch^3;
    /// The US liquid quart.
    #[alias(us_quart, liquid_quart, quart_liquid)]
    unit quart "qt" = gallon / 4;
    /// The US liquid pint.
    #[alias(us_pint, liquid_pint, pint_liquid)]
    unit pint "pt" = quart / 2;
    /// The US cup of eight fluid ounces. See also the metric cup.
    #[alias(us_cup)]
    unit cup = pint / 2;
    /// The US gill.
    #[alias(us_gill)]
    unit gill "gi" = pint / 4;
    /// The US fluid ounce.
    #[alias(us_fluid_ounce)]
    unit fluid_ounce "fl_oz" "floz" = pint / 16;
    /// The US tablespoon.
    unit tablespoon "tbsp" = fluid_ounce / 2;
    /// The US teaspoon.
    unit teaspoon "tsp" = tablespoon / 3;
    /// The US fluid dram.
    unit fluid_dram "fl_dr" = fluid_ounce / 8;
    /// The US minim, about a drop.
    unit minim = fluid_dram / 60;
    /// The barrel of petroleum: 42 US gallons.
    #[alias(oil_barrel)]
    unit barrel "bbl" = 42 * gallon;
    /// The US barrel of beer.
    unit beer_barrel = 31 * gallon;
    /// The US bushel, of dry goods.
    #[alias(us_bushel)]
    unit bushel "bu" = 2150.42 * inch^3;
    /// The US peck, of dry goods.
    unit peck "pk" = bushel / 4;
    /// The US dry gallon.
    unit dry_gallon = peck / 2;
    /// The US dry quart.
    #[alias(quart_dry)]
    unit dry_quart = peck / 8;
    /// The US dry pint.
    #[alias(pint_dry)]
    unit dry_pint = dry_quart / 2;

    /// The avoirdupois pound: a mass. The force is the pound-force.
    #[alias(pound_mass)]
    unit pound "lb" "lbm" "lbs" = 0.45359237 * kilogram;
    /// The avoirdupois ounce: a mass. See also the troy and fluid ounces.
    unit ounce "oz" = pound / 16;
    /// The avoirdupois dram.
    unit dram "dr" = ounce / 16;
    /// The grain, the same in avoirdupois, troy and apothecaries' weight.
    unit grain "gr" = pound / 7000;
    /// The US hundredweight.
    #[alias(hundredweight_short)]
    unit short_hundredweight = 100 * pound;
    /// The short hundredweight. See also the long one.
    unit hundredweight "cwt" = short_hundredweight;
    /// The US ton.
    #[alias(us_ton, ton_short)]
    unit short_ton = 2000 * pound;
    /// The short ton of 2000 pounds. See also the long ton and the tonne.
    unit ton "ton" = short_ton;
    /// The mass that a pound-force speeds up by a foot per second each second.
    unit slug "slug" = pound_force * second^2 / foot;
    /// The mass that a pound-force speeds up by an inch per second each second.
    unit slinch "slinch" = pound_force * second^2 / inch;
    /// A twentieth of a troy ounce.
    unit pennyweight "dwt" = 24 * grain;
    /// The ounce of precious metals and of apothecaries.
    #[alias(ounce_troy, apothecaries_ounce)]
    unit troy_ounce "ozt" = 20 * pennyweight;
    /// Twelve troy ounces.
    #[alias(pound_troy, apothecaries_pound)]
    unit troy_pound "lbt" = 12 * troy_ounce;
    /// The apothecaries' scruple.
    unit scruple = 20 * grain;
    /// An eighth of a troy ounce.
    unit apothecaries_dram = 3 * scruple;
    /// A sample of ore in which a milligram stands for a troy ounce per short ton.
    #[alias(ton_assay)]
    unit assay_ton = milligram * short_ton / troy_ounce;

    /// The weight of a pound under standard gravity.
    #[alias(pounds_force)]
    unit pound_force "lbf" = pound * standard_gravity;
    /// The weight of an ounce under standard gravity.
    unit ounce_force "ozf" = pound_force / 16;
    /// A thousand pounds-force.
    unit kip "kip" "klbf" = 1000 * pound_force;
    /// The weight of a short ton under standard gravity.
    #[alias(short_ton_force)]
    unit ton_force "tonf" = short_ton * standard_gravity;
    /// The force that speeds up a pound by a foot per second each second.
    unit poundal "pdl" = pound * foot / second^2;
    /// A pound-force per square inch. For gauge pressure see `PSI_GAUGE`.
    #[alias(pound_force_per_square_inch, psia)]
    #[prefixes(kilo, mega)]
    unit psi "psi" "PSI" = pound_force / inch^2;
    /// A kip per square inch.
    #[alias(kip_per_square_inch)]
    unit ksi "ksi" = kip / inch^2;
    /// A pound-force per square foot.
    #[alias(pound_force_per_square_foot)]
    unit psf "psf" = pound_force / foot^2;
    /// A kip per square foot.
    #[alias(kip_per_square_foot)]
    unit ksf "ksf" = kip / foot^2;
    /// The dynamic viscosity of one psi second.
    #[prefixes(micro)]
    unit reyn "reyn" = psi * second;

    /// A torque. The same product as an energy is the foot-pound.
    #[alias(pound_foot)]
    unit pound_force_foot: Torque = pound_force * foot;
    #[alias(pound_inch)]
    unit pound_force_inch: Torque = pound_force * inch;
    #[alias(ounce_inch)]
    unit ounce_force_inch: Torque = ounce_force * inch;
    unit kip_foot: Torque = kip * foot;
    /// An energy. The same product as a torque is the pound-force foot.
    #[alias(foot_pound_force)]
    unit foot_pound: Energy = foot * pound_force;
    /// The work of a poundal over a foot.
    unit foot_poundal: Energy = foot * poundal;

    #[alias(miles_per_hour)]
    unit mile_per_hour "mph" = mile / hour;
    #[alias(feet_per_second)]
    unit foot_per_second = foot / second;
    #[alias(feet_per_minute, fpm)]
    unit foot_per_minute = foot / minute;
    #[alias(inches_per_second, ips)]
    unit inch_per_second = inch / second;
    #[alias(feet_per_second_squared)]
    unit foot_per_second_squared = foot / second^2;
    #[alias(pounds_per_cubic_foot)]
    unit pound_per_cubic_foot = pound / foot^3;
    /// US gallons per minute.
    #[alias(gallons_per_minute)]
    unit gallon_per_minute "gpm" "GPM" = gallon / minute;
    #[alias(cubic_feet_per_minute)]
    unit cubic_foot_per_minute "cfm" "CFM" = foot^3 / minute;
    #[alias(cubic_feet_per_second, cusec)]
    unit cubic_foot_per_second "cfs" = foot^3 / second;
    /// Miles per US gallon.
    #[alias(miles_per_gallon)]
    unit mile_per_gallon "mpg" = mile / gallon;
}
