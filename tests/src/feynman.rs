//! The 120 equations of the AI Feynman data set (Udrescu and Tegmark), read from the reference
//! data, with an `f64` evaluator that knows nothing of engmath.

use std::collections::HashMap;

use crate::reference_data;

/// The symbols of the data set's base units, in the order of [`Variable::exponents`].
pub const BASIS: [&str; 5] = ["m", "s", "kg", "K", "V"];

/// The one equation that is inconsistent as published.
pub const INCONSISTENT: &str = "I.43.16";

/// A named quantity of an equation.
#[derive(Clone, Debug)]
pub struct Variable {
    /// Its name in the formula.
    pub name: String,
    /// The exponent of each unit of [`BASIS`].
    pub exponents: [i32; 5],
    /// The range that the data set samples it from; empty for an output.
    pub range: (f64, f64),
}

/// `output = formula`.
#[derive(Clone, Debug)]
pub struct Equation {
    /// Its name in the data set.
    pub name: String,
    /// The left side.
    pub output: Variable,
    /// The variables of the right side.
    pub inputs: Vec<Variable>,
    /// The right side.
    pub formula: Expr,
}

/// A formula. Whatever has no variable in it is folded to a number.
#[derive(Clone, Debug)]
pub enum Expr {
    /// A number.
    Number(f64),
    /// The input at this position.
    Input(usize),
    /// `+`, `-`, `*`, `/` or `^`.
    Binary(char, Box<Expr>, Box<Expr>),
    /// `neg`, `sqrt`, `exp`, `ln`, `sin`, `cos`, `tanh`, `asin` or `acos`.
    Call(&'static str, Box<Expr>),
}

impl Expr {
    /// The value for these inputs.
    pub fn evaluate(&self, inputs: &[f64]) -> f64 {
        match self {
            Self::Number(value) => *value,
            Self::Input(position) => inputs[*position],
            Self::Binary(operator, left, right) => {
                let (a, b) = (left.evaluate(inputs), right.evaluate(inputs));
                match operator {
                    '+' => a + b,
                    '-' => a - b,
                    '*' => a * b,
                    '/' => a / b,
                    _ => a.powf(b),
                }
            }
            Self::Call(name, argument) => {
                let (.., function) =
                    FUNCTIONS.iter().find(|(_, ours, _)| ours == name).expect("a known function");
                function(argument.evaluate(inputs))
            }
        }
    }

    fn folded(self) -> Self {
        let is_number = |expr: &Self| matches!(expr, Self::Number(_));
        match &self {
            Self::Binary(_, a, b) if is_number(a) && is_number(b) => {
                Self::Number(self.evaluate(&[]))
            }
            Self::Call(_, a) if is_number(a) => Self::Number(self.evaluate(&[])),
            _ => self,
        }
    }
}

/// The data set's name for a function, ours, and the function.
type Function = (&'static str, &'static str, fn(f64) -> f64);

const FUNCTIONS: [Function; 9] = [
    ("-", "neg", |x| -x),
    ("sqrt", "sqrt", f64::sqrt),
    ("exp", "exp", f64::exp),
    ("ln", "ln", f64::ln),
    ("sin", "sin", f64::sin),
    ("cos", "cos", f64::cos),
    ("tanh", "tanh", f64::tanh),
    ("arcsin", "asin", f64::asin),
    ("arccos", "acos", f64::acos),
];

impl Equation {
    /// The `number`th of a fixed sequence of points spread over the inputs' ranges.
    pub fn sample(&self, number: u32) -> Vec<f64> {
        let inputs =
            self.inputs.iter().zip([2.0, 3.0, 5.0, 7.0, 11.0, 13.0, 17.0, 19.0, 23.0, 29.0]);
        let at = |prime: f64| (f64::from(number + 1) * prime.sqrt()).fract();
        inputs
            .map(|(Variable { range: (low, high), .. }, prime)| low + (high - low) * at(prime))
            .collect()
    }

    /// Whether the equation holds whatever the size of each base unit, judged by numbers alone.
    pub fn is_homogeneous(&self) -> bool {
        let point = self.sample(0);
        (0..BASIS.len()).all(|base| {
            let grow = |variable: &Variable| 1.01_f64.powi(variable.exponents[base]);
            let grown: Vec<f64> =
                point.iter().zip(&self.inputs).map(|(x, input)| x * grow(input)).collect();
            let expected = self.formula.evaluate(&point) * grow(&self.output);
            (self.formula.evaluate(&grown) / expected - 1.0).abs() < 1e-11
        })
    }

    /// The equation with each variable in turn multiplied by a base unit, wherever that matters.
    pub fn alterations(&self) -> Vec<Self> {
        let altered = (0..=self.inputs.len()).map(|position| {
            let mut equation = self.clone();
            let variable = equation.inputs.get_mut(position).unwrap_or(&mut equation.output);
            variable.exponents[position % BASIS.len()] += 1;
            equation.name = format!("{} with {} altered", self.name, variable.name);
            equation
        });
        altered.filter(|equation| !equation.is_homogeneous()).collect()
    }
}

/// All 120 equations.
pub fn equations() -> Vec<Equation> {
    let exponents: HashMap<String, [i32; 5]> = rows("units.csv")
        .iter()
        .map(|row| {
            (
                row["Variable"].clone(),
                ["m", "s", "kg", "T", "V"].map(|base| row[base].parse().expect("an exponent")),
            )
        })
        .collect();
    let variable =
        |name: &String, range| Variable { name: name.clone(), exponents: exponents[name], range };
    let rows = rows("FeynmanEquations.csv").into_iter().chain(rows("BonusEquations.csv"));
    rows.map(|row| {
        // The column `# variables` is wrong in ten rows, so the names are counted instead.
        let numbers = (1..=10).filter(|n| !row[&format!("v{n}_name")].is_empty());
        let bound = |n: i32, end: &str| row[&format!("v{n}_{end}")].parse().expect("a bound");
        let inputs: Vec<Variable> = numbers
            .map(|n| variable(&row[&format!("v{n}_name")], (bound(n, "low"), bound(n, "high"))))
            .collect();
        let text = row["Formula"].replace("**", "^").replace(' ', "");
        let mut parser = Parser { rest: &text, inputs: &inputs };
        let formula = parser.binary(0);
        assert_eq!(parser.rest, "", "in {text}");
        Equation {
            name: row["Filename"].clone(),
            output: variable(&row["Output"], (0.0, 0.0)),
            inputs,
            formula,
        }
    })
    .collect()
}

fn rows(file: &str) -> Vec<HashMap<String, String>> {
    let mut reader =
        csv::Reader::from_path(reference_data("feynman").join(file)).expect("a readable file");
    let header = reader.headers().expect("a header").clone();
    let records = reader
        .records()
        .map(|record| record.expect("a row"))
        .filter(|record| !record[0].is_empty());
    records
        .map(|record| {
            header.iter().zip(&record).map(|(k, v)| (k.to_owned(), v.trim().to_owned())).collect()
        })
        .collect()
}

/// Reads Python's arithmetic.
struct Parser<'a> {
    rest: &'a str,
    inputs: &'a [Variable],
}

impl Parser<'_> {
    fn eat(&mut self, choices: &str) -> Option<char> {
        let found = self.rest.chars().next().filter(|c| choices.contains(*c))?;
        self.rest = &self.rest[1..];
        Some(found)
    }

    fn binary(&mut self, level: usize) -> Expr {
        let Some(operators) = ["+-", "*/"].get(level) else { return self.unary() };
        let mut left = self.binary(level + 1);
        while let Some(operator) = self.eat(operators) {
            left = Expr::Binary(operator, left.into(), self.binary(level + 1).into()).folded();
        }
        left
    }

    fn unary(&mut self) -> Expr {
        if self.eat("-").is_some() {
            return Expr::Call("neg", self.unary().into()).folded();
        }
        let base = self.atom();
        match self.eat("^") {
            Some(operator) => Expr::Binary(operator, base.into(), self.unary().into()).folded(),
            None => base,
        }
    }

    fn atom(&mut self) -> Expr {
        if self.eat("(").is_some() {
            let inside = self.binary(0);
            self.eat(")").expect("a closing bracket");
            return inside;
        }
        let end = self.rest.find(|c: char| !c.is_alphanumeric() && !"_.".contains(c));
        let word;
        (word, self.rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        if let Some((_, name, _)) = FUNCTIONS.iter().find(|(theirs, ..)| *theirs == word) {
            Expr::Call(name, self.atom().into()).folded()
        } else if let Some(position) = self.inputs.iter().position(|input| input.name == word) {
            Expr::Input(position)
        } else if word == "pi" {
            Expr::Number(std::f64::consts::PI)
        } else {
            Expr::Number(
                word.parse().unwrap_or_else(|_| panic!("`{word}` is not a number or a variable")),
            )
        }
    }
}
