//! One trait for every display, whatever its controller, bus and delay.

use core::fmt;

use embedded_hal::delay::DelayNs;

use super::Lcd;
use super::display_error::{DisplayError, erase};
use crate::bus::Bus;
use crate::controller::Controller;
use crate::frame::Flushable;
use crate::{Config, CursorStyle, Frame, Geometry, Glyph};

pub(super) trait Sealed {}

/// Any character display. With it, your code does not have to name a controller, a bus or a delay.
///
/// Every blocking driver of this crate implements it, and no other type can. Each method works like
/// the method of [`Lcd`] with the same name. The error is always a [`DisplayError`].
///
/// ```
/// use hd44780_lcd::{CharacterDisplay, DisplayError, Frame};
#[doc = include_str!("../doc/lcd.txt")]
/// # let mut frame = Frame::<16, 2>::new(&config);
///
/// fn show_speed(lcd: &mut dyn CharacterDisplay, rpm: u32) -> Result<(), DisplayError> {
///     lcd.set_cursor(0, 0)?;
///     write!(lcd, "{rpm} rpm")?;
///     lcd.clear_to_end_of_row()
/// }
///
/// fn show_alarm(
///     lcd: &mut dyn CharacterDisplay,
///     frame: &mut Frame<16, 2>,
/// ) -> Result<(), DisplayError> {
///     frame.clear();
///     frame.print("Too hot!");
///     lcd.flush(frame)
/// }
///
/// show_speed(&mut lcd, 1200)?;
/// # sim.assert_rows(&["1200 rpm"]);
/// show_alarm(&mut lcd, &mut frame)?;
/// # sim.assert_rows(&["Too hot!"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// With `dyn`, a program links all these methods, including the code for frames. If flash is short,
/// take `&mut impl CharacterDisplay`, which links only the methods that you call.
#[allow(private_bounds, reason = "the trait is sealed")]
pub trait CharacterDisplay: Sealed {
    /// Returns the layout, which has the numbers of columns and rows. See [`Lcd::geometry`].
    fn geometry(&self) -> Geometry;

    /// Returns a configuration for [`Frame::new`], so that the frame fits this display.
    ///
    /// It has the display's layout, ROM, character size and overflow rule. It lacks the rest, such
    /// as the timing, so do not make a driver from it.
    fn frame_config(&self) -> Config;

    /// Initialises the display and clears it. See [`Lcd::init`].
    fn init(&mut self) -> Result<(), DisplayError>;

    /// Blanks the screen, and puts the cursor at (0, 0). See [`Lcd::clear`].
    fn clear(&mut self) -> Result<(), DisplayError>;

    /// Blanks `row`, and puts the cursor at its start. See [`Lcd::clear_row`].
    fn clear_row(&mut self, row: u8) -> Result<(), DisplayError>;

    /// Blanks the cells from the cursor to the end of its row. See [`Lcd::clear_to_end_of_row`].
    fn clear_to_end_of_row(&mut self) -> Result<(), DisplayError>;

    /// Moves the cursor. See [`Lcd::set_cursor`].
    fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), DisplayError>;

    /// Chooses how the cursor is drawn. See [`Lcd::set_cursor_style`].
    fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), DisplayError>;

    /// Writes text at the cursor. See [`Lcd::print`].
    fn print(&mut self, text: &str) -> Result<(), DisplayError>;

    /// Makes `write!(lcd, ...)` work. See [`Lcd::write_fmt`].
    fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), DisplayError>;

    /// Loads a custom character. See [`Lcd::define_glyph`].
    fn define_glyph(&mut self, slot: u8, glyph: &Glyph) -> Result<(), DisplayError>;

    /// Makes the screen show a [`Frame`]. See [`Lcd::flush`].
    fn flush(&mut self, frame: &mut dyn AnyFrame) -> Result<(), DisplayError>;

    /// Repairs the screen from a [`Frame`]. See [`Lcd::recover`].
    fn recover(&mut self, frame: &mut dyn AnyFrame) -> Result<(), DisplayError>;
}

/// A [`Frame`] of any size. Where a method takes `&mut dyn AnyFrame`, pass `&mut frame`.
#[allow(private_bounds, reason = "the trait is sealed")]
pub trait AnyFrame: Flushable {}

impl<const COLUMNS: usize, const ROWS: usize> AnyFrame for Frame<COLUMNS, ROWS> {}

impl<C, B, D, const S: bool> Sealed for Lcd<C, B, D, S> {}

// Where the driver has a method of the same name, Rust prefers that one. So a program that
// imports the trait by `*` calls the same methods as one that does not.
impl<C: Controller, B: Bus, D: DelayNs, const S: bool> CharacterDisplay for Lcd<C, B, D, S> {
    fn geometry(&self) -> Geometry {
        self.geometry()
    }

    fn frame_config(&self) -> Config {
        self.state.frame_config()
    }

    fn init(&mut self) -> Result<(), DisplayError> {
        self.init().map_err(erase)
    }

    fn clear(&mut self) -> Result<(), DisplayError> {
        self.clear().map_err(erase)
    }

    fn clear_row(&mut self, row: u8) -> Result<(), DisplayError> {
        self.clear_row(row).map_err(erase)
    }

    fn clear_to_end_of_row(&mut self) -> Result<(), DisplayError> {
        self.clear_to_end_of_row().map_err(erase)
    }

    fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), DisplayError> {
        self.set_cursor(column, row).map_err(erase)
    }

    fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), DisplayError> {
        self.set_cursor_style(style).map_err(erase)
    }

    fn print(&mut self, text: &str) -> Result<(), DisplayError> {
        self.print(text).map_err(erase)
    }

    fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), DisplayError> {
        self.write_fmt(text).map_err(erase)
    }

    fn define_glyph(&mut self, slot: u8, glyph: &Glyph) -> Result<(), DisplayError> {
        self.define_glyph(slot, glyph).map_err(erase)
    }

    fn flush(&mut self, frame: &mut dyn AnyFrame) -> Result<(), DisplayError> {
        let mut job = frame.as_flush();
        job.begin(&mut self.state)?;
        self.run(&mut job).map_err(erase)
    }

    fn recover(&mut self, frame: &mut dyn AnyFrame) -> Result<(), DisplayError> {
        let mut job = frame.as_flush();
        job.begin_recovery(&mut self.state)?;
        self.run(&mut job).map_err(erase)
    }
}
