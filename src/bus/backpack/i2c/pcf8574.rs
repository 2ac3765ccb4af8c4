//! The PCF8574 is a latch: each byte that it is sent goes straight to its pins.

use super::board::Board;
use super::chip::{Access, Sealed};
use super::port::Port;
use super::{Backpack, Expander};
use crate::bus::Wiring;

/// The usual I2C backpack, which has a PCF8574 or PCF8574A. Its methods are those of [`Backpack`].
///
/// Most of these boards have the address 0x27 or 0x3F. [`probe`](crate::bus::probe) finds it.
///
/// ```
/// use hd44780_lcd::{Config, Geometry, Hd44780, Switch, bus::Pcf8574};
/// # use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};
/// # let sim = Simulator::new(Panel::LCD_16X2);
/// # let (i2c, delay) = (sim.pcf8574(0x27, BackpackWiring::COMMON, 100_000), sim.delay());
///
/// let bus = Pcf8574::new(i2c, 0x27).with_clock_hz(100_000);
/// let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2));
/// lcd.print("Hello")?;
/// lcd.set_backlight(Switch::Off)?;
/// # sim.assert_rows(&["Hello"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// The default wiring is [`Wiring::COMMON`]. If the wiring has R/W, the bus can read from the
/// display. It never polls the busy flag, because a read takes longer than an instruction. `init`,
/// and the first call after a failure, begin by reading the chip's pins.
#[doc(alias = "LiquidCrystal_I2C")]
pub type Pcf8574<I2c> = Backpack<Pcf8574Chip, I2c>;

/// Marks a [`Backpack`] as a [`Pcf8574`].
#[derive(Debug)]
pub struct Pcf8574Chip {
    is_latch_known: bool,
}

#[derive(Clone, Copy)]
pub enum Step {
    /// The chip powers up with E high, and a failed write may have stopped at any byte.
    ReadPins,
    /// It is never left out, because the chip gives no sign of a loss of power.
    WriteLatch,
}

impl Expander for Pcf8574Chip {}

impl Sealed for Pcf8574Chip {
    type Step = Step;

    const UNKNOWN: Self = Self { is_latch_known: false };
    const USUAL_WIRING: Wiring = Wiring::COMMON;
    const STORE: &[Step] = &[Step::WriteLatch];

    fn learn_steps(_: &Board) -> &'static [Step] {
        &[Step::ReadPins]
    }

    fn begin(&mut self, step: Step, board: &Board) -> Option<Access> {
        let value = match step {
            Step::ReadPins if self.is_latch_known => return None,
            Step::ReadPins => None,
            Step::WriteLatch => Some(self.next_outputs(board)),
        };
        Some(Access { register: None, value })
    }

    fn finish(&mut self, step: Step, answer: u8, board: &mut Board) {
        if let Step::ReadPins = step {
            board.latch.adopt(answer);
        }
    }

    fn is_ready_for_backlight(&mut self, _: &Board) -> bool {
        self.is_latch_known
    }

    fn next_outputs(&mut self, board: &Board) -> u8 {
        self.is_latch_known = true;
        // An input is an output that is left high.
        board.latch.byte() | Port::A.of(board.high | board.inputs) & board.latch.spare
    }
}
