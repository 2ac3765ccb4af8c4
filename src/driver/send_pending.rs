//! Turns the pending updates into transfers.

use super::Driver;
use super::pending::Update;
use crate::Direction;
use crate::bus::Properties;
use crate::controller::{Command, Controller, StartPlan};
use crate::raw::Transfer;

impl<C: Controller> Driver<C> {
    /// The next transfer of the first update. It is `None` if that update has nothing to send.
    pub(super) fn next_of_pending(&mut self, bus: Properties) -> Option<Transfer> {
        let update = self.pending.first()?;
        if update == Update::ShowCursor {
            self.modes.cursor_controller = self.cursor_address().holder();
        }
        let mut picker =
            Picker { to_skip: self.pending.transfers_sent(), picked: None, has_more: false };
        if let Some(command) = self.command_for(update) {
            self.chip.translate(command, &self.modes, bus, &mut |transfer| picker.offer(transfer));
        }
        if picker.has_more {
            self.pending.count_transfer();
        } else {
            self.finish(update);
        }
        picker.picked.map(|transfer| self.chip.on_own_clock(transfer))
    }

    fn command_for(&mut self, update: Update) -> Option<Command> {
        Some(match update {
            Update::Start => Command::Start(StartPlan {
                start: self.pending.start()?,
                with_home: self.pending.has(Update::Home),
            }),
            Update::RefreshSettings => Command::RefreshSettings,
            Update::ChangedSetting => Command::ChangedSetting,
            Update::Clear => Command::Clear,
            Update::Home => Command::Home,
            Update::DisplayShift => Command::ShiftDisplay(self.next_shift()?),
            Update::EntryMode => Command::EntryMode,
            Update::DisplayControl | Update::ShowCursor => Command::DisplayControl,
            Update::CursorLeft => Command::ShiftCursor(Direction::Left),
            Update::CursorRight => Command::ShiftCursor(Direction::Right),
            Update::Address => Command::SetAddress(self.counter.address()?),
            Update::Sleep => Command::Sleep,
        })
    }

    fn finish(&mut self, update: Update) {
        self.pending.remove(update);
        match update {
            Update::Start => {
                self.pending.remove_parts_of_start();
                self.shift_sent = 0;
            }
            Update::Clear | Update::Home => self.shift_sent = 0,
            Update::DisplayShift => {}
            _ => return,
        }
        if self.shift_sent != self.place.shift {
            self.pending.add(Update::DisplayShift);
        }
    }
}

/// A controller lists all the transfers of a command, and this picks out the one that is due.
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
