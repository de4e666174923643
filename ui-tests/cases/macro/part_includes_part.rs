//~ a part cannot include another
mod lab {
    mod part {
        engmath::system_part! {
            include other;
        }
    }

    engmath::system_of_units! {
        system Lab;
        include part;
    }
}

fn main() {}
