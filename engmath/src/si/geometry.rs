//! Geometry: lengths, areas, volumes and angles.

crate::system_part! {
    /// The extent of a surface.
    dimension Area = Length^2;
    /// The extent of a solid.
    dimension Volume = Length^3;
    /// How a cross-section resists bending or twisting.
    #[alias(AreaMomentOfInertia)]
    dimension SecondMomentOfArea = Length^4;
    /// A second moment of area over the distance to the outermost fiber.
    dimension SectionModulus = Volume;
    /// One over a length.
    dimension ReciprocalLength = Length^-1;
    /// A count per length.
    dimension LinearNumberDensity = ReciprocalLength;
    /// A count per area.
    dimension ArealNumberDensity = Length^-2;
    /// A count per volume.
    dimension NumberDensity = Length^-3;
    /// A count per volume.
    dimension VolumetricNumberDensity = NumberDensity;
    /// A plane angle: dimensionless, but a type of its own.
    kind Angle: Dimensionless;
    /// A solid angle: dimensionless, but a type of its own.
    kind SolidAngle: Dimensionless;
    /// The angle turned per length of a path or shaft.
    dimension Curvature = Angle / Length;

    /// The micrometer, by its older name.
    unit micron = micrometer;
    /// A tenth of a nanometer, about the size of an atom.
    unit angstrom "Å" = 1e-10 * meter;
    /// The international nautical mile, about a minute of latitude.
    unit nautical_mile "nmi" "NM" = 1852 * meter;
    #[alias(reciprocal_metre, per_meter)]
    unit reciprocal_meter = meter^-1;

    #[alias(square_metre, sqm)]
    unit square_meter = meter^2;
    #[alias(square_millimetre)]
    unit square_millimeter = millimeter^2;
    #[alias(square_centimetre)]
    unit square_centimeter = centimeter^2;
    #[alias(square_kilometre)]
    unit square_kilometer = kilometer^2;
    /// A square of land ten meters on a side.
    unit are = 100 * meter^2;
    /// A square of land a hundred meters on a side.
    unit hectare "ha" = 100 * are;

    #[alias(cubic_metre)]
    unit cubic_meter = meter^3;
    #[alias(cubic_millimetre)]
    unit cubic_millimeter = millimeter^3;
    #[alias(cubic_centimetre, cc)]
    unit cubic_centimeter = centimeter^3;
    /// A cubic decimeter.
    #[alias(litre)]
    #[prefixes(decimal)]
    unit liter "L" "l" = decimeter^3;
    /// A cubic meter of firewood.
    unit stere = meter^3;
    /// The cup of Australian, Canadian and New Zealand recipes.
    unit metric_cup = 250 * milliliter;
    /// The tablespoon of medicine and nutrition labels.
    unit metric_tablespoon = 15 * milliliter;
    /// The teaspoon of medicine and nutrition labels.
    unit metric_teaspoon = 5 * milliliter;

    /// The SI unit of angle, whose arc is as long as its radius.
    #[prefixes(decimal)]
    unit radian "rad": Angle = 1;
    /// A full turn.
    #[alias(turn)]
    unit revolution "rev" "r" = 2 * pi * radian;
    /// The degree of angle, 360 to a turn.
    unit degree "°" "deg" = revolution / 360;
    /// A sixtieth of a degree.
    #[alias(minute_of_arc)]
    unit arcminute "′" "arcmin" = degree / 60;
    /// A sixtieth of an arcminute.
    #[alias(second_of_arc)]
    unit arcsecond "″" "arcsec" = arcminute / 60;
    /// A hundredth of a right angle.
    #[alias(grade)]
    unit gradian "gon" "grad" = revolution / 400;
    /// The NATO mil, 6400 to a turn: near a milliradian, but not equal to it.
    unit angular_mil = revolution / 6400;

    /// The SI unit of solid angle, which cuts an area of the radius squared from a sphere.
    #[prefixes(decimal)]
    unit steradian "sr": SolidAngle = 1;
    /// The whole sphere.
    unit spat = 4 * pi * steradian;
    /// The solid angle of a patch of sky one degree on a side.
    unit square_degree: SolidAngle = (pi / 180)^2 * steradian;
    #[alias(square_minute)]
    unit square_arcminute: SolidAngle = square_degree / 60^2;
    #[alias(square_second)]
    unit square_arcsecond: SolidAngle = square_arcminute / 60^2;
}
