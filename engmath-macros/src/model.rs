//! The declarations with their names looked up and their values worked out.
//!
//! One [`World`] holds a system and all its ancestors. Items refer to each other by their
//! position in it, and each knows the position of the system that owns it.

use std::collections::HashMap;

use engmath_shared::{Exponent, Factor, Signed};

use crate::syntax::{Names, Word};

#[derive(Default)]
pub struct World {
    pub systems: Vec<System>,
    pub kinds: Vec<Kind>,
    pub dimensions: Vec<Dimension>,
    pub prefixes: Vec<Prefix>,
    pub units: Vec<Unit>,
    pub constants: Vec<Constant>,
    pub origins: Vec<Origin>,
    pub scales: Vec<Scale>,
}

pub struct System {
    pub name: Word,
    pub docs: String,
    /// The system that extends no other, of which this is an extension; or itself.
    pub family: usize,
    /// The whole basis, in slot order.
    pub bases: Vec<Base>,
    pub scope: Scope,
}

/// What the names of a system stand for, those of the systems it extends included.
#[derive(Clone, Default)]
pub struct Scope {
    pub dimensions: HashMap<String, usize>,
    pub prefixes: HashMap<String, usize>,
    pub values: HashMap<String, Value>,
    pub origins: HashMap<String, usize>,
}

/// What a name in an expression stands for.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Value {
    Unit(Form),
    Constant(usize),
}

/// A unit, with or without a prefix.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Form {
    pub prefix: Option<usize>,
    pub unit: usize,
}

pub type Terms = Vec<(Form, Exponent)>;

#[derive(Clone)]
pub struct Base {
    pub owner: usize,
    pub unit: Form,
    /// The base unit in the root's slots and standard units.
    pub in_root: (Vec<Exponent>, Factor),
}

/// Exponents without trailing zeros, and the kind that marks them.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Signature {
    pub exponents: Vec<Exponent>,
    pub mark: Option<usize>,
}

impl Signature {
    pub fn new(mut exponents: Vec<Exponent>, mark: Option<usize>) -> Self {
        while exponents.pop_if(|exponent| exponent.is_zero()).is_some() {}
        Self { exponents, mark }
    }

    /// The unmarked signature with 1 in `slot`.
    pub fn of_slot(slot: usize) -> Self {
        let exponents = (0..=slot).map(|at| Exponent::integer((at == slot).into()));
        Self { exponents: exponents.collect(), mark: None }
    }
}

pub struct Kind {
    pub owner: usize,
    pub name: String,
}

#[derive(Clone)]
pub struct Dimension {
    pub owner: usize,
    pub names: Names,
    pub signature: Signature,
    /// The dimensions that it was defined from.
    pub recipe: Vec<(usize, Exponent)>,
    pub definition: String,
    pub is_kind: bool,
    /// Whether it is a type of its own, which products lead to, rather than an alias.
    pub is_type: bool,
    pub standard: Terms,
}

pub struct Prefix {
    pub owner: usize,
    pub names: Names,
    pub factor: Factor,
}

#[derive(Clone)]
pub struct Unit {
    pub owner: usize,
    pub names: Names,
    pub signature: Signature,
    pub factor: Factor,
    /// The name that its dimension was declared with.
    pub declared_as: Option<usize>,
    pub prefixes: Vec<usize>,
    pub spelling: Terms,
    pub definition: String,
}

pub struct Constant {
    pub owner: usize,
    pub names: Names,
    pub signature: Signature,
    pub declared_as: Option<usize>,
    pub value: Signed,
    pub relative_uncertainty: f64,
    pub definition: String,
}

pub struct Origin {
    pub owner: usize,
    pub names: Names,
    pub signature: Signature,
}

pub struct Scale {
    pub owner: usize,
    pub names: Names,
    pub signature: Signature,
    pub rule: Rule,
    pub definition: String,
}

/// Mirrors `table::ScaleRule`.
pub enum Rule {
    Interval {
        step: Factor,
        spelling: Terms,
        offset: Signed,
        datum: Option<usize>,
    },
    Logarithmic {
        multiplier: f64,
        logarithm: &'static str,
        of: &'static str,
        reference: Option<Factor>,
    },
    Ordinal {
        lowest: f64,
        highest: f64,
    },
}

impl World {
    /// The position of the newest system.
    pub fn current(&self) -> usize {
        self.systems.len() - 1
    }

    pub fn system(&self) -> &System {
        &self.systems[self.current()]
    }

    /// The last system of the first family: what all bases are measured against.
    pub fn root(&self) -> usize {
        self.systems.iter().rposition(|system| system.family == 0).unwrap_or(0)
    }

    /// The dimension of the current family that is the type for `signature`.
    pub fn type_for(&self, signature: &Signature) -> Option<usize> {
        let family = self.system().family;
        self.dimensions
            .iter()
            .position(|d| d.owner >= family && d.is_type && d.signature == *signature)
    }

    pub fn name_of(&self, form: Form) -> String {
        let prefix = form.prefix.map_or("", |prefix| &self.prefixes[prefix].names.name.text);
        format!("{prefix}{}", self.units[form.unit].names.name.text)
    }

    /// The names, then the symbols, of a unit with its prefix.
    pub fn spellings(&self, form: Form) -> [Vec<String>; 2] {
        let parts = |names: &Names| {
            let texts = |words: &mut dyn Iterator<Item = &Word>| {
                words.map(|word| word.text.clone()).collect()
            };
            [texts(&mut names.words()), texts(&mut names.symbols.iter())]
        };
        let unit: [Vec<String>; 2] = parts(&self.units[form.unit].names);
        let Some(prefix) = form.prefix else { return unit };
        let prefix = parts(&self.prefixes[prefix].names);
        [0, 1].map(|i| {
            prefix[i]
                .iter()
                .flat_map(|p| unit[i].iter().map(move |u| [p.as_str(), u].concat()))
                .collect()
        })
    }

    pub fn factor_of(&self, form: Form) -> Option<Factor> {
        let prefix = form.prefix.map_or(Factor::ONE, |prefix| self.prefixes[prefix].factor);
        prefix.checked_mul(self.units[form.unit].factor)
    }

    /// The prefixed forms of a unit, except one that is declared by itself, as `kilogram` is.
    pub fn prefixed_forms(&self, unit: usize) -> impl Iterator<Item = Form> {
        let forms = self.units[unit]
            .prefixes
            .iter()
            .map(move |&prefix| Form { prefix: Some(prefix), unit });
        forms.filter(|&form| self.twin_of(form).is_none())
    }

    /// The declared unit that is the same as a prefixed form in name and amount.
    pub fn twin_of(&self, form: Form) -> Option<usize> {
        let Value::Unit(Form { prefix: None, unit }) =
            *self.system().scope.values.get(&self.name_of(form))?
        else {
            return None;
        };
        let (twin, stem) = (&self.units[unit], &self.units[form.unit]);
        (twin.signature == stem.signature && Some(twin.factor) == self.factor_of(form))
            .then_some(unit)
    }
}

/// Multiplies `terms` by `more` to the power `power`, merging repeated units.
pub fn merge(terms: &mut Terms, more: &[(Form, Exponent)], power: Exponent) -> Option<()> {
    for &(form, exponent) in more {
        let exponent = exponent.checked_mul(power)?;
        match terms.iter_mut().find(|(other, _)| *other == form) {
            Some((_, total)) => *total = total.checked_add(exponent)?,
            None => terms.push((form, exponent)),
        }
    }
    terms.retain(|(_, exponent)| !exponent.is_zero());
    Some(())
}

/// Writes `a * b^2 / c`, or `1` for no powers.
pub fn product_text(powers: impl IntoIterator<Item = (String, Exponent)>) -> String {
    let (above, below): (Vec<_>, Vec<_>) =
        powers.into_iter().filter(|(_, e)| !e.is_zero()).partition(|(_, e)| *e > Exponent::ZERO);
    let power = |(name, exponent): (String, Exponent)| match exponent.abs() {
        Exponent::ONE => name,
        size if size.is_integer() => format!("{name}^{size}"),
        size => format!("{name}^({size})"),
    };
    let above: Vec<String> = above.into_iter().map(power).collect();
    let first = if above.is_empty() { "1".to_owned() } else { above.join(" * ") };
    [first].into_iter().chain(below.into_iter().map(power)).collect::<Vec<_>>().join(" / ")
}
