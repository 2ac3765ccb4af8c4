//! Leaving the substitutes out of a program.

use super::Config;

impl Config {
    /// Leaves out the *substitutes*, to save flash. Those are the characters that are shown in
    /// place of one that the ROM lacks, such as `e` for `é`, `"` for `“` and `ｶ` for `カ`.
    ///
    /// `print` and `write!` still show every character that the ROM has. They still wrap, and
    /// follow `\n`, `\r`, `\t` and `\u{0}` to `\u{7}`. Any other character beyond ASCII is shown as
    /// the replacement, which is normally `?`. That includes combining marks and characters that
    /// have no width.
    ///
    /// ```
    /// use hd44780_lcd::{Config, Geometry, Hd44780};
    /// # use hd44780_lcd::sim::{Panel, Simulator};
    /// # let sim = Simulator::new(Panel::LCD_16X2);
    /// # let (bus, delay) = (sim.four_bit(), sim.delay());
    ///
    /// const CONFIG: Config<false> = Config::new(Geometry::LCD_16X2).without_substitutes();
    /// let mut lcd = Hd44780::new(bus, delay, CONFIG);
    /// write!(lcd, "Zürich {}°C\nCafé", 21)?;
    /// # sim.assert_rows(&["Zürich 21°C", "Caf?"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// The choice is a part of the type, because only then can the compiler leave the code out. So
    /// where you name the types, they are `Config<false>` and `Hd44780<Bus, Delay, false>`.
    ///
    /// A [`Frame`](crate::Frame) that you make from this configuration has no substitutes either,
    /// unless you give it a font. A font needs them, so it brings them back for that frame.
    pub const fn without_substitutes(self) -> Config<false> {
        let Self { module, rom, overflow } = self;
        Config { module, rom, overflow }
    }
}
