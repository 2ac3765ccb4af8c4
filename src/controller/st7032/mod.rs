//! The ST7032 and ST7036: an HD44780 with its own drive voltage, icons and double height.
//!
//! The extra instructions are in further instruction tables, which a function set selects. The
//! driver goes back to the normal table after each of them.

pub(super) mod chip;
mod init;
mod instruction;
mod power;

pub use init::{Layout, Setup};
pub use instruction::{Instruction, InstructionTable};
pub use power::{Bias, Power, Supply};

/// An ST7032 or ST7036 with only its datasheet's operations. See [`raw`](crate::raw).
pub type Raw<Bus, Delay> = crate::raw::RawLcd<chip::St7032Chip, Bus, Delay>;

/// Each byte holds five icons.
pub(crate) type IconRam = [u8; 16];

/// What a `Config` tells only this controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Options {
    pub power: Option<Power>,
    /// The row that has double height. The geometry has then lost its last row.
    pub double_height: Option<u8>,
    /// The icon RAM after an init. The icons are shown if there is one.
    pub icons: Option<IconRam>,
}
