//! The HD44780, and the controllers that extend its instruction set.
//!
//! [`Common`] is what they all do. Each chip is a [`Variant`] that adds its own rules.

mod aip31068;
mod common;
mod draw;
mod hd44780;
mod ks0073;
mod line_map;
mod st7032;
mod us2066;
mod ws0010;

use core::fmt::Debug;

pub use aip31068::Aip31068;
pub use hd44780::Hd44780;
pub use ks0073::Ks0073;
pub use st7032::{St7032, St7032State};
pub use us2066::{Us2066, Us2066State};

use super::{Context, Controller, ExtraState, Memory, POWER_ON_NS, State, Wait};
use crate::sim::settings::{ExecutionTimes, Settings};
use crate::sim::{Panel, Screen, Transfer, ViolationKind};
use common::Common;

/// What sets one chip apart. A new value is the chip as it is at power-on.
pub trait Variant: Clone + Debug + Send {
    /// How long the chip is busy after power-on.
    const INTERNAL_RESET_NS: u64 = 10_000_000;
    /// How long the host has to wait after power-on.
    const POWER_ON_WAIT_NS: u64 = POWER_ON_NS;
    /// The shortest pulse on the reset pin, if the chip has one.
    const RESET_PULSE_NS: Option<u64> = None;

    /// Sets the modes that differ from an HD44780's at power-on.
    fn power_on(&self, _common: &mut Common) {}

    fn execution_ns(&self, transfer: Transfer, settings: &Settings) -> u64 {
        settings.execution_times(ExecutionTimes::HD44780).of(transfer)
    }

    /// See [`Controller::check_write`].
    fn check_write(&self, _context: &mut Context) {}

    /// See [`Controller::assume_long_powered`].
    fn assume_long_powered(&mut self) {}

    /// See [`Controller::resynchronises`].
    fn resynchronises(&mut self, _: &mut Common, _nibble: Option<u8>, _: &Settings) -> bool {
        false
    }

    fn execute(&mut self, common: &mut Common, byte: u8, context: &mut Context);

    fn write_data(&mut self, common: &mut Common, byte: u8, context: &mut Context) {
        common.write_data(byte, context);
    }

    /// Sees every byte that has been written, after it has had its effect.
    fn finish_write(&mut self, _common: &mut Common, _byte: u8, _settings: &Settings) {}

    /// See [`Controller::finish_read`].
    fn finish_read(&self, common: &mut Common, context: &mut Context) {
        common.finish_read(context);
    }

    /// What the next status read gives, if that is not the address.
    fn in_place_of_address(&self) -> Option<u8> {
        None
    }

    /// See [`Controller::finish_status_read`].
    fn finish_status_read(&mut self) {}

    fn extra_state(&self, _common: &Common, _settings: &Settings) -> Option<ExtraState> {
        None
    }

    fn draw(&self, common: &Common, panel: &Panel, settings: &Settings, screen: &mut Screen) {
        common.draw_at_row_starts(panel, true, settings.rom.into(), screen);
    }
}

/// A controller that is compatible with the HD44780.
#[derive(Debug)]
pub struct Compatible<V> {
    common: Common,
    variant: V,
    variant_at_power_on: V,
    power_on_wait: Wait,
    held_in_reset_since: Option<u64>,
    busy: Wait,
    /// The address from before a data access, and until when the status shows it (tADD).
    lagging_address: Option<(u8, u64)>,
}

impl<V: Variant> Compatible<V> {
    pub fn new(variant: V) -> Self {
        let mut controller = Self {
            common: Common::new(),
            variant_at_power_on: variant.clone(),
            variant,
            power_on_wait: Wait::default(),
            held_in_reset_since: None,
            busy: Wait::default(),
            lagging_address: None,
        };
        controller.power_on(0);
        controller
    }

    /// Starts the execution time. Call it before the address counter moves.
    fn start(&mut self, transfer: Transfer, context: &Context) {
        self.busy = Wait::new(context.now, self.variant.execution_ns(transfer, context.settings));
        let lag = Wait::new(self.busy.end(), context.settings.clocks_ns(3) / 2);
        let is_data = matches!(transfer, Transfer::Data(_));
        self.lagging_address = is_data.then_some((self.common.memory.address, lag.end()));
    }
}

impl<V: Variant> Controller for Compatible<V> {
    fn power_on(&mut self, now: u64) {
        self.common.power_on();
        self.variant = self.variant_at_power_on.clone();
        self.variant.power_on(&mut self.common);
        self.power_on_wait = Wait::new(now, V::POWER_ON_WAIT_NS);
        self.busy = Wait::new(now, V::INTERNAL_RESET_NS);
        self.lagging_address = None;
    }

    fn is_four_bit(&self) -> bool {
        self.common.modes.four_bit
    }

    fn busy(&self, now: u64, _settings: &Settings) -> Wait {
        match self.held_in_reset_since {
            Some(_) => Wait::new(now, V::INTERNAL_RESET_NS),
            None => self.busy,
        }
    }

    fn assume_ready(&mut self) {
        self.busy = Wait::default();
    }

    fn assume_long_powered(&mut self) {
        self.power_on_wait = Wait::default();
        self.variant.assume_long_powered();
    }

    fn reported_address(&self, now: u64) -> u8 {
        self.variant.in_place_of_address().unwrap_or(match self.lagging_address {
            Some((address, until)) if now < until => address,
            _ => self.common.memory.address,
        })
    }

    fn finish_status_read(&mut self) {
        self.variant.finish_status_read();
    }

    fn check_write(&self, context: &mut Context) {
        context.require(ViolationKind::PowerOnWait, self.power_on_wait);
        self.variant.check_write(context);
    }

    fn resynchronises(&mut self, instruction_nibble: Option<u8>, settings: &Settings) -> bool {
        self.variant.resynchronises(&mut self.common, instruction_nibble, settings)
    }

    fn follow_reset(&mut self, is_low: bool, context: &mut Context) -> bool {
        let Some(pulse_ns) = V::RESET_PULSE_NS else { return false };
        match (self.held_in_reset_since, is_low) {
            (None, false) | (Some(_), true) => return is_low,
            (None, true) => self.held_in_reset_since = Some(context.now),
            (Some(since), false) => {
                context.require(ViolationKind::ResetPulse, Wait::new(since, pulse_ns));
                self.held_in_reset_since = None;
            }
        }
        self.power_on(context.now);
        true
    }

    fn write(&mut self, transfer: Transfer, context: &mut Context) -> bool {
        self.start(transfer, context);
        match transfer {
            Transfer::Data(byte) => self.variant.write_data(&mut self.common, byte, context),
            Transfer::Instruction(byte) => self.variant.execute(&mut self.common, byte, context),
        }
        let (Transfer::Data(byte) | Transfer::Instruction(byte)) = transfer;
        self.variant.finish_write(&mut self.common, byte, context.settings);
        true
    }

    fn finish_read(&mut self, context: &mut Context) {
        self.start(Transfer::Data(self.common.memory.data_register), context);
        self.variant.finish_read(&mut self.common, context);
    }

    fn memory(&self) -> &Memory {
        &self.common.memory
    }

    fn memory_mut(&mut self) -> &mut Memory {
        &mut self.common.memory
    }

    fn state(&self) -> State {
        self.common.state()
    }

    fn extra_state(&self, settings: &Settings) -> Option<ExtraState> {
        self.variant.extra_state(&self.common, settings)
    }

    fn draw(&self, panel: &Panel, settings: &Settings, screen: &mut Screen) {
        self.variant.draw(&self.common, panel, settings, screen);
    }
}

/// The bits of an instruction, by number.
fn bits_of(byte: u8) -> impl Fn(u8) -> bool {
    move |index| byte >> index & 1 == 1
}
