//! The HD66717's start-up. No flowchart could be had, so it follows firmware that is known to work.

use embedded_hal::digital::PinState;

use super::Instruction::*;
use super::address_map::MAX_SHOWN_LINES;
use super::settings::{MAX_CONTRAST, Settings};
use crate::InputError;
use crate::bus::Properties;
use crate::controller::{Modes, Start};
use crate::error::ensure;
use crate::raw::{Encode, InitSequence, Transfer, Wait};

/// What [`RawLcd::init`](crate::raw::RawLcd::init) tells an HD66717.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Setup {
    lines: u8,
}

impl Setup {
    /// Drives 1 to 4 `lines` of 12 cells, at the darkest contrast. A WD-C2401P has two.
    ///
    /// # Errors
    ///
    /// [`InputError::Line`] for any other number of lines.
    pub fn new(lines: u8) -> Result<Self, InputError> {
        ensure((1..=MAX_SHOWN_LINES).contains(&lines), InputError::Line).map(|()| Self { lines })
    }
}

impl InitSequence for Setup {
    fn init_sequence(&self, bus: Properties, send: &mut impl FnMut(Transfer)) {
        let (settings, modes) = (Settings::new(self.lines, MAX_CONTRAST), &Modes::DEFAULT);
        start(&settings, Start::Init, modes, bus, send);
        send(ClearDisplay.transfer());
        send(settings.entry_mode(modes).transfer());
        settings.send_annunciators(send);
        settings.send_cursor_and_display(modes, send);
        // The annunciators have taken the address counter out of DDRAM.
        send(ReturnHome.transfer());
    }
}

/// The start-up as far as its clear.
pub(super) fn start(
    settings: &Settings,
    start: Start,
    modes: &Modes,
    bus: Properties,
    send: &mut impl FnMut(Transfer),
) {
    send(Transfer::lower_enable(if start == Start::Resync {
        Wait::NoBusyFlag
    } else {
        Wait::PowerOn
    }));
    // A reset blanks the screen, but nothing else finds the nibble phase of a 4-bit bus.
    if bus.has_reset() && (start.clears() || bus.is_four_bit()) {
        send(Transfer::set_reset(PinState::Low, Wait::Oscillator));
    }
    // A reset takes about 1,000 clocks, which is less than a clear on the divided clock.
    send(Transfer::set_reset(PinState::High, Wait::Longest).on_quarter_clock());
    send(StartOscillator.transfer());
    settings.send_panel_settings(modes, send);
    if start != Start::Init {
        // The cursor is about to move, so it is hidden first.
        send(settings.cursor_control(modes).transfer());
    }
}
