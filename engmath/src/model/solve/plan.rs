//! The order of solving: match equations to unknowns, then split them into blocks.

use alloc::collections::VecDeque;
use alloc::{vec, vec::Vec};

/// Which variables each statement has, and which one it is solved for.
pub(super) struct Structure {
    /// For each statement, its variables, each once.
    pub(super) variables: Vec<Vec<usize>>,
    /// For each variable, the equation that is solved for it.
    pub(super) solved_by: Vec<Option<usize>>,
    /// For each statement, the variable that it is solved for.
    solves: Vec<Option<usize>>,
}

/// Statements that are solved together. A block without unknowns is one statement to check.
pub(super) struct Block {
    pub(super) statements: Vec<usize>,
    pub(super) unknowns: Vec<usize>,
    /// The earlier blocks whose unknowns it uses, in order.
    pub(super) parents: Vec<usize>,
    /// The statements to check that need this block and no later one.
    pub(super) checks: Vec<usize>,
    /// The other blocks that those checks need.
    pub(super) rivals: Vec<usize>,
}

impl Structure {
    /// Finds a maximum matching. Of `equations` that compete for a variable, the earlier wins.
    pub(super) fn new(variables: Vec<Vec<usize>>, count: usize, equations: &[usize]) -> Self {
        let solves = vec![None; variables.len()];
        let mut structure = Self { variables, solved_by: vec![None; count], solves };
        structure.peel(equations);
        while structure.augment(equations) {}
        structure
    }

    fn pair(&mut self, equation: usize, variable: usize) {
        self.solves[equation] = Some(variable);
        self.solved_by[variable] = Some(equation);
    }

    fn unmatched_in(&self, equation: usize) -> Option<usize> {
        self.variables[equation].iter().copied().find(|&one| self.solved_by[one].is_none())
    }

    /// Matches each equation that has one unknown left, so that a redundant equation is left over
    /// as a check and does not tie others into a block.
    fn peel(&mut self, equations: &[usize]) {
        let mut users = vec![Vec::new(); self.solved_by.len()];
        for &equation in equations {
            self.variables[equation].iter().for_each(|&one| users[one].push(equation));
        }
        let mut left: Vec<usize> = self.variables.iter().map(Vec::len).collect();
        let mut ready: VecDeque<usize> =
            equations.iter().copied().filter(|&equation| left[equation] == 1).collect();
        while let Some(equation) = ready.pop_front() {
            let Some(variable) = self.unmatched_in(equation) else { continue };
            self.pair(equation, variable);
            for &user in &users[variable] {
                left[user] -= 1;
                ready.extend((left[user] == 1).then_some(user));
            }
        }
    }

    /// One phase of Pothen and Fan's search for disjoint augmenting paths.
    fn augment(&mut self, equations: &[usize]) -> bool {
        let mut seen = vec![false; self.solved_by.len()];
        let mut grew = false;
        for &start in equations {
            if self.solves[start].is_some() {
                continue;
            }
            let mut path = vec![(start, 0)];
            while let Some((equation, next)) = path.pop() {
                if let Some(free) = (next == 0).then(|| self.unmatched_in(equation)).flatten() {
                    seen[free] = true;
                    self.pair(equation, free);
                    for (equation, next) in path.drain(..) {
                        self.pair(equation, self.variables[equation][next - 1]);
                    }
                    grew = true;
                } else if let Some(&variable) = self.variables[equation].get(next) {
                    path.push((equation, next + 1));
                    if !core::mem::replace(&mut seen[variable], true) {
                        path.extend(self.solved_by[variable].map(|owner| (owner, 0)));
                    }
                }
            }
        }
        grew
    }

    pub(super) fn is_solved_for_a_variable(&self, statement: usize) -> bool {
        self.solves[statement].is_some()
    }

    /// The blocks of `statements`, each after those that it needs.
    ///
    /// The matching may have picked equations that repeat each other and left the one that
    /// matters over. So the `stuck` variables are tied into one block with the `spare` equations
    /// that depend on them, and elimination chooses there.
    pub(super) fn blocks(
        &self,
        statements: &[usize],
        spare: &[usize],
        stuck: &[bool],
    ) -> Vec<Block> {
        let owners = |list: &Vec<usize>| list.iter().filter_map(|&v| self.solved_by[v]).collect();
        let mut needs: Vec<Vec<usize>> = self.variables.iter().map(owners).collect();
        let mut tied = vec![false; needs.len()];
        let mut pending = spare.to_vec();
        while let Some(equation) = pending.pop() {
            for &variable in self.variables[equation].iter().filter(|&&variable| stuck[variable]) {
                let Some(owner) = self.solved_by[variable] else { continue };
                needs[owner].push(equation);
                pending.extend((!core::mem::replace(&mut tied[owner], true)).then_some(owner));
            }
        }

        // Starting from the checks puts each soon after the choices that it may reject.
        let (checks, rest): (Vec<usize>, Vec<usize>) =
            statements.iter().partition(|&&statement| self.solves[statement].is_none());
        let mut place = vec![0; needs.len()];
        let mut blocks: Vec<Block> = Vec::new();
        for mut statements in components(&needs, checks.into_iter().chain(rest)) {
            statements.sort_unstable();
            statements.iter().for_each(|&statement| place[statement] = blocks.len());
            let mut unknowns: Vec<usize> =
                statements.iter().filter_map(|&statement| self.solves[statement]).collect();
            unknowns.sort_unstable();
            let needed = statements.iter().flat_map(|&statement| &needs[statement]);
            let mut parents: Vec<usize> =
                needed.map(|&other| place[other]).filter(|&other| other < blocks.len()).collect();
            parents.sort_unstable();
            parents.dedup();
            if let (true, Some((&last, others))) = (unknowns.is_empty(), parents.split_last()) {
                blocks[last].checks.extend(&statements);
                blocks[last].rivals.extend(others);
            }
            blocks.push(Block { statements, unknowns, parents, checks: vec![], rivals: vec![] });
        }
        blocks
    }
}

/// Tarjan's strongly connected components, each after those that it has edges to.
fn components(edges: &[Vec<usize>], starts: impl Iterator<Item = usize>) -> Vec<Vec<usize>> {
    const UNSEEN: usize = usize::MAX;
    const DONE: usize = usize::MAX - 1;
    // The lowest place on `open` that each node is known to reach.
    let mut low = vec![UNSEEN; edges.len()];
    let (mut open, mut found, mut path) = (Vec::new(), Vec::new(), Vec::new());
    for start in starts {
        path.extend((low[start] == UNSEEN).then_some((start, open.len(), 0)));
        while let Some((node, place, next)) = path.pop() {
            if low[node] == UNSEEN {
                low[node] = place;
                open.push(node);
            }
            match edges[node].get(next) {
                Some(&other) if low[other] == UNSEEN => {
                    path.extend([(node, place, next), (other, open.len(), 0)]);
                }
                Some(&other) => {
                    low[node] = low[node].min(low[other]);
                    path.push((node, place, next + 1));
                }
                None if low[node] == place => {
                    let component = open.split_off(place);
                    component.iter().for_each(|&member| low[member] = DONE);
                    found.push(component);
                }
                None => {}
            }
        }
    }
    found
}
