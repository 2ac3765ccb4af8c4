//! The simulator's own waveform, replayed into a second simulator.

use embedded_hal::digital::PinState;
use embedded_hal::i2c::I2c;
use hd44780_lcd::bus::{Bus, Line, Pcf8574, WithSecondEnable};
use hd44780_lcd::sim::replay::{Event, Options, Start};
use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};
use hd44780_lcd::{Config, CursorStyle, Geometry, Glyph, Hd44780};

use crate::capture::{Outcome, record, replay, replay_on, replay_with};

pub const ROWS: [&str; 2] = ["21.5°C \0", "Pump on"];

pub fn draw(sim: &Simulator, bus: impl Bus<Error: std::fmt::Debug>) {
    let mut lcd = Hd44780::new(bus, sim.delay(), Config::new(Geometry::LCD_16X2));
    lcd.define_glyph(0, &Glyph::new([1, 2, 4, 8, 16, 8, 4, 2])).unwrap();
    lcd.print(&ROWS.join("\n")).unwrap();
    lcd.set_cursor_style(CursorStyle::Underline).unwrap();
}

pub fn draw_on_backpack(sim: &Simulator) {
    draw(sim, Pcf8574::new(sim.pcf8574(0x27, BackpackWiring::COMMON, 100_000), 0x27));
}

pub fn over_i2c() -> Options {
    Options::new().with_channel("SDA", "SDA")
}

#[track_caller]
fn assert_same(original: &Simulator, outcome: &Outcome) {
    outcome.assert_clean(&ROWS);
    assert_eq!((outcome.sim.screen(), outcome.sim.state()), (original.screen(), original.state()));
    let transfers = outcome.events.iter().filter_map(|event| match event {
        Event::Write { transfer, .. } => Some(*transfer),
        _ => None,
    });
    assert_eq!(transfers.collect::<Vec<_>>(), original.transfers());
}

#[test]
fn every_parallel_bus_comes_back_the_same() {
    let buses: [fn(&Simulator); 5] = [
        |sim| draw(sim, sim.four_bit()),
        |sim| draw(sim, sim.eight_bit()),
        |sim| draw(sim, sim.four_bit_open_drain()),
        |sim| draw(sim, sim.eight_bit_open_drain()),
        draw_on_backpack,
    ];
    for bus in buses {
        let (original, file) = record(Panel::LCD_16X2, bus);
        assert_same(&original, &replay_with(&file, Options::new().with_start(Start::PowerOn)));
        let guessed = replay(&file);
        guessed.sim.assert_rows(&ROWS);
        assert!(!guessed.has_note("initialised already"));
    }
}

#[test]
fn i2c_comes_back_the_same() {
    let (original, file) = record(Panel::LCD_16X2, draw_on_backpack);
    assert_same(&original, &replay_with(&file, over_i2c()));
    let only_i2c = replay(&file.replace(" E $end", " LED $end"));
    assert_same(&original, &only_i2c);
    assert!(only_i2c.has_note("PCF8574 at I2C address 0x27"));
}

#[test]
fn reads_over_i2c_and_other_devices_do_not_disturb_the_replay() {
    let (_, file) = record(Panel::LCD_16X2, |sim| {
        sim.pcf8574(0x68, BackpackWiring::new(8, 8, [8; 4]), 400_000).write(0x68, &[4, 0]).unwrap();
        let mut i2c = sim.pcf8574(0x3F, BackpackWiring::COMMON, 400_000);
        i2c.write(0x27, &[0]).unwrap_err();
        let config = Config::new(Geometry::LCD_16X2);
        let mut lcd = Hd44780::new(Pcf8574::new(i2c, 0x3F), sim.delay(), config);
        lcd.print("Hi").unwrap();
        lcd.read_ddram(0, &mut [0; 2]).unwrap();
        lcd.print("!").unwrap();
    });
    let outcome = replay_with(&file, over_i2c());
    outcome.assert_clean(&["Hi!"]);
    assert!(outcome.descriptions().contains(&"Read data from DDRAM 0x01"));
    assert!(outcome.has_note("no answer at I2C address 0x27"));
    assert!(replay_with(&file, over_i2c().with_i2c_address(0x27)).has_note("No PCF8574 accepted"));
}

#[test]
fn a_backpack_may_have_another_wiring() {
    let mjkdz = BackpackWiring::new(6, 4, [0, 1, 2, 3]).with_backlight(7, PinState::Low);
    let (_, file) = record(Panel::LCD_16X2, |sim| {
        let ports = [0x44, 0x54, 0x44, 0x41, 0x51, 0x41, 0xC1];
        sim.pcf8574(0x20, mjkdz, 100_000).write(0x20, &ports).unwrap();
    });
    let outcome = replay_with(&file, over_i2c().with_backpack(mjkdz));
    outcome.assert_clean(&["A"]);
    let is_dark =
        |event: &Event| matches!(event, Event::Screen { screen, .. } if !screen.is_backlight_on());
    assert!(outcome.events.iter().any(is_dark));
}

#[test]
fn a_recording_may_begin_after_init() {
    let (_, file) = record(Panel::LCD_20X4, |sim| {
        let mut lcd = Hd44780::new(sim.eight_bit(), sim.delay(), Config::new(Geometry::LCD_20X4));
        lcd.print("Before").unwrap();
        sim.record_waveform();
        lcd.set_cursor(1, 3).unwrap();
        lcd.print("After").unwrap();
    });
    let outcome = replay_on(Panel::LCD_20X4, file, &Options::new()).unwrap();
    outcome.assert_clean(&["", "", "", " After"]);
}

#[test]
fn both_halves_of_a_40x4_come_back() {
    let (_, file) = record(Panel::LCD_40X4, |sim| {
        let bus = WithSecondEnable::new(sim.four_bit(), sim.pin(Line::E2));
        let mut lcd = Hd44780::new(bus, sim.delay(), Config::new(Geometry::LCD_40X4));
        lcd.print("1\n2\n3\n45").unwrap();
    });
    let outcome = replay_on(Panel::LCD_40X4, file, &Options::new()).unwrap();
    outcome.assert_clean(&["1", "2", "3", "45"]);
    assert!(outcome.descriptions().contains(&"Write data to DDRAM 0x41: '5'"));
}

#[test]
fn violations_come_back_with_their_times() {
    let (original, file) = record(Panel::LCD_16X2, |sim| {
        let hasty = sim.faulty_delay(hd44780_lcd::sim::DelayFault::Short { percent: 90 });
        Hd44780::new(sim.four_bit(), hasty, Config::new(Geometry::LCD_16X2)).print("Hi").unwrap();
    });
    let events = replay_with(&file, Options::new().with_start(Start::PowerOn)).events;
    let expected: Vec<_> = original.violations().into_iter().map(Event::Violation).collect();
    let found: Vec<_> =
        events.into_iter().filter(|event| matches!(event, Event::Violation(_))).collect();
    assert!(!expected.is_empty());
    assert_eq!(found, expected);
}

#[test]
fn a_waveform_has_to_be_recorded_before_it_is_written() {
    let error = Simulator::new(Panel::LCD_16X2).write_vcd(Vec::new()).unwrap_err();
    assert!(error.to_string().contains("record_waveform"));
}
