//! Dimensions and kinds.

use engmath_shared::Factor;

use super::order::dependencies_first;
use super::{Resolver, TOO_LARGE, multiply, unknown};
use crate::model::{Dimension, Kind, Signature};
use crate::syntax::{Atom, Body, Item, Names, Product, Word};

impl<'a> Resolver<'a> {
    pub(super) fn dimensions(&mut self) {
        if self.world.system().family == self.owner {
            let name = Word { text: "Dimensionless".into(), span: self.source.header.name.span() };
            let docs = "A pure number: the identity dimension.".into();
            self.declare_dimension(Names { name, aliases: Vec::new(), symbols: Vec::new(), docs });
        }
        let first = self.world.dimensions.len();
        let declared = |item: &'a Item| match &item.body {
            Body::Dimension(definition) => Some((item, definition.as_ref())),
            Body::Kind(parent) => Some((item, Some(parent))),
            _ => None,
        };
        let items: Vec<(&Item, Option<&Product>)> =
            self.source.items.iter().filter_map(declared).collect();
        items.iter().for_each(|(item, _)| self.declare_dimension(item.names.clone()));

        let own = |word: &'a Word| {
            Some((self.scope.dimensions.get(&word.text)?.checked_sub(first)?, word))
        };
        let uses = |definition: Option<&'a Product>| {
            definition.into_iter().flat_map(Product::names).filter_map(own).collect()
        };
        let uses: Vec<_> = items.iter().map(|(_, definition)| uses(*definition)).collect();
        let names: Vec<&Word> = items.iter().map(|(item, _)| &item.names.name).collect();
        for at in dependencies_first(&names, &uses, self.faults) {
            self.define_dimension(first + at, items[at].0, items[at].1);
        }
    }

    fn declare_dimension(&mut self, names: Names) {
        for word in names.words() {
            self.scope.dimensions.insert(word.text.clone(), self.world.dimensions.len());
        }
        self.world.dimensions.push(Dimension {
            owner: self.owner,
            names,
            signature: Signature::default(),
            recipe: Vec::new(),
            definition: String::new(),
            is_kind: false,
            is_type: false,
            standard: Vec::new(),
        });
    }

    fn define_dimension(
        &mut self,
        id: usize,
        item: &Item,
        definition: Option<&Product>,
    ) -> Option<()> {
        let name = &item.names.name;
        let Some(definition) = definition else {
            if self.world.system().family > 0 {
                let message = format!(
                    "`{}` would be a new base dimension, which a system declared `from` another cannot have; define it from others, or extend the source system with it first",
                    name.text,
                );
                return self.faults.add(name.span, message);
            }
            self.world.dimensions[id].signature = Signature::of_slot(self.slots.len());
            self.slots.push(name.clone());
            return Some(());
        };
        const NO_FACTOR: &str = "a dimension has no factor or sign; remove it";
        if let Some(minus) = definition.minus {
            return self.faults.add(minus, NO_FACTOR);
        }
        let (mut signature, mut recipe) = (Signature::default(), Vec::new());
        for (atom, exponent) in &definition.powers {
            match atom {
                Atom::Number(number) if number.value == Factor::ONE => {}
                Atom::Number(number) => return self.faults.add(number.span, NO_FACTOR),
                Atom::Name(word) => {
                    let used = self.dimension(word)?;
                    multiply(&mut signature, &self.world.dimensions[used].signature, *exponent)
                        .or_else(|| self.faults.add(word.span, TOO_LARGE))?;
                    recipe.push((used, *exponent));
                }
            }
        }
        let is_kind = matches!(item.body, Body::Kind(_));
        if is_kind {
            signature.mark = Some(self.world.kinds.len());
            self.world.kinds.push(Kind { owner: self.owner, name: name.text.clone() });
        } else if signature.mark.is_some_and(|kind| !self.owns_kind(kind)) {
            signature = self.settled(signature);
        }
        let dimension = &mut self.world.dimensions[id];
        (dimension.signature, dimension.recipe) = (signature, recipe);
        (dimension.definition, dimension.is_kind) = (definition.text.clone(), is_kind);
        Some(())
    }

    /// Whether this system writes the kind's trie, and so can give it more names.
    pub(super) fn owns_kind(&self, kind: usize) -> bool {
        self.world.kinds[kind].owner.max(self.world.system().family) == self.owner
    }

    /// Drops a mark that no name with these exponents carries, as the types do.
    pub(super) fn settled(&self, signature: Signature) -> Signature {
        let mark = signature.mark.filter(|_| self.name_for(&signature).is_some());
        Signature { mark, ..signature }
    }

    pub(super) fn dimension(&mut self, name: &Word) -> Option<usize> {
        let known = &self.scope.dimensions;
        known
            .get(&name.text)
            .copied()
            .or_else(|| self.faults.add(name.span, unknown("dimension", name, known.keys())))
    }
}
