//! A 40x4 panel, which has two controllers, as one display.

use embedded_hal::digital::PinState::High;
use hd44780_lcd::bus::{Bus, Connection, Line, Pcf8574, ReadBus, Wiring, WithSecondEnable};
use hd44780_lcd::sim::{BackpackWiring, Delay, Fault, Moment, Panel, Simulator};
use hd44780_lcd::{
    Config, CursorStyle, Direction, Error, Font, Frame, Geometry, Hd44780, Health, InputError,
    Switch, TextDirection,
};

use crate::support::styles::superloop;
use crate::support::sweep::sample;
use crate::support::wires::Wires;
use crate::support::{FASTEST, HEART};

const CONFIG: Config = Config::new(Geometry::LCD_40X4);
const ROWS: [&str; 4] = [
    "The first row has forty characters in it",
    "and so has the second row, just as many.",
    "The third belongs to another controller,",
    "as does the fourth, which ends the text.",
];
const BOARD: BackpackWiring = BackpackWiring::new(0, 2, [4, 5, 6, 7]);

type Lcd<B> = Hd44780<B, Delay>;

fn panel() -> Simulator {
    Simulator::new(Panel::LCD_40X4).with_oscillator_khz(190)
}

/// The usual backpack, with its R/W output on E2.
fn backpack(sim: &Simulator) -> Pcf8574<hd44780_lcd::sim::I2c> {
    let board = BOARD.with_second_enable(1).with_backlight(3, High);
    Pcf8574::new(sim.pcf8574(0x27, board, 400_000), 0x27).with_wiring(Wiring::COMMON_40X4)
}

/// A backpack that gives up its backlight output to keep R/W.
fn reading_backpack(sim: &Simulator) -> Pcf8574<hd44780_lcd::sim::I2c> {
    use Connection::*;
    let wiring = Wiring::new([Rs, Rw, E, E2, D4, D5, D6, D7]).unwrap();
    let i2c = sim.pcf8574(0x27, BOARD.with_rw(1).with_second_enable(3), 400_000);
    // It powers up reading both halves at once, which no driver can prevent.
    sim.clear_violations();
    Pcf8574::new(i2c, 0x27).with_wiring(wiring)
}

/// Runs a generic scenario on each of the GPIO wirings and on the backpack.
macro_rules! on_each {
    ($wirings:expr, $backpack:ident, $scenario:ident) => {
        for wires in $wirings {
            println!("{wires:?}");
            let sim = panel();
            $scenario(&sim, &mut wires.lcd(&sim, CONFIG));
        }
        let sim = panel();
        $scenario(&sim, &mut Hd44780::new($backpack(&sim), sim.delay(), CONFIG));
    };
}

fn frame() -> Frame<40, 4> {
    let mut frame = Frame::new(&CONFIG).with_font(&Font::EUROPEAN);
    frame.print("Łódź\nabove\nbelow\nŁąka");
    frame
}

const FRAME_ROWS: [&str; 4] = ["Łódź", "above", "below", "Łąka"];

#[test]
fn text_fills_160_cells_in_reading_order_and_clear_blanks_both_halves() {
    fn scenario(sim: &Simulator, lcd: &mut Lcd<impl Bus>) {
        lcd.print(&ROWS.concat()).unwrap();
        sim.assert_rows(&ROWS);
        lcd.print("*").unwrap();
        assert!(sim.rows()[0].starts_with("*he first"));
        lcd.set_cursor(39, 3).unwrap();
        lcd.clear().unwrap();
        lcd.print("top").unwrap();
        sim.assert_rows(&["top"]);
    }
    on_each!(Wires::ALL, backpack, scenario);
}

#[test]
fn the_fastest_timing_breaks_no_limit() {
    for wires in Wires::ALL {
        let sim = Simulator::new(Panel::LCD_40X4).with_pin_cost_ns(0);
        wires.lcd(&sim, CONFIG.with_timing(FASTEST)).print(&ROWS.concat()).unwrap();
        sim.assert_rows(&ROWS);
    }
}

#[test]
fn a_glyph_is_loaded_into_both_halves() {
    fn scenario(sim: &Simulator, lcd: &mut Lcd<impl Bus>) {
        lcd.print("\u{2}\n\nI ").unwrap();
        lcd.define_glyph(2, &HEART).unwrap();
        lcd.print("\u{2}").unwrap();
        lcd.set_cursor(1, 0).unwrap();
        lcd.print("!").unwrap();
        sim.assert_rows(&["\u{2}!", "", "I \u{2}"]);
        for start in [0x10, 0x90] {
            assert_eq!(std::array::from_fn(|row| sim.cgram(start + row as u8)), HEART.rows());
        }
    }
    on_each!(Wires::ALL, backpack, scenario);
}

#[test]
fn there_is_one_cursor_after_each_call_and_never_two() {
    fn scenario<B: Bus>(sim: &Simulator, lcd: &mut Lcd<B>) {
        type Call<B> = fn(&mut Lcd<B>) -> Result<(), Error<<B as Bus>::Error>>;
        let calls: [(Call<B>, _); 13] = [
            (|lcd| lcd.set_cursor_style(CursorStyle::Underline), (0, 0)),
            (|lcd| lcd.set_cursor(38, 1), (38, 1)),
            (|lcd| lcd.print("ab"), (0, 2)),
            (|lcd| lcd.move_cursor(Direction::Left), (39, 1)),
            (|lcd| lcd.move_cursor(Direction::Right), (0, 2)),
            (|lcd| lcd.define_glyph(0, &HEART), (0, 2)),
            (|lcd| lcd.set_cursor_style(CursorStyle::Blink), (0, 2)),
            (|lcd| lcd.flush(&mut frame()), (0, 2)),
            (|lcd| lcd.recover(&mut frame()), (0, 2)),
            (|lcd| lcd.print("\n\nx"), (1, 0)),
            (|lcd| lcd.set_cursor(5, 3), (5, 3)),
            (|lcd| lcd.clear(), (0, 0)),
            (|lcd| lcd.set_cursor(5, 3).and_then(|()| lcd.home()), (0, 0)),
        ];
        sim.record_screens();
        for (index, (call, cursor)) in calls.into_iter().enumerate() {
            call(lcd).unwrap();
            assert_eq!(sim.cursors(), [cursor], "call {index}");
        }
        assert!(sim.screens().iter().all(|screen| screen.cursors().len() <= 1));
        sim.assert_no_violations();
    }
    on_each!(Wires::ALL, backpack, scenario);
}

#[test]
fn a_cursor_that_was_hidden_shows_in_the_half_that_it_moved_to() {
    fn scenario(sim: &Simulator, lcd: &mut Lcd<impl Bus>) {
        for cursor in [(3, 2), (4, 1)] {
            lcd.set_cursor_style(CursorStyle::Hidden).unwrap();
            lcd.set_cursor(cursor.0, cursor.1).unwrap();
            lcd.set_cursor_style(CursorStyle::Underline).unwrap();
            assert_eq!(sim.cursors(), [cursor]);
        }
    }
    on_each!(Wires::ALL, backpack, scenario);
}

#[test]
fn modes_and_shifts_reach_both_halves() {
    fn scenario(sim: &Simulator, lcd: &mut Lcd<impl Bus>) {
        lcd.print("a\nb\nc\nd").unwrap();
        lcd.shift_display(Direction::Right).unwrap();
        sim.assert_rows(&[" a", " b", " c", " d"]);
        lcd.set_display(Switch::Off).unwrap();
        sim.assert_rows(&[]);
        lcd.set_display(Switch::On).unwrap();
        lcd.home().unwrap();
        lcd.set_text_direction(TextDirection::RightToLeft).unwrap();
        lcd.set_cursor(1, 1).unwrap();
        lcd.print("1234").unwrap();
        sim.assert_rows(&["a", "21", &format!("c{:>39}", "43"), "d"]);
        assert!(matches!(
            lcd.set_autoscroll(Switch::On),
            Err(Error::Input(InputError::Autoscroll))
        ));
    }
    on_each!(Wires::ALL, backpack, scenario);
}

#[test]
fn each_half_is_read_alone() {
    fn scenario(sim: &Simulator, lcd: &mut Lcd<impl ReadBus>) {
        lcd.print(&ROWS.concat()).unwrap();
        lcd.define_glyph(3, &HEART).unwrap();
        for (row, text) in (0..).zip(ROWS) {
            let mut codes = [0; 40];
            lcd.read_ddram(Geometry::LCD_40X4.address(0, row).unwrap(), &mut codes).unwrap();
            assert_eq!(codes, text.as_bytes());
        }
        assert_eq!(lcd.read_glyph(3).unwrap(), HEART);
        lcd.set_cursor(7, 3).unwrap();
        assert_eq!(lcd.status().unwrap(), 0x47);
        sim.assert_rows(&ROWS);
    }
    on_each!(Wires::READABLE, reading_backpack, scenario);
}

#[test]
fn a_frame_covers_both_halves_and_sends_only_what_changed() {
    fn scenario(sim: &Simulator, lcd: &mut Lcd<impl Bus>) {
        let mut frame = frame();
        superloop(sim, |now| lcd.poll_flush(&mut frame, now)).unwrap();
        sim.assert_rows(&FRAME_ROWS);
        for (row, text) in [(2, "B"), (1, "A")] {
            let before = sim.counts().transfers();
            frame.set_cursor(0, row).unwrap();
            frame.print(text);
            lcd.flush(&mut frame).unwrap();
            assert_eq!(sim.counts().transfers() - before, 2);
        }
        sim.assert_rows(&["Łódź", "Above", "Below", "Łąka"]);
    }
    on_each!(Wires::ALL, backpack, scenario);
}

#[cfg(feature = "async")]
#[test]
fn the_async_driver_does_the_same() {
    use hd44780_lcd::asynch::{Bus, Hd44780};
    fn scenario(sim: &Simulator, bus: impl Bus) {
        let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG);
        embassy_futures::block_on(lcd.print(&ROWS.concat())).unwrap();
        sim.assert_rows(&ROWS);
        embassy_futures::block_on(lcd.flush(&mut frame())).unwrap();
        sim.assert_rows(&FRAME_ROWS);
    }
    for wires in Wires::ALL {
        let sim = panel();
        scenario(&sim, wires.bus_for(&sim, &CONFIG));
    }
    let sim = panel();
    scenario(&sim, backpack(&sim));
}

#[test]
fn recover_mends_both_halves() {
    fn scenario(sim: &Simulator, lcd: &mut Lcd<impl Bus>) {
        let mut frame = frame();
        for fault in [Fault::StrayPulse, Fault::PowerLoss] {
            lcd.flush(&mut frame).unwrap();
            sim.inject(fault);
            sim.advance_ns(100_000_000);
            lcd.recover(&mut frame).unwrap();
            sim.assert_rows(&FRAME_ROWS);
        }
    }
    on_each!(Wires::ALL, backpack, scenario);
}

#[test]
fn check_sees_damage_in_either_half() {
    fn scenario(sim: &Simulator, lcd: &mut Lcd<impl ReadBus>) {
        let mut frame = frame();
        lcd.flush(&mut frame).unwrap();
        let left_stroke = sim.ddram(0) * 8 + 6;
        let bit = sim.cgram(left_stroke).trailing_zeros() as u8;
        for half in [0x00, 0x80] {
            for fault in [
                Fault::BadDdram { address: half + 0x43, bit: 6 },
                Fault::BadCgram { address: half + left_stroke, bit },
            ] {
                assert_eq!(lcd.check(&mut frame).unwrap(), Health::Good);
                sim.inject(fault);
                assert_eq!(lcd.check(&mut frame).unwrap(), Health::NeedsRecovery, "{fault:?}");
                sim.repair();
                lcd.recover(&mut frame).unwrap();
                sim.assert_rows(&FRAME_ROWS);
            }
        }
    }
    on_each!(Wires::READABLE, reading_backpack, scenario);
}

#[test]
fn after_a_failure_at_any_point_the_next_call_is_right() {
    fn exhaust<B: Bus>(bus: impl Fn(&Simulator) -> B, fault: Fault) {
        for point in sample(8, 0..) {
            let sim = panel();
            let mut lcd = Hd44780::new(bus(&sim), sim.delay(), CONFIG);
            lcd.set_cursor_style(CursorStyle::Underline).unwrap();
            lcd.set_cursor(0, 1).unwrap();
            sim.inject_at(Moment::Call(point), fault);
            if lcd.print("a\nb").is_ok() {
                assert!(point > 20);
                break;
            }
            lcd.print("a\nb").unwrap();
            sim.assert_rows(&["", "a", "b"]);
            assert_eq!(sim.cursors(), [(1, 2)], "{fault:?} at {point}");
        }
    }
    for wires in Wires::ALL {
        for fault in [Fault::PinFailure, Fault::PinFailureAfterEffect] {
            println!("{wires:?}, {fault:?}");
            exhaust(|sim| wires.bus_for(sim, &CONFIG), fault);
        }
    }
    exhaust(backpack, Fault::Nack);
    exhaust(reading_backpack, Fault::Nack);
}

#[test]
fn a_failing_second_enable_pin_is_named() {
    let lines = (0..2).map(|call| {
        let sim = panel();
        let mut lcd = Wires::FourBit.lcd(&sim, CONFIG);
        sim.inject_at(Moment::Call(call), Fault::PinFailure);
        let Err(Error::Bus(error)) = lcd.init() else { panic!("init did not fail") };
        error.line()
    });
    assert_eq!(lines.collect::<Vec<_>>(), [Line::E, Line::E2]);
}

#[test]
fn the_wrong_number_of_enable_lines_is_refused_untouched() {
    fn assert_refused(sim: &Simulator, bus: impl Bus, geometry: Geometry) {
        let mut lcd = Hd44780::new(bus, sim.delay(), Config::new(geometry));
        for outcome in [lcd.init(), lcd.print("x")] {
            assert!(matches!(outcome, Err(Error::Input(InputError::EnableLines))));
        }
        assert_eq!(sim.counts().calls(), 0);
    }
    let sim = panel();
    assert_refused(&sim, sim.four_bit(), Geometry::LCD_40X4);
    assert_refused(
        &sim,
        WithSecondEnable::new(sim.four_bit(), sim.pin(Line::E2)),
        Geometry::LCD_40X2,
    );
    let sim = panel();
    assert_refused(&sim, backpack(&sim).with_wiring(Wiring::COMMON), Geometry::LCD_40X4);
    assert_refused(&sim, backpack(&sim), Geometry::LCD_20X4);
}
