//! The async driver borrows a bus, and generic code can run it on another thread.
#![cfg(feature = "async")]

use embassy_futures::block_on;
use hd44780_lcd::Switch::{Off, On};
use hd44780_lcd::asynch::{BacklightBus, Hd44780};
use hd44780_lcd::bus::{Backpack, Expander, Hc595, Mcp23008, NativeI2c, Pcf8574};
use hd44780_lcd::sim::{BackpackWiring, Fault, Panel, Simulator};

use crate::rig::{ADDRESS, CONFIG};

fn assert_prints_and_lights(sim: &Simulator, bus: impl BacklightBus) {
    let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG);
    block_on(lcd.power_down()).unwrap();
    sim.inject(Fault::PowerLoss);
    for light in [On, Off] {
        block_on(lcd.set_backlight(light)).unwrap();
        assert_eq!(sim.is_backlight_on(), light == On);
    }
    block_on(lcd.print("Lent")).unwrap();
    sim.assert_rows(&["Lent"]);
}

#[test]
fn backpacks_can_be_lent() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut bus = Pcf8574::new(sim.pcf8574(ADDRESS, BackpackWiring::COMMON, 400_000), ADDRESS);
    assert_prints_and_lights(&sim, &mut bus);
    assert_eq!(block_on(Hd44780::new(&mut bus, sim.delay(), CONFIG).status()), Ok(0));

    let sim = Simulator::new(Panel::LCD_16X2);
    let i2c = sim.mcp23008(ADDRESS, BackpackWiring::ADAFRUIT_I2C, 400_000);
    assert_prints_and_lights(&sim, &mut Mcp23008::new(i2c, ADDRESS));

    let sim = Simulator::new(Panel::LCD_16X2);
    let spi = sim.hc595(BackpackWiring::ADAFRUIT_SPI, 1_000_000);
    assert_prints_and_lights(&sim, &mut Hc595::new(spi));
}

#[test]
fn pins_and_built_in_i2c_can_be_lent() {
    let sim = Simulator::new(Panel::LCD_16X2);
    block_on(Hd44780::new(&mut sim.four_bit(), sim.delay(), CONFIG).print("Lent")).unwrap();
    sim.assert_rows(&["Lent"]);

    let sim = Simulator::new(Panel::aip31068(16, 2));
    let mut bus = NativeI2c::new(sim.native_i2c(0x3E, 400_000), 0x3E);
    block_on(Hd44780::new(&mut bus, sim.delay(), CONFIG).print("Lent")).unwrap();
    sim.assert_rows(&["Lent"]);
}

#[cfg(feature = "st7032")]
#[test]
fn built_in_spi_can_be_lent() {
    use hd44780_lcd::bus::{Line, NativeSpi};
    use hd44780_lcd::{Config, asynch::St7032};
    let sim = Simulator::new(Panel::st7032(16, 2));
    let mut bus = NativeSpi::new(sim.native_spi(1_000_000), sim.pin(Line::Rs));
    block_on(St7032::new(&mut bus, sim.delay(), Config::AQM1602_3V3).print("Lent")).unwrap();
    sim.assert_rows(&["Lent"]);
}

#[test]
fn a_future_is_send_in_code_that_is_generic_over_the_chip() {
    use embedded_hal_mock::eh1::i2c::{Mock, Transaction};

    fn darken<Chip: Expander + Send>(bus: &mut Backpack<Chip, Mock>) -> impl Future + Send {
        bus.set_backlight(Off)
    }
    let mut i2c =
        Mock::new(&[Transaction::read(ADDRESS, vec![0x08]), Transaction::write(ADDRESS, vec![0])]);
    block_on(darken(&mut Pcf8574::new(i2c.clone(), ADDRESS)));
    i2c.done();
}
