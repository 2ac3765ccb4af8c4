//! One transfer on the bus, and the wait that follows it.

use crate::bus::Enable;

/// One thing to do on the bus, and how long the controller is busy afterwards.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))] // So that it is passed in one register.
pub(crate) struct Transfer {
    pub(super) operation: Operation,
    pub(super) byte: u8,
    pub(super) wait: Wait,
    /// The controllers that are addressed. One that the bus lacks is left out.
    pub(super) enable: Enable,
    #[cfg(feature = "hd66717")]
    pub(super) on_quarter_clock: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operation {
    LowerEnable,
    /// One strobe of an instruction, even on a 4-bit bus.
    WriteSingleStrobe,
    WriteInstruction,
    WriteData,
    ReadData,
    /// Reads the status when the controller has finished, so that the address in it is valid.
    ReadAddress,
    /// Reads the status at once.
    ReadStatus,
    /// Reads the status at once, and does not wait for released lines to rise.
    PollBusyFlag,
    /// Sets RESET to the level in the byte.
    #[cfg(feature = "hd66717")]
    SetReset,
}

/// How long the controller is busy. [`Timing`](super::Timing) has the figures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wait {
    None,
    Instruction,
    Data,
    /// The time of clear display and return home.
    Clear,
    /// The time of an instruction, at a point where the busy flag cannot be read.
    NoBusyFlag,
    /// Long enough for any instruction that the controller may have been sent.
    Longest,
    /// The length of a reset pulse, or the time that an oscillator takes to start.
    #[cfg(feature = "hd66717")]
    Oscillator,
    /// The time that the drive voltage takes to become stable.
    #[cfg(feature = "st7032")]
    Follower,
    PowerOn,
}

impl Wait {
    pub(super) fn ends_with_busy_flag(self) -> bool {
        matches!(self, Wait::Instruction | Wait::Data | Wait::Clear)
    }
}

impl Transfer {
    const fn new(operation: Operation, byte: u8, wait: Wait) -> Self {
        Self {
            operation,
            byte,
            wait,
            enable: Enable::BOTH,
            #[cfg(feature = "hd66717")]
            on_quarter_clock: false,
        }
    }

    /// Lowers E when nothing is known of the lines or of the controller.
    pub const fn lower_enable(wait: Wait) -> Self {
        Self::new(Operation::LowerEnable, 0, wait)
    }

    /// An instruction in one strobe: on a 4-bit bus, only its high nibble.
    pub const fn single_strobe(byte: u8, wait: Wait) -> Self {
        Self::new(Operation::WriteSingleStrobe, byte, wait)
    }

    pub const fn instruction(byte: u8, wait: Wait) -> Self {
        Self::new(Operation::WriteInstruction, byte, wait)
    }

    /// An instruction that we know nothing about. Codes up to 0x03 may be clear or home.
    pub const fn any_instruction(byte: u8) -> Self {
        Self::instruction(byte, if byte <= 0x03 { Wait::Clear } else { Wait::Instruction })
    }

    pub const fn write_data(byte: u8) -> Self {
        Self::new(Operation::WriteData, byte, Wait::Data)
    }

    pub const fn read_data() -> Self {
        Self::new(Operation::ReadData, 0, Wait::Data)
    }

    pub const fn read_address() -> Self {
        Self::new(Operation::ReadAddress, 0, Wait::None).to(Enable::FIRST)
    }

    pub const fn read_status(enable: Enable) -> Self {
        Self::new(Operation::ReadStatus, 0, Wait::None).to(enable)
    }

    pub(super) const fn poll_busy_flag(enable: Enable) -> Self {
        Self::new(Operation::PollBusyFlag, 0, Wait::None).to(enable)
    }

    #[cfg(feature = "hd66717")]
    pub const fn set_reset(level: embedded_hal::digital::PinState, wait: Wait) -> Self {
        let is_high = matches!(level, embedded_hal::digital::PinState::High);
        Self::new(Operation::SetReset, is_high as u8, wait)
    }

    /// The same transfer, for one half of a 40x4 panel.
    pub const fn to(self, enable: Enable) -> Self {
        Self { enable, ..self }
    }

    /// The same transfer, with a wait that is four times as long.
    #[cfg(feature = "hd66717")]
    pub const fn on_quarter_clock(self) -> Self {
        Self { on_quarter_clock: true, ..self }
    }

    pub fn is_read(self) -> bool {
        use Operation::{PollBusyFlag, ReadAddress, ReadData, ReadStatus};
        matches!(self.operation, ReadData | ReadAddress | ReadStatus | PollBusyFlag)
    }

    /// Whether it may happen while the controller is busy, and leaves it as busy as it was.
    pub(super) fn only_watches(self) -> bool {
        matches!(self.operation, Operation::ReadStatus | Operation::PollBusyFlag)
    }
}
