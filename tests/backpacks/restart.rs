//! The processor restarts, and the expander keeps its power.

use embedded_hal::digital::PinState::{High, Low};
use hd44780_lcd::Switch::{Off, On};
use hd44780_lcd::bus::{Backpack, Color, Connection::*, Expander, PinMode, Wiring};
use hd44780_lcd::bus::{Hc595, Mcp23008, Mcp23017, Pcf8574};
use hd44780_lcd::sim::{BackpackWiring, Delay, Fault, I2c, Moment, Panel, Simulator};
use hd44780_lcd::{Error, Hd44780, InputError};

use crate::rig::{ADDRESS, CONFIG};

const RELAY: u8 = 1;
const BOARD: BackpackWiring = BackpackWiring::new(0, 2, [4, 5, 6, 7]).with_backlight(3, Low);

fn wiring() -> Wiring {
    Wiring::new([Rs, Unused, E, BacklightActiveLow, D4, D5, D6, D7]).unwrap()
}

type Lcd<Chip> = Hd44780<Backpack<Chip, I2c>, Delay>;
/// Returns whether it succeeded.
type Call<'a, Chip> = &'a dyn Fn(&mut Lcd<Chip>) -> bool;

/// Stops each first call at each byte in turn, and so looks at the board after every byte.
fn assert_holds_at_every_byte<Chip: Expander>(
    connect: impl Fn(&Simulator) -> Backpack<Chip, I2c>,
    pin: u8,
    holds: impl Fn(&Simulator) -> bool,
) {
    let first_calls: [Call<Chip>; 5] = [
        &|lcd| lcd.init().is_ok(),
        &|lcd| lcd.print("new").is_ok(),
        &|lcd| lcd.power_down().is_ok(),
        &|lcd| lcd.bus_mut().set_pin(pin, PinMode::High).is_ok(),
        &|lcd| lcd.bus_mut().read_pin(pin) == Ok(High),
    ];
    for (number, call) in first_calls.iter().enumerate() {
        for byte in 0.. {
            let sim = Simulator::new(Panel::LCD_16X2);
            let start = || Hd44780::new(connect(&sim), sim.delay(), CONFIG);
            start().print("old").unwrap();
            sim.inject_at(Moment::Call(byte), Fault::Nack);
            let has_ended = call(&mut start());
            assert!(sim.is_expander_pin_high(pin) && holds(&sim), "call {number}, byte {byte}");
            if has_ended {
                assert!(byte > 2);
                break;
            }
        }
    }
}

#[test]
fn a_stated_relay_and_a_dark_backlight_hold_in_either_order_of_the_builders() {
    fn test<Chip: Expander>(attach: fn(&Simulator, u8, BackpackWiring, u32) -> I2c) {
        let new = |sim: &Simulator| {
            Backpack::<Chip, _>::new(attach(sim, ADDRESS, BOARD, 400_000), ADDRESS)
        };
        let state = |bus: Backpack<_, _>| bus.with_pin(RELAY, PinMode::High).with_backlight(Off);
        let is_dark = |sim: &Simulator| !sim.is_backlight_on();
        assert_holds_at_every_byte(|sim| state(new(sim)).with_wiring(wiring()), RELAY, is_dark);
        assert_holds_at_every_byte(|sim| state(new(sim).with_wiring(wiring())), RELAY, is_dark);
    }
    test::<hd44780_lcd::bus::Pcf8574Chip>(Simulator::pcf8574);
    test::<hd44780_lcd::bus::Mcp23008Chip>(Simulator::mcp23008);
}

#[test]
fn the_other_port_of_an_mcp23017_holds() {
    let connect = |sim: &Simulator| {
        Mcp23017::new(sim.mcp23017(ADDRESS, BOARD, 400_000), ADDRESS)
            .with_pin(8, PinMode::High)
            .with_backlight(Off)
            .with_wiring_on_port_a(wiring())
            .with_pin(15, PinMode::High)
    };
    let holds = |sim: &Simulator| sim.is_expander_pin_high(15) && !sim.is_backlight_on();
    assert_holds_at_every_byte(connect, 8, holds);
}

fn plate(sim: &Simulator) -> Mcp23017<I2c> {
    Mcp23017::new(sim.mcp23017(ADDRESS, BackpackWiring::ADAFRUIT_RGB_PLATE, 400_000), ADDRESS)
}

#[test]
fn the_plate_keeps_its_colour_or_stays_dark() {
    let red = |sim: &Simulator| plate(sim).with_pin(5, PinMode::High).with_color(Color::Red);
    assert_holds_at_every_byte(red, 5, |sim| sim.rgb_backlight() == [true, false, false]);
    let dark = |sim: &Simulator| red(sim).with_backlight(Off).with_color(Color::Cyan);
    assert_holds_at_every_byte(dark, 5, |sim| sim.rgb_backlight() == [false; 3]);

    let sim = Simulator::new(Panel::LCD_16X2);
    Hd44780::new(dark(&sim), sim.delay(), CONFIG).set_backlight(On).unwrap();
    assert_eq!(sim.rgb_backlight(), [false, true, true]);
}

#[test]
fn a_74hc595_stays_dark() {
    for call in 0..40 {
        let sim = Simulator::new(Panel::LCD_16X2);
        let start = || {
            let bus = Hc595::new(sim.hc595(BOARD, 1_000_000)).with_backlight(Off);
            Hd44780::new(bus.with_wiring(wiring()), sim.delay(), CONFIG)
        };
        start().print("old").unwrap();
        sim.inject_at(Moment::Call(call), Fault::PinFailure);
        start().print("a new text").unwrap_err();
        assert!(!sim.is_backlight_on(), "call {call}");
    }
}

/// The latch of an MCP23008 powers up low, so it must be written before the directions.
#[test]
fn a_dark_backlight_does_not_flash_at_power_on_either() {
    for byte in 0..50 {
        let sim = Simulator::new(Panel::LCD_16X2);
        let bus = Mcp23008::new(sim.mcp23008(ADDRESS, BOARD, 400_000), ADDRESS);
        let bus = bus.with_wiring(wiring()).with_backlight(Off);
        sim.inject_at(Moment::Call(byte), Fault::Nack);
        Hd44780::new(bus, sim.delay(), CONFIG).init().unwrap_err();
        assert!(!sim.is_backlight_on(), "byte {byte}");
    }
}

#[test]
fn a_pin_or_a_colour_that_the_final_wiring_lacks_is_refused_with_nothing_sent() {
    fn assert_refused<Chip: Expander>(sim: &Simulator, bus: Backpack<Chip, I2c>) {
        let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG);
        assert_eq!([lcd.init(), lcd.print("x")], [Err(Error::Input(InputError::Pin)); 2]);
        assert_eq!(sim.counts().calls(), 0);
    }
    let sim = Simulator::new(Panel::LCD_16X2);
    for pin in [0, 3, 8, 16, 17, 255] {
        let bus = Pcf8574::new(sim.pcf8574(ADDRESS, BOARD, 400_000), ADDRESS);
        assert_refused(&sim, bus.with_pin(pin, PinMode::High).with_wiring(wiring()));
    }
    assert_refused(&sim, plate(&sim).with_pin(6, PinMode::Low));
    assert_refused(&sim, plate(&sim).with_color(Color::Red).with_wiring(wiring()));
    assert_refused(&sim, plate(&sim).with_wiring(wiring()).with_color(Color::Red));
}
