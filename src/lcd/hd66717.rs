//! The instructions that only the HD66717 has.

use super::methods::methods;
#[cfg(doc)]
use crate::InputError;
use crate::controller::Hd66717Chip;
use crate::controller::hd66717::settings::{PowerMode, Setting, segram_address};
use crate::{Annunciator, Clock, Switch};

methods! {
    /// # Only on an HD66717
    impl for Hd66717Chip;

    /// Sets the contrast, from 0 to 15. The default is 15, which is the darkest.
    /// [`init`](Self::init) goes back to the value in the [`Config`](crate::Config::with_contrast).
    ///
    /// One WD-C2401P was reported to show nothing at values below 12.
    ///
    /// # Errors
    ///
    /// [`InputError::Contrast`] if `contrast` is over 15.
    pub fn set_contrast(contrast: u8)
        => configure(|chip| chip.change(Setting::Contrast(contrast))),
    dropped: "the next call completes the work";

    /// Sets how many lines of 12 characters the controller drives, from 1 to 4. The default is as
    /// many as the geometry needs.
    ///
    /// # Errors
    ///
    /// [`InputError::Line`] if `lines` is 0 or over 4.
    pub fn set_lines(lines: u8) => configure(|chip| chip.change(Setting::Lines(lines))),
    dropped: "the next call completes the work";

    /// Draws line 0, 1 or 2 at double height, or at normal height again.
    ///
    /// *Inferred:* `line` counts the lines on the screen, and the lines below it move down.
    ///
    /// # Errors
    ///
    /// [`InputError::Line`] if `line` is over 2.
    pub fn set_double_height(line: u8, doubled: Switch)
        => configure(|chip| chip.change(Setting::DoubleHeight { line, doubled })),
    dropped: "the next call completes the work";

    /// Scrolls the text vertically, in steps of one dot.
    ///
    /// The top of the screen then shows row `dot_row` (0 to 7) of the dots of line `line` (0 to 4)
    /// of DDRAM.
    ///
    /// *Inferred:* the fifth line is at DDRAM address 0x40, and the first line comes again after
    /// it.
    ///
    /// # Errors
    ///
    /// [`InputError::Line`] if `line` is over 4, or `dot_row` is over 7.
    pub fn set_scroll(line: u8, dot_row: u8)
        => configure(|chip| chip.change(Setting::Scroll { line, dot_row })),
    dropped: "the screen may start at the wrong line, until the next call completes the work";

    /// Swaps the dark and the light dots in the cell at the cursor. This is in addition to any
    /// [`CursorStyle`](crate::CursorStyle).
    pub fn set_inverting_cursor(inverting: Switch)
        => configure(|chip| chip.change(Setting::InvertingCursor(inverting))),
    dropped: "the next call completes the work";

    /// Makes the cursor cover all 12 cells of its line.
    ///
    /// *Inferred:* it shows only if a cursor style is set.
    pub fn set_line_cursor(line_cursor: Switch)
        => configure(|chip| chip.change(Setting::LineCursor(line_cursor))),
    dropped: "the next call completes the work";

    /// Shows or hides the segment icons, which are the fixed symbols that
    /// [`write_segram`](Self::write_segram) controls.
    pub fn set_segment_display(segments: Switch)
        => configure(|chip| chip.change(Setting::SegmentDisplay(segments))),
    dropped: "the next call completes the work";

    /// Writes to the segment RAM, starting at byte `index`. This RAM has 8 bytes, and each byte
    /// switches 5 icons.
    ///
    /// Neither init nor recovery writes to it, so write it again after a loss of power.
    ///
    /// *Inferred:* bit 4 is the icon on the left.
    ///
    /// # Errors
    ///
    /// [`InputError::Address`] if `index` is over 7, or if the bytes go past the end of the segment
    /// RAM.
    pub fn write_segram(index: u8, segments: &[u8])
        => write_ram(segram_address(index, segments.len())?, segments),
    dropped: "the first part of the bytes may be shown";

    /// Fills `segments` from the segment RAM, starting at byte `index`.
    ///
    /// # Errors
    ///
    /// - [`InputError::Address`] if `index` is over 7, or if the bytes go past the end of the
    ///   segment RAM.
    /// - [`InputError::NotReadable`] if the bus cannot read.
    pub fn read_segram(index: u8, segments: &mut [u8]) where ReadBus
        => read_ram(segram_address(index, segments.len())?, segments),
    dropped: "the screen is unchanged";

    /// Shows or hides all the annunciators. An *annunciator* is a fixed symbol on the screen that
    /// has an output of its own on the controller.
    pub fn set_annunciator_display(annunciators: Switch)
        => configure(|chip| chip.change(Setting::AnnunciatorDisplay(annunciators))),
    dropped: "the next call completes the work";

    /// Makes annunciator `index`, from 0 to 9, dark, lit or blinking.
    ///
    /// *Inferred* from the HD66727: which bits light each annunciator, and which make it blink.
    ///
    /// # Errors
    ///
    /// [`InputError::Annunciator`] if `index` is over 9.
    pub fn set_annunciator(index: u8, state: Annunciator)
        => configure(|chip| chip.change(Setting::Annunciator { index, state })),
    dropped: "the next call completes the work";

    /// Switches the voltage booster and the voltage followers on or off. They are on by default.
    ///
    /// These circuits make the voltage that drives the liquid crystal. Without them the screen is
    /// blank, unless the module gets that voltage in another way.
    pub fn set_booster(booster: Switch)
        => configure(|chip| chip.change(Setting::Booster(booster))),
    dropped: "the next call completes the work";

    /// Makes the controller run on a divided clock, or on its full clock again.
    ///
    /// *Inferred:* every wait becomes longer by the factor that the clock is divided by.
    pub fn set_clock(clock: Clock) => configure(|chip| chip.change(Setting::Clock(clock))),
    dropped: "the next call completes the work";

    /// Puts the controller to sleep, which blanks the screen and switches the booster off.
    ///
    /// Until you call [`wake`](Self::wake) or [`init`](Self::init), other commands fail with
    /// [`InputError::Asleep`].
    ///
    /// *Inferred:* the controller keeps the contents of its RAM.
    pub fn sleep() => configure(|chip| chip.change(Setting::PowerMode(PowerMode::Sleep))),
    dropped: "the driver treats the display as asleep, although it may still be awake";

    /// Does the same as [`sleep`](Self::sleep), and also stops the controller's oscillator.
    ///
    /// You can go straight from sleep to standby, or from standby to sleep. The screen stays blank.
    pub fn standby() => configure(|chip| chip.change(Setting::PowerMode(PowerMode::Standby))),
    dropped: "the driver treats the display as asleep, although it may still be awake";

    /// Wakes the controller from sleep or standby.
    ///
    /// *Inferred:* after standby, the oscillator needs 10 ms to start.
    pub fn wake() => configure(|chip| chip.change(Setting::PowerMode(PowerMode::Awake))),
    dropped: "the next call completes the work";
}
