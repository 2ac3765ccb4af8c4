//! The HD44780's instructions.

pub const CLEAR: u8 = 0x01;
pub const HOME: u8 = 0x02;

pub const ENTRY: u8 = 0x04;
pub const ENTRY_INCREMENT: u8 = 0x02;
pub const ENTRY_SHIFT: u8 = 0x01;

pub const DISPLAY: u8 = 0x08;
pub const DISPLAY_ON: u8 = 0x04;
pub const DISPLAY_UNDERLINE: u8 = 0x02;
pub const DISPLAY_BLINK: u8 = 0x01;

pub const CURSOR_LEFT: u8 = 0x10;
pub const CURSOR_RIGHT: u8 = 0x14;
pub const PICTURE_LEFT: u8 = 0x18;
pub const PICTURE_RIGHT: u8 = 0x1C;

pub const FUNCTION: u8 = 0x20;
pub const FUNCTION_EIGHT_BIT: u8 = 0x10;
pub const FUNCTION_TWO_LINES: u8 = 0x08;
pub const FUNCTION_TALL: u8 = 0x04;

pub const CGRAM_ADDRESS: u8 = 0x40;
pub const DDRAM_ADDRESS: u8 = 0x80;

pub const WS0010_TEXT_MODE: u8 = 0x17;
