//! The reference table of quantities as people type them.

use engmath_tests::reference_data;

use crate::{convert, is_close};

#[test]
#[ignore = "needs ENGMATH_REFERENCE_DATA"]
fn every_row_holds() {
    let table = std::fs::read_to_string(reference_data("../cases/quantity-text.tsv")).unwrap();
    let mut rows = 0;
    for line in table.lines().skip(1) {
        let [_, input, target, expected] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("a row has four fields: {line}");
        };
        let found = convert(input, target);
        let holds = expected.split('|').any(|allowed| match (&found, allowed.strip_prefix('=')) {
            (Err(error), _) => {
                allowed == "error" && error.span().is_some() && error.hint().is_some()
            }
            (Ok(found), Some(exact)) => found.to_bits() == exact.parse::<f64>().unwrap().to_bits(),
            (Ok(found), None) => allowed.parse().is_ok_and(|expected| is_close(*found, expected)),
        });
        assert!(holds, "{line}: {found:?}");
        rows += 1;
    }
    assert!(rows >= 70, "only {rows} rows");
}
