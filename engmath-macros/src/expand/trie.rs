//! The tries that lead from exponents to names. engmath's `dimension` module explains them.

use super::Writer;
use super::dimensions::twelfths;
use crate::code::append;
use crate::exponent_table::trie_step;

const STEPS: [&str; 9] = ["N3", "N2", "N1", "Z0", "P1", "P2", "P3", "Far", "Tick"];

/// The steps that are left, in reverse, and the dimension they lead to.
type Entry = (Vec<String>, usize);

impl Writer<'_> {
    /// Writes the trie of this system's names that carry `mark`, and gives its root.
    pub(super) fn trie(&mut self, mark: Option<usize>) -> String {
        let mut entries = Vec::new();
        for id in self.world.own().dimensions {
            let dimension = &self.world.dimensions[id];
            if !dimension.is_type || dimension.signature.mark != mark {
                continue;
            }
            let mut steps = Vec::new();
            for &exponent in &dimension.signature.exponents {
                let mut left = Some(twelfths(exponent));
                while let Some(exponent) = left {
                    let step;
                    (step, left) = trie_step(exponent);
                    steps.insert(0, step);
                }
            }
            entries.push((steps, id));
        }
        self.node(&entries)
    }

    fn node(&mut self, entries: &[Entry]) -> String {
        let (mut here, mut is_leaf) = ("Miss".to_owned(), true);
        for (steps, id) in entries {
            is_leaf &= steps.is_empty();
            if steps.is_empty() {
                here = format!("Hit<{}>", self.dimension_path(*id));
            }
        }
        if is_leaf {
            return here;
        }
        let mut children = String::new();
        for step in STEPS {
            let mut rest = Vec::new();
            for (steps, id) in entries {
                // A name that ends here is also reached through any number of zeros.
                let mut steps = steps.clone();
                if steps.pop().as_deref().unwrap_or("Z0") == step {
                    rest.push((steps, *id));
                }
            }
            append!(children, "type {step} = {};", self.node(&rest));
        }
        let (name, family) = (format!("Node{}", self.hidden.len()), self.family_type());
        append!(
            self.hidden,
            "pub enum {name} {{}} impl Node<{family}> for {name} {{ {children} type Here = {here}; }}"
        );
        name
    }
}
