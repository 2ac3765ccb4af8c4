//! The HD66717's instructions, from the table in the WD-C2401P's datasheet.

pub const CLEAR: u8 = 0x01;
pub const HOME: u8 = 0x02;
pub const START_OSCILLATOR: u8 = 0x03;

pub const ENTRY: u8 = 0x04;
pub const ENTRY_INCREMENT: u8 = 0x02;
pub const ENTRY_QUARTER_CLOCK: u8 = 0x01;

pub const CURSOR: u8 = 0x08;
pub const CURSOR_INVERT: u8 = 0x04;
pub const CURSOR_UNDERLINE: u8 = 0x02;
pub const CURSOR_BLINK: u8 = 0x01;

pub const DISPLAY: u8 = 0x10;
pub const DISPLAY_CHARACTERS: u8 = 0x04;
pub const DISPLAY_SEGMENTS: u8 = 0x02;
pub const DISPLAY_LINE_CURSOR: u8 = 0x01;

pub const POWER: u8 = 0x18;
pub const POWER_BOOSTER: u8 = 0x04;
pub const POWER_SLEEP: u8 = 0x02;
pub const POWER_STANDBY: u8 = 0x01;

/// Lines minus one in bits 4:3, and double height in bits 2:0.
pub const LINES: u8 = 0x20;

/// The contrast in bits 3:0.
pub const CONTRAST: u8 = 0x40;
/// Bit 2 of the start line.
pub const CONTRAST_START_LINE_4: u8 = 0x10;

pub const SCROLL: u8 = 0x60;
/// Bits 1:0 of the start line in bits 4:3, and the start dot row in bits 2:0.
pub const SCROLL_POSITION: u8 = 0x1F;

pub const ICON_ADDRESS: u8 = 0x80;
pub const ICON_ANNUNCIATORS_ON: u8 = 0x10;
pub const CGRAM_ADDRESS: u8 = 0xA0;
/// Address bits 6:5.
pub const DDRAM_ADDRESS_HIGH: u8 = 0xC0;
/// Address bits 4:0.
pub const DDRAM_ADDRESS_LOW: u8 = 0xE0;
