//! The HD44780 as the driver sees it.

use super::Instruction::{self, *};
use super::address_map::AddressMap;
use super::init::{WS0010_TEXT_MODE, display_control, entry_mode};
use super::{FontBank, Lines, Setup};
use crate::bus::Properties;
use crate::controller::extra_init::ExtraInit;
use crate::controller::geometry::Geometry;
use crate::controller::{Address, CgramLayout, Controller, DdramLine};
use crate::controller::{CommandSet, Module, Ram, Update, Variant, Wanted};
use crate::error::ensure;
use crate::raw::{Chip, ChipTiming, Encode, ExecutionTimes, Transfer};
use crate::{CharacterSize, Direction, InputError};

/// The SPLC780D1's stated maxima from -20 to 75 °C.
const SLOWEST_PARALLEL: ExecutionTimes =
    ExecutionTimes { instruction_us: 100, data_us: 100, clear_us: 4100 };
/// An AiP31068 at 190 kHz. A clear is rare, so it keeps the longer time.
const SLOWEST_SERIAL: ExecutionTimes =
    ExecutionTimes { instruction_us: 56, data_us: 62, ..SLOWEST_PARALLEL };

/// The controller of an [`Hd44780`](crate::Hd44780).
#[derive(Debug)]
pub struct Hd44780Chip {
    size: CharacterSize,
    /// `Some` on a WS0010.
    ws0010: Option<FontBank>,
    map: AddressMap,
    extra_init: Option<&'static ExtraInit>,
    /// `Some` for a WS0010 or an `ExtraInit`, so that other programs do not link their code.
    for_clone: Option<TranslateForClone>,
}

type TranslateForClone = fn(&Hd44780Chip, Update, &Wanted, Properties, &mut dyn FnMut(Transfer));

impl Hd44780Chip {
    fn setup(&self, ws0010: Option<FontBank>) -> Setup {
        Setup { lines: self.map.lines(), size: self.size, ws0010 }
    }

    fn translate_for_clone(
        &self,
        update: Update,
        wanted: &Wanted,
        bus: Properties,
        mut send: &mut dyn FnMut(Transfer),
    ) {
        if update == Update::Start {
            self.setup(self.ws0010).start(
                wanted.start,
                self.extra_init,
                &wanted.modes,
                bus,
                &mut send,
            );
        } else if self.ws0010.is_some() {
            send(WS0010_TEXT_MODE.transfer());
        }
    }
}

impl Controller for Hd44780Chip {}

impl Chip for Hd44780Chip {
    type Instruction = Instruction;
    type Setup = Setup;
}

impl ChipTiming for Hd44780Chip {
    #[inline]
    fn worst_case(bus: Properties) -> ExecutionTimes {
        if bus.is_native_serial() { SLOWEST_SERIAL } else { SLOWEST_PARALLEL }
    }
}

impl CommandSet for Hd44780Chip {
    const CAN_SHIFT: bool = true;

    #[inline]
    fn new(module: &Module) -> Self {
        let is_clone = module.timing.is_ws0010() || module.extra_init.is_some();
        Self {
            size: module.character_size,
            ws0010: module.timing.is_ws0010().then_some(module.font_bank.unwrap_or_default()),
            map: AddressMap::of(&module.geometry),
            extra_init: module.extra_init,
            for_clone: if is_clone { Some(Self::translate_for_clone) } else { None },
        }
    }

    #[inline]
    fn check(module: &Module, _: Properties) -> Result<(), InputError> {
        let is_tall = module.character_size == CharacterSize::Dots5x10;
        let has_one_line = AddressMap::lines_for(&module.geometry) == Lines::One;
        ensure(matches!(module.variant, Variant::Unnamed | Variant::Hd44780), InputError::Module)?;
        ensure(module.font_bank.is_none() || module.timing.is_ws0010(), InputError::FontBank)?;
        ensure(!module.extra_init.is_some_and(ExtraInit::is_too_long), InputError::ExtraInit)?;
        ensure(module.contrast.is_none(), InputError::Contrast)?;
        ensure(!is_tall || has_one_line, InputError::CharacterSize)
    }

    fn translate(
        &self,
        update: Update,
        wanted: &Wanted,
        bus: Properties,
        send: &mut impl FnMut(Transfer),
    ) {
        match (update, self.for_clone) {
            (Update::Start | Update::Settings, Some(for_clone)) => {
                for_clone(self, update, wanted, bus, send);
            }
            (Update::Start, None) => {
                self.setup(None).start(wanted.start, None, &wanted.modes, bus, send)
            }
            _ => translate_basic(update, wanted, bus, send),
        }
    }

    fn cgram(&self) -> CgramLayout {
        match self.size {
            CharacterSize::Dots5x8 => CgramLayout::EightSlots,
            CharacterSize::Dots5x10 => CgramLayout::Tall,
        }
    }

    fn has_ddram_at(&self, address: u8, geometry: &Geometry) -> bool {
        self.map.has_ddram_at(address, geometry)
    }

    fn line_at(&self, address: u8) -> DdramLine {
        self.map.line_at(address)
    }

    #[inline]
    fn address_after(&self, address: Address) -> u8 {
        self.map.address_after(address)
    }
}

/// The updates that are the same on every controller that extends the HD44780.
#[inline]
pub(in crate::controller) fn translate_basic(
    update: Update,
    Wanted { modes, counter, shift_steps, .. }: &Wanted,
    bus: Properties,
    send: &mut impl FnMut(Transfer),
) {
    send(match update {
        Update::Clear => ClearDisplay.transfer(),
        Update::Home => ReturnHome.transfer(),
        Update::EntryMode => entry_mode(modes).transfer(),
        Update::DisplayControl | Update::HideCursor | Update::ShowCursor => {
            return display_control(modes, bus, send);
        }
        Update::DisplayShift if *shift_steps > 0 => DisplayShift(Direction::Left).transfer(),
        Update::DisplayShift if *shift_steps < 0 => DisplayShift(Direction::Right).transfer(),
        Update::CursorLeft => CursorShift(Direction::Left).transfer(),
        Update::CursorRight => CursorShift(Direction::Right).transfer(),
        Update::Address => match (counter.offset_in(Ram::Ddram), counter.offset_in(Ram::Cgram)) {
            (Some(offset), _) => SetDdramAddress(offset).transfer(),
            (_, Some(offset)) => SetCgramAddress(offset).transfer(),
            _ => return,
        },
        _ => return,
    });
}
