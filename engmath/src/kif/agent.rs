//! The conversation: messages in, replies out.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use std::io::{self, BufRead, Read, Write};

use super::form::{self, Form, string};
use super::term::Reader;
use super::vocabulary::Vocabulary;
use super::{Ontology, ask, sentence};
use crate::dynamic::decode;
use crate::model::check::Analysis;
use crate::model::source::{Source, quote};
use crate::model::{MAX_SIZE, Model};
use crate::{Error, ErrorKind, Registry};

/// A specialist in quantity algebra, which is told sentences and asked about them.
///
/// ```
/// let mut agent = engmath::kif::Agent::new();
/// assert_eq!(agent.reply("(tell (= (* 2 radius) (* 1 yard)))"), "(ok)\n");
/// assert_eq!(agent.reply("(ask (magnitude radius inch))"), "(reply 18)\n");
/// assert_eq!(agent.reply("(ask (quantity.dimension radius))"), "(reply length-dimension)\n");
/// assert!(agent.reply("(tell (= radius (* 3 gram)))").starts_with("(error mismatch"));
/// ```
#[derive(Clone, Debug)]
pub struct Agent {
    vocabulary: Vocabulary,
    /// The sentences that were accepted, each as written and in the form in which it is compared.
    told: Vec<(String, String)>,
    model: Model,
}

pub(super) fn empty_model() -> Model {
    let mut source = Source::default();
    source.is_conversation = true;
    Model::over(source)
}

impl Agent {
    /// An agent that knows the built-in units.
    pub fn new() -> Self {
        Self::with_registry(Registry::new())
    }

    /// An agent that knows the units, dimensions and systems of `registry`.
    pub fn with_registry(registry: Registry) -> Self {
        Self { vocabulary: Vocabulary::new(registry), told: Vec::new(), model: empty_model() }
    }

    /// An agent that knows the definitions of `ontology`, which hide built-in ones of their names.
    pub fn with_ontology(ontology: &Ontology) -> Self {
        Self { vocabulary: ontology.vocabulary.clone(), ..Self::new() }
    }

    /// Answers each message in `text` with one line: `(ok)`, `(reply ...)` or `(error ...)`.
    ///
    /// A message that gets an error changes nothing.
    pub fn reply(&mut self, text: &str) -> String {
        match Source::new(text).and_then(|_| form::read(text, 0)) {
            Ok(forms) => {
                forms.iter().map(|form| line(self.answer(&text[form.span.clone()]))).collect()
            }
            Err(error) => line(Err(error)),
        }
    }

    /// Answers each message of `input` as soon as it is complete, until the input ends.
    ///
    /// # Errors
    /// Only if the input cannot be read or the output cannot be written.
    pub fn converse(
        &mut self,
        mut input: impl BufRead,
        mut output: impl Write,
    ) -> Result<(), Error> {
        let failed = |cause: io::Error| {
            Error::new(ErrorKind::Io, format!("the conversation broke off: {cause}"))
        };
        let start = input.fill_buf().map_err(failed)?;
        // UTF-16 cannot be split at the bytes of line breaks, and only ever comes from a file.
        let is_wide = matches!(start, [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, ..] | [_, 0, ..]);
        let mut messages = Messages::default();
        loop {
            let (mut bytes, mut limited) = (Vec::new(), input.by_ref().take(MAX_SIZE as u64 + 1));
            let read = if is_wide {
                limited.read_to_end(&mut bytes)
            } else {
                limited.read_until(b'\n', &mut bytes)
            };
            let has_ended = read.map_err(failed)? == 0;
            let text = match bytes.len() > MAX_SIZE {
                true if bytes.ends_with(b"\n") => Err(Source::too_long()),
                true => input.skip_until(b'\n').map_err(failed).and(Err(Source::too_long())),
                false => decode(&bytes),
            };
            let replies: String = match text {
                Ok(text) => messages
                    .push(&text, has_ended)
                    .iter()
                    .map(|message| self.reply(message))
                    .collect(),
                Err(error) => {
                    messages = Messages::default();
                    line(Err(error))
                }
            };
            output.write_all(replies.as_bytes()).and_then(|()| output.flush()).map_err(failed)?;
            if has_ended {
                return Ok(());
            }
        }
    }

    /// The reply to one well-formed message, without its brackets, and the remarks on it.
    fn answer(&mut self, message: &str) -> Result<(String, Vec<String>), Error> {
        let (mut model, forms) = extended(&self.model, message)?;
        let Some(message) = forms.first() else { return Ok(("ok".into(), Vec::new())) };
        let remarks = match message.call() {
            Some(("ask", [query])) => {
                let (answer, remarks) = ask::answer(&mut model, &self.vocabulary, query)?;
                return Ok((format!("reply {answer}"), remarks));
            }
            Some(("ask", _)) => return Err(super::term::arity(message, "one term or sentence")),
            Some(("reset", [])) => {
                (self.told, self.model) = (Vec::new(), empty_model());
                Vec::new()
            }
            Some(("untell", sentences)) => self.untell(sentences).map(|()| Vec::new())?,
            _ => {
                let sentences = sentence::told(message);
                let remarks = tell(&mut model, &self.vocabulary, &sentences)?;
                let written = |one: &&Form| {
                    (model.source.text()[one.span.clone()].to_string(), format!("{one:#}"))
                };
                self.told.extend(sentences.iter().map(written));
                self.model = model;
                remarks
            }
        };
        Ok(("ok".into(), remarks))
    }

    fn untell(&mut self, sentences: &[Form]) -> Result<(), Error> {
        let mut told = self.told.clone();
        for sentence in sentences.iter().flat_map(Form::conjuncts) {
            let (key, count) = (format!("{sentence:#}"), told.len());
            told.retain(|(_, own)| *own != key);
            if told.len() == count {
                return Err(Error::new(
                    ErrorKind::Unknown,
                    format!("{} was not told", quote(&sentence.to_string())),
                ));
            }
        }
        let text: Vec<&str> = told.iter().map(|(written, _)| written.as_str()).collect();
        let (mut model, forms) = extended(&empty_model(), &text.join("\n"))?;
        tell(&mut model, &self.vocabulary, &forms.iter().collect::<Vec<_>>())?;
        (self.told, self.model) = (told, model);
        Ok(())
    }
}

impl Default for Agent {
    fn default() -> Self {
        Self::new()
    }
}

/// A copy of `model` whose source goes on with `text`, and the forms in that text.
pub(super) fn extended(model: &Model, text: &str) -> Result<(Model, Vec<Form>), Error> {
    let (mut model, start) = (model.clone(), model.source.text().len());
    model.source.append(&format!("{text}\n"))?;
    let forms = form::read(model.source.text(), start)?;
    Ok((model, forms))
}

/// Adds `sentences` if their dimensions agree with all others, and returns the remarks on them.
pub(super) fn tell(
    model: &mut Model,
    vocabulary: &Vocabulary,
    sentences: &[&Form],
) -> Result<Vec<String>, Error> {
    let mut reader = Reader::new(model, vocabulary);
    reader.tell(sentences)?;
    let mut remarks = reader.remarks;
    let first = sentences.first().map_or(usize::MAX, |first| model.source.line(first.span.start));
    let notes = Analysis::consistent(model)?.notes;
    remarks
        .extend(notes.iter().filter(|note| note.line() >= first).map(|note| note.message().into()));
    Ok(remarks)
}

/// The cause and the hint. Lines mean nothing in a conversation.
pub(super) fn reason(error: &Error) -> String {
    error.hint().map_or(error.message().into(), |hint| format!("{}; {hint}", error.message()))
}

fn line(answer: Result<(String, Vec<String>), Error>) -> String {
    match answer {
        Ok((reply, remarks)) => {
            let notes: String =
                remarks.iter().map(|remark| format!(" (note {})", string(remark))).collect();
            format!("({reply}{notes})\n")
        }
        Err(error) => {
            let kind = format!("{:?}", error.kind())
                .replace("NotConverged", "not-converged")
                .to_lowercase();
            format!("(error {kind} {})\n", string(&reason(&error)))
        }
    }
}

/// Cuts a stream of lines into messages, so that a malformed one spoils no other.
#[derive(Default)]
struct Messages {
    pending: String,
    depth: usize,
    /// What ends the string or comment that is open.
    until: Option<&'static str>,
    escaped: bool,
}

impl Messages {
    fn push(&mut self, text: &str, has_ended: bool) -> Vec<String> {
        let mut complete = Vec::new();
        let mut cut = |this: &mut Self| complete.push(core::mem::take(this).pending);
        for line in text.split_inclusive('\n') {
            // A new message at the start of a line ends one whose brackets were never closed.
            let word = line.strip_prefix('(').and_then(|rest| rest.split(form::ends_word).next());
            let is_performative = |word: &str| {
                ["tell", "ask", "untell", "reset"].iter().any(|p| word.eq_ignore_ascii_case(p))
            };
            if (word.is_some_and(is_performative) && self.until != Some("|#"))
                || self.pending.len() > MAX_SIZE
            {
                cut(self);
            }
            for c in line.chars() {
                self.pending.push(c);
                match (core::mem::take(&mut self.escaped), self.until, c) {
                    (true, ..) => {}
                    (_, None | Some("\""), '\\') => self.escaped = true,
                    (_, Some(end), _) => {
                        self.until = Some(end).filter(|end| !self.pending.ends_with(end))
                    }
                    (_, _, '"') => self.until = Some("\""),
                    (_, _, ';') => self.until = Some("\n"),
                    (_, _, '|') if self.pending.ends_with("#|") => self.until = Some("|#"),
                    (_, _, '(') => self.depth += 1,
                    (_, _, ')') if self.depth <= 1 => cut(self),
                    (_, _, ')') => self.depth -= 1,
                    _ => {}
                }
            }
            if self.depth == 0 && self.until.is_none() {
                cut(self);
            }
        }
        if has_ended {
            cut(self);
        }
        complete
    }
}
