//! What a flush must show, and what a check must answer.

use std::collections::BTreeSet;

use hd44780_lcd::Health;
use hd44780_lcd::sim::Simulator;

use super::Display;
use crate::expected::frame::{Dots, Frame, Slot, Want};
use crate::rig::{Answer, Failure, Outcome};
use crate::setup::Chip;
use crate::step::names::*;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum FilledBy {
    #[default]
    Nobody,
    /// It holds a glyph of a font or a widget.
    Frames,
    /// It holds what the program has put there with a call to the display.
    Program,
    /// It holds a glyph that was defined in a frame.
    Definition,
    Anyone,
}

/// What a cell shows.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Shown {
    Code(u8),
    Glyph(u8, Dots),
}

/// The last flush that came to its end.
struct Flushed {
    number: usize,
    frame: Frame,
    screen: Vec<Shown>,
    stand_ins: Option<usize>,
    /// The cells that have wanted what they show in every poll since.
    steady: Vec<bool>,
    /// No later flush has begun.
    is_latest: bool,
    /// Nothing but that frame has written since, and nothing has failed.
    is_undamaged: bool,
}

#[derive(Default)]
pub struct Flushes {
    pub(super) slots: [FilledBy; 8],
    pub(super) is_recovering: bool,
    has_begun_any: bool,
    last: Option<Flushed>,
    /// A polled check is under way: whether the screen has been left alone since its first poll.
    is_check_undisturbed: Option<bool>,
}

impl Flushes {
    pub(super) fn after_restart() -> Self {
        Self { slots: [FilledBy::Anyone; 8], ..Self::default() }
    }

    pub(super) fn forget_slots(&mut self) {
        self.slots.fill(FilledBy::Anyone);
    }

    pub(super) fn note_damage(&mut self) {
        self.last.iter_mut().for_each(|last| last.is_undamaged = false);
        self.disturb_check();
    }

    fn disturb_check(&mut self) {
        self.is_check_undisturbed = self.is_check_undisturbed.and(Some(false));
    }

    fn undamaged(&self, number: usize) -> Option<&Flushed> {
        self.last.as_ref().filter(|last| last.number == number && last.is_undamaged)
    }
}

impl Display {
    /// The frame with this number may no longer know what this display shows.
    pub fn part_from(&mut self, number: usize) {
        if self.flushes.last.as_ref().is_some_and(|last| last.number == number) {
            self.flushes.last = None;
        }
        self.flushes.disturb_check();
    }

    /// Whether the number of `slot` in a text shows that slot, and not the replacement character.
    pub(super) fn shows_slot(&self, slot: u8) -> Option<bool> {
        match self.flushes.slots[usize::from(slot)] {
            _ if slot >= self.setup.module.slots() => Some(false),
            FilledBy::Anyone => None,
            // A flush may load a glyph that its frame showed earlier.
            FilledBy::Nobody if self.flushes.has_begun_any => None,
            filled_by => Some(filled_by != FilledBy::Frames),
        }
    }

    /// What `Frame::stand_ins` must return straight after a flush.
    pub fn stand_ins(&self) -> Option<usize> {
        self.flushes.last.as_ref()?.stand_ins
    }

    /// Whether a flush has nothing to send.
    pub fn shows(&self, number: usize, frame: &Frame) -> bool {
        let is_same = |last: &Flushed| {
            let old = &last.frame;
            last.is_latest
                && old.cells == frame.cells
                && !frame.cells.iter().any(|it| matches!(it, Want::Digit | Want::Any))
        };
        let has_no_cursor =
            self.styles.iter().all(|style| !style.1) && frame.visible_cursor.is_none();
        self.is_settled
            && self.flushes.is_check_undisturbed.is_none()
            && has_no_cursor
            && !self.is_cursor_astray
            && self.flushes.undamaged(number).is_some_and(is_same)
    }

    /// Which cells must not change at any moment of a flush, if the cells lie where they are drawn.
    /// Also tells whether the others must go straight from their old to their new shape.
    pub fn steady_cells(&mut self, number: usize, frame: &Frame) -> Option<(Vec<bool>, bool)> {
        // A start that is still due changes the line mode for a moment.
        let is_moved = self.is_start_due
            || self.shift != 0
            || self.setup.module.chip == Chip::Hd66717 && !self.settings.has(Scroll(0, 0))
            || (0..3).any(|line| self.settings.has(DoubleHeight(line, On)));
        let last =
            self.flushes.last.as_mut().filter(|last| last.number == number && last.is_undamaged)?;
        // The program takes a slot from a glyph by naming it, and a widget may take that of a letter.
        let is_new = |want: &Want| !last.frame.cells.contains(want);
        let claims_slot = |want: &Want| matches!(want, Want::Slot(_)) && is_new(want);
        let has_widget =
            frame.cells.iter().any(|want| matches!(want, Want::Bar(..) | Want::Digit | Want::Any));
        let loses_slots = frame.cells.iter().any(claims_slot);
        for (steady, (want, old)) in
            last.steady.iter_mut().zip(frame.cells.iter().zip(&last.frame.cells))
        {
            *steady &= want == old
                && match want {
                    Want::Code(_) => true,
                    Want::Letter(_) => !loses_slots && !has_widget,
                    Want::Slot(_) | Want::Bar(..) => !loses_slots,
                    Want::Digit | Want::Any => false,
                };
        }
        (!is_moved).then(|| (last.steady.clone(), last.is_latest && !loses_slots))
    }

    pub(super) fn follow_frames(
        &mut self,
        call: &Call,
        outcome: &Outcome,
        (number, frame): (usize, &Frame),
        sim: &Simulator,
    ) {
        let goes_on = *outcome == Err(Failure::WouldBlock);
        if *call == Once(PollRecover) {
            self.flushes.is_recovering = goes_on;
        }
        match call.unpolled() {
            Flush | Recover => {
                if !self
                    .flushes
                    .undamaged(number)
                    .is_some_and(|last| last.is_latest && last.frame == *frame)
                {
                    self.flushes.disturb_check();
                }
                self.flushes.has_begun_any = true;
                self.take_cursor_of(frame, outcome.is_ok());
                if outcome.is_ok() && !self.is_garbled {
                    self.finish_flush(number, frame, sim);
                } else {
                    self.begin_flush(number, frame);
                }
            }
            Check => {
                let is_undisturbed =
                    *call == Check || self.flushes.is_check_undisturbed != Some(false);
                if *call != Check {
                    self.flushes.is_check_undisturbed = goes_on.then_some(is_undisturbed);
                }
                if let (Ok(Answer::Health(health)), true) = (outcome, is_undisturbed) {
                    self.assert_is_right(*health, number, frame, sim);
                    if *health == Health::Good {
                        self.pass_check(sim);
                    }
                }
            }
            _ => {}
        }
    }

    fn assert_is_right(&self, health: Health, number: usize, frame: &Frame, sim: &Simulator) {
        let Some(last) =
            self.flushes.last.as_ref().filter(|last| last.number == number && last.is_latest)
        else {
            return;
        };
        let is_frames = |want: &Want| !matches!(*want, Want::Slot(slot) if !matches!(frame.slots[usize::from(slot)], Slot::Defined(_)));
        let mut cells = self.screen(sim).into_iter().zip(&last.screen).zip(&last.frame.cells);
        let has_changed =
            cells.any(|((now, then), want)| now != *then && is_frames(want) && *want != Want::Any);
        assert!(health == Health::NeedsRecovery || !has_changed, "a check passes a wrong screen");
        assert!(health == Health::Good || !last.is_undamaged, "a check fails a right screen");
    }

    fn take_cursor_of(&mut self, frame: &Frame, is_done: bool) {
        let after = |&(style, is_of_frame)| match frame.visible_cursor {
            Some((_, style)) => (style, true),
            None => (if is_of_frame { Hidden } else { style }, false),
        };
        let mut styles: Vec<_> = self.styles.iter().map(after).collect();
        if !is_done {
            styles.extend(&self.styles);
        }
        self.styles.clear();
        for style in styles {
            if !self.styles.contains(&style) {
                self.styles.push(style);
            }
        }
        if let Some((cell, _)) = frame.visible_cursor {
            let (cursor, knew_it) = (self.cursor, self.knows_cursor);
            self.move_to(cell);
            self.knows_cursor = is_done || knew_it && cursor == self.cursor;
        }
    }

    /// Any part of the flush may have been sent.
    fn begin_flush(&mut self, number: usize, frame: &Frame) {
        let module = self.setup.module.clone();
        for (address, want) in module.addresses().zip(&frame.cells) {
            self.ram(Ddram, address).take_if(|code| *want != Want::Code(*code));
        }
        let needs_slots = frame.cells.iter().any(|want| want.may_take_a_slot());
        for slot in 0..module.slots() {
            let is_named = frame.cells.contains(&Want::Slot(slot));
            let filled_by = &mut self.flushes.slots[usize::from(slot)];
            match frame.slots[usize::from(slot)] {
                Slot::Reserved => continue,
                Slot::Free if *filled_by == FilledBy::Program && (is_named || !needs_slots) => {
                    continue;
                }
                Slot::Free if *filled_by == FilledBy::Frames || !needs_slots => {}
                _ => *filled_by = FilledBy::Anyone,
            }
            (0..module.slot_size())
                .for_each(|row| *self.ram(Cgram, slot * module.slot_size() + row) = None);
        }
        let last = self.flushes.last.take().filter(|last| last.number == number);
        self.flushes.last = last.map(|last| Flushed { is_latest: false, ..last });
    }

    /// The frame chooses the slots, so the model checks what they show and then adopts the choice.
    fn finish_flush(&mut self, number: usize, frame: &Frame, sim: &Simulator) {
        let (module, screen) = (self.setup.module.clone(), self.screen(sim));
        if frame.cells.contains(&Want::Any) {
            // It may have taken any free slot.
            self.begin_flush(number, frame);
        }
        let (taken, stand_ins) = self.assert_cells_are_right(frame, &screen);
        for (slot, held) in (0..module.slots()).zip(frame.slots) {
            let (start, filled_by) =
                (slot * module.slot_size(), &mut self.flushes.slots[usize::from(slot)]);
            let dots = match held {
                Slot::Defined(dots) => {
                    *filled_by = FilledBy::Definition;
                    Some(dots)
                }
                _ if taken.contains(&slot) => {
                    *filled_by = FilledBy::Frames;
                    screen.iter().find_map(|shown| match *shown {
                        Shown::Glyph(it, dots) if it == slot => Some(dots),
                        _ => None,
                    })
                }
                Slot::Free if *filled_by != FilledBy::Program => None,
                _ => continue,
            };
            for row in 0..if module.is_tall { 11 } else { 8 } {
                *self.ram(Cgram, start + row) =
                    dots.map(|dots| dots.get(usize::from(row)).copied().unwrap_or(0));
            }
        }
        module.addresses().for_each(|address| *self.ram(Ddram, address) = Some(sim.ddram(address)));
        // A stand-in gives way to its glyph as soon as a slot is free.
        let steady = frame
            .cells
            .iter()
            .zip(&screen)
            .map(|cell| matches!(cell, (Want::Code(_), _) | (_, Shown::Glyph(..))))
            .collect();
        let frame = frame.clone();
        self.flushes.last = Some(Flushed {
            number,
            frame,
            screen,
            stand_ins,
            steady,
            is_latest: true,
            is_undamaged: true,
        });
    }

    /// Returns the slots that the frame has taken, and the number of stand-ins if that is known.
    fn assert_cells_are_right(
        &self,
        frame: &Frame,
        screen: &[Shown],
    ) -> (BTreeSet<u8>, Option<usize>) {
        let slots = self.setup.module.slots();
        let filled_by = |slot: u8| self.flushes.slots[usize::from(slot)];

        let shows_slot = |slot: u8| match frame.slots[usize::from(slot)] {
            Slot::Defined(_) => Some(true),
            _ => self.shows_slot(slot),
        };
        let is_available = |slot: u8| {
            frame.slots[usize::from(slot)] == Slot::Free && !frame.cells.contains(&Want::Slot(slot))
        };
        let (mut taken, mut loaded, mut left_out) = (BTreeSet::new(), Vec::new(), Vec::new());
        for (index, (&want, &shown)) in frame.cells.iter().zip(screen).enumerate() {
            let is_right = match (want, shown) {
                (Want::Code(code), _) => shown == Shown::Code(code),
                (Want::Slot(slot), Shown::Glyph(it, _)) => {
                    it == slot && shows_slot(slot) != Some(false)
                }
                (Want::Slot(slot), Shown::Code(code)) => {
                    code == b'?' && shows_slot(slot) != Some(true)
                }
                (Want::Any, _) => true,
                (_, Shown::Glyph(slot, dots)) => {
                    taken.insert(slot);
                    loaded.push(want);
                    is_available(slot) && want.glyph().is_none_or(|glyph| glyph.0 == dots)
                }
                (Want::Digit, Shown::Code(b' ' | 0xFF)) => true,
                (_, Shown::Code(code)) => {
                    left_out.push(want);
                    want.glyph().map_or(b"#=\"_".contains(&code), |glyph| glyph.1 == code)
                }
            };
            assert!(is_right, "a flushed cell: {index} shows {shown:?} for {want:?}");
        }
        let is_exact = !frame.cells.contains(&Want::Any);
        let is_letter = |want: &Want| matches!(want, Want::Letter(_));
        let mut unused = (0..slots).filter(|&slot| is_available(slot) && !taken.contains(&slot));
        assert!(
            left_out.iter().all(|want| *want == Want::Digit || !loaded.contains(want)),
            "a glyph shows in only some of its cells"
        );
        assert!(
            left_out.iter().all(is_letter) || !loaded.iter().any(is_letter),
            "a letter keeps a slot from a widget"
        );
        if is_exact && !left_out.is_empty() {
            assert!(unused.next().is_none() || frame.has_had_widget, "a slot goes unused");
        } else if is_exact && taken.iter().any(|&slot| filled_by(slot) == FilledBy::Program) {
            let is_spare =
                |slot: &u8| matches!(filled_by(*slot), FilledBy::Nobody | FilledBy::Frames);
            assert_eq!(
                unused.find(is_spare),
                None,
                "the program's glyph is replaced though a slot is free"
            );
        }
        (taken, is_exact.then_some(left_out.len()))
    }

    /// The cells in reading order, wherever a shift has moved them.
    fn screen(&self, sim: &Simulator) -> Vec<Shown> {
        let module = &self.setup.module;
        let shown = |address: u8| match sim.ddram(address) {
            code @ ..16 => {
                let slot = (code >> u8::from(module.is_tall)) % module.slots();
                let start = address & 0x80 | (slot * module.slot_size());
                Shown::Glyph(slot, std::array::from_fn(|row| sim.cgram(start + row as u8) & 31))
            }
            code => Shown::Code(code),
        };
        module.addresses().map(shown).collect()
    }
}
