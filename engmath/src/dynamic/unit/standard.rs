//! The standard unit of a dimension.

use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec;
use alloc::vec::Vec;

use super::{Added, Atom, DynUnit, Meaning, Term};
use crate::dynamic::dimension::{Base, Powers, kind};
use crate::dynamic::{DynDimension, lineage};
use crate::table::{DimensionEntry, Lineage, SystemTable};

impl DynDimension {
    /// The unit in which quantities of this dimension are held: the product of the base units of
    /// the system that declared its bases.
    ///
    /// ```
    /// let pressure: engmath::DynDimension = "force / area".parse()?;
    /// assert_eq!(pressure.standard_unit().to_string(), "Pa");
    /// # Ok::<(), engmath::Error>(())
    /// ```
    pub fn standard_unit(&self) -> DynUnit {
        let terms = self.named_standard().unwrap_or_else(|| {
            let powers = self.exponents().list();
            powers
                .into_iter()
                .map(|(base, exponent)| Term { exponent, ..base_unit(base) })
                .collect()
        });
        DynUnit::new(Meaning::standard(self.clone()), terms)
    }

    fn named_standard(&self) -> Option<Vec<Term>> {
        let powers = self.exponents();
        // What may be a torque is written `N·m`, which keeps the question open.
        let open = |entry: &&DimensionEntry| !kind::is_spelled(entry);
        let entry = match self.kind() {
            Some(kind) if !kind.certain => kind.name(&powers).filter(open).or_else(|| self.entry()),
            _ => self.entry(),
        }?;
        let homes = powers.list().into_iter().filter_map(|(base, _)| match base {
            Base::Declared(table, _) => Some(table),
            Base::Added(_) => None,
        });
        let declares = |table: &&SystemTable| {
            table.dimensions.iter().any(|d| d.name == entry.name && d.signature == entry.signature)
        };
        let candidates = self.kind().map(|kind| kind.table).into_iter().chain(homes);
        let table = candidates.chain([lineage::SI]).flat_map(lineage::ancestry).find(declares)?;
        // A system that is measured against another has standard units of its own.
        let own_units = lineage::ancestry(table).any(|t| matches!(t.lineage, Lineage::From(_)));
        (!own_units && Powers::of(table, &entry.signature) == powers)
            .then(|| Term::declared(table, entry.standard))
    }
}

fn base_unit(base: Base) -> Term {
    match &base {
        Base::Declared(table, slot) => {
            Term::declared(table, &[table.bases[*slot].unit]).swap_remove(0)
        }
        Base::Added(added) => {
            let names = added.unit.clone();
            let meaning = Meaning::standard(DynDimension::base(base));
            let unit = Added { names, meaning, definition: String::new() };
            Term::new(None, Atom::Added(Arc::new(unit)))
        }
    }
}

impl DynUnit {
    /// The base unit in `slot` of a declared system.
    pub(in crate::dynamic) fn of_base(
        table: &'static SystemTable,
        slot: usize,
    ) -> Result<Self, crate::Error> {
        Self::of_terms(vec![base_unit(Base::Declared(table, slot))])
    }
}
