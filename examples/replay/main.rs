//! Replays a logic-analyser capture, and prints what the display showed and what went wrong.
//!
//! `cargo run --example replay --features sim -- capture.vcd`

mod arguments;
mod report;

use std::error::Error;
use std::ffi::OsString;
use std::fs::File;
use std::io;
use std::process::ExitCode;

use arguments::{Arguments, USAGE};
use hd44780_lcd::sim::replay::Error::{AmbiguousChannels, MissingChannels};

fn main() -> ExitCode {
    let words: Vec<OsString> = std::env::args_os().skip(1).collect();
    if words.is_empty() || words.iter().any(|word| word == "--help" || word == "-h") {
        println!("{USAGE}");
        return ExitCode::SUCCESS;
    }
    let Err(error) = run(words) else { return ExitCode::SUCCESS };
    // A reader such as `head` may close the pipe once it has seen enough.
    if error.downcast_ref().is_some_and(|io: &io::Error| io.kind() == io::ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    eprintln!("error: {error}");
    if let Some(MissingChannels { .. } | AmbiguousChannels { .. }) = error.downcast_ref() {
        eprintln!("Say which channel carries each signal, as in: --map RS=D0,E=D1");
    }
    ExitCode::FAILURE
}

fn run(words: Vec<OsString>) -> Result<(), Box<dyn Error>> {
    let arguments = Arguments::parse(words)?;
    let path = arguments.path.display();
    let capture =
        File::open(&arguments.path).map_err(|error| format!("cannot open {path}: {error}"))?;
    report::print(capture, &arguments, &mut io::stdout().lock())
}
