//! Sends the difference between a frame and the screen.
//!
//! A flush goes through the [stages](Stage) in turn, and each stage visits every cell or slot
//! once. An `nb` poll can stop anywhere, and the next one goes on from there. Drawing between two
//! polls does not interrupt a round of the stages: it only causes another round.
//!
//! A slot is loaded only when every cell that shows it is to keep it, and a cell is written only
//! when its slot is loaded. So no cell shows a glyph that was not drawn there, except in the flush
//! after an error, when nobody knows what the cells show.

mod glyphs;
mod polled;
mod state;
mod text;

pub(super) use state::FlushState;

use super::canvas::{Canvas, State, UNKNOWN};
use super::cell::Cell;
use crate::controller::{Address, Controller};
use crate::driver::{Digest, Driver, Job, Progress, Screen};
use crate::error::ensure;
use crate::raw::Transfer;
use crate::{Glyph, InputError};

/// What each kind of work costs a poll. One unit is about ten instructions of a Cortex-M0.
mod effort {
    pub const PLAIN_CELL: usize = 1;
    pub const SLOT_LOOKUP: usize = 14;
    pub const NEXT_RUN: usize = 14;
    pub const FONT_LOOKUP: usize = 20;
    pub const SLOT_CHOICE: usize = 20;
    /// A poll takes no further step once it has spent this much.
    pub const PER_POLL: usize = 48;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    Begin,
    /// Finds out which slots are in use.
    Survey,
    /// Gives slots to the glyphs that have none.
    Assign,
    /// Finds the slots that cannot be loaded until some cells have changed.
    FindBlocked,
    /// Loads the other slots.
    Load,
    WriteText,
    Done,
}

/// What one step of a stage has done.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Step {
    Continue,
    /// It has made a request, so the driver has its turn now.
    Queued,
}

impl Canvas<'_> {
    pub(super) fn check_against(&self, screen: &impl Screen) -> Result<(), InputError> {
        screen.accept_frame((self.columns, self.rows), self.state.characters.rom)?;
        ensure(!self.state.glyphs.exceeds(screen.cgram()), InputError::Slot)
    }
}

impl State {
    /// Starts the `shadow` copy anew, because something else has written to the screen.
    pub(super) fn adopt(&mut self, shadow: &mut [u8], screen: &impl Screen) {
        shadow.fill(if screen.contents() == Digest::BLANK { b' ' } else { UNKNOWN });
        self.glyphs.forget_uploads();
        (self.flush.screen_digest, self.flush.stage) = (screen.contents(), Stage::Begin);
    }
}

pub struct Flush<'a> {
    cells: &'a [Cell],
    shadow: &'a mut [u8],
    state: &'a mut State,
    is_polled: bool,
    /// The work that this poll has done.
    effort: usize,
    /// The glyph that is being loaded.
    glyph: Glyph,
}

impl<'a> Flush<'a> {
    /// A flush that runs to its end in one call.
    pub fn whole(canvas: Canvas<'a>, screen: &mut impl Screen) -> Result<Self, InputError> {
        canvas.check_against(screen)?;
        let state = &mut canvas.state.flush;
        state.interrupt_other_recovery(screen);
        if state.is_dirty || state.stage != Stage::Done {
            (state.stage, state.cells_digest, state.is_dirty) =
                (Stage::Begin, Digest::UNKNOWN, false);
        }
        state.patience = 0;
        Ok(Self::new(canvas, false))
    }

    /// A resync, and then a whole flush.
    pub fn whole_recovery(
        canvas: Canvas<'a>,
        screen: &mut impl Screen,
    ) -> Result<Self, InputError> {
        Self::whole(canvas, screen).inspect(|_| screen.schedule_recovery())
    }

    #[inline]
    fn new(Canvas { cells, shadow, state, .. }: Canvas<'a>, is_polled: bool) -> Self {
        Self { cells, shadow, state, is_polled, effort: 0, glyph: Glyph::default() }
    }

    #[inline]
    fn advance_on(&mut self, screen: &mut impl Screen) -> Progress {
        if !self.state.flush.describes(screen) {
            if self.is_polled && self.yields_to_another_display(screen) {
                return Progress::Working;
            }
            self.state.adopt(self.shadow, screen);
        }
        loop {
            let step = match self.state.flush.stage {
                Stage::Done if !self.state.flush.needs_another_round => {
                    screen.show_frame_cursor(self.state.visible_cursor);
                    return Progress::Done;
                }
                _ if self.is_polled && self.effort >= effort::PER_POLL => return Progress::Working,
                Stage::Begin | Stage::Done => self.begin_round(screen),
                Stage::Survey => self.survey(screen),
                Stage::Assign => self.assign(screen),
                Stage::FindBlocked => self.find_blocked(screen),
                Stage::Load => self.load(screen),
                Stage::WriteText => self.write_text(screen),
            };
            if step == Step::Queued {
                return Progress::Working;
            }
        }
    }

    /// What follows the text: the glyphs that were blocked, another round, or the end.
    fn end_round(&mut self, screen: &mut impl Screen) -> Step {
        let flush = &mut self.state.flush;
        flush.has_blocked_glyphs = !self.state.glyphs.to_upload().is_empty();
        if flush.has_blocked_glyphs && !flush.needs_another_round {
            return self.begin_sending(screen);
        }
        screen.show_frame_cursor(self.state.visible_cursor);
        if core::mem::take(&mut self.state.flush.has_written) {
            screen.finish();
        }
        self.enter(Stage::Done)
    }

    fn enter(&mut self, stage: Stage) -> Step {
        (self.state.flush.stage, self.state.flush.next) = (stage, 0);
        Step::Continue
    }

    fn spend(&mut self, effort: usize) -> Step {
        self.effort += effort;
        Step::Continue
    }

    /// The first cell from `first` up to `end` that `matters`: its index, itself, and its code now.
    #[inline]
    fn find(
        &mut self,
        first: usize,
        end: usize,
        matters: impl Fn(Cell, u8) -> bool,
    ) -> Option<(usize, Cell, u8)> {
        let (cells, shadow) = (self.cells.get(first..end)?, self.shadow.get(first..end)?);
        let passed = cells.iter().zip(shadow).position(|(&cell, &shown)| matters(cell, shown));
        self.effort += passed.unwrap_or(cells.len()) * effort::PLAIN_CELL;
        Some((first + passed?, *cells.get(passed?)?, *shadow.get(passed?)?))
    }

    #[inline]
    fn write(&mut self, address: Address, byte: u8, screen: &mut impl Screen) -> Step {
        if self.state.visible_cursor.is_some() {
            screen.hide_cursor();
        }
        screen.write(address, byte);
        (self.state.flush.screen_digest, self.state.flush.has_written) = (screen.contents(), true);
        Step::Queued
    }
}

impl<C: Controller> Job<C> for Flush<'_> {
    #[inline]
    fn advance(&mut self, driver: &mut Driver<C>) -> Progress {
        self.advance_on(driver)
    }

    /// The quick path of a blocking flush: the bytes that follow a write need no request.
    #[inline]
    fn direct_transfer(&mut self, driver: &mut Driver<C>) -> Option<Transfer> {
        let byte = match self.state.flush.stage {
            Stage::WriteText => self.take_next_change(driver)?,
            Stage::Load if self.state.flush.next > 0 => self.take_row(driver.cgram()),
            _ => return None,
        };
        driver.write_next(byte).inspect(|_| self.state.flush.screen_digest = driver.contents())
    }
}
