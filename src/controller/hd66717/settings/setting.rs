//! One change of the settings, and the values that it may have.

use crate::controller::hd66717::address_map;
use crate::error::ensure;
use crate::{InputError, Switch};

pub(crate) const MAX_CONTRAST: u8 = 15;
const DOT_ROWS: u8 = 8;
const ANNUNCIATOR_COUNT: u8 = 10;

/// The state of one of the HD66717's annunciators.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Annunciator {
    /// Dark.
    Off,
    /// Lit.
    On,
    /// Blinking.
    Blink,
}

/// The HD66717's system clock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Clock {
    /// The oscillator's frequency.
    #[default]
    Full,
    /// A quarter of it.
    Quarter,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PowerMode {
    Awake,
    Sleep,
    Standby,
}

/// One change of the settings.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Setting {
    Contrast(u8),
    Lines(u8),
    DoubleHeight { line: u8, doubled: Switch },
    Scroll { line: u8, dot_row: u8 },
    Clock(Clock),
    Booster(Switch),
    InvertingCursor(Switch),
    LineCursor(Switch),
    SegmentDisplay(Switch),
    AnnunciatorDisplay(Switch),
    Annunciator { index: u8, state: Annunciator },
    PowerMode(PowerMode),
}

pub(super) fn check(setting: Setting) -> Result<(), InputError> {
    match setting {
        Setting::Contrast(contrast) => ensure(contrast <= MAX_CONTRAST, InputError::Contrast),
        Setting::Lines(lines) => {
            ensure((1..=address_map::MAX_SHOWN_LINES).contains(&lines), InputError::Line)
        }
        Setting::DoubleHeight { line, .. } => ensure(line < 3, InputError::Line),
        Setting::Scroll { line, dot_row } => {
            ensure(line < address_map::LINES && dot_row < DOT_ROWS, InputError::Line)
        }
        Setting::Annunciator { index, .. } => {
            ensure(index < ANNUNCIATOR_COUNT, InputError::Annunciator)
        }
        _ => Ok(()),
    }
}
