//! The traits of the system type: how it names vectors, and how it stands to other systems.

use engmath_shared::Exponent;
use engmath_shared::basis::Basis;

use super::{Writer, nested};
use crate::code::append;
use crate::model::Signature;

const LIST: [&str; 3] = ["(", "()", ")"];

impl Writer<'_> {
    pub(super) fn family(&mut self) {
        let (system, family, layer) =
            (self.world.system(), self.family_type(), self.layer_type(self.owner));
        append!(
            self.hidden,
            "impl System for This {{
                const NAME: &'static str = {:?};
                const TABLE: &'static SystemTable = &TABLE;
                type Family = {family};
                type Layer = {layer};
            }}",
            system.name.text,
        );
        if system.family == self.owner {
            self.family_impl();
        }
        if self.layers(self.owner).pop() == Some(self.owner) {
            self.layer_impl();
        }
    }

    /// The system's family, then each extension up to `system` that adds bases.
    fn layers(&self, system: usize) -> Vec<usize> {
        let system = &self.world.systems[system];
        let mut layers = vec![system.family];
        for base in &system.bases {
            if layers.last() != Some(&base.owner) {
                layers.push(base.owner);
            }
        }
        layers
    }

    pub(super) fn layer_type(&self, system: usize) -> String {
        self.path(self.layers(system).pop().unwrap_or(system), "This")
    }

    fn layer_impl(&mut self) {
        let (family, layers) = (self.family_type(), self.layers(self.owner));
        let (mut ids, mut depth, mut bases) = (String::new(), "()".to_owned(), Vec::new());
        for &layer in &layers[1..] {
            append!(ids, "{},", self.path(layer, "ID"));
            depth = format!("({depth},)");
        }
        for slot in 0..self.world.system().bases.len() {
            bases.push(self.dimension_type(&Signature::of_slot(slot)));
        }
        let (mut find, mut join) =
            (format!("Search<{family}, {}, V>", self.trie(None)), "R".to_owned());
        if let [.., below, _] = layers[..] {
            let below = self.layer_type(below);
            find = format!(
                "<{find} as Outcome<{family}>>::OrElse<<{below} as Layer<{family}>>::Find<V>>"
            );
            join = format!("<{depth} as Depth>::Deeper<{family}, R::Depth, Self, R>");
        }
        append!(
            self.hidden,
            "impl Layer<{family}> for This {{
                const TABLE: &'static SystemTable = &TABLE;
                const BASES: &'static [BaseEntry] = &BASES;
                const EXTENSIONS: &'static [&'static str] = &[{ids}];
                type Depth = {depth};
                type Find<V: Vector> = {find};
                type Name<V: Vector> = <{find} as Outcome<{family}>>::OrSpell<V, {}>;
                type Join<R: Layer<{family}>> = {join};
            }}",
            nested(&bases, LIST),
        );
    }

    fn family_impl(&mut self) {
        let (one, angle) =
            (self.dimension_type(&Signature::default()), self.dimension_type(&self.angle()));
        let [root, root_layer, to_root, from_root] = if self.owner == 0 {
            ["Self".into(), "L".into(), "Identity".into(), "Identity".into()]
        } else {
            let (mut basis, mut to_root, mut from_root) =
                (Basis::default(), Vec::new(), Vec::new());
            for base in &self.world.system().bases {
                basis.insert(&base.in_root.0).expect("the basis was checked");
                to_root.push(column(&base.in_root.0));
            }
            // Reduction is linear, and undoes `to_root` on whatever the basis spans.
            for slot in 0..self.world.systems[self.world.root()].bases.len() {
                let reduced = basis.reduce(&Signature::of_slot(slot).exponents);
                from_root.push(column(&reduced.expect("the basis was checked").powers));
            }
            [
                self.path(0, "This"),
                self.layer_type(self.world.root()),
                nested(&to_root, LIST),
                nested(&from_root, LIST),
            ]
        };
        append!(
            self.hidden,
            "impl Family for This {{
                type Layer = Self;
                type Dimensionless = {one};
                type Angle = {angle};
                type Root = {root};
                type RootLayer<L: Layer<Self>> = {root_layer};
                type ToRoot = {to_root};
                type FromRoot = {from_root};
            }}"
        );
    }
}

fn column(entries: &[Exponent]) -> String {
    let mut fractions = Vec::new();
    for entry in &Signature::new(entries.to_vec(), None).exponents {
        fractions.push(format!("Int<{}>, Int<{}>", entry.numerator(), entry.denominator()));
    }
    nested(&fractions, LIST)
}
