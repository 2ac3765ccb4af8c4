//! The commands that only the HD66717 has.

use super::chore::*;
use super::flag::*;
use super::{Hd66717Chip, MAX_CONTRAST, ddram};
use crate::controller::model::Model;
use crate::engine::Engine;
use crate::engine::chores::{Chore, Chores};
use crate::engine::commands::Scheduled;
use crate::engine::job::{Fetch, Idle, Job};
use crate::engine::ram::{Access, Location};
use crate::error::ensure;
use crate::{InputError, Switch};

const DOUBLING_LINES: u8 = 3;
const DOT_ROWS: u8 = 8;
const ANNUNCIATOR_COUNT: u8 = 10;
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

impl Engine<Hd66717Chip> {
    pub(crate) fn set_contrast(&mut self, contrast: u8) -> Scheduled {
        ensure(contrast <= MAX_CONTRAST, InputError::Contrast)?;
        self.change(&[CONTRAST], |chip| chip.contrast = contrast)
    }

    pub(crate) fn set_lines(&mut self, lines: u8) -> Scheduled {
        ensure((1..=ddram::MAX_SHOWN_LINES).contains(&lines), InputError::Line)?;
        self.change(&[LINES], |chip| chip.lines = lines)
    }

    pub(crate) fn set_double_height(&mut self, line: u8, doubled: Switch) -> Scheduled {
        ensure(line < DOUBLING_LINES, InputError::Line)?;
        self.change(&[LINES], |chip| chip.double_height.set(1 << line, doubled.is_on()))
    }

    pub(crate) fn set_scroll(&mut self, line: u8, dot_row: u8) -> Scheduled {
        ensure(line < ddram::LINES && dot_row < DOT_ROWS, InputError::Line)?;
        self.change(&[SCROLL_FIRST, SCROLL_SECOND], |chip| chip.scroll = line * DOT_ROWS + dot_row)
    }

    pub(crate) fn set_clock(&mut self, clock: Clock) -> Scheduled {
        self.switch(QUARTER_CLOCK, (clock == Clock::Quarter).into(), CLOCK)
    }

    pub(crate) fn set_booster(&mut self, booster: Switch) -> Scheduled {
        self.switch(BOOSTER, booster, AWAKE)
    }

    pub(crate) fn set_inverting_cursor(&mut self, inverting: Switch) -> Scheduled {
        self.switch(INVERTING_CURSOR, inverting, CURSOR)
    }

    pub(crate) fn set_line_cursor(&mut self, line_cursor: Switch) -> Scheduled {
        self.switch(LINE_CURSOR, line_cursor, DISPLAY)
    }

    pub(crate) fn set_segment_display(&mut self, segments: Switch) -> Scheduled {
        self.switch(SEGMENTS, segments, DISPLAY)
    }

    pub(crate) fn set_annunciator_display(&mut self, annunciators: Switch) -> Scheduled {
        // The flag travels with an address, which takes the counter out of DDRAM.
        self.switch(ANNUNCIATORS, annunciators, annunciator_address(0))?;
        self.state.lose_counter();
        Ok(Idle)
    }

    pub(crate) fn set_annunciator(&mut self, index: u8, state: Annunciator) -> Scheduled {
        ensure(index < ANNUNCIATOR_COUNT, InputError::Annunciator)?;
        let bits = match state {
            Annunciator::Off => 0b00,
            Annunciator::On => 0b01,
            Annunciator::Blink => 0b11,
        };
        // Four to a byte, the first in bits 7:6.
        let (byte, shift) = (index / 4, 6 - 2 * (index % 4));
        self.change(&[annunciator_address(byte), annunciator_data(byte)], |chip| {
            if let Some(four) = chip.annunciators.get_mut(usize::from(byte)) {
                *four = *four & !(0b11 << shift) | bits << shift;
            }
        })?;
        self.state.lose_counter();
        Ok(Idle)
    }

    pub(crate) fn write_segram<'a>(
        &self,
        index: u8,
        segments: &'a [u8],
    ) -> Result<impl Job + use<'a>, InputError> {
        self.store(segram(Access::WriteIcon, index, segments.len())?, segments)
    }

    pub(crate) fn read_segram<'a>(
        &self,
        index: u8,
        segments: &'a mut [u8],
    ) -> Result<Fetch<'a>, InputError> {
        self.fetch(segram(Access::ReadIcon, index, segments.len())?, segments)
    }

    pub(crate) fn sleep(&mut self) -> Scheduled {
        self.fall_asleep(SLEEP)
    }

    pub(crate) fn standby(&mut self) -> Scheduled {
        self.fall_asleep(STANDBY)
    }

    pub(crate) fn wake(&mut self) -> Scheduled {
        self.leave_power_mode();
        self.state.chores.set(AWAKE, true);
        Ok(Idle)
    }

    fn fall_asleep(&mut self, depth: u8) -> Scheduled {
        self.leave_power_mode();
        self.switch(depth, Switch::On, ASLEEP)
    }

    /// Readies the controller for a power instruction, without lighting the glass.
    fn leave_power_mode(&mut self) {
        if self.chip.flags.has(STANDBY) {
            self.state.chores.set(START_OSCILLATOR, true);
        }
        self.chip.flags.set(SLEEP | STANDBY, false);
        self.state.chores.set(ASLEEP, false);
    }

    fn switch(&mut self, flag: u8, switch: Switch, chore: Chore) -> Scheduled {
        self.change(&[chore], |chip| chip.flags.set(flag, switch.is_on()))
    }

    fn change(&mut self, chores: &[Chore], change: impl FnOnce(&mut Hd66717Chip)) -> Scheduled {
        self.chip.admit()?;
        change(&mut self.chip);
        self.state.chores.add(Chores::of(chores));
        Ok(Idle)
    }
}

fn segram(access: Access, index: u8, length: usize) -> Result<Location, InputError> {
    let room = SEGRAM_SIZE.saturating_sub(usize::from(index));
    ensure(length.max(1) <= room, InputError::Address)?;
    Ok(Location::new(access, SEGRAM_START + index))
}
