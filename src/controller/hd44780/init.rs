//! The datasheet's flowchart "Initializing by Instruction".

use super::Instruction::{self, *};
use super::{DataLength, FontBank, Lines};
use crate::bus::{Enable, Properties};
use crate::controller::extra_init::ExtraInit;
use crate::controller::{Modes, Start};
use crate::raw::{Encode, InitSequence, Transfer, Wait};
use crate::{CharacterSize, CursorStyle, Switch};

const WS0010_ZERO_NIBBLES: u8 = 5;
/// Selects character mode and switches the panel's supply on.
pub(super) const WS0010_TEXT_MODE: Instruction = Other(0x17);

/// What [`RawLcd::init`](crate::raw::RawLcd::init) tells an HD44780.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Setup {
    pub(super) lines: Lines,
    pub(super) size: CharacterSize,
    /// `Some` on a WS0010.
    pub(super) ws0010: Option<FontBank>,
}

impl Setup {
    /// An HD44780 with 5x8 dots.
    pub const fn new(lines: Lines) -> Self {
        Self { lines, size: CharacterSize::Dots5x8, ws0010: None }
    }

    /// Chooses the height of the characters. With two lines, the controller ignores it.
    pub const fn with_character_size(mut self, size: CharacterSize) -> Self {
        self.size = size;
        self
    }

    /// Selects the init sequence of a WS0010 OLED. Use [`Timing::WS0010`](crate::Timing::WS0010)
    /// with it.
    pub const fn with_ws0010(mut self, font_bank: FontBank) -> Self {
        self.ws0010 = Some(font_bank);
        self
    }

    /// The flowchart up to its clear.
    #[inline]
    pub(super) fn start(
        &self,
        start: Start,
        extra: Option<&ExtraInit>,
        modes: &Modes,
        bus: Properties,
        send: &mut impl FnMut(Transfer),
    ) {
        let function_set =
            FunctionSet { data_length: DataLength::of(bus), lines: self.lines, size: self.size };
        let function_set = function_set.encode() | self.ws0010.unwrap_or_default() as u8;

        wait_for_controller(start, send);
        for _ in 0..attempts(start, bus) {
            if self.ws0010.is_some() {
                (0..WS0010_ZERO_NIBBLES)
                    .for_each(|_| send(Transfer::single_strobe(0, Wait::NoBusyFlag)));
            }
            if self.ws0010.is_none() || !bus.is_four_bit() {
                force_eight_bit_mode(function_set, send);
            }
            set_bus_width(function_set, bus, send);
        }
        if let Some(extra) = extra {
            extra.send(function_set, send);
        }
        if self.ws0010.is_some() {
            send(WS0010_TEXT_MODE.transfer());
        }
        send(display_off(start, modes).transfer());
    }
}

impl InitSequence for Setup {
    #[inline]
    fn init_sequence(&self, bus: Properties, send: &mut impl FnMut(Transfer)) {
        self.start(Start::Init, None, &Modes::DEFAULT, bus, send);
        clear_and_set_default_modes(bus, send);
    }
}

/// Waits for the supply, or in a resync for any instruction that is under way.
#[inline]
pub(crate) fn wait_for_controller(start: Start, send: &mut impl FnMut(Transfer)) {
    send(Transfer::lower_enable(if start == Start::Resync {
        Wait::Longest
    } else {
        Wait::PowerOn
    }));
}

/// How often the bus width is set. A module that is plugged in during the first attempt misses it.
/// But its busy flag then holds the driver until it is ready for the second.
#[inline]
pub(crate) fn attempts(start: Start, bus: Properties) -> u8 {
    if bus.has_busy_flag() && start.may_lack_power() { 2 } else { 1 }
}

/// Three function sets reach 8-bit mode from either mode, and from the middle of a byte. The
/// first may complete that byte as any instruction, so it gets the longest wait.
#[inline]
pub(crate) fn force_eight_bit_mode(function_set: u8, send: &mut impl FnMut(Transfer)) {
    let eight_bits = function_set | (DataLength::EightBits as u8) << 4;
    send(Transfer::single_strobe(eight_bits, Wait::Longest));
    send(Transfer::single_strobe(eight_bits, Wait::NoBusyFlag));
    send(Transfer::single_strobe(eight_bits, Wait::NoBusyFlag));
}

/// Goes from 8-bit mode to the width of the bus. After this, the busy flag can be read.
#[inline]
pub(crate) fn set_bus_width(function_set: u8, bus: Properties, send: &mut impl FnMut(Transfer)) {
    if bus.is_four_bit() {
        send(Transfer::single_strobe(function_set, Wait::NoBusyFlag));
    }
    send(Transfer::instruction(function_set, Wait::Instruction));
}

/// The flowchart's "display off". A resync leaves the text on, and hides only the cursor, which is
/// about to move.
#[inline]
pub(crate) fn display_off(start: Start, modes: &Modes) -> Instruction {
    let display = if start.clears() { Switch::Off } else { modes.display };
    DisplayControl { display, cursor: CursorStyle::Hidden }
}

/// The end of the flowchart for `raw`. The full driver sends it as ordinary updates.
#[inline]
pub(crate) fn clear_and_set_default_modes(bus: Properties, send: &mut impl FnMut(Transfer)) {
    send(ClearDisplay.transfer());
    send(entry_mode(&Modes::DEFAULT).transfer());
    display_control(&Modes::DEFAULT, bus, send);
}

#[inline]
pub(crate) fn entry_mode(modes: &Modes) -> Instruction {
    let (direction, shift) = modes.entry_mode();
    EntryModeSet { direction, shift }
}

/// On a 40x4 panel, both halves lose the cursor before one of them gets it.
#[inline]
pub(crate) fn display_control(modes: &Modes, bus: Properties, send: &mut impl FnMut(Transfer)) {
    let (display, cursor) = (modes.display, modes.drawn_cursor());
    let mut target = Enable::BOTH;
    if bus.has_second_enable() && cursor != CursorStyle::Hidden {
        send(DisplayControl { display, cursor: CursorStyle::Hidden }.transfer());
        target = modes.cursor_controller;
    }
    send(DisplayControl { display, cursor }.transfer().to(target));
}
