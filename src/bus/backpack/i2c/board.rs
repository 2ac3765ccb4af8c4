//! How an expander is wired, and what each of its pins should do.

use super::plate::{self, Color};
use super::port::{Pins, Port};
use crate::bus::Wiring;
use crate::bus::backpack::latch::Latch;
use crate::{InputError, Switch};

/// What a spare pin of an expander does. See [`set_pin`](super::Backpack::set_pin).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PinMode {
    /// An output at the low level.
    Low,
    /// An output at the high level. A PCF8574 can supply only about 0.1 mA.
    High,
    /// An input with no pull-up. A PCF8574 cannot turn its pull-up off, and keeps it.
    Input,
    /// An input with the chip's weak pull-up, such as for a button to ground.
    InputPullUp,
}

/// Stands for the plate's colours, beside the bits of the pins.
pub const COLOR: u32 = 1 << Pins::BITS;

#[derive(Debug)]
pub struct Board {
    pub latch: Latch,
    pub display_port: Port,
    /// The colour that the plate has while its backlight is on.
    pub color: Color,
    // What the application has asked of the pins. One that it has not used is neither an input nor
    // an output.
    pub inputs: Pins,
    pub outputs: Pins,
    pub high: Pins,
    pub pull_ups: Pins,
    /// What the application may use: a bit for each spare pin, and [`COLOR`].
    pub offered: u32,
    /// The same for what the builder methods have named. The wiring may change after them.
    pub stated: u32,
    /// If not, the chip only serves the display, and a few writes are enough to set it up.
    pub needs_full_set_up: bool,
    /// Whether a transaction has failed, or found the chip reset, since the driver's last start.
    pub may_have_lost_power: bool,
}

impl Board {
    /// The usual board with two ports is the RGB plate.
    #[inline(always)]
    pub const fn usual(wiring: &Wiring, has_port_b: bool) -> Self {
        let latch = Latch::new(wiring, Switch::On);
        Self {
            display_port: if has_port_b { Port::B } else { Port::A },
            color: Color::White,
            inputs: 0,
            outputs: 0,
            high: 0,
            pull_ups: 0,
            offered: if has_port_b { plate::SPARE as u32 | COLOR } else { latch.spare as u32 },
            stated: 0,
            needs_full_set_up: has_port_b,
            may_have_lost_power: false,
            latch,
        }
    }

    #[inline]
    pub const fn rewire(&mut self, wiring: &Wiring, display_port: Port, has_port_b: bool) {
        self.latch = Latch::new(wiring, self.latch.light);
        self.display_port = display_port;
        let mut spare = [if has_port_b { u8::MAX } else { 0 }; 2];
        spare[display_port as usize] = self.latch.spare;
        self.offered = Pins::from_le_bytes(spare) as u32;
    }

    pub const fn spare(&self) -> Pins {
        self.offered as Pins
    }

    pub const fn is_plate(&self) -> bool {
        self.offered & COLOR != 0
    }

    /// The pins that must be inputs with a pull-up.
    pub fn buttons(&self) -> Pins {
        if self.is_plate() { plate::BUTTONS } else { 0 }
    }

    /// The outputs that must be high to keep an LED of the plate dark.
    pub fn dark_leds(&self) -> Pins {
        if self.is_plate() { plate::dark_leds(self.color, self.latch.light) } else { 0 }
    }

    /// Whether the application uses a spare pin or the buttons.
    pub const fn is_shared(&self) -> bool {
        self.inputs | self.outputs != 0
    }

    pub const fn uses_spare_pins(&self) -> bool {
        (self.inputs | self.outputs) & self.spare() != 0
    }

    /// Returns `pin` as a set, if it is spare.
    pub fn spare_pin(&self, pin: u8) -> Result<Pins, InputError> {
        let pins = Pins::checked_shl(1, pin.into()).filter(|pins| pins & self.spare() != 0);
        pins.ok_or(InputError::Pin)
    }

    pub const fn set_mode(&mut self, pins: Pins, mode: PinMode) {
        match mode {
            PinMode::Low => self.high &= !pins,
            PinMode::High => self.high |= pins,
            PinMode::Input => self.pull_ups &= !pins,
            PinMode::InputPullUp => self.pull_ups |= pins,
        }
        (self.inputs, self.outputs) = match mode {
            PinMode::Low | PinMode::High => (self.inputs & !pins, self.outputs | pins),
            PinMode::Input | PinMode::InputPullUp => (self.inputs | pins, self.outputs & !pins),
        };
    }
}
