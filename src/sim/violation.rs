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
    /// The controller was written to too soon after power-on. An HD44780 needs 40 ms.
    PowerOnWait,
    /// A write came within 4.1 ms of the first function set since power-on, or within 100 us of
    /// the second.
    InitWait,
    /// Data was written or read at an address that does not allow it.
    UndefinedAddress,
    /// A byte was written that is not in the selected instruction set, or in a forbidden mode.
    UndefinedInstruction,
    /// RESET was low too briefly: under 10 ms on an HD66717, 100 us on an ST7032 or ST7036, or
    /// 3 us on a US2066.
    ResetPulse,
    /// The HD66717 got something that it does not accept in sleep mode.
    AccessInSleep,
    /// The HD66717 got something that it does not accept in standby.
    AccessInStandby,
    /// The HD66717 was taken out of standby within 10 ms of starting its oscillator.
    OscillatorWait,
    /// The host read over I2C from a controller that cannot be read.
    UnsupportedRead,
    /// An I2C control byte had a bit set other than Co and RS.
    UndefinedControlByte,
    /// The I2C or SPI clock was faster than the controller's own port allows.
    SerialClock,
    /// The booster of an ST7032 or ST7036 was switched on with a supply above 3.5 V.
    BoosterSupply,
    /// An ST7032's display was switched on within 200 ms of starting its voltage follower.
    FollowerWait,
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
            Self::UnsupportedRead => "read from a write-only controller",
            Self::UndefinedControlByte => "undefined control byte",
            Self::SerialClock => "serial clock rate",
            Self::BoosterSupply => "booster supply voltage",
            Self::FollowerWait => "wait for the voltage follower",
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
    TooShort { measured_ns: u64, required_ns: u64 },
    ChangedDuringPulse(Line),
    DrivenTwice(Line),
    PinDrivenTwice(usize),
    Byte(u8),
    TooFast { clock_hz: u32, max_hz: u32 },
    Text(&'static str),
}

impl Violation {
    /// Returns the rule that was broken.
    pub fn kind(&self) -> ViolationKind {
        self.kind
    }

    /// Returns when it was broken, on the clock of [`Simulator::now_ns`](super::Simulator::now_ns).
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
            Evidence::TooFast { clock_hz, max_hz } => {
                write!(f, "{clock_hz} Hz, allows {max_hz} Hz")
            }
            Evidence::Text(what) => f.write_str(what),
        }
    }
}
