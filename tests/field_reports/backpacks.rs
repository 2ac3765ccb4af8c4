use embedded_hal::digital::PinState;
use hd44780_lcd::bus::{Bus, Mcp23008, Pcf8574, Wiring};
use hd44780_lcd::sim::{BackpackWiring, Simulator};
use hd44780_lcd::{Error, Hd44780, Switch};

use crate::{LCD_16X2, sim_16x2};

fn assert_shows_text(sim: &Simulator, bus: impl Bus) {
    Hd44780::new(bus, sim.delay(), LCD_16X2).print("Hello\nbackpack").unwrap();
    sim.assert_rows(&["Hello", "backpack"]);
    assert!(sim.is_backlight_on());
}

#[test]
fn the_backpack_answers_but_shows_nothing() {
    let low_data = |rs, e| BackpackWiring::new(rs, e, [0, 1, 2, 3]).with_rw(5);
    for (board, wiring) in [
        (BackpackWiring::COMMON, Wiring::COMMON),
        (low_data(6, 4).with_backlight(7, PinState::Low), Wiring::MJKDZ),
        (low_data(4, 7), Wiring::JOY_IT),
    ] {
        let sim = sim_16x2();
        assert_shows_text(
            &sim,
            Pcf8574::new(sim.pcf8574(0x27, board, 100_000), 0x27).with_wiring(wiring),
        );
    }
    let sim = sim_16x2();
    assert_shows_text(
        &sim,
        Mcp23008::new(sim.mcp23008(0x20, BackpackWiring::ADAFRUIT_I2C, 100_000), 0x20),
    );

    let elsewhere = Pcf8574::new(sim.pcf8574(0x3F, BackpackWiring::COMMON, 100_000), 0x27);
    assert!(matches!(Hd44780::new(elsewhere, sim.delay(), LCD_16X2).init(), Err(Error::Bus(_))));
}

#[test]
fn the_backlight_changes_only_at_the_next_text() {
    let sim = sim_16x2();
    let bus = Pcf8574::new(sim.pcf8574(0x27, BackpackWiring::COMMON, 100_000), 0x27);
    let mut lcd = Hd44780::new(bus, sim.delay(), LCD_16X2);
    lcd.init().unwrap();
    let before = sim.counts();
    lcd.set_backlight(Switch::Off).unwrap();
    assert!(!sim.is_backlight_on());
    // An address and one byte.
    assert_eq!(sim.counts().wire_bytes() - before.wire_bytes(), 2);
    lcd.print("dark").unwrap();
    assert!(!sim.is_backlight_on());
    sim.assert_rows(&["dark"]);
}

#[test]
fn i2c_is_slow_or_overruns_the_controller() {
    // Four bytes a character; at 400 kHz, three more fill the 100 us.
    for (hz, bytes_per_character) in [(100_000, 4), (400_000, 7)] {
        let sim = sim_16x2().with_execution_us(100, 100, 4100);
        let bus =
            Pcf8574::new(sim.pcf8574(0x27, BackpackWiring::COMMON, hz), 0x27).with_clock_hz(hz);
        let mut lcd = Hd44780::new(bus, sim.delay(), LCD_16X2);
        lcd.init().unwrap();
        let before = sim.counts().wire_bytes();
        lcd.print("0123456789ABCDEF").unwrap();
        assert_eq!((sim.counts().wire_bytes() - before) / 16, bytes_per_character);
        sim.assert_rows(&["0123456789ABCDEF"]);
    }
}
