//! The instructions that only the HD66717 has.

use super::methods::methods;
use crate::controller::Hd66717Chip;
use crate::controller::hd66717::settings::{PowerMode, Setting, segram_address};
use crate::{Annunciator, Clock, Switch};

methods! {
    impl for Hd66717Chip;

    /// Sets the contrast from 0 to 15, the darkest and the default. One WD-C2401P was reported to
    /// show nothing below 12.
    pub fn set_contrast(contrast: u8)
        => configure(|chip| chip.change(Setting::Contrast(contrast))),
    dropped: "the next call completes it";

    /// Drives 1 to 4 lines of 12 characters. The default is as many as the geometry needs.
    pub fn set_lines(lines: u8) => configure(|chip| chip.change(Setting::Lines(lines))),
    dropped: "the next call completes it";

    /// Draws line 0, 1 or 2 at double height. *Inferred:* it counts lines of the glass, and pushes
    /// the later ones down.
    pub fn set_double_height(line: u8, doubled: Switch)
        => configure(|chip| chip.change(Setting::DoubleHeight { line, doubled })),
    dropped: "the next call completes it";

    /// Starts the picture at `dot_row` (0 to 7) of RAM line `line` (0 to 4), for smooth scrolling.
    /// *Inferred:* the fifth line is at DDRAM address 0x40, and the first follows it.
    pub fn set_scroll(line: u8, dot_row: u8)
        => configure(|chip| chip.change(Setting::Scroll { line, dot_row })),
    dropped: "the picture may start at the wrong line, until the next call completes it";

    /// Draws the cursor's cell in inverse, beside any [`CursorStyle`](crate::CursorStyle).
    pub fn set_inverting_cursor(inverting: Switch)
        => configure(|chip| chip.change(Setting::InvertingCursor(inverting))),
    dropped: "the next call completes it";

    /// Spreads the cursor over its whole line of 12. *Inferred:* it shows only with a cursor style.
    pub fn set_line_cursor(line_cursor: Switch)
        => configure(|chip| chip.change(Setting::LineCursor(line_cursor))),
    dropped: "the next call completes it";

    /// Shows or hides the segment icons.
    pub fn set_segment_display(segments: Switch)
        => configure(|chip| chip.change(Setting::SegmentDisplay(segments))),
    dropped: "the next call completes it";

    /// Writes the segment RAM, whose 8 bytes hold 5 icons each, from byte `index` on.
    /// Neither init nor recovery fills it. *Inferred:* bit 4 is the leftmost icon.
    pub fn write_segram(index: u8, segments: &[u8])
        => write_ram(segram_address(index, segments.len())?, segments),
    dropped: "any first part of the bytes may be shown";

    /// Reads the segment RAM from byte `index` on.
    pub fn read_segram(index: u8, segments: &mut [u8]) where ReadBus
        => read_ram(segram_address(index, segments.len())?, segments),
    dropped: "the screen is unchanged";

    /// Shows or hides all the annunciators.
    pub fn set_annunciator_display(annunciators: Switch)
        => configure(|chip| chip.change(Setting::AnnunciatorDisplay(annunciators))),
    dropped: "the next call completes it";

    /// Sets annunciator 0 to 9. *Inferred* from the HD66727: which bits light and blink which one.
    pub fn set_annunciator(index: u8, state: Annunciator)
        => configure(|chip| chip.change(Setting::Annunciator { index, state })),
    dropped: "the next call completes it";

    /// Switches the voltage booster and followers, without which a module that has no drive
    /// voltage of its own is blank. They are on by default.
    pub fn set_booster(booster: Switch)
        => configure(|chip| chip.change(Setting::Booster(booster))),
    dropped: "the next call completes it";

    /// Divides the system clock, or stops dividing it. *Inferred:* every wait grows by the same
    /// factor.
    pub fn set_clock(clock: Clock) => configure(|chip| chip.change(Setting::Clock(clock))),
    dropped: "the next call completes it";

    /// Blanks the glass and switches the booster off. Until [`wake`](Self::wake) or
    /// [`init`](Self::init), other commands fail with
    /// [`InputError::Asleep`](crate::InputError::Asleep). *Inferred:* the RAM is kept.
    pub fn sleep() => configure(|chip| chip.change(Setting::PowerMode(PowerMode::Sleep))),
    dropped: "the driver counts as asleep, and the display may or may not be";

    /// Like [`sleep`](Self::sleep), and stops the oscillator too. Either may follow the other, and
    /// the glass stays blank.
    pub fn standby() => configure(|chip| chip.change(Setting::PowerMode(PowerMode::Standby))),
    dropped: "the driver counts as asleep, and the display may or may not be";

    /// Ends sleep or standby. *Inferred:* a restarted oscillator needs 10 ms.
    pub fn wake() => configure(|chip| chip.change(Setting::PowerMode(PowerMode::Awake))),
    dropped: "the next call completes it";
}
