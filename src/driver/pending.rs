//! The instructions that are still to be sent.

use crate::controller::Start;

/// A part of the wanted state that the controller has not been told yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Update {
    /// The init sequence, or the part of it that a resync or a recovery needs.
    Start,
    RefreshSettings,
    ChangedSetting,
    Clear,
    Home,
    DisplayShift,
    EntryMode,
    DisplayControl,
    CursorLeft,
    CursorRight,
    Address,
    /// Draws a cursor again that was hidden while the address counter was elsewhere.
    ShowCursor,
    /// Last, because a sleeping controller takes nothing else.
    Sleep,
}

impl Update {
    /// The order in which updates are sent.
    const IN_ORDER: [Self; 13] = [
        Self::Start,
        Self::RefreshSettings,
        Self::ChangedSetting,
        Self::Clear,
        Self::Home,
        Self::DisplayShift,
        Self::EntryMode,
        Self::DisplayControl,
        Self::CursorLeft,
        Self::CursorRight,
        Self::Address,
        Self::ShowCursor,
        Self::Sleep,
    ];

    const fn bit(self) -> u16 {
        1 << self as u16
    }
}

/// A set of updates, and how far the first of them has come.
#[derive(Debug)]
pub struct Pending {
    updates: u16,
    /// How many transfers of the first update have been sent.
    transfers_sent: u8,
    /// What [`Update::Start`] stands for.
    start: Start,
}

impl Pending {
    pub const INIT: Self = Self::only(Start::Init);

    pub const fn only(start: Start) -> Self {
        Self { updates: Update::Start.bit(), transfers_sent: 0, start }
    }

    pub fn is_empty(&self) -> bool {
        self.updates == 0
    }

    pub fn has(&self, update: Update) -> bool {
        self.updates & update.bit() != 0
    }

    pub fn first(&self) -> Option<Update> {
        Update::IN_ORDER.iter().copied().find(|&update| self.has(update))
    }

    pub fn start(&self) -> Option<Start> {
        self.has(Update::Start).then_some(self.start)
    }

    /// An update that is half sent starts again, because what it sends may have changed.
    pub fn add(&mut self, update: Update) {
        self.updates |= update.bit();
        self.transfers_sent = 0;
    }

    pub fn add_start(&mut self, start: Start) {
        self.start = self.start().map_or(start, |pending| pending.max(start));
        self.add(Update::Start);
    }

    pub fn remove(&mut self, update: Update) {
        self.updates &= !update.bit();
        self.transfers_sent = 0;
    }

    /// Removes the updates that the init sequence has just sent, or has made pointless.
    pub fn remove_parts_of_start(&mut self) {
        use Update::{ChangedSetting, Clear, CursorLeft, CursorRight};
        use Update::{DisplayControl, EntryMode, Home, RefreshSettings};
        let settings = RefreshSettings.bit() | ChangedSetting.bit();
        let modes = Home.bit() | EntryMode.bit() | DisplayControl.bit();
        let clear = if self.start.clears() { Clear.bit() } else { 0 };
        self.updates &= !(settings | modes | clear | CursorLeft.bit() | CursorRight.bit());
    }

    pub fn transfers_sent(&self) -> u8 {
        self.transfers_sent
    }

    pub fn count_transfer(&mut self) {
        self.transfers_sent = self.transfers_sent.wrapping_add(1);
    }
}
