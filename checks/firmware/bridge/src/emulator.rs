//! An emulator, as a child process.

use std::env;
use std::io::{BufRead, BufReader, Lines, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};

use crate::event::{self, Event};

/// A microcontroller that has an emulator.
#[derive(Clone, Copy, Debug)]
pub enum Chip {
    Rp2040,
    Stm32f103,
    Stm32f411,
}

pub struct Emulator {
    process: Child,
    events: Lines<BufReader<ChildStdout>>,
    answers: ChildStdin,
}

impl Emulator {
    /// Starts the release build of a program.
    pub fn start(chip: Chip, program: &str) -> Self {
        let (interpreter, arguments, target): (_, &[_], _) = match chip {
            Chip::Rp2040 => ("node", &["rp2040/main.mjs"], "thumbv6m-none-eabi"),
            Chip::Stm32f103 => ("python3", &["stm32/main.py", "f103"], "thumbv7m-none-eabi"),
            Chip::Stm32f411 => ("python3", &["stm32/main.py", "f411"], "thumbv7em-none-eabihf"),
        };
        let emulators = Path::new(env!("CARGO_MANIFEST_DIR")).join("../emulators");
        let builds =
            env::var("FIRMWARE_BUILDS").expect("start these tests with checks/firmware/run");
        let mut process = Command::new(interpreter)
            .current_dir(emulators)
            .args(arguments)
            .arg(format!("{builds}/{target}/release/{program}"))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap_or_else(|error| panic!("cannot start {interpreter}: {error}"));
        Self {
            events: BufReader::new(process.stdout.take().unwrap()).lines(),
            answers: process.stdin.take().unwrap(),
            process,
        }
    }

    /// The next event and its time.
    pub fn next_event(&mut self) -> (u64, Event) {
        let line = self.events.next().expect("the emulator exited").unwrap();
        event::parse(&line).unwrap_or_else(|| panic!("not an event: {line}"))
    }

    pub fn answer(&mut self, byte: u8) {
        self.answers.write_all(&[byte]).expect("the emulator exited");
    }
}

impl Drop for Emulator {
    fn drop(&mut self) {
        // Firmware never ends. After a crash there is nothing left to kill, which is no error.
        self.process.kill().ok();
        self.process.wait().ok();
    }
}
