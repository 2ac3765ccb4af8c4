//! The MCP23008 and the MCP23017, whose pins are set up through registers.

mod registers;
mod set_up;

use super::port::Port;
use super::{Backpack, Expander, plate};
use crate::bus::Wiring;
use set_up::{Mcp, Shadow};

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
/// use the same chip: reach its spare pins with [`set_pin`](Backpack::set_pin). A pin that you do not
/// state becomes an input, and the chip is left with BANK=1 in IOCON. The set-up takes 13 short
/// transactions, which is about 6 ms at 100 kHz, and up to five more if you use spare pins or buttons.
/// It runs in `init`, in `recover` and after a failure, within a single `nb` poll.
///
/// The bus cannot read from the display.
pub type Mcp23017<I2c> = Backpack<Mcp23017Chip, I2c>;

impl<I> Mcp23017<I> {
    /// Sets the wiring of a board that has the display on port A. All of port B is spare.
    #[must_use]
    pub const fn with_wiring_on_port_a(mut self, wiring: Wiring) -> Self {
        self.board.rewire(&wiring, Port::A, true);
        self.is_in_doubt = true;
        self
    }
}

/// Marks a [`Backpack`] as an [`Mcp23008`].
#[derive(Debug)]
pub struct Mcp23008Chip(Shadow);

impl Expander for Mcp23008Chip {}

impl Mcp for Mcp23008Chip {
    const NEW: Self = Self(Shadow::UNKNOWN);
    const WIRING: Wiring = Wiring::ADAFRUIT_I2C;
    const PORTS: u8 = 1;

    fn shadow(&mut self) -> &mut Shadow {
        &mut self.0
    }
}

/// Marks a [`Backpack`] as an [`Mcp23017`].
#[derive(Debug)]
pub struct Mcp23017Chip(Shadow);

impl Expander for Mcp23017Chip {}

impl Mcp for Mcp23017Chip {
    const NEW: Self = Self(Shadow::UNKNOWN);
    const WIRING: Wiring = plate::WIRING;
    const PORTS: u8 = 2;

    fn shadow(&mut self) -> &mut Shadow {
        &mut self.0
    }
}
