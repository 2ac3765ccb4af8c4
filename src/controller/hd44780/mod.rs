//! The HD44780, the SPLC780 and their clones, such as the ST7066U, KS0066, AiP31068 and WS0010.

pub(super) mod address_map;
pub(super) mod chip;
pub(super) mod init;
mod instruction;

pub use init::Setup;
pub use instruction::{DataLength, FontBank, Instruction, Lines};

/// An HD44780 with only its datasheet's operations. The module [`raw`](crate::raw) has an example.
pub type Raw<Bus, Delay> = crate::raw::RawLcd<chip::Hd44780Chip, Bus, Delay>;
