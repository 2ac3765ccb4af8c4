//! The settings that only the HD66717 has. None of them can be read back, so they are kept here.

mod send;
mod setting;

pub use setting::{Annunciator, Clock};
pub(crate) use setting::{MAX_CONTRAST, PowerMode, Setting};

use crate::controller::{Address, CounterEffect, Ram};
use crate::error::ensure;
use crate::{InputError, Switch};
use setting::check;

const ANNUNCIATOR_BYTES: u8 = 3;
const SEGRAM_START: u8 = 8;
const SEGRAM_SIZE: usize = 8;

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
    pub const fn new(lines: u8, contrast: u8) -> Self {
        Self {
            contrast,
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

    pub fn wake(&mut self) {
        self.power_mode = PowerMode::Awake;
    }

    pub fn has_quarter_clock(&self) -> bool {
        self.clock == Clock::Quarter
    }

    pub fn has_own_cursor(&self) -> bool {
        self.inverting_cursor.is_on() || self.line_cursor.is_on()
    }

    pub fn change(&mut self, setting: Setting) -> Result<CounterEffect, InputError> {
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
                return Ok(CounterEffect::Moved);
            }
            Setting::Annunciator { index, state } => {
                self.set_annunciator(index, state);
                return Ok(CounterEffect::Moved);
            }
            Setting::PowerMode(mode) => {
                self.old_power_mode = core::mem::replace(&mut self.power_mode, mode);
            }
        }
        Ok(CounterEffect::Kept)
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

/// The address of byte `index` of SEGRAM, if `length` bytes fit from there on.
pub(crate) fn segram_address(index: u8, length: usize) -> Result<Address, InputError> {
    let room = SEGRAM_SIZE.saturating_sub(usize::from(index));
    ensure(length.max(1) <= room, InputError::Address)?;
    Ok(Address { ram: Ram::Segram, offset: SEGRAM_START + index })
}
