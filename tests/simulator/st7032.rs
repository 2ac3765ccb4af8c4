//! The ST7032 and ST7036.

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{Operation, SpiDevice};
use hd44780_lcd::bus::Line::{Reset, Rs};
use hd44780_lcd::sim::ViolationKind::*;
use hd44780_lcd::sim::{Fault, Panel, Simulator, St7032State};

use crate::host::{Host, I2cHost, MS, US, assert_limit, kinds};

const AQM1602: Panel = Panel::st7032(16, 2);
const DOGM163: Panel = Panel::st7036(16, 3);
/// Bias, power, follower and contrast at 3.3 V.
const AQM1602_POWER: [u8; 4] = [0x14, 0x56, 0x6C, 0x73];
const DOGM163_POWER: [u8; 4] = [0x15, 0x55, 0x6E, 0x72];

fn ready(sim: Simulator, power: [u8; 4]) -> I2cHost {
    let mut host = I2cHost::new(sim);
    host.instructions(&[0x39]).instructions(&power).wait(200 * MS).instructions(&[0x38, 0x0C]);
    host
}

fn aqm1602() -> I2cHost {
    ready(Simulator::new(AQM1602), AQM1602_POWER)
}

fn dogm163() -> I2cHost {
    ready(Simulator::new(DOGM163), DOGM163_POWER)
}

fn state(sim: &Simulator) -> St7032State {
    sim.st7032_state().unwrap()
}

#[test]
fn it_starts_with_the_booster_and_follower_off() {
    let sim = aqm1602().sim;
    sim.inject(Fault::PowerLoss);
    let state = state(&sim);
    assert!(!state.is_booster_on() && !state.is_follower_on() && !state.are_icons_on());
    assert!(!state.is_quarter_bias() && !state.is_double_height());
    assert_eq!((state.instruction_table(), state.frequency()), (0, 4));
    assert_eq!((state.contrast(), state.follower_gain(), state.drive_mv()), (32, 2, 0));
    assert_eq!(sim.busy_until_ns() - sim.now_ns(), 40 * MS);
}

#[test]
fn the_makers_settings_give_their_contrast_and_drive_voltage() {
    for (panel, supply_mv, power, contrast, tenths_of_a_volt) in [
        (Panel::st7036(8, 1), 3300, [0x14, 0x55, 0x6D, 0x7C], 28, 53),
        (Panel::st7036(16, 2), 5000, [0x1C, 0x52, 0x69, 0x74], 36, 45),
        (Panel::st7036(20, 2), 3300, [0x14, 0x5E, 0x6D, 0x78], 40, 63),
        (DOGM163, 3300, DOGM163_POWER, 18, 53),
        (Panel::st7032(8, 2), 3300, [0x14, 0x56, 0x6C, 0x70], 32, 45),
        (AQM1602, 5000, [0x14, 0x52, 0x6C, 0x73], 35, 50),
    ] {
        let mut host = ready(Simulator::new(panel).with_supply_mv(supply_mv), power);
        host.data(b"Hi").sim.assert_rows(&["Hi"]);
        let state = state(&host.sim);
        assert_eq!((state.contrast(), (state.drive_mv() + 50) / 100), (contrast, tenths_of_a_volt));
        assert_eq!(state.is_quarter_bias(), power[0] == 0x1C);
    }
}

#[test]
fn the_screen_is_blank_without_the_follower_or_the_booster() {
    for power in [[0x14, 0x56, 0x64, 0x73], [0x14, 0x52, 0x6C, 0x73]] {
        ready(Simulator::new(AQM1602), power).data(b"Hi").sim.assert_rows(&[]);
    }
}

#[test]
fn the_booster_takes_at_most_three_and_a_half_volts() {
    for (supply_mv, expected) in [(3500, &[][..]), (3501, &[BoosterSupply])] {
        let host = ready(Simulator::new(AQM1602).with_supply_mv(supply_mv), AQM1602_POWER);
        assert_eq!(kinds(&host.sim), expected);
    }
}

#[test]
fn only_the_st7032_needs_a_wait_for_the_follower() {
    let switch_on_after = |panel, ns: u64| {
        let mut host = Host::cold(Simulator::new(panel));
        host.wait(40 * MS).instructions(&[0x39]).write(false, 0x6C);
        host.wait(ns - crate::host::TO_FALL).write(false, 0x0C);
        host
    };
    assert_limit(FollowerWait, 200 * MS, |ns| switch_on_after(AQM1602, ns));
    switch_on_after(DOGM163, MS).sim.assert_no_violations();
}

#[test]
fn the_times_follow_the_oscillator_and_its_setting() {
    let mut host = aqm1602();
    let bytes = [(0x00, 0x06), (0x40, b'A'), (0x00, 0x01)];
    assert_eq!(bytes.map(|(rs, byte)| host.execution_ns(rs, byte)), [26_300, 26_300, 1_080_000]);
    assert_eq!(host.instructions(&[0x39, 0x10]).execution_ns(0x00, 0x06), 39_450);
    let slow = Simulator::new(AQM1602).with_oscillator_khz(350);
    assert_eq!(I2cHost::new(slow).execution_ns(0x00, 0x06), 28_554);
}

#[test]
fn in_table_1_a_cgram_address_and_a_shift_change_the_power_settings() {
    let mut host = aqm1602();
    host.instructions(&[0x39, 0x50, 0x18]);
    let state = state(&host.sim);
    assert!(!state.is_booster_on() && state.is_quarter_bias());
    assert_eq!((state.contrast(), host.sim.state().shift()), (3, 0));
}

#[test]
fn icon_ram_holds_five_bits_at_each_address_and_survives_clear() {
    let mut host = aqm1602();
    host.instructions(&[0x39, 0x5E, 0x4E, 0x38]).data(&[0xFF, 0x10]).instructions(&[0x01]);
    host.data(b"A").sim.assert_rows(&["A"]);
    let state = state(&host.sim);
    assert_eq!((state.are_icons_on(), &state.icons()[14..]), (true, &[0x1F, 0x10][..]));
}

#[test]
fn codes_from_8_up_are_in_the_rom() {
    let codes = [0x07, 0x08, 0x0F, 0x1E, 0x5C, 0x7E, 0x81, 0x9F, 0xB1, 0xE0, 0xF2, 0xFF];
    aqm1602().data(&codes).sim.assert_rows(&["\x07←©Ω¥→ü¿ｱá°‾"]);
}

#[test]
fn three_lines_follow_each_other_and_shift_on_their_own() {
    let mut host = dogm163();
    host.data(b"0123456789abcdefSecond").instructions(&[0xA0]).data(b"Third");
    host.sim.assert_rows(&["0123456789abcdef", "Second", "Third"]);
    host.instructions(&[0x18]);
    host.sim.assert_rows(&["123456789abcdef0", "econd          S", "hird           T"]);
    assert_eq!(kinds(&host.instructions(&[0xC0]).data(b"A").sim), [UndefinedAddress]);
}

#[test]
fn a_line_of_double_height_fills_two_rows() {
    let mut host = aqm1602();
    host.instructions(&[0x34]).data(b"T").sim.assert_rows(&["T", "T"]);
    let screen = host.sim.screen();
    assert_eq!([0, 1, 2].map(|y| screen.dot(0, y)), [true, true, false]);

    let mut host = dogm163();
    host.data(b"A").instructions(&[0x90]).data(b"B");
    host.instructions(&[0x3C]).sim.assert_rows(&["A", "B", "B"]);
    host.instructions(&[0x3E, 0x18, 0x3C]).sim.assert_rows(&["A", "A", "B"]);
    assert!(state(&host.sim).are_upper_rows_doubled());
}

#[test]
fn forbidden_instructions_and_modes_are_reported() {
    for (panel, bytes) in [
        (AQM1602, [0x3C, 0x80]),
        (DOGM163, [0x3B, 0x80]),
        (DOGM163, [0x3A, 0x40]),
        (DOGM163, [0x39, 0x14]),
        (Panel::st7036(16, 2), [0x39, 0x15]),
    ] {
        let mut host = I2cHost::new(Simulator::new(panel));
        assert_eq!(kinds(&host.instructions(&bytes).sim), [UndefinedInstruction], "{bytes:02X?}");
    }
}

#[test]
fn it_works_and_reads_on_both_parallel_buses() {
    for (panel, power) in [(AQM1602, AQM1602_POWER), (DOGM163, DOGM163_POWER)] {
        let eight = Host::ready(Simulator::new(panel));
        let four = Host::ready_four_bit(Simulator::new(panel));
        for (mut host, function_set) in [(eight, 0x38), (four, 0x28)] {
            host.instructions(&[function_set | 1]).instructions(&power);
            host.instructions(&[function_set]).data(b"Hi").instructions(&[0x81]);
            assert_eq!((host.status(), host.read_data()), (0x01, b'i'));
            host.sim.assert_rows(&["Hi"]);
        }
    }
}

#[test]
fn the_reset_pin_needs_100_microseconds() {
    assert_limit(ResetPulse, 100 * US, |ns| {
        let mut host = Host::ready(Simulator::new(AQM1602));
        host.set(Reset, false).wait(ns).set(Reset, true);
        assert!(!host.sim.state().is_display_on());
        host
    });
}

#[test]
fn spi_takes_each_byte_with_the_level_of_rs() {
    let sim = dogm163().sim;
    let (mut spi, mut rs) = (sim.native_spi(1_000_000), sim.pin(Rs));
    spi.write(&[0x90]).unwrap();
    rs.set_high().unwrap();
    let wait = || Operation::DelayNs(18_300);
    let mut spaced = [wait(), Operation::Write(b"A"), wait(), Operation::Write(b"B"), wait()];
    spi.transaction(&mut spaced).unwrap();
    sim.inject(Fault::PinFailure);
    assert!(spi.write(b"?").is_err());
    sim.assert_rows(&["", "AB"]);

    spi.write(b"CD").unwrap();
    assert_eq!((sim.rows()[1].trim_end(), kinds(&sim)), ("ABC", vec![WriteWhileBusy]));
}

#[test]
fn spi_has_a_fastest_clock() {
    for (clock_hz, expected) in [(3_125_000, &[][..]), (3_125_001, &[SerialClock])] {
        let sim = dogm163().sim;
        sim.native_spi(clock_hz).write(b"A").unwrap();
        assert_eq!(kinds(&sim), expected);
    }
}
