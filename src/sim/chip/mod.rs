//! A controller chip: the bus interface, which turns strobes into bytes, and the instruction
//! sets behind it.

mod bus_timing;
mod compatible;
mod context;
mod controller;
#[cfg(feature = "hd66717")]
mod hd66717;
mod memory;
mod state;
mod strobe;

use std::boxed::Box;
use std::vec;
use std::vec::Vec;

pub use compatible::{St7032State, Us2066State};
pub(super) use context::Context;
#[cfg(feature = "hd66717")]
pub use hd66717::Hd66717State;
pub(super) use memory::{Bank, Memory};
pub(super) use state::ExtraState;
pub use state::State;
pub(super) use strobe::Completed;

use super::board::lines::{self, Lines};
use super::board::wires::{End, Outputs};
use super::panel::Model;
use super::settings::Settings;
use super::{Panel, Screen, Transfer};
use bus_timing::BusTiming;
use compatible::{Aip31068, Compatible, Hd44780, Ks0073, St7032, Us2066, Variant};
use context::Wait;
use controller::Controller;
use strobe::{FirstNibble, Strobe};

/// The wait after the supply reaches 2.7 V.
const POWER_ON_NS: u64 = 40_000_000;

#[derive(Debug)]
pub(super) struct Chip {
    /// E or E2.
    pub enable: Lines,
    controller: Box<dyn Controller>,
    timing: BusTiming,
    power_on_wait: Wait,
    /// Present while E is high.
    strobe: Option<Strobe>,
    first_nibble: Option<FirstNibble>,
}

impl Chip {
    pub fn all_of(panel: &Panel) -> Vec<Self> {
        let hd44780 = |enable| Self::compatible(enable, Hd44780::new());
        #[cfg(feature = "hd66717")]
        let hd66717 = |four_bit| Self::new(lines::E, Box::new(hd66717::Hd66717::new(four_bit)));
        match panel.model {
            Model::Hd44780 => vec![hd44780(lines::E)],
            Model::DualHd44780 => vec![hd44780(lines::E), hd44780(lines::E2)],
            Model::Aip31068 => vec![Self::compatible(lines::E, Aip31068)],
            Model::Ks0073 => vec![Self::compatible(lines::E, Ks0073::default())],
            Model::St7032 => vec![Self::compatible(lines::E, St7032::new())],
            Model::St7036 => vec![Self::compatible(lines::E, St7032::st7036(panel))],
            Model::Us2066 => vec![Self::compatible(lines::E, Us2066::new())],
            #[cfg(feature = "hd66717")]
            Model::Hd66717 { four_bit } => vec![hd66717(four_bit)],
            #[cfg(feature = "hd66717")]
            Model::WdC2401p => vec![hd66717(false)],
        }
    }

    fn compatible(enable: Lines, variant: impl Variant + 'static) -> Self {
        Self::new(enable, Box::new(Compatible::new(variant)))
    }

    fn new(enable: Lines, controller: Box<dyn Controller>) -> Self {
        Self {
            enable,
            controller,
            timing: BusTiming::default(),
            power_on_wait: Wait::new(0, POWER_ON_NS),
            strobe: None,
            first_nibble: None,
        }
    }

    pub fn power_on(&mut self, now: u64) {
        self.controller.power_on(now);
        self.power_on_wait = Wait::new(now, POWER_ON_NS);
        self.strobe = None;
        self.first_nibble = None;
    }

    /// Executes a byte that was written before a capture began.
    pub fn preset(&mut self, transfer: Transfer, context: &mut Context) {
        self.controller.write(transfer, context);
    }

    pub fn assume_ready(&mut self) {
        self.controller.assume_ready();
    }

    pub fn assume_long_powered(&mut self) {
        self.power_on_wait = Wait::default();
        self.controller.assume_long_powered();
        self.assume_ready();
    }

    /// Takes the lines as they are, having seen no edge.
    pub fn adopt_levels(&mut self, end: &End, context: &mut Context) {
        self.timing = BusTiming::default();
        self.strobe = None;
        if end.levels & self.enable != 0 {
            self.inherit_strobe(end.sample(context.now), context);
        }
        self.follow_reset(end, context);
    }

    /// `end` still has the levels from before the edge.
    pub fn enable_fell(&mut self, end: &End, context: &mut Context) -> Option<Completed> {
        let levels = end.sample(context.now);
        let is_write = levels & lines::RW == 0;
        let latched = if is_write { self.data_lines() } else { 0 };
        self.timing.enable_fell(latched, end, context);
        self.end_strobe(levels, context)
    }

    /// Sees every change but the fall of its E.
    pub fn lines_changed(&mut self, changed: Lines, end: &End, context: &mut Context) {
        if changed & lines::RESET != 0 {
            self.follow_reset(end, context);
        }
        if self.strobe.is_some() {
            self.timing.changed_during_pulse(changed, context);
            if changed & (lines::RS | lines::RW) != 0 {
                self.begin_strobe(end.sample(context.now), context);
            }
            return;
        }
        self.timing.changed_after_pulse(changed, context);
        if changed & end.levels & self.enable != 0 {
            self.timing.enable_rose(end, context);
            self.begin_strobe(end.sample(context.now), context);
        }
    }

    pub fn stray_pulse(&mut self, end: &End, context: &mut Context) -> Option<Completed> {
        let levels = end.sample(context.now);
        if self.strobe.is_some() {
            let completed = self.end_strobe(levels, context);
            self.begin_strobe(levels, context);
            completed
        } else {
            self.begin_strobe(levels, context);
            self.end_strobe(levels, context)
        }
    }

    pub fn outputs(&self) -> Outputs {
        let strobe = self.strobe.as_ref();
        strobe.map(|strobe| strobe.outputs).unwrap_or_default()
    }

    pub fn check_read_delay(&self, read: Lines, context: &mut Context) {
        if read & self.outputs().driven() != 0 {
            self.timing.output_read(context);
        }
    }

    /// Notes that the other half of the panel took a byte during this chip's strobe.
    pub fn mark_strobe_counted(&mut self) {
        if let Some(strobe) = &mut self.strobe {
            strobe.is_counted = true;
        }
    }

    pub fn is_strobe_counted(&self) -> bool {
        self.strobe.as_ref().is_some_and(|strobe| strobe.is_counted)
    }

    pub fn busy_until(&self, now: u64, settings: &Settings) -> u64 {
        self.controller.busy(now, settings).end()
    }

    pub fn memory(&self) -> &Memory {
        self.controller.memory()
    }

    pub fn memory_mut(&mut self) -> &mut Memory {
        self.controller.memory_mut()
    }

    pub fn state(&self) -> State {
        State { mid_byte: self.first_nibble.is_some(), ..self.controller.state() }
    }

    pub fn extra_state(&self, settings: &Settings) -> Option<ExtraState> {
        self.controller.extra_state(settings)
    }

    pub fn draw(&self, panel: &Panel, settings: &Settings, screen: &mut Screen) {
        self.controller.draw(panel, settings, screen);
    }

    fn data_lines(&self) -> Lines {
        if self.controller.is_four_bit() { lines::HIGH_NIBBLE } else { lines::DATA }
    }

    fn follow_reset(&mut self, end: &End, context: &mut Context) {
        let is_low = end.levels & lines::RESET == 0;
        if self.controller.follow_reset(is_low, context) {
            self.first_nibble = None;
        }
    }
}
