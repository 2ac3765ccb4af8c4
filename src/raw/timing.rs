//! How long the controller and its bus take.

/// The waits that the driver keeps.
///
/// The default suits any in-spec module with any HAL's delay. Tighten it only for a module
/// and a delay that you know:
///
/// ```
/// use hd44780_lcd::Timing;
///
/// let fastest = Timing::oscillator_khz(270).with_exact_delay().with_rise_time_ns(0);
/// let slow_clone = Timing::default().with_clear_us(6_000);
/// # assert_ne!(fastest, slow_clone);
/// ```
///
/// On an HD44780 the default waits 100 us for an instruction or data, 4.1 ms for clear and home,
/// and 50 ms for power-on. The other controllers have defaults of their own, which the manual's
/// page on timing lists.
///
/// A busy flag that stays set for 10 ms plus eight clear times is an
/// [`Error::Timeout`](crate::Error::Timeout).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Timing {
    // `None` stands for the controller's worst case.
    instruction_us: Option<u16>,
    data_us: Option<u16>,
    clear_us: Option<u16>,
    pub(super) power_on_ms: u16,
    pub(super) enable_cycle_ns: u16,
    pub(super) enable_high_ns: u16,
    pub(super) setup_ns: u16,
    pub(super) hold_ns: u16,
    pub(super) rise_ns: u16,
    pub(super) exact_delay: bool,
    pub(super) busy_flag: bool,
    ws0010: bool,
}

/// How long a controller is busy after each kind of transfer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ExecutionTimes {
    pub instruction_us: u16,
    pub data_us: u16,
    pub clear_us: u16,
}

impl Timing {
    /// [`Timing::default()`], for use in a `const`.
    pub const DEFAULT: Self = Self {
        instruction_us: None,
        data_us: None,
        clear_us: None,
        power_on_ms: 50,
        enable_cycle_ns: 1200,
        enable_high_ns: 480,
        setup_ns: 60,
        hold_ns: 30,
        rise_ns: 7000,
        exact_delay: false,
        busy_flag: true,
        ws0010: false,
    };

    /// Old modules with a 160 kHz oscillator: 120 us, and 4.9 ms to clear.
    pub const OLD_160_KHZ: Self =
        Self::DEFAULT.with_instruction_us(120).with_data_us(120).with_clear_us(4900);

    /// WS0010 and RS0010 OLEDs: 500 ms after power-on, and 6.2 ms to clear.
    ///
    /// In a [`Config`](crate::Config) it also selects their own init sequence, which finds the
    /// nibble phase with five zero nibbles and switches to text mode.
    pub const WS0010: Self =
        Self { ws0010: true, ..Self::DEFAULT.with_clear_us(6200).with_power_on_ms(500) };

    /// The waits of a controller whose oscillator runs at `khz` or faster: 38 us (instruction),
    /// 43 us (data) and 1.52 ms (clear) at 270 kHz, scaled. They also cover an HD66717 at that
    /// frequency. Anything under 7 kHz counts as 7.
    pub const fn oscillator_khz(khz: u32) -> Self {
        const fn scaled(us_at_270_khz: u32, khz: u32) -> u16 {
            (us_at_270_khz * 270).div_ceil(if khz < 7 { 7 } else { khz }) as u16
        }
        Self::DEFAULT
            .with_instruction_us(scaled(38, khz))
            .with_data_us(scaled(43, khz))
            .with_clear_us(scaled(1520, khz))
    }

    /// Trusts the delay's `delay_ns` never to return early, and drops the margins.
    ///
    /// Many HALs' delays do return early, rp2040-hal's, esp-hal's and embassy-time's among them.
    pub const fn with_exact_delay(mut self) -> Self {
        self.exact_delay = true;
        self
    }

    /// Keeps to timed waits even on a bus that can read, for clones whose busy flag
    /// cannot be polled at any moment: the ST7066U, and 4-bit VFDs under the `poll_` methods.
    pub const fn without_busy_flag(mut self) -> Self {
        self.busy_flag = false;
        self
    }

    /// The time of any instruction but clear and home.
    pub const fn with_instruction_us(mut self, us: u16) -> Self {
        self.instruction_us = Some(us);
        self
    }

    /// The time of a data write or read.
    pub const fn with_data_us(mut self, us: u16) -> Self {
        self.data_us = Some(us);
        self
    }

    /// The time of clear and home.
    pub const fn with_clear_us(mut self, us: u16) -> Self {
        self.clear_us = Some(us);
        self
    }

    /// The wait for the module's supply, before init and recovery. At most 3,000 ms is waited.
    pub const fn with_power_on_ms(mut self, ms: u16) -> Self {
        self.power_on_ms = ms;
        self
    }

    /// The least time from one rise of E to the next.
    pub const fn with_enable_cycle_ns(mut self, ns: u16) -> Self {
        self.enable_cycle_ns = ns;
        self
    }

    /// The least time that E stays high. It must also cover the data set-up time and the
    /// read delay, as it does in every datasheet we know.
    pub const fn with_enable_high_ns(mut self, ns: u16) -> Self {
        self.enable_high_ns = ns;
        self
    }

    /// The least time from a change of RS or R/W to the rise of E.
    pub const fn with_setup_ns(mut self, ns: u16) -> Self {
        self.setup_ns = ns;
        self
    }

    /// The least time from the fall of E to a change of any other line.
    pub const fn with_hold_ns(mut self, ns: u16) -> Self {
        self.hold_ns = ns;
        self
    }

    /// The time that a released data line takes to rise. Only open-drain buses wait for it.
    /// With 4.7 kΩ pull-ups, 500 ns is ample.
    pub const fn with_rise_time_ns(mut self, ns: u16) -> Self {
        self.rise_ns = ns;
        self
    }

    pub(crate) const fn is_ws0010(&self) -> bool {
        self.ws0010
    }

    /// The execution times, with the controller's `worst_case` for those that are not set.
    #[inline]
    pub(super) fn execution(&self, worst_case: ExecutionTimes, least_us: u16) -> ExecutionTimes {
        ExecutionTimes {
            instruction_us: self.instruction_us.unwrap_or(worst_case.instruction_us).max(least_us),
            data_us: self.data_us.unwrap_or(worst_case.data_us).max(least_us),
            clear_us: self.clear_us.unwrap_or(worst_case.clear_us).max(least_us),
        }
    }
}

impl Default for Timing {
    fn default() -> Self {
        Self::DEFAULT
    }
}
