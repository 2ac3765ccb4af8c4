//! The HD66717's registers.

/// The registers and icon RAM of an HD66717, from
/// [`Simulator::hd66717_state`](crate::sim::Simulator::hd66717_state). The modes that it shares
/// with the HD44780 are in [`State`](crate::sim::State).
///
/// The model follows the instruction table of the WD-C2401P module. The rest is **inferred**,
/// mostly from the HD66727:
///
/// - DDRAM is five lines of 12 at 0x00, 0x10 and so on, and the address counter runs through them
///   in a ring. Clear sets it to increment.
/// - RESET must be low for 10 ms. It, or power-on, blanks DDRAM and the annunciators, turns
///   everything off, selects four lines, and keeps the controller busy for 1000 clocks.
/// - The divided clock makes everything four times as slow, including the instructions that turn
///   it on and off.
/// - In sleep mode only power control, annunciator access, status reads and the oscillator start
///   are accepted. Standby ends by the oscillator start, 10 ms, and power control; nothing else is
///   accepted there.
/// - Text shows only with the booster on, at any contrast. Scrolling wraps round the five lines,
///   and double height counts lines from the top of the screen.
/// - The line cursor spreads the chosen cursor styles over the cursor's line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Hd66717State {
    pub(super) decrement: bool,
    pub(super) clock_divided: bool,
    pub(super) inverting_cursor: bool,
    pub(super) underline_cursor: bool,
    pub(super) blinking_cursor: bool,
    pub(super) characters_on: bool,
    pub(super) segments_on: bool,
    pub(super) line_cursor: bool,
    pub(super) booster_on: bool,
    pub(super) asleep: bool,
    pub(super) standby: bool,
    pub(super) lines: u8,
    pub(super) double_height: [bool; 3],
    pub(super) contrast: u8,
    pub(super) scroll_line: u8,
    pub(super) scroll_dot_row: u8,
    pub(super) annunciators_on: bool,
    pub(super) annunciators: [u8; 3],
    pub(super) segram: [u8; 8],
}

impl Hd66717State {
    /// Returns whether the clock is divided by four (OSC).
    pub fn is_clock_divided(&self) -> bool {
        self.clock_divided
    }

    /// Returns whether the inverting cursor is switched on (B/W).
    pub fn is_inverting_cursor_on(&self) -> bool {
        self.inverting_cursor
    }

    /// Returns whether the line cursor is switched on (LC).
    pub fn is_line_cursor_on(&self) -> bool {
        self.line_cursor
    }

    /// Returns whether the segments are switched on (DS).
    pub fn are_segments_on(&self) -> bool {
        self.segments_on
    }

    /// Returns whether the booster and voltage followers run (AMP).
    pub fn is_booster_on(&self) -> bool {
        self.booster_on
    }

    /// Returns whether sleep mode is set (SLP).
    pub fn is_asleep(&self) -> bool {
        self.asleep
    }

    /// Returns whether standby is set (STB).
    pub fn is_in_standby(&self) -> bool {
        self.standby
    }

    /// Returns which of the first three lines have double height (DL1 to DL3).
    pub fn double_height(&self) -> [bool; 3] {
        self.double_height
    }

    /// Returns the contrast, from 0 to 15 (CT).
    pub fn contrast(&self) -> u8 {
        self.contrast
    }

    /// Returns the line at the top of the screen, from 0 (SN).
    pub fn scroll_line(&self) -> u8 {
        self.scroll_line
    }

    /// Returns the dot row of that line at the top of the screen, from 0 to 7 (SL).
    pub fn scroll_dot_row(&self) -> u8 {
        self.scroll_dot_row
    }

    /// Returns whether the annunciators are switched on (DA).
    pub fn are_annunciators_on(&self) -> bool {
        self.annunciators_on
    }

    /// Returns the bytes at annunciator addresses 0 to 2.
    pub fn annunciators(&self) -> [u8; 3] {
        self.annunciators
    }

    /// Returns the five bits at each of SEGRAM addresses 8 to 15. They hold junk at power-on.
    pub fn segram(&self) -> [u8; 8] {
        self.segram
    }
}
