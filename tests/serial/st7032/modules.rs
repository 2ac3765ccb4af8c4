//! The module constants, and the configurations that are refused.

use hd44780_lcd::controller::hd44780::FontBank;
use hd44780_lcd::controller::st7032::{Power, Supply};
use hd44780_lcd::sim::Panel;
use hd44780_lcd::{CharacterSize, Config, Geometry, Hd44780, InputError, Timing};

use super::{AQM1602, Display, aqm1602, slowest};
use crate::instructions;
use crate::support::display::{Style, call};
use crate::support::links::Link;

#[test]
fn each_constant_sends_the_bytes_of_its_module() {
    let (st7032, st7036) = (Panel::st7032, Panel::st7036);
    // The bytes are bias, power, follower and contrast.
    for (config, panel, supply_mv, bytes) in [
        (Config::DOGM081_3V3, st7036(8, 1), 3300, [0x14, 0x55, 0x6D, 0x7C]),
        (Config::DOGM081_5V, st7036(8, 1), 5000, [0x1C, 0x51, 0x6A, 0x74]),
        (Config::DOGM162_3V3, st7036(16, 2), 3300, [0x14, 0x55, 0x6D, 0x78]),
        (Config::DOGM162_5V, st7036(16, 2), 5000, [0x1C, 0x52, 0x69, 0x74]),
        (Config::DOGM163_3V3, st7036(16, 3), 3300, [0x15, 0x55, 0x6E, 0x72]),
        (Config::DOGM163_5V, st7036(16, 3), 5000, [0x1D, 0x50, 0x6C, 0x7C]),
        (Config::DISPLAY_O_TRON_3V3, st7036(16, 3), 3300, [0x15, 0x56, 0x6B, 0x78]),
        (Config::WO1602I_3V3, st7032(16, 2), 3000, [0x14, 0x54, 0x6F, 0x74]),
        (Config::WO1602I_5V, st7032(16, 2), 5000, [0x14, 0x50, 0x6C, 0x79]),
        (Config::AQM0802_3V3, st7032(8, 2), 3300, [0x14, 0x56, 0x6C, 0x70]),
        (Config::AQM1602_3V3, st7032(16, 2), 3300, [0x14, 0x56, 0x6C, 0x73]),
        (Config::AQM1602_5V, st7032(16, 2), 5000, [0x14, 0x52, 0x6C, 0x73]),
        // The sources of these two send 0x5E, which also switches the icons on.
        (Config::MCCOG21605_3V3, st7032(16, 2), 3300, [0x14, 0x56, 0x6C, 0x73]),
        (Config::NHD_C0220BIZ_3V3, st7036(20, 2), 3300, [0x14, 0x56, 0x6D, 0x78]),
        // Its source sends 0x5D, which does the same.
        (Config::NHD_C0216CIZ_3V3, st7032(16, 2), 3300, [0x14, 0x55, 0x6D, 0x78]),
    ] {
        let sim = slowest(panel).with_supply_mv(supply_mv);
        let mut display = Display::new(&sim, config, Link::SPI, Style::Blocking);
        call!(display.init()).unwrap();

        let [bias, power, follower, contrast] = bytes;
        let table_0 = if sim.rows().len() == 1 { 0x30 } else { 0x38 };
        let flowchart = [table_0, table_0 + 1, bias, contrast, power, follower, table_0];
        let sent = instructions(&sim, 0);
        assert!(sent.windows(7).any(|it| it == flowchart), "{sent:02X?} lacks {flowchart:02X?}");

        // Letters that only this ROM has, in every cell.
        let mut letters = "ÇéâÅæÿÑ¿½≤Ωabcdefgh".chars().cycle();
        let row = |it: &String| letters.by_ref().take(it.len()).collect::<String>();
        let rows: Vec<String> = sim.rows().iter().map(row).collect();
        call!(display.print(&rows.concat())).unwrap();
        sim.assert_rows(&rows.iter().map(String::as_str).collect::<Vec<_>>());
    }
}

#[test]
fn a_configuration_that_cannot_work_is_refused_before_the_bus_is_touched() {
    let power = Power::new(Supply::V3_3, 4, 35).unwrap();
    for (config, error) in [
        (Config::new(Geometry::LCD_16X2), InputError::Module),
        (Config::new(Geometry::LCD_16X2).with_double_height(0), InputError::Module),
        (Config::GC1602D, InputError::Module),
        (AQM1602.with_timing(Timing::WS0010), InputError::Module),
        (AQM1602.with_font_bank(FontBank::EnglishRussian), InputError::FontBank),
        (AQM1602.with_double_height(1), InputError::Line),
        (Config::DOGM163_3V3.with_double_height(2), InputError::Line),
        (Config::DOGM081_3V3.with_double_height(0), InputError::Line),
        (
            Config::DOGM081_3V3.with_character_size(CharacterSize::Dots5x10),
            InputError::CharacterSize,
        ),
        (Config::new(Geometry::LCD_40X4).with_power(power), InputError::EnableLines),
    ] {
        let sim = slowest(Panel::st7032(16, 2));
        let mut display = Display::new(&sim, config, Link::I2C, Style::Blocking);
        assert_eq!(call!(display.print("a")), Err(error.into()), "{config:?}");
        assert_eq!(sim.counts().calls(), 0);
    }
}

#[test]
fn the_hd44780_driver_refuses_a_module_that_it_would_leave_blank() {
    let sim = slowest(Panel::st7032(16, 2));
    let outcome = Hd44780::new(Link::I2C.bus(&sim), sim.delay(), AQM1602).init();
    assert_eq!(outcome, Err(InputError::Module.into()));
}

#[test]
fn arguments_out_of_range_are_refused_before_the_bus_is_touched() {
    assert!(Power::new(Supply::V5, 7, 63).is_ok());
    assert_eq!(Power::new(Supply::V5, 8, 0), Err(InputError::Contrast));
    assert_eq!(Power::new(Supply::V5, 0, 64), Err(InputError::Contrast));
    for style in Style::direct() {
        let mut display = aqm1602(Link::I2C, style);
        for excess in [0, 191] {
            assert_eq!(call!(display.set_contrast(64 + excess)), Err(InputError::Contrast.into()));
            assert_eq!(call!(display.set_icons(16 + excess, 1)), Err(InputError::Address.into()));
        }
        assert_eq!(display.sim.counts().calls(), 0);
    }
}
