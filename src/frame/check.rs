//! Reads the screen back, and compares it with a frame's shadow copy.

use super::canvas::{Canvas, UNKNOWN};
use crate::controller::geometry::SECOND_CONTROLLER;
use crate::controller::{Address, Controller};
use crate::driver::{Digest, Driver, Job, Progress, Screen};
use crate::{Error, InputError};

/// The answer of [`Lcd::check`](crate::Lcd::check).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Health {
    /// The screen shows what was flushed.
    Good,
    /// The screen differs from what was flushed, or something else has written to it since.
    NeedsRecovery,
}

/// What a check does next. Each step makes at most one request.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum CheckStage {
    Lines,
    /// The first cell at this address or above.
    Text {
        address: u8,
    },
    /// On a 40x4 panel the slots of the lower half follow, with `SECOND_CONTROLLER` as `half`.
    Glyphs {
        half: u8,
        slot: u8,
        row: u8,
    },
    Modes,
    Done(Health),
}

pub struct Check<'a>(Canvas<'a>);

impl<'a> Check<'a> {
    /// A check from the start.
    pub fn whole(canvas: Canvas<'a>, screen: &impl Screen) -> Result<Self, InputError> {
        let check = Self::polled(canvas, screen)?;
        check.0.state.check = CheckStage::Lines;
        Ok(check)
    }

    /// A check that goes on from where the last poll stopped.
    pub fn polled(canvas: Canvas<'a>, screen: &impl Screen) -> Result<Self, InputError> {
        canvas.check_against(screen).map(|()| Self(canvas))
    }

    /// Turns the end of the call into the answer. A timeout is a finding too, because the busy
    /// flag is nonsense once the nibble phase is lost.
    pub fn answer<E>(self, end: Result<(), Error<E>>) -> Result<Health, Error<E>> {
        match (end, core::mem::replace(&mut self.0.state.check, CheckStage::Lines)) {
            (Ok(()), CheckStage::Done(health)) => Ok(health),
            (Ok(()) | Err(Error::Timeout), _) => Ok(Health::NeedsRecovery),
            (Err(error), _) => Err(error),
        }
    }

    fn next_stage(&mut self, screen: &mut impl Screen) -> CheckStage {
        let stage = self.0.state.check;
        // A frame that was never flushed expects the blank screen of an init.
        if self.0.state.flush.knows_nothing() && screen.contents() == Digest::BLANK {
            self.0.state.adopt(self.0.shadow, screen);
        }
        // A difference from before this check began may have been repaired since.
        let differs = screen.take_difference() && stage != CheckStage::Lines;
        let flush = &self.0.state.flush;
        match stage {
            CheckStage::Done(_) => stage,
            _ if differs || flush.knows_nothing() || !flush.describes(screen) => {
                screen.finish();
                CheckStage::Done(Health::NeedsRecovery)
            }
            CheckStage::Lines => {
                screen.verify_lines();
                CheckStage::Text { address: 0 }
            }
            CheckStage::Text { address } => self.verify_cell(address, screen),
            CheckStage::Glyphs { half, slot, row } => {
                self.verify_glyph_row(half, slot, row, screen)
            }
            CheckStage::Modes => {
                screen.refresh_modes();
                screen.finish();
                CheckStage::Done(Health::Good)
            }
        }
    }

    fn verify_cell(&self, from: u8, screen: &mut impl Screen) -> CheckStage {
        let Some(run) = screen.geometry().run_from(from) else {
            return CheckStage::Glyphs { half: 0, slot: 0, row: 0 };
        };
        match self.0.shadow.get(usize::from(run.index)) {
            Some(&UNKNOWN) | None => {}
            Some(&code) => screen.verify(Address::ddram(run.address), code),
        }
        CheckStage::Text { address: run.address + 1 }
    }

    fn verify_glyph_row(
        &self,
        half: u8,
        slot: u8,
        row: u8,
        screen: &mut impl Screen,
    ) -> CheckStage {
        let (state, cgram) = (&*self.0.state, screen.cgram());
        if slot >= cgram.slots() {
            let has_lower_half = half == 0 && screen.geometry().has_two_controllers();
            let lower_half = CheckStage::Glyphs { half: SECOND_CONTROLLER, slot: 0, row: 0 };
            return if has_lower_half { lower_half } else { CheckStage::Modes };
        }
        if row >= cgram.rows() || !state.glyphs.loaded().contains(slot) {
            return CheckStage::Glyphs { half, slot: slot + 1, row: 0 };
        }
        let address = Address::cgram(half + cgram.address(slot) + row);
        screen.verify(address, state.glyphs.glyph(slot, state.characters).row(row));
        CheckStage::Glyphs { half, slot, row: row + 1 }
    }
}

impl<C: Controller> Job<C> for Check<'_> {
    const NEEDS_READS: bool = true;

    fn advance(&mut self, driver: &mut Driver<C>) -> Progress {
        self.0.state.check = self.next_stage(driver);
        if matches!(self.0.state.check, CheckStage::Done(_)) {
            Progress::Done
        } else {
            Progress::Working
        }
    }
}
