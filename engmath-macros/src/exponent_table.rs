//! The table behind engmath's type-level exponents: one row for each multiple of 1/12 in range.

use engmath_shared::{Exponent, MAX_EXPONENT, TWELFTHS};

const LIMIT: i16 = MAX_EXPONENT * TWELFTHS;

/// The typenum name of an integer.
pub fn typenum(value: i16) -> String {
    match value {
        0 => "Z0".to_owned(),
        1.. => format!("P{value}"),
        _ => format!("N{}", -value),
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
    let exponents = (-LIMIT..=LIMIT).map(exponent_row);
    exponents.chain((-MAX_EXPONENT..=MAX_EXPONENT).map(power_row)).collect()
}

fn exp(twelfths: i16) -> String {
    if twelfths.abs() > LIMIT {
        "OutOfRange".into()
    } else {
        format!("typenum::{}", typenum(twelfths))
    }
}

fn exponent_row(k: i16) -> String {
    let plus = |rest: i16, moved: &str| format!("<{} as Exp>::Plus<{moved}>", exp(rest));
    // Each case moves the sum only toward its end, so that it cannot leave the range on the way.
    let plus = match (k.signum(), k % TWELFTHS) {
        (0, _) => "R".to_owned(),
        (1, 0) if k == TWELFTHS => "R::Up".to_owned(),
        (1, 0) => plus(k - TWELFTHS, "R::Up"),
        (_, 0) if k == -TWELFTHS => "R::Down".to_owned(),
        (_, 0) => plus(k + TWELFTHS, "R::Down"),
        (1, _) => plus(k - 1, "R::Tick"),
        _ => format!("<{} as Exp>::Neg", plus(-k, "R::Neg")),
    };
    let pick = match trie_step(k) {
        (step, None) => format!("N::{step}"),
        (step, Some(rest)) => format!("<{} as Exp>::Pick<S, N::{step}>", exp(rest)),
    };
    let fraction = Exponent::from_twelfths(k);
    let fraction = format!("{}, {}", fraction.numerator(), fraction.denominator());
    let push = match k {
        0 => "A".to_owned(),
        _ => format!("A::And<B::Power<{fraction}>>"),
    };
    let [half, third, fifth] = [2, 3, 5].map(|n| exp(if k % n == 0 { k / n } else { i16::MAX }));
    let [this, neg, up, down, tick] = [k, -k, k + TWELFTHS, k - TWELFTHS, k + 1].map(exp);
    format!(
        "impl Exp for {this} {{
            const TWELFTHS: i16 = {k};
            type Plus<R: Exp> = {plus};
            type Neg = {neg}; type Up = {up}; type Down = {down}; type Tick = {tick};
            type Half = {half}; type Third = {third}; type Fifth = {fifth};
            type Pick<S: Family, N: Node<S>> = {pick};
            type Push<S: Family, B: Base<System = S>, A: Factors<S>> = {push};
        }}
        impl Fraction for Ratio<{fraction}> {{ type Exp = {this}; }}"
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
