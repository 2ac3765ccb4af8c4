//! A board, a display and the wires between them.

use std::collections::HashMap;

use embedded_hal::digital::{InputPin, OutputPin};
use hd44780_lcd::bus::Line;
use hd44780_lcd::sim::{BackpackWiring, Simulator};

use crate::emulator::{Chip, Emulator};
use crate::event::{Drive, Event};
use crate::i2c::I2cBus;
use crate::waveform::Waveform;

/// Longer than the driver waits between two transfers, except for the follower of an ST7032.
const PAUSE_NS: u64 = 20_000_000;
/// Longer than any example leaves its display alone.
const PATIENCE_NS: u64 = 2_000_000_000;
/// How long a finger holds a button down, and how long it then stays away.
const PRESS_NS: u64 = 70_000_000;

/// A pin of the board, by its printed name, and the line of the display that it goes to.
pub type Wire = (&'static str, Line);

/// Running firmware and its display. Both are powered on at time 0.
pub struct Bench {
    emulator: Emulator,
    display: Simulator,
    wires: HashMap<&'static str, Line>,
    i2c: I2cBus,
    waveforms: HashMap<String, Waveform>,
    pressed_button: Option<&'static str>,
}

impl Bench {
    /// Starts a program, with nothing wired yet.
    pub fn new(chip: Chip, program: &str, display: &Simulator) -> Self {
        Self {
            emulator: Emulator::start(chip, program),
            // The emulator alone decides how much time passes.
            display: display.clone().with_pin_cost_ns(0),
            wires: HashMap::new(),
            i2c: I2cBus::new(display),
            waveforms: HashMap::new(),
            pressed_button: None,
        }
    }

    /// Connects pins to the display. R/W is grounded unless it is among them.
    pub fn with_wires(mut self, wires: &[Wire]) -> Self {
        for &(pin, line) in wires {
            self.wires.insert(pin, line);
            self.drive(line, Drive::Released);
        }
        self
    }

    /// Connects the I2C bus to the display through a PCF8574.
    pub fn with_pcf8574(mut self, address: u8, backpack: BackpackWiring) -> Self {
        self.i2c.attach_pcf8574(address, backpack);
        self
    }

    /// Connects the I2C bus straight to the display's controller.
    pub fn with_native_i2c(mut self, address: u8) -> Self {
        self.i2c.attach_native_port(address);
        self
    }

    /// Adds a device to the I2C bus that acknowledges and records what it gets.
    pub fn with_i2c_recorder(mut self, address: u8) -> Self {
        self.i2c.attach_recorder(address);
        self
    }

    /// The writes that the recorder has got since the last call.
    pub fn take_recorded_writes(&mut self) -> Vec<Vec<u8>> {
        self.i2c.take_recorded_writes()
    }

    /// Runs until the firmware has written to the display and then paused. Returns the time of the
    /// last write. Panics if the firmware crashes, writes nothing, or never pauses.
    pub fn run_until_drawn(&mut self) -> u64 {
        let deadline_ns = self.display.now_ns() + PATIENCE_NS;
        let mut last_write_ns = None;
        while self.display.now_ns() < deadline_ns {
            let transfers = self.display.counts().transfers();
            let now_ns = self.step();
            if self.display.counts().transfers() > transfers {
                last_write_ns = Some(now_ns);
            }
            if let Some(time_ns) = last_write_ns.filter(|time_ns| now_ns > time_ns + PAUSE_NS) {
                return time_ns;
            }
        }
        let problem = if last_write_ns.is_some() { "never paused" } else { "wrote nothing" };
        panic!("the firmware {problem}\n{}", self.display)
    }

    /// Presses and releases a button between `pin` and ground, while the firmware runs.
    pub fn press(&mut self, pin: &'static str) {
        self.hold(pin, PRESS_NS);
    }

    /// A press that lasts for `held_ns`.
    pub fn hold(&mut self, pin: &'static str, held_ns: u64) {
        for (button, ns) in [(Some(pin), held_ns), (None, PRESS_NS)] {
            self.pressed_button = button;
            let end_ns = self.display.now_ns() + ns;
            while self.step() < end_ns {}
        }
    }

    /// What a pin has done so far, wired or not.
    pub fn waveform(&self, pin: &str) -> &Waveform {
        let waveform = self.waveforms.get(pin);
        waveform.unwrap_or_else(|| panic!("the firmware never touched {pin}"))
    }

    /// Passes the emulator's next event on, and returns its time.
    fn step(&mut self) -> u64 {
        let (time_ns, event) = self.emulator.next_event();
        self.display.advance_ns(time_ns.saturating_sub(self.display.now_ns()));
        self.handle(time_ns, event);
        time_ns
    }

    fn handle(&mut self, time_ns: u64, event: Event) {
        match event {
            Event::Heartbeat => {}
            Event::Drive { pin, drive } => {
                if let Some(&line) = self.wires.get(pin.as_str()) {
                    self.drive(line, drive);
                }
                let waveform = self.waveforms.entry(pin).or_default();
                waveform.record(time_ns, drive);
            }
            Event::Button { pin } => {
                self.emulator.answer((self.pressed_button == Some(pin.as_str())).into());
            }
            Event::Sample { pin } => {
                let is_high = self.sample(&pin);
                self.emulator.answer(is_high.into());
            }
            Event::I2cAddress(address) => self.emulator.answer(self.i2c.start(address).into()),
            Event::I2cWrite(byte) => self.i2c.write(byte),
            Event::I2cRead => self.emulator.answer(self.i2c.read()),
            Event::Crash(reason) => panic!("crash at {time_ns} ns: {reason}\n{}", self.display),
        }
    }

    /// Asking the simulator for a pin again changes how it drives and keeps its level.
    fn drive(&self, line: Line, drive: Drive) {
        let outcome = match (line, drive) {
            (_, Drive::High) => self.display.pin(line).set_high(),
            // E has no pull-up in the display.
            (Line::E, _) => self.display.pin(line).set_low(),
            // Made push-pull, a released line would be driven high for an instant first.
            (_, Drive::Low) => self.display.open_drain_pin(line).set_low(),
            (_, Drive::Released) => self.display.open_drain_pin(line).set_high(),
        };
        outcome.unwrap();
    }

    fn sample(&self, pin: &str) -> bool {
        let Some(&line) = self.wires.get(pin) else {
            return false;
        };
        match self.waveforms.get(pin).map_or(Drive::Released, Waveform::last) {
            Drive::Low => false,
            Drive::High => true,
            Drive::Released if line == Line::E => false,
            Drive::Released => self.display.open_drain_pin(line).is_high().unwrap(),
        }
    }
}
