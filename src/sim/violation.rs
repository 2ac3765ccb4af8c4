//! Reports of broken datasheet rules.

use core::fmt;

use crate::bus::Line;

/// The rule that a [`Violation`] broke.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ViolationKind {
    /// E rose too soon after it last rose (tcycE).
    EnableCycle,
    /// E was high too briefly (PWEH).
    EnableHigh,
    /// E rose too soon after RS or R/W changed (tAS).
    AddressSetup,
    /// RS or R/W changed while E was high, or too soon after it fell (tAH).
    AddressHold,
    /// E fell too soon after a data line settled (tDSW).
    DataSetup,
    /// A data line changed too soon after E fell (tH).
    DataHold,
    /// A data line was read too soon after E rose (tDDR).
    ReadDelay,
    /// A controller drove a data line that the host, or the other controller, drove too. Or an
    /// expander drove a spare pin against the level that the test gave it.
    BusContention,
    /// A byte or nibble was written while the controller was busy.
    WriteWhileBusy,
    /// Data was read while the controller was busy.
    ReadWhileBusy,
    /// An HD44780 was written to within 40 ms of power-on.
    PowerOnWait,
    /// A write came within 4.1 ms of the first function set since power-on, or within 100 us of
    /// the second.
    InitWait,
    /// Data was written or read at an address that does not allow it.
    UndefinedAddress,
    /// A byte was written that is not in the HD66717's instruction set.
    UndefinedInstruction,
    /// The HD66717's RESET was low for under 10 ms.
    ResetPulse,
    /// The HD66717 got something that it does not accept in sleep mode.
    AccessInSleep,
    /// The HD66717 got something that it does not accept in standby.
    AccessInStandby,
    /// The HD66717 was taken out of standby within 10 ms of starting its oscillator.
    OscillatorWait,
}

impl fmt::Display for ViolationKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::EnableCycle => "enable cycle time (tcycE)",
            Self::EnableHigh => "enable pulse width (PWEH)",
            Self::AddressSetup => "address set-up time (tAS)",
            Self::AddressHold => "address hold time (tAH)",
            Self::DataSetup => "data set-up time (tDSW)",
            Self::DataHold => "data hold time (tH)",
            Self::ReadDelay => "read delay (tDDR)",
            Self::BusContention => "bus contention",
            Self::WriteWhileBusy => "write while busy",
            Self::ReadWhileBusy => "data read while busy",
            Self::PowerOnWait => "wait after power-on",
            Self::InitWait => "wait after an initial function set",
            Self::UndefinedAddress => "access to an undefined address",
            Self::UndefinedInstruction => "undefined instruction",
            Self::ResetPulse => "reset pulse width",
            Self::AccessInSleep => "access in sleep mode",
            Self::AccessInStandby => "access in standby",
            Self::OscillatorWait => "wait for the oscillator to start",
        })
    }
}

/// One breach of a datasheet rule. It prints as, for example,
/// `at 40000250 ns: enable pulse width (PWEH): 250 ns, needs 480 ns`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Violation {
    pub(super) kind: ViolationKind,
    pub(super) time_ns: u64,
    pub(super) evidence: Evidence,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Evidence {
    TooShort {
        measured_ns: u64,
        required_ns: u64,
    },
    ChangedDuringPulse(Line),
    DrivenTwice(Line),
    PinDrivenTwice(usize),
    Byte(u8),
    #[cfg(feature = "hd66717")]
    Access(&'static str),
}

impl Violation {
    /// The rule that was broken.
    pub fn kind(&self) -> ViolationKind {
        self.kind
    }

    /// When it was broken, on the clock of [`Simulator::now_ns`](super::Simulator::now_ns).
    pub fn time_ns(&self) -> u64 {
        self.time_ns
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at {} ns: {}: ", self.time_ns, self.kind)?;
        match self.evidence {
            Evidence::TooShort { measured_ns, required_ns } => {
                write!(f, "{measured_ns} ns, needs {required_ns} ns")
            }
            Evidence::ChangedDuringPulse(line) => write!(f, "{line} changed while E was high"),
            Evidence::DrivenTwice(line) => write!(f, "two outputs drive {line}"),
            Evidence::PinDrivenTwice(pin) => write!(f, "two outputs drive expander pin {pin}"),
            Evidence::Byte(byte) => write!(f, "{byte:#04X}"),
            #[cfg(feature = "hd66717")]
            Evidence::Access(what) => f.write_str(what),
        }
    }
}
