//! Every way to wire an HD66717.

use embedded_hal::digital::OutputPin;
use hd44780_lcd::bus::{Line, PinError, WithReset};
use hd44780_lcd::sim::{CharacterRom, Delay, Panel, Simulator, Transfer};
use hd44780_lcd::{Config, Error, Frame, Geometry, Hd66717, Rom};

use crate::support::wires::{AnyBus, Wires};

pub type Lcd = Hd66717<AnyBus, Delay>;
pub type Outcome = Result<(), Error<PinError>>;

pub const MS: u64 = 1_000_000;

/// Most tests use three rows: the third is the first to need the high half of the address.
pub const ROWS: u8 = 3;
pub type TestFrame = Frame<12, { ROWS as usize }>;

pub fn config(rows: u8) -> Config {
    let starts = &[0x00, 0x10, 0x20, 0x30][..rows.into()];
    Config::new(Geometry::custom(12, starts).unwrap()).with_rom(&Rom::A02)
}

pub fn frame() -> TestFrame {
    Frame::new(&config(ROWS))
}

#[derive(Clone, Copy, Debug)]
pub struct Board {
    pub wires: Wires,
    pub has_reset: bool,
}

impl Board {
    pub const PLAIN: Self = Self { wires: Wires::EightBit, has_reset: false };

    pub fn all() -> impl Iterator<Item = Self> {
        let both = |wires| [false, true].map(|has_reset| Self { wires, has_reset });
        Wires::ALL.into_iter().flat_map(both)
    }

    pub fn readable() -> impl Iterator<Item = Self> {
        Self::all().filter(|board| board.reads())
    }

    /// Those on which the driver can find the nibble phase.
    pub fn self_healing() -> impl Iterator<Item = Self> {
        Self::all().filter(|board| board.has_reset || !board.is_four_bit())
    }

    pub fn four_bit_without_reset() -> impl Iterator<Item = Self> {
        Self::all().filter(|board| board.is_four_bit() && !board.has_reset)
    }

    pub fn reads(self) -> bool {
        Wires::READABLE.contains(&self.wires)
    }

    pub fn is_four_bit(self) -> bool {
        self.wires.is_four_bit()
    }

    pub fn sim(self, rows: u8) -> Simulator {
        let panel = match self.is_four_bit() {
            true => Panel::hd66717_four_bit(rows),
            false => Panel::hd66717_eight_bit(rows),
        };
        Simulator::new(panel).with_rom(CharacterRom::A02)
    }

    pub fn bus(self, sim: &Simulator) -> AnyBus {
        let bus = self.wires.bus(sim);
        if self.has_reset { AnyBus::new(WithReset::new(bus, sim.pin(Line::Reset))) } else { bus }
    }

    pub fn lcd(self, sim: &Simulator, config: Config) -> Lcd {
        Hd66717::new(self.bus(sim), sim.delay(), config)
    }

    /// An initialised display. A failed test's output names the board.
    pub fn ready(self, rows: u8) -> (Simulator, Lcd) {
        println!("{self:?}");
        let sim = self.sim(rows);
        let mut lcd = self.lcd(&sim, config(rows));
        lcd.init().unwrap();
        (sim, lcd)
    }
}

/// What `call` writes to the controller.
#[track_caller]
pub fn sent(sim: &Simulator, call: impl FnOnce() -> Outcome) -> Vec<Transfer> {
    let before = sim.transfers().len();
    call().unwrap();
    sim.transfers().split_off(before)
}

/// A reset that is not the driver's doing.
pub fn press_reset(sim: &Simulator) {
    let mut reset = sim.pin(Line::Reset);
    reset.set_low().unwrap();
    sim.advance_ns(10 * MS);
    reset.set_high().unwrap();
}
