//! A converted value that says how it came about.

use super::{Comparability, Comparison};

/// The result of a conversion, a number or a quantity, with the grounds for it.
///
/// ```
/// use engmath::optimade::{Comparability, Ontology};
///
/// let ontology = Ontology::built_in();
/// let si = ontology.system("si_accepted_2019")?;
/// let mass = ontology.compare(&si.resolve("Da")?, &si.resolve("kg")?)?.convert(1.0)?;
/// assert_eq!(mass.comparability(), Comparability::Approximate);
/// assert_eq!(mass.value(), 1.660_539_066_60e-27);
/// assert_eq!(format!("{:.1e}", mass.uncertainty().unwrap()), "5.0e-37");
/// # Ok::<(), engmath::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Converted<T = f64> {
    pub(super) value: T,
    pub(super) uncertainty: Option<f64>,
    pub(super) comparison: Comparison,
}

impl<T> Converted<T> {
    /// The value in the new unit.
    pub fn value(&self) -> T
    where
        T: Clone,
    {
        self.value.clone()
    }

    /// The standard uncertainty that the conversion adds, in the new unit, or for a quantity in its
    /// standard unit: zero if the conversion is exact, and `None` if the definitions do not say.
    pub fn uncertainty(&self) -> Option<f64> {
        self.uncertainty
    }

    /// Which sort of conversion this was.
    pub fn comparability(&self) -> Comparability {
        self.comparison.comparability()
    }

    /// The comparison that gave the conversion, with its chain and general units.
    pub fn comparison(&self) -> &Comparison {
        &self.comparison
    }
}
