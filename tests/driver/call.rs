//! A call to the driver as a value, so that each style can make it.

use hd44780_lcd::bus::PinError;
use hd44780_lcd::{CursorStyle, Direction, Error, Glyph, Switch, TextDirection};

use crate::support::wires::TestLcd;

#[cfg(feature = "async")]
pub type AsyncLcd =
    hd44780_lcd::asynch::Hd44780<crate::support::wires::AnyBus, hd44780_lcd::sim::Delay>;

#[derive(Clone, Debug)]
pub enum Call {
    Init,
    Print(String),
    Bytes(Vec<u8>),
    Clear,
    Home,
    SetCursor(u8, u8),
    MoveCursor(Direction),
    Style(CursorStyle),
    Display(Switch),
    Text(TextDirection),
    Autoscroll(Switch),
    Shift(Direction),
    Define(u8, Glyph),
}

macro_rules! make {
    ($call:expr, $lcd:expr $(, $await:tt)?) => {
        match *$call {
            Call::Init => $lcd.init()$(.$await)?,
            Call::Print(ref text) => $lcd.print(text)$(.$await)?,
            Call::Bytes(ref codes) => $lcd.write_bytes(codes)$(.$await)?,
            Call::Clear => $lcd.clear()$(.$await)?,
            Call::Home => $lcd.home()$(.$await)?,
            Call::SetCursor(column, row) => $lcd.set_cursor(column, row)$(.$await)?,
            Call::MoveCursor(direction) => $lcd.move_cursor(direction)$(.$await)?,
            Call::Style(style) => $lcd.set_cursor_style(style)$(.$await)?,
            Call::Display(switch) => $lcd.set_display(switch)$(.$await)?,
            Call::Text(direction) => $lcd.set_text_direction(direction)$(.$await)?,
            Call::Autoscroll(switch) => $lcd.set_autoscroll(switch)$(.$await)?,
            Call::Shift(direction) => $lcd.shift_display(direction)$(.$await)?,
            Call::Define(slot, ref glyph) => $lcd.define_glyph(slot, glyph)$(.$await)?,
        }
    };
}

impl Call {
    pub fn print(text: &str) -> Self {
        Self::Print(text.into())
    }

    pub fn make(&self, lcd: &mut TestLcd) -> Result<(), Error<PinError>> {
        make!(self, lcd)
    }

    #[cfg(feature = "async")]
    pub async fn make_async(&self, lcd: &mut AsyncLcd) -> Result<(), Error<PinError>> {
        make!(self, lcd, await)
    }
}
