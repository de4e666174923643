//! Reading declarations.
//!
//! ```text
//! statement = attribute* declaration ";"
//! declaration
//!     = "system" Name [("extends" | "from") path]
//!     | "include" path
//!     | "use" name ("," name)*
//!     | "dimension" Name ["=" product]
//!     | "kind" Name ":" product
//!     | "origin" Name ":" Name
//!     | "prefix" name symbol* "=" product
//!     | ["base"] "unit" name symbol* [":" Name] ["=" product]
//!     | "constant" name symbol* [":" Name] "=" product
//!     | "scale" name symbol* "=" product "from" ("0" | product | Name [("+" | "-") product])
//!     | "level" name symbol* "=" [number ["/" number] "*"] log "(" of ["/" power] ")"
//!     | "ordinal" name symbol* "=" number "..=" number
//! product = ["-"] power (("*" | "/") power)*
//! power   = (name | number | "(" product ")") ["^" (integer | "(" integer "/" integer ")")]
//! ```

mod attributes;
mod product;
mod scale;

use engmath_shared::suggest::nearest;
use proc_macro::{Span, TokenStream, TokenTree};

use self::attributes::Written;
pub use self::product::NOT_POSITIVE;
use crate::code::Code;
use crate::syntax::{
    Body, Declarations, Fault, Faults, Header, Item, Names, Path, Statement, Word,
};
use crate::tokens::Cursor;

const KEYWORDS: [&str; 13] = [
    "system",
    "include",
    "use",
    "dimension",
    "kind",
    "origin",
    "prefix",
    "base",
    "unit",
    "constant",
    "scale",
    "level",
    "ordinal",
];

/// Reads a system and its parts. A statement that cannot be read is reported and passed over.
pub fn declarations(bodies: &[TokenStream], faults: &mut Faults) -> Option<Declarations> {
    let (mut header, mut uses, mut items) = (None::<Header>, Vec::new(), Vec::new());
    let (mut start, mut is_part) = (None, false);
    for body in bodies {
        for mut input in Cursor::statements(body.clone()) {
            start = start.or(Some(input.span()));
            match statement(&mut input) {
                Ok(Statement::Header(second)) if header.is_some() || is_part => faults.report(
                    second.name.span,
                    "there is one `system` line, in `system_of_units!`; declare another system in a module of its own",
                ),
                Ok(Statement::Header(first)) => header = Some(first),
                Ok(Statement::Include(path)) if is_part => faults.report(
                    path.span,
                    "a part cannot include another; move this line to `system_of_units!`",
                ),
                Ok(Statement::Include(_)) => {}
                Ok(Statement::Use(mut names)) => uses.append(&mut names),
                Ok(Statement::Item(item)) => items.push(*item),
                Err(fault) => faults.0.push(fault),
            }
        }
        is_part = true;
    }
    if header.is_none() && faults.0.is_empty() {
        let message = "the system has no name; begin with a line such as `system MyUnits;`";
        faults.report(start.unwrap_or(Span::call_site()), message);
    }
    Some(Declarations { header: header?, uses, items })
}

pub fn statement(input: &mut Cursor) -> Result<Statement, Fault> {
    let written = Written::parse(input)?;
    let keyword = input.word("a declaration such as `dimension`, `unit` or `prefix`")?;
    written.check_allowed_on(&keyword.text)?;
    let statement = match keyword.text.as_str() {
        "system" => {
            let mut header = Header {
                name: name(input, true)?,
                docs: written.docs,
                parent: None,
                is_derived: false,
            };
            if !input.is_at(';') {
                header.is_derived = input.one_of(&["extends", "from"])? == 1;
                header.parent = Some(path(input)?);
            }
            Statement::Header(header)
        }
        "include" => Statement::Include(path(input)?),
        "use" => {
            let mut names = vec![input.word("a unit")?];
            while input.eat(',') {
                names.push(input.word("a unit")?);
            }
            Statement::Use(names)
        }
        kind if KEYWORDS.contains(&kind) => Statement::Item(Box::new(item(input, kind, written)?)),
        _ => return Err(misspelled("declaration", &keyword, &KEYWORDS)),
    };
    if input.is_at(';') {
        Ok(statement)
    } else if input.is_at('+') || input.is_at('-') {
        Err(input.fault("a definition is a product, so it cannot have `+` or `-`; for an offset declare a `scale`"))
    } else {
        Err(input.fault("expected `;` to end the declaration, or `*` or `/` to continue it"))
    }
}

fn misspelled(what: &str, word: &Word, known: &[&str]) -> Fault {
    let fix = match nearest(&word.text, known.iter().copied()) {
        Some(near) => format!("did you mean `{near}`?"),
        None => format!("expected one of `{}`", known.join("`, `")),
    };
    Fault::new(word.span, &format!("unknown {what} `{}`; {fix}", word.text))
}

fn item(input: &mut Cursor, kind: &str, written: Written) -> Result<Item, Fault> {
    if kind == "base" {
        input.one_of(&["unit"])?;
    }
    let is_type = matches!(kind, "dimension" | "kind" | "origin");
    let name = name(input, is_type)?;
    let symbols = if is_type { Vec::new() } else { symbols(input)? };
    let mut dimension = None;
    if matches!(kind, "base" | "unit" | "constant") && input.eat(':') {
        dimension = Some(input.word("a dimension")?);
    }
    let body = if matches!(kind, "dimension" | "base" | "unit") {
        let definition = if input.eat('=') { Some(product::product(input)?) } else { None };
        if is_type {
            Body::Dimension(definition)
        } else {
            Body::Unit { is_base: kind == "base", dimension, definition }
        }
    } else {
        input.expect(if is_type { ":" } else { "=" })?;
        match kind {
            "kind" => Body::Kind(product::product(input)?),
            "origin" => Body::Origin(input.word("a dimension")?),
            "prefix" => Body::Prefix(product::product(input)?),
            "constant" => Body::Constant { dimension, definition: product::product(input)? },
            "scale" => scale::interval(input)?,
            "level" => scale::level(input)?,
            _ => scale::ordinal(input)?,
        }
    };
    let names = Names { name, aliases: written.aliases, symbols, docs: written.docs };
    Ok(Item { names, attributes: written.attributes, body })
}

/// Types begin with a capital and other names do not, which keeps them apart in `from Origin`.
fn name(input: &mut Cursor, is_type: bool) -> Result<Word, Fault> {
    let name = input.word("a name")?;
    let (text, first) = (&name.text, name.text.chars().next().unwrap_or('_'));
    let fault = if text == "pi" || camel_case(text) == "Self" {
        "is reserved; choose another name".to_owned()
    } else if !first.is_alphabetic() || text.contains('#') {
        "cannot be a name; begin with a letter, and leave out `r#`".to_owned()
    } else if is_type && !first.is_uppercase() {
        format!("names a type, so it begins with a capital; write `{}`", camel_case(text))
    } else if !is_type && first.is_uppercase() {
        format!("must be in snake case; write `{}`", text.to_lowercase())
    } else {
        return Ok(name);
    };
    Err(Fault::new(name.span, &format!("`{text}` {fault}")))
}

/// `pound_force` as `PoundForce`.
pub fn camel_case(name: &str) -> String {
    let (mut text, mut is_first) = (String::new(), true);
    for letter in name.chars() {
        match letter {
            '_' => {}
            _ if is_first => text += &letter.to_string().to_uppercase(),
            _ => text.push(letter),
        }
        is_first = letter == '_';
    }
    text
}

fn symbols(input: &mut Cursor) -> Result<Vec<Word>, Fault> {
    let mut symbols = Vec::new();
    while let Some(symbol) = input.string() {
        if symbol.text.is_empty() || symbol.text.trim() != symbol.text {
            let message = "a symbol cannot be empty or have space around it; remove it or trim it";
            return Err(Fault::new(symbol.span, message));
        }
        symbols.push(symbol);
    }
    Ok(symbols)
}

fn path(input: &mut Cursor) -> Result<Path, Fault> {
    let mut trees = Vec::new();
    while let Some(tree) = input.peek(0).cloned() {
        let (is_name, span) = (matches!(tree, TokenTree::Ident(_)), tree.span());
        if !is_name && !input.is_at(':') {
            break;
        }
        trees.push(tree);
        input.take();
        if is_name && !input.is_at(':') {
            return Ok(Path { tokens: Code::of_trees(trees), span });
        }
    }
    Err(input.fault("expected the path of a module, such as `engmath::si`"))
}
