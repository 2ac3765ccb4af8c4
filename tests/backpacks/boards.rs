//! Each kind of board that has a spare pin.

use hd44780_lcd::Hd44780;
use hd44780_lcd::bus::{Backpack, Expander, Mcp23008, Mcp23017, Pcf8574, Wiring};
use hd44780_lcd::sim::{BackpackWiring, Delay, I2c, Panel, Simulator};

use crate::rig::{ADDRESS, CONFIG};

const JOY_IT: BackpackWiring = BackpackWiring::new(4, 7, [0, 1, 2, 3]).with_rw(5);
const JOY_IT_ON_B: BackpackWiring = BackpackWiring::new(12, 15, [8, 9, 10, 11]).with_rw(13);

pub fn pcf8574(sim: &Simulator) -> Pcf8574<I2c> {
    Pcf8574::new(sim.pcf8574(ADDRESS, JOY_IT, 400_000), ADDRESS).with_wiring(Wiring::JOY_IT)
}

pub fn mcp23008(sim: &Simulator) -> Mcp23008<I2c> {
    Mcp23008::new(sim.mcp23008(ADDRESS, BackpackWiring::ADAFRUIT_I2C, 400_000), ADDRESS)
}

pub fn plate(sim: &Simulator) -> Mcp23017<I2c> {
    Mcp23017::new(sim.mcp23017(ADDRESS, BackpackWiring::ADAFRUIT_RGB_PLATE, 400_000), ADDRESS)
}

pub fn display_on_port_a(sim: &Simulator) -> Mcp23017<I2c> {
    Mcp23017::new(sim.mcp23017(ADDRESS, JOY_IT, 400_000), ADDRESS)
        .with_wiring_on_port_a(Wiring::JOY_IT)
}

pub fn display_on_port_b(sim: &Simulator) -> Mcp23017<I2c> {
    Mcp23017::new(sim.mcp23017(ADDRESS, JOY_IT_ON_B, 400_000), ADDRESS).with_wiring(Wiring::JOY_IT)
}

/// Runs `$test(connect, spare_pins)` on each board that has an MCP chip.
macro_rules! on_each_mcp {
    ($test:ident) => {{
        $test($crate::boards::mcp23008, &[0]);
        $test($crate::boards::plate, &[5]);
        $test($crate::boards::display_on_port_a, &[6, 8, 9, 10, 11, 12, 13, 14, 15]);
        $test($crate::boards::display_on_port_b, &[0, 1, 2, 3, 4, 5, 6, 7, 14]);
    }};
}

/// The same on every board.
macro_rules! on_each_board {
    ($test:ident) => {{
        $test($crate::boards::pcf8574, &[6]);
        $crate::boards::on_each_mcp!($test);
    }};
}

pub(crate) use {on_each_board, on_each_mcp};

pub trait Connect<Chip>: Fn(&Simulator) -> Backpack<Chip, I2c> {}

impl<Chip, F: Fn(&Simulator) -> Backpack<Chip, I2c>> Connect<Chip> for F {}

pub type Lcd<Chip> = Hd44780<Backpack<Chip, I2c>, Delay>;

pub fn new_display<Chip: Expander>(connect: &impl Connect<Chip>) -> (Simulator, Lcd<Chip>) {
    let sim = Simulator::new(Panel::LCD_16X2);
    let lcd = Hd44780::new(connect(&sim), sim.delay(), CONFIG);
    (sim, lcd)
}
