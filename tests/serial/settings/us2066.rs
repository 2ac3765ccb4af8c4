//! The contrast of a US2066.

use hd44780_lcd::Config;
use hd44780_lcd::controller::Us2066Chip;
use hd44780_lcd::sim::Panel;

use super::{Change, Module};
use crate::support::display::{Style, call};
use crate::support::links::Link;

const CONFIG: Config = Config::US2066_20X4;
const MODULE: Module<u8> = Module {
    panel: Panel::us2066(20, 4),
    link: Link::I2C,
    settings: |sim| sim.us2066_state().unwrap().parameter(0x81).unwrap(),
};
const DIM: Change<Us2066Chip> = |display| call!(display.set_contrast(9));

#[test]
fn only_init_undoes_the_contrast() {
    for config in [CONFIG, CONFIG.with_contrast(200)] {
        MODULE.assert_only_init_undoes::<_, 20, 4>(config, DIM);
    }
}

#[test]
fn init_sends_the_contrast_of_the_config() {
    for contrast in [0, 1, 255] {
        let config = CONFIG.with_contrast(contrast);
        let mut display = MODULE.display::<Us2066Chip>(config, Style::Blocking);
        call!(display.init()).unwrap();
        assert_eq!((MODULE.settings)(&display.sim), contrast);
        display.sim.assert_no_violations();
    }
}

#[test]
fn a_warm_start_never_alters_a_stated_contrast() {
    for link in [Link::I2C, Link::EIGHT_BIT] {
        assert!(Module { link, ..MODULE }.warm_start_keeps(CONFIG, DIM, CONFIG.with_contrast(9)));
    }
    assert!(!MODULE.warm_start_keeps(CONFIG, DIM, CONFIG));
}

#[cfg(feature = "st7032")]
#[test]
fn icons_are_refused() {
    let error = hd44780_lcd::InputError::Module;
    MODULE.assert_refuses::<Us2066Chip>(CONFIG.with_icons([0; 16]), error);
}
