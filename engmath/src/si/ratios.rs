//! Pure numbers: ratios and counts.

crate::system_part! {
    /// A quotient of two quantities of one dimension.
    dimension Ratio = Dimensionless;

    /// The number 1.
    #[alias(ratio)]
    unit one = 1;
    /// One part in a hundred.
    #[alias(per_cent, part_per_hundred)]
    unit percent "%" = 1 / 100;
    /// One part in a thousand.
    #[alias(permille, part_per_thousand)]
    unit per_mille "‰" = 1 / 1000;
    /// A hundredth of a percent.
    #[alias(part_per_ten_thousand)]
    unit basis_point "bp" "‱" = percent / 100;
    #[alias(parts_per_million)]
    unit part_per_million "ppm" = 1e-6;
    /// One part in 10⁹.
    #[alias(parts_per_billion)]
    unit part_per_billion "ppb" = 1e-9;
    /// One part in 10¹². It has no symbol, since "ppt" also means parts per thousand.
    #[alias(parts_per_trillion)]
    unit part_per_trillion = 1e-12;
    /// One part in 10¹⁵.
    #[alias(parts_per_quadrillion)]
    unit part_per_quadrillion "ppq" = 1e-15;
    /// Twelve things.
    unit dozen "doz" = 12;
    /// Twelve dozen.
    unit gross = 12 * dozen;
}
