//! The contrast and the icons of an ST7032.

use hd44780_lcd::controller::St7032Chip;
use hd44780_lcd::controller::st7032::{Power, Supply};
use hd44780_lcd::sim::Panel;
use hd44780_lcd::{Config, Geometry, InputError, Switch};

use super::{Change, Module};
use crate::support::display::{Style, call};
use crate::support::links::Link;
use crate::support::wires::Wires;

const CONFIG: Config = Config::AQM1602_5V;
const ICONS: [u8; 16] = [0b1_0000, 0, 0, 0b101, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0b1_1111];
const STATED: Config = CONFIG.with_contrast(20).with_icons(ICONS);

/// The contrast, and the icons if they are shown.
const MODULE: Module<(u8, Option<[u8; 16]>)> = Module {
    panel: Panel::st7032(16, 2),
    link: Link::I2C,
    settings: |sim| {
        let state = sim.st7032_state().unwrap();
        (state.contrast(), state.are_icons_on().then_some(state.icons()))
    },
};

const SET_ALL: Change<St7032Chip> = |display| {
    call!(display.set_contrast(20))?;
    call!(display.set_icon_display(Switch::On))?;
    (0..).zip(ICONS).try_for_each(|(address, icons)| call!(display.set_icons(address, icons)))
};

#[test]
fn only_init_undoes_each_setting() {
    let changes: [(Config, Change<St7032Chip>); 6] = [
        (CONFIG, SET_ALL),
        (CONFIG, |display| call!(display.set_contrast(50))),
        (CONFIG, |display| call!(display.set_icon_display(Switch::On))),
        (STATED, |display| call!(display.set_contrast(50))),
        (STATED, |display| call!(display.set_icon_display(Switch::Off))),
        (STATED, |display| call!(display.set_icons(3, 0b1_1000))),
    ];
    for (config, change) in changes {
        MODULE.assert_only_init_undoes::<_, 16, 2>(config, change);
    }
}

#[test]
fn the_order_of_the_with_calls_does_not_matter() {
    let (plain, power) = (Config::new(Geometry::LCD_16X2), Power::new(Supply::V5, 4, 35).unwrap());
    for config in [
        plain.with_power(power).with_double_height(0).with_contrast(63).with_icons(ICONS),
        plain.with_icons(ICONS).with_contrast(63).with_double_height(0).with_power(power),
        plain.with_contrast(64).with_icons(ICONS).with_power(power).with_contrast(63),
    ] {
        let mut display = MODULE.display::<St7032Chip>(config, Style::Blocking);
        call!(display.init()).unwrap();
        assert_eq!((MODULE.settings)(&display.sim), (63, Some(ICONS)));
    }
}

#[test]
fn a_warm_start_never_alters_the_stated_contrast_and_icons() {
    for link in [Link::I2C, Link::SPI, Link::FOUR_BIT] {
        assert!(Module { link, ..MODULE }.warm_start_keeps(CONFIG, SET_ALL, STATED));
    }
    for half_stated in [CONFIG.with_contrast(20), CONFIG.with_icons(ICONS)] {
        assert!(!MODULE.warm_start_keeps(CONFIG, SET_ALL, half_stated));
    }
}

#[test]
fn a_contrast_over_63_is_refused_and_so_are_settings_without_a_drive_voltage() {
    MODULE.assert_refuses::<St7032Chip>(CONFIG.with_contrast(64), InputError::Contrast);
    let without_power = Config::new(Geometry::LCD_16X2).with_contrast(20).with_icons(ICONS);
    MODULE.assert_refuses::<St7032Chip>(without_power, InputError::Module);
}

#[test]
fn the_settings_can_be_made_during_a_polled_check() {
    let module = Module { link: Link::Gpio(Wires::FourBitOpenDrain), ..MODULE };
    module.assert_can_interrupt_a_check::<_, 16, 2>(CONFIG, SET_ALL);
    module
        .assert_can_interrupt_a_check::<St7032Chip, 16, 2>(STATED, |it| call!(it.set_icons(3, 1)));
}
