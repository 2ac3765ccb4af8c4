//! The settings that only the HD66717 has, and the instructions that carry them.
//!
//! None of them can be read back, and most share an instruction with another.

use super::Instruction::{self, *};
use super::address_map;
use crate::controller::{Address, AddressCounter, Modes, Ram};
use crate::error::ensure;
use crate::raw::{Encode, Transfer};
use crate::{InputError, Switch};

const MAX_CONTRAST: u8 = 15;
const DOT_ROWS: u8 = 8;
const FIFTH_LINE: u8 = 4;
const ANNUNCIATOR_COUNT: u8 = 10;
const ANNUNCIATOR_BYTES: u8 = 3;
const SEGRAM_START: u8 = 8;
const SEGRAM_SIZE: usize = 8;

/// The state of one of the HD66717's annunciators.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Annunciator {
    /// Dark.
    Off,
    /// Lit.
    On,
    /// Blinking.
    Blink,
}

/// The HD66717's system clock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Clock {
    /// The oscillator's frequency.
    #[default]
    Full,
    /// A quarter of it.
    Quarter,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PowerMode {
    Awake,
    Sleep,
    Standby,
}

/// One change of the settings.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Setting {
    Contrast(u8),
    Lines(u8),
    DoubleHeight { line: u8, doubled: Switch },
    Scroll { line: u8, dot_row: u8 },
    Clock(Clock),
    Booster(Switch),
    InvertingCursor(Switch),
    LineCursor(Switch),
    SegmentDisplay(Switch),
    AnnunciatorDisplay(Switch),
    Annunciator { index: u8, state: Annunciator },
    PowerMode(PowerMode),
}

#[derive(Debug)]
pub(super) struct Settings {
    contrast: u8,
    lines: u8,
    double_height: [Switch; 3],
    scroll_line: u8,
    scroll_dot_row: u8,
    clock: Clock,
    booster: Switch,
    inverting_cursor: Switch,
    line_cursor: Switch,
    segment_display: Switch,
    annunciator_display: Switch,
    annunciators: [u8; ANNUNCIATOR_BYTES as usize],
    power_mode: PowerMode,
    /// The power mode before the last change of it.
    old_power_mode: PowerMode,
}

impl Settings {
    pub const fn new(lines: u8) -> Self {
        Self {
            contrast: MAX_CONTRAST,
            lines,
            double_height: [Switch::Off; 3],
            scroll_line: 0,
            scroll_dot_row: 0,
            clock: Clock::Full,
            booster: Switch::On,
            inverting_cursor: Switch::Off,
            line_cursor: Switch::Off,
            segment_display: Switch::Off,
            annunciator_display: Switch::Off,
            annunciators: [0; ANNUNCIATOR_BYTES as usize],
            power_mode: PowerMode::Awake,
            old_power_mode: PowerMode::Awake,
        }
    }

    pub fn is_asleep(&self) -> bool {
        self.power_mode != PowerMode::Awake
    }

    pub fn has_quarter_clock(&self) -> bool {
        self.clock == Clock::Quarter
    }

    pub fn has_own_cursor(&self) -> bool {
        self.inverting_cursor.is_on() || self.line_cursor.is_on()
    }

    pub fn change(&mut self, setting: Setting) -> Result<AddressCounter, InputError> {
        check(setting)?;
        ensure(!self.is_asleep() || matches!(setting, Setting::PowerMode(_)), InputError::Asleep)?;
        match setting {
            Setting::Contrast(contrast) => self.contrast = contrast,
            Setting::Lines(lines) => self.lines = lines,
            Setting::DoubleHeight { line, doubled } => {
                *self.double_height.get_mut(usize::from(line)).ok_or(InputError::Line)? = doubled;
            }
            Setting::Scroll { line, dot_row } => {
                (self.scroll_line, self.scroll_dot_row) = (line, dot_row)
            }
            Setting::Clock(clock) => self.clock = clock,
            Setting::Booster(switch) => self.booster = switch,
            Setting::InvertingCursor(switch) => self.inverting_cursor = switch,
            Setting::LineCursor(switch) => self.line_cursor = switch,
            Setting::SegmentDisplay(switch) => self.segment_display = switch,
            Setting::AnnunciatorDisplay(switch) => {
                self.annunciator_display = switch;
                return Ok(AddressCounter::Moved);
            }
            Setting::Annunciator { index, state } => {
                self.set_annunciator(index, state);
                return Ok(AddressCounter::Moved);
            }
            Setting::PowerMode(mode) => {
                self.old_power_mode = core::mem::replace(&mut self.power_mode, mode);
            }
        }
        Ok(AddressCounter::Kept)
    }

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

    fn set_annunciator(&mut self, index: u8, state: Annunciator) {
        let bits = match state {
            Annunciator::Off => 0b00,
            Annunciator::On => 0b01,
            Annunciator::Blink => 0b11,
        };
        // There are four to a byte, and the first is in bits 7 and 6.
        let shift = 6 - 2 * (index % 4);
        if let Some(four) = self.annunciators.get_mut(usize::from(index / 4)) {
            *four = *four & !(0b11 << shift) | bits << shift;
        }
    }
}

fn check(setting: Setting) -> Result<(), InputError> {
    match setting {
        Setting::Contrast(contrast) => ensure(contrast <= MAX_CONTRAST, InputError::Contrast),
        Setting::Lines(lines) => {
            ensure((1..=address_map::MAX_SHOWN_LINES).contains(&lines), InputError::Line)
        }
        Setting::DoubleHeight { line, .. } => ensure(line < 3, InputError::Line),
        Setting::Scroll { line, dot_row } => {
            ensure(line < address_map::LINES && dot_row < DOT_ROWS, InputError::Line)
        }
        Setting::Annunciator { index, .. } => {
            ensure(index < ANNUNCIATOR_COUNT, InputError::Annunciator)
        }
        _ => Ok(()),
    }
}

/// The address of byte `index` of SEGRAM, if `length` bytes fit from there on.
pub(crate) fn segram_address(index: u8, length: usize) -> Result<Address, InputError> {
    let room = SEGRAM_SIZE.saturating_sub(usize::from(index));
    ensure(length.max(1) <= room, InputError::Address)?;
    Ok(Address { ram: Ram::Segram, offset: SEGRAM_START + index })
}
