//! The README's first example must be the crate's, which is also run on the simulator.

#[test]
fn the_example_is_the_one_that_runs_as_a_doctest() {
    let crate_doc =
        include_str!("../../src/lib.rs").lines().filter_map(|line| line.strip_prefix("//!"));
    let tested = code_block("```", crate_doc.map(str::trim).filter(|line| !line.starts_with('#')));
    assert!(tested.len() > 5);
    assert_eq!(
        code_block("```rust", include_str!("../../README.md").lines().map(str::trim)),
        tested
    );
}

fn code_block<'a>(opening: &str, lines: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    lines.skip_while(|&line| line != opening).skip(1).take_while(|&line| line != "```").collect()
}
