//! Fetching the declarations that a system includes or builds on.
//!
//! A macro cannot look into another module, so each part and each system leaves a `macro_rules!`
//! behind that appends its declarations to a call and passes it on. Parts arrive as tokens, which
//! keeps errors on the user's own text. Ancestors, already checked, arrive as strings.

use proc_macro::{Delimiter, TokenStream, TokenTree};

use crate::code::Code;
use crate::syntax::{Header, Statement};
use crate::tokens::{Cursor, string_value};

/// A call with everything fetched.
#[derive(Default)]
pub struct Input {
    /// The path of engmath, however the user's crate names it.
    pub engmath: TokenStream,
    /// The declarations of each ancestor, the oldest first.
    pub ancestors: Vec<String>,
    /// The system's own declarations, then those of each part.
    pub bodies: Vec<TokenStream>,
}

/// Takes `[engmath] { declarations }`.
pub fn begin(input: TokenStream) -> TokenStream {
    let Input { engmath, mut bodies, .. } = finish(input);
    let (body, mut sources) = (bodies.pop().unwrap_or_default(), Code::default());
    for mut statement in Cursor::statements(body.clone()) {
        let (path, relay) = match crate::parse::statement(&mut statement) {
            Ok(Statement::Header(Header { parent: Some(path), .. })) => {
                (path, "::__engmath_system")
            }
            Ok(Statement::Include(path)) => (path, "::__engmath_part"),
            _ => continue,
        };
        sources.group(
            Delimiter::Parenthesis,
            Code::default().tokens(path.tokens).spanned(path.span, relay),
        );
    }
    let mut call = Code::default();
    call.group(Delimiter::Bracket, Code::default().tokens(engmath.clone()));
    call.group(Delimiter::Bracket, &mut sources)
        .group(Delimiter::Brace, Code::default().tokens(body));
    Code::default()
        .tokens(engmath)
        .text("::__private::gather!")
        .group(Delimiter::Brace, &mut call)
        .finish()
}

/// Takes `[engmath]`, then any number of `{ declarations }` and `"ancestor"`.
pub fn finish(input: TokenStream) -> Input {
    let mut gathered = Input::default();
    for tree in input {
        if let Some(ancestor) = string_value(&tree) {
            gathered.ancestors.push(ancestor);
        } else if let TokenTree::Group(group) = tree {
            match group.delimiter() {
                Delimiter::Bracket => gathered.engmath = group.stream(),
                _ => gathered.bodies.push(group.stream()),
            }
        }
    }
    gathered
}
