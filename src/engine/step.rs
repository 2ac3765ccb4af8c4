//! The unit of work that the logic hands to a runner.

use crate::bus::Enable;

/// One thing to do on the bus, and how long the controller then needs.
#[derive(Clone, Copy, Debug)]
#[repr(C, align(4))] // One register, and one load from a table.
pub struct Step {
    pub byte: u8,
    pub action: Action,
    pub wait: Wait,
    /// The controllers addressed; the runner leaves out one that the bus lacks.
    pub enable: Enable,
    /// The controller runs on a quarter of its clock.
    #[cfg(feature = "hd66717")]
    pub slow: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// Lower E, whatever state the lines are in.
    Start,
    /// One strobe of an instruction, whatever the bus width.
    Strobe,
    Instruction,
    Data,
    ReadData,
    /// At once, even if the step before is still at work.
    ReadStatus,
    /// The status, once the step before has had its time.
    ReadAddress,
    /// Set RESET to the level in the byte.
    #[cfg(feature = "hd66717")]
    Reset,
}

impl Action {
    pub fn reads_status(self) -> bool {
        matches!(self, Action::ReadStatus | Action::ReadAddress)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Wait {
    None,
    Instruction,
    Data,
    Clear,
    // From here on the busy flag cannot be trusted.
    /// An instruction of the init flowchart.
    Blind,
    /// Long enough for whatever the controller may have been told.
    Settle,
    /// A reset pulse, or an oscillator starting.
    #[cfg(feature = "hd66717")]
    Wake,
    PowerOn,
}

impl Wait {
    pub fn can_poll(self) -> bool {
        self < Wait::Blind
    }
}

impl Step {
    pub const fn new(action: Action, byte: u8, wait: Wait) -> Self {
        Self {
            action,
            byte,
            wait,
            enable: Enable::BOTH,
            #[cfg(feature = "hd66717")]
            slow: false,
        }
    }

    pub const fn start(wait: Wait) -> Self {
        Self::new(Action::Start, 0, wait)
    }

    pub const fn strobe(byte: u8, wait: Wait) -> Self {
        Self::new(Action::Strobe, byte, wait)
    }

    pub const fn instruction(byte: u8) -> Self {
        Self::new(Action::Instruction, byte, Wait::Instruction)
    }

    pub const fn status(enable: Enable) -> Self {
        Self::new(Action::ReadStatus, 0, Wait::None).to(enable)
    }

    pub const fn waiting(self, wait: Wait) -> Self {
        Self { wait, ..self }
    }

    pub const fn with_bits(self, bits: u8) -> Self {
        Self { byte: self.byte | bits, ..self }
    }

    pub const fn to(self, enable: Enable) -> Self {
        Self { enable, ..self }
    }
}
