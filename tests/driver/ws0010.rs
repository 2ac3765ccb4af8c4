//! The WS0010 OLED controller.

use hd44780_lcd::controller::hd44780::FontBank;
use hd44780_lcd::sim::{Fault, Panel, Quirk, Simulator};
use hd44780_lcd::{Config, Frame, InputError, Timing};

use crate::support::display::{Style, call, in_every_style};
use crate::support::links::Link;
use crate::support::styles::superloop;
use crate::{CONFIG, Display};

const OLED: Config = CONFIG.with_timing(Timing::WS0010);

fn oled() -> Simulator {
    Simulator::new(Panel::LCD_16X2).with_quirk(Quirk::Ws0010)
}

#[test]
fn nothing_is_sent_for_500_ms_after_power_on() {
    let sim = oled();
    let mut lcd = hd44780_lcd::Hd44780::new(sim.four_bit(), sim.delay(), OLED);
    let poll = |now| {
        let progress = lcd.poll_init(now);
        assert!(sim.counts().transfers() == 0 || sim.now_ns() >= 500_000_000);
        progress
    };
    superloop(&sim, poll).unwrap();
}

#[test]
fn the_font_bank_is_kept_through_a_resync_and_a_recovery() {
    use FontBank::*;
    let banks = [EnglishJapanese, WesternEuropean1, EnglishRussian, WesternEuropean2];
    for (link, style) in in_every_style(Link::gpio().chain([Link::Pcf8574])) {
        for (bits, bank) in (0..).zip(banks) {
            let (sim, config) = (oled(), OLED.with_font_bank(bank));
            let mut display = Display::new(&sim, config, link, style);
            let mut frame = Frame::<16, 2>::new(&config);
            frame.print("one\ntwo");
            display.flush(&mut frame).unwrap();
            assert_eq!(sim.state().font_bank(), bits);
            call!(display.resync()).unwrap();
            assert_eq!(sim.state().font_bank(), bits);
            if link.can_read() {
                call!(display.check(&mut frame)).unwrap();
                assert_eq!(sim.state().font_bank(), bits);
            }
            sim.inject(Fault::PowerLoss);
            display.recover(&mut frame).unwrap();
            assert_eq!(sim.state().font_bank(), bits);
            sim.assert_rows(&["one", "two"]);
        }
    }
}

#[test]
fn other_controllers_refuse_a_font_bank() {
    let (sim, config) = (oled(), CONFIG.with_font_bank(FontBank::EnglishRussian));
    let mut display = Display::new(&sim, config, Link::FOUR_BIT, Style::Blocking);
    assert_eq!(call!(display.init()), Err(InputError::FontBank.into()));
    assert_eq!(sim.counts().calls(), 0);
}
