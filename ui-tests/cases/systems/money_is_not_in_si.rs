//~ cannot express
//~ Money

mod commerce {
    engmath::system_of_units! {
        system Commerce extends engmath::si;
        dimension Money;
        base unit euro: Money;
    }
}

fn main() {
    let _ = (1.0 * commerce::units::EURO).magnitude_in_system::<engmath::si::Si>();
}
