//! Writing the types, constants and tables of a system.
//!
//! Users see `dim`, `units`, `constants` and the quantity types. Every trait implementation and
//! table goes into the hidden module `__system`, where engmath's plumbing is imported by glob and
//! cannot meet a name that the user chose.

mod constants;
mod dimensions;
mod docs;
mod fallback;
mod family;
mod scales;
mod table;
mod trie;
mod units;

use std::hash::{DefaultHasher, Hasher};
use std::sync::atomic::{AtomicUsize, Ordering};

use proc_macro::{Delimiter, TokenStream};

use crate::code::{Code, append};
use crate::gather::Input;
use crate::model::{Signature, World};
use crate::syntax::{Faults, Header};
use crate::{parse, resolve};

pub fn system(input: &Input) -> TokenStream {
    let (mut world, mut faults) = (World::default(), Faults::default());
    for ancestor in &input.ancestors {
        let body = Code::default().text(ancestor).finish();
        if let Some(source) = parse::declarations(&[body], &mut faults) {
            resolve::system(&mut world, &source, &mut faults);
        }
    }
    let source = parse::declarations(&input.bodies, &mut faults);
    match &source {
        Some(source)
            if faults.0.is_empty()
                && resolve::system(&mut world, source, &mut faults).is_some() =>
        {
            let (owner, hidden, signatures) = (world.current(), String::new(), Vec::new());
            Writer { world: &world, owner, hidden, signatures }.system(input, &source.header)
        }
        _ => fallback::expand(&world, source.as_ref(), &input.bodies, &faults),
    }
}

struct Writer<'a> {
    world: &'a World,
    /// The position of the system in the world.
    owner: usize,
    /// The body of `__system`.
    hidden: String,
    /// The signatures that the tables refer to. Each is written once.
    signatures: Vec<Signature>,
}

impl Writer<'_> {
    fn system(mut self, input: &Input, header: &Header) -> TokenStream {
        let (name, docs, mut code) = (&header.name.text, self.system_docs(), Code::default());
        code.item(header.name.span, &format!("#[doc = {docs:?}] #[derive(Clone, Copy, Debug)] #[allow(dead_code)] pub enum {name} {{}}"));
        self.dimensions(&mut code);
        self.constants(&mut code);

        let (mut units, units_docs) = (Code::default(), self.units_docs());
        units.text("use super::{__system, dim}; use __system::public::Unit as __Unit;");
        self.units(&mut units);
        self.scales(&mut units);
        code.text(&format!(
            "#[doc = {units_docs:?}]
            #[allow(dead_code, unused_imports, clippy::type_complexity)] pub mod units"
        ));
        code.group(Delimiter::Brace, &mut units);

        self.family();
        self.table();
        self.relay(input);
        append!(self.hidden, "pub type This = super::{name};");
        if let Some(parent) = &header.parent {
            code.text("use").tokens(parent.tokens.clone()).text("as __engmath_parent;");
            self.hidden += "pub use super::__engmath_parent::__system as parent;";
        }
        let mut hidden = Code::default();
        hidden.text("pub use").tokens(input.engmath.clone()).text("::__private as public;");
        hidden
            .text("use public::*; pub use super::{dim, units}; use self as __system;")
            .text(&self.hidden);
        code.text(
            "#[doc(hidden)] #[allow(unused_imports)] pub use self::__system::relay as __engmath_system;
            #[doc(hidden)]
            #[allow(dead_code, unused_imports, non_local_definitions, missing_debug_implementations, clippy::all, clippy::pedantic)]
            pub mod __system",
        );
        code.group(Delimiter::Brace, &mut hidden).finish()
    }

    /// The system's id, and the macro that hands its declarations to a system built on it.
    fn relay(&mut self, input: &Input) {
        static CALLS: AtomicUsize = AtomicUsize::new(0);
        let (mut sources, mut own) = (String::new(), String::new());
        for ancestor in &input.ancestors {
            append!(sources, "{ancestor:?} ");
        }
        for body in &input.bodies {
            append!(own, "{body}\n");
        }
        // The count tells this call from any other in the crate that has the same text.
        let mut hasher = DefaultHasher::new();
        hasher.write(own.as_bytes());
        hasher.write_usize(CALLS.fetch_add(1, Ordering::Relaxed));
        let (name, hash) = (&self.world.system().name.text, hasher.finish());
        append!(
            self.hidden,
            "pub const ID: &str = concat!(module_path!(), \"::{name}#{hash:016x}\");
            #[doc(hidden)] #[macro_export]
            macro_rules! __engmath_{name}_{hash:016x} {{
                ([$($engmath:tt)*] $($gathered:tt)*) => {{
                    $($engmath)*::__private::gather! {{ [$($engmath)*] $($gathered)* {sources} {own:?} }}
                }};
            }}
            pub use __engmath_{name}_{hash:016x} as relay;"
        );
    }

    /// The path to an item in the `__system` of `owner`, from wherever `__system` is in scope.
    fn path(&self, owner: usize, item: &str) -> String {
        format!("__system::{}{item}", "parent::".repeat(self.owner - owner))
    }

    /// The path to a generated item such as `UNIT12`, from inside `__system`.
    fn numbered(&self, owner: usize, stem: &str, id: usize) -> String {
        let name = format!("{stem}{id}");
        if owner == self.owner { name } else { self.path(owner, &name) }
    }

    /// The type of the system that this one extends, or else of this one.
    fn family_type(&self) -> String {
        self.path(self.world.system().family, "This")
    }
}

/// Nests `items` to the right: `open a, open b, end close close`.
fn nested(items: &[String], [open, end, close]: [&str; 3]) -> String {
    let mut text = String::new();
    for item in items {
        append!(text, "{open}{item}, ");
    }
    text + end + &close.repeat(items.len())
}
