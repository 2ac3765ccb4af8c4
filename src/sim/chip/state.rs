//! A snapshot of the modes.

/// The registers that a controller has beyond those in [`State`].
#[derive(Clone, Copy, Debug)]
pub enum ExtraState {
    #[cfg(feature = "hd66717")]
    Hd66717(super::Hd66717State),
    St7032(super::St7032State),
    Us2066(super::Us2066State),
}

/// The controller's modes, from [`Simulator::state`](crate::sim::Simulator::state).
///
/// An HD66717 has no tall font, autoscroll or shift; they read as off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State {
    pub(super) four_bit: bool,
    pub(super) mid_byte: bool,
    pub(super) lines: u8,
    pub(super) tall_font: bool,
    pub(super) display_on: bool,
    pub(super) cursor_on: bool,
    pub(super) blink_on: bool,
    pub(super) increment: bool,
    pub(super) autoscroll: bool,
    pub(super) shift: u8,
    pub(super) extended: bool,
    pub(super) font_bank: u8,
}

impl State {
    /// An HD44780 after its internal reset.
    pub(super) const POWER_ON: Self = Self {
        four_bit: false,
        mid_byte: false,
        lines: 1,
        tall_font: false,
        display_on: false,
        cursor_on: false,
        blink_on: false,
        increment: true,
        autoscroll: false,
        shift: 0,
        extended: false,
        font_bank: 0,
    };

    /// Returns whether a byte takes two strobes.
    pub fn is_four_bit(&self) -> bool {
        self.four_bit
    }

    /// Returns whether the controller has had one nibble and awaits the other.
    pub fn is_mid_byte(&self) -> bool {
        self.mid_byte
    }

    /// Returns the number of lines that the controller drives.
    pub fn lines(&self) -> u8 {
        self.lines
    }

    /// Returns whether the 5x10 font is in effect, which it never is with two lines.
    pub fn is_tall_font(&self) -> bool {
        self.tall_font
    }

    /// Returns whether the display is switched on.
    pub fn is_display_on(&self) -> bool {
        self.display_on
    }

    /// Returns whether the underline cursor is switched on.
    pub fn is_cursor_on(&self) -> bool {
        self.cursor_on
    }

    /// Returns whether the blinking cursor is switched on.
    pub fn is_blink_on(&self) -> bool {
        self.blink_on
    }

    /// Returns whether the address counts up after a data access.
    pub fn is_incrementing(&self) -> bool {
        self.increment
    }

    /// Returns whether writing a character shifts the display.
    pub fn is_autoscroll_on(&self) -> bool {
        self.autoscroll
    }

    /// Returns how far the text is shifted to the left: 0 to 39, or to 79 with one line.
    pub fn shift(&self) -> u8 {
        self.shift
    }

    /// Returns whether a KS0073 or US2066 has its extended instruction set selected (RE).
    pub fn is_extended(&self) -> bool {
        self.extended
    }

    /// Returns the font bank of a [WS0010](crate::sim::Quirk::Ws0010), from 0 to 3 (FT1 and FT0).
    /// It is 0 on other controllers. The screen is drawn from the ROM that the simulator was given.
    pub fn font_bank(&self) -> u8 {
        self.font_bank
    }
}
