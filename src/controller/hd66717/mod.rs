//! The HD66717. It has the HD44780's bus, but the same bytes mean other things.
//!
#![doc = include_str!("../../doc/hd66717.md")]

mod address_map;
pub(super) mod chip;
mod init;
mod instruction;
pub(crate) mod settings;

pub use init::Setup;
pub use instruction::Instruction;

/// An HD66717 with only its datasheet's operations. See [`raw`](crate::raw).
pub type Raw<Bus, Delay> = crate::raw::RawLcd<chip::Hd66717Chip, Bus, Delay>;
