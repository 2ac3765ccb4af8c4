//! The rounds of a call on a backpack that checks whether it was reset.
//!
//! Such a call must not return `Ok` with its work lost. On any other bus, a call has one round.

use super::{DriverState, Job};
use crate::Error;
use crate::bus::Properties;
use crate::controller::Controller;

/// Each round ends with a flush of the bus, in which the backpack makes its check.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Round {
    /// Makes only the check, before work that could not be done again.
    Check,
    /// Runs a job that can start over. If it has nothing to send, the bus stays untouched.
    Trial,
    /// Runs the job. A reset now makes the call fail.
    Last,
}

impl Round {
    // It asks the bus too, so that the compiler leaves the check out for every other bus.
    #[inline(always)]
    pub fn only_checks(self, bus: Properties) -> bool {
        bus.checks_for_resets() && self == Self::Check
    }
}

impl<C: Controller> DriverState<C> {
    #[inline(always)]
    pub fn first_round<J: Job<C>>(&self, bus: Properties) -> Round {
        if !bus.checks_for_resets() {
            Round::Last
        } else if J::CAN_START_OVER && !self.has_unsent() {
            Round::Trial
        } else {
            Round::Check
        }
    }

    /// The round that follows `round`, if any. After a reset, it begins with a resync.
    #[inline(always)]
    pub fn next_round<E>(
        &mut self,
        round: Round,
        bus: Properties,
    ) -> Result<Option<Round>, Error<E>> {
        if !(bus.checks_for_resets() && bus.may_have_lost_power()) {
            return Ok(round.only_checks(bus).then_some(Round::Last));
        }
        if round == Round::Last {
            return Err(Error::ExpanderReset);
        }
        self.expect_power_loss();
        Ok(Some(Round::Last))
    }
}
