//! The async twin of `lcd/character_display.rs`.

use core::fmt;

use embedded_hal_async::delay::DelayNs;

use super::Lcd;
use crate::bus::asynch::Bus;
use crate::controller::Controller;
use crate::lcd::character_display::Sealed;
use crate::lcd::display_error::{DisplayError, erase};
use crate::{Config, CursorStyle, Frame, Geometry, Glyph};

/// Any async character display. It is the async form of [`crate::CharacterDisplay`].
///
/// Every async driver of this crate implements it, and no other type can. Each method works like
/// the method of [`Lcd`] with the same name, also when its future is dropped.
///
/// This trait cannot be used with `dyn`. The future of each driver has a different size, so Rust
/// would need a heap to hold it. Take `&mut impl CharacterDisplay` instead. That still hides the
/// controller, the bus and the delay, but two different drivers cannot be in one array. An Embassy
/// task cannot be generic, so let the task name its driver and call your generic function.
///
/// ```
/// use hd44780_lcd::{DisplayError, asynch::CharacterDisplay};
/// # use hd44780_lcd::{Config, Geometry, asynch::Hd44780, sim::{Panel, Simulator}};
/// # let sim = Simulator::new(Panel::LCD_16X2);
/// # let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), Config::new(Geometry::LCD_16X2));
///
/// async fn show_speed(lcd: &mut impl CharacterDisplay, rpm: u32) -> Result<(), DisplayError> {
///     lcd.set_cursor(0, 0).await?;
///     write!(lcd, "{rpm} rpm").await?;
///     lcd.clear_to_end_of_row().await
/// }
/// # embassy_futures::block_on(show_speed(&mut lcd, 1200)).unwrap();
/// # sim.assert_rows(&["1200 rpm"]);
/// ```
#[allow(async_fn_in_trait, reason = "the buses of embedded-hal-async do not promise `Send` either")]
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
    async fn init(&mut self) -> Result<(), DisplayError>;

    /// Blanks the screen, and puts the cursor at (0, 0). See [`Lcd::clear`].
    async fn clear(&mut self) -> Result<(), DisplayError>;

    /// Blanks `row`, and puts the cursor at its start. See [`Lcd::clear_row`].
    async fn clear_row(&mut self, row: u8) -> Result<(), DisplayError>;

    /// Blanks the cells from the cursor to the end of its row. See [`Lcd::clear_to_end_of_row`].
    async fn clear_to_end_of_row(&mut self) -> Result<(), DisplayError>;

    /// Moves the cursor. See [`Lcd::set_cursor`].
    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), DisplayError>;

    /// Chooses how the cursor is drawn. See [`Lcd::set_cursor_style`].
    async fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), DisplayError>;

    /// Writes text at the cursor. See [`Lcd::print`].
    async fn print(&mut self, text: &str) -> Result<(), DisplayError>;

    /// Makes `write!(lcd, ...)` work. See [`Lcd::write_fmt`].
    fn write_fmt(
        &mut self,
        text: fmt::Arguments<'_>,
    ) -> impl Future<Output = Result<(), DisplayError>>;

    /// Loads a custom character. See [`Lcd::define_glyph`].
    async fn define_glyph(&mut self, slot: u8, glyph: &Glyph) -> Result<(), DisplayError>;

    /// Makes the screen show a [`Frame`]. See [`Lcd::flush`].
    async fn flush<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<(), DisplayError>;

    /// Repairs the screen from a [`Frame`]. See [`Lcd::recover`].
    async fn recover<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<(), DisplayError>;
}

impl<C, B, D, const S: bool> Sealed for Lcd<C, B, D, S> {}

impl<C: Controller, B: Bus, D: DelayNs, const S: bool> CharacterDisplay for Lcd<C, B, D, S> {
    fn geometry(&self) -> Geometry {
        self.geometry()
    }

    fn frame_config(&self) -> Config {
        self.state.frame_config()
    }

    async fn init(&mut self) -> Result<(), DisplayError> {
        self.init().await.map_err(erase)
    }

    async fn clear(&mut self) -> Result<(), DisplayError> {
        self.clear().await.map_err(erase)
    }

    async fn clear_row(&mut self, row: u8) -> Result<(), DisplayError> {
        self.clear_row(row).await.map_err(erase)
    }

    async fn clear_to_end_of_row(&mut self) -> Result<(), DisplayError> {
        self.clear_to_end_of_row().await.map_err(erase)
    }

    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), DisplayError> {
        self.set_cursor(column, row).await.map_err(erase)
    }

    async fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), DisplayError> {
        self.set_cursor_style(style).await.map_err(erase)
    }

    async fn print(&mut self, text: &str) -> Result<(), DisplayError> {
        self.print(text).await.map_err(erase)
    }

    fn write_fmt(
        &mut self,
        text: fmt::Arguments<'_>,
    ) -> impl Future<Output = Result<(), DisplayError>> {
        let writing = self.write_fmt(text);
        async { writing.await.map_err(erase) }
    }

    async fn define_glyph(&mut self, slot: u8, glyph: &Glyph) -> Result<(), DisplayError> {
        self.define_glyph(slot, glyph).await.map_err(erase)
    }

    async fn flush<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<(), DisplayError> {
        self.flush(frame).await.map_err(erase)
    }

    async fn recover<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<(), DisplayError> {
        self.recover(frame).await.map_err(erase)
    }
}
