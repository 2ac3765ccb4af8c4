//! The handle: settings, the parts that it hands out, time and faults.

use core::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use embedded_hal::digital::PinState;

use super::board::{Board, Drive, ExpanderModel, NativePort};
use super::settings::ExecutionTimes;
use super::{
    BackpackWiring, CharacterRom, Delay, DelayFault, Fault, I2c, Limits, Moment, OpenDrainPin,
    Panel, Pin, Quirk, Spi,
};
use crate::bus::Line;

/// A display module, its wiring and a virtual clock. Clones are handles to the same module.
///
/// Only the `assert_*` methods panic. See the [module documentation](super) for an example.
#[derive(Clone)]
pub struct Simulator(Arc<Mutex<Board>>);

/// # Setting up
impl Simulator {
    /// Powers a module on at time 0.
    ///
    /// Unless the panel says otherwise, the module has a 270 kHz oscillator, [`Limits::SLOWEST`]
    /// and ROM A00. A pin call takes 10 ns.
    ///
    /// ```
    /// use hd44780_lcd::sim::{CharacterRom, Panel, Simulator};
    ///
    /// let slow_and_european = Simulator::new(Panel::LCD_20X4)
    ///     .with_oscillator_khz(190)
    ///     .with_rom(CharacterRom::A02);
    /// ```
    pub fn new(panel: Panel) -> Self {
        Self(Arc::new(Mutex::new(Board::new(panel))))
    }

    /// Sets the oscillator, and with it the execution times.
    ///
    /// At 270 kHz an HD44780 takes 38 us for an instruction, 43 us for data and 1.52 ms for clear
    /// and home. An HD66717 takes 310 clocks for clear and 10 for the rest.
    #[must_use]
    pub fn with_oscillator_khz(self, khz: u32) -> Self {
        self.changed(|board| {
            board.settings.oscillator_khz = khz;
            board.settings.execution = None;
        })
    }

    /// Sets the execution times directly. On an HD44780, `clear` is also the time for home.
    #[must_use]
    pub fn with_execution_us(self, instruction: u32, data: u32, clear: u32) -> Self {
        let times = ExecutionTimes {
            instruction_ns: u64::from(instruction) * 1000,
            data_ns: u64::from(data) * 1000,
            clear_ns: u64::from(clear) * 1000,
        };
        self.changed(|board| board.settings.execution = Some(times))
    }

    /// Sets the time that passes in each pin call before the call takes effect. Use 0 to check that
    /// your code does not rely on the processor being slow.
    #[must_use]
    pub fn with_pin_cost_ns(self, ns: u32) -> Self {
        self.changed(|board| board.settings.pin_cost_ns = ns.into())
    }

    /// Sets how long a released RS, R/W or data line stays low. Set-up times count from the end
    /// of the rise.
    #[must_use]
    pub fn with_rise_time_ns(self, ns: u32) -> Self {
        self.changed(|board| board.wires.rise_time_ns = ns.into())
    }

    /// Sets the supply voltage in millivolts, which is 3300 by default. Only the ST7032 and
    /// ST7036 depend on it.
    #[must_use]
    pub fn with_supply_mv(self, mv: u32) -> Self {
        self.changed(|board| board.settings.supply_mv = mv)
    }

    /// Sets the bus timing to enforce.
    #[must_use]
    pub fn with_limits(self, limits: Limits) -> Self {
        self.changed(|board| board.settings.limits = limits)
    }

    /// Sets the character ROM.
    #[must_use]
    pub fn with_rom(self, rom: CharacterRom) -> Self {
        self.changed(|board| board.settings.rom = rom)
    }

    /// Adds a way in which this module differs from an HD44780. A module can have several.
    #[must_use]
    pub fn with_quirk(self, quirk: Quirk) -> Self {
        self.changed(|board| board.settings.quirks.push(quirk))
    }

    /// Gives the board its own pull-ups on the data lines, as a PCF8574 has. If there are none and
    /// the module is missing, a released line keeps its last level.
    #[must_use]
    pub fn with_pull_ups(self) -> Self {
        self.changed(Board::fit_pull_ups)
    }

    fn changed(self, change: impl FnOnce(&mut Board)) -> Self {
        change(&mut self.board());
        self
    }

    pub(super) fn board(&self) -> MutexGuard<'_, Board> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// # Parts for the code under test
///
/// A line for which you never ask is not wired. R/W is then grounded, E is low, and the other lines
/// are high. If you ask for the same part again, it keeps its state, as it would when the firmware
/// restarts. There is at most one backpack or native port, so a different one replaces the first.
impl Simulator {
    /// Returns a normal push-pull output pin for `line`. It starts low, except on RESET.
    pub fn pin(&self, line: Line) -> Pin {
        self.board().connect(line, Drive::PushPull);
        Pin::new(self.clone(), line)
    }

    /// Returns an open-drain pin for `line`, which can also be read. Such a pin pulls its line low,
    /// or lets go of it when it is set high. It starts high.
    ///
    /// The module has no pull-up on E, so the simulator adds one for an open-drain pin on E.
    pub fn open_drain_pin(&self, line: Line) -> OpenDrainPin {
        self.board().connect(line, Drive::OpenDrain);
        OpenDrainPin::new(self.clone(), line)
    }

    /// Returns a delay that advances the clock by exactly the time that is asked for.
    pub fn delay(&self) -> Delay {
        Delay::new(self.clone(), None)
    }

    /// Returns a delay that waits for the wrong time, as the delays of some real HALs do.
    pub fn faulty_delay(&self, fault: DelayFault) -> Delay {
        Delay::new(self.clone(), Some(fault))
    }

    /// Returns an I2C bus with a PCF8574 backpack at `address`. Its pins start high, and a high pin
    /// is only pulled up, so a read gives the levels on the lines.
    pub fn pcf8574(&self, address: u8, backpack: BackpackWiring, clock_hz: u32) -> I2c {
        self.board().attach(ExpanderModel::Pcf8574 { address }, backpack);
        I2c::new(self.clone(), clock_hz)
    }

    /// Returns an I2C bus with an MCP23008 backpack at `address`. Its pins start as inputs.
    /// Interrupts are not modelled.
    pub fn mcp23008(&self, address: u8, backpack: BackpackWiring, clock_hz: u32) -> I2c {
        self.board().attach(ExpanderModel::Mcp23008 { address }, backpack);
        I2c::new(self.clone(), clock_hz)
    }

    /// Returns an I2C bus with an MCP23017 at `address`. Its pins start as inputs, and BANK starts
    /// as 0.
    ///
    /// To test a start from the state that other firmware left, write the registers through the
    /// bus first. Interrupts are not modelled. With BANK=1, the pointer is inferred to step from
    /// the last register of port A to the first of port B.
    pub fn mcp23017(&self, address: u8, backpack: BackpackWiring, clock_hz: u32) -> I2c {
        self.board().attach(ExpanderModel::Mcp23017 { address }, backpack);
        I2c::new(self.clone(), clock_hz)
    }

    /// Drives a spare pin of the backpack's expander from outside, or lets go of it with `None`.
    ///
    /// Pins are numbered as in [`BackpackWiring`]. A pin that is wired to the module is not spare,
    /// and is left alone.
    ///
    /// ```
    /// use embedded_hal::{digital::PinState, i2c::I2c};
    /// use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};
    ///
    /// let sim = Simulator::new(Panel::LCD_16X2);
    /// let mut i2c = sim.mcp23017(0x20, BackpackWiring::ADAFRUIT_RGB_PLATE, 400_000);
    /// i2c.write(0x20, &[0x0C, 0b1_1111]).unwrap(); // Turn on the pull-ups of the five buttons.
    /// sim.drive_expander_pin(0, Some(PinState::Low)); // Press "select".
    ///
    /// let mut port_a = [0];
    /// i2c.write_read(0x20, &[0x12], &mut port_a).unwrap();
    /// assert_eq!(port_a, [0b1_1110]);
    /// ```
    pub fn drive_expander_pin(&self, pin: u8, level: Option<PinState>) {
        self.board().drive_expander_pin(pin, level);
    }

    /// Returns a 74HC595 backpack, latched by chip select. Its outputs start low.
    pub fn hc595(&self, backpack: BackpackWiring, clock_hz: u32) -> Spi {
        self.board().attach(ExpanderModel::Hc595, backpack);
        Spi::new(self.clone(), clock_hz)
    }

    /// Returns an I2C bus that goes straight to the controller, which answers at `address`.
    ///
    /// The panel has to be an [AiP31068](Panel::aip31068), [ST7032](Panel::st7032),
    /// [ST7036](Panel::st7036) or [US2066](Panel::us2066). Other controllers have no I2C port, so
    /// nothing answers. A byte that comes while the controller is busy is acknowledged, reported
    /// and lost, which is inferred. A read is reported, and gives 0xFF.
    ///
    /// ```
    /// use embedded_hal::i2c::I2c;
    /// use hd44780_lcd::sim::{Panel, Simulator};
    ///
    /// let sim = Simulator::new(Panel::aip31068(16, 2));
    /// let mut i2c = sim.native_i2c(0x3E, 100_000);
    /// sim.advance_ns(50_000_000);
    /// i2c.write(0x3E, &[0x80, 0x28, 0x80, 0x0C, 0x40, b'H', b'i']).unwrap();
    /// sim.assert_rows(&["Hi"]);
    /// ```
    pub fn native_i2c(&self, address: u8, clock_hz: u32) -> I2c {
        self.board().attach_native(NativePort::I2c { address });
        I2c::new(self.clone(), clock_hz)
    }

    /// Returns the SPI port of an [ST7032](Panel::st7032) or [ST7036](Panel::st7036). Other
    /// controllers ignore it.
    ///
    /// Take the RS pin from [`pin`](Self::pin). It is sampled with the last bit of each byte.
    pub fn native_spi(&self, clock_hz: u32) -> Spi {
        self.board().attach_native(NativePort::Spi);
        Spi::new(self.clone(), clock_hz)
    }
}

/// # Time
impl Simulator {
    /// Returns the virtual time since the simulator was made, in nanoseconds.
    pub fn now_ns(&self) -> u64 {
        self.board().now
    }

    /// Returns the same time in microseconds, as a 32-bit counter that wraps. Use it for
    /// [`Now::micros`](crate::Now::micros).
    pub fn now_us(&self) -> u32 {
        (self.now_ns() / 1000) as u32
    }

    /// Moves the virtual clock forward by `ns` nanoseconds.
    pub fn advance_ns(&self, ns: u64) {
        self.board().advance(ns);
    }

    /// Returns the time at which the controller will be ready again, or became ready. On a 40x4
    /// panel it is the later time of the two controllers.
    pub fn busy_until_ns(&self) -> u64 {
        self.board().busy_until()
    }
}

/// # Faults
impl Simulator {
    /// Makes a fault happen now.
    pub fn inject(&self, fault: Fault) {
        let mut board = self.board();
        board.inject(fault);
        board.inject_due_faults();
    }

    /// Makes a fault happen at a later moment.
    ///
    /// ```
    /// use embedded_hal::digital::OutputPin;
    /// use hd44780_lcd::bus::Line;
    /// use hd44780_lcd::sim::{Fault, Moment, Panel, Simulator};
    ///
    /// let sim = Simulator::new(Panel::LCD_16X2);
    /// let mut rs = sim.pin(Line::Rs);
    /// sim.inject_at(Moment::Call(1), Fault::PinFailure);
    /// assert!(rs.set_high().is_ok());
    /// assert!(rs.set_low().is_err());
    /// assert!(sim.is_high(Line::Rs));
    /// ```
    pub fn inject_at(&self, moment: Moment, fault: Fault) {
        self.board().schedule(moment, fault);
    }

    /// Removes the lasting faults, and those that have not happened yet. It does not undo their
    /// effects on the controller.
    pub fn repair(&self) {
        self.board().repair();
    }
}

impl fmt::Debug for Simulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Simulator")
            .field("now_ns", &self.now_ns())
            .field("rows", &self.rows())
            .finish_non_exhaustive()
    }
}
