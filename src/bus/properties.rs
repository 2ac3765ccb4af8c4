//! What a bus tells the driver about itself.

use super::Enable;

/// What a [`Bus`](super::Bus) can do. You need this type only to write a bus of your own.
///
/// Start with [`FOUR_BIT`](Self::FOUR_BIT) or [`EIGHT_BIT`](Self::EIGHT_BIT), and add the rest with
/// the `with_` methods.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Properties {
    four_bit: bool,
    pub(super) reads: Reads,
    open_drain: bool,
    reset: bool,
    pub(super) enables: Enable,
    pub(super) wire_time_ns: u32,
    native_serial: bool,
    /// A backpack's builder methods cannot fail, so the driver reports a pin that it lacks.
    pub(super) missing_pin: bool,
    /// A backpack may find this out in a call of its own, such as `set_pin`. The bus's `start`
    /// clears it.
    pub(super) may_have_lost_power: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Reads {
    Never,
    Slowly,
    /// Quickly enough to poll the busy flag.
    Quickly,
    /// Not the display, but the backpack's own chip, to find a reset. The bus's `flush` does that
    /// after a write, and after `expect_power_loss`.
    OnlyForResets,
}

impl Properties {
    /// A bus that has the data lines D4 to D7, and only writes.
    pub const FOUR_BIT: Self = Self { four_bit: true, ..Self::EIGHT_BIT };

    /// A bus that has the data lines D0 to D7, and only writes.
    pub const EIGHT_BIT: Self = Self {
        four_bit: false,
        reads: Reads::Never,
        open_drain: false,
        reset: false,
        enables: Enable::FIRST,
        wire_time_ns: 0,
        native_serial: false,
        missing_pin: false,
        may_have_lost_power: false,
    };

    /// A controller's own I2C or SPI interface, which takes whole bytes.
    pub(super) const NATIVE_SERIAL: Self = Self { native_serial: true, ..Self::EIGHT_BIT };

    /// Declares that the bus can read, but only slowly, as a backpack does. The driver still waits
    /// for a fixed time after each byte, because that is quicker than reading the busy flag.
    pub const fn with_reads(mut self) -> Self {
        if !self.can_read() {
            self.reads = Reads::Slowly;
        }
        self
    }

    /// Declares that the bus can read quickly. The driver then reads the busy flag to learn when
    /// the display is ready. This includes [`with_reads`](Self::with_reads).
    pub const fn with_busy_flag(mut self) -> Self {
        self.reads = Reads::Quickly;
        self
    }

    /// Declares that pull-ups raise the data lines, and that the bus only pulls them low. The
    /// driver then gives the lines [time to rise](crate::Timing::with_rise_time_ns).
    pub const fn with_open_drain(mut self) -> Self {
        self.open_drain = true;
        self
    }

    /// Declares that the bus has the second enable line of a 40x4 display. [`Enable::e2`] gives its
    /// level.
    pub const fn with_second_enable(mut self) -> Self {
        self.enables = Enable::BOTH;
        self
    }

    /// Declares that the bus has the RESET line of an HD66717, which
    /// [`Bus::set_reset`](super::Bus::set_reset) sets.
    pub const fn with_reset(mut self) -> Self {
        self.reset = true;
        self
    }

    /// Declares the *wire time*: each change reaches the display at least `ns` nanoseconds after
    /// the one before. On an I2C backpack, that is the time of one byte.
    ///
    /// The driver counts this time towards its waits. So the bus must really spend it in every
    /// [`set_enable`](super::Bus::set_enable), even one that changes nothing, and in the
    /// [`set_signals`](super::Bus::set_signals) of a read. A time over 1 ms counts as 1 ms.
    ///
    /// Such a bus may queue its changes until the driver calls [`flush`](super::Bus::flush) or
    /// [`sample`](super::Bus::sample).
    pub const fn with_wire_time_ns(mut self, ns: u32) -> Self {
        self.wire_time_ns = if ns < 1_000_000 { ns } else { 1_000_000 };
        self
    }

    pub(crate) const fn has_missing_pin(self) -> bool {
        self.missing_pin
    }

    pub(crate) const fn may_have_lost_power(self) -> bool {
        self.may_have_lost_power
    }

    pub(crate) const fn checks_for_resets(self) -> bool {
        matches!(self.reads, Reads::OnlyForResets)
    }

    pub(crate) const fn is_four_bit(self) -> bool {
        self.four_bit
    }

    pub(crate) const fn can_read(self) -> bool {
        matches!(self.reads, Reads::Slowly | Reads::Quickly)
    }

    pub(crate) const fn has_busy_flag(self) -> bool {
        matches!(self.reads, Reads::Quickly)
    }

    pub(crate) const fn has_open_drain(self) -> bool {
        self.open_drain
    }

    #[cfg(feature = "hd66717")]
    pub(crate) const fn has_reset(self) -> bool {
        self.reset
    }

    pub(crate) const fn is_native_serial(self) -> bool {
        self.native_serial
    }

    pub(crate) const fn enables(self) -> Enable {
        self.enables
    }

    pub(crate) const fn wire_time_ns(self) -> u32 {
        self.wire_time_ns
    }

    /// How many wire times a wait may take before it is better spent in the delay. A native
    /// interface can stretch the gap between two bytes only up to the start of a new transaction.
    pub(crate) const fn max_padding(self) -> u32 {
        if self.native_serial { 4 } else { 16 }
    }

    pub(crate) const fn has_second_enable(self) -> bool {
        matches!(self.enables, Enable::BOTH)
    }

    /// The data lines that are wired.
    pub(crate) const fn data_mask(self) -> u8 {
        if self.four_bit { 0xF0 } else { 0xFF }
    }
}
