//! Finding a PCF8574's wiring.

use embedded_hal::digital::PinState::{High, Low};
use embedded_hal::i2c::{ErrorKind, I2c as _, NoAcknowledgeSource};
use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use hd44780_lcd::DetectedWiring::{self, BacklightUnknown, Confirmed, Unknown};
use hd44780_lcd::bus::Connection::{self, *};
use hd44780_lcd::bus::{Line, Pcf8574, Wiring};
use hd44780_lcd::sim::{BackpackWiring, Fault, I2c, Moment, Panel, Simulator, ViolationKind};
use hd44780_lcd::{Hd44780, detect_wiring};

use crate::rig::{ADDRESS, CONFIG, Rig};
use crate::support::slowest_in_spec;

type Detect = fn(&Simulator, &mut I2c) -> Result<DetectedWiring, ErrorKind>;

const STYLES: &[Detect] = &[
    |sim, i2c| detect_wiring(i2c, ADDRESS, &mut sim.delay()),
    #[cfg(feature = "async")]
    |sim, i2c| {
        let mut delay = sim.delay();
        embassy_futures::block_on(hd44780_lcd::asynch::detect_wiring(i2c, ADDRESS, &mut delay))
    },
];

const COMMON: BackpackWiring = BackpackWiring::new(0, 2, [4, 5, 6, 7]).with_rw(1);
const MJKDZ: BackpackWiring = BackpackWiring::new(6, 4, [0, 1, 2, 3]).with_rw(5);
const LCDXIO: BackpackWiring = BackpackWiring::new(4, 6, [0, 1, 2, 3]).with_rw(5);
const JOY_IT: BackpackWiring = BackpackWiring::new(4, 7, [0, 1, 2, 3]).with_rw(5);

/// Each known board, a wiring that works on it, and the result that it must give.
fn boards() -> Vec<(BackpackWiring, Wiring, DetectedWiring)> {
    let lit_when_high =
        |[a, b, c]: [Connection; 3]| Wiring::new([D4, D5, D6, D7, a, b, c, Backlight]).unwrap();
    let mut boards = vec![(JOY_IT, Wiring::JOY_IT, Confirmed(Wiring::JOY_IT))];
    for (board, pin, active_low, active_high) in [
        (COMMON, 3, Wiring::LCM1602, Wiring::COMMON),
        (MJKDZ, 7, Wiring::MJKDZ, lit_when_high([E, Rw, Rs])),
        (LCDXIO, 7, Wiring::LCDXIO, lit_when_high([Rs, Rw, E])),
    ] {
        let either = BacklightUnknown { active_low, active_high };
        boards.push((board.with_npn_backlight(pin), active_high, Confirmed(active_high)));
        boards.push((board.with_backlight(pin, Low), active_low, either));
        boards.push((board.with_backlight(pin, High), active_high, either));
    }
    boards
}

#[track_caller]
fn assert_no_contention(sim: &Simulator) {
    let violations = sim.violations();
    let contention = violations.iter().find(|found| found.kind() == ViolationKind::BusContention);
    assert_eq!(contention, None);
}

#[test]
fn it_finds_each_known_board_within_a_second_and_the_display_then_works() {
    for (board, wiring, expected) in boards() {
        for (detect, clock_hz) in
            STYLES.iter().flat_map(|style| [(style, 100_000), (style, 1_000_000)])
        {
            let sim = slowest_in_spec();
            let found = detect(&sim, &mut sim.pcf8574(ADDRESS, board, clock_hz));
            assert_eq!(found, Ok(expected), "{board:?}");
            assert!(sim.now_ns() < 1_000_000_000);
            assert_no_contention(&sim);
            sim.clear_violations();
            Rig::PCF8574.wired(wiring, board).assert_works(&sim);
        }
    }
}

/// Fills the whole of DDRAM with `code`, apart from the `last` byte.
fn fill_ram(sim: &Simulator, i2c: &mut I2c, wiring: Wiring, code: u8, last: u8) {
    let mut lcd = Hd44780::new(Pcf8574::new(i2c, ADDRESS).with_wiring(wiring), sim.delay(), CONFIG);
    lcd.write_ddram(0x00, &[code; 40]).unwrap();
    lcd.write_ddram(0x40, &[code; 39]).unwrap();
    lcd.write_ddram(0x67, &[last]).unwrap();
}

#[test]
fn it_finds_a_display_that_was_in_use_even_if_most_nibbles_drive_no_line_low() {
    for (board, wiring, expected) in boards() {
        for code in [0x00, b'A', b'w', 0x7F, 0xFF] {
            let sim = Simulator::new(Panel::LCD_16X2);
            let mut i2c = sim.pcf8574(ADDRESS, board, 400_000);
            fill_ram(&sim, &mut i2c, wiring, code, b' ');
            assert_eq!(STYLES[0](&sim, &mut i2c), Ok(expected), "{board:?} with {code:#x}");
            assert_no_contention(&sim);
        }
    }
}

#[test]
fn it_finds_a_display_whose_ram_is_full_of_solid_blocks() {
    for (board, wiring, expected) in boards() {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut i2c = sim.pcf8574(ADDRESS, board, 100_000);
        fill_ram(&sim, &mut i2c, wiring, 0xFF, 0xFF);
        let start_ns = sim.now_ns();
        assert_eq!(STYLES[0](&sim, &mut i2c), Ok(expected), "{board:?}");
        assert!(sim.now_ns() - start_ns < 1_000_000_000);
    }
}

#[test]
fn it_says_unknown_if_it_cannot_read_back() {
    let grounded_rw = BackpackWiring::new(0, 2, [4, 5, 6, 7]).with_npn_backlight(3);
    let other_wiring = BackpackWiring::new(2, 0, [4, 5, 6, 7]).with_rw(1);
    let faults = [Line::Rs, Line::E, Line::D4, Line::D5, Line::D6, Line::D7]
        .into_iter()
        .flat_map(|line| [Fault::Open(line), Fault::Stuck(line, Low)])
        .chain([Fault::NoModule, Fault::Shorted(Line::D5, Line::D6)]);
    let cases = faults.map(|fault| (COMMON, Some(fault)));
    for (board, fault) in cases.chain([(grounded_rw, None), (other_wiring, None)]) {
        for detect in STYLES {
            let sim = Simulator::new(Panel::LCD_16X2);
            let mut i2c = sim.pcf8574(ADDRESS, board, 100_000);
            fault.into_iter().for_each(|fault| sim.inject(fault));
            assert_eq!(detect(&sim, &mut i2c), Ok(Unknown), "{board:?} with {fault:?}");
            assert!(sim.now_ns() < 1_000_000_000);
        }
    }
}

#[test]
fn it_says_unknown_for_every_other_order_of_the_data_lines() {
    let orders = (0..=u8::MAX).map(|digits| [0, 2, 4, 6].map(|shift| digits >> shift & 3));
    let is_permutation = |order: &[u8; 4]| (0..4).all(|line| order.contains(&line));
    for order in orders.filter(is_permutation).filter(|&order| order != [0, 1, 2, 3]) {
        for board in [
            BackpackWiring::new(0, 2, order.map(|line| line + 4)).with_rw(1),
            BackpackWiring::new(6, 4, order).with_rw(5),
        ] {
            let sim = Simulator::new(Panel::LCD_16X2);
            let found = STYLES[0](&sim, &mut sim.pcf8574(ADDRESS, board, 400_000));
            assert_eq!(found, Ok(Unknown), "{order:?}");
        }
    }
}

#[test]
fn an_expander_with_registers_is_unknown_and_none_of_them_is_written() {
    for attach in [Simulator::mcp23008, Simulator::mcp23017] {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut i2c = attach(&sim, ADDRESS, COMMON, 100_000);
        assert_eq!(STYLES[0](&sim, &mut i2c), Ok(Unknown));
        assert!(sim.i2c_log().iter().all(|message| message.bytes().len() == 1));
    }
}

#[test]
fn a_device_that_does_not_read_back_as_a_pcf8574_gets_two_bytes_and_no_more() {
    let exchange =
        |byte| [Transaction::write(0x27, vec![byte]), Transaction::read(0x27, vec![0x5F])];
    let mut i2c = Mock::new(&[exchange(0xFF), exchange(0x2B)].concat());
    assert_eq!(detect_wiring(&mut i2c, 0x27, &mut NoopDelay), Ok(Unknown));
    i2c.done();
}

#[test]
fn an_empty_address_is_an_error() {
    for detect in STYLES {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut i2c = sim.pcf8574(0x3F, COMMON, 100_000);
        let nack = ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address);
        assert_eq!(detect(&sim, &mut i2c), Err(nack));
        assert_eq!(sim.counts().edges(), 0);
    }
}

#[test]
fn it_finds_a_board_whose_pins_were_left_at_any_levels() {
    for (board, _, expected) in boards().into_iter().step_by(3) {
        for levels in 0..=u8::MAX {
            let sim = Simulator::new(Panel::LCD_16X2);
            let mut i2c = sim.pcf8574(ADDRESS, board, 400_000);
            sim.advance_ns(100_000_000);
            i2c.write(ADDRESS, &[levels]).unwrap();
            assert_eq!(STYLES[0](&sim, &mut i2c), Ok(expected), "{board:?} at {levels:#x}");
        }
    }
}

#[test]
fn a_nack_at_any_byte_is_an_error_and_a_second_try_is_right() {
    for (board, _, expected) in boards().into_iter().take(2) {
        for (byte, detect) in (0..).zip(STYLES.iter().cycle()) {
            let sim = Simulator::new(Panel::LCD_16X2);
            let mut i2c = sim.pcf8574(ADDRESS, board, 400_000);
            sim.inject_at(Moment::Call(byte), Fault::Nack);
            if let Ok(found) = detect(&sim, &mut i2c) {
                assert!(found == expected && sim.counts().calls() <= byte, "byte {byte}");
                break;
            }
            assert_eq!(detect(&sim, &mut i2c), Ok(expected), "byte {byte}");
        }
    }
}

#[cfg(feature = "async")]
#[test]
fn after_it_is_dropped_at_any_await_a_second_try_is_right() {
    for nth in 0.. {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut i2c = sim.pcf8574(ADDRESS, COMMON.with_npn_backlight(3), 400_000);
        let mut delay = sim.delay();
        let search = hd44780_lcd::asynch::detect_wiring(&mut i2c, ADDRESS, &mut delay);
        if crate::support::styles::drop_at(nth, search).is_some() {
            assert!(nth > 100);
            break;
        }
        assert_eq!(STYLES[1](&sim, &mut i2c), Ok(Confirmed(Wiring::COMMON)), "await {nth}");
    }
}
