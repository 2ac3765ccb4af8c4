//! A terminal. Bytes become characters in `utf8`, commands in `parser`, and cells in `screen`.

mod command;
mod parser;
mod screen;
mod tail;
mod utf8;

use core::fmt;

use crate::{CursorStyle, Frame, InputError};
use parser::Parser;
use screen::Screen;
use utf8::Decoder;

/// Shows the bytes from a serial port, or any other log, in a [`Frame`] that scrolls.
///
/// ```
/// use hd44780_lcd::{Frame, Terminal};
#[doc = include_str!("../../doc/lcd.txt")]
///
/// let mut terminal = Terminal::new(Frame::<16, 2>::new(&config));
/// terminal.feed(b"Booting\r\n\x1B[32mOK\x1B[0m 21\xC2");
/// terminal.feed(b"\xB0C\r\n"); // The bytes may be cut anywhere, even within the `°`.
/// lcd.flush(terminal.frame_mut())?;
/// # sim.assert_rows(&["Booting", "OK 21°C"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// The text is UTF-8, and is shown with the frame's ROM and font. Bytes that are not UTF-8 show the
/// replacement character, which is usually `?`. A long line goes on in the next row, or is cut off
/// if the `Config` has [`Overflow::Clip`](crate::Overflow::Clip). A newline in the last row does not
/// scroll until more follows, so a log uses every row.
///
/// | it receives | and it |
/// | --- | --- |
/// | LF, VT, `ESC E` | goes to the start of the next row |
/// | CR | goes to the start of the row |
/// | tab | goes to the next fourth column, and erases nothing |
/// | backspace | goes one cell to the left, and erases nothing |
/// | form feed, `ESC c` | clears the screen, and goes to its first cell |
/// | `ESC [ n A`, `B`, `C`, `D` | goes up, down, right or left by `n`; `e` and `a` are like `B` and `C` |
/// | `ESC [ n E`, `F` | goes down or up by `n`, to the start of that row |
/// | `ESC [ row ; column H`, `f` | goes to that cell, counted from 1 |
/// | `ESC [ n G`, `d` | goes to column `n`, or to row `n`; `` ` `` is like `G` |
/// | `ESC [ n K`, `J` | erases the row or the screen: from the cursor (0), up to it (1), or all (2) |
/// | `ESC 7`, `ESC 8`, or `ESC [ s`, `u` | saves or restores the position |
/// | `ESC D`, `ESC M` | goes down or up by one row, and scrolls at the edge |
///
/// Every other control character and escape sequence, such as a colour, is dropped whole. No byte
/// shows a custom character. A sequence that has no end stops at the next line break, or after
/// 4,096 characters.
#[derive(Clone, Debug)]
#[doc(alias = "console", alias = "ANSI", alias = "VT100")]
pub struct Terminal<const COLUMNS: usize, const ROWS: usize> {
    decoder: Decoder,
    parser: Parser,
    screen: Screen<COLUMNS, ROWS>,
    cursor_style: CursorStyle,
}

impl<const COLUMNS: usize, const ROWS: usize> Terminal<COLUMNS, ROWS> {
    /// Makes a terminal that draws in `frame`, and makes the frame scroll. It shows no cursor.
    pub const fn new(frame: Frame<COLUMNS, ROWS>) -> Self {
        Self {
            decoder: Decoder::NEW,
            parser: Parser::NEW,
            screen: Screen::new(frame.with_scrolling()),
            cursor_style: CursorStyle::Hidden,
        }
    }

    /// Takes the next bytes of the stream, and draws them in the frame. It sends nothing to the
    /// display, so it never waits. The result is the same however the stream is cut into calls.
    pub fn feed(&mut self, bytes: &[u8]) {
        self.screen.follow_frame();
        for &byte in bytes {
            for character in self.decoder.decode(byte) {
                if let Some(command) = character.and_then(|it| self.parser.parse(it)) {
                    self.screen.run(command);
                }
            }
        }
        self.screen.place_cursor(self.cursor_style);
    }

    /// Feeds formatted text. You call it through `write!(terminal, ...)`, and you do not have to
    /// import a trait.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), InputError> {
        fmt::write(self, text).map_err(|_| InputError::Format)
    }

    /// Shows a cursor where the next character goes, or hides it with [`CursorStyle::Hidden`].
    ///
    /// A visible cursor needs a row to stand in, so a newline in the last row then scrolls at once.
    /// When the last row is full, the cursor stays on its last cell.
    pub fn set_cursor_style(&mut self, style: CursorStyle) {
        self.cursor_style = style;
        self.feed(&[]);
    }

    /// Returns the frame, so that you can [`flush`](crate::Lcd::flush) it.
    ///
    /// You may also clear the frame or draw widgets in it. If you move its drawing position, the
    /// terminal goes on from there.
    pub const fn frame_mut(&mut self) -> &mut Frame<COLUMNS, ROWS> {
        &mut self.screen.frame
    }
}

impl<const COLUMNS: usize, const ROWS: usize> fmt::Write for Terminal<COLUMNS, ROWS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.feed(text.as_bytes());
        Ok(())
    }
}

#[cfg(feature = "ufmt")]
impl<const COLUMNS: usize, const ROWS: usize> ufmt_write::uWrite for Terminal<COLUMNS, ROWS> {
    type Error = InputError;

    fn write_str(&mut self, text: &str) -> Result<(), InputError> {
        self.feed(text.as_bytes());
        Ok(())
    }
}

#[cfg(feature = "embedded-io")]
impl<const COLUMNS: usize, const ROWS: usize> embedded_io::ErrorType for Terminal<COLUMNS, ROWS> {
    type Error = core::convert::Infallible;
}

/// `write` takes all the bytes. `flush` does nothing, because the terminal does not own the display.
#[cfg(feature = "embedded-io")]
impl<const COLUMNS: usize, const ROWS: usize> embedded_io::Write for Terminal<COLUMNS, ROWS> {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Self::Error> {
        self.feed(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}
