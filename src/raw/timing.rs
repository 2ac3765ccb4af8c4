//! How long the controller and its bus take.

/// How long the driver waits for the display.
///
/// You rarely need to change it. The default suits any module that meets its datasheet, with the
/// delay of any HAL. Make the waits longer for a slow clone. Make them shorter only if you know
/// both your module and your delay.
///
/// ```
/// use hd44780_lcd::{Config, Geometry, Timing};
///
/// let slow_clone = Timing::default().with_clear_us(6_000);
/// let fastest = Timing::oscillator_khz(270).with_exact_delay().with_rise_time_ns(0);
///
/// let config = Config::new(Geometry::LCD_16X2).with_timing(slow_clone);
/// # assert_ne!(fastest, config.timing());
/// ```
///
/// On an HD44780, the default waits 100 us after an instruction or a character, 4.1 ms after clear
/// and home, and 50 ms for the power to come on. The other controllers have defaults of their own,
/// which the manual's page on timing lists. The figures are from datasheets, and were not measured.
///
/// The driver adds a margin for delays that return early, so a clear takes about 5.5 ms in all.
///
/// Some buses can read the *busy flag*, which tells whether the controller is still working. There
/// the driver waits for the flag, and not for the time of an instruction, a character or a clear.
/// If the flag stays set for 10 ms plus eight times the time of a clear, the call fails with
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
    /// The same as [`Timing::default()`], for use in a `const`.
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

    /// The timing for old modules with a 160 kHz oscillator. It waits 120 us after an instruction
    /// or a character, and 4.9 ms after a clear.
    pub const OLD_160_KHZ: Self =
        Self::DEFAULT.with_instruction_us(120).with_data_us(120).with_clear_us(4900);

    /// The timing for OLED displays with a WS0010 or RS0010. It waits 500 ms for the power to come
    /// on, and 6.2 ms after a clear.
    ///
    /// In a [`Config`](crate::Config), it also selects the init sequence of these controllers,
    /// which is inferred from other drivers. That sequence sends five zero nibbles to restore the
    /// [nibble phase](crate::Lcd#terms), and switches the display to text mode.
    pub const WS0010: Self =
        Self { ws0010: true, ..Self::DEFAULT.with_clear_us(6200).with_power_on_ms(500) };

    /// Returns the timing for a controller whose oscillator runs at `khz` kilohertz or faster.
    ///
    /// At 270 kHz, the waits are 38 us for an instruction, 43 us for data and 1.52 ms for a clear.
    /// At half that frequency they are twice as long. They are also long enough for an HD66717 at
    /// the same frequency. A value under 7 counts as 7.
    pub const fn oscillator_khz(khz: u32) -> Self {
        const fn scaled(us_at_270_khz: u32, khz: u32) -> u16 {
            (us_at_270_khz * 270).div_ceil(if khz < 7 { 7 } else { khz }) as u16
        }
        Self::DEFAULT
            .with_instruction_us(scaled(38, khz))
            .with_data_us(scaled(43, khz))
            .with_clear_us(scaled(1520, khz))
    }

    /// Tells the driver that your delay's `delay_ns` never returns early. The driver then adds no
    /// safety margin to its waits.
    ///
    /// Do not use it with the delays of rp2040-hal, esp-hal or embassy-time. They can return early,
    /// and so can those of many other HALs.
    ///
    /// Without this setting, the driver calls only `delay_us`, never relies on less than 2 us, and
    /// adds a little more than 5 %. Before each wait it makes a request that only has to end on a
    /// tick of the timer. That is `delay_us(1)`, or `delay_us(1000)` before a wait of 1 ms or more.
    pub const fn with_exact_delay(mut self) -> Self {
        self.exact_delay = true;
        self
    }

    /// Makes the driver wait for fixed times, even on a bus that can read the busy flag.
    ///
    /// Use it for clones whose busy flag cannot be read at every moment. The ST7066U is one. So is
    /// a vacuum fluorescent display (VFD) on a 4-bit bus, if you use the `poll_` methods.
    pub const fn without_busy_flag(mut self) -> Self {
        self.busy_flag = false;
        self
    }

    /// Sets the wait after any instruction except clear and home, in microseconds.
    pub const fn with_instruction_us(mut self, us: u16) -> Self {
        self.instruction_us = Some(us);
        self
    }

    /// Sets the wait after a byte of data is written or read, in microseconds. A character is one
    /// such byte.
    pub const fn with_data_us(mut self, us: u16) -> Self {
        self.data_us = Some(us);
        self
    }

    /// Sets the wait after clear and home, in microseconds.
    pub const fn with_clear_us(mut self, us: u16) -> Self {
        self.clear_us = Some(us);
        self
    }

    /// Sets the *power-on time*, which is how many milliseconds the module needs after its supply
    /// is switched on.
    ///
    /// The driver waits this long at the start of `init`, `resync` and `recover`. It also does so
    /// in the first call after a bus error, a timeout or `power_down`. The default is 50. A value
    /// over 3,000 counts as 3,000.
    pub const fn with_power_on_ms(mut self, ms: u16) -> Self {
        self.power_on_ms = ms;
        self
    }

    /// Sets the shortest time from one rising edge of the E line to the next, in nanoseconds. The
    /// default is 1,200.
    pub const fn with_enable_cycle_ns(mut self, ns: u16) -> Self {
        self.enable_cycle_ns = ns;
        self
    }

    /// Sets the shortest time that the E line stays high, in nanoseconds. The default is 480.
    ///
    /// It must be at least as long as the datasheet's data set-up time and its data delay time for
    /// reads. The pulse width in every datasheet that we know is long enough for both.
    pub const fn with_enable_high_ns(mut self, ns: u16) -> Self {
        self.enable_high_ns = ns;
        self
    }

    /// Sets the shortest time from a change of RS or R/W to the rising edge of E, in nanoseconds.
    /// The default is 60.
    pub const fn with_setup_ns(mut self, ns: u16) -> Self {
        self.setup_ns = ns;
        self
    }

    /// Sets the shortest time from the falling edge of E to a change of any other line, in
    /// nanoseconds. The default is 30.
    pub const fn with_hold_ns(mut self, ns: u16) -> Self {
        self.hold_ns = ns;
        self
    }

    /// Sets how many nanoseconds a pull-up needs to raise a data line. It matters only on a bus
    /// with [open-drain pins](crate::bus::Gpio::open_drain).
    ///
    /// The default is 7,000, which suits the weak pull-ups in the module. If you add pull-ups of
    /// 4.7 kΩ, 500 is enough. The driver waits for this time in writes and in reads, but not while
    /// it polls the busy flag.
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
