//! Each wiring against a simulated board with the published pinout.

use embedded_hal::digital::PinState::{High, Low};
use hd44780_lcd::InputError;
use hd44780_lcd::Switch::{Off, On};
use hd44780_lcd::bus::Connection::*;
use hd44780_lcd::bus::Wiring;
use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};

use crate::rig::{Call, Rig};

const LOW_BITS: [u8; 4] = [0, 1, 2, 3];
const HIGH_BITS: [u8; 4] = [4, 5, 6, 7];

const fn board(rs: u8, e: u8, data: [u8; 4]) -> BackpackWiring {
    BackpackWiring::new(rs, e, data)
}

#[rustfmt::skip]
const WITH_BACKLIGHT: [Rig; 10] = [
    Rig::PCF8574.wired(Wiring::COMMON, board(0, 2, HIGH_BITS).with_rw(1).with_backlight(3, High)),
    Rig::PCF8574.wired(Wiring::LCM1602, board(0, 2, HIGH_BITS).with_rw(1).with_backlight(3, Low)),
    Rig::PCF8574.wired(Wiring::MJKDZ, board(6, 4, LOW_BITS).with_rw(5).with_backlight(7, Low)),
    Rig::PCF8574.wired(Wiring::LCDXIO, board(4, 6, LOW_BITS).with_rw(5).with_backlight(7, Low)),
    Rig::MCP23008.wired(Wiring::ADAFRUIT_I2C, board(1, 2, [3, 4, 5, 6]).with_backlight(7, High)),
    Rig::MCP23008.wired(Wiring::WIDE_HK, board(4, 7, LOW_BITS).with_rw(5).with_backlight(6, High)),
    Rig::MCP23008.wired(Wiring::JEELABS, board(4, 6, LOW_BITS).with_backlight(7, High)),
    Rig::MCP23008.wired(Wiring::ELECFREAKS, board(7, 6, [5, 4, 3, 2]).with_backlight(1, High)),
    Rig::MCP23008.wired(Wiring::MLT_BLUE, board(1, 3, HIGH_BITS).with_backlight(0, High)),
    Rig::HC595.wired(Wiring::ADAFRUIT_SPI, board(1, 2, [6, 5, 4, 3]).with_backlight(7, High)),
];

const ALWAYS_LIT: [Rig; 3] = [
    Rig::PCF8574.wired(Wiring::JOY_IT, board(4, 7, LOW_BITS).with_rw(5)),
    Rig::HC595.wired(Wiring::SHIFTED_LCD, board(1, 3, HIGH_BITS)),
    Rig::HC595.wired(Wiring::SR3W, board(6, 4, LOW_BITS).with_rw(5)),
];

#[test]
fn every_named_wiring_works_in_every_style_early_or_late_after_power_on() {
    let named = WITH_BACKLIGHT.into_iter().chain(ALWAYS_LIT).chain(Rig::KINDS);
    for rig in named.flat_map(Rig::in_each_style) {
        for boot_ns in [0, 500_000_000] {
            let sim = Simulator::new(Panel::LCD_16X2);
            sim.advance_ns(boot_ns);
            rig.assert_works(&sim);
            // A restart of the firmware alone.
            rig.assert_works(&sim);
        }
    }
}

#[test]
fn every_named_backlight_has_the_right_bit_and_polarity() {
    for rig in WITH_BACKLIGHT {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut display = rig.connect(&sim);
        for light in [Off, On] {
            display.run(&[Call::Backlight(light), Call::Print("x")]);
            assert_eq!(sim.is_backlight_on(), light == On, "{rig:?}");
        }
    }
}

#[test]
fn the_simulators_named_boards_have_the_published_pinouts() {
    assert_eq!(BackpackWiring::COMMON, WITH_BACKLIGHT[0].board);
    assert_eq!(BackpackWiring::ADAFRUIT_I2C, WITH_BACKLIGHT[4].board);
    assert_eq!(BackpackWiring::ADAFRUIT_SPI, WITH_BACKLIGHT[9].board);
}

#[test]
fn a_described_wiring_works_with_each_line_on_each_bit() {
    for turn in 0..8 {
        let mut connections = [D6, E, D4, BacklightActiveLow, Rs, D7, Rw, D5];
        connections.rotate_right(turn);
        let bit = |unturned: u8| (unturned + turn as u8) % 8;
        let board = board(bit(4), bit(1), [2, 7, 0, 5].map(bit))
            .with_rw(bit(6))
            .with_backlight(bit(3), Low);
        for rig in [Rig::PCF8574, Rig::MCP23008, Rig::HC595] {
            let rig = rig.wired(Wiring::new(connections).unwrap(), board);
            rig.assert_works(&Simulator::new(Panel::LCD_16X2));
        }
    }
}

#[test]
fn a_wiring_that_lacks_a_line_or_names_one_twice_is_refused() {
    let least = [Rs, E, D4, D5, D6, D7, Unused, Unused];
    assert!(Wiring::new(least).is_ok());
    for bit in 0..6 {
        let (mut lacking, mut doubled) = (least, least);
        lacking[bit] = Unused;
        doubled[7] = least[bit];
        assert_eq!(Wiring::new(lacking), Err(InputError::Wiring));
        assert_eq!(Wiring::new(doubled), Err(InputError::Wiring));
    }
    for twice in [Rw, E2, Backlight, BacklightActiveLow] {
        assert_eq!(Wiring::new([Rs, E, D4, D5, D6, D7, twice, twice]), Err(InputError::Wiring));
    }
}
