//! What the driver asks of every controller, whatever instructions that takes.

use super::Address;
use crate::bus::Enable;
use crate::{CursorStyle, Direction, Switch, TextDirection};

/// Each controller turns a command into its own instructions.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Command {
    /// The init sequence. It sends every mode and setting, and no address.
    Start(StartPlan),
    /// Sends the controller's own settings again, in a way that cannot be seen.
    RefreshSettings,
    /// Sends the one of the controller's own settings that has just been changed.
    ChangedSetting,
    Clear,
    Home,
    ShiftDisplay(Direction),
    EntryMode,
    DisplayControl,
    ShiftCursor(Direction),
    SetAddress(Address),
    /// Enters the power-saving mode that has been chosen, if any.
    Sleep,
}

/// One run of the init sequence.
#[derive(Clone, Copy, Debug)]
pub(crate) struct StartPlan {
    pub start: Start,
    /// The application has asked for a return home, so it is sent even after a clear.
    pub with_home: bool,
}

impl StartPlan {
    pub const INIT: Self = Self { start: Start::Init, with_home: false };
}

/// How much of the init sequence is needed. Each includes the ones before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Start {
    /// Finds the nibble phase and restores the modes. The text stays.
    Resync,
    /// First waits for the module's supply, which may have just come back.
    Recovery,
    /// Also clears the screen.
    Init,
    /// An init after a call that failed.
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

/// The modes that every controller has.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))] // So that a copy is two words, and not a call of `memcpy`.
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
