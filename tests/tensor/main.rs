//! Tensor quantities, through the public API.

mod accuracy;
mod algebra;
mod erased;
mod frames;
mod interop;
mod laws;
mod linear;
mod orbit;
#[cfg(feature = "serde")]
mod stored;

use engmath::tensor::{Frame, Order, Tensor, TensorOrder, frame};
use engmath::{Dimension, Error, ErrorKind};

frame!(Lab; Body; Probe; Sheet: 2; Rod: 1; Five: 5);

/// Asserts that two tensors differ by at most 10⁻¹² of the second, or of one standard unit.
#[track_caller]
fn assert_close<D: Dimension, F: Frame, const K: usize>(a: Tensor<D, F, K>, b: Tensor<D, F, K>)
where
    Order<K>: TensorOrder,
{
    let allowed = 1e-12 * b.norm().standard_magnitude().max(1.0);
    assert!((a - b).norm().standard_magnitude() <= allowed, "{a:?} is not {b:?}");
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, Error>, kind: ErrorKind, words: &str) {
    let error = result.unwrap_err();
    assert_eq!(error.kind(), kind, "{error}");
    assert!(error.message().contains(words), "`{error}` does not say `{words}`");
}
