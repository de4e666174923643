//! Refusing two things with one name or symbol.

use crate::model::{Form, Index, World};
use crate::parse::camel_case;
use crate::syntax::{Body, Declarations, Faults, Names, Word};

/// One namespace.
#[derive(Default)]
struct Claims {
    /// The position in `holders` of whatever holds each spelling.
    spellings: Index,
    holders: Vec<String>,
}

impl Claims {
    /// Gives `texts` to a new holder, up to the first that another holds: its position, and who.
    fn claim(&mut self, holder: String, texts: &[String]) -> Option<(usize, &str)> {
        let own = self.holders.len();
        self.holders.push(holder);
        for (position, text) in texts.iter().enumerate() {
            match self.spellings.get(text) {
                Some(&other) if other != own => return Some((position, &self.holders[other])),
                _ => self.spellings.insert(text.clone(), own),
            };
        }
        None
    }

    /// Claims `words` for an item, and reports the first that is taken.
    fn claim_words(
        &mut self,
        what: &str,
        names: &Names,
        words: &[&Word],
        faults: &mut Faults,
    ) -> bool {
        let mut texts = Vec::new();
        for word in words {
            texts.push(word.text.clone());
        }
        let holder = format!("the {what} `{}`", names.name.text);
        let Some((position, other)) = self.claim(holder, &texts) else { return true };
        let Word { text, span } = words[position];
        faults.report(
            *span,
            &format!("`{text}` already stands for {other}; choose another spelling"),
        );
        false
    }
}

/// Checks the names that expressions use, before any is looked up.
pub fn declared_names(world: &World, source: &Declarations, faults: &mut Faults) {
    let (mut types, mut prefixes, mut values) =
        (Claims::default(), Claims::default(), Claims::default());
    let system = world.system();
    types.claim("the system".to_owned(), std::slice::from_ref(&system.name.text));
    if system.family == world.current() {
        types.claim(
            "the identity dimension, which every system has".to_owned(),
            &["Dimensionless".to_owned()],
        );
    }
    let mut claim = |what: &str, names: &Names| match what {
        "dimension" | "origin" => types.claim_words(what, names, &names.words(), faults),
        "prefix" => prefixes.claim_words(what, names, &names.spellings(), faults),
        _ => values.claim_words(what, names, &names.words(), faults),
    };
    let inherited = world.owned_by(system.family..world.current());
    for dimension in &world.dimensions[inherited.dimensions] {
        claim("dimension", &dimension.names);
    }
    for origin in &world.origins[inherited.origins] {
        claim("origin", &origin.names);
    }
    for unit in &world.units[inherited.units] {
        claim("unit", &unit.names);
    }
    for constant in &world.constants[inherited.constants] {
        claim("constant", &constant.names);
    }
    for prefix in &world.prefixes {
        claim("prefix", &prefix.names);
    }
    for item in &source.items {
        let what = match item.body {
            Body::Dimension(_) | Body::Kind(_) => "dimension",
            Body::Origin(_) => "origin",
            Body::Prefix(_) => "prefix",
            Body::Unit { .. } => "unit",
            Body::Constant { .. } => "constant",
            Body::Interval { .. } | Body::Level(_) | Body::Ordinal { .. } => "scale",
        };
        claim(what, &item.names);
    }
}

/// Checks every way of writing a unit or scale, prefixed forms included, and the Rust items made
/// for them. Ancestors claim first, so that a fault is reported on the system's own token.
pub fn spellings(world: &World, faults: &mut Faults) {
    let (mut written, mut items, mut constants) =
        (Claims::default(), Claims::default(), Claims::default());
    for owner in world.system().family..world.systems.len() {
        let own = world.owned_by(owner..owner + 1);
        let mut claim = |what: &str, names: &Names| {
            let Word { text, span } = &names.name;
            let constant = Word { text: text.to_uppercase(), span: *span };
            let marker = Word { text: camel_case(text), span: *span };
            written.claim_words(what, names, &names.spellings(), faults)
                && items.claim_words(what, names, &[&constant, &marker], faults)
        };
        for unit in &world.units[own.units.clone()] {
            claim("unit", &unit.names);
        }
        for scale in &world.scales[own.scales] {
            claim("scale", &scale.names);
        }
        for origin in &world.origins[own.origins] {
            items.claim_words("origin", &origin.names, &[&origin.names.name], faults);
        }
        for constant in &world.constants[own.constants] {
            constants.claim_words("constant", &constant.names, &constant.names.spellings(), faults);
        }
        for unit in own.units {
            for form in world.prefixed_forms(unit) {
                prefixed(world, form, &mut written, faults);
            }
        }
    }
}

fn prefixed(world: &World, form: Form, written: &mut Claims, faults: &mut Faults) -> Option<()> {
    let (prefix, unit) =
        (&world.prefixes[form.prefix?].names.name.text, &world.units[form.unit].names.name);
    let texts = [world.names(form), world.symbols(form)].concat();
    let (position, other) = written.claim(format!("`{}`", texts[0]), &texts)?;
    faults.add(unit.span, &format!(
        "`{}` with the prefix `{prefix}` is `{}`, which already stands for {other}; add `-{prefix}` to its `#[prefixes]`, or change a spelling",
        unit.text, texts[position],
    ))
}
