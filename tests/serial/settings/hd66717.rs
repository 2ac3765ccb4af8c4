//! The settings of an HD66717.

use hd44780_lcd::Switch::{Off, On};
use hd44780_lcd::controller::Hd66717Chip;
use hd44780_lcd::sim::{Hd66717State, Panel};
use hd44780_lcd::{Annunciator, Clock, Config, InputError};

use super::{Change, Module};
use crate::support::display::{Style, call};
use crate::support::links::Link;
use crate::support::wires::Wires;

const CONFIG: Config = Config::WD_C2401P;
const CONTRAST: Module<u8> = Module {
    panel: Panel::WD_C2401P,
    link: Link::EIGHT_BIT,
    settings: |sim| sim.hd66717_state().unwrap().contrast(),
};
/// The registers, and the number of lines.
const ALL: Module<(Hd66717State, u8)> = Module {
    panel: Panel::WD_C2401P,
    link: Link::Gpio(Wires::EightBitOpenDrain),
    settings: |sim| (sim.hd66717_state().unwrap(), sim.state().lines()),
};
const LIGHTEN: Change<Hd66717Chip> = |display| call!(display.set_contrast(12));
const CHANGES: [Change<Hd66717Chip>; 11] = [
    LIGHTEN,
    |display| call!(display.set_lines(3)),
    |display| call!(display.set_double_height(1, On)),
    |display| call!(display.set_scroll(4, 3)),
    |display| call!(display.set_inverting_cursor(On)),
    |display| call!(display.set_line_cursor(On)),
    |display| call!(display.set_segment_display(On)),
    |display| call!(display.set_annunciator_display(On)),
    |display| call!(display.set_annunciator(9, Annunciator::Blink)),
    |display| call!(display.set_booster(Off)),
    |display| call!(display.set_clock(Clock::Quarter)),
];

#[test]
fn only_init_undoes_each_setting() {
    for link in [Link::EIGHT_BIT, Link::GpioWithReset(Wires::EightBit)] {
        let module = Module { link, ..ALL };
        for change in CHANGES {
            module.assert_only_init_undoes::<_, 24, 1>(CONFIG, change);
        }
        module.assert_only_init_undoes::<_, 24, 1>(CONFIG.with_contrast(14), LIGHTEN);
    }
}

#[test]
fn init_without_clearing_wakes_it_with_its_settings() {
    let mut display = CONTRAST.display::<Hd66717Chip>(CONFIG, Style::Blocking);
    LIGHTEN(&mut display).unwrap();
    call!(display.print("a")).unwrap();
    let awake = display.sim.hd66717_state();
    call!(display.standby()).unwrap();
    call!(display.init_without_clearing()).unwrap();
    assert_eq!(display.sim.hd66717_state(), awake);
    display.sim.assert_rows(&["a"]);
}

#[test]
fn a_warm_start_never_alters_a_stated_contrast() {
    for link in [Link::EIGHT_BIT, Link::GpioWithReset(Wires::EightBit)] {
        let module = Module { link, ..CONTRAST };
        assert!(module.warm_start_keeps(CONFIG, LIGHTEN, CONFIG.with_contrast(12)));
    }
    assert!(!CONTRAST.warm_start_keeps(CONFIG, LIGHTEN, CONFIG));
}

#[test]
fn a_contrast_over_15_and_icons_are_refused() {
    CONTRAST.assert_refuses::<Hd66717Chip>(CONFIG.with_contrast(16), InputError::Contrast);
    #[cfg(feature = "st7032")]
    CONTRAST.assert_refuses::<Hd66717Chip>(CONFIG.with_icons([0; 16]), InputError::Module);
}

#[test]
fn each_setting_can_be_made_during_a_polled_check() {
    let sleep: Change<Hd66717Chip> = |display| call!(display.sleep());
    for change in CHANGES.into_iter().chain([sleep]) {
        ALL.assert_can_interrupt_a_check::<_, 24, 1>(CONFIG, change);
    }
}
