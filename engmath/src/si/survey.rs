//! US survey units: two millionths longer than the international ones that replaced them in 2023.

crate::system_part! {
    /// The US survey foot, of land records and State Plane coordinates before 2023.
    #[alias(survey_feet, us_survey_foot, foot_survey)]
    unit survey_foot "ftUS" = 1200 / 3937 * meter;
    /// A hundredth of a survey chain.
    unit survey_link = survey_chain / 100;
    /// Six survey feet.
    unit survey_fathom = 6 * survey_foot;
    /// A quarter of a survey chain.
    unit survey_rod = 16.5 * survey_foot;
    /// Gunter's chain of 66 survey feet.
    unit survey_chain = 4 * survey_rod;
    /// An eighth of a survey mile.
    unit survey_furlong = 10 * survey_chain;
    /// 5280 survey feet.
    #[alias(us_survey_mile, mile_survey)]
    unit survey_mile "miUS" = 5280 * survey_foot;
    /// Ten square survey chains.
    unit survey_acre = 10 * survey_chain^2;
    /// A square survey mile of the Public Land Survey.
    unit survey_section = 640 * survey_acre;
    /// A square six survey miles on a side.
    unit survey_township = 36 * survey_section;
    /// A survey acre of water, a survey foot deep.
    #[alias(survey_acre_feet)]
    unit survey_acre_foot = 43560 * survey_foot^3;
}
