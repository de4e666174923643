//! The declarations as they were written.

use engmath_shared::{Exponent, Factor};
use proc_macro2::{Ident, Span, TokenStream};

pub enum Statement {
    Header(Header),
    Include(TokenStream),
    Use(Vec<Ident>),
    Item(Box<Item>),
}

/// All the statements of one system.
pub struct Declarations {
    pub header: Header,
    pub uses: Vec<Ident>,
    pub items: Vec<Item>,
}

pub struct Header {
    pub name: Ident,
    pub docs: String,
    pub relation: Relation,
}

pub enum Relation {
    Root,
    Extends(TokenStream),
    From(TokenStream),
}

impl Relation {
    pub fn path(&self) -> Option<&TokenStream> {
        match self {
            Self::Root => None,
            Self::Extends(path) | Self::From(path) => Some(path),
        }
    }
}

pub struct Item {
    pub names: Names,
    pub attributes: Attributes,
    pub body: Body,
}

/// A piece of text and where it was written.
#[derive(Clone)]
pub struct Word {
    pub text: String,
    pub span: Span,
}

impl From<Ident> for Word {
    fn from(ident: Ident) -> Self {
        Self { text: ident.to_string(), span: ident.span() }
    }
}

#[derive(Clone)]
pub struct Names {
    pub name: Word,
    pub aliases: Vec<Word>,
    pub symbols: Vec<Word>,
    pub docs: String,
}

impl Names {
    /// The name and the aliases.
    pub fn words(&self) -> impl Iterator<Item = &Word> {
        [&self.name].into_iter().chain(&self.aliases)
    }

    /// The symbol to print, or else the name.
    pub fn symbol(&self) -> &str {
        &self.symbols.first().unwrap_or(&self.name).text
    }
}

#[derive(Default)]
pub struct Attributes {
    pub prefixes: Vec<PrefixChoice>,
    pub measured: bool,
    pub rounded: bool,
    pub uncertainty: Option<Number>,
}

/// `kilo`, `decimal`, `milli..giga` or `-peta`.
pub struct PrefixChoice {
    pub removes: bool,
    pub first: Word,
    pub last: Option<Word>,
}

pub enum Body {
    Dimension(Option<Product>),
    Kind(Product),
    Prefix(Product),
    Unit {
        is_base: bool,
        dimension: Option<Word>,
        definition: Option<Product>,
    },
    Constant {
        dimension: Option<Word>,
        definition: Product,
    },
    Origin(Word),
    /// An `offset` is `None` for the datum, or the dimension's own zero, itself.
    Interval {
        step: Product,
        datum: Option<Word>,
        offset: Option<Product>,
    },
    Level(Logarithmic),
    Ordinal {
        lowest: f64,
        highest: f64,
    },
}

pub struct Logarithmic {
    pub multiplier: f64,
    /// A variant of `table::Logarithm`.
    pub logarithm: &'static str,
    /// A variant of `table::LevelOf`.
    pub of: &'static str,
    pub reference: Option<Product>,
    pub text: String,
}

/// An expression, flattened: all that the language has is a signed product of powers.
pub struct Product {
    /// A leading minus sign.
    pub minus: Option<Span>,
    pub powers: Vec<(Atom, Exponent)>,
    pub text: String,
    pub span: Span,
}

pub enum Atom {
    Number(Number),
    Name(Word),
}

/// A positive literal, read exactly.
#[derive(Clone, Copy)]
pub struct Number {
    pub value: Factor,
    pub span: Span,
}

/// The faults found so far. Work goes on after one, so that each is reported, and only once.
#[derive(Default)]
pub struct Faults(pub Vec<syn::Error>);

impl Faults {
    /// Records a fault, and gives the `None` that stands for whatever it spoils.
    pub fn add<T>(&mut self, span: Span, message: impl std::fmt::Display) -> Option<T> {
        self.0.push(syn::Error::new(span, message));
        None
    }

    pub fn report(&mut self, span: Span, message: impl std::fmt::Display) {
        self.add::<()>(span, message);
    }
}

impl Product {
    pub fn names(&self) -> impl Iterator<Item = &Word> {
        self.powers.iter().filter_map(|(atom, _)| match atom {
            Atom::Name(word) => Some(word),
            Atom::Number(_) => None,
        })
    }
}
