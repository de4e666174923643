//! The nearest known name to a misspelled one.

use alloc::vec::Vec;

/// The candidate that `name` most likely misspells, if any is close. Letter case costs nothing.
pub fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let mut nearest = Nearest::to(name);
    for candidate in candidates {
        nearest.offer(candidate);
    }
    nearest.found()
}

/// The search that [`nearest`] makes, for candidates that come from several loops.
#[derive(Debug)]
pub struct Nearest<'a> {
    wanted: Vec<char>,
    best: Option<(usize, &'a str)>,
}

impl<'a> Nearest<'a> {
    /// Starts a search for what `name` misspells.
    pub fn to(name: &str) -> Self {
        Self { wanted: folded(name), best: None }
    }

    /// Keeps `candidate` if it is close, and the closest so far. Of equals, the first in byte order.
    pub fn offer(&mut self, candidate: &'a str) {
        let length = self.wanted.len();
        let allowed = length.div_ceil(3).min(4);
        if candidate.chars().count().abs_diff(length) > allowed {
            return;
        }
        let edits = distance(&self.wanted, &folded(candidate));
        if edits <= allowed
            && edits < length
            && self.best.is_none_or(|best| (edits, candidate) < best)
        {
            self.best = Some((edits, candidate));
        }
    }

    /// The closest candidate, if any was close.
    pub fn found(&self) -> Option<&'a str> {
        Some(self.best?.1)
    }
}

fn folded(text: &str) -> Vec<char> {
    let mut letters = Vec::new();
    for c in text.chars() {
        for lower in c.to_lowercase() {
            letters.push(lower);
        }
    }
    letters
}

/// The fewest insertions, deletions, replacements and swaps of neighbours from `a` to `b`.
fn distance(a: &[char], b: &[char]) -> usize {
    let mut before: Vec<usize> = Vec::new();
    let mut last: Vec<usize> = (0..=b.len()).collect();
    for (i, x) in a.iter().enumerate() {
        let mut row = alloc::vec![i + 1];
        for (j, y) in b.iter().enumerate() {
            let mut best = (last[j] + usize::from(x != y)).min(last[j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && *x == b[j - 1] && a[i - 1] == *y {
                best = best.min(before[j - 1] + 1);
            }
            row.push(best);
        }
        before = core::mem::replace(&mut last, row);
    }
    last[b.len()]
}
