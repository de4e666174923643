//! Putting definitions in an order in which each follows what it uses.

use crate::syntax::{Faults, Word};

/// Orders `0..names.len()`, given what each uses and where. A cycle is reported once, and what
/// lies on it or depends on it is left out.
pub fn dependencies_first(
    names: &[&Word],
    uses: &[Vec<(usize, &Word)>],
    faults: &mut Faults,
) -> Vec<usize> {
    #[derive(Clone, Copy, PartialEq)]
    enum State {
        Waiting,
        Open,
        Done,
        Spoiled,
    }
    let (mut states, mut order) = (vec![State::Waiting; names.len()], Vec::new());
    for start in 0..names.len() {
        // Each open definition, and how many of its uses have been followed.
        let mut path: Vec<(usize, usize)> = Vec::new();
        if states[start] == State::Waiting {
            path.push((start, 0));
        }
        while let Some((item, followed)) = path.pop() {
            states[item] = State::Open;
            let Some(&(used, word)) = uses[item].get(followed) else {
                states[item] = State::Done;
                order.push(item);
                continue;
            };
            path.push((item, followed + 1));
            match states[used] {
                State::Done => continue,
                State::Waiting => {
                    path.push((used, 0));
                    continue;
                }
                State::Spoiled => {}
                State::Open => {
                    let cycle = path.iter().map(|&(open, _)| open).skip_while(|&open| open != used);
                    let cycle: Vec<&str> =
                        cycle.chain([used]).map(|at| names[at].text.as_str()).collect();
                    faults.report(word.span, format!(
                        "`{}` is defined from itself ({}); define one of these from something else",
                        cycle[0],
                        cycle.join(" → "),
                    ));
                }
            }
            path.drain(..).for_each(|(open, _)| states[open] = State::Spoiled);
        }
    }
    order
}
