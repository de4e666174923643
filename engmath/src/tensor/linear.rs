//! Determinants, inverses, linear systems and eigenvalues, by nalgebra, on arrays of columns.
//!
//! nalgebra calls a matrix singular only if a pivot is exactly zero, which rounding seldom allows.
//! Here it is singular if its condition number leaves no digits, whatever its scale.

use nalgebra::linalg::LU;
use nalgebra::{ArrayStorage, Const, DimMin, DimSub, SMatrix, U1};

use super::storage::{Block, Sealed, Square};
use super::{Component, Size, kernels, refusal};
use crate::Error;

type Matrix<V, const R: usize, const C: usize> = SMatrix<<V as Sealed>::Field, R, C>;
type Factors<V, const N: usize> = LU<<V as Sealed>::Field, Const<N>, Const<N>>;

/// Eigenvalues, and the eigenvector of each as a column.
pub type Decomposed<S, V> = (<S as Size>::Array<V, V>, Square<S, V>);

#[inline(always)]
fn to_matrix<V: Component, const R: usize, const C: usize>(
    columns: &[[V; R]; C],
) -> Matrix<V, R, C> {
    // `array::map` is not reliably inlined.
    let mut fields = [[V::ZERO.to_field(); R]; C];
    for (field, component) in fields.as_flattened_mut().iter_mut().zip(columns.as_flattened()) {
        *field = component.to_field();
    }
    SMatrix::from_data(ArrayStorage(fields))
}

#[inline(always)]
fn to_columns<V: Component, const R: usize, const C: usize>(
    matrix: Matrix<V, R, C>,
) -> [[V; R]; C] {
    Block::build(|at| V::from_field(matrix.data.0.as_flattened()[at]))
}

#[inline(always)]
pub(super) fn determinant<V: Component, const N: usize>(columns: &[[V; N]; N]) -> V
where
    Const<N>: DimMin<Const<N>, Output = Const<N>>,
{
    V::from_field(to_matrix(columns).determinant())
}

#[inline(always)]
pub(super) fn inverse<V: Component, const N: usize>(
    columns: &[[V; N]; N],
) -> Result<[[V; N]; N], Error>
where
    Const<N>: DimMin<Const<N>, Output = Const<N>>,
{
    if let Some(inverse) = inverse_by_cofactors(columns) {
        return Ok(inverse);
    }
    core::hint::cold_path();
    let inverse: [[V; N]; N] = inverse_by_pivoting(&copy(columns.as_flattened()))?;
    Ok(copy(inverse.as_flattened()))
}

/// Copying to and from a call that is not inlined lets the common case stay in registers.
#[inline(always)]
fn copy<V: Component, B: Block<V>>(components: &[V]) -> B {
    B::build(|at| components[at])
}

#[inline(always)]
pub(super) fn solve<V: Component, const N: usize>(
    columns: &[[V; N]; N],
    b: &[V],
) -> Result<[V; N], Error>
where
    Const<N>: DimMin<Const<N>, Output = Const<N>>,
{
    if let Some(inverse) = inverse_by_cofactors(columns) {
        let mut x = [V::ZERO; N];
        kernels::join(inverse.as_flattened(), b, N, &mut x);
        if kernels::sum(N, |at| x[at]).is_finite() {
            return Ok(x);
        }
    }
    core::hint::cold_path();
    let x: [V; N] = solve_by_pivoting(&copy(columns.as_flattened()), copy(b))?;
    Ok(copy(&x))
}

/// nalgebra's closed form, for matrices so far from singular that it loses few digits.
#[inline(always)]
fn inverse_by_cofactors<V: Component, const N: usize>(columns: &[[V; N]; N]) -> Option<[[V; N]; N]>
where
    Const<N>: DimMin<Const<N>, Output = Const<N>>,
{
    if N != 2 && N != 3 {
        return None;
    }
    let (flat, determinant) = (columns.as_flattened(), determinant(columns));
    let squares = kernels::dot(flat, flat);
    let least = (0..N).fold(V::from_f64(1e-5), |least, _| least * squares);
    // NaN, overflow and underflow all fail this comparison.
    if determinant * determinant > least {
        to_matrix(columns).try_inverse().map(to_columns::<V, N, N>)
    } else {
        None
    }
}

/// The factors and the inverse of the matrix divided by its largest magnitude, and that magnitude.
#[inline(always)]
fn factorize<V: Component, const N: usize>(
    columns: &[[V; N]; N],
) -> Result<(Factors<V, N>, Matrix<V, N, N>, V), Error>
where
    Const<N>: DimMin<Const<N>, Output = Const<N>>,
{
    let scale = kernels::largest(columns.as_flattened())?;
    let scaled = to_matrix(columns) / scale.to_field();
    let factors = scaled.lu();
    let inverse = factors.try_inverse().ok_or_else(refusal::singular)?;
    // The Frobenius norm gives the same verdict in every frame. The zero matrix has made NaN.
    let condition = V::from_field(scaled.norm() * inverse.norm());
    if condition * V::from_f64(4.0 * N as f64) * V::ROUNDING < V::one() {
        Ok((factors, inverse, scale))
    } else {
        Err(refusal::singular())
    }
}

#[inline(never)]
fn inverse_by_pivoting<V: Component, const N: usize>(
    columns: &[[V; N]; N],
) -> Result<[[V; N]; N], Error>
where
    Const<N>: DimMin<Const<N>, Output = Const<N>>,
{
    let (_, inverse, scale) = factorize(columns)?;
    within_range(to_columns(inverse / scale.to_field()))
}

#[inline(never)]
fn solve_by_pivoting<V: Component, const N: usize>(
    columns: &[[V; N]; N],
    b: [V; N],
) -> Result<[V; N], Error>
where
    Const<N>: DimMin<Const<N>, Output = Const<N>>,
{
    kernels::largest(&b)?;
    let (factors, _, scale) = factorize(columns)?;
    let mut x: Matrix<V, N, 1> = to_matrix(&[b]) / scale.to_field();
    if !factors.solve_mut(&mut x) {
        return Err(refusal::singular());
    }
    within_range(to_columns(x)).map(|[x]| x)
}

#[inline(always)]
fn within_range<V: Component, const R: usize, const C: usize>(
    columns: [[V; R]; C],
) -> Result<[[V; R]; C], Error> {
    let poison = columns.as_flattened().iter().fold(V::ZERO, |zero, &next| zero * next);
    if poison.is_nan() { Err(refusal::overflow()) } else { Ok(columns) }
}

/// Decomposes a finite symmetric matrix.
#[inline(always)]
pub(super) fn decompose<V: Component, const N: usize, const LESS: usize>(
    columns: &[[V; N]; N],
) -> Result<([V; N], [[V; N]; N]), Error>
where
    Const<N>: DimSub<U1, Output = Const<LESS>>,
{
    // An eigenvalue takes two or three sweeps.
    let eigen = to_matrix(columns).try_symmetric_eigen(V::ROUNDING.to_field(), 100 * N);
    let eigen = eigen.ok_or_else(refusal::not_converged)?;
    let [values] = within_range(to_columns(eigen.eigenvalues))?;
    Ok((values, to_columns(eigen.eigenvectors)))
}
