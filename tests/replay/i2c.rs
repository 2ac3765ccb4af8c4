//! Telling the I2C devices apart. The bytes are those of the datasheets and of other drivers.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;
use hd44780_lcd::bus::{Mcp23008, Mcp23017, NativeI2c};
use hd44780_lcd::sim::ViolationKind::{UnsupportedRead, WriteWhileBusy};
use hd44780_lcd::sim::replay::{I2cDevice, Options};
use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};
use hd44780_lcd::{Config, Geometry, Hd44780};

use crate::capture::{Outcome, record, replay, replay_on, replay_with};
use crate::round_trips::{ROWS, draw, draw_on_backpack, over_i2c};

const GROVE_INIT: &[&[u8]] = &[&[0x80, 0x28], &[0x80, 0x0C], &[0x80, 0x01], &[0x80, 0x06]];

/// Sends messages to a device that is connected to nothing, with a long pause after each.
fn send(sim: &Simulator, address: u8, clock_hz: u32, messages: &[&[u8]]) {
    let mut i2c = sim.pcf8574(address, BackpackWiring::new(8, 8, [8; 4]), clock_hz);
    for message in messages {
        i2c.write(address, message).unwrap();
        sim.delay().delay_ms(250);
    }
}

fn traffic(address: u8, messages: &[&[u8]]) -> String {
    record(Panel::LCD_16X2, |sim| send(sim, address, 100_000, messages)).1
}

fn st7032_init(power: u8) -> String {
    let set_up = [0x00, 0x38, 0x39, 0x14, 0x73, power, 0x6C];
    traffic(0x3E, &[&set_up, &[0x00, 0x38, 0x0C, 0x01], b"\x40Caf\x82"])
}

#[track_caller]
fn assert_found(outcome: &Outcome, device: &str, rows: &[&str]) {
    outcome.assert_clean(rows);
    assert!(outcome.has_note(device) && !outcome.has_note("may be wrong"), "{:?}", outcome.events);
}

#[test]
fn a_grove_module_is_an_aip31068() {
    let file = traffic(0x3E, &[GROVE_INIT, &[b"\x40H", b"\x40i", b"\x80\xC0\x40DD"]].concat());
    let outcome = replay(&file);
    assert_found(&outcome, "AiP31068 at I2C address 0x3E", &["Hi", "DD"]);
    assert!(!outcome.has_note("initialised already"));

    let (_, file) = record(Panel::aip31068(16, 2), |sim| {
        draw(sim, NativeI2c::new(sim.native_i2c(0x3E, 100_000), 0x3E));
    });
    assert_found(&replay(&file), "AiP31068", &ROWS);
}

#[test]
fn an_st7032_is_known_by_its_voltage_settings_and_brings_its_rom() {
    for (power, is_5v) in [(0x56, false), (0x52, true)] {
        let outcome = replay(&st7032_init(power));
        assert_found(&outcome, "ST7032 at I2C address 0x3E", &["Café"]);
        assert_eq!(outcome.has_note("taken to be 5 V"), is_5v);
        assert!(outcome.descriptions().contains(&"Follower control: on, ratio 4"));
    }
}

#[test]
fn a_capture_of_built_in_i2c_may_begin_after_init() {
    assert_found(&replay(&traffic(0x3E, &[b"\x00\xC1", b"\x40Hi"])), "AiP31068", &["", " Hi"]);
    for power in [0x56, 0x52] {
        let file = traffic(0x3E, &[&[0x00, 0x39, 0x70, power, 0x38], b"\x40Hi", b"\x00\x0C"]);
        assert_found(&replay(&file), "ST7032", &["Hi"]);
    }
}

#[test]
fn an_st7036_is_known_by_its_address_or_by_its_three_rows() {
    let init = |bias| [0x00, 0x38, 0x39, bias, 0x78, 0x5E, 0x6D, 0x38, 0x0C, 0x01];
    for address in [0x3C, 0x3D, 0x3F] {
        let file = traffic(address, &[&init(0x14), b"\x80\xC0\x40Caf\x82"]);
        assert_found(&replay(&file), "ST7036", &["", "Café"]);
    }
    let file = traffic(0x3E, &[&init(0x15), b"\x80\xA0\x40Hi"]);
    let outcome = replay_on(Panel::custom(16, &[0x00, 0x10, 0x20]), &file, &Options::new());
    assert_found(&outcome.unwrap(), "ST7036", &["", "", "Hi"]);
    assert!(replay(&file).has_note("three rows"));
}

#[test]
fn a_us2066_is_known_by_its_extended_instructions_which_are_described() {
    // Two-line mode, in which the second row is at 0x40.
    let set_up = [0x00, 0x2A, 0x79, 0x81, 0x01, 0x78, 0x08, 0x72];
    let text = b"\x80\xC0\x40Caf\x82";
    let outcome = replay(&traffic(0x3D, &[&set_up, &[0x40, 0x08], &[0x00, 0x28, 0x0C], text]));
    assert_found(&outcome, "US2066 at I2C address 0x3D", &["", "Café"]);
    let descriptions = outcome.descriptions();
    assert_eq!(
        descriptions[..8],
        [
            "Function set: 2 or 4 lines, extended set on",
            "OLED command set on",
            "Set contrast",
            "Parameter of the instruction before",
            "OLED command set off",
            "Extended function set: 1 or 2 lines",
            "Function selection B: ROM",
            "Parameter of the instruction before",
        ]
    );
    assert_eq!(descriptions.last(), Some(&"Write data to DDRAM 0x43: 'é'"));
}

#[test]
fn a_capture_of_a_us2066_may_begin_after_init() {
    // This contrast has the code of a display control, which would be a sign of an init.
    let (contrast, text) = ([0x00, 0x2A, 0x79, 0x81, 0x08, 0x78, 0x28], b"\x80\xA0\x40Hi");
    assert_found(&replay(&traffic(0x3C, &[&contrast, text])), "US2066", &["", "Hi"]);
    let outcome = replay(&traffic(0x3C, &[text]));
    outcome.assert_clean(&["", "Hi"]);
    assert!(outcome.has_note("US2066") && outcome.has_note("may be wrong"));
    let named = Options::new().with_i2c_device(I2cDevice::Us2066);
    assert_found(&replay_with(&traffic(0x3C, &[text]), named), "US2066", &["", "Hi"]);
}

#[test]
fn the_faults_of_built_in_i2c_are_reported() {
    let (_, file) = record(Panel::LCD_16X2, |sim| {
        send(sim, 0x3E, 400_000, &[b"\x40ABC"]);
        sim.pcf8574(0x3E, BackpackWiring::new(8, 8, [8; 4]), 400_000).read(0x3E, &mut [0]).unwrap();
    });
    let outcome = replay(&file);
    assert_eq!(outcome.violations(), [WriteWhileBusy, UnsupportedRead]);
    outcome.sim.assert_rows(&["AC"]);
}

#[test]
fn an_option_or_the_panel_overrules_the_traffic() {
    let file = traffic(0x3E, &[GROVE_INIT, &[b"\x40Hi"]].concat());
    let as_device = |device| replay_with(&file, Options::new().with_i2c_device(device));
    // Without its voltage settings, an ST7032 shows nothing.
    assert_found(&as_device(I2cDevice::St7032), "ST7032", &[]);
    assert!(as_device(I2cDevice::Pcf8574).has_note("does not look like that of a display"));

    let file = traffic(0x3C, &[GROVE_INIT, &[b"\x40Hi"]].concat());
    assert!(replay(&file).has_note("may be wrong"));
    let outcome = replay_on(Panel::us2066(16, 1), &file, &Options::new()).unwrap();
    assert_found(&outcome, "panel's own controller", &["Hi"]);
}

#[test]
fn a_pcf8574_at_the_same_address_stays_a_pcf8574_with_its_backlight_off() {
    let ports = [0x80, 0x84, 0x80, 0x00, 0x04, 0x00, 0x41, 0x45, 0x41, 0x11, 0x15, 0x11];
    for length in [1, 3, 6] {
        let file = traffic(0x3E, &Vec::from_iter(ports.chunks(length)));
        assert_found(&replay_with(&file, over_i2c()), "PCF8574", &["A"]);
    }
}

#[test]
fn an_mcp23008_may_get_one_byte_for_each_message() {
    // Adafruit's wiring: RS is bit 1, E is bit 2, and the nibble starts at bit 3.
    let ports = [0xA2, 0xA6, 0xA2, 0x8A, 0x8E, 0x8A].map(|port| [0x09, port]);
    let text: Vec<&[u8]> = ports.iter().map(|message| &message[..]).collect();
    let outcome = replay(&traffic(0x20, &[&[&[0x00, 0x00][..]], &text[..]].concat()));
    assert_found(&outcome, "MCP23008 at I2C address 0x20", &["A"]);
    assert!(!outcome.has_note("set up already"));
    let outcome = replay(&traffic(0x20, &text));
    assert_found(&outcome, "MCP23008 is taken to be set up already", &["A"]);
}

#[test]
fn our_own_mcp_traffic_comes_back_from_its_start_and_from_its_middle() {
    fn print_twice(
        sim: &Simulator,
        bus: impl hd44780_lcd::bus::Bus<Error: std::fmt::Debug>,
        cut: bool,
    ) {
        let mut lcd = Hd44780::new(bus, sim.delay(), Config::new(Geometry::LCD_16X2));
        lcd.print("One").unwrap();
        if cut {
            sim.record_waveform();
        }
        lcd.print("\nTwo").unwrap();
    }
    for (cut, rows) in [(false, ["One", "Two"]), (true, ["", "Two"])] {
        let (_, file) = record(Panel::LCD_16X2, |sim| {
            let i2c = sim.mcp23008(0x20, BackpackWiring::ADAFRUIT_I2C, 400_000);
            print_twice(sim, Mcp23008::new(i2c, 0x20), cut);
        });
        assert_found(&replay_with(&file, over_i2c()), "MCP23008", &rows);
        let (_, file) = record(Panel::LCD_16X2, |sim| {
            let i2c = sim.mcp23017(0x20, BackpackWiring::ADAFRUIT_RGB_PLATE, 400_000);
            print_twice(sim, Mcp23017::new(i2c, 0x20), cut);
        });
        assert_found(&replay_with(&file, over_i2c()), "MCP23017", &rows);
    }
}

#[test]
fn sensors_and_other_expanders_that_speak_first_are_passed_over() {
    let (_, file) = record(Panel::LCD_16X2, |sim| {
        send(sim, 0x38, 100_000, &[&[0xAC, 0x33, 0x00]]);
        send(sim, 0x3C, 100_000, &[&[0x00, 0xAE, 0xD5, 0x80], &[0x40, 0xFF, 0x00]]);
        // The columns and pages of a graphic OLED look like function sets and settings.
        let windows: [&[u8]; 2] =
            [&[0, 0x21, 0x10, 0x7F, 0x22, 0, 7], &[0, 0x21, 0x39, 0x55, 0xA1]];
        send(sim, 0x3C, 100_000, &windows);
        send(sim, 0x20, 100_000, &[&[0x00, 0x00], &[0x09, 0x01]]);
        draw_on_backpack(sim);
    });
    let outcome = replay_with(&file, over_i2c());
    outcome.sim.assert_rows(&ROWS);
    assert!(outcome.has_note("PCF8574 at I2C address 0x27"));
    assert!(outcome.has_note("0x20, 0x38, 0x3C were left out"));
}

#[test]
fn a_backpack_with_another_wiring_is_not_misread_in_silence() {
    let mjkdz = [0x44, 0x54, 0x44, 0x41, 0x51, 0x41];
    assert!(replay(&traffic(0x20, &[&mjkdz])).has_note("the backpack's wiring"));
}
