//! A backpack's backlight and spare pins.

use hd44780_lcd::Switch;
use hd44780_lcd::bus::{Color, PinMode};
use hd44780_lcd::sim::Simulator;

use crate::setup::Bus;
use crate::step::names::*;

#[derive(Clone, Debug)]
pub struct Outputs {
    bus: Bus,
    is_lit: Option<bool>,
    pub color: Color,
    pub pins: [Option<PinMode>; 16],
    /// The chip has been told all of this, and must hold it from now on.
    pub are_set: bool,
    /// Text may have gone to the registers of a chip that was reset unseen. Only a start repairs that.
    pub may_be_scrambled: bool,
}

impl Outputs {
    pub fn new(bus: Bus) -> Self {
        Self {
            bus,
            is_lit: Some(true),
            color: Color::White,
            pins: [None; 16],
            are_set: false,
            may_be_scrambled: false,
        }
    }

    /// What a program states after a restart. It settles on one if a dropped call has left it open.
    pub fn light(&self) -> Switch {
        (self.is_lit != Some(false)).into()
    }

    pub fn forget_light(&mut self) {
        self.is_lit = None;
    }

    /// A setting is remembered even if the bus fails.
    pub fn apply(&mut self, call: &Call) {
        match *call {
            SetBacklight(switch) => self.is_lit = Some(switch == On),
            SetPin(pin, mode) => self.pins[usize::from(pin)] = Some(mode),
            SetColor(color) => (self.color, self.is_lit) = (color, Some(true)),
            _ => {}
        }
    }

    pub fn is_high(&self, pin: u8) -> bool {
        match self.pins[usize::from(pin)] {
            Some(PinMode::High | PinMode::InputPullUp) => true,
            // A PCF8574 cannot turn its pull-up off, and a pin that floats is simulated as low.
            Some(PinMode::Input) => self.bus == Bus::Pcf8574WriteOnly,
            _ => false,
        }
    }

    pub fn assert_backlight_is_shown_by(&self, sim: &Simulator) {
        use Color::*;
        let Some(is_lit) = self.is_lit else { return };
        let leds = [[Red, Yellow, Magenta], [Green, Yellow, Cyan], [Blue, Cyan, Magenta]]
            .map(|colors| is_lit && (self.color == White || colors.contains(&self.color)));
        assert_eq!(sim.rgb_backlight(), leds, "the backlight");
    }

    pub fn assert_shown_by(&self, sim: &Simulator) {
        if self.are_set {
            self.assert_backlight_is_shown_by(sim);
            for pin in self.bus.spare_pins() {
                assert_eq!(sim.is_expander_pin_high(pin), self.is_high(pin), "spare pin {pin}");
            }
        }
    }
}
