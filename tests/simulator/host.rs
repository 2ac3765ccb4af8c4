//! A host that toggles pins one at a time, in no time.

use std::collections::HashMap;

use embedded_hal::digital::{InputPin, OutputPin, PinState};
use embedded_hal::i2c::I2c as _;
use hd44780_lcd::bus::Line::{self, *};
use hd44780_lcd::sim::{BackpackWiring, I2c, OpenDrainPin, Panel, Pin, Simulator, ViolationKind};

pub const US: u64 = 1000;
pub const MS: u64 = 1_000_000;
pub const DATA: [Line; 8] = [D0, D1, D2, D3, D4, D5, D6, D7];

/// From the start of a strobe to the rise of E, and to its fall.
pub const TO_RISE: u64 = US;
pub const TO_FALL: u64 = 2 * US;

pub const COMMON_BACKPACK: BackpackWiring =
    BackpackWiring::new(0, 2, [4, 5, 6, 7]).with_rw(1).with_backlight(3, PinState::High);

pub fn lcd() -> Simulator {
    Simulator::new(Panel::LCD_16X2)
}

pub fn kinds(sim: &Simulator) -> Vec<ViolationKind> {
    sim.violations().iter().map(|found| found.kind()).collect()
}

/// Proves that a check is silent at its limit and fires one nanosecond under it.
#[track_caller]
pub fn assert_limit(kind: ViolationKind, limit_ns: u64, run: impl Fn(u64) -> Host) {
    assert_eq!(kinds(&run(limit_ns).sim), [], "at {limit_ns} ns");
    let mut under = kinds(&run(limit_ns - 1).sim);
    under.dedup();
    assert_eq!(under, [kind], "under {limit_ns} ns");
}

/// A host that sends one byte in each I2C transaction, and then waits for the controller.
pub struct I2cHost {
    pub sim: Simulator,
    pub i2c: I2c,
}

impl I2cHost {
    /// Connects at address 0x3E and 100 kHz, and waits 40 ms.
    pub fn new(sim: Simulator) -> Self {
        sim.advance_ns(40 * MS);
        Self { i2c: sim.native_i2c(0x3E, 100_000), sim }
    }

    pub fn instructions(&mut self, bytes: &[u8]) -> &mut Self {
        self.write_all(0x00, bytes)
    }

    pub fn data(&mut self, bytes: &[u8]) -> &mut Self {
        self.write_all(0x40, bytes)
    }

    pub fn wait(&mut self, ns: u64) -> &mut Self {
        self.sim.advance_ns(ns);
        self
    }

    /// How long the byte keeps the controller busy.
    pub fn execution_ns(&mut self, control: u8, byte: u8) -> u64 {
        self.i2c.write(0x3E, &[control, byte]).unwrap();
        let acknowledged_at = self.sim.now_ns() - 10 * US;
        self.wait(3 * MS).sim.busy_until_ns() - acknowledged_at
    }

    fn write_all(&mut self, control: u8, bytes: &[u8]) -> &mut Self {
        for &byte in bytes {
            self.execution_ns(control, byte);
        }
        self
    }
}

pub struct Host {
    pub sim: Simulator,
    /// The enable lines that a strobe pulses.
    pub enables: &'static [Line],
    control: HashMap<Line, Pin>,
    data: HashMap<Line, OpenDrainPin>,
}

impl Host {
    /// Wires all eight data lines, at power-on.
    pub fn cold(sim: Simulator) -> Self {
        Self::wired(sim, &DATA)
    }

    /// Wires D4 to D7, at power-on.
    pub fn cold_four_bit(sim: Simulator) -> Self {
        Self::wired(sim, &DATA[4..])
    }

    /// An 8-bit HD44780 with two lines and the display on.
    pub fn ready(sim: Simulator) -> Self {
        Self::ready_with(sim, 0x38)
    }

    pub fn ready_with(sim: Simulator, function_set: u8) -> Self {
        let mut host = Self::cold(sim);
        host.enables = &[E, E2];
        host.wake_up();
        host.instructions(&[function_set, 0x0C]);
        host.enables = &[E];
        host
    }

    /// A 4-bit HD44780 with two lines and the display on.
    pub fn ready_four_bit(sim: Simulator) -> Self {
        let mut host = Self::cold_four_bit(sim);
        host.wake_up();
        host.slow_strobes(&[0x20]);
        host.instructions(&[0x28, 0x0C]);
        host
    }

    fn wired(sim: Simulator, data: &[Line]) -> Self {
        let sim = sim.with_pin_cost_ns(0);
        let control = [Rs, Rw, E, E2, Reset].map(|line| (line, sim.pin(line)));
        let data = data.iter().map(|&line| (line, sim.open_drain_pin(line)));
        Self { enables: &[E], control: control.into(), data: data.collect(), sim }
    }

    pub fn wake_up(&mut self) {
        self.wait(40 * MS).slow_strobes(&[0x30; 3]);
    }

    pub fn wait(&mut self, ns: u64) -> &mut Self {
        self.sim.advance_ns(ns);
        self
    }

    pub fn wait_until_ready(&mut self) -> &mut Self {
        let remaining = self.sim.busy_until_ns().saturating_sub(self.sim.now_ns());
        self.wait(remaining.max(US))
    }

    pub fn set(&mut self, line: Line, high: bool) -> &mut Self {
        if let Some(pin) = self.control.get_mut(&line) {
            pin.set_state(high.into()).unwrap();
        } else if let Some(pin) = self.data.get_mut(&line) {
            pin.set_state(high.into()).unwrap();
        }
        self
    }

    /// The levels on D7 to D0, with 0 for an unwired line.
    pub fn sample(&mut self) -> u8 {
        let mut is_high = |line| self.data.get_mut(line).is_some_and(|pin| pin.is_high().unwrap());
        DATA.iter().rev().fold(0, |byte, line| byte << 1 | u8::from(is_high(line)))
    }

    /// One write strobe. It ends as E falls.
    pub fn strobe(&mut self, is_data: bool, levels: u8) -> &mut Self {
        self.present(is_data, false, levels).enable(true);
        self.wait(TO_FALL - TO_RISE).enable(false)
    }

    pub fn read_strobe(&mut self, is_data: bool) -> u8 {
        self.present(is_data, true, 0xFF).enable(true);
        let levels = self.wait(TO_FALL - TO_RISE).sample();
        self.enable(false);
        levels
    }

    /// Single instruction strobes, with time for any of them to finish.
    pub fn slow_strobes(&mut self, strobes: &[u8]) -> &mut Self {
        for &levels in strobes {
            self.strobe(false, levels).wait(7 * MS);
        }
        self
    }

    /// Writes a byte without waiting for it.
    pub fn write(&mut self, is_data: bool, byte: u8) -> &mut Self {
        self.strobe(is_data, byte);
        if self.data.len() == 4 {
            self.strobe(is_data, byte << 4);
        }
        self
    }

    pub fn instructions(&mut self, bytes: &[u8]) -> &mut Self {
        self.write_all(false, bytes)
    }

    pub fn data(&mut self, bytes: &[u8]) -> &mut Self {
        self.write_all(true, bytes)
    }

    pub fn status(&mut self) -> u8 {
        self.read(false)
    }

    pub fn read_data(&mut self) -> u8 {
        let byte = self.read(true);
        self.wait_until_ready();
        byte
    }

    /// How long the byte keeps the controller busy.
    pub fn execution_ns(&mut self, is_data: bool, byte: u8) -> u64 {
        self.write(is_data, byte);
        let ns = self.sim.busy_until_ns() - self.sim.now_ns();
        self.wait_until_ready();
        ns
    }

    fn write_all(&mut self, is_data: bool, bytes: &[u8]) -> &mut Self {
        for &byte in bytes {
            self.write(is_data, byte).wait_until_ready();
        }
        self
    }

    fn read(&mut self, is_data: bool) -> u8 {
        let first = self.read_strobe(is_data);
        match self.data.len() {
            4 => first | self.read_strobe(is_data) >> 4,
            _ => first,
        }
    }

    fn present(&mut self, is_data: bool, is_read: bool, levels: u8) -> &mut Self {
        self.wait(TO_RISE / 2).set(Rs, is_data).set(Rw, is_read);
        for (bit, line) in DATA.into_iter().enumerate() {
            self.set(line, levels >> bit & 1 == 1);
        }
        self.wait(TO_RISE / 2)
    }

    fn enable(&mut self, high: bool) -> &mut Self {
        for &line in self.enables {
            self.set(line, high);
        }
        self
    }
}
