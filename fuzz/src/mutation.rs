//! Mutations of whole tokens. Most changes of single bytes end at the first syntax error, while
//! these keep the text well formed and so reach the arithmetic behind the parser.

use std::ops::Range;

/// Changes the first `size` bytes of `data`, with tokens of a libFuzzer `dictionary`, and returns
/// the new size. `None` leaves the turn to libFuzzer's own mutations.
pub fn mutate(data: &mut [u8], size: usize, seed: u32, dictionary: &[String]) -> Option<usize> {
    let mut state = u64::from(seed);
    let mut below = |count: usize| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        ((state >> 33) as usize).checked_rem(count)
    };
    let text = str::from_utf8(&data[..size]).ok()?;
    let operands = operands(text);
    let place = operands[below(operands.len())?].clone();
    let (old, other) = (&text[place.clone()], &text[operands[below(operands.len())?].clone()]);
    let (choice, start) = (below(8)?, below(dictionary.len())?);
    let find = |fits: &dyn Fn(&str) -> bool| {
        let fitting: Vec<&String> = dictionary.iter().filter(|token| fits(token)).collect();
        Some(fitting[start.checked_rem(fitting.len())?].as_str())
    };
    let is_number = |token: &str| token.starts_with(|c: char| c.is_ascii_digit());
    let new = match choice {
        0 | 1 if is_number(old) => find(&is_number)?.into(),
        0 | 1 if old.starts_with('[') => find(&|token| token.starts_with('['))?.into(),
        0..=2 => find(&|token| !token.contains(['(', ' ', '^', '*', '#']))?.into(),
        3 => other.into(),
        4 | 5 => match find(&|token| token.contains(['(', '^']) || token.starts_with(' '))? {
            call if call.starts_with('(') && choice == 4 => format!("{call}{old} {other})"),
            call if call.starts_with('(') || call.ends_with('(') => format!("{call}{old})"),
            infix if infix.ends_with([' ', '^']) => format!("{old}{infix}{other}"),
            suffix => format!("{old}{suffix}"),
        },
        _ => return None,
    };
    let text = [&text[..place.start], &new, &text[place.end..]].concat();
    data.get_mut(..text.len())?.copy_from_slice(text.as_bytes());
    Some(text.len())
}

/// The numbers, words and bracketed groups of `text`.
fn operands(text: &str) -> Vec<Range<usize>> {
    let (mut found, mut open, mut word) = (Vec::new(), Vec::new(), None);
    for (at, c) in text.char_indices().chain([(text.len(), ' ')]) {
        if c.is_alphanumeric() || c == '°' || (word.is_some() && "._-".contains(c)) {
            word.get_or_insert(at);
            continue;
        }
        found.extend(word.take().map(|start| start..at));
        match c {
            '(' | '[' => open.push(at),
            ')' | ']' => found.extend(open.pop().map(|start| start..at + 1)),
            _ => {}
        }
    }
    found
}

/// The tokens of a libFuzzer dictionary file that are text.
pub fn tokens(file: &str) -> Vec<String> {
    let unescape = |line: &str| {
        let (mut rest, mut bytes) = (line.strip_prefix('"')?.strip_suffix('"')?, Vec::new());
        while let Some((plain, escaped)) = rest.split_once('\\') {
            let (byte, length) = match escaped.strip_prefix('x') {
                Some(digits) => (u8::from_str_radix(digits.get(..2)?, 16).ok()?, 3),
                None => (escaped.bytes().next()?, 1),
            };
            bytes.extend(plain.bytes().chain([byte]));
            rest = &escaped[length..];
        }
        bytes.extend(rest.bytes());
        String::from_utf8(bytes).ok()
    };
    file.lines().filter_map(unescape).collect()
}

/// Makes the target mutate by the tokens of the dictionary `$name`, as well as by bytes.
#[macro_export]
macro_rules! mutate_tokens {
    ($name:literal) => {
        static TOKENS: std::sync::LazyLock<Vec<String>> = std::sync::LazyLock::new(|| {
            $crate::mutation::tokens(include_str!(concat!("../dictionaries/", $name, ".dict")))
        });

        libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, limit: usize, seed: u32| {
            $crate::mutation::mutate(data, size, seed, &TOKENS)
                .filter(|&size| size <= limit)
                .unwrap_or_else(|| libfuzzer_sys::fuzzer_mutate(data, size, limit))
        });
    };
}
