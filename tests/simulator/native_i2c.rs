//! The I2C framing of the controllers that have their own port, and the AiP31068.

use embedded_hal::i2c::{ErrorKind, I2c as _, NoAcknowledgeSource};
use hd44780_lcd::sim::Transfer::{Data, Instruction};
use hd44780_lcd::sim::ViolationKind::*;
use hd44780_lcd::sim::{Fault, Moment, Panel, Simulator};

use crate::host::{I2cHost, MS, kinds, lcd};

const NO_ANSWER: Result<(), ErrorKind> =
    Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address));

fn grove(oscillator_khz: u32) -> I2cHost {
    let sim = Simulator::new(Panel::aip31068(16, 2)).with_oscillator_khz(oscillator_khz);
    let mut host = I2cHost::new(sim);
    host.instructions(&[0x28, 0x0C]);
    host
}

#[test]
fn a_control_byte_covers_one_byte_or_the_rest_of_the_message() {
    let I2cHost { sim, mut i2c } = grove(270);
    i2c.write(0x3E, &[0xC0, b'A', 0x80, 0xC0, 0x40, b'B', 0x80, b'C']).unwrap();
    i2c.write(0x3E, &[0x80, 0x82]).unwrap();
    i2c.write(0x3E, &[0x40]).unwrap();
    i2c.write(0x3E, &[0x00, 0x14, 0x0E]).unwrap();
    sim.assert_rows(&["A", "B C"]);
    assert_eq!(sim.cursor(), Some((3, 0)));
    assert_eq!(sim.transfers()[2..6], [Data(b'A'), Instruction(0xC0), Data(b'B'), Data(0x80)]);
}

#[test]
fn an_aip31068_starts_with_one_line_and_ignores_the_bus_width() {
    let mut host = I2cHost::new(Simulator::new(Panel::aip31068(16, 2)));
    assert_eq!(host.instructions(&[0x0C]).sim.state().lines(), 1);
    let state = host.instructions(&[0x28]).sim.state();
    assert_eq!((state.lines(), state.is_four_bit()), (2, false));
    host.data(&[0x08, 0xDF]).sim.assert_rows(&["\0°"]);
}

#[test]
fn an_aip31068_takes_the_times_of_its_datasheet() {
    for (khz, expected_us) in [(270, [39, 43, 1530]), (190, [55, 61, 2174])] {
        let mut host = grove(khz);
        let bytes = [(0x00, 0x06), (0x40, b'A'), (0x00, 0x01)];
        let times = bytes.map(|(control, byte)| host.execution_ns(control, byte) / 1000);
        assert_eq!(times, expected_us);
    }
}

#[test]
fn a_byte_that_comes_too_early_is_acknowledged_and_lost() {
    let stream = &[0x40, b'A', b'B', b'C'][..];
    let pairs = &[0xC0, b'A', 0xC0, b'B', 0xC0, b'C'][..];
    for (bytes, clock_hz, text, expected) in [
        (stream, 147_000, "ABC", &[][..]),
        (stream, 148_000, "AC", &[WriteWhileBusy]),
        (pairs, 294_000, "ABC", &[]),
        (pairs, 296_000, "AC", &[WriteWhileBusy]),
    ] {
        let sim = grove(190).sim;
        sim.native_i2c(0x3E, clock_hz).write(0x3E, bytes).unwrap();
        assert_eq!((sim.rows()[0].trim_end(), &kinds(&sim)[..]), (text, expected));
    }
}

#[test]
fn a_read_a_bad_control_byte_and_an_early_start_are_reported() {
    let I2cHost { sim, mut i2c } = grove(270);
    i2c.read(0x3E, &mut [0]).unwrap();
    i2c.write(0x3E, &[0x08]).unwrap();
    sim.inject(Fault::PowerLoss);
    sim.advance_ns(39 * MS);
    i2c.write(0x3E, &[0x00, 0x28]).unwrap();
    assert_eq!(kinds(&sim), [UnsupportedRead, UndefinedControlByte, PowerOnWait]);
}

#[test]
fn each_controller_has_a_fastest_clock() {
    for (panel, supply_mv, max_hz) in [
        (Panel::aip31068(16, 2), 3300, 400_000),
        (Panel::st7032(16, 2), 3300, 400_000),
        (Panel::st7036(20, 2), 3300, 300_000),
        (Panel::st7036(20, 2), 5000, 400_000),
        (Panel::us2066(20, 4), 3300, 400_000),
    ] {
        let sim = Simulator::new(panel).with_supply_mv(supply_mv);
        for (clock_hz, expected) in [(max_hz, &[][..]), (max_hz + 1, &[SerialClock])] {
            sim.native_i2c(0x3C, clock_hz).write(0x3C, &[0x00]).unwrap();
            assert_eq!(kinds(&sim), expected, "{panel:?}");
        }
    }
}

#[test]
fn only_a_controller_that_is_there_and_has_a_port_answers() {
    assert_eq!(lcd().native_i2c(0x3E, 100_000).write(0x3E, &[0x00]), NO_ANSWER);
    for fault in [Fault::NoModule, Fault::Unplugged] {
        let I2cHost { sim, mut i2c } = grove(270);
        assert_eq!(i2c.write(0x3F, &[0x00]), NO_ANSWER);
        sim.inject(fault);
        assert_eq!(i2c.write(0x3E, &[0x00]), NO_ANSWER);
        sim.repair();
        assert_eq!(i2c.write(0x3E, &[0x00]), Ok(()));
        assert!(!sim.state().is_display_on());
    }
}

#[test]
fn any_pair_of_instructions_leaves_a_screen_of_the_panels_size() {
    let panels =
        [Panel::aip31068(8, 9), Panel::st7032(8, 9), Panel::st7036(8, 9), Panel::us2066(8, 9)];
    for (panel, rows) in panels.into_iter().zip([2, 2, 3, 4]) {
        for function_set in 0x20..=0x3F {
            let mut host = I2cHost::new(Simulator::new(panel));
            host.instructions(&[0x39, 0x56, 0x6C, 0x38, 0x0F]);
            for byte in 0..=0xFF {
                host.instructions(&[function_set, byte]).data(&[byte]);
                assert_eq!(host.sim.rows().concat().chars().count(), 8 * rows);
            }
        }
    }
}

#[test]
fn power_loss_ends_the_message_in_progress() {
    let I2cHost { sim, mut i2c } = grove(270);
    sim.inject_at(Moment::Transfer(0), Fault::PowerLoss);
    let outcome = i2c.write(0x3E, &[0x40, b'A', b'B']);
    assert_eq!(outcome, Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data)));
    sim.assert_rows(&[]);
}
