//! Reads the screen back, and compares it with a frame's shadow copy.

use super::flush::Flush;
use crate::controller::geometry::SECOND_CONTROLLER;
use crate::controller::{Address, Controller, Ram};
use crate::state::{CheckStage, DriverState, Job, Progress};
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

pub struct Check<'a> {
    frame: Flush<'a>,
    /// Where the next poll goes on, once this check has its answer.
    afterwards: CheckStage,
}

impl<'a> Check<'a> {
    /// A check that goes on from where the last poll stopped.
    pub fn polled<C: Controller>(
        frame: Flush<'a>,
        state: &DriverState<C>,
    ) -> Result<Self, InputError> {
        frame.check_fit(state).map(|()| Self { frame, afterwards: CheckStage::Lines })
    }

    /// A check from the start. A polled check that is under way keeps its progress.
    pub fn whole<C: Controller>(
        frame: Flush<'a>,
        state: &mut DriverState<C>,
    ) -> Result<Self, InputError> {
        frame.check_fit(state)?;
        Ok(Self { frame, afterwards: state.go_to_check_stage(CheckStage::Lines) })
    }

    /// Turns the end of the call into the answer. A timeout is a finding too, because the busy
    /// flag is nonsense once the nibble phase is lost.
    pub fn answer<C: Controller, E>(
        self,
        end: Result<(), Error<E>>,
        state: &mut DriverState<C>,
    ) -> Result<Health, Error<E>> {
        match (end, state.go_to_check_stage(self.afterwards)) {
            (Ok(()), CheckStage::Passed) => Ok(Health::Good),
            (Ok(()) | Err(Error::Timeout), _) => Ok(Health::NeedsRecovery),
            (Err(error), _) => Err(error),
        }
    }

    fn verify_cell<C: Controller>(&self, from: u8, state: &mut DriverState<C>) -> CheckStage {
        let Some(run) = state.geometry().run_from(from) else {
            return CheckStage::At(Address::cgram(0));
        };
        let address = Address::ddram(run.address);
        if let Some(&cell) = self.frame.shadow.get(usize::from(run.index)) {
            state.verify(address, self.frame.code_of(cell, state));
        }
        CheckStage::At(address.next())
    }

    fn verify_dots<C: Controller>(&self, at: Address, state: &mut DriverState<C>) -> CheckStage {
        let (cgram, half) = (state.cgram(), at.offset & SECOND_CONTROLLER);
        let (slot, row) = cgram.slot_and_row(at.local());
        if slot >= cgram.slots() {
            if half == 0 && state.geometry().has_two_controllers() {
                return CheckStage::At(Address::cgram(SECOND_CONTROLLER));
            }
            state.refresh_modes();
            return CheckStage::Passed;
        }
        // A polled flush may be in the middle of loading this slot.
        let slots = &self.frame.sent.slots;
        if row >= cgram.rows() || !(slots.loaded() - state.ram.slots_in_sweep()).contains(slot) {
            return CheckStage::At(Address::cgram(half + cgram.address(slot + 1)));
        }
        state.verify(at, slots.row(slot, row));
        CheckStage::At(at.next())
    }
}

impl<C: Controller> Job<C> for Check<'_> {
    const CAN_START_OVER: bool = true;
    const NEEDS_READS: bool = true;

    fn advance(&mut self, state: &mut DriverState<C>) -> Progress {
        let is_overwritten = state.ram.is_in_doubt() || !state.ram.follows(self.frame.digest());
        let next = match state.check_stage() {
            end @ (CheckStage::Passed | CheckStage::Failed) => end,
            _ if is_overwritten => CheckStage::Failed,
            CheckStage::Lines => {
                state.verify_lines();
                CheckStage::At(Address::ddram(0))
            }
            CheckStage::At(at) if at.ram == Ram::Ddram => self.verify_cell(at.offset, state),
            CheckStage::At(at) => self.verify_dots(at, state),
        };
        state.go_to_check_stage(next);
        if matches!(next, CheckStage::At(_)) { Progress::Working } else { Progress::Done }
    }
}
