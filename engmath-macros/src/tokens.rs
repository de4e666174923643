//! Reading tokens.

use proc_macro::{Delimiter, Span, TokenStream, TokenTree};

use crate::syntax::{Fault, Word};

/// A position in a run of tokens.
pub struct Cursor {
    /// In reverse, so that the next is the last.
    left: Vec<TokenTree>,
    /// Where to point when a token is missing.
    end: Span,
}

impl Cursor {
    /// Splits `stream` after each semicolon.
    pub fn statements(stream: TokenStream) -> Vec<Self> {
        let (mut statements, mut trees) = (Vec::new(), Vec::new());
        for tree in flatten(stream) {
            let (is_last, end) = (is_punct(&tree, ';'), tree.span());
            trees.push(tree);
            if is_last {
                statements.push(Self::new(std::mem::take(&mut trees), end));
            }
        }
        if let Some(end) = trees.last().map(TokenTree::span) {
            statements.push(Self::new(trees, end));
        }
        statements
    }

    fn new(mut left: Vec<TokenTree>, end: Span) -> Self {
        left.reverse();
        Self { left, end }
    }

    /// The token `ahead` places on.
    pub fn peek(&self, ahead: usize) -> Option<&TokenTree> {
        self.left.get(self.left.len().checked_sub(ahead + 1)?)
    }

    pub fn take(&mut self) -> Option<TokenTree> {
        self.left.pop()
    }

    pub fn span(&self) -> Span {
        self.peek(0).map_or(self.end, TokenTree::span)
    }

    /// A fault at the next token.
    pub fn fault(&self, message: &str) -> Fault {
        Fault::new(self.span(), message)
    }

    pub fn is_at(&self, punct: char) -> bool {
        matches!(self.peek(0), Some(tree) if is_punct(tree, punct))
    }

    pub fn is_at_literal(&self) -> bool {
        matches!(self.peek(0), Some(TokenTree::Literal(_)))
    }

    /// Takes `punct` if it is next.
    pub fn eat(&mut self, punct: char) -> bool {
        self.is_at(punct) && self.take().is_some()
    }

    /// Takes each character of `puncts`.
    pub fn expect(&mut self, puncts: &str) -> Result<(), Fault> {
        for punct in puncts.chars() {
            if !self.eat(punct) {
                return Err(self.fault(&format!("expected `{puncts}`")));
            }
        }
        Ok(())
    }

    /// Refuses what is left.
    pub fn finish(&self, expected: &str) -> Result<(), Fault> {
        if self.left.is_empty() { Ok(()) } else { Err(self.fault(&format!("expected {expected}"))) }
    }

    /// Takes an identifier or keyword.
    pub fn word(&mut self, expected: &str) -> Result<Word, Fault> {
        match self.peek(0) {
            Some(TokenTree::Ident(word)) => Ok(self.taken(word.to_string())),
            _ => Err(self.fault(&format!("expected {expected}"))),
        }
    }

    /// Takes one of `words`, and gives its position.
    pub fn one_of(&mut self, words: &[&str]) -> Result<usize, Fault> {
        let expected = format!("`{}`", words.join("` or `"));
        let found = self.word(&expected)?;
        let position = words.iter().position(|word| *word == found.text);
        position.ok_or(Fault::new(found.span, &format!("expected {expected}")))
    }

    /// Takes a literal, as it was written.
    pub fn literal(&mut self) -> Option<Word> {
        let TokenTree::Literal(literal) = self.peek(0)? else { return None };
        Some(self.taken(literal.to_string()))
    }

    /// Takes a string literal.
    pub fn string(&mut self) -> Option<Word> {
        Some(self.taken(string_value(self.peek(0)?)?))
    }

    /// Takes a group, to be read by the cursor that this gives.
    pub fn group(&mut self, delimiter: Delimiter) -> Option<Self> {
        let TokenTree::Group(group) = self.peek(0)? else { return None };
        if group.delimiter() != delimiter {
            return None;
        }
        let inside = Self::new(flatten(group.stream()), group.span_close());
        self.take();
        Some(inside)
    }

    pub fn parentheses(&mut self) -> Result<Self, Fault> {
        self.group(Delimiter::Parenthesis).ok_or(self.fault("expected `(`"))
    }

    fn taken(&mut self, text: String) -> Word {
        let span = self.span();
        self.take();
        Word { text, span }
    }
}

pub fn is_punct(tree: &TokenTree, wanted: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == wanted)
}

/// Opens the invisible groups in which `macro_rules!` passes its fragments.
fn flatten(stream: TokenStream) -> Vec<TokenTree> {
    let mut trees = Vec::new();
    for tree in stream {
        match tree {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                trees.append(&mut flatten(group.stream()));
            }
            tree => trees.push(tree),
        }
    }
    trees
}

/// The text of a string literal. The compiler has checked its escapes.
pub fn string_value(tree: &TokenTree) -> Option<String> {
    let TokenTree::Literal(literal) = tree else { return None };
    let source = literal.to_string();
    let body = source.strip_prefix('r').unwrap_or(&source).trim_matches('#');
    let body = body.strip_prefix('"')?.strip_suffix('"')?;
    if source.starts_with('r') {
        return Some(body.to_owned());
    }
    let (mut text, mut rest) = (String::new(), body);
    while let Some((plain, escape)) = rest.split_once('\\') {
        text.push_str(plain);
        let (letter, after) = escape.split_at_checked(1)?;
        let code =
            |digits: &str| char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?);
        let (character, after) = match letter {
            "n" => (Some('\n'), after),
            "r" => (Some('\r'), after),
            "t" => (Some('\t'), after),
            "0" => (Some('\0'), after),
            "x" => (code(after.get(..2)?), after.get(2..)?),
            "u" => after.get(1..)?.split_once('}').map(|(digits, after)| (code(digits), after))?,
            "\n" => (None, after.trim_ascii_start()),
            _ => (letter.chars().next(), after),
        };
        if let Some(character) = character {
            text.push(character);
        }
        rest = after;
    }
    Some(text + rest)
}
