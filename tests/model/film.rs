//! What the screen shows while a call works: no stray cursor, and no flicker.

use hd44780_lcd::sim::{Screen, Simulator};

use crate::expected::{Display, Frame};
use crate::step::names::*;
use crate::support::dots;

#[derive(Default)]
pub struct Film {
    /// The screen before the call at hand, if that call is being watched.
    first: Option<Screen>,
    /// The cells that must not change, and whether the others must go straight to their new shape.
    steady: Option<(Vec<bool>, bool)>,
    /// It is `None` if a call since the display was last settled may move a visible cursor.
    cursors: Option<Cursors>,
}

struct Cursors {
    at_first: Vec<(u8, u8)>,
    seen: Vec<(u8, u8)>,
}

impl Film {
    pub fn start(
        &mut self,
        call: &Call,
        model: &mut Display,
        (number, frame): (usize, &Frame),
        sim: &Simulator,
    ) {
        let whole_call = call.unpolled();
        let steady =
            matches!(whole_call, Flush | Recover).then(|| model.steady_cells(number, frame));
        self.steady = steady.flatten().filter(|_| *whole_call == Flush);
        // A start on a 4-bit bus changes the line mode for a moment, which moves a shifted cursor.
        let moves_cursor = matches!(whole_call, Recover | Resync)
            && model.setup.bus.is_four_bit()
            && model.is_shifted();
        let is_watched = matches!(whole_call, Flush | Recover | Check | Resync);
        if moves_cursor || !(is_watched || is_in_icon_ram(call)) {
            self.cursors = None;
        } else if model.is_settled && !model.is_garbled && !model.is_cursor_astray {
            self.cursors = Some(Cursors { at_first: sim.cursors(), seen: Vec::new() });
        }
        self.first = (self.steady.is_some() || self.cursors.is_some()).then(|| sim.screen());
        if self.first.is_some() {
            sim.record_screens();
        }
    }

    /// Judges a call that has met no fault.
    pub fn assert_is_calm(&mut self, call: &Call, model: &Display, sim: &Simulator) {
        let Some(first) = self.first.take() else { return };
        let mut screens = [vec![first], sim.screens()].concat();
        screens.dedup();
        if let Some(Cursors { at_first, seen }) = &mut self.cursors {
            seen.extend(screens.iter().flat_map(Screen::cursors));
            if model.is_settled {
                let at_last = sim.cursors();
                let stray = seen.iter().find(|it| !at_first.contains(it) && !at_last.contains(it));
                assert_eq!(stray, None, "a stray cursor");
            }
        }
        let (Some((steady, is_direct)), [first, later @ ..]) = (&self.steady, &screens[..]) else {
            return;
        };
        for screen in later {
            let cells = dots::cells(screen).into_iter().zip(dots::cells(first));
            let changed = cells.zip(steady).position(|((now, then), &stays)| stays && now != then);
            assert_eq!(changed, None, "a steady cell flickers:\n{first}\n{screen}");
        }
        if *is_direct && *call == Flush && !later.is_empty() {
            dots::assert_no_flicker(&screens);
        }
    }
}

/// Whether all that `call` reads or writes is in icon RAM.
fn is_in_icon_ram(call: &Call) -> bool {
    match call {
        WriteRam(ram, ..) | ReadRam(ram, ..) => *ram == Segram,
        Set(Icons(..) | IconDisplay(_) | SetAnnunciator(..) | AnnunciatorDisplay(_)) => true,
        _ => false,
    }
}
