//! Makes captures, and replays them.

use std::fmt::Write;

use hd44780_lcd::sim::replay::{Error, Event, Options};
use hd44780_lcd::sim::{Panel, Simulator, ViolationKind};

pub const US: u64 = 1000;
pub const MS: u64 = 1_000_000;

/// A capture of a 4-bit bus, written edge by edge without the simulator.
pub struct Capture {
    pub text: String,
    pub now: u64,
    pub pulse_ns: u64,
}

impl Capture {
    pub fn new() -> Self {
        Self::with_names(["RS", "RW", "E", "D4", "D5", "D6", "D7"])
    }

    /// The channels have the codes `s`, `w`, `e` and `4` to `7`.
    pub fn with_names(names: [&str; 7]) -> Self {
        let mut text = String::from("$timescale 1 ns $end\n$scope module top $end\n");
        for (code, name) in "swe4567".chars().zip(names) {
            writeln!(text, "$var wire 1 {code} {name} $end").unwrap();
        }
        text += "$upscope $end\n$enddefinitions $end\n#0 0s 0w 0e 04 05 06 07\n";
        Self { text, now: 0, pulse_ns: US }
    }

    pub fn change(mut self, after_ns: u64, changes: &str) -> Self {
        self.now += after_ns;
        writeln!(self.text, "#{} {changes}", self.now).unwrap();
        self
    }

    pub fn wait(mut self, ns: u64) -> Self {
        self.now += ns;
        self
    }

    /// `control` sets RS and R/W.
    pub fn nibble(self, control: &str, nibble: u8) -> Self {
        let bits = (0..4).map(|bit| format!(" {}{}", nibble >> bit & 1, bit + 4));
        let (levels, pulse_ns) =
            (bits.fold(control.to_string(), |all, bit| all + &bit), self.pulse_ns);
        self.change(US, &levels).change(US, "1e").change(pulse_ns, "0e")
    }

    pub fn byte(self, control: &str, byte: u8) -> Self {
        self.nibble(control, byte >> 4).nibble(control, byte & 0x0F)
    }

    pub fn instructions(self, bytes: &[u8]) -> Self {
        bytes.iter().fold(self, |capture, &byte| capture.byte("0s 0w", byte).wait(2 * MS))
    }

    pub fn data(self, bytes: &[u8]) -> Self {
        bytes.iter().fold(self, |capture, &byte| capture.byte("1s 0w", byte).wait(100 * US))
    }

    /// The datasheet's init by instruction, which leaves the display off.
    pub fn init(self) -> Self {
        let strobe = |capture: Self, nibble| capture.nibble("0s 0w", nibble).wait(5 * MS);
        [3, 3, 3, 2].into_iter().fold(self, strobe).instructions(&[0x28, 0x08, 0x01, 0x06])
    }

    pub fn hello(self) -> Self {
        self.init().instructions(&[0x0C]).data(b"Hello")
    }
}

/// The waveform of what `act` does to a new simulator.
pub fn record(panel: Panel, act: impl FnOnce(&Simulator)) -> (Simulator, String) {
    let sim = Simulator::new(panel);
    sim.record_waveform();
    act(&sim);
    let mut file = Vec::new();
    sim.write_vcd(&mut file).unwrap();
    (sim, String::from_utf8(file).unwrap())
}

pub struct Outcome {
    pub sim: Simulator,
    pub events: Vec<Event>,
}

pub fn replay_on(
    panel: Panel,
    file: impl AsRef<[u8]>,
    options: &Options,
) -> Result<Outcome, Error> {
    let sim = Simulator::new(panel);
    let events = sim.replay(file.as_ref(), options)?.collect::<Result<_, _>>()?;
    Ok(Outcome { sim, events })
}

pub fn replay_with(file: &str, options: Options) -> Outcome {
    replay_on(Panel::LCD_16X2, file, &options).unwrap()
}

pub fn replay(file: &str) -> Outcome {
    replay_with(file, Options::new())
}

pub fn error_of(file: impl AsRef<[u8]>, options: Options) -> String {
    replay_on(Panel::LCD_16X2, file, &options).err().expect("an error").to_string()
}

impl Outcome {
    pub fn violations(&self) -> Vec<ViolationKind> {
        let kind = |event: &Event| match event {
            Event::Violation(violation) => Some(violation.kind()),
            _ => None,
        };
        self.events.iter().filter_map(kind).collect()
    }

    /// The first row of each screen.
    pub fn screens(&self) -> Vec<String> {
        let first_row = |event: &Event| match event {
            Event::Screen { screen, .. } => Some(screen.rows()[0].trim_end().to_string()),
            _ => None,
        };
        self.events.iter().filter_map(first_row).collect()
    }

    pub fn descriptions(&self) -> Vec<&str> {
        let descriptions = self.events.iter().filter_map(|event| match event {
            Event::Write { description, .. } | Event::Read { description, .. } => Some(description),
            _ => None,
        });
        descriptions.map(String::as_str).collect()
    }

    pub fn has_note(&self, words: &str) -> bool {
        self.events.iter().any(|event| matches!(event, Event::Note(note) if note.contains(words)))
    }

    #[track_caller]
    pub fn assert_clean(&self, rows: &[&str]) {
        assert_eq!(self.violations(), []);
        self.sim.assert_rows(rows);
    }
}
