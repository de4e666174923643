//~ `km` already stands for `kilometer`
mod lab {
    engmath::system_of_units! {
        system Lab extends engmath::si;
        unit klick "km" = 1000 * meter;
    }
}

fn main() {}
