//! Extra init instructions: the KS0073's four-line mode, and a US2066 that is driven as an HD44780.

use hd44780_lcd::InitStep::{Data, FunctionSet, Instruction};
use hd44780_lcd::controller::Hd44780Chip;
use hd44780_lcd::sim::{Fault, Moment, Panel, Simulator};
use hd44780_lcd::{Config, ExtraInit, Frame, Geometry, InputError, Rom};

use crate::instructions;
use crate::support::display::{Display, Style, call, in_every_style};
use crate::support::links::Link;

const ROWS: [&str; 4] = ["The first row is 20.", "second", "third", "The last row is too."];

/// Newhaven's init for a US2066 at 3.3 V, with ROM C, which is the ST7032's.
#[rustfmt::skip]
const US2066_INIT: ExtraInit = ExtraInit::new(&[
    Instruction(0x78),                    // leave the OLED command set, if a call stopped in it
    FunctionSet(0b10),                    // RE = 1: the extended instruction set
    Instruction(0x71), Data(0x00),        // regulator off; use 0x5C at 5 V
    Instruction(0x09),                    // four lines
    Instruction(0x06),                    // upright
    Instruction(0x72), Data(0x08),        // ROM C, and eight custom characters
    Instruction(0x79),                    // SD = 1: the OLED command set
    Instruction(0xD5), Instruction(0x70), // clock
    Instruction(0xDA), Instruction(0x10), // order of the segments
    Instruction(0xDC), Instruction(0x00), // VSL and GPIO
    Instruction(0x81), Instruction(0x7F), // contrast
    Instruction(0xD9), Instruction(0xF1), // phase lengths
    Instruction(0xDB), Instruction(0x40), // VCOMH
    Instruction(0x78),                    // SD = 0
    FunctionSet(0),                       // RE = 0
]);

/// The rows start at 0x00, 0x20, 0x40 and 0x60, as on a KS0073.
const US2066_20X4: Config =
    Config::KS0073_20X4.with_extra_init(&US2066_INIT).with_rom(&Rom::ST7032);

fn four_rows(config: &Config) -> Frame<20, 4> {
    let mut frame = Frame::new(config);
    frame.print(&ROWS.join("\n"));
    frame
}

/// Init, resync and recovery must each send the extra instructions.
fn assert_keeps_four_rows(sim: &Simulator, config: Config, link: Link, style: Style) {
    let mut display = Display::<Hd44780Chip>::new(sim, config, link, style);
    call!(display.print(&ROWS.join("\n"))).unwrap();
    sim.assert_rows(&ROWS);

    sim.inject(Fault::PowerLoss);
    call!(display.resync()).unwrap();
    call!(display.print(&ROWS.join("\n"))).unwrap();
    sim.assert_rows(&ROWS);

    sim.inject(Fault::PowerLoss);
    display.recover(&mut four_rows(&config)).unwrap();
    sim.assert_rows(&ROWS);
    assert!(!sim.state().is_extended());
}

#[test]
fn a_ks0073_keeps_its_four_rows() {
    for (link, style) in in_every_style(Link::gpio().chain([Link::Pcf8574])) {
        let sim = Simulator::new(Panel::KS0073_20X4);
        assert_keeps_four_rows(&sim, Config::KS0073_20X4, link, style);
    }
}

#[test]
fn a_ks0073_gets_re_in_bit_2_of_the_function_set_for_its_bus() {
    for (link, bytes) in
        [(Link::FOUR_BIT, [0x2C, 0x09, 0x28]), (Link::EIGHT_BIT, [0x3C, 0x09, 0x38])]
    {
        let sim = Simulator::new(Panel::KS0073_20X4);
        let mut display =
            Display::<Hd44780Chip>::new(&sim, Config::KS0073_20X4, link, Style::Blocking);
        call!(display.init()).unwrap();
        assert!(instructions(&sim, 0).windows(3).any(|sent| sent == bytes));
    }
}

#[test]
fn a_us2066_keeps_its_four_rows_and_its_settings() {
    let fast = Link::I2c { hz: 400_000, declared_hz: 0 };
    for (link, style) in in_every_style([Link::I2C, fast, Link::EIGHT_BIT]) {
        let sim = Simulator::new(Panel::us2066(20, 4));
        assert_keeps_four_rows(&sim, US2066_20X4, link, style);
        assert_us2066_is_set_up(&sim);
    }
}

#[test]
fn a_us2066_with_two_rows_has_its_second_row_at_0x20() {
    let config = Config::new(Geometry::custom(16, &[0x00, 0x20]).unwrap());
    let config = config.with_extra_init(&US2066_INIT).with_rom(&Rom::ST7032);
    let sim = Simulator::new(Panel::us2066(16, 2));
    crate::exercise(Display::<Hd44780Chip>::new(&sim, config, Link::I2C, Style::Blocking), &config);
}

fn assert_us2066_is_set_up(sim: &Simulator) {
    let state = sim.us2066_state().unwrap();
    let parameters = [0x71, 0x72, 0x81, 0xD5, 0xD9, 0xDA, 0xDB].map(|it| state.parameter(it));
    assert_eq!(parameters, [0x00, 0x08, 0x7F, 0x70, 0xF1, 0x10, 0x40].map(Some));
    assert!(state.is_upright() && !state.is_oled_command_set() && !state.is_awaiting_parameter());
}

#[test]
fn a_recovery_may_fail_anywhere_in_the_extra_instructions() {
    for (panel, config, link, fault) in [
        (Panel::us2066(20, 4), US2066_20X4, Link::I2C, Fault::Nack),
        (Panel::KS0073_20X4, Config::KS0073_20X4, Link::FOUR_BIT, Fault::PinFailure),
    ] {
        for moment in 0.. {
            let (sim, mut frame) = (Simulator::new(panel), four_rows(&config));
            let mut display = Display::<Hd44780Chip>::new(&sim, config, link, Style::Blocking);
            display.flush(&mut frame).unwrap();
            sim.inject_at(Moment::Call(moment), fault);
            if display.recover(&mut frame).is_ok() {
                assert!(moment > 100);
                break;
            }
            display.flush(&mut frame).unwrap();
            // The first function sets mean nothing in the OLED command set.
            sim.clear_violations();
            sim.assert_rows(&ROWS);
            if link == Link::I2C {
                assert_us2066_is_set_up(&sim);
            }
        }
    }
}

#[test]
fn at_most_128_steps_are_taken() {
    const LONGEST: ExtraInit = ExtraInit::new(&[Instruction(0x14); 128]);
    const TOO_LONG: ExtraInit = ExtraInit::new(&[Instruction(0x14); 129]);
    for (extra, outcome, steps) in
        [(&LONGEST, Ok(()), 128), (&TOO_LONG, Err(InputError::ExtraInit.into()), 0)]
    {
        let sim = Simulator::new(Panel::LCD_16X2);
        let config = Config::new(Geometry::LCD_16X2).with_extra_init(extra);
        let mut display =
            Display::<Hd44780Chip>::new(&sim, config, Link::FOUR_BIT, Style::Blocking);
        assert_eq!(call!(display.print("Hi")), outcome);
        assert_eq!(instructions(&sim, 0).iter().filter(|&&byte| byte == 0x14).count(), steps);
        sim.assert_rows(&[if outcome.is_ok() { "Hi" } else { "" }]);
    }
}
