//! How the tables of declared systems stand to each other.

use core::iter::successors;

use crate::scale::Scale;
use crate::table::{Lineage, ScaleEntry, Signature, SystemTable};
use crate::{Factor, System};

pub(super) const SI: &SystemTable = <crate::si::Si as System>::TABLE;

/// The scale that a [`Gain`](crate::scale::Gain) holds its reading on.
pub(super) const DECIBEL: &ScaleEntry = entry_of(crate::si::units::DECIBEL);

const fn entry_of<S: Scale>(_scale: S) -> &'static ScaleEntry {
    S::ENTRY
}

#[inline]
pub(super) fn same(a: &SystemTable, b: &SystemTable) -> bool {
    core::ptr::eq(a, b) || a.id == b.id
}

/// `table`, then each system that it extends or is measured against.
pub(super) fn ancestry(table: &'static SystemTable) -> impl Iterator<Item = &'static SystemTable> {
    successors(Some(table), |table| parent(table))
}

#[inline]
pub(super) fn parent(table: &SystemTable) -> Option<&'static SystemTable> {
    match table.lineage {
        Lineage::Root => None,
        Lineage::Extends(parent) | Lineage::From(parent) => Some(parent),
    }
}

pub(super) fn root(table: &'static SystemTable) -> &'static SystemTable {
    ancestry(table).last().unwrap_or(table)
}

/// The table that gave `table` the base in `slot`.
pub(super) fn declarer(mut table: &'static SystemTable, slot: usize) -> &'static SystemTable {
    while let Lineage::Extends(parent) = table.lineage
        && slot < parent.bases.len()
    {
        table = parent;
    }
    table
}

/// The standard unit of `table` for `signature`, in the standard units of its root.
#[inline]
pub(super) fn standard_factor(table: &SystemTable, signature: &Signature) -> Option<Factor> {
    if matches!(table.lineage, Lineage::Root) {
        return Some(Factor::ONE);
    }
    table.bases.iter().enumerate().try_fold(Factor::ONE, |product, (slot, base)| {
        product.checked_mul(base.factor_in_root.checked_pow(signature.exponent(slot))?)
    })
}
