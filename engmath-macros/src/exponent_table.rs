//! The tables behind engmath's type-level exponents.

use engmath_shared::{Exponent, MAX_EXPONENT, TWELFTHS};

use crate::code::append;

const LIMIT: i16 = MAX_EXPONENT * TWELFTHS;

/// One more than can be spelled, so that a sum in range stays in the table on its way.
const LAST_WHOLE: i16 = MAX_EXPONENT + 1;

/// The typenum name of an integer.
fn typenum(value: i16) -> String {
    match value {
        0 => "Z0".to_owned(),
        1.. => format!("P{value}"),
        _ => format!("N{}", -value),
    }
}

/// The type of an exponent, where typenum is called `tn`.
pub fn exponent_type(twelfths: i16) -> String {
    match (twelfths.div_euclid(TWELFTHS), twelfths.rem_euclid(TWELFTHS)) {
        (floor, 0) => whole(floor),
        (floor, part) => format!("Mixed<{}, tn::U{part}>", whole(floor)),
    }
}

/// The first step of an exponent's path through a trie, and the exponent that is left, if any.
pub fn trie_step(twelfths: i16) -> (String, Option<i16>) {
    let whole = twelfths / TWELFTHS;
    if twelfths % TWELFTHS != 0 {
        ("Tick".to_owned(), Some(twelfths - 1))
    } else if whole.abs() > 3 {
        ("Far".to_owned(), Some(twelfths - 3 * TWELFTHS * whole.signum()))
    } else {
        (typenum(whole), None)
    }
}

pub fn source() -> String {
    let mut source = "use typenum as tn;
        impl Whole for OutOfRange {
            type Next = Self; type Previous = Self; type Mirror = Self;
            type FifthWith<P: Part> = Self;"
        .to_owned();
    for part in 1..TWELFTHS {
        append!(source, "type With{part} = Unspellable;");
    }
    source.push('}');
    for (last, row) in [
        (LAST_WHOLE, whole_row as fn(i16) -> String),
        (LIMIT, fraction_row),
        (MAX_EXPONENT, power_row),
    ] {
        for value in -last..last + 1 {
            source += &row(value);
        }
    }
    for part in 1..TWELFTHS {
        source += &part_row(part);
    }
    source
}

fn whole(value: i16) -> String {
    if value.abs() > LAST_WHOLE { "OutOfRange".into() } else { format!("tn::{}", typenum(value)) }
}

fn divided(twelfths: i16, by: i16) -> String {
    if twelfths % by == 0 { exponent_type(twelfths / by) } else { "OutOfRange".into() }
}

fn spelling(twelfths: i16) -> String {
    let fraction = Exponent::from_twelfths(twelfths);
    match twelfths.abs() {
        0 => "()".to_owned(),
        ..=LIMIT => format!("Ratio<{}, {}>", fraction.numerator(), fraction.denominator()),
        _ => "Unspellable".to_owned(),
    }
}

fn whole_row(n: i16) -> String {
    let k = n * TWELFTHS;
    let moved = if n > 0 { "R::Up" } else { "R::Down" };
    let plus = match n.abs() {
        0 => "R".to_owned(),
        1 => moved.to_owned(),
        _ => format!("<{} as Exp>::Plus<{moved}>", whole(n - n.signum())),
    };
    let pick = match trie_step(k) {
        (step, None) => format!("N::{step}"),
        (step, Some(rest)) => format!("<{} as Exp>::Pick<S, N::{step}>", exponent_type(rest)),
    };
    let (half, third, fifth) = (divided(k, 2), divided(k, 3), divided(k, 5));
    let [this, neg, up, down, mirror, fifths] =
        [n, -n, n + 1, n - 1, -1 - n, n.div_euclid(5)].map(whole);
    let (tick, own, rest) = (exponent_type(k + 1), spelling(k), n.rem_euclid(5));
    let mut spellings = String::new();
    for part in 1..TWELFTHS {
        append!(spellings, "type With{part} = {};", spelling(k + part));
    }
    format!(
        "impl Exp for {this} {{
            const TWELFTHS: i16 = {k};
            type Plus<R: Exp> = {plus};
            type Neg = {neg}; type Up = {up}; type Down = {down}; type Tick = {tick};
            type Half = {half}; type Third = {third}; type Fifth = {fifth};
            type Pick<S: Family, N: Node<S>> = {pick};
            type Spelling = {own};
        }}
        impl Whole for {this} {{
            type Next = {up}; type Previous = {down}; type Mirror = {mirror};
            type FifthWith<P: Part> = <{fifths} as Exp>::Plus<P::Fifth{rest}>;
            {spellings}
        }}"
    )
}

fn part_row(part: i16) -> String {
    let (add_to, descend) = match part - 1 {
        0 => ("R::Tick".to_owned(), "N::Tick".to_owned()),
        less => (
            format!("<tn::U{less} as Part>::AddTo<R::Tick>"),
            format!("<tn::U{less} as Part>::Descend<S, N::Tick>"),
        ),
    };
    let tick_on =
        if part + 1 == TWELFTHS { "W::Up".into() } else { format!("Mixed<W, tn::U{}>", part + 1) };
    let (complement, half, third) = (TWELFTHS - part, divided(part, 2), divided(part, 3));
    let mut fifths = String::new();
    for n in 0..5 {
        append!(fifths, "type Fifth{n} = {};", divided(n * TWELFTHS + part, 5));
    }
    format!(
        "impl Part for tn::U{part} {{
            const TWELFTHS: i16 = {part};
            type AddTo<R: Exp> = {add_to};
            type TickOn<W: Whole> = {tick_on};
            type Complement = tn::U{complement};
            type Half = {half}; type Third = {third};
            {fifths}
            type Descend<S: Family, N: Node<S>> = {descend};
            type SpellingOn<W: Whole> = W::With{part};
        }}"
    )
}

fn fraction_row(twelfths: i16) -> String {
    if twelfths == 0 {
        return String::new();
    }
    format!(
        "impl Fraction for {} {{ type Exp = {}; }}",
        spelling(twelfths),
        exponent_type(twelfths)
    )
}

fn power_row(n: i16) -> String {
    let times = |n: i16, vector: &str| format!("<Int<{n}> as Multiple>::Of<{vector}>");
    let of = match n {
        ..0 => times(-n, "V::Neg"),
        0 => "typenum::ATerm".to_owned(),
        1 => "V".to_owned(),
        _ if n % 2 == 0 => times(n / 2, "V::Plus<V>"),
        _ => format!("<{} as Vector>::Plus<V>", times(n - 1, "V")),
    };
    let mark = if n % 2 == 0 { "Unmarked" } else { "M" };
    format!(
        "#[diagnostic::do_not_recommend]
        impl Multiple for Int<{n}> {{
            type Of<V: Vector> = {of};
            type Mark<S: Family, M: Mark<S>> = {mark};
        }}"
    )
}
