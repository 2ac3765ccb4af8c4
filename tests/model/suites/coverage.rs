//! Every public method is in the mix.

use std::collections::BTreeSet;
use std::path::Path;

use super::sequences::{SEEDS, STEPS};
use crate::bench::Bench;
use crate::random::Random;
use crate::report::attempt;
use crate::rig::CALLED;

/// The name that a type has in the source, and the name under which the rig notes its methods.
const TYPES: [(&str, &str); 14] = [
    ("Us2066", "Lcd"),
    ("Lcd", "Lcd"),
    ("Hd44780", "Lcd"),
    ("Hd66717", "Lcd"),
    ("St7032", "Lcd"),
    ("CharacterDisplay", "CharacterDisplay"),
    ("Frame", "Frame"),
    ("Terminal", "Terminal"),
    ("Menu", "Menu"),
    ("Backpack", "Backpack"),
    ("Pcf8574", "Backpack"),
    ("Mcp23008", "Backpack"),
    ("Mcp23017", "Backpack"),
    ("Hc595", "Hc595"),
];

/// The public methods of those types in one file, which rustfmt has laid out.
fn methods_in(source: &str) -> Vec<String> {
    let (mut methods, mut lines) = (Vec::new(), source.lines());
    while let Some(line) = lines.next() {
        let head = line.trim_start();
        let (is_macro, is_trait) = (head.starts_with("methods!"), head.starts_with("pub trait"));
        let is_impl = head.starts_with("impl") && !head.contains(" for ");
        let mut words = head.split(|it: char| !it.is_alphanumeric());
        let owner = match words.find_map(|word| TYPES.iter().find(|it| it.0 == word)) {
            Some((_, owner)) if is_impl || is_trait => owner,
            _ if is_macro => "Lcd",
            _ => continue,
        };
        let end = line.replace(head, "}");
        let body =
            Vec::from_iter(lines.by_ref().take_while(|line| *line != end).map(str::trim_start));
        for (nth, line) in body.iter().enumerate() {
            let public = if is_trait { Some(*line) } else { line.strip_prefix("pub ") };
            let Some((qualifier, rest)) = public.and_then(|it| it.split_once("fn ")) else {
                continue;
            };
            let name = rest.split(['(', '<']).next().unwrap();
            let gives_future =
                body[nth..].concat().split(['{', ';']).next().unwrap().contains("impl Future");
            if qualifier == "async " || qualifier.is_empty() && (is_macro || gives_future) {
                methods.push(format!("async {owner}::{name}"));
            }
            if matches!(qualifier, "" | "const ") && !gives_future {
                methods.push(format!("{owner}::{name}"));
            }
        }
    }
    methods
}

fn methods_under(path: &Path) -> Vec<String> {
    match path.read_dir() {
        // The simulator has types of the same names.
        Ok(_) if path.ends_with("sim") => Vec::new(),
        Ok(entries) => entries.flat_map(|entry| methods_under(&entry.unwrap().path())).collect(),
        Err(_) => methods_in(&std::fs::read_to_string(path).unwrap_or_default()),
    }
}

#[test]
fn the_random_sequences_call_every_public_method() {
    let public =
        BTreeSet::from_iter(methods_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")));
    let mut called = BTreeSet::new();
    for seed in 0..SEEDS {
        let mut random = Random::new(seed);
        let steps = random.steps(STEPS);
        _ = attempt(|| Bench::after(&random.setup, &steps));
        called.extend(CALLED.take().into_iter().map(String::from));
        if called.is_superset(&public) {
            break;
        }
    }
    let [missing, unknown] = [&public - &called, &called - &public];
    assert!(
        missing.is_empty(),
        "add these to `step.rs`, the rig, the model and `random.rs`: {missing:?}"
    );
    assert!(unknown.is_empty(), "the search of the source has overlooked {unknown:?}");
}
