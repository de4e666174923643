//! Index arithmetic on flat components of any order, first index fastest.
//!
//! Once inlined, every length here is a constant, and the loops unroll.

use super::Component;
use super::refusal;
use super::storage::Block;
use crate::Error;

/// `term(0) + … + term(count - 1)`, with no leading zero for the optimiser to preserve.
#[inline(always)]
pub(super) fn sum<V: Component>(count: usize, term: impl Fn(usize) -> V) -> V {
    let mut total = term(0);
    for at in 1..count {
        total = total + term(at);
    }
    total
}

#[inline(always)]
pub(super) fn dot<V: Component>(a: &[V], b: &[V]) -> V {
    sum(a.len(), |at| a[at] * b[at])
}

/// Sums over the last indices of `a` and the first of `b`, which take `shared` values together.
#[inline(always)]
pub(super) fn join<V: Component>(a: &[V], b: &[V], shared: usize, out: &mut [V]) {
    let (rows, columns) = (a.len() / shared, b.len() / shared);
    for column in 0..columns {
        for row in 0..rows {
            out[row + rows * column] =
                sum(shared, |at| a[row + rows * at] * b[at + shared * column]);
        }
    }
}

/// Multiplies one index of `tensor`, whose neighbours are `stride` apart, by a square `matrix`.
#[inline(always)]
pub(super) fn transform<V: Component>(
    matrix: &[V],
    size: usize,
    stride: usize,
    tensor: &[V],
    out: &mut [V],
) {
    for high in 0..tensor.len() / (stride * size) {
        for index in 0..size {
            for low in 0..stride {
                let start = low + stride * size * high;
                out[start + stride * index] =
                    sum(size, |at| matrix[index + size * at] * tensor[start + stride * at]);
            }
        }
    }
}

/// Sums over the indices `first` and `second` of `tensor`, counted from 0.
#[inline(always)]
pub(super) fn contract<V: Component>(
    tensor: &[V],
    size: usize,
    (first, second): (usize, usize),
    out: &mut [V],
) {
    let (low, high) = (size.pow(first.min(second) as u32), size.pow(first.max(second) as u32));
    let open_gap = |at: usize, stride: usize| at % stride + at / stride * stride * size;
    for (at, slot) in out.iter_mut().enumerate() {
        let start = open_gap(open_gap(at, low), high);
        *slot = sum(size, |index| tensor[start + index * (low + high)]);
    }
}

/// The largest magnitude, by which tolerances are scaled.
#[inline(always)]
pub(super) fn largest<V: Component>(components: &[V]) -> Result<V, Error> {
    let (mut most, mut poison) = (V::ZERO, V::ZERO);
    for &component in components {
        // Zero, unless a component is NaN or infinite. This takes no branch.
        poison = poison * component;
        most = if most > component.abs() { most } else { component.abs() };
    }
    if poison.is_nan() { Err(refusal::not_finite()) } else { Ok(most) }
}

/// Copying to and from a call that is not inlined lets the common case stay in registers.
#[inline(always)]
pub(super) fn copy<V: Component, B: Block<V>>(components: &[V]) -> B {
    B::build(|at| components[at])
}

/// As [`normalize`], with a single comparison for all but extreme lengths.
#[inline(always)]
pub(super) fn direction<V: Component, B: Block<V>>(components: &[V]) -> Result<B, Error> {
    let squares = dot(components, components);
    let length = squares.root(2);
    let mut unit = B::build(|at| components[at] / length);
    // True if the length is finite and above 2⁻⁴⁹⁶ (2⁻⁴⁴ in `f32`), so that its square is normal.
    let is_ordinary = squares * (V::RESCUE * V::ROUNDING * V::ROUNDING) > length;
    if !is_ordinary {
        core::hint::cold_path();
        let mut careful: B = copy(components);
        normalize(careful.flat_mut())?;
        unit = copy(careful.flat());
    }
    Ok(unit)
}

/// Scales `components` to unit length, even if their squares would overflow or vanish.
#[inline(never)]
pub(super) fn normalize<V: Component>(components: &mut [V]) -> Result<(), Error> {
    let mut squares = dot(components, components);
    if !squares.is_safe_square() {
        core::hint::cold_path();
        let factor = if squares < V::one() { V::RESCUE } else { V::one() / V::RESCUE };
        components.iter_mut().for_each(|component| *component = *component * factor);
        squares = dot(components, components);
        if !squares.is_safe_square() {
            let is_zero = squares == V::ZERO;
            return Err(if is_zero { refusal::zero_vector() } else { refusal::not_finite() });
        }
    }
    let length = squares.root(2);
    components.iter_mut().for_each(|component| *component = *component / length);
    Ok(())
}
