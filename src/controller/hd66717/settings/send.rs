//! The instructions that carry the settings. Most settings share an instruction with another.

use super::{ANNUNCIATOR_BYTES, PowerMode, Setting, Settings};
use crate::controller::Modes;
use crate::controller::hd66717::Instruction::{self, *};
use crate::raw::{Encode, Transfer};
use crate::{CursorStyle, Switch};

const FIFTH_LINE: u8 = 4;

impl Settings {
    /// Sends the instructions that carry `setting`.
    pub fn send(&self, setting: Setting, modes: &Modes, send: &mut impl FnMut(Transfer)) {
        match setting {
            Setting::Contrast(_) => send(self.contrast_control().transfer()),
            Setting::Lines(_) | Setting::DoubleHeight { .. } => {
                send(self.display_control().transfer())
            }
            Setting::Scroll { .. } => self.send_scroll(send),
            Setting::Clock(_) => self.send_clock(modes, send),
            Setting::Booster(_) => self.send_awake(send),
            Setting::InvertingCursor(_) => send(self.cursor_control(modes).transfer()),
            Setting::LineCursor(_) | Setting::SegmentDisplay(_) => {
                send(self.display_on_off_control(modes).transfer());
            }
            // This switch travels with an address.
            Setting::AnnunciatorDisplay(_) => send(self.icon_address(0).transfer()),
            Setting::Annunciator { index, .. } => self.send_annunciator_byte(index / 4, send),
            Setting::PowerMode(mode) => {
                if self.old_power_mode == PowerMode::Standby {
                    send(StartOscillator.transfer());
                }
                // Going to sleep comes last, because a sleeping controller takes nothing else.
                if mode == PowerMode::Awake {
                    self.send_awake(send);
                }
            }
        }
    }

    /// The settings that must be in force before a clear.
    pub fn send_panel_settings(&self, modes: &Modes, send: &mut impl FnMut(Transfer)) {
        self.send_awake(send);
        self.send_clock(modes, send);
        send(self.display_control().transfer());
        self.send_scroll(send);
    }

    pub fn send_annunciators(&self, send: &mut impl FnMut(Transfer)) {
        (0..ANNUNCIATOR_BYTES).for_each(|byte| self.send_annunciator_byte(byte, send));
    }

    pub fn send_cursor_and_display(&self, modes: &Modes, send: &mut impl FnMut(Transfer)) {
        send(self.cursor_control(modes).transfer());
        send(self.display_on_off_control(modes).transfer());
    }

    pub fn send_sleep(&self, send: &mut impl FnMut(Transfer)) {
        if self.is_asleep() {
            let sleep = (self.power_mode == PowerMode::Sleep).into();
            let standby = (self.power_mode == PowerMode::Standby).into();
            send(PowerControl { booster: Switch::Off, sleep, standby }.transfer());
        }
    }

    pub fn entry_mode(&self, modes: &Modes) -> Instruction {
        EntryModeSet { direction: modes.entry_mode().0, clock: self.clock }
    }

    pub fn icon_address(&self, address: u8) -> Instruction {
        SetAnnunciatorOrSegramAddress { annunciators: self.annunciator_display, address }
    }

    pub fn draws_cursor(&self, modes: &Modes) -> bool {
        modes.may_draw_cursor() && (modes.cursor != CursorStyle::Hidden || self.has_own_cursor())
    }

    pub fn cursor_control(&self, modes: &Modes) -> Instruction {
        let inverting = (self.inverting_cursor.is_on() && modes.may_draw_cursor()).into();
        CursorControl { inverting, cursor: modes.drawn_cursor() }
    }

    fn display_on_off_control(&self, modes: &Modes) -> Instruction {
        let Self { segment_display: segments, line_cursor, .. } = *self;
        DisplayOnOffControl { characters: modes.display, segments, line_cursor }
    }

    fn display_control(&self) -> Instruction {
        DisplayControl { lines: self.lines, double_height: self.double_height }
    }

    fn contrast_control(&self) -> Instruction {
        let start_at_fifth_line = (self.scroll_line == FIFTH_LINE).into();
        ContrastControl { start_at_fifth_line, contrast: self.contrast }
    }

    /// The start line is spread over two instructions. The half that is zero goes first, because
    /// there is no line 5, 6 or 7.
    fn send_scroll(&self, send: &mut impl FnMut(Transfer)) {
        let scroll = ScrollControl { line: self.scroll_line, dot_row: self.scroll_dot_row };
        let [first, second] = match self.scroll_line {
            FIFTH_LINE => [scroll, self.contrast_control()],
            _ => [self.contrast_control(), scroll],
        };
        send(first.transfer());
        send(second.transfer());
    }

    // The clock may still be divided when these two arrive, whatever it is meant to be.
    fn send_awake(&self, send: &mut impl FnMut(Transfer)) {
        let awake =
            PowerControl { booster: self.booster, sleep: Switch::Off, standby: Switch::Off };
        send(awake.transfer().on_quarter_clock());
    }

    fn send_clock(&self, modes: &Modes, send: &mut impl FnMut(Transfer)) {
        send(self.entry_mode(modes).transfer().on_quarter_clock());
    }

    fn send_annunciator_byte(&self, byte: u8, send: &mut impl FnMut(Transfer)) {
        if let Some(&four) = self.annunciators.get(usize::from(byte)) {
            send(self.icon_address(byte).transfer());
            send(Transfer::write_data(four));
        }
    }
}
