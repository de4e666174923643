//! Reading doc comments and attributes.

use proc_macro::Delimiter;

use super::{KEYWORDS, misspelled, product};
use crate::syntax::{Attributes, Fault, PrefixChoice, Word};
use crate::tokens::Cursor;

const ATTRIBUTES: [&str; 5] = ["alias", "prefixes", "measured", "rounded", "uncertainty"];

/// What stands before a declaration.
#[derive(Default)]
pub struct Written {
    pub docs: String,
    pub aliases: Vec<Word>,
    pub attributes: Attributes,
    used: Vec<Word>,
}

impl Written {
    pub fn parse(input: &mut Cursor) -> Result<Self, Fault> {
        let mut written = Self::default();
        while input.eat('#') {
            let mut inside = input.group(Delimiter::Bracket).ok_or(input.fault("expected `[`"))?;
            written.add(&mut inside)?;
            inside.finish("`]`")?;
        }
        Ok(written)
    }

    fn add(&mut self, input: &mut Cursor) -> Result<(), Fault> {
        let name = input.word("an attribute")?;
        match name.text.as_str() {
            "doc" => {
                input.expect("=")?;
                let line = input.string().ok_or(input.fault("expected a string"))?.text;
                self.docs += line.strip_prefix(' ').unwrap_or(&line);
                self.docs.push('\n');
                return Ok(());
            }
            "measured" => self.attributes.measured = true,
            "rounded" => self.attributes.rounded = true,
            "uncertainty" => {
                let mut inside = input.parentheses()?;
                self.attributes.uncertainty = Some(product::number(&mut inside)?.0);
                inside.finish("`)`")?;
            }
            "alias" | "prefixes" => {
                let mut inside = input.parentheses()?;
                while inside.peek(0).is_some() {
                    if name.text == "alias" {
                        self.aliases.push(inside.word("a name")?);
                    } else {
                        self.attributes.prefixes.push(prefix_choice(&mut inside)?);
                    }
                    if !inside.eat(',') {
                        inside.finish("`,` or `)`")?;
                    }
                }
            }
            _ => return Err(misspelled("attribute", &name, &ATTRIBUTES)),
        }
        self.used.push(name);
        Ok(())
    }

    pub fn check_allowed_on(&self, keyword: &str) -> Result<(), Fault> {
        for Word { text, span } in &self.used {
            let is_allowed = match text.as_str() {
                "alias" => !matches!(keyword, "system" | "include" | "use" | "origin"),
                "rounded" => matches!(keyword, "base" | "unit" | "constant"),
                "uncertainty" => keyword == "constant",
                _ => matches!(keyword, "base" | "unit"),
            };
            if !is_allowed && KEYWORDS.contains(&keyword) {
                return Err(Fault::new(
                    *span,
                    &format!("`#[{text}]` does not apply to `{keyword}`; remove it"),
                ));
            }
        }
        Ok(())
    }
}

fn prefix_choice(input: &mut Cursor) -> Result<PrefixChoice, Fault> {
    let (removes, first, mut last) = (input.eat('-'), input.word("a prefix")?, None);
    if input.is_at('.') {
        input.expect("..")?;
        input.eat('=');
        last = Some(input.word("a prefix")?);
    }
    Ok(PrefixChoice { removes, first, last })
}
