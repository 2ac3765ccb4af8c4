//! How the three I2C expanders differ.

/// The chip on a [`Backpack`](super::Backpack). Only this crate implements it.
#[allow(private_bounds, reason = "it seals the trait, and hides what is behind it")]
pub trait Expander: Sealed {}

pub(super) trait Sealed {
    const MODEL: Model;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Model {
    Pcf8574,
    Mcp23008,
    Mcp23017,
}

impl Model {
    /// A PCF8574 has none: each byte that it is sent goes straight to its pins.
    pub const fn has_registers(self) -> bool {
        !matches!(self, Self::Pcf8574)
    }

    pub const fn has_port_b(self) -> bool {
        matches!(self, Self::Mcp23017)
    }
}

/// Marks a [`Backpack`](super::Backpack) as a [`Pcf8574`](super::Pcf8574).
#[derive(Debug)]
#[non_exhaustive]
pub struct Pcf8574Chip;

impl Expander for Pcf8574Chip {}

impl Sealed for Pcf8574Chip {
    const MODEL: Model = Model::Pcf8574;
}

/// Marks a [`Backpack`](super::Backpack) as an [`Mcp23008`](super::Mcp23008).
#[derive(Debug)]
#[non_exhaustive]
pub struct Mcp23008Chip;

impl Expander for Mcp23008Chip {}

impl Sealed for Mcp23008Chip {
    const MODEL: Model = Model::Mcp23008;
}

/// Marks a [`Backpack`](super::Backpack) as an [`Mcp23017`](super::Mcp23017).
#[derive(Debug)]
#[non_exhaustive]
pub struct Mcp23017Chip;

impl Expander for Mcp23017Chip {}

impl Sealed for Mcp23017Chip {
    const MODEL: Model = Model::Mcp23017;
}
