//! The tensor whose order, size, frame and dimension are known only at run time.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use super::display::write_lists;
use super::{Component, Frame, Order, Size, Tensor, TensorOrder, kernels, refusal};
use crate::{Dimension, DynDimension, DynQuantity, DynUnit, Error, ErrorKind, Quantity};

const MOST_INDICES: usize = 32;
const MOST_COMPONENTS: usize = 1 << 24;

/// A tensor quantity whose order, size, frame and dimension are data.
///
/// `From` erases a [`Tensor`], and `TryFrom` checks all four on the way back. A frame is known by
/// its [name](Frame::NAME). The order is from 0 to 32, with at most 2²⁴ components.
///
/// ```
/// use engmath::si::{units::*, *};
/// use engmath::tensor::{DynTensor, Vector, frame};
///
/// frame!(Body; Wind);
/// let loaded = DynTensor::new("Body", 1, 3, vec![0.0, 3.0, 4.0], &"kN".parse()?)?;
/// let load: Vector<dim::Force, Body> = (&loaded).try_into()?;
/// assert_eq!(load.norm(), 5000.0 * NEWTON);
///
/// let error = Vector::<dim::Force, Wind>::try_from(loaded).unwrap_err();
/// assert_eq!(error.message(), "expected a tensor in the frame `Wind`, found one in `Body`");
/// # Ok::<(), engmath::Error>(())
/// ```
#[derive(Clone)]
pub struct DynTensor {
    shape: Shape,
    dimension: DynDimension,
    /// In the standard unit, with the last index fastest.
    magnitudes: Vec<f64>,
}

/// All that two tensors must share besides their dimension.
#[derive(Clone, PartialEq)]
pub(super) struct Shape {
    pub(super) frame: String,
    pub(super) order: usize,
    pub(super) size: usize,
}

impl Shape {
    pub(super) fn of<F: Frame>(order: usize) -> Self {
        Self { frame: F::NAME.into(), order, size: F::Size::AXES }
    }

    /// The number of components.
    fn count(&self) -> Result<usize, Error> {
        let Self { order, size, .. } = *self;
        if size == 0 {
            return Err(Error::new(ErrorKind::Domain, "a frame has at least one axis"));
        }
        let count = (order <= MOST_INDICES).then(|| size.checked_pow(order as u32)).flatten();
        count.filter(|&count| count <= MOST_COMPONENTS).ok_or_else(|| {
            let message = format!("a tensor of order {order} and size {size} is too large");
            let hint = format!("the most is order {MOST_INDICES} and {MOST_COMPONENTS} components");
            Error::new(ErrorKind::Limit, message).with_hint(hint)
        })
    }

    /// Checks that `magnitudes` are finite and as many as the components.
    pub(super) fn holds(&self, magnitudes: &[f64]) -> Result<(), Error> {
        let (Self { order, size, .. }, count, found) = (self, self.count()?, magnitudes.len());
        if count != found {
            let message = format!(
                "a tensor of order {order} and size {size} has {count} components, not {found}"
            );
            return Err(Error::new(ErrorKind::Mismatch, message));
        }
        kernels::largest(magnitudes).map(drop)
    }

    pub(super) fn expect(&self, found: &Self) -> Result<(), Error> {
        if self.order != found.order {
            return Err(differs("order", self.order, found.order));
        }
        self.expect_frame(found)
    }

    fn expect_frame(&self, found: &Self) -> Result<(), Error> {
        if self.size != found.size {
            return Err(differs("size", self.size, found.size));
        }
        if self.frame != found.frame {
            let (wanted, found) = (&self.frame, &found.frame);
            let message =
                format!("expected a tensor in the frame `{wanted}`, found one in `{found}`");
            let hint = "read it in its own frame, then apply a `FrameChange`";
            return Err(Error::new(ErrorKind::Mismatch, message).with_hint(hint));
        }
        Ok(())
    }
}

fn differs(what: &str, wanted: usize, found: usize) -> Error {
    let message = format!("expected a tensor of {what} {wanted}, found one of {what} {found}");
    Error::new(ErrorKind::Mismatch, message)
}

/// Refuses a scale, on which neither a sum nor a change of frame would mean anything.
pub(super) fn expect_unit(unit: &DynUnit) -> Result<(), Error> {
    if !unit.is_scale() {
        return Ok(());
    }
    let message = format!("a tensor cannot be measured on the scale {unit}");
    Err(Error::new(ErrorKind::Mismatch, message).with_hint("use a unit, which counts from zero"))
}

impl DynTensor {
    /// The tensor of this `order`, in a frame of `size` axes, with these magnitudes in `unit`. The
    /// last index varies fastest, so a dyad is listed row by row.
    ///
    /// # Errors
    /// If the magnitudes are not finite or not `size` to the power `order` in number, the unit is a
    /// scale, or a limit is passed.
    pub fn new(
        frame: impl Into<String>,
        order: usize,
        size: usize,
        mut magnitudes: Vec<f64>,
        unit: &DynUnit,
    ) -> Result<Self, Error> {
        let shape = Shape { frame: frame.into(), order, size };
        shape.holds(&magnitudes)?;
        expect_unit(unit)?;
        for magnitude in &mut magnitudes {
            *magnitude = DynQuantity::new(*magnitude, unit)?.standard_magnitude();
        }
        Ok(Self { shape, dimension: unit.dimension().clone(), magnitudes })
    }

    /// The name of the frame.
    pub fn frame(&self) -> &str {
        &self.shape.frame
    }

    /// The number of indices: 1 for a vector and 2 for a dyad.
    pub fn order(&self) -> usize {
        self.shape.order
    }

    /// The number of the frame's axes.
    #[doc(alias = "spatial_dimension")]
    pub fn size(&self) -> usize {
        self.shape.size
    }

    /// The physical dimension.
    pub fn dimension(&self) -> &DynDimension {
        &self.dimension
    }

    /// The magnitudes in the dimension's standard unit, listed as [`new`](Self::new) takes them.
    pub fn standard_magnitude(&self) -> &[f64] {
        &self.magnitudes
    }

    /// The magnitudes in `unit`, listed as [`new`](Self::new) takes them.
    ///
    /// # Errors
    /// As [`DynQuantity::magnitude`], and if the unit is a scale.
    pub fn magnitude(&self, unit: &DynUnit) -> Result<Vec<f64>, Error> {
        expect_unit(unit)?;
        self.magnitudes.iter().map(|&magnitude| self.scalar(magnitude).magnitude(unit)).collect()
    }

    /// The component at these indices, unless they are too many, too few or beyond the axes.
    pub fn component(&self, indices: &[usize]) -> Option<DynQuantity> {
        let size = self.size();
        let step = |at: usize, &index: &usize| (index < size).then(|| at * size + index);
        let indices = Some(indices).filter(|indices| indices.len() == self.order())?;
        indices.iter().try_fold(0, step).map(|at| self.scalar(self.magnitudes[at]))
    }

    /// The length of a vector, or the Frobenius norm of a higher order.
    pub fn norm(&self) -> DynQuantity {
        self.scalar(self.magnitudes.iter().fold(0.0, |norm, &next| next.hypot(norm)))
    }

    /// The sum.
    ///
    /// # Errors
    /// If the dimensions, orders, sizes or frames differ, or the result is not finite.
    pub fn try_add(&self, other: &Self) -> Result<Self, Error> {
        self.sum(other, 1.0, self.scalar(0.0).try_add(&other.scalar(0.0))?)
    }

    /// The difference.
    ///
    /// # Errors
    /// As [`try_add`](Self::try_add).
    pub fn try_sub(&self, other: &Self) -> Result<Self, Error> {
        self.sum(other, -1.0, self.scalar(0.0).try_sub(&other.scalar(0.0))?)
    }

    /// The product with a scalar.
    ///
    /// # Errors
    /// As [`DynQuantity::try_mul`], and if the result is not finite.
    pub fn try_mul(&self, scalar: &DynQuantity) -> Result<Self, Error> {
        let product = self.scalar(1.0).try_mul(scalar)?;
        expect_unit(&product.standard_unit())?;
        let magnitudes = self.magnitudes.iter().map(|own| own * product.standard_magnitude());
        Self::result(self.shape.clone(), product.dimension().clone(), magnitudes.collect())
    }

    /// [`Tensor::dot`]. That of two vectors has order 0, and its one component has no indices.
    ///
    /// # Errors
    /// If the sizes or frames differ, an order is 0, or the result is too large or not finite.
    pub fn try_dot(&self, other: &Self) -> Result<Self, Error> {
        if self.order() == 0 || other.order() == 0 {
            let message = "a tensor of order 0 has no index to sum over";
            return Err(Error::new(ErrorKind::Mismatch, message));
        }
        self.join(other, 1)
    }

    /// [`Tensor::outer`].
    ///
    /// # Errors
    /// If the sizes or frames differ, or the result is too large or not finite.
    pub fn try_outer(&self, other: &Self) -> Result<Self, Error> {
        self.join(other, 0)
    }

    fn scalar(&self, magnitude: f64) -> DynQuantity {
        DynQuantity::from_standard(magnitude, self.dimension.clone())
    }

    fn sum(&self, other: &Self, sign: f64, zero: DynQuantity) -> Result<Self, Error> {
        self.shape.expect(&other.shape)?;
        let sums = self.magnitudes.iter().zip(&other.magnitudes).map(|(a, b)| a + sign * b);
        Self::result(self.shape.clone(), zero.dimension().clone(), sums.collect())
    }

    fn join(&self, other: &Self, pairs: u8) -> Result<Self, Error> {
        self.shape.expect_frame(&other.shape)?;
        let order = self.order() + other.order() - 2 * usize::from(pairs);
        let shape = Shape { order, ..self.shape.clone() };
        let mut magnitudes = alloc::vec![0.0; shape.count()?];
        // The kernel has the first index fastest, which reverses the factors.
        let shared = self.size().pow(pairs.into());
        kernels::join(&other.magnitudes, &self.magnitudes, shared, &mut magnitudes);
        Self::result(shape, self.dimension.try_mul(&other.dimension)?, magnitudes)
    }

    fn result(shape: Shape, dimension: DynDimension, magnitudes: Vec<f64>) -> Result<Self, Error> {
        match magnitudes.iter().find(|magnitude| !magnitude.is_finite()) {
            None => Ok(Self { shape, dimension, magnitudes }),
            Some(magnitude) if magnitude.is_nan() => Err(refusal::not_finite()),
            Some(_) => Err(refusal::overflow()),
        }
    }
}

impl<D: Dimension, F: Frame, const K: usize, V: Component> Tensor<D, F, K, V>
where
    Order<K>: TensorOrder,
{
    /// The tensor with these standard magnitudes, last index fastest, if `V` can hold them.
    pub(super) fn narrowed(magnitudes: &[f64]) -> Result<Self, Error> {
        // Beside a larger component, one that underflows is lost in rounding anyway.
        let most = kernels::largest(magnitudes)?;
        if !V::narrow(most).is_finite() || (V::narrow(most) == V::ZERO && most != 0.0) {
            let message = format!("a component of {most:e} is beyond the range of an f32");
            return Err(Error::new(ErrorKind::Overflow, message));
        }
        Ok(Self::gather(magnitudes, |&magnitude| V::narrow(magnitude)))
    }
}

impl<D: Dimension, F: Frame, const K: usize, V: Component> From<Tensor<D, F, K, V>> for DynTensor
where
    Order<K>: TensorOrder,
{
    fn from(typed: Tensor<D, F, K, V>) -> Self {
        let erased = |at: usize| DynQuantity::from(typed.listed(at).to_f64());
        let magnitudes = (0..typed.flat().len()).map(|at| erased(at).standard_magnitude());
        let (shape, dimension) = (Shape::of::<F>(K), DynDimension::of::<D>());
        Self { shape, dimension, magnitudes: magnitudes.collect() }
    }
}

/// Checks the order, the size, the frame and the dimension, and that the components are finite.
impl<D: Dimension, F: Frame, const K: usize, V: Component> TryFrom<&DynTensor>
    for Tensor<D, F, K, V>
where
    Order<K>: TensorOrder,
{
    type Error = Error;

    fn try_from(erased: &DynTensor) -> Result<Self, Error> {
        Shape::of::<F>(K).expect(&erased.shape)?;
        let typed = |&magnitude: &f64| Ok(Quantity::<D>::try_from(erased.scalar(magnitude))?.value);
        Self::narrowed(&erased.magnitudes.iter().map(typed).collect::<Result<Vec<_>, Error>>()?)
    }
}

/// As from a reference.
impl<D: Dimension, F: Frame, const K: usize, V: Component> TryFrom<DynTensor> for Tensor<D, F, K, V>
where
    Order<K>: TensorOrder,
{
    type Error = Error;

    fn try_from(erased: DynTensor) -> Result<Self, Error> {
        Self::try_from(&erased)
    }
}

/// Tensors that cannot be compared are unequal.
impl PartialEq for DynTensor {
    fn eq(&self, other: &Self) -> bool {
        self.shape == other.shape
            && self.dimension.agrees_with(&other.dimension)
            && self.magnitudes == other.magnitudes
    }
}

/// Writes nested lists and the standard unit, as [`Tensor`] does.
impl fmt::Display for DynTensor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_lists(f, &self.magnitudes, self.size(), self.order(), fmt::Display::fmt)?;
        let unit = self.dimension.standard_unit();
        let symbol = if f.alternate() { format!("{unit:#}") } else { format!("{unit}") };
        if symbol == "1" { Ok(()) } else { write!(f, " {symbol}") }
    }
}

impl fmt::Debug for DynTensor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} in {}", self.frame())
    }
}
