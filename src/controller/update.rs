//! What the driver wants of every controller, and the updates that tell the controller so.

use super::{Address, Ram};
use crate::bus::Enable;
use crate::{CursorStyle, Switch, TextDirection};

/// A part of the [`Wanted`] state. Each controller turns it into its own instructions.
///
/// Updates are sent in this order. From `Start` to `DisplayControl`, it is the order of the
/// datasheet's init flowchart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Update {
    /// The init flowchart up to its clear. It includes the controller's own settings.
    Start,
    /// A display control that comes before the settings and `Home`, which move the address counter.
    HideCursor,
    /// The one of the controller's own settings that has just been changed.
    ChangedSetting,
    /// All the controller's own settings, in a way that cannot be seen.
    Settings,
    Clear,
    Home,
    EntryMode,
    #[cfg(feature = "hd66717")]
    Annunciators,
    DisplayControl,
    /// One step of the display shift.
    DisplayShift,
    CursorLeft,
    CursorRight,
    Address,
    /// Draws a cursor again that was hidden while the address counter was elsewhere.
    ShowCursor,
    /// It has no instruction. While it is pending, a start is not complete.
    EndOfStart,
    /// Last, because a sleeping controller takes nothing else.
    #[cfg(feature = "hd66717")]
    Sleep,
}

impl Update {
    pub const IN_ORDER: &[Self] = &[
        Self::Start,
        Self::HideCursor,
        Self::ChangedSetting,
        Self::Settings,
        Self::Clear,
        Self::Home,
        Self::EntryMode,
        #[cfg(feature = "hd66717")]
        Self::Annunciators,
        Self::DisplayControl,
        Self::DisplayShift,
        Self::CursorLeft,
        Self::CursorRight,
        Self::Address,
        Self::ShowCursor,
        Self::EndOfStart,
        #[cfg(feature = "hd66717")]
        Self::Sleep,
    ];
}

/// How much of the init flowchart is needed. Of two that are due, the later one is sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Start {
    /// Finds the nibble phase and restores the modes. The text stays.
    Resync,
    /// First waits for the module's supply, which may have just come back.
    Recovery,
    /// Waits for the supply too, and clears the screen.
    Init,
    /// An init after a call that failed, or with a cursor to hide before it sends icons.
    InitAgain,
}

impl Start {
    pub fn clears(self) -> bool {
        self >= Self::Init
    }

    /// Whether the module may have been unplugged, and may be plugged in at any moment.
    pub fn may_lack_power(self) -> bool {
        matches!(self, Self::Recovery | Self::InitAgain)
    }
}

/// The state that the controller has once every pending update has been sent.
#[derive(Debug)]
pub(crate) struct Wanted {
    pub modes: Modes,
    pub counter: Counter,
    /// What [`Update::Start`] stands for.
    pub start: Start,
    /// The steps of [`Update::DisplayShift`] that are still to be sent. Positive is to the left.
    pub shift_steps: i8,
}

/// The address counter. A read straight after a write gives an old value, so a change of direction
/// needs a new address, just as a change of place does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Counter(u16);

/// It is packed into one number, because it is compared for nearly every transfer.
impl Counter {
    pub const UNKNOWN: Self = Self(0);
    const READING: u16 = 0x8000;

    pub const fn writing(Address { ram, offset }: Address) -> Self {
        Self(u16::from_le_bytes([offset, 1 + ram as u8]))
    }

    pub const fn reading(address: Address) -> Self {
        Self(Self::writing(address).0 | Self::READING)
    }

    /// Its offset, if it is in `ram`.
    pub fn offset_in(self, ram: Ram) -> Option<u8> {
        let [offset, kind] = (self.0 & !Self::READING).to_le_bytes();
        (kind == 1 + ram as u8).then_some(offset)
    }
}

/// The modes that every controller has.
#[derive(Clone, Copy, Debug)]
#[repr(align(2))] // So that a copy is not a call of `memcpy`.
pub(crate) struct Modes {
    pub display: Switch,
    pub cursor: CursorStyle,
    /// The controller that may draw the cursor: one half of a 40x4 panel. It is `Enable::LOW`,
    /// which is no controller, while the cursor is suspended.
    pub cursor_controller: Enable,
    pub direction: TextDirection,
    pub autoscroll: Switch,
    /// The controller has left-to-right and no autoscroll for now, for a plain access to RAM.
    pub is_entry_mode_suspended: bool,
}

impl Modes {
    pub const DEFAULT: Self = Self {
        display: Switch::On,
        cursor: CursorStyle::Hidden,
        cursor_controller: Enable::FIRST,
        direction: TextDirection::LeftToRight,
        autoscroll: Switch::Off,
        is_entry_mode_suspended: false,
    };

    /// The direction and the autoscroll that the controller is to have just now.
    pub fn entry_mode(&self) -> (TextDirection, Switch) {
        match self.is_entry_mode_suspended {
            true => (TextDirection::LeftToRight, Switch::Off),
            false => (self.direction, self.autoscroll),
        }
    }

    /// The style in which the cursor is drawn just now.
    pub fn drawn_cursor(&self) -> CursorStyle {
        if self.may_draw_cursor() { self.cursor } else { CursorStyle::Hidden }
    }

    pub fn may_draw_cursor(&self) -> bool {
        self.cursor_controller != Enable::LOW
    }
}
