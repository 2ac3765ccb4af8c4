//! The HD66717 as the driver sees it.

use super::Instruction::{self, *};
use super::settings::{MAX_CONTRAST, Setting, Settings};
use super::{Setup, address_map, init};
use crate::bus::Properties;
use crate::controller::geometry::Geometry;
use crate::controller::{Address, CgramLayout, Controller, CounterEffect, DdramLine};
use crate::controller::{CommandSet, Module, Ram, Update, Variant, Wanted};
use crate::error::ensure;
use crate::raw::{Chip, ChipTiming, Encode, ExecutionTimes, Transfer};
use crate::{CharacterSize, InputError};

/// The controller of an [`Hd66717`](crate::Hd66717).
#[derive(Debug)]
pub struct Hd66717Chip {
    settings: Settings,
    last_change: Option<Setting>,
    /// The contrast that `init` goes back to.
    default_contrast: u8,
}

impl Hd66717Chip {
    pub(crate) fn change(&mut self, setting: Setting) -> Result<CounterEffect, InputError> {
        self.settings.change(setting).inspect(|_| self.last_change = Some(setting))
    }

    fn with_defaults(geometry: &Geometry, default_contrast: u8) -> Self {
        let settings = Settings::new(address_map::lines_for(geometry), default_contrast);
        Self { settings, last_change: None, default_contrast }
    }
}

impl Controller for Hd66717Chip {}

impl Chip for Hd66717Chip {
    type Instruction = Instruction;
    type Setup = Setup;
}

impl ChipTiming for Hd66717Chip {
    /// 10 and 310 clocks at 40 kHz, which is half of what the WD-C2401P seems to run at.
    fn worst_case(_: Properties) -> ExecutionTimes {
        ExecutionTimes { instruction_us: 250, data_us: 250, clear_us: 7750 }
    }
}

impl CommandSet for Hd66717Chip {
    const CAN_SHIFT: bool = false;

    fn new(module: &Module) -> Self {
        Self::with_defaults(&module.geometry, module.contrast.unwrap_or(MAX_CONTRAST))
    }

    fn check(module: &Module, bus: Properties) -> Result<(), InputError> {
        let fits = module.variant == Variant::Unnamed
            || (module.variant == Variant::EightBitHd66717 && !bus.is_four_bit());
        ensure(fits && !module.timing.is_ws0010() && !bus.is_native_serial(), InputError::Module)?;
        ensure(module.font_bank.is_none(), InputError::FontBank)?;
        ensure(module.extra_init.is_none(), InputError::ExtraInit)?;
        ensure(module.contrast.is_none_or(|it| it <= MAX_CONTRAST), InputError::Contrast)?;
        ensure(address_map::can_show(&module.geometry), InputError::Geometry)?;
        ensure(module.character_size == CharacterSize::Dots5x8, InputError::CharacterSize)
    }

    fn translate(
        &self,
        update: Update,
        wanted: &Wanted,
        bus: Properties,
        send: &mut impl FnMut(Transfer),
    ) {
        let (settings, modes) = (&self.settings, &wanted.modes);
        match update {
            Update::Start => init::start(settings, wanted.start, modes, bus, send),
            Update::ChangedSetting => {
                if let Some(setting) = self.last_change {
                    settings.send(setting, modes, send);
                }
            }
            Update::Settings => settings.send_panel_settings(modes, send),
            Update::Clear => send(ClearDisplay.transfer()),
            Update::Home => send(ReturnHome.transfer()),
            Update::EntryMode => send(settings.entry_mode(modes).transfer()),
            Update::Annunciators => {
                settings.send_annunciators(send);
                // The display control comes next, and must find the counter in DDRAM.
                if settings.draws_cursor(modes) {
                    send(ReturnHome.transfer());
                }
            }
            Update::DisplayControl | Update::HideCursor | Update::ShowCursor => {
                settings.send_cursor_and_display(modes, send);
            }
            Update::Address => {
                if let Some(offset) = wanted.counter.offset_in(Ram::Ddram) {
                    // Always both halves, because the counter keeps its high bits otherwise.
                    send(SetDdramAddressHigh(offset).transfer());
                    send(SetDdramAddressLow(offset).transfer());
                } else if let Some(offset) = wanted.counter.offset_in(Ram::Cgram) {
                    send(SetCgramAddress(offset).transfer());
                } else if let Some(offset) = wanted.counter.offset_in(Ram::Segram) {
                    send(settings.icon_address(offset).transfer());
                }
            }
            Update::Sleep => settings.send_sleep(send),
            // It has no such instructions.
            Update::DisplayShift | Update::CursorLeft | Update::CursorRight => {}
            Update::EndOfStart => {}
        }
    }

    fn cgram(&self) -> CgramLayout {
        CgramLayout::FourSlots
    }

    fn has_ddram_at(&self, address: u8, _: &Geometry) -> bool {
        address_map::has_cell(address)
    }

    fn line_at(&self, address: u8) -> DdramLine {
        address_map::line_at(address)
    }

    fn address_after(&self, address: Address) -> u8 {
        match address.ram {
            Ram::Ddram => address_map::next_cell(address.offset),
            _ => address.next().offset,
        }
    }

    fn restore_defaults(&mut self, geometry: &Geometry) {
        *self = Self::with_defaults(geometry, self.default_contrast);
    }

    fn wake(&mut self) {
        self.settings.wake();
    }

    fn can_resync(bus: Properties) -> bool {
        bus.has_reset() || !bus.is_four_bit()
    }

    fn is_asleep(&self) -> bool {
        self.settings.is_asleep()
    }

    fn has_own_cursor(&self) -> bool {
        self.settings.has_own_cursor()
    }

    fn sends_icons_at_start(&self) -> bool {
        true
    }

    fn on_own_clock(&self, transfer: Transfer) -> Transfer {
        if self.settings.has_quarter_clock() { transfer.on_quarter_clock() } else { transfer }
    }
}
