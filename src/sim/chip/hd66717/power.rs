//! What an HD66717 accepts in sleep mode and standby.

use super::Hd66717;
use crate::sim::Transfer::{self, Data, Instruction};
use crate::sim::ViolationKind::{AccessInSleep, AccessInStandby, OscillatorWait};
use crate::sim::chip::{Context, Wait};
use crate::sim::violation::Evidence;

const OSCILLATOR_START_NS: u64 = 10_000_000;

#[derive(Clone, Copy, Debug)]
pub enum Access {
    Write(Transfer),
    StatusRead,
    DataRead,
}

impl Access {
    fn evidence(self) -> Evidence {
        match self {
            Self::Write(Instruction(byte)) => Evidence::Byte(byte),
            Self::Write(Data(_)) => Evidence::Text("data write"),
            Self::StatusRead => Evidence::Text("status read"),
            Self::DataRead => Evidence::Text("data read"),
        }
    }
}

impl Hd66717 {
    /// Reports an access that the power state rules out. Returns whether it goes ahead.
    pub(super) fn permits(&self, access: Access, context: &mut Context) -> bool {
        if self.registers.standby {
            self.permits_in_standby(access, context)
        } else if self.registers.asleep && !self.is_allowed_in_sleep(access) {
            context.report(AccessInSleep, access.evidence());
            false
        } else {
            true
        }
    }

    fn permits_in_standby(&self, access: Access, context: &mut Context) -> bool {
        match (access, self.oscillator_started_at) {
            (Access::Write(Instruction(0x03)), _) => true,
            (Access::Write(Instruction(0x18..=0x1F)), Some(started_at)) => {
                context.require(OscillatorWait, Wait::new(started_at, OSCILLATOR_START_NS))
            }
            _ => {
                context.report(AccessInStandby, access.evidence());
                false
            }
        }
    }

    fn is_allowed_in_sleep(&self, access: Access) -> bool {
        match access {
            Access::Write(Instruction(byte)) => matches!(byte, 0x03 | 0x18..=0x1F | 0x80..=0x9F),
            Access::Write(Data(_)) => self.points_at_annunciator(),
            Access::StatusRead => true,
            Access::DataRead => false,
        }
    }
}
