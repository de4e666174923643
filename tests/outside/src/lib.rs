//! A `no_std` crate that declares a system with engmath under another name, for the tests to use
//! and extend.

#![no_std]

renamed::system_of_units! {
    /// Units for recipes.
    system Kitchen;

    unit cup: Volume = 250 * milliliter;
    dimension Flow = Volume / Time;
    prefix milli "m" = 1e-3;
    dimension Volume;
    dimension Time;
    #[prefixes(milli)]
    base unit liter "L": Volume;
    base unit second "s": Time;
}
