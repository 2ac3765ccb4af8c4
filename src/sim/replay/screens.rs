//! Picks the screens that are worth reporting.

use super::Event;
use crate::sim::{Screen, State};

#[derive(Debug)]
pub struct Screens {
    /// How long a screen has to stay.
    min_ns: u64,
    current: Screen,
    state: State,
    since_ns: u64,
    reported: Option<Screen>,
    /// Whether `current` has been compared with `reported`.
    is_settled: bool,
}

impl Screens {
    pub fn new(min_ns: u64, current: Screen, state: State) -> Self {
        Self { min_ns, current, state, since_ns: 0, reported: None, is_settled: false }
    }

    pub fn show(&mut self, time_ns: u64, screen: Screen, state: State) {
        if screen != self.current {
            (self.current, self.since_ns, self.is_settled) = (screen, time_ns, false);
        }
        self.state = state;
    }

    /// The current screen, if it is new and has stayed long enough by this time.
    pub fn take_if_stayed(&mut self, time_ns: u64) -> Option<Event> {
        (time_ns - self.since_ns >= self.min_ns).then(|| self.take()).flatten()
    }

    /// The current screen, if it is new and has text.
    pub fn take_if_not_blank(&mut self) -> Option<Event> {
        let has_text = self.current.rows().iter().any(|row| row.contains(|cell| cell != ' '));
        has_text.then(|| self.take()).flatten()
    }

    /// The current screen, if it is new.
    pub fn take(&mut self) -> Option<Event> {
        let was_settled = core::mem::replace(&mut self.is_settled, true);
        if was_settled || self.reported.as_ref() == Some(&self.current) {
            return None;
        }
        let screen = self.reported.insert(self.current.clone()).clone();
        Some(Event::Screen { time_ns: self.since_ns, screen, state: self.state })
    }
}
