//! Calls that are cut short, perhaps in the extended instruction table. There, a shift or a CGRAM
//! address would change the bias, the booster, the follower or the contrast.

use hd44780_lcd::sim::{Fault, Moment, Panel, Simulator};
use hd44780_lcd::{Config, Direction, Glyph, Switch};

use super::{Display, slowest};
use crate::instructions;
use crate::support::display::{Outcome, Style, call};
use crate::support::links::Link;
use crate::support::sweep::sample;
use crate::support::wires::Wires;

/// Its rows, and its address in slot 2, would all be power settings in table 1.
const GLYPH: Glyph = Glyph::new([0x1F, 0x14, 0x1C, 0x17, 0, 0, 0, 0]);

/// A module at 5 V, where the booster must stay off.
#[derive(Clone, Copy, Debug)]
struct Module {
    config: Config,
    panel: Panel,
    /// Its bias, power, follower and contrast instructions.
    settings: [u8; 4],
}

const MODULES: [Module; 2] = [
    Module {
        config: Config::WO1602I_5V,
        panel: Panel::st7032(16, 2),
        settings: [0x14, 0x50, 0x6C, 0x79],
    },
    Module {
        config: Config::DOGM163_5V,
        panel: Panel::st7036(16, 3),
        settings: [0x1D, 0x50, 0x6C, 0x7C],
    },
];

const CONTRAST: u8 = 10;

/// The calls that use table 1.
#[derive(Clone, Copy, Debug)]
enum Call {
    Contrast,
    Icons,
    Resync,
}

const CALLS: [Call; 3] = [Call::Contrast, Call::Icons, Call::Resync];

impl Call {
    fn make(self, display: &mut Display) -> Outcome {
        match self {
            Self::Contrast => call!(display.set_contrast(CONTRAST)),
            Self::Icons => call!(display.set_icons(2, 0b1_0101)),
            Self::Resync => call!(display.resync()),
        }
    }
}

impl Module {
    fn showing_text(self, link: Link, style: Style) -> Display {
        let sim = slowest(self.panel).with_supply_mv(5000);
        let mut display = Display::on(&sim, self.config, link.bus(&sim), sim.delay(), style);
        call!(display.print("a")).unwrap();
        display
    }

    /// Makes the calls that would do harm in table 1, and checks all that was ever sent in it.
    fn assert_is_unharmed(self, mut display: Display, link: Link, cut_call: Call) {
        call!(display.define_glyph(2, &GLYPH)).unwrap();
        call!(display.shift_display(Direction::Right)).unwrap();
        call!(display.print("b")).unwrap();

        let asked_for = |byte: &u8| self.settings.contains(byte) || *byte == 0x70 | CONTRAST;
        let mut strays = power_instructions(&display.sim);
        strays.retain(|byte| !asked_for(byte));
        if link == Link::Pcf8574 {
            // The driver cannot know how much of a failed write has reached a backpack. So the
            // resync's first nibble, 0x3, may complete a byte of which only half was sent. No such
            // byte has the booster's bit, and the resync then sends the settings again.
            assert!(matches!(strays[..], [] | [0x13 | 0x53 | 0x63 | 0x73]), "{strays:02X?}");
            if strays == [0x13] {
                // On an ST7036 this is not a defined bias.
                display.sim.clear_violations();
            }
        } else {
            assert_eq!(strays, []);
        }

        let mut undisturbed = self.showing_text(link, Style::Blocking);
        cut_call.make(&mut undisturbed).unwrap();
        call!(undisturbed.set_icon_display(Switch::On)).unwrap();
        let power = |display: &Display| {
            let it = display.sim.st7032_state().unwrap();
            (it.is_quarter_bias(), it.frequency(), it.is_booster_on(), it.drive_mv(), it.contrast())
        };
        assert_eq!(power(&display), power(&undisturbed));
        call!(display.set_icon_display(Switch::On)).unwrap();
        assert_eq!(display.sim.st7032_state(), undisturbed.sim.st7032_state());
        assert_eq!(display.sim.glyph(2), GLYPH);
        display.sim.assert_rows(&[" ab"]);
    }
}

/// The bias, power, follower and contrast instructions that the controller has got in table 1.
fn power_instructions(sim: &Simulator) -> Vec<u8> {
    let mut is_in_table_1 = false;
    let mut bytes = instructions(sim, 0);
    bytes.retain(|&byte| {
        if let 0x20..=0x3F = byte {
            is_in_table_1 = byte & 1 == 1;
        }
        is_in_table_1 && matches!(byte, 0x10..=0x1F | 0x50..=0x7F)
    });
    bytes
}

fn cases() -> impl Iterator<Item = (Module, Link, Call)> {
    let busy_flag = Link::Gpio(Wires::FourBitOpenDrain);
    let links = [Link::I2C, Link::SPI, Link::EIGHT_BIT, Link::FOUR_BIT, busy_flag, Link::Pcf8574];
    let on_each_link = move |module| links.map(|link| CALLS.map(|call| (module, link, call)));
    MODULES.into_iter().flat_map(on_each_link).flatten()
}

#[test]
fn a_failure_at_any_moment_leaves_the_power_settings_right() {
    for (module, link, call) in cases() {
        let faults: &[Fault] = match link.is_i2c() {
            true => &[Fault::Nack],
            false => &[Fault::PinFailure, Fault::PinFailureAfterEffect],
        };
        for &fault in faults {
            for moment in sample(16, 0..) {
                let mut display = module.showing_text(link, Style::Blocking);
                display.sim.inject_at(Moment::Call(moment), fault);
                if call.make(&mut display).is_ok() {
                    assert!(moment > 3);
                    break;
                }
                println!("{:?}, {link:?}, {call:?}, {fault:?} at {moment}", module.panel);
                module.assert_is_unharmed(display, link, call);
            }
        }
    }
}

#[cfg(feature = "async")]
#[test]
fn a_future_dropped_at_any_await_leaves_the_power_settings_right() {
    use crate::support::display::Driver;
    use crate::support::styles::drop_at;

    for (module, link, call) in cases() {
        for nth in sample(8, 0..) {
            let mut display = module.showing_text(link, Style::Async);
            let Driver::Async(lcd) = &mut display.driver else { unreachable!() };
            let end = match call {
                Call::Contrast => drop_at(nth, lcd.set_contrast(CONTRAST)),
                Call::Icons => drop_at(nth, lcd.set_icons(2, 0b1_0101)),
                Call::Resync => drop_at(nth, lcd.resync()),
            };
            println!("{:?}, {link:?}, {call:?}, dropped at {nth}", module.panel);
            module.assert_is_unharmed(display, link, call);
            if end.is_some() {
                break;
            }
        }
    }
}
