//~ at most 12 base units
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        dimension Aa; base unit a: Aa;
        dimension Bb; base unit b: Bb;
        dimension Cc; base unit c: Cc;
        dimension Dd; base unit d: Dd;
        dimension Ee; base unit e: Ee;
        dimension Ff; base unit f: Ff;
        dimension Gg; base unit g: Gg;
        dimension Hh; base unit h: Hh;
        dimension Ii; base unit i: Ii;
        dimension Jj; base unit j: Jj;
        dimension Kk; base unit k: Kk;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
