//! Vectors, dyads and tensors of higher order, each with a dimension and a reference frame.
//! <span class="stab portability">feature <code>tensor</code></span>
//!
//! | Type | What it is |
//! |---|---|
//! | [`Tensor`], [`Vector`], [`Dyad`] | A quantity with components along the axes of a frame |
//! | [`Frame`], declared by [`frame!`] | A set of axes, as a type |
//! | [`Basis`] | Right-handed orthonormal axes, seen from a frame |
//! | [`FrameChange`] | Takes tensors from one frame to another |
//! | [`Position`], [`Placement`] | A point in space, and a frame change with an origin |
//! | [`Principal`] | The principal values and axes of a symmetric dyad |
//! | `DynTensor` | A tensor known only at run time, with the `dynamic` feature |
//!
//! ```
//! use engmath::si::{units::*, *};
//! use engmath::tensor::{Basis, Frame, FrameChange, Vector, frame};
//!
//! frame!(Shop; Wrench);
//!
//! let arm = Wrench::vector([25.0, 0.0, 0.0], CENTIMETER);
//! let push = Wrench::vector([0.0, 80.0, 0.0], NEWTON);
//! let torque: Vector<dim::Torque, Wrench> = arm.cross(push);
//! assert_eq!(torque.norm(), 20.0 * NEWTON_METER);
//!
//! let to_wrench = FrameChange::<Shop, Wrench>::new(Basis::about_y(90.0 * DEGREE)?);
//! let in_shop = to_wrench.inverse().apply(torque);
//! assert_eq!(format!("{in_shop:.0}"), "[20, 0, 0] N·m");
//! # Ok::<(), engmath::Error>(())
//! ```

#[cfg(feature = "approx")]
mod approx;
mod basis;
mod change;
mod checks;
mod components;
mod display;
mod dyad;
#[cfg(feature = "dynamic")]
mod erased;
mod frame;
mod kernels;
mod linear;
#[cfg(feature = "mint")]
mod mint;
mod nalgebra;
mod ops;
mod order;
mod placement;
mod position;
mod principal;
mod products;
mod quantity;
mod refusal;
#[cfg(feature = "serde")]
mod serde;
mod storage;
mod vector;

pub use basis::Basis;
pub use change::FrameChange;
#[cfg(feature = "dynamic")]
pub use erased::DynTensor;
pub use frame::{Axes, Frame, Size};
pub use order::{Order, TensorOrder};
pub use placement::Placement;
pub use position::Position;
pub use principal::Principal;
pub use quantity::{Dyad, Tensor, Vector};
pub use storage::{Component, Components};
pub use vector::Cross;

#[doc(inline)]
pub use crate::__frame as frame;
