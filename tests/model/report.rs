//! Runs lists of steps on all cores, and reports the shortest failing list of each kind.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Mutex, Once};
use std::thread;

use crate::bench::Bench;
use crate::setup::Setup;
use crate::step::Step;

/// How many failures with the same message are shrunk and shown.
const SHOWN: usize = 3;

thread_local! {
    /// Shrinking fails hundreds of times, and only the last message is of use.
    static IS_QUIET: Cell<bool> = const { Cell::new(false) };
}

#[derive(Default)]
pub struct Report(Mutex<BTreeMap<String, Kind>>);

#[derive(Default)]
struct Kind {
    count: usize,
    examples: Vec<String>,
}

impl Report {
    /// Calls `test` with each of `cases`, and fails if it has reported anything.
    pub fn on_each<T>(cases: impl Iterator<Item = T> + Send, test: impl Fn(&Self, T) + Sync) {
        let (report, cases) = (Self::default(), Mutex::new(cases));
        let next = || cases.lock().unwrap().next();
        thread::scope(|scope| {
            for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
                scope.spawn(|| std::iter::from_fn(next).for_each(|case| test(&report, case)));
            }
        });
        let kinds = report.0.into_inner().unwrap();
        let text = |(name, kind): (&String, &Kind)| {
            format!("\n=== {name} ({} times)\n{}", kind.count, kind.examples.join("\n"))
        };
        assert!(kinds.is_empty(), "{}", String::from_iter(kinds.iter().map(text)));
    }

    /// Gives the bench after `steps`, if they pass.
    pub fn run(&self, setup: &Setup, steps: &[Step]) -> Option<Bench> {
        self.check(setup, steps, |steps| Bench::after(setup, steps))
    }

    /// Gives the result of `test`, or reports the fewest of `steps` with which it panics.
    pub fn check<T>(
        &self,
        setup: &Setup,
        steps: &[Step],
        test: impl Fn(&[Step]) -> T,
    ) -> Option<T> {
        let message = match attempt(|| test(steps)) {
            Ok(result) => return Some(result),
            Err(message) => message,
        };
        let name = kind_of(&message);
        let is_shown = {
            let mut kinds = self.0.lock().unwrap();
            let kind = kinds.entry(name.clone()).or_default();
            kind.count += 1;
            kind.count <= SHOWN
        };
        if is_shown {
            let (steps, message) =
                shrunk(steps.to_vec(), message, |steps| attempt(|| test(steps)).err());
            let example = format!("{setup}\n{steps:?}\n{message}\n");
            self.0.lock().unwrap().get_mut(&name).unwrap().examples.push(example);
        }
        None
    }
}

/// Turns a panic into its message.
pub fn attempt<T>(test: impl FnOnce() -> T) -> Result<T, String> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let print = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IS_QUIET.get() {
                print(info)
            }
        }));
    });
    IS_QUIET.set(true);
    let end = panic::catch_unwind(AssertUnwindSafe(test));
    IS_QUIET.set(false);
    end.map_err(|cause| match cause.downcast::<String>() {
        Ok(message) => message.replace("assertion `left == right` failed: ", ""),
        Err(cause) => cause.downcast_ref::<&str>().unwrap_or(&"a panic").to_string(),
    })
}

/// A message without its values.
fn kind_of(message: &str) -> String {
    message.split(|it: char| it == ':' || it == '\n' || it.is_ascii_digit()).next().unwrap().into()
}

/// Leaves out steps, for as long as the rest fails in the same way.
fn shrunk(
    mut steps: Vec<Step>,
    mut message: String,
    failure: impl Fn(&[Step]) -> Option<String>,
) -> (Vec<Step>, String) {
    for length in [8, 1, 2, 1] {
        for start in (0..steps.len()).rev().step_by(length) {
            let rest =
                [&steps[..start.min(steps.len())], &steps[(start + length).min(steps.len())..]]
                    .concat();
            if let Some(again) = failure(&rest).filter(|again| kind_of(again) == kind_of(&message))
            {
                (steps, message) = (rest, again);
            }
        }
    }
    (steps, message)
}
