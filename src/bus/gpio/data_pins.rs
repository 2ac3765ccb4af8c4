//! Tuples and arrays of pins as data lines.

use embedded_hal::digital::{InputPin, OutputPin};

use super::pin::{PinError, is_high, set};
use crate::bus::Line;

/// The data pins of a bus that only writes. They are a tuple or an array of `BITS` output pins,
/// from the lowest line up to D7.
#[diagnostic::on_unimplemented(
    message = "the data pins must be a tuple or array of {BITS} embedded-hal 1.0 output pins",
    note = "`FourBit` takes (d4, d5, d6, d7) and `EightBit` takes (d0, ..., d7)"
)]
#[allow(private_bounds, reason = "it seals the trait, and hides what is behind it")]
pub trait DataPins<const BITS: usize>: WriteLines {}

/// The data pins of a bus that can read. They are [`DataPins`] that are
/// [open-drain](super::Gpio::open_drain), and that also implement `InputPin`.
#[diagnostic::on_unimplemented(
    message = "the data pins must be {BITS} open-drain pins, each both `InputPin` and `OutputPin`",
    note = "stm32f4xx-hal: `into_open_drain_output()`; embassy: `OutputOpenDrain`; rp2040-hal: `InOutPin`"
)]
#[allow(private_bounds, reason = "it seals the trait, and hides what is behind it")]
pub trait OpenDrainPins<const BITS: usize>: DataPins<BITS> + ReadLines {}

pub(super) trait WriteLines {
    fn write(&mut self, data: u8) -> Result<(), PinError>;
}

pub(super) trait ReadLines {
    fn read(&mut self) -> Result<u8, PinError>;
}

macro_rules! data_pins {
    (<$($Pin:ident),+> $Pins:ty, $bits:literal, $pins:pat => $($pin:ident: $bit:literal),+) => {
        #[diagnostic::do_not_recommend]
        impl<$($Pin: OutputPin),+> DataPins<$bits> for $Pins {}

        #[diagnostic::do_not_recommend]
        impl<$($Pin: InputPin + OutputPin),+> OpenDrainPins<$bits> for $Pins {}

        impl<$($Pin: OutputPin),+> WriteLines for $Pins {
            fn write(&mut self, data: u8) -> Result<(), PinError> {
                let $pins = self;
                $(set($pin, Line::DATA[$bit], (data & (1 << $bit) != 0).into())?;)+
                Ok(())
            }
        }

        impl<$($Pin: InputPin),+> ReadLines for $Pins {
            fn read(&mut self) -> Result<u8, PinError> {
                let $pins = self;
                Ok($(u8::from(is_high($pin, Line::DATA[$bit])?) << $bit)|+)
            }
        }
    };
}

data_pins!(<Pin> [Pin; 4], 4, [d4, d5, d6, d7] => d4: 4, d5: 5, d6: 6, d7: 7);
data_pins!(<D4, D5, D6, D7> (D4, D5, D6, D7), 4, (d4, d5, d6, d7) => d4: 4, d5: 5, d6: 6, d7: 7);
data_pins!(
    <Pin> [Pin; 8], 8,
    [d0, d1, d2, d3, d4, d5, d6, d7] => d0: 0, d1: 1, d2: 2, d3: 3, d4: 4, d5: 5, d6: 6, d7: 7
);
data_pins!(
    <D0, D1, D2, D3, D4, D5, D6, D7> (D0, D1, D2, D3, D4, D5, D6, D7), 8,
    (d0, d1, d2, d3, d4, d5, d6, d7) => d0: 0, d1: 1, d2: 2, d3: 3, d4: 4, d5: 5, d6: 6, d7: 7
);
