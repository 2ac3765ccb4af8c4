//! The US2066 as the driver sees it.

use core::convert::Infallible;

use super::function_sets::FunctionSets;
use super::init::Setup;
use super::{Options, Regulator, SegmentPins};
use crate::InputError;
use crate::bus::Properties;
use crate::controller::geometry::Geometry;
use crate::controller::hd44780::address_map::AddressMap;
use crate::controller::hd44780::chip::translate_basic;
use crate::controller::{Address, CgramLayout, Controller, CounterEffect, DdramLine};
use crate::controller::{CommandSet, Hd44780Chip, Module, Update, Variant, Wanted, hd44780};
use crate::error::ensure;
use crate::raw::{Chip, ChipTiming, ExecutionTimes, InitSequence, Transfer};

/// What the controller has after a reset.
const DEFAULT_CONTRAST: u8 = 0x7F;
/// Modules with two rows run in four-line mode too.
const MAP: AddressMap = AddressMap::FOUR_LINES;

/// The controller of a [`Us2066`](crate::Us2066).
#[derive(Debug)]
pub struct Us2066Chip {
    setup: Setup,
    /// The contrast that `init` goes back to.
    default_contrast: u8,
}

impl Us2066Chip {
    pub(crate) fn set_contrast(&mut self, contrast: u8) -> CounterEffect {
        self.setup.contrast = contrast;
        CounterEffect::Kept
    }
}

impl Controller for Us2066Chip {}

/// The module [`raw`](crate::raw) has no init for this controller.
impl Chip for Us2066Chip {
    type Instruction = hd44780::Instruction;
    type Setup = Infallible;
}

impl InitSequence for Infallible {
    fn init_sequence(&self, _: Properties, _: &mut impl FnMut(Transfer)) {
        match *self {}
    }
}

impl ChipTiming for Us2066Chip {
    const PART_ID: Option<u8> = Some(0x21);
    const MAY_NEED_DUMMY_READ: bool = true;

    /// The datasheet gives no times. Other drivers wait no longer than for an HD44780.
    fn worst_case(bus: Properties) -> ExecutionTimes {
        Hd44780Chip::worst_case(bus)
    }
}

impl CommandSet for Us2066Chip {
    const CAN_SHIFT: bool = true;

    fn new(module: &Module) -> Self {
        let options = match module.variant {
            Variant::Us2066(options) => options,
            // `check` refuses this module, so these are never sent.
            _ => Options { regulator: Regulator::On, segment_pins: SegmentPins::Alternating },
        };
        let contrast = module.contrast.unwrap_or(DEFAULT_CONTRAST);
        let extra_init = module.extra_init;
        let function_sets = extra_init.map_or(FunctionSets::PLAIN, FunctionSets::after);
        let setup = Setup { options, contrast, extra_init, function_sets };
        Self { setup, default_contrast: contrast }
    }

    fn check(module: &Module, bus: Properties) -> Result<(), InputError> {
        // No instruction sets the width of the bus, so none can find the nibble phase.
        let fits = matches!(module.variant, Variant::Us2066(_)) && !bus.is_four_bit();
        ensure(fits, InputError::Module)?;
        module.check_for_extended_hd44780()
    }

    fn translate(
        &self,
        update: Update,
        wanted: &Wanted,
        bus: Properties,
        send: &mut impl FnMut(Transfer),
    ) {
        match update {
            Update::Start => self.setup.start(wanted.start, &wanted.modes, send),
            Update::Settings => self.setup.send_settings(send),
            Update::ChangedSetting => self.setup.send_contrast(send),
            _ => translate_basic(update, wanted, bus, send),
        }
    }

    fn cgram(&self) -> CgramLayout {
        CgramLayout::EightSlots
    }

    fn has_ddram_at(&self, address: u8, geometry: &Geometry) -> bool {
        MAP.has_ddram_at(address, geometry)
    }

    fn line_at(&self, address: u8) -> DdramLine {
        MAP.line_at(address)
    }

    fn address_after(&self, address: Address) -> u8 {
        MAP.address_after(address)
    }

    fn restore_defaults(&mut self, _: &Geometry) {
        self.setup.contrast = self.default_contrast;
    }
}
