//! Solving one equation numerically: sample it over all magnitudes, then close in on each root.

use alloc::{vec, vec::Vec};

use super::start::Hint;

const MAX_ROOTS: usize = 12;
const MAX_ATTEMPTS: usize = 300;

/// An argument and the residual there.
type Sample = (f64, f64);

/// The arguments to sample, in ascending order: dense near `scale`, the `landmarks` and the hint.
pub(super) fn grid(scale: f64, landmarks: &[f64], hint: &Hint, density: u32) -> Vec<f64> {
    let mut points = vec![0.0];
    let (mut decades, density) = (0.0_f64, f64::from(density));
    while decades < 250.0 {
        let ratio = 10f64.powf(decades);
        points.extend([scale * ratio, scale / ratio, -scale * ratio, -scale / ratio]);
        decades += (0.04 + 0.01 * decades * decades).min(20.0) / density;
    }
    for &centre in landmarks.iter().chain(&hint.guess).chain(&[hint.lowest, hint.highest]) {
        let offsets = [0.0, 1e-9, 1e-6, 1e-4, 1e-3, 3e-3, 0.01, 0.02, 0.04, 0.07, 0.1, 0.15, 0.2];
        points.extend(offsets.iter().flat_map(|by| [centre * (1.0 + by), centre * (1.0 - by)]));
    }
    let steps = 64.0 * density;
    let between = |step: u32| hint.lowest + (hint.highest - hint.lowest) * f64::from(step) / steps;
    points.extend((1..steps as u32).map(between));
    points.retain(|point| point.is_finite());
    points.sort_by(f64::total_cmp);
    points.dedup();
    points
}

/// The equation that is searched.
pub(super) trait Residual {
    fn at(&mut self, x: f64) -> f64;
    /// Whether the equation holds at `x`, and not merely because it holds all around.
    fn is_root(&mut self, x: f64) -> bool;
}

/// The roots that show between the `points`, those that the hint prefers first.
pub(super) fn scan(equation: &mut impl Residual, points: &[f64], hint: &Hint) -> Vec<f64> {
    let samples: Vec<Sample> = points.iter().map(|&x| (x, equation.at(x))).collect();
    let mut places: Vec<usize> = (1..samples.len()).filter(|&at| is_lead(&samples, at)).collect();
    let rank = |at: usize| hint.rank(samples[at].0).lower(hint.rank(samples[at - 1].0));
    places.sort_by(|&a, &b| rank(a).order(&rank(b)));

    let mut roots = Vec::new();
    for at in places.into_iter().take(MAX_ATTEMPTS) {
        let (before, here) = (samples[at - 1], samples[at]);
        let mut residual = |x: f64| equation.at(x);
        let mut found = Vec::new();
        if here.1 == 0.0 {
            found.push(here.0);
        }
        if before.1.is_nan() != here.1.is_nan() {
            let (inside, outside) = if here.1.is_nan() { (before, here) } else { (here, before) };
            let (edge, _) = narrow(inside.0, outside.0, |x| !residual(x).is_nan());
            found.extend(bisect(inside, (edge, residual(edge)), &mut residual).or(Some(edge)));
        } else if crosses(before, here) {
            found.extend(bisect(before, here, &mut residual));
        } else if let Some(&after) = samples.get(at + 1).filter(|_| here.1 != 0.0) {
            // The residual dips here, and may touch zero or cross it twice.
            let lowest = descend(before, here, after, &mut residual);
            found.extend(
                [before, after].iter().filter_map(|&end| bisect(end, lowest, &mut residual)),
            );
            found.extend(found.is_empty().then_some(lowest.0));
        }
        roots.extend(found.into_iter().filter(|&x| equation.is_root(x)));
        if roots.len() >= MAX_ROOTS {
            break;
        }
    }
    roots
}

fn crosses(a: Sample, b: Sample) -> bool {
    (a.1 < 0.0 && b.1 > 0.0) || (a.1 > 0.0 && b.1 < 0.0)
}

/// Whether a root may lie at sample `at` or beside it.
fn is_lead(samples: &[Sample], at: usize) -> bool {
    let (before, here) = (samples[at - 1], samples[at]);
    let dips = |after: &Sample| {
        !crosses(here, *after) && here.1.abs() * (1.0 + 1e-9) < before.1.abs().min(after.1.abs())
    };
    (here.1 == 0.0 && (here.0 == 0.0 || before.1 != 0.0))
        || before.1.is_nan() != here.1.is_nan()
        || crosses(before, here)
        || samples.get(at + 1).is_some_and(dips)
}

/// The neighbouring floats between `yes` and `no` at which `test` turns from true to false.
///
/// It halves the count of floats, not the distance, so 64 steps reach any magnitude.
fn narrow(yes: f64, no: f64, mut test: impl FnMut(f64) -> bool) -> (f64, f64) {
    let count = |x: f64| x.abs().to_bits() as i64 * if x < 0.0 { -1 } else { 1 };
    let float = |count: i64| f64::from_bits(count.unsigned_abs()).copysign(count as f64);
    let (mut yes, mut no) = (count(yes), count(no));
    while yes.abs_diff(no) > 1 {
        let middle = yes.midpoint(no);
        *(if test(float(middle)) { &mut yes } else { &mut no }) = middle;
    }
    (float(yes), float(no))
}

/// Where `residual` changes sign between two samples, if they differ in sign.
pub(super) fn bisect(a: Sample, b: Sample, mut residual: impl FnMut(f64) -> f64) -> Option<f64> {
    if !crosses(a, b) {
        return None;
    }
    let (x, y) = narrow(a.0, b.0, |x| residual(x) * a.1.signum() > 0.0);
    let (at_x, at_y) = (residual(x), residual(y));
    (!at_y.is_nan()).then_some(if at_x.abs() < at_y.abs() { x } else { y })
}

/// A golden-section search for the bottom of a dip. It stops where the residual changes sign.
fn descend(a: Sample, mut low: Sample, b: Sample, mut residual: impl FnMut(f64) -> f64) -> Sample {
    let (mut near, mut far) = (a.0, b.0);
    for _ in 0..80 {
        if (near - low.0).abs() > (far - low.0).abs() {
            (near, far) = (far, near);
        }
        let x = low.0 + 0.382 * (far - low.0);
        let trial = (x, residual(x));
        if crosses(low, trial) {
            return trial;
        } else if trial.1.abs() < low.1.abs() {
            (near, low) = (low.0, trial);
        } else {
            far = x;
        }
    }
    low
}
