//! I2C backpacks.
//!
//! `state` decides what to send, and `steps` lists the sequences. `blocking` and `asynch` send
//! them.

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod chips;
mod pins;
mod plate;
mod queue;
mod registers;
mod state;
mod steps;

pub use chips::{Expander, Mcp23008Chip, Mcp23017Chip, Pcf8574Chip};
pub use pins::PinMode;
pub use plate::{Button, Buttons, Color};

use crate::bus::i2c_clock::{ASSUMED_CLOCK_HZ, byte_time_ns};
use crate::bus::{Connection, Properties, Wiring};
use chips::Model;
use queue::Queue;
use registers::Port;
use state::State;

/// The usual I2C backpack, which has a PCF8574 or PCF8574A. Its methods are those of [`Backpack`].
///
/// Most of these boards have the address 0x27 or 0x3F. [`probe`](crate::bus::probe) finds it.
///
/// ```
/// use hd44780_lcd::{Config, Geometry, Hd44780, Switch, bus::Pcf8574};
/// # use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};
/// # let sim = Simulator::new(Panel::LCD_16X2);
/// # let (i2c, delay) = (sim.pcf8574(0x27, BackpackWiring::COMMON, 100_000), sim.delay());
///
/// let bus = Pcf8574::new(i2c, 0x27).with_clock_hz(100_000);
/// let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2));
/// lcd.print("Hello")?;
/// lcd.set_backlight(Switch::Off)?;
/// # sim.assert_rows(&["Hello"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// The default wiring is [`Wiring::COMMON`]. If the wiring has R/W, the bus can read from the
/// display. It never polls the busy flag, because a read takes longer than an instruction. `init`,
/// and the first call after a failure, begin by reading the chip's pins.
#[doc(alias = "LiquidCrystal_I2C")]
pub type Pcf8574<I2c> = Backpack<Pcf8574Chip, I2c>;

/// A backpack with an MCP23008. Its methods are those of [`Backpack`].
///
/// The default wiring is [`Wiring::ADAFRUIT_I2C`]. The bus cannot read from the display.
pub type Mcp23008<I2c> = Backpack<Mcp23008Chip, I2c>;

/// A board with an MCP23017. Its methods are those of [`Backpack`].
///
/// By default it is wired as Adafruit's RGB LCD shield and Pi plate, which have a backlight of
/// three colours and five buttons.
///
/// ```
/// use hd44780_lcd::bus::{Button, Color, Mcp23017};
/// use hd44780_lcd::{Config, Geometry, Hd44780};
/// # use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};
/// # let sim = Simulator::new(Panel::LCD_16X2);
/// # let i2c = sim.mcp23017(0x20, BackpackWiring::ADAFRUIT_RGB_PLATE, 400_000);
/// # let delay = sim.delay();
/// # sim.drive_expander_pin(0, Some(embedded_hal::digital::PinState::Low));
///
/// let bus = Mcp23017::new(i2c, 0x20);
/// let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2));
/// lcd.print("Press select")?;
/// if lcd.bus_mut().read_buttons()?.is_pressed(Button::Select) {
///     lcd.bus_mut().set_color(Color::Green)?;
/// }
/// # sim.assert_rows(&["Press select"]);
/// # assert_eq!(sim.rgb_backlight(), [false, true, false]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// The bus sets up all 16 pins, whatever other firmware left in the chip. So no other driver may
/// use the same chip: reach its spare pins with [`set_pin`](Backpack::set_pin). The bus cannot read
/// from the display.
pub type Mcp23017<I2c> = Backpack<Mcp23017Chip, I2c>;

/// A backpack on I2C. It is the type behind [`Pcf8574`], [`Mcp23008`] and [`Mcp23017`].
///
/// Its chip is a *port expander*, which has pins that are set and read over I2C. Text is sent in
/// writes of at most 34 bytes, so other devices on a shared bus get their turn.
#[derive(Debug)]
pub struct Backpack<Chip, I2c> {
    i2c: I2c,
    address: u8,
    wire_time_ns: u32,
    state: State<Chip>,
    queue: Queue,
}

impl<Chip: Expander, I> Backpack<Chip, I> {
    /// Makes a bus for the chip at the 7-bit `address`, on an I2C bus of at most 400 kHz. Nothing
    /// is sent yet. The first call that uses the bus turns the backlight on.
    #[doc(alias = "LiquidCrystal_I2C")]
    pub const fn new(i2c: I, address: u8) -> Self {
        Self {
            i2c,
            address,
            wire_time_ns: byte_time_ns(ASSUMED_CLOCK_HZ),
            state: State::of_usual_board(),
            queue: Queue::new(),
        }
    }

    /// Tells the driver the clock rate of your I2C bus. It does not change that rate.
    ///
    /// The driver counts the time that bytes take on the bus towards its waits, and assumes
    /// 400 kHz. On a slower bus, this call makes the display faster. On a faster bus, you must make
    /// it.
    ///
    /// It is safe to declare more than the real rate. If you declare less, bytes arrive while the
    /// controller is still busy. A value of 0 means the default, which is 400 kHz.
    #[must_use]
    pub const fn with_clock_hz(mut self, hz: u32) -> Self {
        self.wire_time_ns = byte_time_ns(hz);
        self
    }

    /// Says which output of the chip goes to which line of the display. On an MCP23017 it describes
    /// port B, and all of port A is spare.
    #[must_use]
    pub const fn with_wiring(mut self, wiring: Wiring) -> Self {
        self.state = State::new(if Chip::MODEL.has_port_b() { Port::B } else { Port::A }, wiring);
        self
    }

    /// Sends each output byte in a write of its own, for a chip that ignores the later bytes.
    #[must_use]
    pub const fn with_single_byte_writes(mut self) -> Self {
        self.queue.limit_to(1);
        self
    }

    /// Limits each I2C write to `bytes` bytes after the address, for an adapter or a HAL that
    /// cannot send more. Without a limit, a write has at most 34 bytes.
    ///
    /// The shortest possible write has 1 byte on a PCF8574, and 2 bytes on the other chips, which
    /// need a register address. A smaller limit counts as that. If you set several limits, the
    /// smallest one holds.
    #[must_use]
    pub const fn with_max_write_len(mut self, bytes: usize) -> Self {
        let register_address_len = if Chip::MODEL.has_registers() { 1 } else { 0 };
        self.queue.limit_to(bytes.saturating_sub(register_address_len));
        self
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }

    fn describe(&self) -> Properties {
        let latch = self.state.display_latch();
        let properties = latch.properties().with_wire_time_ns(self.wire_time_ns);
        let reads = Chip::MODEL == Model::Pcf8574 && latch.wiring().mask(Connection::Rw) != 0;
        if reads { properties.with_reads() } else { properties }
    }
}

impl<I> Mcp23017<I> {
    /// Sets the wiring of a board that has the display on port A. All of port B is spare.
    #[must_use]
    pub const fn with_wiring_on_port_a(mut self, wiring: Wiring) -> Self {
        self.state = State::new(Port::A, wiring);
        self
    }
}
