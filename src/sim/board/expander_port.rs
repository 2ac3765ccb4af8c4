//! An expander's pins on the board's wires.

use embedded_hal::digital::PinState;

use super::expander::{Expander, ExpanderModel};
use super::lines::{self, Lines};
use super::pins::{Pins, pin_mask};
use super::{BackpackWiring, Board};
use crate::sim::ViolationKind;
use crate::sim::violation::Evidence;

impl Board {
    pub fn attach(&mut self, model: ExpanderModel, backpack: BackpackWiring) {
        let backpack = backpack.limited_to(model.pins());
        let present = self.expander.as_ref();
        if present.is_none_or(|present| (present.model, present.backpack) != (model, backpack)) {
            self.remove_serial_device();
            self.expander = Some(Expander::new(model, backpack));
            self.reset_expander();
            self.start_from_present_levels();
        }
    }

    pub fn is_backlight_on(&self) -> bool {
        !self.wires.faults.unplugged && self.expander.as_ref().is_none_or(Expander::is_backlight_on)
    }

    pub fn rgb_backlight(&self) -> [bool; 3] {
        let colours = self.plugged_expander().and_then(Expander::rgb_backlight);
        colours.unwrap_or([self.is_backlight_on(); 3])
    }

    pub fn is_expander_pin_high(&self, pin: u8) -> bool {
        let line_levels = self.wires.host_end.sample(self.now);
        let levels = self.plugged_expander().map_or(0, |expander| expander.levels(line_levels));
        levels & pin_mask(pin) != 0
    }

    pub fn drive_expander_pin(&mut self, pin: u8, level: Option<PinState>) {
        self.change_expander(|expander| expander.drive(pin, level));
    }

    pub(super) fn plugged_expander(&self) -> Option<&Expander> {
        self.expander.as_ref().filter(|_| !self.wires.faults.unplugged)
    }

    pub(super) fn remove_serial_device(&mut self) {
        self.is_addressed = false;
        self.native_port = None;
        if let Some(removed) = self.expander.take() {
            self.wires.wired &= !removed.backpack.lines(Pins::MAX);
        }
    }

    pub(super) fn reset_expander(&mut self) {
        self.is_addressed = false;
        self.change_expander(Expander::power_on);
        let (wired, high) = self.configure_wires();
        self.wires.set_high = lines::merged(self.wires.set_high, high, wired);
    }

    pub(super) fn write_expander(&mut self, byte: u8) {
        self.change_expander(|expander| expander.write(byte));
        let (wired, high) = self.configure_wires();
        self.set_outputs(wired, high);
    }

    /// Makes a change, and reports it if it sets two outputs against each other.
    fn change_expander(&mut self, change: impl FnOnce(&mut Expander)) {
        let Some(expander) = &mut self.expander else { return };
        let before = expander.contended_pins();
        change(expander);
        for pin in lines::indices(expander.contended_pins() & !before) {
            self.report(ViolationKind::BusContention, Evidence::PinDrivenTwice(pin));
        }
    }

    /// Applies the expander's pin modes. Returns its lines, and those of them that it sets high.
    fn configure_wires(&mut self) -> (Lines, Lines) {
        let Some(expander) = &self.expander else {
            return (0, 0);
        };
        let (backpack, port, wires) = (&expander.backpack, expander.port(), &mut self.wires);
        let wired = backpack.lines(Pins::MAX);
        wires.wired |= wired;
        wires.push_pull = lines::merged(wires.push_pull, backpack.lines(port.push_pull), wired);
        wires.expander_pull_ups = backpack.lines(port.pulled_up);
        (wired, backpack.lines(port.set_high))
    }
}
