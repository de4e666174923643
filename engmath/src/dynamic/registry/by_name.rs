//! Values kept by name.

use alloc::collections::{BTreeMap, btree_map};
use alloc::string::String;
use alloc::vec::Vec;

/// A map from names, in their byte order.
///
/// The tree holds only places, so that its code is compiled once whatever the values are.
#[derive(Clone)]
pub(super) struct ByName<T> {
    places: BTreeMap<String, usize>,
    values: Vec<T>,
}

impl<T> ByName<T> {
    pub const fn new() -> Self {
        Self { places: BTreeMap::new(), values: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.places.len()
    }

    pub fn get(&self, name: &str) -> Option<&T> {
        Some(&self.values[*self.places.get(name)?])
    }

    pub fn insert(&mut self, name: String, value: T) {
        self.places.insert(name, self.values.len());
        self.values.push(value);
    }

    pub fn iter(&self) -> Iter<'_, T> {
        Iter { places: self.places.iter(), values: &self.values }
    }
}

pub(super) struct Iter<'a, T> {
    places: btree_map::Iter<'a, String, usize>,
    values: &'a [T],
}

impl<'a, T> Iterator for Iter<'a, T> {
    type Item = (&'a str, &'a T);

    fn next(&mut self) -> Option<Self::Item> {
        let (name, place) = self.places.next()?;
        Some((name, &self.values[*place]))
    }
}
