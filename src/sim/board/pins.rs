//! Sets of an expander's pins.

/// One bit for each pin of an expander. Port B of an MCP23017 is the high byte.
pub type Pins = u16;

/// The set of one pin, which is empty for a number that no expander has.
pub const fn pin_mask(pin: u8) -> Pins {
    if (pin as u32) < Pins::BITS { 1 << pin } else { 0 }
}
