//! Reading doc comments and attributes.

use engmath_shared::suggest::nearest;
use syn::parse::ParseStream;
use syn::{Error, LitStr, Result, Token, bracketed, parenthesized};

use super::{KEYWORDS, eat, finished, product, word};
use crate::syntax::{Attributes, PrefixChoice, Word};

/// Each attribute, and the declarations that take it.
const ALLOWED: [(&str, &[&str]); 5] = [
    (
        "alias",
        &["dimension", "kind", "prefix", "base", "unit", "constant", "scale", "level", "ordinal"],
    ),
    ("prefixes", &["base", "unit"]),
    ("measured", &["base", "unit"]),
    ("rounded", &["base", "unit", "constant"]),
    ("uncertainty", &["constant"]),
];

/// What stands before a declaration.
#[derive(Default)]
pub struct Written {
    pub docs: String,
    pub aliases: Vec<Word>,
    pub attributes: Attributes,
    used: Vec<Word>,
}

impl Written {
    pub fn parse(input: ParseStream<'_>) -> Result<Self> {
        let mut written = Self::default();
        while eat::<Token![#]>(input, input.peek(Token![#]))? {
            let inside;
            bracketed!(inside in input);
            written.add(&inside)?;
            finished(&inside, "`]`")?;
        }
        Ok(written)
    }

    fn add(&mut self, input: ParseStream<'_>) -> Result<()> {
        let name = word(input, "an attribute")?;
        match name.text.as_str() {
            "doc" => {
                input.parse::<Token![=]>()?;
                let line = input.parse::<LitStr>()?.value();
                self.docs.extend([line.strip_prefix(' ').unwrap_or(&line), "\n"]);
                return Ok(());
            }
            "alias" => self.aliases.extend(list(input, |input| word(input, "a name"))?),
            "prefixes" => self.attributes.prefixes.extend(list(input, prefix_choice)?),
            "measured" => self.attributes.measured = true,
            "rounded" => self.attributes.rounded = true,
            "uncertainty" => {
                let inside;
                parenthesized!(inside in input);
                self.attributes.uncertainty = Some(product::number(&inside)?);
                finished(&inside, "`)`")?;
            }
            unknown => {
                let known = ALLOWED.map(|(name, _)| name);
                let fix = nearest(unknown, known).map_or_else(
                    || format!("expected one of `{}`", known.join("`, `")),
                    |near| format!("did you mean `{near}`?"),
                );
                return Err(Error::new(name.span, format!("unknown attribute `{unknown}`; {fix}")));
            }
        }
        self.used.push(name);
        Ok(())
    }

    pub fn check_allowed_on(&self, keyword: &str) -> Result<()> {
        let takes = |used: &Word| {
            ALLOWED.iter().any(|(name, on)| *name == used.text && on.contains(&keyword))
        };
        match self.used.iter().find(|used| !takes(used)) {
            Some(Word { text, span }) if KEYWORDS.contains(&keyword) => Err(Error::new(
                *span,
                format!("`#[{text}]` does not apply to `{keyword}`; remove it"),
            )),
            _ => Ok(()),
        }
    }
}

fn list<T>(input: ParseStream<'_>, element: fn(ParseStream<'_>) -> Result<T>) -> Result<Vec<T>> {
    let inside;
    parenthesized!(inside in input);
    Ok(inside.parse_terminated(element, Token![,])?.into_iter().collect())
}

fn prefix_choice(input: ParseStream<'_>) -> Result<PrefixChoice> {
    let removes = eat::<Token![-]>(input, input.peek(Token![-]))?;
    let first = word(input, "a prefix")?;
    let is_range = eat::<Token![..=]>(input, input.peek(Token![..=]))?
        || eat::<Token![..]>(input, input.peek(Token![..]))?;
    let last = is_range.then(|| word(input, "a prefix")).transpose()?;
    Ok(PrefixChoice { removes, first, last })
}
