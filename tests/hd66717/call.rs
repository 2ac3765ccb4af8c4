//! The driver's calls as data, so that one list can run in either style and on the model.

use hd44780_lcd::{Annunciator, Clock, CursorStyle, Switch, TextDirection};

use crate::board::{Lcd, Outcome, TestFrame};

#[derive(Clone, Copy, Debug)]
pub enum Call {
    Init,
    Clear,
    Home,
    Print(&'static str),
    /// Flushes a frame that holds this text alone.
    Flush(&'static str),
    /// Recovers from such a frame.
    Recover(&'static str),
    Cursor(u8, u8),
    Style(CursorStyle),
    Display(Switch),
    Direction(TextDirection),
    DefineGlyph(u8, [u8; 8]),
    Contrast(u8),
    Lines(u8),
    DoubleHeight(u8, Switch),
    Scroll(u8, u8),
    InvertingCursor(Switch),
    LineCursor(Switch),
    Segments(Switch),
    Segram(u8, [u8; 2]),
    Annunciators(Switch),
    SetAnnunciator(u8, Annunciator),
    Booster(Switch),
    SetClock(Clock),
    Sleep,
    Standby,
    Wake,
}

/// Takes every setting away from its default.
pub const UNUSUAL_SETTINGS: [Call; 13] = [
    Call::Contrast(12),
    Call::Lines(4),
    Call::DoubleHeight(1, Switch::On),
    Call::Scroll(4, 3),
    Call::Style(CursorStyle::UnderlineAndBlink),
    Call::InvertingCursor(Switch::On),
    Call::LineCursor(Switch::On),
    Call::Segments(Switch::On),
    Call::Annunciators(Switch::On),
    Call::SetAnnunciator(9, Annunciator::Blink),
    Call::Direction(TextDirection::RightToLeft),
    Call::Cursor(7, 2),
    Call::SetClock(Clock::Quarter),
];

pub fn redraw<'a>(frame: &'a mut TestFrame, text: &str) -> &'a mut TestFrame {
    frame.clear();
    frame.print(text);
    frame
}

macro_rules! dispatch {
    ($call:ident, $lcd:ident, $frame:ident $(, $await:tt)?) => {
        match $call {
            Call::Init => $lcd.init()$(.$await)?,
            Call::Clear => $lcd.clear()$(.$await)?,
            Call::Home => $lcd.home()$(.$await)?,
            Call::Print(text) => $lcd.print(text)$(.$await)?,
            Call::Flush(text) => $lcd.flush(redraw($frame, text))$(.$await)?,
            Call::Recover(text) => $lcd.recover(redraw($frame, text))$(.$await)?,
            Call::Cursor(column, row) => $lcd.set_cursor(column, row)$(.$await)?,
            Call::Style(style) => $lcd.set_cursor_style(style)$(.$await)?,
            Call::Display(on) => $lcd.set_display(on)$(.$await)?,
            Call::Direction(direction) => $lcd.set_text_direction(direction)$(.$await)?,
            Call::DefineGlyph(slot, rows) => {
                $lcd.define_glyph(slot, &hd44780_lcd::Glyph::new(rows))$(.$await)?
            }
            Call::Contrast(contrast) => $lcd.set_contrast(contrast)$(.$await)?,
            Call::Lines(lines) => $lcd.set_lines(lines)$(.$await)?,
            Call::DoubleHeight(line, on) => $lcd.set_double_height(line, on)$(.$await)?,
            Call::Scroll(line, dot_row) => $lcd.set_scroll(line, dot_row)$(.$await)?,
            Call::InvertingCursor(on) => $lcd.set_inverting_cursor(on)$(.$await)?,
            Call::LineCursor(on) => $lcd.set_line_cursor(on)$(.$await)?,
            Call::Segments(on) => $lcd.set_segment_display(on)$(.$await)?,
            Call::Segram(index, bytes) => $lcd.write_segram(index, &bytes)$(.$await)?,
            Call::Annunciators(on) => $lcd.set_annunciator_display(on)$(.$await)?,
            Call::SetAnnunciator(index, state) => $lcd.set_annunciator(index, state)$(.$await)?,
            Call::Booster(on) => $lcd.set_booster(on)$(.$await)?,
            Call::SetClock(clock) => $lcd.set_clock(clock)$(.$await)?,
            Call::Sleep => $lcd.sleep()$(.$await)?,
            Call::Standby => $lcd.standby()$(.$await)?,
            Call::Wake => $lcd.wake()$(.$await)?,
        }
    };
}

#[cfg(feature = "async")]
pub type AsyncLcd =
    hd44780_lcd::asynch::Hd66717<crate::support::wires::AnyBus, hd44780_lcd::sim::Delay>;

impl Call {
    pub fn run(self, lcd: &mut Lcd, frame: &mut TestFrame) -> Outcome {
        dispatch!(self, lcd, frame)
    }

    #[cfg(feature = "async")]
    pub async fn run_async(self, lcd: &mut AsyncLcd, frame: &mut TestFrame) -> Outcome {
        dispatch!(self, lcd, frame, await)
    }
}
