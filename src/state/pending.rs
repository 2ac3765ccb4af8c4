//! The wanted state of the controller, and the updates of it that are still to be sent.

use crate::bus::Properties;
use crate::controller::{Address, Controller, Counter, Modes, Ram, Start, Update, Wanted};
use crate::raw::Transfer;

/// Only this type changes the wanted state. Each change adds its update, except in the `note_`
/// methods, which record what the controller does by itself.
#[derive(Debug)]
pub struct Pending {
    /// One bit for each update.
    updates: u16,
    /// How many transfers of the first update have been sent.
    transfers_sent: u8,
    wanted: Wanted,
    /// How many cells the display is to be shifted to the left, the shorter way round its line.
    shift: i8,
}

const fn bit(update: Update) -> u16 {
    1 << update as u16
}

/// What a start sends besides its clear or its return home.
const START: u16 = bit(Update::Start) | MODES | bit(Update::EndOfStart);
#[cfg(not(feature = "hd66717"))]
const MODES: u16 = bit(Update::EntryMode) | bit(Update::DisplayControl);
#[cfg(feature = "hd66717")]
const MODES: u16 = bit(Update::EntryMode) | bit(Update::Annunciators) | bit(Update::DisplayControl);

impl Pending {
    pub const INIT: Self = Self {
        updates: START | bit(Update::Clear),
        transfers_sent: 0,
        shift: 0,
        wanted: Wanted {
            modes: Modes::DEFAULT,
            counter: Counter::UNKNOWN,
            start: Start::Init,
            shift_steps: 0,
        },
    };

    pub fn is_empty(&self) -> bool {
        self.updates == 0
    }

    pub fn has(&self, update: Update) -> bool {
        self.updates & bit(update) != 0
    }

    /// Whether the next transfer is the first of a start.
    pub fn is_about_to_start(&self) -> bool {
        self.has(Update::Start) && self.transfers_sent == 0
    }

    /// The start that makes up for all that is pending, should only a part of it arrive.
    pub fn start_after_interruption(&self) -> Start {
        match (self.has(Update::Clear), self.has(Update::Start)) {
            (true, _) => Start::Init,
            (false, true) => self.wanted.start,
            (false, false) => Start::Resync,
        }
    }

    /// The first update starts again if it has changed, or if another now comes before it.
    #[inline(never)]
    pub fn add(&mut self, update: Update) {
        if self.updates & (bit(update) - 1) == 0 {
            self.transfers_sent = 0;
        }
        self.updates |= bit(update);
    }

    /// Only for an update that is not half sent, or that another is about to replace.
    pub fn remove(&mut self, update: Update) {
        self.updates &= !bit(update);
    }

    /// A start sends the whole wanted state, so it replaces every update but a clear. Without a
    /// clear, it returns home, because a garbled byte may have shifted the display.
    pub fn add_start(&mut self, start: Start) {
        let start = if self.has(Update::Start) { start.max(self.wanted.start) } else { start };
        let clears = start.clears() || self.has(Update::Clear);
        self.updates = START | bit(if clears { Update::Clear } else { Update::Home });
        self.transfers_sent = 0;
        (self.wanted.start, self.wanted.counter) = (start, Counter::UNKNOWN);
    }

    /// For a start that is not to include a pending clear.
    pub fn remove_all(&mut self) {
        self.updates = 0;
    }

    /// Sends every mode and setting again.
    pub fn add_modes(&mut self) {
        self.add(Update::Settings);
        self.updates |= MODES;
    }

    pub fn modes(&self) -> &Modes {
        &self.wanted.modes
    }

    /// Lends the modes for a change that `update` carries.
    pub fn change_modes(&mut self, update: Update) -> &mut Modes {
        self.add(update);
        &mut self.wanted.modes
    }

    pub fn shift(&self) -> i8 {
        self.shift
    }

    /// Notes the shift that follows from a step, from autoscroll, or from a return home.
    pub fn note_shift(&mut self, shift: i8) {
        self.shift = shift;
    }

    /// Adds one step of display shift. A positive `step` is to the left.
    pub fn add_shift(&mut self, step: i8) {
        self.wanted.shift_steps = self.wanted.shift_steps.wrapping_add(step);
        self.add(Update::DisplayShift);
    }

    pub fn counter(&self) -> Counter {
        self.wanted.counter
    }

    #[inline]
    pub fn move_counter(&mut self, counter: Counter) {
        if self.wanted.counter != counter {
            self.wanted.counter = counter;
            self.add(Update::Address);
        }
    }

    /// Notes where the counter goes by itself, as a result of an access or of another update.
    pub fn note_counter(&mut self, counter: Counter) {
        self.wanted.counter = counter;
    }

    #[inline]
    pub fn first(&self) -> Option<Update> {
        if self.is_empty() {
            return None;
        }
        Update::IN_ORDER.iter().copied().find(|&update| self.has(update))
    }

    /// The next transfer of the first `update`, if it has one.
    #[inline(never)]
    pub fn next_transfer<C: Controller>(
        &mut self,
        update: Update,
        chip: &C,
        bus: Properties,
    ) -> Option<Transfer> {
        if update == Update::ShowCursor {
            let cursor =
                self.wanted.counter.offset_in(Ram::Ddram).filter(|_| bus.has_second_enable());
            self.wanted.modes.cursor_controller = Address::ddram(cursor.unwrap_or(0)).holder();
        }
        let mut picker = Picker { to_skip: self.transfers_sent, picked: None, has_more: false };
        chip.translate(update, &self.wanted, bus, &mut |transfer| picker.offer(transfer));
        if picker.has_more {
            self.transfers_sent = self.transfers_sent.wrapping_add(1);
        } else {
            self.transfers_sent = 0;
            self.finish::<C>(update);
        }
        picker.picked.map(|transfer| chip.on_own_clock(transfer))
    }

    fn finish<C: Controller>(&mut self, update: Update) {
        self.remove(update);
        self.wanted.shift_steps = match update {
            Update::Start if !C::CAN_SHIFT => return self.remove(Update::Home),
            Update::Clear | Update::Home => self.shift,
            Update::DisplayShift if self.wanted.shift_steps > 0 => self.wanted.shift_steps - 1,
            Update::DisplayShift if self.wanted.shift_steps < 0 => self.wanted.shift_steps + 1,
            _ => return,
        };
        if self.wanted.shift_steps != 0 {
            self.updates |= bit(Update::DisplayShift);
        }
    }
}

/// A controller lists all the transfers of an update, and this picks out the one that is due.
struct Picker {
    to_skip: u8,
    picked: Option<Transfer>,
    has_more: bool,
}

impl Picker {
    #[inline(never)]
    fn offer(&mut self, transfer: Transfer) {
        if self.to_skip > 0 {
            self.to_skip -= 1;
        } else if self.picked.is_none() {
            self.picked = Some(transfer);
        } else {
            self.has_more = true;
        }
    }
}
