//! Turns the pending updates into transfers.

use super::Driver;
use super::pending::Update;
use crate::bus::Properties;
use crate::controller::{Command, Controller, Modes};
use crate::raw::Transfer;
use crate::{Direction, Switch, TextDirection};

impl<C: Controller> Driver<C> {
    /// The next transfer of the first update. It is `None` if that update has nothing to send.
    pub(super) fn next_of_pending(&mut self, bus: Properties) -> Option<Transfer> {
        let update = self.pending.first()?;
        if update == Update::ShowCursor {
            self.modes.cursor_on = self.cursor_address().holder();
        }
        // The controller lists all the transfers of a command, and this picks the one that is due.
        let (due, mut count, mut transfer) = (self.pending.transfers_sent(), 0, None);
        if let Some(command) = self.command_for(update) {
            self.chip.translate(command, self.modes_in_force(), bus, &mut |next| {
                if count == due {
                    transfer = Some(next);
                }
                count = count.saturating_add(1);
            });
        }
        self.pending.count_transfer();
        if self.pending.transfers_sent() >= count {
            self.finish(update);
        }
        transfer.map(|transfer| self.chip.on_own_clock(transfer))
    }

    fn command_for(&self, update: Update) -> Option<Command> {
        Some(match update {
            Update::Start => Command::Start {
                start: self.pending.start()?,
                home: self.pending.has(Update::Home),
            },
            Update::RefreshSettings => Command::RefreshSettings,
            Update::ChangedSetting => Command::ChangedSetting,
            Update::Clear => Command::Clear,
            Update::Home => Command::Home,
            Update::DisplayShift => Command::ShiftDisplay(self.shift_to_send()?),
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
            Update::DisplayShift => {
                if let Some(direction) = self.shift_to_send() {
                    self.shift_sent = self.shifted(self.shift_sent, direction);
                }
            }
            _ => return,
        }
        if self.shift_sent != self.place.shift {
            self.pending.add(Update::DisplayShift);
        }
    }

    fn modes_in_force(&self) -> Modes {
        match self.entry_mode_suspended {
            true => Modes {
                direction: TextDirection::LeftToRight,
                autoscroll: Switch::Off,
                ..self.modes
            },
            false => self.modes,
        }
    }
}
