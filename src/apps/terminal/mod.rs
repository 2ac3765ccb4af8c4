//! A terminal. Bytes become characters in `utf8`, commands in `parser`, and cells in `interpreter`.

mod cells;
mod command;
mod cursor;
mod interpreter;
mod parser;
mod tab_stops;
mod tail;
mod utf8;

use core::fmt;

use crate::{CursorStyle, Frame, InputError};
use interpreter::Interpreter;
use parser::Parser;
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
/// You can also use `write!(terminal, ...)`. A line may end with `\n` or `\r\n`.
///
/// The text is UTF-8, and is shown with the frame's ROM and font. Bytes that are not UTF-8 show the
/// replacement character, which is usually `?`. A long line goes on in the next row, or is cut off
/// if the `Config` has [`Overflow::Clip`](crate::Overflow::Clip).
///
/// | it receives | and it |
/// | --- | --- |
/// | LF, VT, `ESC E` | goes to the start of the next row |
/// | CR | goes to the start of the row |
/// | tab | goes to the next tab stop, and erases nothing; at first, every fourth column has one |
/// | backspace | goes one cell to the left, and erases nothing |
/// | form feed | clears the screen, and goes to its first cell |
/// | `ESC [ n A`, `B`, `C`, `D` | goes up, down, right or left by `n`; `e` and `a` are like `B` and `C` |
/// | `ESC [ n E`, `F` | goes down or up by `n`, to the start of that row |
/// | `ESC [ row ; column H`, `f` | goes to that cell, counted from 1 |
/// | `ESC [ n G`, `d` | goes to column `n`, or to row `n`; `` ` `` is like `G` |
/// | `ESC 7`, `ESC 8`, or `ESC [ s`, `u` | saves or restores the position |
/// | `ESC [ n K`, `J` | erases the row or the screen: from the cursor (0), up to it (1), or all (2) |
/// | `ESC [ n P`, `@`, `X` | deletes, inserts or blanks `n` cells at the cursor |
/// | `ESC [ n M`, `L` | deletes or inserts `n` rows at the cursor, if that is in the scrolling region |
/// | `ESC [ top ; bottom r` | scrolls only these rows from now on, and goes to the screen's first cell; one row is enough |
/// | `ESC D`, `ESC M` | goes down or up by one row, and scrolls at the edge of the region |
/// | `ESC [ n S`, `T` | scrolls the region up or down by `n` |
/// | `ESC [ n b` | prints the character before it `n` more times |
/// | `ESC [ n I`, `Z` | goes forwards or backwards by `n` tab stops |
/// | `ESC H`, `ESC [ g`, `ESC [ 3 g` | sets a tab stop, clears one, or clears all |
/// | `ESC [ 4 h`, `l` | inserts the characters that follow, or overwrites again |
/// | `ESC [ ? 7 l`, `h` | stops at the last column, or wraps again |
/// | `ESC [ 20 l`, `h` | takes LF and VT as `ESC D`, or as `ESC E` again |
/// | `ESC [ ! p` | scrolls all rows again, overwrites and wraps |
/// | `ESC c` | clears the screen, and undoes every setting in this table |
///
/// Every other control character and escape sequence, such as a colour, is dropped whole. No byte
/// shows a custom character. A sequence that has no end stops at the next line break, or after
/// 4,096 characters.
///
/// # A newline in the last row
///
/// After a line of text in the last row of the region, the scroll is put off until more text
/// follows. So a log uses every row. Until then, the cursor is in a blank row just out of view:
///
/// - If it goes to a named cell or row, or the region is set, the scroll is dropped. So a script
///   can send `ESC [ H` and a screenful of lines, again and again.
/// - It can go up from that row and down to it again, and nothing scrolls. A saved position can be
///   in that row too.
///
/// The scroll is not put off if the cursor is [visible](Self::set_cursor_style), or if nothing was
/// printed since the cursor jumped to its row, because that is how a program asks for a scroll.
///
/// # A shell and other programs
///
/// Run this on the computer that sends, with the size of your display:
///
/// ```sh
/// export TERM=linux; stty cols 20 rows 4; tabs 8; printf '\033[20l'
/// ```
///
/// The last two commands give tab and LF the meaning that programs expect. Send them again after a
/// `reset`. `TERM=xterm` works too, but there is no second screen, and lines and corners show as
/// letters. A program does not know that a character such as `€` can take several cells, so give the
/// frame a font that has it. The terminal never answers, so a program cannot ask it for its size.
#[derive(Clone, Debug)]
#[doc(alias = "console", alias = "ANSI", alias = "VT100")]
pub struct Terminal<const COLUMNS: usize, const ROWS: usize> {
    decoder: Decoder,
    parser: Parser,
    interpreter: Interpreter<COLUMNS, ROWS>,
}

impl<const COLUMNS: usize, const ROWS: usize> Terminal<COLUMNS, ROWS> {
    /// Makes a terminal that draws in `frame`, and makes the frame scroll. It shows no cursor.
    pub const fn new(frame: Frame<COLUMNS, ROWS>) -> Self {
        Self {
            decoder: Decoder::NEW,
            parser: Parser::NEW,
            interpreter: Interpreter::new(frame.with_scrolling()),
        }
    }

    /// Takes the next bytes of the stream, and draws them in the frame. It sends nothing to the
    /// display, so it never waits. The result is the same however the stream is cut into calls.
    pub fn feed(&mut self, bytes: &[u8]) {
        self.interpreter.follow_frame();
        for &byte in bytes {
            for character in self.decoder.decode(byte) {
                if let Some(command) = character.and_then(|it| self.parser.parse(it)) {
                    self.interpreter.run(command);
                }
            }
        }
        self.interpreter.place_cursor();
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
        self.interpreter.set_cursor_style(style);
        self.feed(&[]);
    }

    /// Returns the frame, so that you can [`flush`](crate::Lcd::flush) it.
    ///
    /// You may also clear the frame or draw widgets in it. If you move its drawing position, the
    /// terminal goes on from there.
    pub const fn frame_mut(&mut self) -> &mut Frame<COLUMNS, ROWS> {
        self.interpreter.frame_mut()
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
