//! The init flowchart of the ST7032 and ST7036.

use super::Instruction::{self, *};
use super::InstructionTable::{self, *};
use super::{Power, Supply};
use crate::Switch;
use crate::bus::Properties;
use crate::controller::extra_init::ExtraInit;
use crate::controller::hd44780::init as hd44780;
use crate::controller::hd44780::{DataLength, Lines};
use crate::controller::{Modes, Start};
use crate::raw::{Encode, InitSequence, Transfer, Wait};

const ICON_BITS: u8 = 0b1_1111;

/// The rows of the panel, and which of them are joined into one of double height.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Layout {
    /// One row.
    OneLine,
    /// Two rows, at DDRAM addresses 0x00 and 0x40.
    TwoLines,
    /// A panel of two rows that shows one row of double height.
    TwoLinesJoined,
    /// Three rows on an ST7036, at 0x00, 0x10 and 0x20.
    ThreeLines,
    /// A panel of three rows whose upper two are joined.
    ThreeLinesUpperJoined,
    /// A panel of three rows whose lower two are joined.
    ThreeLinesLowerJoined,
}

impl Layout {
    pub(super) fn has_three_lines(self) -> bool {
        matches!(self, Self::ThreeLines | Self::ThreeLinesUpperJoined | Self::ThreeLinesLowerJoined)
    }

    pub(super) fn lines(self) -> Lines {
        if matches!(self, Self::OneLine | Self::TwoLinesJoined) { Lines::One } else { Lines::Two }
    }

    fn has_double_height(self) -> bool {
        !matches!(self, Self::OneLine | Self::TwoLines | Self::ThreeLines)
    }
}

/// What [`RawLcd::init`](crate::raw::RawLcd::init) tells an ST7032 or ST7036.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Setup {
    pub(super) layout: Layout,
    pub(super) power: Power,
    pub(super) icons: Switch,
}

impl Setup {
    /// A panel with this `layout` and drive voltage, and with its icons off.
    pub const fn new(layout: Layout, power: Power) -> Self {
        Self { layout, power, icons: Switch::Off }
    }

    /// The flowchart up to its clear.
    ///
    /// Its first instructions are function sets, so it is safe after a call that stopped in any
    /// table.
    pub(super) fn start(
        &self,
        start: Start,
        icon_ram: &[u8],
        extra: Option<&ExtraInit>,
        modes: &Modes,
        bus: Properties,
        send: &mut impl FnMut(Transfer),
    ) {
        let function_set = self.function_set(Table0, bus).encode();

        hd44780::wait_for_controller(start, send);
        if bus.is_four_bit() {
            send(Transfer::complete_half_byte());
        }
        for _ in 0..hd44780::attempts(start, bus) {
            hd44780::force_eight_bit_mode(function_set, send);
            hd44780::set_bus_width(function_set, bus, send);
        }
        if let Some(extra) = extra {
            extra.send(function_set, send);
        }
        // A resync finds the drive voltage stable already.
        let follower_wait = if start == Start::Resync { Wait::Instruction } else { Wait::Follower };
        let display_off = hd44780::display_off(start, modes).transfer();
        self.send_drive_voltage(follower_wait, bus, send);
        if start != Start::Init && !icon_ram.is_empty() {
            // A cursor would follow the address counter into the icon RAM. This cannot come any
            // sooner, because it may switch the display on.
            send(display_off);
        }
        self.send_icons_and_height(icon_ram, bus, send);
        send(display_off);
    }

    /// Everything in tables 1 and 2.
    pub(super) fn send_settings(
        &self,
        icon_ram: &[u8],
        bus: Properties,
        send: &mut impl FnMut(Transfer),
    ) {
        self.send_drive_voltage(Wait::Instruction, bus, send);
        self.send_icons_and_height(icon_ram, bus, send);
    }

    /// It ends in table 1.
    fn send_drive_voltage(
        &self,
        follower_wait: Wait,
        bus: Properties,
        send: &mut impl FnMut(Transfer),
    ) {
        let Self { layout, power, .. } = *self;
        let follower = FollowerControl { follower: Switch::On, gain: power.gain };

        send(self.function_set(Table1, bus).transfer());
        send(BiasSet { bias: power.bias, three_lines: layout.has_three_lines().into() }.transfer());
        self.send_contrast(send);
        send(Transfer::instruction(follower.encode(), follower_wait));
    }

    /// Needs table 1, and ends in table 0.
    fn send_icons_and_height(
        &self,
        icon_ram: &[u8],
        bus: Properties,
        send: &mut impl FnMut(Transfer),
    ) {
        let layout = self.layout;
        send_icons(0, icon_ram, send);
        if layout.has_three_lines() && layout.has_double_height() {
            let upper = (layout == Layout::ThreeLinesUpperJoined).into();
            send(self.function_set(Table2, bus).transfer());
            send(DoubleHeightPosition { upper }.transfer());
        }
        send(self.function_set(Table0, bus).transfer());
    }

    /// Needs table 1. The contrast shares an instruction with the booster and the icon switch.
    pub(super) fn send_contrast(&self, send: &mut impl FnMut(Transfer)) {
        let Power { supply, contrast, .. } = self.power;
        let booster = (supply == Supply::V3_3).into();
        send(ContrastSet(contrast).transfer());
        send(PowerIconContrast { icons: self.icons, booster, contrast }.transfer());
    }

    pub(super) fn function_set(&self, table: InstructionTable, bus: Properties) -> Instruction {
        let (lines, double_height) = (self.layout.lines(), self.layout.has_double_height().into());
        FunctionSet { data_length: DataLength::of(bus), lines, double_height, table }
    }
}

/// Needs table 1. Each byte gets its own address, so the entry mode does not matter.
pub(super) fn send_icons(first_address: u8, icon_ram: &[u8], send: &mut impl FnMut(Transfer)) {
    for (&icons, address) in icon_ram.iter().zip(first_address..=u8::MAX) {
        send(SetIconAddress(address).transfer());
        send(Transfer::write_data(icons & ICON_BITS));
    }
}

impl InitSequence for Setup {
    fn init_sequence(&self, bus: Properties, send: &mut impl FnMut(Transfer)) {
        self.start(Start::Init, &[], None, &Modes::DEFAULT, bus, send);
        hd44780::clear_and_set_default_modes(bus, send);
    }
}
