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
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, LitStr, Result, Token};

use self::attributes::Written;
pub use self::product::NOT_POSITIVE;
use crate::syntax::{Body, Declarations, Faults, Header, Item, Names, Relation, Statement, Word};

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
    for (position, body) in bodies.iter().enumerate() {
        for statement in statements(body) {
            match statement {
                Ok(Statement::Header(second)) if header.is_some() || position > 0 => faults.report(
                    second.name.span(),
                    "there is one `system` line, in `system_of_units!`; declare another system in a module of its own",
                ),
                Ok(Statement::Header(first)) => header = Some(first),
                Ok(Statement::Include(path)) if position > 0 => faults.report(
                    path.into_iter().next().map_or_else(Span::call_site, |first| first.span()),
                    "a part cannot include another; move this line to `system_of_units!`",
                ),
                Ok(Statement::Include(_)) => {}
                Ok(Statement::Use(names)) => uses.extend(names),
                Ok(Statement::Item(item)) => items.push(*item),
                Err(error) => faults.0.push(error),
            }
        }
    }
    if header.is_none() && faults.0.is_empty() {
        let first = bodies.first().and_then(|body| body.clone().into_iter().next());
        let span = first.map_or_else(Span::call_site, |first| first.span());
        faults.report(span, "the system has no name; begin with a line such as `system MyUnits;`");
    }
    Some(Declarations { header: header?, uses, items })
}

/// The statements that can be read, without a word about the others.
pub fn outline(body: &TokenStream) -> Vec<Statement> {
    statements(body).into_iter().flatten().collect()
}

fn statements(body: &TokenStream) -> Vec<Result<Statement>> {
    let all = |input: ParseStream<'_>| {
        let mut statements = Vec::new();
        while !input.is_empty() {
            let ahead = input.fork();
            statements.push(statement(&ahead));
            // Skipping on the cursor alone leaves whatever a failed statement did not read.
            input.step(|cursor| {
                let mut rest = *cursor;
                while let Some((tree, next)) = rest.token_tree() {
                    rest = next;
                    if matches!(tree, TokenTree::Punct(punct) if punct.as_char() == ';') {
                        break;
                    }
                }
                Ok(((), rest))
            })?;
        }
        Ok(statements)
    };
    all.parse2(body.clone()).unwrap_or_else(|error| vec![Err(error)])
}

fn statement(input: ParseStream<'_>) -> Result<Statement> {
    let written = Written::parse(input)?;
    let keyword = word(input, "a declaration such as `dimension`, `unit` or `prefix`")?;
    written.check_allowed_on(&keyword.text)?;
    let statement = match keyword.text.as_str() {
        "system" => Statement::Header(header(input, written.docs)?),
        "include" => Statement::Include(path(input)?),
        "use" => {
            let mut names = vec![input.parse()?];
            while eat::<Token![,]>(input, input.peek(Token![,]))? {
                names.push(input.parse()?);
            }
            Statement::Use(names)
        }
        _ => Statement::Item(Box::new(item(input, &keyword, written)?)),
    };
    if !input.peek(Token![;]) {
        let is_sum = input.peek(Token![+]) || input.peek(Token![-]);
        return Err(input.error(if is_sum {
            "a definition is a product, so it cannot have `+` or `-`; for an offset declare a `scale`"
        } else {
            "expected `;` to end the declaration, or `*` or `/` to continue it"
        }));
    }
    Ok(statement)
}

fn header(input: ParseStream<'_>, docs: String) -> Result<Header> {
    let name = input.parse()?;
    if input.peek(Token![;]) {
        return Ok(Header { name, docs, relation: Relation::Root });
    }
    let relation = match one_of(input, &["extends", "from"])? {
        0 => Relation::Extends(path(input)?),
        _ => Relation::From(path(input)?),
    };
    Ok(Header { name, docs, relation })
}

fn item(input: ParseStream<'_>, keyword: &Word, written: Written) -> Result<Item> {
    let kind = keyword.text.as_str();
    if !KEYWORDS.contains(&kind) {
        let fix = nearest(kind, KEYWORDS).map_or_else(
            || format!("expected one of `{}`", KEYWORDS.join("`, `")),
            |near| format!("did you mean `{near}`?"),
        );
        return Err(Error::new(keyword.span, format!("unknown declaration `{kind}`; {fix}")));
    }
    if kind == "base" {
        one_of(input, &["unit"])?;
    }
    let is_type = matches!(kind, "dimension" | "kind" | "origin");
    let name = name(input, is_type)?;
    let symbols = if is_type { Vec::new() } else { symbols(input)? };
    let has_dimension = matches!(kind, "base" | "unit" | "constant") && input.peek(Token![:]);
    let dimension =
        eat::<Token![:]>(input, has_dimension)?.then(|| word(input, "a dimension")).transpose()?;
    let is_optional = matches!(kind, "dimension" | "base" | "unit");
    let is_defined = if matches!(kind, "kind" | "origin") {
        eat::<Token![:]>(input, true)?
    } else {
        eat::<Token![=]>(input, !is_optional || input.peek(Token![=]))?
    };
    let optional = || is_defined.then(|| product::product(input)).transpose();
    let body = match kind {
        "dimension" => Body::Dimension(optional()?),
        "kind" => Body::Kind(product::product(input)?),
        "origin" => Body::Origin(word(input, "a dimension")?),
        "prefix" => Body::Prefix(product::product(input)?),
        "constant" => Body::Constant { dimension, definition: product::product(input)? },
        "scale" => scale::interval(input)?,
        "level" => scale::level(input)?,
        "ordinal" => scale::ordinal(input)?,
        _ => Body::Unit { is_base: kind == "base", dimension, definition: optional()? },
    };
    let names = Names { name, aliases: written.aliases, symbols, docs: written.docs };
    Ok(Item { names, attributes: written.attributes, body })
}

/// Types begin with a capital and other names do not, which keeps them apart in `from Origin`.
fn name(input: ParseStream<'_>, is_type: bool) -> Result<Word> {
    let name = word(input, "a name")?;
    let text = &name.text;
    let fault = match text.chars().next() {
        _ if text == "pi" || text.eq_ignore_ascii_case("self") => {
            "is reserved; choose another name".into()
        }
        Some(first) if !first.is_alphabetic() || text.contains('#') => {
            "cannot be a name; begin with a letter, and leave out `r#`".into()
        }
        Some(first) if is_type && !first.is_uppercase() => {
            format!("names a type, so it begins with a capital; write `{}`", camel_case(text))
        }
        Some(first) if !is_type && first.is_uppercase() => {
            format!("must be in snake case; write `{}`", text.to_lowercase())
        }
        _ => return Ok(name),
    };
    Err(Error::new(name.span, format!("`{text}` {fault}")))
}

/// `pound_force` as `PoundForce`.
pub fn camel_case(name: &str) -> String {
    let capitalised = |part: &str| {
        let mut letters = part.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>()
    };
    name.split('_').map(capitalised).collect()
}

fn symbols(input: ParseStream<'_>) -> Result<Vec<Word>> {
    let mut symbols = Vec::new();
    while input.peek(LitStr) {
        let symbol: LitStr = input.parse()?;
        let text = symbol.value();
        if text.is_empty() || text.trim() != text {
            let message = "a symbol cannot be empty or have space around it; remove it or trim it";
            return Err(Error::new(symbol.span(), message));
        }
        symbols.push(Word { text, span: symbol.span() });
    }
    Ok(symbols)
}

fn path(input: ParseStream<'_>) -> Result<TokenStream> {
    let mut path = TokenStream::new();
    while input.peek(Ident::peek_any) || input.peek(Token![:]) {
        let tree: TokenTree = input.parse()?;
        let is_name = matches!(tree, TokenTree::Ident(_));
        path.extend([tree]);
        if is_name && !input.peek(Token![::]) {
            return Ok(path);
        }
    }
    Err(input.error("expected the path of a module, such as `engmath::si`"))
}

fn word(input: ParseStream<'_>, expected: &str) -> Result<Word> {
    let ident = Ident::parse_any(input).map_err(|_| input.error(format!("expected {expected}")))?;
    Ok(ident.into())
}

/// Reads one of `words`, and gives its position.
fn one_of(input: ParseStream<'_>, words: &[&str]) -> Result<usize> {
    let expected = || format!("`{}`", words.join("` or `"));
    let found = word(input, &expected())?;
    let position = words.iter().position(|word| *word == found.text);
    position.ok_or_else(|| Error::new(found.span, format!("expected {}", expected())))
}

/// Reads a `T` if `wanted`, and gives that back.
fn eat<T: syn::parse::Parse>(input: ParseStream<'_>, wanted: bool) -> Result<bool> {
    if wanted { input.parse::<T>().map(|_| true) } else { Ok(false) }
}

/// Refuses what is left inside brackets.
fn finished(inside: ParseStream<'_>, expected: &str) -> Result<()> {
    if inside.is_empty() { Ok(()) } else { Err(inside.error(format!("expected {expected}"))) }
}
