//! The screen, drawn dot by dot.

mod dots;
mod palette;
mod reading;
mod rom;
mod svg;
mod terminal;

use core::fmt;
use std::string::{String, ToString};
use std::vec::Vec;

use super::Screen;
use palette::{Colour, Palette};

const CELL_WIDTH: usize = 5;

/// A [`Screen`] drawn dot by dot, as SVG or for a terminal.
///
/// `Display` gives the terminal picture in a box and without colour, for pipes and logs.
///
/// ```
/// use hd44780_lcd::sim::{Panel, Simulator};
/// use hd44780_lcd::{Config, Geometry, Hd44780};
///
/// let sim = Simulator::new(Panel::LCD_8X1);
/// let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), Config::new(Geometry::LCD_8X1));
/// lcd.print("HELLO")?;
/// let picture = sim.screen().picture().to_string();
/// println!("{picture}");
/// assert!(picture.contains("█▀▀▀█ █▀▀▀  █     █     █   █"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # ROM shapes
///
/// Custom glyphs are exact. ROM characters are our own 5x8 drawings, one for each Unicode
/// character, and differ in detail from those of a real module. They do not grow longer tails in
/// the 5x10 font, and the codes that have no Unicode character share a placeholder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    /// The dots that are on, from the top, with a gap of one dot between cells.
    lines: Vec<Vec<bool>>,
    cell_height: usize,
    backlight: Colour,
    is_backlight_on: bool,
    terminal_width: usize,
}

impl Screen {
    /// Returns a picture of every [`dot`](Self::dot); see [`Picture`] for examples.
    pub fn picture(&self) -> Picture {
        let cell_height = usize::from(self.cell_height);
        let line = |y| {
            let xs = with_gaps(self.column_count(), CELL_WIDTH);
            xs.map(|x| x.zip(y).is_some_and(|(x, y)| self.dot(x, y))).collect()
        };
        Picture {
            lines: with_gaps(self.row_count(), cell_height).map(line).collect(),
            cell_height,
            backlight: Colour::YELLOW_GREEN,
            is_backlight_on: self.is_backlight_on,
            terminal_width: 80,
        }
    }
}

/// The dot positions across `cells` cells of `size` dots, with `None` between one and the next.
fn with_gaps(cells: usize, size: usize) -> impl Iterator<Item = Option<usize>> {
    let gap_and_cell = move |cell| {
        let dots = cell * size..(cell + 1) * size;
        core::iter::once(None).chain(dots.map(Some))
    };
    (0..cells).flat_map(gap_and_cell).skip(1)
}

impl Picture {
    /// Sets the colour of the backlight, which is yellow-green by default.
    ///
    /// A dark colour gets light dots, as on a blue module. While the simulated backlight is off,
    /// the picture is dim.
    ///
    /// ```
    /// # use hd44780_lcd::sim::{Panel, Simulator};
    /// # use hd44780_lcd::{Config, Geometry, Hd44780};
    /// # let sim = Simulator::new(Panel::LCD_20X4);
    /// # let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), Config::new(Geometry::LCD_20X4));
    /// lcd.print("21.5°C")?;
    /// let blue = sim.screen().picture().with_backlight(0x20, 0x40, 0xE0);
    /// assert!(blue.svg().contains("#2040e0"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn with_backlight(mut self, red: u8, green: u8, blue: u8) -> Self {
        self.backlight = Colour([red, green, blue]);
        self
    }

    /// Sets how many columns the terminal has, which is 80 by default.
    ///
    /// If there is room, dots are square and a cell takes six columns. If not, they are half as
    /// wide and a cell takes three, which is the least: a 20x4 takes 123 or 64 columns.
    ///
    /// ```
    /// # use hd44780_lcd::sim::{Panel, Simulator};
    /// # use hd44780_lcd::{Config, Geometry, Hd44780};
    /// # let sim = Simulator::new(Panel::LCD_20X4);
    /// # let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), Config::new(Geometry::LCD_20X4));
    /// lcd.print("21.5°C")?;
    /// let wide = sim.screen().picture().with_terminal_width(132).to_string();
    /// assert!(wide.lines().all(|line| line.chars().count() == 123));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn with_terminal_width(mut self, columns: usize) -> Self {
        self.terminal_width = columns;
        self
    }

    /// Returns an SVG document of the module in its bezel. The same picture always gives the same
    /// text.
    ///
    /// ```
    /// # use hd44780_lcd::sim::{Panel, Simulator};
    /// # use hd44780_lcd::{Config, Geometry, Hd44780};
    /// # let sim = Simulator::new(Panel::LCD_20X4);
    /// # let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), Config::new(Geometry::LCD_20X4));
    /// lcd.print("21.5°C")?;
    /// assert!(sim.screen().picture().svg().starts_with("<svg "));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn svg(&self) -> String {
        svg::Svg(self).to_string()
    }

    /// Returns the screen in block characters and 24-bit ANSI colour. Every line ends in a newline.
    ///
    /// To animate, move the terminal's cursor back up and print the next picture over this one.
    ///
    /// ```
    /// # use hd44780_lcd::sim::{Panel, Simulator};
    /// # use hd44780_lcd::{Config, Geometry, Hd44780};
    /// # let sim = Simulator::new(Panel::LCD_20X4);
    /// # let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), Config::new(Geometry::LCD_20X4));
    /// lcd.print("21.5°C")?;
    /// let text = sim.screen().picture().terminal();
    /// print!("{text}\x1b[{}A", text.lines().count());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn terminal(&self) -> String {
        terminal::coloured(self)
    }

    fn width(&self) -> usize {
        self.lines.first().map_or(0, Vec::len)
    }

    fn height(&self) -> usize {
        self.lines.len()
    }

    fn is_on(&self, x: usize, y: usize) -> bool {
        self.lines.get(y).and_then(|line| line.get(x)) == Some(&true)
    }

    fn is_between_rows(&self, y: usize) -> bool {
        y % (self.cell_height + 1) == self.cell_height
    }

    fn palette(&self) -> Palette {
        Palette::new(self.backlight, self.is_backlight_on)
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        terminal::boxed(self, f)
    }
}
