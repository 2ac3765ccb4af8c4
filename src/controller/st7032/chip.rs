//! The ST7032 and ST7036 as the driver sees them.

use super::InstructionTable::{Table0, Table1};
use super::init::send_icons;
use super::power::MAX_CONTRAST;
use super::{IconRam, Instruction, Layout, Options, Power, Setup, Supply};
use crate::bus::Properties;
use crate::controller::extra_init::ExtraInit;
use crate::controller::geometry::Geometry;
use crate::controller::hd44780::Lines;
use crate::controller::hd44780::address_map::AddressMap;
use crate::controller::hd44780::chip::translate_basic;
use crate::controller::{Address, CgramLayout, Controller, CounterEffect, DdramLine};
use crate::controller::{CommandSet, Module, Update, Wanted};
use crate::error::ensure;
use crate::raw::{Chip, ChipTiming, Encode, ExecutionTimes, Transfer};
use crate::{InputError, Switch};

/// Three lines of 16 cells, at 0x00, 0x10 and 0x20.
const THREE_LINE_LENGTH: u8 = 16;
/// One line of double height has 40 cells.
const JOINED_LINE_LENGTH: u8 = 40;

/// The controller of an [`St7032`](crate::St7032).
#[derive(Debug)]
pub struct St7032Chip {
    setup: Setup,
    /// The contrast and the icons that `init` goes back to.
    default_contrast: u8,
    default_icons: Option<IconRam>,
    /// A shadow copy, because neither a clear nor power-on gives this RAM a known value.
    icon_ram: IconRam,
    /// The bytes of the icon RAM that the last change needs to be sent.
    changed_icons: (u8, u8),
    map: AddressMap,
    extra_init: Option<&'static ExtraInit>,
}

impl St7032Chip {
    pub(crate) fn set_contrast(&mut self, contrast: u8) -> Result<CounterEffect, InputError> {
        ensure(contrast <= MAX_CONTRAST, InputError::Contrast)?;
        self.setup.power.contrast = contrast;
        self.changed_icons = (0, 0);
        Ok(CounterEffect::Kept)
    }

    pub(crate) fn set_icon_display(&mut self, icons: Switch) -> CounterEffect {
        self.setup.icons = icons;
        self.changed_icons = (0, self.shown_icons().len() as u8);
        CounterEffect::Moved
    }

    pub(crate) fn set_icons(
        &mut self,
        address: u8,
        icons: u8,
    ) -> Result<CounterEffect, InputError> {
        let byte = self.icon_ram.get_mut(usize::from(address)).ok_or(InputError::Address)?;
        *byte = icons;
        self.changed_icons = (address, address + 1);
        Ok(CounterEffect::Moved)
    }

    /// While the icons are off, their RAM is not worth sending.
    fn shown_icons(&self) -> &[u8] {
        if self.setup.icons.is_on() { &self.icon_ram } else { &[] }
    }

    fn send_change(&self, bus: Properties, send: &mut impl FnMut(Transfer)) {
        let (first, end) = self.changed_icons;
        send(self.setup.function_set(Table1, bus).transfer());
        send_icons(first, self.icon_ram.get(first.into()..end.into()).unwrap_or_default(), send);
        self.setup.send_contrast(send);
        send(self.setup.function_set(Table0, bus).transfer());
    }
}

/// The layout that shows every cell of the module, if there is one.
fn layout_of(module: &Module) -> Option<Layout> {
    let geometry = &module.geometry;
    let has_one_line = AddressMap::lines_for(geometry) == Lines::One;
    let fits_three_lines = geometry.addresses().all(|address| address < 3 * THREE_LINE_LENGTH);
    match (geometry.rows(), module.st7032().double_height) {
        (1, None) if has_one_line => Some(Layout::OneLine),
        (3, None) if fits_three_lines => Some(Layout::ThreeLines),
        (1 | 2 | 4, None) => Some(Layout::TwoLines),
        (1, Some(0)) if has_one_line => Some(Layout::TwoLinesJoined),
        (2, Some(0)) if fits_three_lines => Some(Layout::ThreeLinesUpperJoined),
        (2, Some(1)) if fits_three_lines => Some(Layout::ThreeLinesLowerJoined),
        _ => None,
    }
}

impl Controller for St7032Chip {}

impl Chip for St7032Chip {
    type Instruction = Instruction;
    type Setup = Setup;
}

impl ChipTiming for St7032Chip {
    const COMPLETES_HALF_BYTES: bool = true;

    /// 26.3 us and 1.08 ms at 380 kHz, scaled to the slowest oscillator of 350 kHz.
    fn worst_case(_: Properties) -> ExecutionTimes {
        ExecutionTimes { instruction_us: 29, data_us: 29, clear_us: 1200 }
    }
}

impl CommandSet for St7032Chip {
    const CAN_SHIFT: bool = true;

    fn new(module: &Module) -> Self {
        // `check` refuses a module that needs either stand-in, so they are never sent.
        let layout = layout_of(module).unwrap_or(Layout::TwoLines);
        let power = module.st7032().power.unwrap_or(Power::known(Supply::V5, 0, 0));
        let map = match layout {
            Layout::OneLine | Layout::TwoLines => AddressMap::of(&module.geometry),
            Layout::TwoLinesJoined => AddressMap::new(0x80, JOINED_LINE_LENGTH),
            _ => AddressMap::new(THREE_LINE_LENGTH, THREE_LINE_LENGTH),
        };
        let mut chip = Self {
            setup: Setup::new(layout, power),
            default_contrast: module.contrast.unwrap_or(power.contrast),
            default_icons: module.st7032().icons,
            icon_ram: IconRam::default(),
            changed_icons: (0, 0),
            map,
            extra_init: module.extra_init,
        };
        chip.restore_defaults(&module.geometry);
        chip
    }

    fn check(module: &Module, _: Properties) -> Result<(), InputError> {
        let Options { power, double_height, .. } = module.st7032();
        let wrong_layout =
            if double_height.is_some() { InputError::Line } else { InputError::Geometry };
        ensure(power.is_some(), InputError::Module)?;
        module.check_for_extended_hd44780()?;
        ensure(layout_of(module).is_some(), wrong_layout)?;
        ensure(module.contrast.is_none_or(|it| it <= MAX_CONTRAST), InputError::Contrast)
    }

    fn translate(
        &self,
        update: Update,
        wanted: &Wanted,
        bus: Properties,
        send: &mut impl FnMut(Transfer),
    ) {
        let icons = self.shown_icons();
        match update {
            Update::Start => {
                self.setup.start(wanted.start, icons, self.extra_init, &wanted.modes, bus, send);
            }
            Update::Settings => self.setup.send_settings(icons, bus, send),
            Update::ChangedSetting => self.send_change(bus, send),
            _ => translate_basic(update, wanted, bus, send),
        }
    }

    fn cgram(&self) -> CgramLayout {
        CgramLayout::EightSlots
    }

    fn has_ddram_at(&self, address: u8, geometry: &Geometry) -> bool {
        match self.setup.layout {
            Layout::TwoLinesJoined => address < JOINED_LINE_LENGTH,
            layout if layout.has_three_lines() => address < 3 * THREE_LINE_LENGTH,
            _ => self.map.has_ddram_at(address, geometry),
        }
    }

    fn line_at(&self, address: u8) -> DdramLine {
        self.map.line_at(address)
    }

    fn address_after(&self, address: Address) -> u8 {
        self.map.address_after(address)
    }

    fn sends_icons_at_start(&self) -> bool {
        self.setup.icons.is_on()
    }

    fn restore_defaults(&mut self, _: &Geometry) {
        self.setup.power.contrast = self.default_contrast;
        self.setup.icons = self.default_icons.is_some().into();
        self.icon_ram = self.default_icons.unwrap_or_default();
    }
}
