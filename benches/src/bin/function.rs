//! Composed function quantities beside hand-written closures on `f64`.

use std::hint::black_box;

use engmath::function::{Function, Rule};
use engmath::si::{units::*, *};
use engmath_benches::{Kernel, instructions, report, serve};

/// Sums `function` over a grid. The arguments are hidden, so that no side is vectorised or folded.
#[inline(always)]
fn sweep(repeats: u64, function: impl Fn(f64) -> f64) -> f64 {
    (0..repeats).map(|step| function(black_box(f64::from(step as u8) / 64.0))).sum()
}

/// Mass, gravity, launch speed, damping time, stiffness and duration, hidden from the optimiser.
fn numbers() -> [f64; 6] {
    black_box([2.0, 9.8, 20.0, 3.0, 40.0, 4.0])
}

/// Potential and kinetic energy of a ball: two polynomials, a power, products and a sum.
#[inline(always)]
fn energy() -> Function<Time, Energy, impl Rule<Time, Energy>> {
    let [m, g, v, ..] = numbers();
    let (m, g, v) = (m * KILOGRAM, g * (METER / SECOND / SECOND), v * (METER / SECOND));
    let altitude = Function::polynomial(Time::ZERO, (1.0 * METER, v, g * -0.5));
    let velocity = Function::polynomial(Time::ZERO, (v, -g));
    altitude * (m * g) + velocity.powi::<2>() * (m * 0.5)
}

#[inline(always)]
fn energy_by_hand() -> impl Fn(f64) -> f64 {
    let [m, g, v, ..] = numbers();
    move |t| ((g * -0.5 * t + v) * t + 1.0) * (m * g) + (-g * t + v).powi(2) * (m * 0.5)
}

/// The load on a ringing spring: closures, a product, a composition and a domain.
#[inline(always)]
fn ringing() -> Function<Time, Force, impl Rule<Time, Force>> {
    let [.., omega, tau, k, end] = numbers();
    let (omega, tau, k) = (omega * (RADIAN / SECOND), tau * SECOND, k * (NEWTON / METER));
    let fade = Function::new(move |t: Time| (-t / tau).exp());
    let swing = Function::new(move |t: Time| 0.1 * METER * (omega * t).cos());
    let spring = Function::polynomial(Length::ZERO, (5.0 * NEWTON, k));
    spring.compose(fade * swing).on(Time::ZERO..=end * SECOND)
}

#[inline(always)]
fn ringing_by_hand() -> impl Fn(f64) -> f64 {
    let [.., omega, tau, k, end] = numbers();
    move |t| {
        assert!((0.0..=end).contains(&t));
        k * ((-t / tau).exp() * (0.1 * (omega * t).cos())) + 5.0
    }
}

#[inline(always)]
fn checked<D: engmath::Dimension>(
    repeats: u64,
    function: Function<Time, engmath::Quantity<D>, impl Rule<Time, engmath::Quantity<D>>>,
) -> f64 {
    sweep(repeats, |t| function.value_at(t * SECOND).unwrap().standard_magnitude())
}

const KERNELS: &[Kernel] = &[
    ("energy", |repeats| {
        let energy = energy();
        sweep(repeats, |t| energy.value_or_nan(t * SECOND).magnitude(JOULE))
    }),
    ("energy by hand", |repeats| sweep(repeats, energy_by_hand())),
    ("energy checked", |repeats| checked(repeats, energy())),
    ("energy checked by hand", |repeats| {
        let energy = energy_by_hand();
        sweep(repeats, |t| Some(energy(t)).filter(|energy| energy.is_finite()).unwrap())
    }),
    ("ringing", |repeats| checked(repeats, ringing())),
    ("ringing by hand", |repeats| sweep(repeats, ringing_by_hand())),
    ("nothing", |_| 0.0),
    // Builds the functions too, each time.
    ("built afresh", |repeats| {
        (0..repeats).map(|_| checked(1, energy()) + checked(1, ringing())).sum()
    }),
];

/// The heap allocations of a process that runs a kernel, counted by valgrind.
fn allocations(name: &str) -> u64 {
    let output = std::process::Command::new("valgrind")
        .arg(std::env::current_exe().expect("the path of this program"))
        .args(["--kernel", name, "1000"])
        .output()
        .expect("valgrind must be installed");
    let log = String::from_utf8_lossy(&output.stderr);
    let count =
        log.split_once("total heap usage: ").and_then(|(_, rest)| rest.split_once(" allocs"));
    count.and_then(|(count, _)| count.replace(',', "").parse().ok()).expect("memcheck's total")
}

fn main() {
    serve(KERNELS);
    let run = |name| KERNELS.iter().find(|(known, _)| *known == name).expect("a kernel").1(256);
    for (what, ours, theirs, peer) in [
        ("polynomial formula, value_or_nan", "energy", "energy by hand", "closure"),
        ("polynomial formula, value_at", "energy checked", "energy checked by hand", "+ is_finite"),
        ("ringing spring on a domain, value_at", "ringing", "ringing by hand", "closure"),
    ] {
        assert_eq!(run(ours), run(theirs), "{what}: the results differ");
        report(
            what,
            "instr",
            instructions(ours, 25_600),
            (peer, instructions(theirs, 25_600)),
            1.05,
        );
    }
    let (checked, bare) =
        (instructions("energy checked", 25_600), instructions("energy by hand", 25_600));
    println!("value_at's check costs {:.1} instructions on a closure of {bare:.1}", checked - bare);
    let count = allocations("built afresh") - allocations("nothing");
    let verdict = if count == 0 { "holds" } else { "MISSED" };
    println!("allocations in building and evaluating 2000 functions: {count}, target 0 {verdict}");
}
