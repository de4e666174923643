//! ndarray's owned arrays as storage, converted element by element.

use ndarray::{Array, Dimension as Shape, Zip};

use super::{Number, Reach, Scaling};
use crate::Error;

impl<T: Number + Clone, I: Shape> Number for Array<T, I> {
    const REACH: Reach = T::REACH;

    fn scale(mut self, by: &Scaling) -> Result<Self, Error> {
        for element in &mut self {
            *element = element.clone().scale(by)?;
        }
        Ok(self)
    }

    fn tidy(mut self, source: &Self, back: &Scaling) -> Self {
        Zip::from(&mut self).and(source).for_each(|element, source| {
            *element = element.clone().tidy(source, back);
        });
        self
    }
}
