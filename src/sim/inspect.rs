//! Looking at the screen, the controller and the record. None of it takes virtual time.

use core::fmt;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, panic};

use embedded_hal::digital::PinState;

use super::chip::ExtraState;
use super::{Counts, I2cMessage, Screen, Simulator, State, Transfer, Violation, comparison};
use crate::Glyph;
use crate::bus::Line;

/// One mistake in a loop breaks a limit thousands of times.
const VIOLATIONS_LISTED: usize = 10;

/// # The screen
impl Simulator {
    /// Returns a snapshot of the screen.
    pub fn screen(&self) -> Screen {
        self.board().screen()
    }

    /// Returns the visible text, as one string for each row. [`Screen::rows`] has the details.
    pub fn rows(&self) -> Vec<String> {
        self.screen().rows()
    }

    /// Returns the column and row of the visible cursor. If a 40x4 panel shows two, this is the
    /// upper one.
    pub fn cursor(&self) -> Option<(u8, u8)> {
        self.cursors().first().copied()
    }

    /// Returns the column and row of each visible cursor.
    pub fn cursors(&self) -> Vec<(u8, u8)> {
        self.screen().cursors()
    }

    /// Returns whether the backlight is lit. It always is, unless a backpack switches it.
    pub fn is_backlight_on(&self) -> bool {
        self.board().is_backlight_on()
    }

    /// Returns whether the red, green and blue parts of the backlight are lit. A backlight of one
    /// colour counts as all three.
    pub fn rgb_backlight(&self) -> [bool; 3] {
        self.board().rgb_backlight()
    }

    /// From now on, keeps a snapshot of the screen after every write that is executed. Earlier
    /// snapshots are forgotten.
    pub fn record_screens(&self) {
        self.board().record.screens = Some(Vec::new());
    }

    /// Returns the snapshots since [`record_screens`](Self::record_screens).
    pub fn screens(&self) -> Vec<Screen> {
        self.board().record.screens.clone().unwrap_or_default()
    }

    /// Checks the visible text, and that no rule was broken.
    ///
    /// You can leave out spaces at the end of a row, and blank rows at the end of the screen. Each
    /// character stands for one cell. Where characters look the same, either one matches: `ß` or
    /// `β`, Latin `P` or Cyrillic `Р`, and kana of either width.
    ///
    /// Write a custom character as `\0` to `\x07`, by its slot. If it has the dots of a character
    /// of [`Font::EUROPEAN`](crate::Font::EUROPEAN), you can write that character instead.
    ///
    /// # Panics
    ///
    /// If a cell differs or there is a violation. The message marks the cells.
    #[track_caller]
    pub fn assert_rows(&self, expected: &[&str]) {
        let difference = comparison::difference(expected, &self.screen());
        let problems: Vec<String> = difference.into_iter().chain(self.violation_report()).collect();
        if !problems.is_empty() {
            panic!("{}", problems.join("\n"));
        }
    }
}

/// # The controller
///
/// On a 40x4 panel these methods look at the upper controller, unless an address says otherwise.
impl Simulator {
    /// Returns the controller's modes, such as its bus width and whether the display is on.
    pub fn state(&self) -> State {
        self.board().first_chip().state()
    }

    /// Returns the registers of an HD66717, or `None` if the panel has another controller.
    #[cfg(feature = "hd66717")]
    pub fn hd66717_state(&self) -> Option<super::Hd66717State> {
        let ExtraState::Hd66717(state) = self.board().extra_state()? else { return None };
        Some(state)
    }

    /// Returns the registers of an ST7032 or ST7036, or `None` if the panel has another controller.
    pub fn st7032_state(&self) -> Option<super::St7032State> {
        let ExtraState::St7032(state) = self.board().extra_state()? else { return None };
        Some(state)
    }

    /// Returns the registers of a US2066, or `None` if the panel has another controller.
    pub fn us2066_state(&self) -> Option<super::Us2066State> {
        let ExtraState::Us2066(state) = self.board().extra_state()? else { return None };
        Some(state)
    }

    /// Returns the address counter, which may point into DDRAM or CGRAM.
    pub fn address_counter(&self) -> u8 {
        self.board().first_chip().memory().address
    }

    /// Returns a byte of DDRAM. The second controller of a 40x4 panel starts at 0x80.
    pub fn ddram(&self, address: u8) -> u8 {
        self.board().memory_at(address).ddram.get(address)
    }

    /// Returns a byte of CGRAM. The second controller of a 40x4 panel starts at 0x80.
    pub fn cgram(&self, address: u8) -> u8 {
        self.board().memory_at(address).cgram.get(address)
    }

    /// Returns the 5x8 glyph in a slot. Slots past the last wrap round, as character codes do.
    pub fn glyph(&self, slot: u8) -> Glyph {
        let board = self.board();
        let cgram = &board.first_chip().memory().cgram;
        Glyph::new(cgram.bytes_from(slot.wrapping_mul(8)))
    }

    /// Returns the level of a line at the module.
    pub fn is_high(&self, line: Line) -> bool {
        self.board().is_high_at_module(line)
    }

    /// Returns the level of a pin of the backpack's expander, numbered as in
    /// [`BackpackWiring`](super::BackpackWiring). A spare pin that floats reads as low.
    pub fn is_expander_pin_high(&self, pin: u8) -> bool {
        self.board().is_expander_pin_high(pin)
    }
}

/// # What has happened so far
impl Simulator {
    /// Returns how many calls, edges, bytes and reads there have been so far.
    pub fn counts(&self) -> Counts {
        self.board().record.counts
    }

    /// Returns every byte that [`Counts::transfers`] counts, oldest first.
    pub fn transfers(&self) -> Vec<Transfer> {
        self.board().record.transfers.clone()
    }

    /// Returns all I2C traffic, oldest first.
    pub fn i2c_log(&self) -> Vec<I2cMessage> {
        self.board().record.i2c.clone()
    }

    /// Returns the level of every call that set the pin for `line`, oldest first.
    ///
    /// A call counts even if it changed nothing or failed, so this is the list that a mock of the
    /// pin must expect. Calls that read the pin are not in it.
    pub fn pin_writes(&self, line: Line) -> Vec<PinState> {
        let board = self.board();
        let writes = board.record.pin_writes.iter();
        writes.filter(|(written, _)| *written == line).map(|&(_, level)| level).collect()
    }

    /// Returns the rules broken so far, oldest first.
    ///
    /// ```
    /// use embedded_hal::digital::OutputPin;
    /// use hd44780_lcd::bus::Line;
    /// use hd44780_lcd::sim::{Panel, PinFault, Simulator};
    ///
    /// let sim = Simulator::new(Panel::LCD_16X2);
    /// let mut e = sim.pin(Line::E);
    /// sim.advance_ns(40_000_000);
    /// e.set_high()?;
    /// e.set_low()?;
    /// assert_eq!(
    ///     sim.violations()[0].to_string(),
    ///     "at 40000020 ns: enable pulse width (PWEH): 10 ns, needs 480 ns",
    /// );
    /// # Ok::<(), PinFault>(())
    /// ```
    pub fn violations(&self) -> Vec<Violation> {
        self.board().record.violations.clone()
    }

    /// Forgets the violations so far, such as those that an injected fault caused.
    pub fn clear_violations(&self) {
        self.board().record.violations.clear();
    }

    /// Checks that no rule was broken.
    ///
    /// # Panics
    ///
    /// If there is a violation. The message lists the first few.
    #[track_caller]
    pub fn assert_no_violations(&self) {
        if let Some(report) = self.violation_report() {
            panic!("{report}");
        }
    }

    fn violation_report(&self) -> Option<String> {
        let violations = self.violations();
        if violations.is_empty() {
            return None;
        }
        let listed = violations.iter().take(VIOLATIONS_LISTED);
        let mut lines: Vec<String> = listed.map(Violation::to_string).collect();
        if violations.len() > lines.len() {
            lines.push(format!("and {} more", violations.len() - lines.len()));
        }
        Some(format!("datasheet rules broken:\n  {}", lines.join("\n  ")))
    }
}

/// Prints the visible text in a box, as [`Screen`] does.
impl fmt::Display for Simulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.screen().fmt(f)
    }
}
