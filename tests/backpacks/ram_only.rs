//! An nRF cannot send a constant from flash.

use embedded_hal::i2c::{ErrorKind, I2c};
use embedded_hal::spi::SpiDevice;
use hd44780_lcd::Switch::Off;
use hd44780_lcd::backlight::{I2cRgb, RgbModule};
use hd44780_lcd::bus::{Button, Color, Mcp23017, NativeI2c, PinMode, probe};
use hd44780_lcd::sim::{BackpackWiring, Fault, Panel, Simulator};
use hd44780_lcd::{DetectedWiring, Hd44780, detect_wiring};

use crate::rig::Call::*;
use crate::rig::{ADDRESS, CONFIG, Rig};

fn nrf(panel: Panel) -> Simulator {
    let sim = Simulator::new(panel);
    sim.inject(Fault::SendsOnlyFromRam);
    sim
}

#[test]
fn the_fault_refuses_a_constant_and_takes_the_stack_and_the_heap() {
    let (stack, heap) = ([0x08], Box::new([0x08]));
    let sim = nrf(Panel::LCD_16X2);
    let mut i2c = sim.pcf8574(ADDRESS, BackpackWiring::COMMON, 100_000);
    assert_eq!(i2c.write(ADDRESS, &[0x08]), Err(ErrorKind::Other));
    assert_eq!(i2c.write_read(ADDRESS, b"\x08", &mut [0]), Err(ErrorKind::Other));
    assert_eq!([i2c.write(ADDRESS, &stack), i2c.write(ADDRESS, &*heap)], [Ok(()); 2]);

    let mut spi = sim.hc595(BackpackWiring::ADAFRUIT_SPI, 100_000);
    assert!(spi.write(&[0x08]).is_err() && spi.transfer(&mut [0], &[0x08]).is_err());
    assert_eq!([spi.write(&stack), spi.write(&*heap)], [Ok(()); 2]);
    sim.repair();
    assert_eq!(spi.write(&[0x08]), Ok(()));
}

#[test]
fn every_backpack_works() {
    for rig in Rig::KINDS.into_iter().flat_map(Rig::in_each_style) {
        rig.assert_works(&nrf(Panel::LCD_16X2));
        let sim = nrf(Panel::LCD_16X2);
        rig.connect(&sim).run(&[Backlight(Off), PowerDown, Recover]);
        assert!(!sim.is_backlight_on());
    }
}

#[test]
fn pins_colours_and_buttons_work() {
    let sim = nrf(Panel::LCD_16X2);
    let i2c = sim.mcp23017(ADDRESS, BackpackWiring::ADAFRUIT_RGB_PLATE, 400_000);
    let mut bus = Mcp23017::new(i2c, ADDRESS);
    bus.set_pin(5, PinMode::High).unwrap();
    bus.set_color(Color::Blue).unwrap();
    assert!(!bus.read_buttons().unwrap().is_pressed(Button::Up));
    assert!(sim.is_expander_pin_high(5) && sim.rgb_backlight() == [false, false, true]);
}

#[test]
fn a_controller_with_i2c_built_in_is_found_and_works_after_a_failure() {
    let sim = nrf(Panel::aip31068(16, 2));
    sim.advance_ns(100_000_000);
    let mut i2c = sim.native_i2c(0x3E, 100_000);
    assert!(probe(&mut i2c).unwrap().eq([0x3E]));
    #[cfg(feature = "async")]
    assert!(embassy_futures::block_on(hd44780_lcd::asynch::probe(&mut i2c)).unwrap().eq([0x3E]));

    let mut lcd = Hd44780::new(NativeI2c::new(i2c, 0x3E), sim.delay(), CONFIG);
    sim.inject(Fault::Nack);
    lcd.init().unwrap_err();
    lcd.print("Hello").unwrap();
    sim.assert_rows(&["Hello"]);
}

#[cfg(feature = "st7032")]
#[test]
fn a_controller_with_spi_built_in_works() {
    use hd44780_lcd::bus::{Line, NativeSpi};
    let sim = nrf(Panel::st7032(16, 2));
    let bus = NativeSpi::new(sim.native_spi(1_000_000), sim.pin(Line::Rs));
    let config = hd44780_lcd::Config::AQM1602_3V3;
    hd44780_lcd::St7032::new(bus, sim.delay(), config).print("Hello").unwrap();
    sim.assert_rows(&["Hello"]);
}

#[test]
fn a_wiring_is_detected() {
    let sim = nrf(Panel::LCD_16X2);
    let mut i2c = sim.pcf8574(ADDRESS, BackpackWiring::COMMON.with_npn_backlight(3), 100_000);
    let expected = Ok(DetectedWiring::Confirmed(hd44780_lcd::bus::Wiring::COMMON));
    assert_eq!(detect_wiring(&mut i2c, ADDRESS, &mut sim.delay()), expected);
    #[cfg(feature = "async")]
    {
        use {embassy_futures::block_on, hd44780_lcd::asynch::detect_wiring};
        assert_eq!(block_on(detect_wiring(&mut i2c, ADDRESS, &mut sim.delay())), expected);
    }
}

/// A PCF8574 stands in for the LED driver, because it acknowledges any bytes.
#[test]
fn a_colour_backlight_works() {
    use RgbModule::*;
    for (module, address) in [(GroveV4, 0x62), (GroveV5, 0x30), (DfRobotV2, 0x2D)] {
        let i2c = nrf(Panel::LCD_16X2).pcf8574(address, BackpackWiring::COMMON, 100_000);
        let mut light = I2cRgb::new(i2c, module);
        assert_eq!(light.set_color(0, 0, 0), Ok(()));
        #[cfg(feature = "async")]
        assert_eq!(embassy_futures::block_on(light.set_color_async(0, 0, 0)), Ok(()));
    }
}
