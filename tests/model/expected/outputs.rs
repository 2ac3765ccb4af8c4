//! A backpack's backlight and spare pins.

use embedded_hal::digital::PinState;
use hd44780_lcd::Switch;
use hd44780_lcd::bus::{Color, PinMode};
use hd44780_lcd::sim::Simulator;

use crate::setup::Bus;
use crate::step::names::*;

/// The pins of the RGB plate's buttons.
const BUTTONS: std::ops::Range<u8> = 0..5;

#[derive(Clone, Debug)]
pub struct Outputs {
    bus: Bus,
    is_lit: Option<bool>,
    pub color: Color,
    pub pins: [Option<PinMode>; 16],
    /// The chip has been told all of this, and must hold it from now on.
    pub are_set: bool,
    /// Before the program used a pin, text may have gone to the registers of a chip that was reset
    /// unseen. Only a start repairs that.
    pub may_be_scrambled: bool,
    uses_spare_pins: bool,
    uses_buttons: bool,
    /// The modes that pins have reached. At no moment may the chip drive a pin against its mode.
    reached: [Option<PinMode>; 16],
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
            uses_spare_pins: false,
            uses_buttons: false,
            reached: [None; 16],
        }
    }

    /// A new bus knows only the pins that the program states.
    pub fn restart(&mut self) {
        self.uses_spare_pins = self.pins.iter().any(Option::is_some);
        self.uses_buttons = false;
        if !self.uses_spare_pins {
            self.forget_pins();
        }
    }

    /// Other firmware has had the chip.
    pub fn forget_pins(&mut self) {
        self.reached = [None; 16];
    }

    pub fn has_registers(&self) -> bool {
        matches!(self.bus, Bus::Mcp23008 | Bus::RgbPlate | Bus::Mcp23017)
    }

    /// Whether the driver has to guard the pins against a reset of the chip.
    pub fn are_guarded(&self) -> bool {
        self.has_registers() && (self.uses_spare_pins || self.uses_buttons)
    }

    /// Whether `call` has to notice a reset of the chip, if it sends anything.
    pub fn are_checked_by(&self, call: &Call) -> bool {
        self.are_guarded() && (self.uses_spare_pins || !matches!(call, SetBacklight(_)))
    }

    /// Holds each pin at its own level from outside, and each input at one of the two. So the
    /// simulator reports any byte of `call` after which the chip drives a pin against its mode.
    pub fn hold_pins(&mut self, call: &Call, sim: &Simulator) {
        if let SetPin(pin, _) = *call {
            self.reached[usize::from(pin)] = None;
        }
        for (pin, mode) in (0..).zip(self.reached) {
            let is_high = mode.map(|mode| match (mode, call) {
                (PinMode::Low | PinMode::High, _) => mode == PinMode::High,
                (_, ReadPin(_) | ReadButtons(_)) => self.is_high(pin) || self.is_button(pin),
                _ => sim.counts().calls() % 2 == 0,
            });
            sim.drive_expander_pin(pin, is_high.map(PinState::from));
        }
    }

    /// Ends the hold after a `call` that has met `fault`, and judges it.
    pub fn release_pins(&mut self, call: &Call, fault: Option<Fault>, sim: &Simulator) {
        // The one moment that the manual names: a reset just before a write of the directions.
        let may_write_directions = !self.are_set || matches!(call, SetPin(..));
        if self.has_registers() && fault == Some(PowerLoss) && may_write_directions {
            self.reached.iter_mut().for_each(|mode| _ = mode.take_if(|it| *it == PinMode::High));
        }
        let violations = Vec::from_iter(sim.violations().iter().map(ToString::to_string));
        for (pin, mode) in (0..).zip(self.reached) {
            sim.drive_expander_pin(pin, None);
            let is_driven = violations.iter().any(|it| it.ends_with(&format!("pin {pin}")));
            assert!(mode.is_none() || !is_driven, "a pin is driven against its mode: {pin}");
        }
    }

    /// Notes the modes that the pins have now reached.
    pub fn note_pins(&mut self) {
        if self.are_set && (self.uses_spare_pins || self.uses_buttons) {
            let unstated = if self.has_registers() { PinMode::Input } else { PinMode::Low };
            self.reached = std::array::from_fn(|pin| match pin as u8 {
                pin if self.is_button(pin) => Some(PinMode::InputPullUp),
                spare if self.bus.spare_pins().contains(&spare) => {
                    self.pins[pin].or(Some(unstated))
                }
                _ => None,
            });
        }
    }

    fn is_button(&self, pin: u8) -> bool {
        self.bus == Bus::RgbPlate && BUTTONS.contains(&pin)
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
        self.uses_spare_pins |= matches!(call, SetPin(..) | ReadPin(_));
        self.uses_buttons |= matches!(call, ReadButtons(_));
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
