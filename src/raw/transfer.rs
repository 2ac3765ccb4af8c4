//! One transfer on the bus, and the wait that follows it.

use crate::bus::{Enable, Properties, Signals};

/// One thing to do on the bus, and how long the controller is busy afterwards.
#[derive(Clone, Copy, Debug)]
#[repr(C, align(4))] // So that it is passed in one register.
pub(crate) struct Transfer {
    pub(super) operation: Operation,
    pub(super) byte: u8,
    pub(super) busy: Busy,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operation {
    WriteInstruction,
    WriteData,
    /// One strobe of an instruction, even on a 4-bit bus.
    WriteSingleStrobe,
    LowerEnable,
    /// Sends the rest of a byte that a call has left half sent, if there is one.
    #[cfg(feature = "st7032")]
    CompleteHalfByte,
    /// Nothing but the wait.
    OnlyWait,
    ReadData,
    ReadStatus,
    /// Reads the status, and does not wait for released lines to rise.
    PollBusyFlag,
    /// Sets RESET to the level in the byte.
    #[cfg(feature = "hd66717")]
    SetReset,
}

impl Operation {
    pub fn is_read(self, bus: Properties) -> bool {
        bus.can_read() && matches!(self, Self::ReadData | Self::ReadStatus | Self::PollBusyFlag)
    }

    /// Whether released data lines have to rise by themselves, if a write sets the `rising` ones.
    /// In a poll the module drives them. The other reads also serve to find a missing module.
    pub fn may_raise_lines(self, rising: u8) -> bool {
        match self {
            Self::PollBusyFlag => false,
            Self::ReadData | Self::ReadStatus => true,
            _ => rising != 0,
        }
    }

    /// The levels for a strobe that puts `data` on the lines. A read lets go of them.
    pub fn signals(self, data: u8, bus: Properties) -> Signals {
        let is_data = self == Self::WriteData || (bus.can_read() && self == Self::ReadData);
        let is_read = self.is_read(bus);
        Signals::new(is_data.into(), is_read.into(), if is_read { u8::MAX } else { data })
    }
}

/// Which controllers a transfer goes to, and how long they are busy afterwards.
#[derive(Clone, Copy, Debug)]
pub(super) struct Busy {
    pub wait: Wait,
    /// A controller that the bus lacks is left out later.
    pub controllers: Enable,
    #[cfg(feature = "hd66717")]
    on_quarter_clock: bool,
}

impl Busy {
    pub fn on_controller_clock(self, us: u32) -> u32 {
        #[cfg(feature = "hd66717")]
        if self.on_quarter_clock {
            return 4 * us;
        }
        us
    }
}

/// How long the controller is busy. [`Timing`](super::Timing) has the figures, and
/// [`Pace`](super::Pace) keeps the first six in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wait {
    Instruction,
    Data,
    /// The time of clear display and return home.
    Clear,
    /// The time of an instruction, at a point where the busy flag cannot be read.
    NoBusyFlag,
    /// Long enough for any instruction that the controller may have been sent.
    Longest,
    PowerOn,
    /// Only as long as E must stay low.
    Hold,
    /// The length of a reset pulse, or the time that an oscillator takes to start.
    #[cfg(feature = "hd66717")]
    Oscillator,
    /// The time that the drive voltage takes to become stable.
    #[cfg(feature = "st7032")]
    Follower,
}

impl Wait {
    pub(super) fn ends_with_busy_flag(self) -> bool {
        matches!(self, Wait::Instruction | Wait::Data | Wait::Clear)
    }
}

/// The busy flag in a status byte.
pub(crate) const BUSY_FLAG: u8 = 0x80;

/// The address counter in a status byte. It is valid only while the busy flag is clear.
pub(crate) fn address_if_ready<E>(status: u8) -> nb::Result<u8, E> {
    if status & BUSY_FLAG == 0 { Ok(status) } else { Err(nb::Error::WouldBlock) }
}

impl Transfer {
    const fn new(operation: Operation, byte: u8, wait: Wait) -> Self {
        let busy = Busy {
            wait,
            controllers: Enable::BOTH,
            #[cfg(feature = "hd66717")]
            on_quarter_clock: false,
        };
        Self { byte, operation, busy }
    }

    /// Lowers E when nothing is known of the lines or of the controller.
    pub const fn lower_enable(wait: Wait) -> Self {
        Self::new(Operation::LowerEnable, 0, wait)
    }

    #[cfg(feature = "st7032")]
    pub const fn complete_half_byte() -> Self {
        Self::new(Operation::CompleteHalfByte, 0, Wait::Longest)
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

    pub const fn read_data(controller: Enable) -> Self {
        Self::new(Operation::ReadData, 0, Wait::Data).to(controller)
    }

    pub const fn read_status(controller: Enable) -> Self {
        Self::new(Operation::ReadStatus, 0, Wait::Hold).to(controller)
    }

    pub(super) const fn poll_busy_flag(controller: Enable) -> Self {
        Self::new(Operation::PollBusyFlag, 0, Wait::Hold).to(controller)
    }

    #[cfg(feature = "hd66717")]
    pub const fn set_reset(level: embedded_hal::digital::PinState, wait: Wait) -> Self {
        let is_high = matches!(level, embedded_hal::digital::PinState::High);
        Self::new(Operation::SetReset, is_high as u8, wait)
    }

    pub(super) const fn only_wait(busy: Busy) -> Self {
        Self { byte: 0, operation: Operation::OnlyWait, busy }
    }

    /// The same transfer, for a caller that does the waiting itself.
    pub const fn without_wait(mut self) -> Self {
        self.busy.wait = Wait::Hold;
        self
    }

    /// The same transfer, for one half of a 40x4 panel.
    pub const fn to(mut self, controllers: Enable) -> Self {
        self.busy.controllers = controllers;
        self
    }

    /// The same transfer, with a wait that is four times as long.
    #[cfg(feature = "hd66717")]
    pub const fn on_quarter_clock(mut self) -> Self {
        self.busy.on_quarter_clock = true;
        self
    }

    pub fn is_read(self, bus: Properties) -> bool {
        self.operation.is_read(bus)
    }

    /// The enable lines that rise. A bus with only one is never asked for the second alone.
    pub(super) fn enable(self, bus: Properties) -> Enable {
        if bus.has_second_enable() { self.busy.controllers } else { Enable::FIRST }
    }

    pub(super) fn has_two_strobes(self, bus: Properties) -> bool {
        bus.is_four_bit() && self.operation != Operation::WriteSingleStrobe
    }
}
