//! Writing tokens.
//!
//! Code is put together as text and read by the compiler's own lexer, which is much quicker than
//! an unoptimised macro that builds it token by token.

use proc_macro::{Delimiter, Group, Span, TokenStream, TokenTree};

/// `format!` onto the end of a `String`.
macro_rules! append {
    ($text:expr, $($format:tt)*) => {
        $crate::code::append_arguments(&mut $text, format_args!($($format)*))
    };
}
pub(crate) use append;

pub fn append_arguments(text: &mut String, arguments: std::fmt::Arguments<'_>) {
    std::fmt::Write::write_fmt(text, arguments).expect("a string takes any text");
}

/// Tokens under construction.
#[derive(Default)]
pub struct Code(Vec<TokenStream>);

fn lex(text: &str) -> TokenStream {
    text.parse().expect("generated code is made of valid tokens")
}

fn collect(trees: Vec<TokenTree>) -> TokenStream {
    trees.into_iter().collect()
}

impl Code {
    pub fn text(&mut self, text: &str) -> &mut Self {
        self.tokens(lex(text))
    }

    pub fn tokens(&mut self, tokens: TokenStream) -> &mut Self {
        self.0.push(tokens);
        self
    }

    /// Code that leads an editor or rustdoc to `place`, but counts as generated for lints.
    pub fn item(&mut self, place: Span, text: &str) -> &mut Self {
        self.spanned(Span::call_site().located_at(place), text)
    }

    /// Code that counts as written at `span`.
    pub fn spanned(&mut self, span: Span, text: &str) -> &mut Self {
        let mut trees = Vec::new();
        for mut tree in lex(text) {
            tree.set_span(span);
            trees.push(tree);
        }
        self.tokens(collect(trees))
    }

    pub fn group(&mut self, delimiter: Delimiter, inside: &mut Self) -> &mut Self {
        self.tokens(collect(vec![Group::new(delimiter, inside.finish()).into()]))
    }

    pub fn finish(&mut self) -> TokenStream {
        std::mem::take(&mut self.0).into_iter().collect()
    }

    pub fn of_trees(trees: Vec<TokenTree>) -> TokenStream {
        collect(trees)
    }
}

/// Adds `text` to a sorted list, unless it is there.
pub fn insert_sorted(list: &mut Vec<String>, text: String) {
    if let Err(position) = list.binary_search(&text) {
        list.insert(position, text);
    }
}
