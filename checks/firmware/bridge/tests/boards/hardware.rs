//! The displays on the bench, and the wiring tables of the examples' READMEs.

use bridge::Wire;
use embedded_hal::digital::PinState;
use hd44780_lcd::bus::Line::*;
use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};

pub const PICO_FOUR_BIT: &[Wire] =
    &[("GP2", Rs), ("GP3", E), ("GP10", D4), ("GP11", D5), ("GP12", D6), ("GP13", D7)];
pub const PICO_LOW_NIBBLE: &[Wire] = &[("GP6", D0), ("GP7", D1), ("GP8", D2), ("GP9", D3)];
pub const PICO_RESET: &[Wire] = &[("GP14", Reset)];

pub const BLUE_PILL_FOUR_BIT: &[Wire] =
    &[("PA8", Rs), ("PA10", E), ("PB12", D4), ("PB13", D5), ("PB14", D6), ("PB15", D7)];

pub const BLACK_PILL_CONTROL: &[Wire] = &[("PA8", Rs), ("PA9", Rw), ("PA10", E)];
pub const BLACK_PILL_DATA: &[Wire] = &[("PB12", D4), ("PB13", D5), ("PB14", D6), ("PB15", D7)];

pub const COMMON_BACKPACK: BackpackWiring =
    BackpackWiring::new(0, 2, [4, 5, 6, 7]).with_rw(1).with_backlight(3, PinState::High);
/// No PCF8574 can have this address, so a probe does not look there.
pub const UNPROBED_ADDRESS: u8 = 0x50;

/// A module with the slowest oscillator that the HD44780's datasheet allows.
pub fn slow_display(panel: Panel) -> Simulator {
    Simulator::new(panel).with_oscillator_khz(190)
}
