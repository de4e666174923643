use engmath::kif::{Agent, Ontology};
use engmath::{Error, ErrorKind};
use engmath_tests::reference_data;

fn read(text: &str) -> Ontology {
    Ontology::read([("test.lisp", text)]).unwrap()
}

fn workshop() -> Ontology {
    read(include_str!("../fixtures/kif/workshop.lisp"))
}

fn convert(ontology: &Ontology, quantity: &str, unit: &str) -> f64 {
    ontology.registry().convert(quantity, &ontology.registry().parse(unit).unwrap()).unwrap()
}

fn mentions(errors: &[Error], words: &str) -> bool {
    errors.iter().any(|error| error.message().contains(words))
}

#[test]
fn definitions_enter_a_registry_as_written() {
    let shop = workshop();
    assert_eq!(convert(&shop, "1 plank", "meter"), 2.4);
    assert_eq!(convert(&shop, "1 mile", "meter"), 1600.0);
    assert_eq!(convert(&shop, "1 farthing/thumb", "crown/plank"), 0.4);
    assert_eq!(shop.registry().system("shop_unit").unwrap().base_units().len(), 3);
    assert!(mentions(shop.warnings(), "`Mile` is 1600 m here, but 1609.344 m"));
}

#[test]
fn faults_are_reported_and_axioms_listed() {
    let shop = workshop();
    let errors: Vec<_> = shop.errors().iter().map(|error| (error.kind(), error.line())).collect();
    assert_eq!(errors, [(ErrorKind::Mismatch, Some(26)), (ErrorKind::Mismatch, Some(28))]);
    assert!(mentions(
        shop.errors(),
        "`Shift` is ill-dimensioned: it is declared to be length, but its definition is time"
    ));
    let axioms: Vec<_> = shop.unevaluated().iter().map(|axiom| axiom.subject()).collect();
    assert_eq!(axioms, ["Shop-Unit", "Long-Quantity"]);
}

#[test]
fn a_basis_with_force_composes_mass_but_not_money() {
    let shop = workshop();
    let [system] = shop.systems() else { panic!("{:?}", shop.systems()) };
    assert!(system.is_orthogonal() && !system.is_complete());
    assert_eq!(system.missing().collect::<Vec<_>>(), ["Money-Dimension", "Price-Dimension"]);
}

#[test]
fn a_dimension_that_no_file_defines_is_missing() {
    let ontology =
        read("(= (base-units s) (setof meter)) (= (quantity.dimension ducat) coin-dimension)");
    assert_eq!(ontology.systems()[0].missing().collect::<Vec<_>>(), ["coin-dimension"]);
}

#[test]
fn a_dependent_basis_is_not_orthogonal() {
    let ontology = read("(= (base-units s) (setof meter kilogram second-of-time newton))");
    assert_eq!(ontology.systems()[0].redundant().collect::<Vec<_>>(), ["newton"]);
    assert!(ontology.registry().system("s").is_err());
}

#[test]
fn a_world_of_its_own_needs_no_known_unit() {
    let ontology = read(
        "(define-individual length-dimension (physical-dimension))
         (define-individual ell-of-ur (unit-of-measure) :axiom-def (= (quantity.dimension ell-of-ur) length-dimension))
         (define-individual thumb-of-ur (unit-of-measure) := (/ ell-of-ur 30))
         (= (base-units ur) (setof thumb-of-ur))",
    );
    assert_eq!(convert(&ontology, "2 ell_of_ur", "thumb_of_ur"), 60.0);
    assert!(ontology.systems()[0].is_complete() && ontology.errors().is_empty());
}

#[test]
fn definitions_that_cannot_hold_are_named() {
    for (text, words) in [
        (
            "(defobject a := (* 2 b)) (defobject b := (* 2 a))",
            "`a` cannot be defined: its definition is circular",
        ),
        ("(defobject a := (* -2 meter))", "must be positive"),
        ("(defobject a := (* 2 nowhere))", "`nowhere` is not defined"),
        ("(defobject a := meter) (defobject a := foot)", "two different definitions"),
        ("(system-of-units s)", "has no `base-units`"),
    ] {
        assert!(mentions(read(text).errors(), words), "{text}: {:?}", read(text).errors());
    }
    let error = Ontology::read([("a", "(a b)"), ("b", "\n(define-individual x")]).unwrap_err();
    assert_eq!((error.file(), error.line()), (Some("b"), Some(2)));
}

#[test]
fn a_long_chain_of_forward_references_loads() {
    let chain: String =
        (0..1000).map(|i| format!("(defobject u{i}x := (* 1 u{}x))", i + 1)).collect();
    assert_eq!(convert(&read(&(chain + "(defobject u1000x := foot)")), "3 u0x", "u1000x"), 3.0);
}

#[test]
fn the_agent_uses_the_ontology_beside_the_built_in_units() {
    let mut agent = Agent::with_ontology(&workshop());
    assert_eq!(agent.reply("(ask (magnitude mile kilometer))"), "(reply 1.6)\n");
    assert_eq!(agent.reply("(ask (magnitude-in-system-of-units plank shop-unit))"), "(reply 96)\n");
    assert_eq!(
        agent.reply("(ask (= (quantity.dimension (/ crown foot)) price-dimension))"),
        "(reply true)\n"
    );
    assert!(agent.reply("(ask warmth)").starts_with("(error definition"));
}

fn original(name: &str) -> String {
    std::fs::read_to_string(reference_data("engmath-kif").join(format!("{name}.lisp"))).unwrap()
}

#[test]
#[ignore = "needs ENGMATH_REFERENCE_DATA"]
fn the_original_files_load_in_any_order() {
    let mut files = ["physical-quantities", "standard-dimensions", "standard-units"]
        .map(|name| (name, original(name)));
    for _ in 0..files.len() {
        files.rotate_left(1);
        let ontology =
            Ontology::read(files.iter().map(|(name, text)| (*name, text.as_str()))).unwrap();
        let [celsius] = ontology.errors() else { panic!("{:?}", ontology.errors()) };
        assert!(celsius.message().starts_with("`Degree-Celcius` is ill-dimensioned"));
        assert!(mentions(ontology.warnings(), "`Degree-Rankine` is 1.8 K"));
        assert!(mentions(ontology.warnings(), "`Atom-Gram` cannot be converted"));
        assert_eq!(convert(&ontology, "1 mile", "meter"), 1609.0);
        assert_eq!(convert(&ontology, "1 mega_byte", "bit"), 8.0 * 1024.0 * 1024.0);

        let [si] = ontology.systems() else { panic!("{:?}", ontology.systems()) };
        let mut missing: Vec<&str> = si.missing().collect();
        missing.sort_unstable();
        assert!(si.is_orthogonal());
        assert_eq!(
            missing,
            ["Currency-Dimension", "Hardness-Dimension", "Number-Of-Bits-Dimension"]
        );

        // Nothing that is defined goes unmentioned.
        let report = format!("{ontology:?}").to_lowercase();
        for name in files.iter().flat_map(|(_, text)| defined_names(text)) {
            let is_unit = ontology.units().map(|(name, _)| name);
            let is_dimension = ontology.dimensions().map(|(name, _)| name);
            let has_axiom = ontology.unevaluated().iter().map(|axiom| axiom.subject());
            let found = is_unit
                .chain(is_dimension)
                .chain(has_axiom)
                .any(|own| own.eq_ignore_ascii_case(&name));
            assert!(
                found || report.contains(&format!("`{name}`")) || name == "the-number-pi",
                "{name}"
            );
        }
    }
}

fn defined_names(text: &str) -> Vec<String> {
    let lines = text.lines().map(str::to_lowercase).filter(|line| line.starts_with("(define-"));
    lines.filter_map(|line| Some(line.split_whitespace().nth(1)?.to_owned())).collect()
}

#[test]
#[ignore = "needs ENGMATH_REFERENCE_DATA"]
fn the_manual_maps_every_name_of_the_ontology() {
    let page = include_str!("../../docs/ontology-map.md");
    let names = defined_names(&original("physical-quantities"));
    assert_eq!(names.len(), 28);
    names.iter().for_each(|name| assert!(page.contains(&format!("\n| `{name}` |")), "{name}"));
}
