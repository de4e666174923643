//! How reading, checking and solving a sparse model grow from 1,000 equations to 10,000.

use std::fmt::Write;
use std::process::Command;

use engmath::model::Model;
use engmath_benches::{nanoseconds, report};

/// The text of a model of about `n` equations in the unknowns `x1`, `x2` and so on.
type Shape = fn(usize) -> String;

const SHAPES: [(&str, Shape); 5] = [
    ("chain", chain),
    ("implicit chain", implicit_chain),
    ("one nonlinear band", band),
    ("one ring with a sum", ring),
    ("one 2-D mesh", mesh),
];

/// Every model is built to have this solution, in metres.
fn planted(i: usize) -> f64 {
    2.0 + (i as f64).sin()
}

fn lines(n: usize, line: impl Fn(usize) -> String) -> String {
    (1..=n).map(|i| line(i) + "\n").collect()
}

fn given(i: usize) -> String {
    format!("x{i} = {} [m]\n", planted(i))
}

/// Each equation gives one unknown from the next, so they are solved last to first.
fn chain(n: usize) -> String {
    let line =
        |i: usize| format!("2 * x{i} - x{} = {} [m]", i + 1, 2.0 * planted(i) - planted(i + 1));
    lines(n, line) + &given(n + 1)
}

/// No equation can be rearranged for its unknown.
fn implicit_chain(n: usize) -> String {
    let total = |i: usize| planted(i) * planted(i).exp() - planted(i - 1);
    given(0) + &lines(n, |i| format!("x{i} * exp(x{i} / 1 [m]) - x{} = {} [m]", i - 1, total(i)))
}

fn band(n: usize) -> String {
    let line = |i: usize| {
        let total = 4.0 * planted(i) + planted(i).powi(3) - planted(i - 1) - planted(i + 1);
        format!("4 * x{i} + x{i}^3 / 1 [m^2] - x{} - x{} = {total} [m]", i - 1, i + 1)
    };
    given(0) + &given(n + 1) + &lines(n, line)
}

/// One equation of the ring is redundant, and one equation has every unknown.
fn ring(n: usize) -> String {
    let line = |i: usize| {
        format!("x{i} - x{} = {} [m] - {} [m]", i % n + 1, planted(i), planted(i % n + 1))
    };
    let terms: Vec<String> = (1..=n).map(|i| format!("x{i}")).collect();
    lines(n, line) + &format!("{} = {} [m]", terms.join(" + "), (1..=n).map(planted).sum::<f64>())
}

fn mesh(n: usize) -> String {
    let width = (n as f64).sqrt().round() as usize;
    lines(n, |i| {
        let beside = [(i % width != 1).then(|| i - 1), (i % width != 0).then(|| i + 1)];
        let neighbours =
            beside.into_iter().chain([i.checked_sub(width), Some(i + width)]).flatten();
        let (mut text, mut total) = (format!("4 * x{i}"), 4.0 * planted(i));
        for other in neighbours.filter(|other| (1..=n).contains(other)) {
            write!(text, " - x{other}").expect("a string");
            total -= planted(other);
        }
        format!("{text} = {total} [m]")
    })
}

fn check_and_solve(text: &str) {
    let model: Model = text.parse().expect("a model");
    assert!(model.check().is_consistent());
    for value in model.solve().expect("a solution").values() {
        let expected = planted(value.name()[1..].parse().expect("an index"));
        assert!((value.magnitude() - expected).abs() < 1e-8, "{value}, not {expected}");
    }
}

/// A field of Linux's account of this process, in KiB.
fn memory(field: &str) -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").expect("Linux's /proc");
    let line = status.lines().find_map(|line| line.strip_prefix(field)).expect("the field");
    line.trim().trim_end_matches(" kB").parse().expect("a size")
}

/// By how much the work raises the peak memory of a new process, in MiB.
fn peak_memory(shape: usize, n: usize) -> f64 {
    let mut child = Command::new(std::env::current_exe().expect("the path of this program"));
    let output = child.args([shape, n].map(|number| number.to_string())).output().expect("a child");
    String::from_utf8_lossy(&output.stdout).trim().parse::<f64>().expect("a size") / 1024.0
}

fn main() {
    let arguments: Vec<usize> = std::env::args().filter_map(|text| text.parse().ok()).collect();
    if let [shape, n] = arguments[..] {
        // A tiny model first brings the code into memory, so that only data is counted.
        check_and_solve(&SHAPES[shape].1(25));
        let before = memory("VmRSS:");
        check_and_solve(&SHAPES[shape].1(n));
        return println!("{}", memory("VmHWM:") - before);
    }
    for (index, (name, shape)) in SHAPES.into_iter().enumerate() {
        let (small, large) = (shape(1000), shape(10_000));
        // Ten small models take as long as one large one, so a busy machine slows both alike.
        let [ten_small, large] = nanoseconds(
            7,
            1,
            [&mut |_| (0..10).for_each(|_| check_and_solve(&small)), &mut |_| {
                check_and_solve(&large)
            }],
        );
        report(
            &format!("{name}: time of 10,000"),
            "ms",
            large / 1e6,
            ("1,000", ten_small / 1e7),
            12.0,
        );
        let [small, large] = [1000, 10_000].map(|n| peak_memory(index, n));
        report(&format!("{name}: memory of 10,000"), "MiB", large, ("1,000", small), 12.0);
    }
}
